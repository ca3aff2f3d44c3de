import math
from statistics import NormalDist

import pytest
from qgis.core import QgsProcessingException

from support import Feedback, assess, assess_one, csv_rows, layer, rows, run, selection, without

pytestmark = pytest.mark.trusting

WHAA = {"head": 2.72, "path_vertical": 4, "path_horizontal": 49.9, "creep_factor": 7}
AROUND = {"head": 3, "path_vertical": 0, "path_horizontal": 40, "soil": "matig fijn zand"}
PIPE = {
    "head": 3,
    "path_horizontal": 60,
    "aquifer_thickness": 20,
    "permeability": 2e-4,
    "d70": 2.5e-4,
    "norm": 1000,
    "n_piping": 5,
}


def piping(record, **parameters):
    return assess_one("structure_piping", record, **parameters)


def test_the_whaa_lock_by_lane():
    row = piping(WHAA)
    assert (row["piping_verdict"], row["piping_driver"]) == ("pass", "lane")
    assert row["piping_critical"] == pytest.approx(2.95, abs=0.005)
    assert row["piping_uc"] == pytest.approx(2.72 / 2.95, abs=0.002)
    assert [row["piping_length"], row["piping_present"]] == pytest.approx([7 * 2.72, 4 + 49.9 / 3])


def test_the_whaa_lock_by_heave():
    row = piping({"head": 2.73, "screen_depth": 7})
    assert (row["piping_verdict"], row["piping_driver"]) == ("pass", "heave")
    assert row["piping_uc"] * 0.5 == pytest.approx(0.39)
    assert [row["piping_critical"], row["piping_length"]] == pytest.approx([3.5, 5.46])


@pytest.mark.parametrize(
    "levels",
    [
        {"outer_level": 2.52, "inner_level": -0.2},
        {"outer_level": 2.52, "inner_level": 1, "exit_level": -0.2},
        {"inner_level": -0.2, "norm": 1000, "h_ref": 2.02, "h_ref_period": 100, "decimation": 0.5},
    ],
)
def test_the_head_from_levels_or_loads(levels):
    assert piping({**without(WHAA, "head"), **levels})["piping_head"] == pytest.approx(2.72)


def test_sellmeijers_reference_table():
    table = csv_rows("piping/sellmeijer_reference.csv")
    sand = [
        {"path_horizontal": r["L_kwelweg"], "aquifer_thickness": r["D_wvp"], "d70": r["d70"]}
        | {"permeability": float(r["k_wvp"]) / 86400}
        for r in table
    ]
    found = assess("structure_piping", [{**PIPE, **own} for own in sand])
    assert [row["piping_critical"] for row in found] == pytest.approx([float(r["dh_c"]) for r in table], rel=1e-9)


def test_sellmeijers_safety_factors_and_cover():
    beta = NormalDist().inv_cdf
    factor = 1.2 * 1.04 * math.exp(-0.37 * beta(1e-3 * 0.02 / 5) + 0.43 * beta(1e-3))
    row = piping({**PIPE, "schematisation_factor": 1.2, "cover_thickness": 2})
    assert row["piping_factor"] == pytest.approx(factor)
    assert row["piping_critical"] == pytest.approx(piping(PIPE)["piping_critical"])
    assert row["piping_uc"] == pytest.approx(2.4 * factor / row["piping_critical"])


def test_sellmeijer_is_smooth_where_the_layer_is_as_thick_as_the_path_is_long():
    found = assess("structure_piping", [{**PIPE, "aquifer_thickness": d} for d in (59.99, 60, 60.01)])
    below, at, above = (row["piping_critical"] for row in found)
    assert at == pytest.approx((below + above) / 2, rel=1e-7)


