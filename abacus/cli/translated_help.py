"""`--help` in another language. The English stands beside each option, so that it needs no file read."""

import inspect
import re
from collections.abc import Mapping, Sequence

import click

from abacus.base.choices import Language
from abacus.base.messages import sentences

_WIDEST = 110
_DETAILS = re.compile(r"(.*?)\s*(?:\[([^][]*)\])?", re.DOTALL)


def translations(language: Language) -> dict[str, str]:
    """By the English sentence that has the same key."""
    english, other = (sentences(each, "help") for each in ("en", language))
    return {text: other[table][key] for table, texts in english.items() for key, text in texts.items()}


def paragraphs_of(command: click.Command) -> list[str]:
    return [" ".join(each.split()) for each in inspect.cleandoc(command.help or "").split("\n\n")]


def option_words(text: str) -> tuple[str, str]:
    """An option's sentence, and the details in brackets after it."""
    found = _DETAILS.fullmatch(text)
    assert found
    return found[1], found[2] or ""


def translated_help(root: click.Command, arguments: Sequence[str], language: Language) -> str:
    """Of the command that the arguments name."""
    context = click.Context(root, info_name="abacus", **root.context_settings)
    for word in arguments:
        if isinstance(group := context.command, click.Group) and not word.startswith("-"):
            name, command, _ = group.resolve_command(context, [word])
            assert command
            context = click.Context(command, context, name)
    command, words = context.command, translations(language)
    page = click.HelpFormatter(max_width=_WIDEST)
    page.write_usage(context.command_path, " ".join(command.collect_usage_pieces(context)), f"{words['Usage']}: ")
    with page.indentation():
        for paragraph in paragraphs_of(command):
            page.write_paragraph()
            page.write_text(words.get(paragraph, paragraph))
    options = (each for each in command.get_params(context) if isinstance(each, click.Option))
    records = filter(None, (each.get_help_record(context) for each in options))
    with page.section(words["Options"]):
        page.write_dl([(flags, _option(text, words)) for flags, text in records])
    if isinstance(command, click.Group):
        found = ((name, command.get_command(context, name)) for name in command.list_commands(context))
        firsts = [(name, paragraphs_of(each)[0]) for name, each in found if each]
        with page.section(words["Commands"]):
            page.write_dl([(name, words.get(text, text)) for name, text in firsts])
    return page.getvalue().rstrip()


def _option(text: str, words: Mapping[str, str]) -> str:
    sentence, details = option_words(text)
    details = re.sub(r"\b(required|default|to)\b", lambda word: words[word[0]], details)
    return f"{words.get(sentence, sentence)} {f'[{details}]' if details else ''}".strip()
