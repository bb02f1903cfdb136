"""AISC (2023), Companion to the Steel Construction Manual, vol. 1: Design Examples, v16.0. kip, in, ksi.

F.9B and J.7 were read in a transcription, and the others in third parties' solutions that cite them.
Sections are from the AISC Shapes Database v16.0.
Our Cb is always 1, so a moment that an example multiplies by its Cb is divided by it again.
"""

import pytest

from solvers.members.steel import Steel
from tests.validation.printed_sections import section

SOURCE = "AISC 2023"
A992, A53 = Steel("aisc", 50, 29_000, 11_200), Steel("aisc", 35, 29_000, 11_200)
W14X90 = section(h=14.0, b=14.5, tf=0.71, tw=0.44, k=1.31, hw=11.38, A=26.5, Ix=999.0, Wx=143.0, Zx=157.0, Iy=362.0, Wy=49.9, Zy=75.6, J=4.06, Cw=16000.0)  # fmt: skip
W16X31 = section(h=15.9, b=5.53, tf=0.44, tw=0.275, k=0.842, hw=14.22, A=9.13, Ix=375.0, Wx=47.2, Zx=54.0, Iy=12.4, Wy=4.49, Zy=7.03, J=0.461, Cw=739.0)  # fmt: skip
PIPE10 = section(shape="round", h=10.75, tw=0.34, A=11.5, Ix=155.7, Iy=155.7)
W18X50 = section(h=18.0, b=7.5, tf=0.57, tw=0.355, k=0.972, hw=16.06, A=14.7, Ix=800.0, Wx=88.9, Zx=101.0, Iy=40.1, Wy=10.7, Zy=16.6, J=1.24, Cw=3040.0)  # fmt: skip
W21X48 = section(h=20.6, b=8.14, tf=0.43, tw=0.35, k=0.93, hw=18.74, A=14.1, Ix=959.0, Wx=93.0, Zx=107.0, Iy=38.7, Wy=9.52, Zy=14.9, J=0.803, Cw=3950.0)  # fmt: skip
W12X58 = section(h=12.2, b=10.0, tf=0.64, tw=0.36, k=1.24, hw=9.72, A=17.0, Ix=475.0, Wx=78.0, Zx=86.4, Iy=107.0, Wy=21.4, Zy=32.5, J=2.1, Cw=3570.0)  # fmt: skip
PIPE8 = section(shape="round", h=8.625, tw=0.465, Zx=31.0)
W24X62 = section(h=23.7, b=7.04, tf=0.59, tw=0.43, k=1.09, hw=21.52, A=18.2, Ix=1550.0, Wx=131.0, Zx=153.0, Iy=34.5, Wy=9.8, Zy=15.7, J=1.71, Cw=4620.0)  # fmt: skip
W14X99 = section(h=14.2, b=14.6, tf=0.78, tw=0.485, k=1.38, hw=11.44, A=29.1, Ix=1110.0, Wx=157.0, Zx=173.0, Iy=402.0, Wy=55.2, Zy=83.6, J=5.37, Cw=18000.0)  # fmt: skip
W10X33 = section(h=9.73, b=7.96, tf=0.435, tw=0.29, k=0.935, hw=7.86, A=9.71, Ix=171.0, Wx=35.0, Zx=38.8, Iy=36.6, Wy=9.2, Zy=14.0, J=0.583, Cw=791.0)  # fmt: skip
W24X55 = section(h=23.6, b=7.01, tf=0.505, tw=0.395, k=1.01, hw=21.58, A=16.2, Ix=1350.0, Wx=114.0, Zx=134.0, Iy=29.1, Wy=8.3, Zy=13.3, J=1.18, Cw=3870.0)  # fmt: skip


@pytest.mark.parametrize(
    ("example", "steel", "shape", "lengths", "expected"),
    [
        ("E.1D", A992, W14X90, (360, 180, 180), 927),
        ("E.1E", A992, W16X31, (60, 60, 60), 313),
        ("E.11", A53, PIPE10, (360, 180, 360), 222),
    ],
)
def test_compression(published, example, steel, shape, lengths, expected):
    published(
        f"φPn, {example}", expected, steel.compression(shape, steel.buckling_loads(shape, *lengths)), relative=0.005
    )


def test_bending(published):
    lateral = A992.lateral_buckling(W18X50, 140.4)
    published("Lp and Lr, F.1-2B", (69.9, 203), (lateral.plastic_length, lateral.elastic_length), relative=0.005)
    published("φMn/Cb, F.1-2B", 3648 / 1.01, A992.moment(W18X50, 140.4), relative=0.005)
    published("φMn, F.3B", 4776, A992.moment(W21X48, 0), relative=0.003)
    published("φMn, F.5", 1464, A992.weak_moment(W12X58), relative=0.005)
    published("φMn, F.9B", 976.8, A53.moment(PIPE8, 192), relative=0.005)


def test_shear_and_web(published):
    published("φVn, G.1B", 306, A992.shear(W24X62), relative=0.005)
    published("yielding, J.7", 248, A992.web_yielding(W24X55, 7.5, 96), relative=0.005)
    published("crippling, J.7", 212, A992.web_crippling(W24X55, 7.5, 96), relative=0.005)


@pytest.mark.parametrize(
    ("example", "shape", "resistances"),
    [("H.1B", W14X99, (1130, 7704, 3732)), ("H.4", W10X33, (253, 1644 / 1.14, 630))],
)
def test_compression_with_bending(published, example, shape, resistances):
    loads = A992.buckling_loads(shape, 168, 168, 168)
    found = A992.compression(shape, loads), A992.moment(shape, 168), A992.weak_moment(shape)
    published(f"resistances, {example}", resistances, found, relative=0.005)
