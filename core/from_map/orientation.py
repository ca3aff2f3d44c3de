"""A structure's outward normal, from the dike line and its wet side."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from shapely.geometry import LineString, Point
from shapely.ops import linemerge

from ..arrays import Array
from ..errors import InputError
from ..inputs.declarations import Choice, Option
from ..loads.floods import ORIENTATION
from ..text import N_, tr
from .filling import MapReading, filling_method

LEFT, RIGHT = "left", "right"
_COMPASS = {
    "north": ("n", "noord"),
    "northeast": ("ne", "no", "noordoost"),
    "east": ("e", "o", "oost"),
    "southeast": ("se", "zo", "zuidoost"),
    "south": ("s", "z", "zuid"),
    "southwest": ("sw", "zw", "zuidwest"),
    "west": ("w",),
    "northwest": ("nw", "noordwest"),
}
WET_SIDE = Choice(
    "wet_side",
    N_("Side of the dike where the outside water is"),
    ("waterzijde", "buitenzijde"),
    N_("Left or right as the line is drawn, or a point of the compass."),
    choices={LEFT: ("links",), RIGHT: ("rechts",), **_COMPASS},
    labels={
        LEFT: N_("Left"),
        RIGHT: N_("Right"),
        "north": N_("North"),
        "northeast": N_("Northeast"),
        "east": N_("East"),
        "southeast": N_("Southeast"),
        "south": N_("South"),
        "southwest": N_("Southwest"),
        "west": N_("West"),
        "northwest": N_("Northwest"),
    },
)
SIDE = Option(
    "WET_SIDE",
    N_("Wet side, where a feature does not state it"),
    {
        "": N_("As the water polygons show"),
        LEFT: N_("Left of the line as it is drawn"),
        RIGHT: N_("Right of the line as it is drawn"),
    },
)
METHOD = filling_method("normal", [ORIENTATION], [WET_SIDE])

HALF_CHORD = 10.0  # m along the line on either side, so that one small kink does not set the direction
_DRAWING_TOLERANCE = 5.0  # m: water that is drawn this far over the line does not count
_WIDEST_STATED = 70.0  # degrees between a stated compass point and the normal; past that it runs along the dike
_SHARP_BEND = 45.0  # degrees within the chord
_EQUALLY_NEAR = 0.1  # m
_SAME_DIRECTION = 20.0  # degrees between the normals of equally near lines

Shape = Any
Near = Callable[[Shape], Sequence[Shape]]  # the shapes of a layer whose bounds meet those of a shape


def outward_normal(
    point: Shape, lines: Sequence[Shape], side: str, dikes: Near, water: Near | None, reach: float
) -> MapReading:
    """`lines` are the nearest dike lines. Without a `side`, water within `reach` must lie on just one side."""
    normals, remarks = [], []
    for line in _nearest_parts(point, lines, directed=side in (LEFT, RIGHT)):
        foot, left, bend = _left_normal(point, line)
        if bend > _SHARP_BEND:
            remarks.append(tr("The dike bends sharply here; check the direction."))
        is_left = stated_is_left(side, left) if side else _water_is_left(foot, left, dikes, water, reach)
        normals.append(left if is_left else left + 180)
    if any(_angle_between(normal, normals[0]) > _SAME_DIRECTION for normal in normals):
        raise InputError(tr("Equally near dike lines face different ways. Move the point, or give `orientation`."))
    return MapReading({ORIENTATION.name: round(normals[0] % 360, 1) % 360}, remarks[:1])


def _nearest_parts(point: Shape, lines: Sequence[Shape], directed: bool) -> list[Shape]:
    """Parts that meet are joined, unless their direction matters, which joining may turn round."""
    parts = [part for line in lines for part in getattr(line, "geoms", [line]) if part.length > 0]
    if not parts:
        raise InputError(tr("The dike line has no length."))
    if not directed:
        merged = linemerge(parts)
        parts = list(getattr(merged, "geoms", [merged]))
    least = min(part.distance(point) for part in parts)
    return [part for part in parts if part.distance(point) <= least + _EQUALLY_NEAR]


def _left_normal(point: Shape, line: Shape) -> tuple[Array, float, float]:
    """The nearest point on `line`, the bearing of the normal to its left there, and how much the line bends."""
    along = line.project(point)
    stations = along + np.array([-1, 0, 1]) * min(HALF_CHORD, line.length / 4)
    stations = stations % line.length if line.is_closed else np.clip(stations, 0, line.length)
    before, foot, after = (np.array(line.interpolate(station).coords[0][:2]) for station in stations)
    at_end = min(math.dist(before, foot), math.dist(foot, after)) < 0.01
    bend = 0.0 if at_end else _angle_between(_bearing(foot - before), _bearing(after - foot))
    return foot, _bearing(after - before) - 90, bend


def stated_is_left(side: str, left: float) -> bool:
    if side in (LEFT, RIGHT):
        return side == LEFT
    angle = _angle_between(45 * list(_COMPASS).index(side), left)
    if min(angle, 180 - angle) > _WIDEST_STATED:
        raise InputError(
            tr("wet_side is {0}, which runs along the dike; expected a side.").format(WET_SIDE.shown(side))
        )
    return angle < 90


def _water_is_left(foot: Array, left: float, dikes: Near, water: Near | None, reach: float) -> bool:
    if water is None:
        raise InputError(tr("wet_side is missing. Give it, choose WET_SIDE, or give the outside water as WATER."))
    wet = [_meets_water(foot, bearing, dikes, water, reach) for bearing in (left, left + 180)]
    if all(wet):
        raise InputError(tr("There is water on both sides. Give wet_side, or only the outside water as WATER."))
    if not any(wet):
        raise InputError(tr("There is no water within {0:g} m on either side. Give wet_side.").format(reach))
    return wet[0]


def _meets_water(foot: Array, bearing: float, dikes: Near, water: Near, reach: float) -> bool:
    """Whether a ray meets water before it meets another dike, as on the far side of a polder."""
    heading = np.array([math.sin(math.radians(bearing)), math.cos(math.radians(bearing))])
    ray, start = (
        LineString([foot + _DRAWING_TOLERANCE * heading, foot + (_DRAWING_TOLERANCE + reach) * heading]),
        Point(foot + _DRAWING_TOLERANCE * heading),
    )

    def first(shapes: Sequence[Shape]) -> float:
        met = (ray.intersection(shape) for shape in shapes)
        return min((start.distance(part) for part in met if not part.is_empty), default=math.inf)

    return first(water(ray)) + _DRAWING_TOLERANCE < first(dikes(ray))


def _bearing(vector: Array) -> float:
    return math.degrees(math.atan2(vector[0], vector[1]))


def _angle_between(first: float, second: float) -> float:
    return abs((first - second + 180) % 360 - 180)
