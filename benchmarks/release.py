"""Release 0.2.0 as a peer, installed from its commit into a temporary folder, and commands timed beside it.

It shares this environment's libraries, so that only Abacus differs.
"""

import atexit
import compileall
import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.processes import Cost, measure

VERSION, COMMIT = "0.2.0", "d5202b0"
_REPOSITORY = Path(__file__).parent.parent
_ABACUS = "from abacus.cli import main; main()"
DESIGNED = (0, 1)  # a failed check is a result too


def setting(name: str, default: int) -> int:
    """BENCHMARK_NAME in the environment scales a run down."""
    return int(os.environ.get(f"BENCHMARK_{name}", default))


def repeats(default: int = 3) -> int:
    return setting("REPEATS", default)


def _python(folder: Path, program: str) -> tuple[str, ...]:
    return sys.executable, "-P", "-c", f"import sys; sys.path.insert(0, {str(folder)!r})\n{program}"


@cache
def _installed() -> Path:
    folder = Path(tempfile.mkdtemp(prefix="abacus-release-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    source, target = folder / "source.tar.gz", folder / "installed"
    subprocess.run(["git", "archive", "--prefix=source/", "-o", source, COMMIT], cwd=_REPOSITORY, check=True)
    pip = (sys.executable, "-m", "pip", "install", "--quiet", "--no-deps")
    subprocess.run([*pip, "--target", target, source], check=True)
    # This environment holds today's packages too, and none of them may stand in.
    homes = "import abacus, solvers, sweeps, templates\nfor each in abacus, solvers, sweeps, templates: "
    paths = subprocess.check_output(_python(target, homes + "print(each.__file__)"), text=True).splitlines()
    assert all(Path(path).is_relative_to(target) for path in paths), paths
    return target


@cache
def _compiled() -> Path:
    """As pip compiles the release. Under PYTHONDONTWRITEBYTECODE every run would pay for it."""
    for package in ("abacus", "solvers", "sweeps", "templates"):
        compileall.compile_dir(_REPOSITORY / package, quiet=1)
    return _REPOSITORY


def released_text(path: str) -> str:
    """A file as the release had it, since the release may not read today's."""
    return subprocess.check_output(["git", "show", f"{COMMIT}:{path}"], cwd=_REPOSITORY, encoding="utf-8")


def in_release(program: str) -> tuple[str, ...]:
    """The command that runs a Python program with the release's packages."""
    return _python(_installed(), program)


def cost_of(*arguments: object, memory: bool = False) -> Cost:
    """Of one whole `abacus` process of today's, started as the release's is."""
    return measure(*_python(_compiled(), _ABACUS), *arguments, allowed=DESIGNED, memory=memory)


def release_cost_of(*arguments: object, memory: bool = False) -> Cost:
    return measure(*in_release(_ABACUS), *arguments, allowed=DESIGNED, memory=memory)


class Comparison(NamedTuple):
    ours: Cost
    release: Cost

    @property
    def gain(self) -> float:
        return self.release.seconds / self.ours.seconds

    def __str__(self) -> str:
        def shown(cost: Cost) -> str:
            return f"{cost.seconds:.1f} s" + (f", {cost.megabytes:.0f} MB" if cost.megabytes else "")

        return f"{shown(self.ours)}; {VERSION} {shown(self.release)}: {self.gain:.1f}×"


def compared(*arguments: object, rounds: int = 3, memory: bool = False) -> Comparison:
    """The median time and the greatest memory of each. They take turns, since the machine drifts."""
    runs = [[run(*arguments, memory=memory) for run in (cost_of, release_cost_of)] for _ in range(repeats(rounds))]
    return Comparison(
        *(
            Cost(median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
            for costs in zip(*runs, strict=True)
        )
    )
