"""Spreading work over the cores, or over whatever `joblib.parallel_config` names."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager, nullcontext
from functools import partial
from itertools import chain
from typing import TypeVar

Case = TypeVar("Case")
Result = TypeVar("Result")

_BATCHES_PER_WORKER = 24
_LARGEST_BATCH = 200


class WorkerLostError(RuntimeError):
    """A worker process ended before its work did, as when the system kills it for want of memory."""


def run_batches(
    work: Callable[[Sequence[Case]], list[Result]], cases: Sequence[Case], jobs: int | None, worth_workers: int
) -> Iterator[Result]:
    """The results of `work` on batches of the cases, in order, as they come.

    jobs: None takes the caller's joblib configuration, or else every core. With neither given, fewer than
    `worth_workers` cases run in this process, since they would be done before a worker had started.
    The call, or the iterator, raises `WorkerLostError` if a worker dies.
    """
    if jobs != 1 and (jobs or len(cases) >= worth_workers or _configured()):
        with _noticing_deaths():
            return _watched(_in_workers(work, cases, jobs))
    return chain.from_iterable(map(work, _batches(cases, 1)))


def _watched(results: Iterator[Result]) -> Iterator[Result]:
    with _noticing_deaths():
        yield from results


@contextmanager
def _noticing_deaths() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor as error:
        # With a cause, something would not unpickle: a bug, which keeps its traceback.
        if error.__cause__:
            raise
        raise WorkerLostError(str(error)) from error


def _batches(cases: Sequence[Case], workers: int) -> list[Sequence[Case]]:
    size = min(len(cases) // (workers * _BATCHES_PER_WORKER) + 1, _LARGEST_BATCH)
    return [cases[start : start + size] for start in range(0, len(cases), size)]


def _configured() -> bool:
    # Nobody can have configured joblib without importing it, and small jobs are spared the import.
    if "joblib" not in sys.modules:
        return False
    from joblib.parallel import get_active_backend  # start-up, as above

    backend, jobs = get_active_backend()
    return bool((jobs or backend.default_n_jobs) != 1)


def _has_own_backend() -> bool:
    if "joblib" not in sys.modules:
        return False
    from joblib.parallel import LokyBackend, get_active_backend  # start-up, as above

    return _configured() or not isinstance(get_active_backend()[0], LokyBackend)


def _in_workers(
    work: Callable[[Sequence[Case]], list[Result]], cases: Sequence[Case], jobs: int | None
) -> Iterator[Result]:
    from sweeps.forking import can_fork, forked  # start-up: small jobs never get here

    if cases and can_fork() and not _has_own_backend() and (workers := _workers(jobs)) > 1:
        with _deaf_to_ctrl_c():
            return chain.from_iterable(forked([partial(work, batch) for batch in _batches(cases, workers)], workers))
    return _in_joblib(work, cases, jobs)


def _workers(jobs: int | None) -> int:
    if jobs and jobs > 0:
        return jobs
    import joblib  # start-up: it knows the limits of a container

    return int(joblib.effective_n_jobs(jobs or joblib.parallel.get_active_backend()[1] or -1))


def _in_joblib(
    work: Callable[[Sequence[Case]], list[Result]], cases: Sequence[Case], jobs: int | None
) -> Iterator[Result]:
    import joblib  # start-up, as above

    backend, configured_jobs = joblib.parallel.get_active_backend()
    jobs = jobs or configured_jobs or -1
    parallel = joblib.Parallel(
        n_jobs=jobs, batch_size=1, return_as="generator" if backend.supports_return_generator else "list"
    )
    batches = _batches(cases, joblib.effective_n_jobs(jobs))
    # This backend starts its processes and returns at once; others may do all the work in the call.
    starts_processes = isinstance(backend, joblib.parallel.LokyBackend)
    with _deaf_to_ctrl_c() if starts_processes else nullcontext():
        return chain.from_iterable(parallel(joblib.delayed(work)(batch) for batch in batches))


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """Processes started meanwhile stay so. Ctrl-C then reaches only their parent, which ends them in silence."""
    handler = signal.getsignal(signal.SIGINT)
    if handler is None or threading.current_thread() is not threading.main_thread():
        yield
        return
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
