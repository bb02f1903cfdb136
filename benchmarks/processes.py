"""Timing a whole process, and the memory of it and its workers together."""

import contextlib
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import psutil

ABACUS = str(Path(sys.executable).with_name("abacus"))


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def _resident(process: psutil.Process) -> int:
    with contextlib.suppress(psutil.Error):
        return sum(member.memory_info().rss for member in (process, *process.children(recursive=True)))
    return 0


def measure(*command: object, allowed: tuple[int, ...] = (0,), memory: bool = True) -> Cost:
    with tempfile.TemporaryFile() as errors:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=errors)
        while memory and process.poll() is None:
            peak = max(peak, _resident(process))
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.communicate(timeout=0.1)
        process.communicate()
        seconds = time.perf_counter() - start
        errors.seek(0)
        said = errors.read().decode(errors="replace")
    # A crash has the status of a failed check, and would pass for a quick run.
    if process.returncode not in allowed or "Traceback" in said:
        raise SystemExit(f"{command} ended with status {process.returncode}\n{said}")
    return Cost(seconds, peak / 1e6)


def timed(*command: object) -> float:
    """Without watching its memory, which takes a share of a core."""
    return measure(*command, memory=False).seconds


def report(what: str, figure: str, target: str = "", met: bool = True) -> None:
    print(f"| {what} | {figure} | {target}{'' if met else ' **missed**'} |", flush=True)
