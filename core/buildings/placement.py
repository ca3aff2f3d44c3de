"""Where a building stands: at which cross-section, and between which distances along it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..places.neighbours import Boxes, Neighbours
from ..places.place import LINE, Place, point_at
from ..tables.names import location_key
from ..text import N_, tr
from .bends import STRAIGHT, KnownCourse, PossibleCourse
from .dikes import Dike, Dikes
from .ground import NARROWEST
from .series import point_and_direction

PLACEMENT = "placement"  # attached to buildings: a `Placement`, or a sentence on why there is none
MAP_ZONES = "map_zones"  # attached to buildings: a `MapZones`, or None

SECTIONS = "SECTIONS"  # the parameter

_SKEW = 0.1  # m that the dike may be wider or narrower, for each further metre beside a section
_TILE = 2000.0  # m: the course of the dike is worked out by squares, so that one building does not read all sections
_NO_FOOTPRINT = N_("The building has no footprint; expected a polygon, or x_outer and x_inner.")
_OFFSET, _OVERSHOOT = 1.0, 10.0  # m that x may be off, and that a line may run on past the end of its surface


class Placement(NamedTuple):
    """`margin` is how far off `start` and `end` may be, for a building beside the section.

    `bend` is how much nearer to the building a bend may bring the dike, where no dike line tells.
    """

    dike: Dike
    start: float
    end: float
    margin: float = 0.0
    bend: float = 0.0


class MapZones(NamedTuple):
    """What a map of the dike's zones tells: those under the footprint, and the distance to the assessment profile.

    `level_room` is the distance to the nearest ground that may rise: the dike, or a gap in the map before the profile.
    """

    zones: tuple[str, ...]
    clearance: float
    level_room: float


def along_axis(axis: Array, points: Array) -> tuple[Array, Array]:
    """The distance of each point along a line from its start, and beside it. The line runs on past both ends."""
    legs = np.diff(axis, axis=0)
    lengths = np.hypot(*legs.T)
    starts, legs, lengths = axis[:-1][lengths > 0], legs[lengths > 0], lengths[lengths > 0]
    relative, directions = points[:, None] - starts, legs / lengths[:, None]
    along = np.sum(relative * directions, axis=2)
    along[:, 1:], along[:, :-1] = np.maximum(along[:, 1:], 0), np.minimum(along[:, :-1], lengths[:-1])
    beside = np.linalg.norm(relative - along[..., None] * directions, axis=2)
    each, nearest = np.arange(len(points)), beside.argmin(axis=1)
    return along[each, nearest] + (np.cumsum(lengths) - lengths)[nearest], beside[each, nearest]


def axis_of(place: Place | None) -> Array | None:
    """The vertices of a section's line, if it has one."""
    return place.parts[0] if place and place.kind == LINE and place.length > 0 and len(place.parts) == 1 else None


def misfit(dike: Dike, axis: Array) -> str:
    """Why distances along `axis` are not the x of the section, or "" if they are."""
    length, (first, last) = float(np.hypot(*np.diff(axis, axis=0).T).sum()), dike.surface[[0, -1], 0]
    # With another origin for x, a house on the crest would be taken for one in the hinterland.
    other_origin = abs(length - (last - first)) + _OFFSET < abs(length - last)
    if not other_origin and dike.bounds[-1] - _OFFSET <= length <= last + _OVERSHOOT:
        return ""
    text = tr(
        "The line of section {0} is {1:.0f} m long, but its surface runs from x = {2:g} to {3:g}; expected it to "
        "cross the dike, with x counted from its start."
    )
    return text.format(dike.name, length, first, last)


