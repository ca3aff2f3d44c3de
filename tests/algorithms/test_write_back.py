import sqlite3
from contextlib import closing

import pytest
from qgis.core import (
    QgsApplication,
    QgsDefaultValue,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
)
from qgis.PyQt.QtCore import QEventLoop

from keringtoets.processing.writing.write_back import caution
from support import CULVERT, Feedback, algorithm, layer, opened, rows, run, saved, selection

STRUCTURES = [
    {**CULVERT, "wkt": f"POINT ({200000 + i} 517000)", "remark": f"keep {i}", "p_closing": p}
    for i, p in enumerate((1e-8, 0.5, 1e-9, 0.9))
]


@pytest.fixture(params=["gpkg", "shp", "geojson"])
def path(request, tmp_path):
    return tmp_path / f"structures.{request.param}"


def verdicts(source):
    return [row.get("closure_verdict", row.get("closure_ve")) for row in rows(source)]


def test_a_selection_is_committed_and_nothing_else_changes(path):
    target = saved(STRUCTURES, path)
    before = rows(target)
    outputs = run("closure", INPUT=selection(target, [0, 1]), WRITE_BACK=True)
    assert (outputs["PASS_COUNT"], outputs["FAIL_COUNT"]) == (1, 1)
    assert not target.isEditable()
    assert {feature["remark"] for feature in target.getSelectedFeatures()} == {"keep 0", "keep 1"}
    assert verdicts(opened(path)) == ["pass", "fail", None, None]
    assert [{name: row[name] for name in before[0]} for row in rows(opened(path))] == before


def test_a_second_run_replaces_its_own_fields(path):
    target = saved(STRUCTURES, path)
    run("closure", INPUT=target, WRITE_BACK=True)
    names = target.fields().names()
    run("closure", INPUT=selection(target, [0]), WRITE_BACK=True, FIELD_WIDTH="1", FIELD_BASIN_AREA="-flow_area")
    assert target.fields().names() == names
    assert verdicts(opened(path)) == ["invalid", "fail", "pass", "fail"]
    assert rows(opened(path))[0]["closure_pf"] is None


def test_a_file_given_by_name_is_written(path):
    saved(STRUCTURES, path)
    run("closure", INPUT=path, WRITE_BACK=True)
    assert verdicts(opened(path)) == ["pass", "fail", "pass", "fail"]


def test_a_tiny_probability_survives(path):
    certain = {**STRUCTURES[0], "critical_level": 14.5, "p_closing": 1e-4}  # 23 decimations above 1e-3
    target = saved([certain], path)
    output = path.with_stem("output")
    run("closure", INPUT=target, WRITE_BACK=True, OUTPUT=output)
    assert rows(opened(output))[0]["closure_pf"] == pytest.approx(1e-30, rel=1e-6, abs=0)
    # QGIS adds no field with more than 15 decimals to an existing shapefile: there it is rounded up, never to zero.
    in_place = 1e-15 if path.suffix == ".shp" else 1e-30
    assert rows(opened(path))[0]["closure_pf"] == pytest.approx(in_place, rel=1e-6, abs=0)


def test_in_an_edited_layer_it_is_one_undo_step_and_saves_nothing(path):
    target = saved(STRUCTURES, path)
    on_disk = rows(target)
    target.startEditing()
    target.changeAttributeValue(next(target.getFeatures()).id(), target.fields().indexOf("p_closing"), 0.5)
    pending = rows(target)
    run("closure", INPUT=target, WRITE_BACK=True)
    assert verdicts(target) == ["fail", "fail", "pass", "fail"]
    assert target.isEditable()
    assert rows(opened(path)) == on_disk
    target.undoStack().undo()
    assert rows(target) == pending
    target.rollBack()


def test_a_default_that_applies_on_update_is_not_triggered():
    target = layer(STRUCTURES)
    target.setDefaultValueDefinition(target.fields().indexOf("remark"), QgsDefaultValue("'changed'", True))
    run("closure", INPUT=target, WRITE_BACK=True)
    assert [row["remark"] for row in rows(target)] == [record["remark"] for record in STRUCTURES]


def test_the_users_own_style_is_kept_beside_the_verdicts():
    target = layer(STRUCTURES)
    own = target.styleManager().currentStyle()
    run("closure", INPUT=target, WRITE_BACK=True)
    assert "closure_verdict" in target.renderer().classAttribute()
    target.styleManager().setCurrentStyle(own)
    assert target.renderer().type() == "singleSymbol"


def test_a_read_only_layer_is_refused(path):
    target = saved(STRUCTURES, path)
    target.setReadOnly(True)
    with pytest.raises(QgsProcessingException, match="read-only"):
        run("closure", INPUT=target, WRITE_BACK=True)
    assert verdicts(opened(path)) == [None] * 4


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_spreadsheet_is_not_rewritten(tmp_path, suffix):
    path = tmp_path / f"structures.{suffix}"
    target = saved([CULVERT], path)
    content = path.read_bytes()
    with pytest.raises(QgsProcessingException, match="unchanged"):
        run("closure", INPUT=target, WRITE_BACK=True)
    assert path.read_bytes() == content


def test_a_field_of_the_wrong_type_is_not_overwritten():
    target = layer([{**STRUCTURES[0], "closure_note": 12}])
    with pytest.raises(QgsProcessingException, match="closure_note"):
        run("closure", INPUT=target, WRITE_BACK=True)
    assert rows(target)[0]["closure_note"] == 12


