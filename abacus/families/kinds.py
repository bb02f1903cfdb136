"""Every kind of booklet, by name."""

from abacus.families.anchors.kind import ANCHORS
from abacus.families.cantilever.kind import CANTILEVER
from abacus.families.designs.kind import DESIGNS
from abacus.families.family import Kind
from abacus.families.pipes.kind import PIPES
from abacus.families.thermal.kind import THERMAL
from abacus.families.trench.kind import TRENCH

KINDS: dict[str, Kind] = {
    "trench": TRENCH,
    "thermal": THERMAL,
    "cantilever": CANTILEVER,
    "pipes": PIPES,
    "anchors": ANCHORS,
    "designs": DESIGNS,
}
