"""GeoPackage and SQLite: fields and values go in by one transaction, which ends at the first error.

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
from ....core.text import tr
from . import Cells, source_parts


class _Database:
    """Turns GDAL's errors into an `InputError`, whether or not another plugin has switched its exceptions on."""

    def __init__(self, path: str) -> None:
        self._errors: list[str] = []
        self.dataset = self.call(gdal.OpenEx, path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        if self.dataset is None:
            raise InputError(tr("it is read-only"))

    def call(self, function: Any, *arguments: Any) -> Any:
        self._errors.clear()
        gdal.PushErrorHandler(self._note)
        try:
            result = function(*arguments)
        except RuntimeError as error:
            self._errors.append(str(error))
        finally:
            gdal.PopErrorHandler()
        if self._errors:
            reason = re.split(r":\s+", self._errors[0])[-1].strip()  # what comes before repeats the statement
            raise InputError(tr("another program has locked it") if "is locked" in reason else reason)
        return result

    def _note(self, level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            self._errors.append(text)

    def execute(self, statement: str) -> None:
        self.call(self.dataset.ExecuteSQL, statement)

    def update(self, table: str, values: dict[str, Any], key: str, wanted: Any) -> None:
        # GDAL takes no bound parameters, so every name and value is quoted.
        settings = ", ".join(f"{_name(name)} = {_literal(value)}" for name, value in values.items())
        self.execute(f"UPDATE {_name(table)} SET {settings} WHERE {_name(key)} = {_literal(wanted)}")  # noqa: S608 # nosec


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
            database.execute(f"ALTER TABLE {_name(name)} ADD COLUMN {_name(field.name())} {column_type}")
        for fid, row in zip(ids, zip(*cells.values())):
            database.update(name, dict(zip(cells, row)), key, fid)
        if layer.dataProvider().storageType() == "GPKG":
            now = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z")
            database.update("gpkg_contents", {"last_change": now}, "table_name", name)
        database.execute("COMMIT TRANSACTION")


def _name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _literal(value: Any) -> str:
    if isinstance(value, str):
        return "'" + value.replace("'", "''") + "'"
    return "NULL" if value is None else repr(value)
