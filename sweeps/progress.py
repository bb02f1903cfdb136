"""Telling whoever waits that a long computation goes on."""

from collections.abc import Callable
from contextvars import ContextVar

on_checks: ContextVar[Callable[[int], object]] = ContextVar("on_checks", default=lambda _count: None)
"""Is called with the number of kits that have just been checked."""
