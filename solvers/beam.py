"""A continuous beam of constant stiffness on rigid supports, for walls and wales alike."""

from collections.abc import Sequence
from itertools import pairwise

from solvers.arrays import Array, Values, floats


def support_reactions(
    supports: Sequence[Values], load_deflections: Sequence[Values], load: Values, load_moment: Values
) -> list[Array]:
    """Reactions at two or more supports, in order, kN, by Clapeyron's three-moment equation.

    supports: positions, increasing, m.
    load_deflections: Σ P·(x − a)³/6 of the loads before each support x, kN·m³.
    load: the sum of all loads, kN.
    load_moment: Σ P·(x − a) of all loads about the last support, kN·m.

    The unknown at each support is the moment of the reactions before it, zero at the first.
    """
    spans = [after - before for before, after in pairwise(supports)]
    chords = [(b - a) / span for (a, b), span in zip(pairwise(load_deflections), spans, strict=True)]
    # Forward elimination: each unknown is offset − ratio·(the next one).
    ratios: list[Values] = [0.0]
    offsets: list[Values] = [0.0]
    for (left, right), (left_chord, right_chord) in zip(pairwise(spans), pairwise(chords), strict=True):
        pivot = 2 * (left + right) - left * ratios[-1]
        ratios.append(right / pivot)
        offsets.append((6 * (right_chord - left_chord) - left * offsets[-1]) / pivot)
    moments = [load_moment]
    for ratio, offset in zip(reversed(ratios), reversed(offsets), strict=True):
        moments.insert(0, offset - ratio * moments[0])
    shears = [(b - a) / span for (a, b), span in zip(pairwise(moments), spans, strict=True)]
    return [floats(after - before) for before, after in pairwise([0.0, *shears, load])]
