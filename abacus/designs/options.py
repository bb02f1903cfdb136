"""The systems that pass in a trench, to be compared; and what lowering its water would allow."""

import math
from dataclasses import replace

from abacus.designs.grounds import Grounds
from abacus.designs.members import members_of
from abacus.designs.records import Option
from abacus.designs.shallow import shallow_quantities
from abacus.exact.results import native
from abacus.text.wording import Voice
from sweeps.design.search.systems import Choice
from sweeps.design.shoring import Shoring

DRAINED_UNDER = 0.5  # m below the bottom
_ONE_STAGE = 4.5  # m; a greater lift may take more than one stage of wellpoints


def options_of(choice: Choice, grounds: Grounds, voice: Voice) -> list[Option]:
    """The choice, each system after it that passes too, and then the one that lower water would allow."""
    systems = grounds.systems
    later = systems[systems.index(choice.system) + 1 :] if choice.holds else []
    others = (grounds.lightest(systems=[system]) for system in later)
    found = [*first_options(choice, grounds, voice), *(_option(each, grounds) for each in others if each.is_at_hand)]
    return sorted(found, key=lambda option: option.lift_m)


def first_options(choice: Choice, grounds: Grounds, voice: Voice) -> list[Option]:
    """Only the choice, if it holds, and the one that lower water would allow."""
    return [*([_option(choice, grounds)] if choice.holds else []), *_lowered(choice, grounds, voice)]


def _lowered(choice: Choice, grounds: Grounds, voice: Voice) -> list[Option]:
    """One, if water decides the system: with it lowered an earlier system holds, or any does where none did."""
    drained, highest = round(grounds.depth + DRAINED_UNDER, 6), _highest_water(grounds)
    systems = grounds.systems[: grounds.systems.index(choice.system)] if choice.holds else grounds.systems
    if highest is None or highest >= drained or not systems:
        return []
    lowered = Grounds([site.with_water_no_higher_than(drained) for site in grounds.sites], grounds.shallowest)
    found = lowered.lightest(systems=systems)
    if not (found.is_at_hand or (found.holds and not choice.holds)):
        return []
    lift = round(drained - highest, 6)
    applies = {"deep": lift > _ONE_STAGE, "buildings": math.isfinite(found.problems[0].nearest_building)}
    warnings = native(voice.say_those("design.lowering", applies, most=_ONE_STAGE))
    return [replace(_option(found, lowered), lift_m=lift, warnings=warnings)]


def _highest_water(grounds: Grounds) -> float | None:
    depths = (site.trench.water_depth for site in grounds.sites)
    return min((depth for depth in depths if depth is not None), default=None)


def _option(choice: Choice, grounds: Grounds) -> Option:
    trial, forces = choice.trials[0], choice.outcomes[0].forces
    kit = trial.kit
    quantities = members_of(Shoring(trial, forces)).quantities if forces else shallow_quantities(trial)
    named = kit.steel.pile if kit.steel else kit.timber or kit.box
    return Option(kit.system, _highest_water(grounds), quantities, kit.width, (named and named.name) or None)
