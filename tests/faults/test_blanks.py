"""Structures whose blanks, filled in kindly, would give a wrong pass."""

import pytest

from faults.cases import DOOR, GATE, INLET, LOCK, RIVER, RIVER_FLOOD, SEA, SEA_LEVELS, SEA_WAVES, outcome, real_loads
from support import assess, assess_one, layer, run, without

WAAL, SCHELDT = "loads/waal_38-1.csv", "loads/westerschelde_30-4.csv"
SCORES = {"score_alarm": 5, "score_mobilisation": 3, "score_operation": 5, "score_technical": 5}
STATED_LEVEL = {"norm": 3000, "n_closure": 1, "critical_level": 3, "h_ref": 3, "h_ref_period": 100, "decimation": 0.5}


def about(pf, share=0.12):
    return pytest.approx(pf, rel=share)


def test_a_lock_that_may_stand_on_piles():
    blank, piled, shallow = assess("structure_piping", [LOCK, *({**LOCK, "pile_foundation": v} for v in ("ja", "nee"))])
    assert outcome(blank, "piping") == ("undecided", {"pile_foundation"})
    assert blank["piping_note"].startswith("Does it stand on piles? If not, it passes (0.92); if so, it fails (4.76).")
    assert (piled["piping_verdict"], shallow["piping_verdict"]) == ("fail", "pass")
    assert blank["piping_uc"] == shallow["piping_uc"]


def test_a_fact_may_be_stated_on_the_segment_or_for_the_run():
    segments = [{"segment": "1-1", "norm": 1000, "pile_foundation": "no"}]
    for parameters in ({"SEGMENTS": segments}, {"FIELD_PILE_FOUNDATION": "no"}, {"TRUST_DEFAULTS": True}):
        row = assess_one("structure_piping", {**LOCK, "segment": "1-1"}, **parameters)
        assert outcome(row, "piping") == ("pass", set())
        assert ("TRUST_DEFAULTS" in row["piping_note"]) == ("TRUST_DEFAULTS" in parameters)


def test_an_inlet_whose_flood_may_be_that_of_a_river():
    variants = {}, {"water_system": "rivier"}, {"water_system": "coast"}, RIVER_FLOOD
    blank, river, coast, routed = assess("closure", [{**INLET, **v} for v in variants], LOADS=real_loads(WAAL))
    assert outcome(blank, "closure") == ("undecided", {"water_system"})
    assert outcome(river, "closure") == ("undecided", {"storm_hours"})
    assert (coast["closure_verdict"], coast["closure_pf"], blank["closure_pf"]) == (
        "pass",
        about(1.4e-6),
        about(1.4e-6),
    )
    assert (routed["closure_verdict"], routed["closure_pf"]) == ("fail", about(4.3e-5))


def test_the_load_location_may_tell_the_water_system():
    loads = [{**row, "water_system": "river"} for row in RIVER]
    told, contradicted = assess("closure", [INLET, {**INLET, "water_system": "coast"}], LOADS=loads)
    assert outcome(told, "closure") == ("undecided", {"storm_hours"})
    assert outcome(contradicted, "closure") == ("undecided", {"water_system"})


def test_a_gate_on_levels_without_waves():
    gate, loads = {**GATE, "water_system": "coast", "n_height": 3}, real_loads(SCHELDT)
    blank, calm = assess("height", [gate, {**gate, "hs": 0}], LOADS=[r for r in loads if r["variable"] == "h"])
    assert (*outcome(blank, "height"), blank["height_pf"]) == ("undecided", {"hs"}, about(1.3e-5))
    assert calm["height_verdict"] == "pass"
    with_waves = assess_one("height", gate, LOADS=loads)
    assert (with_waves["height_verdict"], with_waves["height_pf"]) == ("fail", about(7.9e-4))


