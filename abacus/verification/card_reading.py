"""Today's card, read off its pages: each cell of a table, with the kit that it names."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import get_args

from abacus.base.choices import Language, Units
from abacus.cards.beside import loads_in, situation_sentences, situation_title
from abacus.cards.cases import Band, CardCase, Table
from abacus.cards.kit_panel import BULLET
from abacus.cards.situations import situations
from abacus.text.wording import Voice, plain
from abacus.verification.card_claims import KitClaim, PrintedCase, numbers
from abacus.verification.card_frames import NEAR, cells_under, frames_of, is_inside
from abacus.verification.card_kits import fields_of, read_kit, stress_of
from abacus.verification.marks import Marks, Words


def read_card(pages: Mapping[int, Marks], ground: Table) -> tuple[list[PrintedCase], list[str]]:
    """Its cells, and what is wrong with the words around them."""
    voice = _voice_of(_joined(words for marks in pages.values() for words in marks.words), ground)
    drawn = [kit for marks in pages.values() for kit in _kits(marks, voice)]
    kits, lines = dict(drawn), list[PrintedCase]()
    problems = ["two kits have one number"] * (len(kits) < len(drawn))
    for letter, (page, marks) in product(situations(ground), pages.items()):
        loads = loads_in(ground, letter)
        title = next((w for w in marks.words if w.text == plain(situation_title(letter, loads, voice))), None)
        below = [words for words in marks.words if title and words.start.imag < title.start.imag]
        corner = next((words for words in below if words.text == voice.say("card.table.depth")), None)
        if corner is None:
            continue
        true = [plain(text) for text in situation_sentences(loads, ground["trench"]["surcharge"], voice)]
        if _bulleted(words for words in below if words.start.imag > corner.start.imag + NEAR) != true:
            problems.append(f"table {letter} should say: {' '.join(true)}")
        (_, *headings), *rows = _table(marks, corner)
        for depth, *cells in rows:
            for heading, cell in zip(headings, cells, strict=False):
                name = f"table {letter}, depth {depth}, {heading}"
                if case := _case(ground, letter, depth, heading, cell, voice):
                    refused = cell == voice.say("card.table.refused")
                    lines.append(PrintedCase(page, ground, voice, name, case, _claim(cell, kits, voice), refused))
                elif cell != voice.say("card.table.refused"):
                    problems.append(f"{name}: its depth or its water cannot be read")
    return lines, problems


def _joined(words: Iterable[Words]) -> str:
    return " ".join(each.text for each in words)


def _bulleted(words: Iterable[Words]) -> list[str]:
    return [text.strip() for text in _joined(words).split(BULLET)[1:]]


def _voice_of(text: str, ground: Table) -> Voice:
    voices = [Voice(*pair) for pair in product(get_args(Language), get_args(Units))]
    edge = {voice: plain(voice.say("card.situation.edge", q=ground["trench"]["surcharge"])) for voice in voices}
    return max(voices, key=lambda voice: (edge[voice] in text, voice.say("card.table.depth") in text))


def _kits(marks: Marks, voice: Voice) -> Iterator[tuple[str, KitClaim | None]]:
    walls = {plain(words): wall for wall, words in voice.entry("card.systems").items()}
    frames = frames_of(marks)
    for title in marks.words:
        fields = fields_of(title.text, "card.kit.title", voice)
        if fields and fields["system"] in walls and (box := next((f for f in frames if is_inside(title, f)), None)):
            sentences = _bulleted(words for words in marks.words if is_inside(words, box))
            yield fields["number"], read_kit(walls[fields["system"]], sentences, voice)


def _table(marks: Marks, corner: Words) -> list[list[str]]:
    frames, rows = frames_of(marks), []
    for first in cells_under(corner, frames):
        level = {box for box in frames if abs(box.top - first.top) < NEAR and abs(box.bottom - first.bottom) < NEAR}
        rows.append([_joined(words for words in marks.words if is_inside(words, box)) for box in sorted(level)])
    return rows or [[corner.text]]


def _case(ground: Table, letter: str, depth: str, heading: str, cell: str, voice: Voice) -> CardCase | None:
    if not fields_of(depth, "card.table.band", voice) or len(ends := numbers(depth)) != 2:
        return None
    case = CardCase(Band(*ends), float(ground["trench"]["surcharge"]), "dry", None, letter)
    if heading == voice.say("card.table.dry"):
        return case
    if heading == voice.say("card.table.any_water"):
        return case._replace(water="logged", water_depth=0.0)
    water = fields_of(cell, "card.table.pumped", voice) or fields_of(heading, "card.table.water", voice)
    return case._replace(water="logged", water_depth=numbers(water["depth"])[0]) if water else None


def _claim(cell: str, kits: Mapping[str, KitClaim | None], voice: Voice) -> KitClaim | None:
    answer = (fields_of(cell, "card.table.pumped", voice) or {}).get("answer", cell)
    for key in ("kit", "box", "kit_or_box"):
        if (fields := fields_of(answer, f"card.table.{key}", voice)) and (kit := kits.get(fields["number"])):
            return kit._replace(box=stress_of(fields["rating"], voice)) if "rating" in fields else kit
    return None
