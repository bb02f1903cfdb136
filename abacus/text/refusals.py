"""Refusals in the reader's language.

They are raised in English, and translated where they leave Abacus. wording/en/refusals.toml holds the English as
patterns, and the other languages hold the same keys. A `{field}` is carried over as it is, so names and numbers stay
as the user must type them. A `{cause}` or a `{more}` is a message in its turn, and is translated too; `{terms}`
is a list of things that have names of their own in that file.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial, wraps
from string import Formatter
from typing import Any, NamedTuple, ParamSpec, TypeVar

import templates
from abacus.base.choices import Language
from abacus.base.errors import AbacusError, InputError
from abacus.base.messages import Message

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")

_MESSAGE_FIELDS = ("cause", "more")
_QUOTED = r"""(?<!\w)'[^']*'(?!\w)|(?<!\w)"[^"]*"(?!\w)"""
_JOINTS = re.compile(rf"{_QUOTED}|(: |; )")
_BETWEEN_TERMS = re.compile(r"(, | and | or )")
_MOST_PARTS = 24
_LONGEST = 2000  # characters; a longer message is mostly a user's text, and slow to match


class _Pattern(NamedTuple):
    key: str
    english: re.Pattern[str]
    literals: tuple[str, ...]


def _catalogue(language: Language) -> dict[str, dict[str, str]]:
    return templates.table(f"wording/{language}/refusals.toml")


@cache
def _patterns() -> list[_Pattern]:
    """The most particular first."""
    patterns = []
    for key, sentence in _catalogue("en")["messages"].items():
        pieces = [(literal, name) for literal, name, _, _ in Formatter().parse(sentence)]
        expression = "".join(re.escape(literal) + _field(name) for literal, name in pieces)
        patterns.append(_Pattern(key, re.compile(expression, re.DOTALL), tuple(literal for literal, _ in pieces)))
    return sorted(patterns, key=lambda pattern: -sum(map(len, pattern.literals)))


def _field(name: str | None) -> str:
    if name is None:
        return ""
    if name in _MESSAGE_FIELDS:
        return f"(?P<{name}>.*?)"
    # It stops where another part of the message begins, unless that is inside a user's quoted text.
    return rf"(?P<{name}>(?>{_QUOTED}|(?!: |; ).)*?)"


def translated(message: str, language: Language) -> str:
    """Part by part, where colons and semicolons divide it. A part that is not known stays as it is."""
    if language != "pt" or len(message) > _LONGEST:
        return message
    joints = [joint.span(1) for joint in _JOINTS.finditer(message) if joint[1]]
    if len(joints) >= _MOST_PARTS:
        return message  # no refusal of ours has so many
    # The longest run of parts that is known as a whole.
    for end, rest in [(len(message), len(message)), *reversed(joints)]:
        if (known := _whole(message[:end], language)) is not None:
            return known + message[end:rest] + (translated(message[rest:], language) if message[rest:] else "")
    if not joints:
        return message
    return message[: joints[0][1]] + translated(message[joints[0][1] :], language)


def _whole(message: str, language: Language) -> str | None:
    for pattern in _patterns():
        if all(literal in message for literal in pattern.literals) and (found := pattern.english.fullmatch(message)):
            fields = {name: _filling(name, text, language) for name, text in found.groupdict().items()}
            return _catalogue(language)["messages"][pattern.key].format(**fields)
    return None


def _filling(field: str, text: str, language: Language) -> str:
    if field in _MESSAGE_FIELDS:
        return translated(text, language)
    terms = {english: _catalogue(language)["terms"][key] for key, english in _catalogue("en")["terms"].items()}
    joints = {f" {word} ": f" {terms[word]} " for word in ("and", "or")}
    if field == "keys":
        return text.replace(" and ", joints[" and "])
    if field == "terms":
        return terms.get(text) or "".join((terms | joints).get(part, part) for part in _BETWEEN_TERMS.split(text))
    return text


def worded(refusal: AbacusError | Message | str, language: Language) -> str:
    message = refusal.message if isinstance(refusal, AbacusError) else refusal
    if isinstance(message, str):
        return translated(message, language)
    return message.worded(language, partial(translated, language=language)).replace("\n", " ")


@contextmanager
def refusing_in(language: Language) -> Iterator[None]:
    try:
        yield
    except AbacusError as error:
        message = worded(error, language)
        if message == str(error):
            raise
        raise (InputError if isinstance(error, InputError) else type(error))(message) from None


def refusals_follow_lang(function: Callable[Arguments, Returned]) -> Callable[Arguments, Returned]:
    """For a public function that takes the keyword `lang`."""

    @wraps(function)
    def translating(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Returned:
        language: Any = keywords.get("lang", "en")
        with refusing_in(language):
            return function(*arguments, **keywords)

    return translating
