"""`design` and `design_pipeline`."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal, overload

from abacus.base.choices import Code, Language, Paper, Units, WallChoice
from abacus.commands.site_source import check_paper, file_of, site_values
from abacus.designs.trench import design_trench
from abacus.inputs.voice import checked_voice
from abacus.networks.designing import design_stretches
from abacus.networks.dry_run import DryRun, network_as_read, site_as_read
from abacus.networks.schedule_tables import spreadsheet
from abacus.networks.summary import PrintableSchedule
from abacus.outputs.files import File, check_outputs, write_whole
from abacus.outputs.progress import counting_checks
from abacus.reports.summary import PrintableDesign, printable_design
from abacus.sites.overrides import Columns, Files, paths_of, read_overrides, with_keys
from abacus.text.refusals import refusals_follow_lang

_ENDINGS = {"pdf": (".pdf",), "output": (".csv", ".xlsx")}


@overload
def design(
    site: File | Mapping[str, Any],
    *,
    pdf: File | None = ...,
    stock: File | None = ...,
    ground: Files | None = ...,
    columns: Columns | None = ...,
    boring: str | None = ...,
    wall: WallChoice | None = ...,
    code: Code | None = ...,
    lang: Language = ...,
    units: Units = ...,
    paper: Paper = ...,
    dry_run: Literal[False] = ...,
) -> PrintableDesign: ...
@overload
def design(
    site: File | Mapping[str, Any],
    *,
    pdf: File | None = ...,
    stock: File | None = ...,
    ground: Files | None = ...,
    columns: Columns | None = ...,
    boring: str | None = ...,
    wall: WallChoice | None = ...,
    code: Code | None = ...,
    lang: Language = ...,
    units: Units = ...,
    paper: Paper = ...,
    dry_run: Literal[True],
) -> DryRun: ...
@refusals_follow_lang
def design(
    site: File | Mapping[str, Any],
    *,
    pdf: File | None = None,
    stock: File | None = None,
    ground: Files | None = None,
    columns: Columns | None = None,
    boring: str | None = None,
    wall: WallChoice | None = None,
    code: Code | None = None,
    lang: Language = "en",
    units: Units = "si",
    paper: Paper = "A4",
    dry_run: bool = False,
) -> PrintableDesign | DryRun:
    """Design one trench from a site file, or from a mapping with the same keys, typed in `units`.

    A failed check raises nothing: look at `passed`. The result prints as one screen, and `full_text()` is the rest.
    pdf: where to write the calculation report.
    stock: a table of the steel sections to choose among. wall, code: instead of the file's.
    ground: a site file, a table of layers, an SPT log or an AGS file; or a list of files, such as tests and strata.
    The design holds in all its borings, or in `boring`. columns: what their headers mean, as {"Z": "depth (ft)"}.
    dry_run: return what was read, and design and write nothing.
    """
    voice = checked_voice(lang, units)
    check_paper(paper)
    check_outputs([file_of(site), stock, *paths_of(ground)], {"pdf": pdf}, _ENDINGS)
    overrides = read_overrides(voice, stock=stock, code=code, ground=ground, columns=columns, boring=boring, wall=wall)
    values = with_keys(site_values(site), "trench", wall=wall) if wall else site_values(site)
    overrides.check_columns()
    sites = overrides.sites(values, file_of(site), units)
    if dry_run:
        return site_as_read(sites, overrides, voice)
    with counting_checks("design"):
        working = design_trench(sites, voice)
    warnings, notes = [*overrides.warnings, *working.design.warnings], [*overrides.notes, *working.design.notes]
    working = working._replace(design=replace(working.design, warnings=warnings, notes=notes))
    if pdf:
        from abacus.reports.document import report  # start-up: most runs print no PDF

        write_whole(Path(pdf), report(working, voice, paper))
    return printable_design(working.design)


@overload
def design_pipeline(
    stretches: File,
    *,
    output: File | None = ...,
    pdf: File | None = ...,
    stock: File | None = ...,
    ground: Files | None = ...,
    columns: Columns | None = ...,
    boring: str | None = ...,
    wall: WallChoice | None = ...,
    code: Code | None = ...,
    lang: Language = ...,
    units: Units = ...,
    paper: Paper = ...,
    jobs: int | None = ...,
    dry_run: Literal[False] = ...,
) -> PrintableSchedule: ...
@overload
def design_pipeline(
    stretches: File,
    *,
    output: File | None = ...,
    pdf: File | None = ...,
    stock: File | None = ...,
    ground: Files | None = ...,
    columns: Columns | None = ...,
    boring: str | None = ...,
    wall: WallChoice | None = ...,
    code: Code | None = ...,
    lang: Language = ...,
    units: Units = ...,
    paper: Paper = ...,
    jobs: int | None = ...,
    dry_run: Literal[True],
) -> DryRun: ...
@refusals_follow_lang
def design_pipeline(
    stretches: File,
    *,
    output: File | None = None,
    pdf: File | None = None,
    stock: File | None = None,
    ground: Files | None = None,
    columns: Columns | None = None,
    boring: str | None = None,
    wall: WallChoice | None = None,
    code: Code | None = None,
    lang: Language = "en",
    units: Units = "si",
    paper: Paper = "A4",
    jobs: int | None = None,
    dry_run: bool = False,
) -> PrintableSchedule | DryRun:
    """Design each stretch of a CSV file, a workbook or a shapefile. A bad row raises nothing: its entry has an `error`.

    output, pdf: where to write the schedule, as CSV or xlsx and as a PDF with total quantities.
    ground, dry_run: as in `design`. boring, wall: for the rows that name none.
    columns: what headers mean, in this table and in the ground's, as {"Z2": "downstream depth", "K": "ignore"}.
    """
    voice = checked_voice(lang, units)
    check_paper(paper)
    check_outputs([stretches, stock, *paths_of(ground)], {"pdf": pdf, "output": output}, _ENDINGS)
    overrides = read_overrides(voice, stock=stock, code=code, ground=ground, columns=columns, boring=boring, wall=wall)
    if dry_run:
        return network_as_read(Path(stretches), overrides, voice)
    schedule = design_stretches(Path(stretches), overrides, voice, jobs)
    if output:
        write_whole(Path(output), spreadsheet(schedule, Path(output).suffix.lower(), voice))
    if pdf:
        from abacus.networks.document import document, font_warnings  # start-up: most runs print no PDF

        schedule.file_warnings.extend(font_warnings(schedule, Path(stretches).name, voice))
        write_whole(Path(pdf), document(schedule, Path(stretches).name, voice, paper))
    return PrintableSchedule(**vars(schedule))
