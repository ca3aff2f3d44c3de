"""The smallest change of one input that makes an object pass."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Mask
from ..inputs.declarations import LEVEL_UNIT, Number
from ..inputs.objects import PARAMETER, Objects
from .method import Method, Remedy
from .verdicts import PASS

# How far a value is moved: in metres for a level or a value of zero, and otherwise as the log of a factor.
_REACHES = (0.1, 0.4, 1.2, 3.5, 8.0, 16.0)
_FARTHEST_STEP = 8.0  # m
_FINEST_REACH = 0.008
_DIGITS = 3


class Change(NamedTuple):
    """`effort` ranks changes: a metre in a level counts as much as a factor e in anything else."""

    item: Number
    current: float
    needed: float
    effort: float


def smallest_changes(
    method: Method, one: Objects, assessed: Objects, check_cancelled: Callable[[], None] = lambda: None
) -> list[Change]:
    """For each of the method's remedies that can do it alone, the value with which the object passes.

    `one` holds the object as surveyed, and `assessed` the same after its assessment, which derives some inputs.
    """
    remedies = [r for r in method.remedies if not math.isnan(assessed[r.item][0])]
    current = [float(assessed[r.item][0]) for r in remedies]

    def passes(which: Array, reaches: Array) -> Mask:
        check_cancelled()
        trial = one.subset(np.zeros(len(which), dtype=int))
        for row, (index, reach) in enumerate(zip(which, reaches)):
            name = remedies[index].item.name
            trial.values[name][row] = _moved(remedies[index], current[index], reach)
            trial.origins[name][row] = PARAMETER
        return np.asarray(method.verdicts(trial) == PASS)

    short, enough = np.zeros(len(remedies)), np.full(len(remedies), np.nan)

    def attempt(which: Array, reaches: Array) -> None:
        found = passes(which, reaches)
        enough[which[found]], short[which[~found]] = reaches[found], reaches[~found]

    for reach in _REACHES:
        if (which := np.flatnonzero(np.isnan(enough))).size:
            attempt(which, np.full(len(which), reach))
    while (which := np.flatnonzero(enough - short > _FINEST_REACH)).size:
        attempt(which, (short[which] + enough[which]) / 2)
    changes = [
        Change(remedy.item, value, _moved(remedy, value, reach), float(reach))
        for remedy, value, reach in zip(remedies, current, enough)
        if not math.isnan(reach)
    ]
    return sorted(changes, key=lambda change: change.effort)


def _moved(remedy: Remedy, value: float, reach: float) -> float:
    """A value that one would type, rounded away from the current one and kept within the input's range."""
    item, sign = remedy.item, 1 if remedy.higher else -1
    additive = item.unit == LEVEL_UNIT or value <= 0
    moved = value + sign * min(reach, _FARTHEST_STEP) if additive else value * math.exp(sign * reach)
    decimals = 0 if item.whole else 2 if additive else _DIGITS - 1 - math.floor(math.log10(moved))
    moved = round(sign * math.ceil(sign * moved * 10.0**decimals) / 10.0**decimals, decimals)
    moved = min(max(moved, item.low), item.high)
    return moved if item.allows(moved) else value
