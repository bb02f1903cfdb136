"""Opening a PDF, and the booklet file inside one of ours."""

import re
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from ctypes import c_ulong
from itertools import chain
from pathlib import Path

import pypdfium2

from abacus.base.choices import ATTACHMENT
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.text import LARGEST_TOML, read_bytes

LARGEST_PDF = 500_000_000
_PDFIUM = threading.RLock()  # it is not safe in two threads at once, even on two documents
_STAMP = re.compile(r"Abacus\s+(\d{1,4}\.\d{1,4}\.\d{1,4})")


@contextmanager
def opened_pdf(path: Path) -> Iterator[pypdfium2.PdfDocument]:
    """A page or an attachment that turns out to be damaged is refused too."""
    content = read_bytes(path, LARGEST_PDF)
    with _PDFIUM:
        try:
            with closing(pypdfium2.PdfDocument(content)) as document:
                yield document
        except pypdfium2.PdfiumError:
            raise InputError(Message("refusals.reading.not_pdf", file=path)) from None


def stamped_release(document: pypdfium2.PdfDocument) -> str | None:
    """The release that made it: by its metadata or, where another program has rewritten that, by its printed stamp."""
    printed = (page.get_textpage().get_text_bounded() for page in document)
    texts = chain([document.get_metadata_value("Creator")], printed)
    return next((found[1] for found in map(_STAMP.search, texts) if found), None)


def attached_booklet(path: Path) -> bytes:
    with opened_pdf(path) as document:
        for index in range(document.count_attachments()):
            attachment = document.get_attachment(index)
            size = c_ulong()
            pypdfium2.raw.FPDFAttachment_GetFile(attachment, None, 0, size)
            if attachment.get_name() == ATTACHMENT and 0 < size.value <= 2 * LARGEST_TOML:
                return bytes(attachment.get_data())
    raise InputError(Message("refusals.reading.not_booklet", file=path, name=ATTACHMENT))
