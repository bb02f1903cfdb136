"""Which tab each sheet has. The places are those of the whole booklet, so that a pack keeps them."""

from collections.abc import Sequence

from abacus.booklets.file import Booklet
from abacus.booklets.plan import Planned, families, family_of, phrase
from abacus.paper.tabs import Tab


def tab_of(booklet: Booklet, sheet: Planned) -> Tab:
    family = family_of(booklet.settings.kind, sheet.family)
    if family.tabbed_by:
        field, values_in = family.tabbed_by
        value, values = getattr(sheet.case, field), values_in(booklet.grid)
        return Tab(phrase(booklet.context(), field, value), values.index(value), len(values))
    names = [each.name for each in sorted(families(booklet), key=lambda each: each.superseded)]
    return Tab(sheet.family, names.index(sheet.family), len(names))


def tabs_of(booklet: Booklet, sheets: Sequence[Planned]) -> list[Tab]:
    return list(dict.fromkeys(tab_of(booklet, sheet) for sheet in sheets))


def is_left_hand(booklet: Booklet, page: int) -> bool:
    return (booklet.settings.two_sided or booklet.settings.fold) and page % 2 == 0
