"""Where a building stands: at which cross-section, and between which distances along it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..formats.names import location_key
from ..formats.table import Table
from ..objects import Objects
from ..reading import read_objects
from ..slopes.inputs import SECTION, SECTION_INPUTS
from ..slopes.lines import Line, height, mirror, parse_line
from ..slopes.reading import need_sections
from ..slopes.section import Section, Soil
from ..slopes.soils import LAYERS, Layers, attach_soils
from ..structures.inputs import ID
from ..text import tr
from . import inputs
from .effects import ZONES
from .ground import between

PLACEMENT = "placement"  # attached to buildings: a `Placement`, or a sentence on why there is none
PLAN = "plan"  # attached to buildings: a `Plan`, or None

# Away from its section a dike may bend. These cover a radius of 250 m at 50 m, with the margin widened by 4 m.
_STRAIGHT, _SKEW = 10.0, 0.1
_CREST_RELIEF = 0.25  # m below the highest point that still belong to the crest
_TOE_RELIEF = 0.5  # m above the land at which a slope or a berm has ended
_ANY_SOIL = Layers([Soil(1, 1)], [], [], [])  # lets a section be read for its shape alone


@dataclass(frozen=True, eq=False)
class Dike:
    """A cross-section as buildings need it. `section` is None where its soil is unknown, for the reason `no_soil`."""

    name: str
    surface: Line
    bounds: tuple[float, ...]  # x between the zones: outer toe, both edges of the crest, inner toe
    profile: Line | None = None  # the assessment profile
    core: str = ""
    section: Section | None = None
    no_soil: str = ""

    def zones(self, start: float, end: float) -> tuple[str, ...]:
        """The zones that lie between two distances, the one with the largest part first."""
        edges = (-np.inf, *self.bounds, np.inf)
        parts = {zone: min(end, high) - max(start, low) for zone, low, high in zip(ZONES, edges, edges[1:])}
        return tuple(sorted((zone for zone in ZONES if parts[zone] > 0), key=lambda zone: -parts[zone]))


class Placement(NamedTuple):
    """`margin` is how far off `start` and `end` may be, for a building beside the section."""

    dike: Dike
    start: float
    end: float
    margin: float = 0.0


class Plan(NamedTuple):
    """What a map of the dike's zones tells: those under the footprint, and the distance to the assessment profile."""

    zones: tuple[str, ...]
    clearance: float


def read_dikes(sections: Table, soils: Table | None) -> tuple[list[str], list[Dike | str]]:
    """For each row of SECTIONS its id, and its `Dike` or else what is wrong with it."""
    shapes = read_objects(sections, (*SECTION_INPUTS, *inputs.DIKE_POINTS, inputs.ASSESSMENT_PROFILE, inputs.DIKE_CORE))
    layered = shapes.subset(shapes.rows())
    shapes.attached[LAYERS] = np.full(shapes.size, None)
    shapes.attached[LAYERS].fill(_ANY_SOIL)
    if soils is not None:
        attach_soils(layered, soils)
    full = np.full(shapes.size, None) if soils is None else need_sections(layered)
    dikes: list[Dike | str] = []
    for row, shape in enumerate(need_sections(shapes)):
        name = shapes[ID][row] or f"#{row + 1}"
        try:
            if shape is None:
                raise InputError(" ".join(shapes.faults[row].values()))
            no_soil = tr("SOILS is not given.") if soils is None else " ".join(layered.faults[row].values())
            bounds, profile = _bounds(shapes, row, shape), _profile(shapes, row, shape)
            dikes.append(Dike(name, shape.surface, bounds, profile, shapes[inputs.DIKE_CORE][row], full[row], no_soil))
        except InputError as error:
            dikes.append(tr("Section {0} cannot be used: {1}").format(name, error))
    return list(shapes[ID]), dikes


def _bounds(shapes: Objects, row: int, shape: Section) -> tuple[float, ...]:
    if shape.sign < 0:
        raise InputError(tr("It seems to run from inside to outside; expected x to rise from outside to inside."))
    if shape.slope_height < _TOE_RELIEF:
        raise InputError(tr("Its surface shows no inner slope."))
    outer_crest, outer_toe = _edge_and_toe(mirror(shape.surface), -shape.crest[0], -shape.outer_toe)
    inner_crest, inner_toe = _edge_and_toe(shape.surface, shape.crest[0], shape.inner_toe)
    given = [*(shapes[item][row] for item in inputs.DIKE_POINTS), shape.given_inner_toe]
    found = (-outer_toe, -outer_crest, inner_crest, inner_toe)
    bounds = tuple(float(x if own is None or np.isnan(own) else own) for x, own in zip(found, given))
    if list(bounds) != sorted(bounds):
        raise InputError(tr("outer_toe, outer_crest, inner_crest and inner_toe are out of order."))
    return bounds