class SectionMap:
    """The sections on the map, within `reach` metres of a building, and the dike line if there is one."""

    def __init__(
        self, dikes: Dikes, lines: Sequence[Place | None], reach: float, dike_lines: KnownCourse | None
    ) -> None:
        self.dikes, self._dike_lines, self._axes = dikes, dike_lines, list(map(axis_of, lines))
        self._near = Neighbours([None if a is None else line for line, a in zip(lines, self._axes)], reach, SECTIONS)
        self._by_id, self._by_building = _positions(dikes.ids), _positions(dikes.cut_for)
        self._boxes, self._course, self._crossing = Boxes(lines), cache(self._course_around), cache(self._crossing_of)

    def find(self, name: str, building: str, place: Place | None) -> tuple[list[list[int]], str]:
        """The rows of each section that counts, the nearest first, and a remark.

        That is the one with that `name`, else all the building's own, else the nearest.
        """
        if name:
            rows = self._by_id.get(location_key(name), [])
            return (
                ([rows], "")
                if rows
                else ([], tr("The layer SECTIONS has {0} sections with id '{1}'; expected one.").format(0, name))
            )
        own = [row for row in self._by_building.get(location_key(building), ()) if self._points_at(row, place)]
        rows, remark = (own, tr("cut for this building")) if own else self._near.nearest(place)
        rows = sorted(rows, key=lambda row: (self._off_the_middle(row, place) if own else (), self.dikes.ids[row]))
        sections = dict.fromkeys(tuple(sorted(row for row in rows if self._same_section(row, one))) for one in rows)
        return list(map(list, sections))[: None if own else 1], remark

    def on_the_crest(self, row: int) -> Place | None:
        crossing = self._crossing(row)
        return None if crossing is None else point_at(*crossing[0])

    def _off_the_middle(self, row: int, place: Place | None) -> tuple[int, ...]:
        """In whole metres: how far the section passes from the middle of a building, and how far off its dike lies."""
        if place is None or (axis := self._axes[row]) is None:
            return ()
        middle, crossing = np.array(place.mended.centroid.coords)[:, :2], self._crossing(row)
        crest = axis.mean(axis=0) if crossing is None else crossing[0]
        return round(along_axis(axis, middle)[1][0]), round(np.hypot(*(middle[0] - crest)))

    def _same_section(self, row: int, other: int) -> bool:
        name = self.dikes.ids[row]
        return row == other or (bool(name) and name == self.dikes.ids[other])

    def _points_at(self, row: int, place: Place | None) -> bool:
        """Whether the section, run on past its ends, comes by the building. An id may be that of another layer."""
        if place is None or (axis := self._axes[row]) is None:
            return False
        size = np.hypot(*np.subtract(place.bounds[2:], place.bounds[:2]))
        return bool(along_axis(axis, np.array([place.middle]))[1][0] <= STRAIGHT + size / 2)

    def placed(self, footprint: Place | None, row: int, dike: Dike, is_nearest: bool) -> Placement | str:
        """By its distance to the dike line, or else by the section alone, as where another dike is nearer."""
        if footprint is None:
            return tr(_NO_FOOTPRINT)
        if (axis := self._axes[row]) is None:
            return tr("Section {0} has no line; expected one, or x_outer and x_inner.").format(dike.name)
        if (on_crest := self._crossing(row)) is None:
            return misfit(dike, axis)
        x, beside = along_axis(axis, np.concatenate(footprint.parts))
        if np.ptp(x) < NARROWEST:
            return tr(_NO_FOOTPRINT)
        margin, lines = _SKEW * max(0.0, float(beside.max()) - STRAIGHT), self._dike_lines
        if lines and (crossing := lines.crossing(axis, (dike.bounds[0], dike.bounds[-1]), dike.crest)) is not None:
            start, end = lines.span(footprint, axis, crossing, x) if is_nearest else (float(x.min()), float(x.max()))
            return Placement(dike, start, max(end, start + NARROWEST), margin)
        start, end = float(x.min()), float(x.max())
        distance = max(start - dike.crest, dike.crest - end, 0)
        course = self._course(tuple(np.floor(axis[0] / _TILE)))
        bend = course.nearer_by(footprint, row, on_crest, distance)
        return Placement(dike, start, end, margin, bend)

    def _course_around(self, tile: tuple[float, ...]) -> PossibleCourse:
        """Sections at buildings are left out, since they would hide the spacing of the others."""
        rows = self._boxes.near(tuple(_TILE * np.r_[tile, np.add(tile, 1)]), _TILE / 2)
        crossings = {row: self._crossing(row) for row in rows if not self.dikes.cut_for[row]}
        return PossibleCourse({row: found for row, found in crossings.items() if found is not None})

    def _crossing_of(self, row: int) -> Array | None:
        dike, axis = self.dikes[row], self._axes[row]
        if axis is None or isinstance(dike, str) or misfit(dike, axis):
            return None
        return point_and_direction(axis, dike.crest)


def _positions(names: Sequence[str]) -> dict[str, list[int]]:
    found = defaultdict(list)
    for row, name in enumerate(names):
        if name:
            found[location_key(name)].append(row)
    return found
