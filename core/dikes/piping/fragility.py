"""The fragility curves of piping: the chance of each step, and of all three, in a flood of a given level."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Rows
from ...inputs.objects import Objects
from . import inputs
from .limit_states import step_levels
from .probability import mean_values, piping_variables

_DRAWS, _LEVELS = 4096, 120  # enough for a picture
_SHOWN_SHARE = 0.97  # of the draws fails within the picture
_BESIDE_THE_NORM = 0.5  # m


class StepCurves(NamedTuple):
    levels: Array
    steps: Array  # of shape (steps, levels)
    piping: Array


class PipingFragility(NamedTuple):
    """Of one object: the exit points at `rows` of `points`, one for each scenario."""

    points: Objects
    rows: Rows
    weights: Array
    norm_level: float

    def curves(self) -> StepCurves:
        u = np.random.default_rng(0).standard_normal((len(inputs.VARIABLES), 1, _DRAWS))
        variables, each = piping_variables(self.points, self.rows), np.arange(len(self.rows))
        x = mean_values(self.points.subset(self.rows))
        x.update({name: variable.at(each, own) for (name, variable), own in zip(variables.items(), u)})
        steps = np.array(step_levels(x))
        critical = steps.max(axis=0)
        low = min(float(self.points[inputs.EXIT_LEVEL][self.rows].min()), self.norm_level) - _BESIDE_THE_NORM
        high = max(float(np.quantile(critical, _SHOWN_SHARE)), self.norm_level + _BESIDE_THE_NORM)
        levels = np.linspace(low, high, _LEVELS)

        def chance(drawn: Array) -> Array:
            return np.asarray(self.weights @ [np.searchsorted(np.sort(own), levels) / _DRAWS for own in drawn])

        return StepCurves(levels, np.array([chance(step) for step in steps]), chance(critical))
