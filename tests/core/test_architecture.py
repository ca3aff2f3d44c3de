"""The layers of docs/architecture.md, read from the source."""

import ast
from collections import Counter
from pathlib import Path

import pytest

CORE = Path(__file__).resolve().parents[2] / "core"
MODULES = {path.relative_to(CORE): ast.parse(path.read_text(encoding="utf-8")) for path in CORE.rglob("*.py")}
MECHANISMS = {"structures", "dikes", "buildings", "assembly", "requirements", "formats", "from_map"}


def imported_folders(folder):
    for path, tree in MODULES.items():
        for node in ast.walk(tree) if path.parts[0] == folder else ():
            if isinstance(node, ast.ImportFrom) and node.level == len(path.parts):
                yield (node.module or node.names[0].name).split(".")[0]


@pytest.mark.parametrize("folder", ["tables", "inputs", "norms", "loads", "places", "reliability", "assessment"])
def test_the_framework_imports_no_mechanism(folder):
    found = set(imported_folders(folder))
    assert found
    assert not found & MECHANISMS


@pytest.mark.parametrize("folder", ["dikes", "buildings"])
def test_dikes_borrow_nothing_from_structures(folder):
    assert "structures" not in set(imported_folders(folder))


def test_one_place_withholds_a_verdict():
    """The assembly only reads the word, in the results that it is given."""
    users = {
        path.as_posix()
        for path, tree in MODULES.items()
        if path.parts[0] in ("structures", "dikes", "buildings")
        for node in ast.walk(tree)
        if getattr(node, "id", getattr(node, "attr", "")) == "UNDECIDED" or getattr(node, "value", "") == "undecided"
    }
    assert users == set()


def test_a_class_name_has_one_meaning():
    names = Counter(node.name for tree in MODULES.values() for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []
