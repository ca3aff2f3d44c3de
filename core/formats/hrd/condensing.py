"""From the millions of states of a load model to some thousands that give the same frequencies.

States are merged in cells of level, wave height and period. A cell gets wider the less it can matter: that is, the more
often the same wind brings a level and waves that are both as high.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...loads.curve import Curve
from ...loads.site import StormStates
from ...loads.storm_model import Factor, StormModel

_DECADES, _FEWEST_CLASSES = 0.2, 20  # between the peaks of two classes; and over the range of a slow variable
_RARE_PEAK = 1e-7  # rarer peaks get wider classes
_CELL = 0.3  # in decimations
_LEAST_CELL = {"h": 0.03, "hs": 0.04, "tm10": 0.2}  # m or s
_SHARES = np.array([1e-2, 1e-3, 1e-4, 1e-5])  # below each of these a cell gets twice as wide
_RARE, _NEVER = 1e-10, 1e-17  # blocks a year
_DITHER = 0.4  # of the step between classes: so much uncertainty of the level evens their stairs out


class SlowVariable(NamedTuple):
    """Its values, the chance that a flood wave passes each, and each wave's course (blocks x peaks)."""

    values: Array
    exceedance: Array
    waves: Array


class WaveUncertainty(NamedTuple):
    height: Factor
    period: Factor
    correlation: float


class FineStates(NamedTuple):
    """Those of one wind direction and one state of a barrier. `chance` is per block, given the class in `slow`."""

    h: Array
    hs: Array
    tm10: Array
    direction: Array
    chance: Array
    slow: Array
    last: Mask  # at the highest wind speed or sea level that the statistics know
    wind: float
    level_sd: float

    def only(self, keep: Mask) -> FineStates:
        columns: list[Any] = [column[keep] if isinstance(column, np.ndarray) else column for column in self]
        return FineStates(*columns)


class Classes:
    """Some of the values of each slow variable. Each peak is moved to the nearest of those."""

    def __init__(self, variables: Sequence[SlowVariable], peaks: Array) -> None:
        self.chosen = [_chosen(one, len(variables)) for one in variables]
        self.at_the_end = float(sum(peaks.take(-1, axis).sum() for axis in range(peaks.ndim)))
        for axis, chosen in enumerate(self.chosen):
            starts = np.r_[0, (chosen[:-1] + chosen[1:] + 1) // 2]
            peaks = np.add.reduceat(peaks, starts, axis)
        self.peaks = peaks.ravel()
        courses = [_course(one, chosen) for one, chosen in zip(variables, self.chosen)]
        self.blocks = sum(reduce(np.kron, block) for block in zip(*courses)) if courses else np.ones((1, 1))


def _chosen(variable: SlowVariable, count: int) -> Array:
    """Closer together where its peaks quickly get rarer. With two slow variables each gets fewer."""
    decades = -np.log10(np.maximum(variable.exceedance, 1e-300))
    decades = np.minimum(decades, (2 * -np.log10(_RARE_PEAK) + decades) / 3)
    steps = np.maximum(
        np.diff(decades) / _DECADES, np.diff(variable.values) / np.ptp(variable.values) * _FEWEST_CLASSES
    )
    marks = np.r_[0, np.cumsum(steps)] / count
    return np.asarray(np.union1d(np.unique(marks.astype(int), return_index=True)[1], [len(marks) - 1]))


def _course(variable: SlowVariable, chosen: Array) -> Array:
    """Blocks x peaks x classes: the weights that interpolate between the classes."""
    place = np.interp(variable.waves[:-1, chosen], variable.values[chosen], np.arange(len(chosen)))
    return np.asarray(np.maximum(1 - np.abs(place[:, :, None] - np.arange(len(chosen))), 0))


def condensed(
    winds: Iterable[list[FineStates]], classes: Classes, uncertainty: WaveUncertainty, curves: Mapping[str, Curve]
) -> tuple[StormStates, StormModel]:
    decimation = {name: float(np.ptp(curve.value([1e-2, 1e-5]))) / 3 for name, curve in curves.items()}
    sizes = {name: max(_CELL * decimation[name], least) for name, least in _LEAST_CELL.items()}
    time, above, found = classes.peaks @ classes.blocks, classes.at_the_end, []
    for parts in winds:
        for part in parts:
            above += float(np.sum((part.chance * time[part.slow])[part.last]))
        found += _merged(parts, time, sizes)
    columns = np.hstack(found)
    h, hs, tm10, direction, chance, slow, wind, width, level_sd = columns[:, np.argsort(columns[0], kind="stable")]
    step = _DECADES * decimation["h"] * len(classes.chosen)
    level_sd = np.maximum(level_sd, _DITHER * step)
    model = StormModel(
        chance, slow.astype(int), wind, width, level_sd, classes.peaks, classes.blocks, step, above, *uncertainty
    )
    return StormStates(h, hs, tm10, direction, model.block_frequency, model), model


def _merged(parts: list[FineStates], time: Array, sizes: Mapping[str, float]) -> list[Array]:
    """For each part: the columns of its merged states."""
    kept = [part.chance * time[part.slow] > _NEVER for part in parts]
    parts = [part.only(keep) for part, keep in zip(parts, kept)]
    parts = [part for part in parts if part.h.size]
    if not parts:
        return []
    low = min(part.h.min() for part in parts)
    cells = [
        np.array([(part.h - low) / sizes["h"], part.hs / sizes["hs"], part.tm10 / sizes["tm10"]]).astype(int)
        for part in parts
    ]
    as_high = np.zeros(np.max([cell[:2].max(axis=1) for cell in cells], axis=0) + 1)
    for part, cell in zip(parts, cells):
        flat = np.ravel_multi_index((cell[0], cell[1]), as_high.shape)
        as_high += np.bincount(flat, part.chance * time[part.slow], as_high.size).reshape(as_high.shape)
    as_high = as_high[::-1, ::-1].cumsum(axis=0).cumsum(axis=1)[::-1, ::-1]

    found = []
    for part, cell in zip(parts, cells):
        group, passed = _groups(part.slow, *cell), as_high[cell[0], cell[1]]
        share = np.bincount(group, part.chance * time[part.slow])[group] / np.maximum(passed, _RARE)
        coarse = np.sum(share < _SHARES[:, None], axis=0)
        found.append(_means(part, _groups(part.slow, coarse, *(cell >> coarse))))
    return found


def _groups(*keys: Array) -> Array:
    flat = np.ravel_multi_index(keys, [int(key.max()) + 1 for key in keys])
    return np.asarray(np.unique(flat, return_inverse=True)[1])


def _means(part: FineStates, group: Array) -> Array:
    chance = np.bincount(group, part.chance)

    def mean(values: Array) -> Array:
        return np.asarray(np.bincount(group, part.chance * values) / chance)

    h, hs, angle = mean(part.h), mean(part.hs), np.radians(part.direction)
    direction = np.degrees(np.arctan2(mean(part.hs * np.sin(angle)), mean(part.hs * np.cos(angle)))) % 360
    # A structure feels a metre of waves about as a metre of level, so their spread in a cell counts together.
    width = np.sqrt(12 * mean((part.h + part.hs - (h + hs)[group]) ** 2))
    same = np.ones(len(chance))
    return np.array(
        [
            h,
            hs,
            mean(part.tm10),
            direction,
            chance,
            np.rint(mean(part.slow)),
            part.wind * same,
            width,
            part.level_sd * same,
        ]
    )
