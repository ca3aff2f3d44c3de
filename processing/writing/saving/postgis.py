"""PostGIS: fields and values go in by one request, which the server carries out whole or not at all.

A transaction of several requests would not do. When its connection drops, QGIS opens another and goes on without it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsField,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from ....core.errors import InputError
from ....core.text import tr
from ...reading.postgres import POSTGRES, execute_sql
from . import Cells, Save, Stored, quoted_name

LOCK_SECONDS = 5  # a new column must wait for all who are reading the table
_SKIPPED = "keringtoets_rows_were_skipped"


def check(layer: QgsVectorLayer) -> None:
    if not layer.dataProvider().pkAttributeIndexes():
        raise InputError(tr("it has no primary key"))


def refusal(layer: QgsVectorLayer, new_field: bool) -> str:
    """The server's own words for why this user may not add a field, or may not change a value."""
    if layer.providerType() != POSTGRES or layer.isEditable():
        return ""
    table, column = _table(layer), quoted_name(layer.fields().at(0).name())
    alter = f"ALTER TABLE {table} ADD COLUMN keringtoets text"
    update = f"UPDATE {table} SET {column} = NULL WHERE false"  # noqa: S608 # nosec
    try:
        _request(layer.source(), [alter if new_field else update, "ROLLBACK"])
    except InputError as reason:
        return str(reason)
    return ""


def prepare(layer: QgsVectorLayer, new: Sequence[QgsField], ids: Sequence[int], cells: Cells) -> Save:
    """QGIS repeats a request whose connection dropped, so doing it twice must do no harm."""
    check(layer)
    provider, table = layer.dataProvider(), _table(layer)
    added = [f"ALTER TABLE {table} ADD COLUMN IF NOT EXISTS {quoted_name(f.name())} {f.typeName()}" for f in new]
    keys = [provider.fields().at(index).name() for index in provider.pkAttributeIndexes()]
    known = Stored(layer).values(ids, keys)
    rows = [[*(str(known[fid][key]) for key in keys), *row] for fid, row in zip(ids, zip(*cells.values()))]
    kinds = {field.name(): field.type() for field in (*provider.fields(), *new)}
    casts = ["text"] * len(keys) + ["text" if kinds[name] == QVariant.String else "float8" for name in cells]

    values = ", ".join(f"({', '.join(map(_literal, row, casts))})" for row in rows)
    settings = ", ".join(f"{quoted_name(name)} = v.column{at}" for at, name in enumerate(cells, len(keys) + 1))
    matches = " AND ".join(f"t.{quoted_name(key)}::text = v.column{at}" for at, key in enumerate(keys, 1))
    update = f"UPDATE {table} AS t SET {settings} FROM (VALUES {values}) AS v WHERE {matches} RETURNING 1"  # noqa: S608 # nosec
    # A trigger or a policy on rows may skip one without an error. The cast then fails, which undoes it all.
    counted = f"SELECT (CASE count(*) WHEN {len(rows)} THEN '0' ELSE '{_SKIPPED}' END)::int FROM changed"  # noqa: S608 # nosec
    address = layer.source()
    return lambda check_cancelled: _request(address, [*added, f"WITH changed AS ({update}) {counted}"])


def _request(address: str, statements: Sequence[str]) -> None:
    try:
        execute_sql(address, "; ".join([f"SET LOCAL lock_timeout = '{LOCK_SECONDS}s'", *statements]))
    except InputError as reason:
        raise InputError(tr("the values were not stored")) if _SKIPPED in str(reason) else reason from None


def _table(layer: QgsVectorLayer) -> str:
    return str(QgsDataSourceUri(layer.source()).quotedTablename())


def _literal(value: Any, cast: str) -> str:
    if value is None:
        return f"NULL::{cast}"
    text = str(value).replace("\0", "").replace("\\", "\\\\").replace("'", "''")
    return f"E'{text}'::{cast}"
