"""Building booklets."""

from collections.abc import Iterator, Sequence
from functools import partial
from os import PathLike
from pathlib import Path

from abacus.base.choices import ChartLayout, Code, Language, Paper, Units, WaterLevel
from abacus.base.messages import Message
from abacus.booklets.file import Booklet, load_booklet
from abacus.booklets.front import family_title, front_matter
from abacus.booklets.pages import rendered_front, rendered_sheets
from abacus.booklets.plan import Planned, plan
from abacus.booklets.screen import screen_booklet
from abacus.commands.booklet_source import booklet_file, refusing_as_booklet
from abacus.families.kinds import KINDS
from abacus.inputs.validation import FieldError
from abacus.outputs.files import check_writable, same_file, write_whole
from abacus.outputs.progress import in_parallel
from abacus.paper.page import Bookmark
from abacus.render.pdf import Document
from abacus.render.strokes import EncodedPage

_SHEETS_WORTH_WORKERS = 150


def build(
    booklet: str | PathLike[str] = "trench",
    output: str | PathLike[str] = "output",
    *,
    lang: Language | None = None,
    units: Units | None = None,
    paper: Paper | None = None,
    layout: ChartLayout | None = None,
    code: Code | None = None,
    mono: bool | None = None,
    two_sided: bool | None = None,
    fold: bool | None = None,
    signature: int | None = None,
    only: str | Sequence[str] | None = None,
    depth: float | Sequence[float] | None = None,
    water: WaterLevel | Sequence[WaterLevel] | None = None,
    cohesion: float | Sequence[float] | None = None,
    phi: float | Sequence[float] | None = None,
    html: bool = False,
    jobs: int | None = None,
) -> list[Path]:
    """Write a booklet into the folder `output`, and return the files written.

    booklet: a built-in name, "all", a booklet file, or a PDF that Abacus built; or "cards", for typical grounds.
    code: by which members are checked; it changes nothing in a booklet that has none.
    mono: in pure black, as a master for photocopying. two_sided: even pages have their margins mirrored.
    fold: two pages to a side, to fold and staple, in bundles of `signature` sheets or else all in one.
    html: also write each booklet as one HTML file, which reads the charts on a screen.
    Options left as None come from the booklet file. `only`, `depth`, `water`, `cohesion` and `phi` make a field pack.
    """
    options = {"language": lang, "units": units, "paper": paper, "layout": layout, "code": code}
    printing = {"mono": mono, "two_sided": two_sided, "fold": fold, "signature": signature}
    pack = {"only": only, "depth": depth, "water": water, "cohesion": cohesion, "phi": phi}
    with refusing_as_booklet(booklet, lang):
        if booklet == "cards":
            from abacus.commands.card import build_cards  # start-up: booklets need no designs

            check_writable(Path(output) / "cards.pdf")
            return [build_cards(output, jobs, options | printing | pack | {"html": html})]
        # There are no design sheets by the superseded method.
        every = [name for name in KINDS if name != "designs" or str(code) != "1997"]
        sources = every if booklet == "all" else [booklet]
        booklets = [load_booklet(source, options | printing | pack) for source in sources]
        paths = [Path(output) / f"{each.name}.pdf" for each in booklets]
        if (source := booklet_file(booklet)) and same_file(paths[0], source):
            remedy = Message("refusals.writing.replaces_input", file=source)
            raise FieldError(("output",), str(output), remedy)
        for path in paths:
            for suffix in (".pdf", ".html") if html else (".pdf",):
                check_writable(path.with_suffix(suffix))
        plans = [plan(each) for each in booklets]
        return [
            write_whole(path.with_suffix(suffix), content)
            for path, each, sheets in zip(paths, booklets, plans, strict=True)
            for suffix, content in _files(each, sheets, html, jobs).items()
        ]


def _files(booklet: Booklet, sheets: Sequence[Planned], html: bool, jobs: int | None) -> dict[str, bytes]:
    """By suffix."""
    front, context = front_matter(booklet, sheets)
    work = partial(rendered_sheets, booklet, context, html, len(front) + len(sheets))
    drawn = in_parallel(work, sheets, jobs, booklet.kind.sheets_worth_workers or _SHEETS_WORTH_WORKERS, booklet.name)

    opening = rendered_front(booklet, context, html, front, sheets)
    screens = [page.screen for page in opening]

    def pages() -> Iterator[EncodedPage]:
        yield from (page.paper for page in opening)
        family = ""
        for (page, screen), sheet in zip(drawn, sheets, strict=True):
            screens.append(screen)
            if sheet.family != family:
                family = sheet.family
                page.bookmarks.insert(0, Bookmark(family_title(context, family), 0))
            yield page

    settings = booklet.settings
    document = Document(context.say("title"), settings.office, settings.language, settings.two_sided)
    document.attach(booklet.complete_text())
    if settings.fold:
        document.add_folded(list(pages()), settings.signature)
    else:
        for page in pages():
            document.add(page)
    on_screen = {".html": screen_booklet(booklet, context, sheets, list(filter(None, screens)))} if html else {}
    return {".pdf": document.finish(), **on_screen}
