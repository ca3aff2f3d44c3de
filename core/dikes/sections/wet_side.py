"""On which side of a dike line the outside water lies.

An unbroken line has one wet side. Places along it vote, and those near the water count most, since behind a wide
foreland the nearest water may well be that on the far side of the polder.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString, Point
from shapely.ops import nearest_points

from ...arrays import Array
from ...errors import InputError
from ...from_map.orientation import stated_is_left
from ...places.neighbours import Boxes
from ...places.place import Place
from ...text import tr
from .dike_line import Axis, AxisIndex

_VOTE_SPACING, _MOST_VOTES = 25.0, 150
_PROBE = 20.0  # m to either side, from where the distance to the water is compared
_CLEARLY_NEARER = 0.25  # of the distance between the two probes
_SEARCHES = (100.0, 500.0, 5000.0)  # m
_ALSO_WET = 150.0  # m: water this near on the other side, before any dike, makes a vote void
_MAJORITY = 0.75


class OutsideWater:
    """Polygons, lines or points on the wet side."""

    def __init__(self, places: Sequence[Place | None], dikes: AxisIndex) -> None:
        distinct = list(dict.fromkeys(place for place in places if place and not place.mended.is_empty))
        self._shapes, self._boxes, self._dikes = [place.mended for place in distinct], Boxes(distinct), dikes

    def is_left_of(self, axis: Axis, stated: str = "") -> bool:
        """`stated` is the line's own wet_side, which goes first."""
        along = axis.spaced(max(_VOTE_SPACING, axis.length / _MOST_VOTES))
        if stated:
            east, north = axis.left(along).mean(axis=0)
            return stated_is_left(stated, math.degrees(math.atan2(east, north)))
        sides, weights = np.array([self._vote(*place) for place in zip(axis.at(along), axis.left(along))]).T
        if not weights.any():
            raise InputError(tr("Nothing in OUTSIDE lies clearly on one side of this dike line. Give it a wet_side."))
        if max(weights[sides > 0].sum(), weights[sides < 0].sum()) < _MAJORITY * weights.sum():
            text = tr("OUTSIDE lies on both sides of this dike line. Give only the outside water, or give wet_side.")
            raise InputError(text)
        return bool(sides @ weights > 0)

    def _vote(self, foot: Array, left: Array) -> tuple[float, float]:
        """1 for the left, -1 for the right or 0 for both, and the weight of that."""
        (to_left, on_left), (to_right, on_right) = (self._nearest(foot + way * _PROBE * left) for way in (1, -1))
        distance, side = min(to_left, to_right), 1 if to_left < to_right else -1
        weight = 1 / (distance + _PROBE) ** 2
        if distance == math.inf or self._dikes.free_length(foot, on_left if side > 0 else on_right) < math.inf:
            return 0, 0
        if self._meets_water(foot, -side * left):
            return 0, weight
        return side, weight * (abs(to_left - to_right) > _CLEARLY_NEARER * 2 * _PROBE)

    def _nearest(self, place: Array) -> tuple[float, Array]:
        point = Point(place)
        for reach in _SEARCHES:
            near = self._boxes.near(point.bounds, reach)
            distance, at = min(((self._shapes[at].distance(point), at) for at in near), default=(math.inf, 0))
            if distance <= reach:
                return distance, np.array(nearest_points(self._shapes[at], point)[0].coords[0][:2])
        return math.inf, place

    def _meets_water(self, foot: Array, heading: Array) -> bool:
        reach = min(_ALSO_WET, self._dikes.free_length(foot, foot + _ALSO_WET * heading) / 2)
        ray = LineString([foot + _PROBE * heading, foot + reach * heading])
        return reach > _PROBE and any(self._shapes[at].intersects(ray) for at in self._boxes.near(ray.bounds))
