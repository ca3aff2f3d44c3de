"""Giving objects their segment and their loads: by name, or else by distance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..inputs.declarations import Input
from ..inputs.objects import Objects
from ..inputs.reading import read_objects
from ..loads.sites import FAR_AWAY, LOAD_LOCATION, LOADS, Sites, attach_sites
from ..loads.table import read_sites
from ..norms.budget import SEGMENT_INPUTS
from ..norms.segments import IS_POINT, LINE_LENGTH, join_segments
from ..tables.names import location_key
from ..tables.table import Table
from .cross_sections import CROSSING, WET_END, crossing, wet_end
from .neighbours import Neighbours
from .place import LINE, POINT, Place, is_a, point_at

SEGMENTS = "SEGMENTS"
_FARTHEST_LOCATION = 10_000  # m from an object that names it
DEFAULT_SEGMENT_DISTANCE, DEFAULT_LOAD_DISTANCE = 250.0, 1000.0  # m
PLACE = "place"  # attached to objects: their Place, or None


@dataclass(frozen=True, eq=False)
class PlacedTable:
    """It keeps what was worked out from it, for the next time that it is joined."""

    table: Table
    places: Sequence[Place | None]
    _neighbours: dict[tuple[float, str], Neighbours] = field(default_factory=dict, init=False, repr=False)

    def neighbours(self, reach: float, name: str) -> Neighbours:
        if (reach, name) not in self._neighbours:
            self._neighbours[reach, name] = Neighbours(self.places, reach, name)
        return self._neighbours[reach, name]

    @cached_property
    def locations(self) -> tuple[Sites, list[str], PlacedTable]:
        """Of a load table: its sites, and a key and a point for each location and spot, instead of for each row."""
        spots = [place.spot if place else "" for place in self.places]
        sites, keys_of_rows = read_sites(self.table, spots)
        by_spot = dict(zip(zip(keys_of_rows, spots), self.places))
        distinct = {(key, spot): place for (key, spot), place in by_spot.items() if key in sites}
        points = [place if not place or place.kind == POINT else point_at(*place.middle) for place in distinct.values()]
        return sites, [key for key, _ in distinct], PlacedTable(Table((), ()), points)


@dataclass(frozen=True)
class Joins:
    """The tables that objects are joined to, and over how many metres."""

    segments: PlacedTable | None = None
    loads: PlacedTable | None = None
    segment_distance: float = DEFAULT_SEGMENT_DISTANCE
    load_distance: float = DEFAULT_LOAD_DISTANCE

    def apply(
        self,
        objects: Objects,
        places: Sequence[Place | None],
        segment_facts: Sequence[Input],
        across: bool,
        anchors: Sequence[Place | None] | None = None,
    ) -> None:
        """A line runs along the dike, unless the lines are cross-sections, which run `across` it.

        `anchors` are the places to measure from, if not those of the objects themselves.
        """
        attach_places(objects, places)
        lines = places if across else None
        places = anchors or places
        places = [point_at(*place.middle) if across and place and place.kind == LINE else place for place in places]
        if self.segments is not None:
            segments = read_objects(self.segments.table, (*SEGMENT_INPUTS, *segment_facts))
            attach_places(segments, self.segments.places)
            near = self.segments.neighbours(self.segment_distance, SEGMENTS)

            def around(row: int) -> list[int]:
                place = places[row]
                return list(near.distances(place)) if place else []

            join_segments(objects, segments, lambda row: near.beside(places[row]), around)
            if lines:
                dikes = ([self.segments.places[at] for at in around(row)] for row in range(len(lines)))
                objects.attached[CROSSING] = np.array(list(map(crossing, lines, dikes)))
        if self.loads is not None:
            locations = self._join_loads(objects, places, self.loads)
            if lines:
                objects.attached[WET_END] = np.array(list(map(wet_end, lines, locations)))

    def _join_loads(self, objects: Objects, places: Sequence[Place | None], loads: PlacedTable) -> list[Place | None]:
        """Returns the place of each object's load location."""
        sites, keys, points = loads.locations
        near = points.neighbours(self.load_distance, LOADS)

        def nearest(row: int) -> tuple[list[str], str]:
            found, remark = near.beside(places[row])
            return [keys[at] for at in found], remark

        attach_sites(objects, sites, nearest)
        by_key = dict(zip(keys, points.places))
        locations = [by_key.get(location_key(name)) for name in objects[LOAD_LOCATION]]
        gaps = [own.shape.distance(other.shape) if own and other else 0 for own, other in zip(places, locations)]
        objects.attached[FAR_AWAY] = np.array(gaps) > max(_FARTHEST_LOCATION, self.load_distance)
        return locations


def attach_places(objects: Objects, places: Sequence[Place | None]) -> None:
    objects.attached[PLACE] = np.array(places, dtype=object)
    objects.attached[IS_POINT] = np.array([is_a(POINT, place) for place in places], dtype=bool)
    if any(is_a(LINE, place) for place in places):
        objects.attached[LINE_LENGTH] = np.array([p.length if p and p.kind == LINE else 0.0 for p in places])
