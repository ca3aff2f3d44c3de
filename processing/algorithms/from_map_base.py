"""The base of the algorithms that take an input from the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.from_map.filling import READING, MapReading
from ...core.inputs.objects import Objects
from ...core.places.neighbours import Boxes
from ...core.places.place import LINE, POLYGON, Place
from ...core.text import named, tr
from ..base.algorithm import DATA_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import INPUT
from ..reading.places import places_of
from ..reading.sources import Features
from ..run import Run

_KINDS = {LINE: QgsWkbTypes.GeometryType.LineGeometry, POLYGON: QgsWkbTypes.GeometryType.PolygonGeometry}
Reader = Callable[[int], MapReading]  # for the object at a position; raises InputError where the map does not tell


class MapLayer:
    """The chosen features of a side layer, in RD. One that cannot be placed stops the run: it might be the nearest."""

    def __init__(self, features: Features, run: Run, name: str, *kinds: str) -> None:
        self.places, title = places_of(features, run, name), named(name)
        for row, place in enumerate(self.places):
            if place is None and not features.features[row].geometry().isEmpty():
                raise InputError(
                    tr("{0}, {1}: the geometry cannot be placed.").format(title, features.table.place(row))
                )
            if place is not None and kinds and place.kind not in kinds:
                expected = ", ".join(QgsWkbTypes.geometryDisplayString(_KINDS[kind]) for kind in kinds)
                raise InputError(tr("{0} has the wrong kind of geometry; expected {1}.").format(title, expected))
            if place is not None and place.mended is not place.shape:
                self.places[row] = Place.of(place.mended)
                run.feedback.pushWarning(
                    tr("{0}, {1}: the polygon is invalid, and is repaired.").format(title, features.table.place(row))
                )
        if not any(self.places):
            raise InputError(tr("{0} has no usable geometry to find the nearest by.").format(title))
        self.shapes = {row: place.shape for row, place in enumerate(self.places) if place}
        self._boxes = Boxes(self.places)

    def near(self, shape: Any, distance: float = 0) -> list[Any]:
        """The shapes whose bounds lie within `distance` of those of `shape`."""
        return [self.shapes[row] for row in self._boxes.near(shape.bounds, distance)]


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
