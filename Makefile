VENV ?= .venv
PYTHON = /usr/bin/python3
BENCHMARKS = $(sort $(wildcard benchmarks/*.py))
export VENV
export QT_QPA_PLATFORM = offscreen

.PHONY: demo test test-fast mutations test-qgis340 lint benchmark accuracy accuracy-slopes zip docs setup setup-dev

demo: setup
	$(PYTHON) scripts/demo.py build/demo

test: setup-dev
	$(VENV)/bin/pytest -q -n auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder $(ARGS)

# The formulas and readers of core/, without QGIS. A path in ARGS takes the place of tests/core.
test-fast: setup-dev
	$(VENV)/bin/pytest -q -p no:pytest_qgis -o testpaths=tests/core $(ARGS)

mutations: setup-dev
	$(VENV)/bin/python scripts/mutations.py $(ARGS)

test-qgis340:
	sh scripts/debian13.sh make test ARGS="$(ARGS)"

# mypy needs the package under its own name, whatever the checkout is called.
lint: setup-dev
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	@link=$$(mktemp -d) && ln -s "$(CURDIR)" $$link/keringtoets && cd $$link && \
	  "$(abspath $(VENV))/bin/mypy" --config-file keringtoets/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" \
	  --explicit-package-bases keringtoets; status=$$?; rm -r $$link; exit $$status

# Without these, glibc hands each large array back to the system, and the tests take a twentieth longer.
test: export MALLOC_TRIM_THRESHOLD_ = 1000000000
test: export MALLOC_MMAP_THRESHOLD_ = 1000000000

# One thread each, or idle BLAS threads would count as processor time.
test benchmark accuracy accuracy-slopes mutations: export OMP_NUM_THREADS = 1
test benchmark accuracy accuracy-slopes mutations: export OPENBLAS_NUM_THREADS = 1

benchmark:
	@sh scripts/setup.sh peers
	@status=0; for script in $(BENCHMARKS); do \
	  printf '\n== %s\n' $$script; PYTHONPATH=scripts $(VENV)/peers/bin/python $$script || status=1; \
	done; exit $$status

accuracy: setup
	PYTHONPATH=scripts $(PYTHON) tests/accuracy/study.py $(ARGS)

accuracy-slopes: setup
	PYTHONPATH=scripts $(PYTHON) tests/accuracy/slope_study.py $(ARGS)

zip:
	python3 scripts/package.py dist

docs: setup
	$(PYTHON) scripts/reference.py docs/reference

setup:
	@sh scripts/setup.sh

setup-dev:
	@sh scripts/setup.sh dev
