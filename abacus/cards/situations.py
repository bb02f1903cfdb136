"""What stands beside the trench in each block of a card: the site's own loads, and a usual job's where it has none."""

from collections.abc import Mapping
from typing import Any

from abacus.sites.loads import SPOIL_SETBACK

BACKHOE, EXCAVATOR = 7, 22  # t
_HEAP = {"kind": "spoil", "height": 1, "near": SPOIL_SETBACK, "far": 3.5}
_OTHER_SIDE = {"left": "right", "right": "left"}

Loads = list[dict[str, Any]]


def situations(ground: Mapping[str, Any]) -> dict[str, Loads]:
    """By letter. There is no B where the site's own loads are as heavy already."""
    own: Loads = ground.get("loads", [])
    side = _machines_side(own)
    heap = [] if _of_kind(own, "spoil") else [_HEAP | {"side": _OTHER_SIDE[side]}]
    machine = {"kind": "machine", "mass": BACKHOE, "near": SPOIL_SETBACK, "side": side}
    light = [*own, *([] if _of_kind(own, "machine") else [machine]), *heap]
    heaviest = max(_of_kind(light, "machine"), key=lambda load: load["mass"])
    heavy = [load | {"mass": max(load["mass"], EXCAVATOR)} if load is heaviest else load for load in light]
    if not _of_kind(own, "lane"):
        beyond = max(load["far"] for load in _of_kind(light, "spoil"))
        heavy.append({"kind": "lane", "near": beyond, "side": _OTHER_SIDE[side]})
    return {"A": light} | ({} if heavy == light else {"B": heavy})


def _of_kind(loads: Loads, kind: str) -> Loads:
    return [load for load in loads if load["kind"] == kind]


def _machines_side(own: Loads) -> str:
    """That of the site's machine, or else the one away from its heap, or else from its other loads."""
    for load in _of_kind(own, "machine"):
        return str(load.get("side", "left"))
    taken = [load.get("side") for load in _of_kind(own, "spoil") or own]
    return "right" if taken.count("left") > taken.count("right") else "left"
