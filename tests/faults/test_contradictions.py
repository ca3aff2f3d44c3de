"""A stated input that is overruled by another, or that stands on the segment, may not hide a failure."""

import pytest

from faults.cases import GATE, INLET, LOCK, RIVER, SEA, SEA_LEVELS, outcome
from support import assess, assess_one, saved, without

AT_A_LEVEL = {"norm": 3000, "n_closure": 1, "critical_level": 4, "p_closing": 1e-6}
POOR_SCORES = {"score_alarm": 2, "score_mobilisation": 2, "score_operation": 2, "score_technical": 2}
CULVERT = {**INLET, "water_system": "coast", "inner_level": 3, "p_closing": 0.01, "flow_area": 0.5}
SHALLOW = {**LOCK, "pile_foundation": "no"}
BEAM = {
    "beam_span": 5,
    "beam_spacing": 1,
    "beam_depth": 0.3,
    "beam_thickness": 0.3,
    "mitre_angle": 18,
    "fc_k": 34,
    "fm_k": 70,
    "consequence_class": "CC3",
    "member_pressure": 5,
}
LAKE_STORM = {**INLET, "basin_area": 800_000, "flood_shape": "lake", "base_level": 6}
LAKE_STORM |= {"water_system": "lake", "storm_hours": 40}
LOW_GUMBEL = {"h_ref": 3, "h_ref_period": 1000, "decimation": 0.2}

# The algorithm and its loads, an object that passes, what contradicts that pass, and the input that is asked for.
CASES = {
    "scores": ("closure", SEA_LEVELS, AT_A_LEVEL, POOR_SCORES, "p_closing"),
    "gate": ("closure", SEA_LEVELS, AT_A_LEVEL, {"gate_type": "guard_gate"}, "p_closing"),
    "no gate": ("closure", SEA_LEVELS, AT_A_LEVEL, {"gates": 0}, "gates"),
    "use": (
        *("closure", SEA_LEVELS, {**AT_A_LEVEL, "p_closing": 0.01, "p_open": 1e-4}),
        *({"open_count": 365, "open_hours": 12, "repair_hours": 6}, "p_open"),
    ),
    "never open": (
        *("closure", SEA_LEVELS, {**AT_A_LEVEL, "p_closing": 0.01, "p_open": 0}),
        *({"open_count": 365, "open_hours": 12, "repair_hours": 6}, "p_open"),
    ),
    "sizes": ("closure", SEA_LEVELS, CULVERT, {"width": 4, "opening_height": 3}, "flow_area"),
    "diameter": ("closure", SEA_LEVELS, CULVERT, {"diameter": 4}, "flow_area"),
    "basin": (
        *("closure", SEA_LEVELS, {**AT_A_LEVEL, "critical_level": 7, "p_closing": 0.01}),
        *({**CULVERT, "flow_area": 12}, "critical_level"),
    ),
    "storm on a river": ("closure", RIVER, LAKE_STORM, {"water_system": "river"}, "flood_shape"),
    "long storm": ("closure", RIVER, LAKE_STORM, {"storm_hours": 600}, "storm_hours"),
    "independent waves": (
        *(
            "height",
            SEA,
            {**GATE, "crest_level": 6.6, "wave_dependence": "independent", "q_gates": 10, "storm_hours": 6},
        ),
        *({"water_system": "coast"}, "wave_dependence"),
    ),
    "piles": ("structure_piping", None, {**SHALLOW, "piled_length": 0}, {"pile_foundation": "yes"}, "piled_length"),
    "grains": (
        *("structure_piping", None, {**SHALLOW, "soil": "fine_gravel", "head": 4.5, "piping_model": "lane"}),
        *({"d70": 1.8e-4}, "soil"),
    ),
    "pressure": (
        "gate_beam",
        None,
        BEAM,
        {"outer_level": 12, "inner_level": 0, "member_level": 0, "hs": 0},
        "member_pressure",
    ),
    "no pressure": ("gate_beam", None, BEAM, {"member_pressure": 0}, "member_pressure"),
}
PREFIXES = {"structure_piping": "piping", "gate_beam": "beam"}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("trust", [False, True])
def test_an_overruled_input_that_would_fail_it_is_asked_about(case, trust):
    name, loads, record, against, asked = CASES[case]
    parameters = {"TRUST_DEFAULTS": trust, **({"LOADS": loads} if loads else {})}
    alone, both = (
        outcome(row, PREFIXES.get(name, name)) for row in assess(name, [record, {**record, **against}], **parameters)
    )
    assert alone[0] in ("pass", "not_relevant")
    assert both[0] == "undecided" and asked in both[1]