@pytest.mark.parametrize("trusting", [False, True])
def test_one_direction_does_not_prove_that_no_waves_come_from_another(trusting):
    loads = [*SEA_LEVELS, *({**row, "direction": 290} for row in SEA_WAVES)]
    gate = {**GATE, "water_system": "coast", "orientation": 180}
    low, high = assess("height", [gate, {**gate, "crest_level": 9}], LOADS=loads, TRUST_DEFAULTS=trusting)
    assert outcome(low, "height") == ("undecided", {"LOADS"})
    assert high["height_verdict"] == "pass"


def test_waves_come_over_a_dry_sill():
    sill = {
        "norm": 3000,
        "n_closure": 1,
        "p_closing": 0.01,
        "inflow_model": "sill",
        "sill_level": 5.2,
        "inner_level": 4,
    }
    sill |= {
        "width": 5,
        "q_crit": 0.05,
        "bed_width": 5,
        "basin_area": 50_000,
        "basin_rise": 0.2,
        "water_system": "coast",
    }
    found, wall = assess(
        "closure", [sill, {**sill, "inflow_model": "wall", "open_crest": 5.2}], LOADS=real_loads(SCHELDT)
    )
    assert (found["closure_verdict"], found["closure_pf"]) == ("fail", about(2e-3, 0.25))
    assert found["closure_pf"] == about(wall["closure_pf"])
    assert outcome(assess_one("closure", sill, LOADS=SEA_LEVELS), "closure") == ("undecided", {"hs"})


def test_a_crew_that_does_not_come_leaves_all_openings_open():
    four = {**without(INLET, "p_closing"), "openings": 4, "flow_area": 1.5, "inner_level": 7.5, "q_crit": 1}
    four |= {"bed_width": 12, "basin_area": 5e6, "storm_hours": 6}
    as_one = {**four, "openings": 1, "flow_area": 6, "cv_flow_area": 0.01 / 1.5, "p_closing": 1.02e-3}
    scored, together, direct = assess(
        "closure", [{**four, **SCORES}, as_one, {**four, "p_closing": 1.03e-3}], LOADS=real_loads(WAAL)
    )
    assert (scored["closure_verdict"], scored["closure_pf"]) == ("fail", about(7e-5))
    assert scored["closure_pf"] == about(together["closure_pf"], 0.03)
    assert outcome(direct, "closure") == ("undecided", {"common_cause"})


def test_gates_in_series_multiply_their_chances():
    gates = {**STATED_LEVEL, **SCORES, "gate_type": "check_valve", "needs_generator": "no"}
    apart, in_series = assess("closure", [gates, {**gates, "in_series": "yes"}])
    assert apart["closure_pf"] == about(1.03e-3 * 0.01, 0.01)
    assert in_series["closure_pf"] == about(1.03e-3 * 1e-5 * 0.01, 0.01)


def test_a_fail_must_hold_with_the_favourable_answers_too():
    gate = {**STATED_LEVEL, "h_ref_period": 10, "gate_type": "guard_gate", "needs_generator": "no"}
    blank, stated = assess("closure", [gate, {**gate, "obstacle_risk": "yes"}])
    assert (blank["closure_verdict"], stated["closure_verdict"]) == ("undecided", "fail")
    assert "obstacle_risk" in blank["closure_ask"]


def test_an_open_neighbour_does_not_spare_the_bed():
    culvert = {**INLET, **RIVER_FLOOD, "basin_rise": 2, "inner_level": 7.5, "flow_area": 1, "q_crit": 1, "bed_width": 3}
    culvert |= {"p_closing": 0.01, "basin": "polder"}
    sill = {**culvert, "inflow_model": "sill", "width": 12, "sill_level": 4, "p_closing": 1e-6}
    (alone,), (shared, _) = (assess("closure", rows, LOADS=real_loads(WAAL)) for rows in ([culvert], [culvert, sill]))
    assert (alone["closure_verdict"], alone["closure_pf"]) == ("fail", about(7.4e-5))
    assert shared["closure_verdict"] == "fail"
    assert shared["closure_pf"] >= 0.97 * alone["closure_pf"]


