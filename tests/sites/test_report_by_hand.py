"""An engineer repeats the checks from the report's text alone: nothing here calls a solver or reads a catalogue."""

import math
import re
from functools import cache
from io import BytesIO
from types import SimpleNamespace

import pytest

from abacus.designs.trench import design_trench
from abacus.reports.document import report
from abacus.sites.site import Site
from abacus.text.wording import Voice
from tests.pdfs import page_texts
from tests.sites.test_hazards import soil, trench

FIXED = {"pile": "W200x26.6", "wales": ["W250x32.7"], "layout": "2m"}
CLAY = {"unit_weight": 17, "undrained_strength": 35}
SITES = {
    "poles": trench(4.5, 2.3, soil(17, 5, 25), struts=[1, 2.5], members=FIXED | {"struts": ["Ø20"]}),
    "steel struts": trench(
        4, 4, soil(17, 5, 25), struts=[1.5], members=FIXED | {"struts": ["W200x26.6"], "layout": "4m-overhang"}
    ),
    "wet sand": trench(4, 2.5, soil(19, 0, 32), water_depth=1.5, wall="continuous"),
    "clay": trench(4.5, 2.3, CLAY, wall="continuous", open_length=12),
    "timber": trench(2.5, 1.4, soil(18, 5, 30), wall="timber"),
}
NUMBER = r"(\d+(?:\.\d+)?)"
ROUNDING = 0.004  # of numbers printed to four digits, and a use to a tenth of a per cent
MPA = 1000


class Printed:
    """A stretch of the report's text."""

    def __init__(self, text):
        self.text = text

    def after(self, *marks):
        text = self.text
        for mark in marks:
            text = text[text.index(mark) + len(mark) :]
        return Printed(text)

    def __getitem__(self, mark):
        """The first number after those words."""
        return float(re.search(NUMBER, self.after(mark).text)[1])

    def result(self, formula, unit):
        return float(re.search(f"= {NUMBER} {unit}", self.after(formula).text)[1])

    def row(self, label, count):
        return [float(cell) for cell in self.after(f"{label} ").text.split()[:count]]

    @property
    def use(self):
        return pytest.approx(self.result("", "%") / 100, rel=ROUNDING, abs=0.0006)


@cache
def printed(name):
    working = design_trench([Site.checked(SITES[name], None, "si")], Voice())
    text = " ".join(page_texts(BytesIO(report(working, Voice(), "A4"))))
    return Printed(re.sub(r"Trench shoring: calculation report · .*? Abacus \S+|Page \d+ of \d+", "", text))


def working_of(name, *marks):
    return printed(name).after("Working of the checks", *marks)


def factors(name):
    text = working_of(name, "Materials and factors")
    return SimpleNamespace(
        fy=MPA * text["fy ="], E=MPA * text["; E ="], G=MPA * text["G ="], gamma=text["γ ="], phi=text["ϕ ="]
    )


def wood(name):
    text = working_of(name, "Materials and factors")
    kmod, (fm, fc, fv, modulus) = text["kmod ="], (MPA * text[f"{key} ="] for key in ("fmk", "fc0k", "fvk", "E05"))
    strengths = {"fmd": kmod * fm / 1.4, "fc0d": kmod * fc / 1.4, "fvd": kmod * fv / 1.8}
    return SimpleNamespace(**strengths, stiffness=modulus / fc, gamma=text["γ ="])


def steel(name, section):
    """In metres."""
    tables = printed(name).after("Section properties")
    *sizes, area, mass = tables.row(section, 8)
    moduli = tables.after("Cw (cm⁶)").row(section, 9)
    values = [size / 1000 for size in sizes] + [area / 1e4, mass]
    values += [value / 100**power for value, power in zip(moduli, (4, 3, 3, 4, 3, 3, 1, 4, 6), strict=True)]
    names = ["d", "bf", "tf", "tw", "k", "hw", "A", "m", "Ix", "Wx", "Zx", "Iy", "Wy", "Zy", "r", "J", "Cw"]
    return SimpleNamespace(**dict(zip(names, values, strict=True)))


def shear_resistance(s, f):
    assert s.hw / s.tw < 1.1 * math.sqrt(5.34 * f.E / f.fy)
    return f.phi * 0.6 * f.fy * s.d * s.tw


def weak_resistance(s, f):
    assert s.bf / (2 * s.tf) < 0.38 * math.sqrt(f.E / f.fy)
    return f.phi * f.fy * min(s.Zy, 1.5 * s.Wy)


