"""The storm states of a joint table that overload a wall."""

from __future__ import annotations

from itertools import product

import numpy as np

from ...arrays import Array
from ...loads.floods import attack_angle
from ...loads.site import StormStates
from ...loads.storms import Waves
from ...reliability.variables import Draws
from ..wall_loads.wall_load import ALLOWED, LoadModel

SHAPE = ("sill_level", "crest_level", "berm_width")  # the uncertain inputs of the load from outside
_SHAPE_MARGIN = 1.5  # on their effect at the extremes, in case it is larger in between
_DRAWS_AT_ONCE = 64


class StateLoads:
    """One wall on a joint table, with the states in the order of their load on its mean shape."""

    def __init__(self, states: StormStates, orientation: float, model: LoadModel, mean: Draws) -> None:
        self.model, self.mean, self._states = model, mean, states
        waves = Waves(states.hs, states.tm10, attack_angle(states.direction, orientation))
        load = model.from_outside(mean, states.h, waves)
        order = np.argsort(load, kind="stable")
        self.load, self.h, self.frequency = load[order], states.h[order], states.frequency[order]
        self.waves = Waves(*(part[order] for part in waves))
        self.at_least = np.r_[np.cumsum(self.frequency[::-1])[::-1], 0.0]
        self.lowest_level = np.r_[np.minimum.accumulate(self.h[::-1])[::-1], np.inf]

    def failing(self, x: Draws, smooth: bool) -> tuple[Array, Array, Array]:
        """Per draw: the lowest level among the failing states, their log frequency, and whether nearly all fail."""
        allowed = x[ALLOWED]
        if smooth:
            # The mean shape will do to guide the search. Past the last state the line falls steeply on.
            past = 100 * np.maximum(allowed - self.load[-1], 0) / max(self.load[-1], 1)
            log_frequency = np.interp(allowed, self.load, np.log(self.at_least[:-1])) - past
            level = self.lowest_level[np.searchsorted(self.load, allowed, side="right")]
        else:
            level, frequency = self._exact(x)
            with np.errstate(divide="ignore"):
                log_frequency = np.log(frequency)
        return level, log_frequency, self._states.nearly_all(log_frequency)

    def likeliest(self, x: Draws) -> tuple[float, ...]:
        """The level and waves of the most frequent state that fails, or else of the heaviest."""
        first = min(int(np.searchsorted(self.load, x[ALLOWED][0])), len(self.load) - 1)
        state = first + self.frequency[first:].argmax()
        return self.h[state], *(part[state] for part in self.waves)

    def _exact(self, x: Draws) -> tuple[Array, Array]:
        """Only the states whose load lies near a draw's limit are computed with that draw's own shape."""
        allowed, reach = x[ALLOWED], self._reach(x)
        starts = np.searchsorted(np.maximum.accumulate(self.load + reach), allowed, side="right")
        ends = np.searchsorted(np.minimum.accumulate((self.load - reach)[::-1])[::-1], allowed, side="right")
        level, frequency = self.lowest_level[ends], self.at_least[ends]
        order = np.argsort(allowed, kind="stable")
        for part in np.array_split(order, -(-len(order) // _DRAWS_AT_ONCE)):
            near = np.arange(starts[part].min(), ends[part].max())
            gap, counted = self.load[near] - allowed[part, None], near >= ends[part, None]
            fails = gap > 0
            draw, column = np.nonzero((np.abs(gap) <= reach[near]) & ~counted)
            draws, states = part[draw], near[column]
            drawn = {**self.mean, **{name: x[name][draws] for name in SHAPE if name in x}}
            load = self.model.from_outside(drawn, self.h[states], Waves(*(wave[states] for wave in self.waves)))
            fails[draw, column] = load > allowed[draws]
            fails &= ~counted
            frequency[part] += np.sum(fails * self.frequency[near], axis=1)
            level[part] = np.minimum(level[part], np.where(fails, self.h[near], np.inf).min(axis=1, initial=np.inf))
        return level, frequency

    def _reach(self, x: Draws) -> Array:
        """How far the drawn shapes can move the load of each state."""
        names = [name for name in SHAPE if name in x]
        corners = np.array(list(product(*(np.unique([x[name].min(), x[name].max()]) for name in names))))
        shapes = {**self.mean, **{name: corners[:, [i]] for i, name in enumerate(names)}}
        shift = np.abs(self.model.from_outside(shapes, self.h, self.waves) - self.load)
        return np.asarray(_SHAPE_MARGIN * shift.max(axis=0))
