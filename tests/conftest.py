"""Loads the checkout as the package `keringtoets`, and ends a run by saying what it skipped."""

import sys
from collections import Counter, defaultdict
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parent
sys.path += [str(TESTS), str(TESTS.parent / "scripts")]

from headless import import_checkout  # noqa: E402

import_checkout()


# The slowest files go first, so that no process is left with one of them at the end.
SLOWEST = ("desktop", "slopes", "no_wrong_pass", "contradictions", "import_hrd", "real_dikes", "odd_layers", "example")


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: item.path.stem.removeprefix("test_") not in SLOWEST)


def pytest_configure(config):
    """With `-p no:pytest_qgis`, as in `make test-fast`, QGIS is not started and importing it is an error."""
    if config.pluginmanager.has_plugin("pytest_qgis"):
        config.pluginmanager.import_plugin("qgis_fixtures")
    else:
        sys.modules["qgis"] = None


def pytest_collect_directory(path, parent):
    """The root has an `__init__.py`, but is not to be imported again under the name of its folder."""
    return pytest.Dir.from_parent(parent, path=path)


def pytest_terminal_summary(terminalreporter):
    """The skipped tests, counted by reason and by file."""
    by_reason = defaultdict(Counter)
    for report in terminalreporter.stats.get("skipped", []):
        reason = report.longrepr[2].removeprefix("Skipped: ")
        by_reason[reason][report.nodeid.split("::")[0]] += 1
    terminalreporter.section("skipped tests" if by_reason else "no test was skipped", sep="-")
    for reason, files in by_reason.items():
        terminalreporter.line(f"{sum(files.values())} skipped: {reason}")
        for file, count in sorted(files.items()):
            terminalreporter.line(f"{count:6} in {file}")
