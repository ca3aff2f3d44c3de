"""The reliability of a slope at one water level, from uncertain strengths and a model factor.

The slope slides if the factor of safety is below the model factor. The least reliable circles need not be the ones
with the lowest factor of safety, so they get a search of their own. Each then gets FORM, and they combine in series.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Array
from ..reliability.variables import Variable, reliability_index
from .bishop import Slices, bishop_terms
from .search import GRID_SLICES, QUICK, Slip, Slope
from .section import DRAINED, UNDRAINED, Section, Soil
from .strength import UNCERTAIN, Strength, mean_values

MODEL = "m_slope"
LARGEST_BETA = 37.0  # its probability is the smallest that a number can hold
_HIGHEST = {"phi": 80.0, "su_exponent": 1.0}  # a draw cannot pass these
_FORM_SLICES, _FORM_STEPS, _FORM_TOLERANCE, _DIFFERENCE = 160, 40, 2e-3, 0.01
_LONGEST_STEP = 4.0
_TYPICAL_U = -2.5  # the search weighs each strength by its fall at this standard normal value
_SERIES_POINTS = 512


class ModelFactor(NamedTuple):
    """Lognormal. A mean of 1 without spread switches it off."""

    mean: float
    sd: float


MODEL_FACTOR = ModelFactor(1.05, 0.033)  # what D-Stability proposes for Bishop


@dataclass(frozen=True, eq=False)
class Reliability:
    """`slip` is the weakest circle with mean strengths; the rest is about the least reliable one."""

    beta: float
    slip: Slip
    design_slip: Slip
    values: Mapping[str, float]
    alphas: Mapping[str, float]  # positive for a strength
    converged: bool
    places: Array  # the circles that were looked into, as starts for the next level


class Uncertainty:
    """The lognormal variables of a section. Layers with the same mean and spread of a property share one."""

    def __init__(self, soils: Sequence[Soil], model_factor: ModelFactor) -> None:
        self.soils = soils
        groups: dict[tuple[str, float, float], list[int]] = {}
        for index, soil in enumerate(soils):
            unused = {DRAINED: UNCERTAIN[2:], UNDRAINED: UNCERTAIN[:2]}.get(soil.model, ())
            for name in UNCERTAIN:
                if name not in unused and soil.sd.get(name, 0) > 0 and getattr(soil, name) > 0:
                    groups.setdefault((name, getattr(soil, name), soil.sd[name]), []).append(index)
        self.groups = [(name, layers) for (name, _, _), layers in groups.items()]
        self.names = [f"{name} ({soils[layers[0]].name or layers[0] + 1})" for name, layers in self.groups] + [MODEL]
        self.means, sds = np.array([*(key[1:] for key in groups), model_factor], dtype=float).T
        self._variable = Variable(self.means, sds, lognormal=True)

    def draws(self, u: Array) -> Array:
        """The values at standard normal `u`, which has the variables along its first axis."""
        return self._variable.at(np.arange(len(u)), u.reshape(len(u), -1)).reshape(u.shape)

    def strength(self, draws: Array) -> Strength:
        shape = draws.shape[1:]
        values = {name: np.multiply.outer(means, np.ones(shape)) for name, means in mean_values(self.soils).items()}
        for (name, layers), drawn in zip(self.groups, draws):
            values[name][layers] = np.minimum(drawn, _HIGHEST.get(name, np.inf))
        return Strength(self.soils, values)


def slope_reliability(
    section: Section, model_factor: ModelFactor = MODEL_FACTOR, nearby: Reliability | None = None
) -> Reliability:
    """`nearby` is the result of the same ground at another water level. Raises `InputError` if nothing can slide."""
    slope, uncertainty = Slope(section), Uncertainty(section.soils, model_factor)
    both = _Scores(slope, uncertainty)
    grid = slope.grid(QUICK)
    if nearby:
        grid = np.vstack([nearby.places, grid])
    factors, indices = slope.scores(grid, GRID_SLICES, both)
    weak = slope.starts(grid, factors, 2)
    unreliable = slope.starts(grid, indices, QUICK.starts)
    places = np.vstack(
        [slope.refine(weak, slope.factors, QUICK), slope.refine(unreliable, lambda cut: both(cut)[1], QUICK), weak]
    )
    slip = slope.need_weakest(places)
    places = places[slope.slices(places, _FORM_SLICES).allowed]

    betas, alphas, converged = _form(slope.slices(places, _FORM_SLICES), uncertainty)
    worst = int(betas.argmin())
    design = uncertainty.draws(-betas[worst] * alphas[:, worst, None])[:, 0]
    return Reliability(
        _in_series(betas, alphas),
        slip,
        slope.weakest(places[[worst]]) or slip,
        dict(zip(uncertainty.names, design.tolist())),
        dict(zip(uncertainty.names, alphas[:, worst].tolist())),
        bool(converged[betas < betas[worst] + 1].all()),
        places,
    )


class _Scores:
    """Per circle, the factor of safety and a first estimate of beta."""

    def __init__(self, slope: Slope, uncertainty: Uncertainty) -> None:
        self._slope = slope
        count = len(uncertainty.names)
        self._model = uncertainty.draws(np.outer(np.ones(count), [0, 1]))[-1]
        # For each property: the strength with that one low in every layer, and the zones of each of its variables.
        self._low = []
        for name in dict.fromkeys(name for name, _ in uncertainty.groups):
            lowered = np.array([other == name for other, _ in uncertainty.groups] + [False])
            draws = np.where(lowered, uncertainty.draws(np.full(count, _TYPICAL_U)), uncertainty.means)
            variable = np.zeros(len(uncertainty.soils), dtype=np.intp)
            for number, layers in enumerate(layers for other, layers in uncertainty.groups if other == name):
                variable[layers] = number
            self._low.append((uncertainty.strength(draws), variable.repeat(2)))

    def __call__(self, slices: Slices) -> Array:
        def shear(strength: Strength) -> Array:
            cohesion, friction = strength.at(lambda table: table.take(slices.zone), slices.effective, slices.daily)
            return np.asarray((cohesion + slices.effective * friction) * slices.length)

        factors, mean = self._slope.factors(slices), shear(self._slope.strength)
        size, total = len(factors), mean.sum(axis=0) + slices.piles + 1e-9
        variance = np.full(size, np.log(self._model[1] / self._model[0]) ** 2 + 1e-6)
        for strength, variable in self._low:
            bins = variable.take(slices.zone) * size + np.arange(size)
            loss = np.bincount(bins.ravel(), (mean - shear(strength)).ravel(), (variable.max() + 1) * size)
            variance += np.sum((np.log1p(-loss.reshape(-1, size) / total) / _TYPICAL_U) ** 2, axis=0)
        return np.array([factors, np.log(factors / self._model[0]) / np.sqrt(variance)])


def _form(slices: Slices, uncertainty: Uncertainty) -> tuple[Array, Array, Array]:
    """Beta of each circle, its alphas (variables, circles), and whether it settled; by Hasofer-Lind steps."""
    count, circles = len(uncertainty.names), np.arange(len(slices.driving))
    wide = Slices(*(part[..., None] for part in slices))

    def margin(u: Array) -> Array:
        # At failure F equals the model factor, so Bishop's equation needs no iteration.
        draws = uncertainty.draws(u)
        capacity, tilt = bishop_terms(wide, uncertainty.strength(draws), lambda table: table[slices.zone, circles])
        resisting = np.sum(capacity / np.maximum(draws[-1] + tilt, 0.05), axis=0) + wide.piles / draws[-1]
        return np.asarray(np.log(np.maximum(resisting / wide.driving, 1e-12)))

    u = np.zeros((count, len(circles)))
    offsets = np.hstack([np.zeros((count, 1)), _DIFFERENCE * np.eye(count)])[:, None]
    for step in range(_FORM_STEPS):
        margins = margin(u[..., None] + offsets)
        gradient = (margins[:, 1:] - margins[:, :1]).T / _DIFFERENCE
        steepness = np.maximum(np.linalg.norm(gradient, axis=0), 1e-12)
        alphas = gradient / steepness
        betas = np.clip(margins[:, 0] / steepness - np.sum(alphas * u, axis=0), -LARGEST_BETA, LARGEST_BETA)
        move = -betas * alphas - u
        distance = np.linalg.norm(move, axis=0)
        settled = distance**2 < _FORM_TOLERANCE * np.maximum(np.abs(betas), 1)
        if settled.all():
            break
        # Shorter steps later on end the swinging that a curved limit state can cause.
        u += move * np.minimum(1 if step < 8 else 0.5, _LONGEST_STEP / np.maximum(distance, 1e-12))
    return betas, alphas, settled | (betas > 12)


def _in_series(betas: Array, alphas: Array) -> float:
    """Beta of any circle sliding: each one's probability, shared out among all that slide along with it."""
    if not -3 < betas.min() < 12 or not alphas.any():
        return float(betas.min())
    chances, (tail, normal) = ndtr(-betas), _series_points(len(alphas))
    correlation, across = alphas.T @ alphas, alphas.T @ normal
    total = 0.0
    for circle in np.flatnonzero(chances > 1e-4 * chances.max()):
        along = -ndtri(tail * chances[circle])
        slides = across + correlation[:, circle, None] * (along - across[circle]) >= betas[:, None] - 1e-9
        total += chances[circle] * np.mean(1 / np.maximum(slides.sum(axis=0), 1))
    return float(min(reliability_index(total), betas.min()))


@lru_cache(maxsize=16)
def _series_points(variables: int) -> tuple[Array, Array]:
    normal = np.random.RandomState(2016).standard_normal((variables, _SERIES_POINTS))
    return (np.arange(_SERIES_POINTS) + 0.5) / _SERIES_POINTS, normal
