import csv

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from support import (
    CULVERT,
    Feedback,
    assess,
    assess_one,
    by_name,
    data,
    layer,
    opened,
    rows,
    run,
    saved,
    stops_with,
    without,
)

pytestmark = pytest.mark.trusting

SAMPLES = ("riskeer/kunstwerk BSKW traject 50-1.csv", "riskeer/kunstwerken 13  6.csv")
HEADER = (
    "Identificatie;Kunstwerken.identificatie;AlfanumeriekeWaarde;NumeriekeWaarde;Standaardafwijking.variatie;Boolean"
)


def imported(path, **parameters):
    found = rows(run("import_riskeer", PARAMETERS=path, OUTPUT="memory:", **parameters)["OUTPUT"])
    return [{name: value for name, value in row.items() if value is not None} for row in found]


def written(path, *lines):
    path.write_text("\n".join((HEADER, *lines, "")), encoding="utf-8")
    return path


def test_each_mechanism_has_its_own_values_and_spreads():
    closure, height, strength = (imported(data(SAMPLES[1]), MECHANISM=number)[0] for number in range(3))
    assert [row["basin_area"] for row in (closure, height, strength)] == [200_000, 20_000, 1e8]
    assert height == {
        "id": "17k6",
        "orientation": 180,
        "crest_level": 3.25,
        "sd_crest_level": 0.05,
        "p_erosion": 1,
        "bed_width": 10,
        "sd_bed_width": 0.05,
        "q_crit": 0.1,
        "cv_q_crit": 0.15,
        "width": 10,
        "cv_width": 0.05,
        "basin_area": 20_000,
        "cv_basin_area": 0.1,
        "basin_rise": 1,
        "sd_basin_rise": 0.1,
    }
    expected = {"inflow_model": "sill", "p_closing": 0.0316, "sill_level": -3.76, "inner_level": 0.3, "flow_area": 31.5}
    assert expected.items() <= closure.items()
    expected = {"resistance": 90.71, "cv_resistance": 0.2, "quad_resistance": 100, "member_level": -3}
    expected.update(failure_inner_level=0.2, crest_level=3.25, p_second_gate=1e-10, sd_closable_velocity=1)
    assert expected.items() <= strength.items()


@pytest.mark.parametrize(("number", "name"), enumerate(("closure", "height", "strength")))
def test_the_algorithms_take_an_import_as_it_is(number, name):
    structures = run("import_riskeer", PARAMETERS=data(SAMPLES[1]), MECHANISM=number, OUTPUT="memory:")["OUTPUT"]
    loads = run("import_loads", FOLDER=data("hydra_ring"), OUTPUT="memory:")["OUTPUT"]
    (row,) = assess(name, structures, LOADS=loads, FIELD_LOAD_LOCATION="13-6_0003", FIELD_NORM="3000")
    assert row[f"{name}_verdict"] in ("pass", "fail"), row[f"{name}_note"]


def test_both_samples_go_from_import_to_a_verdict_in_one_model(project):
    model = QgsProcessingModelAlgorithm("riskeer", "tests")

    def add(name, algorithm, **sources):
        child = QgsProcessingModelChildAlgorithm(f"keringtoets:{algorithm}")
        child.setChildId(name)
        for parameter, value in sources.items():
            made = value in model.childAlgorithms()
            child.addParameterSources(
                parameter, [Source.fromChildOutput(value, "OUTPUT") if made else Source.fromStaticValue(value)]
            )
        model.addChildAlgorithm(child)

    add("loads", "import_loads", FOLDER=str(data("hydra_ring")))
    for name, sample, location in (("culvert", SAMPLES[0], "RW000"), ("lock", SAMPLES[1], "13-6_0003")):
        add(f"{name} in", "import_riskeer", PARAMETERS=str(data(sample)))
        add(name, "closure", INPUT=f"{name} in", LOADS="loads", FIELD_LOAD_LOCATION=location, FIELD_NORM="1:3000")
    context = QgsProcessingContext()
    context.setProject(project)
    results, _ = model.run({}, context, Feedback(), {}, False)
    (culvert,), (lock,) = (
        rows(context.getMapLayer(results["CHILD_RESULTS"][n]["OUTPUT"])) for n in ("culvert", "lock")
    )
    # The culvert stands open in 2 x 0.022727 x 1e-5 of the floods, and few years have a flood that harms it.
    assert culvert["closure_verdict"] == "pass"
    assert 0 < culvert["closure_pf"] < 2 * 0.022727e-5
    # The lock's bed fails as soon as water flows in: at 0.3 m, which is passed about 0.45 times a year.
    assert lock["closure_verdict"] == "fail"
    assert lock["closure_pf"] == pytest.approx(0.0316 * 0.45, rel=0.25)


