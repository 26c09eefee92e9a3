# make report [PROJECT=path] [LANGS=es]   builds every example, or that project, into output/<name>, unless it is
#             [DOCX=yes]                  up to date
# make open [PROJECT=path] [LANGS=es]     the workbench, on the plant or on that project
# make test                               lint, types, layers and tests
# make test-oldest [TESTS=path]           the tests, with each dependency at its lower bound

PYTHON ?= $(shell for p in python3 python3.14 python3.13 python3.12 python3.11 python; do \
	$$p -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$p && break; done)
BIN := $(if $(filter Windows_NT,$(OS)),Scripts,bin)
RUN := .venv/$(BIN)/python
DEV := .venv-test/$(BIN)
OLDEST := .venv-oldest/$(BIN)

.PHONY: report open test test-oldest clean

# Without Pango the calculations still finish, and the report comes out as HTML.
report: .venv/installed .venv/pango
	$(RUN) -m protstudy report $(if $(PROJECT),"$(PROJECT)",projects/plant/ projects/*/) $(if $(LANGS),--lang "$(LANGS)") $(if $(DOCX),--docx) --if-changed

open: .venv/installed .venv/pango
	$(RUN) -m protstudy open "$(or $(PROJECT),projects/plant)" $(if $(LANGS),--lang "$(LANGS)")

.venv/pango: .venv/installed
	@sh scripts/require.sh pango $(RUN) && touch $@ || true

test: .venv-test/installed
	@sh scripts/require.sh pango $(DEV)/python
	@sh scripts/require.sh poppler
	@sh scripts/require.sh chromium || true
	$(DEV)/ruff check .
	$(DEV)/ruff format --check .
	$(DEV)/mypy
	$(DEV)/lint-imports --no-cache
	$(DEV)/python -m pytest -n 2 --dist loadfile --no-loadscope-reorder

test-oldest: .venv-oldest/installed
	@sh scripts/require.sh pango $(OLDEST)/python
	@sh scripts/require.sh poppler
	$(OLDEST)/protstudy --help
	$(OLDEST)/python -m pytest -n 2 --dist loadfile --no-loadscope-reorder $(TESTS)

# The tests' own tools have no lower bounds. They come second, and leave the dependencies as they are.
.venv-oldest/installed: pyproject.toml
	@test -n "$(PYTHON)" || { echo "Python 3.11 or later is needed. Name yours with PYTHON=path." >&2; exit 2; }
	$(PYTHON) -m venv --clear $(@D)
	$(OLDEST)/python -m pip install --quiet --disable-pip-version-check uv
	$(OLDEST)/uv pip install --quiet --python $(@D) --resolution lowest-direct --editable ".[pandapower,opendss]"
	$(OLDEST)/uv pip install --quiet --python $(@D) build hatchling hypothesis playwright pypdfium2 pytest pytest-xdist
	@touch $@

.venv-test/installed: EXTRAS := [test]
.venv/installed .venv-test/installed: pyproject.toml
	@test -n "$(PYTHON)" || { echo "Python 3.11 or later is needed. Name yours with PYTHON=path." >&2; exit 2; }
	$(PYTHON) -m venv $(@D)
	$(@D)/$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".$(EXTRAS)"
	@touch $@

clean:
	rm -rf .venv .venv-test .venv-oldest .mypy_cache .pytest_cache .ruff_cache
