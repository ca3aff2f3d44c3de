"""The outside level at which a structure fails, where no formula gives it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array

_STRIDES = (1.0, 2.0, 8.0, 64.0)  # m: how the search walks away from its start
_TOLERANCE = 1.5e-3  # m; the last interpolation comes far closer
_MOST_STEPS = 40


def level_of_zero(excess: Callable[[Array], Array], start: Array) -> Array:
    """The level at which a rising `excess` turns positive, by Chandrupatla's method.

    It is infinite if that does not happen within reach. Each element stops by itself, so that it does not depend
    on the others.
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
        for _ in range(_MOST_STEPS):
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


def _next_share(a: Array, b: Array, c: Array, at_a: Array, at_b: Array, at_c: Array) -> Array:
    """How far from a to b to look next: by an inverse parabola where that is monotonic, and halfway otherwise."""
    place, value = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
    share = at_a / (at_b - at_a) * at_c / (at_b - at_c) + (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (
        at_c - at_b
    )
    return np.where((value**2 < place) & ((1 - value) ** 2 < 1 - place), share, 0.5)
