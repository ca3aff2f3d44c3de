"""Piping under a dike: its formulas, what a cross-section gives, and what a verdict may rest on."""

import math

import numpy as np
import pytest
from scipy.special import ndtr, ndtri

from accuracy import slow_piping
from keringtoets.core.dikes.piping import FRAGILITY, METHOD, inputs
from keringtoets.core.dikes.slopes.soils import attach_soils
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.places.records import placed_records

NORM = {"norm": 1000, "n_dike_piping": 24}  # a requirement of 1e-5
FLOODS = {"h_ref": 3, "h_ref_period": 1000, "decimation": 0.5}
SAND = {"aquifer_thickness": 20, "permeability": 2e-4, "d70": 2.5e-4}
COVER = {"cover_thickness": 2, "cover_weight": 16, "damping": 0.8}
EXIT = {**NORM, **FLOODS, **SAND, **COVER, "seepage_length": 80, "exit_level": 0}
CERTAIN = {f"sd_{item.name}": 0 for item in inputs.VARIABLES}
DITCH = "-20 0; 0 0; 15 5; 20 5; 35 0; 45 0; 47 -1.5; 49 -1.5; 51 0; 80 0"
SECTION = {**NORM, **FLOODS, **SAND, "surface": DITCH, "slide_side": "inner", "cover_weight": 16, "aquifer_top": -3}
CLAY = {"gamma_dry": 15, "gamma_wet": 15, "cohesion": 8, "phi": 22}
SAND_LAYER = {"gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 33}


def assess(*records, loads=None, trusting=True):
    found = METHOD(list(records), loads, TRUST_DEFAULTS=trusting)
    return [{name.removeprefix("stph_"): value for name, value in row.items()} for row in found]


def one(record, *blank, trusting=True, **fields):
    return assess(
        {name: value for name, value in {**record, **fields}.items() if name not in blank}, trusting=trusting
    )[0]


def derived(record, soils=None):
    """The results of a cross-section, with the inputs that it was given on the way."""
    objects = read_objects(placed_records([record], None, "").table, METHOD.inputs, {"TRUST_DEFAULTS": True})
    if soils:
        attach_soils(objects, placed_records(soils, None, "").table)
    results = {name: column[0] for name, column in METHOD.run_block(objects).items()}
    return {**results, **{item.name: objects[item][0] for item in inputs.VARIABLES}}


def asked(row):
    return row["verdict"], set(filter(None, row["ask"].split(",")))


@pytest.mark.parametrize(
    ("fields", "level", "driver"),
    [
        ({"cover_thickness": 5, "cover_weight": 19, "seepage_length": 20}, 5 * (19 - 9.81) / 9.81 / 0.8, "uplift"),
        ({"cover_thickness": 6, "cover_weight": 11, "seepage_length": 20}, 0.5 * 6 / 0.8, "heave"),
        ({}, 0.3 * 2 + slow_piping.critical_head(80, 20, 2e-4, 2.5e-4), "backward_erosion"),
    ],
)
def test_a_certain_dike_fails_in_the_floods_above_its_highest_step(fields, level, driver):
    row = one({**EXIT, **CERTAIN}, **fields)
    assert (row["critical"], row["driver"]) == (pytest.approx(level), driver)
    assert row["pf"] == pytest.approx(1e-3 * 10 ** ((3 - level) / 0.5), rel=0.01)


@pytest.mark.parametrize("fields", [{"seepage_length": 30, "cover_thickness": 5, "cover_weight": 15}, {}])
def test_the_default_spreads_against_brute_force(fields):
    dike = slow_piping.Dike({**EXIT, **fields}, (np.log([1e-3, 1e-4]), np.array([3, 3.5])))
    assert one(dike.fields)["beta"] == pytest.approx(slow_piping.reliability(dike)[0], abs=0.01)


def test_the_stored_fragility_curve_of_probabilistic_piping():
    """A flood that comes every year, and is never higher, gives the chance at its level."""
    case = {"aquifer_thickness": 9, "cover_thickness": 4, "cover_weight": 17, "d70": 1.61e-4, "exit_level": -1.5}
    case |= {"permeability": 1.2e-4, "cv_permeability": 0.25, "seepage_length": 115.8, "cv_seepage_length": 0.0333}
    case |= {"damping": 0.8, "cv_damping": 0.1, "m_distribution": "normal", "sd_m_sellmeijer": 0.08}
    case |= {"water_weight": 10, "grain_weight": 26.19, "white_coefficient": 0.27}
    rows = assess(*({**NORM, **case, "h_ref": h, "h_ref_period": 1, "decimation": 0.001} for h in (4.8, 6.4, 8, 9.6)))
    assert [row["beta"] for row in rows] == pytest.approx([4.646, 2.814, 1.263, -0.073], abs=0.02)
    curves = rows[0][FRAGILITY.removeprefix("stph_")].curves()
    assert np.interp([8, 9.6], curves.levels, curves.piping) == pytest.approx(ndtr([-1.263, 0.073]), abs=0.02)
    assert np.all(curves.steps >= curves.piping)


def test_the_heave_factor_of_riskeers_demonstration_project():
    """These are its design values."""
    row = one({**EXIT, **CERTAIN}, outer_level=5.78, exit_level=2.836, damping=0.875, cover_thickness=5.86)
    assert row["heave"] == pytest.approx(0.683, abs=0.001)


@pytest.mark.parametrize(
    "fields",
    [{}, {"cover_thickness": 7, "cover_weight": 19}, {"cover_thickness": 9, "cover_weight": 11, "damping": 0.3}],
)
def test_the_factors_take_5_and_95_percent_values_and_their_calibration(fields):
    record = {**EXIT, **fields, "outer_level": 4}
    low, high = (slow_piping.drawn(record, np.full((1, 11), u)) for u in ndtri([0.05, 0.95]))
    head, cover = 4 - low["exit_level"], low["cover_thickness"]
    critical = slow_piping.critical_head(
        low["seepage_length"], high["aquifer_thickness"], high["permeability"], low["d70"]
    )
    uplift = cover * (low["cover_weight"] - 9.81) / 9.81 / (high["damping"] * head)
    heave, erosion = 0.3 * cover / (high["damping"] * head), critical / (head - 0.3 * cover)
    norm = 3.0902
    beta = max(
        (np.log(uplift / 0.48) + 0.27 * norm) / 0.46,
        (np.log(heave / 0.37) + 0.30 * norm) / 0.48,
        (np.log(erosion / 1.04) + 0.43 * norm) / 0.37,
    )
    for length, expected in (
        (80, beta),
        (1, max((np.log(uplift / 0.48) + 0.27 * norm) / 0.46, (np.log(heave / 0.37) + 0.30 * norm) / 0.48)),
    ):
        row = one(record, *FLOODS, seepage_length=length)
        assert (row["semi"], row["beta"]) == pytest.approx((expected[0],) * 2, abs=1e-3)
    row = one(record, *FLOODS)
    assert [row["uplift"], row["heave"], row["erosion"]] == pytest.approx(np.r_[uplift, heave, erosion])


def test_factors_alone_approve_no_dike_that_rarer_floods_would_break():
    """The water stays under the exit at the norm, but a short path fails half a metre higher."""
    record = {**EXIT, "cover_thickness": 0, "seepage_length": 8, "outer_level": -0.3}
    assert asked(one(record, *FLOODS, trusting=False)) == ("undecided", {"LOADS", "decimation"})
    assert one(record, "h_ref", "h_ref_period", trusting=False, decimation=0.8)["verdict"] == "fail"
    assert asked(one(record, *FLOODS, trusting=False, seepage_length=200)) == ("pass", set())
    by_head = one(EXIT, *FLOODS, "exit_level", head=3)
    assert by_head["beta"] == pytest.approx(one(EXIT, *FLOODS, exit_level=4, outer_level=7)["beta"])


def test_an_own_level_that_differs_from_the_loads_gives_no_silent_verdict():
    safe, weak = {**EXIT, "seepage_length": 100}, {**EXIT, "seepage_length": 50}
    rows = assess(safe, {**safe, "outer_level": 5}, {**safe, "head": 5}, weak, {**weak, "outer_level": 1})
    assert [row["verdict"] for row in rows] == ["pass", "undecided", "undecided", "fail", "undecided"]
    assert rows[1]["pf"] == rows[0]["pf"]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"leakage_length": 63.25}, 0.49),
        ({"cover_permeability": 1e-7, "permeability": 5e-5, "aquifer_thickness": 4}, 0.49),
        (
            {"leakage_length": 63.25, "foreland_length": 20, "leakage_foreland": 10},
            63.25 / (10 * math.tanh(2) + 46 + 63.25),
        ),
        ({"leakage_length": 63.25, "damping": 0.9}, 0.9),
        ({}, 1),
    ],
)
def test_the_damping_of_thesis_b5(fields, expected):
    record = {name: value for name, value in EXIT.items() if name != "damping"}
    assert derived({**record, "seepage_length": 66, **fields})["damping"] == pytest.approx(expected, abs=0.002)


