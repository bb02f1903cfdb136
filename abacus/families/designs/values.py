"""A design sheet as numbers: for `chart --json` and for `sweep`."""

from typing import Any

from abacus.charts.model import Chart, Curve, Panel
from abacus.drawing.symbols import new_sketch
from abacus.families.designs.grid import DesignsContext, DesignsGrid, KitCase
from abacus.families.designs.sites import kit_site, swept
from sweeps.sheet.sweep import KitZone


def sheet_values(grid: DesignsGrid, case: KitCase) -> dict[str, Any]:
    def of_zone(zone: KitZone) -> dict[str, Any]:
        limits = {"widths_m": list(zone.widths), "least_su_kPa": zone.least_su}
        return limits | {"site": kit_site(grid, case, zone), "curve": zone.curve.tolist()}

    kits, boxes = swept(grid, case)
    return {
        "from_m": grid.shallow_end(case.depth),
        "to_m": case.depth,
        "kits": [{"number": n, "steel_kg_m": zone.kit.steel_mass} | of_zone(zone) for n, zone in enumerate(kits, 1)],
        "boxes": [{"rating_kPa": zone.kit.box_rating} | of_zone(zone) for zone in boxes],
    }


def zone_labels(context: DesignsContext, zones: list[KitZone]) -> list[str]:
    """A kit's number, or a box's rating."""
    voice = context.voice
    ratings = (zone.kit.box_rating for zone in zones)
    return [voice.number(rating / voice.unit_size("kPa")) if rating else str(n) for n, rating in enumerate(ratings, 1)]


def zone_panel(context: DesignsContext, zones: list[KitZone], title: str = "") -> Panel:
    grid = context.grid
    phi, cohesion = (
        context.axis(name, low=low, high=high) for name, (low, high) in (("phi", grid.phi), ("c", grid.cohesion))
    )
    labelled = zip(zone_labels(context, zones), zones, strict=True)
    return Panel(phi, cohesion, [Curve(label, *zone.curve.T) for label, zone in labelled], title=title)


def sheet_chart(context: DesignsContext, case: KitCase) -> Chart:
    kits, boxes = swept(context.grid, case)
    panels = [zone_panel(context, kits, context.say("KT.kits")), zone_panel(context, boxes, context.say("box.title"))]
    return Chart(panels, "", "", new_sketch(), None)
