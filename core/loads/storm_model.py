"""Storm states from a load model, whose floods may last for many storms, and whose loads are uncertain.

A state has a chance per block of 12 hours, given the class of a slow variable such as the discharge. A flood wave
spends a known number of blocks in each class, and makes a structure fail if any of its blocks does.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..reliability.variables import Draws

# Standard normal variables, each constant within a flood.
LEVEL_ERROR, HEIGHT_ERROR, PERIOD_ERROR = "model_level", "model_hs", "model_tm10"
# A level that a greater share of the flood waves passes may be passed many times in each, which counts as once.
SINGLE_FLOODS = 0.25
_SURE = 1 - 1e-6  # the chance of a block that always fails


class Factor(NamedTuple):
    """A normally distributed model factor."""

    mean: float = 1.0
    sd: float = 0.0

    def at(self, u: Array) -> Array:
        return np.asarray(np.maximum(self.mean + self.sd * u, 0.01))


@dataclass(frozen=True, eq=False)
class StormModel:
    """What `StormStates` need to give frequencies. The first five hold a value for each state."""

    chance: Array  # per block, given its class
    slow: Array  # that class
    wind: Array  # where the wind comes from, in degrees
    width: Array  # m: the range of levels that it stands for
    level_sd: Array  # m of model uncertainty
    peaks: Array  # how often a year each flood wave comes
    blocks: Array  # waves x classes
    step: float  # m between the levels of two classes
    above: float  # how often a year the end of the statistics is reached
    height_factor: Factor = Factor()
    period_factor: Factor = Factor()
    correlation: float = 0.0  # between those two

    @cached_property
    def block_frequency(self) -> Array:
        """How many blocks a year each state holds. Their sum overstates how often floods come."""
        return np.asarray(self.chance * (self.peaks @ self.blocks)[self.slow])

    def wave_factors(self, x: Draws) -> tuple[Array, Array]:
        """On height and period."""
        height = x[HEIGHT_ERROR]
        period = self.correlation * height + (1 - self.correlation**2) ** 0.5 * x.get(PERIOD_ERROR, 0 * height)
        return self.height_factor.at(height), self.period_factor.at(period)

    def frequency(self, by_class: Array) -> Array:
        """How often a year a flood holds a failing block, from the chance of one (classes x draws)."""
        return np.asarray(self.peaks @ -np.expm1(-self.blocks @ _rate(by_class)))

    def passing(self, margins: Array) -> Array:
        """How often a year a flood holds a state with a positive margin. `margins` is draws x states, in m of level."""
        failing = np.clip(margins / self.width + 0.5, 0, 1) * self.chance
        return self.frequency(np.array([np.bincount(self.slow, one, self.blocks.shape[1]) for one in failing]).T)

    def shares(self, failing: Array) -> Array:
        """The part of each state in the frequency of failure, from the share of each that fails."""
        chance = failing * self.chance
        by_class = np.bincount(self.slow, chance, self.blocks.shape[1])
        parts = self.blocks * _rate(by_class)
        total = parts.sum(axis=1)
        of_class = (self.peaks * -np.expm1(-total) / np.maximum(total, 1e-300)) @ parts
        found = chance * (of_class / np.maximum(by_class, 1e-300))[self.slow]
        return np.asarray(found / max(found.sum(), 1e-300))

    def calm_levels(self, h: Array) -> Array:
        """The median of the levels `h` in each class: what the slow variable brings without a storm."""
        order, count = np.lexsort((h, self.slow)), self.blocks.shape[1]
        shares = self.chance / np.bincount(self.slow, self.chance, count)[self.slow]
        present = np.unique(self.slow)
        medians = h[order][np.searchsorted(np.cumsum(shares[order]), np.arange(len(present)) + 0.5)]
        return np.asarray(np.interp(np.arange(count), present, medians))


def _rate(chance: Array) -> Array:
    return np.asarray(-np.log1p(-np.minimum(chance, _SURE)))
