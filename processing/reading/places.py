"""Where features lie: geometries in the Dutch grid (RD), and what is nearest."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsRectangle,
    QgsSpatialIndex,
    QgsWkbTypes,
)

from ...core.text import tr
from .sources import Features

RD = "EPSG:28992"
RD_EXTENT = (-7000, 289_000, 300_000, 629_000)
_RD_PROJECTION = {"lat_0": 52.15616, "lon_0": 5.38764, "x_0": 155_000, "y_0": 463_000}
TIE = 0.1  # m: distances that differ less are equal


def is_rd(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether `crs` has RD's projection, under any name.

    The national segment layer is RD with a faulty datum shift, which would move a point by 75 m.
    """
    terms = dict(re.findall(r"\+(\w+)=(\S+)", crs.toProj()))
    return terms.get("proj") in ("sterea", "stere") and all(
        math.isclose(float(terms.get(name, "nan")), value, abs_tol=1e-4) for name, value in _RD_PROJECTION.items()
    )


def true_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(RD) if is_rd(crs) else crs


def in_rd(
    features: Features, context: QgsCoordinateTransformContext, warn: Callable[[str], None], name: str
) -> list[QgsGeometry | None]:
    """Each geometry in RD, or None where it is empty or cannot be placed. `name` is the layer's, for warnings."""
    geometries = [_usable(feature.geometry()) for feature in features.features]
    if is_rd(features.crs) or not any(geometries):
        return geometries
    if not features.crs.isValid():
        warn(tr("{0} has no CRS. Coordinates that fit the Dutch grid are taken as EPSG:28992.").format(name))
        extent = QgsRectangle(*RD_EXTENT)
        return [g if g and extent.contains(g.boundingBox()) else None for g in geometries]
    transform = QgsCoordinateTransform(features.crs, QgsCoordinateReferenceSystem(RD), context)
    return [_transformed(geometry, transform) if geometry else None for geometry in geometries]


def is_line(geometry: QgsGeometry | None) -> bool:
    return geometry is not None and geometry.type() == QgsWkbTypes.GeometryType.LineGeometry


def is_point(geometry: QgsGeometry | None) -> bool:
    return geometry is not None and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry


def mended(polygon: QgsGeometry) -> QgsGeometry:
    """The loops of an outline that crosses itself cancel out: its area is too small, and its centroid anywhere."""
    return polygon if polygon.isGeosValid() else polygon.makeValid()


def anchor(geometry: QgsGeometry) -> QgsGeometry:
    """The point that stands for a feature. The middle of a section, for its ends touch the next segment."""
    if is_point(geometry):
        return geometry
    point = geometry.interpolate(geometry.length() / 2) if is_line(geometry) else mended(geometry).centroid()
    return QgsGeometry(geometry.vertexAt(0)) if point.isEmpty() else point


class Neighbours:
    """Finds the nearest of some geometries, within `reach` metres. `name` is their layer's, for messages."""

    def __init__(self, geometries: Sequence[QgsGeometry | None], reach: float, name: str) -> None:
        self._geometries = {row: geometry for row, geometry in enumerate(geometries) if geometry}
        self._reach, self._name = reach, name
        self._index = QgsSpatialIndex()
        for row, geometry in self._geometries.items():
            self._index.addFeature(row, geometry.boundingBox())

    def nearest(self, geometry: QgsGeometry | None) -> tuple[list[int], str]:
        """The positions of all that are nearest, and a remark on their distance or on why there are none."""
        if geometry is None:
            return [], tr("The feature has no usable geometry to find the nearest of {0} by.").format(self._name)
        if not self._geometries:
            return [], tr("{0} has no usable geometry to find the nearest by.").format(self._name)
        distances = self.distances(geometry)
        least = min(distances.values(), default=math.inf)
        if least > self._reach:
            return [], tr("Nothing in {0} lies within {1:g} m.").format(self._name, self._reach)
        return [row for row, d in distances.items() if d <= least + TIE], tr("{0:.0f} m away").format(least)

    def distances(self, geometry: QgsGeometry) -> dict[int, float]:
        """By position, to all that lie within reach."""
        point = anchor(geometry)
        candidates = sorted(self._index.intersects(point.boundingBox().buffered(self._reach + TIE)))
        return {row: d for row in candidates if 0 <= (d := self._geometries[row].distance(point)) <= self._reach + TIE}


def _transformed(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry | None:
    try:
        geometry.transform(transform)
    except QgsCsException:
        return None
    return _usable(geometry)


def _usable(geometry: QgsGeometry) -> QgsGeometry | None:
    """A bounding box leaves out a vertex that is not a number, but the length does not."""
    placed = not geometry.isEmpty() and geometry.boundingBox().isFinite() and math.isfinite(geometry.length())
    return geometry if placed else None
