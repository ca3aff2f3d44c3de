"""Map styles for results."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ....core.assessment import verdicts
from ....core.assessment.method import Result
from ....core.text import N_, tr
from ..fields import result_index
from .looks import CLASS_LOOKS, LOOKS, NO_CLASS, NOT_ASSESSED, Look, marker, symbol
from .map_tips import map_tip, verdict_prefixes
from .on_top import draw_on_top
from .style_store import store_style
from .worst_verdict import START, worst_verdict

__all__ = ["CLASS_LOOKS", "LOOKS", "NOT_ASSESSED", "Look", "marker", "symbol"]

Categories = Sequence[tuple[str, Look, str]]  # each a value, its look and its label

WORST_VERDICT = N_("Worst verdict")
_JUDGED = [verdict for verdict in LOOKS if verdict != verdicts.COMPUTED]
_UNSETTLED = [verdict for verdict in _JUDGED if verdict not in verdicts.SETTLED]
_FAILING_CLASSES = ("-III", "-II")
_EXPECTED = "keringtoets/expected"  # a property of a style: the prefixes of the mechanisms that a pass needs
_PASSES = 4  # the most parts that a symbol has


def style_results(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Colour `layer` by its worst verdict or, if it has none, by the status that `results` start with."""
    if verdict_prefixes(layer.fields()):
        style_worst_verdict(layer)
    else:
        style_by_verdict(layer, results[0].name)


def style_worst_verdict(layer: QgsVectorLayer) -> None:
    """A layer that is drawn so already keeps the colours that the user gave it."""
    prefixes, expected = verdict_prefixes(layer.fields()), str(layer.customProperty(_EXPECTED) or "").split()
    if not prefixes or not layer.isSpatial():
        return
    expression, drawn_by = worst_verdict(layer.fields(), expected), _drawn_by(layer)
    if drawn_by != expression:
        is_several = len({*prefixes, *expected}) > 1
        categories = _of_verdicts(_JUDGED, tr("Not fully assessed") if is_several else tr("Not assessed"))
        _draw(layer, expression, categories, _UNSETTLED, keeps_symbols=drawn_by.startswith(START))


def is_drawn_by_worst_verdict(layer: QgsVectorLayer) -> bool:
    return _drawn_by(layer).startswith(START)


def _drawn_by(layer: QgsVectorLayer) -> str:
    renderer = layer.renderer()
    return str(renderer.classAttribute()) if isinstance(renderer, QgsCategorizedSymbolRenderer) else ""


def style_by_verdict(layer: QgsVectorLayer, name: str) -> None:
    """Colour `layer` by the verdict or status field `name` alone."""
    judged = name.endswith("_verdict")
    shown = _JUDGED if judged else [verdicts.INVALID, verdicts.COMPUTED]
    categorise(layer, name, _of_verdicts(shown, tr("Not assessed")), _UNSETTLED if judged else ())


def style_by_class(layer: QgsVectorLayer, name: str) -> None:
    categories = [*((c, look, c) for c, look in CLASS_LOOKS.items()), ("", NO_CLASS, tr("No class"))]
    categorise(layer, name, categories, _FAILING_CLASSES)


def _of_verdicts(shown: Sequence[str], blank: str) -> Categories:
    return [*((verdict, LOOKS[verdict], tr(verdicts.LABELS[verdict])) for verdict in shown), ("", NOT_ASSESSED, blank)]


def categorise(layer: QgsVectorLayer, name: str, categories: Categories, on_top: Collection[str] = ()) -> None:
    """Draw `layer` by its field `name`. The first category is on top, and those `on_top` lie over all layers."""
    index = result_index(layer.fields(), name)
    if index >= 0 and layer.isSpatial():
        field = layer.fields().at(index).name()
        _draw(layer, field if field.isidentifier() else QgsExpression.quotedColumnRef(field), categories, on_top)


def _draw(
    layer: QgsVectorLayer, expression: str, categories: Categories, on_top: Collection[str], keeps_symbols: bool = False
) -> None:
    earlier = (
        {one.value() or "": one.symbol().clone() for one in layer.renderer().categories()} if keeps_symbols else {}
    )
    entries = []
    for rank, (value, look, label) in enumerate(categories):
        drawn = earlier.get(value) or symbol(layer, look, is_covered=value in on_top)
        for depth, part in enumerate(drawn.symbolLayers()):
            part.setRenderingPass(_PASSES * (len(categories) - rank) + depth)
        entries.append(QgsRendererCategory(value, drawn, label))
    colours = {entry.value(): entry.symbol().color().name() for entry in entries if entry.value() in on_top}
    renderer = QgsCategorizedSymbolRenderer(expression, entries)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    marks = {value: look._replace(colour=colours[value]) for value, look, _ in categories if value in on_top}
    draw_on_top(layer, expression, marks)
    layer.setMapTipTemplate(map_tip(layer.fields()))
    layer.triggerRepaint()


def add_result_style(layer: QgsVectorLayer, results: Sequence[Result], expected: Sequence[str] | None = None) -> None:
    """As `style_results`, on the user's own layer."""
    if verdict_prefixes(layer.fields()):
        show_worst_verdict(layer, expected)
    else:
        add_named_style(layer, results[0].name, style_by_verdict)


def show_worst_verdict(layer: QgsVectorLayer, expected: Sequence[str] | None = None) -> None:
    """From now on no feature is drawn as a pass without a verdict for each prefix in `expected`."""

    def style(layer: QgsVectorLayer, _: str) -> None:
        if expected is not None:
            layer.setCustomProperty(_EXPECTED, " ".join(expected))
        style_worst_verdict(layer)

    add_named_style(layer, WORST_VERDICT, style)


def add_named_style(layer: QgsVectorLayer, name: str, style: Callable[[QgsVectorLayer, str], None]) -> None:
    """Draw the field `name` as a named style, so that the user's own style stays in the list."""
    if layer.isSpatial():
        styles, title = layer.styleManager(), f"Keringtoets {name}"
        is_new = title not in styles.styles() and styles.addStyleFromLayer(title)
        styles.setCurrentStyle(title)
        if is_new or name == WORST_VERDICT:  # that one must learn of the mechanisms that came since
            style(layer, name)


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
