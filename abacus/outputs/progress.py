"""Parallel work with a progress bar, shown on a terminal only."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from abacus.base.messages import Message
from abacus.inputs.validation import FieldError
from abacus.outputs.workers import in_workers
from sweeps.progress import on_checks

Case = TypeVar("Case")
Result = TypeVar("Result")

MOST_JOBS = 256
_PATIENCE = 2.0  # s


def in_parallel(
    work: Callable[[Sequence[Case]], list[Result]],
    cases: Sequence[Case],
    jobs: int | None,
    worth_workers: int,
    name: str,
) -> Iterable[Result]:
    if jobs is not None and not (isinstance(jobs, int) and (1 <= jobs <= MOST_JOBS or jobs == -1)):
        raise FieldError(("jobs",), jobs, Message("refusals.command.jobs", most=MOST_JOBS))
    results = in_workers(work, cases, jobs, worth_workers)
    if not _on_terminal():
        return results
    from tqdm import tqdm  # start-up: only a terminal needs it

    tqdm.monitor_interval = 0  # its thread would outlive the bar, and no later job could fork
    return tqdm(results, desc=name, total=len(cases), leave=False)


@contextmanager
def counting_checks(name: str) -> Iterator[None]:
    """Show how many kits have been checked, once the work has taken long enough to worry whoever waits."""
    if not _on_terminal():
        yield
        return
    from tqdm import tqdm  # start-up: only a terminal needs it

    tqdm.monitor_interval = 0
    with tqdm(desc=name, unit="", delay=_PATIENCE, leave=False) as bar:
        token = on_checks.set(bar.update)
        try:
            yield
        finally:
            on_checks.reset(token)


def _on_terminal() -> bool:
    return bool(sys.stderr and sys.stderr.isatty())
