"""Piping under a dike in QGIS: reference cases, a real segment, the assembly, the panel and the report."""

from collections import Counter

import pytest
from qgis.core import QgsProcessingContext, QgsProject

from keringtoets.processing.review.case import CURRENT
from keringtoets.processing.review.layer import LayerReview
from support import assess, csv_rows, data, layer, rows, run

LINE = "LINESTRING ({0} 450000, {1} 450000)"
SEGMENT = {"segment": "C-1", "norm": 1000, "norm_signal": 3000, "wkt": LINE.format(100_000, 106_000)}
SAND = {"aquifer_thickness": 20, "permeability": 2e-4, "d70": 2.5e-4, "cover_weight": 16, "damping": 0.8}
EXIT = {"segment": "C-1", "h_ref": 3, "h_ref_period": 1000, "decimation": 0.5, "exit_level": 0, "cover_thickness": 2}
EXIT |= {**SAND, "seepage_length": 100}


def result(name, source, **parameters):
    return run(name, INPUT=source, SEGMENTS=[SEGMENT], OUTPUT="memory:", **parameters)["OUTPUT"]


def assembled(*layers):
    return rows(run("assemble", LAYERS=list(layers), SEGMENTS=[SEGMENT], EXPECTED="STPH", OUTPUT="memory:")["OUTPUT"])[
        0
    ]


def test_the_reference_cases():
    locations = {"waal_38-1.csv": "RW000", "westerschelde_30-4.csv": "WS_2_30-4_dk_00005"}
    cases = [{**case, "load_location": locations[case["loads"]]} for case in csv_rows("cases/dike_piping.csv")]
    loads = csv_rows(*(f"loads/{name}" for name in locations))
    found = assess("dike_piping", cases, LOADS=loads, FIELD_NORM="10000", FIELD_SEGMENT_LENGTH="29500")
    assert [row["stph_beta"] for row in found] == pytest.approx([float(case["beta"]) for case in cases], abs=0.02)
    assert [row["stph_driver"] for row in found[2:4]] == ["uplift", "heave"]
    assert found[0]["stph_required"] == pytest.approx(0.24e-4 / (1 + 0.75 * 29500 / 300))


@pytest.mark.parametrize("with_loads", [False, True])
def test_segment_38_1_with_its_own_column_names(with_loads):
    """Two of its cross-sections have two scenarios with a weight of 1 each."""
    loads = {"LOADS": csv_rows("loads/waal_38-1.csv"), "FIELD_LOAD_LOCATION": "'RW000'"} if with_loads else {}
    source = data("piping/38-1_Piping_data.csv")
    found = assess(
        "dike_piping", source, FIELD_NORM="10000", FIELD_SEGMENT_LENGTH="29500", TRUST_DEFAULTS=True, **loads
    )
    assert len(found) == 120
    assert Counter(str(row["doorsnede"]) for row in found if row["stph_verdict"] == "invalid") == {"7279": 2, "6424": 2}
    first = found[:4]
    together = sum(float(row["scenariokans"]) * row["stph_own"] for row in first)
    assert [row["stph_pf"] for row in first] == pytest.approx([together] * 4)
    # By hand, with 5% and 95% values: 0.3 x 3.675 / (1.101 x (10.15 - 3.447)).
    assert (first[0]["stph_level"], first[0]["stph_heave"]) == (10.15, pytest.approx(0.1494, abs=2e-4))


def test_exit_points_count_with_the_length_effect_of_their_segment():
    named = {**EXIT, "doorsnede": 7, "scenariokans": 0.5}
    found = result("dike_piping", [named, {**named, "seepage_length": 90}, {**EXIT, "seepage_length": 150}])
    row = assembled(found)
    assert row["segment_verdict"] == "pass"
    assert row["segment_pf"] == pytest.approx((1 + 0.75 * 6000 / 300) * rows(found)[0]["stph_pf"])


def test_the_probability_of_another_program_gets_no_length_effect():
    assert assembled(layer([{"segment": "C-1", "stph_pf": 1e-6}]))["segment_pf"] == pytest.approx(1e-6)


@pytest.mark.parametrize(
    ("change", "verdict", "counts"),
    [
        ({}, "pass", True),
        ({"d70": "not known yet"}, "pass", False),  # invalid in detail
        ({"permeability": None, "d70": None, "aquifer_thickness": None}, "pass", False),  # undecided, within its limit
        ({"permeability": 2e-3, "d70": None, "damping": None}, "undecided", True),
    ],
)
def test_it_follows_up_the_screening_of_sections_along_the_dike(change, verdict, counts):
    """The rule approves the first section, and leaves the second undecided."""
    long = {**EXIT, "id": "a", "seepage_length": 140, "wkt": LINE.format(100_000, 104_500), **change}
    screened = result("piping_screening", [long, {**EXIT, "id": "b", "wkt": LINE.format(104_500, 106_000)}])
    assert [row["lh_verdict"] for row in rows(screened)] == ["pass", "undecided"]
    found = result("dike_piping", screened)
    row, (first, second) = assembled(found), (row["stph_pf"] for row in rows(found))
    expected = (1 + 0.75 * 1500 / 300) * second + ((1 + 0.75 * 4500 / 300) * first if counts else 0)
    assert (row["segment_verdict"], row["segment_partial"]) == (verdict, pytest.approx(expected, rel=1e-3))


def test_a_section_that_was_left_out_keeps_its_screening():
    sections = [
        {"id": "a", "lh_verdict": "pass", "wkt": LINE.format(100_000, 103_000)},
        {"id": "b", "lh_verdict": "undecided", "wkt": LINE.format(103_000, 106_000)},
    ]
    detailed = {"stph_verdict": "pass", "stph_pf": 1e-7, "stph_heave": 0.5}
    assert assembled(layer([sections[0], {**sections[1], **detailed}]))["segment_verdict"] == "pass"
    row = assembled(layer([{**sections[0], **detailed}, sections[1]]))
    assert (row["segment_verdict"], row["segment_undecided"], row["segment_missing"]) == ("undecided", 1, 0)


def test_the_panel_and_the_report_explain_a_cross_section(tmp_path):
    section = {**EXIT, "id": "a", "surface": "0 0; 15 5; 20 5; 35 0; 45 0; 47 -1; 49 -1; 51 0; 80 0", "outer_toe": 0}
    section |= dict.fromkeys(("seepage_length", "exit_level", "cover_thickness", "damping"))
    section |= {"polder_level": -0.5, "foreland_length": 0, "leakage_length": 300, "aquifer_top": -3}
    found = run("dike_piping", INPUT=[{**section, "norm": 1000, "n_dike_piping": 16}], OUTPUT="memory:")["OUTPUT"]
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    (case,) = LayerReview(found, context).cases([0])
    assert (case.state, case.explained.verdict) == (CURRENT, "fail")
    steps = {step.label: step.value for step in case.explained.trace.steps}
    assert (steps["Seepage length"], steps["Heave"]) == (47, pytest.approx(-0.5 + 0.5 * 2 / steps["Damping"]))
    changes = {change.item.name: change.needed for change in case.explained.changes()}
    assert changes["seepage_length"] == pytest.approx(rows(found)[0]["stph_length"], rel=0.03)
    run("report", LAYERS=[found], OUTPUT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(part in page for part in ("Piping under a dike", "Backward erosion", "raise from 47"))
