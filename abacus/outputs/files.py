"""Writing results so that a failure never costs the user an earlier file."""

import errno
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import MappingProxyType

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.validation import FieldError

File = str | os.PathLike[str]


def check_outputs(
    inputs: Iterable[File | None],
    outputs: Mapping[str, File | None],
    endings: Mapping[str, Sequence[str]] = MappingProxyType({}),
) -> None:
    """Refuse an output that would replace an input or another output, or whose ending names a wrong format.

    outputs: by the names of their arguments. endings: those that each may have, such as (".csv", ".xlsx").
    A name with no ending at all passes where there is only one format, or where "" is among the endings.
    """
    sources = [source for source in inputs if source]
    named = {name: path for name, path in outputs.items() if path}
    earlier: dict[str, File] = {}
    for name, path in named.items():
        if any(same_file(path, source) for source in sources):
            raise FieldError((name,), str(path), Message("refusals.writing.is_input"))
        for other, taken in earlier.items():
            # Files that are not there yet cannot be compared, and Windows and macOS take X.pdf for x.pdf.
            if same_file(path, taken) or _real(path).casefold() == _real(taken).casefold():
                raise FieldError((name,), str(path), Message("refusals.writing.same_file", other=other))
        earlier[name] = path
    for name, path in named.items():
        if name in endings:
            _check_ending(name, path, endings[name])
        check_writable(Path(path))


def check_writable(path: Path) -> None:
    """Before the work, so that none is wasted. It leaves nothing behind."""
    with _refusing(path):
        target = Path(_real(path))
        if path.is_char_device() or path.is_fifo():
            return
        if target.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        folder = next(parent for parent in target.parents if parent.exists())
        if not folder.is_dir():
            raise FileExistsError
        tempfile.TemporaryFile(dir=folder).close()


def _real(path: File) -> str:
    return os.path.realpath(path)


def same_file(one: File, other: File) -> bool:
    """Through links, and however the two are spelled."""
    try:
        return Path(_real(one)).samefile(other)
    except OSError:
        return _real(one) == _real(other)


def _check_ending(name: str, path: File, allowed: Sequence[str]) -> None:
    ending = Path(path).suffix.lower()
    if ending in allowed or (not ending and len(allowed) == 1):
        return
    *others, last = filter(None, allowed)
    if others:
        raise FieldError((name,), str(path), Message("refusals.writing.endings", endings=others, last=last))
    raise FieldError((name,), str(path), Message("refusals.writing.ending", ending=last))


def write_whole(path: Path, content: bytes) -> Path:
    """Write beside `path` and rename, so that it holds either its old content or all of the new."""
    with _refusing(path):
        if path.is_char_device() or path.is_fifo():
            # Renaming would put a plain file in the place of the device or the pipe.
            path.write_bytes(content)
            return path
        target = Path(_real(path))  # a link stays a link
        draft = target.parent / f".{target.name}.{os.getpid()}.part"
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    return path


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    try:
        yield
    except FileExistsError:
        raise InputError(Message("refusals.writing.not_folder", file=path, folder=path.parent)) from None
    except OSError as error:
        raise InputError(Message("refusals.writing.failed", file=path, cause=error.strerror)) from None
