"""A site file as a ground."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from abacus.inputs.text import parse_toml, read_text
from abacus.sites.borings.boring import Boring
from abacus.sites.borings.ground import Borings
from abacus.sites.site import Site
from abacus.text.wording import Voice

# What a site file says of its own trench, and no other.
_OF_ONE_TRENCH = {
    "trench": ("depth", "length", "struts", "wall"),
    "members": ("pile", "wales", "struts", "embedment", "lagging_thickness", "timber"),
    "pipe": ("cover",),
}
_STAND_INS = {"depth": 20, "width": 25}  # so that a file with only a ground can be checked


def read_site_file(path: Path, voice: Voice) -> Borings:
    values = dict(parse_toml(read_text(path), path))
    dropped = []
    for table, keys in _OF_ONE_TRENCH.items():
        if isinstance(own := values.get(table), Mapping):
            values[table] = {key: value for key, value in own.items() if key not in keys}
            dropped += [f"{table}.{key}" for key in keys if key in own and key not in ("depth", "length")]
    trench: Any = values.get("trench", {})
    whole = {**values, "trench": {**_STAND_INS, **trench} if isinstance(trench, Mapping) else trench}
    site = Site.checked(whole, path, voice.units)
    is_stated = "water_depth" in trench or all(layer.spt is None for layer in site.layers)
    water = site.trench.water_depth
    boring = Boring(site.boring, values["layers"], math.inf if water is None and is_stated else water)
    shared = {key: value for key, value in values.items() if key not in ("name", "layers", "boring")}
    shared["trench"] = {key: value for key, value in trench.items() if key != "water_depth"}
    warnings = voice.say_those("ground.warnings", {"dropped": dropped}, file=path.name, dropped=dropped)
    return Borings(path, [boring], shared, warnings, names_borings=bool(site.boring))
