"""What the options of a command change in a site's own values."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple, get_args

from abacus.base.choices import Code, Units, WallChoice
from abacus.inputs.column_choices import ColumnChoices
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.validation import FieldError, one_of
from abacus.outputs.files import File
from abacus.sites.borings.ground import Ground
from abacus.sites.borings.ground_file import read_ground
from abacus.sites.site import Site
from abacus.sites.stock import SectionStock, read_stock
from abacus.text.wording import Voice


class Overrides(NamedTuple):
    stock: SectionStock | None = None  # replaces the site's own list of sections
    code: Code | None = None
    ground: Ground | None = None  # replaces its layers
    boring: str | None = None  # for a site that names none
    wall: WallChoice | None = None  # likewise

    @property
    def warnings(self) -> list[str]:
        return [*(self.ground.warnings if self.ground else ()), *(self.stock.warnings if self.stock else ())]

    def sites(
        self, values: Mapping[str, object], source: object, units: Units, boring: str | None = None
    ) -> list[Site]:
        """One for each boring in which the trench must hold."""
        trench = values.get("trench")
        if self.wall and isinstance(trench, Mapping):
            values = {**values, "trench": {"wall": self.wall, **trench}}
        grounds = self.ground.sites(values, boring or self.boring) if self.ground else [values]
        return [Site.checked(self._applied(each), source, units) for each in grounds]

    def _applied(self, site: Mapping[str, object]) -> Mapping[str, object]:
        if self.stock:
            site = with_keys(site, "members", sections=self.stock.names, own_sections=self.stock.own)
        return with_keys(site, "basis", code=self.code) if self.code else site


def read_overrides(
    voice: Voice,
    *,
    stock: File | None = None,
    code: Code | None = None,
    ground: File | None = None,
    boring: str | None = None,
    wall: WallChoice | None = None,
) -> Overrides:
    if wall and wall not in get_args(WallChoice):
        raise FieldError(("wall",), wall, one_of(get_args(WallChoice)))
    if boring and not ground:
        raise FieldError(("boring",), boring, "needs a ground to choose from")
    borings = read_ground([Path(ground)], voice, ColumnChoices()) if ground else None
    if borings:
        borings.named(boring)
    return Overrides(read_stock(stock, voice), code and MemberBasis.checked({"code": code}).code, borings, boring, wall)


def with_keys(site: Mapping[str, object], name: str, **keys: object) -> Mapping[str, object]:
    """A table that is no table is left for validation to refuse."""
    table = site.get(name, {})
    return {**site, name: {**table, **keys}} if isinstance(table, Mapping) else site