def test_the_pile():
    s, f = steel("poles", "W200x26.6"), factors("poles")
    bending, shear = working_of("poles", "Wall bending"), working_of("poles", "Wall shear")
    load = f.gamma * bending["piles every"]
    assert load * bending[" M ="] / (f.phi * s.Zx * f.fy) == bending.use
    assert load * shear[" V ="] / shear_resistance(s, f) == shear.use


def test_sheet_piles():
    f, bending, shear = factors("clay"), working_of("clay", "Wall bending"), working_of("clay", "Wall shear")
    row = printed("clay").after("Section properties", "m (kg/m²)").text.split("Steel")[0]
    modulus, _, web, _ = map(float, row.split()[-4:])
    assert f.gamma * bending[" M ="] / (f.phi * f.fy * modulus / 1e6) == bending.use
    assert f.gamma * shear[" V ="] / (f.phi * 0.6 * f.fy * web / 1e4) == shear.use


@pytest.mark.parametrize("name", ["poles", "steel struts"])
def test_the_wale(name):
    s, f, text = steel(name, "W250x32.7"), factors(name), working_of(name, "Wale W250x32.7")
    force, bending = f.gamma * text["F ="], text.after("Wale bending")
    plastic, residual = s.Zx * f.fy, 0.7 * s.Wx * f.fy
    beta, short = residual / (f.E * s.J), 1.76 * math.sqrt(s.Iy / s.A * f.E / f.fy)
    long = 1.38 * math.sqrt(s.Iy / s.J) / beta * math.sqrt(1 + math.sqrt(1 + 27 * s.Cw * beta**2 / s.Iy))
    assert short < bending["Lb ="] < long
    resistance = f.phi * (plastic - (plastic - residual) * (bending["Lb ="] - short) / (long - short))
    sag = f.gamma * 0.00981 * s.m * bending["hung every"] ** 2 / 8
    assert force * text["M1·e ="] / (resistance * (1 - sag / weak_resistance(s, f))) == bending.use
    assert force * text["V1·e ="] / shear_resistance(s, f) == text.after("Wale shear").use

    web = text.after("bears over")
    length, plates, uses = web["ℓn ="] / 1000, 0, []
    if "Stiffeners of" in web.text[:40]:
        thickness = web["ts ="] / 1000
        plates = 2 * (min((s.bf - s.tw) / 2, 11 * thickness) - 0.02) * thickness * f.phi * f.fy
    for place, reaction in (("Outer strut", text["at an outer strut"]), ("Most loaded strut", text["R1·e ="])):
        own = web.after(place)
        yielding = (own["Fy ="] * s.k + length) * f.fy * s.tw
        crippling = own["Fc ="] * s.tw**2 * (1 + own["(1 +"] * (s.tw / s.tf) ** 1.5) * (f.E * f.fy * s.tf / s.tw) ** 0.5
        buckling = own["Fb ="] * f.phi * 24 * s.tw**3 * math.sqrt(f.E * f.fy) / s.hw
        assert [yielding, crippling, buckling] == pytest.approx(
            [own.result(f"{symbol} =", "kN") for symbol in ("Fy", "Fc", "Fb")], rel=ROUNDING
        )
        uses.append(force * reaction / (min(yielding, crippling) + plates))
        uses.append(force * min(reaction, text["with e ="]) / (buckling + plates))
    assert max(uses) == web.use


def axial_force(text):
    level, plant, carried, warming = map(float, re.findall(NUMBER, text.after("warming =").text)[:4])
    return (level + plant) * carried + warming


def pole_capacity(name, text):
    diameter = float(re.search(r"Strut Ø\d+ (\d+)", printed(name).after("Section properties").text)[1]) / 100
    w, length = wood(name), text[" l ="]
    area, modulus = math.pi * diameter**2 / 4, math.pi * diameter**3 / 32
    relative = 4 * length / diameter / math.pi / math.sqrt(w.stiffness)
    spare = 1 - w.gamma * (text["weight g ="] * length**2 / 8 + text["P ="] * length / 4) / (w.fmd * modulus)
    assert text["ea ="] == 0
    if relative <= 0.3:
        return math.sqrt(spare) * w.fc0d * area / w.gamma
    k = (1 + 0.2 * (relative - 0.3) + relative**2) / 2
    return spare * w.fc0d * area / (k + math.sqrt(k**2 - relative**2)) / w.gamma


