"""The uncertain strengths and model factor of a section, and how near to sliding they bring a circle."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...reliability.variables import Variable
from .bishop import Slices, bishop_terms
from .section import DRAINED, UNDRAINED, Soil
from .strength import UNCERTAIN, ShearStrength, mean_values

MODEL = "m_slope"
_HIGHEST = {"phi": 80.0, "su_exponent": 1.0}  # a draw cannot pass these
_DIFFERENCE = 0.01


class ModelFactor(NamedTuple):
    """Lognormal. A mean of 1 without spread switches it off."""

    mean: float
    sd: float


MODEL_FACTOR = ModelFactor(1.05, 0.033)  # what D-Stability proposes for Bishop


class Uncertainty:
    """The lognormal variables of a section. Layers with the same mean and spread of a property share one."""

    def __init__(self, soils: Sequence[Soil], model_factor: ModelFactor) -> None:
        self.soils = soils
        groups: dict[tuple[str, float, float], list[int]] = {}
        for index, soil in enumerate(soils):
            unused = {DRAINED: UNCERTAIN[2:], UNDRAINED: UNCERTAIN[:2]}.get(soil.model, ())
            for name in UNCERTAIN:
                if name not in unused and soil.sd.get(name, 0) > 0 and getattr(soil, name) > 0:
                    groups.setdefault((name, getattr(soil, name), soil.sd[name]), []).append(index)
        self.groups = [(name, layers) for (name, _, _), layers in groups.items()]
        self.names = [f"{name} ({soils[layers[0]].name or layers[0] + 1})" for name, layers in self.groups] + [MODEL]
        self.means, sds = np.array([*(key[1:] for key in groups), model_factor], dtype=float).T
        self._variable = Variable(self.means, sds, lognormal=True)

    def draws(self, u: Array) -> Array:
        """The values at standard normal `u`, which has the variables along its first axis."""
        return self._variable.at(np.arange(len(u)), u.reshape(len(u), -1)).reshape(u.shape)

    def strength(self, draws: Array) -> ShearStrength:
        shape = draws.shape[1:]
        values = {name: np.multiply.outer(means, np.ones(shape)) for name, means in mean_values(self.soils).items()}
        for (name, layers), drawn in zip(self.groups, draws):
            values[name][layers] = np.minimum(drawn, _HIGHEST.get(name, np.inf))
        return ShearStrength(self.soils, values)

    def margin(self, slices: Slices, u: Array) -> Array:
        """The log of resistance over drive, as (circles, draws), for `u` of (variables, circles or 1, draws)."""
        wide, draws = Slices(*(part[..., None] for part in slices)), self.draws(u)
        circles = np.arange(u.shape[1])
        # At failure F equals the model factor, so Bishop's equation needs no iteration.
        capacity, tilt = bishop_terms(wide, self.strength(draws), lambda table: table[slices.zone, circles])
        resisting = np.sum(capacity / np.maximum(draws[-1] + tilt, 0.05), axis=0) + wide.piles / draws[-1]
        return np.asarray(np.log(np.maximum(resisting / wide.driving, 1e-12)))

    def tangent(self, slices: Slices, u: Array) -> tuple[Array, Array]:
        """The margin of each circle at `u` of (variables, circles or 1), and its gradient as (variables, circles)."""
        offsets = np.hstack([np.zeros((len(u), 1)), _DIFFERENCE * np.eye(len(u))])
        margins = self.margin(slices, u[..., None] + offsets[:, None])
        return margins[:, 0], (margins[:, 1:] - margins[:, :1]).T / _DIFFERENCE
