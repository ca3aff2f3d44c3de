"""What the neighbours on a basin bring in, and what one structure says about it, counts for all."""

import pytest

from faults.cases import outcome
from support import assess

STORM = {"norm": 1000, "h_ref": 2, "h_ref_period": 10, "decimation": 0.5, "hs": 0, "q_crit": 10, "bed_width": 20}
BASIN = {"basin": "K", "basin_area": 2e5, "basin_rise": 1, "inner_level": 0, "storm_hours": 6, "water_system": "lake"}
CUT = {**STORM, **BASIN, "n_closure": 4, "p_closing": 0.2, "inflow_model": "wall", "open_crest": 3.2, "width": 4}
PIPE = {**STORM, "basin": "K", "n_closure": 4, "p_closing": 1e-4, "inflow_model": "culvert", "flow_area": 0.01}
LOW_CREST = {"crest_level": 2.95, "width": 30}


def beside(neighbour):
    return assess("closure", [CUT, neighbour])[0]


def test_water_comes_over_a_neighbour_whether_its_pipe_is_open_or_not():
    no_crest, never_open, may_be_open = map(beside, (PIPE, {**PIPE, **LOW_CREST, "p_open": 0}, {**PIPE, **LOW_CREST}))
    assert [one["closure_verdict"] for one in (no_crest, never_open, may_be_open)] == ["pass", "fail", "fail"]
    # So thin a pipe adds a hundredth to the storage that is used.
    assert may_be_open["closure_beta"] == pytest.approx(never_open["closure_beta"], abs=0.02)


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"crest_level": 2.95}, ("undecided", {"width"})),
        ({"crest_level": 6, "width": 2, "abutment_width": 15}, ("undecided", {"other_volume"})),
        ({"crest_level": 50, "width": 30}, ("undecided", {"crest_level"})),
        ({"crest_level": 50, "width": 30, "p_open": 0}, ("undecided", {"crest_level"})),
        ({"p_open": 0, "open_count": 300, "open_hours": 12, "repair_hours": 4}, ("undecided", {"p_open"})),
        ({"harbour": "yes"}, ("undecided", {"harbour"})),
        ({"crest_level": "laag", "width": 30}, ("invalid", set())),
    ],
)
def test_what_a_neighbour_lets_in_must_be_known(facts, expected):
    assert outcome(beside({**PIPE, **facts}), "closure") == expected


def test_the_number_of_structures_belongs_to_the_basin():
    gate = {**STORM, "basin": "K", "n_height": 2, "crest_level": 3, "width": 4, "q_gates": 5}
    first, twin = assess("height", [{**gate, **BASIN, "basin_structures": 5}, gate])
    assert twin["height_pf"] == pytest.approx(first["height_pf"], rel=1e-6)
    assert twin["height_verdict"] == "fail"


def test_a_stated_level_is_checked_against_what_the_neighbours_let_in():
    stated = {**CUT, "inflow_model": None, "critical_level": 4}
    alone, shared = (assess("closure", [stated, *others])[0] for others in ([], [{**PIPE, **LOW_CREST, "p_open": 0}]))
    assert [outcome(alone, "closure"), outcome(shared, "closure")] == [("pass", set()), ("undecided", {"inflow_model"})]
