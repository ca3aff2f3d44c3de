"""Screens 44,000 made-up footprints, and computes one building's full reliability, through QGIS.

Run with `make benchmark`, or as `PYTHONPATH=scripts .venv/bin/python benchmarks/buildings.py`.
"""

from __future__ import annotations

import math
import random
import resource
import tempfile
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from headless import qgis_with_plugin

FOOTPRINTS, SECTION_SPACING, STRETCH, STRETCHES = 44_000, 80, 100_000, 8  # 800 km of dike
WEST, SOUTH = 100_000, 420_000
# The base dike of the Thesis, from x = 20, with a point every metre as from an elevation raster.
SURFACE = "; ".join(f"{x} {max(0, min(x - 20, 18, 66 - x)) / 3:.3f}" for x in range(121))
SECTION = {
    "surface": SURFACE,
    "phreatic": "0 1; 23 1; 43 2; 66 -0.3",
    "assessment_profile": "10 -2; 20 0; 38 6; 48 6; 66 0; 75 0; 90 -5",
    "dike_core": "clay",
}
SOILS = [
    {"top": "", "gamma_dry": 17, "gamma_wet": 17, "cohesion": 9, "phi": 22},
    {"top": "-2", "gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 30},
]
HOUSE = {"foundation": "shallow", "depth": 2, "wall_thickness": 0.44}
LOADS = {"norm": 10_000, "h_ref": 5, "h_ref_period": 10_000, "decimation": 0.5}

Record = tuple[str, dict[str, Any]]


def footprint(east: float, north: float) -> str:
    """Eight corners, as many as a house in the register has."""
    angles = [k * math.pi / 4 for k in (*range(8), 0)]
    return "POLYGON ((" + ", ".join(f"{east + 5 * math.cos(a)} {north + 5 * math.sin(a)}" for a in angles) + "))"


def sections(stretches: int, length: int) -> Iterator[Record]:
    for stretch in range(stretches):
        for along in range(0, length + 1, SECTION_SPACING):
            east, north = WEST + along, SOUTH + 5000 * stretch
            yield f"LINESTRING ({east} {north}, {east} {north + 120})", {"id": f"{stretch}-{along}", **SECTION}


def footprints() -> Iterator[Record]:
    draw = random.Random(2016)  # noqa: S311
    for number in range(FOOTPRINTS):
        north = SOUTH + 5000 * draw.randrange(STRETCHES) + draw.uniform(5, 115)
        fields = {
            "identificatie": f"{number:016d}",
            "status": "Pand in gebruik",
            "foundation": draw.choice(("", "shallow", "piles")),
            "depth": draw.choice(("", "0", "2")),
        }
        yield footprint(WEST + draw.uniform(0, STRETCH), north), fields


def layer(kind: str, records: Iterable[Record]) -> Any:
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    made = None
    for wkt, cells in records:
        if made is None:
            fields = "".join(f"&field={name}:string(0)" for name in cells)
            made = QgsVectorLayer(f"{kind}?crs=EPSG:28992{fields}", kind, "memory")
        feature = QgsFeature(made.fields())
        feature.setAttributes([str(cell) for cell in cells.values()])
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        made.dataProvider().addFeature(feature)
    return made


def timed(name: str, output: Path, **parameters: Any) -> str:
    """Run an algorithm into a GeoPackage, and tell how long that took and what it found."""
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")
    clock, processor = time.perf_counter(), time.process_time()
    algorithm.run({**parameters, "OUTPUT": str(output)}, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    took = f"{time.perf_counter() - clock:.1f} s ({time.process_time() - processor:.1f} s of processor time)"
    verdicts = Counter(feature["building_verdict"] for feature in QgsVectorLayer(str(output)).getFeatures())
    return f"{took}; {', '.join(f'{count} {verdict}' for verdict, count in sorted(verdicts.items()))}"


def main() -> None:
    with qgis_with_plugin(), tempfile.TemporaryDirectory() as folder:
        house = layer("Polygon", [(footprint(WEST, SOUTH + 66), {**HOUSE, **LOADS})])
        dike = {"SECTIONS": layer("LineString", sections(1, 0)), "SOILS": layer("None", (("", s) for s in SOILS))}
        for number, title in enumerate(("first run, which imports scipy", "second run")):
            found = timed("building_reliability", Path(folder, f"house{number}.gpkg"), INPUT=house, **dike)
            print(f"One building's reliability, {title}: {found}")

        houses, lines = layer("Polygon", footprints()), layer("LineString", sections(STRETCHES, STRETCH))
        found = timed("building_screening", Path(folder, "screened.gpkg"), INPUT=houses, SECTIONS=lines)
        print(f"Screening {houses.featureCount():,} footprints on {lines.featureCount():,} sections: {found}")
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(f"Peak memory of the process, with QGIS and the input layers: {peak:.0f} MB")
        del house, dike, houses, lines  # a layer that outlives QGIS crashes Python


if __name__ == "__main__":
    main()