@pytest.mark.parametrize("record", [PIPE, AROUND, {**PIPE, "head": 0.4}, {**PIPE, "head": 12}])
def test_the_length_needed_just_passes(record):
    needed = piping(record)["piping_length"]
    found = assess("structure_piping", [{**record, "path_horizontal": needed * f} for f in (0.9999, 1.0001)])
    assert [row["piping_verdict"] for row in found] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("record", "verdict", "driver", "unity"),
    [
        (AROUND, "fail", "bligh", 3 * 15 / 40),
        ({**AROUND, "path_horizontal": 45}, "fail", "bligh", 1),
        ({**AROUND, "cover_thickness": 2}, "pass", "bligh", 2.4 * 15 / 40),
        ({**AROUND, "soil": "moderately_coarse_sand"}, "fail", "bligh", 3 * 15 / 40),
        ({**AROUND, "soil": "very fine sand", "path_vertical": 2}, "fail", "lane", 3 * 8.5 / (2 + 40 / 3)),
        ({**WHAA, "cover_thickness": 5}, "pass", "lane", 19.04 / (4 + 49.9 / 3)),
        ({**WHAA, "pile_foundation": "ja"}, "fail", "lane", 19.04 / 4),
        ({**WHAA, "pile_foundation": "ja", "piled_length": 9.9}, "fail", "lane", 19.04 / (4 + 40 / 3)),
        ({**AROUND, "pile_foundation": 1}, "fail", "bligh", None),
        ({**PIPE, "pile_foundation": 1}, "fail", "sellmeijer", None),
        ({**WHAA, "head": -0.5}, "pass", "lane", 0),
        ({"head": 3, "screen_depth": 4}, "fail", "heave", 1.5),
        ({"head": 3, "screen_depth": 4, "screen_head": 1}, "pass", "heave", 0.5),
        ({"exit_filter": "granular"}, "pass", "filter", None),
        ({**AROUND, "exit_filter": "geotextiel"}, "fail", "bligh", 3 * 15 / 40),
        ({"enclosed": 1, "pile_foundation": 0}, "not_relevant", "enclosed", None),
        ({"enclosed": 1, "pile_foundation": 1, "screen_depth": 2}, "not_relevant", "enclosed", None),
        ({"enclosed": 1, "pile_foundation": 1, "screen_depth": 1.5}, "undecided", "enclosed", None),
        ({"enclosed": 1}, "undecided", "enclosed", None),
    ],
)
def test_verdicts(record, verdict, driver, unity):
    row = piping(record)
    assert (row["piping_verdict"], row["piping_driver"], row["piping_uc"]) == (verdict, driver, pytest.approx(unity))


REFUSED = [
    ({**WHAA, "piping_model": "bligh"}, "piping_model"),
    ({**PIPE, "piping_model": "sellmeijer", "path_vertical": 2}, "piping_model"),
    ({**PIPE, "piping_model": "sellmeijer", "path_straight": "no"}, "piping_model"),
    ({**AROUND, "piping_model": "lane"}, "piping_model"),
    ({**AROUND, "piping_model": "heave", "screen_depth": 9}, "piping_model"),
    ({**AROUND, "piping_model": "bligh", "path_straight": "yes"}, "piping_model"),
    ({**WHAA, "path_vertical": 0}, "creep_factor"),
    (without(AROUND, "path_vertical"), "path_vertical"),
    ({**AROUND, "soil": "silt"}, "creep_factor"),
    ({**AROUND, "soil": "clay"}, "soil"),
    ({**AROUND, "d70": 0.25}, "d70"),
    ({**PIPE, "permeability": 17}, "permeability"),
    (without(PIPE, "norm"), "norm"),
    ({**WHAA, "piled_length": 60}, "piled_length"),
    ({**WHAA, "pile_foundation": "partly"}, "pile_foundation"),
    ({**WHAA, "head": 272}, "head"),
    ({**without(WHAA, "head"), "outer_level": 2, "inner_level": 1, "exit_level": -200}, "exit_level"),
]


def test_what_does_not_fit_is_refused_and_harms_no_other():
    *found, whaa = assess("structure_piping", [*(record for record, _ in REFUSED), WHAA])
    for row, (_, field) in zip(found, REFUSED):
        assert (row["piping_verdict"], row["piping_uc"]) == ("invalid", None), field
        assert field in row["piping_note"]
    assert (whaa["piping_verdict"], whaa["piping_note"]) == ("pass", piping(WHAA)["piping_note"])


