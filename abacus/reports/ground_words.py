"""What a design says of its ground."""

import math

from abacus.designs.design import Design
from abacus.designs.records import WithoutCohesion
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.text.wording import Voice


def ground_lines(design: Design, voice: Voice) -> list[str]:
    several = len(design.borings) > 1
    applies = {
        "boring": design.boring and not several,
        "borings": several,
        "inferred": any(layer.inferred for layer in design.layers) and not design.is_undesigned,
    }
    lines = voice.say_those("ground.lines", applies, design=design)
    if design.without_cohesion:
        lines.append(cohesion_words(design.without_cohesion, "ground.lines", voice))
    return lines


def cohesion_words(result: WithoutCohesion, table: str, voice: Voice) -> str:
    """table: of the wording, with a sentence for each outcome."""
    if result.members_hold or result.wall is None:
        return voice.say(f"{table}.{'holds' if result.members_hold else 'fails'}")
    values = {
        "wall": voice.say(f"design.system.names.{result.wall}"),
        "timber": result.timber and timber_words(result.timber, voice),
        "steel": result.steel_kg_m,
        "rating": math.ceil(result.box_rating_kPa or 0),
    }
    kind = "timber" if result.timber else "steel" if result.steel_kg_m else "box"
    return voice.say(f"{table}.needs", what=voice.say(f"ground.needed.{kind}", **values))
