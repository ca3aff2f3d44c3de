"""A filter chooses which features get a result. It does not change that result."""

import pytest
from qgis.core import QgsFeature, QgsField, QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from keringtoets.processing.review.case import CURRENT, OUT_OF_DATE
from keringtoets.processing.review.layer import LayerReview
from support import assess, in_the_background, layer, opened, rows, run, saved, selection

GATE = {"norm": 1000, "critical_level": 3.0, "h_ref": 3.0, "h_ref_period": 1000, "decimation": 0.5, "segment": "a"}
# A fails 2.5e-5 a year. Closure may take 4e-5, which four structures share at a length effect of 2.
GATES = [{**GATE, "name": name, "p_closing": 0.025 if name == "A" else 1e-4} for name in "ABCD"]
POLDER = {"basin": "polder", "inflow_model": "culvert", "inner_level": 0, "basin_area": 4e6, "peak_level": 3}
BASIN = [{**POLDER, "storm_hours": 6, "name": name, "flow_area": area} for name, area in (("A", 1), ("B", 20))]


def only_a(source):
    assert source.setSubsetString("name = 'A'")
    return source


def numbers(row, prefix):
    return {name: value for name, value in row.items() if name.startswith(prefix) and not name.endswith("_note")}


@pytest.mark.parametrize("kind", ["memory", "gpkg", "shp", "csv", "xlsx", "text"])
def test_hidden_structures_count_for_the_length_effect(tmp_path, kind):
    records = [{**one, "wkt": "POINT (200000 500000)"} for one in GATES] if kind == "shp" else GATES
    path = tmp_path / f"gates.{'csv' if kind == 'text' else kind}"
    source = layer(records) if kind == "memory" else saved(records, path)
    if kind == "text":
        source = QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "gates", "delimitedtext")
    (found,) = assess("closure", only_a(source))
    assert found["closure_verdict"] == "fail"
    assert "hides features of its segment (3)" in found["closure_note"]
    assert (source.subsetString(), source.featureCount()) == ("name = 'A'", 1)


def test_a_filter_on_one_segment_changes_nothing():
    others = [{**one, "segment": "b"} for one in GATES[1:]]
    (found,) = assess("closure", only_a(layer([GATES[0], *others])))
    assert found["closure_verdict"] == "pass"
    assert found == assess("closure", layer(GATES[:1]))[0]


def test_a_hidden_neighbour_fills_the_basin_in_a_run_and_in_its_review(tmp_path):
    source = saved(BASIN, tmp_path / "polder.gpkg")
    whole = assess("basin_routing", source)[0]
    run("basin_routing", INPUT=only_a(source), WRITE_BACK=True)
    (found,) = rows(source)
    assert found["basin_peak"] > 10 * assess("basin_routing", layer(BASIN[:1]))[0]["basin_peak"]
    assert numbers(found, "basin") == numbers(whole, "basin")
    assert "on its basin (1)" in found["basin_note"]
    assert rows(opened(tmp_path / "polder.gpkg"))[1]["basin_peak"] is None
    for subset in ("name = 'A'", ""):
        source.setSubsetString(subset)
        (case,) = LayerReview(source, QgsProcessingContext()).cases([0])
        assert (case.state, case.explained.results["basin_peak"]) == (CURRENT, whole["basin_peak"])


def test_a_stored_pass_that_left_out_hidden_features_is_out_of_date():
    source = layer(GATES[:1])
    run("closure", INPUT=source, WRITE_BACK=True)
    source.dataProvider().addFeatures(list(layer(GATES[1:]).getFeatures()))
    (case,) = LayerReview(only_a(source), QgsProcessingContext()).cases([0])
    assert (case.stored.verdict, case.state, case.explained.verdict) == ("pass", OUT_OF_DATE, "fail")


def test_unsaved_edits_count_and_stay(tmp_path):
    source = saved(GATES, tmp_path / "gates.gpkg")
    source.setSubsetString("name IN ('A', 'B')")
    source.startEditing()
    source.deleteFeature(2)
    added = QgsFeature(source.getFeature(1))
    added["fid"], added["name"] = None, "E"
    source.addFeature(added)
    source.renameAttribute(source.fields().indexOf("segment"), "Segment_")
    source.addAttribute(QgsField("remark", QVariant.String))
    found = assess("closure", source, FIELD_SEGMENT="Segment_")
    assert [(row["name"], row["closure_verdict"]) for row in found] == [("E", "fail"), ("A", "fail")]
    assert "its segment (2)" in found[1]["closure_note"]
    assert source.isModified()
    source.rollBack()


def test_hidden_features_have_their_virtual_fields(tmp_path):
    source = saved([{k: v for k, v in one.items() if k != "segment"} for one in GATES], tmp_path / "gates.gpkg")
    source.addExpressionField("'a'", QgsField("segment", QVariant.String))
    assert assess("closure", only_a(source))[0]["closure_verdict"] == "fail"


