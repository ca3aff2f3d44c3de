"""Spreadsheets, read through GDAL without its guess at the header."""

from __future__ import annotations

import re
import unicodedata
import zipfile
import zlib
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..text import tr
from .cells import is_number
from .files import Warn, check_file, check_shape, check_size, silent
from .gdal_errors import gdal_errors
from .grid import HEADER_ROWS, Grid, Record
from .names import name_key
from .table import Table

SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_DRIVERS = ("XLSX", "XLS", "ODS")
# How a spreadsheet stores a number: no padding zeros, no grouping, and no more whole digits than a float holds.
_STORED_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d*[1-9])?([eE][+-]?\d{1,2})?", re.ASCII)


def read_sheet(path: Path, sheet: str | int | None = None, known: Collection[str] = (), warn: Warn = silent) -> Grid:
    """The sheet with that name or position, or else the first with data. A record's line is its row number."""
    check_file(path)
    try:
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                check_size(str(path), sum(member.file_size for member in archive.infolist()))
                if damaged := archive.testzip():  # GDAL may give the rows before the damage, without an error
                    raise zipfile.BadZipFile(tr("its part {0} is damaged").format(damaged))
        return _read(path, sheet, known, warn)
    except (RuntimeError, OSError, EOFError, UnicodeDecodeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(tr("{0} cannot be read: {1}").format(path, error)) from None


def with_numbers(table: Table) -> Table:
    """`table` with numbers in the columns that hold nothing else. GDAL gives all cells below a text as text."""
    if any(isinstance(cell, str) and "," in cell and is_number(cell) for row in table.rows for cell in row):
        return table  # numbers were typed as text here, so a point may separate thousands
    numeric = [
        all(cell is None or _STORED_NUMBER.fullmatch(str(cell)) for cell in table.column(index))
        for index in range(len(table.fields))
    ]
    rows = [[float(str(c)) if number and c is not None else c for c, number in zip(row, numeric)] for row in table.rows]
    return replace(table, rows=rows)


def _read(path: Path, sheet: str | int | None, known: Collection[str], warn: Warn) -> Grid:
    from osgeo import gdal  # comes with QGIS; the rest of the core works without it

    with _plain_rows() as errors:
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(_DRIVERS))
        if book is None:
            raise InputError(tr("{0} is no spreadsheet.").format(path))
        for choice in range(book.GetLayerCount()) if sheet is None else [sheet]:
            if (layer := book.GetLayer(choice)) is None:
                break
            records = _records(layer, str(path))
            if sheet is not None or book.GetLayerCount() == 1 or _holds_data(records, known):
                if errors:
                    raise RuntimeError(errors[0])
                if sheet is None and book.GetLayerCount() > 1:
                    warn(tr("{0} has several sheets; only '{1}' is read.").format(path, layer.GetName()))
                return Grid(str(path), records)
    raise InputError(tr("{0} has no sheet with a table, or lacks the one that is named.").format(path))


def _records(layer: Any, name: str) -> list[Record]:
    width = layer.GetLayerDefn().GetFieldCount()
    check_shape(name, layer.GetFeatureCount(), width)
    return [Record(row.GetFID(), [_text(row.GetFieldAsString(i)) for i in range(width)]) for row in layer]


def _holds_data(records: Sequence[Record], known: Collection[str]) -> bool:
    """A cover sheet has neither field names nor numbers."""
    cells, keys = [cell for record in records[:HEADER_ROWS] for cell in record.cells], set(map(name_key, known))
    return sum(name_key(cell) in keys or is_number(cell) for cell in cells) > 2


def _text(cell: str) -> str:
    return unicodedata.normalize("NFC", cell.strip())


@contextmanager
def _plain_rows() -> Iterator[list[str]]:
    """Have GDAL take the first row as data, on this thread only, and collect its errors."""
    from osgeo import gdal

    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in (f"OGR_{d}_HEADERS" for d in _DRIVERS)}
    for key in before:
        gdal.SetThreadLocalConfigOption(key, "DISABLE")
    try:
        with gdal_errors() as errors:
            yield errors
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
