"""The yearly probability of piping, E[1 - exp(-f)], with f the frequency of floods above the critical level."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Rows
from ...inputs.declarations import NORMAL
from ...inputs.objects import Objects
from ...loads.floods import CORRELATED, JOINT, WAVE_DEPENDENCE, Floods
from ...reliability import engine
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, Variable, constants_of, means_of, variables_of
from ...stopping import stop_if_asked
from . import inputs
from .limit_states import STEPS, critical_level, step_levels

_ROUNDED_CORNER = 0.05  # m: the search for a design point stalls on the sharp edge between two steps


@dataclass(frozen=True, eq=False)
class CoverWeight(Variable):
    """Lognormal above the weight of the lightest cover."""

    @cached_property
    def _excess(self) -> Variable:
        return Variable(np.maximum(self.mean - inputs.LIGHTEST_COVER, 0), self.sd, lognormal=True)

    def at(self, rows: Rows, u: Array) -> Array:
        return np.asarray(np.minimum(self.mean[rows, None], inputs.LIGHTEST_COVER) + self._excess.at(rows, u))


class ExitProbabilities(NamedTuple):
    """Per exit point, as in `engine.Estimate`."""

    pf: Array
    error: Array
    accurate: Array
    beyond: Array
    design_points: Array


def estimate_exits(points: Objects, sites: Array, required: Array | None = None) -> ExitProbabilities:
    """`points` are those of `need_exits`, each with the `Site` of its loads. Near `required`, sampling is finer."""
    required = np.full(points.size, np.nan) if required is None else required
    pf, error, beyond = np.zeros((3, points.size))
    found = ExitProbabilities(pf, error, np.ones(points.size, dtype=bool), beyond, np.full(points.size, None))
    for rows, distinct, copies in _groups(points, sites, required):
        stop_if_asked()
        problem = piping_problem(points, distinct, sites)
        estimate = engine.estimate(problem, required[distinct])
        most_likely = np.array(estimate.design_points, dtype=object)
        for column, values in zip(
            found, (estimate.pf, estimate.error, estimate.accurate, estimate.beyond, most_likely)
        ):
            column[rows] = values[copies]
    return found


def probability_near(points: Objects, sites: Array, aim: Array) -> Array:
    """Only the probability, which stays rough where it is far from `aim`."""
    pf = np.zeros(points.size)
    for rows, distinct, copies in _groups(points, sites, aim):
        problem = piping_problem(points, distinct, sites)
        pf[rows] = engine.probability_near(problem, engine.rough_centres(problem), aim[distinct])[copies]
    return pf


def piping_problem(points: Objects, rows: Rows, sites: Array) -> Problem:
    """For exit points whose model factors have one kind of distribution, and whose loads are of one kind."""
    floods = floods_of(points, rows, sites)

    def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
        level = critical_level(x) if mode is None else _rounded_maximum(*step_levels(x))
        return floods.exceedance(at, x, lambda *_: level, smooth=mode is not None).in_mode()

    return Problem(piping_variables(points, rows), ("piping",), failure, constants_of(points, inputs.CONSTANTS, rows))


def piping_variables(points: Objects, rows: Rows) -> dict[str, Variable]:
    variables = variables_of(points, inputs.VARIABLES, rows)
    weight = variables[inputs.COVER_WEIGHT.name]
    variables[inputs.COVER_WEIGHT.name] = CoverWeight(weight.mean, weight.sd)
    if np.any(points[inputs.M_DISTRIBUTION][rows] == NORMAL):
        variables.update({item.name: replace(variables[item.name], lognormal=False) for item in inputs.MODEL_FACTORS})
    return variables


def uses_joint_table(objects: Objects, sites: Array) -> Array:
    has_table = np.array([site is not None and site.table is not None for site in sites], dtype=bool)
    return np.asarray(has_table & np.isin(objects[WAVE_DEPENDENCE], ("", JOINT)))


def floods_of(objects: Objects, rows: Rows, sites: Array) -> Floods:
    """Only the level counts."""
    joint = uses_joint_table(objects, sites)[rows].all()
    return Floods(sites[rows], np.full(len(rows), np.nan), JOINT if joint else CORRELATED)


def _rounded_maximum(*levels: Array) -> Array:
    return np.asarray(_ROUNDED_CORNER * np.logaddexp.reduce(np.array(levels) / _ROUNDED_CORNER))


def _groups(points: Objects, sites: Array, aim: Array) -> Iterator[tuple[Rows, Rows, Rows]]:
    """Rows that can share a problem, the distinct ones among them, and for each row its place among those.

    The rows of one id all need each other's scenarios, so most exit points come several times.
    """
    numbers: dict[object, int] = {}
    variables = variables_of(points, inputs.VARIABLES, points.rows()).values()
    table = np.column_stack(
        [
            *(part for variable in variables for part in (variable.mean, variable.sd)),
            *(points[item] for item in inputs.CONSTANTS),
            [numbers.setdefault(site, len(numbers)) for site in sites],
            np.nan_to_num(aim, nan=-1),
        ]
    )
    kinds = 2 * uses_joint_table(points, sites) + (points[inputs.M_DISTRIBUTION] == NORMAL)
    for rows in (np.flatnonzero(kinds == kind) for kind in np.unique(kinds)):
        _, first, copies = np.unique(table[rows], axis=0, return_index=True, return_inverse=True)
        yield rows, rows[first], copies.ravel()


def governing_steps(points: Objects) -> Array:
    """The step with the highest level, with every input at its mean. At a design point two are often level."""
    return np.asarray(np.array(STEPS, dtype=object)[np.argmax(step_levels(mean_values(points)), axis=0)[:, 0]])


def mean_values(points: Objects) -> dict[str, Array]:
    return means_of(piping_variables(points, points.rows()), constants_of(points, inputs.CONSTANTS, points.rows()))
