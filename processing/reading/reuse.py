"""Not doing again what the last run did with the same layer.

What is kept is compared with what was just read, cell by cell, so it cannot be stale.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from ...core.places.joins import PlacedTable
from ...core.tables.table import Table
from ...core.text import tr
from ..run import Run
from .places import places_of
from .sources import Features

T = TypeVar("T")

_MOST_ROWS = 50_000  # a longer table would hold too much memory
_kept: dict[tuple[str, str], tuple[Any, Any]] = {}  # by kind and parameter: what it was made from, and itself


def placed_table(features: Features, run: Run, name: str) -> PlacedTable:
    """The table of the parameter `name` with its places: the very same as last time, if nothing in it has changed."""
    if len(features.features) > _MOST_ROWS or not (features.crs.isValid() or _lacks_geometry(features)):
        return PlacedTable(features.table, places_of(features, run, name))  # without a CRS, each run must warn
    shapes = [bytes(feature.geometry().asWkb()) for feature in features.features]
    grid = features.crs.toWkt(), run.context.transformContext().coordinateOperations()
    places = _reused(("places", name), (grid, shapes), lambda: places_of(features, run, name))
    content = tr("en"), places, _content(features.table)  # the remarks on a table are in the user's language
    return _reused(("table", name), content, lambda: PlacedTable(features.table, places))


def forget() -> None:
    _kept.clear()


def _reused(key: tuple[str, str], source: Any, make: Callable[[], T]) -> T:
    kept = _kept.get(key)
    if kept is None or kept[0] != source:
        kept = _kept[key] = source, make()
    made: T = kept[1]
    return made


def _lacks_geometry(features: Features) -> bool:
    return not any(feature.hasGeometry() for feature in features.features)


def _content(table: Table) -> tuple[Any, ...]:
    columns = list(map(table.column, range(len(table.fields))))
    kinds = [set(map(type, column)) for column in columns]  # to Python, 1 equals True
    return list(table.fields), table.name, list(table.lines), table.decimal, kinds, columns
