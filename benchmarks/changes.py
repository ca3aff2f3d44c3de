"""The changes that make a slope or a building pass, as the review panel searches for them, in processor time.

Each search stands beside one that halves its range with full trials, as is done for structures. That one goes second,
so it gains from what the first has computed. With `slope` or `building` as argument, only that one is done.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import buildings

from headless import qgis_with_plugin

WATER = {"phreatic": "35 5; 63 1; 66 0", "daily_phreatic": "20 0; 43 2; 66 -0.5", "aquifer": "no"}
SLOPE = {**buildings.LOADS, "norm": 1000, "segment_length": 20_000, "h_ref": 5.3}
HOUSE = {**buildings.HOUSE, **buildings.LOADS, "norm": 300, "h_ref": 4.5, "wall_thickness": 0.22, "depth": 2.2}


def cases() -> dict[str, tuple[str, dict[str, Any]]]:
    """A slope of weak clay, and a house with a basement at the inner toe."""
    ((line, section),) = buildings.sections(1, 0)
    section = {**section, **WATER, "slide_side": "inner"}
    clay, sand = buildings.SOILS
    place = buildings.footprint(buildings.WEST, buildings.SOUTH + 66)
    slope = {
        "INPUT": buildings.layer("LineString", [(line, {**section, **SLOPE})]),
        "SOILS": buildings.layer("None", [("", {**clay, "cohesion": 6, "phi": 20}), ("", sand)]),
    }
    building = {
        "INPUT": buildings.layer("Polygon", [(place, {**HOUSE, "cleared_for": "piping, overtopping"})]),
        "SECTIONS": buildings.layer("LineString", [(line, section)]),
        "SOILS": buildings.layer("None", [("", clay), ("", sand)]),
    }
    return {"slope": ("slope_stability", slope), "building": ("building_reliability", building)}


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    began, found = time.process_time(), work()
    return time.process_time() - began, found


def measure(title: str, name: str, layers: dict[str, Any]) -> None:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

    from keringtoets.processing.review.layer import LayerReview

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    context.project().addMapLayers(list(layers.values()))
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")
    took, _ = timed(lambda: algorithm.run({**layers, "WRITE_BACK": True}, context, QgsProcessingFeedback(), {}, False))
    (case,) = LayerReview(layers["INPUT"], context).cases([0])
    explained: Any = case.explained
    print(f"| {title} | the assessment | {took:.1f} | {explained.verdict} |", flush=True)
    halving = replace(explained.method, remedies=tuple(one._replace(step=0) for one in explained.method.remedies))
    for search, one in (("the search", explained), ("a search by halving", replace(explained, method=halving))):
        took, changes = timed(one.changes)
        found = ", ".join(f"{change.item.name} {change.needed:g}" for change in changes)
        print(f"| {title} | {search} | {took:.1f} | {found} |", flush=True)


def main(titles: list[str]) -> None:
    print("| Object | Work | Seconds | Result |\n|---|---|---|---|")
    for title, case in cases().items():
        if title in titles or not titles:
            measure(title, *case)


if __name__ == "__main__":
    with qgis_with_plugin():
        main(sys.argv[1:])