@pytest.mark.parametrize(
    "more", [{"gate_type": "check_valve"}, {"score_alarm": 7}, {"inflow_model": "culvert"}, {"gates": 1}]
)
def test_an_overruled_input_that_is_harmless_or_incomplete_leaves_the_pass(more):
    assert outcome(assess_one("closure", {**AT_A_LEVEL, **more}, LOADS=SEA_LEVELS), "closure") == ("pass", set())


def test_own_levels_below_those_of_the_loads():
    record = {**AT_A_LEVEL, "p_closing": 0.01, **LOW_GUMBEL}
    assert assess_one("closure", record)["closure_verdict"] == "pass"
    assert outcome(assess_one("closure", record, LOADS=SEA_LEVELS), "closure") == ("undecided", {"h_ref", "LOADS"})


@pytest.mark.parametrize(
    "fact", [{"level_allowance": 1.5}, {"harbour": "yes"}, {"other_volume": 490_000}, {"openings": 8}]
)
def test_an_assumed_blank_that_is_stated_on_the_segment_counts_as_on_the_object(fact):
    record = {**CULVERT, "flow_area": 1.5, "storm_hours": 6, "segment": "1-1", "common_cause": 1}
    segment = {"segment": "1-1", "norm": 3000}
    blank, own = assess("closure", [record, {**record, **fact}], LOADS=SEA_LEVELS)
    joined = assess_one("closure", record, LOADS=SEA_LEVELS, SEGMENTS=[{**segment, **fact}])
    assert blank["closure_verdict"] == "pass" != own["closure_verdict"]
    assert (joined["closure_verdict"], joined["closure_pf"]) == (own["closure_verdict"], own["closure_pf"])


def test_the_crest_of_a_segment_is_not_that_of_its_structures():
    segments = [{"segment": "1-1", "norm": 3000, "crest_level": 12}]
    row = assess_one("height", {**GATE, "crest_level": None, "segment": "1-1"}, LOADS=SEA, SEGMENTS=segments)
    assert row["height_verdict"] == "invalid"


def test_a_coast_on_a_river_segment():
    segments = [{"segment": "1-1", "norm": 3000, "water_system": "river"}]
    row = assess_one("closure", {**INLET, "segment": "1-1", "water_system": "coast"}, LOADS=RIVER, SEGMENTS=segments)
    assert outcome(row, "closure") == ("undecided", {"water_system"})


@pytest.mark.parametrize("names, verdict", [(("Polder A", "Polder-A"), "undecided"), (("1-11", "11-1"), "pass")])
def test_basins_whose_names_differ_only_in_punctuation(names, verdict):
    found = assess("closure", [{**CULVERT, "basin": name} for name in names], LOADS=SEA_LEVELS)
    assert [row["closure_verdict"] for row in found] == [verdict] * 2


POLDER_CULVERT = {
    **CULVERT,
    "inner_level": -1,
    "flow_area": 1.5,
    "basin_area": 1.8e6,
    "basin_rise": 0.8,
    "p_closing": 1e-3,
}


def test_a_low_culvert_lets_water_in_throughout_a_storm():
    storm = {"flood_shape": "coast", "base_level": 0, "tidal_range": 4}
    variants = {}, storm, {"storm_hours": 6}, {"basin_area": 2e7}
    found = [
        outcome(row, "closure")
        for row in assess("closure", [{**POLDER_CULVERT, **v} for v in variants], LOADS=SEA_LEVELS)
    ]
    assert found == [("undecided", {"flood_shape", "storm_hours"}), ("fail", set()), ("pass", set()), ("pass", set())]


