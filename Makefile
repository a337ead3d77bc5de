# Each target makes its own virtual environment. Paths are relative, so the folder's name may hold spaces.

PYTHON ?= python3

.PHONY: demo test test-quick test-minimum lint clean

demo: .venv-demo/installed
	mkdir -p out
	.venv-demo/bin/python -m pipeproof calc examples/gravity-main.yaml -o out/demo.html

test: .venv-test/installed
	.venv-test/bin/python -m pytest --numprocesses auto --maxprocesses 4 $(ARGS)

test-quick: .venv-test/installed
	.venv-test/bin/python -m pytest --numprocesses auto --maxprocesses 4 -m "not slow" $(ARGS)

test-minimum: .venv-minimum/installed
	@.venv-minimum/bin/python -c "$$CHECK_MINIMUMS" .venv-minimum/pins.txt
	.venv-minimum/bin/python -m pytest --numprocesses auto --maxprocesses 4 $(ARGS)

lint: .venv-lint/installed
	.venv-lint/bin/python -m ruff check .
	.venv-lint/bin/python -m ruff format --check .
	.venv-lint/bin/python -m mypy
	.venv-lint/bin/lint-imports --no-cache

clean:
	rm -rf .venv-demo .venv-test .venv-minimum .venv-lint build out/demo.html

.venv-test/installed: EXTRAS = [test]
.venv-minimum/installed: EXTRAS = [test]
.venv-minimum/installed: PINS = "$(PYTHON)" -c "$$LIST_MINIMUMS"
.venv-lint/installed: EXTRAS = [lint]

# The stamp is written last, so a failed install is tried again. It holds the folder's path, because an editable
# install in a moved or copied folder would go on running the code in the old one.
.venv-%/installed: pyproject.toml FORCE
	@if [ "$$(pwd -P; cat pyproject.toml)" != "$$(cat $@ 2>/dev/null)" ]; then \
	    set -e; \
	    "$(PYTHON)" -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.12")'; \
	    echo "Installing into $(@D)"; \
	    "$(PYTHON)" -m venv --clear $(@D); \
	    $(if $(PINS),$(PINS) > $(@D)/pins.txt;) \
	    $(@D)/bin/python -m pip install --quiet --disable-pip-version-check --editable ".$(EXTRAS)" \
	        $(if $(PINS),--requirement $(@D)/pins.txt); \
	    (pwd -P; cat pyproject.toml) > $@; \
	fi

FORCE:

# Pins what users install to its lower bound in pyproject.toml. The tools that test it stay at their newest.
define LIST_MINIMUMS
import sys, tomllib
if sys.version_info[:2] != (3, 11):
    sys.exit("The lowest versions have wheels for Python 3.11: make test-minimum PYTHON=python3.11")
project = tomllib.load(open("pyproject.toml", "rb"))["project"]
extras = [group for name, group in project["optional-dependencies"].items() if name not in ("test", "lint")]
for requirement in sum(extras, project["dependencies"]):
    if ">=" not in requirement:
        sys.exit(f"pyproject.toml: {requirement} needs a lower bound, written with >=")
    print(requirement.replace(">=", "=="))
endef

define CHECK_MINIMUMS
import sys
from importlib.metadata import version
from packaging.requirements import Requirement
for pin in map(Requirement, open(sys.argv[1]).read().splitlines()):
    print(pin.name, installed := version(pin.name))
    if installed not in pin.specifier:
        sys.exit(f"Expected {pin}: run make clean, and try again")
endef

export LIST_MINIMUMS CHECK_MINIMUMS
