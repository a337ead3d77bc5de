# Each target makes its own virtual environment. Paths are relative, so the folder's name may hold spaces.

PYTHON ?= python3

.PHONY: demo test lint clean

demo: .venv-demo/installed
	mkdir -p out
	.venv-demo/bin/python -m pipeproof calc examples/gravity-main.yaml -o out/demo.html

test: .venv-test/installed
	.venv-test/bin/python -m pytest --numprocesses auto --maxprocesses 4 $(ARGS)

lint: .venv-lint/installed
	.venv-lint/bin/python -m ruff check .
	.venv-lint/bin/python -m ruff format --check .
	.venv-lint/bin/python -m mypy
	.venv-lint/bin/lint-imports --no-cache

clean:
	rm -rf .venv-demo .venv-test .venv-lint build out/demo.html

.venv-test/installed: EXTRAS = [test]
.venv-lint/installed: EXTRAS = [lint]

# The stamp is written last, so a failed install is tried again. It holds the folder's path, because an editable
# install in a moved or copied folder would go on running the code in the old one.
.venv-%/installed: pyproject.toml FORCE
	@if [ "$$(pwd -P; cat pyproject.toml)" != "$$(cat $@ 2>/dev/null)" ]; then \
	    set -e; \
	    "$(PYTHON)" -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.12")'; \
	    echo "Installing into $(@D)"; \
	    "$(PYTHON)" -m venv --clear $(@D); \
	    $(@D)/bin/python -m pip install --quiet --disable-pip-version-check --editable ".$(EXTRAS)"; \
	    (pwd -P; cat pyproject.toml) > $@; \
	fi

FORCE:
