"""The crest that just meets the requirement: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 5.4 and 11.3."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, Rows
from ...reliability.engine import probability_near, rough_centres
from ...reliability.problem import Problem
from ..inputs import CREST_LEVEL

AIM = 0.975  # of the required probability, so that the crest passes although a probability is sampled
_CLOSE = 0.12  # in log probability: from this near, one more step along the slope is as good as a new estimate
_FAR = 2.0  # in log probability: a crest this far off is no place to start, and has other design points
_LONGEST_STEP, _NARROWEST = 2.5, 2e-3  # m
_LEVELLED_OFF = 0.01  # the fall in log probability per metre below which a higher crest no longer helps
_MOST_STEPS = 14


def required_crest(problem: Problem, pf: Array, required: Array, guess: Array, slope: Array) -> Array:
    """Per object the mean `crest_level` that gives `required`, or NaN if none does.

    `pf` belongs to the present crest, if known. `guess` is a first crest, and `slope` a first fall in log probability
    per metre. The secant method goes on from there, and halves the bracket where it would leave it.
    """
    crest = problem.variables[CREST_LEVEL.name].mean.copy()
    excess, slope, trials = _excess(pf, required), slope.copy(), _Trials(problem, required)
    rows = np.flatnonzero(~(np.abs(excess) < _FAR) | (pf > 0.1))
    crest[rows] = guess[rows]
    excess[rows] = trials.excess(rows, crest)

    low, high, found = (np.full(problem.size, value) for value in (-np.inf, np.inf, np.nan))
    rows = np.arange(problem.size)
    for step in range(_MOST_STEPS):
        low[rows] = np.where(excess > 0, crest, low)[rows]
        high[rows] = np.where(excess > 0, high, crest)[rows]
        new = crest + np.clip(excess / slope, -_LONGEST_STEP, _LONGEST_STEP)
        near = np.abs(excess) < (_CLOSE if step else _CLOSE / 10)
        narrow = high - low < _NARROWEST  # the probability jumps, as on a joint table
        found[rows] = np.where(narrow, high, np.where(near, np.clip(new, low, high), np.nan))[rows]
        rows = rows[np.isnan(found[rows])]
        if not rows.size:
            break
        bracketed = np.isfinite(high - low)
        halve = bracketed & (~((low < new) & (new < high)) | (step >= 4))
        new[halve] = (low[halve] + high[halve]) / 2
        new_excess = trials.excess(rows, new)
        moved = new[rows] - crest[rows]
        slope[rows] = np.maximum((excess[rows] - new_excess) / moved, _LEVELLED_OFF)
        crest[rows], excess[rows] = new[rows], new_excess
        hopeless = (slope[rows] == _LEVELLED_OFF) & (moved > _LONGEST_STEP / 2) & (new[rows] > guess[rows] + 5)
        rows = rows[~(hopeless & (new_excess > 0))]
    unsettled = np.isnan(found) & np.isfinite(low) & np.isfinite(high)
    return np.asarray(np.ceil(np.where(unsettled, high, found) * 1000) / 1000)


def _excess(pf: Array, required: Array) -> Array:
    return np.asarray(np.log(np.maximum(pf / (AIM * required), 1e-30)))


class _Trials:
    """Probabilities at other crests. The centres to sample around are kept while the search stays near its aim."""

    def __init__(self, problem: Problem, required: Array) -> None:
        self._problem, self._required = problem, required
        self._centres: dict[int, Array] = {}

    def excess(self, rows: Rows, crest: Array) -> Array:
        """Of the objects at `rows`. `crest` holds a level for every object."""
        if not rows.size:
            return np.zeros(0)
        if unknown := [row for row in rows if row not in self._centres]:
            self._centres.update(zip(unknown, rough_centres(self._with_crest(np.array(unknown), crest))))
        centres, required = np.array([self._centres[row] for row in rows]), self._required[rows]
        excess = _excess(probability_near(self._with_crest(rows, crest), centres, required), required)
        for row in rows[np.abs(excess) > _FAR]:
            del self._centres[row]
        return excess

    def _with_crest(self, rows: Rows, crest: Array) -> Problem:
        problem = self._problem
        variables = {name: replace(v, mean=v.mean[rows], sd=v.sd[rows]) for name, v in problem.variables.items()}
        variables[CREST_LEVEL.name] = replace(variables[CREST_LEVEL.name], mean=crest[rows])
        constants = {name: values[rows] for name, values in problem.constants.items()}
        return Problem(variables, problem.modes, lambda at, x, mode: problem.failure(rows[at], x, mode), constants)
