"""From what is known of a building to the systems that it could form with its dike."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..dikes.slopes.section import Section
from ..dikes.slopes.uncertainty import ModelFactor
from ..inputs.lines import height
from ..inputs.objects import Objects
from ..loads.curve import Curve
from ..reliability.variables import Variable, constants_of, variables_of
from ..remembering import remembered
from ..text import tr
from . import effects, ground, inputs, wall_inputs
from .fault_tree import CollapseCauses
from .findings import Findings, pit_of
from .masonry import SU, BasementWalls, WallFragility
from .placement import Placement
from .plan import strip_shares
from .profiles import House
from .retained import ground_load, retained_soil, undrained_soil
from .system import System

FOOTPRINT = "footprint"  # attached to buildings: area and perimeter of the footprint, or NaN
PLAN = "plan"  # attached to buildings: a function that gives their `plan.across_the_dike`, or None
WALL_MODEL_CV = 0.2  # this project's choice: the publication gives no figure
# m2 of floor per metre of wall, that of a house of 10 by 10 m. In a larger building inner walls carry the rest.
MOST_FLOOR = 2.5
_DIGITS = 1  # of its place in metres: no footprint is sharper, and a row of equal houses then shares its slip planes


class Variant(NamedTuple):
    """One possible building. `collapse_assumed` says that its collapse is taken as certain, for want of data."""

    system: System
    wall: BasementWalls | None
    collapse_assumed: bool
    accurate: bool
    notes: list[str]


def variants(
    objects: Objects, row: int, building: Findings, place: Placement, base: Section, floods: Curve, factor: ModelFactor
) -> Iterator[Variant]:
    """One for each foundation and depth that the building may have."""
    depth, shares = float(objects[inputs.DEPTH][row]), _shares(objects, row, place)
    place = place._replace(start=round(place.start, _DIGITS), end=round(place.end, _DIGITS))
    for tried in (depth, 0.0) if np.isnan(depth) else (depth,):
        pit = pit_of(place, tried)
        core = building.core if building.core in ground.RESIDUAL_SLOPES else _core_behind(base, pit)
        floor = None if np.isnan(pit.floor) else pit.floor
        house = House(
            pit.start,
            pit.end,
            floor,
            0,
            ground.RESIDUAL_SLOPES[core],
            leaks=pit.start < place.dike.bounds[1],
            shares=shares,
        )
        notes = []
        if floor is not None and core != building.core:
            notes.append(
                tr("dike_core is unknown; from the soil at the wall it is taken as {0}.").format(
                    inputs.DIKE_CORE.shown(core).lower()
                )
            )
        wall, why_assumed = _wall(objects, row, base, house)
        notes += filter(None, [why_assumed])
        p_wall = 1.0 if why_assumed else float(np.nan_to_num(objects[inputs.P_WALL][row]))
        wall_fails, accurate = _wall_failure(wall, p_wall)
        bending_share = float(objects[inputs.BENDING_SHARE][row]) if wall else 1.0
        causes = CollapseCauses(bending_share, objects[inputs.P_COLLAPSE][row], objects[inputs.P_OVERLAP][row])
        for foundation in building.facts.foundations:
            if foundation == effects.SHALLOW:
                founded = house._replace(weight=float(objects[inputs.BUILDING_WEIGHT][row]))
            else:
                shear, tip = objects[inputs.PILE_SHEAR][row], np.nan_to_num(objects[inputs.PILE_TIP][row])
                founded = house._replace(pile_shear=float(shear), pile_tip=float(tip))
            system = System(base, founded, floods, factor, wall_fails, causes)
            yield Variant(system, wall, bool(why_assumed), accurate, notes)


def _wall_failure(wall: BasementWalls | None, p_wall: float) -> tuple[Callable[[Array], Array], bool]:
    """The chance that the wall fails for a head of groundwater, and whether that is accurate."""
    if wall is None:
        return partial(np.full_like, fill_value=p_wall, dtype=float), True
    fragility = _fragility(wall)
    return fragility.chance, bool(fragility.accurate)


def _core_behind(base: Section, pit: ground.Pit) -> str:
    """Soil without cohesion runs out as sand does."""
    top = float(height(base.surface, pit.start))
    soil = base.soil_at(pit.start, float(np.fmin(top, (top + pit.floor) / 2)))
    return ground.CLAY if soil.cohesion > 0 or soil.su_ratio > 0 else ground.SAND


def _wall(objects: Objects, row: int, base: Section, house: House) -> tuple[BasementWalls | None, str]:
    """The masonry wall, or else why its collapse must be taken as certain. Neither if it needs no calculation."""
    if house.floor is None or objects.given(inputs.P_WALL)[row]:
        return None, ""
    if house.leaks:
        return None, tr("It stands in the outside water, so its collapse is taken as certain; or give p_wall.")
    if not objects.given(wall_inputs.WALL_THICKNESS)[row]:
        return None, tr("wall_thickness is unknown, so its collapse is taken as certain; or give p_wall.")
    retained = retained_soil(base, house.pit)
    if retained["phi"] < wall_inputs.PHI.low:
        return None, tr("The soil at the wall has no `phi`, so its collapse is taken as certain; or give p_wall.")

    alone = np.array([row])
    load = max(ground_load(base, house.pit, retained["phi"]), objects[wall_inputs.GROUND_LOAD][row])
    variables = variables_of(objects, wall_inputs.MASONRY_INPUTS, alone)
    variables["phi"] = Variable(np.array([retained.pop("phi")]), np.array([retained.pop("sd_phi")]), lognormal=True)
    if not objects.given(*wall_inputs.M_WALL.spreads)[row]:
        factor = variables[wall_inputs.M_WALL.name]
        variables[wall_inputs.M_WALL.name] = replace(factor, sd=WALL_MODEL_CV * factor.mean)
    area, perimeter = objects.attached[FOOTPRINT][row] if FOOTPRINT in objects.attached else (np.nan, np.nan)
    area = np.minimum(area, MOST_FLOOR * perimeter)
    if objects.given(wall_inputs.FLOOR_AREA)[row]:
        area, perimeter = objects[wall_inputs.FLOOR_AREA][row], objects[wall_inputs.PERIMETER][row]
    derived = {**retained, "ground_load": load, "floor_area": np.nan_to_num(area), "perimeter": np.fmax(perimeter, 1)}
    constants = {name: np.array([value], dtype=float) for name, value in derived.items()}
    constants = {**constants_of(objects, wall_inputs.MASONRY_INPUTS, alone), **constants}
    if soft := undrained_soil(base, house.pit, float(objects[wall_inputs.GROUND_LOAD][row])):
        variables[SU] = Variable(np.ones(1), np.array([soft.cv]), lognormal=True)
    return BasementWalls(variables, constants, soft.circles if soft else None), ""


def _shares(objects: Objects, row: int, place: Placement) -> tuple[float, ...]:
    """Weight drives a slide as far as the middle of the inner slope."""
    plan = objects.attached[PLAN][row] if PLAN in objects.attached else None
    middle = (place.dike.bounds[2] + place.dike.bounds[3]) / 2
    return () if plan is None else strip_shares(plan(), (middle - place.start) / (place.end - place.start))


@remembered
def _fragility(wall: BasementWalls) -> WallFragility:
    return wall.fragilities()[0]
