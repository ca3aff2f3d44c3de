"""Finding what is nearest."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..text import named, tr
from .place import LINE, POINT, Bounds, Place

TIE = 0.1  # m: distances that differ less are equal
PIECE = 100.0  # m: a line that reaches less than half of this past a boundary was meant to end there
_MOST_PIECES = 300


class Boxes:
    """The bounds of some places. Comparing them all at once is quick, and the same in every version of shapely."""

    def __init__(self, places: Sequence[Place | None]) -> None:
        bounds = [place.bounds if place else (math.nan,) * 4 for place in places]
        self._west, self._south, self._east, self._north = np.reshape(bounds, (-1, 4)).T.copy()

    def near(self, bounds: Bounds, distance: float = 0) -> list[int]:
        """The positions of those whose bounds come within `distance` of `bounds`."""
        west, south, east, north = bounds
        across = (self._west <= east + distance) & (self._east >= west - distance)
        along = (self._south <= north + distance) & (self._north >= south - distance)
        return list(np.flatnonzero(across & along).tolist())


class Neighbours:
    """Finds the nearest of some places, within `reach` metres. `name` is their layer's, for messages."""

    def __init__(self, places: Sequence[Place | None], reach: float, name: str) -> None:
        self._shapes = {row: place.shape for row, place in enumerate(places) if place}
        self._boxes, self._reach, self._name = Boxes(places), reach, named(name)

    def nearest(self, place: Place | None) -> tuple[list[int], str]:
        """The positions of all that are nearest, and a remark on their distance or on why there are none."""
        if place is None:
            return [], tr("The feature has no usable geometry to find the nearest of {0} by.").format(self._name)
        if not self._shapes:
            return [], tr("{0} has no usable geometry to find the nearest by.").format(self._name)
        distances = self.distances(place)
        least = min(distances.values(), default=math.inf)
        if least > self._reach:
            return [], tr("Nothing in {0} lies within {1:g} m.").format(self._name, self._reach)
        return [row for row, d in distances.items() if d <= least + TIE], tr("{0:.0f} m away").format(least)

    def beside(self, place: Place | None) -> tuple[list[int], str]:
        """As `nearest`, but a long line takes the nearest of each of its pieces, since it may run past several."""
        pieces = min(round(place.length / PIECE), _MOST_PIECES) if place and place.kind == LINE else 1
        found = [self.nearest(place)]
        if place and pieces > 1:
            found += map(self.nearest, place.along((np.arange(pieces) + 0.5) / pieces))
        rows = list(dict.fromkeys(row for near, _ in found for row in near))
        return rows, next((remark for near, remark in found if near), found[0][1])

    def stretches(self, line: Place, row: int) -> list[tuple[float, float]]:
        """Where `line` runs beside the line at `row`: from and to, in metres along that one."""
        pieces, other = min(math.ceil(line.length / PIECE), _MOST_PIECES), self._shapes[row]
        points = [point.shape for point in line.along(np.linspace(0, 1, pieces + 1))]
        marks = [other.project(point) if other.distance(point) <= self._reach else math.nan for point in points]
        # A longer step is a jump, such as from the end of a ring to its start.
        return [(min(a, b), max(a, b)) for a, b in zip(marks, marks[1:]) if abs(a - b) <= 3 * line.length / pieces]

    def distances(self, place: Place) -> dict[int, float]:
        """By position, from the anchor of `place` to all that lie within reach."""
        reach, bounds = self._reach + TIE, place.bounds if place.kind == POINT else (*place.middle, *place.middle)
        distances = {row: self._shapes[row].distance(place.anchor) for row in self._boxes.near(bounds, reach)}
        return {row: distance for row, distance in distances.items() if distance <= reach}
