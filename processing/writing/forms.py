"""Attribute forms, made from the declarations of the inputs."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from ...core.assessment.method import Result
from ...core.inputs.declarations import Choice, Flag, Input, Number, Spread
from ...core.text import N_, tr
from ..help import describe_input
from .fields import NEW_SHAPEFILE, result_field, result_index

_TABS = (N_("Inputs"), N_("Inputs with a default"), N_("Spreads"))


def input_fields(inputs: Sequence[Input], shapefile: bool) -> QgsFields:
    """A norm is text, so that it can be typed as 1:3000."""
    fields = QgsFields()
    for item in inputs:
        result = Result(item.name, item.label, text=not isinstance(item, Number))
        field = result_field(result, NEW_SHAPEFILE if shapefile else None)
        if isinstance(item, Number) and item.whole:
            field = QgsField(field.name(), QVariant.Int)
        field.setComment(describe_input(item))
        fields.append(field)
    return fields


def set_up_form(layer: QgsVectorLayer, inputs: Sequence[Input]) -> None:
    """Give the fields of `inputs` their titles, widgets, ranges and help, on tabs."""
    form = layer.editFormConfig()
    form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    form.clearTabs()
    tabs = [QgsAttributeEditorContainer(tr(title), form.invisibleRootContainer()) for title in _TABS]
    for item in inputs:
        index = result_index(layer.fields(), item.name)
        name = layer.fields().at(index).name()
        layer.setFieldAlias(index, _title(item))
        form.setLabelOnTop(index, True)  # beside the longest title there would be no room for a value
        layer.setEditorWidgetSetup(index, _widget(item))
        # The description of a constraint is the one help text that every format keeps.
        layer.setConstraintExpression(index, _constraint(item, name), describe_input(item))
        hard = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
        layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintExpression, hard)
        tab = tabs[2 if isinstance(item, Spread) else 0 if item.default is None else 1]
        tab.addChildElement(QgsAttributeEditorField(name, index, tab))
    for tab in (tab for tab in tabs if tab.children()):
        if hasattr(tab, "setType"):  # from QGIS 3.32
            tab.setType(Qgis.AttributeEditorContainerType.Tab)
        else:
            tab.setIsGroupBox(False)
        form.addTab(tab)
    layer.setEditFormConfig(form)


def _title(item: Input) -> str:
    """It starts with the field's name, since messages use that."""
    unit = f" ({tr(item.unit)})" if isinstance(item, Number) and item.unit else ""
    default = f" [{item.shown_default().partition(',')[0]}]" if item.default is not None else ""
    return f"{item.name}: {item.title()}{unit}{default}"


def _widget(item: Input) -> QgsEditorWidgetSetup:
    """Fractions are typed, since a spin box rounds a small chance to zero and clamps a slip to its range."""
    if isinstance(item, (Choice, Flag)):
        entries = [{tr("yes"): "yes"}, {tr("no"): "no"}]
        if isinstance(item, Choice):
            entries = [{f"{value} ({others[0]})" if others else value: value} for value, others in item.choices.items()]
        return QgsEditorWidgetSetup("ValueMap", {"map": [{"": QgsValueMapFieldFormatter.NULL_VALUE}, *entries]})
    if isinstance(item, Number) and item.whole:
        limits = {"Min": int(item.low), "Max": int(min(item.high, 1e9)), "Step": 1}
        return QgsEditorWidgetSetup("Range", {**limits, "AllowNull": True, "Style": "SpinBox"})
    return QgsEditorWidgetSetup("TextEdit", {})


def _constraint(item: Input, name: str) -> str:
    if not isinstance(item, Number):
        return "true"
    field = QgsExpression.quotedColumnRef(name)
    upper = f" AND {field} <= {float(item.high)!r}" if math.isfinite(item.high) else ""
    return f"{field} IS NULL OR ({field} {'>' if item.above else '>='} {float(item.low)!r}{upper})"
