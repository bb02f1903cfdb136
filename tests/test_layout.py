"""The rules of docs/developing.md that import-linter cannot state."""

import ast
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def test_an_import_inside_a_function_says_that_it_is_for_start_up():
    unexplained = []
    for path in (path for name in ("abacus", "solvers", "sweeps") for path in (ROOT / name).rglob("*.py")):
        source = path.read_text(encoding="utf-8")
        for function in ast.walk(ast.parse(source)):
            if isinstance(function, ast.FunctionDef):
                imports = any(isinstance(node, ast.Import | ast.ImportFrom) for node in ast.walk(function))
                if imports and "# start-up" not in ast.get_source_segment(source, function):
                    unexplained.append(f"{path.name}: {function.name}")
    assert unexplained == []


@pytest.mark.parametrize("name", ["solvers", "sweeps", "templates"])
def test_a_users_module_that_hides_ours_is_named_in_one_line(tmp_path, name):
    (tmp_path / f"{name}.py").write_text("mine = 1\n")
    command = [sys.executable, "-m", "abacus", "calc", "punching", "--plate", "0.2", "--depth", "0.2", "--fck", "25"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 1
    assert len(done.stderr.splitlines()) == 1
    assert f"{name}.py hides the '{name}' package" in done.stderr

    script = "import abacus\ntry:\n    abacus.read\nexcept abacus.AbacusError as error:\n    print(error)"
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert f"{name}.py hides" in done.stdout


def test_no_two_classes_share_a_name():
    paths = (path for name in ("abacus", "solvers", "sweeps") for path in (ROOT / name).rglob("*.py"))
    modules = (ast.parse(path.read_text(encoding="utf-8")) for path in paths)
    names = Counter(node.name for module in modules for node in module.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []
