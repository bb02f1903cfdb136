"""The sheets of a workbook, in the format that its content shows.

xlsx and ods are read straight from their XML. The ready-made readers fill in every empty cell up to the farthest
one, and drop what must not pass in silence: errors, percentages, hidden rows and formulas without a result.
"""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

from abacus.base.errors import InputError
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
        kind = "xlsx or ods" if zipped else "xls"
        raise InputError(f"{path} is not a readable {kind} workbook ({' '.join(str(error).split())})") from None


def _zipped_sheets(path: Path, content: bytes) -> Iterator[SheetCells]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
        raise InputError(f"{path} unpacks to over {_LARGEST_UNPACKED // 10**6} MB, the limit")
    members = archive.namelist()
    if workbook := xlsx.workbook_part(archive):
        return xlsx.sheets(archive, workbook)
    if "mimetype" not in members:
        raise foreign_archive(members, path)
    if b"opendocument.spreadsheet" not in archive.read("mimetype"):
        raise not_read(path, "a text document", "save the table as xlsx or CSV")
    if "encrypted-package" in members or ods.is_encrypted(archive):
        raise InputError(f"{path} is locked with a password: save a copy without one")
    return ods.sheets(archive)
