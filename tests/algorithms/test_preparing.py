"""Templates and the data check, for every assessing algorithm."""

import pytest
from qgis.core import QgsFeature, QgsProcessingException, QgsVectorLayerUtils

from keringtoets.core.inputs.declarations import with_spreads
from keringtoets.core.structures.inputs import TYPE
from keringtoets.processing.mechanisms import assessing_classes
from support import CULVERT, assess, assess_one, opened, rows, run, without

NAMES = list(assessing_classes())


def template(name="closure", output="memory:", **parameters):
    return run("create_template", MECHANISM=name, OUTPUT=output, **parameters)["OUTPUT"]


@pytest.mark.parametrize("name", NAMES)
def test_a_template_has_every_input_and_the_check_follows_the_algorithm(name):
    empty, found = template(name), assessing_classes()[name]
    assert set(empty.fields().names()) == {"id", "name", *(item.name for item in with_spreads(found.METHOD.inputs))}
    assert (empty.featureCount(), empty.crs().authid()) == (0, "EPSG:28992")
    empty.dataProvider().addFeature(QgsFeature(empty.fields()))
    optional = found().own_parameters()
    if needed := [p.name() for p in optional if p.type() == "source" and not p.flags() & p.Flag.FlagOptional]:
        with pytest.raises(QgsProcessingException, match=f"also needs {needed[0]}"):
            assess("check_data", empty, MECHANISM=name)
    else:
        (checked,), (assessed, *_) = assess("check_data", empty, MECHANISM=name), assess(name, empty, CARRY_ON=True)
        assert (checked["check_status"] == "invalid") == (assessed[found.METHOD.results[0].name] == "invalid")


@pytest.mark.parametrize(("suffix", "geometry"), [(".gpkg", 0), (".gpkg", 3), (".shp", 1)])
def test_a_saved_template_keeps_its_form(suffix, geometry, tmp_path):
    layer = opened(template(output=tmp_path / f"a{suffix}", GEOMETRY=geometry))
    fields = layer.fields()
    entries = layer.editorWidgetSetup(fields.indexOf("type")).config()["map"]
    assert {TYPE.answers()["pumping_station"]: "pumping_station"} in entries
    assert layer.attributeAlias(fields.indexOf("sill_level")) == "Sill level (m+NAP)"
    assert "Also called drempelhoogte" in layer.constraintDescription(fields.indexOf("sill_level"))
    feature, accepted = QgsFeature(fields), []
    for value in (None, 2.85, 285):
        feature["sill_level"] = value
        accepted.append(QgsVectorLayerUtils.validateAttribute(layer, feature, fields.indexOf("sill_level"))[0])
    assert accepted == [True, True, False]


def test_a_filled_template_gives_the_result_of_a_plain_layer():
    layer = template()
    feature = QgsFeature(layer.fields())
    for name, value in {**CULVERT, "norm": "1:1000", "norm_signal": "3000", "risk_analysis": "no"}.items():
        feature[name] = value
    layer.dataProvider().addFeature(feature)
    assert assess("closure", layer)[0]["closure_pf"] == assess_one("closure", CULVERT)["closure_pf"]


@pytest.mark.parametrize("choice", [0, "Closure!"])
def test_the_algorithm_is_chosen_by_its_id(choice):
    with pytest.raises(QgsProcessingException, match="MECHANISM"):
        template(choice)


def test_the_check_lists_what_is_missing_invalid_and_suspect():
    records = [
        {**CULVERT, "id": "good"},
        {**without(CULVERT, "flow_area", "q_crit"), "id": "bare", "inner_level": 285},
        {**CULVERT, "id": "slips", "inner_level": 30, "basin_area": 40, "width": -1, "strom_hours": 24},
        {"id": "twin", "norm": 1000, "type": "gemaal", "gates": 2, "pump_linked": "ja"},
        {**CULVERT, "id": "Twin"},
    ]
    outputs = run("check_data", INPUT=records, OUTPUT="memory:", FINDINGS="memory:")
    checked = rows(outputs["OUTPUT"])
    assert [row["check_status"] for row in checked] == ["ready", "invalid", "suspect", "suspect", "suspect"]
    assert [outputs[f"{name}_COUNT"] for name in ("READY", "SUSPECT", "INVALID")] == [1, 3, 1]
    assert not any(name.startswith("closure") for name in checked[0])
    assert {(row["feature"], row["field"], row["finding"]) for row in rows(outputs["FINDINGS"])} == {
        (None, "strom_hours", "suspect"),
        *(("bare", "flow_area", "missing"), ("bare", "q_crit", "missing"), ("bare", "inner_level", "invalid")),
        *(("slips", name, "suspect") for name in ("inner_level", "basin_area", "width")),
        *((name, "id", "suspect") for name in ("twin", "Twin")),
    }


def test_the_check_takes_joins_and_mappings_and_goes_on_without_a_field():
    record = {**without(CULVERT, "norm", "basin_area"), "segment": "9-2", "ha": 40}
    assert assess_one("check_data", record)["check_fields"] == "norm, basin_area"
    given = {"SEGMENTS": [{"segment": "9-2", "norm": 1000}], "SETTINGS": ["FIELD_BASIN_AREA", "ha * 10000"]}
    assert assess_one("check_data", record, **given)["check_status"] == "ready"
    with pytest.raises(QgsProcessingException, match="does not take FIELD_AREA"):
        assess_one("check_data", record, SETTINGS=["FIELD_AREA", "ha"])
