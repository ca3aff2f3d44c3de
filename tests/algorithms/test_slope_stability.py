import math

import numpy as np
import pytest
from scipy import integrate, stats

from support import Feedback, assess, assess_one, rows, run, saved, without

pytestmark = pytest.mark.trusting

# Reliability of a dike influenced by a building (2016), figure 5.1 and table 5.1.
DIKE = {"id": "base", "surface": "0 0; 18 6; 28 6; 46 0", "phreatic": "0 5; 15 5; 43 1; 46 0"}
CLAY = {"section": "base", "top": None, "gamma_dry": 17, "gamma_wet": 17, "cohesion": 9, "phi": 22}
SAND = {"section": "base", "top": "-2", "gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 30}
SEEPAGE = {
    "aquifer_top": -2,
    "polder_level": -0.5,
    "permeability": 5e-5,
    "aquifer_thickness": 4,
    "cover_permeability": 1e-7,
    "foreland_length": 20,
}
LOADED = {
    **DIKE,
    "norm": 3000,
    "norm_signal": 10_000,
    "n_slope": 2,
    "h_ref": 5,
    "h_ref_period": 3000,
    "decimation": 0.3,
}
DAILY = {"daily_phreatic": "0 2; 6 2; 23 2.5; 46 0"}
SECOND_RIDGE = "0 0; 18 6; 28 6; 46 0; 100 0; 130 6.5; 135 6.5; 200 0"


def slope(record, soils=(CLAY, SAND), **parameters):
    return assess_one("slope_stability", record, SOILS=list(soils), **parameters)


def test_the_base_dike_of_the_thesis():
    found = slope(DIKE)
    assert found["slope_fos"] == pytest.approx(1.62, rel=0.02)
    assert found["slope_radius"] == pytest.approx(16, rel=0.1)
    assert found["slope_fellenius"] == pytest.approx(1.54, rel=0.02)
    assert (found["slope_verdict"], found["slope_pf"]) == ("undecided", None)


def test_uplift_and_base_shear_of_the_thesis():
    found = slope({**DIKE, **SEEPAGE, "water_weight": 10})
    assert found["slope_uplift"] == pytest.approx(0.52, abs=0.005)
    assert "may burst" in found["slope_note"]
    assert found["slope_fos"] < 0.9 * slope(DIKE)["slope_fos"]
    # B.12 and B.19, over a thrust of 10 x 5 x 5 / 2; B.10 doubles that by mistake.
    assert slope({**DIKE, "water_weight": 10})["slope_shear"] == pytest.approx(1069.56 / 125, rel=0.005)
    undrained = slope({**DIKE, "water_weight": 10}, [{**CLAY, "su_ratio": 0.24}, SAND])
    assert undrained["slope_shear"] == pytest.approx(389.44 / 125, rel=0.005)


def test_a_slope_may_face_either_way():
    extras = {"traffic": "25 28 13", "pile_rows": "40 2 -6 10", "walls": "44 0 44 -1", "check_circle": "39 14 18"}
    turned = {"traffic": "18 21 13", "pile_rows": "6 2 -6 10", "walls": "2 0 2 -1", "check_circle": "7 14 18"}
    right = slope({**DIKE, **extras}, [CLAY, {**SAND, "top": "0 -1; 46 -3"}])
    for surface, told in (("46 0; 28 6; 18 6; 0 0", False), ("0 0; 18 6; 28 6; 46 0", True)):
        record = {"id": "base", "surface": surface, "phreatic": "46 5; 31 5; 3 1; 0 0", **turned}
        left = slope(record, [CLAY, {**SAND, "top": "0 -3; 46 -1"}])
        assert [left["slope_fos"], left["slope_check"], 46 - left["slope_x"]] == pytest.approx(
            [right["slope_fos"], right["slope_check"], right["slope_x"]], rel=2e-3
        )
        assert ("turned round" in left["slope_note"]) == told


def test_the_outer_slope_of_a_dry_symmetric_dike_mirrors_the_inner_one():
    dry = without(DIKE, "phreatic")
    inner, outer = slope(dry), slope({**dry, "slide_side": "buiten"})
    assert (outer["slope_fos"], 46 - outer["slope_x"]) == pytest.approx(
        (inner["slope_fos"], inner["slope_x"]), rel=2e-3
    )
    assert outer["slope_driver"] == "outer_slope"


def test_the_yearly_probability_integrates_the_written_fragility_curve(tmp_path):
    outputs = run(
        "slope_stability",
        INPUT=[{**LOADED, **DAILY}],
        SOILS=[{**CLAY, "soil_name": "$clay^ <b>"}, SAND],
        OUTPUT="memory:",
        DESIGN_POINTS="memory:",
        PLOT=tmp_path / "plot.html",
    )
    (found,) = rows(outputs["OUTPUT"])
    levels, betas = np.array([pair.split() for pair in found["slope_fragility"].split(";")], dtype=float).T
    scale = 0.3 / math.log(10)
    highest = stats.gumbel_r(5 - scale * math.log(3000), scale)
    expected = integrate.quad(
        lambda h: stats.norm.sf(np.interp(h, levels, betas)) * highest.pdf(h), 3, 7, points=levels
    )
    assert found["slope_pf"] == pytest.approx(expected[0], rel=0.01)
    assert np.all(np.diff(betas) < 0)
    assert (found["slope_verdict"], found["slope_required"]) == ("pass", pytest.approx(0.04 / 3000 / 2))
    assert sum(row["influence"] for row in rows(outputs["DESIGN_POINTS"])) == pytest.approx(1)
    assert (tmp_path / "plot.html").read_text().count("<img") == 2


def test_a_weak_dike_fails_and_a_berm_cures_it():
    weak = [{**CLAY, "cohesion": 6}, SAND]
    assert slope({**LOADED, **DAILY}, weak)["slope_verdict"] == "fail"
    assert slope({**LOADED, **DAILY, "toe_berm_height": 2}, weak)["slope_verdict"] == "pass"
    assert slope(DIKE, [{**CLAY, "cohesion": 3, "phi": 12}, SAND])["slope_verdict"] == "fail"


def test_without_any_uncertainty_the_factor_of_safety_decides():
    certain = [{**soil, "sd_cohesion": 0, "sd_phi": 0} for soil in (CLAY, SAND)]
    record = {**LOADED, **DAILY, "m_slope": 1, "sd_m_slope": 0}
    assert slope(record, certain)["slope_pf"] < 1e-30
    assert slope({**record, "m_slope": 2}, certain)["slope_pf"] > 0.99


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        (SEEPAGE, "may burst"),
        ({"phreatic": None, "daily_phreatic": None, "aquifer_top": -9, "aquifer_head": 0}, 'Without "Phreatic line"'),
        ({"phreatic": "0 5; 15 5; 30 3"}, "water props up the slope"),
        ({"phreatic": "0 5; 60 5"}, "(phreatic) lies up to 5.0 m above the inner slope"),
        ({"daily_phreatic": "2"}, "(daily_phreatic) lies up to 2.0 m"),
        ({"surface": SECOND_RIDGE}, "two ridges"),
        ({"unsupported": "nails (2)"}, "Not computed: nails (2)"),
        ({"h_ref": 6.2}, "passes the crest"),
    ],
)
def test_what_a_circle_does_not_see_stops_a_pass(changes, reason):
    found = slope({**LOADED, **DAILY, **changes}, [{**CLAY, "cohesion": 30}, SAND])
    assert found["slope_pf"] < found["slope_required"] / 2
    assert found["slope_verdict"] == "undecided"
    assert reason in found["slope_note"]


