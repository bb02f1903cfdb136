"""Verifying cards. Only the ground is attached: each line is read off the page, and put through the checks."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pypdfium2

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cards.cases import Band, CardCase, cases_of, ground_of
from abacus.cards.situations import situations
from abacus.drawing import style
from abacus.drawing.canvas import Box
from abacus.inputs.pdf import opened_pdf, stamped_release
from abacus.outputs.progress import in_parallel
from abacus.sites.site import Site
from abacus.text.fonts import MM_PER_POINT
from abacus.text.wording import Voice
from abacus.verification import old_cards
from abacus.verification.card_claims import PIPE_TOO_LONG, PrintedCase, faults_of
from abacus.verification.card_reading import read_card
from abacus.verification.legibility import text_problems
from abacus.verification.marks import Marks, page_marks
from abacus.verification.old_card_lines import old_cases, read_old_card
from abacus.verification.report import Report

_LINES_WORTH_WORKERS = 30
Served = tuple[PrintedCase, list[CardCase]]  # a line, and the cases that lead a reader to it


class CardReport(Report):
    lines: int

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"lines": self.lines}

    def __str__(self) -> str:
        return f"{self.lines} lines were read off the page and checked over their range.\n{super().__str__()}"

    def _withdrawn_lines(self) -> list[str]:
        return self.withdraw


def verify_cards(path: Path, attached: Mapping[str, Any], jobs: int | None) -> Report:
    typical = "sites" in attached
    sites = attached["sites"] if typical else [attached]
    if not isinstance(sites, list):
        raise InputError(Message("refusals.reading.not_card", file=path))
    with opened_pdf(path) as document:
        release = stamped_release(document)
        pages, problems = _legible_pages(document, first=1 + typical)
    is_old = old_cards.is_old(release)
    fingerprint = old_cards.old_fingerprint if is_old else Site.fingerprint
    texts = {number: " ".join(words.text for words in marks.words) for number, marks in pages.items()}
    # An empty side may bear its number.
    strays = {number for number, text in texts.items() if text.strip() not in ("", str(number))}
    work: list[Served] = []
    names: dict[int, str] = {}
    voice = Voice()
    for place, site in enumerate(sites, 1 + typical):
        ground = ground_of(Site.checked(site, path), path)
        stamp = fingerprint(Site.checked(ground))
        own = {number: marks for number, marks in pages.items() if stamp in texts[number]}
        strays -= own.keys()
        if is_old:  # which has one page, to be judged even if its stamp is wrong
            own = {place: pages[place]} if place in pages else {}
        if not own:
            problems.append(f"no page has the stamp {stamp}, of an attached site")
            continue
        first = min(own)
        if is_old:
            ground = old_cards.with_soil_named(ground) if typical else ground
            (lines, found), cases = read_old_card(own[first], first, ground), old_cases(ground)
        else:
            lines, found = read_card(own, ground)
            cases = [case for letter in situations(ground) for case in cases_of(ground, letter)]
        served, unserved = _as_looked_up(cases, lines)
        problems += [f"page {first}: {text}" for text in found + unserved]
        names[first], voice = ground.get("name", ""), lines[0].voice if lines else voice
        work += [] if is_old and typical and old_cards.is_dropped(ground) else served
    problems += [f"page {number}: its stamp is not that of the attached site" for number in sorted(strays)]
    faults = in_parallel(_check_lines, work, jobs, _LINES_WORTH_WORKERS, path.name)
    checked = [(line, found) for (line, _), found in zip(work, faults, strict=True)]
    withdraw: list[str] = []
    if release and is_old:
        cards = [_old_card(number, name, checked) for number, name in names.items()]
        withdraw, words = old_cards.withdrawn(cards, release, typical, voice)
        problems = [*words, *problems, *(text for card in cards for line in card.lines for text in line.faults)]
    else:
        problems += [text for _, found in checked for text in found]
    report = CardReport(not problems, {}, problems, withdraw)
    report.lines = len(work)
    return report


def _old_card(page: int, name: str, checked: Sequence[tuple[PrintedCase, list[str]]]) -> old_cards.CheckedCard:
    def judged(line: PrintedCase, found: list[str]) -> old_cards.CheckedLine:
        # The site's own pipe is among the checks, so a length that is overstated costs that figure and not the line.
        faults = [text for text in found if PIPE_TOO_LONG not in text]
        return old_cards.CheckedLine(line.name, line.case.level < line.case.band.deep, faults, faults != found)

    return old_cards.CheckedCard(page, name, [judged(line, found) for line, found in checked if line.page == page])


def _legible_pages(document: pypdfium2.PdfDocument, first: int) -> tuple[dict[int, Marks], list[str]]:
    pages, problems = {}, []
    for number in range(first, len(document) + 1):
        page = document[number - 1]
        pages[number], (width, height) = page_marks(page), (side * MM_PER_POINT for side in page.get_size())
        found = text_problems(pages[number], Box(style.BINDING, style.EDGE, width - style.EDGE, height - style.EDGE))
        problems += [f"page {number}: {text}" for text in found]
    return pages, problems


def _block_and_band(case: CardCase) -> tuple[str, float, Band]:
    return case.situation, round(case.surcharge, 6), Band(*(round(end, 6) for end in case.band))


def _as_looked_up(cases: Sequence[CardCase], lines: Sequence[PrintedCase]) -> tuple[list[Served], list[str]]:
    """The lines that name a shoring, and the cases that have no line."""
    served, problems = [(line, [line.case]) for line in lines], []
    for case in cases:
        alike = (own for line, own in served if _block_and_band(line.case) == _block_and_band(case))
        if not (fitting := [own for own in alike if own[0].level <= case.level + 1e-6]):
            problems.append(f"no line is there for {_words(case)}")
            continue
        own = max(fitting, key=lambda each: each[0].level)
        if all(other.level != case.level for other in own):
            own.append(case)
    return [(line, own) for line, own in served if not line.is_refusal], list(dict.fromkeys(problems))


def _words(case: CardCase) -> str:
    water = "dry" if case.water_depth is None else f"water at {case.water_depth:g} m"
    block = f"table {case.situation}" if case.situation else f"{case.surcharge:g} kPa"
    return f"{case.band.shallow:g} to {case.band.deep:g} m, {water}, {block}"


def _check_lines(lines: Sequence[Served]) -> list[list[str]]:
    return [
        [f"page {line.page}, {_words(case)}: {text}" for case in cases for text in faults_of(line, case)]
        for line, cases in lines
    ]
