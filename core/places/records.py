"""Records with a geometry in any CRS, for the Python interface. In QGIS, the project decides how to transform."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from shapely import wkt
from shapely.errors import ShapelyError
from shapely.geometry import shape
from shapely.ops import transform

from ..errors import InputError
from ..tables.cells import is_missing
from ..tables.table import Table
from ..text import tr
from .grid import RD, is_rd_projection
from .joins import PlacedTable
from .place import Place

GEOMETRY_KEY = "geometry"
Records = Iterable[Mapping[str, object]]


def placed_records(records: Records, crs: Any, name: str) -> PlacedTable:
    """Without a `crs` they lie nowhere. `name` is that of the argument, for messages."""
    table = Table.of(records)
    if crs is None or GEOMETRY_KEY not in table.fields:
        return PlacedTable(table, [None] * len(table.rows))
    to_rd, cells = _transformation(crs, name), table.column(table.fields.index(GEOMETRY_KEY))
    places: list[Place | None] = []
    for row, cell in enumerate(cells):
        if row and cell is cells[row - 1]:  # as in the many rows of a load location
            places.append(places[-1])
            continue
        try:
            own = None if is_missing(cell) else Place.of(wkt.loads(cell) if isinstance(cell, str) else shape(cell))
        except (ShapelyError, ValueError, TypeError, AttributeError, LookupError):
            text = tr("{0}, {1}: the geometry cannot be read; expected a shapely shape, WKT or a GeoJSON geometry.")
            raise InputError(text.format(name, table.place(row))) from None
        places.append(own and Place.of(to_rd(own.shape)))
    return PlacedTable(table, places)


def _transformation(crs: Any, name: str) -> Callable[[Any], Any]:
    """From `crs`, with x or the longitude first, to flat shapes in RD."""
    import pyproj  # the plugin itself works without it

    try:
        source = pyproj.CRS.from_user_input(crs)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # that a PROJ string leaves things out
            is_rd = is_rd_projection(source.to_proj4() or "")
        transformer = pyproj.Transformer.from_crs(RD if is_rd else source, RD, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(tr("The CRS of {0} cannot be used: {1}").format(name, error)) from None
    return partial(transform, lambda x, y, z=None: transformer.transform(x, y))
