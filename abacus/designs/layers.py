"""A site's layers as they were designed, and what was assumed of them."""

from abacus.designs.records import SoilLayer
from abacus.sites.layering import layer_depths, log_end, placed_layers
from abacus.sites.site import Site
from abacus.sites.soils.names import is_pavement
from abacus.text.wording import Voice, plain


def layer_notes(site: Site, voice: Voice) -> list[str]:
    spans: dict[str, list[tuple[float, float]]] = {}
    end = log_end(site)
    for layer, (top, bottom) in zip(site.layers, layer_depths(site), strict=True):
        applies = {
            "topsoil": layer.is_thin_topsoil,
            "pavement": is_pavement(layer.soil),
            "undescribed": layer.untested and not layer.soil,
            "untested": layer.untested,
        }
        if key := next((key for key, true in applies.items() if true), None):
            own = spans.setdefault(key, [])
            start = own.pop()[0] if own and own[-1][1] == top else top
            own.append((start, min(bottom, end)))
    notes = [
        voice.say(f"ground.notes.{key}", spans=[voice.say("ground.notes.span", top=a, base=b) for a, b in own])
        for key, own in spans.items()
    ]
    if cause := site.layers[-1].ends_at:
        notes.append(voice.say(f"ground.notes.ends_at_{cause}", end=end))
    return [plain(note) for note in notes]


def soil_layers(site: Site) -> list[SoilLayer]:
    return [
        SoilLayer(
            name=layer.name,
            top_m=layer.top,
            spt=None if layer.values.untested else layer.values.spt,
            unit_weight_kN_m3=layer.unit_weight,
            cohesion_kPa=layer.values.cohesion if layer.values.phi else None,
            phi_deg=layer.values.phi or 0.0,
            undrained_strength_kPa=layer.values.clay_strength,
            inferred=list(layer.inferred),
        )
        for layer in placed_layers(site)
    ]
