"""Both languages say the same things, with the same values."""

import re
from pathlib import Path
from string import Formatter

import pytest

import abacus
import templates
from abacus.text.fonts import missing_characters
from abacus.text.wording import Voice, plain
from tests.pdfs import page_texts

TOPICS = sorted(path.stem for path in (Path(templates.__file__).parent / "wording/en").glob("*.toml"))
# Each language has its own number of these.
SPELLINGS = (".columns", ".words", ".soils.", ".ends", ".abbreviations", ".network", ".walls.", ".materials")
SPELLINGS += (".consistency", ".density", ".signs", ".clues", ".depths.")
# Word-for-word English, and terms for which the trade has its own.
TRANSLATED = (
    *("para o momento", "leituras no máximo", "solo mais leve também", "mais baixa vizinhas", r"N\.A\.\."),
    *("extremidade livre", r"(?<!\{)\bpiping\b", "lado seguro", r"\binsegur[oa]", "segunda mão", r"\} vez [ao]\b"),
    *("estronca (mais baixa|inferior)", "nível mais baixo", "último nível"),
    *("(topo|coroa) do tubo", "margens desiguais"),
)


def sentences(entry, key=""):
    if isinstance(entry, str):
        yield key, entry
    else:
        for name, inner in entry.items() if isinstance(entry, dict) else enumerate(entry):
            yield from sentences(inner, f"{key}.{name}")


@pytest.mark.parametrize("topic", TOPICS)
def test_portuguese_mirrors_english(topic):
    def fields(language):
        found = dict(sentences(templates.table(f"wording/{language}/{topic}.toml")))
        assert not missing_characters("".join(found.values()).replace("\n", ""))
        return {
            key: {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name}
            for key, text in found.items()
            if not (topic in ("ground", "stretches") and key.startswith(SPELLINGS))
        }

    assert fields("pt") == fields("en")


@pytest.mark.parametrize(
    ("voice", "text"),
    [(Voice(), "58.6 kN·m/m at 1 m, 2.5 m; −0.05"), (Voice("pt", "tf"), "5,86 tf·m/m at 1 m; 2,5 m; −0,05")],
)
def test_numbers_follow_the_language_and_units(voice, text):
    assert plain(voice.fill("{M:3s kN·m/m} at {z:m}; {x:.2}", M=58.604, z=[1.0, 2.5], x=-0.05)) == text


@pytest.mark.parametrize(
    ("field", "items", "english", "portuguese"),
    [
        ("{x:and}", [], "", ""),
        ("{x:and}", ["DP"], "DP", "DP"),
        ("{x:or}", ["DP", "DW"], "DP or DW", "DP ou DW"),
        ("{x:and}", ["DP", "DW", "DS"], "DP, DW and DS", "DP, DW e DS"),
        ("{x:and °}", [20, 25, 30], "20°, 25° and 30°", "20°, 25° e 30°"),
        ("{x:and .2 m}", [1, 2.5, 4], "1.00 m, 2.50 m and 4.00 m", "1,00 m; 2,50 m e 4,00 m"),
        ("{x:or}", ["a, b", "c", "d"], "a, b; c or d", "a, b; c ou d"),
        ("{x:and m}", 1.5, "1.5 m", "1,5 m"),
    ],
)
def test_a_list_in_a_sentence_has_its_conjunction(field, items, english, portuguese):
    assert [plain(Voice(language).fill(field, x=items)) for language in ("en", "pt")] == [english, portuguese]


def test_an_abbreviation_that_ends_a_sentence_takes_one_full_stop():
    assert Voice("pt").fill("Faltam {x:and}. Confira {y}.", x=["SP", "N.A."], y="H") == "Faltam SP e N.A. Confira H."


@pytest.mark.parametrize("topic", TOPICS)
def test_portuguese_is_free_of_translated_phrases(topic):
    found = [
        f"{key}: {phrase[0]}"
        for key, text in sentences(templates.table(f"wording/pt/{topic}.toml"))
        if (phrase := re.search("|".join(TRANSLATED), plain(text), re.IGNORECASE))
    ]
    assert found == []


@pytest.mark.parametrize(
    ("lang", "on_sheet", "in_index"),
    [("en", "Codes give c in kPa.", "gives cohesion in kPa"), ("pt", "c está em kPa.", "a coesão está em kPa")],
)
@pytest.mark.parametrize("units", ["si", "tf"])
def test_only_a_tf_edition_says_that_its_codes_are_in_kpa(tmp_path, units, lang, on_sheet, in_index):
    abacus.build("trench", tmp_path, lang=lang, units=units, only=["ES1-4.5-T-B-10", "TD-10"], jobs=1)
    *front, wall, timber = page_texts(tmp_path / "trench.pdf")
    assert [in_index in " ".join(front), on_sheet in wall, on_sheet in timber] == [units == "tf"] * 3
