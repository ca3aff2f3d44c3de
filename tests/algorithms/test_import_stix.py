import json
import zipfile

import pytest
from qgis.core import QgsProcessingException

from keringtoets.core.formats.stix import archive
from support import Feedback, assess, data, opened, rows, run


def points(*pairs):
    return [{"X": x, "Z": z} for x, z in pairs]


def soil(identifier, name, weights, cohesion, phi):
    return {
        "Id": identifier,
        "Name": name,
        "VolumetricWeightAbovePhreaticLevel": weights[0],
        "VolumetricWeightBelowPhreaticLevel": weights[1],
        "ShearStrengthModelTypeAbovePhreaticLevel": "MohrCoulombClassic",
        "ShearStrengthModelTypeBelowPhreaticLevel": "MohrCoulombClassic",
        "MohrCoulombClassicShearStrengthModel": {"Cohesion": cohesion, "FrictionAngle": phi},
    }


def base_dike():
    """The base dike of the thesis, as the documents of a .stix file."""
    links = {"GeometryId": "1", "SoilLayersId": "2", "WaternetId": "3", "LoadsId": "4", "ReinforcementsId": "5"}
    clay = points((-20, -2), (-20, 0), (0, 0), (18, 6), (28, 6), (46, 0), (80, 0), (80, -2))
    sand = points((-20, -2), (80, -2), (80, -9), (-20, -9))
    return {
        "scenarios\\scenario.json": {"Label": "Flood", "Stages": [links], "Calculations": None},
        "geometries/geometry.json": {"Id": "1", "Layers": [{"Id": "a", "Points": sand}, {"Id": "b", "Points": clay}]},
        "soillayers/soillayers.json": {
            "Id": "2",
            "SoilLayers": [{"LayerId": "a", "SoilId": "s"}, {"LayerId": "b", "SoilId": "c"}],
        },
        "soils.json": {"Soils": [soil("c", "clay", (17, 17), 9, 22), soil("s", "sand", (18, 20), 0, 30)]},
        "waternets/waternets.json": {
            "Id": "3",
            "PhreaticLineId": "p",
            "UnitWeightWater": "NaN",
            "HeadLines": [{"Id": "p", "Points": points((15, 5), (43, 1), (46, 0))}],
        },
        "loads/loads.json": {"Id": "4"},
        "reinforcements/reinforcements.json": {"Id": "5"},
    }


def written(path, documents, compression=zipfile.ZIP_DEFLATED):
    path.parent.mkdir(exist_ok=True)
    with zipfile.ZipFile(path, "w", compression) as file:
        for name, document in documents.items():
            file.writestr(name, document if isinstance(document, str) else json.dumps(document))
    return path


def imported(feedback=None, **parameters):
    return run("import_stix", feedback, **{"OUTPUT": "memory:", "SOILS": "memory:", **parameters})


def assessed(outputs):
    return {row["id"]: row for row in assess("slope_stability", outputs["OUTPUT"], SOILS=outputs["SOILS"])}


def test_the_results_of_d_stability_from_its_own_files(tmp_path):
    imported(FOLDER=data("dstability"), OUTPUT=tmp_path / "sections.gpkg", SOILS=tmp_path / "soils.gpkg")
    sections = rows(opened(tmp_path / "sections.gpkg"))
    assert all(row["surface"] for row in sections)
    examples = [row for row in sections if row["stix_file"] in ("example_1.stix", "Tutorial_v2023_1.stix")]
    found = assessed({"OUTPUT": examples, "SOILS": opened(tmp_path / "soils.gpkg")})
    for name, published in (
        ("example_1: Scenario 3", 1.5415),
        ("Tutorial_v2023_1: Daily conditions", 1.2851),
        ("Tutorial_v2023_1: High Water", 1.0043),
    ):
        assert found[name]["stix_fos"] == pytest.approx(published, abs=1e-4)
        assert found[name]["slope_check"] == pytest.approx(published, rel=0.015)
        assert not found[name]["unsupported"]
    # That one comes from a search of its own.
    assert found["Tutorial_v2023_1: High Water"]["slope_fos"] == pytest.approx(1.0043, rel=0.015)
    assert "SuTable" in found["example_1: Scenario 2"]["unsupported"]
    assert "excavations" in found["Tutorial_v2023_1: Improvement"]["unsupported"]
    assert "Spencer" in found["Tutorial_v2023_1: High Water"]["stix_note"]


def test_means_come_with_their_spreads_and_the_model_factor():
    outputs = imported(INPUT=data("dstability/Tutorial_v2023_1.stix"), VALUES=1)
    peat = next(row for row in rows(outputs["SOILS"]) if row["soil_name"] == "Peat, deep")
    assert (peat["su_ratio"], peat["sd_su_ratio"], peat["soil_model"]) == (0.36, 0.06, "undrained")
    flood = rows(outputs["OUTPUT"])[1]
    assert (flood["m_slope"], flood["sd_m_slope"]) == (1.05, 0.033)
    assert (flood["strength_values"], flood["unsupported"] or "") == ("mean", "")
    assert {row["soil_name"] for row in rows(outputs["SOILS"]) if row["correlated"]} == {"Clay, shallow"}


