"""The assessment profile in plan: bands through which the map and the buildings stay visible."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsFillSymbol, QgsRendererCategory, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ....core.buildings.assessment_profile import PARTS
from ....core.text import tr
from ...plots.assessment_profile import PART_COLOURS

_OUTLINES = ("solid", "dash", "dot", "dash dot")  # in the order of the parts
_OPACITY = 55  # of 255


def style_plan(layer: QgsVectorLayer, name: str) -> None:
    """Draw `layer` by its field `name`, which holds the parts of the profile."""
    categories = []
    for (part, label), outline in zip(PARTS.items(), _OUTLINES):
        fill = QColor(PART_COLOURS[part])
        fill.setAlpha(_OPACITY)
        symbol = QgsFillSymbol.createSimple(
            {"outline_color": PART_COLOURS[part], "outline_width": "0.4", "outline_style": outline}
        )
        symbol.setColor(fill)
        categories.append(QgsRendererCategory(part, symbol, tr(label)))
    layer.setRenderer(QgsCategorizedSymbolRenderer(name, categories))
    layer.triggerRepaint()
