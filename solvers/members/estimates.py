"""The properties that a short description of a section leaves out, on the safe side. Metres throughout."""

import math

from solvers.members.sections import CM2_PER_M2, CM3_PER_M3, SheetPile, SteelSection

_FILLET_SHARE = 0.07  # of the area; more than any rolled section of the catalogue has
_THINNEST_WEB = 0.001
_LEAST_SHAPE_FACTOR = 1.08  # Z/W of an I section about x
_SHAPE_FACTOR_Y = 1.45
_ROUNDING = 0.98  # a table gives ry to three digits
_WARPING_SHARE = 0.97


def estimated_section(
    name: str, height: float, width: float, flange: float, area: float, modulus: float, radius_y: float, mass: float
) -> SteelSection:
    """An I section of three plates. Its web takes the area that flanges and fillets leave, and fillets add nothing.

    The estimates are ours, in metres.
    """
    clear = max(height - 2 * flange, _THINNEST_WEB)
    web = max((area * (1 - _FILLET_SHARE) - 2 * width * flange) / clear, _THINNEST_WEB)
    plates_plastic = width * flange * (height - flange) + web * clear**2 / 4
    inertia_y = _ROUNDING * area * radius_y**2
    modulus_y = 2 * inertia_y / width
    return SteelSection(
        name=name,
        height=height,
        flange_width=width,
        flange_thickness=flange,
        web_thickness=web,
        fillet_depth=flange,
        web_flat=clear,
        area=area,
        inertia=modulus * height / 2,
        modulus=modulus,
        plastic_modulus=min(plates_plastic, _LEAST_SHAPE_FACTOR * modulus),
        inertia_y=inertia_y,
        modulus_y=modulus_y,
        plastic_modulus_y=_SHAPE_FACTOR_Y * modulus_y,
        least_radius=radius_y,
        torsion=(2 * width * flange**3 + clear * web**3) / 3,
        warping=_WARPING_SHARE * inertia_y * (height - flange) ** 2 / 4,
        mass=mass,
    )


def estimated_sheet(modulus: float, mass: float) -> SheetPile:
    """A sheet pile, per metre of wall, from its modulus alone.

    Both rules are ours: lower bounds to the catalogue of sheet piles, in its own units.
    """
    modulus_cm3 = modulus * CM3_PER_M3
    height = 0.029 * modulus_cm3 ** (1 / 3)
    web_area = math.sqrt(modulus_cm3) / CM2_PER_M2
    return SheetPile("", modulus, modulus * height / 2, web_area, mass)
