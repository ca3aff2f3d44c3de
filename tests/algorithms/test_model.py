from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingOutputLayerDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QEventLoop

from keringtoets.core import text
from keringtoets.processing.example.content import create_layers
from support import CULVERT, Feedback, algorithm, csv_rows, data, layer, opened, rows, run, saved, selection, without

MODELS = ("assess_structures", "assess_from_database", "assess_dikes", "assess_dike_line", "assess_segment")
SEGMENT = {"segment": "9-2", "norm": 1000, "norm_signal": 3000, "wkt": "LINESTRING (200000 500000, 205000 500000)"}
LANE = {"piping_model": "lane", "head": 1, "path_horizontal": 30, "path_vertical": 10, "creep_factor": 7}


def culverts(count):
    return [
        {**without(CULVERT, "n_closure"), **LANE, "id": f"c{i}", "wkt": f"POINT ({201000 + i} 500000)"}
        for i in range(count)
    ]


def run_model(name, folder=None, **parameters):
    """With every output, in memory but for the report."""
    model = algorithm(name)
    outputs = {p.name(): "memory:" for p in model.destinationParameterDefinitions()}
    if folder:
        outputs.update({"report:OUTPUT": folder / "report.html", "MOST_PAGES": 1})
    return run(name, **{**outputs, **parameters})


def test_algorithms_chain_in_a_saved_model(project, tmp_path):
    structures = project.addMapLayer(layer([{**CULVERT, "wkt": "POINT (0 0)"}]))
    model = QgsProcessingModelAlgorithm("chain", "tests")
    for name, source in (
        ("requirements", Source.fromStaticValue(structures.id())),
        ("closure", Source.fromChildOutput("requirements", "OUTPUT")),
    ):
        child = QgsProcessingModelChildAlgorithm(f"keringtoets:{name}")
        child.setChildId(name)
        child.addParameterSources("INPUT", [source])
        model.addChildAlgorithm(child)
    assert model.toFile(str(tmp_path / "chain.model3"))
    reopened = QgsProcessingModelAlgorithm()
    assert reopened.fromFile(str(tmp_path / "chain.model3"))

    context = QgsProcessingContext()
    context.setProject(project)
    results, ok = reopened.run({}, context, Feedback(), {}, False)
    (row,) = rows(context.getMapLayer(results["CHILD_RESULTS"]["closure"]["OUTPUT"]))
    assert row["closure_verdict"] == "pass"
    assert row["req_closure"] == row["closure_required"] == pytest.approx(1e-5)


@pytest.mark.parametrize("name", MODELS)
def test_a_model_is_valid_and_keeps_its_names_in_another_language(name, request):
    english = algorithm(name)
    assert english.validate() == (True, [])
    names, title = [p.name() for p in english.parameterDefinitions()], english.displayName()
    text.use_translator(lambda english: f"NL {english}")
    request.addfinalizer(lambda: text.use_translator(str))
    other = algorithm(name)
    assert (other.id(), other.displayName()) == (f"keringtoets:{name}", f"NL {title}")
    assert [p.name() for p in other.parameterDefinitions()] == names


def test_a_selection_keeps_the_length_effects_of_the_whole_layer():
    whole = rows(run_model("assess_structures", INPUT=culverts(6))["structures:OUTPUT"])
    (row,) = rows(run_model("assess_structures", INPUT=selection(layer(culverts(6)), [4]))["structures:OUTPUT"])
    assert {name: row[name] for name in row if not name.startswith("run_")}.items() <= whole[4].items()
    assert row["closure_required"] == pytest.approx(1e-3 * 0.04 / (0.5 * 6))
    assert '"n_piping":6' in row["run_piping"]


def test_a_mechanism_without_its_fields_is_invalid_and_replaces_an_older_result():
    stale = [{**culverts(1)[0], "head": 3, "path_vertical": 20, "height_verdict": "pass", "height_pf": 1e-9}]
    feedback = Feedback()
    (row,) = rows(
        run_model("assess_structures", INPUT=stale, TRUST_DEFAULTS=True, feedback=feedback)["structures:OUTPUT"]
    )
    verdicts = [row[f"{m}_verdict"] for m in ("closure", "height", "piping", "strength")]
    assert (verdicts, row["height_pf"]) == (["pass", "invalid", "pass", "invalid"], None)
    assert any("crest_level" in warning for warning in feedback.warnings)


def test_small_probabilities_survive_the_model_in_a_shapefile(tmp_path):
    structures = [{**culverts(1)[0], "p_closing": 1e-20}]
    (exact,) = rows(run_model("assess_structures", INPUT=structures)["structures:OUTPUT"])
    path = run("assess_structures", INPUT=structures, **{"structures:OUTPUT": tmp_path / "out.shp"})
    assert rows(opened(path["structures:OUTPUT"]))[0]["closure_pf"] == pytest.approx(exact["closure_pf"], abs=0)


