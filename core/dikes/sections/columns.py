"""Soil columns on the map: points, stretches of dike or areas, and which of them hold at a place on the dike line."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

from shapely.geometry import LineString, Point

from ...arrays import Array
from ...inputs.declarations import with_spreads
from ...inputs.identity import ID, NAME
from ...inputs.reading import read_objects
from ...inputs.subsoil import SCENARIO_PROBABILITY, WEIGHT_ROUNDING
from ...places.joins import PlacedTable
from ...places.neighbours import TIE, Boxes
from ...places.place import LINE, POINT, POLYGON, Place
from ...tables.cells import is_missing
from ...tables.files import Warn
from ...tables.names import find_fields, location_key
from ...text import tr
from ..slopes.soil_inputs import GAMMA_WET, SECTION, SOIL_INPUTS
from .dike_line import axes_of

SOIL_COLUMNS = "SOIL_COLUMNS"
_ONE_PLACE = 1.0  # m between points that were meant to coincide, and that a stretch may fall short


class SoilColumn(NamedTuple):
    """`name` is that of its layers in SOILS. `weight` is NaN unless it is a scenario."""

    name: str
    place: Place
    weight: float
    cells: dict[int, object]  # by the position of their field


class SoilColumns:
    """Rows with one name and one place are the layers of one column. `fields` are those of a whole column."""

    def __init__(self, layer: PlacedTable, reach: float, warn: Warn) -> None:
        table, self.reach = layer.table, reach
        named = read_objects(table, (SECTION, ID, NAME, SCENARIO_PROBABILITY))
        own = {
            at for item in with_spreads((*SOIL_INPUTS, ID)) for at in find_fields(table.fields, item.name, item.aliases)
        }
        self.fields = {at: name for at, name in enumerate(table.fields) if at not in own}
        groups: dict[tuple[str, Place], list[int]] = defaultdict(list)
        names = [next(filter(None, spellings), "") for spellings in zip(named[SECTION], named[ID], named[NAME])]
        weights, has_layers = (
            named[SCENARIO_PROBABILITY],
            bool(find_fields(table.fields, GAMMA_WET.name, GAMMA_WET.aliases)),
        )
        for row, place in enumerate(layer.places):
            if place is None:
                warn(tr("{0}, {1}: the geometry cannot be placed.").format(named(SOIL_COLUMNS), table.place(row)))
            else:
                groups[location_key(names[row]) if has_layers else str(row), place].append(row)

        self.columns = []
        for (_, place), rows in groups.items():
            cells = {}
            for at in self.fields:
                values = [table.rows[row][at] for row in rows if not is_missing(table.rows[row][at])]
                if differ := any(value != values[0] for value in values):
                    text = tr("The layers of soil column {0} differ in {1}, so that field is not copied.")
                    warn(text.format(names[rows[0]], table.fields[at]))
                cells[at] = values[0] if values and not differ else None
            self.columns.append(SoilColumn(names[rows[0]], place, float(weights[rows[0]]), cells))
        self._boxes = Boxes([column.place for column in self.columns])

    def at(self, foot: Array) -> tuple[list[int], float]:
        """The positions of the columns of the nearest place, and their distance. A stretch goes before a point."""
        point = Point(foot)
        near = {at: self.columns[at].place.shape.distance(point) for at in self._boxes.near(point.bounds, self.reach)}
        near = {at: distance for at, distance in near.items() if distance <= self.reach}
        points = {at: distance for at, distance in near.items() if self.columns[at].place.kind == POINT}
        near = {at: d for at, d in near.items() if at not in points and _spans(self.columns[at].place, point)} or points
        if not near:
            return [], 0.0
        nearest = min(near, key=near.__getitem__)
        found = [at for at in near if near[at] <= near[nearest] + _ONE_PLACE]
        if not sum(self.columns[at].weight for at in found) <= 1 + WEIGHT_ROUNDING:  # as where two stretches meet
            shape = self.columns[nearest].place.shape
            found = [at for at in found if self.columns[at].place.shape.hausdorff_distance(shape) <= _ONE_PLACE]
        return found, near[nearest]

    def under(self, building: Place, reach: float) -> list[tuple[int, ...]]:
        """The columns of each area that a building touches, and of the nearest point within `reach` of it."""
        near = self._boxes.near(building.bounds, min(reach, self.reach))
        places = {at: self.columns[at].place for at in near}
        gaps = {at: place.mended.distance(building.mended) for at, place in places.items()}
        nearest = min((gaps[at] for at in near if places[at].kind == POINT), default=0)
        limits = {POINT: min(nearest + _ONE_PLACE, reach, self.reach), POLYGON: 0}
        found = [places[at].shape for at in near if gaps[at] <= limits.get(places[at].kind, -1)]
        return [tuple(at for at in near if places[at].shape.hausdorff_distance(one) <= _ONE_PLACE) for one in found]


def _spans(place: Place, point: Point) -> bool:
    """Whether `point` lies in an area, or beside a stretch and not past its ends."""
    if place.kind != LINE:
        return bool(place.mended.distance(point) <= TIE)
    for axis in axes_of(place, 0, keep_direction=False):
        along = LineString(axis.vertices).project(point)
        (east, north), offset = axis.left(along), point.coords[0] - axis.at(along)
        abreast = axis.is_ring or TIE < along < axis.length - TIE or abs(offset @ (north, -east)) <= _ONE_PLACE
        if abreast and math.hypot(*offset) <= place.shape.distance(point) + TIE:
            return True
    return False
