"""`--help` follows the language."""

import subprocess
import sys

import click
import pytest

from abacus.cli import cli as root
from abacus.cli.translated_help import option_words, paragraphs_of, translations


def commands(command=root, path=()):
    yield path, command
    context = click.Context(command)
    for name in command.list_commands(context) if isinstance(command, click.Group) else ():
        yield from commands(command.get_command(context, name), (*path, name))


def test_the_wording_has_every_sentence_of_the_help_and_no_other():
    said = {"Usage", "Options", "Commands", "required", "default", "to"}
    for _, command in commands():
        options = command.get_params(click.Context(command))
        said |= {*paragraphs_of(command), *(option_words(getattr(each, "help", "") or "")[0] for each in options)}
    assert said - {""} == set(translations("pt"))


@pytest.mark.parametrize("line", [" ".join(path) for path, _ in commands()])
def test_every_command_helps_in_portuguese_in_any_order(cli, line):
    english, outcome = cli(f"{line} --help"), cli(f"{line} --help --lang pt")
    assert (outcome.status, outcome.out.startswith(f"Uso: abacus {line}")) == (0, True)
    assert outcome == cli(f"{line} --lang=pt -h") == cli(f"--lang PT {line} -h")
    assert english == cli(f"{line} --lang en --help")
    flags = [
        {word for word in each.out.split() if word[:2] == "--" and word[2:].isalpha()} for each in (english, outcome)
    ]
    assert flags[0] <= flags[1]
    assert not any(word in outcome.out for word in (" the ", "required", "default"))


def test_english_help_names_the_designs_booklet_and_reads_no_wording():
    script = "import sys\nfrom abacus.cli import run\nrun(['--help'])\nsys.exit('tomllib' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=False)
    assert (done.returncode, b"abacus build designs" in b" ".join(done.stdout.split())) == (0, True)
