"""Few kits for a network: neighbouring stretches take the same sections, unless that costs much more."""

from collections.abc import Sequence

from abacus.networks.splitting import DepthRange
from sweeps.design.search.sharing import with_sections_of

WORTH_SAME_SECTIONS = 1.15  # times the least steel


def shared(ranges: Sequence[DepthRange]) -> list[DepthRange]:
    """In the table's order. Each takes the sections of the one before it, or failing that lends it its own."""
    found, is_matched = list(ranges), False
    for place in range(1, len(found)):
        before, own = found[place - 1], found[place]
        if taken := _with_sections_of(before, own):
            found[place] = taken
        # One that matches its other neighbour already is left as it is.
        elif not is_matched and (lent := _with_sections_of(own, before)):
            found[place - 1] = lent
        is_matched = _pile(found[place - 1]) == _pile(found[place])
    return found


def _pile(each: DepthRange) -> str | None:
    kit = each.sound_kit
    return kit.steel.pile.name if kit and kit.steel else None


def _with_sections_of(other: DepthRange, own: DepthRange) -> DepthRange | None:
    if not (own.choice and own.sound_kit and own.sound_kit.steel and other.sound_kit):
        return None
    problems = own.served.problems(own.choice.system, own.choice.problems[0].stock.beyond_yard)
    alike = with_sections_of(other.sound_kit, own.choice, problems, WORTH_SAME_SECTIONS)
    return own._replace(choice=alike, chosen_in=own.served) if alike else None
