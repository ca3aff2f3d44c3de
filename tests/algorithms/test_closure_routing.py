import math

import numpy as np
import pytest
from scipy.special import ndtri

from keringtoets.core.explanation import Trace
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.structures import closure, height
from keringtoets.core.tables.table import Table
from support import CULVERT, assess, assess_one, layer, selection, without

G = 9.81
SPREADS = "basin_area basin_rise storm_hours m_storage q_crit bed_width width flow_area sill_level inner_level"
CERTAIN = {f"sd_{name}": 0 for name in f"{SPREADS} m_overflow m_drowned m_culvert".split()}
# Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 10.5
GUIDE = {**CULVERT, **CERTAIN, "basin_rise": 1.25}


@pytest.mark.parametrize(
    ("flood", "level", "driver"),
    [
        ({"flood_shape": "block", "storm_hours": 40}, 1.398, "storage"),
        ({"flood_shape": "block", "storm_hours": 21}, 2.898, "storage"),
        ({"flood_shape": "trapezoid", "storm_hours": 40, "peak_hours": 2, "base_level": 0}, 2.818, "storage"),
        ({"flood_shape": "block", "storm_hours": 21, "q_crit": 2}, 6**2 / (2 * G), "bed_protection"),
        ({"flood_shape": "block", "storm_hours": 21, "q_crit": 2, "p_erosion": 0}, 2.898, "storage"),
    ],
)
def test_routing_takes_the_place_of_the_block(flood, level, driver):
    row = assess_one("closure", {**GUIDE, **flood})
    assert row["closure_level"] == pytest.approx(level, abs=2e-3)
    assert row["closure_pf"] == pytest.approx(1e-11 * 10 ** ((3 - level) / 0.5), rel=0.01)
    assert row["closure_driver"] == driver


def test_the_open_whaa_lock_fails_at_the_level_that_its_basin_may_reach():
    """Section 11.4.5.4: the basin follows the outside level, so the bed protection never decides."""
    lock = {**GUIDE, "inflow_model": "sill", "width": 9.5, "sill_level": -3, "inner_level": 0.2, "basin_area": 25_000}
    lock |= {"basin_rise": 1.3, "q_crit": 8.84, "bed_width": 9.5, "flood_shape": "-264 -0.4; 0 1.2; 312 -0.4"}
    row = assess_one("closure", lock)
    assert (row["closure_level"], row["closure_driver"]) == (pytest.approx(1.5, abs=1e-3), "storage")


def test_routing_against_its_closed_form_in_plain_monte_carlo():
    """Under a block the root of the head over a culvert falls linearly."""
    draws, random = 400_000, np.random.default_rng(5)

    def lognormal(mean, sd):
        variance = np.log1p((sd / mean) ** 2)
        return random.lognormal(np.log(mean) - variance / 2, np.sqrt(variance), draws)

    conductance = random.normal(1, 0.2, draws) * lognormal(1, 0.01) * math.sqrt(2 * G)
    fall = conductance * lognormal(30, 7.5) * 3600 / (2 * lognormal(4e5, 4e4) * lognormal(1, 0.2))
    rise = lognormal(1.25, 0.1)
    level = random.normal(0, 0.1, draws) + np.where(fall**2 < rise, ((rise + fall**2) / (2 * fall)) ** 2, rise)
    pf = np.mean(-np.expm1(-1e-4 * 1e-3 * 10 ** ((3 - level) / 0.5)))
    routed = {"basin_rise": 1.25, "flood_shape": "block", "storm_hours": 30, "q_crit": 99, "p_closing": 1e-4}
    assert assess_one("closure", {**CULVERT, **routed})["closure_beta"] == pytest.approx(-ndtri(pf), abs=0.02)


def test_structures_on_one_basin_stand_open_together_unless_a_rule_approves_them():
    half = {**GUIDE, "flow_area": 0.5, "storm_hours": 21, "basin": "polder"}
    pump = {"norm": 1000, "basin": "polder", "type": "gemaal", "gates": 2, "pump_linked": "yes"}
    records = [half, {**half, "p_closing": 1e-6}, pump, {**half, "p_open": 0}]
    one, other, *_ = assess("closure", records)
    assert [one["closure_level"], other["closure_level"]] == pytest.approx([2.898] * 2, abs=2e-3)
    assert other["closure_pf"] == pytest.approx(100 * one["closure_pf"], rel=1e-4)
    assert assess("closure", selection(layer(records), [1]))[0]["closure_pf"] == other["closure_pf"]
    assert assess("closure", [half, without(half, "flow_area")])[0]["closure_verdict"] == "invalid"


def explained(method, record):
    objects = read_objects(Table.of([record]), method.inputs)
    objects.traces = [Trace()]
    return method.run(objects), objects.traces[0].steps


def test_closure_explains_its_fault_tree():
    out, steps = explained(closure.METHOD, {**CULVERT, "openings": 2, "common_cause": 0, "storm_hours": 6})
    by_formula = {step.formula: step for step in steps}
    assert [step.depth for step in steps] == [0, 0, 1, 2, 2, 2, 1, 2, 3, 3, 3, 2, 3, 3, 3, 0]
    assert (steps[1].value, steps[2].value) == (out["closure_pf"][0], 2e-8)
    assert by_formula["V / t"].value == pytest.approx(160_000 / 21_600)
    assert by_formula["q_crit × bed_width"][2:4] == ("3 × 3", 9)
    assert steps[-1][2:4] == ("0.001 × 0.04 / 4", pytest.approx(1e-5))


def test_a_simple_rule_explains_itself():
    _, steps = explained(closure.METHOD, {"norm": 1000, "type": "gemaal", "gates": 2, "pump_linked": "yes"})
    assert [step.value[:13] for step in steps] == ["Simple rule A"]


def test_height_explains_its_fault_tree_and_its_crest():
    gate = {**CULVERT, "crest_level": 3, "width": 5, "q_gates": 1, "pump_capacity": 1, "hs": 0, "storm_hours": 6}
    out, steps = explained(height.METHOD, gate)
    discharges = [step.value for step in steps if step.unit == "m³/s"]
    assert discharges == pytest.approx([160_000 / 21_600 + 1, 9, 5])
    assert (steps[0].value, steps[-1].value) == (out["height_pf"][0], out["height_crest_required"][0])