def test_a_pole():
    text = working_of("poles", "Strut Ø20")
    assert axial_force(text) / pole_capacity("poles", text) == text.use


def test_a_steel_strut():
    name = "steel struts"
    s, f, text = steel(name, "W200x26.6"), factors(name), working_of(name, "Strut W200x26.6")
    length, admitted = text[" l ="], text["Na ="]
    euler = math.pi**2 * f.E * s.Iy / length**2
    assert euler < (math.pi**2 * f.E * s.Cw / length**2 + f.G * s.J) * s.A / (s.Ix + s.Iy)
    resistance = f.phi * 0.658 ** (s.A * f.fy / euler) * text["Aef ="] / 1e4 * f.fy
    moment = (text["weight g ="] * length**2 / 8 + text["P ="] * length / 4) / (1 - f.gamma * admitted / euler)
    filled = f.gamma * (admitted / resistance + 8 / 9 * moment / weak_resistance(s, f))
    assert [filled, text["8/9·m ="]] == pytest.approx([1, 1], rel=ROUNDING)
    assert axial_force(text) / admitted == text.use


def test_the_lagging():
    w, text = wood("poles"), working_of("poles", "Lagging")
    pressure, span = text["p ="], text["span e ="]
    _, thickness, area, modulus = printed("poles").after("Section properties").row("per metre of height", 4)
    in_bending = w.gamma * pressure * span**2 / 8 / (modulus / 1e6) / w.fmd
    in_shear = 1.5 * w.gamma * pressure * span / 2 / (area / 1e4) / w.fvd
    assert thickness == text["counted t ="]
    assert max(in_bending, in_shear**2) == text.use


@pytest.mark.parametrize("name", ["poles", "wet sand"])
def test_the_toe(name):
    text, layer = working_of(name, "Stability under the toe"), SITES[name]["layers"][0]
    floor, level = text["H ="], text["z ="]
    inside = layer["unit_weight"] * (level - floor) - text["γw ="] * (text["h1 ="] + text["h2 ="]) / 2
    outside = inside + layer["unit_weight"] * floor + printed(name)["surcharge q ="]
    friction = math.tan(math.radians(text["; φ ="])) / text["tan φ/"]
    number = math.exp(math.pi * friction) * math.tan(math.pi / 4 + math.atan(friction) / 2) ** 2
    assert outside / (inside * number + text[": c ="] / text["tan φ/"] * (number - 1) / friction) == text.use


def test_heave():
    text = working_of("clay", "Base heave")
    floor, level, width, strength = text["H ="], text["z ="], text["B ="], text["su ="]
    number = 5 * (1 + 0.2 * width / text["L ="]) * (1 + 0.2 * min(level / width, 2.5))
    stress = CLAY["unit_weight"] * floor + printed("clay")["surcharge q ="]
    assert text["Use ="] * stress / (number * strength + strength * (level - floor) / width) == text.use


def test_piping():
    text = working_of("wet sand", "Piping")
    path = text["floor f ="] * (1 if text["B ="] < text["floor f ="] else 2)
    assert text["Use ="] * text["hw ="] / path / (text["it: γ ="] / text["γw ="] - 1) == text.use


def test_timber():
    text, tables = working_of("timber", "Timber shoring"), printed("timber").after("Section properties")
    (*_, board_area, board), (*_, wale_area, wale) = tables.row("Board", 4), tables.row("Wale", 4)
    bending, shear, bearing = (MPA * float(n) for n in re.findall(NUMBER, text.after("and bearing:").text)[:3])
    on_board, height, span = text["them a ="] * text["every e ="], text["level h ="], text["every s ="]

    def admitted(force):
        return min(force / (1.1 * span * height), (force / (1.1 * span) - text["Q ="]) / text["h1 ="])

    ratings = [
        bending * board / 1e6 / (on_board * text["moment m ="]),
        shear * board_area / 1e4 / (1.5 * on_board * text["shear v ="]),
        bending * wale / 1e6 / (height * span**2 / 10),
        shear * wale_area / 1e4 / (0.9 * height * span),
        admitted(pole_capacity("timber", text)),
        admitted(bearing * text["Ab ="] / 1e4),
    ]
    shown = [text.result(formula, "kPa") for formula in ("(a·e·m)", "(1.5·a·e·v)", "0.08 m²))", "0.6·h·s)")]
    assert ratings == pytest.approx([*shown, text["as Na:"], text["σc·Ab:"]], rel=ROUNDING)
    assert text["against p ="] / min(ratings) == text.use
