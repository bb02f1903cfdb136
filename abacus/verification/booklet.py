"""Verifying a whole PDF. Its booklet file says which sheets are due; everything else is read off the pages."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from os import PathLike
from pathlib import Path

import pypdfium2

from abacus.booklets.family import SAMPLES
from abacus.booklets.file import Booklet, parse_booklet
from abacus.booklets.plan import Planned, case_line, family_of, plan
from abacus.inputs.pdf import attached_booklet, opened_pdf
from abacus.inputs.text import decode
from abacus.paper import style
from abacus.paper.sheet import Page
from abacus.paper.title_block import CODE_SIZE
from abacus.progress import in_parallel
from abacus.verification.legibility import text_problems
from abacus.verification.marks import Marks, page_marks
from abacus.verification.report import Report, summarise
from abacus.verification.sheet import Findings, measure

_PAGES_WORTH_WORKERS = 40
_TRUE_SAMPLES = 3 * SAMPLES  # finer than the drawn curves, and at other places


def verify(pdf: str | PathLike[str], *, jobs: int | None = None) -> Report:
    """Measure a booklet's curves, labels and reading errors. `passed` says whether all are within their limits."""
    path = Path(pdf)
    booklet = parse_booklet(decode(attached_booklet(path), path), path)
    due = {sheet.code: sheet for sheet in plan(booklet)}
    with opened_pdf(path) as document:
        pages = range(len(document))
    work = partial(_check_pages, path.resolve(), booklet, due)
    found = [sheet for page in in_parallel(work, pages, jobs, _PAGES_WORTH_WORKERS, path.name) for sheet in page]

    seen = {sheet.code for sheet in found}
    problems = [f"sheet {code} is missing" for code in due if code not in seen]
    problems += [f"page {s.page}: {text}" for s in found if not s.code for text in s.problems + s.label_problems]
    by_family: dict[str, list[Findings]] = {sheet.family: [] for code, sheet in due.items() if code in seen}
    for sheet in filter(lambda sheet: sheet.code, found):
        by_family[due[sheet.code].family].append(sheet)
    return summarise(by_family, problems)


def _check_pages(
    path: Path, booklet: Booklet, due: Mapping[str, Planned], pages: Sequence[int]
) -> list[list[Findings]]:
    with opened_pdf(path) as document:
        return [
            [_check(booklet, due, index + 1, marks) for marks in _leaves(booklet, document[index])] for index in pages
        ]


def _leaves(booklet: Booklet, page: pypdfium2.PdfPage) -> Iterator[Marks]:
    """The page, or each half of a folded booklet's, where it would lie on its own."""
    marks = page_marks(page)
    if not booklet.settings.fold:
        yield marks
        return
    width = style.PAPERS[booklet.settings.paper][0]
    yield marks.shifted(0, width, style.BINDING - style.EDGE)
    yield marks.shifted(width, 2 * width, -width)


def _check(booklet: Booklet, due: Mapping[str, Planned], page: int, marks: Marks) -> Findings:
    code = next((w.text for w in marks.words if abs(w.size - CODE_SIZE) < 0.05 and w.text in due), "")
    findings = Findings(code, page, label_problems=text_problems(marks, Page.blank(booklet.settings.paper).printable))
    if code:
        context, sheet = booklet.context(samples=_TRUE_SAMPLES), due[code]
        case = "".join(case_line(context, sheet.case).split())
        if case not in "".join("".join(words.text.split()) for words in marks.words):
            findings.problems.append("the title block does not state the case of this code")
        measure(findings, marks, family_of(context.kind, sheet.family).chart(context, sheet.case), context.voice)
    elif marks.drawn_with(style.FRAME):
        findings.problems.append("it has a chart, but no sheet code of this booklet")
    return findings
