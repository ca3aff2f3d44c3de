"""Result fields and their values, in forms that every format stores."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from qgis.core import QgsField, QgsFields, QgsVectorDataProvider
from qgis.PyQt.QtCore import QVariant

from ...core.assessment.method import Result
from ...core.inputs.declarations import Input
from ...core.inputs.lines import SHAPEFILE_TEXT
from ...core.tables.names import SHAPEFILE_NAME_LENGTH

# A shapefile writes numbers with a fixed count of decimals. A new one gets enough for a probability of 1e-30,
# but QGIS adds no wider field to an existing one.
NEW_SHAPEFILE, OLD_SHAPEFILE = (64, 45), (20, 15)


def result_field(result: Result, shapefile: tuple[int, int] | None = None) -> QgsField:
    """`shapefile` is the width and the decimals of a number, if the field goes into a shapefile."""
    if shapefile is None:
        return QgsField(result.name, QVariant.String if result.text else QVariant.Double)
    name = result.name[:SHAPEFILE_NAME_LENGTH]
    if result.text:
        return QgsField(name, QVariant.String, len=SHAPEFILE_TEXT)
    return QgsField(name, QVariant.Double, len=shapefile[0], prec=shapefile[1])


def native_field(field: QgsField, provider: QgsVectorDataProvider) -> QgsField:
    """`field` as a database names its type. A commit also compares that with what the server then reports."""
    text = field.type() == QVariant.String
    if provider.name() == "postgres":
        return QgsField(field.name(), field.type(), "text" if text else "float8", -1, 0)
    if provider.name() == "spatialite":
        return QgsField(field.name(), field.type(), "text" if text else "float")
    named = [kind for kind in provider.nativeTypes() if kind.mType == field.type() and kind.mMaxLen <= 0]
    if provider.name() in ("ogr", "memory") or not named:
        return field
    return QgsField(field.name(), field.type(), named[-1].mTypeName)


def input_result(item: Input) -> Result:
    """The field that holds an input, for the algorithms that make one."""
    return Result(item.name, item.label, getattr(item, "unit", ""), text=item.empty == "")


def result_index(fields: QgsFields, name: str) -> int:
    """The position of a result field, under its full name or as a shapefile cuts it; -1 if it is absent."""
    names = [field.lower() for field in fields.names()]
    return next((names.index(n) for n in (name, name[:SHAPEFILE_NAME_LENGTH]) if n in names), -1)


def cell(value: Any, field: QgsField) -> str | float | None:
    """A result as a plain Python value that fits `field`. A numpy scalar would become NULL in a GeoPackage."""
    return cells([value], field)[0]


def cells(values: Iterable[Any], field: QgsField) -> list[str | float | None]:
    """As `cell`, for a column."""
    length, precision, is_text = field.length(), field.precision(), field.type() == QVariant.String

    def fitted(value: Any) -> str | float | None:
        if not isinstance(value, str):
            if value is None or not math.isfinite(value):
                return None
            if precision > 0 and value > 0:
                value = max(value, 10.0**-precision)  # a small probability must not be stored as zero
            return repr(float(value)) if is_text else float(value)
        if length > 3 and len(encoded := value.encode()) > length:
            return encoded[: length - 3].decode(errors="ignore") + "..."
        return str(value) or None

    return list(map(fitted, values))
