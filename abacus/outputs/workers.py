"""Work in parallel, where the death of a worker is one of our errors."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from abacus.base.errors import AbacusError
from abacus.base.messages import Message
from sweeps.parallel import WorkerLostError, run_batches

Case = TypeVar("Case")
Result = TypeVar("Result")


class KilledWorkerError(AbacusError):
    """The run was cut short, so it says nothing of the input or of the design."""

    exit_status = 3


@contextmanager
def reporting_lost_workers() -> Iterator[None]:
    """For any call into `sweeps` that may start workers."""
    try:
        yield
    except WorkerLostError as error:
        raise KilledWorkerError(Message("sheet.workers.lost")) from error


def in_workers(
    work: Callable[[Sequence[Case]], list[Result]], cases: Sequence[Case], jobs: int | None, worth_workers: int
) -> Iterator[Result]:
    """As `run_batches`. The workers start in this call, before a progress bar can start a thread."""
    with reporting_lost_workers():
        return _reported(run_batches(work, cases, jobs, worth_workers))


def _reported(results: Iterator[Result]) -> Iterator[Result]:
    with reporting_lost_workers():
        yield from results