def test_a_pass_is_withheld_where_hidden_features_cannot_be_read(tmp_path):
    source = saved(GATES, tmp_path / "gates.gpkg")
    assert source.setSubsetString("SELECT * FROM gates WHERE name = 'A'")
    (found,) = assess("closure", source)
    assert (found["closure_verdict"], found["closure_ask"]) == ("undecided", "n_closure")
    assert "Remove the filter" in found["closure_note"]
    assert assess("closure", source, FIELD_N_CLOSURE="1")[0]["closure_verdict"] == "pass"


def test_a_hidden_subsoil_scenario_counts():
    dike = {**GATE, "id": "d", "segment_length": 5000, "seepage_length": 40, "exit_level": 0}
    dike |= {"aquifer_thickness": 20, "d70": 2.5e-4, "cover_thickness": 0, "scenario_probability": 0.5}
    source = layer([{**dike, "name": "A", "permeability": 1e-5}, {**dike, "name": "B", "permeability": 1e-3}])
    whole = assess("dike_piping", source)[0]
    (found,) = assess("dike_piping", only_a(source))
    assert found["stph_pf"] > 0
    assert numbers(found, "stph") == numbers(whole, "stph")
    assert "subsoil scenarios with its id (1)" in found["stph_note"]


def test_a_model_in_the_background_counts_hidden_features(tmp_path):
    source, output = only_a(saved(GATES, tmp_path / "gates.gpkg")), tmp_path / "assessed.gpkg"
    in_the_background("assess_structures", INPUT=source, **{"structures:OUTPUT": str(output)})
    assert [row["closure_verdict"] for row in rows(opened(output))] == ["fail"]


def test_a_segment_is_assembled_with_its_hidden_features(tmp_path):
    section = {"segment": "a", "seepage_length": 200, "head": 2, "wkt": "LINESTRING (2e5 5e5, 205000 5e5)"}
    hidden = [{**section, "name": "B", "head": 20}, {**section, "name": "C", "segment": "b"}]
    outputs = {f"{step}:OUTPUT": "memory:" for step in ("structures", "sections", "slopes", "buildings", "segments")}
    found = run(
        "assess_segment",
        SEGMENTS=[{"segment": "a", "norm": 1000, "norm_signal": 3000, "wkt": section["wkt"]}],
        SECTIONS=only_a(layer([{**section, "name": "A"}, *hidden])),
        EXPECTED="STPH",
        MOST_PAGES=0,
        **{**outputs, "report:OUTPUT": tmp_path / "report.html"},
    )
    assert [row["name"] for row in rows(found["sections:OUTPUT"])] == ["A", "B"]
    assert rows(found["segments:OUTPUT"])[0]["segment_verdict"] == "undecided"


def test_a_hidden_result_counts_in_the_assembly():
    results = only_a(layer([{"name": n, "segment": "a", "closure_pf": pf} for n, pf in (("A", 1e-6), ("B", 2e-3))]))
    given = {"SEGMENTS": [{"segment": "a", "norm": 1000}], "EXPECTED": "closure", "OUTPUT": "memory:"}
    (segment,) = rows(run("assemble", LAYERS=[results], **given)["OUTPUT"])
    assert (segment["segment_verdict"], segment["segment_pf"]) == ("fail", pytest.approx(2e-3, rel=1e-3))


def part_of_a_segment(how):
    """Segment a is drawn as a line of 1 km and one of 29 km. Only the first is selected, or shown."""
    spans = (("a", 0, 1), ("a", 1, 30), ("b", 30, 35))
    lines = [
        {
            "segment": name,
            "norm": 1000,
            "km": start,
            "wkt": f"LINESTRING (155000 {460 + start}000, 155000 {460 + end}000)",
        }
        for name, start, end in spans
    ]
    source = layer(lines)
    if how == "selection":
        return selection(source, [0])
    assert source.setSubsetString("km = 0")
    return source


@pytest.mark.parametrize("how", ["filter", "selection"])
def test_a_segment_keeps_the_length_of_all_its_lines(how):
    (whole,) = assess("requirements", [{"segment": "a", "norm": 1000, "segment_length": 30_000}])
    (short,) = assess("requirements", [{"segment": "a", "norm": 1000, "segment_length": 1_000}])
    own, other = assess("requirements", [{"segment": "a"}, {"segment": "b"}], SEGMENTS=part_of_a_segment(how))
    assert own["req_slope"] == pytest.approx(whole["req_slope"]) != short["req_slope"]
    assert "Segment 'b' is not in" in other["req_note"]


@pytest.mark.parametrize("how", ["filter", "selection"])
def test_results_along_one_line_do_not_approve_the_whole_segment(how):
    results = layer([{"segment": "a", "mechanism": "dike_height", "pf": 1e-6, "section_length": 1000.0}])
    found = run("assemble", LAYERS=[results], SEGMENTS=part_of_a_segment(how), EXPECTED="dike_height", OUTPUT="memory:")
    assert [(row["segment"], row["segment_verdict"]) for row in rows(found["OUTPUT"])] == [("a", "undecided")] * 2
