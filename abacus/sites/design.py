"""The design of one trench."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any, NamedTuple

from abacus.results import Reading, native
from abacus.sites import checks
from abacus.sites.brief import brief_of
from abacus.sites.cautions import ground_cautions, wall_cautions
from abacus.sites.cross_check import terzaghi_peck
from abacus.sites.members import members_of
from abacus.sites.outcome import Check, CrossCheck, Governing, Members, PipeClass, Stage
from abacus.sites.pipe import pipe_class
from abacus.sites.site import Site
from abacus.sites.staging import peak_soil_pressure, solve_stages, without_loose_struts, worst_of
from abacus.wording import Voice
from solvers.earth.pressures import EMBEDMENT_LIMIT
from sweeps.bracing import OVERLOAD
from sweeps.shoring import Brief, Shoring, lightest


@dataclass(frozen=True, kw_only=True)
class Design:
    """When no wall has a solution, only `checks` and `warnings` are filled, and `passed` is false."""

    final: Reading | None = None  # the last stage of a continuous wall
    envelope: Reading | None = None  # the worst of all stages, on separate piles too
    stages: list[Stage] = field(default_factory=list)
    members: Members | None = None
    checks: list[Check]
    warnings: list[str]
    loose_envelope: Reading | None = None  # `envelope`, and the wall without any top levels that pull
    governing: Governing | None = None
    alternatives: list[Members] = field(default_factory=list)
    terzaghi_peck: CrossCheck | None = None
    pipe: PipeClass | None = None
    _voice: Voice = field(repr=False, compare=False)

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def exit_status(self) -> int:
        return 0 if self.passed else 1

    @property
    def problems(self) -> list[str]:
        say = self._voice.say
        return [
            say("design.failed", check=say(f"design.checks.{c.name}.title"), remedy=c.remedy)
            for c in self.checks
            if not c.passed
        ]

    def to_dict(self) -> dict[str, Any]:
        values = asdict(self)
        return {item.name: values[item.name] for item in fields(self) if item.repr} | {"passed": self.passed}

    def __str__(self) -> str:
        from abacus.sites.tables import summary

        return summary(self, self._voice)


class Working(NamedTuple):
    """A design with what the report needs to show its working."""

    site: Site
    brief: Brief
    shoring: Shoring | None
    design: Design


def design_site(site: Site, voice: Voice) -> Working:
    brief = brief_of(site)
    profile, options = brief.profile, lightest(brief)
    if not options:
        return Working(site, brief, None, _unsolved(site, brief, voice))
    best = options[0]
    # An overloaded option is shown only when there is nothing better.
    options = [best, *(other for other in options[1:] if other.cost < best.cost + OVERLOAD / 1000)]
    pressures = {struts: peak_soil_pressure(profile, struts) for struts in {option.struts for option in options}}
    members, *alternatives = (members_of(site, brief.stock, option, pressures[option.struts]) for option in options)
    stages = solve_stages(profile, best)
    found = list(checks.wall_checks(site, brief, best, members, pressures[best.struts], voice))
    warnings = ground_cautions(site, profile, best.width, best.embedment, voice) + wall_cautions(
        site, best, stages, voice
    )
    pipe = None
    if site.pipe and site.pipe.material == "concrete":
        pipe, checked, pipe_warnings = pipe_class(site, best.width, voice)
        found.append(checked)
        warnings += pipe_warnings
    envelope, governing = worst_of(stages)
    last = stages[-1]
    design = Design(
        final=Reading(*(getattr(last, item.name) for item in fields(Reading) if not item.kw_only), warnings=warnings),
        envelope=replace(envelope, warnings=warnings),
        stages=stages,
        members=members,
        checks=found,
        warnings=native(warnings),
        loose_envelope=without_loose_struts(best, stages, envelope),
        governing=governing,
        alternatives=alternatives,
        terzaghi_peck=terzaghi_peck(site, profile, best.struts),
        pipe=pipe,
        _voice=voice,
    )
    return Working(site, brief, best, design)


def _unsolved(site: Site, brief: Brief, voice: Voice) -> Design:
    profile, width, struts = brief.profile, brief.stock.width, brief.arrangements[-1]
    dug = next(z for n, z in enumerate(profile.stage_depths(struts)) if not profile.holds(z, struts[:n]))
    found = [
        checks.check(voice, "equilibrium", 0, dug=dug, limit=EMBEDMENT_LIMIT),
        checks.heave(site, profile, width, voice),
    ]
    return Design(checks=found, warnings=native(ground_cautions(site, profile, width, width, voice)), _voice=voice)