def test_the_damping_falls_behind_the_toe():
    found = derived({**SECTION, "leakage_length": 60, "foreland_length": 100, "leakage_foreland": 50})
    foreland = 50 * math.tanh(2)
    assert found["seepage_length"] == pytest.approx(foreland + 47)
    assert found["damping"] == pytest.approx(60 / (foreland + 35 + 60) * math.exp(-12 / 60))


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({}, (47, 47, -1.5, 1.5)),
        ({"polder_level": -0.6}, (47, 47, -0.6, 1.5)),
        ({"polder_level": 3, "aquifer_top": None}, (35, 35, 0, 0)),  # no water stands above the land
        ({"aquifer_top": None, "cover_thickness": 3}, (47, 47, -1.5, 1.5)),
        ({"cover_thickness": 8}, (47, 47, -1.5, 1.5)),
        ({"aquifer_top": -1}, (47, 47, -1.5, 0)),
        ({"outer_toe": 5, "foreland_length": 10}, (47, 52, -1.5, 1.5)),
        ({"foreland_length": 500, "aquifer_top": "-20 1; -10 -1; 0 -3"}, (47, 62, -1.5, 1.5)),  # bare sand at -15
        ({"surface": "-40 0; -8 0; -6 -2; -4 -2; -2 0; 0 0; 15 5; 20 5; 35 0; 60 0"}, (35, 35, 0, 3)),
        ({"surface": "-40 -6; -12 -6; 0 0; 15 5; 20 5; 35 0; 60 0"}, (35, 41, 0, 3)),  # a river cuts into the sand
        ({"seepage_length": 90}, (47, 90, -1.5, 1.5)),
        ({"surface": "0 0; 15 5; 20 5; 35 0; 300 0; 302 -1.5; 304 0"}, (35, 35, 0, 3)),
        ({"surface": "20 0; 0 0; -15 5; -20 5; -35 0; -45 0; -45 -1.5; -49 -1.5; -49 0; -80 0"}, (-45, 45, -1.5, 1.5)),
    ],
)
def test_a_section_gives_its_worst_exit_point(fields, expected):
    found = derived({**SECTION, **fields})
    x, length, level, cover = expected
    assert (found["stph_exit"], found["stph_seepage"], found["exit_level"]) == pytest.approx((x, length, level))
    typed = one(EXIT, seepage_length=length, exit_level=level, cover_thickness=cover, damping=1)
    assert found["stph_beta"] == pytest.approx(typed["beta"], abs=1e-3)