def test_a_doubt_about_the_shape_goes_once_the_section_explains_it():
    told = slope({**DIKE, "surface": SECOND_RIDGE, "inner_toe": 46})
    assert told["slope_fos"] == pytest.approx(1.62, rel=0.02)
    assert "ridges" not in told["slope_note"]
    assert "props" not in slope({**DIKE, "phreatic": "15 5; 43 1; 60 1", "polder_level": 1})["slope_note"]
    pond_and_summer_dike = "-90 0; -80 3; -70 0; -40 0; -30 -4; -20 0; " + DIKE["surface"]
    assert "ridges" not in slope({**DIKE, "surface": pond_and_summer_dike})["slope_note"]


def test_a_slope_that_holds_only_while_overflow_does_not_soak_it_gets_no_pass():
    drained = {**LOADED, "phreatic": "0 5.8; 17.4 5.8; 20 -1; 46 -1", "h_ref": 5.9, "min_slip_depth": 1}
    sandy = [{**CLAY, "cohesion": 1, "phi": 30}, SAND]
    high, low = slope(drained, sandy), slope({**drained, "h_ref": 5}, sandy)
    assert high["slope_pf"] < high["slope_required"] / 2
    assert (high["slope_verdict"], "soak the dike" in high["slope_note"]) == ("undecided", True)
    assert low["slope_verdict"] == "pass"


