"""CSV files and spreadsheets as their authors typed them.

QGIS guesses a type for each column, which turns the norm 30.000 into 30, and takes the first line for the header.
So the cells come from the file itself. The layer gives only what the file cannot: geometry and joined fields.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsProcessingParameterFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.tables.delimited import SEPARATORS, split_text
from ...core.tables.files import Warn, read_text
from ...core.tables.formulas import as_typed
from ...core.tables.grid import Grid
from ...core.tables.opening import TABLE_SUFFIXES
from ...core.tables.sheets import SHEET_SUFFIXES, read_sheet, with_numbers
from ...core.tables.table import Table
from ...core.text import N_, tr
from .whole import LayerReader

OGR, DELIMITED = "ogr", "delimitedtext"
_OGR_TABLES = ("CSV", "XLSX", "XLS", "ODS")
_NO_MATCH = N_(
    "{0}: the layer does not match its file. If the file has changed, add it to the project again. "
    "Otherwise save the layer as a GeoPackage."
)
_NO = ("no", "n", "false", "0")


class TableParameter(QgsProcessingParameterFeatureSource):
    """A source that also takes the table files that QGIS cannot open, such as a CSV in UTF-16."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return table_path(value) is not None or super().checkValueIsAcceptable(value, context)

    def clone(self) -> TableParameter:
        return TableParameter(self)


def table_path(value: object) -> Path | None:
    """The file that a parameter's value names, if it is a CSV file or a spreadsheet."""
    if not isinstance(value, str) or not value.lower().endswith(TABLE_SUFFIXES):
        return None
    try:
        return Path(value) if Path(value).is_file() else None
    except OSError:
        return None


@dataclass(frozen=True)
class TableFile:
    """The file behind a source, and what its layer says about reading it."""

    path: Path
    provider: str = ""
    sheet: str | int | None = None
    skip: int = 0
    encoding: str = ""
    first_id: int = 0  # the feature id that OGR would give the first row of a CSV file
    geometry_field: str = ""

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> TableFile | None:
        """None if `layer` is no table file, holds edits that are not saved, or is split in a way of its own."""
        provider = layer.providerType()
        if not layer.isValid() or layer.isModified() or provider not in (OGR, DELIMITED):
            return None
        parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
        path, encoding = Path(parts.get("path") or ""), layer.dataProvider().encoding()
        if provider == OGR and layer.dataProvider().storageType() in _OGR_TABLES and path.is_file():
            headless = all(re.fullmatch(r"field_\d+", name) for name in layer.dataProvider().fields().names())
            sheet = parts.get("layerName") or parts.get("layerId")
            return cls(path, OGR, sheet if isinstance(sheet, (str, int)) else None, first_id=int(headless))
        options = dict(parse_qsl(layer.source().partition("?")[2]))
        if provider == DELIMITED and path.is_file() and _is_usual_csv(options):
            skip, encoding = int(options.get("skipLines", 0)), options.get("encoding", encoding)
            stated = "" if re.match(r"utf|system", encoding, re.IGNORECASE) else encoding
            return cls(path, DELIMITED, skip=skip, encoding=stated, geometry_field=options.get("wktField", ""))
        return None

    def read(self, known: Collection[str], warn: Warn) -> tuple[Table, list[int]]:
        """The table, and for each row the id of its feature in the layer."""
        if self.path.suffix.lower() in SHEET_SUFFIXES:
            table = with_numbers(read_sheet(self.path, self.sheet, known, warn).table(known, warn))
            return table, list(table.lines)
        text = read_text(self.path, warn, encoding=self.encoding)
        grid = split_text(text, str(self.path), known, self.skip)
        table = grid.table(known, warn)
        if "'" in text:
            table = replace(table, rows=[list(map(as_typed, row)) for row in table.rows])
        if self.geometry_field in table.fields:
            at = table.fields.index(self.geometry_field)
            fields, *rows = ([*row[:at], *row[at + 1 :]] for row in (table.fields, *table.rows))
            table = replace(table, fields=[str(name) for name in fields], rows=rows)
        return table, self._ids(grid, table)

    def check_current(self, reader: LayerReader, features: Sequence[QgsFeature], are_all: bool) -> None:
        """Rows are matched to features by their position, so a file that was sorted meanwhile would be misread."""
        if not reader.is_current(features, are_all):
            raise InputError(tr(_NO_MATCH).format(self.path))

    def _ids(self, grid: Grid, table: Table) -> list[int]:
        """A delimited-text layer numbers its features by line, and OGR by row."""
        if self.provider == DELIMITED:
            return list(table.lines)
        ids = {record.line: number for number, record in enumerate(grid.records, self.first_id)}
        return [ids[line] for line in table.lines]


def check_match(table: Table, ids: list[int], features: Mapping[int, QgsFeature], own: list[int]) -> None:
    """Raise unless each feature's first text stands in the row that has its id. `own` are the file's fields."""
    for row, feature in ((row, features[fid]) for row, fid in enumerate(ids) if fid in features):
        attributes = feature.attributes()
        words = (attributes[index] for index in own if isinstance(attributes[index], str))
        word = next((w for w in words if re.fullmatch(r"[A-Za-z][\w-]*", w, re.ASCII)), "")
        if word not in " ".join(str(cell) for cell in table.rows[row]):
            raise InputError(tr(_NO_MATCH).format(table.place(row)))


def text_twin(layer: QgsVectorLayer) -> QgsVectorLayer | None:
    """A delimited-text layer opened again with every field as text, for the forms that only QGIS can split."""
    if layer.providerType() != DELIMITED:
        return None
    address, _, query = layer.source().partition("?")
    kept = [part for part in query.split("&") if part.partition("=")[0] not in ("detectTypes", "field", "subset")]
    twin = QgsVectorLayer(f"{address}?{'&'.join([*kept, 'detectTypes=no'])}", layer.name(), DELIMITED)
    return twin if twin.isValid() and twin.fields().names() == layer.dataProvider().fields().names() else None


def file_fields(fields: QgsFields) -> list[int]:
    """The positions of the fields that are neither joined nor virtual."""
    added = (QgsFields.FieldOrigin.OriginJoin, QgsFields.FieldOrigin.OriginExpression)
    return [index for index in range(fields.count()) if fields.fieldOrigin(index) not in added]


def _is_usual_csv(options: Mapping[str, str]) -> bool:
    separators = options.get("delimiter", ",").replace("\\t", "\t")
    quotes = options.get("quote", '"') + options.get("escape", '"')
    plain = options.get("type", "csv") == "csv" and set(separators) <= set(SEPARATORS) and set(quotes) == {'"'}
    return plain and options.get("useHeader", "yes").lower() not in _NO
