"""Assemblies that lack a result, or whose results prove less than they seem to."""

import numpy as np
import pytest

from faults.cases import INLET, RIVER
from support import layer, rows, run

USUAL = ("closure", "height", "piping", "strength", "dike_piping", "slope", "dike_height")
SEGMENT = {"segment": "C-1", "norm": 1000, "norm_signal": 3000, "wkt": "LINESTRING (100000 450000, 130000 450000)"}
NEXT = {**SEGMENT, "segment": "K-7", "wkt": "LINESTRING (100000 460000, 130000 460000)"}


def assembled(*tables, **parameters):
    layers = [layer(table) if isinstance(table, list) else table for table in tables]
    return rows(run("assemble", LAYERS=layers, SEGMENTS=[SEGMENT, NEXT], OUTPUT="memory:", **parameters)["OUTPUT"])[0]


def result(mechanism="closure", **fields):
    return {"segment": "C-1", "mechanism": mechanism, **fields}


def graded(row):
    return row["segment_verdict"], row["segment_grade"] or ""


@pytest.mark.parametrize("fields", [{"pf": 1e-7}, {"verdict": "not_relevant"}])
def test_one_result_approves_no_segment_unless_it_is_all_that_is_expected(fields):
    row = assembled([result(**fields)])
    assert graded(row) == ("undecided", "")
    assert "EXPECTED" in row["segment_note"]
    assert graded(assembled([result(**fields)], EXPECTED="closure")) == ("pass", "A+")
    assert graded(assembled([result(name, **fields) for name in USUAL])) == ("pass", "A+")


@pytest.mark.parametrize(("length", "verdict"), [(9000, "undecided"), (15_000, "pass")])
def test_sections_must_cover_the_segment(length, verdict):
    sections = [result("STBI", id=name, pf=1e-7, vaklengte=length) for name in "ab"]
    assert assembled(sections, EXPECTED="slope")["segment_verdict"] == verdict


def test_a_rule_proves_only_its_share_of_the_norm():
    """24% of 1/1000 lies between the signal value and a thirtieth of it."""
    row = assembled([result(pf=1e-7)], [{"segment": "C-1", "lh_verdict": "pass"}], EXPECTED="closure, STPH")
    assert (graded(row), row["segment_pf"]) == (("pass", "A"), pytest.approx(1e-7))


@pytest.mark.parametrize(
    ("name", "place"),
    [("C-l", ""), ("C1", ""), ("C-11", ""), ("elsewhere", "POINT (110000 450000)"), ("K-7", "POINT (110000 450000)")],
)
def test_a_failing_structure_with_a_mistyped_segment_stays_open(name, place):
    failing = [result(segment=name, pf=0.1, wkt=place)]
    row = assembled([result(pf=1e-7)], failing, EXPECTED="closure")
    assert (row["segment_verdict"], row["segment_invalid"]) == ("undecided", 1)


def test_a_structure_that_lies_on_another_segment_does_not():
    failing = [result(segment="C-2", pf=0.1, wkt="POINT (200000 450000)")]
    assert assembled([result(pf=1e-7)], failing, EXPECTED="closure")["segment_verdict"] == "pass"


def test_scenarios_count_by_their_weights():
    scenarios = [result("STPH", id="1", pf=pf, scenariokans=weight) for pf, weight in ((1e-6, 0.99), (1e-3, 0.01))]
    assert assembled(scenarios, EXPECTED="STPH")["segment_pf"] == pytest.approx(1.099e-5)
    assert assembled(scenarios[:1] * 2, EXPECTED="STPH")["segment_verdict"] == "undecided"
    assert assembled([{**scenarios[0], "scenariokans": 0.6}], EXPECTED="STPH")["segment_verdict"] == "undecided"


@pytest.mark.parametrize(
    ("fields", "pf"), [({"pf": "1/Oneindig"}, 0), ({"beta": 3.719}, 1e-4), ({"failure_probability": 1e-4}, 1e-4)]
)
def test_other_ways_to_write_a_probability(fields, pf):
    assert assembled([result(**fields)], EXPECTED="closure")["segment_pf"] == pytest.approx(pf, rel=1e-3)


def test_a_failing_structure_may_fail_by_more_than_its_defaults_say():
    inlet = {**INLET, "segment": "C-1", "p_closing": 0.1}
    verdicts = []
    for facts in ({}, {"storm_hours": 6}):
        assessed = run("closure", INPUT=[{**inlet, **facts}], LOADS=RIVER, OUTPUT="memory:")["OUTPUT"]
        assert rows(assessed)[0]["closure_verdict"] == "fail"
        verdicts.append(assembled(assessed, EXPECTED="closure")["segment_verdict"])
    assert verdicts == ["undecided", "pass"]


def mistyped(name, random):
    at, letter = random.integers(len(name)), random.choice(list("l0O7-x"))
    return random.choice(
        [name[:at] + letter + name[at + 1 :], name[:at] + name[at + 1 :], name[:at] + letter + name[at:]]
    )


