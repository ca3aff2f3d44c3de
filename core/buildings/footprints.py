"""Footprints, and the zones of the dike that they lie in."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from shapely.geometry import LineString
from shapely.ops import nearest_points

from ..arrays import Array
from ..errors import InputError
from ..inputs.reading import read_objects
from ..places.joins import PlacedTable
from ..places.neighbours import Boxes
from ..places.place import POLYGON, Place, is_a
from ..text import named, tr
from .effects import DIKE_BODY, FORELAND, HINTERLAND
from .ground import NARROWEST
from .inputs import PROFILE, ZONE_OR_PROFILE
from .placement import MapZones

ZONES = "ZONES"
_PROFILE_REACH = 250.0  # m: an assessment profile that lies further away may be that of another dike


def map_zones(layer: PlacedTable, footprints: Sequence[Place | None], check_cancelled: Callable[[], None]) -> Array:
    """A `MapZones` for each footprint. A zone that cannot be read could be any, so that stops the run."""
    zones = read_objects(layer.table, [ZONE_OR_PROFILE])
    zones.need(ZONE_OR_PROFILE)
    for row, polygon in enumerate(layer.places):
        if zones.faults[row] or not is_a(POLYGON, polygon):
            reason = " ".join(zones.faults[row].values()) or tr("It is no polygon.")
            raise InputError(f"{named(ZONES)}, {layer.table.place(row)}: {reason}")
    polygons = [polygon if polygon and not polygon.mended.is_empty else None for polygon in layer.places]
    names, boxes, shapes = zones[ZONE_OR_PROFILE], Boxes(polygons), {at: p.mended for at, p in enumerate(polygons) if p}

    found = np.full(len(footprints), None)
    for row, footprint in enumerate(footprints):
        check_cancelled()
        if footprint is None:
            continue
        under = [at for at in boxes.near(footprint.bounds) if names[at] != PROFILE]
        areas = {at: area for at in under if (area := shapes[at].intersection(footprint.shape).area) > 0}
        around = {at: shapes[at] for at in boxes.near(footprint.bounds, _PROFILE_REACH)}
        profiles = [shape for at, shape in around.items() if names[at] == PROFILE]
        profile = min(profiles, key=footprint.shape.distance, default=None)
        clearance = math.inf if profile is None else profile.distance(footprint.shape)
        clearance, room = (clearance if clearance <= _PROFILE_REACH else math.inf), 0.0
        if 0 < clearance < math.inf:
            room = _level_room(footprint, profile, [(names[at], shape) for at, shape in around.items()])
        found[row] = MapZones(tuple(names[sorted(areas, key=lambda at: -areas[at])]), clearance, room)
    return found


def _level_room(footprint: Place, profile: Any, zones: list[tuple[str, Any]]) -> float:
    """Only the foreland and the hinterland are level. Where the map has no zone, a slope may lie."""
    way = LineString(nearest_points(footprint.shape, profile))
    for name, shape in zones:
        if name in (FORELAND, HINTERLAND) and not way.is_empty:
            way = way.difference(shape)
    rising = [shape for name, shape in zones if name in DIKE_BODY] + ([way] if way.length > NARROWEST else [])
    return float(min(map(footprint.shape.distance, rising), default=math.inf))
