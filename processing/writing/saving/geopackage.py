"""GeoPackage, SQLite and SpatiaLite: fields and values go in by one transaction, which ends at the first error.

A commit by QGIS takes several, and after a full disk has ended one it goes on writing features one by one.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime, timezone
from typing import Any

from osgeo import gdal
from qgis.core import QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ....core.errors import InputError
from ....core.tables.gdal_errors import gdal_errors
from ....core.text import tr
from ...reading.whole import source_parts
from . import Cells, quoted_name


class _Database:
    """Turns GDAL's errors into an `InputError`."""

    def __init__(self, path: str) -> None:
        self.dataset = self.call(gdal.OpenEx, path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        if self.dataset is None:
            raise InputError(tr("it is read-only"))

    def call(self, function: Any, *arguments: Any) -> Any:
        with gdal_errors() as errors:
            try:
                result = function(*arguments)
            except RuntimeError as error:
                errors.append(str(error))
        if errors:
            reason = re.split(r":\s+", errors[0])[-1].strip()  # what comes before repeats the statement
            raise InputError(tr("another program has locked it") if "is locked" in reason else reason)
        return result

    def execute(self, statement: str) -> None:
        self.call(self.dataset.ExecuteSQL, statement)

    def update(self, table: str, values: dict[str, Any], key: str, wanted: Any) -> None:
        # GDAL takes no bound parameters, so every name and value is quoted.
        settings = ", ".join(f"{quoted_name(name)} = {_literal(value)}" for name, value in values.items())
        self.execute(f"UPDATE {quoted_name(table)} SET {settings} WHERE {quoted_name(key)} = {_literal(wanted)}")  # noqa: S608 # nosec


@contextmanager
def _transaction(layer: QgsVectorLayer) -> Iterator[_Database]:
    database = _Database(source_parts(layer)["path"])
    try:
        database.execute("BEGIN IMMEDIATE")
        yield database
    finally:
        with suppress(InputError):  # there is none left after a commit, nor after some errors
            database.execute("ROLLBACK TRANSACTION")
        database.dataset = None


def check(layer: QgsVectorLayer) -> None:
    with _transaction(layer):
        pass


def save(layer: QgsVectorLayer, new: Sequence[QgsField], ids: Sequence[int], cells: Cells) -> None:
    parts = source_parts(layer)
    with _transaction(layer) as database:
        table = database.call(database.dataset.GetLayer, parts.get("layerName") or parts.get("layerId") or 0)
        if table is None:
            raise InputError(tr("it cannot be edited"))
        name, key = table.GetName(), table.GetFIDColumn() or "rowid"
        for field in new:
            column_type = "TEXT" if field.type() == QVariant.String else "REAL"
            database.execute(f"ALTER TABLE {quoted_name(name)} ADD COLUMN {quoted_name(field.name())} {column_type}")
        for fid, row in zip(ids, zip(*cells.values())):
            database.update(name, dict(zip(cells, row)), key, fid)
        if layer.dataProvider().storageType() == "GPKG":
            now = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z")
            database.update("gpkg_contents", {"last_change": now}, "table_name", name)
        database.execute("COMMIT TRANSACTION")


def _literal(value: Any) -> str:
    if isinstance(value, str):
        return "'" + value.replace("'", "''") + "'"
    return "NULL" if value is None else repr(value)