@pytest.mark.parametrize("seed", range(25))
def test_leaving_out_a_mechanism_or_mistyping_a_segment_gives_no_pass(seed):
    random = np.random.default_rng([5, seed])
    results = [result(name, pf=10 ** random.uniform(-8, -4.5)) for name in USUAL for _ in range(2)]
    guilty = result(str(random.choice(USUAL)), pf=10 ** random.uniform(-2.9, -1))
    assert assembled([*results, guilty])["segment_verdict"] == "fail"
    assert assembled([r for r in results if r["mechanism"] != guilty["mechanism"]])["segment_verdict"] != "pass"
    assert assembled([*results, {**guilty, "segment": str(mistyped("C-1", random))}])["segment_verdict"] != "pass"


@pytest.mark.parametrize("fields", [{"closure_beta": 2}, {"closure_beta": 2, "closure_verdict": "pass"}])
def test_a_field_with_a_reliability_index_is_read(fields):
    row = assembled([{"segment": "C-1", **fields}], EXPECTED="closure")
    assert (row["segment_verdict"], row["segment_pf"]) == ("fail", pytest.approx(0.02275, rel=1e-3))


def test_a_section_without_a_length_does_not_cover_the_rest():
    sections = [result("slope", pf=1e-7, id="a", section_length=500), result("slope", pf=1e-7, id="b")]
    assert assembled(sections, EXPECTED="slope")["segment_verdict"] == "undecided"


def test_a_section_that_is_far_worse_than_its_cross_section():
    section = result("slope", pf=1e-2, pf_profile=1e-7, assembly="P2", length_effect=10)
    assert assembled([section], EXPECTED="slope")["segment_verdict"] == "undecided"


@pytest.mark.parametrize("name", ["C-1, K-7", "K-7/C-1", "traject C-1"])
def test_a_result_that_names_a_segment_among_other_words(name):
    found = [result(pf=1e-7), result(pf=1e-2, segment=name)]
    assert assembled(found, EXPECTED="closure")["segment_verdict"] == "undecided"


def section(start, end, **fields):
    return {
        "mechanism": "STPH",
        "id": f"{start} {end}",
        "pf": 1e-7,
        "wkt": f"LINESTRING ({start} 450020, {end} 450020)",
        **fields,
    }


@pytest.mark.parametrize(
    "stretches, verdict",
    [
        ([(100_000, 115_000), (130_000, 115_000)], "pass"),
        ([(100_000, 115_000), (100_001, 115_001)], "undecided"),
        ([(112_000, 142_000)], "undecided"),
    ],
)
def test_sections_cover_the_places_where_they_lie(stretches, verdict):
    assert assembled([section(*ends) for ends in stretches], EXPECTED="STPH")["segment_verdict"] == verdict


def test_a_section_across_a_boundary_counts_for_both_segments():
    onward = {**NEXT, "wkt": "LINESTRING (130000 450000, 160000 450000)"}
    found = layer([section(100_000, 129_600), section(129_600, 130_600, pf=1e-2)])
    both = rows(
        run("assemble", LAYERS=[found], SEGMENTS=[SEGMENT, onward], EXPECTED="STPH", OUTPUT="memory:")["OUTPUT"]
    )
    assert [row["segment_verdict"] for row in both] == ["fail", "fail"]


def test_a_structure_that_lacks_one_of_its_mechanisms():
    closure = [result(pf=1e-7, id=code) for code in "abc"]
    for codes, verdict in (("a", "undecided"), ("abc", "pass"), (["all"], "pass")):
        height = [result("height", pf=1e-7, id=code) for code in codes]
        assert assembled(closure, height, EXPECTED="closure, height")["segment_verdict"] == verdict


def test_a_length_effect_without_a_way_of_adding_up():
    found = [result("slope", pf=3e-4, length_effect=10)]
    assert assembled(found, EXPECTED="slope")["segment_verdict"] == "undecided"


@pytest.mark.parametrize("name", ["30-apr", "apr-30", "2026-04-30", "30/04/2026"])
def test_a_segment_that_a_spreadsheet_made_a_date(name):
    found = layer([result(pf=1e-7, segment="30-4"), result(pf=1e-2, segment=name)])
    output = run(
        "assemble", LAYERS=[found], SEGMENTS=[{**SEGMENT, "segment": "30-4"}], EXPECTED="closure", OUTPUT="memory:"
    )
    assert rows(output["OUTPUT"])[0]["segment_verdict"] == "undecided"


def test_the_probability_of_a_cross_section_counts_where_the_section_has_none():
    assert assembled([result(pf_profile=5e-3, verdict="pass")], EXPECTED="closure")["segment_verdict"] == "fail"


@pytest.mark.parametrize(("length", "verdict"), [(None, "undecided"), (20_000, "undecided"), (500, "pass")])
def test_a_segment_of_unknown_length_is_not_covered(length, verdict):
    tables = {
        "LAYERS": [layer([result("STPH", id="A", pf=1e-6, vaklengte=500)])],
        "SEGMENTS": [{"segment": "C-1", "norm": 3000, "norm_signal": 10_000, "segment_length": length}],
    }
    (row,) = rows(run("assemble", **tables, EXPECTED="STPH", OUTPUT="memory:")["OUTPUT"])
    assert row["segment_verdict"] == verdict


@pytest.mark.parametrize("name", ["N", "lengte-effect", "lengteeffect"])
def test_a_length_effect_is_read_by_its_dutch_name(name):
    row = assembled([result("GEKB", pf=6e-4, assembly="P2", **{name: 3})], EXPECTED="GEKB")
    assert (row["segment_verdict"], row["segment_pf"]) == ("fail", pytest.approx(1.8e-3))
