"""From layers drawn as polygons to a stack of layers that each have only a top."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import compress, groupby
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...inputs.lines import Line
from ...text import tr

MOST_POINTS = 20_000  # in one geometry
_CELLS = 1_000_000  # that are compared at once
_MISFIT = 0.02  # m between two polygons that should touch
_STRAIGHT = 1e-6  # m off the line between its neighbours, within which a point adds nothing


class Stack(NamedTuple):
    """Tops that never cross, from the surface down, with the polygon of each. One polygon may take several."""

    tops: list[Line]
    polygons: list[int]
    fits: bool  # whether the polygons leave no gaps, and their edges do not cross


class Pieces(NamedTuple):
    """Of one strip. A top or a bottom is its level on the left and on the right."""

    tops: list[tuple[int, list[float]]]  # each with its polygon
    bottom: list[float]


def stack_of(polygons: Sequence[Array]) -> Stack:
    if sum(map(len, polygons)) > MOST_POINTS:
        raise InputError(tr("the geometry has more than {0} points, which is the limit").format(MOST_POINTS))
    edges = np.vstack(
        [np.column_stack([p, np.roll(p, -1, axis=0), np.full(len(p), i)]) for i, p in enumerate(polygons)]
    )
    edges[:, :4] = edges[:, :4].round(4)
    x = np.unique(edges[:, 0])
    areas = np.abs(np.bincount(edges[:, 4].astype(int), edges[:, 0] * edges[:, 3] - edges[:, 2] * edges[:, 1]))
    strips, fits = zip(*(found for alike in _strips(edges, x) for found in _visible(alike, areas)))
    order: list[int] = []
    for pieces in strips:
        order = _merged(order, [polygon for polygon, _ in pieces.tops])

    tops = np.array([[*_tops_in(pieces, order)] for pieces in strips]).swapaxes(0, 1)
    ends = np.column_stack([x[:-1], x[1:]]).ravel()
    return Stack([_thinned(np.column_stack([ends, top.ravel()])) for top in tops], order, all(fits))


def _strips(edges: Array, x: Array) -> Iterator[Array]:
    """The pieces between each two `x`: polygon, top left and right, bottom left and right.

    Neighbouring strips with as many pieces come together, as strips x pieces x those five.
    """
    low, high = np.sort(edges[:, [0, 2]], axis=1).T
    step = max(1, _CELLS // len(edges))
    for sides in np.split(np.column_stack([x[:-1], x[1:]]), range(step, len(x) - 1, step)):
        strip, edge = np.nonzero((low <= sides[:, :1]) & (high >= sides[:, 1:]))
        counts = np.bincount(strip, minlength=len(sides)) // 2
        if not counts.all():
            raise InputError(tr("the geometry has no soil at x = {0:g}").format(sides[counts.argmin()].mean()))
        x1, z1, x2, z2, polygon = edges[edge].T
        z = (z1 + (z2 - z1) * (sides[strip].T - x1) / (x2 - x1)).T
        order = np.lexsort((-z.sum(axis=1), polygon, strip))
        pieces, start = np.column_stack([polygon[order[::2]], z[order[::2]], z[order[1::2]]]), 0
        for count, run in groupby(counts.tolist()):
            end = start + count * len([*run])
            alike, start = pieces[start:end].reshape(-1, count, pieces.shape[1]), end
            yield from np.array_split(alike, min(len(alike), 1 + len(alike) * count**2 // _CELLS))


def _visible(pieces: Array, areas: Array) -> Iterator[tuple[Pieces, bool]]:
    """Per strip: its pieces from the top down, and whether they fit.

    A lens is drawn over its layer, so the smaller polygon wins.
    """
    levels = np.hstack([pieces[..., 1:3], pieces[..., 3:]])
    levels = np.take_along_axis(levels, np.argsort(-levels.sum(axis=2), kind="stable")[..., None], axis=1)
    uncrossed, thickness = np.minimum.accumulate(levels, axis=1), -np.diff(levels.mean(axis=2))
    middle = (levels[:, 1:] + levels[:, :-1]).mean(axis=2, keepdims=True) / 2
    covers = (pieces[:, None, :, 3:].mean(axis=3) <= middle) & (middle <= pieces[:, None, :, 1:3].mean(axis=3))
    covered, names = covers.any(axis=2), pieces[..., 0].astype(int)
    fits = np.all(levels - uncrossed < _MISFIT, axis=(1, 2)) & np.all(covered | (thickness < _MISFIT), axis=1)
    filled = covered & (thickness > _STRAIGHT * (thickness.max(axis=1, keepdims=True) > _STRAIGHT) - 1e-12)
    polygons = np.take_along_axis(names, np.where(covers, areas[names][:, None], np.inf).argmin(axis=2), axis=1)
    for own, is_filled, lines, fit in zip(*(part.tolist() for part in (polygons, filled, uncrossed, fits))):
        runs = groupby(compress(zip(own, lines), is_filled), key=lambda piece: piece[0])
        yield Pieces([next(run) for _, run in runs], lines[-1]), fit


def _tops_in(pieces: Pieces, order: list[int]) -> Iterator[list[float]]:
    """A layer that a strip lacks has no thickness there: its top is that of the next one."""
    left = [*reversed(pieces.tops)]
    for polygon in order:
        yield left[-1][1] if left else pieces.bottom
        if left and left[-1][0] == polygon:
            left.pop()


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
