"""A user's own module can hide one of our top-level packages, whose names are common."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from abacus.base.errors import AbacusError
from abacus.base.messages import Message

_BESIDE_ABACUS = ("solvers", "sweeps", "templates")


@cache
def check_not_hidden() -> None:
    for name in _BESIDE_ABACUS:
        spec = find_spec(name)
        ours = Path(__file__).resolve().parents[2] / name
        if spec and spec.origin and Path(spec.origin).resolve().parent != ours:
            raise AbacusError(Message("refusals.command.hidden_package", file=spec.origin, name=name))
