"""One cross-section at a station on the dike line: how far it reaches, and its fields."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...inputs.declarations import Number
from ...inputs.lines import format_line
from ...inputs.reading import read_objects
from ...tables.table import Table
from ...text import N_, tr
from ..slopes.inputs import POLDER_LEVEL
from .along_dike import DikeLayer, Station
from .ground import Survey, SurveyedGround
from .sampling import runs, simplified
from .surface import surface_text
from .transect import Transect

DITCH_DEPTH = Number(
    "ditch_depth",
    N_("Depth of ditches below the lowest edge that the raster shows"),
    ("slootdiepte",),
    N_("By default the least favourable depth for their width. It may be a field of the dike line or a soil column."),
    unit="m",
    high=20,
)
_PAST_A_BUILDING = 25.0  # m, which holds its disturbance zone
_NOTABLE_RISE = 0.1  # m: a smaller doubt is within the noise of a terrain model
_NOTABLY_BESIDE = 5.0  # m between the dike line and the crest


class CrossSection(NamedTuple):
    """x counts from the first of its `ends`, which is outside."""

    ends: Array
    surface: str
    points: tuple[float, ...]  # outer toe, both edges of the crest, inner toe
    dike_line_x: float
    guessed_ground: str
    notes: list[str]


@dataclass(frozen=True)
class Cutter:
    """`foreland` and `hinterland` are the least reach from the dike line. `ditch_depth` is NaN if it is not stated."""

    dike: DikeLayer
    survey: Survey
    foreland: float
    hinterland: float
    step: float
    tolerance: float
    ditch_depth: float

    def cut(self, station: Station, stated: Table) -> CrossSection:
        """`stated` holds the fields that it takes from the dike line and the soil columns, in a row per scenario."""
        transect, (depths, levels) = self.dike.transect(station), _ditches(stated)
        depth = max(depths, default=self.ditch_depth)
        wanted = self._samples(transect, station)
        ground = self.survey.ground(transect, wanted, depth, min(levels, default=math.nan))
        start = ground.x[0]
        x, rise = ground.x - start, ground.highest - ground.z
        rise[rise < _NOTABLE_RISE] = 0
        return CrossSection(
            transect.at(ground.x[[0, -1]]),
            surface_text(simplified(x, ground.z, self.tolerance)),
            tuple(round(point - start, 3) for point in ground.points),
            round(-start, 3),
            format_line(simplified(x, rise, _NOTABLE_RISE / 2).round(2)) if rise.any() else "",
            list(_notes(ground, wanted[-1])),
        )

    def _samples(self, transect: Transect, station: Station) -> Array:
        """Past halfway to the next dike line the ground belongs to that one, unless the building stands there."""
        corners = transect.x_of(np.vstack(station.building.place.parts)) if station.building else np.zeros(1)
        counts = []
        for way, least in ((-1, self.foreland), (1, self.hinterland)):
            building = max(0.0, float(np.max(way * corners)))
            wanted = max(least, building + _PAST_A_BUILDING)
            free = self.dike.lines.free_length(transect.foot, transect.at(2 * way * wanted))
            counts.append(math.ceil(min(wanted, max(free / 2, building), free) / self.step))
        return np.asarray(self.step * np.arange(-counts[0], counts[1] + 1))


def _ditches(stated: Table) -> tuple[list[float], list[float]]:
    """The stated depths and polder levels."""
    read = read_objects(stated, (DITCH_DEPTH, POLDER_LEVEL))
    for faults in filter(None, read.faults):
        raise InputError(" ".join(faults.values()))
    return read[DITCH_DEPTH][read.given(DITCH_DEPTH)].tolist(), read[POLDER_LEVEL][read.given(POLDER_LEVEL)].tolist()


def _notes(ground: SurveyedGround, wanted_end: float) -> Iterator[str]:
    x, points = ground.x - ground.x[0], ground.points
    if (beside := max(points.outer_crest, -points.inner_crest)) > _NOTABLY_BESIDE:
        yield tr("The dike line lies {0:.0f} m beside the crest.").format(beside)
    if ground.x[-1] < wanted_end:
        yield tr("The raster ends {0:.0f} m behind the inner toe.").format(ground.x[-1] - points.inner_toe)
    if ground.is_restored.any():
        yield tr("The ground at x = {0} m is restored from beside it.").format(_ranges(x, runs(ground.is_restored)))
    waters = runs(ground.is_water)
    guessed = [water for water in waters if np.any(ground.highest[water] > ground.z[water])]
    if guessed:
        yield tr("The hole at x = {0} m is taken for water of the least favourable depth.").format(_ranges(x, guessed))
    if stated := [water for water in waters if water not in guessed]:
        yield tr("The hole at x = {0} m is taken for a ditch of the stated depth.").format(_ranges(x, stated))


def _ranges(x: Array, stretches: Sequence[slice]) -> str:
    return ", ".join(f"{x[stretch][0]:.1f}-{x[stretch][-1]:.1f}" for stretch in stretches)
