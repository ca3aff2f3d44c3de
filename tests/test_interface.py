"""What scripts and models depend on may grow, but never change."""

import importlib
import re

import pytest

import interface
from support import ROOT, algorithm

PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
CORE_METHODS = {
    "requirements": "requirements",
    "piping_screening": "dikes.piping_rule",
    "dike_piping": "dikes.piping",
    "closure": "structures.closure",
    "height": "structures.height",
    "basin_routing": "structures.basin_routing",
    "bed_protection": "structures.bed_protection",
    "structure_piping": "structures.piping",
    "strength": "structures.strength",
    "design_loads": "structures.design_loads",
    "gate_beam": "structures.gate_beam",
    "connection": "structures.connection",
    "basement_wall": "buildings.wall",
}


def test_nothing_that_was_released_has_changed():
    assert sorted(interface.pinned() - interface.facts()) == []


def test_all_that_is_new_is_pinned():
    assert sorted(interface.facts() - interface.pinned()) == [], "run scripts/interface.py"


@pytest.mark.parametrize(("name", "module"), CORE_METHODS.items())
def test_a_documented_method_is_the_one_that_its_algorithm_runs(name, module):
    assert f"| `{name}` | `{module}` |" in PAGE
    assert importlib.import_module(f"keringtoets.core.{module}").METHOD is algorithm(name).METHOD


def test_the_documented_example_prints_what_it_says(capsys):
    code = re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1]
    exec(code, {})
    assert capsys.readouterr().out.strip() == code.rpartition("# ")[2].strip()
