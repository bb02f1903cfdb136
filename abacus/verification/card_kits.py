"""A kit's sentences, read back as what they claim."""

import re
from collections.abc import Mapping, Sequence
from functools import cache, partial
from string import Formatter

from abacus.cards.kit import LineMembers
from abacus.cards.kit_words import CM_PER_M, POLE, layout_words, timber_sizes
from abacus.cards.rows import CardRow
from abacus.text.wording import Voice, plain
from abacus.verification.card_claims import KitClaim, numbers
from solvers.members.wales import LAYOUTS

Said = Mapping[str, Mapping[str, str]]  # the fields of each sentence, by its key
_FOOT_ROUNDING = 0.011  # m: a single level is rounded down to a centimetre


@cache
def _pattern(key: str, voice: Voice) -> re.Pattern[str]:
    pattern = ""
    for literal, name, spec, _ in Formatter().parse(plain(voice.entry(key))):
        figure = rf"[\d.,]+ {re.escape(voice.unit(spec))}" if spec in ("m", "cm", "kPa") else ".+?"
        figure = r"\d+" if name == "number" else figure
        pattern += re.escape(literal) + (f"(?P<{name.rpartition('.')[2]}>{figure})" if name else "")
    return re.compile(pattern)


def fields_of(text: str, key: str, voice: Voice) -> dict[str, str] | None:
    """None unless the text is that sentence of the wording."""
    found = _pattern(key, voice).fullmatch(text)
    return found.groupdict() if found else None


def stress_of(text: str, voice: Voice) -> float:
    """kPa."""
    return round(numbers(text)[0] * voice.unit_size("kPa"), 6)


def read_kit(wall: str, sentences: Sequence[str], voice: Voice) -> KitClaim | None:
    """None if a member is missing, which the search would otherwise fill in, or is not as a card prints it."""
    said = {
        key: fields
        for key in voice.entry("card.kit")
        for text in sentences
        if (fields := fields_of(text, f"card.kit.{key}", voice)) is not None
    }

    def figure(key: str, name: str) -> float | None:
        return numbers(said[key][name])[0] if key in said else None

    try:
        widths = numbers(" ".join((said.get("widths") or said["width"]).values()))
        members = LineMembers(wall, widths[0], said["timber"]["name"] if wall == "timber" else None)
        return KitClaim(
            members=_steel(members, said, voice) if members.is_steel else members,
            widths=widths,
            timber_faults=partial(_timber_faults, sentences, said, voice),
            pipe=figure("pipe", "length"),
            movement=figure("moves", "mm"),
            su=stress_of(said["su"]["su"], voice) if "su" in said else None,
            blows=figure("su", "N"),
            no_clay="no_clay" in said,
        )
    except (LookupError, ValueError):
        return None


def _steel(kit: LineMembers, said: Said, voice: Voice) -> LineMembers:
    wall = said["piles" if kit.wall == "soldier-piles" else "sheets"]
    is_own = kit.wall == "continuous" and wall["name"] == voice.say("card.kit.own_sheet")
    kit = kit._replace(pile=None if is_own else wall["name"], length=numbers(wall["length"])[0])
    if kit.wall == "soldier-piles":
        kit = kit._replace(
            spacing=numbers(wall["spacing"])[0], plank=numbers(said["planks"]["thickness"])[0] / CM_PER_M
        )
    if "no_levels" in said:
        return kit
    wales, struts = said.get("stiffened") or said["wales"], ", ".join(said["struts"].values())
    endings = {f", {plain(layout_words(layout, voice))}": layout for layout in LAYOUTS.values()}
    ((ending, layout),) = (
        (ending, layout)
        for ending, layout in endings.items()
        if struts.endswith(ending) and [layout.length] == numbers(wales["length"])
    )
    then = voice.say("card.kit.then")
    return kit._replace(
        levels=tuple(numbers(said["levels"]["levels"])),
        wales=tuple(wales["names"].split(then)),
        struts=tuple(_strut_name(words, voice) for words in struts.removesuffix(ending).split(then)),
        layout=layout.name,
        stiffeners="stiffened" in said,
    )


def _strut_name(words: str, voice: Voice) -> str:
    pole = fields_of(words, "card.kit.pole", voice)
    return POLE + pole["size"] if pole else words


def _timber_faults(sentences: Sequence[str], said: Said, voice: Voice, row: CardRow) -> list[str]:
    if not (timber := row.timbering):
        return []
    sizes = map(plain, timber_sizes(timber.kind, voice))
    faults = [f"its kit should read '{text}'" for text in sizes if text not in sentences]
    figures = numbers(said.get("counts", {}).get("counts", ""))
    counts, band = list(zip(figures[::2], figures[1::2], strict=False)), row.case.band
    checked = sorted([*timber.fewer, (timber.levels, band.deep)])
    starts = [band.shallow, *(depth + 0.01 for _, depth in checked)]
    for (count, deepest), shallowest in zip(checked, starts, strict=False):
        for depth in (shallowest, deepest):
            if next((printed for printed, limit in counts if depth <= limit + 1e-6), None) != count:
                faults.append(f"its timber needs {count} levels at a depth of {depth:g} m")
        places = numbers(" ".join(said.get("spread" if count > 1 else "one_level", {}).values()))
        true = [timber.top, timber.foot] if count > 1 else [timber.foot]
        if len(places) != len(true) or any(abs(a - b) > _FOOT_ROUNDING for a, b in zip(places, true, strict=True)):
            faults.append("its timber's levels are not where they were checked")
    return faults
