"""Verifying cards. Only the ground is attached: each line is read off the page, and put through the checks."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple, get_args

from abacus.base.choices import Language, Units
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cards.cases import Band, CardCase, Table, bands, cases_in, ground_of, site_at, surcharges
from abacus.cards.cells import NOTHING, Cells, numbers, read_kit, timber_cells
from abacus.cards.kit import LineMembers, as_given, box_rating, box_trials, fitted, grounds_of, named_kit
from abacus.cards.rows import CardRow, row_of
from abacus.cards.table import header
from abacus.designs.trench import calculation_of
from abacus.drawing import style
from abacus.drawing.canvas import Box
from abacus.inputs.pdf import opened_pdf, stamped_release
from abacus.outputs.progress import in_parallel
from abacus.sites.site import Site
from abacus.sites.soils.defaults import blows_for
from abacus.text.fonts import MM_PER_POINT
from abacus.text.wording import Voice, plain
from abacus.verification import old_cards
from abacus.verification.legibility import text_problems
from abacus.verification.marks import Marks, Words, page_marks
from abacus.verification.report import Report
from sweeps.design.kits import Trial
from sweeps.design.limits import in_clay_of
from sweeps.design.problem import STIFF_CLAY
from sweeps.design.rating import rate_trials
from sweeps.design.search.systems import as_chosen

_NEAR = 0.1  # mm
_LINES_WORTH_WORKERS = 30
_PIPE_TOO_LONG = "no pipe over"


class Printed(NamedTuple):
    page: int
    ground: Table
    voice: Voice
    surcharge: float
    cells: Cells
    is_old: bool  # if so, it states neither a greatest width nor an su

    @property
    def case(self) -> CardCase:
        water = numbers(self.cells["water"])
        band = Band(*numbers(self.cells["depth"]))
        return CardCase(band, self.surcharge, "logged" if water else "dry", water[0] if water else None)

    @property
    def is_refusal(self) -> bool:
        opening = plain(self.voice.entry("card.refusals.call")).partition("{")[0]
        return self.cells["system"].startswith(opening)

    @property
    def name(self) -> str:
        """As a reader finds it on the page."""
        block = "B" if self.surcharge > surcharges(self.ground)[0] + 1e-6 else "A"
        return f"block {block}, depth {self.cells['depth']}, water {self.cells['water']}"

    @property
    def su(self) -> float | None:
        figures = numbers(self.cells.get("su", ""))
        return round(figures[0] * self.voice.unit_size("kPa"), 6) if figures else None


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
    first_page, sites = (2, attached["sites"]) if typical else (1, [attached])
    if not isinstance(sites, list):
        raise InputError(Message("refusals.reading.not_card", file=path))
    problems: list[str] = []
    work: list[tuple[Printed, list[CardCase]]] = []
    names: dict[int, str] = {}
    voice = Voice()
    with opened_pdf(path) as document:
        release = stamped_release(document)
        is_old = old_cards.is_old(release)
        fingerprint = old_cards.old_fingerprint if is_old else Site.fingerprint
        if len(document) != first_page - 1 + len(sites):
            problems.append(f"it has {len(document)} pages, and should have {first_page - 1 + len(sites)}")
        for number, site in zip(range(first_page, len(document) + 1), sites, strict=False):
            page, ground = document[number - 1], ground_of(Site.checked(site, path), path)
            marks, (width, height) = page_marks(page), (side * MM_PER_POINT for side in page.get_size())
            found = text_problems(marks, Box(style.BINDING, style.EDGE, width - style.EDGE, height - style.EDGE))
            if fingerprint(Site.checked(ground)) not in " ".join(words.text for words in marks.words):
                found.append("its stamp is not that of the attached site")
            if is_old and typical:
                ground = old_cards.with_soil_named(ground)
            lines = list(_read(marks, number, ground, is_old))
            served, unserved = _as_looked_up(ground, lines)
            problems += [f"page {number}: {text}" for text in found + unserved]
            names[number], voice = ground.get("name", ""), lines[0].voice if lines else voice
            work += [] if is_old and typical and old_cards.is_dropped(ground) else served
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


def _old_card(page: int, name: str, checked: Sequence[tuple[Printed, list[str]]]) -> old_cards.CheckedCard:
    def judged(line: Printed, found: list[str]) -> old_cards.CheckedLine:
        # The site's own pipe is among the checks, so a length that is overstated costs that figure and not the line.
        faults = [text for text in found if _PIPE_TOO_LONG not in text]
        return old_cards.CheckedLine(line.name, line.case.level < line.case.band.deep, faults, faults != found)

    return old_cards.CheckedCard(page, name, [judged(line, found) for line, found in checked if line.page == page])


def _read(marks: Marks, page: int, ground: Table, is_old: bool) -> Iterator[Printed]:
    """Each block is its title, a row of headings, and the lines under them."""
    for language, units, with_su in product(get_args(Language), get_args(Units), (False, True)):
        voice = Voice(language, units)
        headings = {name: plain(text).split("\n")[0] for name, text in header(voice, with_su).items()}
        if is_old:
            headings["width"] = old_cards.WIDTH_HEADING[language]
        for block in ("own", "heavy"):
            opening = plain(voice.entry(f"card.blocks.{block}")).partition("{")[0]
            for title in marks.words:
                if title.text.startswith(opening) and title.text.endswith(voice.unit("kPa")) and numbers(title.text):
                    surcharge = round(numbers(title.text)[-1] * voice.unit_size("kPa"), 6)
                    for cells in _block(marks, title, headings):
                        yield Printed(page, ground, voice, surcharge, cells, is_old)


def _block(marks: Marks, title: Words, headings: Cells) -> Iterator[Cells]:
    below = sorted((w for w in marks.words if w.start.imag < title.start.imag), key=lambda w: -round(w.start.imag, 1))
    corner = next((words for words in below if words.text == headings["depth"]), None)
    if corner is None:
        return
    level = [words for words in below if abs(words.start.imag - corner.start.imag) < _NEAR]
    top_row = sorted(level, key=lambda words: words.start.real)[: len(headings)]
    if [words.text for words in top_row] != list(headings.values()):
        return
    # A line's first cell is ruled round, and the next line's hangs from it.
    frames = [line.points for line in marks.lines if len(line.points) >= 4]
    boxes = [Box(p.real.min(), p.imag.min(), p.real.max(), p.imag.max()) for p in frames]
    column = [box for box in boxes if box.left < corner.start.real < box.right]
    box = next((box for box in column if box.bottom < corner.start.imag < box.top), None)
    while box and (box := next((each for each in column if abs(each.top - box.bottom) < _NEAR < each.height), None)):
        inside = [words for words in below if box.bottom < words.start.imag < box.top]
        yield {
            name: " ".join(words.text for words in inside if abs(words.start.real - heading.start.real) < _NEAR)
            for name, heading in zip(headings, top_row, strict=True)
        }


def _as_looked_up(ground: Table, lines: Sequence[Printed]) -> tuple[list[tuple[Printed, list[CardCase]]], list[str]]:
    """Each line with the cases that lead a reader to it, and what is wrong with the table as a whole."""
    problems = [
        f"'{each.cells['depth']}' is no range of depth" for each in lines if len(numbers(each.cells["depth"])) != 2
    ]
    served = [(line, [line.case]) for line in lines if len(numbers(line.cells["depth"])) == 2]
    for surcharge, band in product(surcharges(ground), bands(ground)):
        for case in cases_in(ground, band, surcharge):
            key = (Band(*(round(end, 6) for end in band)), round(surcharge, 6))
            fitting = [cases for _, cases in served if cases[0][:2] == key and cases[0].level <= case.level + 1e-6]
            if not fitting:
                problems.append(f"no line is there for {_words(case)}")
                continue
            cases = max(fitting, key=lambda each: each[0].level)
            if all(other.level != case.level for other in cases):
                cases.append(case)
    return [(line, cases) for line, cases in served if not line.is_refusal], list(dict.fromkeys(problems))


def _words(case: CardCase) -> str:
    water = "dry" if case.water_depth is None else f"water at {case.water_depth:g} m"
    return f"{case.band.shallow:g} to {case.band.deep:g} m, {water}, {case.surcharge:g} kPa"


def _check_lines(lines: Sequence[tuple[Printed, list[CardCase]]]) -> list[list[str]]:
    return [
        [f"page {line.page}, {_words(case)}: {text}" for case in cases for text in _problems(line, case)]
        for line, cases in lines
    ]


def _problems(line: Printed, case: CardCase) -> list[str]:
    try:
        kit = read_kit(line.cells, line.voice)
    except (KeyError, ValueError):
        return ["the line cannot be read"]
    widths = numbers(line.cells["width"])
    if widths != sorted(widths) or len(widths) > 2:
        return ["its widths are no range"]
    found = (text for width in widths for text in _problems_at(line, case, kit._replace(width=width)))
    return list(dict.fromkeys(found))


def _problems_at(line: Printed, case: CardCase, members: LineMembers) -> list[str]:
    try:
        grounds = grounds_of(line.ground, case, members)
        kit = named_kit(grounds)
    except InputError as error:
        return [str(error)]
    trials, wide = as_given(grounds.trials(kit)), f"{kit.width:g} m wide"
    choice = as_chosen(kit, [problem for _, problem in trials])
    failures = [(each.depth, found.failed) for each, found in zip(choice.problems, choice.outcomes, strict=True)]
    if at_the_deep_end := [name for depth, failed in failures if depth == grounds.depth for name in failed]:
        return [f"fails {', '.join(dict.fromkeys(at_the_deep_end))}, {wide}"]
    if unsound := sorted({depth for depth, failed in failures if failed}):
        return [f"fails at a depth of {depth:g} m, {wide}" for depth in unsound]
    site = fitted(site_at(line.ground, case, case.band.deep), members)
    row = row_of(case, members, site, calculation_of(choice, grounds, line.voice))
    rating = box_rating(line.ground, box_trials(grounds, kit.width, line.su))
    return [*_false_su(line, trials, wide), *_false_claims(line, row, rating)]


def _holds_in_clay(trials: Sequence[Trial], su: float) -> bool:
    return all(outcome.holds for outcome in rate_trials(in_clay_of(trials, su)))


def _false_su(line: Printed, trials: Sequence[Trial], wide: str) -> Iterator[str]:
    cell, su = line.cells.get("su", ""), line.su
    if not any(trial.problem.lacks_su for trial in trials):
        return
    if line.is_old:
        if not _holds_in_clay(trials, STIFF_CLAY):
            yield f"fails if its layers with no su are clay, even of su = {STIFF_CLAY:g} kPa"
    elif cell == line.voice.say("card.no_clay"):
        return
    elif not su:
        yield "it gives no least su, in ground that may be clay"
    else:
        # As for a design, a stiff clay is tried too: forces need not fall steadily with su.
        for strength in (su, max(su, STIFF_CLAY)):
            if not _holds_in_clay(trials, strength):
                yield f"fails with su = {strength:g} kPa, {wide}"
        if numbers(cell)[-1] < blows_for(su) or len(numbers(cell)) != 2:
            yield f"its su needs N = {blows_for(su)}"


def _false_claims(line: Printed, row: CardRow, rating: float | None) -> Iterator[str]:
    cells, voice = line.cells, line.voice
    for name, text in timber_cells(row, voice).items():
        if cells[name] != (plain(text) or NOTHING):
            yield f"its {name} should read '{plain(text)}'"
    pipe, movement, box = (next(iter(numbers(cells[name])), None) for name in ("pipe", "movement", "box"))
    if row.longest_pipe_m and (pipe is None or pipe > row.longest_pipe_m + 1e-6):
        yield f"{_PIPE_TOO_LONG} {row.longest_pipe_m:g} m passes the struts"
    if row.movement_mm and (movement is None or movement < row.movement_mm - 1e-6):
        yield f"the ground moves {row.movement_mm:.1f} mm"
    if box is None and row.kit and row.kit.wall == "box":
        yield "it gives no rating for the box"
    if box is not None and (rating is None or box * voice.unit_size("kPa") < rating - 1e-6):
        yield "a box of that rating does not serve"
