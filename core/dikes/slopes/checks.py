"""Uplift of the cover layer, and shearing along the base of the dike.

THESIS, 5.1.1, 5.1.2, B.2 and B.3.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...inputs.lines import height
from .ground import Ground, water_table
from .planes.family import reach
from .section import Section
from .strength import ShearStrength, in_zones

_POINTS = 2000
_THINNEST_COVER = 0.05  # m: with less, the aquifer lies open
_BESIDE = 1e-3  # m above and below the base, of which the weaker soil counts


class Uplift(NamedTuple):
    """At the weakest place: the head in the aquifer, and the head differences that the cover can take and gets."""

    factor: float
    x: float
    head: float
    critical: float
    difference: float
    cover: float  # m: the thinnest one that lifts; infinite if none does


class BaseShear(NamedTuple):
    """Forces in kN/m, on a horizontal plane at `level`."""

    factor: float
    level: float
    resistance: float
    thrust: float


def uplift(section: Section) -> Uplift | None:
    """Equations B.7 to B.9, from the inner toe inland. None without a cover layer that has pressure under it.

    The factor is d (γ - γw) / γw / (φ - hp), for a cover of thickness d, a head φ under it and a level hp on it (m).
    """
    if section.aquifer_top is None or section.aquifer_head is None:
        return None
    start, end = section.inner_toe, section.inner_toe + reach(section)
    x = np.linspace(start, end, _POINTS)
    surface, bottom, head = (height(line, x) for line in (section.surface, section.aquifer_top, section.aquifer_head))
    wet_top = np.maximum(surface, water_table(section, x, surface))
    critical = Ground(section, start, end).stress(x, bottom).total / section.water_weight - (wet_top - bottom)
    difference = head - np.minimum(wet_top, section.seepage.polder_level if section.seepage else np.inf)
    loaded = np.flatnonzero((surface - bottom > _THINNEST_COVER) & (difference > 0))
    if not loaded.size:
        return None
    at = loaded[np.argmin(critical[loaded] / difference[loaded])]
    cover = np.min((surface - bottom)[loaded], where=critical[loaded] < difference[loaded], initial=np.inf)
    return Uplift(*map(float, (critical[at] / difference[at], x[at], head[at], critical[at], difference[at], cover)))


def base_shear(section: Section) -> BaseShear | None:
    """Equations B.10 to B.13 and B.18, from toe to toe at the level of the inner toe. None if no water pushes.

    The factor is ∫ τ dx / (γw h² / 2), with τ = c + σ' tan φ or su (kN/m2), and the water h metres above that level.
    """
    level = section.crest[1] - section.slope_height
    start, end = section.outer_toe, section.inner_toe
    if section.outer_level is None or section.outer_level <= level or end <= start:
        return None
    ground, strength = Ground(section, start, end), ShearStrength(section.soils)
    step = (end - start) / _POINTS
    x = np.tile(start + (np.arange(_POINTS) + 0.5) * step, (2, 1))
    z = np.broadcast_to(level + np.array([[_BESIDE], [-_BESIDE]]), x.shape)
    zone, total, pore, depth = ground.stress(x, z)
    effective = np.maximum(total - pore, 0)
    cohesion, friction = strength.at(in_zones(zone, effective), effective, ground.daily_stress(x, z, effective))
    resistance = float(np.where(depth > 0, cohesion + effective * friction, 0).min(axis=0).sum() * step)
    thrust = section.water_weight * (section.outer_level - level) ** 2 / 2
    return BaseShear(resistance / thrust, level, resistance, thrust)
