"""The section properties of every member that a design uses."""

from collections.abc import Iterator
from typing import NamedTuple

from abacus.designs.design import Calculation
from abacus.paper.flow import Flow
from abacus.text.wording import Voice
from solvers.members.sections import Pole, SheetPile, SteelSection

_MM, _CM = 1000, 100  # in a metre
_NOTE_SIZE = 8.0


class SawnPiece(NamedTuple):
    """It bends across its thickness."""

    width: float
    thickness: float


AnySection = SteelSection | SheetPile | Pole | SawnPiece


def property_tables(flow: Flow, working: Calculation, voice: Voice) -> None:
    roles: dict[AnySection, dict[str, None]] = {}
    for role, section in _members(working):
        roles.setdefault(section, {})[voice.say(f"report.properties.roles.{role}")] = None
    found: dict[str, list[list[str]]] = {kind: [] for kind in ("sheet", "sizes", "moduli", "pole", "sawn")}
    for section, names in roles.items():
        for kind, values in _values(section).items():
            name = getattr(section, "name", "")
            label = voice.show(names) if kind != "moduli" else ""
            found[kind].append([f"{label} {name}".strip(), *(_figure(value, voice) for value in values)])
    if roles:
        flow.heading(voice.say("report.properties.title"), keep=30)
    for kind, rows in found.items():
        if rows:
            flow.table(voice.say_all(f"report.properties.{kind}"), rows)
    if found["sizes"]:
        flow.paragraph(voice.say("report.properties.key"), _NOTE_SIZE)


def _figure(value: float, voice: Voice) -> str:
    """Four digits at least, without the zeros that a catalogue does not have."""
    return voice.number(float(f"{value:.4g}") if value < 1000 else round(value)) if value else "–"


def _members(working: Calculation) -> Iterator[tuple[str, AnySection]]:
    if shoring := working.shoring:
        yield "sheet" if shoring.problem.continuous else "pile", shoring.pile
        for level in shoring.steel.levels:
            yield from (("wale", level.wale), ("strut", level.strut))
        if not shoring.problem.continuous:
            yield "plank", SawnPiece(1.0, float(shoring.wall.plank))
    elif working.shallow and (kind := working.shallow.kit.timber):
        yield "board", SawnPiece(kind.board_width, kind.board_thickness)
        if kind.wale:
            yield "wale", SawnPiece(kind.wale[1], kind.wale[0])
        if not kind.screw_rating:
            yield "strut", kind.strut


def _values(s: AnySection) -> dict[str, list[float]]:
    """By table, in the units of its header."""
    if isinstance(s, SawnPiece):
        b, t = _CM * s.width, _CM * s.thickness
        return {"sawn": [b, t, b * t, b * t**2 / 6]}
    if isinstance(s, Pole):
        found = {"pole": [s.diameter * _CM, s.area * _CM**2, s.modulus * _CM**3, s.least_radius * _CM]}
    elif isinstance(s, SheetPile):
        found = {"sheet": [s.modulus * _CM**3, s.inertia * _CM**4, s.web_area * _CM**2, s.mass]}
    else:
        sizes = s.height, s.flange_width, s.flange_thickness, s.web_thickness, s.fillet_depth, s.web_flat
        found = {
            "sizes": [*(size * _MM for size in sizes), s.area * _CM**2, s.mass],
            "moduli": [
                *(s.inertia * _CM**4, s.modulus * _CM**3, s.plastic_modulus * _CM**3),
                *(s.inertia_y * _CM**4, s.modulus_y * _CM**3, s.plastic_modulus_y * _CM**3),
                *(s.least_radius * _CM, s.torsion * _CM**4, s.warping * _CM**6),
            ],
        }
    return {kind: [float(value) for value in values] for kind, values in found.items()}