def test_points_are_joined_by_their_identifier(tmp_path):
    path = written(tmp_path / "a.csv", "b;KW_HOOGTE2;;3;0.1;1", "c;KW_HOOGTE2;;4;0.1;1", "d;KW_BETSLUIT1;;9;0;0")
    points = [{"KWKIDENT": key, "KWKNAAM": f"Sluis {key}", "norm": 300, "wkt": "POINT (1 2)"} for key in "aB"]
    saved(points, tmp_path / "a.shp")
    feedback = Feedback()
    output = run("import_riskeer", feedback, PARAMETERS=path, MECHANISM=1, OUTPUT="memory:")["OUTPUT"]
    found = [(f["id"], f["name"] or None, f["norm"] or None, f.geometry().asWkt()) for f in output.getFeatures()]
    assert found == [("b", "Sluis B", 300, "Point (1 2)"), ("c", None, None, "")]
    assert sorted(warning[-2] for warning in feedback.warnings) == ["a", "c", "d"]


def test_columns_are_found_by_name_among_others(tmp_path):
    header = ";".join(reversed(HEADER.upper().split(";")))
    (tmp_path / "a.csv").write_bytes(f"Export\n;{header}\nx; 1.0 ;0,05;3,125;;kw_hoogte2 ;é\n".encode("cp1252"))
    assert imported(tmp_path / "a.csv", MECHANISM=1) == [{"id": "é", "crest_level": 3.125, "sd_crest_level": 0.05}]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("a;KW_BETSLUIT4;;wide;0.1;1", "width is 'wide'"),
        ("a;KW_BETSLUIT4;;2;0.1;", "Boolean"),
        ("a;KW_BETSLUIT2;;3;0.1;1", "differs from .*line 2"),
        ("a;KW_BETSLUIT1;;20.000;0.1;0", "20 or 20000"),
        ("a;KW_BETSLUIT15;Hevel;;;", "inflow_model"),
        (";KW_BETSLUIT4;;2;0.1;1", "empty"),
    ],
)
def test_a_broken_row_stops_the_import(line, message, tmp_path):
    path = written(tmp_path / "a.csv", "a;KW_BETSLUIT2;;2;0.1;1", line)
    with stops_with(f"a.csv, line 3: .*{message}"):
        run("import_riskeer", PARAMETERS=path, OUTPUT=tmp_path / "out.gpkg")
    assert not (tmp_path / "out.gpkg").exists()


def test_a_level_in_centimetres_is_kept_and_named(tmp_path):
    feedback = Feedback()
    (row,) = imported(written(tmp_path / "a.csv", "a;KW_BETSLUIT6;;550;0.1;1"), feedback=feedback)
    assert row["inner_level"] == 550
    assert "a: inner_level is 550" in by_name(feedback.warnings[0])


def numbers(path, prefix):
    """By key: the text or the number, and any spread with its kind."""
    lines = [line for line in csv.reader(path.read_text().splitlines(), delimiter=";") if line[1].startswith(prefix)]
    return {
        (name, key): text or (float(value.replace(",", ".")), float(spread) and (float(spread), int(kind)))
        for name, key, text, value, spread, kind in lines
    }


