"""Design points and influence factors, by the first-order reliability method (FORM).

Given properties at standard normal u, an object fails in a year with probability Phi(-b(u)). The design point
minimises |u|^2 + b(u)^2, in which b is the standard normal value of the load.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ..arrays import Array, Rows, clamp
from .problem import ROUGHLY, Problem

LOAD = "load"  # the name of the flood among the design values

# The first step looks far around and along the whole steepest line, so that no kink or plateau traps the search.
_FIRST_DIFFERENCE, _DIFFERENCE = 2.0, 0.1
_FIRST_DISTANCES = np.array([0.25, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 10])
_STEP_FRACTIONS = np.array([1.5, 1.0, 0.5, 0.2, 0.05])
_LEAST_GAIN, _ROUGH_GAIN = 2e-3, 0.15  # in beta squared
_MOST_ITERATIONS = 25
_FARTHEST = 40.0


@dataclass(frozen=True)
class DesignPoint:
    """The most likely way in which one object fails.

    `alphas` are positive for a strength and negative for a load; their squares, the influences, sum to 1.
    The design value of `load` is the outside level.
    """

    mode: str
    beta: float
    values: Mapping[str, float]
    alphas: Mapping[str, float]


def load_index(log_frequency: Array) -> Array:
    """The reliability index of a yearly failure frequency, also where the probability would underflow."""
    frequency = np.exp(clamp(log_frequency, -600, 6))
    index = np.asarray(-ndtri(-np.expm1(-frequency)))
    if (frequent := frequency > 1).any():
        index[frequent] = ndtri(np.exp(-frequency[frequent]))
    if (rare := log_frequency < -600).any():
        depth = np.minimum(-log_frequency[rare], 1e12)
        index[rare] = np.sqrt(2 * depth - np.log(4 * np.pi * depth))
    return index


def search(problem: Problem, mode: int) -> tuple[Array, Array]:
    """Rough design points u of one mode, of shape (objects, variables), and the load's index b there.

    They will do to sample around. A point that is reported must be `polished` first.
    """
    count, rows = len(problem.variables), np.arange(problem.size)
    offsets = _FIRST_DIFFERENCE * np.hstack([np.eye(count), -np.eye(count), np.zeros((count, 1))])
    around = _index(problem, rows, np.repeat(offsets[None], problem.size, axis=0), mode)
    u, b, slope = np.zeros((problem.size, count)), around[:, -1].copy(), around[:, :count] - around[:, count:-1]
    safe = b >= 0
    downhill = -np.sign(b[:, None]) * slope / np.sqrt(np.maximum(np.sum(slope**2, axis=1, keepdims=True), 1e-300))
    _move_to_best(problem, mode, rows, u, b, downhill[:, :, None] * _FIRST_DISTANCES)
    _descend(problem, mode, rows, u, b, rough=True)
    return u, _on_its_side(b, safe)


def polished(problem: Problem, u: Array, b: Array, modes: Array) -> tuple[Array, Array]:
    """The design points near those that `search` found for each object's mode."""
    u, b, safe = u.copy(), b.copy(), b >= 0
    for mode in np.unique(modes).tolist():
        _descend(problem, mode, np.flatnonzero(modes == mode), u, b, rough=False)
    return u, _on_its_side(b, safe)


def _on_its_side(b: Array, safe: Array) -> Array:
    """The search may stop just across a jump, but the sign of beta is that at the origin."""
    return np.where(safe, np.maximum(b, 0), np.minimum(b, -1e-12))


def _descend(problem: Problem, mode: int, rows: Rows, u: Array, b: Array, rough: bool) -> None:
    """Move `u` and `b` after Hasofer-Lind and Rackwitz-Fiessler, with a line search. A rough slope is one-sided."""
    count = u.shape[1]
    offsets = _DIFFERENCE * (np.eye(count) if rough else np.hstack([np.eye(count), -np.eye(count)]))
    for _ in range(_MOST_ITERATIONS):
        here, index = u[rows], b[rows, None]
        around = _index(problem, rows, here[:, :, None] + offsets, mode)
        slope = (around - index if rough else (around[:, :count] - around[:, count:]) / 2) / _DIFFERENCE
        steepness = np.sum(slope**2, axis=1, keepdims=True)
        target = -slope * (index - np.sum(slope * here, axis=1, keepdims=True)) / (1 + steepness)
        gain = _move_to_best(
            problem, mode, rows, u, b, here[:, :, None] + (target - here)[:, :, None] * _STEP_FRACTIONS
        )
        rows = rows[gain > (_ROUGH_GAIN if rough else _LEAST_GAIN)]
        if not rows.size:
            break


def _move_to_best(problem: Problem, mode: int, rows: Rows, u: Array, b: Array, trials: Array) -> Array:
    """Move `u` and `b` to the best of `trials` where that is better, and return the gain in beta squared."""
    trials = clamp(trials, -_FARTHEST, _FARTHEST)
    indices = _index(problem, rows, trials, mode)
    distances = np.sum(trials**2, axis=1) + indices**2
    each, best = np.arange(len(rows)), np.argmin(distances, axis=1)
    gain = np.sum(u[rows] ** 2, axis=1) + b[rows] ** 2 - distances[each, best]
    better = gain > 0
    u[rows[better]], b[rows[better]] = trials[each, :, best][better], indices[each, best][better]
    return np.asarray(gain)


def signed_distance(u: Array, b: Array) -> Array:
    """FORM's beta: negative where the object fails in most years."""
    return np.asarray(np.where(b < 0, -1, 1) * np.sqrt(np.sum(u**2, axis=-1) + b**2))


def design_points(problem: Problem, u: Array, b: Array, modes: Array, closely: bool) -> list[DesignPoint]:
    """Design values and influence factors at the points found for each object's mode."""
    rows = np.arange(problem.size)
    values = problem.draws(rows, u[:, :, None])
    values[LOAD] = problem.failure(rows, values, None if closely else ROUGHLY).level
    beta = signed_distance(u, b)
    names = (*problem.variables, LOAD)
    alphas = -np.column_stack([u, b]) / np.where(beta == 0, 1, beta)[:, None] + 0.0
    alphas[beta == 0, -1] = -1
    table = np.hstack([values[name] for name in names])
    return [
        DesignPoint(problem.modes[mode], index, dict(zip(names, value)), dict(zip(names, alpha)))
        for mode, index, value, alpha in zip(modes, beta.tolist(), table.tolist(), alphas.tolist())
    ]


def _index(problem: Problem, rows: Rows, u: Array, mode: int) -> Array:
    return load_index(problem.evaluate(rows, u, mode).log_frequency)
