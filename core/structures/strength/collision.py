"""A flood after a ship collision: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.10.6.2."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr

from ...arrays import Array, Mask, Rows
from ...assessment.probability import NOTABLE_SHARE
from ...constants import GRAVITY
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...loads.floods import JOINT, Floods, flood_groups
from ...loads.storms import Waves
from ...reliability.engine import Estimate, estimate
from ...reliability.form import LOAD, DesignPoint
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, constants_of, variables_of
from ...text import N_, tr
from .. import inputs
from ..flooding import limit_states
from ..flooding.inlets import OPEN_MODELS, InflowModel
from ..flooding.water_balance import STORAGE_INPUTS, mark_duration
from .inputs import CLOSABLE_VELOCITY, COLLISION_ENERGY, LOCKAGES, M_COLLISION, P_SECOND_GATE, SHIP_MASS, SHIP_SPEED

COLLISION = N_("collision")
ALWAYS_DESTROYED = N_("Every collision is taken to destroy the gate; give collision_energy, ship_mass and ship_speed.")
NO_DESIGN_POINT = DesignPoint(COLLISION, np.nan, {LOAD: np.nan}, {})  # without ship data nothing is uncertain
_TRAFFIC = (LOCKAGES, P_SECOND_GATE)
SHIP = (COLLISION_ENERGY, SHIP_MASS, SHIP_SPEED)
_HINTERLAND = (*STORAGE_INPUTS, inputs.Q_CRIT, inputs.BED_WIDTH, CLOSABLE_VELOCITY)
# The wall of a closure assessment is no model for the gap that a collapsed gate leaves.
_MODELS = {name: OPEN_MODELS[name] for name in (inputs.SILL, inputs.CULVERT)}
_INFLOW = (
    inputs.INFLOW_MODEL,
    *dict.fromkeys(item for model in _MODELS.values() for item in model.inputs),
    *_HINTERLAND,
)
INPUTS = (inputs.TYPE, *_TRAFFIC, *SHIP, M_COLLISION, *_INFLOW)

CONTRACTION = 0.9
_LEAST_LOG_SD = 1e-3  # gives a certain collision_energy a slope, which the search for the design point needs


class Collisions(NamedTuple):
    """Per object. A factor that the inputs do not give is 1, which is safe."""

    hits: Array  # a year
    collapse: Array  # given a hit
    inflow: Array  # given a collapse
    error: Array  # the relative standard error of their product
    beyond: Array  # the share of `inflow` that comes from past the ends of the loads
    design_points: Array

    def of(self, rows: Rows) -> Collisions:
        return Collisions(*(column[rows] for column in self))


def collisions(objects: Objects, sites: Array) -> Collisions:
    """Check the collision data, and compute the three factors for the objects that have them."""
    hits = np.nan_to_num(objects[LOCKAGES] * objects[P_SECOND_GATE])
    never = (objects[LOCKAGES] == 0) | (objects[P_SECOND_GATE] == 0)
    described = objects.given(P_SECOND_GATE, *SHIP) | (objects[LOCKAGES] > 0)
    objects.ignore(never, (*_TRAFFIC, *SHIP, M_COLLISION))
    objects.need(*_TRAFFIC, where=described & ~never)
    has_ship = (hits > 0) & objects.given(*SHIP)
    objects.need(*SHIP, where=has_ship)
    text = tr("Ship collision is not assessed: give `lockages` and p_second_gate.")
    objects.note(~described & ~never & (objects[inputs.TYPE] == "lock"), text)
    objects.note((hits > 0) & ~has_ship, tr(ALWAYS_DESTROYED))

    size = objects.size
    found = Collisions(hits, np.ones(size), np.ones(size), np.zeros(size), np.zeros(size), np.full(size, None))
    _add_inflow(objects, sites, found)
    if (rows := objects.rows(has_ship & objects.valid)).size:
        collapse = estimate(_collapse_problem(objects, rows))
        found.collapse[rows] = collapse.pf
        found.error[rows] += _relative_error(collapse)
        found.design_points[rows] = [_with_energy(point) for point in collapse.design_points]
    return found


def _collapse_problem(objects: Objects, rows: Rows) -> Problem:
    """P(m_collision m v2 / 2 > collision_energy). The gate's strength takes the place that floods have elsewhere."""
    strength = variables_of(objects, [COLLISION_ENERGY], rows)[COLLISION_ENERGY.name]
    log_sd = np.maximum(np.sqrt(np.log1p((strength.sd / strength.mean) ** 2)), _LEAST_LOG_SD)[:, None]
    log_median = np.log(strength.mean)[:, None] - log_sd**2 / 2

    def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
        factor, mass, speed = (np.maximum(x[name], 1e-9) for name in ("m_collision", "ship_mass", "ship_speed"))
        energy = factor * mass * speed**2 / 2  # t m2/s2 is kNm
        z = (np.log(energy) - log_median[at]) / log_sd[at]
        # The engine takes f with 1 - exp(-f) = Phi(z); far in the tail the two are equal.
        log_frequency = np.where(z < -8, log_ndtr(z), np.log(-log_ndtr(-np.maximum(z, -8))))
        return Failure(np.minimum(log_frequency, 700), energy, np.zeros(z.shape), np.zeros(z.shape))

    return Problem(variables_of(objects, [SHIP_SPEED, SHIP_MASS, M_COLLISION], rows), (COLLISION,), failure)


