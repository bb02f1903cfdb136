"""Workers that are forked, and so start with everything already imported and cached."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from typing import Any, TypeVar

Result = TypeVar("Result")

_inherited: Sequence[Callable[[], Any]] = ()  # in a worker, the tasks


def can_fork() -> bool:
    """Whether forking is safe: only on Linux, and not beside other threads: a child would inherit their locks."""
    return sys.platform == "linux" and threading.active_count() == 1 and not multiprocessing.current_process().daemon


def forked(tasks: Sequence[Callable[[], Result]], workers: int) -> Iterator[Result]:
    """The result of each task, in order. The workers start at once, and end with the iterator."""
    pool = ProcessPoolExecutor(min(workers, len(tasks)), multiprocessing.get_context("fork"), _start, (tasks,))
    # Not `pool.map`: when a worker dies it cancels futures that the pool's thread is failing, and that thread crashes.
    return _until_done(pool, deque(pool.submit(_run, place) for place in range(len(tasks))))


def _until_done(pool: ProcessPoolExecutor, pending: deque[Future[Result]]) -> Iterator[Result]:
    try:
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor:
        # Its thread is already closing its pipes. Were that left to the exit, the two would race.
        pool.shutdown()
        raise
    except BaseException:
        pool.shutdown(wait=False, cancel_futures=True)
        raise
    pool.shutdown()


def _start(tasks: Sequence[Callable[[], Any]]) -> None:
    global _inherited
    _inherited = tasks
    # Collecting the parent's objects would copy their pages.
    gc.freeze()
    for number in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _run(place: int) -> Any:
    return _inherited[place]()
