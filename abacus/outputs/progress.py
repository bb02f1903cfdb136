"""Parallel work with a progress bar, shown on a terminal only."""

import sys
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from abacus.inputs.validation import FieldError
from abacus.outputs.workers import in_workers

Case = TypeVar("Case")
Result = TypeVar("Result")

MOST_JOBS = 256


def in_parallel(
    work: Callable[[Sequence[Case]], list[Result]],
    cases: Sequence[Case],
    jobs: int | None,
    worth_workers: int,
    name: str,
) -> Iterable[Result]:
    if jobs is not None and not (isinstance(jobs, int) and (1 <= jobs <= MOST_JOBS or jobs == -1)):
        raise FieldError(("jobs",), jobs, f"must be a whole number from 1 to {MOST_JOBS}, or -1 for every core")
    results = in_workers(work, cases, jobs, worth_workers)
    if not (sys.stderr and sys.stderr.isatty()):
        return results
    from tqdm import tqdm  # start-up: only a terminal needs it

    tqdm.monitor_interval = 0  # its thread would outlive the bar, and no later job could fork
    return tqdm(results, desc=name, total=len(cases), leave=False)
