"""Verifying a whole PDF. Its booklet file says which sheets are due; everything else is read off the pages."""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any, cast

import pypdfium2

from abacus.booklets.file import Booklet, parse_booklet
from abacus.booklets.plan import Planned, family_of, phrase, plan, whole_grid
from abacus.booklets.thumb_index import tabs_of
from abacus.drawing import style
from abacus.families.family import SAMPLES, Context, sheet_code
from abacus.inputs.pdf import attached_booklet, opened_pdf, stamped_release
from abacus.inputs.text import decode, parse_toml
from abacus.inputs.validation import Model
from abacus.outputs.progress import in_parallel
from abacus.outputs.terminal import command_line
from abacus.paper.page import Page
from abacus.paper.title_block import CODE_SIZE
from abacus.verification.corrections import corrections_since, outdated, redrawn
from abacus.verification.legibility import text_problems
from abacus.verification.limits import reading_limits
from abacus.verification.marks import Marks, page_marks
from abacus.verification.report import Report, summarise
from abacus.verification.sheet import Findings, measure
from abacus.verification.tabs import without_tabs

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_PAGES_WORTH_WORKERS = 40
_TRUE_SAMPLES = 3 * SAMPLES  # finer than the drawn curves, and at other places


def verify(pdf: str | PathLike[str], *, jobs: int | None = None) -> Report:
    """Measure a booklet's curves, labels and reading errors. `passed` says whether all are within their limits.

    A PDF of an earlier release fails if it holds sheets that have been corrected since; `withdraw` has their codes.
    """
    path = Path(pdf)
    text = decode(attached_booklet(path), path)
    if (attached := parse_toml(text, path)).keys() & {"layers", "sites"}:
        from abacus.verification.card import verify_cards  # start-up: booklets need no designs

        return verify_cards(path, attached, jobs)
    booklet = parse_booklet(text, path)
    with opened_pdf(path) as document:
        pages = range(len(document))
        release = stamped_release(document)
    corrections = corrections_since(release)
    # An earlier release may have chosen other sheets of the grid for the same pack.
    known = {sheet.code: sheet for sheet in (whole_grid if corrections else plan)(booklet)}
    unmeasured = {code for code, sheet in known.items() if redrawn(corrections, sheet)}
    work = partial(_check_pages, path.resolve(), booklet, known, unmeasured, bool(corrections))
    worth_workers = booklet.kind.sheets_worth_workers or _PAGES_WORTH_WORKERS
    found = [sheet for page in in_parallel(work, pages, jobs, worth_workers, path.name) for sheet in page]

    seen = {sheet.code for sheet in found}
    held = [sheet for code, sheet in known.items() if code in seen]
    withdraw, problems = outdated(corrections, booklet, held)
    if problems:
        # Never into the folder where it lies, since the new booklet may not replace the old.
        folder = "rebuilt-again" if path.resolve().parent.name.lower() == "rebuilt" else "rebuilt"
        rebuild = command_line("abacus", "build", str(path), "-o", folder)
        problems = [f"made by Abacus {release}", *problems, f"rebuild it with: {rebuild}"]
    else:
        problems = [f"sheet {sheet.code} is missing" for sheet in plan(booklet) if sheet.code not in seen]
    problems += [f"page {s.page}: {text}" for s in found if not s.code for text in s.problems + s.label_problems]
    by_family: dict[str, list[Findings]] = {sheet.family: [] for sheet in held if sheet.code not in unmeasured}
    for sheet in found:
        if sheet.code and sheet.code not in unmeasured:
            by_family[known[sheet.code].family].append(sheet)
    return summarise(by_family, problems, withdraw, reading_limits(release, booklet, held))


def _check_pages(
    path: Path,
    booklet: Booklet,
    known: Mapping[str, Planned],
    unmeasured: Collection[str],
    reworded: bool,
    pages: Sequence[int],
) -> list[list[Findings]]:
    with opened_pdf(path) as document:
        return [
            [
                _check(booklet, known, unmeasured, reworded, index + 1, *leaf)
                for leaf in _leaves(booklet, document[index], index)
            ]
            for index in pages
        ]


def _leaves(booklet: Booklet, page: pypdfium2.PdfPage, index: int) -> Iterator[tuple[Marks, bool]]:
    """The page, or each half of a folded booklet's, where it would lie on its own, and whether it is left-hand."""
    marks = page_marks(page)
    settings = booklet.settings
    width = style.PAPERS[settings.paper][0]
    if settings.fold:
        yield marks.shifted(0, width, -style.LEFT_PAGE_SHIFT), True
        yield marks.shifted(width, 2 * width, -width), False
    elif settings.two_sided and index % 2:
        yield marks.shifted(-math.inf, math.inf, -style.LEFT_PAGE_SHIFT), True
    else:
        yield marks, False


def _coded_case(context: Context[Model], sheet: Planned) -> str:
    """The case line, as far as the sheet's code spells it out."""
    coded = (item for item in sheet.case._asdict().items() if sheet_code("", item[1]))
    return " · ".join(filter(None, (phrase(context, *item) for item in coded)))


def _states(marks: Marks, case: str, reworded: bool) -> bool:
    """An earlier release may have put the case in other words, so there only its numbers are looked for."""
    printed = "".join("".join(words.text.split()) for words in marks.words)
    parts = _NUMBER.findall(case) if reworded else ["".join(case.split())]
    return all(part in printed for part in parts)


def _check(
    booklet: Booklet,
    known: Mapping[str, Planned],
    unmeasured: Collection[str],
    reworded: bool,
    page: int,
    marks: Marks,
    left_hand: bool,
) -> Findings:
    code = next((w.text for w in marks.words if abs(w.size - CODE_SIZE) < 0.05 and w.text in known), "")
    if code in unmeasured:
        return Findings(code, page)
    blank = Page.blank(booklet.settings.paper)
    # The cover, on the first side printed, has every tab.
    tabbed = [known[code]] if code else list(known.values()) if page == 1 else []
    marks = without_tabs(marks, blank, tabs_of(booklet, tabbed), left_hand)
    findings = Findings(code, page, label_problems=text_problems(marks, blank.printable))
    if code:
        context, sheet = booklet.context(samples=_TRUE_SAMPLES), known[code]
        if not _states(marks, _coded_case(context, sheet), reworded):
            findings.problems.append("the title block does not state the case of this code")
        if sheet.family == "KT":
            from abacus.verification.kit_sheet import measure_kits  # start-up: other booklets need no designs

            measure_kits(findings, marks, cast(Any, context), cast(Any, sheet.case))
        else:
            chart = family_of(context.kind, sheet.family).chart(context, sheet.case)
            measure(findings, marks, chart, context.voice, reworded)
    elif marks.drawn_with(style.FRAME):
        findings.problems.append("it has a chart, but no sheet code of this booklet")
    return findings
