"""Reading a long load table straight from its file, since a feature for each row takes much time and memory.

Only the plain case goes this way: a whole GeoPackage layer, or a CSV file without geometry, with nothing that QGIS
adds to it or hides of it. Whatever is out of the ordinary is left to the reader of features, which says what is wrong.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ...core.tables.columns import BLOCK_ROWS, Columns
from ...core.tables.files import Warn, read_text
from ...core.tables.long_text import long_table
from ...core.tables.names import find_fields
from ...core.tables.sheets import SHEET_SUFFIXES
from ...core.tables.table import Table
from .selection import Selection
from .table_files import OGR, TableFile, file_fields
from .whole import source_parts

LEAST_ROWS = 5000
_HEADER_BYTES = {0: 8, 1: 40, 2: 56, 3: 56, 4: 72}  # before the WKB in a GeoPackage, by its kind of envelope


class LongRows(NamedTuple):
    """Each row has a feature, without attributes. Rows with one geometry share it."""

    table: Table
    features: list[QgsFeature]


@dataclass(frozen=True)
class LongTable:
    """Make it on the layer's thread; it then reads on any thread. Only a GeoPackage needs more than its `file`."""

    file: TableFile
    name: str = ""
    fields: Sequence[str] = ()
    count: int = 0

    @classmethod
    def of(cls, value: Any, layer: QgsVectorLayer | None) -> LongTable | None:
        """None unless the source `value` asks for all of a plain `layer`."""
        if layer is None or not layer.isValid():
            return None
        changed = layer.isEditable() or len(file_fields(layer.fields())) < layer.fields().count()
        if changed or layer.subsetString() or Selection.of(value, layer).narrows:
            return None
        if file := TableFile.of(layer):
            is_text = not file.skip and file.path.suffix.lower() not in SHEET_SUFFIXES
            return cls(file) if is_text and layer.wkbType() == QgsWkbTypes.Type.NoGeometry else None
        if layer.providerType() != OGR or layer.dataProvider().storageType() != "GPKG":
            return None
        path, _, options = layer.source().partition("|")
        name = source_parts(layer).get("layerName", "")
        if options.lower() not in ("", f"layername={name}".lower()) or layer.featureCount() < LEAST_ROWS:
            return None
        return cls(TableFile(Path(path)), name, layer.fields().names(), layer.featureCount())

    def read(self, known: Collection[str], warn: Warn, check_cancelled: Callable[[], None]) -> LongRows | None:
        """None if the file turns out not to be plain."""
        if self.fields:
            try:
                return self._from_geopackage(check_cancelled)
            except (sqlite3.Error, ValueError):
                return None
        warnings: list[str] = []
        text = read_text(self.file.path, warnings.append, encoding=self.file.encoding)
        table = long_table(text, str(self.file.path), known, warnings.append, check_cancelled)
        if table is None or len(table.rows) < LEAST_ROWS or find_fields(table.fields, "wkt"):
            return None
        for warning in warnings:
            warn(warning)
        return LongRows(table, [QgsFeature()] * len(table.rows))

    def _from_geopackage(self, check_cancelled: Callable[[], None]) -> LongRows | None:
        def blocks(cursor: sqlite3.Cursor) -> Iterator[Any]:
            width = len(cursor.description)
            while cells := list(chain.from_iterable(islice(cursor, BLOCK_ROWS))):
                check_cancelled()
                yield [cells[index::width] for index in range(width)]

        with closing(sqlite3.connect(f"{self.file.path.resolve().as_uri()}?mode=ro", uri=True)) as connection:
            tables = connection.execute(
                "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes')"
            ).fetchall()
            # Without a name it must be the only one.
            ((name,),) = [table for table in tables if self.name in ("", table[0])]
            query = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
            shapes = [column for (column,) in connection.execute(query, (name,))]
            # With its table before it, a column that is gone is an error, and not a text.
            columns = ", ".join(f"t.{_quoted(field)}" for field in (*self.fields, *shapes))
            query = f"SELECT {columns} FROM {_quoted(name)} AS t ORDER BY t.rowid"  # noqa: S608
            arrays = Columns.of(blocks(connection.execute(query))).arrays
        rows = Columns(arrays[: len(self.fields)])
        if len(rows) != self.count:
            return None
        blobs = arrays[-1].tolist() if shapes else [None] * len(rows)
        features = {blob: _feature(blob) for blob in set(blobs)}
        return LongRows(Table(self.fields, rows), list(map(features.__getitem__, blobs)))


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _feature(blob: Any) -> QgsFeature:
    """Raises `ValueError` for a geometry that is not in the standard form of a GeoPackage."""
    feature, geometry = QgsFeature(), QgsGeometry()
    if blob is not None:
        standard = isinstance(blob, bytes) and blob.startswith(b"GP\0") and len(blob) > _HEADER_BYTES[0]
        if standard and (start := _HEADER_BYTES.get(blob[3] >> 1)):
            geometry.fromWkb(blob[start:])
        if geometry.isNull():
            raise ValueError(blob)
        feature.setGeometry(geometry)
    return feature