def _edge_and_toe(surface: Line, crest: float, toe: float) -> tuple[float, float]:
    """Where the crest ends, and the slope with it. A berm belongs to the slope."""
    x, z = surface[surface[:, 0] >= crest].T
    on_crest = np.logical_and.accumulate(z >= height(surface, crest) - _CREST_RELIEF)
    edge = min(float(x[on_crest].max(initial=crest)), toe)
    return edge, max(toe, float(x[np.argmax(z <= z[-1] + _TOE_RELIEF)]))


def _profile(shapes: Objects, row: int, shape: Section) -> Line | None:
    if not (text := shapes[inputs.ASSESSMENT_PROFILE][row]):
        return None
    profile = parse_line(text)
    if not profile[0, 0] <= shape.crest[0] <= profile[-1, 0]:
        raise InputError(tr("assessment_profile does not pass the crest; expected the same x as surface."))
    if profile[:, 1].max() < between(shape.surface, shape.crest[0], shape.inner_toe)[:, 1].min():
        raise InputError(tr("assessment_profile lies wholly under the dike; expected levels in m+NAP."))
    return profile


def along_axis(axis: Array, points: Array) -> tuple[Array, Array]:
    """The distance of each point along a line from its start, and beside it. The line runs on past both ends."""
    steps = np.diff(axis, axis=0)
    lengths = np.hypot(*steps.T)
    starts, steps, lengths = axis[:-1][lengths > 0], steps[lengths > 0], lengths[lengths > 0]
    relative, directions = points[:, None] - starts, steps / lengths[:, None]
    along = np.sum(relative * directions, axis=2)
    along[:, 1:], along[:, :-1] = np.maximum(along[:, 1:], 0), np.minimum(along[:, :-1], lengths[:-1])
    beside = np.linalg.norm(relative - along[..., None] * directions, axis=2)
    each, nearest = np.arange(len(points)), beside.argmin(axis=1)
    return along[each, nearest] + (np.cumsum(lengths) - lengths)[nearest], beside[each, nearest]


def place_buildings(
    objects: Objects,
    ids: Sequence[str],
    dikes: Sequence[Dike | str],
    axes: Sequence[Array | None],
    corners: Callable[[int], Array | None],
    nearest: Callable[[int], tuple[Sequence[int], str]],
) -> None:
    """Give each building its section: by the field `section`, or else the nearest. `axes` are the sections' lines."""
    by_id = defaultdict(list)
    for index, name in enumerate(ids):
        by_id[location_key(name)].append(index)
    found = objects.attached[PLACEMENT] = np.full(objects.size, None)
    for row, (name, start, end) in enumerate(zip(objects[SECTION], objects[inputs.X_OUTER], objects[inputs.X_INNER])):
        candidates, remark = (by_id.get(location_key(name), []), "") if name else nearest(row)
        if not candidates or (name and len(candidates) > 1):
            found[row] = remark or tr("SECTIONS has {0} sections with id '{1}'.").format(len(candidates), name)
            continue
        index = min(candidates, key=ids.__getitem__)
        dike = dikes[index]
        if isinstance(dike, str):
            found[row] = dike
            continue
        found[row] = Placement(dike, start, end) if start < end else _from_footprint(dike, axes[index], corners(row))
        if remark and isinstance(found[row], Placement):
            objects.note(row, tr("Section {0}, {1}.").format(dike.name, remark))


def _from_footprint(dike: Dike, axis: Array | None, corners: Array | None) -> Placement | str:
    if corners is None:
        return tr("The building has no footprint; expected a polygon, or x_outer and x_inner.")
    if axis is None:
        return tr("Section {0} has no line; expected one, or x_outer and x_inner.").format(dike.name)
    if np.hypot(*np.diff(axis, axis=0).T).sum() > 2 * dike.surface[-1, 0] + 2 * _STRAIGHT:
        return tr("The line of section {0} is far longer than its surface; expected it to cross the dike.").format(
            dike.name
        )
    x, beside = along_axis(axis, corners)
    if np.ptp(x) == 0:
        return tr("The building has no footprint; expected a polygon, or x_outer and x_inner.")
    return Placement(dike, float(x.min()), float(x.max()), _SKEW * max(0.0, float(beside.max()) - _STRAIGHT))
