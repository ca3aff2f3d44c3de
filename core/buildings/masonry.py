"""A masonry wall that retains soil, failing in bending out of its plane.

THESIS, 6.2 and 7.3. The wall spans from floor to floor as a simply
supported strip of one metre, under a triangular load.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr, ndtr

from ..arrays import Array, Rows
from ..constants import GRAVITY, ROUNDED_WATER
from ..inputs.objects import Objects
from ..reliability.engine import estimate
from ..reliability.form import LOAD, DesignPoint
from ..reliability.problem import Failure, Problem
from ..reliability.variables import Draws, Variable, constants_of, reliability_index, variables_of
from .undrained import SlipCircles, behind_a_bank
from .wall_inputs import BANK_HEIGHT, PROPERTIES, UNDRAINED_STRENGTH

MOMENT_DEPTH = 0.58  # of the largest moment, as a share of the height: equation 6.30
KPA_PER_MPA = 1000.0
BENDING, UNDRAINED = "bending", "undrained"  # under drained soil, and under undrained soil
STRENGTH, HEAD = "flexural_strength", "wall_head"
SU = UNDRAINED_STRENGTH.name

_HEADS = 7  # points of a fragility curve, from a dry wall to water at its top
_LEAST_SPREAD = 1e-3  # of ln strength; a certain strength keeps this much, so that the search has a slope to follow
_LEAST_STRENGTH = 0.01  # of the median; below it the logarithm runs straight on, for a wall that needs no strength


class Bending(NamedTuple):
    """Per metre of wall, in kN and m."""

    coefficient: Array  # of active earth pressure
    pressure: Array  # at the foot
    drained_moment: Array
    modulus: Array
    compression: Array
    force: Array  # of undrained soil
    undrained_moment: Array

    @property
    def moment(self) -> Array:
        return np.asarray(np.maximum(self.drained_moment, self.undrained_moment))

    @property
    def strength_needed(self) -> Array:
        """The flexural strength (MPa) at which the wall just stands."""
        return np.asarray((self.moment / self.modulus - self.compression) / KPA_PER_MPA)

    def capacity(self, strength: Array) -> Array:
        """Equations 7.20 and 7.21, in kNm."""
        return np.asarray((strength * KPA_PER_MPA + self.compression) * self.modulus)


def active_coefficient(phi: Array, ground_slope: Array) -> Array:
    """Equation 7.7: the horizontal active pressure on a rough wall under ground of slope β. Angles in degrees.

    Ka = cos² φ / (1 + √(sin 2φ sin(φ - β) / (cos φ cos β)))²
    """
    phi, slope = np.radians(np.clip(phi, 0, 80)), np.radians(ground_slope)
    wedge = np.sin(2 * phi) * np.maximum(np.sin(phi - slope), 0) / (np.cos(phi) * np.cos(slope))
    return np.asarray(np.cos(phi) ** 2 / (1 + np.sqrt(wedge)) ** 2)


def bending(x: Draws, force: Array | None = None) -> Bending:
    """Equations 7.11 to 7.19, for a wall of height h and thickness t (m), with water pressure p at its foot.

        q = (γ h - p) Ka + p                     pressure at the foot (kN/m2)
        Me = m (q h² / (9 √3) + Ka s h² / 8)     largest moment (kNm/m)
        σ = N / (l t) + 0.58 ρ g h               compression where that moment acts (kN/m2)

    N is the weight of the floors, on walls of length l. A load s on the ground adds its own largest moment, which is
    on the safe side. The `force` F of undrained soil (kN/m) is a triangular load too, with q = 2 F / h (B.55).
    """
    height, thickness = x["wall_height"], np.maximum(x["wall_thickness"], 1e-3)
    water = x[HEAD] * ROUNDED_WATER + x["pressure_error"]
    coefficient = active_coefficient(x["phi"], x["ground_slope"]) + x["ka_error"]
    pressure = (x["soil_weight"] * height - water) * coefficient + water
    moment = pressure * height**2 / (9 * math.sqrt(3)) + coefficient * x["ground_load"] * height**2 / 8
    from_floors = x["floor_area"] * (x["dead_load"] + x["live_load"]) / (x["perimeter"] * thickness)
    own_weight = x["masonry_density"] * GRAVITY / 1000 * MOMENT_DEPTH * height
    force = np.full(moment.shape, -np.inf) if force is None else force
    undrained = x["m_wall"] * 2 * force * height / (9 * math.sqrt(3))
    compression = from_floors + own_weight
    return Bending(coefficient, pressure, x["m_wall"] * moment, thickness**2 / 6, compression, force, undrained)


class WallCheck(NamedTuple):
    """Per wall, with every input at its mean."""

    means: Draws
    bending: Bending
    capacity: Array
    unity_check: Array


class Collapse(NamedTuple):
    """Per wall, at one head of water."""

    probability: Array
    accurate: Array
    design_points: list[DesignPoint]


class WallFragility(NamedTuple):
    """One wall's beta at heads from its foot to its top."""

    heads: Array
    betas: Array
    accurate: bool

    def beta(self, head: Array) -> Array:
        from scipy.interpolate import PchipInterpolator  # slow to import, and not needed to start QGIS

        return np.asarray(PchipInterpolator(self.heads, self.betas)(np.clip(head, 0, self.heads[-1])))

    def chance(self, head: Array) -> Array:
        return np.asarray(ndtr(-self.beta(head)))


