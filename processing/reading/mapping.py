"""Inputs that the user takes from another field, an expression or a constant."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFeatureRequest, QgsProcessingAlgorithm

from ...core.errors import InputError
from ...core.inputs.declarations import Choice, Input, Norm, Number
from ...core.inputs.reading import quoted
from ...core.tables.cells import AmbiguousNumber, is_missing, is_number, parse_number
from ...core.tables.table import Table
from ...core.text import named, tr
from ..run import Run
from .parameters import mapping_name
from .sources import Features, plain
from .stored_expressions import LONGEST_EXPRESSION, refused_part

_EXPRESSION_SIGNS = re.compile(r"""["'(@$]|\|\|""")


def mapped_inputs(
    algorithm: QgsProcessingAlgorithm, run: Run, inputs: Iterable[Input], features: Features
) -> dict[str, list[object]]:
    """The cells of each input whose mapping parameter is filled in."""
    mapped = {}
    for item in (item for item in inputs if run.has(mapping_name(item))):
        if text := algorithm.parameterAsString(run.parameters, mapping_name(item), run.context).strip():
            scope = algorithm.createExpressionContext(run.parameters, run.context)
            mapped[item.name] = mapped_cells(item, text, features, scope, run.is_stored)
    return mapped


def mapped_cells(
    item: Input, text: str, features: Features, context: QgsExpressionContext, is_stored: bool
) -> list[object]:
    """A cell per feature. An expression that fails on one feature gives an `InputError` as that cell."""
    text = text.strip()
    if (index := features.fields.lookupField(text)) >= 0:
        return features.table.column(index)
    if _is_constant(item, text):
        return [text] * len(features.features)

    if is_stored and len(text) > LONGEST_EXPRESSION:
        raise InputError(tr("{0} is too long for a review.").format(_named(item)))
    expression = QgsExpression(text)
    if expression.hasParserError():
        raise InputError(_refusal(item, text, expression.parserErrorString().strip()))
    if is_stored and (part := refused_part(expression)):  # before anything else, since even its columns may evaluate it
        raise InputError(tr("{0} uses the function {1}, which a review does not run.").format(_named(item), part))
    for column in expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
        if features.fields.lookupField(column) < 0:
            raise InputError(_refusal(item, text, tr("the layer has no field {0}").format(column)))
    context.setFields(features.fields)
    expression.prepare(context)
    if expression.isField():
        return features.table.column(features.fields.lookupField(*expression.referencedColumns()))
    named = expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}
    numeric = [features.fields.lookupField(name) for name in named] if isinstance(item, (Number, Norm)) else []
    cells: list[object] = []
    for feature, row in zip(features.features, features.table.rows):
        try:
            cells.append(_evaluated(expression, context, _with_numbers(feature, row, numeric, features.table)))
        except InputError as error:
            cells.append(error)
    return cells


def _with_numbers(feature: QgsFeature, row: Sequence[object], indices: Sequence[int], table: Table) -> QgsFeature:
    """A copy of `feature` to calculate with.

    QGIS would make 30 of the text 30.000, 12 of '1' + '2', and a valid level of the no-data marker -9999 / 1000.
    """
    copy = QgsFeature(feature)
    for index in indices:
        cell = row[index]
        if is_missing(cell):
            copy.setAttribute(index, None)
        elif isinstance(cell, str) and is_number(cell):
            try:
                number = _number(cell, row, table.decimal)
            except AmbiguousNumber as ambiguous:
                raise InputError(tr("{0} is {1}; {2}.").format(table.fields[index], quoted(cell), ambiguous)) from None
            copy.setAttribute(index, int(number) if number.is_integer() and abs(number) < 2**31 else number)
    return copy


def _number(cell: str, row: Sequence[object], decimal: str) -> float:
    try:
        return parse_number(cell)
    except AmbiguousNumber as ambiguous:
        neighbours = []
        for other in row:
            with suppress(AmbiguousNumber):
                if isinstance(other, str) and is_number(other):
                    neighbours.append((other, parse_number(other)))
        return ambiguous.settled(neighbours, decimal)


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


def _named(item: Input) -> str:
    return named(mapping_name(item), item.title())


def _refusal(item: Input, text: str, reason: str) -> str:
    message = tr("{0} is '{1}', which is no field, no expression ({2}) and not {3}.")
    return message.format(_named(item), text, reason, item.expected())
