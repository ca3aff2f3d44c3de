"""The example as a group of styled layers in a project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...core.text import tr
from ..writing.styling.map_tips import verdict_prefixes
from ..writing.styling.style_choices import WORST_VERDICT, styles_on_offer
from ..writing.styling.style_store import store_style
from ..writing.styling.styles import NOT_ASSESSED, add_named_style, symbol
from .content import assess, create_layers


def add_example(project: QgsProject, geopackage: Path, assessed: bool) -> dict[str, QgsVectorLayer]:
    """Write the example to a new `geopackage`, and add it to `project` without touching what is there."""
    layers = create_layers(geopackage)
    for layer in layers.values():
        if layer.isSpatial():
            layer.setRenderer(QgsSingleSymbolRenderer(symbol(layer, NOT_ASSESSED)))
    _label(layers["structures"])
    _keep_labels_off(layers["segments"])
    if assessed:
        assess(layers, project)
        for layer in layers.values():
            if len(verdict_prefixes(layer.fields())) > 1:
                add_named_style(layer, WORST_VERDICT, styles_on_offer(layer)[WORST_VERDICT])
    for name, backdrop in _backdrops().items():
        layers[name].setRenderer(QgsSingleSymbolRenderer(backdrop))
    for layer in layers.values():
        if layer.isSpatial():
            store_style(layer)

    if not project.mapLayers():
        project.setCrs(layers["segments"].crs())
    group = project.layerTreeRoot().insertGroup(0, tr("Keringtoets example (made up)"))
    project.addMapLayers(list(layers.values()), False)
    for layer in _drawing_order(layers):
        group.addLayer(layer).setExpanded(layer is layers["structures"])
    tables = group.addGroup(tr("Tables"))
    tables.setExpanded(False)
    for layer in layers.values():
        if not layer.isSpatial():
            tables.addLayer(layer)
    return layers


def _drawing_order(layers: dict[str, QgsVectorLayer]) -> list[QgsVectorLayer]:
    """The layers of the map, the top one first."""
    others = (layer for name, layer in reversed(layers.items()) if name != "structures" and layer.isSpatial())
    return [layers["structures"], *others]


def _backdrops() -> dict[str, QgsSymbol]:
    return {
        "water": QgsFillSymbol.createSimple({"color": "#d6eaf5", "outline_style": "no"}),
        "segments": QgsLineSymbol.createSimple({"color": "#d9d4c3", "width": "4", "capstyle": "flat"}),
        "loads": QgsMarkerSymbol.createSimple({"name": "star", "color": "#56b4e9", "size": "3", "outline_style": "no"}),
    }


def _label(layer: QgsVectorLayer) -> None:
    text = QgsTextFormat()
    text.setSize(9)
    text.buffer().setEnabled(True)
    settings = QgsPalLayerSettings()
    settings.fieldName = "name"
    settings.dist = 3
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _keep_labels_off(layer: QgsVectorLayer) -> None:
    settings = QgsPalLayerSettings()
    settings.drawLabels = False  # an obstacle only
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
