"""The mechanics explain themselves: no public function of `solvers` or `sweeps` goes without a docstring."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def undocumented(path):
    return [
        f"{path.relative_to(ROOT).as_posix()}: {node.name}"
        for node in ast.parse(path.read_text("utf-8")).body
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_") and not ast.get_docstring(node)
    ]


@pytest.mark.parametrize("package", ["solvers", "sweeps"])
def test_every_public_function_has_a_docstring(package):
    paths = sorted((ROOT / package).rglob("*.py"))
    assert paths
    missing = [name for path in paths for name in undocumented(path)]
    assert not missing, "\n".join(missing)
