"""What kind of soil a log's description names."""

from functools import lru_cache
from typing import Literal

from abacus.inputs.vocabulary import keys_in
from solvers.earth.strata import Named

SoilKind = Literal["clay", "sand", "sandy_silt", "silt", "fill", "sandy_fill", "clayey_fill", "organic"]
_CLAY_CLASSES = ("very_soft", "soft", "medium", "stiff", "hard")


@lru_cache(maxsize=1024)
def soil_kind(description: str) -> SoilKind | None:
    """The first noun decides, but fill and organic matter count wherever they stand. A clayey silt is a clay.

    >>> [soil_kind(text) for text in ("Areia fina argilosa", "silty clay", "silte areno-argiloso", "rocha")]
    ['sand', 'clay', 'silt', None]
    """
    words = keys_in(description, "ground.soils")
    noun = next((word for word in words if word in ("clay", "silt", "sand")), None)
    if "peat" in words or ("organic" in words and noun != "sand"):
        return "organic"
    if "fill" in words:
        is_sandy = bool({"sand", "sandy"} & set(words))
        if noun == "clay" or ("clayey" in words and not is_sandy):
            return "clayey_fill"
        return "sandy_fill" if is_sandy else "fill"
    if noun != "silt":
        return "clay" if noun == "clay" else "sand" if noun else None
    is_sandy, is_clayey = bool({"sand", "sandy"} & set(words)), "clayey" in words
    return "silt" if is_sandy == is_clayey else "sandy_silt" if is_sandy else "clay"


@lru_cache(maxsize=1024)
def named_as(description: str, silt_as: Literal["clay", "sand"]) -> Named:
    """What the description rules out. A sandy silt, and a fill that names neither soil, rule out nothing.

    >>> [named_as(text, "sand") for text in ("aterro de argila", "aterro de areia", "aterro", "silte arenoso", "")]
    ['clay', 'sand', 'other', 'other', '']
    """
    kind, words = soil_kind(description), keys_in(description, "ground.soils")
    if kind in ("clay", "clayey_fill"):
        return "clay"
    if kind == "sand" or (kind == "sandy_fill" and "sand" in words and "silt" not in words):
        return "sand"
    if kind == "organic" and "clay" in words:
        return "clay"
    return silt_as if kind == "silt" else "other" if kind else ""


@lru_cache(maxsize=1024)
def clay_class(description: str) -> str | None:
    """The weakest consistency that the description gives.

    >>> [clay_class(text) for text in ("argila mole a média", "very stiff CLAY", "argila com areia média")]
    ['soft', 'stiff', None]
    """
    words = keys_in(description, "ground.consistency")
    return next((name for name in _CLAY_CLASSES if name in words), None)
