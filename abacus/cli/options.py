"""Options and output that several commands share."""

import json
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar, get_args

import click

from abacus.base.choices import ChartLayout, Code, Language, Paper, Units
from abacus.cli.lists import Doubts, Values

Command = TypeVar("Command", bound=Callable[..., object])


def choice(names: object) -> click.Choice[str]:
    return click.Choice(get_args(names), case_sensitive=False)


lang = click.option("--lang", type=choice(Language), help="Language of what is printed, and of this help.")
units = click.option("--units", type=choice(Units), help="Units of what is typed and printed.")
paper = click.option("--paper", type=choice(Paper), metavar="[A4|A3|Letter]", help="Paper size.")
layout = click.option("--layout", type=choice(ChartLayout), help="Four quadrants, or one shared thrust axis.")
code = click.option("--code", type=choice(Code), help="For the members; nbr by default. 1997 is superseded.")
mono = click.option("--mono/--no-mono", default=None, help="Pure black, as a master for photocopying.")
jobs = click.option("--jobs", type=int, help="Worker processes; every core by default.")
ground = click.option(
    "--ground",
    metavar="FILE",
    multiple=True,
    help="A site file, a table of layers, an SPT log or an AGS file. Repeat it for tests and strata.",
)
columns = click.option(
    "--column",
    "columns",
    metavar="HEADER=MEANING",
    multiple=True,
    help="What a column means, such as 'downstream depth (ft)', or 'ignore'. Repeatable.",
)
boring = click.option("--boring", metavar="NAME", help="Which boring of --ground to use.")
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON, always in SI.")


def pack(command: Command) -> Command:
    for name, what in (
        ("phi", "sheets with a curve for these friction angles"),
        ("cohesion", "these cohesions"),
        ("water", "these water levels: surface, mid, bottom, deep"),
        ("depth", "these depths"),
        ("only", "these families or sheet codes, such as ES1,DP"),
    ):
        option = click.option(f"--{name}", type=Values(), multiple=True, callback=_joined, help=f"Keep {what}.")
        command = option(command)
    return command


def _joined(
    _context: click.Context, _option: click.Parameter, lists: Iterable[list[float | str]]
) -> list[float | str] | None:
    return [value for values in lists for value in values] or None


def given(options: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in options.items() if value is not None}


def say(message: str) -> None:
    click.echo(message, err=True)


def doubts() -> Doubts:
    return click.get_current_context().ensure_object(Doubts)


def warn(warnings: Iterable[str], language: Language | None = None) -> None:
    from abacus.text.wording import Voice  # start-up: `--help` does not need it

    for warning in warnings:
        say(Voice(language or doubts().language).say("reading.warning", text=warning))


def print_json(values: object) -> None:
    click.echo(json.dumps(values, indent=2, allow_nan=False))
