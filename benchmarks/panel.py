"""How long the review panel takes, and the longest that it keeps the desktop waiting meanwhile.

The structures are a layer of the national count with four mechanisms. With a number as argument, only so many of them
are assessed first. The slope and the building are those of the example.
"""

from __future__ import annotations

import statistics
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import national

from headless import qgis_with_plugin

COUNT, SAMPLE = 1_777, 10


def assessed(folder: Path, count: int) -> Any:
    from qgis.core import (
        QgsApplication,
        QgsProcessingContext,
        QgsProcessingFeatureSourceDefinition,
        QgsProcessingFeedback,
        QgsProject,
        QgsVectorLayer,
    )

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    files = {
        "INPUT": national.save(folder / "structures.gpkg", "Point", national.structures(COUNT)),
        "SEGMENTS": national.save(folder / "segments.gpkg", "LineString", national.segments()),
        "LOADS": national.save(folder / "loads.gpkg", "Point", national.loads()),
    }
    layers = {name: context.project().addMapLayer(QgsVectorLayer(str(path), name)) for name, path in files.items()}
    first = QgsProcessingFeatureSourceDefinition(layers["INPUT"].id(), featureLimit=count)
    for name in national.MECHANISMS:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")
        algorithm.run({**layers, "INPUT": first, "WRITE_BACK": True}, context, QgsProcessingFeedback(), {}, False)
    return layers["INPUT"]


class Visit:
    """A panel in a window, and for each action its times until the result shows, until all is done, and its pause."""

    def __init__(self) -> None:
        from plain_window import PlainWindow

        from keringtoets.ui.panel.dock import ReviewPanel
        from keringtoets.ui.panel.docking import add_tabbed

        self.window = PlainWindow()
        self.panel = ReviewPanel(self.window)
        add_tabbed(self.window, self.panel)
        self.window.show()
        self.panel.setUserVisible(True)
        self.times: dict[str, list[tuple[float, float, float]]] = defaultdict(list)

    def do(self, title: str, action: Callable[[], object]) -> None:
        from plain_window import spin

        began = time.process_time()
        pause = spin(lambda: self.panel.inputs.table.topLevelItemCount() or self.panel.is_idle, action)
        shown = time.process_time() - began
        pause = max(pause, spin(lambda: self.panel.is_idle))
        self.times[title].append((shown, time.process_time() - began, pause))

    def select(self, title: str, layer: Any, fid: int) -> None:
        def action() -> None:
            self.panel.tabs.setCurrentWidget(self.panel.result)
            if layer is not self.window.activeLayer():
                self.window.setActiveLayer(layer)
            layer.selectByIds([fid])

        self.do(title, action)

    def plot(self, title: str) -> None:
        self.do(title, partial(self.panel.tabs.setCurrentWidget, self.panel.plots))

    def report(self) -> None:
        print("Action: median processor time until the result shows, and until all is done; longest pause")
        for title, times in self.times.items():
            shown, done, pauses = zip(*times)
            print(f"{title}: {statistics.median(shown):.2f} s, {statistics.median(done):.2f} s; {max(pauses):.2f} s")


def measure(folder: Path, count: int) -> None:
    from qgis.core import QgsProject
    from qgis.PyQt import sip

    from keringtoets.core.structures.inputs import BASIN_AREA
    from keringtoets.processing.example.project import add_example

    structures, visit = assessed(folder, count), Visit()
    visit.select("The first selection, which reads the layers", structures, 1)
    for fid in range(2, SAMPLE + 2):
        visit.select("A later selection", structures, fid)
        visit.do("Trying a value", partial(visit.panel.inputs.tried.emit, BASIN_AREA, "250000"))
    visit.plot("The plots of a structure")
    example = add_example(QgsProject.instance(), folder / "example.gpkg", assessed=True)
    for title, layer, figure in (
        ("slope", example["sections"], "slope_pf"),
        ("building", example["houses"], "building_pf"),
    ):
        worst = max((feature[figure] or 0, feature.id()) for feature in layer.getFeatures())[1]
        visit.select(f"Selecting the weakest {title}", layer, worst)
        visit.plot(f"The plots of that {title}")
    visit.panel.shut_down()
    sip.delete(visit.window)  # its map must go before QGIS does
    visit.report()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, qgis_with_plugin():
        measure(Path(scratch), int(sys.argv[1]) if sys.argv[1:] else COUNT)
