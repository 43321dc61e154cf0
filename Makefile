PYTHON ?= python3
UV := .tools/bin/uv
BIN := .venv/bin
TREE ?= build/tree
QUICK := coordination demo files history policy release replenishment settings validation warehouse

# The tests start many processes, each of which would otherwise compile the source anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test quick drills lint hooks dictionary setup clean

demo: setup
	$(BIN)/rq-engine demo

test: setup
	$(BIN)/python -m tests.kernels
	$(BIN)/pytest -n 2 --dist loadgroup --no-loadscope-reorder

quick: setup
	$(BIN)/pytest -q --quick $(addprefix tests/,$(QUICK))

drills: setup
	$(BIN)/pytest tests/flows -m drill

hooks: setup
	$(BIN)/pre-commit install

# mypy and import-linter read the package as it is installed, with flows/ and sql/ inside it.
lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf $(TREE)/rq_engine && mkdir -p $(TREE)
	cp -Rp rq_engine $(TREE)/ && cp -Rp flows sql $(TREE)/rq_engine/
	cd $(TREE) && $(CURDIR)/$(BIN)/mypy --config-file $(CURDIR)/pyproject.toml -p rq_engine
	cd $(TREE) && $(CURDIR)/$(BIN)/lint-imports --no-logo --config $(CURDIR)/importlinter.toml

dictionary: setup
	$(BIN)/python -m rq_engine.warehouse.schema.dictionary > docs/data-dictionary.md

setup: .venv/.synced

.venv/.synced: pyproject.toml uv.lock | $(UV)
	$(UV) sync --frozen --all-extras --inexact --compile-bytecode --python $(PYTHON)
	touch $@

$(UV):
	$(PYTHON) -m venv .tools
	.tools/bin/pip install --quiet uv

clean:
	rm -rf .venv .tools build dist