@pytest.mark.parametrize(
    ("sample", "number", "prefix"),
    [(0, 0, "KW_BETSLUIT"), (1, 0, "KW_BETSLUIT"), (1, 1, "KW_HOOGTE"), (1, 2, "KW_STERSTAB")],
)
def test_a_riskeer_file_comes_back_whole(sample, number, prefix, tmp_path):
    structures = run("import_riskeer", PARAMETERS=data(SAMPLES[sample]), MECHANISM=number, OUTPUT="memory:")["OUTPUT"]
    run("export_riskeer", INPUT=structures, MECHANISM=number, PARAMETERS=tmp_path / "a.csv")
    assert numbers(tmp_path / "a.csv", "KW_") == numbers(data(SAMPLES[sample]), prefix)


def test_a_schematisation_made_here_comes_back_with_the_same_result(tmp_path):
    record = {**without(CULVERT, "p_closing"), "id": "één", "name": "Duiker Ĳssel", "q_crit": 2.125, "storm_hours": 24}
    record.update(gate_type="schuif", open_count=20, open_hours=12, repair_hours=8, obstacle_risk="nee")
    record.update(segment="=9-2; 50%", wkt="LINESTRING (5.3872 52.1551, 5.3872 52.15524)")
    outputs = run("export_riskeer", INPUT=layer([record], "EPSG:4326"), PARAMETERS=tmp_path / "a.csv")
    (point,) = opened(outputs["POINTS"]).getFeatures()
    assert tuple(point.geometry().asPoint()) == pytest.approx((155_000, 463_000), abs=2)
    text = (tmp_path / "a.csv").read_text(encoding="utf-8-sig")
    assert "één;KW_BETSLUIT12;;0.0001;" in text
    assert "één;KW_BETSLUIT9;;2.1250;0.15;0" in text
    assert {line.count(";") for line in text.splitlines()} == {5}
    assert ";=" not in text
    (back,) = imported(tmp_path / "a.csv")
    assert (back["name"], back["segment"]) == (record["name"], record["segment"])
    before, after = (assess_one("closure", one) for one in (without(record, "wkt"), back))
    assert (after["closure_pf"], after["closure_required"]) == (before["closure_pf"], before["closure_required"])


@pytest.mark.parametrize(
    ("change", "message"), [({"width": "wide"}, "b: width"), ({"id": "A"}, "Several"), ({"id": "=1+1"}, "id is")]
)
def test_an_export_that_cannot_be_whole_leaves_the_older_file(change, message, tmp_path):
    (tmp_path / "a.csv").write_text("older")
    with stops_with(message):
        run("export_riskeer", INPUT=[{"id": "a"}, {"id": "b", **change}], PARAMETERS=tmp_path / "a.csv")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["older"]


def test_an_export_replaces_no_shapefile_but_that_of_an_earlier_export(tmp_path):
    structures = saved([{**CULVERT, "wkt": "POINT (1 2)"}], tmp_path / "a.shp")
    for source in (structures, [CULVERT]):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run("export_riskeer", INPUT=source, PARAMETERS=tmp_path / "a.csv")
    for _ in range(2):
        outputs = run("export_riskeer", INPUT=structures, PARAMETERS=tmp_path / "b.csv")
    assert opened(outputs["POINTS"]).featureCount() == 1


def test_a_quadratic_resistance_goes_under_its_own_key(tmp_path):
    record = {**CULVERT, "id": "a", "load_model": "quadratic", "resistance": 70, "cv_resistance": 0.2}
    record.update(member_level=-1, sill_level=-1, crest_level=5)
    run("export_riskeer", INPUT=[record], MECHANISM=2, PARAMETERS=tmp_path / "a.csv")
    found = numbers(tmp_path / "a.csv", "KW_")
    assert (found["a", "KW_STERSTAB10"], ("a", "KW_STERSTAB9") in found) == ((70, (0.2, 0)), False)
    before, after = assess("strength", [record, *imported(tmp_path / "a.csv", MECHANISM=2)])
    assert after["strength_pf"] == pytest.approx(before["strength_pf"], rel=0.01)
    assert before["strength_pf"] > 0
