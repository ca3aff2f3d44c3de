"""Yearly failure probabilities, by importance sampling on scrambled Sobol points around the design points.

FORM alone is too far off where modes compete, and on the unsafe side. Every object gets the same points and is
refined by its own error alone, so its result depends neither on the run nor on the other objects.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import ndtri

from ..arrays import Array, Rows
from . import form
from .problem import ROUGHLY, Problem
from .variables import reliability_index

BETA_ERROR = 0.004  # the standard error in beta at which sampling stops
ACCEPTED_BETA_ERROR = 0.007  # with more than this after the last round, beta is not within 0.02
_TRIAL_BETA_ERROR = 0.02  # at which it stops in a trial, if the probability is far from the requirement
MARGIN = 3.0  # standard errors that must lie between a probability and its requirement

_ROUNDS = (64, 256, 1024, 4096, 16384)  # points around each centre
_GLANCE = 32  # points around each centre, after which most trials are clear
_REPLICATES = 8  # equal parts of the points; their scatter overstates the error of the whole
_NEGLIGIBLE_BETA = 8.0  # beyond this no accuracy is sought
_FAR = 0.8  # the share by which one probability exceeds another
_RELEVANT_MODE = 1.5  # a mode whose beta is this much higher than the lowest gets no centre
_PROBES = (-5, -3.5, -2.5, 2.5, 3.5, 5)  # steps from the governing design point, in search of a rival
_ALONE, _LESSER_PART = (-4.5, 4.5), 0.5  # and one variable this far out, with the others at this share of that point
_RIVALS = 2
_RIVAL_ODDS = 2.5  # a rival counts from exp(-this) times the variance at that point
_SEED = 2017


@dataclass(frozen=True)
class Estimate:
    """Per object. `scale` is the factor on f(X) up to which the probability stays below the requirement."""

    pf: Array
    error: Array  # standard error of pf
    accurate: Array  # whether beta is within 0.02
    beyond: Array  # the share of pf that comes from past the ends of the loads
    scale: Array
    design_points: list[form.DesignPoint]  # of the mode that gives most of pf
    problem: Problem | None = None  # what was estimated, from which a fragility curve can be drawn
    shares: Array | None = None  # per object and mode of `problem`: the share of pf in which that mode governs


def estimate(problem: Problem, required: Array | None = None, trial: bool = False, polish: bool = False) -> Estimate:
    """E[1 - exp(-f(X))] for each object, sampled more finely where it is close to `required`.

    A `trial` has only to tell on which side of that it lies. One that is far off stays rougher, and is raised by its
    standard error. Its design points are rough too, unless it is told to `polish` them.
    """
    each, none = np.arange(problem.size), np.full(problem.size, np.nan)
    u, b, betas = _searched(problem)
    centres = _with_rivals(problem, _centres(u, betas))
    required = none if required is None else required
    aim = required if trial else none
    rounds = (_GLANCE, *_ROUNDS) if trial else _ROUNDS
    pf, error, beyond, scale, shares = _refined(problem, centres, required, aim, _TRIAL_BETA_ERROR, rounds)
    is_rough = _is_far(pf, error, aim, _TRIAL_BETA_ERROR) & (_beta_error(pf, error) > BETA_ERROR)
    accurate = is_rough | (_beta_error(pf, error) <= ACCEPTED_BETA_ERROR)
    pf = np.where(is_rough, np.minimum(pf + error, 1), pf)
    modes = np.where(pf > 0, shares.argmax(axis=1), betas.argmin(axis=1))
    u, b = u[each, modes], b[each, modes]
    if closely := polish or not trial:
        u, b = form.polished(problem, u, b, modes)
    points = form.design_points(problem, u, b, modes, closely)
    return Estimate(pf, error, accurate, beyond, scale, points, problem, shares)


def rough_centres(problem: Problem) -> Array:
    """Points to sample around in `probability_near`. They serve for a slightly changed problem too."""
    u, _, betas = _searched(problem)
    return _with_rivals(problem, _centres(u, betas))


def probability_near(problem: Problem, centres: Array, aim: Array, most_points: int = _ROUNDS[-1]) -> Array:
    """For a search that wants to reach `aim`: a probability that is clearly far from that stays rough."""
    rounds = tuple(points for points in _ROUNDS if points <= most_points)
    return _refined(problem, centres.copy(), np.full(problem.size, np.nan), aim, np.inf, rounds)[0]


def _searched(problem: Problem) -> tuple[Array, Array, Array]:
    """Per object and mode: the design point, the load's index there, and FORM's beta."""
    searches = [form.search(problem, mode) for mode in range(len(problem.modes))]
    u, b = (np.stack(part, axis=1) for part in zip(*searches))
    return u, b, form.signed_distance(u, b)


def _refined(
    problem: Problem, centres: Array, required: Array, aim: Array, if_far: float, rounds: tuple[int, ...]
) -> tuple[Array, ...]:
    """Sample in rounds, until each object's own error is small enough. `required` and `aim` may be NaN.

    Far from `aim`, a standard error in beta of `if_far` will do.
    """
    pf, error, beyond, scale = np.zeros((4, problem.size))
    shares = np.zeros((problem.size, len(problem.modes)))
    rows = np.arange(problem.size)
    for points in rounds:
        step = max(1, problem.draws_at_once // (points * centres.shape[1]))
        for start in range(0, len(rows), step):
            at = rows[start : start + step]
            pf[at], error[at], beyond[at], scale[at], shares[at], mean = _sample(
                problem, at, centres[at], points, required[at]
            )
            # The mean of the failing draws corrects a design point that lies off the bulk of the probability.
            # A glance leaves no trace, so that a trial near the requirement ends as the full calculation does.
            if points != _GLANCE:
                centres[at, -1] = mean
        unsure = (_beta_error(pf, error) > BETA_ERROR) | (np.abs(pf - required) < MARGIN * error) | (points == _GLANCE)
        rows = rows[(unsure & ~_is_far(pf, error, aim, if_far))[rows]]
        if not rows.size:
            break
    return pf, error, beyond, scale, shares


def _is_far(pf: Array, error: Array, aim: Array, most_error: float) -> Array:
    far = np.abs(pf - aim) > _FAR * np.minimum(pf, aim) + MARGIN * error
    return np.asarray(far & ~(_beta_error(pf, error) > most_error))


def _centres(u: Array, betas: Array) -> Array:
    """Per object: the origin, which bounds the weights, each mode's design point, and the governing one again."""
    u = np.where(betas[:, :, None] > 0, u, 0)
    governing = u[np.arange(len(u)), betas.argmin(axis=1)][:, None]
    relevant = betas <= betas.min(axis=1, keepdims=True) + _RELEVANT_MODE
    return np.hstack([np.zeros_like(governing), np.where(relevant[:, :, None], u, governing), governing])


