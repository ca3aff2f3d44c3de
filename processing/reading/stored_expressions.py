"""An expression that came with a layer may calculate with the feature's own fields, and do nothing else.

It reads no file, variable or other layer. Its result is never much longer than what it reads, and it has no loop.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsExpression, QgsExpressionNode, QgsExpressionNodeBinaryOperator

LONGEST_EXPRESSION = 2000
_MOST_WILDCARDS = 3  # each multiplies the work of a comparison
_FUNCTIONS = {
    *("abs", "sqrt", "exp", "ln", "log", "log10", "round", "floor", "ceil", "min", "max", "clamp", "pi"),
    *("sin", "cos", "tan", "asin", "acos", "atan", "atan2", "degrees", "radians", "scale_linear"),
    *("to_int", "to_real", "to_string", "coalesce", "if", "nullif", "try", "year"),
    *("lower", "upper", "title", "trim", "left", "right", "substr", "strpos", "concat", "length"),
    *("$area", "$length", "$perimeter", "$geometry", "$x", "$y", "$z", "area", "perimeter", "centroid", "x", "y", "z"),
    *("z_min", "z_max", "start_point", "end_point", "azimuth"),
}
_Node, _Operator = QgsExpressionNode.NodeType, QgsExpressionNodeBinaryOperator.BinaryOperator
_LIKE = (_Operator.boLike, _Operator.boNotLike, _Operator.boILike, _Operator.boNotILike)


def refused_part(expression: QgsExpression) -> str:
    """The first function or operator that it may not use, or ""."""
    waiting = [expression.rootNode()]
    while waiting:
        if (node := waiting.pop()) is None:
            continue
        if refused := _refused(node):
            return refused
        waiting += _children(node)
    return ""


def _refused(node: Any) -> str:
    kind = node.nodeType()
    if kind == _Node.ntFunction:
        name = str(QgsExpression.Functions()[node.fnIndex()].name())
        return "" if name in _FUNCTIONS or (name == "replace" and _never_grows(node)) else name
    if kind == _Node.ntBinaryOperator:
        pattern = _literal(node.opRight())
        is_costly = node.op() in _LIKE and (pattern is None or pattern.count("%") > _MOST_WILDCARDS)
        return str(node.text()) if is_costly or node.op() == _Operator.boRegexp else ""
    is_plain = kind in (
        _Node.ntLiteral,
        _Node.ntColumnRef,
        _Node.ntUnaryOperator,
        _Node.ntInOperator,
        _Node.ntCondition,
    )
    return "" if is_plain or hasattr(node, "lowerBound") else str(node.dump())[:20]


def _children(node: Any) -> Iterator[Any]:
    kind = node.nodeType()
    if kind == _Node.ntFunction and node.args() is not None:
        yield from node.args().list()
    elif kind == _Node.ntBinaryOperator:
        yield from (node.opLeft(), node.opRight())
    elif kind == _Node.ntUnaryOperator:
        yield node.operand()
    elif kind == _Node.ntInOperator:
        yield from (node.node(), *node.list().list())
    elif kind == _Node.ntCondition:
        yield from (part for case in node.conditions() for part in (case.whenExp(), case.thenExp()))
        yield node.elseExp()
    elif hasattr(node, "lowerBound"):  # BETWEEN, from QGIS 3.26
        yield from (node.node(), node.lowerBound(), node.higherBound())


def _never_grows(replace: Any) -> bool:
    texts = [_literal(argument) for argument in replace.args().list()[1:]]
    return len(texts) == 2 and texts[0] is not None and texts[1] is not None and len(texts[1]) <= len(texts[0])


def _literal(node: Any) -> str | None:
    return node.value() if node.nodeType() == _Node.ntLiteral and isinstance(node.value(), str) else None
