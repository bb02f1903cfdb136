"""The families of the pipes booklet."""

from abacus.booklets.family import Kind
from abacus.families.pipes import pc, pm, pt, pw
from abacus.families.pipes.grid import PipesGrid

KIND = Kind(PipesGrid, [pm.PM, pw.PW, pt.PT, pc.PC], ("procedure", "beddings", "limits", "departures"))
