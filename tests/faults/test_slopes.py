"""Cross-sections that look safe to a circle or to a kind guess, and are not."""

import numpy as np
import pytest

from support import assess, assess_one, without

LEVELS = (2, 3, 3.7, 4.5, 5, 5.4, 5.7, 5.9)
FREQUENCIES = (3, 0.5, 0.05, 1e-3, 3.3e-5, 1e-6, 3e-8, 1e-9)
LOADS = [{"variable": "h", "value": h, "frequency": f} for h, f in zip(LEVELS, FREQUENCIES)]
REQUIRED = 1e-3 * 0.04 / (1 + 0.033 * 20_000 / 50)
DIKE = {
    "id": "a",
    "surface": "-30 0; 0 0; 18 6; 28 6; 46 0; 100 0",
    "phreatic": "15 5; 43 1; 46 0",
    "daily_phreatic": "0 0; 23 2; 46 -0.5",
    "norm": 1000,
    "segment_length": 20_000,
    "aquifer": "no",
}
WETTER = {**DIKE, "phreatic": "13.5 4.5; 28 3; 46 0; 50 -0.3", "daily_phreatic": "0 0; 23 2; 46 -0.3"}


def soil(top, gamma, cohesion=None, phi=None, **more):
    dry, wet = gamma if isinstance(gamma, tuple) else (gamma, gamma)
    return {"top": top and str(top), "gamma_dry": dry, "gamma_wet": wet, "cohesion": cohesion, "phi": phi, **more}


CLAY, SAND = soil(None, 17, 9, 22), soil(-2, (18, 20), 0, 30)
PEAT = {"soil_model": "undrained", "su_ratio": 0.25, "su_exponent": 0.85, "pop": 8}


def slope(section, soils=(CLAY, SAND), **parameters):
    return assess_one("slope_stability", section, **{"SOILS": list(soils), "LOADS": LOADS, **parameters})


def test_a_dike_with_a_wide_margin_passes_without_a_question():
    row = slope(DIKE)
    assert (row["slope_verdict"], row["slope_ask"] or "") == ("pass", "")
    assert row["slope_pf"] < row["slope_high"] < REQUIRED


def test_sand_under_the_clay_may_be_an_aquifer():
    seepage = {"aquifer_top": -2, "polder_level": -0.5, "leakage_length": 63.25, "foreland_length": 20}
    unknown = without(DIKE, "aquifer")
    assert "aquifer_top" in slope(unknown)["slope_ask"]
    assert slope({**unknown, **seepage})["slope_verdict"] == "fail"


def test_a_thin_layer_in_the_shape_of_a_bowl_stands_in_the_way_of_a_pass():
    """The given plane is too weak: the calibration asks for a factor of 1.14 after Spencer."""
    top, bottom = "0 0; 25 -1; 38 -3; 52 -1", "0 -0.1; 25 -1.1; 38 -3.1; 52 -1.1"
    soils = [soil(None, 17, 12, 25), soil(top, 17, 0.5, 9), soil(bottom, 17, 12, 27)]
    section = {**DIKE, "traffic": "25.5 28 13", "strength_values": "characteristic", "segment_length": 8000}
    plane = "23.228 6; 29 -1.695; 38 -3.08; 45 -2.08; 48.536 0"
    row = assess_one("slope_stability", {**section, "check_plane": plane}, SOILS=soils)
    assert row["slope_check"] < 1.14 < row["slope_fos"]
    assert (row["slope_verdict"], row["slope_ask"]) == ("undecided", "slip_method")


@pytest.mark.parametrize("top, bottom", [("-1", "-1.4"), ("10 1; 60 -2.5", "10 0.6; 60 -2.9")])
def test_a_long_plane_along_thin_peat_stands_in_the_way_of_a_pass(top, bottom):
    soils = [soil(None, (18, 19), 8, 32), soil(top, 11.5, **PEAT), soil(bottom, (18, 20), 0, 32)]
    circles, planes = slope(WETTER, soils), slope({**WETTER, "slip_method": "spencer"}, soils)
    assert circles["slope_pf"] < REQUIRED < planes["slope_pf"]
    assert (circles["slope_verdict"], circles["slope_ask"]) == ("undecided", "slip_method")
    assert planes["slope_verdict"] == "fail"
    if top == "-1":  # an independent search over lines of five pieces gave 1.450 after Spencer
        assert planes["slope_fos"] == pytest.approx(1.45, rel=0.02)


def test_rows_of_one_soil_vary_together():
    def clay(top, weaker):
        return soil(
            top, 16, 2 - weaker, 29 - weaker, su_ratio=0.36 - weaker, su_exponent=0.85 - weaker, pop=25 - weaker
        )

    body, sand = soil(None, 18.5, 5, 31), soil(-8, (18, 20), 0, 32)
    whole = slope(WETTER, [body, clay("0", 0), sand])
    split = slope(WETTER, [body, *(clay(str(-row), 0.001 * row) for row in range(8)), sand])
    assert whole["slope_verdict"] == split["slope_verdict"] == "fail"
    assert whole["slope_pf"] < split["slope_pf"] < 3 * whole["slope_pf"]


