"""Constructs 1,000 assessment profiles through QGIS, beside a search for one slip plane in each section.

Run with `make benchmark`, or as `PYTHONPATH=scripts .venv/bin/python benchmarks/assessment_profile.py`.
"""

from __future__ import annotations

import time
from typing import Any

from buildings import LOADS, SOILS, SOUTH, SURFACE, WEST, layer

from headless import qgis_with_plugin

SECTIONS, SEARCHED = 1000, 20
AQUIFER = {"d70": 2.5e-4, "permeability": 2e-4, "aquifer_thickness": 20, "segment_length": 30_000}


def sections(count: int, **fields: Any) -> Any:
    records = []
    for number in range(count):
        east, cells = WEST + 30 * number, {"id": number, "surface": SURFACE, "polder_level": -number / count, **fields}
        records.append((f"LINESTRING ({east} {SOUTH}, {east} {SOUTH + 120})", cells))
    return layer("LineString", records)


def seconds(name: str, **parameters: Any) -> float:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")
    parameters.update(SOILS=layer("None", (("", soil) for soil in SOILS)), OUTPUT="memory:")
    context, start = QgsProcessingContext(), time.process_time()
    outputs, _ = algorithm.run(parameters, context, QgsProcessingFeedback(), {}, False)
    if outputs["INVALID_COUNT"]:
        raise SystemExit(f"{name} refused {outputs['INVALID_COUNT']} sections")
    return time.process_time() - start


def main() -> None:
    with qgis_with_plugin():
        profiles = seconds("assessment_profile", INPUT=sections(SECTIONS, **LOADS, **AQUIFER), PLAN="memory:")
        searches = seconds("slope_stability", INPUT=sections(SEARCHED, phreatic="0 5; 35 5; 66 -1"))
        ratio = searches / SEARCHED / (profiles / SECTIONS)
        print(
            f"{SECTIONS:,} profiles and their plan: {profiles:.1f} s, {ratio:.0f} times as fast as a slip search each"
        )


if __name__ == "__main__":
    main()
