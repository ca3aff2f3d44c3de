"""Cuts sections for 30 km of dike with 1,000 houses from a 0.5 m raster, beside QGIS's own transect and drape.

Run with `make benchmark`, or as `PYTHONPATH=scripts .venv/bin/python benchmarks/sections.py`.
"""

from __future__ import annotations

import resource
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr

from headless import qgis_with_plugin

WEST, MIDDLE, WIDTH, HALF_HEIGHT, CELL = 100_000, 430_000, 29_400, 400, 0.5
HOUSES, SPACING, FORELAND, HINTERLAND = 1000, 100, 75, 150
PROFILE = np.array([(-60, -1), (-55, 0), (-18, 0), (-3, 5), (3, 5), (18, 0), (28, 0), (29, -0.6), (32, -0.6), (33, 0)])
STRIP = 256  # columns that are made at once


def course(east: Any) -> Any:
    """North of the middle: a dike that winds, and is 30 km long."""
    return 100 * np.sin(east / 400) + 20 * np.sin(east / 110)


def stretch(east: Any) -> Any:
    """Metres north for each metre square to the dike."""
    return np.hypot(1, course(east + 0.5) - course(east - 0.5))


def dike_line() -> Any:
    east = np.arange(0, WIDTH + 1, 10)
    return np.column_stack([east, course(east)])


def houses() -> Any:
    """Their middles, from the foreland to 200 m inland."""
    east = np.linspace(100, WIDTH - 100, HOUSES)
    inland = np.random.default_rng(16).choice([-35, -10, 0, 9, 15, 22, 45, 80, 130, 200], HOUSES)
    return np.column_stack([east, course(east) - inland * stretch(east)])


def write_raster(path: Path) -> None:
    """Tiled and compressed as the AHN is, with noise, and with holes for the river, a ditch and the houses."""
    columns, rows = int(WIDTH / CELL), int(2 * HALF_HEIGHT / CELL)
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1"]
    made = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32, options)
    made.SetGeoTransform((WEST, CELL, 0, MIDDLE + HALF_HEIGHT, 0, -CELL))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(28992)
    made.SetProjection(crs.ExportToWkt())
    made.GetRasterBand(1).SetNoDataValue(-9999)
    north, middles, noise = HALF_HEIGHT - CELL * (np.arange(rows) + 0.5), houses(), np.random.default_rng(1)
    for first in range(0, columns, STRIP):
        east = CELL * (np.arange(first, min(first + STRIP, columns)) + 0.5)
        inland = (course(east) - north[:, None]) / stretch(east)
        levels = (np.interp(inland, *PROFILE.T) + noise.normal(0, 0.02, inland.shape)).round(3)
        levels[(inland < -60) | ((inland > 29) & (inland < 32))] = -9999
        for x, y in middles[np.abs(middles[:, 0] - east.mean()) < STRIP]:
            levels[np.ix_(np.abs(north - y) < 4.4, np.abs(east - x) < 5.4)] = -9999
        made.GetRasterBand(1).WriteRaster(first, 0, len(east), rows, levels.astype("f4").tobytes())
        made.FlushCache()


def layer(kind: str, shapes: list[Any]) -> Any:
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    made = QgsVectorLayer(f"{kind}?crs=EPSG:28992", kind, "memory")
    for points in shapes:
        text, feature = ", ".join(f"{WEST + x} {MIDDLE + y}" for x, y in points), QgsFeature()
        feature.setGeometry(QgsGeometry.fromWkt(f"{kind} (({text}))" if kind == "Polygon" else f"{kind} ({text})"))
        made.dataProvider().addFeature(feature)
    return made


def run(name: str, output: Path, **parameters: Any) -> str:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
    algorithm.run({**parameters, "OUTPUT": str(output)}, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    return str(output)


def with_keringtoets(folder: Path, raster: str) -> str:
    from qgis.core import QgsVectorLayer

    line = dike_line()
    corners = np.array([(-5, -4), (5, -4), (5, 4), (-5, 4), (-5, -4)])
    bank = np.column_stack([line[:, 0], line[:, 1] + 60 * stretch(line[:, 0])])
    layers = {
        "INPUT": layer("LineString", [line]),
        "OUTSIDE": layer("Polygon", [[*bank, (WIDTH, HALF_HEIGHT), (0, HALF_HEIGHT), bank[0]]]),
        "BUILDINGS": layer("Polygon", [middle + corners for middle in houses()]),
    }
    path = run("keringtoets:sections_along_dike", folder / "sections.gpkg", RASTER=raster, SPACING=SPACING, **layers)
    counts = Counter(feature["section_status"] for feature in QgsVectorLayer(path).getFeatures())
    return ", ".join(f"{count:,} {status}" for status, count in counts.items())


def with_qgis(folder: Path, raster: str) -> str:
    """As many lines of the same length, with a level every 0.5 m. It fills no holes and finds no toes."""
    from qgis.core import QgsVectorLayer

    east = np.sort(np.r_[houses()[:, 0], np.arange(SPACING / 2, WIDTH, SPACING * 0.98)])
    stations = layer("LineString", [np.column_stack([east, course(east)])])
    path = run("native:transect", folder / "transects.gpkg", INPUT=stations, LENGTH=FORELAND + HINTERLAND, SIDE=1)
    path = run("native:densifygeometriesgivenaninterval", folder / "dense.gpkg", INPUT=path, INTERVAL=CELL)
    path = run("native:setzfromraster", folder / "draped.gpkg", INPUT=path, RASTER=raster, BAND=1)
    return f"{QgsVectorLayer(path).featureCount():,} draped lines"


def main() -> None:
    with qgis_with_plugin(), tempfile.TemporaryDirectory() as name:
        from qgis.analysis import QgsNativeAlgorithms
        from qgis.core import QgsApplication

        QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
        folder, line = Path(name), dike_line()
        write_raster(folder / "terrain.tif")
        print(f"{np.hypot(*np.diff(line, axis=0).T).sum() / 1000:.1f} km of dike with {HOUSES:,} houses")
        seconds = []
        for title, cut in (("sections_along_dike", with_keringtoets), ("QGIS's transect and drape", with_qgis)):
            clock, processor = time.perf_counter(), time.process_time()
            found = cut(folder, str(folder / "terrain.tif"))
            seconds.append(time.process_time() - processor)
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
            took = f"{time.perf_counter() - clock:.1f} s ({seconds[-1]:.1f} s of processor time)"
            print(f"{title}: {took}; {found}; peak memory of the process so far {peak:.0f} MB")
        print(f"sections_along_dike takes {seconds[0] / seconds[1]:.1f} times the processor time of the peer")


if __name__ == "__main__":
    main()