def test_a_failure_that_rests_on_a_safe_assumption_is_undecided():
    found = slope(LOADED, [{**CLAY, "cohesion": 7.5}, SAND])
    assert found["slope_pf"] > 2 * found["slope_required"]
    assert (found["slope_verdict"], 'give "Phreatic line on an ordinary day"' in found["slope_note"]) == (
        "undecided",
        True,
    )


def test_layers_may_come_in_any_order_in_dutch_and_for_all_sections(tmp_path):
    path = tmp_path / "grond.csv"
    path.write_text("bovenkant;gamma_droog;gamma_nat;cohesie;wrijvingshoek\n-2,0;18;20;0;30\n;17;17;9,0;22\n")
    record = {"wkt": "POINT (0 0)", "code": "x", "maaiveldlijn": DIKE["surface"], "freatische_lijn": DIKE["phreatic"]}
    (found,) = assess("slope_stability", saved([record], tmp_path / "profiel.shp"), SOILS=path)
    assert found["slope_fos"] == pytest.approx(slope(DIKE)["slope_fos"], rel=1e-9)


def test_a_bad_section_is_invalid_and_leaves_the_others_alone():
    cases = {
        "(surface) is missing": ({"surface": None}, [CLAY]),
        "turns back": ({"surface": "0 0; 18 6; 12 6; 46 0"}, [CLAY]),
        "No plane can slide": ({"surface": "0 0; 46 0", "phreatic": "-1"}, [CLAY]),
        "(phreatic) lies beside": ({"phreatic": "100 5; 146 0"}, [CLAY]),
        "(traffic) lies beside": ({"traffic": "125 128 13"}, [CLAY]),
        "(daily_phreatic) is missing": ({"aquifer_top": "-2", "aquifer_head": "2", "daily_head": "0"}, [CLAY]),
        "(aquifer_top) is missing": ({"aquifer_head": "2"}, [CLAY]),
        "(aquifer_head) is missing": ({"aquifer_top": "-2"}, [CLAY]),
        "(polder_level) is missing": ({"aquifer_top": "-2", "leakage_length": 60}, [CLAY]),
        "not below its top": ({"pile_rows": "40 -6 2 10"}, [CLAY]),
        "expected 3 numbers": ({"traffic": "13"}, [CLAY]),
        "(inner_toe) is 400": ({"inner_toe": 400}, [CLAY]),
        "(SOILS) has no rows": ({}, []),
        "reaches the surface": ({}, [SAND]),
        "same top": ({}, [CLAY, CLAY]),
        "(phi) is missing": ({}, [CLAY, without(SAND, "phi")]),
        "angle in degrees": ({}, [{**CLAY, "phi": 0.38}]),
        "(gamma_wet) is 1700": ({}, [{**CLAY, "gamma_wet": 1700}]),
        "(gamma_dry) is above": ({}, [CLAY, {**SAND, "gamma_dry": 20, "gamma_wet": 18}]),
        "(su_ratio) is missing": ({}, [{**CLAY, "soil_model": "undrained"}]),
    }
    records = [{**DIKE, **changes, "id": reason} for reason, (changes, _) in cases.items()]
    soils = [{**soil, "section": reason} for reason, (_, layers) in cases.items() for soil in layers]
    *bad, good = assess("slope_stability", [*records, DIKE], SOILS=[*soils, CLAY, SAND])
    assert [(row["slope_verdict"], row["slope_fos"]) for row in bad] == [("invalid", None)] * len(cases)
    assert [row["slope_note"] for row in bad if row["id"] not in row["slope_note"].replace(f"'{row['id']}'", "")] == []
    assert good["slope_fos"] == slope(DIKE)["slope_fos"]


def test_a_layer_that_lost_its_section_stops_a_pass():
    found = slope({**LOADED, **DAILY}, [CLAY, SAND, {**CLAY, "section": None, "top": "-1"}])
    assert (found["slope_verdict"], "without a section" in found["slope_note"]) == ("undecided", True)


def test_a_layer_with_a_mistyped_section_is_named():
    feedback = Feedback()
    slope(DIKE, [CLAY, {**SAND, "section": "bsae"}], feedback=feedback)
    assert ["bsae" in warning for warning in feedback.warnings] == [True]
