"""Runs in the background, and what one run takes over from another."""

import threading

import pytest
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop, Qt

from keringtoets.core.places import joins
from keringtoets.processing.base.assessing import AssessingAlgorithm
from keringtoets.processing.example.task import ExampleTask
from keringtoets.processing.models.ready import MODELS
from keringtoets.processing.reading import reuse
from keringtoets.processing.reading.sources import Source
from keringtoets.processing.writing.saving import geopackage
from support import CULVERT, Feedback, algorithm, layer, opened, rows, run, saved, selection, without

HERE = "POINT (200000 500000)"
STRUCTURE = {**without(CULVERT, "h_ref", "h_ref_period", "decimation"), "wkt": HERE, "p_closing": 0.01}
# Far below the inner level, so that nothing flows in. Ten metres higher, the culvert fails.
LOADS = [{"wkt": HERE, "location": "a", "value": -6 + 0.3 * i, "frequency": 10.0**-i} for i in range(9)]
pytestmark = pytest.mark.trusting


def spy(monkeypatch, owner, name):
    """For each call, whether it was made on the main thread."""
    calls, original = [], getattr(owner, name)

    def noted(*arguments, **named):
        calls.append(threading.current_thread() is threading.main_thread())
        return original(*arguments, **named)

    monkeypatch.setattr(owner, name, noted)
    return calls


def finish(*tasks):
    loop, ended = QEventLoop(), []
    for task in tasks:
        for signal in (task.taskCompleted, task.taskTerminated):
            signal.connect(lambda: (ended.append(True), len(ended) == len(tasks) and loop.quit()))
        QgsApplication.taskManager().addTask(task)
    loop.exec()


class Started:
    def __init__(self, project, name, **values):
        self.context, self.feedback, self.results = QgsProcessingContext(), Feedback(), None
        self.context.setProject(project)
        values = {"TRUST_DEFAULTS": True, **values}
        self.task = QgsProcessingAlgRunnerTask(algorithm(name), values, self.context, self.feedback)
        self.task.executed.connect(lambda succeeded, results: setattr(self, "results", succeeded and results))

    def at(self, percent, act):
        """Do something once, on the thread of the run."""
        waiting = [act]
        self.feedback.progressChanged.connect(
            lambda done: done >= percent and waiting and waiting.pop()(), Qt.ConnectionType.DirectConnection
        )


def verdict(**values):
    return rows(run("closure", OUTPUT="memory:", **values)["OUTPUT"])[0]["closure_verdict"]


def test_no_ready_model_needs_the_main_thread():
    for model in (algorithm(model.ID) for model in MODELS):
        assert not model.flags() & model.Flag.FlagNoThreading


def test_a_model_opens_its_layers_on_the_main_thread_and_reads_each_once(project, tmp_path, monkeypatch):
    reuse.forget()
    saved(LOADS, tmp_path / "loads.gpkg")
    source = layer([STRUCTURE, {**STRUCTURE, "flow_area": 2}])
    opening, parsing = spy(monkeypatch, AssessingAlgorithm, "open_inputs"), spy(monkeypatch, joins, "read_sites")
    reading = spy(monkeypatch, Source, "read")
    values = {"INPUT": selection(source, [0]), "LOADS": str(tmp_path / "loads.gpkg"), "structures:OUTPUT": "memory:"}
    model = Started(project, "assess_structures", **values)
    model.feedback.progressChanged.connect(lambda _: source.selectAll())  # the user clicks on meanwhile
    finish(model.task)
    (row,) = rows(model.context.getMapLayer(model.results["structures:OUTPUT"]))
    assert row["closure_verdict"] == "pass"
    assert (opening, parsing) == ([True] * 4, [False])
    assert reading == [False] * (2 + 4)  # the two inputs, and the outputs that are combined


@pytest.mark.parametrize("percent", [1, 20])
def test_a_cancelled_model_does_not_succeed(project, percent):
    values = {"INPUT": project.addMapLayer(layer([CULVERT])).id(), "structures:OUTPUT": "memory:"}
    model = Started(project, "assess_structures", **values)
    model.at(percent, model.feedback.cancel)
    finish(model.task)
    assert model.results is False


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_two_runs_write_into_one_layer_at_once(project, tmp_path, suffix):
    path = tmp_path / f"structures.{suffix}"
    target = project.addMapLayer(saved([{**CULVERT, "wkt": HERE}] * 120, path))
    runs = [Started(project, name, INPUT=target.id(), WRITE_BACK=True, CARRY_ON=True) for name in ("closure", "height")]
    finish(*(one.task for one in runs))
    assert [one.feedback.errors for one in runs] == [[], []]
    names = [name[: 10 if suffix == "shp" else None] for name in ("closure_verdict", "height_verdict")]
    assert [[row[name] for name in names] for row in rows(opened(path))] == [["pass", "invalid"]] * 120
    assert not target.readOnly()


