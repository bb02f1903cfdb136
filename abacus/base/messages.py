"""A refusal's sentence, held as its key and its values until the reader's language is known."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from abacus.base.choices import Language

Translator = Callable[[str], str]


@cache
def sentences(language: Language, topic: str) -> dict[str, Any]:
    """Read by its path: one of the refusals is that a user's module hides the package `templates`."""
    import tomllib  # start-up: `--help` refuses nothing

    path = Path(__file__).resolve().parents[2] / "templates" / "wording" / language / f"{topic}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8"))


class Message:
    """key: dotted, as TOPIC.NAME in templates/wording/LANGUAGE/TOPIC.toml.

    Its fields take Python's own formats, since a number in a refusal is shown as the user must type it. A value that is
    a Message, or an error that has one, is worded in its turn. A list is printed with commas.
    """

    def __init__(self, key: str, /, **values: object) -> None:
        self.key, self.values = key, values

    def __str__(self) -> str:
        return self.worded("en")

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)

    def worded(self, language: Language, translate: Translator = str) -> str:
        """translate: for a `cause` that came as finished English, from a library."""
        topic, *path = self.key.split(".")
        sentence = sentences(language, topic)
        for name in path:
            sentence = sentence[name]

        def filling(name: str, value: object) -> object:
            value = getattr(value, "message", value) if isinstance(value, Exception) else value
            if isinstance(value, Message):
                return value.worded(language, translate)
            if isinstance(value, list):
                return ", ".join(str(filling(name, item)) for item in value)
            return translate(str(value)) if name == "cause" else value

        return str(sentence).format(**{name: filling(name, value) for name, value in self.values.items()})


def located(place: object, cause: Message | Exception) -> Message:
    """A cause after its place, such as a file, or a Message that names a row."""
    return Message("files.refusals.located", place=place, cause=cause)


def already_worded(text: str) -> Message:
    """For a sentence that is in the reader's language, such as one whose numbers a Voice had to put in their units."""
    return Message("refusals.passed_on.worded", text=text)
