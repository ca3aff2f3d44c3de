"""How long the review panel takes over one structure, in a layer of the national count with four mechanisms."""

from __future__ import annotations

import statistics
import tempfile
import time
from pathlib import Path
from typing import Any

import national

from headless import qgis_with_plugin

COUNT, SAMPLE = 1_777, 40


def assessed(folder: Path, context: Any) -> Any:
    from qgis.core import QgsApplication, QgsProcessingFeedback, QgsVectorLayer

    files = {
        "INPUT": national.save(folder / "structures.gpkg", "Point", national.structures(COUNT)),
        "SEGMENTS": national.save(folder / "segments.gpkg", "LineString", national.segments()),
        "LOADS": national.save(folder / "loads.gpkg", "Point", national.loads()),
    }
    layers = {name: context.project().addMapLayer(QgsVectorLayer(str(path), name)) for name, path in files.items()}
    for name in national.MECHANISMS:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")
        algorithm.run({**layers, "WRITE_BACK": True}, context, QgsProcessingFeedback(), {}, False)
    return layers["INPUT"]


def measure(folder: Path) -> None:
    from qgis.core import QgsProcessingContext, QgsProject

    from keringtoets.core.structures.inputs import BASIN_AREA
    from keringtoets.processing.review.layer import LayerReview

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    review = LayerReview(assessed(folder, context), context)
    selections, trials = [], []
    for row in range(SAMPLE + 1):
        began = time.process_time()
        cases = review.cases([row], quickly=True)
        cases[0].recompute()
        selections.append(time.process_time() - began)
        (closure,) = (case for case in cases if case.stored.prefix == "closure")
        began = time.process_time()
        closure.tried({BASIN_AREA: "250000"})
        trials.append(time.process_time() - began)
    print(f"First selection, which reads the layers: {selections[0]:.1f} s")
    for title, times in (
        ("Selecting a structure, until its worst mechanism is explained", selections),
        ("Trying a value in closure", trials),
    ):
        print(f"{title}: median {1000 * statistics.median(times[1:]):.0f} ms, longest {1000 * max(times[1:]):.0f} ms")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, qgis_with_plugin():
        measure(Path(scratch))
