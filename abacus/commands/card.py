"""`card`, and the cards of `build`."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import tomlkit

from abacus.base.choices import Code, Language, Paper, Units
from abacus.base.messages import Message
from abacus.cards import typical
from abacus.cards.card import Card, printed_card
from abacus.cards.cases import ground_of
from abacus.commands.site_source import check_paper, file_of, site_values
from abacus.inputs.validation import FieldError, one_of
from abacus.inputs.voice import checked_voice
from abacus.outputs.files import File, check_outputs, write_whole
from abacus.outputs.progress import in_parallel
from abacus.render.pdf import pages_to_pdf
from abacus.sites.overrides import Columns, Files, paths_of, read_overrides
from abacus.text.refusals import refusals_follow_lang


@refusals_follow_lang
def card(
    site: File | Mapping[str, Any],
    output: File | None = None,
    *,
    ground: Files | None = None,
    columns: Columns | None = None,
    boring: str | None = None,
    code: Code | None = None,
    mono: bool = False,
    lang: Language = "en",
    units: Units = "si",
    paper: Paper = "A4",
    jobs: int | None = None,
) -> Card:
    """Design every trench of one ground, from 1.25 m to the site's depth, and print them on one sheet.

    site: a site file, or a mapping with the same keys, typed in `units`. output: where to write the PDF, if anywhere.
    ground, columns, boring: take the layers and the water from that boring of a log, as `design` does.
    The card takes both sides of the sheet if it needs them.
    """
    voice = checked_voice(lang, units)
    check_paper(paper)
    source = file_of(site)
    check_outputs([source, *paths_of(ground)], {"output": output}, {"output": (".pdf",)})
    overrides = read_overrides(voice, code=code, ground=ground, columns=columns, boring=boring)
    overrides.check_columns()
    loaded, *others = overrides.sites(site_values(site), source, units)
    if others and overrides.ground:
        raise FieldError(
            ("boring",), None, Message("refusals.cards.one_ground", one_of=one_of(overrides.ground.listed))
        )
    values = ground_of(loaded, source)
    found, pages = printed_card(values, paper, voice, jobs)
    found = replace(found, warnings=[*overrides.warnings, *overrides.notes, *found.warnings])
    if not output:
        return found
    pdf = pages_to_pdf(pages, voice.say("card.title"), loaded.office, lang, tomlkit.dumps(values), mono=mono)
    return replace(found, path=write_whole(Path(output), pdf))


def build_cards(output: File, jobs: int | None, options: Mapping[str, Any]) -> Path:
    """options: those of `build`, with None for each that was not given."""
    given = {key: value for key, value in options.items() if value is not None}
    voice = checked_voice(given.pop("language", "en"), given.pop("units", "si"))
    paper, code, mono = given.pop("paper", "A4"), given.pop("code", None), given.pop("mono", False)
    check_paper(paper)
    for key, value in given.items():
        if value is not False:
            raise FieldError((key,), value, Message("refusals.cards.not_applicable"))
    grounds = typical.typical_grounds(voice, code)
    cards = list(in_parallel(partial(typical.typical_cards, paper, voice), grounds, jobs, 1, "cards"))
    pages, sites = typical.bound(grounds, cards, paper, voice), tomlkit.dumps({"sites": grounds})
    pdf = pages_to_pdf(pages, voice.say("card.typical.title"), "", voice.language, sites, mono=mono)
    return write_whole(Path(output) / "cards.pdf", pdf)
