"""The crest that just meets the requirement: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 5.4 and 11.3."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Rows
from ...assessment.probability import TABLE_TOO_SHORT
from ...inputs.objects import Objects
from ...reliability.engine import probability_near, rough_centres
from ...reliability.problem import Problem
from ...text import tr
from ..flooding import inlets
from ..flooding.limit_states import Flooding
from ..flooding.work_limit import QUICKER, WorkLimit
from ..inputs import CREST_LEVEL

AIM = 0.975  # of the required probability, so that the crest passes although a probability is sampled
_CLOSE = 0.12  # in log probability: from this near, one more step along the slope is as good as a new estimate
_FAR = 2.0  # in log probability: a crest this far off is no place to start, and has other design points
_LONGEST_STEP, _NARROWEST = 2.5, 2e-3  # m
_LEVELLED_OFF = 0.01  # the fall in log probability per metre below which a higher crest no longer helps
_MOST_POINTS = 1024  # around each centre: the crest moves far less than the probability
_MOST_ITERATIONS = 14
_TYPICAL_DECIMATION = (0.1, 1.5)  # m
_FARTHEST_GUESS = 5.0  # m


class RareFlood(NamedTuple):
    """Per object, the flood that is as rare as the requirement."""

    level: Array
    waves: Array
    decimation: Array

    @classmethod
    def of(cls, group: Flooding, required: Array) -> RareFlood:
        levels = group.floods.levels_at(np.column_stack([required, required / 10]))
        each = np.arange(len(levels))
        waves = group.floods.waves_at(each, levels[:, :1]).height[..., 0] + np.zeros(len(levels))
        return cls(levels[:, 0], waves, levels[:, 1] - levels[:, 0])


def find_crest(objects: Objects, group: Flooding, flood: RareFlood, pf: Array, required: Array) -> Array:
    """The lowest `crest_level` that meets the requirement. Where there is none it is NaN, and the note says why."""
    rows = group.rows
    sunk = (objects[inlets.SUBSIDENCE] + objects[inlets.SETTLEMENT])[rows]
    slope = np.log(10) / np.clip(flood.decimation + 0.1 * flood.waves, *_TYPICAL_DECIMATION)
    # Floods above a joint table count as failures, as they do in the verdict.
    left = required - group.floods.frequency_above_table()
    table_too_short = left <= 0
    limit = WorkLimit(group.problem, group.work_per_draw)
    guess = _first_crest(group, flood.level, sunk + flood.waves / 2)
    crest = required_crest(limit.problem, pf, np.where(table_too_short, required, left), guess, slope)

    objects.note(rows[limit.given_up], tr("Routing took too long to give the required crest."))
    objects.note(rows[limit.given_up], tr(QUICKER))
    objects.note(rows[table_too_short], tr(TABLE_TOO_SHORT))
    text = tr("No crest of the gates alone meets the requirement; see to the abutments or to the other inflow.")
    objects.note(rows[np.isnan(crest) & ~table_too_short & ~limit.given_up], text)
    beyond = np.array([site.curves["h"].beyond(level) for site, level in zip(group.floods.sites, flood.level)])
    objects.note(
        rows[beyond & ~table_too_short], tr("The required crest rests on levels past the end of the load curve.")
    )
    text = tr("The crest is taken to sink {0:.2f} m, which the required crest includes.")
    for row, amount in zip(rows[sunk > 0], sunk[sunk > 0]):
        objects.note(row, text.format(amount))
    return np.where(table_too_short | limit.given_up, np.nan, crest)


def _first_crest(group: Flooding, outer: Array, freeboard: Array) -> Array:
    """About the crest whose critical level, at the means, is `outer`. Each sampled trial that this saves is dear."""
    crest = outer + freeboard
    for _ in range(2):
        short = outer - group.deterministic(group.limit_states, crest_level=crest).level
        crest = crest + np.where(np.abs(short) < _FARTHEST_GUESS, short, 0)
    return np.asarray(crest)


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
    for iteration in range(_MOST_ITERATIONS):
        low[rows] = np.where(excess > 0, crest, low)[rows]
        high[rows] = np.where(excess > 0, high, crest)[rows]
        new = crest + np.clip(excess / slope, -_LONGEST_STEP, _LONGEST_STEP)
        near = np.abs(excess) < (_CLOSE if iteration else _CLOSE / 10)
        narrow = high - low < _NARROWEST  # the probability jumps, as on a joint table
        found[rows] = np.where(narrow, high, np.where(near, np.clip(new, low, high), np.nan))[rows]
        rows = rows[np.isnan(found[rows])]
        if not rows.size:
            break
        bracketed = np.isfinite(high - low)
        halve = bracketed & (~((low < new) & (new < high)) | (iteration >= 4))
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
        excess = _excess(probability_near(self._with_crest(rows, crest), centres, required, _MOST_POINTS), required)
        for row in rows[np.abs(excess) > _FAR]:
            del self._centres[row]
        return excess

    def _with_crest(self, rows: Rows, crest: Array) -> Problem:
        problem = self._problem
        variables = {name: replace(v, mean=v.mean[rows], sd=v.sd[rows]) for name, v in problem.variables.items()}
        variables[CREST_LEVEL.name] = replace(variables[CREST_LEVEL.name], mean=crest[rows])
        constants = {name: values[rows] for name, values in problem.constants.items()}
        return replace(
            problem,
            variables=variables,
            constants=constants,
            failure=lambda at, x, mode: problem.failure(rows[at], x, mode),
        )