def test_a_file_is_written_in_the_background_and_a_cancel_takes_it_back(project, tmp_path, monkeypatch):
    path = tmp_path / "structures.gpkg"
    target = project.addMapLayer(saved([{**CULVERT, "wkt": HERE}] * 120, path))
    before, update = rows(target), geopackage._Database.update
    closure = Started(project, "closure", INPUT=target.id(), WRITE_BACK=True)
    monkeypatch.setattr(geopackage._Database, "update", lambda *given: (update(*given), closure.feedback.cancel()))
    updates = spy(monkeypatch, geopackage._Database, "update")
    finish(closure.task)
    assert (closure.results, updates) == (False, [False])
    assert rows(opened(path)) == before
    assert not target.readOnly()


def test_loads_are_parsed_once_for_as_long_as_they_stay_the_same(monkeypatch):
    reuse.forget()
    parsing, loads = spy(monkeypatch, joins, "read_sites"), layer(LOADS)
    assert [verdict(INPUT=[STRUCTURE], LOADS=loads) for _ in range(2)] == ["pass", "pass"]
    assert len(parsing) == 1
    # Through the provider, of which the layer gives no sign.
    value = loads.fields().indexOf("value")
    loads.dataProvider().changeAttributeValues({f.id(): {value: f[value] + 10} for f in loads.getFeatures()})
    assert verdict(INPUT=[STRUCTURE], LOADS=loads) == "fail"
    far = QgsGeometry.fromWkt("POINT (100000 400000)")
    loads.dataProvider().changeGeometryValues(dict.fromkeys(loads.allFeatureIds(), far))
    assert verdict(INPUT=[STRUCTURE], LOADS=loads) == "invalid"


def test_a_file_that_changes_is_read_anew(tmp_path):
    path, found = tmp_path / "loads.csv", []
    for lowest in (-6, 4):
        path.write_text("value,frequency\n" + "".join(f"{lowest + 0.3 * i:+.1f},1e-{i}\n" for i in range(9)))
        found.append(verdict(INPUT=[STRUCTURE], LOADS=path))
    assert found == ["pass", "fail"]


def test_the_example_is_built_in_the_background(project, tmp_path):
    task, seen = ExampleTask(project, tmp_path / "example.gpkg", assessed=False), []
    task.opened.connect(seen.append)
    finish(task)
    assert seen[0]["structures"] is project.mapLayersByName("Structures (made up)")[0]
    assert all(one.thread() == project.thread() and one.featureCount() for one in seen[0].values())


@pytest.mark.parametrize("is_cancelled", [True, False])
def test_an_example_that_is_cancelled_or_cannot_be_written_adds_nothing(project, tmp_path, is_cancelled):
    folder = tmp_path if is_cancelled else tmp_path / "absent"
    task, messages = ExampleTask(project, folder / "example.gpkg", assessed=True), []
    task.failed.connect(messages.append)
    if is_cancelled:
        task.begun.connect(task.cancel)
    finish(task)
    assert not project.mapLayers()
    assert ["cannot be written" in message for message in messages] == [True] * (not is_cancelled)


def test_a_model_imports_a_folder_of_loads_in_the_background(project, tmp_path):
    (tmp_path / "loads").mkdir()
    (tmp_path / "loads/a.csv").write_text("value,frequency\n" + "".join(f"{4 + 0.3 * i},1e-{i}\n" for i in range(9)))
    segment = {"segment": "9-2", "norm": 1000, "norm_signal": 3000, "wkt": "LINESTRING (2e5 5e5, 205000 5e5)"}
    segments, structures = project.addMapLayers([layer([segment]), layer([{**STRUCTURE, "load_location": "a"}])])
    values = {"SEGMENTS": segments.id(), "STRUCTURES": structures.id(), "LOAD_FOLDER": str(tmp_path / "loads")}
    steps = ("structures", "sections", "slopes", "buildings", "segments")
    outputs = {f"{step}:OUTPUT": "memory:" for step in steps}
    outputs["report:OUTPUT"] = str(tmp_path / "report.html")
    model = Started(project, "assess_segment", MOST_PAGES=0, **values, **outputs)
    finish(model.task)
    assert model.feedback.errors == []
    assert rows(model.context.getMapLayer(model.results["segments:OUTPUT"]))[0]["segment_verdict"] == "fail"
    assert [details.name for details in model.context.layersToLoadOnCompletion().values()] == ["Load table"]
