"""The files that the guide makes."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.text import tr
from ..reading.places import true_crs
from ..reading.sources import Features


def new_path(stem: str, suffix: str) -> Path:
    """A name that is free: beside the project, or in the user's profile while the project has not been saved."""
    home = QgsProject.instance().homePath()
    folder = Path(home) if home else Path(QgsApplication.qgisSettingsDirPath()) / "keringtoets-files"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(tr("{0} cannot be written: {1}").format(folder, error.strerror)) from None
    stem = "".join(char if char.isalnum() or char in " -" else "_" for char in stem)
    paths = (folder / f"{stem}{f' {number}' if number > 1 else ''}{suffix}" for number in count(1))
    return next(path for path in paths if not path.exists())


def save_features(features: Features, path: Path) -> Path:
    """Write a new GeoPackage, on any thread. It leaves no file if it fails."""
    fields, options = QgsFields(features.fields), QgsVectorFileWriter.SaveVectorOptions()
    if (index := fields.lookupField("fid")) >= 0:
        fields.rename(index, "fid_source")  # a GeoPackage keeps that name for its own key
    options.driverName = "GPKG"
    crs, context = true_crs(features.crs), QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(str(path), fields, features.wkb_type, crs, context, options)
    copies = (_copy(feature, fields) for feature in features.features)
    is_whole = not writer.hasError() and all(map(writer.addFeature, copies)) and writer.flushBuffer()
    reason = writer.errorMessage()
    del writer  # closes the file
    if not is_whole:
        path.unlink(missing_ok=True)
        raise InputError(tr("{0} cannot be written: {1}").format(path, reason))
    return path


def _copy(feature: QgsFeature, fields: QgsFields) -> QgsFeature:
    copy = QgsFeature(fields)
    copy.setAttributes(feature.attributes())
    copy.setGeometry(feature.geometry())
    return copy


def add_layer(path: Path | str, title: str, on_top: bool = False) -> QgsVectorLayer:
    """What the guide adds beside the objects goes below the other layers, so that it covers no verdict."""
    layer, project = QgsVectorLayer(str(path), title, "ogr"), QgsProject.instance()
    if not layer.isValid():
        raise InputError(tr("{0} cannot be opened as a layer.").format(path))
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0 if on_top else -1, layer)
    return layer
