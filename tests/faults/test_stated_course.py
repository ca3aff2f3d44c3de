"""A flood's course that other inputs show to be too short, to lack its tide or to start too low."""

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


def curve(once_in_ten_years, decimation):
    return [{"value": once_in_ten_years + 0.003 + decimation * (k - 1), "frequency": 10.0**-k} for k in range(-1, 8)]


CUT = {**COMMON, "n_closure": 4, "inflow_model": "wall", "open_crest": 10.6, "width": 3, "inner_level": 9}
CUT |= {"basin_area": 1.2e5, "basin_rise": 1, "q_crit": 10, "bed_width": 5}
IN_HOURS = "-264 7; -96 10.2; 0 12; 120 10.2; 312 7"


def test_a_blank_water_may_be_a_river_whatever_the_course():
    in_days, storm = {"flood_shape": "-11 7; -4 10.2; 0 12; 5 10.2; 13 7"}, {"flood_shape": "lake", "base_level": 7}
    variants = in_days, storm, {**in_days, "storm_hours": 24}, {**in_days, "open_crest": 14}, {"flood_shape": IN_HOURS}
    asked = ("undecided", {"water_system"})
    assert outcomes(CUT, variants, curve(10.5, 0.7), False) == [asked, asked, PASSES, PASSES, FAILS]


def test_a_blank_water_may_be_a_coast_with_a_tide():
    record = {**SILL, **WITHOUT_TIDE["trapezoid"], "water_system": None}
    variants = {}, {"water_system": "lake"}, {"tidal_range": 0}
    assert outcomes(record, variants, SEA, False) == [("undecided", {"water_system"}), PASSES, PASSES]


def test_a_course_in_relative_levels_needs_its_base_level():
    from_its_peak = {"flood_shape": "-264 -5; -96 -1.8; 0 0; 120 -1.8; 312 -5"}
    from_0_to_1 = {"flood_shape": "-264 0; -96 0.64; 0 1; 120 0.64; 312 0"}
    variants = from_0_to_1, {**from_its_peak, "base_level": 7}, {**from_its_peak, "open_crest": 14}
    found = outcomes({**CUT, "basin_area": 2e5, "water_system": "river"}, variants, curve(10.5, 0.7), True)
    assert found == [("undecided", {"base_level"}), FAILS, PASSES]


def test_no_storm_is_over_in_two_hours():
    record = {**CUT, "open_crest": 2, "inner_level": 0, "basin_area": 1e4, "water_system": "lake"}
    variants = {"flood_shape": "-0.83 0; -0.04 3; 0.04 3; 0.83 0"}, {"flood_shape": "-20 0; -1 3; 1 3; 20 0"}
    assert outcomes(record, variants, curve(2, 0.5), True) == [("undecided", {"flood_shape", "storm_hours"}), FAILS]


POLDER = {**CULVERT, "n_closure": 4, "inner_level": -3, "basin_area": 6e6, "basin_rise": 1, "water_system": "lake"}
POLDER |= {"flood_shape": "lake", "base_level": -0.4}


def test_the_shape_of_a_storm_does_not_say_that_the_lake_falls_again():
    """At its winter level the lake lets in 7 m3/s, which fills the polder in eleven days."""
    variants = {}, {"water_system": None}, {"storm_hours": 40}
    asked = ("undecided", {"storm_hours"})
    assert outcomes(POLDER, variants, curve(0.9, 0.3), False) == [asked, asked, PASSES]


def test_a_base_level_in_centimetres_gives_no_pass():
    record = {**POLDER, "inner_level": -0.6, "basin_area": 3e5}
    found = outcomes(record, ({"base_level": -40}, {}), curve(1, 0.3), True)
    assert found == [("undecided", {"base_level"}), FAILS]
