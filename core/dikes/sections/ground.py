"""The ground along a transect, with the holes of the terrain model told apart and filled in."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...errors import InputError
from ...text import N_, tr
from . import ditches
from .dike_points import RELIEF, DikePoints, dike_points, higher_ridge
from .restoring import NEAR, between_rims, ground_beside, restored
from .sampling import runs
from .transect import Footprints, Terrain, Transect

_NO_DATA = N_("The raster has no data at the dike line.")
_LEAST_HINTERLAND = 10.0  # m behind the toe, in which a ditch would be seen
_FAR_INLAND = 50.0  # m behind the toe: a hole from here to the end may be the edge of a clipped raster
_LOWEST_BANK, _FAR_SHORES = 0.15, np.arange(0.0, 1000, 20)  # m
_UP_THE_SLOPE = 1.0  # m from a toe
_NARROW = 4.0  # m: narrower water gets the least depth, however it is crossed
_WIDTH_GAUGES = 5  # places at which the width of a water is measured


class SurveyedGround(NamedTuple):
    """`z` is the lowest that the ground may be, and `highest` the highest. They differ only where it is guessed."""

    x: Array
    z: Array
    highest: Array
    points: DikePoints
    is_restored: Mask
    is_water: Mask


@dataclass(frozen=True)
class Survey:
    """What the map tells of the ground."""

    terrain: Terrain
    footprints: Footprints

    def ground(self, transect: Transect, x: Array, ditch_depth: float, polder_level: float) -> SurveyedGround:
        """At those of `x` that lie on this side of the outside water. The other two are NaN if unknown."""
        x = x[self.terrain.covers(transect.at(x))]
        if len(x) < 2 or not x[0] <= 0 <= x[-1] or np.isnan(z := self.terrain.at(transect.at(x))).all():
            raise InputError(tr(_NO_DATA))
        is_restored = self._is_no_water(transect, x, z)
        low, high = self._restore(transect, x, z, is_restored)
        if holes := list(self._holes_in_the_dike(transect, x, low)):
            for hole in holes:
                is_restored[hole] = True
            low, high = self._restore(transect, x, z, is_restored)
        if np.isnan(low[np.argmin(np.abs(x))]):
            raise InputError(tr(_NO_DATA))

        known = np.flatnonzero(~np.isnan(low))
        points = _points(x[known[0] :], low[known[0] :])
        last = known[-1]
        is_clipped = last < len(x) - 1 and x[last] > points.inner_toe + _FAR_INLAND
        kept = np.s_[known[0] : last + 1 if is_clipped and self._ends_for_good(transect, x, low, last) else len(x)]
        x, low, high, is_restored = x[kept], low[kept], high[kept], is_restored[kept]
        _check(x, low, points)

        is_water, banks = np.isnan(low), low.copy()
        for water in runs(is_water):
            level = polder_level if x[water.start] > points.inner_crest else np.nan
            width = self._width(transect, x[water], x[1] - x[0])
            low[water], high[water] = ditches.bed(x, banks, water, width, ditch_depth, level)
        return SurveyedGround(x, low, high, points, is_restored, is_water)

    def _ends_for_good(self, transect: Transect, x: Array, z: Array, last: int) -> bool:
        """Whether the data end at `last` as a clipped raster does: without a bank, and with no far shore."""
        has_bank = ditches.land_beside(x, z, last, -1) - z[last] > _LOWEST_BANK
        return not has_bank and bool(np.isnan(self.terrain.at(transect.at(x[-1] + _FAR_SHORES))).all())

    def _is_no_water(self, transect: Transect, x: Array, z: Array) -> Mask:
        """The samples in the holes that buildings, cars and bushes leave."""
        found = np.zeros(len(x), dtype=bool)
        for hole in runs(np.isnan(z)):
            here = found[hole]
            here[:], under_eaves = self.footprints.cover(transect, x[hole])
            for rest in runs(~here):
                here[rest] = under_eaves[rest].all() or self._is_speck(transect, x[hole][rest])
        return found

    def _is_speck(self, transect: Transect, x: Array) -> bool:
        if np.ptp(x) > ditches.SPECK:
            return False
        return bool(ditches.chords(self.terrain, transect.at([x.mean()]), ditches.SPECK).max() <= ditches.SPECK)

    def _holes_in_the_dike(self, transect: Transect, x: Array, z: Array) -> Iterator[slice]:
        """No water stands on a slope. A ditch on a berm runs along the dike, and so has no ground beside it."""
        points = _points(x, z)
        on_the_dike = (x > points.outer_toe + _UP_THE_SLOPE) & (x < points.inner_toe - _UP_THE_SLOPE)
        for hole in runs(np.isnan(z)):
            if on_the_dike[hole].any():
                sides = [ground_beside(self.terrain, transect, x[hole], way * NEAR) for way in (-1, 1)]
                if not np.isnan(sides).all(axis=0).any():
                    yield hole

    def _restore(self, transect: Transect, x: Array, z: Array, where: Mask) -> tuple[Array, Array]:
        low, high = z.copy(), z.copy()
        for hole in runs(where):
            low[hole], high[hole] = restored(self.terrain, transect, x, z, hole)
        unseen = where & np.isnan(low)
        if unseen[np.argmin(np.abs(x))]:
            raise InputError(tr(_NO_DATA))
        low[unseen], high[unseen] = between_rims(low)[0][unseen], between_rims(high)[1][unseen]
        return low, high

    def _width(self, transect: Transect, x: Array, step: float) -> float:
        """Square to its banks, for a section may cross a ditch at a slant, or run along it."""
        crossed = float(np.ptp(x) + step)
        if crossed <= _NARROW:
            return crossed
        gauges = transect.at(np.linspace(x[0], x[-1], _WIDTH_GAUGES + 2)[1:-1])
        return min(crossed, float(ditches.chords(self.terrain, gauges, crossed).min(axis=1).max()))


def _points(x: Array, z: Array) -> DikePoints:
    water = np.isnan(z)
    return dike_points(x, np.interp(x, x[~water], z[~water]), water)


def _check(x: Array, z: Array, points: DikePoints) -> None:
    crest, toe = np.interp([points.inner_crest, points.inner_toe], x[~np.isnan(z)], z[~np.isnan(z)])
    if crest - toe < RELIEF:
        raise InputError(tr("The ground shows no inner slope at the dike line."))
    if (ridge := higher_ridge(x, np.interp(x, x[~np.isnan(z)], z[~np.isnan(z)]), points)) is not None:
        text = tr("The dike line lies on a low ridge, {0:.0f} m beside a higher one. Draw it on the crest of the dike.")
        raise InputError(text.format(abs(ridge)))
    if x[-1] < points.inner_toe + _LEAST_HINTERLAND:
        text = tr("The raster ends, or another dike begins, within {0:g} m of the inner slope.")
        raise InputError(text.format(_LEAST_HINTERLAND))
