"""Standard output and error that outlast a narrow encoding, a full disk and a closed pipe."""

import codecs
import io
import os
import sys
from typing import Any, TextIO

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.text.characters import plain_letters

_PLAIN_LETTERS = "abacus.plain_letters"


class ReaderGoneError(Exception):
    """Whoever read our output has stopped, as `head` does."""


class _Redirected(io.FileIO):
    """Reports its first failure, then drops what it is given, so that Python's last flush finds nothing wrong."""

    def __init__(self, descriptor: int, reports: bool) -> None:
        super().__init__(descriptor, "w", closefd=False)
        self._reports = reports
        self._failed = False

    def write(self, content: Any, /) -> int:
        if not self._failed:
            try:
                return super().write(content)
            except OSError as error:
                self._failed = True
                if self._reports and isinstance(error, BrokenPipeError):
                    raise ReaderGoneError from None
                if self._reports:
                    raise InputError(Message("refusals.writing.standard_output", cause=error.strerror)) from None
        return len(content)


def guard_streams() -> None:
    codecs.register_error(_PLAIN_LETTERS, _spelled_out)
    sys.stdout = _guarded(sys.stdout, reports=True)
    sys.stderr = _guarded(sys.stderr, reports=False)  # there is nowhere left to report it


def go_to_one_place() -> bool:
    try:
        return os.path.sameopenfile(sys.stdout.fileno(), sys.stderr.fileno())
    except (OSError, AttributeError):
        return False  # one is held in memory, or closed


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return plain_letters(error.object[error.start : error.end]), error.end


def _guarded(stream: TextIO, reports: bool) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    # ASCII is what Python falls back on when it knows no better, and click would replace such a stream.
    encoding = "utf-8" if codecs.lookup(stream.encoding).name == "ascii" else stream.encoding
    stream.reconfigure(encoding=encoding, errors=_PLAIN_LETTERS)
    if stream.isatty():
        return stream
    try:
        file = _Redirected(stream.fileno(), reports)
    except OSError:
        return stream  # it is held in memory
    return io.TextIOWrapper(io.BufferedWriter(file), encoding, _PLAIN_LETTERS, line_buffering=True)
