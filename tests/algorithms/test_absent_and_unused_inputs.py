"""Inputs that are absent or go unused may earn no pass, and are not passed over in silence."""

import math

import pytest

from support import CULVERT, assess, assess_one, rows, run, without

pytestmark = pytest.mark.trusting

GUMBEL = {"h_ref": 3, "h_ref_period": 1000, "decimation": 0.5}
BASIN = {"basin_area": 25_000, "basin_rise": 1.3, "q_crit": 1, "bed_width": 9.5}
GATE = {"norm": 1000, **GUMBEL, **BASIN, "width": 9.5, "crest_level": 4}
MEMBER = {"norm": 1000, **GUMBEL, "resistance": 75, "inner_level": 0, "member_level": -1}
LANE = {"head": 2.72, "path_vertical": 4, "path_horizontal": 49.9, "creep_factor": 7}
BEAM = {"beam_span": 4.2, "beam_spacing": 0.925, "beam_depth": 0.4, "beam_thickness": 0.3, "mitre_angle": 22}
BEAM |= {"fc_k": 36, "fm_k": 70, "inner_level": -0.2, "member_level": -1, "sill_level": -3, "hs": 1.4, "tm10": 4.12}
ROUTED = {**CULVERT, "peak_level": 2, "base_level": 0}
LOCK = {"max_mean": 5, "max_decimation": 0.4, "min_mean": 0, "min_decimation": 0.3, "consequence_class": "CC2"}
LOCK |= {"canal_low": 3.7, "canal_high": 4.3, "locking_low": 3, "locking_high": 5, "floor_level": -3.5}


@pytest.mark.parametrize(
    ("name", "record"),
    [("height", GATE), ("strength", MEMBER), ("closure", {**GATE, "inflow_model": "wall", "open_crest": 4})],
)
def test_waves_on_a_feature_are_not_computed_as_calm_water(name, record):
    calm, rough = assess(name, [{**record, "p_closing": 0.01, "hs": hs} for hs in (0, 1.4)])
    assert (calm[f"{name}_verdict"], rough[f"{name}_verdict"]) == ("pass", "undecided")
    assert "(hs) is not used" in rough[f"{name}_note"]


def test_waves_do_not_matter_to_a_culvert():
    assert assess_one("closure", {**CULVERT, "hs": 1.4})["closure_verdict"] == "pass"


def test_stability_alone_approves_nothing():
    strong, weak = assess("strength", [{**without(MEMBER, "resistance"), "stability": value} for value in (75, 20)])
    assert (strong["strength_verdict"], weak["strength_verdict"]) == ("undecided", "fail")
    assert strong["strength_pf"] == assess_one("strength", MEMBER)["strength_pf"]


def test_a_period_without_a_wave_height_is_refused():
    whole, partial = assess("gate_beam", [{**BEAM, "outer_level": 3.15, "hs": hs} for hs in (1.4, None)])
    assert (whole["beam_verdict"], partial["beam_verdict"]) == ("pass", "invalid")
    assert "(hs) is missing" in partial["beam_note"]


def test_waves_below_those_of_the_loads_approve_no_beam():
    curves = {"h": (2, 3.15), "hs": (0.8, 1.4)}
    loads = [{"variable": v, "value": x, "frequency": f} for v, xs in curves.items() for x, f in zip(xs, (1e-2, 1e-5))]
    found = assess("gate_beam", [BEAM, {**BEAM, "hs": 0.4}], LOADS=loads)
    assert [row["beam_verdict"] for row in found] == ["pass", "undecided"]


def test_the_spread_of_a_shared_basin_is_given_once():
    one = {**CULVERT, "basin": "polder", "flow_area": 0.5}
    wide = {**one, "cv_basin_area": 0.5}
    once, twice = ([row["closure_pf"] for row in assess("closure", pair)] for pair in ([wide, one], [wide, wide]))
    assert once == twice
    assert assess("closure", [wide, {**one, "sd_basin_area": 1e4}])[1]["closure_verdict"] == "invalid"


@pytest.mark.parametrize(
    ("name", "record", "told"),
    [
        (
            "basin_routing",
            {**ROUTED, "storm_hours": 40, "peak_hours": 2},
            "is not used, since the flood is no trapezoid",
        ),
        ("basin_routing", {**ROUTED, "flood_shape": "lake", "storm_hours": 400}, "(storm_hours) does not change"),
        ("basin_routing", {**ROUTED, "openings": 3}, "One of the 3 openings"),
        ("structure_piping", {**LANE, "level_allowance": 0.3}, "must include it"),
        ("structure_piping", {**LANE, "outer_level": 3.5, "inner_level": 0}, "give a head of 3.50 m"),
        ("design_loads", {**BEAM, "outer_level": 3, "level_allowance": 0.3}, "must include it"),
        ("connection", {"delta_load": 0.1, "delta_strength": 3}, "check its unit"),
    ],
)
def test_the_note_names_what_is_unused_or_unlikely(name, record, told):
    (note,) = (text for field, text in assess_one(name, record).items() if field.endswith("_note"))
    assert told in note


def test_sellmeijers_critical_head_needs_no_norm():
    pipe = {"head": 1, "path_horizontal": 60, "aquifer_thickness": 20, "permeability": 2e-4, "d70": 2.5e-4}
    normed, missing = assess("structure_piping", [{**pipe, "norm": 1000}, pipe])
    row = assess_one("structure_piping", pipe)
    assert [r["piping_verdict"] for r in (normed, missing, row)] == ["pass", "invalid", "undecided"]
    assert (row["piping_critical"], row["piping_uc"], row["piping_length"]) == (normed["piping_critical"], None, None)


def test_a_lock_without_a_norm_follows_the_building_decree():
    row = assess("lock_loads", [LOCK])[0]
    assert row["head"] == pytest.approx(5 - 0.4 * (0.2507 + math.log10(9e-5)) - 3.7, abs=1e-3)
    assert (row["case_driver"], row["head_act"]) == ("building_decree", None)
    assert "no norm" in row["lock_note"]


def test_lock_loads_on_its_own_output_adds_no_rows():
    first = run("lock_loads", INPUT=[LOCK, {**LOCK, "max_mean": 6}], OUTPUT="memory:")["OUTPUT"]
    assert assess("lock_loads", first) == rows(first)
