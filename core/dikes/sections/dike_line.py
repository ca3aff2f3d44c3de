"""The dike line: places along it, the direction square to it, and the place where a building stands at it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import LineString, Point
from shapely.ops import linemerge

from ...arrays import Array
from ...from_map.orientation import HALF_CHORD
from ...places.neighbours import TIE, Boxes
from ...places.place import Place

_CORNER = math.cos(math.radians(20))  # a line that turns more than this has a corner
_AT_CORNER = 1.0  # m: the half chord near a corner, where each leg keeps its own direction
_ON_THE_LINE = 2.0  # m
_WIDEST_FAN = math.cos(math.radians(45))  # past the end of a line, as in the bend to the next one
_FURTHER = 1.02  # times its distance to the line that a building may lie from the foot of its section
_SEARCHED = np.linspace(-0.25, 0.25, 201)  # times that distance, along the line
_PIECE = 40  # vertices


class Axis:
    """One unbroken line of the feature at `row`. `start` is the length of that feature's earlier lines."""

    def __init__(self, vertices: Array, row: int = 0, start: float = 0.0) -> None:
        legs = np.hypot(*(vertices[1:] - vertices[:-1]).T)
        self.vertices = np.concatenate([vertices[:1], vertices[1:][legs > 0]])
        self.chainage = np.concatenate([[0], legs[legs > 0].cumsum()])
        self.row, self.start, self.length = row, start, float(self.chainage[-1])
        self.is_ring = bool(np.all(self.vertices[0] == self.vertices[-1]))

    def at(self, along: ArrayLike) -> Array:
        """The points at these distances from the start. A ring goes round, and another line runs straight on."""
        along = np.asarray(along) % self.length if self.is_ring else np.asarray(along)
        leg = np.searchsorted(self.chainage[1:-1], along)
        share = (along - self.chainage[leg]) / (self.chainage[leg + 1] - self.chainage[leg])
        return np.asarray(self.vertices[leg] + share[..., None] * (self.vertices[leg + 1] - self.vertices[leg]))

    def left(self, along: ArrayLike) -> Array:
        """Unit vectors square to the line, to its left as it is drawn."""
        along = np.asarray(along)
        return self._left(along, np.where(self._turns(along, HALF_CHORD), _AT_CORNER, HALF_CHORD))

    def spaced(self, spacing: float) -> Array:
        """Places that are `spacing` apart, and the same whichever way the line is drawn."""
        count = max(1, math.ceil(self.length / spacing - 1e-9))
        return np.asarray(self.length / 2 + spacing * (np.arange(count) - (count - 1) / 2))

    def off_corners(self, along: Array) -> Array:
        """A section through a corner is square to neither leg, and would show a slope that is too gentle."""
        return np.asarray(along + 2 * _AT_CORNER * self._turns(along, _AT_CORNER))

    def facing(self, point: Array, nearest: float) -> tuple[float, Array] | None:
        """The place from which a section runs through `point`, and its direction to the left of the line.

        `nearest` is the place that is nearest to the point. None for a point past the end of the line.
        """
        distance = math.dist(point, self.at(nearest))
        along = nearest + distance * _SEARCHED
        along = along if self.is_ring else along[(along >= 0) & (along <= self.length)]
        offsets, left = point - self.at(along), self.left(along)
        ahead, distances = offsets[:, 0] * left[:, 1] - offsets[:, 1] * left[:, 0], np.hypot(*offsets.T)
        passed = np.flatnonzero((ahead[:-1] >= 0) & (ahead[1:] < 0) & (distances[1:] <= _FURTHER * distance))
        if passed.size:
            at = passed[np.argmin(distances[passed])]
            nearest = float(np.interp(0, ahead[[at + 1, at]], along[[at + 1, at]]))
        nearest = nearest % self.length if self.is_ring else nearest
        offset = point - self.at(nearest)
        if distance < _ON_THE_LINE:
            return nearest, self.left(nearest)
        alike = float(_unit(offset) @ self._left(np.array(nearest), _AT_CORNER))
        past_the_end = not self.is_ring and not TIE < nearest < self.length - TIE and abs(alike) < _WIDEST_FAN
        return None if past_the_end else (nearest, math.copysign(1, alike) * _unit(offset))

    def _left(self, along: Array, half: Array | float) -> Array:
        return np.asarray(_unit(self.at(along + half) - self.at(along - half))[..., ::-1] * [-1, 1])

    def _turns(self, along: Array, within: float) -> Array:
        here = self.at(along)
        before, after = _unit(here - self.at(along - within)), _unit(self.at(along + within) - here)
        return np.asarray(np.sum(before * after, axis=-1) < _CORNER)