@dataclass(frozen=True)
class BasementWalls:
    """The properties of some walls, by input name. With `circles`, they hold an undrained strength too."""

    variables: Mapping[str, Variable]
    constants: Mapping[str, Array]
    circles: SlipCircles | None = None

    @classmethod
    def of(cls, objects: Objects, rows: Rows) -> BasementWalls:
        return cls(variables_of(objects, PROPERTIES, rows), constants_of(objects, PROPERTIES, rows))

    @classmethod
    def in_undrained_soil(cls, objects: Objects, rows: Rows) -> BasementWalls:
        walls, banks = cls.of(objects, rows), np.nan_to_num(objects[BANK_HEIGHT][rows])
        height, slope, weight, load = (
            walls.constants[name] for name in ("wall_height", "ground_slope", "soil_weight", "ground_load")
        )
        circles = SlipCircles.joined(list(map(behind_a_bank, height, slope, banks, weight, load)), axis=0)
        return cls({**walls.variables, **variables_of(objects, [UNDRAINED_STRENGTH], rows)}, walls.constants, circles)

    def at_means(self, head: Array) -> WallCheck:
        """Equation 6.50."""
        means = {**self.constants, **{name: v.mean for name, v in self.variables.items()}, HEAD: head}
        found = bending(means, self.circles.force(means[SU][:, None])[:, 0] if self.circles else None)
        capacity = found.capacity(means[STRENGTH])
        return WallCheck(means, found, capacity, found.moment / capacity)

    def strength(self, u: float) -> Array:
        """The flexural strength at a standard normal value."""
        rows = np.arange(len(self.variables[STRENGTH].mean))
        return self.variables[STRENGTH].at(rows, np.full((len(rows), 1), u))[:, 0]

    def collapse(self, head: Array) -> Collapse:
        """The chance of collapse with water `head` above the foot.

        The strength governs, so it takes the place of the flood in the engine, which integrates over that exactly.
        """
        median = self.strength(0)
        spread = np.maximum(np.log(self.strength(1) / median), _LEAST_SPREAD)

        def failure(rows: Rows, x: Draws, mode: int | None) -> Failure:
            found = bending(x, self.circles.of(rows).force(x[SU]) if self.circles and mode != 0 else None)
            if mode == 1:
                found = found._replace(drained_moment=found.undrained_moment)
            needed, governing = found.strength_needed, found.undrained_moment > found.drained_moment
            share = needed / median[rows, None]
            log_share = np.log(np.maximum(share, _LEAST_STRENGTH)) + np.minimum(share / _LEAST_STRENGTH - 1, 0)
            u = log_share / spread[rows, None]
            log_frequency = np.where(u < -8, log_ndtr(u), np.log(-log_ndtr(-np.clip(u, -8, 30))))
            return Failure(log_frequency, needed, np.zeros(u.shape, dtype=bool), governing.astype(float))

        others = {name: variable for name, variable in self.variables.items() if name != STRENGTH}
        modes = (BENDING, UNDRAINED) if self.circles else (BENDING,)
        found = estimate(Problem(others, modes, failure, {**self.constants, HEAD: head}))
        return Collapse(found.pf, found.accurate, [_with_strength(point) for point in found.design_points])

    def fragilities(self) -> list[WallFragility]:
        heads = self.constants["wall_height"][:, None] * np.linspace(0, 1, _HEADS)
        repeated = BasementWalls(
            {n: Variable(v.mean.repeat(_HEADS), v.sd.repeat(_HEADS), v.lognormal) for n, v in self.variables.items()},
            {name: values.repeat(_HEADS) for name, values in self.constants.items()},
            self.circles and self.circles.of(np.arange(len(heads)).repeat(_HEADS)),
        )
        found = repeated.collapse(heads.ravel())
        betas = reliability_index(found.probability).reshape(heads.shape)
        # Sampling says little about a wall that nearly always fails; the distance to the design point does.
        distances = np.reshape([point.beta for point in found.design_points], heads.shape)
        betas = np.minimum.accumulate(np.where(betas < -2, distances, betas), axis=1)
        accurate = found.accurate.reshape(heads.shape).all(axis=1)
        return [WallFragility(*parts) for parts in zip(heads, betas, accurate)]


def _with_strength(point: DesignPoint) -> DesignPoint:
    """The engine's load under its true name, and with the sign of a strength."""
    values = {STRENGTH if name == LOAD else name: value for name, value in point.values.items()}
    alphas = {name: alpha for name, alpha in point.alphas.items() if name != LOAD}
    return DesignPoint(point.mode, point.beta, values, {**alphas, STRENGTH: -point.alphas[LOAD]})