def test_numbers_that_arcgis_wrote_with_an_exponent_are_not_rounded(tmp_path):
    path = tmp_path / "structures.shp"
    saved([{**STRUCTURES[0], "rare": 0.25}], path)
    table = path.with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b"0.250000000000000", b"1.2345678901e-020"))
    run("closure", INPUT=path, WRITE_BACK=True)
    assert verdicts(opened(path)) == ["pass"]
    assert rows(opened(path))[0]["rare"] == pytest.approx(1.2345678901e-20, rel=1e-12, abs=0)


def test_a_deleted_record_in_a_shapefile_shifts_no_result(tmp_path):
    path = tmp_path / "structures.shp"
    saved(STRUCTURES, path)
    table = bytearray(path.with_suffix(".dbf").read_bytes())
    table[int.from_bytes(table[8:10], "little")] = ord("*")
    path.with_suffix(".dbf").write_bytes(table)
    run("closure", INPUT=path, WRITE_BACK=True)
    assert verdicts(opened(path)) == ["fail", "pass", "fail"]
    assert [feature.geometry().asPoint().x() for feature in opened(path).getFeatures()] == [200001, 200002, 200003]


@pytest.mark.parametrize("encoding", ["UTF-8", "1252"])
def test_a_shapefile_keeps_its_code_page(tmp_path, encoding):
    path = tmp_path / "structures.shp"
    saved([{**STRUCTURES[0], "p_closing": "?"}], path)
    path.with_suffix(".cpg").write_text(encoding)
    run("closure", INPUT=path, WRITE_BACK=True, FIELD_P_CLOSING="'één'")
    assert "één" in rows(opened(path))[0]["closure_no"]


def test_quotes_in_names_and_notes_stay_text(tmp_path):
    path, text = tmp_path / 'it\'s "ours".gpkg', "'); DROP TABLE x; --"
    saved([{**STRUCTURES[0], "p_closing": text}], path)
    run("closure", INPUT=opened(path), WRITE_BACK=True)
    assert text in rows(opened(path))[0]["closure_note"]


def test_a_filtered_layer_gets_its_results_on_the_right_features(path):
    target = saved(STRUCTURES, path)
    assert target.setSubsetString("p_closing > 0.1")
    run("closure", INPUT=target, WRITE_BACK=True)
    assert verdicts(target) == ["fail", "fail"]
    assert verdicts(opened(path)) == [None, "fail", None, "fail"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_second_layer_on_the_same_data(tmp_path, project, suffix):
    path = tmp_path / f"structures.{suffix}"
    target, twin = saved(STRUCTURES, path), opened(path)
    project.addMapLayers([target, twin])
    twin.startEditing()
    with pytest.raises(QgsProcessingException, match="being edited"):
        run("closure", INPUT=target, WRITE_BACK=True)
    twin.rollBack()
    twin.selectByIds([2])
    run("closure", INPUT=target, WRITE_BACK=True)
    assert verdicts(twin) == ["pass", "fail", "pass", "fail"]
    assert twin.selectedFeatureIds() == [2]


def test_a_shapefile_is_not_filled_past_what_other_programs_read(tmp_path):
    target = saved([{**STRUCTURES[0], **{f"f{i}": "" for i in range(235)}}], tmp_path / "structures.shp")
    with pytest.raises(QgsProcessingException, match="at most 255 fields"):
        run("closure", INPUT=target, WRITE_BACK=True)


def test_only_a_format_that_cannot_stay_whole_gets_a_caution(path):
    assert ("Keep a copy" in caution(saved(STRUCTURES, path))) == (path.suffix == ".geojson")


@pytest.mark.parametrize("earlier_run", [False, True])
def test_one_refused_feature_undoes_all(tmp_path, earlier_run):
    path = tmp_path / "structures.gpkg"
    saved(STRUCTURES, path)
    if earlier_run:
        run("closure", INPUT=path, WRITE_BACK=True, FIELD_P_CLOSING="1")
    with closing(sqlite3.connect(path)) as database:
        database.execute(
            "CREATE TRIGGER t BEFORE UPDATE ON structures WHEN OLD.fid = 3 BEGIN SELECT RAISE(ABORT, 'frozen'); END"
        )
    target = opened(path)
    before = rows(target)
    with pytest.raises(QgsProcessingException, match="unchanged"):
        run("closure", INPUT=target, WRITE_BACK=True)
    assert not target.isEditable()
    assert rows(opened(path)) == before


def test_an_output_may_not_replace_the_input(tmp_path):
    path = tmp_path / "structures.gpkg"
    target = saved(STRUCTURES, path)
    with pytest.raises(QgsProcessingException, match="overwrite"):
        run("closure", INPUT=selection(target, [0]), OUTPUT=path)
    assert len(rows(opened(path))) == 4


def test_a_cancelled_run_writes_nothing():
    target = layer(STRUCTURES * 30)  # more than one block
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(lambda percent: (seen.append(percent), percent > 10 and feedback.cancel()))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("closure", feedback, INPUT=target, WRITE_BACK=True)
    assert 10 < seen[-1] < 95
    assert verdicts(target) == [None] * 120


def test_a_background_run_writes_back(project, tmp_path):
    target = saved(STRUCTURES, tmp_path / "structures.gpkg")
    context, feedback, loop = QgsProcessingContext(), Feedback(), QEventLoop()
    context.setProject(project)
    parameters = {"INPUT": selection(target, [1, 2]), "WRITE_BACK": True}
    closure = algorithm("closure")
    task = QgsProcessingAlgRunnerTask(closure, parameters, context, feedback)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert not feedback.errors
    assert verdicts(target) == [None, "fail", "pass", None]
