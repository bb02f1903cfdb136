"""The command that prints a card."""

from typing import Any

import click

import abacus
from abacus.cli import options


@click.command()
@click.argument("site")
@click.option("-o", "--output", metavar="FILE", help="output/card.pdf by default; with --json, none by default.")
@options.ground
@options.columns
@options.boring
@options.as_json
@options.code
@options.mono
@options.lang
@options.units
@options.paper
@options.jobs
def card(site: str, output: str | None, as_json: bool, **arguments: Any) -> int:
    """Print a foreman's card for one ground: every trench from 1.25 m to the SITE file's depth (8.5 m at most)."""
    result = abacus.card(site, output or (None if as_json else "output/card.pdf"), **options.given(arguments))
    options.warn(result.warnings)
    if result.path:
        options.say(f"wrote {result.path}")
    if as_json:
        options.print_json(result.to_dict())
    return result.exit_status
