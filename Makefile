# Needs Python 3.11 or later, and nothing else: each target installs what it uses into .venv.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: booklet test lint lint-script benchmark validation pictures

booklet: .venv/installed
	$(BIN)/abacus build --html
	$(BIN)/abacus build designs --html

test: .venv/installed-test
	$(BIN)/pytest -q -rs -n auto --dist loadgroup

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# The one target that needs Node.js.
lint-script:
	npm install --silent --no-package-lock --no-audit --no-fund
	npm run --silent lint

benchmark: .venv/installed-benchmark
	$(BIN)/pip install --quiet --no-deps geotech-staff-engineer==5.33.0
	$(BIN)/python -m benchmarks $(PARTS)

validation: .venv/installed-test
	$(BIN)/pytest -q tests/validation --validation-table docs/validation.md

pictures: .venv/installed-test
	$(BIN)/python docs/pictures.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable ".[$*]"
	touch $@
