"""The command line. Commands import their work when they run, so that `--help` stays quick."""

import gc
import os
import sys
from collections.abc import Sequence
from itertools import pairwise

import click

from abacus import __version__
from abacus.base.choices import Language
from abacus.base.errors import AbacusError
from abacus.base.messages import Message
from abacus.base.shadowing import check_not_hidden
from abacus.cli import booklets, card, exact, options, signals, starters, streams
from abacus.cli.lists import Doubts

_HELP = ["-h", "--help"]
_INTERRUPTED = 130
_CLOSED_PIPE = 141
_OBJECTS_BETWEEN_COLLECTIONS = 50_000  # we make few cycles, and Python's 700 spends a twentieth of a build on them


@click.group(context_settings={"help_option_names": _HELP, "max_content_width": 110})
@click.version_option(__version__, prog_name="abacus")
def cli() -> None:
    """Design trench shoring: one trench, a whole network, or booklets of charts to read on site.

    To design a trench, run `abacus init site`, edit site.toml, and run `abacus design site.toml`. For the designs
    booklet, whose sheets give the shoring of a trench with no computer, run `abacus build designs`.

    Inputs are in kN, m, kPa and degrees unless --units tf is given. Exit status: 0 done, 1 no solution or a
    failed check, 2 bad input.

    Em português: abacus --help --lang pt
    """


for _command in (*booklets.COMMANDS, *exact.COMMANDS, card.card, starters.init):
    cli.add_command(_command)


def run(arguments: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if arguments is None else arguments
    doubts = Doubts(_language(words))
    try:
        check_not_hidden()
        if any(word in _HELP for word in words):
            arguments = _without_language(words)  # every command's help takes it, even if the command does not
            if doubts.language != "en":
                return _help(arguments, doubts.language)
        status = int(cli.main(arguments, "abacus", standalone_mode=False, obj=doubts) or 0)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return error.exit_code
    except click.ClickException as error:
        said = " ".join(error.format_message().split())
        return _refuse(Message("refusals.passed_on.library", cause=said), 2, doubts)
    except AbacusError as error:
        return _refuse(error.message, error.exit_status, doubts)
    except click.Abort:
        return _refuse(Message("refusals.command.interrupted"), _INTERRUPTED, Doubts(doubts.language))
    except streams.ReaderGoneError:
        return _CLOSED_PIPE
    if doubts.lists:
        options.warn(doubts.take(), doubts.language)
    return status


def _language(arguments: Sequence[str]) -> Language:
    """Found before click parses the line, so that its own refusals can follow it."""
    words = [part for argument in arguments for part in argument.split("=", 1)]
    named = [value.lower() for flag, value in pairwise(words) if flag == "--lang"]
    return "pt" if named[-1:] == ["pt"] else "en"


def _without_language(arguments: Sequence[str]) -> list[str]:
    pairs = pairwise(["", *arguments])
    return [word for before, word in pairs if "--lang" not in (before, word.partition("=")[0])]


def _help(arguments: Sequence[str], language: Language) -> int:
    from abacus.cli.translated_help import translated_help  # start-up: English needs none of it

    click.echo(translated_help(cli, arguments, language))
    return 0


def _refuse(message: Message, status: int, doubts: Doubts) -> int:
    from abacus.text.refusals import worded  # start-up: `--help` does not need it

    line = " ".join(worded(message, doubts.language).split())
    # A list that was misread may be the very cause.
    options.say(" ".join([f"abacus: {line}", *(f"({doubt})" for doubt in doubts.take())]))
    return status


def main() -> None:
    # Our matrices are tiny, and the cores go to workers. Idle threads of the BLAS would only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    streams.guard_streams()
    try:
        signals.stop_on_signals()
        status = run()
        signals.finish_undisturbed()
    except signals.Stopped as stop:
        signals.finish_undisturbed()
        status = _refuse(Message("refusals.command.interrupted"), stop.exit_status, Doubts(_language(sys.argv[1:])))
        signals.end_workers()
    gc.freeze()  # spares the last collection, of everything
    sys.exit(status)
