"""Piping under a dike passes on no field that the section, its layers or another field goes against."""

import math

import pytest

from support import assess, layer, rows, run, selection, without

FLOODS = {"norm": 1000, "segment_length": 9200, "h_ref": 4, "h_ref_period": 1000, "decimation": 0.5}
BASE = {**FLOODS, "aquifer_thickness": 30, "permeability": 4e-4, "d70": 2e-4, "cover_weight": 17}
DIKE = "20 0; 35 5; 41 5; 56 0"
SECTION = {**BASE, "surface": f"0 0; {DIKE}; 200 0", "outer_toe": 20, "inner_toe": 56}
POINT = {**BASE, "exit_level": 0, "cover_thickness": 1, "seepage_length": 185}
FORELAND_DITCH = f"-300 0; 5 0; 7 -2; 10 -2; 12 0; {DIKE}; 200 0"


def soil(top, name, weight):
    strength = {"cohesion": 10, "phi": 22} if weight < 20 else {"cohesion": 0, "phi": 32}
    return {"top": top, "soil_name": name, "gamma_dry": weight, "gamma_wet": weight, **strength}


CLAY, DEEP_SAND = soil(None, "klei", 18), soil("-9", "zand", 20)


def piping(record, **parameters):
    return assess("dike_piping", [record], **parameters)[0]


def asks(row, name, prefix="stph"):
    return row[f"{prefix}_verdict"] == "undecided" and name in row[f"{prefix}_ask"].split(",")


@pytest.mark.parametrize(
    ("fields", "length"),
    [
        ({"surface": FORELAND_DITCH, "cover_thickness": 1}, 56 - 11),
        ({"surface": FORELAND_DITCH}, 56 - 11.75),
        ({"surface": f"-20 -1; -16 0; {DIKE}; 200 0", "cover_thickness": 1.5}, 56 + 18),  # it ends at the river
        ({"surface": f"-20 -1; -16 0; {DIKE}; 200 0", "aquifer_top": -1.5}, 56 + 20),
    ],
)
def test_the_foreland_ends_at_a_ditch_or_the_river(fields, length):
    record = {**SECTION, "foreland_length": 250, **fields}
    row = piping(record)
    assert (row["stph_verdict"], row["stph_seepage"]) == ("undecided", pytest.approx(length))
    assert assess("piping_screening", [record])[0]["lh_ratio"] == pytest.approx(length / 4)


def test_a_whole_foreland_counts():
    wide = {**SECTION, "foreland_length": 250}
    for row in assess("dike_piping", [wide, {**wide, "surface": FORELAND_DITCH, "cover_thickness": 3}]):
        assert (row["stph_verdict"], row["stph_seepage"]) == ("pass", 286)


SHORT = {**POINT, "seepage_length": 40, "cover_thickness": 9}
SHALLOW = [CLAY, soil("-1", "zand", 20), soil("-5", "klei", 18), DEEP_SAND]
PEAT = [soil(None, "veen", 10.5), DEEP_SAND]


@pytest.mark.parametrize(
    ("record", "soils", "name"),
    [
        ({**SECTION, "cover_thickness": 9}, SHALLOW, "cover_thickness"),
        ({**SECTION, "aquifer_top": -9}, SHALLOW, "aquifer_top"),
        ({**SHORT, "aquifer_top": -1}, None, "aquifer_top"),
        ({**SECTION, **SHORT, "aquifer_top": -1}, None, "aquifer_top"),
        (SHORT, SHALLOW, "cover_thickness"),
        (SECTION, PEAT, "cover_weight"),
        (SHORT, PEAT, "cover_weight"),
        (
            {**POINT, "seepage_length": 130, "aquifer_thickness": 2},
            [CLAY, soil("-1", "zand", 20), soil("-70", "klei", 18)],
            "aquifer_thickness",
        ),
    ],
)
def test_no_field_overrules_less_favourable_layers(record, soils, name):
    assert asks(piping(record, SOILS=soils), name)


def test_layers_that_agree_or_do_not_matter_ask_nothing():
    sandy_clay = {**soil("-1", "zandige klei", 18), "cohesion": 0, "phi": 30}
    assert piping({**SECTION, "aquifer_top": -9}, SOILS=[CLAY, sandy_clay, DEEP_SAND])["stph_verdict"] == "pass"
    assert piping({**SHORT, "seepage_length": 400}, SOILS=SHALLOW)["stph_verdict"] == "pass"


