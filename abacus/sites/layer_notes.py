"""What was assumed of a site's layers, in words."""

from abacus.sites.layering import layer_depths, log_end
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
