"""The table that `sections_along_dike` writes: a row for each section and subsoil scenario."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...assessment.method import Result
from ...assessment.verdicts import COMPUTED, INVALID
from ...errors import InputError
from ...inputs.identity import ID
from ...tables.cells import is_missing
from ...tables.names import is_spelling_of, location_key, name_key
from ...tables.table import Table
from ...text import N_, named, tr
from ..slopes import inputs
from . import surface
from .along_dike import DikeLayer, Station
from .columns import SOIL_COLUMNS, SoilColumn, SoilColumns
from .cutting import Cutter

DIKE_LINE_X = Result(inputs.DIKE_LINE_X.name, inputs.DIKE_LINE_X.label, "m")
BUILDING = Result("building", N_("id of the building for which it was cut"), text=True)
CHAINAGE = Result("chainage", N_("Distance along the dike line"), "m")
GUESSED_GROUND = Result(inputs.GUESSED_GROUND.name, inputs.GUESSED_GROUND.label, text=True)
COLUMN = Result(inputs.OWN_SOILS.name, N_("Its soil column: the name of its rows in the soil layers"), text=True)
RESULTS = (
    *(surface.ID, surface.STATUS, surface.SURFACE, *surface.DIKE_POINTS, DIKE_LINE_X),
    *(BUILDING, CHAINAGE, GUESSED_GROUND, COLUMN, surface.NOTE),
)
_NOT_CARRIED = ("fid", *(result.name for result in RESULTS), *ID.aliases)
_STUB = np.array([-10.0, 10.0])  # m: an invalid section shows on the map where it should have been


class Carried(NamedTuple):
    """A field that is copied, and its position in the layer of dike lines and in that of soil columns."""

    name: str
    of_dike: int | None
    of_column: int | None


class SectionRow(NamedTuple):
    carried: list[object]
    results: dict[str, object]
    ends: Array | None


class SectionRows:
    """Where a soil column and the dike line have the same field, the column goes first."""

    def __init__(self, dike: DikeLayer, columns: SoilColumns | None) -> None:
        self._dike, self._columns = dike, columns
        of_dike = {name_key(name): (name, at) for at, name in enumerate(dike.table.fields)}
        of_column = {name_key(name): (name, at) for at, name in columns.fields.items()} if columns else {}
        self.carried = [
            Carried(name, of_dike.get(key, ("", None))[1], of_column.get(key, ("", None))[1])
            for key, (name, _) in {**of_dike, **of_column}.items()
            if not any(is_spelling_of(name, own) for own in _NOT_CARRIED)
        ]

    def rows(self, cutter: Cutter, stations: Sequence[Station], progress: Callable[[float], None]) -> list[SectionRow]:
        """In the order of the dike line, in which the raster is also read fastest."""
        rows, taken = [], Counter[str]()
        for row, fault in self._dike.faults.items():
            results = {surface.ID.name: self._dike.name(row), **_invalid(fault)}
            rows.append(SectionRow(self._cells(row, None), results, None))
        for done, station in enumerate(sorted(stations, key=lambda one: (one.axis.row, one.axis.start + one.along))):
            name = f"{self._dike.name(station.axis.row)}/{station.axis.start + station.along:.0f}"
            name += f"/{station.building.id}" if station.building else ""
            taken[location_key(name)] += 1
            count = taken[location_key(name)]
            rows += self._rows_at(cutter, station, name if count == 1 else f"{name} ({count})")
            progress((done + 1) / len(stations))
        return rows

    def _rows_at(self, cutter: Cutter, station: Station, name: str) -> Iterator[SectionRow]:
        foot = station.foot
        columns, remark = self._columns_at(station)
        stated = Table([field.name for field in self.carried], [self._cells(station.axis.row, one) for one in columns])
        try:
            section = cutter.cut(station, stated)
        except InputError as error:
            ends, results = foot + _STUB[:, None] * station.left, _invalid(str(error))
        else:
            ends = section.ends
            results = {
                surface.STATUS.name: COMPUTED,
                surface.SURFACE.name: section.surface,
                **{point.name: x for point, x in zip(surface.DIKE_POINTS, section.points)},
                DIKE_LINE_X.name: section.dike_line_x,
                GUESSED_GROUND.name: section.guessed_ground,
                surface.NOTE.name: " ".join(filter(None, [*section.notes, remark])),
            }
        results[surface.ID.name], results[CHAINAGE.name] = name, round(station.axis.start + station.along, 2)
        results[BUILDING.name] = station.building.id if station.building else ""
        for column, cells in zip(columns, stated.rows):
            own = {COLUMN.name: column.name if column else ""}
            yield SectionRow(list(cells), {**results, **own}, ends)

    def _columns_at(self, station: Station) -> tuple[Sequence[SoilColumn | None], str]:
        if self._columns is None:
            return [None], ""
        if station.columns:
            return [self._columns.columns[at] for at in station.columns], tr("Its soil column lies at the building.")
        found, distance = self._columns.at(station.foot)
        if not found:
            return [None], tr("Nothing in {0} holds at this place.").format(named(SOIL_COLUMNS))
        return [self._columns.columns[at] for at in found], tr("Its soil column lies {0:.0f} m away.").format(distance)

    def _cells(self, row: int, column: SoilColumn | None) -> list[object]:
        def cell(field: Carried) -> object:
            own = column.cells[field.of_column] if column and field.of_column is not None else None
            return self._dike.table.rows[row][field.of_dike] if is_missing(own) and field.of_dike is not None else own

        return list(map(cell, self.carried))


def _invalid(reason: str) -> dict[str, object]:
    return {surface.STATUS.name: INVALID, surface.NOTE.name: reason}
