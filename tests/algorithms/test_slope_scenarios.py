"""Characteristic strengths, subsoil scenarios and head lines in slope_stability."""

from statistics import NormalDist

import pytest

from support import assess, assess_one, layer, rows, run, without

SECTION = {
    "id": "a",
    "surface": "0 0; 18 6; 28 6; 46 0",
    "phreatic": "15 5; 43 1; 46 0",
    "aquifer": "no",
    "strength_values": "characteristic",
    "norm": 1000,
    "n_slope": 10,
    "segment": "1",
}
REQUIRED = 1e-3 * 0.04 / 10


def clay(section, cohesion):
    return {"section": section, "gamma_dry": 17, "gamma_wet": 17, "cohesion": cohesion, "phi": 22}


SOILS = [clay("a", 9), clay("weak", 2.2)]


def scenarios(*weights):
    return [{**SECTION, "section": name, "scenario_probability": w} for name, w in zip(("a", "weak"), weights)]


def chance(row):
    return NormalDist().cdf(-(row["slope_fos"] / 1.11 - 0.41) / 0.15)


@pytest.mark.parametrize("weight, verdict", [(0.001, "pass"), (0.3, "fail")])
def test_scenarios_add_up_by_their_weights(weight, verdict):
    found = assess("slope_stability", scenarios(1 - weight, weight), SOILS=SOILS)
    strong, weak = map(chance, found)
    assert strong < REQUIRED < weak
    assert [row["slope_own"] for row in found] == pytest.approx([strong, weak], rel=0.02)
    assert [row["slope_pf"] for row in found] == pytest.approx([(1 - weight) * strong + weight * weak] * 2, rel=0.02)
    assert [row["slope_verdict"] for row in found] == [verdict] * 2
    segment = [{"segment": "1", "norm": 1000, "norm_signal": 3000, "n_slope": 10}]
    assembled = run("assemble", LAYERS=[layer(found)], SEGMENTS=segment, EXPECTED="slope", OUTPUT="memory:")
    assert rows(assembled["OUTPUT"])[0]["segment_pf"] == pytest.approx(10 * found[0]["slope_pf"])


@pytest.mark.parametrize("weights, verdict", [((0.7,), "undecided"), ((0.7, 0.7), "invalid"), ((1, None), "invalid")])
def test_weights_that_do_not_add_up_give_no_pass(weights, verdict):
    row = assess("slope_stability", scenarios(*weights), SOILS=SOILS)[0]
    assert row["slope_verdict"] == verdict
    assert "scenario_probability" in f"{row['slope_note']} {row['slope_ask']}"


@pytest.mark.parametrize(
    "section, word",
    [
        (without(SECTION, "norm"), "norm"),
        ({**SECTION, "phreatic": "3 1; 23 2; 46 0", "slide_side": "inner"}, "ordinary day"),
        ({**SECTION, "outer_level": 4, "h_ref": 5, "h_ref_period": 1000, "decimation": 0.3}, "+5.00"),
    ],
)
def test_characteristic_strengths_need_the_level_of_the_norm(section, word):
    row = assess_one("slope_stability", section, SOILS=SOILS)
    assert row["slope_verdict"] == "undecided"
    assert word in row["slope_note"]


def test_reference_lines_can_describe_a_plain_aquifer():
    plain = {**without(SECTION, "aquifer", "norm"), "aquifer_top": -3, "aquifer_head": 1.5, "hydrostatic_base": -1}
    named = {**without(plain, "hydrostatic_base"), "reference_lines": "phreatic: -1 | aquifer: -3"}
    other = {**without(named, "aquifer_top", "aquifer_head"), "reference_lines": "Phreatic: -1 | sand: 0 -3; 50 -3"}
    found = assess("slope_stability", [plain, named, {**other, "head_lines": "sand: 1.5"}], SOILS=SOILS)
    assert [row["slope_fos"] for row in found] == pytest.approx([found[0]["slope_fos"]] * 3, rel=1e-4)


@pytest.mark.parametrize(
    "fields, word",
    [
        ({"reference_lines": "sand: -3"}, "'sand'"),
        ({"head_lines": "sand: 2"}, "'sand'"),
        ({"head_lines": "2"}, "name: x z"),
        ({"head_lines": "a: 1 | a: 2", "reference_lines": "a: -3"}, "twice"),
        ({"reference_lines": "phreatic: -3", "aquifer_top": -3, "aquifer_head": 2}, "'aquifer'"),
        ({"entry_zone": "18 20; 22 24"}, "entry_zone"),
        ({"check_circle": "36 14 16; 44 6 9"}, "same level"),
    ],
)
def test_water_and_planes_that_do_not_fit_are_refused(fields, word):
    row = assess_one("slope_stability", {**SECTION, **fields}, SOILS=SOILS)
    assert row["slope_verdict"] == "invalid"
    assert word in row["slope_note"]