DITCH = {**DIKE, "surface": "-30 0; 0 0; 18 6; 28 6; 46 0; 47 0; 49 -1.8; 52 -1.8; 54 0; 100 0"}


def test_a_ditch_holds_the_polder_level():
    drawn = {**DITCH, "phreatic": "15 5; 43 1; 46 0; 47 0; 48.4444 -1.3; 52.5556 -1.3; 54 0"}
    ended, running_on, unknown = {**DITCH, "polder_level": -1.3}, "15 5; 43 1; 46 0; 100 0", DITCH
    sections = [drawn, ended, {**ended, "phreatic": running_on}, unknown]
    right, *others, dry = assess("slope_stability", sections, SOILS=[CLAY, SAND])
    assert [row["slope_fos"] for row in others] == pytest.approx([right["slope_fos"]] * 2, rel=1e-3)
    assert dry["slope_fos"] < right["slope_fos"]


def test_a_line_that_starts_inside_the_dike_tells_no_outside_level():
    section = {**without(DIKE, "aquifer", "daily_phreatic"), "aquifer_top": -4, "aquifer_head": 0}
    soils = [soil(None, 17, 10, 24), {**SAND, "top": "-4"}]
    row = slope({**section, "phreatic": "23 4; 46 -0.3"}, soils)
    assert row["slope_verdict"] == "undecided"
    assert "starts inside the dike" in row["slope_note"]
    assert slope({**section, "phreatic": "0 0; 23 4; 46 -0.3"}, soils)["slope_pf"] > REQUIRED


@pytest.mark.parametrize("phreatic", [None, "-0.5", "0 0; 23 2; 46 -0.5"])
def test_without_a_flood_line_the_usual_one_of_a_clay_dike_is_taken(phreatic):
    section, soils = {**without(DIKE, "daily_phreatic"), "outer_level": 5}, [{**CLAY, "cohesion": 7}, SAND]
    guessed = slope({**section, "phreatic": phreatic}, soils)
    # Reliability of a dike influenced by a building (2016), appendix A.4.
    drawn = slope({**section, "phreatic": "15 5; 28 4.6; 46 0"}, soils, LOADS=None)
    assert guessed["slope_fos"] == pytest.approx(drawn["slope_fos"], rel=0.02)
    assert guessed["slope_pf"] > REQUIRED
    assert guessed["slope_verdict"] != "pass"


LOW_DIKE = {
    **without(DIKE, "daily_phreatic"),
    "surface": "0 0; 9 3; 12 3; 17 0; 60 0; 82 5.5; 110 5.5; 140 0; 160 0",
    "phreatic": "7.5 2.5; 12 2.3; 17 0",
}
LOW_FLOODS = [{**row, "value": row["value"] / 2 - 0.1} for row in LOADS]
WEAK = [soil(None, 17, 3, 22), SAND]
ACROSS = "LINESTRING (100000 450000, 100160 450000)"


def test_the_dike_is_where_the_dike_line_is():
    alone = slope({**LOW_DIKE, "surface": "0 0; 9 3; 12 3; 17 0; 60 0"}, WEAK, LOADS=LOW_FLOODS)
    line = {"segment": "1", "norm": 1000, "wkt": "LINESTRING (100010 440000, 100010 460000)"}
    stated = slope({**LOW_DIKE, "dike_x": 10}, WEAK, LOADS=LOW_FLOODS)
    mapped = slope({**LOW_DIKE, "wkt": ACROSS}, WEAK, LOADS=LOW_FLOODS, SEGMENTS=[line])
    assert alone["slope_verdict"] == stated["slope_verdict"] == mapped["slope_verdict"] == "fail"
    assert [stated["slope_fos"], mapped["slope_fos"]] == pytest.approx([alone["slope_fos"]] * 2, rel=5e-3)
    unknown = slope(LOW_DIKE, WEAK, LOADS=LOW_FLOODS)
    assert unknown["slope_verdict"] == "undecided"
    assert "dike_x" in unknown["slope_note"]


BACKWARDS = {**without(DIKE, "daily_phreatic"), "surface": "0 0; 30 0; 39 6; 49 6; 85 0; 160 0", "phreatic": "-0.5"}


def test_a_level_line_does_not_tell_the_wet_side():
    row = slope(BACKWARDS)
    assert (row["slope_verdict"], row["slope_ask"]) == ("undecided", "slide_side")


@pytest.mark.parametrize("x, passes", [(99_950, True), (100_200, False)])
def test_the_load_location_lies_on_the_wet_side(x, passes):
    loads = [{**row, "location": "L", "wkt": f"POINT ({x} 450000)"} for row in LOADS]
    row = slope({**BACKWARDS, "wkt": ACROSS}, LOADS=loads)
    assert (row["slope_verdict"] == "pass", row["slope_exit"] > 49) == (passes, passes)


@pytest.mark.parametrize("phreatic", [None, "-80 -3; -20 -2; 23 1; 46 -0.4"])
def test_a_deep_river_does_not_turn_a_section_round(phreatic):
    surface = "-80 -9; -40 -8; -10 0; 0 0; 18 6; 28 6; 46 0; 100 0"
    row = slope({"id": "a", "surface": surface, "phreatic": phreatic}, LOADS=None)
    assert row["slope_exit"] > 28
    assert "turned" not in row["slope_note"]


