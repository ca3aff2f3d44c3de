"""The failing states of a load model, summed from tables instead of one by one.

How far a state lies past failure is its margin. From one draw of a structure to the next, the margins of states with
like waves all move by about as much. So the states of such a group keep their order, and the chance of those that fail
can be tabulated once against the margin of the group. A draw then costs some tens of look-ups, whatever the number of
states, and no state is left out.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, clamp
from ..stopping import stop_if_asked
from .storm_model import StormModel

_STEPS = 160  # of each table
_RARER_THAN_ALL = -40.0  # the log frequency from which a search is guided where no state fails


class StateGroups:
    """One object in the states at levels `h`, each of which is in a `group`, numbered from 0.

    The margin of a state is that of its group plus its `offset`. A state stands for a `width` of margins.
    """

    def __init__(self, model: StormModel, h: Array, group: Array, offset: Array, width: Array) -> None:
        self._model, self._group, self._offset, self._width = model, group, offset, width
        count, classes = int(group.max()) + 1, model.blocks.shape[1]
        order = np.argsort(group.astype(np.int16), kind="stable")
        starts = np.searchsorted(group[order], np.arange(count))
        self._top = np.maximum.reduceat((offset + width / 2)[order], starts)
        self._step = (self._top - np.minimum.reduceat((offset - width / 2)[order], starts)) / _STEPS
        self._usual_width = float(width.mean())

        # Interpolating in a table smears a state, so its own range is narrowed by as much, where it can be.
        step = self._step[group]
        middle, span = (self._top[group] - offset) / step, width / step
        span = np.sqrt(np.maximum(span**2 - 2, span**2 / 100))
        ramps = middle - span / 2, middle + span / 2
        chances = _summed_ramps(*ramps, model.chance / span, group * classes + model.slow, count * classes)
        levels = _summed_ramps(*ramps, model.block_frequency * h / span, group, count)
        table = np.empty((count, _STEPS + 1, classes + 1), dtype=np.float32)
        table[..., :-1], table[..., -1] = chances.reshape(-1, count, classes).swapaxes(0, 1), levels.T
        self._table, self._blocks_a_year = table.reshape(-1, classes + 1), model.peaks @ model.blocks
        self._last = np.full(count, -np.inf)

    @property
    def latest(self) -> Array:
        """The share of each state that failed in the last draw."""
        return clamp((self._last[self._group] + self._offset) / self._width + 0.5, 0, 1)

    def failing(self, margins: Array, smooth: bool) -> tuple[Array, Array]:
        """Per draw (a row of the groups' `margins`): the mean level of the failing states, and their log frequency.

        With `smooth` the frequency goes on falling where no state fails.
        """
        stop_if_asked()
        self._last = margins[-1].copy()
        highest = margins + self._top
        found = self._summed_over_groups(highest / self._step)
        by_class = found[:, :-1].T
        total = self._blocks_a_year @ by_class
        with np.errstate(divide="ignore", invalid="ignore"):
            level = np.where(total > 0, found[:, -1] / total, np.inf)
            log_frequency = np.log(self._model.frequency(by_class))
        if smooth:
            short = np.minimum(highest.max(axis=1) / self._usual_width, 0)
            log_frequency = np.maximum(log_frequency, _RARER_THAN_ALL + short)
        return level, log_frequency

    def _summed_over_groups(self, places: Array) -> Array:
        """Per draw, the tables at these `places` (draws x groups). A group in which no state fails is skipped."""
        from scipy.sparse import csr_matrix  # slow to import, and not needed to start QGIS

        draws, count = places.shape
        cells = np.flatnonzero(places > 0)
        place = np.minimum(places.take(cells), _STEPS - 1e-9)
        below = place.astype(np.int32)
        rows, weights = np.empty((len(cells), 2), np.int32), np.empty((len(cells), 2), np.float32)
        rows[:, 0], weights[:, 1] = below + (_STEPS + 1) * (cells % count), place - below
        rows[:, 1], weights[:, 0] = rows[:, 0] + 1, 1 - weights[:, 1]
        starts = 2 * np.searchsorted(cells, count * np.arange(draws + 1)).astype(np.int32)
        look_ups = csr_matrix((weights.ravel(), rows.ravel(), starts), (draws, len(self._table)))
        return np.asarray(look_ups @ self._table, dtype=float)


def _summed_ramps(start: Array, end: Array, slope: Array, column: Array, columns: int) -> Array:
    """Per step and column, the sum of lines that rise with `slope` from `start` to `end` and stay there."""
    kinks, bends = clamp(np.concatenate([start, end]), 0, _STEPS), np.concatenate([slope, -slope])
    below = kinks.astype(int)
    cells, later = (below + 1) * columns + np.tile(column, 2), bends * (kinks - below)
    size = (_STEPS + 3) * columns
    table = np.bincount(np.concatenate([cells, cells + columns]), np.concatenate([bends - later, later]), size)
    table = table.reshape(-1, columns)[: _STEPS + 1]
    if columns < _STEPS:
        return np.asarray(table.cumsum(axis=0).cumsum(axis=0))
    rise = np.zeros(columns)
    for before, row in zip(table, table[1:]):  # for long rows much quicker than cumsum
        rise += row
        np.add(before, rise, out=row)
    return table


def numbered(keys: Array) -> Array:
    """Small whole numbers as 0, 1, 2 and so on, without gaps."""
    return np.asarray((np.cumsum(np.bincount(keys) > 0) - 1)[keys])


def alike(features: Array, weights: Array, halvings: int, apart: Array) -> tuple[Array, Array]:
    """Groups of states with like `features` (features x states), and the state that is nearest the middle of each.

    Each group is halved in turn, across the feature in which it differs most. States count by their `weights`.
    Those with different numbers in `apart` never share a group.
    """
    group, each = numbered(apart), np.arange(len(weights))

    def from_the_middle() -> Array:
        totals = np.bincount(group, weights)
        return np.array([one - (np.bincount(group, weights * one) / totals)[group] for one in features])

    for _ in range(halvings):
        gaps = from_the_middle()
        widest = np.argmax([np.bincount(group, weights * gap**2) for gap in gaps], axis=0)
        group = numbered(2 * group + (gaps[widest[group], each] > 0))
    distance = np.sum(from_the_middle() ** 2, axis=0)
    order = np.argsort(group.astype(np.int16), kind="stable")
    parts = np.split(order, np.cumsum(np.bincount(group))[:-1])
    return group, np.array([part[distance[part].argmin()] for part in parts])
