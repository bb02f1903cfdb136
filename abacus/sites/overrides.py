"""What the options of a command change in a site's own values."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import NamedTuple, get_args

from abacus.base.choices import Code, Units, WallChoice
from abacus.base.messages import Message
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.tables.column_choices import ColumnChoices, TableReading
from abacus.inputs.validation import FieldError, one_of
from abacus.outputs.files import File, same_file
from abacus.sites.borings.ground import Borings
from abacus.sites.borings.ground_file import read_ground
from abacus.sites.site import Site
from abacus.sites.stock import SectionStock, read_stock
from abacus.text.wording import Voice

Files = File | Sequence[File]
Columns = Mapping[str, str] | Sequence[str]  # meanings by header, or texts of the form HEADER=MEANING


class Overrides(NamedTuple):
    stock: SectionStock | None = None  # replaces the site's own list of sections
    code: Code | None = None
    ground: Borings | None = None  # replaces its layers
    boring: str | None = None  # for a site that names none
    wall: WallChoice | None = None  # likewise
    columns: ColumnChoices = ColumnChoices()
    ground_files: Sequence[Path] = ()
    whole_catalogue: bool = False  # instead of the yard

    @property
    def warnings(self) -> list[str]:
        return [*(self.ground.warnings if self.ground else ()), *(self.stock.warnings if self.stock else ())]

    @property
    def notes(self) -> list[str]:
        """What was assumed in reading the ground."""
        return self.ground.notes if self.ground else []

    def is_a_ground(self, path: Path) -> bool:
        return any(same_file(path, other) for other in self.ground_files)

    def check_columns(self, others: Sequence[TableReading] = ()) -> None:
        """others: the tables of the run besides the ground's."""
        self.columns.check_all_met([*others, *(self.ground.tables if self.ground else ())])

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
        if self.whole_catalogue:
            site = with_keys(site, "members", stock="catalogue")
        return with_keys(site, "basis", code=self.code) if self.code else site


def read_overrides(
    voice: Voice,
    *,
    stock: File | None = None,
    code: Code | None = None,
    ground: Files | None = None,
    columns: Columns | None = None,
    boring: str | None = None,
    wall: WallChoice | None = None,
) -> Overrides:
    if wall and wall not in get_args(WallChoice):
        raise FieldError(("wall",), wall, one_of(get_args(WallChoice)))
    if boring and not ground:
        raise FieldError(("boring",), boring, Message("refusals.trench.no_ground"))
    paths, choices = paths_of(ground), ColumnChoices.of(columns)
    borings = read_ground(paths, voice, choices) if paths else None
    if borings and boring:
        borings.named(boring)
    code = code and MemberBasis.checked({"code": code}).code
    is_word = str(stock) == "catalogue" and not Path("catalogue").is_file()
    return Overrides(
        read_stock(None if is_word else stock, voice), code, borings, boring, wall, choices, paths, is_word
    )


def paths_of(files: Files | None) -> list[Path]:
    if not files:
        return []
    return [Path(files)] if isinstance(files, str | PathLike) else [Path(file) for file in files]


def with_keys(site: Mapping[str, object], name: str, **keys: object) -> Mapping[str, object]:
    """A table that is no table is left for validation to refuse."""
    table = site.get(name, {})
    return {**site, name: {**table, **keys}} if isinstance(table, Mapping) else site
