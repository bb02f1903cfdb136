# Needs Python 3.11 or later, and nothing else: each target installs what it uses into .venv.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: booklet test lint benchmark validation pictures

booklet: .venv/installed
	$(BIN)/abacus build
	$(BIN)/abacus build designs

test: .venv/installed-test
	$(BIN)/pytest -q -n auto --dist loadgroup

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

benchmark: .venv/installed-benchmark
	$(BIN)/pip install --quiet --no-deps geotech-staff-engineer==5.33.0
	$(BIN)/python -m benchmarks $(PARTS)

validation: .venv/installed-test
	$(BIN)/pytest -q tests/validation --validation-table docs/validation.md

pictures: .venv/installed
	$(BIN)/python docs/pictures.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable ".[$*]"
	touch $@