def test_water_over_a_closed_neighbour_fills_the_same_basin():
    inlet = {
        **INLET,
        "inner_level": 3.5,
        "flood_shape": "block",
        "storm_hours": 6,
        "basin": "polder",
        "p_closing": 0.01,
    }
    lock = {"norm": 3000, "basin": "polder", "type": "lock", "equal_heights": "yes", "fully_opens": "no"}
    high, low, unknown = (
        assess("closure", [inlet, {**lock, **crest}], LOADS=SEA)[0]
        for crest in ({"crest_level": 15, "width": 20}, {"crest_level": 4, "width": 20}, {"crest_level": 4})
    )
    assert (high["closure_verdict"], low["closure_verdict"]) == ("pass", "fail")
    assert outcome(unknown, "closure") == ("undecided", {"width"})


def test_the_factor_c_belongs_to_a_design():
    door = {**DOOR, "norm": 1000, "resistance": 55, "cv_resistance": 0.05, "stability": 200, "crest_level": 13}
    door["water_system"] = "river"
    assessed, designed = (assess_one("strength", door, LOADS=real_loads(WAAL), PURPOSE=purpose) for purpose in (0, 1))
    assert (assessed["strength_verdict"], assessed["strength_required"]) == ("fail", pytest.approx(0.02e-3 / 3))
    assert (designed["strength_verdict"], designed["strength_pf"]) == ("pass", about(1.6e-5))


def test_a_gate_of_unknown_material():
    materials = None, "staal", "timber"
    blank, steel, timber = assess("strength", [{**DOOR, "material": m} for m in materials], LOADS=real_loads(WAAL))
    assert outcome(blank, "strength") == ("undecided", {"material"})
    assert (steel["strength_verdict"], steel["strength_pf"]) == ("pass", about(2e-7, 0.3))
    assert (timber["strength_verdict"], timber["strength_pf"]) == ("fail", about(2e-4, 0.3))


def test_stability_and_both_load_models_must_be_assessed():
    strong = {**DOOR, "resistance": 200, "material": "steel", "crest_level": 13}
    two_models = {**strong, "quad_resistance": 100, "quad_stability": 2000}
    rows = [without(strong, "stability"), two_models, {**two_models, "quad_resistance": 900}]
    assert [outcome(row, "strength") for row in assess("strength", rows, LOADS=RIVER)] == [
        ("undecided", {"stability"}),
        ("undecided", {"load_model"}),
        ("pass", set()),
    ]


def test_a_collision_has_a_model_factor_and_an_uncertain_speed():
    ships = {"lockages": 5000, "p_second_gate": 1e-5, "collision_energy": 1500, "ship_mass": 500, "ship_speed": 1}
    row = assess_one("strength", {**DOOR, **ships, "resistance": 200}, LOADS=RIVER)
    assert (row["strength_verdict"], row["strength_impact_pf"]) == ("fail", about(9.2e-4, 0.03))  # by Monte Carlo


@pytest.mark.parametrize(
    ("fields", "parameters"),
    [
        ({"level_allowance": 0.3}, {}),
        ({}, {"LOADS": RIVER}),
        ({"target_year": 2100}, {}),
        ({"norm_signal": 10_000}, {"NORM": 1}),
    ],
)
def test_an_outer_level_beside_inputs_that_give_a_higher_one(fields, parameters):
    lock = {**without(LOCK, "head"), "pile_foundation": "no", "norm": 3000, "outer_level": 9.92, "exit_level": 7}
    assert assess_one("structure_piping", lock)["piping_verdict"] == "pass"
    tight, ample = assess(
        "structure_piping", [{**lock, **fields, **more} for more in ({}, {"path_vertical": 30})], **parameters
    )
    assert outcome(tight, "piping") == ("undecided", {"head", "outer_level"})
    assert ample["piping_verdict"] == "pass"


def test_a_head_beside_levels_that_differ_more():
    section = {"norm": 3000, "segment_length": 23_000, "seepage_length": 60, "head": 1}
    alone, beside = assess("piping_screening", [section, {**section, "outer_level": 9.9, "exit_level": 6}])
    assert (alone["lh_verdict"], outcome(beside, "lh")) == ("pass", ("undecided", {"head", "outer_level"}))