def test_soil_layers_give_the_cover_and_the_aquifer():
    peat = {"gamma_dry": 11, "gamma_wet": 11, "soil_model": "undrained", "su_ratio": 0.3}
    soils = [{**SAND_LAYER, "top": -4}, CLAY, {**peat, "top": -2}, {**CLAY, "top": -10}, {**SAND_LAYER, "top": -11}]
    record = {**SECTION, "aquifer_top": None, "cover_weight": None, "aquifer_thickness": None}
    found = derived(record, [*soils, {**CLAY, "top": -25}])
    assert (found["cover_thickness"], found["aquifer_thickness"]) == pytest.approx((2.5, 21))
    assert found["cover_weight"] == pytest.approx((0.5 * 15 + 2 * 11) / 2.5)
    assert derived(record, soils)["aquifer_thickness"] == 30  # sand without a bottom tells no thickness


def test_a_section_that_shows_no_wet_side_must_hold_both_ways():
    record = {**SECTION, "surface": "-20 -3; 0 -3; 24 5; 80 5; 95 1; 150 1", "aquifer_top": -4, "slide_side": None}
    assert asked(one(record, trusting=False)) == ("undecided", {"slide_side"})
    assert asked(one(record, trusting=False, slide_side="inner")) == ("pass", set())


@pytest.mark.parametrize(
    ("fields", "blank"),
    [
        ({"polder_level": -1.5, "foreland_length": None}, "foreland_length"),
        ({"foreland_length": 45}, "polder_level"),
        (
            {"foreland_length": 45, "polder_level": -1.5, "guessed_ground": "45 0; 47 1.5; 49 1.5; 51 0"},
            "guessed_ground",
        ),
    ],
)
def test_a_fail_does_not_rest_on_the_safe_side_of_a_section(fields, blank):
    record = {**SECTION, "damping": 1, "foreland_length": 45, "polder_level": -1.5}
    assert one(record, trusting=False)["verdict"] == "fail"
    row = one({**record, "polder_level": None}, trusting=False, **fields)
    assert row["verdict"] == "undecided"
    assert blank in asked(row)[1]