def axes_of(place: Place, row: int, keep_direction: bool) -> list[Axis]:
    """Parts that meet are joined, unless their direction matters, which joining may turn round."""
    parts = [part[:, :2] for part in place.parts if np.ptp(part[:, :2], axis=0).any()]
    if len(parts) > 1 and not keep_direction:
        merged = linemerge([LineString(part) for part in parts])
        parts = [np.array(line.coords) for line in getattr(merged, "geoms", [merged])]
    axes: list[Axis] = []
    for part in parts:
        axes.append(Axis(part, row, sum(axis.length for axis in axes)))
    return axes


class Foot(NamedTuple):
    """The place on a line that is nearest to something."""

    axis: Axis
    along: float
    distance: float


class AxisIndex:
    """All lines of a layer, cut into short pieces so that a long one is searched quickly."""

    def __init__(self, axes: Sequence[Axis]) -> None:
        self.axes = axes
        self._starts = [(axis, at) for axis in axes for at in range(0, len(axis.vertices) - 1, _PIECE)]
        self._pieces = [LineString(axis.vertices[at : at + _PIECE + 1]) for axis, at in self._starts]
        self._boxes = Boxes([Place(piece, piece.length, piece.bounds) for piece in self._pieces])

    def nearest(self, shape: Any, reach: float) -> list[Foot]:
        """On each line that is nearest to the middle of `shape`, if that is within `reach`."""
        point = shape.centroid
        distances = {at: self._pieces[at].distance(point) for at in self._boxes.near(point.bounds, reach)}
        limit = min(reach, min(distances.values(), default=0) + TIE)
        feet: dict[Axis, Foot] = {}
        for at in sorted((at for at in distances if distances[at] <= limit), key=distances.__getitem__):
            axis, first = self._starts[at]
            feet.setdefault(axis, Foot(axis, axis.chainage[first] + self._pieces[at].project(point), distances[at]))
        return list(feet.values())

    def facing(self, point: Array, reach: float) -> list[Foot]:
        """Every place within `reach` that is nearer to `point` than the line on both sides of it, the nearest first."""
        feet = []
        for axis, first in (self._starts[at] for at in self._boxes.near((*point, *point), reach)):
            vertices = axis.vertices[first : first + _PIECE + 2]  # one leg more, for the corner between two pieces
            legs = np.diff(vertices, axis=0)
            share = np.sum((point - vertices[:-1]) * legs, axis=1) / np.sum(legs**2, axis=1)
            for leg in np.flatnonzero((share > 0) & ((share < 1) | np.r_[share[1:] <= 0, False])):
                along = float(np.interp(share[leg], [0, 1], axis.chainage[first + leg : first + leg + 2]))
                feet.append(Foot(axis, along, math.dist(point, axis.at(along))))
        return sorted((foot for foot in feet if foot.distance <= reach), key=lambda foot: foot.distance)

    def free_length(self, start: Array, end: Array) -> float:
        """How far one gets from `start`, on a dike line, towards `end` before meeting a dike line again."""
        length = math.dist(start, end)
        if length <= _ON_THE_LINE:
            return math.inf
        ray = LineString([start + (end - start) * _ON_THE_LINE / length, end])
        pieces = (self._pieces[at] for at in self._boxes.near(ray.bounds))
        met = (ray.intersection(piece) for piece in pieces if ray.intersects(piece))
        return float(min((Point(start).distance(part) for part in met if not part.is_empty), default=math.inf))


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12))
