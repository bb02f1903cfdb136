"""Seeded sites with every wall, named soils and loads, and a design given back with its members fixed."""

from copy import deepcopy

import numpy as np

from tests.sites.random_sites import with_members

WALLS = ("none", "timber", "box", "soldier-piles", "continuous")
_DEPTHS = {"none": (0.9, 1.25), "timber": (1.4, 3.2), "box": (1.5, 4)}
_SOILS = {  # c, φ and the name
    "sand": ((0, 4), (28, 38), ""),
    "named sand": ((0, 12), (26, 36), "areia"),
    "either": ((5, 25), (28, 33), ""),
    "drained clay": ((10, 25), (17, 24), ""),
    "named clay": ((5, 25), (17, 27), "argila"),
    "clay": ((7, 25), (18, 27), ""),
}


def _layer(random):
    layer = {"thickness": round(random.uniform(0.6, 3.5), 2), "unit_weight": round(random.uniform(16, 20), 1)}
    kind = random.choice([*_SOILS, "undrained"])
    if kind in _SOILS:
        cohesion, phi, name = _SOILS[kind]
        layer |= {"cohesion": round(random.uniform(*cohesion)), "phi": round(random.uniform(*phi)), "soil": name}
    if kind in ("clay", "undrained"):
        layer["undrained_strength"] = round(random.uniform(18, 90))
    return layer


def _loads(random):
    def wheel():
        return {"kind": "wheel", "near": round(random.uniform(1, 3), 1), "along": round(random.uniform(-3, 3), 1)}

    heap = {"kind": "spoil", "height": round(random.uniform(0.4, 1.2), 1), "near": 1, "far": 3}
    return [[], [], [heap], [wheel(), wheel()]][random.integers(4)]


def varied_site(seed):
    random, wall = np.random.default_rng(seed), WALLS[seed % len(WALLS)]
    depth = round(random.uniform(*_DEPTHS.get(wall, (2.5, 6.5))), 2)
    trench = {
        "depth": depth,
        "width": round(random.uniform(1.2, 3), 1),
        "surcharge": round(random.uniform(0, 15)),
        "water_depth": round(random.uniform(0.2 if wall == "continuous" else 0.6, 2) * depth, 1),
        "wall": wall,
    }
    return {"trench": trench, "layers": [_layer(random) for _ in range(random.integers(1, 5))], "loads": _loads(random)}


def as_built(site, design):
    if design.members:
        return with_members(site, design.members)
    fixed = deepcopy(site)
    fixed["trench"] |= {"wall": design.wall, "width": design.width_m}
    if design.timber:
        fixed["members"] = {"timber": design.timber.type}
    elif design.wall == "box":
        fixed["members"] = {"box_rating": int(np.ceil(design.box.rating_kPa))}
    return fixed


def with_trench(site, **keys):
    return site | {"trench": site["trench"] | keys}


def dug_to(fixed, floor):
    """The same piles, with the levels that are in place by then."""
    site = with_trench(deepcopy(fixed), depth=floor)
    if "embedment" in site.get("members", {}):
        members, levels = site["members"], [level for level in site["trench"]["struts"] if level + 0.5 < floor]
        site["trench"]["struts"] = levels
        members["embedment"] += fixed["trench"]["depth"] - floor
        members["wales"], members["struts"] = members["wales"][: len(levels)], members["struts"][: len(levels)]
    return site


def with_su(site, strength):
    """In every layer that may be a clay and has none, by the rule of docs/ground.md."""

    def lacks_su(layer):
        if "undrained_strength" in layer or layer["soil"] == "areia":
            return False
        return bool(layer["soil"]) or layer["cohesion"] >= 5 or layer["phi"] < 28

    return site | {
        "layers": [layer | {"undrained_strength": strength} if lacks_su(layer) else layer for layer in site["layers"]]
    }


def stronger(site, factor):
    """Every strength, as far as an unnamed layer keeps its kind."""
    site = deepcopy(site)
    for layer in site["layers"]:
        is_unnamed = not layer.get("soil") and "undrained_strength" not in layer
        most = {"cohesion": 4.9 if is_unnamed and layer["cohesion"] < 5 else 100}
        most["phi"] = 27 if is_unnamed and layer["phi"] <= 27 else 45
        for key in layer.keys() & {"cohesion", "phi", "undrained_strength"}:
            layer[key] = min(layer[key] * factor, most.get(key, 1000))
    return site