def _with_rivals(problem: Problem, centres: Array) -> Array:
    """Add, before the last centre, the places that the others serve worst.

    One mode can have several design points, as when either rare waves or a rare level can do the harm. So each variable
    of the governing point is in turn moved, mirrored and made to do most of the harm, to see where a draw would add
    most to the variance.
    """
    governing = centres[:, -1]
    axes = np.eye(governing.shape[1])
    u = governing[:, :, None] + np.hstack([np.zeros((len(axes), 1)), *(step * axes for step in _PROBES)])
    alone = [_LESSER_PART * governing[:, :, None] * (1 - axes) + step * axes for step in _ALONE]
    u = np.concatenate([u, governing[:, :, None] * (1 - 2 * axes), *alone], axis=2)
    index = np.maximum(form.load_index(problem.evaluate(np.arange(problem.size), u, ROUGHLY).log_frequency), 0)
    squares = np.sum(u**2, axis=1)
    for _ in range(_RIVALS):
        nearest = squares + np.min(np.sum(centres**2, axis=2)[..., None] - 2 * centres @ u, axis=1)
        variance = nearest / 2 - squares - index**2  # its log, up to a constant
        variance[:, 0] -= _RIVAL_ODDS
        centres = np.insert(centres, -1, u[np.arange(len(u)), :, variance.argmax(axis=1)], axis=1)
    return centres


