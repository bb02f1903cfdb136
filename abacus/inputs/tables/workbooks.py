"""The sheets of a workbook, in the format that its content shows.

xlsx and ods are read straight from their XML. The ready-made readers fill in every empty cell up to the farthest
one, and drop what must not pass in silence: errors, percentages, hidden rows and formulas without a result.
"""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.formats import foreign_archive, not_read
from abacus.inputs.tables import ods, xls, xlsx
from abacus.inputs.tables.limits import LARGEST_TABLE, too_many_rows
from abacus.inputs.tables.sheets import SheetCells, TooManyRowsError

_LARGEST_UNPACKED = 15 * LARGEST_TABLE


def worksheets(path: Path, content: bytes) -> Iterator[SheetCells]:
    """Each visible sheet, the one that was open first."""
    zipped = content.startswith(b"PK")
    try:
        yield from _zipped_sheets(path, content) if zipped else xls.sheets(path, content)
    except InputError:
        raise
    except TooManyRowsError:
        raise too_many_rows(path) from None
    except Exception as error:  # a damaged workbook fails in the zip, XML or record layer, each in its own way
        key = "refusals.tables.bad_zipped" if zipped else "refusals.tables.bad_xls"
        raise InputError(Message(key, file=path, cause=" ".join(str(error).split()))) from None


def _zipped_sheets(path: Path, content: bytes) -> Iterator[SheetCells]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
        raise InputError(Message("refusals.tables.too_large", file=path, size=_LARGEST_UNPACKED // 10**6))
    members = archive.namelist()
    if workbook := xlsx.workbook_part(archive):
        return xlsx.sheets(archive, workbook)
    if "mimetype" not in members:
        raise foreign_archive(members, path)
    if b"opendocument.spreadsheet" not in archive.read("mimetype"):
        raise not_read(path, Message("refusals.formats.document"), Message("refusals.remedies.as_table"))
    if "encrypted-package" in members or ods.is_encrypted(archive):
        raise InputError(Message("refusals.tables.locked", file=path))
    return ods.sheets(archive)
