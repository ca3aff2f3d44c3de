"""Where a building stands: at which cross-section, and between which distances along it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..dikes.slopes.soil_inputs import SECTION
from ..inputs.objects import Objects
from ..tables.names import location_key
from ..text import tr
from . import inputs
from .dikes import Dike, Dikes
from .ground import NARROWEST

PLACEMENT = "placement"  # attached to buildings: a `Placement`, or a sentence on why there is none
MAP_ZONES = "map_zones"  # attached to buildings: a `MapZones`, or None

# Away from its section a dike may bend. These cover a radius of 250 m at 50 m, with the margin widened by 4 m.
_STRAIGHT, _SKEW = 10.0, 0.1
_OFFSET, _OVERSHOOT = 1.0, 10.0  # m that x may be off, and that a line may run on past the end of its surface


class Placement(NamedTuple):
    """`margin` is how far off `start` and `end` may be, for a building beside the section."""

    dike: Dike
    start: float
    end: float
    margin: float = 0.0


class MapZones(NamedTuple):
    """What a map of the dike's zones tells: those under the footprint, and the distance to the assessment profile."""

    zones: tuple[str, ...]
    clearance: float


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


def place_buildings(
    objects: Objects,
    dikes: Dikes,
    axes: Sequence[Array | None],
    corners: Callable[[int], Array | None],
    nearest: Callable[[int], tuple[Sequence[int], str]],
) -> None:
    """Give each building its section: by the field `section`, or else the nearest. `axes` are the sections' lines."""
    by_id = defaultdict(list)
    for index, name in enumerate(dikes.ids):
        by_id[location_key(name)].append(index)
    found = objects.attached[PLACEMENT] = np.full(objects.size, None)
    for row, (name, start, end) in enumerate(zip(objects[SECTION], objects[inputs.X_OUTER], objects[inputs.X_INNER])):
        candidates, remark = (by_id.get(location_key(name), []), "") if name else nearest(row)
        if not candidates or (name and len(candidates) > 1):
            found[row] = remark or tr("SECTIONS has {0} sections with id '{1}'.").format(len(candidates), name)
            continue
        index = min(candidates, key=dikes.ids.__getitem__)
        dike = dikes[index]
        if isinstance(dike, str):
            found[row] = dike
            continue
        found[row] = Placement(dike, start, end) if start < end else _from_footprint(dike, axes[index], corners(row))
        dikes.share_model_factor(index, objects, row)
        if remark and isinstance(found[row], Placement):
            objects.note(row, tr("Section {0}, {1}.").format(dike.name, remark))


def _from_footprint(dike: Dike, axis: Array | None, corners: Array | None) -> Placement | str:
    if corners is None:
        return tr("The building has no footprint; expected a polygon, or x_outer and x_inner.")
    if axis is None:
        return tr("Section {0} has no line; expected one, or x_outer and x_inner.").format(dike.name)
    length, (first, last) = float(np.hypot(*np.diff(axis, axis=0).T).sum()), dike.surface[[0, -1], 0]
    # With another origin for x, a house on the crest would be taken for one in the hinterland.
    other_origin = abs(length - (last - first)) + _OFFSET < abs(length - last)
    if other_origin or not dike.bounds[-1] - _OFFSET <= length <= last + _OVERSHOOT:
        text = tr(
            "The line of section {0} is {1:.0f} m long, but its surface runs from x = {2:g} to {3:g}; expected it to "
            "cross the dike, with x counted from its start."
        )
        return text.format(dike.name, length, first, last)
    x, beside = along_axis(axis, corners)
    if np.ptp(x) < NARROWEST:
        return tr("The building has no footprint; expected a polygon, or x_outer and x_inner.")
    return Placement(dike, float(x.min()), float(x.max()), _SKEW * max(0.0, float(beside.max()) - _STRAIGHT))