def test_a_slide_that_cannot_harm_the_dike_decides_nothing():
    section = {**DIKE, "surface": "0 0; 18 6; 28 6; 31 5; 31.5 4.6; 46 0", "phreatic": "15 5; 30 1; 46 0"}
    section, sand = without(section, "daily_phreatic"), [soil(None, (18, 20), 0, 32)]
    row = slope(section, sand, LOADS=None)
    assert row["slope_verdict"] == "undecided"
    assert row["slope_fos"] > 1
    assert slope(section, sand)["slope_verdict"] != "fail"


def test_drained_strength_governs_at_low_stress():
    """Heavily overconsolidated clay has an su far above c + σ' tan φ."""
    stiff = soil(None, 17, 2, 25, su_ratio=0.35, pop=200)
    limited, free = (slope(DIKE, [{**stiff, "drained_limit": limit}], LOADS=None) for limit in (None, "no"))
    drained = slope(DIKE, [soil(None, 17, 2, 25)], LOADS=None)
    assert limited["slope_fos"] == pytest.approx(drained["slope_fos"], rel=0.1)
    assert free["slope_fos"] > 1.1 * drained["slope_fos"]


def _line(points):
    return "; ".join(f"{x:.2f} {z:.2f}" for x, z in points)


@pytest.mark.parametrize("seed", range(2))
def test_no_harmless_change_makes_a_failing_dike_pass(seed):
    random = np.random.default_rng(seed)
    toe = 28 + 6 * random.uniform(1.8, 2.4)
    surface = [(-30, 0), (0, 0), (18, 6), (28, 6), (toe, 0), (toe + 2, 0), (toe + 4, -1.5), (toe + 7, 0), (80, 0)]
    water = [(15, 5), (28, random.uniform(3, 4)), (toe, 0), (toe + 2, -1), (80, -1)]
    section = {**DIKE, "surface": _line(surface), "phreatic": _line(water)}
    clay = soil(None, random.uniform(15, 18), random.uniform(5, 8), random.uniform(20, 24))
    backwards = [[(50 - x, z) for x, z in points[::-1]] for points in (surface, water)]
    changed = [
        {**section, "surface": _line([*surface, (100, 0), (140, 7), (170, 7), (220, 0)])},
        {**without(section, "daily_phreatic"), "surface": _line(backwards[0]), "phreatic": _line(backwards[1])},
        *({**section, "phreatic": _line(part)} for part in (water[:3], water[1:])),
    ]
    first, *others = assess("slope_stability", [section, *changed], SOILS=[clay, SAND], LOADS=LOADS)
    rows = [{**clay, "top": str(5 - row) if row else None, "phi": clay["phi"] - 0.01 * row} for row in range(7)]
    assert first["slope_verdict"] == "fail"
    assert "pass" not in [row["slope_verdict"] for row in (*others, slope(section, [*rows, SAND]))]


# Characteristic strengths need no floods, and so little time.
STATED = {**DIKE, "strength_values": "characteristic", "phreatic": "-20 5; 15 5; 43 1; 46 0; 90 0", "norm": 3000}
SOFT = [soil(None, 17, 3, 22), SAND]


@pytest.mark.parametrize(
    "change, reason",
    [
        ({}, ""),
        ({"surface": "-20 0; 0 0; 18 6; 28 6; 37 3"}, "halfway down"),
        ({"phreatic": "-43 5; -8 5; 20 1; 23 0; 67 0"}, "level outside water"),
        ({"exit_zone": "28 44"}, "Another slip plane"),
        ({"exit_zone": "55 90"}, "Another slip plane"),
    ],
)
def test_a_failing_dike_does_not_pass_by_how_it_is_drawn_or_searched(change, reason):
    row = slope({**STATED, **change}, SOFT, LOADS=None)
    assert row["slope_verdict"] == ("undecided" if change else "fail")
    assert reason in row["slope_note"]


@pytest.mark.parametrize("typed", ["DP 12", "dp-12", "DP012", "DP21"])
def test_a_mistyped_name_does_not_take_away_a_weak_layer(typed):
    layers = [soil(None, 17, 8, 27), soil("0", 11, **PEAT), {**SAND, "top": "-4"}]
    soils = [{**layer, "section": name} for layer, name in zip(layers, ("DP12", typed, "DP12"))]
    row = slope({**STATED, "id": "DP12"}, soils, LOADS=None)
    assert row["slope_verdict"] == "undecided"
    assert typed.lower() in row["slope_note"]


@pytest.mark.parametrize("weights, verdict", [([0.99], "undecided"), ([0.6, 0.395], "undecided"), ([0.33] * 3, "pass")])
def test_a_small_weight_that_is_missing_may_be_a_scenario(weights, verdict):
    sections = [{**STATED, "scenario_probability": weight} for weight in weights]
    found = assess("slope_stability", sections, SOILS=[soil(None, 17, 8, 27), SAND])
    assert {row["slope_verdict"] for row in found} == {verdict}
