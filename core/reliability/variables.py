"""Random variables of many objects, as functions of standard normal ones."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from ..arrays import Array, Rows
from ..inputs.declarations import LOGNORMAL, Input, Random
from ..inputs.objects import Objects

# Values by input name, each of shape (objects, draws), or (objects, 1) if it is certain.
Draws = Mapping[str, Array]

_SMALLEST_PROBABILITY = 1e-300


@dataclass(frozen=True, eq=False)
class Variable:
    """A normal or lognormal variable, with a mean and a standard deviation per object."""

    mean: Array
    sd: Array
    lognormal: bool = False

    @cached_property
    def _log_sd(self) -> Array:
        cv = np.divide(self.sd, self.mean, out=np.zeros(len(self.mean)), where=self.mean > 0)
        return np.asarray(np.sqrt(np.log1p(cv**2)))

    def at(self, rows: Rows, u: Array) -> Array:
        """The values of the objects at `rows`, at standard normal `u` of shape (rows, draws)."""
        if not self.lognormal:
            return np.asarray(self.mean[rows, None] + self.sd[rows, None] * u)
        log_sd = self._log_sd[rows, None]
        return np.asarray(self.mean[rows, None] * np.exp(log_sd * (u - log_sd / 2)))


def variables_of(objects: Objects, inputs: Iterable[Input], rows: Rows) -> dict[str, Variable]:
    """The random ones among `inputs`, with the objects' own spreads or else the default."""
    variables = {}
    for item in inputs:
        if isinstance(item, Random):
            mean, (sd, cv) = objects[item][rows], (objects[spread][rows] for spread in item.spreads)
            default = item.sd if item.cv is None else item.cv * np.abs(mean)
            sd = np.where(np.isnan(sd), np.where(np.isnan(cv), np.asarray(default), cv * np.abs(mean)), sd)
            variables[item.name] = Variable(mean, sd, item.distribution == LOGNORMAL)
    return variables


def constants_of(objects: Objects, inputs: Iterable[Input], rows: Rows) -> dict[str, Array]:
    """The certain ones among `inputs`."""
    return {item.name: objects[item][rows] for item in inputs if not isinstance(item, Random)}


def means_of(variables: Mapping[str, Variable], constants: Mapping[str, Array]) -> dict[str, Array]:
    """One draw per object, with every variable at its mean."""
    means = {name: variable.mean for name, variable in variables.items()}
    return {name: values[:, None] for name, values in {**constants, **means}.items()}


def reliability_index(probability: ArrayLike) -> Array:
    """Beta, kept finite so that every file format can store it."""
    return np.asarray(-ndtri(np.clip(np.asarray(probability), _SMALLEST_PROBABILITY, 1 - 1e-16)))
