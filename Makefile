PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: demo test lint docs benchmark

# The examples have planted faults, so their violations must not fail the demo.
demo: $(READY)
	mkdir -p build/demo
	$(BIN)/seismonorm check examples/*.yaml --exit-zero -o build/demo
	$(BIN)/seismonorm check examples/house-model.yaml --norm sp-14-2024 --exit-zero -o build/demo/report.html
	$(BIN)/seismonorm check examples/brick-school.yaml --norm sp-14-2024 --exit-zero
	@echo "A report on each example is in build/demo. Open build/demo/report.html in a browser."

test: lint
	$(BIN)/pytest -q -n auto --dist worksteal

lint: $(READY)-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check engine tests benchmarks examples
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

docs: $(READY)
	$(BIN)/python -m seismonorm.reference

benchmark: $(READY)
	$(BIN)/pip install -q -e ".[benchmark,durable]"
	$(BIN)/python -m benchmarks

$(READY): pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install -q -e ".[drawings,web]"
	$(BIN)/python -m compileall -q engine
	touch $@

$(READY)-dev: $(READY)
	$(BIN)/pip install -q -e ".[dev]"
	$(BIN)/pip install -q -e ".[durable]" || echo "durable-rules did not build, so its tests will be skipped"
	touch $@
