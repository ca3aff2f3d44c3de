"""The national layer of dike segments, from the web service of Rijkswaterstaat."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsDataSourceUri, QgsSettings, QgsVectorLayer

from ...core.errors import InputError
from ...core.norms.segments import NORM
from ...core.stopping import stop_if_asked
from ...core.tables.names import find_fields
from ...core.text import tr
from ..reading.sources import Features
from .files import save_features

ADDRESS, TYPE_NAME = "keringtoets/segments_address", "keringtoets/segments_type_name"
_DEFAULTS = {
    ADDRESS: "https://geo.rijkswaterstaat.nl/services/ogc/wvp/nbpw/wfs",
    TYPE_NAME: "nbpw:nbpw_dijktrajecten_formeel",
}


def setting(key: str) -> str:
    return str(QgsSettings().value(key, "") or _DEFAULTS[key])


def change_setting(key: str, value: str) -> None:
    """An empty value, or the default itself, follows the default of later releases."""
    QgsSettings().setValue(key, "" if value.strip() == _DEFAULTS[key] else value.strip())


def download_segments(address: str, type_name: str, path: Path) -> Path:
    """Keep a whole copy, on any thread. The project then works without the service, and its norms stay the same."""
    source = QgsDataSourceUri()
    for name, value in {"url": address, "typename": type_name, "version": "auto"}.items():
        source.setParam(name, value)
    options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source.uri(False), type_name, "WFS", options)
    stop_if_asked()
    if not layer.isValid():
        text = tr(
            "The national segments cannot be fetched from {0}. Check your connection, or the address under More "
            "settings. You can also add a file with the segments to the project, and choose that."
        )
        raise InputError(text.format(address))
    features = Features.held(layer)(stop_if_asked)
    if not (features.features and find_fields(features.table.fields, NORM.name, NORM.aliases)):
        raise InputError(tr("The layer {0} at {1} holds no segments with norms.").format(type_name, address))
    return save_features(features, path)