def test_outputs_are_named_and_styled(project, tmp_path):
    context = QgsProcessingContext()
    context.setProject(project)
    target = QgsProcessingOutputLayerDefinition(str(tmp_path / "out.gpkg"), project)
    values = {"INPUT": project.addMapLayer(layer(culverts(1))), "structures:OUTPUT": target}
    algorithm("assess_structures").run(values, context, Feedback(), {}, False)
    ((path, details),) = context.layersToLoadOnCompletion().items()
    assert details.name == "Assessed structures"
    reopened = opened(path)
    drawn_by = reopened.renderer().classAttribute()
    assert all(f"{m}_verdict" in drawn_by for m in ("closure", "height", "piping", "strength"))


def test_a_model_does_not_overwrite_its_input(tmp_path):
    structures = saved(culverts(2), tmp_path / "own.gpkg")
    with pytest.raises(QgsProcessingException, match="overwrite"):
        run("assess_structures", INPUT=structures, **{"structures:OUTPUT": tmp_path / "own.gpkg"})
    assert "closure_pf" not in rows(opened(tmp_path / "own.gpkg"))[0]


def test_layers_of_other_features_are_not_combined():
    with pytest.raises(QgsProcessingException, match="same features"):
        run("combine", LAYERS=[layer(culverts(2)), layer(culverts(2)[::-1])], OUTPUT="memory:")


def test_dikes_without_some_layers():
    sections = layer([{"id": name, "seepage_length": 200, "head": 2, "segment": "9-2"} for name in "ab"])
    found = run_model("assess_dikes", SECTIONS=selection(sections, [1]), CROSS_SECTIONS=sections, SEGMENTS=[SEGMENT])
    assert [(r["id"], r["lh_verdict"]) for r in rows(found["sections:OUTPUT"])] == [("b", "pass")]
    assert [r["slope_verdict"] for r in rows(found["slopes:OUTPUT"])] == ["invalid", "invalid"]
    assert rows(found["buildings:OUTPUT"]) == []


def test_what_is_left_out_keeps_a_segment_from_passing(tmp_path):
    inputs = {
        "SEGMENTS": [SEGMENT],
        "SECTIONS": [{"segment": "9-2", "seepage_length": 200, "head": 2}],
        "OTHER_RESULTS": [layer([{"segment": "9-2", "mechanism": "GEKB", "pf": 1e-4}])],
    }
    found = run_model("assess_segment", tmp_path, **inputs)
    assert rows(found["segments:OUTPUT"])[0]["segment_verdict"] == "undecided"
    missing = {r["mechanism"] for r in rows(found["segments:MECHANISMS"]) if r["missing"]}
    assert missing == {"closure", "height", "piping", "strength", "slope", "building", "revetment"}
    (row,) = rows(run_model("assess_segment", tmp_path, EXPECTED="STPH, GEKB", **inputs)["segments:OUTPUT"])
    # 1e-4 and the 24% of the norm that the L/H rule approves are together above the signal value.
    assert (row["segment_verdict"], row["segment_grade"]) == ("pass", "B")


def test_the_whole_segment_of_the_example(project, tmp_path):
    layers = create_layers(tmp_path / "example.gpkg")
    names = {name.upper(): name for name in ("segments", "structures", "sections", "loads")}
    names.update(CROSS_SECTIONS="street_sections", SOILS="street_soils", BUILDINGS="houses", PATHS="seepage_paths")
    inputs = {parameter: layers[name] for parameter, name in names.items()}
    inputs["BUILDINGS"] = selection(layers["houses"], [0, 3])
    found = run_model("assess_segment", tmp_path, OTHER_RESULTS=[layers["other_results"]], **inputs)
    (segment,) = rows(found["segments:OUTPUT"])
    closure = {r["mechanism"]: r for r in rows(found["segments:MECHANISMS"])}["closure"]
    structures = rows(found["structures:OUTPUT"])
    assert closure["partial"] == pytest.approx(sum(r["closure_pf"] or 0 for r in structures), rel=1e-3)
    assert "Old culvert" in segment["segment_note"] and segment["segment_verdict"] != "pass"
    assert len(rows(found["segments:MECHANISMS"])) == 9
    assert any(r["slope_pf"] for r in rows(found["slopes:OUTPUT"]))
    assert any(r["building_pf"] for r in rows(found["buildings:OUTPUT"]))
    report = Path(found["report:OUTPUT"]).read_text(encoding="utf-8")
    assert "Whaa lock" in report
    assert not any(words in report for words in ("Out of date", "could not be checked", "The assembled layer"))
    assert "Revetment" in report


