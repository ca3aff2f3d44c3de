"""Strength and stability of a closed structure.

    a member collapses under head and waves             Z = resistance - m_load x load    (`wall_load`, `overload`)
    OR  the structure loses its stability under them    Z = stability - m_load x load
    OR  a ship collision leads to a flood                                                 (`collision`)

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.3 to 7.7. As 7.4 advises, a collapse in a flood counts as
flooding.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Rows
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.probability import judge, probabilistic_results
from ...assessment.verdicts import FAIL, PASS, UNDECIDED
from ...constants import FRESH_WATER
from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR, Input, Random
from ...inputs.objects import DEFAULT, Objects
from ...inputs.water import INNER_LEVEL, WATER_WEIGHT
from ...loads.floods import JOINT, ORIENTATION, WAVE_INPUTS, Floods, flood_groups
from ...loads.sites import LOAD_INPUTS, need_sites
from ...loads.storms import Waves
from ...loads.table import HS
from ...norms.budget import PURPOSE, STRENGTH, strength_required
from ...norms.segments import NORM_INPUTS, WHICH_NORM
from ...reliability.engine import Estimate, estimate
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, constants_of, reliability_index, variables_of
from ...stopping import stop_if_asked
from ...text import N_, tr
from ..inputs import CREST_LEVEL
from ..own_waves import doubt_own_waves
from ..wall_loads import inputs as own
from ..wall_loads import wall_load
from ..wall_loads.wall_load import ALLOWED, LoadModel
from . import collision, explanation
from .overload import IMPACT_DEPTHS, Overload

MEMBER, STABILITY = N_("member"), N_("stability")
_PLAIN = {MEMBER: own.RESISTANCE, STABILITY: own.STABILITY}
_QUADRATIC = {MEMBER: own.QUAD_RESISTANCE, STABILITY: own.QUAD_STABILITY}
_OTHER_CAUSE, _NEGLIGIBLE_BETA = 0.5, 7.0  # in beta
_SMALL_ERROR = 0.015  # relative, in pf: moves no beta above 0 by 0.02


class StrengthModel(NamedTuple):
    """What structures must share to be computed together."""

    model: LoadModel
    inner_level: Random
    capacities: tuple[tuple[str, Random], ...]  # the ways to fail, each with the input that resists it
    on_berm: bool

    def allowed(self, x: Draws) -> list[Array]:
        """Per way to fail: the load from outside at which Z is zero."""
        inside = self.model.of_still_water(x, x[self.inner_level.name])
        return [x[item.name] / np.maximum(x["m_load"], 1e-9) + inside for _, item in self.capacities]

    def with_limit(self, x: Draws) -> Draws:
        return {**x, ALLOWED: reduce(np.minimum, self.allowed(x))}


def _problem(objects: Objects, rows: Rows, floods: Floods, wall: StrengthModel) -> tuple[Problem, Overload]:
    def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
        stop_if_asked()
        limits = np.array(wall.allowed(x))
        if mode is None:
            flood = overload.exceedance(at, {**x, ALLOWED: limits.min(axis=0)})
        elif mode < len(limits):
            flood = overload.exceedance(at, {**x, ALLOWED: limits[mode]}, smooth=True)
        else:
            flood = overload.impact(at, {**x, ALLOWED: limits.min(axis=0)}, IMPACT_DEPTHS[mode - len(limits)])
        return Failure(flood.log_frequency, flood.level, flood.beyond, limits.argmin(axis=0))

    used: list[Input] = [*(item for _, item in wall.capacities), own.M_LOAD, wall.inner_level]
    used += [own.MEMBER_LEVEL, WATER_WEIGHT, *[CREST_LEVEL] * wall.model.quadratic]
    used += wall_load.FOOT_INPUTS if floods.waves else ()
    variables = {**floods.variables, **variables_of(objects, used, rows)}
    modes = tuple(dict(wall.capacities))
    if wall.on_berm and floods.waves and floods.dependence != JOINT:
        modes += modes[:1] * len(IMPACT_DEPTHS)
    problem = Problem(variables, modes, failure, constants_of(objects, used, rows))
    overload = Overload(floods, wall.model, problem.means())
    return problem, overload


def _assess(objects: Objects, out: Columns) -> None:
    out["strength_required"] = strength_required(objects)
    objects.fill(WATER_WEIGHT, FRESH_WATER, DEFAULT)
    everywhere = np.ones(objects.size, dtype=bool)
    sites = need_sites(objects, everywhere)
    has_waves = np.array([site is not None and "hs" in site.curves for site in sites], dtype=bool)
    objects.ignore(~has_waves, [ORIENTATION])
    wall_load.need_wall(objects, everywhere, wall_load.is_quadratic(objects), has_waves)
    walls = _walls(objects)
    ships = collision.collisions(objects, sites)
    for wall, members in walls.items():
        for rows, floods in flood_groups(objects, sites, np.isin(objects.rows(), members), waves=True, periods=True):
            _conclude(objects, out, rows, floods, wall, ships)


def _walls(objects: Objects) -> Mapping[StrengthModel, list[int]]:
    """Check that each object has a strength that fits its load model, and group the objects."""
    quadratic = wall_load.is_quadratic(objects)
    separate = quadratic & objects.given(*_QUADRATIC.values())
    objects.ignore(~quadratic, _QUADRATIC.values())
    for mode, item in _QUADRATIC.items():  # beside a quadratic value, a plain one is the linear model's
        objects.need(item, where=separate & objects.given(_PLAIN[mode]))
    objects.ignore(separate, _PLAIN.values())
    objects.need(own.RESISTANCE, where=~separate & ~objects.given(own.STABILITY))
    objects.note(quadratic & ~separate, tr("Under the quadratic load model, resistance and stability are in kN/m."))

    given = {item: objects.given(item) for item in (*_PLAIN.values(), *_QUADRATIC.values(), own.FAILURE_INNER_LEVEL)}
    unassessed = {
        MEMBER: tr("The members are not assessed, since resistance is not given."),
        STABILITY: tr("Stability is not assessed, since stability is not given."),
    }
    on_berm = (objects[own.TOE_HEIGHT] > 0).tolist()
    walls = defaultdict(list)
    for row in objects.rows():
        capacities = {
            mode: item for mode, item in (_QUADRATIC if separate[row] else _PLAIN).items() if given[item][row]
        }
        for mode in unassessed.keys() - capacities.keys():
            objects.note(row, unassessed[mode])
        inner = own.FAILURE_INNER_LEVEL if given[own.FAILURE_INNER_LEVEL][row] else INNER_LEVEL
        walls[StrengthModel(LoadModel(bool(quadratic[row])), inner, tuple(capacities.items()), on_berm[row])].append(
            row
        )
    return walls


def _conclude(
    objects: Objects, out: Columns, rows: Rows, floods: Floods, wall: StrengthModel, ships: collision.Collisions
) -> None:
    problem, overload = _problem(objects, rows, floods, wall)
    required, by_ship = out["strength_required"][rows], ships.pf[rows]
    in_flood = estimate(problem, np.where(by_ship < required, required - by_ship, np.nan))
    judge("strength", objects, out, rows, _together(in_flood, ships, rows), floods)
    doubt_own_waves(objects, out["strength_verdict"], rows, floods.waves)
    out["strength_flood_pf"][rows] = in_flood.pf
    out["strength_impact_pf"][rows] = np.where(objects.given(own.P_SECOND_GATE)[rows], by_ship, np.nan)
    level = overload.likeliest_flood(wall.with_limit(problem.means()))[0][:, 0]
    out["strength_level"][rows] = np.where(level < own.MEMBER_LEVEL.high, level, np.nan)

    x = problem.means()
    x.update({name: np.array([[p.values[name]] for p in in_flood.design_points]) for name in problem.variables})
    level, waves = overload.likeliest_flood(wall.with_limit(x))
    levels, heights = np.full((2, objects.size), np.nan)
    levels[rows], heights[rows] = level[:, 0], np.broadcast_to(waves.height, level.shape)[:, 0]
    outside_model = wall_load.note_waves(objects, levels, heights)[rows]
    if wall.on_berm:  # a probability far above that of the design point comes from a peak in shallow water
        beta = reliability_index(in_flood.pf)
        impact = (np.array([point.beta for point in in_flood.design_points]) > beta + _OTHER_CAUSE) & (
            beta < _NEGLIGIBLE_BETA
        )
        objects.note(rows[impact], tr("Waves that break on the berm govern, and Goda's model does not hold for those."))
        outside_model |= impact
    # A fail that rests on the assumption that every ship destroys the gate is no finding.
    assumed = ~objects.given(own.COLLISION_ENERGY)[rows] & (by_ship > 0) & (in_flood.pf <= required)
    # Every structure has members, so stability alone approves none.
    incomplete = outside_model | (MEMBER not in dict(wall.capacities))
    verdict = out["strength_verdict"][rows]
    out["strength_verdict"][rows[(incomplete & (verdict == PASS)) | (assumed & (verdict == FAIL))]] = UNDECIDED

    def steps(row: int) -> Iterator[Step]:
        index = int(np.searchsorted(rows, row))
        ways = _each_way(objects, row, floods, index, wall) if len(wall.capacities) > 1 else [in_flood.pf[index]]
        yield from explanation.fault_tree(objects, out, row, zip(wall.capacities, ways), ships)
        flood = level[index], Waves(*(np.broadcast_to(part, level.shape)[index] for part in waves))
        at = {name: values[index] for name, values in x.items()}
        yield from explanation.design_point(at, wall.model, wall.inner_level, *flood)

    objects.explain(rows, steps)


def _each_way(objects: Objects, row: int, floods: Floods, index: int, wall: StrengthModel) -> list[float]:
    """One object's probability of each way to fail, if it were the only one."""
    alone = Floods(floods.sites[index : index + 1], floods.orientation[[index]], floods.dependence, floods.waves, True)
    walls = [wall._replace(capacities=(capacity,)) for capacity in wall.capacities]
    return [estimate(_problem(objects, np.array([row]), alone, one)[0]).pf[0] for one in walls]


