"""Design charts for trench shoring. What is named in `__all__` is the whole public interface."""

import importlib
from typing import TYPE_CHECKING, Any

from abacus.base.errors import AbacusError, InputError, NoSolutionError
from abacus.base.shadowing import check_not_hidden

__version__ = "0.3.0"
__all__ = [
    "AbacusError",
    "InputError",
    "NoSolutionError",
    "Reading",
    "Sheet",
    "build",
    "calc",
    "card",
    "chart",
    "design",
    "design_pipeline",
    "read",
    "sweep",
    "verify",
]

if TYPE_CHECKING:
    from abacus.commands.build import build
    from abacus.commands.calc import calc
    from abacus.commands.card import card
    from abacus.commands.chart import chart
    from abacus.commands.design import design, design_pipeline
    from abacus.commands.read import read
    from abacus.commands.sweep import sweep
    from abacus.exact.results import Reading
    from abacus.render.sheet import Sheet
    from abacus.verification.booklet import verify

# Each name is imported when it is first used, so that a command pays only for what it runs.
_HOMES = {
    "build": "commands.build",
    "card": "commands.card",
    "chart": "commands.chart",
    "sweep": "commands.sweep",
    "calc": "commands.calc",
    "Reading": "exact.results",
    "read": "commands.read",
    "Sheet": "render.sheet",
    "design": "commands.design",
    "design_pipeline": "commands.design",
    "verify": "verification.booklet",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'abacus' has no attribute {name!r}")
        check_not_hidden()
        return getattr(importlib.import_module(f"abacus.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
