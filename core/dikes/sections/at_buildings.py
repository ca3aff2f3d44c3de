"""The further sections that can govern a building, beside the one through its middle from the nearest dike line."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from shapely.geometry import Point

from ...arrays import Array
from ...places.place import Place
from .along_dike import DikeLayer, Station
from .columns import SoilColumns
from .transect import EAVES

_APART = 15.0  # m along the dike, for which one section speaks if the soil is the same
_SAME_VIEW = 0.5  # times the distance to the building: places on the dike that it sees within some 30 degrees
_PAST_THE_WALL = EAVES + 0.5  # m, where the raster shows the ground again
_AT_THE_BUILDING = 25.0  # m: a boring this near counts, even if the dike line is nearer still


def further_stations(dike: DikeLayer, columns: SoilColumns | None, first: Station, reach: float) -> list[Station]:
    """Along a long building, to every other dike or leg that it faces, and for the soil at the building itself."""
    if first.building is None:
        return []
    place = first.building.place
    middle = np.array(place.mended.centroid.coords[0][:2])

    def soil(station: Station) -> tuple[int, ...]:
        return station.columns or (tuple(columns.at(station.foot)[0]) if columns else ())

    kept = [(first, soil(first))]

    def keep(station: Station, apart: float) -> None:
        own = soil(station)
        if all(own != other or math.dist(station.foot, one.foot) > apart for one, other in kept):
            kept.append((station, own))

    for point in _along(place, middle, first.left):
        if station := dike.through(point, first.building, reach):
            keep(station, _APART)
    for axis, along, distance in dike.lines.facing(middle, reach):
        if dike.lines.free_length(axis.at(along), middle) == math.inf and (found := axis.facing(middle, along)):
            keep(Station(axis, *found, first.building), max(_APART, _SAME_VIEW * distance))
    for under in (
        columns.under(place, max(place.mended.distance(Point(first.foot)), _AT_THE_BUILDING)) if columns else ()
    ):
        keep(first._replace(columns=under), math.inf)
    return [station for station, _ in kept[1:]]


def _along(place: Place, middle: Array, across: Array) -> Iterator[Array]:
    """Points of the building: just past both its ends along the dike, and then in between."""
    corners, heading = np.vstack(place.parts)[:, :2], across[::-1] * [1, -1]
    along = (corners - middle) @ heading
    order = np.argsort(along)
    steps = np.linspace(
        along.min() - _PAST_THE_WALL, along.max() + _PAST_THE_WALL, math.ceil(np.ptp(along) / _APART) + 2
    )
    for step in (steps[0], steps[-1], *steps[1:-1]):
        yield middle + step * heading + np.interp(step, along[order], (corners - middle)[order] @ across) * across
