"""Map styles for results. Verdicts differ in shape or line as well as in colour."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCentroidFillSymbolLayer,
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

from ....core.assessment import verdicts
from ....core.assessment.method import Result
from ....core.text import tr
from ..fields import result_index
from .map_tips import map_tip
from .style_store import store_style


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
# From blue to red in even steps of lightness; the shape tells the side of the norm, and the size the distance to it.
CLASS_LOOKS = {
    "-III": Look("#7f2704", "triangle", 5.6, "solid"),
    "-II": Look("#d55e00", "triangle", 4.6, "solid"),
    "-I": Look("#fdb863", "triangle", 3.8, "solid"),
    "0": Look("#f7f7f7", "diamond", 3.8, "solid"),
    "+I": Look("#b3dcf2", "circle", 3.4, "solid"),
    "+II": Look("#56a0d3", "circle", 3.0, "solid"),
    "+III": Look("#08457e", "circle", 2.6, "solid"),
}
NO_CLASS = Look("#bbbbbb", "square", 2.2, "dash")
_OUTLINE = {"outline_color": "#222222", "outline_width": "0.25"}


def style_results(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Colour `layer` by the first of `results`."""
    style_by_verdict(layer, results[0].name)


def style_by_verdict(layer: QgsVectorLayer, name: str) -> None:
    """Colour `layer` by the verdict or status field `name`."""
    judged = name.endswith("_verdict")
    shown = [v for v in LOOKS if v != verdicts.COMPUTED] if judged else [verdicts.INVALID, verdicts.COMPUTED]
    categories = [(verdict, LOOKS[verdict], tr(verdicts.LABELS[verdict])) for verdict in shown]
    categorise(layer, name, [*categories, ("", NOT_ASSESSED, tr("Not assessed"))])


def style_by_class(layer: QgsVectorLayer, name: str) -> None:
    categorise(layer, name, [*((c, look, c) for c, look in CLASS_LOOKS.items()), ("", NO_CLASS, tr("No class"))])


def categorise(layer: QgsVectorLayer, name: str, categories: Sequence[tuple[str, Look, str]]) -> None:
    """Draw `layer` by its field `name`, from each value's look and label. The first is drawn on top."""
    index = result_index(layer.fields(), name)
    if index < 0 or not layer.isSpatial():
        return
    entries = []
    for rank, (value, look, label) in enumerate(categories):
        drawn = symbol(layer, look)
        for depth, part in enumerate(drawn.symbolLayers()):
            part.setRenderingPass(2 * (len(categories) - rank) + depth)
        entries.append(QgsRendererCategory(value, drawn, label))
    renderer = QgsCategorizedSymbolRenderer(layer.fields().at(index).name(), entries)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    layer.setMapTipTemplate(map_tip(layer.fields()))
    layer.triggerRepaint()


def add_result_style(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Show the results on the user's own layer."""
    add_named_style(layer, results[0].name, style_by_verdict)


def add_named_style(layer: QgsVectorLayer, name: str, style: Callable[[QgsVectorLayer, str], None]) -> None:
    """Draw the field `name` as a named style, so that the user's own style stays in the list."""
    if layer.isSpatial():
        styles, title = layer.styleManager(), f"Keringtoets {name}"
        is_new = styles.addStyleFromLayer(title)
        styles.setCurrentStyle(title)
        if is_new or not name.isidentifier():  # a style over all mechanisms must learn of those that came since
            style(layer, name)


def marker(look: Look) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple({"name": look.marker, "color": look.colour, "size": str(look.size), **_OUTLINE})


def symbol(layer: QgsVectorLayer, look: Look) -> QgsSymbol:
    geometry_type = layer.geometryType()
    if geometry_type == QgsWkbTypes.GeometryType.PointGeometry:
        return marker(look)
    if geometry_type == QgsWkbTypes.GeometryType.PolygonGeometry:
        # A footprint is a speck at most scales, so it carries the mark of a point too.
        fill, middle = QgsFillSymbol.createSimple({"color": look.colour, **_OUTLINE}), QgsCentroidFillSymbolLayer()
        middle.setSubSymbol(marker(look._replace(size=0.7 * look.size)))
        fill.appendSymbolLayer(middle)
        return fill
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


def style_output(context: QgsProcessingContext, identifier: str, style: Callable[[QgsVectorLayer], None]) -> None:
    """Give a finished output `style` for good: also in a model, and when its file is opened another day."""
    style_on_loading(context, identifier, style)
    layer = context.temporaryLayerStore().mapLayer(identifier)
    if layer is not None:
        style(layer)
    elif identifier.split("|")[0].lower().endswith((".gpkg", ".shp")):
        layer = QgsVectorLayer(identifier, "", "ogr")
        if layer.isValid() and layer.isSpatial():
            style(layer)
            store_style(layer)
