"""How long the desktop stands still during a run, and how long a run takes to stop: desktop.py [WORD ...].

Each run is started as its dialog starts it, and its outputs are added to the project. A timer on the main thread notes
the longest time between two of its ticks. On a busy machine the processor time in that pause says more than the clock.
The words choose the runs by their names. The data are those of national.py.
"""

from __future__ import annotations

import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import national

from headless import qgis_with_plugin

STRUCTURES, PAGES = 1_777, 5
TICK = 10  # ms
CANCELS = (0.15, 0.4, 0.7)  # when, as shares of the time of a whole run
LATEST_CANCEL = 10.0  # s
ROW = "| {} | {:.1f} | {:.2f} | {:.2f} | {} |"

Start = Callable[[], Any]  # makes a task
Case = Callable[[], Start]  # gets the layers ready, which is not measured


class Watched(NamedTuple):
    seconds: float
    pause: float
    work: float  # the main thread's processor time in one pause
    to_cancel: float | None


def watch(start: Start, cancel_after: float | None = None) -> Watched:
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QEventLoop, QTimer

    ticks = [(time.perf_counter(), time.thread_time())]
    loop, timer = QEventLoop(), QTimer()
    cancelled: list[float] = []
    failed: list[bool] = []

    def tick() -> None:
        ticks.append((time.perf_counter(), time.thread_time()))
        if cancel_after is not None and not cancelled and ticks[-1][0] - ticks[0][0] > cancel_after:
            cancelled.append(ticks[-1][0])
            task.cancel()

    def end() -> None:
        timer.stop()
        QTimer.singleShot(0, loop.quit)

    timer.timeout.connect(tick)
    timer.start(TICK)
    task = start()
    task.taskCompleted.connect(end)
    task.taskTerminated.connect(lambda: failed.append(True))
    task.taskTerminated.connect(end)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    ticks.append((time.perf_counter(), time.thread_time()))
    if failed and not cancelled:
        raise SystemExit("The run failed.")
    pause, work = (max(later[i] - earlier[i] for earlier, later in zip(ticks, ticks[1:])) for i in (0, 1))
    return Watched(ticks[-1][0] - ticks[0][0], pause, work, ticks[-1][0] - cancelled[0] if cancelled else None)


def as_its_dialog(name: str, parameters: dict[str, Any]) -> Start:
    from qgis.core import (
        QgsApplication,
        QgsProcessingAlgRunnerTask,
        QgsProcessingContext,
        QgsProcessingFeedback,
        QgsProject,
    )

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")
    if algorithm.flags() & algorithm.Flag.FlagNoThreading:
        raise SystemExit(f"{name} runs on the main thread.")
    project, context, feedback = QgsProject.instance(), QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)

    def load(succeeded: bool, _: Any) -> None:
        for identifier, details in context.layersToLoadOnCompletion().items() if succeeded else ():
            layer = project.addMapLayer(context.takeResultLayer(identifier))
            if details.postProcessor():
                details.postProcessor().postProcessLayer(layer, context, feedback)

    def start() -> Any:
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        task.executed.connect(load)
        return task

    return start


def cases(folder: Path) -> Iterator[tuple[str, Case]]:
    from qgis.core import QgsFeatureRequest, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer

    from keringtoets.processing.example.task import ExampleTask

    project, originals = QgsProject.instance(), folder / "originals"
    originals.mkdir()
    national.save(originals / "segments.gpkg", "LineString", national.segments())
    national.save(originals / "loads.gpkg", "Point", national.loads())
    for name in ("structures.gpkg", "structures.shp"):
        national.save(originals / name, "Point", national.structures(STRUCTURES))

    def fresh(kind: str = "gpkg") -> dict[str, Any]:
        project.clear()
        copy = Path(shutil.copytree(originals, tempfile.mkdtemp(dir=folder), dirs_exist_ok=True))
        files = {"INPUT": f"structures.{'shp' if kind == 'shp' else 'gpkg'}", "SEGMENTS": "segments.gpkg"}
        layers = {
            name: QgsVectorLayer(str(copy / file), name) for name, file in {**files, "LOADS": "loads.gpkg"}.items()
        }
        if kind == "memory":
            layers["INPUT"] = layers["INPUT"].materialize(QgsFeatureRequest())
        project.addMapLayers(list(layers.values()))
        if kind == "edited":
            layers["INPUT"].startEditing()
        return {**{name: layer.id() for name, layer in layers.items()}, "TRUST_DEFAULTS": True}

    def write_back(kind: str) -> Case:
        return lambda: as_its_dialog("closure", {**fresh(kind), "WRITE_BACK": True})

    def model() -> Start:
        output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        return as_its_dialog("assess_structures", {**fresh(), "structures:OUTPUT": output})

    def report() -> Start:
        given = fresh()
        watch(as_its_dialog("structure_piping", {**given, "WRITE_BACK": True}))
        layers = {"LAYERS": [given["INPUT"]], "SEGMENTS": given["SEGMENTS"], "LOADS": given["LOADS"]}
        return as_its_dialog("report", {**layers, "MOST_PAGES": PAGES, "OUTPUT": str(folder / "report.html")})

    def example() -> Start:
        project.clear()
        return lambda: ExampleTask(project, Path(tempfile.mkdtemp(dir=folder)) / "example.gpkg", True)

    yield "Closure, written back to a GeoPackage", write_back("gpkg")
    yield "Closure, written back to a shapefile", write_back("shp")
    yield "Closure, written back to a temporary layer", write_back("memory")
    yield "Closure, written back to a layer in edit mode", write_back("edited")
    yield "The model of four mechanisms", model
    yield "The report", report
    yield "The assessed example", example


def main(words: list[str]) -> None:
    from osgeo import gdal

    gdal.PushErrorHandler("CPLQuietErrorHandler")  # it warns of each name that a shapefile cuts
    print(f"{STRUCTURES:,} structures. All figures are seconds.\n")
    print("| Run | In all | Longest pause | Processor time in it | Longest wait for a cancel |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as temporary:
        for name, case in cases(Path(temporary)):
            if not words or any(word in name for word in words):
                whole = watch(case())
                stopped = [watch(case(), share * min(whole.seconds, LATEST_CANCEL)).to_cancel for share in CANCELS]
                waits = [wait for wait in stopped if wait is not None]
                print(ROW.format(name, *whole[:3], f"{max(waits):.2f}" if waits else "-"), flush=True)


if __name__ == "__main__":
    with qgis_with_plugin():
        main(sys.argv[1:])
