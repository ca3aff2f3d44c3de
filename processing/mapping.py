"""Inputs that the user takes from another field, an expression or a constant."""

from __future__ import annotations

import re

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFeatureRequest

from ..core.errors import InputError
from ..core.inputs import Choice, Input
from ..core.text import tr
from .parameters import mapping_name
from .sources import Features, plain

_EXPRESSION_SIGNS = re.compile(r"""["'(@$]|\|\|""")


def mapped_cells(item: Input, text: str, features: Features, context: QgsExpressionContext) -> list[object]:
    """A cell per feature. An expression that fails on one feature gives an `InputError` as that cell."""
    text = text.strip()
    if (index := features.fields.lookupField(text)) >= 0:
        return features.table.column(index)
    if _is_constant(item, text):
        return [text] * len(features.features)

    expression = QgsExpression(text)
    if expression.hasParserError():
        raise InputError(_refusal(item, text, expression.parserErrorString().strip()))
    for column in expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
        if features.fields.lookupField(column) < 0:
            raise InputError(_refusal(item, text, tr("the layer has no field {0}").format(column)))
    context.setFields(features.fields)
    expression.prepare(context)
    return [_evaluated(expression, context, feature) for feature in features.features]


def _is_constant(item: Input, text: str) -> bool:
    """Tried before an expression, which would make 7 of segment 9-2 and a third of the norm 1/3.000."""
    if _EXPRESSION_SIGNS.search(text):
        return False
    try:
        value = item.parse(text)
    except InputError:
        return False
    return not (isinstance(item, Choice) and value == item.otherwise != text)


def _evaluated(expression: QgsExpression, context: QgsExpressionContext, feature: QgsFeature) -> object:
    context.setFeature(feature)
    value = expression.evaluate(context)
    return InputError(expression.evalErrorString()) if expression.hasEvalError() else plain(value)


def _refusal(item: Input, text: str, reason: str) -> str:
    message = tr("{0} is '{1}', which is no field, no expression ({2}) and not {3}.")
    return message.format(mapping_name(item), text, reason, item.expected())
