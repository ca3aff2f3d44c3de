"""What every assessing algorithm does with fields, tried on `closure`."""

import pytest
from qgis.core import QgsProcessingException

from support import CULVERT, Feedback, assess, assess_one, by_name, layer, opened, rows, run, saved, stops_with, without


@pytest.fixture(scope="module")
def clean(plugin):
    return assess_one("closure", CULVERT)["closure_pf"]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("basin_area", None),
        ("basin_area", -9999),
        ("basin_area", "n.v.t."),
        ("basin_area", "400.000"),
        ("basin_area", 0),
        ("flow_area", "wide"),
        ("flow_area", float("inf")),
        ("inner_level", 285),
        ("p_closing", 1.5),
        ("p_closing", 0),
        ("p_open", -1),
        ("openings", 1.5),
        ("inflow_model", "siphon"),
        ("norm", 0),
        ("norm", "strict"),
        ("norm_signal", 300),
        ("decimation", None),
        ("sd_q_crit", -1),
        ("cv_q_crit", 15),
    ],
)
def test_a_bad_value_makes_only_its_feature_invalid(name, value, clean):
    outputs = run("closure", INPUT=[{**CULVERT, name: value}, CULVERT], OUTPUT="memory:")
    bad, good = rows(outputs["OUTPUT"])
    assert (bad["closure_verdict"], bad["closure_pf"], bad["closure_class"]) == ("invalid", None, None)
    assert by_name(bad["closure_note"]).startswith(name)
    assert good["closure_pf"] == clean
    assert [outputs[f"{count}_COUNT"] for count in ("PASS", "FAIL", "UNDECIDED", "INVALID")] == [1, 0, 0, 1]


def test_a_value_that_the_feature_does_not_use_may_be_anything(clean):
    assert assess_one("closure", {**CULVERT, "width": 0, "open_crest": "?"})["closure_pf"] == clean


@pytest.mark.parametrize(
    ("name", "spelling"), [("norm", "NORM_OG"), ("basin_area", "komoppervlak"), ("p_closing", "score_alarm")]
)
def test_a_layer_without_a_needed_field_stops(name, spelling):
    with stops_with(f"no field {name}.*{spelling}") as error:
        assess("closure", [without(CULVERT, name)] * 2)
    assert "Traceback" not in str(error.value)


def test_a_field_that_only_some_features_need_stops_no_run():
    feedback = Feedback()
    culvert, sill = assess("closure", [CULVERT, {**CULVERT, "inflow_model": "sill"}], feedback=feedback)
    assert (culvert["closure_verdict"], sill["closure_verdict"]) == ("pass", "invalid")
    assert any("drempelhoogte" in warning for warning in feedback.warnings)


def test_names_match_in_any_case_and_in_dutch(clean):
    renamed = {"norm": "NORM_OG", "inner_level": "Binnenpeil", "basin_area": "BASIN_AREA", "q_crit": "Kritiek debiet"}
    record = {renamed.get(name, name): value for name, value in CULVERT.items()}
    assert assess_one("closure", {**record, "inflow_model": " VerdronkenKoker "})["closure_pf"] == clean


def test_two_spellings_that_disagree_are_not_chosen_between():
    row = assess_one("closure", {**without(CULVERT, "inner_level"), "binnenpeil": 0, "binnenwaterstand": 1})
    assert row["closure_verdict"] == "invalid"


def test_a_shapefile_goes_in_and_out_twice(tmp_path, clean):
    saved([{**CULVERT, "wkt": "POINT (1 2)"}], tmp_path / "a.shp")
    run("closure", INPUT=tmp_path / "a.shp", OUTPUT=tmp_path / "b.shp")
    run("closure", INPUT=tmp_path / "b.shp", OUTPUT=tmp_path / "c.shp")
    assert rows(opened(tmp_path / "c.shp")) == rows(opened(tmp_path / "b.shp"))
    assert rows(opened(tmp_path / "c.shp"))[0]["closure_pf"] == pytest.approx(clean, rel=1e-12)


@pytest.mark.parametrize("source", ["area in ha * 10000", "400000", "4,0E+05", "whole area", '"area in ha" * 10000'])
def test_an_input_comes_from_a_field_an_expression_or_a_constant(source, clean):
    record = {**CULVERT, "basin_area": 1, "area in ha": 40, "whole area": 400_000}
    if source == "area in ha * 10000":
        with pytest.raises(QgsProcessingException, match="FIELD_BASIN_AREA"):
            assess_one("closure", record, FIELD_BASIN_AREA=source)
    else:
        assert assess_one("closure", record, FIELD_BASIN_AREA=source)["closure_pf"] == clean


def test_a_constant_is_read_as_a_cell_would_be():
    row = assess_one(
        "closure", without(CULVERT, "norm", "inflow_model"), FIELD_NORM="1/3.000", FIELD_INFLOW_MODEL="koker"
    )
    assert row["closure_required"] == pytest.approx(0.01 / 3000)


def test_a_misspelt_field_in_a_mapping_stops():
    with pytest.raises(QgsProcessingException, match="no field oppervlak"):
        assess("closure", [CULVERT], FIELD_BASIN_AREA="oppervlak")


def test_a_spread_is_an_sd_or_a_cv_but_not_both():
    by_sd, by_cv, both = assess(
        "closure",
        [
            {**CULVERT, **spread}
            for spread in ({"sd_q_crit": 0.75}, {"cv_q_crit": 0.25}, {"sd_q_crit": 1, "cv_q_crit": 0})
        ],
    )
    assert by_sd["closure_pf"] == by_cv["closure_pf"]
    assert both["closure_verdict"] == "invalid"


def test_the_signal_value_is_a_choice():
    assert assess_one("closure", CULVERT, NORM=1)["closure_required"] == pytest.approx(0.01 / 3000)


def test_an_empty_layer_gives_an_empty_result():
    empty = layer([CULVERT])
    empty.dataProvider().truncate()
    assert assess("closure", empty) == []
