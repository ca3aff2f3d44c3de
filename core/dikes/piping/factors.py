"""The semi-probabilistic check of WBI2017: a factor of safety for each step, and the reliability that it stands for."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ...arrays import Array
from ...inputs.objects import Objects
from ...sellmeijer import head_less_cover
from . import inputs
from .limit_states import EROSION, HEAVE, UPLIFT, erosion_head, heave_head, uplift_head
from .probability import mean_values, piping_variables

CRITICAL_GRADIENT = 0.3
CHARACTERISTIC_SHARE = 0.05  # of the values of an input is less favourable than its characteristic one
LARGEST_FACTOR = 99.0  # it stands for a step that has no load
_SMALLEST_FACTOR = 1e-9  # for one that has no strength

_STRENGTHS = (inputs.SEEPAGE_LENGTH, inputs.EXIT_LEVEL, inputs.COVER_THICKNESS, inputs.COVER_WEIGHT, inputs.D70)
_LOADS = (inputs.DAMPING, inputs.AQUIFER_THICKNESS, inputs.PERMEABILITY)


class StepCalibration(NamedTuple):
    """A factor S stands for β = (ln(S / a) + b B) / c, with B the reliability index of the norm."""

    a: float
    b: float
    c: float

    def beta(self, factor: Array, norm_beta: Array) -> Array:
        return np.asarray((np.log(np.maximum(factor, _SMALLEST_FACTOR) / self.a) + self.b * norm_beta) / self.c)


CALIBRATIONS = {
    UPLIFT: StepCalibration(0.48, 0.27, 0.46),
    HEAVE: StepCalibration(0.37, 0.30, 0.48),
    EROSION: StepCalibration(1.04, 0.43, 0.37),
}


class StepFactors(NamedTuple):
    """Each of shape (exit points, steps). Strengths and loads are heads, in m."""

    strengths: Array
    loads: Array
    factors: Array
    betas: Array

    @property
    def beta(self) -> Array:
        """A pipe needs all three steps, so the strongest counts."""
        return np.asarray(self.betas.max(axis=1))


def step_factors(points: Objects, level: Array, norm_beta: Array) -> StepFactors:
    """At the outside `level` of the norm."""
    x = characteristic_values(points)
    head = level[:, None] - x["exit_level"]
    under_cover = x["damping"] * head
    strengths = np.hstack([uplift_head(x), heave_head(x), erosion_head(x)])
    loads = np.hstack([under_cover, under_cover, head_less_cover(head, x["cover_thickness"])])
    factors = np.divide(strengths, loads, out=np.full(loads.shape, LARGEST_FACTOR), where=~(loads <= 0))
    factors = np.minimum(factors, LARGEST_FACTOR)
    betas = [step.beta(factor, norm_beta) for step, factor in zip(CALIBRATIONS.values(), factors.T)]
    return StepFactors(strengths, loads, factors, np.column_stack(betas))


def characteristic_values(points: Objects) -> dict[str, Array]:
    """The 5% value of a strength and the 95% value of a load. The model factors are at their means."""
    rows = points.rows()
    variables = piping_variables(points, rows)
    x = mean_values(points)
    low = np.full((points.size, 1), ndtri(CHARACTERISTIC_SHARE))
    x.update({item.name: variables[item.name].at(rows, low) for item in (*_STRENGTHS, inputs.HEAVE_GRADIENT)})
    x.update({item.name: variables[item.name].at(rows, -low) for item in _LOADS})
    return {**x, "heave_gradient": np.minimum(x["heave_gradient"], CRITICAL_GRADIENT)}
