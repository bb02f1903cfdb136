"""One trench in every reading of every ground and over a range of depth, as the problems that the search takes."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from abacus.designs.problem import problem_of, soil_of
from abacus.designs.stock import stock_of
from abacus.inputs.catalogues.sections import sheet_piles
from abacus.sites.layering import layer_depths, placed_layers, unknown_ground
from abacus.sites.loads import loadings
from abacus.sites.site import Site
from solvers.earth.strata import JUST_ABOVE
from sweeps.design.kits import Kit, Trial
from sweeps.design.problem import GREATEST_DEPTHS, STIFF_CLAY, Problem, Stock, System
from sweeps.design.rating import rate_trials
from sweeps.design.search.systems import PLAINEST_FIRST, Choice, lightest_kit
from sweeps.design.shallow_parts import foot_over


class Grounds:
    def __init__(self, sites: Sequence[Site], shallowest: float = math.inf) -> None:
        """sites: the same trench in each ground. shallowest: the least depth that its kit must serve too, m."""
        self.sites = sites
        self.readings = [reading for site in sites for reading in site.readings]
        self.loadings = loadings(sites[0].loads)
        self.depth = sites[0].trench.depth
        self.shallowest = min(shallowest, self.depth)
        self._problems: dict[tuple[System, bool], list[Problem]] = {}
        self._sites: dict[Problem, Site] = {}

    @property
    def are_several(self) -> bool:
        return len(self.readings) * len(self.loadings) > 1

    @property
    def systems(self) -> list[System]:
        """Those that may be tried, in order. If none of the site's own may, the last of them, to show why."""
        site = self.sites[0]
        if site.trench.wall != "any":
            return [site.trench.wall]
        at_hand = site.basis.walls or PLAINEST_FIRST
        return [system for system in at_hand if self.may_try(system)] or [at_hand[-1]]

    def may_try(self, system: System) -> bool:
        site = self.sites[0]
        if system in ("timber", "box") and site.trench.struts is not None:  # they set their own levels
            return False
        if system == "soldier-piles":
            return site.members.pile not in sheet_piles()
        return self.depth <= GREATEST_DEPTHS.get(system, math.inf)

    @property
    def too_little_known(self) -> Site | None:
        """The first reading whose strength is unknown somewhere in the cut."""
        found = ((site, unknown_ground(site)) for site in self.readings)
        return next((site for site, unknown in found if unknown and unknown.top < self.depth), None)

    def lightest(self, wanted: int = 1, systems: Sequence[System] = ()) -> Choice:
        """From the yard, or from the whole catalogue if nothing there serves. systems: instead of its own."""
        systems = systems or self.systems
        choice = lightest_kit(self.problems, systems, wanted)
        steel = [system for system in systems if system not in GREATEST_DEPTHS]
        if choice.holds or not (steel and self.sites[0].uses_yard):
            return choice
        other = lightest_kit(partial(self.problems, beyond_yard=True), steel, wanted)
        shallow = [each for each in (*choice.rejected, (choice.system, choice.failed)) if each[0] not in steel]
        return replace(other, rejected=[*shallow, *other.rejected])

    def holds(self, kit: Kit) -> bool:
        return all(outcome.holds for outcome in rate_trials(self.trials(kit)))

    def trials(self, kit: Kit) -> list[Trial]:
        return [Trial(kit, problem) for problem in self.problems(kit.system)]

    def problems(self, system: System, beyond_yard: bool = False) -> list[Problem]:
        """Those at the greatest depth come first. Each whose ground may be clay comes again as a stiff clay."""
        if (system, beyond_yard) not in self._problems:
            sites = [reading.with_wall(system) for reading in self.readings]
            stock = stock_of(sites[0], self.shallowest, beyond_yard)
            sites += [site.at_depth(depth) for site in sites for depth in self._inner_depths(site, stock)]
            given = ((problem_of(site, stock, loading), site) for site in sites for loading in self.loadings)
            found = [(each, site) for problem, site in given for each in self._variants(problem)]
            self._sites |= dict(found)
            self._problems[system, beyond_yard] = [problem for problem, _ in found]
        return self._problems[system, beyond_yard]

    def site_of(self, problem: Problem) -> Site:
        site = self._sites[problem]
        return with_su(site, STIFF_CLAY) if problem.assumes_su else site

    def _variants(self, problem: Problem) -> list[Problem]:
        """At a smaller depth, piles may keep their embedment or their length."""
        cut = round(self.depth - problem.depth, 6)
        found = [replace(problem, pile_cut=cut), problem] if cut and problem.is_embedded else [problem]
        return [*found, *(each.with_su(STIFF_CLAY, assumed=True) for each in found if each.lacks_su)]

    def _inner_depths(self, site: Site, stock: Stock) -> list[float]:
        """Where else a kit could fail: at the shallow end, and where the ground or the number of its levels changes."""
        tops = [top for top, _ in layer_depths(site)]
        changes = [self.shallowest, *tops, *(round(top - JUST_ABOVE, 6) for top in tops), site.trench.water_depth or 0]
        if site.trench.wall == "timber":
            for kind in [stock.timber] if stock.timber else stock.timbers:
                changes += kind.changing_depths(self.depth, foot_over(site.pipe_height, kind))
        return sorted({depth for depth in changes if self.shallowest <= depth < self.depth}, reverse=True)


def with_su(site: Site, strength: float) -> Site:
    """With that su in every layer that may be clay and has none."""
    pairs = zip(placed_layers(site), soil_of(site).strata, strict=True)
    lacking = {layer.number for layer, stratum in pairs if stratum.lacks_su}
    layers = tuple(
        layer.model_copy(update={"undrained_strength": float(strength)}) if number in lacking else layer
        for number, layer in enumerate(site.layers, 1)
    )
    return site.model_copy(update={"layers": layers})
