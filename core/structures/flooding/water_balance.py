"""All that comes into a basin during a flood, for a group of structures that are computed alike."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask, Rows
from ...constants import SECONDS_PER_HOUR
from ...inputs.declarations import LEVEL_RANGE, LEVEL_UNIT, Input, Random
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...loads.course import BASE_LEVEL, BLOCK, COURSE_INPUTS, FLOOD_SHAPE, PEAK_HOURS, TIDAL_RANGE, courses, need_course
from ...loads.storms import Waves
from ...reliability.variables import Draws, Variable, constants_of, means_of, variables_of
from ...stopping import stop_if_asked
from ...text import tr
from .. import inputs
from .basin import BASIN_TABLE, AreaTables, Basin, PrismaticBasin, TabulatedBasin, derive_area
from .inlets import DRY_SILL, INFLOW_MODELS, LEFT_OPEN, Inlet, VerticalWall
from .routing import Flood, Routed, route, route_over_walls
from .shared_basin import BASIN, neighbours_of

STORAGE_INPUTS = (
    inputs.BASIN_AREA,
    inputs.BASIN_RISE,
    inputs.STORM_HOURS,
    inputs.M_STORAGE,
    inputs.STORM_FACTOR,
    inputs.OTHER_VOLUME,
    inputs.BASIN_STRUCTURES,
    inputs.HINTERLAND_INFLOW,
    inputs.PUMP_CAPACITY,
)
ROUTING_INPUTS = (*COURSE_INPUTS, BASIN_TABLE, BASIN)
FILLS_BASIN, SIX_HOURS = "fills_basin", "six_hours"  # mark objects whose storage is checked, and for how long
NEIGHBOURS = "neighbours"  # the standard normal variable that moves the crests and sills of the other structures
ROUGH, MEDIUM = 12, 30  # intervals of the courses that only show the way to a design point or a critical level
_ROW = "row"  # among the draws: the object's position in its group
_MODEL_FACTORS = (inputs.M_OVERTOP, inputs.M_OVERFLOW, inputs.M_DROWNED, inputs.M_CULVERT)


class Schematisation(NamedTuple):
    """What the structures of a group have in common. Models are keys of `INFLOW_MODELS`."""

    model: str
    neighbours: tuple[str, ...]
    routed: bool
    tabled: bool

    @property
    def waves(self) -> bool:
        return any(INFLOW_MODELS[model].wall for model in (self.model, *self.neighbours))

    @property
    def backs_up(self) -> bool:
        """Whether the inside level holds the inflow back. At a wall it is taken not to (Guide 5.2.3.3)."""
        return any(model == DRY_SILL or not INFLOW_MODELS[model].wall for model in (self.model, *self.neighbours))

    @property
    def inputs(self) -> tuple[Input, ...]:
        factors = [item for model in self.neighbours for item in INFLOW_MODELS[model].inputs if item in _MODEL_FACTORS]
        inner = [INNER_LEVEL] if self.backs_up or self.tabled else []
        return tuple(dict.fromkeys((*INFLOW_MODELS[self.model].inputs, *factors, *inner)))


def schematisations(
    objects: Objects, where: Mask, models: Array, offered: Iterable[Input]
) -> Iterator[tuple[Schematisation, Mask]]:
    """The structures in `where` in groups, with inflow, basin and flood checked. Of `offered` some go unused."""
    need_course(objects, where, inputs.STORM_HOURS)
    derive_area(objects, where)
    shapes, tabled, neighbours = objects[FLOOD_SHAPE], objects.given(BASIN_TABLE), neighbours_of(objects)
    objects.note(
        where & (shapes != "") & (shapes != BLOCK) & (objects[inputs.STORM_FACTOR] != 1),
        tr("storm_factor holds for a block only, and is not used."),
    )
    groups = defaultdict(list)
    for row in objects.rows(where & (models != "")):
        shared = neighbours[row]
        others = tuple(shared.models[other] for other in shared.others) if shared else ()
        groups[Schematisation(models[row], others, bool(shapes[row]), bool(tabled[row]))].append(row)
    for schematisation, rows in groups.items():
        members = np.isin(objects.rows(), rows)
        objects.ignore(members, set(offered) - set(schematisation.inputs))
        objects.need(*schematisation.inputs, where=members)
        yield schematisation, members


def mark_duration(objects: Objects, rows: Rows) -> None:
    """Of objects whose inflow is held against their storage."""
    shapes = objects.values.get(FLOOD_SHAPE.name, np.full(objects.size, ""))
    assumed = rows[~objects.given(inputs.STORM_HOURS)[rows] & np.isin(shapes[rows], ("", BLOCK))]
    objects.mark(rows, FILLS_BASIN)
    objects.mark(assumed, SIX_HOURS)
    objects.note(assumed, tr("The flood is taken to last 6 hours."))


class WaterBalance:
    """The structures at `rows`, with their basins and floods. A course takes about `intervals` time intervals."""

    def __init__(self, objects: Objects, rows: Rows, schematisation: Schematisation, intervals: int) -> None:
        self.schematisation, self.model = schematisation, INFLOW_MODELS[schematisation.model]
        used = (*schematisation.inputs, *STORAGE_INPUTS)
        self.variables = variables_of(objects, used, rows)
        self.constants = constants_of(objects, used, rows)
        if schematisation.routed or schematisation.tabled:
            self.constants[_ROW] = np.arange(len(rows))
        if schematisation.tabled:
            self._tables = AreaTables.of(objects[BASIN_TABLE][rows], objects[INNER_LEVEL][rows])
        if schematisation.routed:
            shapes = objects[FLOOD_SHAPE][rows]
            hours = objects[inputs.STORM_HOURS][rows] * np.where(shapes == BLOCK, objects[inputs.STORM_FACTOR][rows], 1)
            described = shapes, hours, objects[PEAK_HOURS][rows], objects[TIDAL_RANGE][rows]
            self._courses = {count: courses(*described, count) for count in (intervals, ROUGH, MEDIUM)}
            self.course = self._courses[intervals]
            self._base = np.where(shapes == BLOCK, LEVEL_RANGE[0], objects[BASE_LEVEL][rows])
            # The hinterland drains into the basin throughout a flood, also if the block is cut short.
            self._drains = np.maximum(1, objects[inputs.STORM_HOURS][rows] / hours)
        self._others = [_neighbour(objects, rows, slot, model) for slot, model in enumerate(schematisation.neighbours)]
        if self._others:
            self.variables[NEIGHBOURS] = Variable(np.zeros(len(rows)), np.ones(len(rows)))
        self._means = {name: variable.mean for name, variable in self.variables.items()}

    def means(self) -> dict[str, Array]:
        return means_of(self.variables, self.constants)

    def basin(self, x: Draws) -> Basin:
        """This structure's part of the storage."""
        area = x["m_storage"] * x["basin_area"] / x["basin_structures"]
        return (
            TabulatedBasin(self._tables, x[_ROW], area / self._means["basin_area"][x[_ROW]])
            if self.schematisation.tabled
            else PrismaticBasin(area)
        )

    def capacity(self, x: Draws) -> Array:
        """Equation 10.1: the volume (m3) that the whole basin may take."""
        if not self.schematisation.tabled:
            return np.asarray(x["m_storage"] * x["basin_area"] * x["basin_rise"])
        basin, inner = self.basin(x), x["inner_level"]
        return np.asarray((basin.volume(inner + x["basin_rise"]) - basin.volume(inner)) * x["basin_structures"])

    def room(self, x: Draws) -> Array:
        """The volume (m3) that this structure, and those routed with it, may fill."""
        return np.asarray(np.maximum(self.capacity(x) - x["other_volume"], 0) / x["basin_structures"])

    def flood(self, x: Draws, peak: Array, waves: Waves, intervals: int | None = None) -> Flood:
        """The course up to `peak`. The spread of `storm_hours` stretches every shape.

        A search that routes many draws names the `intervals`, which may be fewer, and gets single precision.
        """
        row = x[_ROW]
        course = (self.course if intervals is None else self._courses[intervals]).of(row)
        stretch = x["storm_hours"] / self._means["storm_hours"][row]
        levels = course.levels(self._base[row], peak)
        seconds = np.diff(course.hours, axis=0) * SECONDS_PER_HOUR * stretch
        if waves.height.any():
            waves = waves._replace(height=course.wave_share * waves.height)
        return Flood(seconds, levels, waves, peaks_only=intervals is not None)

    def route(self, x: Draws, flood: Flood, backs_up: bool = False) -> Routed:
        """The structure's own inlets come first. With `backs_up`, the inside level holds walls back too."""
        stop_if_asked()
        inlets = [*self.model.inlets(x), *self._other_inlets(x)]
        supply = (x["hinterland_inflow"] * self._drains[x[_ROW]] - x["pump_capacity"]) / x["basin_structures"]
        if backs_up or self.schematisation.backs_up:
            return route(flood, inlets, supply, self.basin(x), x["inner_level"])
        return route_over_walls(flood, [inlet for inlet in inlets if isinstance(inlet, VerticalWall)], supply)

    def route_alone(self, x: Draws, flood: Flood) -> Routed:
        """With the other structures closed. The basin then rises least, and holds the inflow back least."""
        stop_if_asked()
        x = {**x, "basin_structures": np.ones(1)}
        supply = x["hinterland_inflow"] * self._drains[x[_ROW]] - x["pump_capacity"]
        return route(flood, self.model.inlets(x), supply, self.basin(x), x["inner_level"])

    def _other_inlets(self, x: Draws) -> Iterator[Inlet]:
        """Model factors err the same way at all structures."""
        row = x[_ROW]
        for model, (means, spreads) in zip(self.schematisation.neighbours, self._others):
            drawn = {name: values[row] for name, values in means.items()}
            for name, sd in spreads.items():
                drawn[name] = drawn[name] + sd[row] * x[NEIGHBOURS]
            for name in drawn.keys() & {item.name for item in _MODEL_FACTORS}:
                drawn[name] = drawn[name] * x[name] / self._means[name][row]
            yield from INFLOW_MODELS[model].inlets(drawn)


def _neighbour(objects: Objects, rows: Rows, slot: int, model: str) -> tuple[dict[str, Array], dict[str, Array]]:
    """Of each structure's neighbour number `slot`: all inputs at their means, and the spreads of its levels."""
    used = [item for item in INFLOW_MODELS[model].inputs if item is not INNER_LEVEL]
    levels = [item for item in used if isinstance(item, Random) and item.unit == LEVEL_UNIT]
    places = [(shared.members, shared.others[slot]) for shared in neighbours_of(objects)[rows]]
    means = {item.name: np.array([members[item][row] for members, row in places]) for item in used}
    if LEFT_OPEN in places[0][0].attached:
        means[LEFT_OPEN] = np.array([members.attached[LEFT_OPEN][row] for members, row in places])
    each = [variables_of(members, levels, np.array([row])) for members, row in places]
    return means, {item.name: np.concatenate([found[item.name].sd for found in each]) for item in levels}
