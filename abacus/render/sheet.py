"""One sheet as a user holds it."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from abacus.base.choices import Language
from abacus.drawing.mono import in_black
from abacus.outputs.files import check_outputs, write_whole
from abacus.paper.page import Page
from abacus.render.pdf import pages_to_pdf
from abacus.text.characters import xml_safe
from abacus.text.refusals import refusing_in


class Sheet:
    """One finished chart sheet. It shows itself in a notebook."""

    def __init__(
        self,
        code: str,
        page: Page,
        booklet_file: str = "",
        mono: bool = False,
        source: Path | None = None,
        language: Language = "en",
        values: Mapping[str, Any] | None = None,
    ) -> None:
        """source: the file that it was made from, which saving must not replace. language: of its refusals."""
        self.code = code
        self._page = page
        self._booklet_file = booklet_file
        self._mono = mono
        self._source = source and source.absolute()
        self._language = language
        self._values = values or {}

    def __repr__(self) -> str:
        return f"<Sheet {self.code}>"

    def to_dict(self) -> dict[str, Any]:
        """Its code, family and case, in SI. A design sheet adds its band of depth, its kits and its boxes."""
        return deepcopy({"code": self.code, **self._values})

    def save(self, path: str | PathLike[str]) -> Path:
        """Write it as PDF, PNG or SVG, by the name's ending."""
        path = Path(path)
        with refusing_in(self._language):
            check_outputs([self._source], {"output": path}, {"output": (".pdf", ".png", ".svg")})
            return write_whole(path, self._rendered(path.suffix.lower().lstrip(".")))

    def _rendered(self, kind: str) -> bytes:
        if kind == "pdf":
            return pages_to_pdf([self._page], self.code, booklet_file=self._booklet_file, mono=self._mono)
        from abacus.render.figure import page_to_image  # start-up: matplotlib is slow to import

        page = in_black(self._page) if self._mono else self._page
        texts = [text._replace(text=xml_safe(text.text)) for text in page.texts]
        return page_to_image(replace(page, texts=texts), kind)

    def _repr_png_(self) -> bytes:
        return self._rendered("png")

    def _repr_svg_(self) -> str:
        return self._rendered("svg").decode()
