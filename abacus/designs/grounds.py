"""One trench in every reading of every ground and over a range of depth, as the problems that the search takes."""

import math
from collections.abc import Sequence
from dataclasses import replace

from abacus.designs.problem import problem_of, soil_of, stock_of
from abacus.inputs.catalogues.sections import sheet_piles
from abacus.sites.layering import layer_depths, placed_layers, unknown_ground
from abacus.sites.site import Site
from solvers.earth.strata import JUST_ABOVE
from solvers.shallow.pressure import GREATEST_DEPTH, UNSHORED_DEPTH
from sweeps.design.kits import Kit, Trial
from sweeps.design.problem import STIFF_CLAY, Problem, Stock, System
from sweeps.design.rating import rate_trials
from sweeps.design.search.systems import PLAINEST_FIRST, Choice, lightest_kit
from sweeps.design.shallow_parts import foot_over


class Grounds:
    def __init__(self, sites: Sequence[Site], shallowest: float = math.inf) -> None:
        """sites: the same trench in each ground. shallowest: the least depth that its kit must serve too, m."""
        self.sites = sites
        self.readings = [reading for site in sites for reading in site.readings]
        self.depth = sites[0].trench.depth
        self.shallowest = min(shallowest, self.depth)
        self._problems: dict[System, list[Problem]] = {}
        self._sites: dict[Problem, Site] = {}

    @property
    def systems(self) -> list[System]:
        """Those that may be tried, plainest first."""
        site = self.sites[0]
        if site.trench.wall != "any":
            return [site.trench.wall]
        ruled_out = {
            "none": self.depth > UNSHORED_DEPTH,
            "timber": self.depth > GREATEST_DEPTH or site.trench.struts is not None,  # it sets its own levels
            "soldier-piles": site.members.pile in sheet_piles(),
        }
        return [system for system in PLAINEST_FIRST if not ruled_out.get(system)]

    @property
    def too_little_known(self) -> Site | None:
        """The first reading whose strength is unknown somewhere in the cut."""
        found = ((site, unknown_ground(site)) for site in self.readings)
        return next((site for site, unknown in found if unknown and unknown.top < self.depth), None)

    def lightest(self, wanted: int = 1) -> Choice:
        return lightest_kit(self.problems, self.systems, wanted)

    def holds(self, kit: Kit) -> bool:
        return all(outcome.holds for outcome in rate_trials(self.trials(kit)))

    def trials(self, kit: Kit) -> list[Trial]:
        return [Trial(kit, problem) for problem in self.problems(kit.system)]

    def problems(self, system: System) -> list[Problem]:
        """Those at the greatest depth come first. Each whose ground may be clay comes again as a stiff clay."""
        if system not in self._problems:
            sites = [reading.with_wall(system) for reading in self.readings]
            stock = stock_of(sites[0], self.shallowest)
            sites += [site.at_depth(depth) for site in sites for depth in self._inner_depths(site, stock)]
            found = [(each, site) for site in sites for each in self._variants(problem_of(site, stock))]
            self._sites |= dict(found)
            self._problems[system] = [problem for problem, _ in found]
        return self._problems[system]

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
