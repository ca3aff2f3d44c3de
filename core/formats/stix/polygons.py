"""From layers drawn as polygons to a stack of layers that each have only a top."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...inputs.lines import Line
from ...text import tr

MOST_POINTS = 20_000  # in one geometry
_MISFIT = 0.02  # m between two polygons that should touch
_STRAIGHT = 1e-6  # m off the line between its neighbours, within which a point adds nothing


class Stack(NamedTuple):
    """Tops that never cross, from the surface down, with the polygon of each. One polygon may take several."""

    tops: list[Line]
    polygons: list[int]
    fits: bool  # whether the polygons leave no gaps, and their edges do not cross


def stack_of(polygons: Sequence[Array]) -> Stack:
    if sum(map(len, polygons)) > MOST_POINTS:
        raise InputError(tr("the geometry has more than {0} points, which is the limit").format(MOST_POINTS))
    edges = np.vstack(
        [np.column_stack([p, np.roll(p, -1, axis=0), np.full(len(p), i)]) for i, p in enumerate(polygons)]
    )
    edges[:, :4] = edges[:, :4].round(4)
    x = np.unique(edges[:, 0])
    areas = np.abs(np.bincount(edges[:, 4].astype(int), edges[:, 0] * edges[:, 3] - edges[:, 2] * edges[:, 1]))
    strips, fits = zip(*(_visible(_strip(edges, left, right), areas) for left, right in zip(x, x[1:])))
    order: list[int] = []
    for pieces in strips:
        order = _merged(order, pieces[:, 0].astype(int).tolist())

    tops = np.empty((len(order), len(strips), 2))
    for column, pieces in enumerate(strips):
        # A layer that a strip lacks has no thickness there: its top is that of the next one.
        piece = 0
        for row, polygon in enumerate(order):
            tops[row, column] = pieces[piece, 1:3] if piece < len(pieces) else pieces[-1, 3:]
            if piece < len(pieces) and pieces[piece, 0] == polygon:
                piece += 1
    ends = np.column_stack([x[:-1], x[1:]]).ravel()
    return Stack([_thinned(np.column_stack([ends, top.ravel()])) for top in tops], order, all(fits))


def _strip(edges: Array, left: float, right: float) -> Array:
    """The pieces between two x: polygon, top left and right, bottom left and right."""
    x1, z1, x2, z2, polygon = edges[(edges[:, [0, 2]].min(axis=1) <= left) & (edges[:, [0, 2]].max(axis=1) >= right)].T
    if not len(x1):
        raise InputError(tr("the geometry has no soil at x = {0:g}").format((left + right) / 2))
    z = (z1 + (z2 - z1) * (np.array([[left], [right]]) - x1) / (x2 - x1)).T
    order = np.lexsort((-z.sum(axis=1), polygon))
    return np.column_stack([polygon[order[::2]], z[order[::2]], z[order[1::2]]])


def _visible(pieces: Array, areas: Array) -> tuple[Array, bool]:
    """The pieces from the top down, and whether they fit. A lens is drawn over its layer: the smaller polygon wins."""
    levels = np.vstack([pieces[:, 1:3], pieces[:, 3:]])
    levels = levels[np.argsort(-levels.sum(axis=1), kind="stable")]
    uncrossed = np.minimum.accumulate(levels)
    middle, thickness = (levels[1:] + levels[:-1]).mean(axis=1)[:, None] / 2, -np.diff(levels.mean(axis=1))
    covers = (pieces[:, 3:].mean(axis=1) <= middle) & (middle <= pieces[:, 1:3].mean(axis=1))
    fits = bool(np.all(levels - uncrossed < _MISFIT) and np.all(covers.any(axis=1) | (thickness < _MISFIT)))
    filled = np.flatnonzero(covers.any(axis=1) & (thickness > _STRAIGHT * (thickness.max() > _STRAIGHT) - 1e-12))
    polygons = pieces[np.where(covers[filled], areas[pieces[:, 0].astype(int)], np.inf).argmin(axis=1), 0]
    new = np.r_[True, np.diff(polygons) != 0]
    tops = uncrossed[filled[new]]
    return np.column_stack([polygons[new], tops, np.vstack([tops[1:], uncrossed[-1]])]), fits


def _merged(order: list[int], wanted: list[int]) -> list[int]:
    """A shortest list that holds both lists in their own order."""
    remaining = iter(order)
    if all(polygon in remaining for polygon in wanted):
        return order
    shared = np.zeros((len(order) + 1, len(wanted) + 1), dtype=int)  # the longest common part of the two tails
    for i in reversed(range(len(order))):
        for j in reversed(range(len(wanted))):
            same = order[i] == wanted[j]
            shared[i, j] = shared[i + 1, j + 1] + 1 if same else max(shared[i + 1, j], shared[i, j + 1])
    merged, i, j = [], 0, 0
    while i < len(order) and j < len(wanted):
        same, keeps = order[i] == wanted[j], shared[i + 1, j] >= shared[i, j + 1]
        merged.append(order[i] if same or keeps else wanted[j])
        i, j = i + int(same or keeps), j + int(same or not keeps)
    return merged + order[i:] + wanted[j:]


def _thinned(line: Line) -> Line:
    line = line[np.r_[True, np.abs(np.diff(line, axis=0)).max(axis=1) > _STRAIGHT]]
    before, after = line[1:-1] - line[:-2], line[2:] - line[1:-1]
    off = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]) / np.hypot(*(before + after).T)
    return np.asarray(line[np.r_[True, off > _STRAIGHT, True]])
