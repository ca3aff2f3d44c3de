"""The base of the algorithms that take an input from the map."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsSpatialIndex, QgsWkbTypes
from shapely import wkb

from ...core.errors import InputError
from ...core.from_map.filling import READING, MapReading
from ...core.inputs.objects import Objects
from ...core.text import tr
from ..base.algorithm import DATA_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import INPUT
from ..reading.places import in_rd
from ..reading.sources import Features
from ..run import Run

LINES, POLYGONS = QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry
Reader = Callable[[int], MapReading]  # for the object at a position; raises InputError where the map does not tell


def shape_of(geometry: QgsGeometry) -> Any:
    """A flat shapely shape without curves."""
    flat = QgsGeometry(geometry.constGet().segmentize())
    flat.get().dropZValue()
    flat.get().dropMValue()
    return wkb.loads(bytes(flat.asWkb()))


class MapLayer:
    """The chosen features of a side layer, in RD. One that cannot be placed stops the run: it might be the nearest."""

    def __init__(self, features: Features, run: Run, name: str, *geometry_types: Any) -> None:
        self.geometries = in_rd(features, run.context.transformContext(), run.feedback.pushWarning, name)
        for row, geometry in enumerate(self.geometries):
            if geometry is None and not features.features[row].geometry().isEmpty():
                raise InputError(tr("{0}, {1}: the geometry cannot be placed.").format(name, features.table.place(row)))
            if geometry is not None and geometry_types and geometry.type() not in geometry_types:
                expected = ", ".join(QgsWkbTypes.geometryDisplayString(one) for one in geometry_types)
                raise InputError(tr("{0} has the wrong kind of geometry; expected {1}.").format(name, expected))
            if geometry is not None and geometry.type() == POLYGONS and not geometry.isGeosValid():
                repaired = self.geometries[row] = geometry.makeValid()
                repaired.convertGeometryCollectionToSubclass(POLYGONS)
                run.feedback.pushWarning(
                    tr("{0}, {1}: the polygon is invalid, and is repaired.").format(name, features.table.place(row))
                )
        if not any(self.geometries):
            raise InputError(tr("{0} has no usable geometry to find the nearest by.").format(name))
        self._shapes: dict[int, Any] = {}

    def shape(self, row: int) -> Any:
        if row not in self._shapes:
            self._shapes[row] = shape_of(self.geometries[row])
        return self._shapes[row]

    def near(self, shape: Any, distance: float = 0) -> list[Any]:
        """The shapes whose bounds lie within `distance` of those of `shape`."""
        return [
            self.shape(row) for row in sorted(self._index.intersects(QgsRectangle(*shape.bounds).buffered(distance)))
        ]

    @cached_property
    def _index(self) -> QgsSpatialIndex:
        index = QgsSpatialIndex()
        for row, geometry in enumerate(self.geometries):
            if geometry:
                index.addFeature(row, geometry.boundingBox())
        return index


class FromMap(AssessingAlgorithm):
    """A subclass gives a `filling_method`, and the `reader` that looks at the map."""

    GROUP = DATA_GROUP

    def reader(self, run: Run, objects: Objects, layers: dict[str, Features]) -> Reader:
        raise NotImplementedError

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        read = self.reader(run, objects, layers)
        readings = objects.attached[READING] = np.full(objects.size, None)
        for row in layers[INPUT].chosen:
            run.check_cancelled()
            try:
                readings[row] = read(row)
            except InputError as error:
                readings[row] = InputError(str(error))  # without the traceback, which would hold on to the layers
