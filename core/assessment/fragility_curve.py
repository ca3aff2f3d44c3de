"""The fragility curve that belongs to a yearly failure probability."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..loads.curve import Curve
from ..reliability.problem import Problem

_DRAWS, _LEVELS = 1024, 60  # enough for a picture
_HIGHEST_LEVEL = 70.0  # m+NAP: a draw that fails only above this never fails


def fragility_curve(problem: Problem, row: int, levels: Curve) -> tuple[Array, Array] | None:
    """Outside levels, and the chance that a flood of each makes the object at `row` fail.

    A draw counts for its frequency of failure over that of its level, so that the chance of standing open is in it.
    """
    u = np.random.default_rng(0).standard_normal((1, len(problem.variables), _DRAWS))
    failure = problem.evaluate(np.array([row]), u)
    reached = np.abs(failure.level[0]) < _HIGHEST_LEVEL
    if not reached.any():
        return None
    level = failure.level[0][reached]
    chance = np.exp(np.minimum(failure.log_frequency[0][reached] - levels.log_frequency(level), 0))
    low, high = level.min(), np.quantile(level, 0.97)
    margin = 0.1 * (high - low) + 0.05
    grid = np.linspace(low - margin, high + margin, _LEVELS)
    return grid, (level <= grid[:, None]) @ chance / _DRAWS
