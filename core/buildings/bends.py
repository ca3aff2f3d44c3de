"""How far a footprint lies from a dike that bends: by the dike line, or else by where the sections allow it to be."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import clip_by_rect, nearest_points, unary_union

from ..arrays import Array
from ..dikes.sections.dike_line import Axis
from ..places.neighbours import Boxes
from ..places.place import Place
from .series import next_sections

DIKE_LINE = "DIKE_LINE"  # the parameter
STRAIGHT = 10.0  # m beside a section over which the dike is taken to run straight on
# Where no even spacing tells how long the dike is, it may curve away: y² / 2 m across at y metres further along.
_SWERVE_LENGTH, _WIDEST_SWERVE = 2.0, 100.0  # m
_LONGEST = 2.0  # times the straight distance, for a dike between two sections that face different ways
_SAME = 0.01  # m
_EVEN = 0.03  # of the spacing: distances between sections that differ less are the same
_FEWEST_EVEN = 2
_STEP = 0.5  # m off the dike line, to one side of it
_ANGLES = np.linspace(0, 2 * np.pi, 48, endpoint=False)


class KnownCourse:
    """The lines of the parameter `DIKE_LINE`, in any direction and in any number of pieces."""

    def __init__(self, lines: Sequence[Place]) -> None:
        self._shapes, self._boxes = [line.shape for line in lines], Boxes(lines)

    def crossing(self, axis: Array, toes: tuple[float, float], crest: float) -> float | None:
        """x at which a section crosses one between its toes; of several, the nearest to its crest."""
        across = LineString(Axis(axis).at(np.linspace(*toes, 20)))
        near = self._around(across.bounds, 1)
        met = Place.of(across.intersection(near))
        if met is None and not near.is_empty and across.distance(near) < _STEP:  # at the very end of the line
            met = Place.of(nearest_points(across, near)[0])
        found = [toes[0] + across.project(Point(part[0])) for part in met.parts] if met else []
        return float(min(found, key=lambda x: abs(x - crest))) if found else None

    def span(self, footprint: Place, axis: Array, crossing: float, seen: Array) -> tuple[float, float]:
        """From and to which x a footprint lies, by its distance to the line. The section has its corners at `seen`."""
        corners = np.concatenate(footprint.parts)
        outside, inside = Axis(axis).at(crossing + np.array([-_STEP, _STEP]))
        line = self._around(footprint.bounds, np.hypot(*(corners - inside).T).max() + 2 * _STEP)

        def side(corner: int) -> int:
            """The side that the section gives, unless the dike lies in between."""
            inland = seen[corner] > crossing
            met = Place.of(LineString([inside if inland else outside, corners[corner]]).intersection(line))
            return (1 if inland else -1) * (-1) ** (len(met.parts) if met else 0)

        distances, nearest = np.array([line.distance(Point(c)) for c in corners]), line.distance(footprint.shape)
        sides = side(int(distances.argmax())) if nearest > 0 else np.array([side(at) for at in range(len(corners))])
        x = crossing + np.r_[sides * distances, np.max(sides) * nearest]
        return float(x.min()), float(x.max())

    def _around(self, bounds: Any, distance: float) -> Any:
        box = np.add(bounds, distance * np.array([-1, -1, 1, 1]))
        return unary_union([clip_by_rect(self._shapes[at], *box) for at in self._boxes.near(bounds, distance)])


class PossibleCourse:
    """Where the dike can run between its sections, if there is no dike line.

    Between two points, a line of known length stays inside the ellipse that has them as its foci. That length is the
    spacing, if the sections are evenly spaced, and at least what their directions ask for.
    """

    def __init__(self, crossings: Mapping[int, Array]) -> None:
        """`crossings` holds, by the position of a section, the point where it crosses the dike and its direction."""
        points, inwards = np.reshape(list(crossings.values()), (-1, 2, 2)).transpose(1, 0, 2)
        following = next_sections(points, inwards)
        reach = np.where(following >= 0, np.linalg.norm(points[following] - points[:, None], axis=2), np.inf)
        spacing = _even_spacing(reach[:, 1][following[:, 1] >= 0])
        even = reach <= spacing + _SAME
        self._even = dict(zip(crossings, even))
        pairs = {(one, int(other)) for one, both in enumerate(following) for other in both[both >= 0]}
        for one in np.flatnonzero(~even.all(axis=1)).tolist():  # past a sharp bend the next section may face any way
            apart = np.hypot(*(points - points[one]).T)
            near = np.flatnonzero((apart > _SAME) & (apart <= spacing + _SAME))
            pairs.update((one, int(other)) for other in near)
        ends = np.array(sorted({tuple(sorted(pair)) for pair in pairs}), dtype=int).reshape(-1, 2)
        self._middles = points[ends].mean(axis=1)
        self._radii = np.maximum(_LONGEST * np.hypot(*(points[ends[:, 0]] - points[ends[:, 1]]).T), spacing) / 2
        self._stretch = cache(lambda link: _stretch(points[ends[link]], inwards[ends[link]], spacing))

    def nearer_by(self, footprint: Place, section: int, crossing: Array, distance: float) -> float:
        """How much nearer to a footprint the dike can be than the `distance` in its section, which has `crossing`."""
        corner, size = footprint.bounds[:2], math.dist(footprint.bounds[:2], footprint.bounds[2:])
        links = np.flatnonzero(np.hypot(*(self._middles - corner).T) < self._radii + size + distance)
        nearest = min((self._stretch(link).distance(footprint.shape) for link in links), default=distance)
        along = (np.concatenate(footprint.parts)[:, :2] - crossing[0]) @ (crossing[1, ::-1] * (-1, 1))
        beside = np.where(self._even.get(section, False), 0, [-along.min(), along.max()]).max()
        unseen = min(max(beside - STRAIGHT, 0) ** 2 / _SWERVE_LENGTH, _WIDEST_SWERVE)
        return float(max(distance - nearest, unseen))


def _even_spacing(gaps: Array) -> float:
    """The distance along the dike at which most sections were cut, or 0. A bend only shortens the gap."""
    usual = gaps[np.abs(gaps / np.median(gaps) - 1) <= _EVEN] if gaps.size else gaps
    return float(usual.max()) if len(usual) >= max(_FEWEST_EVEN, len(gaps) / 2) else 0.0


def _stretch(foci: Array, inwards: Array, spacing: float) -> Any:
    """The ellipse between two sections. A dike that leaves one at an angle to the chord is longer by its secant."""
    chord = foci[1] - foci[0]
    gap = float(np.hypot(*chord))
    cosine = np.sqrt(max(1 - np.max((inwards @ chord / gap) ** 2), _LONGEST**-2))
    length = max(gap / cosine, spacing)
    width = max(np.sqrt(max(length**2 - gap**2, 0)), 1e-6)
    axes = np.array([length * chord, width * chord[::-1] * (-1, 1)]) / (2 * gap)
    return Polygon(foci.mean(axis=0) + np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)]) @ axes)