def test_a_layer_without_paths_is_an_error():
    with pytest.raises(QgsProcessingException, match="path_horizontal"):
        piping({"head": 2, "creep_factor": 15})


def test_the_length_effect_counts_the_whole_layer():
    source = layer([{**without(PIPE, "n_piping"), "segment": "9-2"}] * 5)
    (row,) = assess("structure_piping", selection(source, [2]))
    assert row["piping_factor"] == pytest.approx(piping(PIPE)["piping_factor"])


STRUCTURE = {"id": "a", "head": 2.72, "soil": "moderately_fine_sand", "wkt": "POINT (200000 500000)"}
UNDER = {"structure": "a", "path": "under", "screen_depth": 7}
BESIDE = {"structure": "A ", "path": "beside", "path_vertical": 4, "path_horizontal": 49.9}


def line(*vertices, kind="LINESTRING Z"):
    return f"{kind} ({', '.join(' '.join(map(str, (200000 + x, 500000 + y, *z))) for x, y, *z in vertices)})"


def test_the_worst_path_governs_and_each_is_listed():
    other = {**STRUCTURE, **WHAA, "id": "b", "head": 1}
    outputs = run(
        "structure_piping", INPUT=[STRUCTURE, other], PATHS=[UNDER, BESIDE], OUTPUT="memory:", PATH_RESULTS="memory:"
    )
    first, second = rows(outputs["OUTPUT"])
    assert (first["piping_path"], first["piping_critical"]) == ("beside", pytest.approx(2.95, abs=0.005))
    assert (second["piping_path"], second["piping_head"]) == (None, 1)
    listed = [(row["structure"], row["piping_driver"]) for row in rows(outputs["PATH_RESULTS"])]
    assert listed == [("a", "heave"), ("a", "lane"), ("b", "lane")]


@pytest.mark.parametrize(
    ("own", "path", "verdict", "told"),
    [
        ({"screen_depth": 3}, BESIDE, "fail", "own governs"),
        ({"screen_depth": -3}, BESIDE, "invalid", "screen_depth"),
        (
            {},
            {**BESIDE, "path_vertical": "deep"},
            "invalid",
            'Path beside: "Vertical length of the seepage path" (path_vertical)',
        ),
        ({"creep_factor": 5}, {**BESIDE, "soil": "silt"}, "fail", "23.1 m is needed"),
        ({"creep_factor": 7}, {**BESIDE, "path_vertical": 0, "piping_model": "bligh"}, "invalid", "creep_factor"),
        ({"outer_level": 2.52, "exit_level": 0}, {**BESIDE, "inner_level": -1}, "fail", "24.6 m is needed"),
        ({"pile_foundation": 1}, BESIDE, "fail", "pile foundation"),
        ({"pile_foundation": 1}, {**BESIDE, "pile_foundation": 0}, "pass", "beside governs"),
        ({"exit_filter": "granular"}, {**BESIDE, "path_horizontal": 9, "exit_filter": "none"}, "fail", "beside"),
    ],
)
def test_what_a_path_takes_from_its_structure(own, path, verdict, told):
    row = piping({**STRUCTURE, **own}, PATHS=[UNDER, path])
    assert row["piping_verdict"] == verdict
    assert told in row["piping_note"]


@pytest.mark.parametrize(
    ("wkt", "driver", "present"),
    [
        (line((0, 0, -3), (0, 0, -5), (20, 0, -5), (20, 9.9, -5), (0, 9.9, -5), (0, 9.9, -3)), "lane", 4 + 49.9 / 3),
        (line((0, 0, 0), (3, 0, -4), (15, 0, -9)), "lane", 4 + 12 / 3),
        (line((0, 0, -2), (30, 0, -2), (30, 20, -2)), "bligh", 50),
        (line((0, 0, -2), (30, 40, -2)), "sellmeijer", 50),
    ],
)
def test_a_3d_line_is_measured_and_finds_its_structure(wkt, driver, present):
    row = piping({**STRUCTURE, **without(PIPE, "path_horizontal")}, PATHS=[{"wkt": wkt, "path": "drawn"}])
    assert (row["piping_driver"], row["piping_present"]) == (driver, pytest.approx(present))


