"""Failures on top of the whole map.

QGIS draws layer over layer, so a pass in one would cover a failure in another. Only labels come after all layers.
So what fails, or may fail, gets its mark a second time, as the background of a label.
"""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsTextBackgroundSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ....core.text import tr
from .looks import Look, look_of_mark, marker

Rule = QgsRuleBasedLabeling.Rule

_OURS = "/* Keringtoets */ "  # starts the filter of a rule, to tell it from the user's own in any language
_ABOVE_OTHER_LABELS = 1000
_MIDDLE = {
    QgsWkbTypes.GeometryType.LineGeometry: "line_interpolate_point($geometry, length($geometry) / 2)",
    QgsWkbTypes.GeometryType.PolygonGeometry: "point_on_surface($geometry)",
}


def draw_on_top(layer: QgsVectorLayer, expression: str, looks: Mapping[str, Look]) -> None:
    """Mark each feature where `expression` has one of these values, the first on top. The layer keeps its labels."""
    if not looks and not any(map(_is_ours, _rules(layer))):
        return
    root = Rule(None)
    for rule in _rules(layer):
        if not _is_ours(rule):
            rule.setActive(rule.active() and layer.labelsEnabled())
            root.appendChild(rule)
    for rank, (value, look) in enumerate(looks.items()):
        condition = f"{_OURS}({expression}) = {QgsExpression.quotedString(value)}"
        root.appendChild(Rule(_mark(layer, look, rank), 0, 0, condition, tr("Mark on top of all layers")))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def _rules(layer: QgsVectorLayer) -> list[QgsRuleBasedLabeling.Rule]:
    """Copies of the layer's labels."""
    labeling = layer.labeling()
    if isinstance(labeling, QgsRuleBasedLabeling):
        return [rule.clone() for rule in labeling.rootRule().children()]
    return [] if labeling is None else [Rule(QgsPalLayerSettings(labeling.settings()))]


def _is_ours(rule: QgsRuleBasedLabeling.Rule) -> bool:
    return bool(rule.filterExpression().startswith(_OURS))


def _mark(layer: QgsVectorLayer, look: Look, rank: int) -> QgsPalLayerSettings:
    look = look_of_mark(layer, look)
    background = QgsTextBackgroundSettings()
    background.setEnabled(True)
    background.setType(QgsTextBackgroundSettings.ShapeType.ShapeMarkerSymbol)
    background.setMarkerSymbol(marker(look))
    background.setSizeType(QgsTextBackgroundSettings.SizeType.SizeFixed)
    background.setSize(QSizeF(look.size, look.size))
    text = QgsTextFormat()
    text.setSize(1)
    text.setColor(QColor(look.colour))
    text.setBackground(background)

    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = "'.'", True  # a label without text is not drawn
    settings.setFormat(text)
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.priority, settings.zIndex, settings.labelPerPart = 0, _ABOVE_OTHER_LABELS - rank, True
    settings.obstacleSettings().setIsObstacle(False)
    if hasattr(settings, "placementSettings"):  # from QGIS 3.26
        settings.placementSettings().setOverlapHandling(Qgis.LabelOverlapHandling.AllowOverlapAtNoCost)
    else:
        settings.displayAll = True
    if middle := _MIDDLE.get(layer.geometryType()):
        settings.geometryGenerator, settings.geometryGeneratorEnabled = middle, True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    return settings
