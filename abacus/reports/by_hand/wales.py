"""The working of a steel wale."""

from collections.abc import Iterator

from abacus.reports.by_hand import sections
from abacus.reports.by_hand.steps import WorkedCheck, check_title, steps
from abacus.text.wording import Voice
from solvers.members.limit_states import BEARING_LENGTH, STIFFENER_THICKNESS, LimitStates, weight
from sweeps.design.parts import Wale
from sweeps.members import Effects, wale_limits


def wale_working(wale: Wale, code: LimitStates, voice: Voice) -> Iterator[WorkedCheck]:
    effects, force = wale.bay.closed, float(wale.force)
    yield WorkedCheck(voice.say("report.hand.forces"), steps(voice, "level", F=force) + _effects(effects, voice))
    yield from _checks(wale, effects, force, code, voice)


def strut_out_working(wale: Wale, code: LimitStates, voice: Voice) -> Iterator[WorkedCheck]:
    effects, share = wale.bay.opened, wale.problem.strut_out_share
    force = float(share * (wale.force + wale.equipment))
    lines = steps(voice, "strut_out", share=share, level=wale.force, Q=wale.equipment, F=force)
    yield WorkedCheck(voice.say("report.hand.forces"), lines + _effects(effects, voice))
    yield from _checks(wale, effects, force, code, voice)


def _effects(effects: Effects, voice: Voice) -> list[str]:
    return steps(voice, "effects", effects=effects)


def _checks(wale: Wale, effects: Effects, force: float, code: LimitStates, voice: Voice) -> Iterator[WorkedCheck]:
    steel, section, design = code.steel, wale.section, code.gamma * force
    limits = wale_limits(code, section, effects, wale.stiffened)
    use = {way: 100 * force / float(limit) if limit else float("inf") for way, limit in limits.items()}
    unbraced = max(float(effects.span), 2 * float(effects.overhang))
    sag = code.gamma * weight(section) * effects.hung_every**2 / 8
    values = {"g": weight(section), "hung": effects.hung_every, "Mg": sag, "Md": design * effects.moment}
    bending = sections.strong_bending(steel, section, unbraced, voice) + sections.weak_bending(steel, section, voice)
    yield WorkedCheck(check_title("wales", voice), bending + steps(voice, "wale_moment", **values, use=use["bending"]))
    shear = steps(voice, "wale_shear", Vd=design * effects.shear, use=use["shear"])
    yield WorkedCheck(check_title("wale_shear", voice), sections.web_shear(steel, section, voice) + shear)
    web = _web(wale, effects, design, code, voice) + steps(voice, "web_use", use=use["web"])
    yield WorkedCheck(check_title("wale_web", voice), web)


def _web(wale: Wale, effects: Effects, design: float, code: LimitStates, voice: Voice) -> list[str]:
    steel, section, end = code.steel, wale.section, float(effects.overhang)
    lines = steps(voice, "web", ln=1000 * BEARING_LENGTH)
    if wale.stiffened:
        lines += steps(voice, "stiffeners", t=1000 * STIFFENER_THICKNESS, Fs=code.stiffener_resistance(section))
    else:
        lines += steps(voice, "no_stiffeners")
    for place, reaction, from_end in (
        ("outer", effects.outer_reaction, end),
        ("inner", effects.reaction, float("inf")),
    ):
        at_end, share = from_end < section.height / 2, BEARING_LENGTH / section.height
        lines += steps(
            voice,
            "web_place",
            place=voice.say(f"report.hand.{place}", end=end),
            spread=5 if from_end > section.height else 2.5,
            factor=0.3 if at_end else 0.6,
            term=4 * share - 0.2 if at_end and share > 0.2 else 3 * share,
            half=0.5 if at_end else 1,
            Fy=steel.web_yielding(section, BEARING_LENGTH, from_end),
            Fc=steel.web_crippling(section, BEARING_LENGTH, from_end),
            Fb=steel.web_buckling(section, from_end),
            Rd=design * reaction,
            Pd=design * min(float(reaction), float(effects.pile_load)),
        )
    return lines
