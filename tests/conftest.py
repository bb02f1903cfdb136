import json
from typing import NamedTuple

import pytest

from abacus.cli import run


def pytest_addoption(parser):
    parser.addoption("--validation-table", help="Rewrite the table in this Markdown file.")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    def refused(self, *words):
        """Bad input: status 2, and one line that holds all the words."""
        assert (self.status, self.out, self.err.count("\n")) == (2, "", 1), self
        assert all(word in self.err for word in words), self.err


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def command(line, *more):
        status = run([*line.split(), *map(str, more)])
        return Outcome(status, *capsys.readouterr())

    return command


@pytest.fixture
def site():
    """The trench of Example 2, as the values of a site file."""
    return {
        "trench": {"depth": 4.5, "width": 2.3, "struts": [1.0, 2.5], "surcharge": 10, "water_depth": 4.5},
        "layers": [
            {"thickness": 4.5, "unit_weight": 17, "cohesion": 10, "phi": 15},
            {"unit_weight": 17, "cohesion": 5, "phi": 25},
        ],
    }
