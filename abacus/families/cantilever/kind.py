"""The families of the cantilever booklet."""

from abacus.booklets.family import Kind
from abacus.families.cantilever import cb, cc, cs, cv, ratios
from abacus.families.cantilever.grid import CantileverGrid

KIND = Kind(CantileverGrid, [ratios.CE, ratios.CM, cs.CS, cc.CC, cb.CB, cv.CV])
