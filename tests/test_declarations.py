"""What must hold for every algorithm and every declared input."""

import ast
import subprocess
import sys
from collections import defaultdict

import pytest

from keringtoets.core.inputs.declarations import with_spreads
from keringtoets.core.tables.names import AMBIGUOUS_CUTS, field_key, name_key
from keringtoets.processing.manual import reference
from keringtoets.processing.provider import algorithm_classes
from support import ROOT, algorithm

ALGORITHMS = [cls.ID for cls in algorithm_classes()]


@pytest.mark.parametrize("name", ALGORITHMS)
def test_the_reference_tells_what_is_read_and_written_and_why(name):
    found = algorithm(name)
    text = (ROOT / "docs" / "reference" / f"{name}.md").read_text(encoding="utf-8")
    assert found.shortDescription()
    assert [item.name for item in (*found.reads(), *found.writes()) if f"| `{item.name}` |" not in text] == []
    assert all(source.title[:30] in text for source, _ in found.PUBLICATIONS)


def test_every_spelling_means_one_field_even_in_a_shapefile():
    """Over all assessing algorithms together, since one layer can go through them all."""
    meanings = defaultdict(set)
    for found in (algorithm(name) for name in ALGORITHMS):
        if hasattr(found, "METHOD"):
            for item in (*with_spreads(found.reads()), *found.writes()):
                for spelling in (item.name, *getattr(item, "aliases", ())):
                    meanings[name_key(spelling)].add(item.name)
                    if spelling[:10] not in AMBIGUOUS_CUTS:  # those are not read
                        meanings[field_key(spelling[:10])].add(item.name)
    apart = {"strength_values", "strength_verdict"}  # of a cross-section and of a structure, so never in one layer
    assert {key: names for key, names in meanings.items() if len(names) > 1 and names != apart} == {}


def test_the_reference_pages_are_current():
    written = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "docs" / "reference").glob("*.md")}
    assert written == reference.pages(), "run `make docs`"


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield (node.module or node.names[0].name).split(".")[0]


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("core", {"qgis", "PyQt5", "processing", "ui", "pandas"}),
        ("processing", {"ui", "PyQt5", "pandas"}),
        ("ui", {"PyQt5"}),
    ],
)
def test_imports_go_one_way(folder, forbidden):
    assert [path.name for path in (ROOT / folder).rglob("*.py") if forbidden & set(imports(path))] == []


def test_the_core_loads_without_qgis(tmp_path):
    (tmp_path / "keringtoets").symlink_to(ROOT)
    script = (
        "import sys, pkgutil, importlib; sys.modules['qgis'] = sys.modules['PyQt5'] = None;"
        "import keringtoets.core as c;"
        "print(len([importlib.import_module(m.name) for m in pkgutil.walk_packages(c.__path__, 'keringtoets.core.')]))"
    )
    loaded = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert int(loaded.stdout) == len(list((ROOT / "core").rglob("*.py"))) - 1
