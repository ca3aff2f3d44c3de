"""The searches for the outside level at which a structure fails, where no formula gives it.

    level_of_zero           safe for any measure of failure that rises with the level
    level_at_capacity       for a load over its capacity that is dear to compute, as by routing
    level_by_secant         quicker where that measure is nearly straight, as the load on a wall is
    level_under_its_waves   where a formula gives the level for known waves, but the waves grow with the level

Each element of an array stops by itself, so that its result does not depend on the others.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Rows, clamp
from ..reliability.variables import Draws

NEVER = 1e3  # m+NAP: stands for the critical level of a structure that never fails

_STRIDES = (1.0, 2.0, 8.0, 64.0)  # m: how the search walks away from its start
_TOLERANCE = 1.5e-3  # m; the last interpolation comes far closer
_MOST_ITERATIONS = 40
_MOST_SECANTS, _SECANT_TOLERANCE = 9, 2e-3  # m; the move after so small a one is far smaller still
_LONGEST_MOVE = 40.0  # m
_MOST_FALSE_POSITIONS, _FALSE_POSITION_TOLERANCE = 60, 1e-4  # m
_SHARED_ITERATIONS = 2  # nearly all elements have settled after these
_LOWEST, _HIGHEST = -80.0, 140.0  # m+NAP: a structure that fails at neither, or at both, has no critical level
_LONGEST_WALKS = (1.0, 4.0, 30.0, 200.0)  # m, of the first moves, until the level lies between two that were tried
_CLIMB, _LEAST_CLIMB, _CLIMB_GROWTH = 10.0, 0.01, 1.5  # m for each unit of excess, m, and a factor for each move
_NEARLY_FULL = 0.02  # the share by which a load may miss its capacity, if the move that mends this is small too
_LAST_MOVE, _LAST_GUIDED_MOVE = 3e-3, 0.02  # m; what is left after such a move is a small part of it
_AT_ONCE = 16_384  # elements, whose arrays then stay in the processor's cache

Excess = Callable[[Draws, Array], Array]  # for draws and an outside level: the load over the capacity, less 1


class Crossing(NamedTuple):
    """The level at which a load reaches its capacity, and how fast the excess rises there, per metre."""

    level: Array
    slope: Array


def level_at_capacity(excess: Excess, x: Draws, start: Array | Crossing, slack: float = 1) -> Crossing:
    """By the secant method, with bisection where that strays. The level is infinite if there is none.

    `start` may be the crossing of a rougher calculation, from which most elements need one evaluation. A level that is
    only a start for another search may have a `slack`, which is a factor on the tolerances.
    """
    guided = isinstance(start, Crossing) and slack >= 1  # a closer search does not trust the rougher slope
    x = {name: np.atleast_2d(values) for name, values in x.items()}
    level, slope = start if isinstance(start, Crossing) else (start, np.ones(1))
    shape = np.broadcast_shapes(level.shape, *{values.shape for values in x.values()})
    tried, slope = (clamp(level, _LOWEST, _HIGHEST) + np.zeros(shape)).ravel(), (slope + np.zeros(shape)).ravel()
    found, at = Crossing(tried.copy(), slope.copy()), np.arange(tried.size)
    level, before = tried.copy(), np.full(tried.size, np.inf)
    previous, low, high = level, -before, before
    for iteration in range(_MOST_ITERATIONS):
        if 3 * len(at) > 2 * tried.size:
            tried[at] = level
            now = _in_parts(excess, x, tried.reshape(shape))[at]
        else:
            now = _in_parts(excess, _elements(x, *np.divmod(at, shape[1])), level[:, None])
        fails, miss = now > 0, np.abs(now)
        low, high = np.where(fails, low, level), np.where(fails, level, high)
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            slope = (now - before) / (level - previous) if iteration else slope
            move = np.where(slope > 0, miss / slope, np.inf)
            direction, width = 1 - 2.0 * fails, high - low
            last_move = _LAST_MOVE if iteration else _LAST_GUIDED_MOVE * guided
            settled = (move < slack * last_move) & (miss < slack * _NEARLY_FULL)
            lost = (high == _LOWEST) | (low == _HIGHEST)
            found.level[at] = np.where(settled, level + direction * move, np.where(lost, direction * np.inf, low))
            found.slope[at] = slope
            # A jump or a plateau gives moves that are far too small or too large.
            least = _LAST_MOVE * 2.0**iteration * ((miss > _NEARLY_FULL) | (iteration > len(_LONGEST_WALKS)))
            # Near its capacity, a load may exceed it and fall back again. A long move upwards would skip that.
            climb = np.where(fails, np.inf, np.maximum(_CLIMB * miss, _LEAST_CLIMB) * _CLIMB_GROWTH**iteration)
            walk = clamp(np.minimum(move, climb), least, _LONGEST_WALKS[min(iteration, len(_LONGEST_WALKS) - 1)])
            gains = (move < width) & (miss < 0.7 * np.abs(before))
            move = np.where(width == np.inf, walk, np.where(gains, move, width / 2))
        going = np.flatnonzero(~(settled | lost) & (width > slack * _TOLERANCE))
        if not going.size:
            break
        new = clamp(level + direction * move, _LOWEST, _HIGHEST)
        kept: list[Array] = [part[going] for part in (at, level, new, now, low, high)]
        at, previous, level, before, low, high = kept
    return Crossing(found.level.reshape(shape), found.slope.reshape(shape))


def _in_parts(excess: Excess, x: Draws, level: Array) -> Array:
    step = max(1, _AT_ONCE // level.shape[1])
    parts = (slice(start, start + step) for start in range(0, len(level), step))
    return np.concatenate([excess(some_rows(x, part), level[part]).ravel() for part in parts])


def some_rows(x: Draws, which: slice | Array) -> Draws:
    """A value that all rows share stays shared."""
    return {name: values[which] if len(values) > 1 else values for name, values in x.items()}


def _elements(x: Draws, rows: Array, columns: Array) -> Draws:
    """These elements, each as an object with one draw."""
    return {
        name: v if v.size == 1 else v[rows if len(v) > 1 else 0, columns if v.shape[1] > 1 else 0, None]
        for name, v in x.items()
    }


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
            move = np.where(now == before, 1, clamp(move * now / (before - now), -_LONGEST_MOVE, _LONGEST_MOVE))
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
            rows, x = rows[left[0]], _elements(x, *left)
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