def _with_energy(point: DesignPoint) -> DesignPoint:
    """The design point of the collapse, in which the engine's `LOAD` is the strength of the gate."""
    values, alphas = dict(point.values), dict(point.alphas)
    values[COLLISION_ENERGY.name], values[LOAD] = values[LOAD], np.nan
    alphas[COLLISION_ENERGY.name] = -alphas.pop(LOAD)
    return replace(point, values=values, alphas=alphas)


def _add_inflow(objects: Objects, sites: Array, found: Collisions) -> None:
    """The chance that the water gets high enough in the year of the collision: no repair is counted on."""
    computed: Mask = np.zeros(objects.size, dtype=bool)
    on_wall = (INNER_LEVEL, inputs.SILL_LEVEL)  # whose faults matter whatever the collision
    for name, model in _MODELS.items():
        used = (*model.inputs, *_HINTERLAND)
        complete = np.all([objects.given(item) | objects.faulty(item) for item in used if item.default is None], axis=0)
        members = (found.hits > 0) & (objects[inputs.INFLOW_MODEL] == name) & complete
        objects.ignore(members, set(_INFLOW) - {*used, *on_wall})
        computed |= members
        for rows, floods in flood_groups(objects, sites, members, waves=False):
            inflow = estimate(_inflow_problem(objects, rows, floods, model))
            found.error[rows] += _relative_error(inflow)
            mark_duration(objects, rows)
            if floods.dependence == JOINT:  # the table misses the floods below and above its states
                found.inflow[rows] = np.where(
                    inflow.beyond > NOTABLE_SHARE, 1, np.minimum(inflow.pf + floods.frequency_above_table(), 1)
                )
            else:
                found.inflow[rows], found.beyond[rows] = inflow.pf, inflow.beyond
    objects.ignore(~computed, set(_INFLOW) - set(on_wall))
    text = tr("A collapse by collision is taken to flood the hinterland, for want of a sill or culvert with its basin.")
    objects.note((found.hits > 0) & ~computed, text)


def closable_head(velocity: Array, coefficient: Array) -> Array:
    """The head (m) at which the flow, m sqrt(2 g dh) / 0.9, reaches `velocity` (m/s).

    Schematiseringshandleiding sterkte en stabiliteit puntconstructies (2017), equation 7-9.
    """
    return np.asarray((CONTRACTION * np.maximum(velocity, 0) / np.maximum(coefficient, 1e-3)) ** 2 / (2 * GRAVITY))


def _inflow_problem(objects: Objects, rows: Rows, floods: Floods, model: InflowModel) -> Problem:
    def critical_level(x: Draws, waves: Waves) -> Array:
        allowed = np.minimum(limit_states.storage_discharge(x), limit_states.bed_discharge(x))
        coefficient = x["m_culvert"] if "m_culvert" in x else x["m_drowned"]
        too_fast = x["inner_level"] + closable_head(x["closable_velocity"], coefficient)
        return np.asarray(np.maximum(model.inlets(x)[0].level(allowed, x, waves), too_fast))

    def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
        return floods.exceedance(at, x, critical_level, smooth=mode is not None).in_mode()

    used = (*model.inputs, *_HINTERLAND)
    return Problem(variables_of(objects, used, rows), (COLLISION,), failure, constants_of(objects, used, rows))


def _relative_error(found: Estimate) -> Array:
    return np.asarray(found.error / np.maximum(found.pf, 1e-300))
