"""The families of the trench booklet, in the order of a design."""

from abacus.booklets.family import Kind
from abacus.families.trench import bh, dl, dp, ds, dw, ea, es1, es2, es2a, es2b, fd, fv
from abacus.families.trench.front import front_matter
from abacus.families.trench.grid import TrenchGrid

KIND = Kind(
    TrenchGrid,
    [ea.EA, es1.ES1, es2.ES2, es2a.ES2A, es2b.ES2B, dp.DP, dw.DW, ds.DS, dl.DL, fv.FV, fd.FD, bh.BH],
    sections=(),
    front_matter=front_matter,
)
