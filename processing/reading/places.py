"""Where features lie: their geometries in the Dutch grid (RD)."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)
from shapely import wkb
from shapely.errors import ShapelyError

from ...core.places.grid import RD, fits_the_grid, is_rd_projection
from ...core.places.place import Bounds, Place
from ...core.text import tr
from ..run import Run
from .sources import Features


def is_rd(crs: QgsCoordinateReferenceSystem) -> bool:
    return is_rd_projection(crs.toProj())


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
        return [g if g and fits_the_grid(_bounds(g)) else None for g in geometries]
    transform = QgsCoordinateTransform(features.crs, QgsCoordinateReferenceSystem(RD), context)
    return [_transformed(geometry, transform) if geometry else None for geometry in geometries]


def places_of(features: Features, run: Run, name: str, with_z: bool = False) -> list[Place | None]:
    """As `in_rd`, for the core. Features with the same geometry, as in a load table, share one place."""
    by_id = dict(zip(map(id, features.features), features.features))  # the rows of a long table share features
    keys = {number: bytes(feature.geometry().asWkb()) for number, feature in by_id.items()}
    distinct = dict(zip(keys.values(), by_id.values()))
    geometries = in_rd(
        replace(features, features=list(distinct.values())),
        run.context.transformContext(),
        run.feedback.pushWarning,
        name,
    )
    places = {key: _place(geometry, with_z) if geometry else None for key, geometry in zip(distinct, geometries)}
    return [places[keys[number]] for number in map(id, features.features)]


def point_geometry(place: Place) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(*place.middle))


def is_line(geometry: QgsGeometry | None) -> bool:
    return geometry is not None and geometry.type() == QgsWkbTypes.GeometryType.LineGeometry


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


def _bounds(geometry: QgsGeometry) -> Bounds:
    box = geometry.boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _place(geometry: QgsGeometry, with_z: bool) -> Place | None:
    """None for what GEOS refuses, such as a line of one vertex."""
    straight = geometry.constGet().segmentize()
    straight.dropMValue()
    if not with_z:
        straight.dropZValue()
    try:
        return Place(wkb.loads(bytes(straight.asWkb())), geometry.length(), _bounds(geometry))
    except ShapelyError:
        return None
