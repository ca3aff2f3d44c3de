"""Reading an elevation raster at points."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
)

from ...core.arrays import Array
from ...core.dikes.sections.sampling import interpolate
from ...core.errors import InputError
from ...core.places.grid import RD
from ...core.tables.gdal_errors import gdal_errors
from ...core.text import tr
from .places import true_crs

TILE = 128  # cells: a national raster is read only where a line passes


class Elevations:
    """One band of a raster. Make it on the main thread; `at` then works on any thread."""

    def __init__(
        self, layer: QgsRasterLayer, band: int, transforms: QgsCoordinateTransformContext, warn: Callable[[str], None]
    ) -> None:
        if layer.providerType() == "wms" or not layer.width() or not 1 <= band <= layer.bandCount():
            raise InputError(tr("{0} has no band {1} with elevations in cells.").format(layer.name(), band))
        grid, crs = QgsCoordinateReferenceSystem(RD), true_crs(layer.crs())
        if not crs.isValid():
            warn(
                tr("{0} has no CRS. Coordinates that fit the Dutch grid are taken as EPSG:28992.").format(layer.name())
            )
        self._transform = QgsCoordinateTransform(grid, crs if crs.isValid() else grid, transforms)
        self._provider, self._band, self._name = layer.dataProvider().clone(), band, layer.name()
        self._extent, self._rows, self._columns = layer.extent(), layer.height(), layer.width()
        self._cell = self._extent.width() / self._columns, self._extent.height() / self._rows

    def at(self, points: Sequence[QgsPointXY]) -> Array:
        """The elevation at points in RD; NaN where there is none."""
        try:
            x, y = np.array([(at.x(), at.y()) for at in map(self._transform.transform, points)]).T
        except QgsCsException:
            return np.full(len(points), np.nan)
        row, column = (self._extent.yMaximum() - y) / self._cell[1], (x - self._extent.xMinimum()) / self._cell[0]
        return interpolate(self._cells, row, column)

    def _cells(self, rows: Array, columns: Array) -> Array:
        tile = lru_cache(maxsize=None)(self._tile)
        values = np.full(rows.shape, np.nan)
        for at in zip(*np.nonzero((rows >= 0) & (rows < self._rows) & (columns >= 0) & (columns < self._columns))):
            (down, row), (right, column) = divmod(int(rows[at]), TILE), divmod(int(columns[at]), TILE)
            if not (block := tile(down * TILE, right * TILE)).isNoData(row, column):
                values[at] = block.value(row, column)
        return values

    def _tile(self, row: int, column: int) -> Any:
        rows, columns = min(TILE, self._rows - row), min(TILE, self._columns - column)
        left, top = self._extent.xMinimum() + column * self._cell[0], self._extent.yMaximum() - row * self._cell[1]
        extent = QgsRectangle(left, top - rows * self._cell[1], left + columns * self._cell[0], top)
        with gdal_errors() as errors:
            block = self._provider.block(self._band, extent, columns, rows)
        if errors or block is None or not block.isValid():
            raise InputError(tr("{0} cannot be read here.").format(self._name))
        return block
