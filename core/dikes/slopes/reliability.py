"""The reliability of a slope at one water level, from uncertain strengths and a model factor.

The slope slides if the factor of safety is below the model factor. The least reliable planes need not be the ones
with the lowest factor of safety, so they get a search of their own. FORM gives their design points, and sampling around
those gives the probability that any plane slides.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...arrays import Array
from .planes.family import Family, SearchSettings, Slip
from .planes.slices import Slices, factor_of_safety
from .sampling import distinct_modes, is_sampled, system_beta
from .search import GRID_SLICES, QUICK, assured_share, best_starts, family_of, need_weakest, refine, scores, weakest
from .section import BISHOP, Section
from .strength import ShearStrength
from .uncertainty import MODEL_FACTOR, ModelFactor, Uncertainty

LARGEST_BETA = 37.0  # its probability is the smallest that a number can hold
_FORM_SLICES, _FORM_ITERATIONS, _FORM_TOLERANCE = 160, 40, 2e-3
_LONGEST_MOVE = 4.0
_TYPICAL_U = -2.5  # the search weighs each strength by its fall at this standard normal value
_CLOSER_LOOK = SearchSettings(0, 0, 1, 7, 40)
_CANDIDATES = 70  # planes that each search hands on, since they may be the weakest in some draw
_CANDIDATE_BETAS, _CANDIDATE_FACTORS = 1.0, 0.04  # how far above the lowest those may lie


@dataclass(frozen=True, eq=False)
class Reliability:
    """`slip` is the weakest plane with mean strengths; the rest is about the least reliable one."""

    beta: float
    slip: Slip
    design_slip: Slip
    values: Mapping[str, float]
    alphas: Mapping[str, float]  # positive for a strength
    converged: bool
    trials: Array  # the planes that were looked into, as starts for the next level
    worst: int  # the least reliable of those
    assured_beta: float  # lower than `beta` if planes without an equilibrium may be weaker


def slope_reliability(
    section: Section, model_factor: ModelFactor = MODEL_FACTOR, nearby: Reliability | None = None
) -> Reliability:
    """`nearby` is the result of the same ground at another water level. Raises `InputError` if nothing can slide."""
    family, uncertainty = family_of(section), Uncertainty(section.soils, model_factor)
    both = _Scores(family, uncertainty)
    grid = family.grid(QUICK)
    if nearby:
        grid = np.vstack([nearby.trials, grid])
    factors, indices = scores(family, grid, GRID_SLICES, both)
    weak = best_starts(family, grid, factors, 2)
    search, closer_look = QUICK, _CLOSER_LOOK
    # Long planes are slow to search. Where those of the nearby level are still the best, they need only a touch.
    if nearby and section.method != BISHOP and max(factors.argmin(), indices.argmin()) < len(nearby.trials):
        search, closer_look = replace(search, rounds=3), replace(closer_look, rounds=2)
        unreliable = np.vstack([nearby.trials[[nearby.worst]], best_starts(family, grid, indices, 3)])
    else:
        unreliable = best_starts(family, grid, indices, QUICK.starts)
    tried: list[tuple[Array, Array]] = []
    unreliable = refine(family, unreliable, lambda cut: both(cut)[1], search, tried=tried)
    trials = refined = np.vstack([refine(family, weak, family.factors, search), unreliable, weak])
    slip = need_weakest(family, trials)
    slices = family.slices(trials, _FORM_SLICES)
    trials, slices = trials[slices.allowed], slices.of(np.flatnonzero(slices.allowed))
    candidates = [_candidates([(grid, indices)], 2 * _CANDIDATE_BETAS), _candidates(tried, _CANDIDATE_BETAS)]

    # The first estimate of beta is rough, so each failure mode is searched again, in the soil of its design point.
    betas, alphas, converged = _form(slices, uncertainty)
    if is_sampled(betas, alphas):
        for mode in distinct_modes(betas, alphas):
            tried, strength = [], uncertainty.strength(uncertainty.draws(-betas[mode] * alphas[:, mode]))
            closer = refine(
                family, trials[[mode]], partial(factor_of_safety, strength=strength), closer_look, _FORM_SLICES, tried
            )
            trials = np.vstack([trials, closer])
            candidates.append(_candidates(tried, _CANDIDATE_FACTORS))
        betas, alphas, converged = _form(family.slices(trials, _FORM_SLICES), uncertainty)

    worst = int(betas.argmin())
    beta = assured = system_beta(family, uncertainty, np.vstack([trials, *candidates]), betas, alphas)
    if (share := assured_share(family, np.vstack([refined, trials]), grid[np.isinf(factors)])) < 1:
        slices = family.slices(trials, _FORM_SLICES)
        assured += float(_form(slices._replace(driving=slices.driving / share), uncertainty)[0].min() - betas[worst])
    return Reliability(
        beta,
        slip,
        weakest(family, trials[[worst]]) or slip,
        uncertainty.named_values(-betas[worst] * alphas[:, worst]),
        dict(zip(uncertainty.names, alphas[:, worst].tolist())),
        bool(converged[betas < betas[worst] + 1].all()),
        trials,
        worst,
        assured,
    )


def _candidates(tried: list[tuple[Array, Array]], within: float) -> Array:
    """A choice from the planes that scored `within` so much of the lowest, closer together towards that one."""
    trials, scored = (np.concatenate(part) for part in zip(*tried))
    order = np.argsort(scored, kind="stable")[: np.count_nonzero(scored <= scored.min() + within)]
    ranks = np.unique((np.linspace(0, 1, _CANDIDATES) ** 1.5 * (len(order) - 1)).astype(int))
    return np.asarray(trials[order[ranks]])


class _Scores:
    """Per plane, the factor of safety and a first estimate of beta."""

    def __init__(self, family: Family, uncertainty: Uncertainty) -> None:
        self._family = family
        count = len(uncertainty.names)
        self._model = uncertainty.draws(np.outer(np.ones(count), [0, 1]))[-1]
        # For each property: the strength with that one low in every layer, and the zones of each of its variables.
        self._low = []
        for name in dict.fromkeys(one.name for one in uncertainty.strengths):
            lowered = np.array([one.name == name for one in uncertainty.strengths] + [False])
            draws = np.where(lowered, uncertainty.draws(np.full(count, _TYPICAL_U)), uncertainty.means)
            variable = np.zeros(len(uncertainty.soils), dtype=np.intp)
            for one in uncertainty.strengths:
                if one.name == name:
                    variable[one.layer] = one.variable
            self._low.append((uncertainty.strength(draws), variable.repeat(2)))

    def __call__(self, slices: Slices) -> Array:
        def shear(strength: ShearStrength) -> Array:
            cohesion, friction = strength.at(slices.pick, slices.effective, slices.daily)
            return np.asarray((cohesion + slices.normal * friction) * slices.length)

        factors, mean = self._family.factors(slices), shear(self._family.strength)
        size, total = len(factors), mean.sum(axis=0) + slices.piles + 1e-9
        variance = np.full(size, np.log(self._model[1] / self._model[0]) ** 2 + 1e-6)
        for strength, variable in self._low:
            bins = variable.take(slices.zone) * size + np.arange(size)
            loss = np.bincount(bins.ravel(), (mean - shear(strength)).ravel(), (variable.max() + 1) * size)
            variance += np.sum((np.log1p(-loss.reshape(-1, size) / total) / _TYPICAL_U) ** 2, axis=0)
        return np.array([factors, np.log(factors / self._model[0]) / np.sqrt(variance)])


def _form(slices: Slices, uncertainty: Uncertainty) -> tuple[Array, Array, Array]:
    """Beta of each plane, its alphas (variables, planes), and whether it settled; by Hasofer-Lind iteration."""
    u = np.zeros((len(uncertainty.names), len(slices.driving)))
    for iteration in range(_FORM_ITERATIONS):
        margin, gradient = uncertainty.tangent(slices, u)
        steepness = np.maximum(np.linalg.norm(gradient, axis=0), 1e-12)
        alphas = gradient / steepness
        betas = np.clip(margin / steepness - np.sum(alphas * u, axis=0), -LARGEST_BETA, LARGEST_BETA)
        move = -betas * alphas - u
        distance = np.linalg.norm(move, axis=0)
        settled = distance**2 < _FORM_TOLERANCE * np.maximum(np.abs(betas), 1)
        if settled.all():
            break
        # Shorter moves later on end the swinging that a curved limit state can cause.
        u += move * np.minimum(1 if iteration < 8 else 0.5, _LONGEST_MOVE / np.maximum(distance, 1e-12))
    return betas, alphas, settled | (betas > 12)
