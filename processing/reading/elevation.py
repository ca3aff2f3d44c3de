"""Ground heights within a polygon."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.places.grid import RD
from ...core.text import named, tr
from .places import is_rd

MOST_CELLS = 9_000_000  # in a basin's bounding box; a larger one is sampled more coarsely
FEWEST_CELLS = 250_000  # a coarse raster is sampled more finely, so that the polygon's edge is followed


class Elevation:
    """The first band of a raster file, sampled in RD. Make it on the main thread; `within` then works on any."""

    def __init__(self, layer: QgsRasterLayer | None) -> None:
        if layer is None or layer.providerType() != "gdal":
            raise InputError(tr("ELEVATION must be a raster file. Save a web service as a GeoTIFF first."))
        crs = layer.crs()
        in_grid = is_rd(crs) or not crs.isValid()
        self._source, self._crs = (
            layer.source(),
            RD if in_grid else crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL),
        )
        self._cell = layer.rasterUnitsPerPixelX() if in_grid else 0.0
        provider = layer.dataProvider()
        self._scale, self._offset = provider.bandScale(1), provider.bandOffset(1)
        self._no_data = [(span.min(), span.max()) for span in provider.userNoDataValues(1)]

    def within(self, polygon: Any) -> Array:
        """The heights of equal cells whose centres lie in `polygon`, with NaN where the raster has none."""
        west, south, east, north = polygon.bounds
        area = (east - west) * (north - south)
        cell = min(max(self._cell, math.sqrt(area / MOST_CELLS)), math.sqrt(area / FEWEST_CELLS))
        if not cell:
            return np.empty(0)
        grid = {
            "format": "MEM",
            "outputBounds": polygon.bounds,
            "width": math.ceil((east - west) / cell),
            "height": math.ceil((north - south) / cell),
        }
        try:
            # The nearest cell of the full raster, since an average or an overview would flatten ditches and banks.
            options = ["-ovr", "NONE", "-r", "near", "-ot", "Float32", "-dstnodata", "nan"]
            warped = gdal.Warp("", self._source, options=gdal.WarpOptions(options, srcSRS=self._crs, dstSRS=RD, **grid))
            if warped is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            heights = np.frombuffer(warped.GetRasterBand(1).ReadRaster(), np.float32)[_inside(polygon, warped)]
        except RuntimeError as error:
            raise InputError(tr("{0} cannot be read: {1}").format(named("ELEVATION"), error)) from None
        with np.errstate(all="ignore"):
            heights = heights.astype(float) * self._scale + self._offset
            for low, high in self._no_data:
                heights[(heights >= low) & (heights <= high)] = np.nan
        return np.asarray(heights)


def _inside(polygon: Any, grid: gdal.Dataset) -> Array:
    reference = osr.SpatialReference(grid.GetProjection())
    mask = gdal.GetDriverByName("MEM").Create("", grid.RasterXSize, grid.RasterYSize, 1, gdal.GDT_Byte)
    mask.SetGeoTransform(grid.GetGeoTransform())
    mask.SetSpatialRef(reference)
    store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
    layer = store.CreateLayer("basin", reference)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkb(polygon.wkb))
    layer.CreateFeature(feature)
    gdal.RasterizeLayer(mask, [1], layer, burn_values=[1])
    return np.frombuffer(mask.GetRasterBand(1).ReadRaster(), np.uint8) == 1
