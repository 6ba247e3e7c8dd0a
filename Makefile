PYTHON ?= python3
BIN := .venv/bin

# An edit to a module that mypyc compiles takes effect once it is compiled again.
NATIVE := $(shell sed -n '/^native = /,/^]/p' pyproject.toml | grep -o '[a-z_/]*\.py')
BUILD_INPUTS := pyproject.toml hatch_build.py $(NATIVE) $(wildcard ontology_data/compiler/*.py)

.PHONY: demo test test-lowest check-wheel clean

demo: $(BIN)/iikae
	echo "Back up the database before you upgrade the server." | $(BIN)/iikae translate --to ja
	echo "設定を変更した場合は、アプリを再起動してください。" | $(BIN)/iikae translate --to en

test: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -q

test-lowest: .venv/dev-installed
	$(BIN)/python benchmarks/check_lowest.py

check-wheel: .venv/dev-installed
	$(BIN)/python benchmarks/check_install.py wheel

$(BIN)/python:
	$(PYTHON) -m venv .venv

# Installing compiles the lexicon, which takes a few minutes the first time.
$(BIN)/iikae: $(BUILD_INPUTS) | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/dev-installed: $(BUILD_INPUTS) | $(BIN)/python
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@ $(BIN)/iikae

clean:
	rm -rf .venv dist ontology_data/lexicon.sqlite ontology_data/parsed
	find . -name '*.so' -delete
