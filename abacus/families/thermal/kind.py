"""The families of the thermal booklet."""

from abacus.booklets.family import Kind
from abacus.families.thermal import tc, tg, tl
from abacus.families.thermal.grid import ThermalGrid

KIND = Kind(ThermalGrid, [tg.TG, tl.TL, tc.TC])