def _together(in_flood: Estimate, ships: collision.Collisions, rows: Rows) -> Estimate:
    """Floods and collisions as independent causes, which is safe where both follow the water level."""
    by_ship = ships.pf[rows]
    added = by_ship * (1 - in_flood.pf)
    pf, ship_error = in_flood.pf + added, added * ships.error[rows]
    error = in_flood.error + ship_error
    points = zip(in_flood.design_points, ships.design_points[rows], by_ship > in_flood.pf)
    return replace(
        in_flood,
        pf=pf,
        error=error,
        accurate=(in_flood.accurate & (ship_error <= _SMALL_ERROR * pf)) | (error <= _SMALL_ERROR * pf),
        beyond=(in_flood.beyond * in_flood.pf + ships.beyond[rows] * added) / np.maximum(pf, 1e-300),
        design_points=[(ship or collision.NO_DESIGN_POINT) if governs else flood for flood, ship, governs in points],
    )


_METHOD = Method(
    inputs=tuple(
        dict.fromkeys(
            (
                *NORM_INPUTS,
                *STRENGTH.inputs,
                *LOAD_INPUTS,
                own.LOAD_MODEL,
                *_PLAIN.values(),
                *_QUADRATIC.values(),
                own.M_LOAD,
                *wall_load.INPUTS,
                *WAVE_INPUTS,
                HS,
                *collision.INPUTS,
            )
        )
    ),
    results=probabilistic_results(
        "strength",
        Result("strength_flood_pf", N_("Probability of collapse or lost stability in a flood"), PER_YEAR),
        Result("strength_impact_pf", N_("Probability of flooding by a ship collision"), PER_YEAR),
        Result("strength_level", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
    ),
    assess=_assess,
    options=(WHICH_NORM, PURPOSE),
    remedies=(
        *(Remedy(item, higher=True) for item in (*_PLAIN.values(), *_QUADRATIC.values())),
        Remedy(INNER_LEVEL, higher=True),
        Remedy(own.FAILURE_INNER_LEVEL, higher=True),
        Remedy(own.COLLISION_ENERGY, higher=True),
        Remedy(own.SHIP_SPEED, higher=False),
        Remedy(own.P_SECOND_GATE, higher=False),
    ),
)
METHOD = with_first_year(_METHOD)
