"""Keeping a style with a file, so that the layer opens with it."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from osgeo import ogr
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...reading.whole import source_parts

_TABLE, _NAME = "layer_styles", "Keringtoets"
# The table in which QGIS looks for styles.
_TEXT_COLUMNS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


def store_style(layer: QgsVectorLayer) -> None:
    """Inside a GeoPackage, and beside any other file. The results are whole without it, so a failure is no error."""
    if layer.dataProvider().storageType() != "GPKG":
        layer.saveNamedStyle(layer.styleURI())
        return
    document, parts = QDomDocument("qgis"), source_parts(layer)
    layer.exportNamedStyle(document)
    # QGIS's own saveStyleToDatabase changes the file's journal mode, which upsets its other open layers.
    with suppress(RuntimeError):
        dataset = ogr.Open(parts["path"], 1)
        if dataset is not None:
            _insert(dataset, dataset.GetLayer(parts.get("layerName") or 0), document.toString())


def _insert(dataset: Any, styled: Any, qml: str) -> None:
    """A default style that the user saved for this table stays the default."""
    styles = dataset.GetLayerByName(_TABLE) or _create_table(dataset)
    earlier = [row for row in styles if row["f_table_name"] == styled.GetName()]
    for row in earlier:
        if row["styleName"] == _NAME:
            styles.DeleteFeature(row.GetFID())
    is_default = not any(row["useAsDefault"] and row["styleName"] != _NAME for row in earlier)
    row = ogr.Feature(styles.GetLayerDefn())
    values = ("", "", styled.GetName(), styled.GetGeometryColumn(), _NAME, qml, "", "", "")
    for name, value in (*zip(_TEXT_COLUMNS, values), ("useAsDefault", int(is_default))):
        row.SetField(name, value)
    styles.CreateFeature(row)


def _create_table(dataset: Any) -> Any:
    styles = dataset.CreateLayer(_TABLE, geom_type=ogr.wkbNone, options=["FID=id"])
    flag = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    flag.SetSubType(ogr.OFSTBoolean)
    texts = (ogr.FieldDefn(name, ogr.OFTString) for name in _TEXT_COLUMNS)
    for field in (*texts, flag, ogr.FieldDefn("update_time", ogr.OFTDateTime)):
        styles.CreateField(field)
    return styles
