"""Target years and allowances, against Gumbel curves whose shift is known in closed form."""

import math

import pytest

from support import CULVERT, assess, assess_one, csv_rows, without

pytestmark = pytest.mark.trusting

SECTION = {"norm": 1000, "segment_length": 5000, "seepage_length": 100.0, "exit_level": 0.0}
JOINT = "loads/westerschelde_30-4_joint.csv"
GATE = {"norm": 1000, "n_closure": 4, "critical_level": 4.0, "p_closing": 0.01}


def gumbel(year, level, decimation=0.5, **more):
    """`level` is passed once in 1000 years."""
    return [
        {"location": "a", "year": year, "value": level + step * decimation, "frequency": 10.0 ** (-3 - step), **more}
        for step in (-3, -1, 0, 4)
    ]


LOADS = gumbel(2023, 3.0) + gumbel(2050, 3.27) + gumbel(2100, 4.27)


def level_at_norm(record, loads=LOADS, **parameters):
    row = assess_one("piping_screening", {**SECTION, "load_location": "a", **record}, LOADS=loads, **parameters)
    return (100 / row["lh_ratio"] if row["lh_ratio"] else None), row["lh_note"]


@pytest.mark.parametrize(
    ("year", "level", "said"),
    [
        (2023, 3.0, "those of 2023"),
        (2033, 3.1, "interpolated between 2023 and 2050"),
        (2075, 3.77, "interpolated between 2050 and 2100"),
        (2125, 4.77, "extrapolated from 2050 and 2100"),
        (2000, 3.0, "first year"),
    ],
)
def test_levels_are_linear_in_the_year(year, level, said):
    found, note = level_at_norm({}, TARGET_YEAR=year)
    assert found == pytest.approx(level)
    assert said in note


def test_a_features_year_beats_the_parameter_and_the_allowance_comes_on_top():
    found, note = level_at_norm({"zichtjaar": 2100, "level_allowance": 0.2}, TARGET_YEAR=2023)
    assert found == pytest.approx(4.47)
    assert "allowance of 0.20 m" in note


def test_curves_of_different_slope_are_blended_at_equal_frequency():
    loads = gumbel(2000, 3.0, decimation=0.4) + gumbel(2100, 3.0, decimation=0.8)
    assert level_at_norm({"norm": 100_000}, loads, TARGET_YEAR=2025)[0] == pytest.approx(3.0 + 2 * 0.5)


@pytest.mark.parametrize(
    ("record", "loads", "said"),
    [
        ({}, LOADS, "(target_year) is missing"),
        ({"target_year": 2100}, gumbel(2023, 3.0), "hold only 2023"),
        ({"target_year": 2100}, gumbel(None, 3.0), "name no year"),
        ({"target_year": 2100, "h_ref": 3, "h_ref_period": 1000, "decimation": 0.5}, LOADS, "name no year"),
        ({"target_year": 2023}, gumbel(2023, 3.0) + gumbel(None, 4.0), "(year) is missing"),
        ({"target_year": 2030}, LOADS + gumbel(2023, 2.0, 0.1, variable="hs"), "same kinds"),
    ],
)
def test_loads_of_another_year_are_never_used_silently(record, loads, said):
    found, note = level_at_norm(record, loads)
    assert found is None
    assert said in note


def test_an_allowance_equals_a_higher_gumbel_curve():
    raised, higher = assess("closure", [{**CULVERT, "level_allowance": 0.3}, {**CULVERT, "h_ref": 3.3}])
    assert raised["closure_pf"] == pytest.approx(higher["closure_pf"], rel=1e-9)


def test_a_joint_table_moves_with_the_year():
    states = [{key: float(v) for key, v in without(r, "location").items()} for r in csv_rows(JOINT)]
    later = [{**state, "h": state["h"] + 1, "year": 2100} for state in states]
    dated = [{**state, "year": 2000} for state in states] + later
    gate = {**GATE, "critical_level": 5.0}
    between = assess_one("closure", gate, LOADS=dated, TARGET_YEAR=2040)
    frequency = sum(state["frequency"] for state in states if state["h"] + 0.4 > 5.0)
    assert between["closure_pf"] == pytest.approx(-math.expm1(-0.01 * frequency), rel=1e-6)


@pytest.mark.parametrize(
    ("critical_level", "year", "said"),
    [
        # 1e-5 / 0.01 allows a flood once in 1000 years, so it fails once the level of 1/1000 passes the critical one.
        (3.155, 2039, ""),
        (3.78, 2076, ""),
        (5.28, 2151, ""),
        (2.9, 2023, "does not pass in 2023"),
        (7.0, None, "until 2200 at least"),
    ],
)
def test_the_first_year_in_which_it_fails(critical_level, year, said):
    gate = {**GATE, "critical_level": critical_level, "load_location": "a"}
    row = assess_one("closure", gate, LOADS=LOADS, TARGET_YEAR=2050)
    assert row["closure_year"] == year
    assert said in row["closure_note"]


def test_a_failure_between_two_passing_years_is_found():
    loads = gumbel(2000, 3.0) + gumbel(2050, 4.0) + gumbel(2100, 3.0)
    row = assess_one("closure", {**GATE, "critical_level": 3.51, "load_location": "a"}, LOADS=loads, TARGET_YEAR=2100)
    assert (row["closure_verdict"], row["closure_year"]) == ("pass", 2026)


def test_loads_of_one_year_give_no_first_year():
    assert assess_one("closure", CULVERT)["closure_year"] is None
