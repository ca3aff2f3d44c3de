"""The map style of an assembled segment: its grade."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsLineSymbolLayer, QgsProperty, QgsSymbolLayer, QgsVectorLayer

from ....core.assessment import verdicts
from ....core.text import N_, tr
from ..fields import result_index
from .looks import LOOKS, Look
from .styles import categorise

# Blue meets the lower limit and orange does not, as for verdicts. The line also widens with every step down.
GRADE_LOOKS = {
    "A+": (Look("#0072b2", "circle", 3.0, "solid"), N_("A+: far within the signal value")),
    "A": (Look("#56b4e9", "circle", 4.2, "solid"), N_("A: within the signal value")),
    "B": (Look("#d5ecf9", "square", 5.4, "solid"), N_("B: within the lower limit")),
    "C": (Look("#e69f00", "triangle", 6.9, "solid"), N_("C: past the lower limit")),
    "D": (Look("#a03c00", "triangle", 8.7, "solid"), N_("D: far past the lower limit")),
    verdicts.FAIL: (Look("#d55e00", "triangle", 6.0, "dash"), verdicts.LABELS[verdicts.FAIL]),
    verdicts.UNDECIDED: (LOOKS[verdicts.UNDECIDED]._replace(size=4.2), verdicts.LABELS[verdicts.UNDECIDED]),
    verdicts.PASS: (Look("#0072b2", "circle", 3.0, "dash"), verdicts.LABELS[verdicts.PASS]),
    verdicts.INVALID: (LOOKS[verdicts.INVALID], verdicts.LABELS[verdicts.INVALID]),
}
_OFFSET = 5.0  # mm: a segment is drawn beside its line, so as not to hide its sections and structures


def style_grades(layer: QgsVectorLayer) -> None:
    """A segment shows its grade only if that agrees with its verdict: a partial grade could look safe."""
    grade, verdict = _column(layer, "segment_grade"), _column(layer, "segment_verdict")
    if not (grade and verdict and layer.isSpatial()):
        return
    fitting = f"CASE WHEN {grade} IN ('C', 'D') THEN '{verdicts.FAIL}' WHEN {grade} <> '' THEN '{verdicts.PASS}' END"
    shown = f"if({verdict} = {fitting}, {grade}, {verdict})"
    categorise(layer, "segment_verdict", [(value, look, tr(label)) for value, (look, label) in GRADE_LOOKS.items()])
    renderer = layer.renderer()
    renderer.setClassAttribute(shown)
    offset = QgsProperty.fromExpression(f"if($geometry IS NULL, 0, {_OFFSET})")  # in a legend it would fall outside
    for index, category in enumerate(renderer.categories()):
        beside = category.symbol().clone()
        for part in beside.symbolLayers():
            if isinstance(part, QgsLineSymbolLayer):
                part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, offset)
        renderer.updateCategorySymbol(index, beside)


def _column(layer: QgsVectorLayer, name: str) -> str:
    """The field as an expression names it, or "" if it is absent."""
    index = result_index(layer.fields(), name)
    return str(QgsExpression.quotedColumnRef(layer.fields().at(index).name())) if index >= 0 else ""
