"""The probability that any plane slides, by line sampling.

FORM misses that strengths add up along a plane, and that each draw of the soil has a weakest plane of its own. Here
lines run parallel to the direction of a design point, and along each the first sliding of any plane is solved for.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.special import ndtr, ndtri, softmax

from ...arrays import Array
from ...reliability.variables import reliability_index
from .planes.family import Family
from .planes.slices import Slices
from .search import FINAL_SLICES, SEARCH_SLICES
from .uncertainty import Uncertainty

_SAMPLED = (-3.0, 9.0)  # outside these betas FORM will do
_LINES, _FEWEST_LINES = 256, 32  # for the likeliest design point, and for one that hardly counts
_ALIKE = 0.97  # correlation above which two planes share their lines
_NEGLIGIBLE = 3e-3  # of the likeliest plane's probability
_ITERATIONS, _LONGEST_MOVE = 2, 2.0  # towards the point of sliding on a line
_LEAST_FALL = 1e-6  # of the margin along a line


def system_beta(family: Family, uncertainty: Uncertainty, trials: Array, betas: Array, alphas: Array) -> float:
    """For the planes `trials`, of which the first have FORM's `betas` and `alphas` (variables, planes)."""
    if not is_sampled(betas, alphas):
        return float(betas.min())
    fine, coarse = family.slices(trials, FINAL_SLICES, np.float32), family.slices(trials, SEARCH_SLICES, np.float32)
    usable = np.flatnonzero(fine.allowed & coarse.allowed)
    if not usable.size:
        return float(betas.min())
    fine, coarse = fine.of(usable), coarse.of(usable)
    modes = distinct_modes(betas, alphas)
    betas, alphas = betas[modes], alphas[:, modes]
    centres, chances = -np.maximum(betas, 0) * alphas, ndtr(-betas)
    total = 0.0
    for mode, (beta, alpha) in enumerate(zip(betas, alphas.T)):
        count = max(_FEWEST_LINES, _LINES >> int(np.log2(chances[0] / chances[mode]) / 2))
        tail, normal = (part[..., :count] for part in _points(len(alpha)))
        # The best spread coordinates go to the variables that matter most.
        normal = normal[np.argsort(np.argsort(-np.abs(alpha), kind="stable"))]
        across = normal - np.outer(alpha, alpha @ normal)
        chance = ndtr(-_first_slide(uncertainty, fine, coarse, float(beta), alpha, across))
        # Every line sees all failure modes, so a point beyond its slide is shared out among the design points.
        beyond = across + np.outer(alpha, ndtri(np.maximum(tail * chance, 1e-300)))
        nearness = centres.T @ beyond + (np.log(chances) - np.sum(centres**2, axis=0) / 2)[:, None]
        total += float(np.mean(chance * softmax(nearness, axis=0)[mode]))
    return float(np.clip(reliability_index(min(total, 1.0)), _SAMPLED[0], None))


def is_sampled(betas: Array, alphas: Array) -> bool:
    return bool(_SAMPLED[0] < betas.min() < _SAMPLED[1] and alphas.any())


def distinct_modes(betas: Array, alphas: Array) -> list[int]:
    """The planes that count and that slide for different reasons, the least reliable first."""
    modes: list[int] = []
    for plane in np.argsort(betas, kind="stable").tolist():
        counts = ndtr(-betas[plane]) > _NEGLIGIBLE * ndtr(-betas.min())
        if counts and np.all(alphas[:, modes].T @ alphas[:, plane] < _ALIKE):
            modes.append(plane)
    return modes


def _first_slide(
    uncertainty: Uncertainty, fine: Slices, coarse: Slices, beta: float, alpha: Array, across: Array
) -> Array:
    """The least t at which a plane slides, on each line `across` - t `alpha`."""
    centre = -beta * alpha[:, None]
    gradient = uncertainty.tangent(coarse, centre)[1]
    fall = np.maximum(alpha @ gradient, _LEAST_FALL)
    # Tangent planes pick the plane of each line. Only that one is then computed in full.
    guesses = beta + (uncertainty.margin(fine, centre[..., None]) + gradient.T @ across) / fall[:, None]
    first = guesses.argmin(axis=0)
    t, chosen = np.clip(guesses.min(axis=0), -40, 40), fine.of(first)
    for _ in range(_ITERATIONS):
        margin = uncertainty.margin(chosen, (across - t * alpha[:, None])[..., None])[:, 0]
        t = t + np.clip(margin / fall[first], -_LONGEST_MOVE, _LONGEST_MOVE)
    return np.asarray(t)


@lru_cache(maxsize=16)
def _points(variables: int) -> tuple[Array, Array]:
    """The same evenly spread points on every run: a uniform value, and standard normal ones for the variables."""
    from scipy.stats import qmc  # slow to import, and not needed to start QGIS

    uniform = qmc.Sobol(variables + 1, seed=2016).random(_LINES).T.clip(1e-9, 1 - 1e-9)
    return uniform[-1], ndtri(uniform[:-1])
