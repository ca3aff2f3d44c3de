"""No output replaces an input, and what is written is whole and stays data."""

import csv
import resource
import signal
import sqlite3
import zipfile

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from keringtoets.processing.review import judgements
from sources.results import SEGMENT, locks, results
from support import Feedback, assess, in_the_background, layer, opened, rows, run, saved, selection

OVERWRITES = "would overwrite the data of"


def refused(source, output, name="structure_piping", parameter="INPUT", **more):
    with pytest.raises(QgsProcessingException, match=OVERWRITES):
        run(name, **{parameter: source, "OUTPUT": output, **more})


def converted(path, driver, *names, **options):
    saved(locks(3), plain := path.with_name("plain.gpkg"))
    for name in names:
        mode = "update" if path.exists() else None
        assert gdal.VectorTranslate(str(path), str(plain), format=driver, layerName=name, accessMode=mode, **options)
    return path


@pytest.mark.parametrize(
    "output",
    [
        *("{0}/b.gpkg", "{0}/b", "b", "./b.gpkg", "{0}/link.gpkg", "{0}/b.gpkg|layername=b"),
        *("ogr:dbname='{0}/b.gpkg' table=\"b\" (geom)", "ogr:dbname='b.gpkg' table=\"B\" (geom)", "ogr:{0}/b.gpkg"),
    ],
)
@pytest.mark.parametrize("form", [str, QgsProcessingOutputLayerDefinition, QgsProperty.fromValue])
def test_a_geopackage_in_any_spelling(tmp_path, monkeypatch, output, form):
    monkeypatch.chdir(tmp_path)
    source = saved(locks(3), tmp_path / "b.gpkg")
    (tmp_path / "link.gpkg").symlink_to("b.gpkg")
    refused(selection(source, [0]), form(output.format(tmp_path)))
    assert opened(tmp_path / "b.gpkg").featureCount() == 3


def test_another_table_in_the_same_geopackage_is_allowed_unless_a_view_rests_on_it(tmp_path):
    path = converted(tmp_path / "b.gpkg", "GPKG", "b")
    other = f"ogr:dbname='{path}' table=\"other\" (geom)"
    run("structure_piping", INPUT=f"{path}|layername=b", OUTPUT=other)
    assert [opened(f"{path}|layername={name}").featureCount() for name in ("b", "other")] == [3, 3]
    with sqlite3.connect(path) as database:
        database.execute("CREATE VIEW v AS SELECT fid, name FROM other")
        database.execute("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('v', 'attributes')")
    refused(f"{path}|layername=v", other)


@pytest.mark.parametrize("output", ["b.shp", "b.dbf", "b.SHP", "ogr:dbname='{0}/b.shp' table=\"other\" (geom)"])
@pytest.mark.parametrize("by_folder", [False, True])
def test_the_parts_of_a_shapefile(tmp_path, monkeypatch, output, by_folder):
    monkeypatch.chdir(tmp_path)
    source = saved(locks(3), tmp_path / "b.shp")
    refused(opened(f"{tmp_path}|layername=b") if by_folder else source, output.format(tmp_path))


@pytest.mark.parametrize("output", ["{0}", "{0}/", "ogr:dbname='{0}' table=\"b\" (geom)", "{0}/inside.gpkg"])
def test_a_file_geodatabase(tmp_path, output):
    path = converted(tmp_path / "b.gdb", "OpenFileGDB", "b", "unrelated")
    refused(f"{path}|layername=b", output.format(path))
    assert opened(f"{path}|layername=unrelated").featureCount() == 3


def test_every_kind_of_input_and_output(tmp_path, project):
    path = tmp_path / "b.gpkg"
    source = project.addMapLayer(saved(results(3), path))
    table = f"ogr:dbname='{path}' table=\"b\" (geom)"
    refused([source], table, "assemble", "LAYERS", SEGMENTS=[SEGMENT])
    refused([str(path)], table, "combine", "LAYERS")
    refused([source], path, "report", "LAYERS")
    refused(source, "memory:", parameter="PATHS", INPUT=locks(1), PATH_RESULTS=table)
    (text := tmp_path / "lines.csv").write_text("LOCATIONID;X1;Y1;Z1\n")
    refused(text, text, "import_surface_lines")
    refused([str(text)], text, "import_loads", "FILES")

    joined, join = project.addMapLayer(layer(locks(1))), QgsVectorLayerJoinInfo()
    join.setJoinLayer(source)
    join.setJoinFieldName("segment")
    join.setTargetFieldName("name")
    joined.addJoin(join)
    refused(joined, path)


