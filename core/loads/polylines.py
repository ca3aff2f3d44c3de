"""Looking up values on many curves at once, where each object has its own."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import Array, Rows

_FEW_DRAWS = 100  # below this many for each object, a call of np.interp per object is mostly overhead


class Polylines:
    """`points` holds rising x and their y for each curve, and `numbers` the curve of each object."""

    def __init__(self, points: Sequence[tuple[Array, Array]], numbers: Array) -> None:
        self._points, self._numbers = points, numbers

    def at(self, rows: Rows, x: Array) -> Array:
        """What np.interp gives for the objects at `rows`, with `x` of shape (rows, draws)."""
        if x.shape[1] > _FEW_DRAWS:
            return np.array([np.interp(own, *self._points[number]) for own, number in zip(x, self._numbers[rows])])
        xs, ys, slopes, ends = self._tables
        numbers, step = self._numbers[rows, None], xs.shape[1]
        x = np.minimum(x, ends[numbers])
        piece, flat = np.repeat(numbers * step, x.shape[1], axis=1), xs.ravel()
        while step := step // 2:
            piece += step * (flat[step:].take(piece) <= x)
        return np.asarray(slopes.take(piece) * np.maximum(x - xs.take(piece), 0) + ys.take(piece))

    @cached_property
    def _tables(self) -> tuple[Array, Array, Array, Array]:
        """A row for each curve, padded to a power of two for the bisection; and where each curve ends."""
        shape = len(self._points), 2 ** max(len(x) - 1 for x, _ in self._points).bit_length()
        xs, ys, slopes = np.full(shape, np.inf), np.zeros(shape), np.zeros(shape)
        for row, (x, y) in enumerate(self._points):
            xs[row, : len(x)], ys[row, : len(x)] = x, y
        with np.errstate(divide="ignore", invalid="ignore"):  # no value falls on a vertical piece or the padding
            slopes[:, :-1] = np.diff(ys) / np.diff(xs)
        return xs, ys, np.nan_to_num(slopes), np.array([x[-1] for x, _ in self._points])
