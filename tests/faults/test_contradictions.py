"""A stated input that is overruled by another, or that stands on the segment, may not hide a failure."""

import pytest

from faults.cases import GATE, INLET, LOCK, RIVER, SEA, SEA_LEVELS, outcome
from support import assess, assess_one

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
    "more", [{"gate_type": "check_valve"}, {"score_alarm": 2}, {"inflow_model": "culvert"}, {"gates": 1}]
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
    record = {**CULVERT, "flow_area": 1.5, "segment": "1-1", "common_cause": 1}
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
