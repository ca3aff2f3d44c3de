"""From layers to the core's objects: their own fields, then their segment and their loads."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsGeometry

from ...core.assessment.method import Method
from ...core.inputs.objects import Objects
from ...core.inputs.reading import read_objects
from ...core.loads.sites import attach_sites
from ...core.loads.table import read_sites
from ...core.norms.budget import SEGMENT_INPUTS
from ...core.norms.segments import IS_POINT, LINE_LENGTH, join_segments
from . import parameters
from .places import Neighbours, anchor, in_rd, is_line, is_point
from .sources import Features

GEOMETRY = "geometry"  # attached to objects: their QgsGeometry in RD, or None


@dataclass(frozen=True)
class Joins:
    """The layers that objects are joined to, and how."""

    segments: Features | None = None
    loads: Features | None = None
    segment_distance: float = parameters.DEFAULT_SEGMENT_DISTANCE
    load_distance: float = parameters.DEFAULT_LOAD_DISTANCE
    transforms: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
    warn: Callable[[str], None] = lambda message: None

    def objects(
        self,
        method: Method,
        features: Features,
        options: Mapping[str, Any],
        replaced: Mapping[str, Sequence[object]] | None = None,
    ) -> Objects:
        """One object for each of `features`, ready for `method`."""
        objects = read_objects(features.table, method.inputs, options, replaced)
        geometries = self._place(objects, features, parameters.INPUT)
        if self.segments is not None:
            segments = read_objects(self.segments.table, (*SEGMENT_INPUTS, *method.segment_facts))
            lines = self._place(segments, self.segments, parameters.SEGMENTS)
            near = Neighbours(lines, self.segment_distance, parameters.SEGMENTS)
            join_segments(objects, segments, lambda row: near.nearest(geometries[row]))
        if self.loads is not None:
            self._join_loads(objects, self.loads, geometries)
        return objects

    def _place(self, objects: Objects, features: Features, name: str) -> list[QgsGeometry | None]:
        geometries = in_rd(features, self.transforms, self.warn, name)
        objects.attached[GEOMETRY] = np.full(objects.size, None)
        for row, geometry in enumerate(geometries):
            objects.attached[GEOMETRY][row] = geometry
        objects.attached[IS_POINT] = np.array([is_point(g) for g in geometries], dtype=bool)
        if any(map(is_line, geometries)):
            objects.attached[LINE_LENGTH] = np.array([g.length() if g and is_line(g) else 0.0 for g in geometries])
        return geometries

    def _join_loads(self, objects: Objects, loads: Features, geometries: Sequence[QgsGeometry | None]) -> None:
        points, places = self._load_points(loads)
        sites, keys_of_rows = read_sites(loads.table, places)
        # One point for each location and place, instead of one for each row.
        spots = {(key, place): point for key, place, point in zip(keys_of_rows, places, points) if key in sites}
        keys = [key for key, _ in spots]
        near = Neighbours(list(spots.values()), self.load_distance, parameters.LOADS)

        def nearest(row: int) -> tuple[list[str], str]:
            found, remark = near.nearest(geometries[row])
            return [keys[spot] for spot in found], remark

        attach_sites(objects, sites, nearest)

    def _load_points(self, loads: Features) -> tuple[list[QgsGeometry | None], list[str]]:
        """Each row's point in RD, and its coordinates as text. The many rows of a location share the work."""
        shapes = [bytes(feature.geometry().asWkb()) for feature in loads.features]
        distinct = dict(zip(shapes, loads.features))
        placed = in_rd(replace(loads, features=list(distinct.values())), self.transforms, self.warn, parameters.LOADS)
        points = {shape: anchor(geometry) if geometry else None for shape, geometry in zip(distinct, placed)}
        places = {s: f"{(at := p.vertexAt(0)).x():.1f} {at.y():.1f}" if p else "" for s, p in points.items()}
        return [points[shape] for shape in shapes], [places[shape] for shape in shapes]
