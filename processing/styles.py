"""Map styles for results. Verdicts differ in shape or line as well as in colour."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRendererCategory,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..core import verdicts
from ..core.method import Result
from ..core.text import tr
from .fields import result_index


class Look(NamedTuple):
    colour: str
    marker: str
    size: float  # mm
    line: str


# The colours of Okabe and Ito, which stay apart for colour-blind readers.
LOOKS = {
    verdicts.FAIL: Look("#d55e00", "triangle", 4.6, "solid"),
    verdicts.INVALID: Look("#222222", "cross_fill", 4.0, "dot"),
    verdicts.UNDECIDED: Look("#f0e442", "diamond", 4.2, "solid"),
    verdicts.PASS: Look("#0072b2", "circle", 3.2, "solid"),
    verdicts.NOT_RELEVANT: Look("#bbbbbb", "square", 2.6, "dash"),
    verdicts.COMPUTED: Look("#56b4e9", "circle", 3.2, "solid"),
}
NOT_ASSESSED = Look("#ffffff", "circle", 2.2, "solid")


def style_results(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Colour `layer` by the first of `results`."""
    index = result_index(layer.fields(), results[0].name)
    if index < 0 or not layer.isSpatial():
        return
    judged = results[0].name.endswith("_verdict")
    shown = [v for v in LOOKS if v != verdicts.COMPUTED] if judged else [verdicts.INVALID, verdicts.COMPUTED]
    categories = [QgsRendererCategory(v, symbol(layer, LOOKS[v]), tr(verdicts.LABELS[v])) for v in shown]
    categories.append(QgsRendererCategory("", symbol(layer, NOT_ASSESSED), tr("Not assessed")))
    layer.setRenderer(QgsCategorizedSymbolRenderer(layer.fields().at(index).name(), categories))
    layer.triggerRepaint()


def add_result_style(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Show the results on the user's own layer as a named style, so that their own style stays in the list."""
    if layer.isSpatial():
        styles, name = layer.styleManager(), f"Keringtoets {results[0].name}"
        is_new = styles.addStyleFromLayer(name)
        styles.setCurrentStyle(name)
        if is_new:
            style_results(layer, results)


def symbol(layer: QgsVectorLayer, look: Look) -> QgsSymbol:
    kind = layer.geometryType()
    outline = {"outline_color": "#222222", "outline_width": "0.25"}
    if kind == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple(
            {"name": look.marker, "color": look.colour, "size": str(look.size), **outline}
        )
    if kind == QgsWkbTypes.GeometryType.PolygonGeometry:
        return QgsFillSymbol.createSimple({"color": look.colour, **outline})
    width = look.size / 3
    line = QgsLineSymbol.createSimple(
        {"color": "#222222", "width": str(width + 0.4), "capstyle": "flat", "line_style": look.line}
    )
    if look.line == "solid":
        core = QgsLineSymbol.createSimple({"color": look.colour, "width": str(width), "capstyle": "flat"})
        line.appendSymbolLayer(core.symbolLayer(0).clone())
    else:
        line.setColor(QColor(look.colour))
    return line


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Callable[[QgsVectorLayer], None]) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            self._style(layer)
        if self in _waiting:
            _waiting.remove(self)


_waiting: list[_Styler] = []  # a post-processor does nothing once Python has let go of it


def style_on_loading(context: QgsProcessingContext, identifier: str, style: Callable[[QgsVectorLayer], None]) -> None:
    """Apply `style` to an output when QGIS adds it to the project."""
    if context.willLoadLayerOnCompletion(identifier):
        _waiting.append(_Styler(style))
        context.layerToLoadOnCompletionDetails(identifier).setPostProcessor(_waiting[-1])
