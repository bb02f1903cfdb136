"""The commands and examples of the README and the manual, run as they are written."""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"```(\w+)\n(.*?)```", re.DOTALL)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```" in page.read_text("utf-8")], ids=lambda page: page.name
)
def test_examples_run(cli, page):
    names, outcome = {}, None
    for language, code in BLOCK.findall(page.read_text("utf-8")):
        if language in ("toml", "csv"):
            Path(code.split()[1]).write_text(code, encoding="utf-8")
        elif language == "python":
            exec(code, names)
        elif language == "output":
            assert outcome.out == code
        for words in (shlex.split(line, comments=True) for line in code.splitlines() if language == "sh"):
            # CI runs the make targets and the install themselves.
            if words and words[0] not in ("make", "pip"):
                outcome = cli("", *words[1:])
                assert (words[0], outcome.status) == ("abacus", 0), (words, outcome.err)


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r'(?:\]\(|src=")([^)"#]+)', page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page, target)