@pytest.mark.parametrize(
    "overruled, asked",
    [
        ({"score_alarm": 2}, "p_closing"),
        ({"p_closing": 0.01, "p_open": 0, "open_count": 50, "open_hours": 100}, "p_open"),
    ],
)
def test_incomplete_inputs_that_fail_it_whatever_the_rest(overruled, asked):
    row = assess_one("closure", {**AT_A_LEVEL, **overruled}, LOADS=SEA_LEVELS)
    assert outcome(row, "closure") == ("undecided", {asked})


def test_own_levels_beside_loads_that_are_not_found():
    loads = [{**row, "location": "A"} for row in SEA_LEVELS]
    record = {**without(SHALLOW, "head"), "norm": 3000, "outer_level": 2.72, "inner_level": 0}
    mistyped, unnamed = assess("structure_piping", [{**record, "load_location": "a1"}, record], LOADS=loads)
    assert outcome(mistyped, "piping") == ("undecided", {"load_location"})
    assert 'no location in "Load table" applies' in unnamed["piping_note"]


LOW_GATE = {
    **LOW_GUMBEL,
    **without(GATE, "crest_level"),
    "crest_level": 3.3,
    "hs": 0,
    "water_system": "lake",
    "q_gates": 5,
}


def test_abutments_of_unknown_height():
    variants = {}, {"abutment_width": 20}, {"abutment_width": 20, "abutment_level": 3.6}
    found = [outcome(row, "height") for row in assess("height", [{**LOW_GATE, **v} for v in variants])]
    assert found == [("pass", set()), ("undecided", {"abutment_level"}), ("pass", set())]


@pytest.mark.parametrize("name, value", [("waterstandstoeslag", 0.5), ("sd_kruinhoogte", 0.5)])
def test_a_dutch_name_that_a_shapefile_cuts_hides_no_failure(tmp_path, name, value):
    record = {**LOW_GATE, name: value, "wkt": "POINT (0 400000)"}
    assert assess_one("height", record)["height_verdict"] == "fail"
    assert assess("height", saved([record], tmp_path / "a.shp"))[0]["height_verdict"] in ("fail", "undecided")


MILD = {"segment": "1-1", "norm": 300, "wkt": "LINESTRING (100000 450000, 110000 450000)"}
STRICT = {"segment": "1-2", "norm": 10_000, "wkt": "LINESTRING (110000 450000, 120000 450000)"}


@pytest.mark.parametrize("end, segment", [(110_030, "1-1"), (110_400, "1-2")])
def test_a_section_that_runs_on_into_a_stricter_segment(end, segment):
    section = {"seepage_length": 100, "head": 2, "wkt": f"LINESTRING (109400 450010, {end} 450010)"}
    assert f"Segment {segment}," in assess_one("piping_screening", section, SEGMENTS=[MILD, STRICT])["lh_note"]


def test_a_structure_that_lies_on_a_stricter_segment_than_it_names():
    record = {**without(AT_A_LEVEL, "norm"), "p_closing": 5e-4, "segment": "1-1"}
    places = [{**record, "wkt": f"POINT ({x} 450000)"} for x in (105_000, 110_100, 115_000)]
    found = assess("closure", places, SEGMENTS=[MILD, STRICT], LOADS=SEA_LEVELS)
    assert [row["closure_verdict"] for row in found] == ["pass", "pass", "undecided"]


@pytest.mark.parametrize(
    "stated, other",
    [
        ({"water_depth": 3, "turbulence": 1.5}, {"inner_level": 0, "bed_level": -2}),
        ({"water_depth": 2, "turbulence": 1.5}, {"fluctuation": 0.45}),
    ],
)
def test_a_bed_takes_the_less_favourable_of_two_inputs_that_tell_the_same(stated, other):
    dropped = "water_depth" if "bed_level" in other else "turbulence"
    variants = stated, {**stated, **other}, {**without(stated, dropped), **other}
    kind, both, harsh = (
        row["q_crit"] for row in assess("bed_protection", [{"stone_size": 0.3, **v} for v in variants])
    )
    assert kind > both == harsh


