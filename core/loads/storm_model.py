"""Storm states from a load model, whose floods may last for many storms, and whose loads are uncertain.

A state has a chance per block of 12 hours, given the class of a slow variable such as the discharge. A flood wave
spends a known number of blocks in each class, and makes a structure fail if any of its blocks does.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Array
from ..reliability.variables import Draws

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

# Standard normal variables, each constant within a flood.
LEVEL_ERROR, HEIGHT_ERROR, PERIOD_ERROR = "model_level", "model_hs", "model_tm10"
# A level that a greater share of the flood waves passes may be passed many times in each, which counts as once.
SINGLE_FLOODS = 0.25
_SURE = 1 - 1e-6  # the chance of a block that always fails
_CELLS = 250_000  # states x draws that are evaluated at once
_RARER_THAN_ALL = -40.0  # the log frequency from which a search is guided where no state fails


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
        period = self.correlation * height + np.sqrt(1 - self.correlation**2) * x.get(PERIOD_ERROR, 0 * height)
        return self.height_factor.at(height), self.period_factor.at(period)

    def frequency(self, by_class: Array) -> Array:
        """How often a year a flood holds a failing block, from the chance of one (classes x draws)."""
        return np.asarray(self.peaks @ -np.expm1(-self.blocks @ _rate(by_class)))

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

    @cached_property
    def by_class(self) -> csr_matrix:
        """Classes x states."""
        from scipy.sparse import csr_matrix  # slow to import, and not needed to start QGIS

        size = len(self.slow)
        return csr_matrix((self.chance, (self.slow, np.arange(size))), (self.blocks.shape[1], size))


def _rate(chance: Array) -> Array:
    return np.asarray(-np.log1p(-np.minimum(chance, _SURE)))


class Margins:
    """One object in modelled states at levels `h`. How far a state lies past failure is `terms` times a draw's basis.

    `terms` is states x basis, and `per_metre` is how much that margin rises with the level.
    """

    def __init__(self, model: StormModel, h: Array, terms: Array, per_metre: Array | float = 1.0) -> None:
        self.model, self._h = model, h
        # With a last column that puts the middle of a state's range at a half.
        self._terms = [
            np.column_stack([terms / (width * per_metre)[:, None], np.full(len(h), 0.5)])
            for width in (model.width, np.maximum(model.width, model.step))
        ]
        self._for_level = np.array([model.block_frequency * h, model.block_frequency])
        self.latest = np.zeros(len(h))  # the share of each state that failed in the last draw

    def failing(self, basis: Array, smooth: bool) -> tuple[Array, Array]:
        """Per draw (a column of `basis`): the mean level of the failing states, if any, and their log frequency."""
        basis = np.vstack([basis, np.ones(basis.shape[1])])
        level, log_frequency = np.empty((2, basis.shape[1]))
        step = max(1, _CELLS // len(self._h))
        for start in range(0, basis.shape[1], step):
            at = slice(start, start + step)
            share = self._terms[smooth] @ basis[:, at]
            nearest = share.max(axis=0) if smooth else -np.inf
            np.clip(share, 0, 1, out=share)
            weighted, total = self._for_level @ share
            with np.errstate(divide="ignore", invalid="ignore"):
                level[at] = np.where(total > 0, weighted / total, np.inf)
                found = np.log(self.model.frequency(self.model.by_class @ share))
            log_frequency[at] = np.maximum(found, _RARER_THAN_ALL + np.minimum(nearest, 0))
            self.latest = share[:, -1].copy()
        return level, log_frequency