def test_a_peat_lens_under_level_ground_is_an_exit_point():
    lens = soil("0 -8.9; 62 -8.9; 70 -0.3; 90 -0.3; 100 -8.9", "veen", 10.5)
    row = piping({**without(SECTION, "cover_weight"), "damping": 0.8}, SOILS=[CLAY, lens, DEEP_SAND])
    typed = piping({**SHORT, "seepage_length": 50, "damping": 0.8, "cover_weight": (0.3 * 18 + 8.7 * 10.5) / 9})
    assert (row["stph_exit"], row["stph_pf"]) == (70, pytest.approx(typed["stph_pf"], rel=0.02))


@pytest.mark.parametrize("foreland", [200, None])
def test_a_stated_length_does_not_hide_a_leaking_foreland(foreland):
    record = {**POINT, "seepage_length": 236, "foreland_length": foreland, "leakage_foreland": 30}
    records = [record, {**record, "leakage_foreland": 2000}]
    for name, prefix in (("dike_piping", "stph"), ("piping_screening", "lh")):
        leaky, tight = assess(name, records)
        assert asks(leaky, "leakage_foreland", prefix)
        assert tight[f"{prefix}_verdict"] == "pass"


def test_the_screening_of_a_section_counts_part_of_a_leaking_foreland():
    (row,) = assess("piping_screening", [{**SECTION, "foreland_length": 200, "leakage_foreland": 30}])
    assert row["lh_ratio"] == pytest.approx((36 + 30 * math.tanh(200 / 30)) / 4)


def test_an_own_level_is_not_taken_for_that_of_the_signal_value():
    record = {**without(POINT, "h_ref", "h_ref_period"), "outer_level": 4, "norm_signal": 3000, "seepage_length": 174}
    near, far = assess("dike_piping", [record, {**record, "seepage_length": 250}], NORM=1)
    assert asks(near, "h_ref_period")
    assert far["stph_verdict"] == "pass"


@pytest.mark.parametrize(("name", "prefix"), [("dike_piping", "stph"), ("piping_screening", "lh")])
def test_a_second_field_for_the_length_is_not_passed_over(name, prefix):
    others = ({"kwelweglengte": 60}, {"kwelweglengte": 200}, {"l_voor": 60, "l_achter": 140})
    differs, *agree = assess(name, [{**POINT, "seepage_length": 200, **other} for other in others])
    assert asks(differs, "seepage_length", prefix)
    assert [row[f"{prefix}_verdict"] for row in agree] == ["pass", "pass"]


def test_an_inner_toe_hides_no_ditch():
    record = {**SECTION, "surface": f"0 0; {DIKE}; 64 0; 66 -2; 68 -2; 70 0; 200 0", "aquifer_top": -9, "inner_toe": 72}
    row = piping(record)
    assert (row["stph_verdict"], row["stph_exit"], row["stph_seepage"]) == ("undecided", 66, 46)
    assert assess("piping_screening", [record])[0]["lh_ratio"] == pytest.approx(36 / 6)


def test_exit_points_must_be_spread_along_their_segment():
    segments = [{"wkt": "LINESTRING (150000 430000, 151000 430000)", "segment": "9-1", "norm": 1000}]
    safe = {**without(POINT, "segment_length"), "seepage_length": 300}
    points = [{**safe, "wkt": f"POINT ({x} 429980)"} for x in (150_200, 150_700, 150_900)]

    def assembled(source):
        found = run("dike_piping", INPUT=source, SEGMENTS=segments, OUTPUT="memory:")["OUTPUT"]
        return rows(run("assemble", LAYERS=[found], SEGMENTS=segments, EXPECTED="STPH", OUTPUT="memory:")["OUTPUT"])[0]

    part = assembled(selection(layer(points), [0]))
    assert part["segment_verdict"] == "undecided"
    assert "only 450 of the segment's 1000 m" in part["segment_note"]
    whole = assembled(points)
    assert whole["segment_verdict"] == "pass"
    assert "include the weakest place" in whole["segment_note"]
    assert assembled([{**points[0], "section_length": 1000}])["segment_verdict"] == "pass"
