"""The assessment profile, against closed forms and against the calculations that it stands in for."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException
from scipy.stats import norm as normal

from keringtoets.core.inputs.lines import format_line, height, parse_line
from support import assess, assess_one, rows, run, without

NORM = {"norm": 1000, "norm_signal": 3000, "segment_length": 8000}
FLOODS = {"h_ref": 3.0, "h_ref_period": 1000, "decimation": 0.35}
# Toes at 100 and 136, and a crest from 115 to 121.
DIKE = {"id": "a", "surface": "0 0; 100 0; 115 5; 121 5; 136 0; 500 0", **NORM, **FLOODS}
LINE = "LINESTRING (150000 450000, 150500 450000)"
CLAY = {"gamma_dry": 17, "gamma_wet": 17, "cohesion": 9, "phi": 25}
SAND = {"gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 33}
PEAT = {"gamma_dry": 11, "gamma_wet": 11, "cohesion": 2, "phi": 25, "su_ratio": 0.32, "pop": 10}
ON_SAND = [CLAY, {**SAND, "top": "-4"}]
AQUIFER = {"d70": 2.5e-4, "permeability": 2e-4, "aquifer_thickness": 20}
FOR_PIPING = 1e-3 * 0.24 / (1 + 0.75 * 8000 / 300)


def constructed(section, **parameters):
    found = assess_one("assessment_profile", section, **parameters)
    assert found["profile_status"] == "computed", found["profile_note"]
    return found, parse_line(found["assessment_profile"])


def loads(hs, rarest=9):
    """The floods of FLOODS, with waves that hardly grow."""
    curves = {"h": lambda power: 1.951 + 0.35 * power, "hs": lambda power: hs + 1e-4 * power}
    return [
        {"variable": name, "value": value(power), "frequency": 10.0**-power}
        for name, value in curves.items()
        for power in range(-1, rarest + 1)
    ]


def test_the_reach_of_slip_planes_follows_the_height_and_the_soft_soil():
    dry = {**DIKE, "aquifer": "no"}
    (known, profile), (unknown, _) = constructed(dry, SOILS=ON_SAND), constructed(dry)
    reach = 4 * 5 + 2 * 4
    expected = [(100 - reach - 25, -5), (100 - reach, 0), (100, 0), (115, 5), (121, 5), (136, 0)]
    assert profile[:6] == pytest.approx(np.array(expected))
    assert profile[6:] == pytest.approx(np.array([(136 + reach, 0), (136 + reach + 25, -5)]))
    assert (known["profile_behind"], unknown["profile_behind"]) == pytest.approx((reach + 25, 4 * 5 + 2 * 20 + 25))
    assert (known["profile_ask"], unknown["profile_ask"]) == (None, "SOILS")
    assert constructed(dry, SOILS=[CLAY])[0]["profile_behind"] == unknown["profile_behind"]


def test_the_safe_slope_is_that_of_soaked_soil_at_the_calibrated_factor():
    factor = 1.11 * (0.15 * normal.isf(1e-3 * 0.04 / (1 + 0.033 * 8000 / 50)) + 0.41)
    for values, phi in (("characteristic", 25), ("mean", 25 * (1 - 0.1645))):
        found, _ = constructed({**DIKE, "strength_values": values}, SOILS=ON_SAND)
        assert found["profile_slope"] == pytest.approx(factor / np.tan(np.radians(phi)) * 17 / (17 - 9.81))


@pytest.mark.parametrize(("hs", "freeboard"), [(0.05, 0.5), (0.301, 1.206), (0.901, 3.606)])
def test_the_crest_holds_the_flood_of_the_requirement_and_its_waves(hs, freeboard):
    found, profile = constructed(without(DIKE, *FLOODS), LOADS=loads(hs))
    level = 1.951 - 0.35 * np.log10(1e-3 * 0.24 / 3)
    assert found["profile_crest"] == pytest.approx(level + freeboard, abs=0.002)
    assert profile[:, 1].max() == pytest.approx(min(level + freeboard, 5), abs=0.002)
    assert ("all of it is needed" in found["profile_note"]) == (hs > 0.9)


def test_unknown_waves_and_a_short_load_curve_ask_for_more():
    assert constructed(DIKE)[1][:, 1].max() == 5
    whole, short = (constructed(without(DIKE, *FLOODS), LOADS=loads(0.05, n))[0] for n in (9, 3))
    assert short["profile_crest"] > whole["profile_crest"] + 1
    assert short["profile_length"] > whole["profile_length"]


@pytest.mark.parametrize(
    "aquifer",
    [{**AQUIFER, "d70": 1.5e-4, "permeability": 3e-4}, {"d70": 1.6e-4, "permeability": 8e-4, "aquifer_thickness": 50}],
)
@pytest.mark.parametrize("decimation", [0.1, 0.9])
def test_an_open_exit_anywhere_on_the_piping_line_meets_the_requirement(aquifer, decimation):
    facts = {**NORM, **FLOODS, **aquifer, "decimation": decimation}
    high_land = "0 0; 100 0; 121 7; 127 7; 148 0; 152 0; 155 1; 1500 1"
    found, profile = constructed({**facts, "surface": high_land, "aquifer": "yes", "polder_level": 0}, SOILS=[SAND])
    length, top = found["profile_length"], 3 + decimation * np.log10(1e-3 / FOR_PIPING)
    assert profile[[0, -1], 0] == pytest.approx([148 - length, 100 + length], abs=0.01)
    assert height(profile, 100 + 0.95 * length) == pytest.approx(0.05 * top, abs=0.01)
    exits = [
        {**facts, "seepage_length": share * length, "exit_level": (1 - share) * top, "cover_thickness": 0}
        for share in (0.1, 0.4, 0.7, 1)
    ]
    pf = [row["stph_pf"] for row in assess("dike_piping", exits)]
    assert max(pf) <= FOR_PIPING
    assert pf[-1] > 0.8 * FOR_PIPING


def test_an_undescribed_aquifer_gets_no_less_than_the_l_h_rule_and_is_asked_for():
    found, _ = constructed(DIKE, SOILS=[SAND])
    assert found["profile_length"] >= 3 * (16 * normal.isf(FOR_PIPING) - 19) - 1e-6
    assert {"aquifer", "permeability", "d70"} <= set(found["profile_ask"].split(","))
    assert constructed({**DIKE, "permeability": 2e-3})[0]["profile_length"] > 1.3 * found["profile_length"]


def test_a_stated_foreland_counts_and_is_then_needed():
    (bare, _), (found, profile) = (
        constructed({**DIKE, **more, "h_ref": 4.6}, SOILS=[SAND]) for more in ({}, {"foreland_length": 90})
    )
    assert profile[[0, -1], 0] == pytest.approx([10, 10 + bare["profile_length"]], abs=0.01)
    assert found["profile_behind"] == pytest.approx(bare["profile_behind"] - 90, abs=0.01)


def test_a_cover_that_lifts_is_needed_as_far_as_it_does():
    soils = [CLAY, {**PEAT, "top": "0"}, {**SAND, "top": "-9"}]
    known, unknown = (
        constructed({**DIKE, **AQUIFER, "leakage_length": n, "polder_level": 0}, SOILS=soils)[0] for n in (80, None)
    )
    head, held = (3 + 0.35 * np.log10(1e-3 / FOR_PIPING)) * 80 / (80 + 36), 9 * (11 / 9.81 - 1)
    assert known["profile_behind"] == pytest.approx(80 * np.log(head / held) + 25, abs=0.1)
    assert (unknown["profile_behind"], unknown["profile_ask"]) == (175, "leakage_length")


WIDE = "0 0; 100 0; 118 6; 170 6; 188 0; 500 0"
BERM = "0 0; 100 0; 115 5; 121 5; 131 1.6; 146 1.5; 150 0; 500 0"
UNDER_PRESSURE = {**AQUIFER, "aquifer_top": "-9", "leakage_length": 100, "polder_level": 0}


@pytest.mark.parametrize(
    ("section", "soft"),
    [
        ({"surface": WIDE, "aquifer": "no"}, CLAY),
        ({"surface": WIDE, **UNDER_PRESSURE}, CLAY),
        ({"surface": BERM, "aquifer": "no"}, PEAT),
        ({"surface": BERM, **UNDER_PRESSURE}, PEAT),  # it falls short as it is
    ],
)
def test_a_dike_that_is_cut_back_to_its_profile_meets_the_norm_or_is_no_weaker(section, soft):
    soils = [CLAY, {**soft, "top": "0"}, {**SAND, "top": "-9"}]
    section = {**without(DIKE, *FLOODS), **section, "strength_values": "characteristic"}
    _, profile = constructed(section, SOILS=soils, LOADS=loads(0.05))
    surface = parse_line(section["surface"])
    toe, cut = surface[-2, 0], [surface[0], *profile[profile[:, 0] >= 100], (profile[-1, 0] + 0.1, -5), (500, -5)]
    # The pit past the end of the profile is full of water. Without a norm the result is just the factor of safety.
    wet = {**without(section, *NORM), "phreatic": f"0 3; 112 3; {toe} 0", "polder_level": 0, "inner_toe": toe}
    wet.update(slip_method="uplift_van", min_slip_depth=1, entry_zone=f"100 {toe - 5}")
    found = assess("slope_stability", [wet, {**wet, "surface": format_line(cut)}], SOILS=soils)
    before, after = (row["slope_fos"] for row in found)
    required = 1.06 * (0.15 * normal.isf(1e-3 * 0.04 / (1 + 0.033 * 8000 / 50)) + 0.41)
    assert after >= min(required, 0.99 * before)
    assert (height(surface, profile[:, 0]) - profile[:, 1])[profile[:, 0] < toe + 1][1:].max() > 0.5


def test_a_stated_profile_stays_and_a_constructed_one_follows_its_inputs():
    first, _ = constructed(DIKE)
    typed = "90 0; 100 0; 115 5; 121 5; 136 0; 150 0"
    records = [
        {**first, "h_ref": 3.5},
        {**first, "assessment_profile": typed},
        {"id": "c", "assessment_profile": "a; b"},
    ]
    again, by_hand, faulty, lacking = assess("assessment_profile", [*records, {**first, "norm": None}])
    assert again["profile_length"] > first["profile_length"] + 10
    assert (by_hand["assessment_profile"], by_hand["profile_mark"]) == (typed, None)
    assert faulty["assessment_profile"] == "a; b"
    assert (lacking["profile_status"], lacking["assessment_profile"]) == ("invalid", None)


def house(x, **fields):
    footprint = QgsGeometry.fromWkt(f"LINESTRING ({150_000 + x} 450000, {150_010 + x} 450000)").buffer(4, 1)
    return {"wkt": footprint.asWkt(), "status": "Pand in gebruik", **fields}


def test_a_profile_for_another_surface_approves_nothing():
    section = {**constructed(DIKE)[0], "wkt": LINE}
    moved = {**section, "inner_toe": 160}
    found = [assess_one("building_screening", house(480), SECTIONS=[one]) for one in (section, moved)]
    assert [row["building_verdict"] for row in found] == ["pass", "undecided"]
    assert "(assessment_profile) again" in found[1]["building_note"]


def test_a_building_must_stay_clear_in_every_subsoil_scenario():
    scenarios = [{**DIKE, "aquifer": "no", "scenario_probability": 0.9}, {**DIKE, "scenario_probability": 0.1}]
    sections = [{**row, "wkt": LINE} for row in assess("assessment_profile", scenarios)]
    for order in (sections, sections[::-1]):
        found = assess("building_screening", [house(250), house(480), house(480, section="a")], SECTIONS=order)
        assert [row["building_verdict"] for row in found] == ["undecided", "pass", "pass"]


def test_the_plan_runs_from_section_to_section_and_the_plot_shows_each(tmp_path):
    sections = [
        {**DIKE, "id": str(y), "aquifer": aquifer, "leakage_length": 50, "wkt": f"LINESTRING (150000 {y}, 150500 {y})"}
        for y, aquifer in ((450_000, "yes"), (450_100, "yes"), (450_200, "no"))
    ]
    made = run("assessment_profile", INPUT=sections, SOILS=ON_SAND, OUTPUT="memory:", PLAN="memory:")
    bands = {feature["needed_for"]: feature.geometry() for feature in made["PLAN"].getFeatures()}
    assert bands["stability"].area() == pytest.approx((36 + 2 * 53) * 205)
    assert [bands["piping"].contains(QgsPointXY(150_220, y)) for y in (450_050, 450_190)] == [True, False]
    assert made["PLAN"].renderer().classAttribute() == "needed_for"
    run("assessment_profile", INPUT=sections[:1], PLOT=tmp_path / "sections.html")
    run("building_screening", INPUT=[house(150)], SECTIONS=sections, PLOT=tmp_path / "houses.html")
    assert [page.read_text(encoding="utf-8").count("<img") for page in tmp_path.glob("*.html")] == [1, 1]
    assert len(rows(made["OUTPUT"])) == 3


def test_bad_input_is_named(tmp_path):
    records = [{**DIKE, "surface": "0 0; 100 0"}, {**DIKE, "surface": None}, {**DIKE, "d70": 5}, DIKE]
    notes = [row["profile_note"] for row in assess("assessment_profile", records) if not row["assessment_profile"]]
    assert [text in note for text, note in zip(("no inner slope", "(surface) is missing", "d70"), notes)] == [True] * 3
    with pytest.raises(QgsProcessingException, match="LOADS"):
        assess("assessment_profile", [without(DIKE, *FLOODS)])
    rough = format_line([*parse_line(DIKE["surface"])[:-1], *((x, x % 3 / 100) for x in range(140, 200))])
    with pytest.raises(QgsProcessingException, match="GeoPackage"):
        run("assessment_profile", INPUT=[{**DIKE, "surface": rough, "wkt": LINE}], OUTPUT=tmp_path / "cut.shp")
