"""The commands that make and check sheets."""

from typing import Any

import click

import abacus
from abacus.cli import lists, options


@click.command()
@click.argument("booklet", default="trench")
@click.option("-o", "--output", default="output", metavar="DIR", show_default=True, help="Folder to write in.")
@options.lang
@options.units
@options.paper
@options.layout
@options.code
@options.pack
@options.mono
@click.option("--two-sided/--one-sided", default=None, help="Mirror the margins of even pages.")
@click.option("--fold/--no-fold", default=None, help="Two pages to a side, to fold: A4 on A3, Letter on 11 × 17 in.")
@click.option("--signature", type=int, metavar="SHEETS", help="With --fold, how many sheets are folded together.")
@click.option("--html", is_flag=True, help="Also write one HTML file, which reads the charts on a phone.")
@options.jobs
def build(**arguments: Any) -> None:
    """Write a booklet as a PDF.

    BOOKLET is trench (the default), designs, thermal, cantilever, pipes, anchors, all, a booklet file, or a PDF built
    earlier. The filters make a field pack, which brings along the sheets that it refers to. `cards` prints the
    cards of typical grounds instead.
    """
    for path in abacus.build(**arguments):
        options.say(f"wrote {path}")


@click.command()
@click.argument("family")
@click.option("--depth", type=float, help="m.")
@click.option("--shape", help="rectified or triangular.")
@click.option("--water", help="surface, mid, bottom or deep.")
@click.option("--cohesion", type=float, help="kPa.")
@click.option("--case", "others", multiple=True, metavar="KEY=VALUE", help="Any other value of the sheet's case.")
@click.option("--booklet", help="The booklet file whose grid the sheet belongs to.")
@click.option("-o", "--output", metavar="FILE", help="A .pdf, .png or .svg; output/CODE.pdf by default.")
@options.lang
@options.units
@options.paper
@options.layout
@options.code
@options.mono
@options.as_json
def chart(family: str, others: tuple[str, ...], output: str | None, as_json: bool, **arguments: Any) -> None:
    """Write one sheet as PDF, PNG or SVG.

    FAMILY is a family such as ES1, with its case in the options, or a sheet's whole code. With --json, no file
    is written unless -o names one.
    """
    case: dict[str, Any] = {
        key: lists.number_or_name(value) for key, _, value in (other.partition("=") for other in others)
    }
    sheet = abacus.chart(family, **(case | options.given(arguments)))
    if not as_json:
        options.say(f"wrote {sheet.save(output or f'output/{sheet.code}.pdf')}")
        return
    if output:
        sheet.save(output)
    options.print_json(sheet.to_dict())


@click.command()
@click.argument("booklet", default="trench")
@click.option("-o", "--output", metavar="FILE", help="A .csv or .xlsx; output/BOOKLET.csv by default.")
@click.option("--points", type=int, help="Points per curve; 33 by default.")
@options.layout
@options.code
@options.pack
@options.jobs
def sweep(**arguments: Any) -> None:
    """Write the numbers behind a booklet's curves as a tidy table, in SI."""
    options.say(f"wrote {abacus.sweep(**options.given(arguments))}")


@click.command()
@click.argument("pdf")
@options.as_json
@options.jobs
def verify(pdf: str, as_json: bool, jobs: int | None) -> int:
    """Measure what a finished booklet draws against fresh solver results."""
    report = abacus.verify(pdf, jobs=jobs)
    if as_json:
        options.print_json(report.to_dict())
    else:
        click.echo(report)
    return 0 if report.passed else 1


COMMANDS = (build, chart, sweep, verify)
