"""Refusals in the reader's language.

Ours are raised by key, and worded where they leave Abacus. A library's comes as finished English, so it is matched
against the patterns under `libraries` in wording/en/refusals.toml.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial, wraps
from string import Formatter
from typing import Any, ParamSpec, TypeVar

from abacus.base.choices import Language
from abacus.base.errors import AbacusError, InputError
from abacus.base.messages import Message, already_worded, sentences

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")

_LONGEST = 1000  # characters; a longer message is mostly a user's text, and slow to match


@cache
def _patterns() -> list[tuple[re.Pattern[str], str]]:
    """Each with its key, those that wrap another message first, and then the most particular."""
    found = []
    for library, table in sentences("en", "refusals")["libraries"].items():
        for name, sentence in table.items():
            pieces = [(literal, field) for literal, field, _, _ in Formatter().parse(sentence)]
            expression = "".join(re.escape(text) + (f"(?P<{field}>.*?)" if field else "") for text, field in pieces)
            rank = ("{cause}" not in sentence, -sum(len(text) for text, _ in pieces))
            found.append((rank, expression, f"refusals.libraries.{library}.{name}"))
    return [(re.compile(expression, re.DOTALL), key) for _, expression, key in sorted(found)]


def translated(english: str, language: Language) -> str:
    """A library's message. One that is not known stays as it is."""
    if language == "pt" and len(english) <= _LONGEST:
        for pattern, key in _patterns():
            if found := pattern.fullmatch(english):
                return worded(Message(key, **found.groupdict()), language)
    return english


def worded(refusal: AbacusError | Message, language: Language) -> str:
    message = refusal.message if isinstance(refusal, AbacusError) else refusal
    # A wrong `lang` is itself refused, in English.
    known: Language = "pt" if language == "pt" else "en"
    return message.worded(known, partial(translated, language=known)).replace("\n", " ")


@contextmanager
def refusing_in(language: Language) -> Iterator[None]:
    try:
        yield
    except AbacusError as error:
        message = worded(error, language)
        if message == str(error):
            raise
        raise (InputError if isinstance(error, InputError) else type(error))(already_worded(message)) from None


def refusals_follow_lang(function: Callable[Arguments, Returned]) -> Callable[Arguments, Returned]:
    """For a public function that takes the keyword `lang`."""

    @wraps(function)
    def translating(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Returned:
        language: Any = keywords.get("lang", "en")
        with refusing_in(language):
            return function(*arguments, **keywords)

    return translating
