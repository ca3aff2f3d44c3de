"""A load table of 500,000 rows through an algorithm, beside release 0.1 and a plain read of the features in QGIS.

The table is that of the whole country: 1,777 locations, each with three curves for two years. All data are made up.
Every figure comes from a process of its own, and leaves out the time and the memory that QGIS needs to start.
"""

from __future__ import annotations

import csv
import random
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import package
from headless import ROOT, qgis_with_plugin

LOCATIONS, POINTS, YEARS = 1777, 47, (2025, 2075)
FIELDS = ("location", "variable", "value", "frequency", "direction", "year")
STRUCTURE = {"target_year": 2050, "norm": 1000, "exit_level": 0, "creep_factor": 6}
STRUCTURE |= {"path_horizontal": 60, "path_vertical": 16, "inner_level": 0}


def rows(locations: int) -> Iterator[tuple[Any, ...]]:
    """No two curves share a value or a frequency."""
    draw = random.Random(locations)  # noqa: S311
    for number in range(locations):
        x, y = 20_000 + 100 * number, 400_000 + 50 * number
        for year in YEARS:
            for variable, start, rise in (("h", 2, 0.5), ("hs", 0.5, 0.2), ("tm10", 3, 0.3)):
                for point in range(POINTS):
                    decades = (point + draw.random() / 2) / 7
                    value, frequency = f"{start + rise * decades:.6f}", f"{10**-decades:.6e}"
                    yield f"location {number}", variable, value, frequency, 280, year, x, y


def write(folder: Path, locations: int) -> None:
    from osgeo import gdal

    with (folder / "loads.csv").open("w", newline="") as plain, (folder / "xy.csv").open("w", newline="") as placed:
        for row in [(*FIELDS, "x", "y"), *rows(locations)]:
            csv.writer(plain).writerow(row[:-2])
            csv.writer(placed).writerow(row)
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "KEEP_GEOM_COLUMNS=NO", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(folder / "xy.csv"), open_options=options)
    gdal.VectorTranslate(str(folder / "loads.gpkg"), source, options="-a_srs EPSG:28992 -lco SPATIAL_INDEX=NO")
    for name, count in (("one_structure", 1), ("one_at_each_location", locations)):
        with (folder / f"{name}.csv").open("w", newline="") as file:
            structures = ([f"location {number}", *STRUCTURE.values()] for number in range(count))
            csv.writer(file).writerows([["load_location", *STRUCTURE], *structures])


def plain_read(path: Path) -> str:
    """The cells and the geometry of every feature, with no check."""
    from qgis.core import QgsVectorLayer

    layer = QgsVectorLayer(str(path))
    return f"{len([(feature.attributes(), feature.geometry()) for feature in layer.getFeatures()]):,} features"


def algorithm(path: Path, structures: str) -> str:
    """Every row is checked. Only the locations that have a structure get their curves."""
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    piping = QgsApplication.processingRegistry().createAlgorithmById("keringtoets:structure_piping")
    given = {"INPUT": str(path.with_name(f"{structures}.csv")), "LOADS": str(path), "OUTPUT": "memory:"}
    counts = piping.run(given, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0]
    return ", ".join(f"{count} {name}" for name, count in counts.items() if name.endswith("_COUNT") and count)


def measure(work: str, path: Path, plugin: Path) -> None:
    def used() -> tuple[float, float]:
        return time.process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024

    with qgis_with_plugin(plugin):
        before, found, after = used(), plain_read(path) if work == "plain_read" else algorithm(path, work), used()
        work += "" if plugin == ROOT else ", release 0.1"
        print(f"| {path.suffix} | {work} | {after[0] - before[0]:.1f} | {after[1] - before[1]:.0f} | {found} |")


def main(locations: int = LOCATIONS) -> None:
    def apart(*arguments: object) -> None:
        subprocess.run([sys.executable, __file__, *map(str, arguments)], check=True)

    with tempfile.TemporaryDirectory() as folder:
        apart("write", folder, locations)  # a process starts with the peak memory of its parent
        shutil.unpack_archive(package.build_first_release(Path(folder)), folder)
        print("| File | Work | Processor seconds | MB more | Result |\n|---|---|---|---|---|", flush=True)
        for name in ("loads.gpkg", "loads.csv"):
            for work in ("plain_read", "one_structure", "one_at_each_location"):
                apart(work, Path(folder, name), ROOT)
            apart("one_structure", Path(folder, name), Path(folder, "keringtoets"))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        main(*map(int, sys.argv[1:]))
    elif sys.argv[1] == "write":
        write(Path(sys.argv[2]), int(sys.argv[3]))
    else:
        measure(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
