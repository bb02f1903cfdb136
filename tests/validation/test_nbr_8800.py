"""Examples of NBR 8800:2008 whose formulas stand in the 2024 edition. N, mm, MPa. Read in third parties' solutions.

Pravia, Drehmer and Mesacasa Jr. (2010), Galpões para usos gerais, 4th ed., IABr/CBCA, pp. 37-41.
Argenta (2017), Estruturas Metálicas, course notes, UFPR, example 5.1.8.
No example of the 2024 edition itself was found.
"""

from solvers.members.steel import Steel
from tests.validation.printed_sections import section

SOURCE = "NBR 8800 examples"
A572, MR250 = Steel("nbr", 345, 200_000, 77_000), Steel("nbr", 250, 200_000, 77_000)
W310 = section(h=310, b=165, tf=9.7, tw=5.8, hw=271, A=4970, Ix=85810000.0, Wx=553600, Zx=615400, Iy=7270000.0, J=132000, Cw=163728000000.0)  # fmt: skip
# Its Cw is a ninth of the true value, as printed, so that torsion governs.
CS250 = section(h=250, b=250, tf=9.5, tw=8, hw=231, A=6600, Ix=76940000.0, Iy=24750000.0, J=180000.0, Cw=38656000000.0)  # fmt: skip


def test_lateral_buckling(published):
    # The example has Cb = 1.667, by which Mcr is multiplied. Ours is always 1.
    published("Mcr/Cb, Pravia p. 39", 145.64e6 / 1.667, A572.lateral_buckling(W310, 6000).moment, relative=0.005)


def test_columns(published):
    loads = A572.buckling_loads(W310, 6000, 6000, 6000)
    published("Ne, Pravia p. 38", (4_705_060, 398_620, 1_022_230), loads, relative=0.005)
    published("NRd, Pravia p. 38", 317_800, A572.compression(W310, loads), relative=0.005)
    rafter = A572.buckling_loads(W310, 7615.7, 2538, 2538)
    published("Ne, Pravia p. 41", (2_920_440, 2_227_820, 3_222_230), rafter, relative=0.005)
    loads = MR250.buckling_loads(CS250, 8400, 3200, 4000)
    published("Ne, Argenta", (2_152_960, 4_772_190, 1_209_010), loads, relative=0.01)
    published("NRd, Argenta", 840_000, MR250.compression(CS250, loads), relative=0.01)