BASIN = {
    "norm": 3000,
    "h_ref": 3.7,
    "h_ref_period": 1000,
    "decimation": 0.5,
    "water_system": "coast",
    "hs": 0,
    "storm_hours": 6,
    "basin": "P",
    "basin_area": 2e5,
    "basin_rise": 0.5,
    "q_crit": 20,
    "bed_width": 5,
}
HIGH_GATE = {**BASIN, "q_gates": 5, "crest_level": 5, "width": 3}
CUT = {**BASIN, "n_closure": 1, "p_closing": 0.05, "inflow_model": "wall", "open_crest": 3.9, "width": 3}
SHUT_LOCK = {**BASIN, "type": "lock", "equal_heights": "yes", "fully_opens": "no", "crest_level": 4.5, "width": 8}
HIGH_CUT = {**CUT, "p_closing": 0.002, "open_crest": 4.2, "inner_level": 0, "basin_area": 1e6, "basin_rise": 1}
LOW_CULVERT = {**HIGH_CUT, "inflow_model": "culvert", "flow_area": 1.5, "width": None}
IN_A_STORM = {"storm_hours": None}


@pytest.mark.parametrize(
    "name, own, neighbour, doubt, asked",
    [
        ("height", HIGH_GATE, {**HIGH_GATE, "crest_level": 4.6}, {"abutment_width": 40}, "abutment_level"),
        ("height", HIGH_GATE, {**HIGH_GATE, "crest_level": 4.6, "width": 30}, {"hs": None}, "hs"),
        ("closure", CUT, SHUT_LOCK, {"abutment_width": 60}, "other_volume"),
        ("closure", HIGH_CUT, LOW_CULVERT, {"diameter": 3}, "flow_area"),
        ("closure", {**HIGH_CUT, **IN_A_STORM}, LOW_CULVERT, IN_A_STORM, "flood_shape"),
        (
            "closure",
            {**CUT, "critical_level": 4.3},
            {**CUT, "p_closing": 0.01},
            {"open_crest": 3, "width": 8},
            "critical_level",
        ),
    ],
)
def test_a_doubt_about_a_neighbour_on_the_basin(name, own, neighbour, doubt, asked):
    assert outcome(assess(name, [own, neighbour])[0], name) == ("pass", set())
    verdict, asks = outcome(assess(name, [own, {**neighbour, **doubt}])[0], name)
    assert verdict == "undecided" and asked in asks


def test_the_basin_behind_a_lock_that_a_ship_may_hit():
    lock = {
        "norm": 3000,
        "h_ref": 3,
        "h_ref_period": 1000,
        "decimation": 0.4,
        "water_system": "lake",
        "hs": 0,
        "member_level": -1,
        "inner_level": -0.5,
        "resistance": 150,
        "stability": 200,
        "material": "steel",
        "lockages": 5000,
        "p_second_gate": 1e-6,
        "collision_energy": 600,
        "ship_mass": 500,
        "ship_speed": 0.7,
        "inflow_model": "sill",
        "sill_level": -3,
        "width": 6,
        "basin_area": 7e6,
        "basin_rise": 1,
        "q_crit": 50,
        "bed_width": 20,
        "storm_hours": 6,
    }
    variants = {}, IN_A_STORM, {"basin_table": "-0.5 500000; 0.5 1500000; 2 7000000"}
    found = [outcome(row, "strength") for row in assess("strength", [{**lock, **v} for v in variants])]
    assert found == [("pass", set()), ("undecided", {"storm_hours"}), ("undecided", {"basin_area", "basin_table"})]


def test_the_head_at_a_screen_rises_with_the_whole_head():
    screen = {**LOW_GUMBEL, "norm": 1000, "inner_level": 0, "screen_depth": 4, "screen_head": 1.85}
    variants = {}, {"level_allowance": 1}, {"level_allowance": 1, "head": 3}
    found = [row["piping_verdict"] for row in assess("structure_piping", [{**screen, **v} for v in variants])]
    assert found == ["pass", "undecided", "undecided"]


def test_a_line_through_a_rare_level_is_not_trusted_for_frequent_ones():
    record = {"norm": 3000, "critical_level": 2.6, "p_closing": 1e-4, "p_open": 0.005}
    record |= {"h_ref": 5.48, "h_ref_period": 3000, "decimation": 0.62}
    assert outcome(assess_one("closure", record), "closure") == ("undecided", {"LOADS"})


