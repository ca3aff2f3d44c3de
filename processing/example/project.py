"""The example as a group of styled layers in a project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core.inputs.declarations import spellings
from ...core.inputs.identity import NAME
from ...core.text import tr
from ..reading.side_layers import remember_in_project
from ..writing.styling.style_store import store_style
from ..writing.styling.styles import NOT_ASSESSED, symbol
from .content import Content, assess, create_layers, topics


def add_example(project: QgsProject, geopackage: Path, assessed: bool) -> dict[str, QgsVectorLayer]:
    """Write the example to a new `geopackage`, and add it to `project` without touching what is there."""
    layers = build_example(geopackage, assessed, QgsProcessingFeedback())
    add_layers(project, layers)
    return layers


def build_example(
    geopackage: Path, assessed: bool, feedback: QgsProcessingFeedback, content: Content = topics
) -> dict[str, QgsVectorLayer]:
    """The styled layers. They belong to no project yet, so any thread may do this."""
    layers = create_layers(geopackage, feedback, content)
    for layer in layers.values():
        if layer.isSpatial():
            layer.setRenderer(QgsSingleSymbolRenderer(symbol(layer, NOT_ASSESSED)))
    _label(layers["structures"])
    _keep_labels_off(layers["segments"])
    if assessed:
        context = QgsProcessingContext()
        try:
            assess(layers, context, feedback)
        except Exception:
            # QGIS never lets go of a failed run's traceback, so these would keep the file open for good.
            for held in (context, *layers.values()):
                sip.delete(held)
            raise
    for name, backdrop in _backdrops().items():
        layers[name].setRenderer(QgsSingleSymbolRenderer(backdrop))
    for layer in layers.values():
        if layer.isSpatial():
            store_style(layer)
    return layers


def add_layers(project: QgsProject, layers: dict[str, QgsVectorLayer]) -> None:
    if not project.mapLayers():
        project.setCrs(layers["segments"].crs())
    group = project.layerTreeRoot().insertGroup(0, tr("Keringtoets example (made up)"))
    project.addMapLayers(list(layers.values()), False)
    remember_in_project(layers.values())
    for layer in _drawing_order(layers):
        group.addLayer(layer).setExpanded(layer is layers["structures"])
    if plain := [layer for layer in layers.values() if not layer.isSpatial()]:
        tables = group.addGroup(tr("Tables"))
        tables.setExpanded(False)
        for layer in plain:
            tables.addLayer(layer)


def _drawing_order(layers: dict[str, QgsVectorLayer]) -> list[QgsVectorLayer]:
    """The layers of the map, the top one first: points over footprints over lines, and those over the backdrop."""
    kinds = QgsWkbTypes.GeometryType
    by_kind = (kinds.PointGeometry, kinds.PolygonGeometry, kinds.LineGeometry)
    backdrop = list(reversed(_backdrops()))
    drawn = [layer for name, layer in layers.items() if layer.isSpatial() and name not in backdrop]
    return [*sorted(drawn, key=lambda layer: by_kind.index(layer.geometryType())), *(layers[name] for name in backdrop)]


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
    settings.fieldName = next(name for name in layer.fields().names() if name in spellings([NAME]))
    settings.dist = 3
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _keep_labels_off(layer: QgsVectorLayer) -> None:
    settings = QgsPalLayerSettings()
    settings.drawLabels = False  # an obstacle only
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
