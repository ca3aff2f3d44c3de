"""Centimetres or litres that are read as metres or cubic metres would make a structure far too safe."""

import pytest

from faults.cases import outcome
from support import assess

LAKE = {"norm": 1000, "h_ref": 1, "h_ref_period": 10, "decimation": 0.3, "hs": 0, "water_system": "lake"}
LAKE |= {"storm_hours": 6, "basin_area": 2e4, "basin_rise": 0.5, "q_crit": 10, "bed_width": 5, "width": 4}
OPEN = {**LAKE, "n_closure": 4, "p_closing": 0.01}


@pytest.mark.parametrize("trust", [False, True])
@pytest.mark.parametrize(
    ("name", "record", "level"),
    [
        ("closure", {**OPEN, "inflow_model": "culvert", "flow_area": 1}, "inner_level"),
        ("closure", {**OPEN, "inflow_model": "wall"}, "open_crest"),
        ("closure", OPEN, "critical_level"),
        ("height", {**LAKE, "n_height": 2, "q_gates": 5}, "crest_level"),
    ],
)
def test_a_level_in_centimetres_gives_no_pass(name, record, level, trust):
    found = assess(name, [{**record, level: value} for value in (60, 0.6, 4.5)], TRUST_DEFAULTS=trust)
    assert [outcome(row, name) for row in found] == [("undecided", {level}), ("fail", set()), ("pass", set())]


def test_a_high_level_on_the_meuse_is_no_slip():
    (found,) = assess("closure", [{**OPEN, "h_ref": 45, "critical_level": 60, "water_system": "river"}])
    assert outcome(found, "closure") == ("pass", set())


@pytest.mark.parametrize(
    ("name", "slip", "meant", "others"),
    [("q_crit", 100, 0.1, {"basin_area": 1e8}), ("basin_rise", 10, 0.1, {"basin_area": 2e5})],
)
def test_a_capacity_in_a_smaller_unit_gives_no_pass(name, slip, meant, others):
    gate = {**LAKE, "n_height": 2, "q_gates": 50, "crest_level": 1.3, **others}
    found = assess("height", [{**gate, name: slip}, {**gate, name: meant}, {**gate, name: slip, "crest_level": 4}])
    assert [outcome(row, "height") for row in found] == [("undecided", {name}), ("fail", set()), ("pass", set())]


@pytest.mark.parametrize(("name", "slip", "meant", "area"), [("q_crit", 500, 0.5, 1e9), ("basin_rise", 10, 0.1, 2e7)])
def test_the_same_behind_a_lock_that_a_ship_may_hit(name, slip, meant, area):
    lock = {**LAKE, "resistance": 90, "stability": 120, "material": "steel", "member_level": -1, "sill_level": -2}
    lock |= {"inner_level": 0, "water_weight": 10, "lockages": 5000, "p_second_gate": 1e-5, "collision_energy": 500}
    lock |= {"ship_mass": 2000, "ship_speed": 1, "inflow_model": "sill", "width": 10, "bed_width": 12, "q_crit": 40}
    lock |= {"basin_area": area, "storm_hours": 24, "h_ref": 2, "decimation": 0.5}
    found = assess("strength", [{**lock, name: value} for value in (slip, meant)])
    assert [outcome(row, "strength") for row in found] == [("undecided", {name}), ("fail", set())]
