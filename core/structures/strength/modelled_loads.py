"""The storm states of a load model that overload a wall.

The load of every state is computed once, for a usual draw. States whose loads respond alike to the model errors form a
group, and each draw computes how the load of one state in each group has moved.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...loads.floods import attack_angle
from ...loads.level_search import some_rows
from ...loads.site import StormStates
from ...loads.state_groups import StateGroups, alike
from ...loads.storm_model import HEIGHT_ERROR, LEVEL_ERROR, PERIOD_ERROR, StormModel
from ...loads.storms import Waves
from ...reliability.variables import Draws
from ..wall_loads.wall_load import ALLOWED, LoadModel

_USUAL_ERRORS = {LEVEL_ERROR: 0.5, HEIGHT_ERROR: 1.0, PERIOD_ERROR: 0.3}  # about those of a design point
_PROBES = ((HEIGHT_ERROR, -1.5), (HEIGHT_ERROR, 1.5), (PERIOD_ERROR, 1.5))  # from there, in standard deviations
_RISE = 0.15  # m: the probe of the level, and about the uncertainty of the depth
_USUAL_CV = 0.15  # of a strength; it only tells which states to group most finely
_HALVINGS, _BERM_HALVINGS = 6, 8  # of the groups
_LEAST_GRADIENT = 1e-3  # of the load, per metre of level
_CELLS = 16_384  # draws x groups that are evaluated at once


class ModelledLoads:
    """One wall, of which `mean` holds one draw, with its `ALLOWED` load."""

    def __init__(
        self, states: StormStates, storms: StormModel, orientation: float, model: LoadModel, mean: Draws
    ) -> None:
        self._states, self._storms, self._model = states, storms, model
        self._columns = states.h, storms.level_sd, states.hs, states.tm10, attack_angle(states.direction, orientation)
        usual = {**mean, **{name: np.array([u]) for name, u in _USUAL_ERRORS.items()}}
        load, rise, responses = self._probed(usual)

        spread = np.sum(responses**2, axis=0) + (_USUAL_CV * mean[ALLOWED]) ** 2 + 1e-12
        share = np.log(storms.block_frequency + 1e-300) - (load - mean[ALLOWED]) ** 2 / (2 * spread)
        weights = np.exp(np.maximum(share - share.max(), -60) / 2)  # flattened, since that share is only a guess
        group, chosen = alike(responses, weights, _BERM_HALVINGS if mean["toe_height"] > 0 else _HALVINGS)
        self._chosen = tuple(column[chosen] for column in self._columns)
        per_metre = np.maximum(np.abs(rise), _LEAST_GRADIENT * np.maximum(np.abs(load), 1))
        self.margins = StateGroups(storms, states.h, group, load - load[chosen][group], storms.width * per_metre)

    def failing(self, x: Draws, smooth: bool) -> tuple[Array, Array, Array]:
        """Per draw: the mean level of the failing states, their log frequency, and whether nearly all fail."""
        x, step = {name: values[:, None] for name, values in x.items()}, _CELLS // len(self._chosen[0])
        parts = (some_rows(x, slice(start, start + step)) for start in range(0, max(map(len, x.values())), step))
        found = [self.margins.failing(self._load(part, self._chosen) - part[ALLOWED], smooth) for part in parts]
        level, log_frequency = (np.concatenate(column) for column in zip(*found))
        return level, log_frequency, self._states.nearly_all(log_frequency)

    def likeliest(self, x: Draws) -> tuple[float, ...]:
        """For one draw: the level and waves of the state that adds most to its failure, or else of the heaviest."""
        self.failing(x, smooth=False)
        shares = self._storms.shares(self.margins.latest)
        state = (shares if shares.any() else self._load(x, self._columns)).argmax()
        level, waves = self._flood(x, self._columns)
        return level[state], *(part[state] for part in waves)

    def _probed(self, usual: Draws) -> tuple[Array, Array, Array]:
        """Per state: its load, the rise of that per metre, and its responses to one standard deviation of each error."""
        # Single precision is ample for these, and three times as quick.
        usual = {name: values.astype(np.float32) for name, values in usual.items()}
        h, *others = columns = tuple(column.astype(np.float32) for column in self._columns)
        with np.errstate(over="ignore"):
            load = self._load(usual, columns)
            rise = (self._load(usual, (h + _RISE, *others)) - load) / _RISE
            responses = [(self._load({**usual, name: usual[name] + u}, columns) - load) / u for name, u in _PROBES]
        responses.append(rise * np.hypot(self._storms.level_sd, _RISE))
        return load.astype(float), rise.astype(float), np.array(responses)

    def _flood(self, x: Draws, columns: tuple[Array, ...]) -> tuple[Array, Waves]:
        (h, level_sd, hs, tm10, angle), (height, period) = columns, self._storms.wave_factors(x)
        return h + level_sd * x[LEVEL_ERROR], Waves(hs * height, tm10 * period, angle)

    def _load(self, x: Draws, columns: tuple[Array, ...]) -> Array:
        return self._model.from_outside(x, *self._flood(x, columns))