def test_a_creep_factor_beside_a_soil_that_has_a_higher_one():
    lock = {**LOCK, "pile_foundation": "no", "head": 3.2, "creep_factor": 5}
    assert outcome(assess_one("structure_piping", lock), "piping") == ("undecided", {"creep_factor", "soil"})


def test_a_horizontal_path_of_unknown_course():
    path = {**LOCK, "pile_foundation": "no", "path_vertical": 0, "norm": 3000, "n_piping": 3}
    blank, bent, ample = assess("structure_piping", [path, {**path, "path_straight": "no"}, {**path, "head": 0.3}])
    assert outcome(blank, "piping") == ("undecided", {"path_straight"})
    assert bent["piping_verdict"] == ample["piping_verdict"] == "pass"


def test_an_own_norm_that_is_milder_than_the_segments():
    gate = {**STATED_LEVEL, "segment": "1-1", "norm": 300, "p_closing": 0.005}
    row = assess_one("closure", gate, SEGMENTS=[{"segment": "1-1", "norm": 3000}])
    assert outcome(row, "closure") == ("undecided", {"norm", "segment"})


@pytest.mark.parametrize(
    ("fields", "asks"),
    [({"harbour": "yes"}, {"LOADS", "harbour"}), ({"front_level": 3}, {"front_level"}), ({"front_level": -5}, set())],
)
def test_harbour_dams_and_breaking_waves_are_recognised(fields, asks):
    row = assess_one("height", {**GATE, "crest_level": 12, "water_system": "coast", **fields}, LOADS=SEA)
    assert outcome(row, "height") == ("undecided" if asks else "pass", asks)


def test_a_computed_q_crit_holds_neither_under_a_jet_nor_at_an_edge():
    gate = {**without(GATE, "q_crit"), "water_system": "coast", "hs": 0, "q_gates": 5, "crest_level": 5.7}
    gate |= {"stone_size": 0.1, "water_depth": 0.5, "plunging": "no", "bed_edge": "no", "basin_area": 1e8}
    rows = [gate, {**gate, "plunging": "yes"}, without(gate, "plunging"), without(gate, "bed_edge")]
    computed = run("bed_protection", INPUT=layer(rows), OUTPUT="memory:")["OUTPUT"]
    assert [outcome(row, "height") for row in assess("height", computed, LOADS=SEA_LEVELS)] == [
        ("pass", set()),
        ("undecided", {"q_crit"}),
        ("undecided", {"plunging"}),
        ("undecided", {"bed_edge"}),
    ]


def test_a_beam_without_waves_or_norm():
    beam = {"beam_span": 4, "beam_spacing": 0.8, "beam_depth": 0.25, "beam_thickness": 0.2, "mitre_angle": 18}
    beam |= {"fc_k": 35, "fm_k": 70, "outer_level": 3, "inner_level": 0, "member_level": -1}
    blank, calm = assess("gate_beam", [beam, {**beam, "hs": 0}])
    assert (outcome(blank, "beam"), calm["beam_verdict"]) == (("undecided", {"hs"}), "pass")


def test_a_slope_that_may_lie_on_an_aquifer():
    section = {"surface": "0 0; 18 6; 28 6; 58 0; 100 0", "phreatic": "3 1; 58 -0.5", "norm": 1000, "n_slope": 5}
    section |= {"h_ref": 3, "h_ref_period": 1000, "decimation": 0.3}
    soils = [{"gamma_dry": 17, "gamma_wet": 17, "cohesion": 12, "phi": 27}]
    blank, none = assess("slope_stability", [section, {**section, "aquifer": "no"}], SOILS=soils)
    assert (outcome(blank, "slope"), none["slope_verdict"]) == (("undecided", {"aquifer_top", "aquifer"}), "pass")


def test_the_note_of_a_pass_names_what_is_assumed():
    note = assess_one("closure", {**INLET, "p_closing": 1e-8}, LOADS=RIVER)["closure_note"]
    assert "It is assumed that it has one opening (openings)" in note