@pytest.mark.parametrize(
    ("blank", "values", "fields"),
    [
        ("permeability", (4e-4, 1.2e-3, 5e-5), {}),
        ("d70", (2.1e-4, 1.5e-4, 5e-4), {}),
        ("aquifer_thickness", (30, 80, 2), {}),
        ("cover_weight", (16, 10.5, 20), {"cover_thickness": 9, "damping": 1, "seepage_length": 10}),
        ("cover_thickness", (0, 0, 12), {}),
        ("damping", (1, 1, 0.3), {"cover_thickness": 6}),
    ],
)
def test_a_blank_decides_nothing(blank, values, fields):
    """With the requirement just inside and just outside what the least and the most favourable value give."""
    record = {**EXIT, "seepage_length": 70, "n_dike_piping": 1, "h_ref": 1.5, "h_ref_period": 1, **fields}
    usual, worst, best = (row["pf"] for row in assess(*({**record, blank: value} for value in values)))
    shares = (1.15 * worst, worst / 1.15, 1.15 * best, best / 1.15)
    blanks = ({**record, blank: None, "norm": 10, "share_dike_piping": 10 * share} for share in shares)
    rows = assess(*blanks, trusting=False)
    assert [asked(row) for row in rows] == [("pass", set()), *[("undecided", {blank})] * 2, ("fail", set())]
    assert (rows[0]["pf"], rows[0]["high"]) == pytest.approx((usual, worst), rel=0.03)


def test_a_wide_margin_passes_without_questions():
    row = one({**NORM, **FLOODS}, trusting=False, seepage_length=600, exit_level=0)
    assert asked(row) == ("pass", set())


def scenarios(*changes):
    return [{**EXIT, "id": "a", **change} for change in changes]


def test_scenarios_add_up_by_weight():
    thin, thick = {"cover_thickness": 1}, {"cover_thickness": 3}
    alone = [row["pf"] for row in assess(*scenarios(thin, thick))]
    weighted = [{**thin, "scenariokans": 0.2}, {**thick, "scenariokans": 0.5}, {"scenariokans": 0.3, "aquifer": "no"}]
    weighted[2] |= dict.fromkeys(SAND)
    rows = assess(*scenarios(*weighted))
    assert [row["pf"] for row in rows] == pytest.approx([0.2 * alone[0] + 0.5 * alone[1]] * 3, rel=0.02)
    assert [row["own"] for row in rows] == pytest.approx([*alone, 0], rel=0.02)


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ({}, ("pass", set())),
        ({"permeability": None}, ("undecided", {"permeability"})),
        ({"d70": "coarse"}, ("undecided", {"scenario_probability"})),
        ({"scenariokans": 0.4}, ("undecided", {"scenario_probability"})),
        ({"scenariokans": 1}, ("invalid", set())),
        ({"outer_level": 6}, ("undecided", {"outer_level", "LOADS"})),
    ],
)
def test_a_scenario_answers_for_the_others(other, expected):
    own = {"seepage_length": 120, "scenariokans": 0.5}
    assert asked(assess(*scenarios(own, {**own, **other}), trusting=False)[0]) == expected


def test_no_aquifer_is_not_relevant_unless_one_is_described():
    assert one({**NORM, **FLOODS}, aquifer="no")["verdict"] == "not_relevant"
    assert asked(one(EXIT, aquifer="no")) == ("undecided", {"aquifer"})


@pytest.mark.parametrize(
    "records",
    [
        [{**EXIT, "seepage_length": 12}],
        [{**EXIT, "seepage_length": 900, "damping": None, "leakage_length": 40}],
        [{**EXIT, **dict.fromkeys(FLOODS), "outer_level": 3}],
        scenarios({"scenariokans": 0.9}, {"scenariokans": 0.1, "seepage_length": 40}),
    ],
)
def test_the_length_that_would_suffice_just_passes(records):
    longer = [{**record, "seepage_length": row["length"]} for record, row in zip(records, assess(*records))]
    for row in assess(*longer):
        assert row["verdict"] == "pass"
        assert 0.85 < row["pf"] / row["required"] < 1


def test_a_cover_that_holds_needs_no_length_and_no_length_may_do():
    assert one(EXIT, cover_thickness=12, damping=0.4)["length"] == 0
    assert math.isnan(one(EXIT, exit_level=-35, permeability=0.04, d70=6e-5, aquifer_thickness=300)["length"])


def test_a_joint_table_counts_the_states_above_the_critical_level():
    states = [(3, 0.1), (5, 1e-3), (6, 2e-5), (7, 3e-6), (9, 1e-9)]
    loads = [{"h": h, "hs": hs, "tm10": 4, "frequency": frequency / 2} for h, frequency in states for hs in (1, 2)]
    record = {
        **EXIT,
        **CERTAIN,
        **dict.fromkeys(FLOODS),
        "cover_thickness": 9,
        "cover_weight": 11,
        "seepage_length": 10,
    }
    (row,) = assess(record, loads=loads)  # heave from 5.6 m
    assert row["pf"] == pytest.approx(2.3e-5, rel=0.01)
