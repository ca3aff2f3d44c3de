"""The storm states of a load model that overload a wall.

States whose loads respond alike to the model errors form a group, and each draw computes the load of one state in each
group. A first look at all states tells which of them matter, and under which errors. Those are grouped finely.
States in which the water stays below the wall are kept apart, by how far it would have to rise.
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
_PROBE = 2.0  # standard deviations from there, for the first look
_RISING_ERRORS = (1.5, 2.5, 3.5, 4.5, 6.0)  # standard deviations of the level
_DEPTH_SD, _USUAL_CV = 0.15, 0.12  # m, and of a strength: these only tell which states to group, and how
_FINE_STATES, _FINE_PROBES = 5000, 12
_HALVINGS, _FINE_HALVINGS, _BERM_HALVINGS = 4, 6, 8  # of the groups
_WIDEST_RANGE = 1.0  # of the loads that a nearly dry state stands for, as a share of what is allowed
_LEAST_GRADIENT = 1e-3  # of the load, per metre of level
_CELLS = 32_768  # draws x groups that are evaluated at once


class ModelledLoads:
    """One wall, of which `mean` holds one draw, with its `ALLOWED` load."""

    def __init__(
        self, states: StormStates, storms: StormModel, orientation: float, model: LoadModel, mean: Draws
    ) -> None:
        self._states, self._storms, self._model = states, storms, model
        columns = states.h, storms.level_sd, states.hs, states.tm10, attack_angle(states.direction, orientation)
        self._columns = np.array(columns, dtype=np.float32)  # which is ample, and three times as quick
        usual = {**mean, **{name: np.array([u]) for name, u in _USUAL_ERRORS.items()}}
        load, rise, responses = self._first_look(usual)

        # As if all were linear: each state's design point, and its share in the probability.
        short, spread = mean[ALLOWED] - load, np.sum(responses**2, axis=0) + (_USUAL_CV * mean[ALLOWED]) ** 2 + 1e-12
        errors = responses * (np.maximum(short, 0) / spread)
        share = np.log(storms.block_frequency + 1e-300) - short**2 / (2 * spread)
        share = np.exp(np.maximum(share - share.max(), -60))
        weights = np.sqrt(share)  # flattened, since it is only a guess

        dry, when_wet = self._dry_until(usual, load)
        order = np.argpartition(-share, min(_FINE_STATES, len(share) - 1))
        fine, rest = order[:_FINE_STATES], order[_FINE_STATES:]
        probes, fine_columns = _probes(usual, errors[:, fine], share[fine]), self._columns[:, fine]
        loads = self._load(probes, fine_columns)
        steepest = _WIDEST_RANGE * mean[ALLOWED] / storms.width[fine]
        rise[fine] = _rise_when_wet(self._rise(probes, fine_columns, loads), loads > 0, steepest)
        load[fine], group = loads.mean(axis=0), np.zeros(len(load), dtype=int)
        halvings = _BERM_HALVINGS if mean["toe_height"] > 0 else _FINE_HALVINGS
        group[fine], middles = alike(loads - load[fine], weights[fine], halvings, dry[fine])
        chosen = fine[middles]
        if rest.size:
            coarse, middles = alike(np.vstack([responses, when_wet])[:, rest], weights[rest], _HALVINGS, dry[rest])
            group[rest], chosen = coarse + len(chosen), np.append(chosen, rest[middles])

        self._chosen = self._columns[:, chosen]
        per_metre = np.maximum(np.abs(rise), _LEAST_GRADIENT * np.maximum(np.abs(load), 1))
        self.margins = StateGroups(storms, states.h, group, load - load[chosen][group], storms.width * per_metre)

    def failing(self, x: Draws, smooth: bool) -> tuple[Array, Array, Array]:
        """Per draw: the mean level of the failing states, their log frequency, and whether nearly all fail."""
        x, step = {name: values[:, None] for name, values in x.items()}, _CELLS // self._chosen.shape[1]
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
        return float(level[state]), *(float(part[state]) for part in waves)

    def _first_look(self, usual: Draws) -> tuple[Array, Array, Array]:
        """Per state: its load, its rise per metre, and its response to each error, per standard deviation."""
        load = self._load(usual, self._columns)
        rise = self._rise(usual, self._columns, load)
        moved = [self._load({**usual, name: usual[name] + _PROBE}, self._columns) for name in _USUAL_ERRORS]
        return load, rise, (np.array(moved) - load) / _PROBE

    def _dry_until(self, usual: Draws, load: Array) -> tuple[Array, Array]:
        """Per state: at how many rising errors in its level the wall has no load yet, and its first load after that.

        A load that is zero does not move with that of a state in which the water does reach the wall.
        """
        count, first, dry = np.zeros(len(load), dtype=int), np.zeros(len(load)), np.flatnonzero(load <= 0)
        for error in _RISING_ERRORS:
            count[dry] += 1
            first[dry] = self._load({**usual, LEVEL_ERROR: np.array([error])}, self._columns[:, dry])
            dry = dry[first[dry] <= 0]
        count[dry] += 1
        return count, first

    def _rise(self, x: Draws, columns: Array, load: Array) -> Array:
        higher = columns.copy()
        higher[0] += _DEPTH_SD
        return np.asarray((self._load(x, higher) - load) / _DEPTH_SD)

    def _flood(self, x: Draws, columns: Array) -> tuple[Array, Waves]:
        (h, level_sd, hs, tm10, angle), (height, period) = columns, self._storms.wave_factors(x)
        return h + level_sd * x[LEVEL_ERROR], Waves(hs * height, tm10 * period, angle)

    def _load(self, x: Draws, columns: Array) -> Array:
        with np.errstate(over="ignore"):
            x = {name: values.astype(np.float32) for name, values in x.items()}
            return self._model.from_outside(x, *self._flood(x, columns)).astype(float)


def _rise_when_wet(rises: Array, wet: Array, steepest: Array) -> Array:
    """Per state, from its `rises` in the probes. Those in which the wall stays dry would make it too low.

    Leaving them out makes it no more than `steepest`, or a state without any load would fail in part.
    """
    mean, when_wet = rises.mean(axis=0), np.sum(rises * wet, axis=0) / np.maximum(wet.sum(axis=0), 1)
    return np.asarray(np.maximum(mean, np.minimum(when_wet, steepest)))


def _probes(usual: Draws, errors: Array, share: Array) -> Draws:
    """Draws that scatter around the `errors` (errors x states) of states that are picked by their `share`."""
    picked = np.searchsorted(np.cumsum(share), (np.arange(_FINE_PROBES) + 0.5) / _FINE_PROBES * share.sum())
    half = np.random.default_rng(0).standard_normal((len(errors) + 1, _FINE_PROBES // 2))
    *scatter, depth = np.hstack([half, -half]) / half.std(axis=1, keepdims=True)
    moved = {name: usual[name] / 2 + own[picked] + u for name, own, u in zip(_USUAL_ERRORS, errors, scatter)}
    moved["sill_level"] = usual["sill_level"] + _DEPTH_SD * depth
    return {**usual, **{name: values[:, None] for name, values in moved.items()}}
