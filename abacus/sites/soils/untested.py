"""The N that ground takes from its description, where no test stands for it."""

from abacus.inputs.catalogues.spt_classes import spt_classes
from abacus.sites.soils.names import clay_class, sand_class, soil_kind

_READ_AS = {"clay": ("clay",), "sand": ("sand",), "sandy_silt": ("sand",), "silt": ("clay", "sand")}


def described_blows(description: str) -> int | None:
    """At the foot of the weakest class that it names. None if it names none, or is a fill or organic."""
    kind = soil_kind(description) or ""
    named = {"clay": clay_class(description), "sand": sand_class(description)}
    soils = ("clay", "sand") if "silt" in kind else _READ_AS.get(kind, ())
    feet = (max(each.least, 1) for each in spt_classes() if each.soil in soils and each.name == named[each.soil])
    return min(feet, default=None)


def untested_blows(description: str) -> int | None:
    """With no class named, the weakest that is designed: that is no stronger than a fill of the same soil."""
    soils = _READ_AS.get(soil_kind(description) or "", ())
    feet = [min(each.least for each in spt_classes() if each.soil == soil and each.designed) for soil in soils]
    return (described_blows(description) or max(*feet, 1)) if soils else None


def is_of_higher_class(blows: int, other: int, description: str) -> bool:
    soils = _READ_AS.get(soil_kind(description) or "", ())
    return any(other < each.least <= blows for each in spt_classes() if each.soil in soils)
