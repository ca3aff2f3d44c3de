"""The basin behind a structure: how much it holds up to each level.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 10.2.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Union

import numpy as np

from ...arrays import Array, Mask
from ...inputs.declarations import LEVEL_RANGE, Input
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...tables.pairs import parse_pairs
from ...text import N_, tr
from ..inputs import BASIN_AREA, BASIN_RISE

_LEAST_AREA = 1e-3  # m2: in place of none
_DEEP = -1e3  # m+NAP: below any level
_EDGE = 1e-6  # m: the height over which a basin's floor reaches its first area


@dataclass(frozen=True, eq=False)
class AreaTable(Input):
    """Areas against levels, held as the text that gives them."""

    def parse(self, cell: object) -> str:
        text = str(cell).strip()
        levels, areas = parse_pairs(text) or (np.array([np.nan]),) * 2
        in_range = LEVEL_RANGE[0] <= levels[0] and levels[-1] <= LEVEL_RANGE[1] and 0 < areas[-1] <= BASIN_AREA.high
        if not in_range or np.any(np.diff(areas, prepend=0) < 0):
            raise self._refusal()
        return text

    def expected(self) -> str:
        return tr("'level area; level area; ...' in m+NAP and m², with rising levels and areas that never fall")


BASIN_TABLE = AreaTable(
    "basin_table",
    N_("Storage area against level"),
    ("komtabel", "bergingstabel"),
    N_("Takes the place of basin_area, whose spread it keeps. Needs inner_level."),
)


class PrismaticBasin(NamedTuple):
    """A basin with vertical banks. Volumes count from level 0."""

    surface: Array

    def area(self, level: Array) -> Array:
        return self.surface

    def volume(self, level: Array) -> Array:
        return np.asarray(self.surface * level)

    def level(self, volume: Array) -> Array:
        return np.asarray(volume / self.surface)

    def picked(self, pick: Callable[[Array], Array]) -> PrismaticBasin:
        return PrismaticBasin(pick(self.surface))


class AreaTables(NamedTuple):
    """Many basins, of shape (points, basins). The area is linear between the points, and constant past them."""

    levels: Array
    areas: Array
    slopes: Array
    volumes: Array

    @classmethod
    def of(cls, texts: Sequence[str] | Array, inner_levels: Array) -> AreaTables:
        each = [_points(text, inner) for text, inner in zip(texts, inner_levels)]
        length = max(len(levels) for levels, *_ in each)
        padded = [[np.r_[one, np.full(length - len(one), np.inf)] for one in part] for part in zip(*each)]
        return cls(*(np.column_stack(part) for part in padded))


class TabulatedBasin(NamedTuple):
    """The basins at `rows` of `tables`, with all their areas times `factor`."""

    tables: AreaTables
    rows: Array
    factor: Array

    def area(self, level: Array) -> Array:
        start, area, slope, _ = self._piece(self.tables.levels, level)
        return np.asarray(self.factor * (area + slope * (level - start)))

    def volume(self, level: Array) -> Array:
        start, area, slope, below = self._piece(self.tables.levels, level)
        mean_area = area + slope * (level - start) / 2
        return np.asarray(self.factor * (below + (level - start) * mean_area))

    def level(self, volume: Array) -> Array:
        start, area, slope, below = self._piece(self.tables.volumes, volume / self.factor)
        rest = volume / self.factor - below
        top_area = np.sqrt(area**2 + 2 * slope * rest)
        return np.asarray(start + 2 * rest / (area + top_area))

    def picked(self, pick: Callable[[Array], Array]) -> TabulatedBasin:
        return TabulatedBasin(self.tables, pick(self.rows), pick(self.factor))

    def _piece(self, column: Array, value: Array) -> list[Array]:
        index = np.sum(value >= column[1:, self.rows], axis=0) * column.shape[1] + self.rows
        return [np.take(part, index) for part in self.tables]


Basin = Union[PrismaticBasin, TabulatedBasin]


def mean_area(objects: Objects) -> Array:
    """By `basin_table`, over the allowed rise. NaN without a table or an inside level."""
    area, rows = np.full(objects.size, np.nan), objects.rows(objects.given(BASIN_TABLE) & objects.given(INNER_LEVEL))
    if rows.size:
        inner, rise = objects[INNER_LEVEL][rows], np.nan_to_num(objects[BASIN_RISE][rows], nan=1)
        basin = TabulatedBasin(AreaTables.of(objects[BASIN_TABLE][rows], inner), np.arange(len(rows)), np.ones(1))
        area[rows] = (basin.volume(inner + rise) - basin.volume(inner)) / rise
    return area


def derive_area(objects: Objects, where: Mask) -> None:
    """Give the objects with a table, and no `basin_area`, their mean area over the allowed rise."""
    tabled = where & objects.given(BASIN_TABLE)
    objects.need(INNER_LEVEL, where=tabled)
    rows = objects.rows(tabled & objects.given(INNER_LEVEL))
    if rows.size:
        objects.fill(BASIN_AREA, mean_area(objects), where=rows)
        inner, texts = objects[INNER_LEVEL][rows], objects[BASIN_TABLE][rows]
        low, high = np.array([table[0][[0, -1]] for table in map(parse_pairs, texts) if table]).T
        objects.note(rows[inner < low], tr("inner_level lies below basin_table, where nothing is stored."))
        beyond = inner + objects[BASIN_RISE][rows] > high + 1e-9
        objects.note(rows[beyond], tr("The allowed level lies above basin_table, whose last area is continued."))
    objects.need(BASIN_AREA, where=where & ~tabled, instead=[BASIN_TABLE])


def _points(text: str, inner_level: float) -> tuple[Array, ...]:
    levels, areas = parse_pairs(text) or (np.zeros(1), np.zeros(1))
    if inner_level < levels[0]:
        levels, areas = np.r_[levels[0] - _EDGE, levels], np.r_[0, areas]
    levels, areas = np.r_[_DEEP, levels], np.maximum(np.r_[areas[0], areas], _LEAST_AREA)
    volumes = np.r_[0, np.cumsum(np.diff(levels) * (areas[1:] + areas[:-1]) / 2)]
    return levels, areas, np.r_[np.diff(areas) / np.diff(levels), 0], volumes - volumes[1]
