"""The smallest change of one input that makes an object pass."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Mask
from ..inputs.declarations import LEVEL_UNIT, Number
from ..inputs.objects import TRIED, Objects
from .method import Method, Remedy
from .verdicts import PASS

# The sizes of change that are tried: in metres for a level or a value of zero, and otherwise as the log of a factor.
_SIZES = (0.1, 0.4, 1.2, 3.5, 8.0, 16.0)
_LARGEST_SHIFT = 8.0  # m
_SIZE_TOLERANCE = 0.008
_DIGITS = 3


class Change(NamedTuple):
    """`size` ranks changes: a metre in a level counts as much as a factor e in anything else."""

    item: Number
    current: float
    needed: float
    size: float


def smallest_changes(
    method: Method, unassessed: Objects, assessed: Objects, check_cancelled: Callable[[], None] = lambda: None
) -> list[Change]:
    """For each of the method's remedies that can do it alone, the value with which the object passes.

    `unassessed` holds the object as it was read, and `assessed` holds it with the inputs that its assessment derived.
    """
    remedies = [r for r in method.remedies if not math.isnan(assessed[r.item][0])]
    current = [float(assessed[r.item][0]) for r in remedies]

    def passes(which: Array, sizes: Array) -> Mask:
        check_cancelled()
        trial = unassessed.subset(np.zeros(len(which), dtype=int))
        for row, (index, size) in enumerate(zip(which, sizes)):
            name = remedies[index].item.name
            trial.values[name][row] = _moved(remedies[index], current[index], size)
            trial.origins[name][row] = TRIED
        return np.asarray(method.verdicts(trial) == PASS)

    too_small, enough = np.zeros(len(remedies)), np.full(len(remedies), np.nan)

    def attempt(which: Array, sizes: Array) -> None:
        found = passes(which, sizes)
        enough[which[found]], too_small[which[~found]] = sizes[found], sizes[~found]

    for size in _SIZES:
        if (which := np.flatnonzero(np.isnan(enough))).size:
            attempt(which, np.full(len(which), size))
    while (which := np.flatnonzero(enough - too_small > _SIZE_TOLERANCE)).size:
        attempt(which, (too_small[which] + enough[which]) / 2)
    changes = [
        Change(remedy.item, value, _moved(remedy, value, size), float(size))
        for remedy, value, size in zip(remedies, current, enough)
        if not math.isnan(size)
    ]
    return sorted(changes, key=lambda change: change.size)


def _moved(remedy: Remedy, value: float, size: float) -> float:
    """A value that one would type, rounded away from the current one and kept within the input's range."""
    item, sign = remedy.item, 1 if remedy.higher else -1
    additive = item.unit == LEVEL_UNIT or value <= 0
    moved = value + sign * min(size, _LARGEST_SHIFT) if additive else value * math.exp(sign * size)
    decimals = 0 if item.whole else 2 if additive else _DIGITS - 1 - math.floor(math.log10(moved))
    moved = round(sign * math.ceil(sign * moved * 10.0**decimals) / 10.0**decimals, decimals)
    moved = min(max(moved, item.low), item.high)
    return moved if item.allows(moved) else value
