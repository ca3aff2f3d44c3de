"""The searches for the outside level at which a structure fails, where no formula gives it.

    level_of_zero           safe for any measure of failure that rises with the level
    level_by_secant         quicker where that measure is nearly straight, as the load on a wall is
    level_under_its_waves   where a formula gives the level for known waves, but the waves grow with the level

Each element of an array stops by itself, so that its result does not depend on the others.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array, Rows
from ..reliability.variables import Draws

NEVER = 1e3  # m+NAP: stands for the critical level of a structure that never fails

_STRIDES = (1.0, 2.0, 8.0, 64.0)  # m: how the search walks away from its start
_TOLERANCE = 1.5e-3  # m; the last interpolation comes far closer
_MOST_ITERATIONS = 40
_MOST_SECANTS, _SECANT_TOLERANCE = 9, 2e-3  # m; the move after so small a one is far smaller still
_LONGEST_MOVE = 40.0  # m
_MOST_FALSE_POSITIONS, _FALSE_POSITION_TOLERANCE = 60, 1e-4  # m
_SHARED_ITERATIONS = 2  # nearly all elements have settled after these


def level_of_zero(excess: Callable[[Array], Array], start: Array) -> Array:
    """The level at which a rising `excess` turns positive, by Chandrupatla's method.

    It is infinite if that does not happen within reach.
    """
    at_a = excess(start)
    a = start + np.zeros_like(at_a)
    direction = np.where(at_a > 0, -1.0, 1.0)
    b, at_b = a, at_a
    for stride in _STRIDES:
        walking = (at_a > 0) == (at_b > 0)
        if not walking.any():
            break
        b, at_b = np.where(walking, a, b), np.where(walking, at_a, at_b)
        a = np.where(walking, a + direction * stride, a)
        at_a = excess(a)
    found = (at_a > 0) != (at_b > 0)

    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        share = np.clip(at_a / (at_a - at_b), 0.1, 0.9)
        for _ in range(_MOST_ITERATIONS):
            moving = found & (np.abs(b - a) > 2 * _TOLERANCE)
            if not moving.any():
                break
            least = _TOLERANCE / np.abs(b - a)
            new = np.where(moving, a + np.clip(share, least, 1 - least) * (b - a), a)
            at_new = excess(new)
            crossed = (at_new > 0) != (at_a > 0)
            c, at_c = np.where(crossed, b, a), np.where(crossed, at_b, at_a)
            b, at_b, a, at_a = np.where(crossed, a, b), np.where(crossed, at_a, at_b), new, at_new
            share = _next_share(a, b, c, at_a, at_b, at_c)
        return np.where(found, a + (b - a) * at_a / (at_a - at_b), direction * np.inf)


def level_by_secant(excess: Callable[[Array], Array], start: Array) -> Array:
    """The zero of a nearly straight `excess`, by the secant method. NaN where it does not settle."""
    level, move = start - 0.2, np.full(start.shape, -0.2)
    before, found = excess(start), np.full(start.shape, np.nan)
    for _ in range(_MOST_SECANTS):
        now = excess(level)
        with np.errstate(divide="ignore", invalid="ignore"):
            move = np.where(now == before, 1, np.clip(move * now / (before - now), -_LONGEST_MOVE, _LONGEST_MOVE))
        level, before = level + move, now
        found = np.where(np.isnan(found) & (np.abs(move) < _SECANT_TOLERANCE), level, found)
        if not np.isnan(found).any():
            break
    return found


def level_under_its_waves(
    critical_at: Callable[[Rows, Draws, Array], Array], rows: Rows, x: Draws, still_water: Array
) -> Array:
    """The level h that equals the critical level under the waves of h, by false position (Anderson-Björck)."""
    a = np.minimum(still_water, NEVER)
    b = level = critical_at(rows, x, a)
    excess_a, excess_b = a - b, b - critical_at(rows, x, b)
    left = None
    for iteration in range(_MOST_FALSE_POSITIONS):
        # The excess rises at least as fast as the level, so it bounds the error.
        moving = (np.abs(excess_b) > _FALSE_POSITION_TOLERANCE) & (np.abs(a - b) > _FALSE_POSITION_TOLERANCE)
        if not moving.any():
            break
        if iteration == _SHARED_ITERATIONS:  # the few that are left go on alone, each as an object with one draw
            left = np.nonzero(moving)
            rows, x = rows[left[0]], {k: v[left[0], left[1] if v.shape[1] > 1 else 0, None] for k, v in x.items()}
            a, b, excess_a, excess_b, moving = (part[left][:, None] for part in (a, b, excess_a, excess_b, moving))
        with np.errstate(divide="ignore", invalid="ignore"):
            c = np.where(moving, b - excess_b * (b - a) / (excess_b - excess_a), b)
            excess_c = c - critical_at(rows, x, c)
            shrink = 1 - excess_c / excess_b
        crossed = moving & (excess_c * excess_b < 0)
        excess_a = np.where(crossed, excess_b, excess_a * np.where(shrink > 0, shrink, 0.5))
        a, b, excess_b = np.where(crossed, b, a), c, excess_c
        if left is None:
            level = b
        else:
            level[left] = b[:, 0]
    return np.where(level >= NEVER, still_water, level)


def _next_share(a: Array, b: Array, c: Array, at_a: Array, at_b: Array, at_c: Array) -> Array:
    """How far from a to b to look next: by an inverse parabola where that is monotonic, and halfway otherwise."""
    place, value = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
    share = at_a / (at_b - at_a) * at_c / (at_b - at_c) + (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (
        at_c - at_b
    )
    return np.where((value**2 < place) & ((1 - value) ** 2 < 1 - place), share, 0.5)
