VENV ?= .venv
PYTHON = /usr/bin/python3
export VENV
export QT_QPA_PLATFORM = offscreen

.PHONY: demo test lint zip docs setup setup-dev

demo: setup
	$(PYTHON) scripts/demo.py build/demo

test: setup-dev
	$(VENV)/bin/pytest -q $(ARGS)

# mypy needs the package under its own name, whatever the checkout is called.
lint: setup-dev
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	@link=$$(mktemp -d) && ln -s "$(CURDIR)" $$link/keringtoets && cd $$link && \
	  "$(abspath $(VENV))/bin/mypy" --config-file keringtoets/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" \
	  --explicit-package-bases keringtoets; status=$$?; rm -r $$link; exit $$status

zip:
	python3 scripts/package.py dist

docs: setup
	$(PYTHON) scripts/reference.py docs/reference

setup:
	@sh scripts/setup.sh

setup-dev:
	@sh scripts/setup.sh dev
