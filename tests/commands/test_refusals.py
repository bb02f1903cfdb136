"""Refusals are raised by key, and follow the language."""

import ast
import errno
import os
import pickle
import re
from functools import cache
from pathlib import Path
from string import Formatter

import pytest

import abacus
from abacus.base.messages import Message, located, sentences
from abacus.inputs.validation import FieldError, one_of
from abacus.text.refusals import translated, worded

ROOT = Path(__file__).parent.parent.parent
READ = "read --depth 4.5 --struts 1 --thrust 60 --shape rectified --water bottom --cohesion 5 --phi 25"
KEY = re.compile(r"(refusals\.\w+|(files|ground|stretches)\.refusals)\.\w+")
# Which argument is the message.
REFUSALS = {"AbacusError": 0, "InputError": 0, "NoSolutionError": 0, "FieldError": 2, "located": 1, "already_worded": 0}
REFUSALS |= {"ValueError": 0, "UsageError": 0, "BadParameter": 0, "ClickException": 0}


def flattened(entry, key):
    if not isinstance(entry, dict):
        return {key: entry}
    return {found: text for name, inner in entry.items() for found, text in flattened(inner, f"{key}.{name}").items()}


@cache
def catalogue(language, topic="refusals"):
    return flattened(sentences(language, topic), topic)


def fields(language, key):
    sentence = catalogue(language, key.partition(".")[0]).get(key)
    assert sentence, f"{key} is missing from templates/wording/{language}"
    return {name for _, name, _, _ in Formatter().parse(sentence) if name}


@cache
def source_nodes():
    return [
        (f"{path.relative_to(ROOT)}:{node.lineno}", node)
        for path in sorted((ROOT / "abacus").rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call | ast.Constant)
    ]


def calls(name):
    found = [(place, node) for place, node in source_nodes() if isinstance(node, ast.Call)]
    return [(place, call) for place, call in found if ast.unparse(call.func).rpartition(".")[2] == name]


def choices(node):
    return [*choices(node.body), *choices(node.orelse)] if isinstance(node, ast.IfExp) else [node]


def named_keys():
    texts = (node.value for _, node in source_nodes() if isinstance(node, ast.Constant))
    return {text for text in texts if isinstance(text, str) and KEY.fullmatch(text)}


def test_every_key_has_the_same_fields_in_both_languages():
    assert len(named_keys()) > 150
    assert [key for key in named_keys() if fields("en", key) != fields("pt", key)] == []


def test_every_message_is_given_its_fields():
    for place, call in calls("Message"):
        given = {keyword.arg for keyword in call.keywords}
        for key in (node.value for node in choices(call.args[0]) if isinstance(node, ast.Constant)):
            assert fields("en", key) == fields("pt", key), place
            assert None in given or fields("en", key) <= given, place  # None stands for **values


def test_no_refusal_is_unused():
    ours = {key for key in catalogue("en") if not key.startswith("refusals.libraries.")}
    assert ours - named_keys() == set()


def test_no_refusal_is_raised_with_plain_text():
    """One that comes through a variable is left to mypy."""
    plain = [
        place
        for name, position in REFUSALS.items()
        for place, call in calls(name)
        for argument in call.args[position : position + 1]
        if any(isinstance(node, ast.Constant | ast.JoinedStr | ast.BinOp) for node in choices(argument))
    ]
    assert plain == []


def test_a_refusal_crosses_to_a_worker_and_is_english_by_default():
    field = FieldError(("layers", 0, "x"), 1.5, one_of([1.0, "a"]), Message("refusals.places.row", file="f", row=2))
    for error in (field, abacus.InputError(field.message), abacus.NoSolutionError(field.message)):
        copy = pickle.loads(pickle.dumps(error))
        assert str(copy) == "f, row 2: layers[1].x = 1.5: must be one of 1, a"
        assert worded(copy, "pt") == "f, linha 2: layers[1].x = 1.5: deve ser um destes: 1, a"


def test_a_program_may_raise_our_errors_with_its_own_text():
    assert worded(abacus.InputError("must be 1"), "pt") == str(abacus.InputError("must be 1")) == "must be 1"


def test_no_pattern_of_a_library_hides_another():
    for key in (key for key in catalogue("en") if key.startswith("refusals.libraries.")):
        message = Message(key, **{name: f"{number}.5" for number, name in enumerate(fields("en", key))})
        assert translated(str(message), "pt") == message.worded("pt")


def test_the_patterns_of_the_system_are_its_words():
    system = sentences("en", "refusals")["libraries"]["system"]
    assert system == {name: os.strerror(getattr(errno, name)) for name in system}


@pytest.mark.parametrize("text", ["Permission denied", r"C:\a {0}: must be 1; b", "a: " * 600])
def test_a_users_text_stays_as_it_is(text):
    failure = Message("refusals.reading.failed", file=text, cause="Permission denied")
    assert worded(located(text, failure), "pt") == f"{text}: não foi possível ler {text}: sem permissão"


@pytest.mark.parametrize("text", ["never seen", "must be " + "'a' or " * 600])
def test_what_a_library_says_comes_through_if_it_is_unknown_or_long(text):
    assert translated(text, "pt") == text


@pytest.mark.parametrize(
    ("line", "said"),
    [
        (f"{READ} --struts 4.45", "struts = [4.45]: deve ficar acima do fundo da escavação (4.5 m), de 0 a 4.4 m"),
        (f"{READ} --units tf --unit-weight 17", "unit_weight = 17: deve estar entre 1.1 e 2.5 tf/m³"),
        (f"{READ} --depth 4,5", "Valor inválido para '--depth': '4,5' não é um número; use ponto decimal"),
        (f"{READ} --shape oval", "'oval' não é uma das opções: 'rectified', 'triangular'"),
        (f"{READ} --dept 3", "--dept"),
        ("read", "Falta a opção '--depth'"),
        ("design", "Falta o argumento 'FILE'"),
        ("design nada.toml", "não foi possível ler nada.toml: arquivo ou pasta inexistente"),
        ("calc pile --diameter 0.3 --bar 10 --fck 20 --bars 2", "bars = 2: deve ser maior ou igual a 6"),
        ("calc pile --diameter 0.3 --bar 10 --fck 20 --bars 6.5", "deve ser um número inteiro"),
        ("calc pipe --diameter 600 --cover 1 --bedding Z", "deve ser 'D', 'C', 'B', 'A' ou 'A-reinforced'"),
        ("chart TC -o x.jpg", "deve terminar em .pdf, .png ou .svg"),
    ],
)
def test_the_command_line_refuses_in_portuguese(cli, line, said):
    outcome = cli(line, "--lang=pt")
    outcome.refused(said)
    assert outcome.err != cli(line).err


@pytest.mark.parametrize("command", ["build", "sweep", "chart ES1 --booklet"])
def test_a_booklet_files_own_language_serves(cli, command):
    Path("b.toml").write_text('language = "pt"\npapel = "A4"\n')
    cli(command, "b.toml").refused("chave desconhecida (você quis dizer paper?); as chaves aceitas são format")
    Path("b.toml").write_text('language = "pt"\npaper = A4\n')
    cli(command, "b.toml").refused("não é um TOML válido: valor inválido (linha 2, coluna 9)")
    cli("build b.toml --lang en").refused("is not valid TOML")


def test_python_refuses_in_portuguese():
    with pytest.raises(abacus.InputError, match="plate: é obrigatório"):
        abacus.calc("punching", lang="pt")
    with pytest.raises(abacus.InputError, match="deve ser um destes"):
        abacus.build("nada", lang="pt")
