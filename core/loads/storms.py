"""The waves of a flood, the level at which they make a structure fail, and the storm states in which that happens."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Mask, clamp
from ..reliability.variables import Draws
from .level_search import NEVER, Crossing, Excess, level_at_capacity, some_rows
from .site import StormStates
from .state_groups import StateGroups, numbered
from .storm_model import HEIGHT_ERROR, LEVEL_ERROR, StormModel

_BLUR = 0.01  # m: how far a storm state's edge is smeared while the design point is sought
_GUIDE_SLACK = 5.0  # a level that is only a start may be this much rougher
_CELLS = 60_000  # draws x states that are evaluated at once
_MANY_STATES = 200  # from here on a wave grid pays
_GRID_NODES = 28  # waves in a usual grid
_GRID_DRAWS = 512  # draws that are evaluated on a wave grid at once
_NEAR_THE_EDGE = 0.04  # m: a state this close to its interpolated critical level is computed in full
_LEVEL_SD_STEP = 0.02  # m: states whose model uncertainty differs more are in different groups
_USUAL_HEIGHT_ERROR = 1.5  # standard deviations: about that of a design point in which waves matter
_MOST_SHIFT = 1.0  # m between the critical levels within a group, in case a usual draw never fails
_REACH = 0.3  # m: a state this far below the critical level adds nothing, even when smeared


class Waves(NamedTuple):
    """Significant height (m), spectral period (s), and angle with the structure's normal (0 to 180 degrees)."""

    height: Array
    period: Array
    angle: Array


CALM = Waves(np.zeros(1), np.zeros(1), np.zeros(1))
# The lowest outside level at which drawn structures fail under given waves. Higher waves never raise it.
CriticalLevel = Callable[[Draws, Waves], Array]


WavesAt = Callable[[Draws, Array], Waves]  # the waves that draws meet at an outside level
_WAVES = ("wave_height", "wave_period", "wave_angle")  # among the draws, during a search


@dataclass(frozen=True)
class Implicit:
    """A `CriticalLevel` that has to be searched for, from `start`. `excess` rises with the level, and fails above 0.

    `guides` are quicker forms of it, from rough to fine. Each search starts where the one before it ended.
    """

    excess: Callable[[Draws, Array, Waves], Array]
    start: Callable[[Draws], Array]
    guides: tuple[Callable[[Draws, Array, Waves], Array], ...] = ()
    slack: float = 1.0  # a factor on the tolerances of the last search

    def __call__(self, x: Draws, waves: Waves) -> Array:
        return self.along({**x, **dict(zip(_WAVES, waves))}, lambda x, level: Waves(*(x[name] for name in _WAVES)))

    def along(self, x: Draws, waves_at: WavesAt) -> Array:
        """The critical level where the waves grow with the level."""

        def under_waves(excess: Callable[[Draws, Array, Waves], Array]) -> Excess:
            return lambda x, level: excess(x, level, waves_at(x, level))

        start: Array | Crossing = self.start(x)
        for guide in self.guides:
            start = level_at_capacity(under_waves(guide), x, start, _GUIDE_SLACK)
        return clamp(level_at_capacity(under_waves(self.excess), x, start, self.slack).level, -NEVER, NEVER)


class WaveGrid(NamedTuple):
    """A few waves, and the weights (waves x states) that interpolate from their critical levels to all states."""

    waves: Waves
    weights: Array


class WaveShortcuts(NamedTuple):
    """What a mechanism knows about how it feels waves. `groups` gives like waves the same small whole number."""

    grid: Callable[[Waves], WaveGrid]
    groups: Callable[[Waves], Array]


@dataclass(frozen=True, eq=False)
class UsualDraw:
    """One draw of each object, near which its critical levels in all states are known best."""

    x: Draws
    critical_level: CriticalLevel


def waves_per_draw(states: StormStates) -> int:
    """How many critical levels one draw on a joint table takes, roughly, where a wave grid is offered."""
    return _GRID_NODES if len(states.h) > _MANY_STATES else len(states.h)


