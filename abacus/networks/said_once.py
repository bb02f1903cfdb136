"""Sentences that several rows of a network share, each said once with its rows."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from abacus.text.wording import Voice, plain

# A number with its unit. The digits of a name, such as SP-01 or W250x32.7, are none.
_FIGURE = re.compile(r"((?<![\w.,-])\d+(?:[.,]\d+)?(?![\w-]|[.,]\d)(?: (?:[cm]?m|[kM]Pa|kN|tf?)\b[\w/]*)?)")
_MOST_IN_A_SENTENCE = 3  # values of one figure
_MOST_GAPS = 2  # a sentence with more is too hard to put together again


class RowNames:
    """Names any set of a schedule's pieces, which are given by their places in it."""

    def __init__(self, stretches: Sequence[tuple[int, str, list[str]]], voice: Voice) -> None:
        """stretches: the row of each, its name, and the names of its pieces."""
        self.voice = voice
        self._stretches = stretches
        self._pieces = [(place, name) for place, (_, _, names) in enumerate(stretches) for name in names]
        self._uses = Counter(row for row, _, _ in stretches)  # sheets of a workbook number their rows alike

    def of(self, places: Sequence[int]) -> str:
        if len(places) == len(self._pieces) > 1:
            return self.voice.say("stretches.shared.all")
        labels = self._labels(places)
        return self.voice.say(f"stretches.shared.{'rows' if len(labels) > 1 else 'row'}", rows=self._runs(labels))

    def about(self, places: Sequence[int], text: str) -> str:
        if len(places) > 1:
            return self.voice.say("stretches.shared.about", rows=self.of(places), text=text)
        stretch, name = self._pieces[places[0]]
        return self.voice.say("stretches.about", row=self._stretches[stretch][0], name=name, text=text)

    def _labels(self, places: Sequence[int]) -> list[int | str]:
        labels: list[int | str] = []
        for stretch, pieces in groupby((self._pieces[place] for place in places), key=lambda piece: piece[0]):
            row, name, every = self._stretches[stretch]
            names, is_alone = [own for _, own in pieces], self._uses[row] == 1
            if len(names) == len(every):
                labels.append(row if is_alone else f"{row} [{name}]")
            else:
                labels += [f"{row} [{own.removeprefix(name).strip() if is_alone else own}]" for own in names]
        return labels

    def _runs(self, labels: Sequence[int | str]) -> list[str]:
        runs = []
        for _, group in groupby(enumerate(labels), lambda at: at[1] - at[0] if isinstance(at[1], int) else at):
            run = [str(label) for _, label in group]
            runs += [self.voice.say("stretches.shared.run", first=run[0], last=run[-1])] if len(run) > 2 else run
        return runs


def _places_of(said: Iterable[Sequence[str]]) -> dict[str, list[int]]:
    places: dict[str, list[int]] = {}
    for place, texts in enumerate(said):
        for text in dict.fromkeys(map(plain, texts)):
            places.setdefault(text, []).append(place)
    return places


def about_rows(said: Iterable[Sequence[str]], names: RowNames) -> list[str]:
    """said: the sentences of each piece."""
    return [names.about(places, text) for text, places in _places_of(said).items()]


def with_figures(said: Iterable[Sequence[str]], names: RowNames) -> list[str]:
    """Sentences that differ only in their figures become one too, which gives the rows of each figure."""
    alike: dict[tuple[str, ...], list[tuple[list[str], str]]] = {}
    for text, places in _places_of(said).items():
        parts = _FIGURE.split(text)
        alike.setdefault(tuple(parts[::2]), []).append((parts, names.of(places)))
    return [text for variants in alike.values() for text in _merged(variants, names.voice)]


def _merged(variants: Sequence[tuple[list[str], str]], voice: Voice) -> list[str]:
    first = variants[0][0]
    differ = [place for place, part in enumerate(first) if any(parts[place] != part for parts, _ in variants)]
    if not 0 < len(differ) <= _MOST_GAPS:
        return [voice.say("stretches.shared.whole", text="".join(parts), rows=rows) for parts, rows in variants]
    each = [
        voice.say("stretches.shared.figures", figures=[parts[place] for place in differ], rows=rows)
        for parts, rows in variants
    ]
    fits = len(differ) == 1 and len(each) <= _MOST_IN_A_SENTENCE
    gap = voice.say("stretches.shared.either", variants=each) if fits else "[…]"
    text = "".join(gap if place in differ else part for place, part in enumerate(first))
    return [text if fits else voice.say("stretches.shared.listed", text=text, variants="; ".join(each))]
