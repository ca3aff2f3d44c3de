"""How often floods put more load on a wall than it can take."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np
from scipy.special import log_ndtr

from ...arrays import Array, Rows
from ...loads.floods import CORRELATED, JOINT, Exceedance, Floods
from ...loads.level_search import NEVER, level_by_secant, level_of_zero
from ...loads.site import StormStates
from ...loads.storms import Implicit, Waves, WavesAt
from ...reliability.form import load_index
from ...reliability.variables import Draws
from ...stopping import stop_if_asked
from ..wall_loads.wall_load import ALLOWED, LoadModel
from .modelled_loads import ModelledLoads
from .state_loads import StateLoads

_GUESS = "guessed_level"

_DEEPEST_START = 40.0  # m above the foot; from here the search reaches the foot and every real level
# On a berm the waves can strike harder at a low level than at a higher one, so these depths are tried in turn.
_BERM_DEPTHS = np.r_[1e-3, np.geomspace(0.1, 15, 19)]
_PEAK_HALVINGS = 5
# As a share of toe_height: the depths near which that happens. Each guides a search for a design point of its own.
IMPACT_DEPTHS = (1e-3, 0.4, 0.8)
_IMPACT_STEEPNESS = 30.0  # in beta, per unit of log(allowed load / load)


@dataclass(frozen=True)
class _LowestLevel(Implicit):
    """The lowest level at which the wall fails, also where its load does not rise with the level throughout."""

    def along(self, x: Draws, waves_at: WavesAt) -> Array:
        def excess(level: Array) -> Array:
            stop_if_asked()
            return self.excess(x, level, waves_at(x, level))

        still_water = self.start(x)
        start = np.minimum(still_water, x["sill_level"] + _DEEPEST_START)
        if np.any(x["toe_height"] > 0):  # walls on a berm are grouped apart
            level = level_of_zero(excess, np.minimum(start, _first_overload(excess, x["sill_level"])))
        elif np.isnan(level := level_by_secant(excess, x.get(_GUESS, start))).any():
            level = np.where(np.isnan(level), level_of_zero(excess, start), level)
        return np.asarray(np.minimum(level, still_water))


def _first_overload(excess: Callable[[Array], Array], foot: Array) -> Array:
    """A failing level just above the lowest one, or infinity. A peak between the depths that are tried is sought."""
    found = np.array([excess(foot + depth) for depth in _BERM_DEPTHS])
    first = np.where((found > 0).any(axis=0), _BERM_DEPTHS[(found > 0).argmax(axis=0)], np.inf)
    peaks = np.where(found[:-1] > found[1:], found[:-1], -np.inf)
    depth, top = _BERM_DEPTHS[peaks.argmax(axis=0)], peaks.max(axis=0)
    step = _BERM_DEPTHS[-1] / _BERM_DEPTHS[-2]
    for _ in range(_PEAK_HALVINGS if np.isfinite(top).any() else 0):
        step = np.sqrt(step)
        for trial in (depth / step, depth * step):
            at_trial = np.where(np.isfinite(top), excess(foot + trial), top)
            depth, top = np.where(at_trial > top, trial, depth), np.maximum(at_trial, top)
    return np.asarray(foot + np.where(top > 0, np.minimum(first, depth), first))


class Overload:
    """The floods on a group of walls with one load model. `means` holds one draw of each wall, with `ALLOWED`."""

    def __init__(self, floods: Floods, model: LoadModel, means: Draws) -> None:
        self.floods, self.model, self.means = floods, model, means
        self._on_states = floods.waves and floods.dependence == JOINT

    def exceedance(self, rows: Rows, x: Draws, smooth: bool = False) -> Exceedance:
        """For draws `x`, which hold `ALLOWED`. With `smooth`, storm states give no jumps."""
        if not self.floods.waves:
            return self.floods.exceedance(rows, x, lambda x, waves: self._still_water(x), smooth)
        if self.floods.dependence == CORRELATED:
            levels, loads = self._mean_loads
            x = {**x, _GUESS: np.array([np.interp(a, loads[row], levels[row]) for row, a in zip(rows, x[ALLOWED])])}
        if not self._on_states:
            return self.floods.exceedance(rows, x, _LowestLevel(self._excess, self._still_water))
        parts = [self._table(row).failing({k: v[i] for k, v in x.items()}, smooth) for i, row in enumerate(rows)]
        level, log_frequency, nearly_all = (np.array(column) for column in zip(*parts))
        return Exceedance(np.minimum(level, self._still_water(x)), log_frequency, nearly_all)

    def impact(self, rows: Rows, x: Draws, relative_depth: float) -> Exceedance:
        """A guide for the search: failure at one depth on the berm, fading out where the load falls short."""
        level = x["sill_level"] + relative_depth * x["toe_height"]
        load = self.model.from_outside(x, level, self.floods.waves_at(rows, level, x))
        reached = self.floods.exceedance(rows, x, lambda x, waves: level)
        short = np.maximum(np.log(x[ALLOWED] / np.maximum(load, 1e-9)), 0)
        index = np.maximum(load_index(reached.log_frequency), 0) + _IMPACT_STEEPNESS * short
        return reached._replace(log_frequency=log_ndtr(-index))

    def likeliest_flood(self, x: Draws) -> tuple[Array, Waves]:
        """The level and waves that most often make each wall fail, for one draw of each."""
        rows = np.arange(len(self.floods.sites))
        if not self._on_states:
            level = self.exceedance(rows, x).level
            return level, self.floods.waves_at(rows, level, x)
        states = [self._table(row).likeliest({k: v[row] for k, v in x.items()}) for row in rows]
        level, *waves = np.array(states).T[:, :, None]
        return level, Waves(*waves)

    @cached_property
    def _mean_loads(self) -> tuple[Array, Array]:
        """Per wall: levels, and the load on its mean shape with the waves of each. The search starts from these."""
        levels = self.means["sill_level"] + np.linspace(0, _DEEPEST_START, 81)
        waves = self.floods.waves_at(np.arange(len(levels)), levels)
        return levels, np.maximum.accumulate(self.model.from_outside(self.means, levels, waves), axis=1)

    def _excess(self, x: Draws, level: Array, waves: Waves) -> Array:
        return np.asarray(self.model.from_outside(x, level, waves) - x[ALLOWED])

    def _still_water(self, x: Draws) -> Array:
        return np.asarray(np.minimum(self.model.still_water_level(x, x[ALLOWED]), NEVER))

    def _table(self, row: int) -> StateLoads | ModelledLoads:
        stop_if_asked()
        if (key := (row, self)) not in self.floods.tables:
            mean = {name: values[row] for name, values in self.means.items()}
            states = cast(StormStates, self.floods.sites[row].states)
            wall = self.floods.orientation[row], self.model, mean
            self.floods.tables[key] = (
                ModelledLoads(states, states.model, *wall) if states.model else StateLoads(states, *wall)
            )
        table: StateLoads | ModelledLoads = self.floods.tables[key]
        self.floods.margins = table.margins if isinstance(table, ModelledLoads) else None
        return table
