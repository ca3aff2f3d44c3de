"""The uncertain strengths and model factor of a section, and how near to sliding they bring a plane."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...reliability.variables import Variable
from .correlation import uncertain_strengths
from .planes.slices import Slices, resisting_terms
from .section import Soil
from .strength import ShearStrength, mean_values

MODEL = "m_slope"
_HIGHEST = {"phi": 80.0, "su_exponent": 1.0}  # a draw cannot pass these
_DIFFERENCE = 0.01


class ModelFactor(NamedTuple):
    """Lognormal. A mean of 1 without spread switches it off."""

    mean: float
    sd: float


MODEL_FACTOR = ModelFactor(1.05, 0.033)  # what D-Stability proposes for Bishop


class Uncertainty:
    """The lognormal strengths of a section, and its model factor. `u` has the variables along its first axis."""

    def __init__(self, soils: Sequence[Soil], model_factor: ModelFactor) -> None:
        self.soils, self.strengths = soils, uncertain_strengths(soils)
        self._variables = np.array([one.variable for one in self.strengths], dtype=int)
        firsts = np.unique(self._variables, return_index=True)[1]
        self._variables, self._firsts = np.r_[self._variables, len(firsts)], np.r_[firsts, len(self.strengths)]
        named = (self.strengths[first] for first in firsts)
        self.names = [f"{name} ({soils[layer].name or layer + 1})" for name, layer, _ in named] + [MODEL]
        moments = [(getattr(soils[layer], name), soils[layer].sd[name]) for name, layer, _ in self.strengths]
        self.means, sds = np.array([*moments, model_factor], dtype=float).T
        self._variable = Variable(self.means, sds, lognormal=True)

    def draws(self, u: Array) -> Array:
        """The value of each of `strengths` at `u`, and last that of the model factor."""
        each = u[self._variables]
        return self._variable.at(np.arange(len(each)), each.reshape(len(each), -1)).reshape(each.shape)

    def named_values(self, u: Array) -> dict[str, float]:
        """At one point. A variable that draws several strengths is named after the first."""
        return dict(zip(self.names, self.draws(u)[self._firsts].tolist()))

    def strength(self, draws: Array) -> ShearStrength:
        shape = draws.shape[1:]
        values = {name: np.multiply.outer(means, np.ones(shape)) for name, means in mean_values(self.soils).items()}
        for (name, layer, _), drawn in zip(self.strengths, draws):
            values[name][layer] = np.minimum(drawn, _HIGHEST.get(name, np.inf))
        return ShearStrength(self.soils, values)

    def margin(self, slices: Slices, u: Array) -> Array:
        """The log of resistance over drive, as (planes, draws), for `u` of (variables, planes or 1, draws)."""
        draws, like = self.draws(u.transpose(0, 2, 1)), slices.effective
        at = slices.zone * u.shape[1] + np.arange(u.shape[1])

        def pick(table: Array) -> Array:
            """From (zones, draws, planes) to (draws, slices, planes)."""
            return table.transpose(1, 0, 2).reshape(u.shape[2], -1).astype(like.dtype).take(at, axis=1)

        # At failure F equals the model factor, so Bishop's equation needs no iteration.
        capacity, tilt = resisting_terms(slices, self.strength(draws), pick)
        tilt += draws[-1, :, None].astype(like.dtype)
        resisting = np.sum(capacity / np.maximum(tilt, 0.05), axis=1) + slices.piles / draws[-1]
        return np.asarray(np.log(np.maximum(resisting / slices.driving, 1e-12)).T)

    def tangent(self, slices: Slices, u: Array) -> tuple[Array, Array]:
        """The margin of each plane at `u` of (variables, planes or 1), and its gradient as (variables, planes)."""
        offsets = np.hstack([np.zeros((len(u), 1)), _DIFFERENCE * np.eye(len(u))])
        margins = self.margin(slices, u[..., None] + offsets[:, None])
        return margins[:, 0], (margins[:, 1:] - margins[:, :1]).T / _DIFFERENCE