def test_the_real_sections_of_segment_38_1(tmp_path):
    scenarios = {}
    for row in csv_rows("piping/38-1_Piping_data.csv"):
        scenarios.setdefault(row["doorsnede"], []).append(row)

    def ratio(row):
        return float(row["l_voor"]) / max(float(row["wbn"]) - float(row["h_exit"]), 1e-9)

    sections = []
    for feature in opened(data("sections/vakindeling_38-1.geojson")).getFeatures():
        worst = min(scenarios[feature["piping"]], key=ratio)
        place = {"vaknaam": feature["vaknaam"], "wkt": feature.geometry().asWkt()}
        sections.append({**place, **{name: worst[name] for name in ("l_voor", "wbn", "h_exit", "d_cover")}})
    national = data("segments/dijktrajecten.shp")
    found = run_model("assess_segment", tmp_path, SEGMENTS=national, SECTIONS=sections)
    (segment,) = rows(found["segments:OUTPUT"])
    assert (segment["TRAJECT_ID"], segment["segment_verdict"], segment["segment_grade"]) == ("38-1", "undecided", None)
    (required,) = {round(r["lh_required"], 6) for r in rows(found["sections:OUTPUT"])}
    approved = sum(ratio(section) >= required for section in sections)
    assert 0 < approved < 62
    assert (segment["segment_approved"], segment["segment_undecided"]) == (approved, 62 - approved)
    assert "38-1" in Path(found["report:OUTPUT"]).read_text(encoding="utf-8")


def test_loads_from_a_folder(tmp_path):
    (tmp_path / "loads").mkdir()
    (tmp_path / "loads" / "quay.csv").write_text("value,frequency\n2,0.01\n3,0.001\n4,0.0001\n")
    sections = [{"segment": "9-2", "load_location": "quay", "seepage_length": 200, "exit_level": 1}]
    inputs = {"SEGMENTS": [SEGMENT], "SECTIONS": sections, "LOAD_FOLDER": tmp_path / "loads"}
    assert rows(run_model("assess_segment", tmp_path, **inputs)["sections:OUTPUT"])[0]["lh_ratio"] == pytest.approx(100)
    feedback = Feedback()
    with pytest.raises(QgsProcessingException) as error:
        run_model("assess_segment", tmp_path, LOADS=[{"value": 1}], feedback=feedback, **inputs)
    assert "not both" in " ".join([str(error.value), *feedback.errors])  # which of the two depends on the QGIS


@pytest.mark.parametrize("name", MODELS)
def test_a_copy_opens_in_the_modeler_and_can_be_saved(name, tmp_path, monkeypatch):
    from keringtoets.ui.models import ModelActions
    from processing.gui.ProviderActions import ProviderContextMenuActions
    from processing.modeler.ModelerDialog import ModelerDialog

    monkeypatch.setattr("processing.modeler.ModelerDialog.iface", None)  # the stand-in of pytest-qgis has no toolbars
    menu = ModelActions()
    (action,) = menu.actions
    for identifier, offered in (("closure", False), (name, True)):
        action.setData(QgsApplication.processingRegistry().algorithmById(f"keringtoets:{identifier}"), None)
        assert action.isEnabled() == offered
    action.execute()
    menu.remove()
    assert action not in ProviderContextMenuActions.actions

    dialog = ModelerDialog.dlgs[-1]
    assert dialog.model().provider() is not None
    assert dialog.model().toFile(str(tmp_path / "own.model3"))
    dialog.close()
    own = QgsProcessingModelAlgorithm()
    assert own.fromFile(str(tmp_path / "own.model3")) and own.validate() == (True, [])
    assert set(own.childAlgorithms()) == set(algorithm(name).childAlgorithms())


def test_a_model_runs_as_its_dialog_runs_it(project, qgis_app):
    model, context, feedback = algorithm("assess_dikes"), QgsProcessingContext(), Feedback()
    context.setProject(project)
    sections = project.addMapLayer(layer([{**SEGMENT, "seepage_length": 200, "head": 2, "segment_length": 5000}]))
    values = {"SECTIONS": sections.id(), "sections:OUTPUT": QgsProcessingOutputLayerDefinition("memory:", project)}
    task, loop, outcome = QgsProcessingAlgRunnerTask(model, values, context, feedback), QEventLoop(), {}
    task.executed.connect(lambda ok, results: (outcome.update(results), loop.quit()))
    qgis_app.taskManager().addTask(task)
    loop.exec()
    assert feedback.errors == []
    assert rows(context.getMapLayer(outcome["sections:OUTPUT"]))[0]["lh_verdict"] == "pass"
    assert [details.name for details in context.layersToLoadOnCompletion().values()] == ["Screened dike sections"]