COARSE = {"id": "A", "outer_level": 9.76, "inner_level": 7, "pile_foundation": "no", "soil": "very_coarse_sand"}
BY_LANE = {"structure": "A", "path_vertical": 10, "path_horizontal": 15}


@pytest.mark.parametrize(
    "structure, path, verdict",
    [
        ({}, {}, "pass"),
        ({"exit_level": 6.3}, {"inner_level": 7}, "fail"),
        ({}, {"d70": 1.5e-4}, "undecided"),
        ({"soil": None, "creep_factor": 5, "d70": 1.5e-4}, {}, "undecided"),
    ],
)
def test_a_path_hides_nothing_of_its_structure(structure, path, verdict):
    row = assess_one("structure_piping", {**COARSE, **structure}, PATHS=[{**BY_LANE, **path}])
    assert row["piping_verdict"] == verdict


def test_a_path_in_another_soil_does_not_take_the_grains_of_its_structure():
    sand = {**COARSE, "norm": 3000, "d70": 3.5e-4, "aquifer_thickness": 10, "permeability": 2e-4}
    path = {"structure": "A", "path_horizontal": 50, "path_straight": "yes"}
    same, finer = (
        assess_one("structure_piping", sand, PATHS=[{**path, **v}]) for v in ({}, {"soil": "very_fine_sand"})
    )
    assert same["piping_verdict"] == "pass" != finer["piping_verdict"]


def test_a_small_pipe_beside_a_wide_opening_approves_nothing():
    inlet = {**CULVERT, "type": "inlet", "gates": 1, "openings": 1, "diameter": 0.5, "flow_area": None}
    sluice = {**inlet, "inflow_model": "sill", "width": 3, "sill_level": -1}
    assert [row["closure_driver"] == "rule_b" for row in assess("closure", [inlet, sluice], LOADS=SEA_LEVELS)] == [
        True,
        False,
    ]


LAKE = [{"location": "L", "variable": "h", "value": 2.03 + 0.41 * k, "frequency": 10.0**-k} for k in range(-1, 7)]
FED = {"norm": 3000, "water_system": "lake", "hs": 0, "inner_level": 0, "basin_area": 1e5, "basin_rise": 0.5}
FED_WALLS = {
    "height": {"n_height": 3, "width": 5, "crest_level": 3.75, "q_gates": 10},
    "closure": {"n_closure": 2, "inflow_model": "wall", "open_crest": 3.1, "width": 3, "p_closing": 1e-3},
}


@pytest.mark.parametrize("mechanism", FED_WALLS)
@pytest.mark.parametrize("inflow", [0.25, 5])
def test_a_stream_fills_the_basin_throughout_the_storm(mechanism, inflow):
    wall = {**FED, **FED_WALLS[mechanism], "q_crit": 20, "bed_width": 10, "load_location": "L"}
    fed = {**wall, "hinterland_inflow": inflow}
    routed = {**fed, "flood_shape": "lake", "base_level": 0}
    found = assess(
        mechanism, [wall, fed, routed, {**fed, "pump_capacity": inflow}, {**fed, "water_system": None}], LOADS=LAKE
    )
    verdicts = [row[f"{mechanism}_verdict"] for row in found]
    assert (verdicts[0], verdicts[2], verdicts[3]) == ("pass", "fail", "pass")
    assert verdicts[4] != "pass"
    assert verdicts[1] == "fail" or "flood_shape" in found[1][f"{mechanism}_ask"]


def test_bligh_beside_an_aquifer_does_not_say_that_the_path_bends():
    path = {"norm": 3000, "n_piping": 3, "head": 3.46, "soil": "moderately_fine_sand", "pile_foundation": "no"}
    path |= {"path_vertical": 0, "path_horizontal": 55, "piping_model": "bligh"}
    sand = {**path, "aquifer_thickness": 30, "permeability": 5e-4, "d70": 2e-4}
    bare, asked, bent = assess("structure_piping", [path, sand, {**sand, "path_straight": "no"}])
    assert [row["piping_verdict"] for row in (bare, asked, bent)] == ["pass", "undecided", "pass"]
    assert asked["piping_ask"] == "path_straight"
    assert "assumed that its seepage path changes direction" in bare["piping_note"]
