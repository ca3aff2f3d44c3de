"""Reading an elevation raster at points."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
    QgsRasterLayer,
    QgsRectangle,
)

from ...core.arrays import Array, Mask
from ...core.dikes.sections.sampling import interpolate
from ...core.errors import InputError
from ...core.places.grid import RD
from ...core.tables.gdal_errors import gdal_errors
from ...core.text import tr
from .places import true_crs

TILE = 128  # cells: a national raster is read only where a line passes
_TILES_KEPT = 256  # 32 MB
_CELL_TYPES = {
    Qgis.DataType.Byte: np.uint8,
    Qgis.DataType.Int16: np.int16,
    Qgis.DataType.UInt16: np.uint16,
    Qgis.DataType.Int32: np.int32,
    Qgis.DataType.Float32: np.float32,
    Qgis.DataType.Float64: np.float64,
}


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
        self._tiles: OrderedDict[int, Array] = OrderedDict()

    def at(self, points: Array) -> Array:
        """The elevation at points in RD, whose last axis holds east and north; NaN where there is none."""
        return interpolate(self._cells, *self._in_cells(points)).reshape(points.shape[:-1])

    def covers(self, points: Array) -> Mask:
        rows, columns = self._in_cells(points)
        return self._within(rows, columns).reshape(points.shape[:-1])

    def _in_cells(self, points: Array) -> tuple[Array, Array]:
        """Rows and columns from the raster's corner. A point that cannot be transformed lies outside it."""
        x, y = points.reshape(-1, 2).T
        if not self._transform.isShortCircuited():
            line = QgsLineString(x.tolist(), y.tolist())
            try:
                line.transform(self._transform)
                x, y = np.array([(line.xAt(at), line.yAt(at)) for at in range(len(x))]).T
            except QgsCsException:
                x = y = np.full(len(x), np.nan)
        found = (self._extent.yMaximum() - y) / self._cell[1], (x - self._extent.xMinimum()) / self._cell[0]
        rows, columns = np.nan_to_num(found, nan=-TILE, posinf=-TILE, neginf=-TILE)
        return rows, columns

    def _within(self, rows: Array, columns: Array) -> Mask:
        return (rows >= 0) & (rows < self._rows) & (columns >= 0) & (columns < self._columns)

    def _cells(self, rows: Array, columns: Array) -> Array:
        values, within = np.full(rows.shape, np.nan), self._within(rows, columns)
        tiles = np.where(within, rows // TILE * self._columns + columns // TILE, -1)
        for tile in np.unique(tiles[within]).tolist():
            if tile not in self._tiles:
                down, right = divmod(tile, self._columns)
                self._tiles[tile] = self._tile(down * TILE, right * TILE)
            self._tiles.move_to_end(tile)
            here = tiles == tile
            values[here] = self._tiles[tile][rows[here] % TILE, columns[here] % TILE]
            if len(self._tiles) > _TILES_KEPT:
                self._tiles.popitem(last=False)
        return values

    def _tile(self, row: int, column: int) -> Array:
        rows, columns = min(TILE, self._rows - row), min(TILE, self._columns - column)
        left, top = self._extent.xMinimum() + column * self._cell[0], self._extent.yMaximum() - row * self._cell[1]
        extent = QgsRectangle(left, top - rows * self._cell[1], left + columns * self._cell[0], top)
        with gdal_errors() as errors:
            block = self._provider.block(self._band, extent, columns, rows)
        if errors or block is None or not block.isValid():
            raise InputError(tr("{0} cannot be read here.").format(self._name))
        kind = _CELL_TYPES.get(block.dataType())
        if kind is None or (block.hasNoData() and not block.hasNoDataValue()):
            cells = (np.nan if block.isNoData(at) else block.value(at) for at in range(rows * columns))
            return np.fromiter(cells, float).reshape(rows, columns)
        values = np.frombuffer(bytes(block.data()), kind).reshape(rows, columns).astype(float)
        if block.hasNoDataValue():
            values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
        return values
