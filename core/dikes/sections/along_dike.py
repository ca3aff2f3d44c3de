"""Where cross-sections are cut along dike lines: at a spacing, at each building, and at each soil column."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point

from ...arrays import Array
from ...errors import InputError
from ...from_map.orientation import LEFT, RIGHT, WET_SIDE
from ...inputs.identity import ID, NAME
from ...inputs.reading import read_objects
from ...norms.segments import NORM, SEGMENT
from ...places.joins import PlacedTable
from ...places.place import LINE, Place, is_a
from ...text import tr
from .columns import SoilColumns
from .dike_line import Axis, AxisIndex, Foot, axes_of
from .transect import Transect
from .wet_side import OutsideWater


class MappedBuilding(NamedTuple):
    id: str
    place: Place


class Station(NamedTuple):
    """A place for a section. `left` points to the left of the line, through the building if there is one."""

    axis: Axis
    along: float
    left: Array
    building: MappedBuilding | None = None
    columns: tuple[int, ...] = ()  # the positions of its soil columns, if not those that hold on the dike line

    @property
    def foot(self) -> Array:
        return self.axis.at(self.along)


class DikeLayer:
    """The layer of dike lines. `faults` tells, by row, of the features that give no line."""

    def __init__(self, layer: PlacedTable, outside: Sequence[Place | None]) -> None:
        self.table, self._read = layer.table, read_objects(layer.table, (ID, NAME, SEGMENT, NORM, WET_SIDE))
        self.faults: dict[int, str] = {}
        axes: list[Axis] = []
        for row, place in enumerate(layer.places):
            directed = self._read[WET_SIDE][row] in (LEFT, RIGHT)
            own = axes_of(place, row, directed) if place and is_a(LINE, place) else []
            if fault := self._read.faults[row].get(WET_SIDE.name, "" if own else tr("The dike line has no length.")):
                self.faults[row] = fault
            else:
                axes += own
        self.lines = AxisIndex(axes)
        self._water, self._wet_sides = OutsideWater(outside, self.lines), dict[Axis, object]()

    def name(self, row: int) -> str:
        return str(self._read[ID][row] or self._read[SEGMENT][row] or self._read[NAME][row] or row + 1)

    def spaced(self, spacing: float) -> Iterator[Station]:
        for axis in self.lines.axes:
            along = axis.off_corners(axis.spaced(spacing))
            yield from (Station(axis, *place) for place in zip(along.tolist(), axis.left(along)))

    def at_building(self, building: MappedBuilding, reach: float) -> Station | None:
        """None if it stands further than `reach` from every line, or past the end of the nearest."""
        return self.through(np.array(building.place.mended.centroid.coords[0][:2]), building, reach)

    def through(self, point: Array, building: MappedBuilding, reach: float) -> Station | None:
        for axis, along, _ in self._strictest_first(self.lines.nearest(Point(point), reach)):
            if found := axis.facing(point, along):
                return Station(axis, *found, building)
        return None

    def at_unused_columns(self, columns: SoilColumns, stations: Sequence[Station]) -> Iterator[Station]:
        """A short stretch of weak soil may lie between two sections, and would then never be assessed."""
        used = {at for station in stations for at in columns.at(station.axis.at(station.along))[0]}
        for at, column in enumerate(columns.columns):
            feet = [] if at in used else self.lines.nearest(column.place.anchor, columns.reach)
            for axis, nearest, _ in self._strictest_first(feet)[:1]:
                along = float(axis.off_corners(np.array(nearest)))
                if at in (found := columns.at(axis.at(along))[0]):
                    used.update(found)
                    yield Station(axis, along, axis.left(along))

    def transect(self, station: Station) -> Transect:
        """Raises `InputError` if the wet side of its line cannot be told."""
        axis = station.axis
        if axis not in self._wet_sides:
            try:
                self._wet_sides[axis] = self._water.is_left_of(axis, self._read[WET_SIDE][axis.row])
            except InputError as error:
                self._wet_sides[axis] = str(error)
        if isinstance(is_left := self._wet_sides[axis], str):
            raise InputError(is_left)
        return Transect(axis, station.along, -station.left if is_left else station.left)

    def _strictest_first(self, feet: list[Foot]) -> list[Foot]:
        """Two segments may share one line."""
        return sorted(feet, key=lambda foot: np.nan_to_num(self._read[NORM][foot.axis.row], nan=1))
