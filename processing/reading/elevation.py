"""Ground heights within a polygon."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRasterLayer

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.text import tr
from .places import RD, is_rd

MOST_CELLS = 9_000_000  # in a basin's bounding box; a larger one is sampled more coarsely
FEWEST_CELLS = 250_000  # a coarse raster is sampled more finely, so that the polygon's edge is followed


class Elevation:
    """The first band of a raster file, sampled in RD."""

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

    def within(self, polygon: QgsGeometry) -> Array:
        """The heights of equal cells whose centres lie in `polygon`, with NaN where the raster has none."""
        box = polygon.boundingBox()
        cell = min(max(self._cell, math.sqrt(box.area() / MOST_CELLS)), math.sqrt(box.area() / FEWEST_CELLS))
        if not cell:
            return np.empty(0)
        grid = {
            "format": "MEM",
            "outputBounds": (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
            "width": math.ceil(box.width() / cell),
            "height": math.ceil(box.height() / cell),
        }
        try:
            # The nearest cell of the full raster, since an average or an overview would flatten ditches and banks.
            options = ["-ovr", "NONE", "-r", "near", "-ot", "Float32", "-dstnodata", "nan"]
            warped = gdal.Warp("", self._source, options=gdal.WarpOptions(options, srcSRS=self._crs, dstSRS=RD, **grid))
            if warped is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            heights = np.frombuffer(warped.GetRasterBand(1).ReadRaster(), np.float32)[_inside(polygon, warped)]
        except RuntimeError as error:
            raise InputError(tr("{0} cannot be read: {1}").format("ELEVATION", error)) from None
        with np.errstate(all="ignore"):
            heights = heights.astype(float) * self._scale + self._offset
            for low, high in self._no_data:
                heights[(heights >= low) & (heights <= high)] = np.nan
        return np.asarray(heights)


def _inside(polygon: QgsGeometry, grid: gdal.Dataset) -> Array:
    reference = osr.SpatialReference(grid.GetProjection())
    mask = gdal.GetDriverByName("MEM").Create("", grid.RasterXSize, grid.RasterYSize, 1, gdal.GDT_Byte)
    mask.SetGeoTransform(grid.GetGeoTransform())
    mask.SetSpatialRef(reference)
    store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
    layer = store.CreateLayer("basin", reference)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkb(bytes(polygon.asWkb())).GetLinearGeometry())
    layer.CreateFeature(feature)
    gdal.RasterizeLayer(mask, [1], layer, burn_values=[1])
    return np.frombuffer(mask.GetRasterBand(1).ReadRaster(), np.uint8) == 1