class StateSum:
    """One object on a joint table. `waves` are those of the states, as that object meets them."""

    def __init__(self, states: StormStates, waves: Waves, wave_grid: Callable[[Waves], WaveGrid] | None) -> None:
        self.states, self.waves = states, waves
        self.grid = wave_grid(waves) if wave_grid and len(states.h) > _MANY_STATES else None

    def failing(self, x: Draws, critical_level: CriticalLevel, smooth: bool) -> tuple[Array, Array]:
        """Per draw: the lowest state that fails, or else the level that would, and the log of the summed frequency."""
        x = {name: values[:, None] for name, values in x.items()}
        count = max(map(len, x.values()))
        step = _GRID_DRAWS if self.grid else max(1, _CELLS // len(self.states.h))
        parts = []
        for start in range(0, count, step):
            part = some_rows(x, slice(start, start + step))
            if self.grid:
                parts.append(self._on_grid(part, critical_level, self.grid, smooth))
            else:
                parts.append(self._sum(self.states.h - critical_level(part, self.waves), 0, smooth))
        level, log_frequency = (np.concatenate(column) for column in zip(*parts))
        if (safe := np.flatnonzero(np.isnan(level))).size:
            level[safe] = critical_level(some_rows(x, safe), CALM)[:, 0]
        return level, log_frequency

    def _on_grid(self, x: Draws, critical_level: CriticalLevel, grid: WaveGrid, smooth: bool) -> tuple[Array, Array]:
        h, levels = self.states.h, critical_level(x, grid.waves)
        level, log_frequency = np.empty((2, len(levels)))
        # Draws that are alike go together, so that the states far below all their critical levels can be skipped.
        order = np.argsort(levels.min(axis=1), kind="stable")
        step = max(1, 2 * _CELLS // len(h))
        for start in range(0, len(order), step):
            at = order[start : start + step]
            first = int(np.searchsorted(h, min(levels[at].min(), h[-1]) - _REACH))
            excess = h[first:] - levels[at] @ grid.weights[:, first:]
            if not smooth:
                draw, state = np.divmod(np.flatnonzero(np.abs(excess) < _NEAR_THE_EDGE), excess.shape[1])
                fails = self._fails(some_rows(x, at[draw]), critical_level, first + state)
                excess[draw, state] = np.where(fails, 1, -1)
            level[at], log_frequency[at] = self._sum(excess, first, smooth)
        return level, log_frequency

    def _fails(self, x: Draws, critical_level: CriticalLevel, states: Array) -> Mask:
        h, waves = self.states.h[states, None], Waves(*(part[states, None] for part in self.waves))
        if isinstance(critical_level, Implicit):
            return np.asarray(critical_level.excess(x, h, waves)[:, 0] > 0)
        return np.asarray((h > critical_level(x, waves))[:, 0])

    def _sum(self, excess: Array, first: int, smooth: bool) -> tuple[Array, Array]:
        """From how far each state, from `first` on, lies above its critical level."""
        h, frequency = self.states.h[first:], self.states.frequency[first:]
        fails = excess > 0
        level = np.where(fails.any(axis=1), h[fails.argmax(axis=1)], np.nan)
        if not smooth:
            with np.errstate(divide="ignore"):
                return level, np.log(fails.astype(float) @ frequency)
        terms = np.log(frequency) + np.clip(excess / _BLUR, -1e8, 0)
        top = terms.max(axis=1)
        return level, top + np.log(np.exp(np.maximum(terms - top[:, None], -50)).sum(axis=1))


class ModelledSum:
    """One object in the states of a load model. Its critical levels are interpolated from those of a `WaveGrid`."""

    def __init__(self, h: Array, model: StormModel, waves: Waves, shortcuts: WaveShortcuts, usual: UsualDraw) -> None:
        from scipy.sparse import csc_matrix  # slow to import, and not needed to start QGIS

        self._model, (self._waves, weights) = model, shortcuts.grid(waves)
        by_waves, by_sd = shortcuts.groups(waves), numbered(np.rint(model.level_sd / _LEVEL_SD_STEP).astype(int))
        group = numbered(by_waves + (by_waves.max() + 1) * by_sd)
        means = csc_matrix((1 / np.bincount(group)[group], group, np.arange(len(h) + 1)))
        self._weights, self._level_sd = (means @ weights.T).T, means @ model.level_sd
        (levels,) = self._levels({**usual.x, HEIGHT_ERROR: np.full((1, 1), _USUAL_HEIGHT_ERROR)}, usual.critical_level)
        lower = (levels @ self._weights)[group] - levels @ weights
        self.margins = StateGroups(model, h, group, h + clamp(lower, -_MOST_SHIFT, _MOST_SHIFT), model.width)

    def failing(self, x: Draws, critical_level: CriticalLevel, smooth: bool) -> tuple[Array, Array]:
        x, found = {name: values[:, None] for name, values in x.items()}, []
        for start in range(0, max(map(len, x.values())), _GRID_DRAWS):
            part = some_rows(x, slice(start, start + _GRID_DRAWS))
            levels = self._levels(part, critical_level)
            margins = self._level_sd * part[LEVEL_ERROR] - levels @ self._weights
            level, log_frequency = self.margins.failing(margins, smooth)
            found.append((np.minimum(level, levels.max(axis=1)), log_frequency))
        level, log_frequency = (np.concatenate(column) for column in zip(*found))
        return level, log_frequency

    def _levels(self, x: Draws, critical_level: CriticalLevel) -> Array:
        height, period = self._model.wave_factors(x)
        waves = Waves(self._waves.height * height, self._waves.period * period, self._waves.angle)
        return clamp(critical_level(x, waves), -NEVER, NEVER)