def test_two_outputs_in_one_place(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\(OUTPUT\) and .* \(PATH_RESULTS\) are the same file"):
        run("structure_piping", INPUT=locks(1), OUTPUT=tmp_path / "a.gpkg", PATH_RESULTS=tmp_path / "a")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("editing", [False, True])
def test_spatialite_takes_results_and_judgements(tmp_path, editing):
    path = converted(tmp_path / "b.sqlite", "SQLite", "b", datasetCreationOptions=["SPATIALITE=YES"])
    address = f"dbname='{path}' table=\"b\" (geom)"
    source = QgsVectorLayer(address, "b", "spatialite")
    refused(source, path)
    if editing:
        source.startEditing()
    run("structure_piping", INPUT=source, WRITE_BACK=True)
    judgements.record(source, 2, "piping", "fail", "it's leaking", "")
    assert not editing or source.commitChanges(), source.commitErrors()
    with sqlite3.connect(path) as database:
        found = database.execute("SELECT piping_verdict, reason_piping FROM b").fetchall()
    assert found == [("pass", None), ("pass", "it's leaking"), ("pass", None)]


def test_spatialite_is_unchanged_after_a_failure_halfway(tmp_path):
    path = converted(tmp_path / "b.sqlite", "SQLite", "b", datasetCreationOptions=["SPATIALITE=YES"])
    with sqlite3.connect(path) as database:
        database.execute(
            "CREATE TRIGGER t BEFORE UPDATE ON b WHEN new.name = 'lock 1' BEGIN SELECT RAISE(ABORT, 'not today'); END"
        )
        before = database.execute("SELECT * FROM b").fetchall()
    with pytest.raises(QgsProcessingException, match="not today.* It is unchanged"):
        run(
            "structure_piping",
            INPUT=QgsVectorLayer(f"dbname='{path}' table=\"b\" (geom)", "b", "spatialite"),
            WRITE_BACK=True,
        )
    with sqlite3.connect(path) as database:
        assert database.execute("SELECT * FROM b").fetchall() == before


def test_a_write_back_that_fails_at_the_end_fails_the_task(tmp_path, project):
    path = converted(tmp_path / "b.gpkg", "GPKG", "b")
    source = project.addMapLayer(opened(path))
    assert in_the_background("structure_piping", INPUT=source.id(), WRITE_BACK=True)[0]
    dataset = gdal.OpenEx(str(path), gdal.OF_UPDATE)
    dataset.ExecuteSQL("CREATE TRIGGER t BEFORE UPDATE ON b BEGIN SELECT RAISE(ABORT, 'not today'); END")
    del dataset
    succeeded, feedback = in_the_background("structure_piping", INPUT=source.id(), WRITE_BACK=True, FIELD_HEAD="20")
    assert not succeeded and "not today" in feedback.errors[0]
    assert {row["piping_verdict"] for row in rows(source)} == {"pass"}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "xlsx", "geojson"])
@pytest.mark.parametrize("share", [0.6, 0.99])
def test_an_output_on_a_full_disk_fails_the_run(tmp_path, suffix, share):
    source = layer(locks(600))
    run("structure_piping", INPUT=source, OUTPUT=tmp_path / f"whole.{suffix}")
    size = max(path.stat().st_size for path in tmp_path.iterdir()) - 60_000 * (suffix == "gpkg")  # less its style
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    with pytest.raises(QgsProcessingException, match="cannot be written|Could not"):
        try:
            resource.setrlimit(resource.RLIMIT_FSIZE, (int(share * size), limits[1]))
            run("structure_piping", INPUT=source, OUTPUT=tmp_path / f"out.{suffix}")
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
            signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_text_does_not_become_a_formula_and_is_read_back_as_it_was(tmp_path, suffix):
    names = ["=1+1", "+cmd|' /C calc'!A0", "-2+3", "@SUM(A1)", "'=quoted", "-30 0; 0 -1.5", "+III", "-1,5", "plain"]
    records = [{**lock, "name": name, "=head": "x"} for lock, name in zip(locks(9), names)]
    path = run("structure_piping", INPUT=records, OUTPUT=tmp_path / f"out.{suffix}")["OUTPUT"]
    if suffix == "csv":
        with open(path, encoding="utf-8-sig") as file:
            written = list(csv.DictReader(file))
        assert [row["name"] for row in written] == [f"'{name}" for name in names[:5]] + names[5:]
        assert "'=head" in written[0]
    else:
        assert b"<f>" not in zipfile.ZipFile(path).read("xl/worksheets/sheet1.xml")
    assert [row["name"] for row in assess("structure_piping", path)] == names


@pytest.mark.parametrize("write_back", [False, True])
def test_settings_that_a_shapefile_would_cut_get_a_warning(tmp_path, write_back):
    source = saved(locks(1), tmp_path / "b.shp")
    target = {"WRITE_BACK": True} if write_back else {"OUTPUT": tmp_path / "out.shp"}
    for padding, warned in ((1, False), (250, True)):
        run("structure_piping", feedback := Feedback(), INPUT=source, FIELD_HEAD=f'"head" +{" " * padding}0', **target)
        assert any("cannot be reviewed" in text for text in feedback.warnings) == warned
