"""The chance that a structure is left open, and the simple rules that make a calculation needless.

The guide is Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018).
"""

import numpy as np
import pytest

from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.structures.closure import left_open, simple_rules
from keringtoets.core.tables.table import Table

PIPE = {"type": "culvert", "openings": 1, "gates": 1}
PUMP = {"type": "pumping_station", "gates": 1, "outside_zone": 1}
OUTLET = {"type": "outlet", "gates": 1, "outside_zone": 1, "inspection_pit": 1, "automatic_gate": 1}


@pytest.mark.parametrize(
    ("gate", "sediment", "obstacle", "generator", "chance"),
    [
        ("lock_gate", 0, 0, 0, 1e-4),
        ("lock_gate", 1, 0, 0, 2e-4),
        ("lock_gate", 1, 1, 0, 3e-4),
        ("check_valve", 1, 1, 0, 1e-5),
        ("guard_gate", 0, 0, 0, 1e-5),
        ("guard_gate", 0, 1, 0, 1.01e-3),
        ("guard_gate", 1, 1, 0, 1.01e-3),
        ("slide_gate", 1, 1, 0, 1.1e-4),
        ("butterfly_valve", 1, 1, 0, 1e-5),
        ("butterfly_valve", 1, 1, 1, 1.1e-4),
    ],
)
def test_the_standard_gates(gate, sediment, obstacle, generator, chance):
    """Sums of the rows in appendix B of the guide."""
    assert left_open.closing_chance_from_table([gate], sediment, obstacle, generator) == pytest.approx([chance])


@pytest.mark.parametrize(
    ("scores", "chance"), [((7, 5, 5, 3.5), 3.36e-4), ((7, 5, 5, 4.5), 5.17e-5), ((0, 0, 5, 5), 1)]
)
def test_scores(scores, chance):
    """The guide, 11.4.8, which misprints the second sum."""
    assert left_open.closing_chance_from_scores(np.array(scores)) == pytest.approx(chance, rel=1e-3)


def test_a_lock_that_is_open_half_of_each_day():
    """The guide, equation 4.12: twelve hours open and eight to repair take 20 of every 24 hours."""
    assert left_open.open_chance(365, 12, 8) == pytest.approx(5 / 6)


@pytest.mark.parametrize(
    ("purpose", "facts", "rule"),
    [
        ("assessment", {"type": "pumping_station", "pump_linked": 1, "gates": 2}, "rule_a"),
        ("assessment", {"type": "pumping_station", "pump_linked": 1, "gates": 1}, ""),
        ("assessment", {**PIPE, "diameter": 0.5}, "rule_b"),
        ("assessment", {**PIPE, "diameter": 0.51}, ""),
        ("assessment", {**PIPE, "diameter": 0.5, "flow_area": 0.25}, "rule_b"),
        ("assessment", {**PIPE, "diameter": 0.5, "flow_area": 0.26}, ""),
        ("assessment", {**PUMP, "diameter": 1.0}, "rule_c"),
        ("assessment", {**PUMP, "diameter": 1.01}, ""),
        ("design", {**OUTLET, "diameter": 1.0}, "design_outlet"),
        ("design", {**OUTLET, "diameter": 1.01}, ""),
    ],
)
def test_the_limits_of_the_simple_rules(purpose, facts, rule):
    """Toetsspoorrapport Betrouwbaarheid Sluiting (2015), 2.2, and the guide, 4.3.1."""
    objects = read_objects(Table.of([facts]), simple_rules.INPUTS, {"PURPOSE": purpose})
    assert simple_rules.simple_rule(objects).tolist() == [rule]