def test_a_line_in_degrees_is_measured_in_metres():
    # 0.001 degree of latitude at 52 N is 111.27 m.
    paths = layer([{"wkt": "LINESTRING Z (5 52 0, 5 52 -6, 5 52.001 -6)", "structure": "a"}], "EPSG:4326")
    assert piping(STRUCTURE, PATHS=paths)["piping_present"] == pytest.approx(6 + 111.27 / 3, rel=1e-3)


@pytest.mark.parametrize(
    ("wkt", "told"),
    [
        (line((0, 0), (30, 0), (30, 30), kind="LINESTRING"), "path_vertical"),
        (line((0, 0, -300), (0, 0, -500), (9, 0, -500)), "no level"),
        ("MULTILINESTRING Z ((0 0 0, 0 0 -9), (5 0 0, 5 0 -9))", "several parts"),
    ],
)
def test_a_line_that_cannot_be_measured_is_refused(wkt, told):
    row = piping(STRUCTURE, PATHS=[{"wkt": wkt, "structure": "a"}])
    assert row["piping_verdict"] == "invalid"
    assert told in row["piping_note"]


def test_a_path_without_a_structure_is_reported():
    feedback = Feedback()
    row = piping(STRUCTURE, PATHS=[UNDER, {**BESIDE, "structure": "typo"}], feedback=feedback)
    assert any("typo beside" in warning for warning in feedback.warnings)
    assert row["piping_verdict"] == "pass"
    assert "typo beside" in row["piping_note"]


SHORT = {"path": "short", "path_vertical": 1, "path_horizontal": 3}


def verdicts(ids, path):
    """Of sound structures that lie 1 km apart, with one path that would fail any of them."""
    structures = [{**WHAA, "id": name, "wkt": f"POINT ({1000 * at} 0)"} for at, name in enumerate(ids)]
    return [row["piping_verdict"] for row in assess("structure_piping", structures, PATHS=[{**SHORT, **path}])]


@pytest.mark.parametrize(
    ("ids", "given", "expected"),
    [
        (["KW-007", "KW-008"], " kw 7", ["fail", "pass"]),
        (["0012", "120"], 12, ["fail", "pass"]),
        ([12, 120], "12.0", ["fail", "pass"]),
        (["01", "1"], "1", ["pass", "fail"]),
        (["1-12", "11-2"], "11_2", ["pass", "fail"]),
        (["whaa", "zwartsluis"], "wha", ["undecided", "pass"]),
        (["KW-12", "KW-13"], "12", ["undecided", "pass"]),
        (["lock 1", "gate A"], "lock 2", ["pass", "pass"]),
        (["lock 1", "gate A"], "gate B", ["pass", "pass"]),
        (["one", "two"], None, ["undecided", "undecided"]),
    ],
)
def test_a_path_with_a_slip_in_its_id_earns_no_pass(ids, given, expected):
    assert verdicts(ids, {"structure": given}) == expected


@pytest.mark.parametrize(
    ("x", "fields", "expected"),
    [
        (10, {"structure": "another"}, ["undecided", "pass"]),
        (200, {}, ["undecided", "pass"]),
        (9000, {}, ["pass", "pass"]),
        (10, {"id": 77}, ["fail", "pass"]),
        (10, {"id": 2}, ["undecided", "fail"]),
        (10, {"structure": 2}, ["pass", "fail"]),
    ],
)
def test_a_lost_line_withholds_the_pass_of_the_structure_beside_it(x, fields, expected):
    assert verdicts([1, 2], {"wkt": f"LINESTRING ({x} 0, {x} 3)", **fields}) == expected
