"""The storm states of a load model that overload a wall.

The load of each state is computed for a grid of model errors, and interpolated between those for each draw.
"""

from __future__ import annotations

from functools import reduce

import numpy as np

from ...arrays import Array
from ...loads.floods import attack_angle
from ...loads.site import StormStates
from ...loads.storm_model import HEIGHT_ERROR, LEVEL_ERROR, PERIOD_ERROR, Margins, StormModel
from ...loads.storms import Waves
from ...reliability.variables import Draws
from ..wall_loads.wall_load import ALLOWED, LoadModel
from .state_loads import SHAPE

_NODES = {
    LEVEL_ERROR: (-2, 0, 1.5, 3.5),
    HEIGHT_ERROR: (-2.5, -1.3, -0.6, 0, 0.5, 1, 1.5, 2.2, 3.5),  # close together: the load bends where waves break
    PERIOD_ERROR: (-2, -0.5, 0.6, 2),
}
_SHAPE_STEP = 0.1  # m, to each side
_LEAST_GRADIENT = 1e-3  # of the load, per metre of level


class ModelledLoads:
    """One wall, of which `mean` holds one draw."""

    def __init__(
        self, states: StormStates, storms: StormModel, orientation: float, model: LoadModel, mean: Draws
    ) -> None:
        self._states, self._storms, self._model, self._mean = states, storms, model, mean
        self._angle = attack_angle(states.direction, orientation)
        spreads = (storms.level_sd.max(), storms.height_factor.sd, storms.period_factor.sd)
        self._nodes = {name: np.array(u if sd > 0 else [0.0]) for (name, u), sd in zip(_NODES.items(), spreads)}
        self._shape = [name for name in SHAPE if name in mean]

        grid = np.reshape(np.meshgrid(*self._nodes.values(), indexing="ij"), (len(_NODES), -1)).T
        terms = [self._load({**mean, **dict(zip(_NODES, errors[:, None]))}) for errors in grid]
        usual = self._load(mean)
        for name in self._shape:
            for step in (_SHAPE_STEP, -_SHAPE_STEP):
                terms.append((self._load({**mean, name: self._moved(name, step)}) - usual) / _SHAPE_STEP)
        rise = np.abs(self._load(mean, _SHAPE_STEP) - self._load(mean, -_SHAPE_STEP)) / (2 * _SHAPE_STEP)
        per_metre = np.maximum(rise, _LEAST_GRADIENT * np.maximum(np.abs(usual), 1))
        self.margins = Margins(storms, states.h, np.column_stack([*terms, -np.ones(len(usual))]), per_metre)

    def failing(self, x: Draws, smooth: bool) -> tuple[Array, Array, Array]:
        """Per draw: the mean level of the failing states, their log frequency, and whether nearly all fail."""
        zero = np.zeros(max(map(len, x.values())))
        weights = [_hats(nodes, x[name] + zero) for name, nodes in self._nodes.items()]
        basis = [reduce(lambda one, other: (one[:, None] * other).reshape(-1, len(zero)), weights)]
        basis += [np.maximum(side * (x[name] - self._mean[name]), zero) for name in self._shape for side in (1, -1)]
        level, log_frequency = self.margins.failing(np.vstack([*basis, x[ALLOWED] + zero]), smooth)
        return level, log_frequency, self._states.nearly_all(log_frequency)

    def likeliest(self, x: Draws) -> tuple[float, ...]:
        """For one draw: the level and waves of the state that adds most to its failure, or else of the heaviest."""
        self.failing(x, smooth=False)
        shares = self._storms.shares(self.margins.latest)
        state = (shares if shares.any() else self._load(x)).argmax()
        level, waves = self._flood(x)
        return level[state], *(part[state] for part in waves)

    def _moved(self, name: str, step: float) -> Array:
        return np.asarray(np.maximum(self._mean[name] + step, 0 if name == "berm_width" else -np.inf))

    def _flood(self, x: Draws) -> tuple[Array, Waves]:
        states, (height, period) = self._states, self._storms.wave_factors(x)
        level = states.h + self._storms.level_sd * x[LEVEL_ERROR]
        return level, Waves(states.hs * height, states.tm10 * period, self._angle)

    def _load(self, x: Draws, higher: float = 0) -> Array:
        level, waves = self._flood(x)
        return self._model.from_outside(x, level + higher, waves)


def _hats(nodes: Array, u: Array) -> Array:
    """The weights (nodes x draws) of a linear interpolation that runs straight on past the ends."""
    if len(nodes) == 1:
        return np.ones((1, len(u)))
    below = np.clip(np.searchsorted(nodes, u) - 1, 0, len(nodes) - 2)
    share, each = (u - nodes[below]) / np.diff(nodes)[below], np.arange(len(nodes))[:, None]
    return np.asarray((each == below) * (1 - share) + (each == below + 1) * share)
