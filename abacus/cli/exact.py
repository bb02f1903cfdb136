"""The commands that give exact values for one case."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import abacus
from abacus.base.choices import ThrustShape, WallChoice
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cli import lists, options, streams

if TYPE_CHECKING:
    from abacus.exact.results import Result


def _show(result: "Result", as_json: bool, arguments: dict[str, Any], method: str = "") -> None:
    from abacus.exact.results import describe  # start-up: `--help` needs neither
    from abacus.text.wording import Voice

    result.warnings[:0] = options.doubts().take()
    options.warn(result.warnings)
    if as_json:
        options.print_json(result.to_dict())
    else:
        click.echo(describe(result, Voice(arguments.get("lang", "en"), arguments.get("units", "si")), method))


@click.command()
@click.option("--depth", type=float, required=True, help="Excavation depth H, m.")
@click.option(
    "--struts",
    type=lists.Values(),
    required=True,
    help='Depths of one to four levels, m, top first: 1.0,2.5 or "1,0;2,5".',
)
@click.option("--thrust", type=float, required=True, help="E above the bottom, kN/m, with surcharge and water.")
@click.option("--shape", type=options.choice(ThrustShape), required=True)
@click.option(
    "--water",
    type=lists.number_or_name,
    required=True,
    metavar="LEVEL",
    help="surface, mid, bottom, deep, or a depth in m.",
)
@click.option("--cohesion", type=float, required=True, help="Below the bottom, kPa.")
@click.option("--phi", type=float, required=True, help="Below the bottom, 10 to 45 degrees.")
@click.option("--unit-weight", type=float, help="17 kN/m³ by default.")
@click.option("--surcharge", type=float, help="10 kPa by default.")
@click.option("--passive-factor", type=float, help="1.5 by default.")
@click.option("--pdf", metavar="FILE", help="Draw the reading on its sheet.")
@options.as_json
@options.lang
@options.units
@options.paper
def read(as_json: bool, **arguments: Any) -> None:
    """Exact wall values for any case, on the grid or between."""
    from abacus.text.wording import Voice  # start-up: `--help` does not need it

    arguments = options.given(arguments)
    reading = abacus.read(**arguments)
    _show(reading, as_json, arguments)
    if len(reading.strut_forces_kN_m) > 1 and not as_json:
        options.say(Voice(arguments.get("lang", "en")).say("reading.stages"))


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--pdf", metavar="FILE", help="Write the calculation report, or the schedule, as a PDF.")
@click.option("-o", "--output", metavar="FILE", help="Write a pipeline's schedule as .csv or .xlsx.")
@click.option(
    "--stock",
    metavar="FILE",
    help="A .csv or .xlsx of the office's own steel sections, or 'catalogue' for all that Abacus knows.",
)
@options.ground
@options.boring
@options.columns
@click.option("--dry-run", is_flag=True, help="Show the columns, stretches and borings as read; design nothing.")
@click.option("--full", is_flag=True, help="Print every force, check, quantity and note, and not just one screen.")
@click.option("--wall", type=options.choice(WallChoice), help="For a site, or for each stretch that names none.")
@options.code
@options.as_json
@options.lang
@options.units
@options.paper
@options.jobs
def design(file: Path, as_json: bool, full: bool, output: str | None, jobs: int | None, **arguments: Any) -> int:
    """Design one trench, or a whole pipeline.

    FILE is a site file (.toml), or a table of stretches (.csv, .xlsx, .xls, .ods, .shp or .dbf).
    """
    from abacus.inputs.site_files import is_site_file  # start-up: `--help` does not need it

    result: Any
    if not is_site_file(file):
        result = abacus.design_pipeline(file, output=output, jobs=jobs, **options.given(arguments))
    elif output:
        raise InputError(Message("refusals.command.output_for_one_site"))
    else:
        result = abacus.design(file, **options.given(arguments))
    has_verdict = not (as_json or arguments["dry_run"])
    if has_verdict:
        click.echo(result.full_text() if full else result)
    # The verdict's text holds these already, but whoever sends it to a file should still see them.
    if not (has_verdict and streams.go_to_one_place()):
        options.warn(result.warnings)
        for problem in result.problems:
            options.say(problem)
    if as_json:
        options.print_json(result.to_dict())
    elif not has_verdict:
        click.echo(result)
    return int(result.exit_status)


class _Methods(click.Group):
    """A command per method, with an option per input, made when it is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        from abacus.commands.calc import METHODS  # start-up: other commands need none of it

        return list(METHODS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        from abacus.commands.calc import describe_inputs, method_named  # start-up, likewise

        def run(as_json: bool, **arguments: Any) -> None:
            arguments = options.given(arguments)
            _show(abacus.calc(cmd_name, **arguments), as_json, arguments, cmd_name)

        method = method_named(cmd_name)
        command = click.command(cmd_name, help=method.inputs.__doc__)(options.as_json(options.lang(options.units(run))))
        kinds: dict[str, Any] = {"list": lists.Values(), "value": lists.number_or_name, "text": str, "flag": None}
        for position, (name, kind, text) in enumerate(describe_inputs(method)):
            flag = name.replace("_", "-")
            names = [f"--{flag}/--no-{flag}" if kind == "flag" else f"--{flag}"]
            metavar = None if kind in ("flag", "list") else "VALUE"
            command.params.insert(
                position, click.Option(names, type=kinds[kind], default=None, help=text, metavar=metavar)
            )
        return command


calc = _Methods("calc", help="Exact values for one member, or one case of a companion booklet's method.")

COMMANDS = (read, design, calc)
