"""GeoPackage, SQLite and SpatiaLite: fields and values go in by one transaction, which ends at the first error.

A commit by QGIS takes several, and after a full disk has ended one it goes on writing features one by one.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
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
from . import Cells, Save, quoted_name

_BRIEF_WAIT = 300  # ms that the main thread waits for a lock
_ROWS = 50  # in one statement. SQLite compiles the table's triggers anew for each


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
        if (answer := self.call(self.dataset.ExecuteSQL, statement)) is not None:
            self.dataset.ReleaseResultSet(answer)

    def update(self, table: str, cells: Cells, key: str, wanted: Sequence[Any]) -> None:
        """Give the row with each `wanted` key its cells. GDAL takes no bound parameters, so all is quoted."""
        keys, key = list(map(_literal, wanted)), quoted_name(key)
        cases = {name: " ".join(map("WHEN {} THEN {}".format, keys, map(_literal, own))) for name, own in cells.items()}
        settings = ", ".join(f"{quoted_name(name)} = CASE {key} {case} END" for name, case in cases.items())
        self.execute(f"UPDATE {quoted_name(table)} SET {settings} WHERE {key} IN ({', '.join(keys)})")  # noqa: S608 # nosec


@contextmanager
def _transaction(path: str, is_hurried: bool = False) -> Iterator[_Database]:
    database = _Database(path)
    try:
        if is_hurried:
            database.execute(f"PRAGMA busy_timeout = {_BRIEF_WAIT}")
        database.execute("BEGIN IMMEDIATE")
        yield database
    finally:
        with suppress(InputError):  # there is none left after a commit, nor after some errors
            database.execute("ROLLBACK TRANSACTION")
        database.dataset = None


def check(layer: QgsVectorLayer) -> None:
    with _transaction(source_parts(layer)["path"], is_hurried=True):
        pass


def prepare(layer: QgsVectorLayer, new: Sequence[QgsField], ids: Sequence[int], cells: Cells) -> Save:
    parts, is_geopackage = source_parts(layer), layer.dataProvider().storageType() == "GPKG"

    def save(check_cancelled: Callable[[], None]) -> None:
        with _transaction(parts["path"]) as database:
            table = database.call(database.dataset.GetLayer, parts.get("layerName") or parts.get("layerId") or 0)
            if table is None:
                raise InputError(tr("it cannot be edited"))
            name, key = table.GetName(), table.GetFIDColumn() or "rowid"
            for field in new:
                kind = "TEXT" if field.type() == QVariant.String else "REAL"
                database.execute(f"ALTER TABLE {quoted_name(name)} ADD COLUMN {quoted_name(field.name())} {kind}")
            for rows in (slice(start, start + _ROWS) for start in range(0, len(ids), _ROWS)):
                database.update(name, {field: own[rows] for field, own in cells.items()}, key, ids[rows])
                check_cancelled()
            if is_geopackage:
                now = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z")
                database.update("gpkg_contents", {"last_change": [now]}, "table_name", [name])
            database.execute("COMMIT TRANSACTION")

    return save


def _literal(value: Any) -> str:
    if isinstance(value, str):
        return "'" + value.replace("'", "''") + "'"
    return "NULL" if value is None else repr(value)
