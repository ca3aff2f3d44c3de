"""The user's own fields, on their way into an output of another format."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsField, QgsFields
from qgis.PyQt.QtCore import QByteArray, QVariant

from ...core.tables.formulas import kept_as_text
from ..reading.sources import plain

_STRUCTURED = (QVariant.Map, QVariant.List, QVariant.StringList)
_WITHOUT_BYTES = (".shp", ".dbf", ".csv", ".tsv", ".xlsx", ".ods", ".geojson", ".json", ".gml")


class CarriedFields:
    """JSON, arrays and bytes become text where the format at `destination` may not hold them."""

    def __init__(self, fields: QgsFields, destination: str) -> None:
        destination = destination.lower()
        self._is_csv = destination.endswith((".csv", ".tsv"))
        as_text = (*_STRUCTURED, *([QVariant.ByteArray] if destination.endswith(_WITHOUT_BYTES) else ()))
        self._as_text = [index for index, field in enumerate(fields) if field.type() in as_text]
        self.fields = QgsFields()
        for index, own in enumerate(fields):
            field = QgsField(own.name(), QVariant.String) if index in self._as_text else QgsField(own)
            if self._is_csv:
                field.setName(str(kept_as_text(field.name())))
            self.fields.append(field)

    def fitted(self, cells: list[Any]) -> Sequence[Any]:
        """A whole row, which starts with these fields."""
        for index in self._as_text:
            cells[index] = _text(plain(cells[index]))
        return list(map(kept_as_text, cells)) if self._is_csv else cells


def _text(cell: Any) -> str | None:
    if isinstance(cell, QByteArray):
        return bytes(cell).hex() or None
    return None if cell is None else json.dumps(cell, ensure_ascii=False, default=_nested)


def _nested(cell: Any) -> Any:
    return plain(cell) if isinstance(cell, QVariant) else str(cell.toString(1) if hasattr(cell, "toString") else cell)
