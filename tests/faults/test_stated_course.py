"""A flood's course that other inputs show to be too short, or to lack its tide."""

import pytest

from faults.cases import outcome
from support import assess

COMMON = {"norm": 1000, "n_closure": 1, "p_closing": 1e-3, "hs": 0, "inner_level": 0}
SPREADS = "basin_area basin_rise storm_hours m_storage q_crit bed_width width sill_level inner_level m_overflow"
COMMON |= {f"sd_{name}": 0 for name in f"{SPREADS} m_drowned m_culvert flow_area".split()}
SILL = {**COMMON, "inflow_model": "sill", "width": 4, "sill_level": 1, "basin_area": 2e4, "basin_rise": 5}
SILL |= {"q_crit": 1.6, "bed_width": 4, "water_system": "coast"}
SEA = [{"value": 3.513 + 0.5 * k, "frequency": 1e-3 * 10.0**-k} for k in range(-5, 7)]
CULVERT = {**COMMON, "inflow_model": "culvert", "flow_area": 1, "basin_area": 6e5, "basin_rise": 1.25}
CULVERT |= {"q_crit": 50, "bed_width": 5, "water_system": "river"}
RIVER = [{"value": 2.513 + 0.4 * k, "frequency": 1e-3 * 10.0**-k} for k in range(-5, 7)]
WITHOUT_TIDE = {
    "trapezoid": {"flood_shape": "trapezoid", "storm_hours": 44, "peak_hours": 2, "base_level": 0},
    "table": {"flood_shape": "-22 0; -1 3.5; 1 3.5; 22 0"},
    "lake": {"flood_shape": "lake", "base_level": 0},
}
PASSES, FAILS = ("pass", set()), ("fail", set())


def outcomes(record, variants, loads, trust):
    rows = assess("closure", [{**record, **one} for one in variants], LOADS=loads, TRUST_DEFAULTS=trust)
    return [outcome(row, "closure") for row in rows]


@pytest.mark.parametrize(("course", "trust"), [("trapezoid", False), ("table", True), ("lake", True)])
def test_a_tide_that_the_course_leaves_out_may_erode_the_bed(course, trust):
    tide, asked = {"tidal_range": 3}, ("undecided", {"flood_shape", "tidal_range"})
    variants = tide, {}, {"tidal_range": 0}, {**tide, "q_crit": 9}, {**tide, "flood_shape": "coast", "base_level": 0}
    record = {**SILL, **WITHOUT_TIDE[course]}
    assert outcomes(record, variants, SEA, trust) == [asked, PASSES if trust else asked, PASSES, PASSES, FAILS]


@pytest.mark.parametrize("trust", [False, True])
def test_a_river_flood_in_days_is_not_taken_for_one_in_hours(trust):
    variants = (
        {},
        {"storm_hours": 576},
        {"storm_hours": 576, "water_system": None},
        {"storm_hours": 24},
        {"basin_area": 5e7},
        {"flood_shape": "-264 0; 0 2.8; 312 0"},
    )
    asked = ("undecided", {"flood_shape", "storm_hours"})
    found = outcomes({**CULVERT, "flood_shape": "-11 0; 0 2.8; 13 0"}, variants, RIVER, trust)
    assert found == [asked, asked, asked, PASSES, PASSES, FAILS]
