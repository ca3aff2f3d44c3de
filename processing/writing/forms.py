"""Attribute forms, made from the declarations of the inputs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import groupby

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
from ...core.assessment.topics import place_in_form, topic
from ...core.errors import InputError
from ...core.inputs.declarations import Input, Number, Spread
from ...core.tables.names import find_fields, split_unit
from ...core.text import N_, tr
from ..help import describe_input
from .fields import NEW_SHAPEFILE, result_field, result_index
from .write_back import field_for

_TABS = (N_("Inputs"), N_("Inputs with a default"), N_("Spreads"))


def typed_field(item: Input) -> Result:
    """The field in which people fill in `item`. A norm is text, so that it can be 1:3000, and so is a yes or no."""
    return Result(item.name, item.label, text=not isinstance(item, Number))


def input_fields(inputs: Sequence[Input], shapefile: bool) -> QgsFields:
    fields = QgsFields()
    for item in inputs:
        field = result_field(typed_field(item), NEW_SHAPEFILE if shapefile else None)
        if isinstance(item, Number) and item.whole:
            field = QgsField(field.name(), QVariant.Int)
        field.setComment(describe_input(item))
        fields.append(field)
    return fields


def set_up_form(layer: QgsVectorLayer, inputs: Sequence[Input]) -> None:
    """The form of an empty layer that holds all `inputs`."""
    form = layer.editFormConfig()
    form.clearTabs()
    for title in _TABS:
        _add_tab(layer, form, tr(title), [item for item in inputs if _kind_of_input(item) == title])
    layer.setEditFormConfig(form)
    for item in (item for item in inputs if isinstance(item, Number)):
        index = result_index(layer.fields(), item.name)
        # The description of a constraint is the one help text that every format keeps.
        layer.setConstraintExpression(index, _constraint(item, layer.fields().at(index).name()), describe_input(item))
        hard = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
        layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintExpression, hard)


def extend_form(layer: QgsVectorLayer, inputs: Sequence[Input]) -> None:
    """Give `inputs` a tab for each topic. The form that the layer had stays, and one from a file is left alone.

    The fields get no constraints, since QGIS would tick each green while it is still empty.
    """
    form, layouts = layer.editFormConfig(), QgsEditFormConfig.EditorLayout
    if form.layout() == layouts.UiFileLayout:
        for item in inputs:
            _set_up_field(layer, item)
        return
    if form.layout() != layouts.TabLayout:
        form.clearTabs()
        tab, added = _tab(form, tr("Own fields")), {result_index(layer.fields(), item.name) for item in inputs}
        for index, name in enumerate(layer.fields().names()):
            if index not in added:
                tab.addChildElement(QgsAttributeEditorField(name, index, tab))
    for title, members in groupby(sorted(inputs, key=place_in_form), topic):
        _add_tab(layer, form, tr(title), list(members))
    layer.setEditFormConfig(form)


def add_input_fields(layer: QgsVectorLayer, inputs: Sequence[Input]) -> dict[Input, int]:
    """The position of the field of each input, in a layer that is being edited. One that it lacks is added."""
    new = [item for item in dict.fromkeys(inputs) if input_index(layer.fields(), item) < 0]
    for item in new:
        if not layer.addAttribute(field_for(layer, typed_field(item))):
            raise InputError(tr("Layer '{0}' takes no field for: {1}.").format(layer.name(), item.title()))
        _set_up_field(layer, item)
    return {item: input_index(layer.fields(), item) for item in inputs}


def input_index(fields: QgsFields, item: Input) -> int:
    """The position of the field that `item` is read from, or -1."""
    found = find_fields([split_unit(name)[0] for name in fields.names()], item.name, item.aliases)
    return found[0] if found else -1


def _kind_of_input(item: Input) -> str:
    return _TABS[2 if isinstance(item, Spread) else 0 if item.default is None else 1]


def _add_tab(layer: QgsVectorLayer, form: QgsEditFormConfig, title: str, inputs: Sequence[Input]) -> None:
    form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    if inputs:
        tab = _tab(form, title)
        for index in (_set_up_field(layer, item) for item in inputs):
            form.setLabelOnTop(index, True)  # beside the longest title there would be no room for a value
            tab.addChildElement(QgsAttributeEditorField(layer.fields().at(index).name(), index, tab))


def _tab(form: QgsEditFormConfig, title: str) -> QgsAttributeEditorContainer:
    """The tab with this title, which is added if the form has none."""
    root = form.invisibleRootContainer()
    for tab in root.children():
        if isinstance(tab, QgsAttributeEditorContainer) and tab.name() == title:
            return tab
    tab = QgsAttributeEditorContainer(title, root)
    if hasattr(tab, "setType"):  # from QGIS 3.32
        tab.setType(Qgis.AttributeEditorContainerType.Tab)
    else:
        tab.setIsGroupBox(False)
    form.addTab(tab)
    return tab


def _set_up_field(layer: QgsVectorLayer, item: Input) -> int:
    """Give the field of `item` its title and widget, and return its position."""
    index = result_index(layer.fields(), item.name)
    layer.setFieldAlias(index, _title(item))
    layer.setEditorWidgetSetup(index, _widget(item, layer.fields().at(index)))
    return index


def _title(item: Input) -> str:
    unit = f" ({tr(item.unit)})" if isinstance(item, Number) and item.unit else ""
    default = f" [{item.shown_default().partition(',')[0]}]" if item.default is not None else ""
    return f"{item.title()}{unit}{default}"


def _widget(item: Input, field: QgsField) -> QgsEditorWidgetSetup:
    """Fractions are typed, since a spin box rounds a small chance to zero and clamps a slip to its range."""
    if entries := [{label: value} for value, label in item.answers().items()]:
        return QgsEditorWidgetSetup("ValueMap", {"map": [{"": QgsValueMapFieldFormatter.NULL_VALUE}, *entries]})
    if isinstance(item, Number) and field.type() == QVariant.Int:
        limits = {"Min": int(item.low), "Max": int(min(item.high, 1e9)), "Step": 1}
        return QgsEditorWidgetSetup("Range", {**limits, "AllowNull": True, "Style": "SpinBox"})
    return QgsEditorWidgetSetup("TextEdit", {})


def _constraint(item: Number, name: str) -> str:
    field = QgsExpression.quotedColumnRef(name)
    upper = f" AND {field} <= {float(item.high)!r}" if math.isfinite(item.high) else ""
    return f"{field} IS NULL OR ({field} {'>' if item.above else '>='} {float(item.low)!r}{upper})"