@lru_cache(maxsize=16)
def _normal_points(variables: int, centres: int, points: int) -> Array:
    """Standard normal points of shape (centres, variables, points), scrambled anew for each centre."""
    from scipy.stats import qmc  # slow to import, and not needed to start QGIS

    sets = [qmc.Sobol(variables, seed=_SEED + centre).random(points).T for centre in range(centres)]
    return np.asarray(ndtri(np.clip(np.stack(sets), 1e-12, 1 - 1e-12)))


def _around(centres: Array, points: int) -> Array:
    """Points of shape (objects, centres, variables, points).

    Each set is mirrored so that its first coordinate, the most evenly spread, runs across the edge of failure. That
    is towards its centre, or for the origin towards the last one.
    """
    _, count, variables = centres.shape
    towards = np.concatenate([centres[:, -1:], centres[:, 1:]], axis=1)
    normal = towards / np.maximum(np.linalg.norm(towards, axis=2, keepdims=True), 1e-12)
    normal[..., 0] += np.where(normal[..., 0] < 0, -1, 1)
    mirror = np.eye(variables) - 2 * normal[..., None] * (normal / np.sum(normal**2, axis=2, keepdims=True))[:, :, None]
    return np.asarray(mirror @ _normal_points(variables, count, points) + centres[..., None])


def _sample(problem: Problem, rows: Rows, centres: Array, points: int, required: Array) -> tuple[Array, ...]:
    objects, count, variables = centres.shape
    u = _around(centres, points).transpose(0, 2, 1, 3).reshape(objects, variables, count * points)
    # The density of the mixture over that of the standard normal distribution; the origin keeps it above 1 / count.
    ratio = np.exp(np.minimum(centres @ u - np.sum(centres**2, axis=2)[..., None] / 2, 700)).mean(axis=1)
    weights = 1 / (ratio * count * points)

    failure = problem.evaluate(rows, u)
    frequency = np.exp(failure.log_frequency)
    terms = -np.expm1(-frequency) * weights
    parts = terms.reshape(objects, count, _REPLICATES, -1).sum(axis=3).sum(axis=1) * _REPLICATES
    pf, error = parts.mean(axis=1), parts.std(axis=1, ddof=1) / np.sqrt(_REPLICATES)
    terms /= np.maximum(pf, 1e-300)[:, None]
    shares = np.stack([np.sum(terms * (failure.mode == mode), axis=1) for mode in range(len(problem.modes))], axis=1)
    scale = _scale(frequency, weights, required / (1 + MARGIN * error / np.maximum(pf, 1e-300) + 1e-9))
    return (
        np.minimum(pf, 1),
        error,
        np.sum(terms * failure.beyond, axis=1),
        scale,
        shares,
        (u @ terms[..., None])[..., 0],
    )


def _scale(frequency: Array, weights: Array, target: Array) -> Array:
    """The factor s with E[1 - exp(-s f)] = target. Newton's method nears it from below, which is the safe side."""
    scale = target / np.maximum(np.sum(frequency * weights, axis=1), 1e-250)
    rows = np.flatnonzero(scale < 1e30)
    for _ in range(30):
        if not rows.size:
            break
        failing = -np.expm1(-scale[rows, None] * frequency[rows])
        short = target[rows] - np.sum(failing * weights[rows], axis=1)
        scale[rows] += short / np.maximum(np.sum((1 - failing) * frequency[rows] * weights[rows], axis=1), 1e-250)
        rows = rows[(short > 1e-3 * target[rows]) & (scale[rows] < 1e30)]
    return np.asarray(scale)


def _beta_error(pf: Array, error: Array) -> Array:
    beta, lowest = reliability_index(pf), reliability_index(pf + error)
    return np.where((lowest > _NEGLIGIBLE_BETA) | (beta < -1), 0, beta - lowest)
