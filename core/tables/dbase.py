"""A shapefile's dBASE table: whether it is whole, and setting columns without touching a byte of the others.

GDAL formats a whole record anew, which rounds the numbers that ArcGIS wrote with an exponent, down to zero.
"""

from __future__ import annotations

import glob
import struct
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..text import tr

MOST_FIELDS = 255  # GDAL reads more, but other programs do not

_HEADER = struct.Struct("<4sIHH20s")  # version and date, records, header length, record length, flags
_FIELD = struct.Struct("<11sc4sBB14s")  # name, type, reserved, width, decimals, flags
_END_OF_FIELDS, _END_OF_FILE = b"\r", b"\x1a"
_DELETED = ord("*")
_INDEX_HEADER, _INDEX_ENTRY = 100, 8  # bytes in a .shx file


class Column(NamedTuple):
    name: str
    text: bool
    width: int
    decimals: int


def with_values(
    table: bytes, new: Sequence[Column], rows: Sequence[int], values: Mapping[str, Sequence[object]], encoding: str
) -> bytes:
    """`table` with the `new` columns added, and with `values`, by column name, in the records at `rows`."""
    columns, records = _read(table)
    names = [column.name for column in (*columns, *new)]
    if any(names.count(name) != 1 for name in values) or max(rows, default=-1) >= len(records):
        raise InputError(tr("another program has changed it"))
    start, _, header_length, _, flags = _HEADER.unpack_from(table)
    fields_end = _HEADER.size + _FIELD.size * len(columns)
    added = b"".join(
        _FIELD.pack(c.name.encode("ascii"), b"C" if c.text else b"N", b"", c.width, c.decimals, b"") for c in new
    )
    blank = np.full((len(records), sum(column.width for column in new)), ord(" "), dtype=np.uint8)
    records = np.hstack([records, blank])

    offset = 1  # after the mark of a deleted record
    for column in (*columns, *new):
        if column.name in values:
            cells = b"".join(_cell(value, column, encoding) for value in values[column.name])
            records[list(rows), offset : offset + column.width] = np.frombuffer(cells, np.uint8).reshape(
                -1, column.width
            )
        offset += column.width
    header = _HEADER.pack(start, len(records), header_length + len(added), offset, flags)
    fields = table[_HEADER.size : fields_end] + added + table[fields_end:header_length]
    return b"".join((header, fields, records.tobytes(), _END_OF_FILE))


def deleted_records(shapefile: Path) -> int:
    """How many records are marked as deleted. Raises an `InputError` with a reason if the table is not whole."""
    beside = {other.suffix.lower(): other for other in shapefile.parent.glob(f"{glob.escape(shapefile.stem)}.???")}
    if ".dbf" not in beside:
        return 0
    try:
        table, index = beside[".dbf"].read_bytes(), beside[".shx"].stat().st_size if ".shx" in beside else 0
    except OSError as error:
        raise InputError(error.strerror or str(error)) from None
    marks = _read(table)[1][:, 0]
    if index and (shapes := (index - _INDEX_HEADER) // _INDEX_ENTRY) != len(marks):
        raise InputError(tr("its .dbf file has {0} records for {1} shapes").format(len(marks), shapes))
    return int(np.count_nonzero(marks == _DELETED))


def _read(table: bytes) -> tuple[list[Column], Array]:
    damaged = InputError(tr("the header of its .dbf file is damaged or of an unknown kind"))
    if len(table) < _HEADER.size:
        raise damaged
    _, count, header_length, record_length, _ = _HEADER.unpack_from(table)
    columns = []
    for at in range(_HEADER.size, min(header_length, len(table)) - _FIELD.size + 1, _FIELD.size):
        if table[at : at + 1] == _END_OF_FIELDS:
            break
        name, kind, _, width, decimals, _ = _FIELD.unpack_from(table, at)
        columns.append(Column(name.split(b"\0")[0].decode("latin-1").strip(), kind == b"C", width, decimals))
    if record_length != 1 + sum(column.width for column in columns) or len(table) < header_length:
        raise damaged
    if (present := (len(table) - header_length) // record_length) < count:
        raise InputError(tr("its .dbf file is cut off in record {0} of {1}").format(present + 1, count))
    records = np.frombuffer(table, np.uint8, count * record_length, header_length).reshape(count, record_length)
    # Some programs fill out their cells with zero bytes, but then in most records.
    zeroed = (records == 0).any(axis=1)
    for row in np.flatnonzero(~np.isin(records[:, 0], (ord(" "), _DELETED)) | (zeroed & (2 * zeroed.sum() < count))):
        raise InputError(tr("its .dbf file is damaged at record {0}").format(row + 1))
    return columns, records


def _cell(value: object, column: Column, encoding: str) -> bytes:
    if value is None:
        return b" " * column.width
    if column.text:
        return str(value).encode(encoding, "replace")[: column.width].ljust(column.width)
    text = f"{value:{column.width}.{column.decimals}f}"
    if len(text.partition(".")[0]) > column.width:
        raise InputError(tr("its field {0} cannot hold the result").format(column.name))
    return text[: column.width].encode()  # a large number gives up decimals
