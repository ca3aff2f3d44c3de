"""What a cross-section puts on the walls of a basement: soil, loads on the ground, and undrained soil that slides."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..dikes.slopes.ground import Ground
from ..dikes.slopes.planes.family import reach
from ..dikes.slopes.section import DRAINED, Section
from ..dikes.slopes.strength import ShearStrength, in_zones
from ..dikes.slopes.water import at_level
from ..inputs.lines import height
from . import ground, wall_inputs
from .ground import Pit
from .undrained import SlipCircles, slip_circles

_WALL_POINTS = 7


class UndrainedSoil(NamedTuple):
    """Circles whose strength is a factor on that of the section, and the spread of that factor."""

    circles: SlipCircles
    cv: float


def retained_soil(base: Section, pit: Pit) -> dict[str, float]:
    """The worst of both walls: the highest and steepest ground, and the heaviest and weakest soil."""
    walls, away = np.array([pit.start, pit.end]), np.array([-1, 1])
    tops = height(base.surface, walls)
    retained = max(float(tops.max() - pit.floor), wall_inputs.WALL_HEIGHT.low)
    reaches = retained * np.array([[1.0], [2.0]])
    rise = (height(base.surface, walls + away * reaches) - tops) / reaches
    soils = [
        base.soil_at(x, z)
        for x, top in zip(walls.tolist(), tops.tolist())
        if top > pit.floor or top == tops.max()
        for z in np.linspace(pit.floor, top, _WALL_POINTS + 2)[1:-1].tolist()
    ]
    weakest = min(soils, key=lambda soil: soil.phi)
    return {
        "wall_height": retained,
        "ground_slope": float(np.degrees(np.arctan(max(0.0, rise.max())))),
        "soil_weight": max(soil.gamma_wet for soil in soils),
        "phi": weakest.phi,
        "sd_phi": weakest.sd.get("phi", 0.0),
    }


def ground_load(base: Section, pit: Pit, phi: float) -> float:
    """A.5: the highest pressure of traffic and surcharge on the soil that lies above a line at `phi` from the foot."""
    outer, start, end, inner = ground.disturbance_zone(base.surface, pit, 1 / np.tan(np.radians(phi)))[:, 0]
    edges = np.unique([outer, start, end, inner, *(x for load in base.loads for x in load[:2])])
    x = (edges[:-1] + edges[1:]) / 2
    return float(_pressure(base, x[((outer < x) & (x < start)) | ((end < x) & (x < inner))]).max(initial=0))


def wall_water(section: Section, pit: Pit) -> float:
    """The highest head at either wall. That of the aquifer counts where the basement reaches into it."""
    walls = np.array([pit.start, pit.end])
    heads = np.full(2, -np.inf) if section.phreatic is None else height(section.phreatic, walls)
    if section.aquifer_top is not None and section.aquifer_head is not None:
        reached = height(section.aquifer_top, walls) > pit.floor
        heads = np.where(reached, np.maximum(heads, height(section.aquifer_head, walls)), heads)
    return float(heads.max())


def undrained_soil(base: Section, pit: Pit, least_load: float = 0.0) -> UndrainedSoil | None:
    """With the outside water at the crest, when the soil is weakest. None if no undrained soil lies behind a wall."""
    soils = [soil for soil in base.soils if soil.model != DRAINED]
    if not soils:
        return None
    flooded = at_level(base, base.crest[1])
    soil = Ground(flooded, min(pit.start, base.outer_toe) - reach(base), pit.end + reach(base))
    strength, met = ShearStrength(base.soils), []

    def stresses(wall: float, away: int, distance: Array, above: Array, angle: Array) -> tuple[Array, Array]:
        x, z = wall + away * distance, pit.floor + above
        zone, total, pore, depth = soil.stress(x, z)
        effective = np.maximum(total - pore, 0)
        cohesion, friction = strength.at(in_zones(zone, effective), effective, soil.daily_stress(x, z, effective))
        met.append(np.any(soil.undrained.take(zone) & (depth > 0)))
        return total + np.maximum(_pressure(base, x), least_load), cohesion + effective * np.cos(angle) ** 2 * friction

    def standing_water(wall: float, away: int, distance: Array) -> Array:
        x = wall + away * distance
        return soil.stress(x, height(base.surface, x)).total

    circles = []
    for wall, away in ((pit.start, -1), (pit.end, 1)):
        behind = ((base.surface - (wall, pit.floor)) * (away, 1))[::away]
        if height(behind, 0.0) >= wall_inputs.WALL_HEIGHT.low:
            behind = ground.between(behind, 0.0, max(behind[-1, 0], 1.0))
            circles.append(slip_circles(behind, partial(stresses, wall, away), partial(standing_water, wall, away)))
    spread = max((one.sd.get("su_ratio", 0.0) / one.su_ratio for one in soils if one.su_ratio), default=0.0)
    return (
        UndrainedSoil(SlipCircles.joined(circles, axis=1), max(spread, wall_inputs.UNDRAINED_CV)) if any(met) else None
    )


def _pressure(base: Section, x: Array) -> Array:
    return np.asarray(sum((load.pressure * ((load.start <= x) & (x <= load.end)) for load in base.loads), 0 * x))