def test_the_base_dike_also_from_a_file_without_scenarios(tmp_path):
    old = base_dike()
    old["stages/stage.json"] = {**old.pop("scenarios\\scenario.json")["Stages"][0], "Label": "Flood"}
    for material in old["soils.json"]["Soils"]:
        material.update(material.pop("MohrCoulombClassicShearStrengthModel"))
        material["Dilatancy"] = material["FrictionAngle"]
        material.update({f"ShearStrengthModelType{side}PhreaticLevel": "CPhi" for side in ("Above", "Below")})
    written(tmp_path / "new" / "dike.stix", base_dike())
    written(tmp_path / "old" / "dike.STIX", old)
    (tmp_path / "broken.stix").write_text("no zip")
    feedback = Feedback()
    found = assessed(imported(feedback, FOLDER=tmp_path))
    assert found.pop("broken")["slope_verdict"] == "invalid"
    assert list(found) == ["dike: Flood", "dike: Flood (2)"]
    assert [row["slope_fos"] for row in found.values()] == pytest.approx([1.62, 1.62], rel=0.02)
    assert ["broken.stix" in warning for warning in feedback.warnings] == [True]


def test_a_lens_splits_the_layer_that_it_is_drawn_over(tmp_path):
    documents = base_dike()
    documents["geometries/geometry.json"]["Layers"].append({"Id": "l", "Points": points((20, 2), (23, 4), (26, 2))})
    documents["soillayers/soillayers.json"]["SoilLayers"].append({"LayerId": "l", "SoilId": "s"})
    outputs = imported(INPUT=written(tmp_path / "lens.stix", documents))
    layers = rows(outputs["SOILS"])
    assert [row["soil_name"] for row in layers] == ["clay", "sand", "clay", "sand"]
    assert ("20 2; 23 4; 26 2" in layers[1]["top"], "20 2; 26 2" in layers[2]["top"]) == (True, True)
    assert not rows(outputs["OUTPUT"])[0]["unsupported"]


def test_loads_and_forbidden_lines_are_read_and_all_else_is_named(tmp_path):
    documents = base_dike()
    documents["loads/loads.json"].update(
        UniformLoads=[
            {"Start": 20, "End": 22, "Magnitude": 10, "Spread": 30},
            {"Start": 25, "End": 28, "Magnitude": 13, "Consolidations": [{"LayerId": "b", "Degree": 20}]},
        ],
        LineLoads=[{}, {}],
        Cranes=[{}],
        Earthquake={"IsEnabled": True},
    )
    wall = {"Start": {"X": 40, "Z": 2}, "End": {"X": 40, "Z": -1}}
    documents["reinforcements/reinforcements.json"].update(ForbiddenLines=[wall], Nails=[{}])
    documents["scenarios\\scenario.json"]["Stages"][0]["WaterDefinitionType"] = "WaterMesh"
    documents["geometries/geometry.json"]["Layers"][0]["Points"] = points((-20, -3), (80, -3), (80, -9), (-20, -9))
    feedback = Feedback()
    outputs = imported(feedback, INPUT=written(tmp_path / "full.stix", documents))
    (section,) = rows(outputs["OUTPUT"])
    assert (section["surcharge"], section["traffic"], section["walls"]) == ("20 22 10", "25 28 13", "40 2 40 -1")
    assert [row["consolidation"] for row in rows(outputs["SOILS"])] == [0.2, 1]
    for name in ("line loads (2)", "the setting Cranes", "nails (1)", "earthquake", "spreading", "mesh", "gaps"):
        assert name in section["unsupported"]
        assert name in feedback.warnings[0]


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("soils.json", None, "no scenarios or no soils"),
        ("soils.json", '{"Soils": [', "soils.json cannot be read"),
        ("soils.json", "[" * 100_000, "soils.json cannot be read"),
        ("soils.json", {"Soils": [{"Id": "c"}]}, "layer 'a' has no soil"),
        ("geometries/geometry.json", {"Id": "9"}, "geometries has nothing with Id 1"),
        ("geometries/geometry.json", {"Id": "1", "Layers": []}, "no layers"),
        ("geometries/geometry.json", {"Id": "1", "Layers": [{"Points": points(("NaN", 0))}]}, "a value is missing"),
        ("loads/loads.json", " " * (archive.MOST_DOCUMENT_BYTES + 1), "the limit is 20 MB"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_damaged_or_oversized_file_is_refused_with_its_reason(tmp_path, name, content, reason):
    documents = {key: value for key, value in {**base_dike(), name: content}.items() if value is not None}
    with pytest.raises(QgsProcessingException, match=reason) as raised:
        imported(INPUT=written(tmp_path / "bad.stix", documents))
    assert "bad.stix" in str(raised.value)


def test_outputs_that_would_lose_data_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="254 characters"):
        imported(INPUT=data("dstability/Tutorial_v2023_1.stix"), OUTPUT=tmp_path / "sections.shp")
    with pytest.raises(QgsProcessingException, match="same file"):
        imported(INPUT=written(tmp_path / "a.stix", base_dike()), OUTPUT=tmp_path / "a.gpkg", SOILS=tmp_path / "a.gpkg")
