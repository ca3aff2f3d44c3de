"""Shapefiles: a complete new .dbf takes the place of the old one.

QGIS adds a field by moving every record within the only copy, so that a crash or a full disk would ruin the table.
"""

from __future__ import annotations

import codecs
import locale
import os
import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from qgis.core import QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ....core.errors import InputError
from ....core.tables import dbase
from ....core.text import tr
from ...reading.whole import source_parts
from . import Cells, NotUndone, Save


def table_path(layer: QgsVectorLayer) -> Path:
    parts = source_parts(layer)
    path = Path(parts["path"])
    if path.is_dir():
        path /= f"{parts.get('layerName')}.shp"
    for table in (path.with_suffix(".dbf"), path.with_suffix(".DBF")):
        if path.suffix.lower() in (".shp", ".dbf") and table.is_file():
            return table.resolve()
    raise InputError(tr("it has no .dbf file of its own"))


def spare_path(table: Path) -> Path:
    """Where the complete new table lies while the old one is overwritten."""
    return table.with_name(f"{table.name}.recover")


def check(layer: QgsVectorLayer) -> None:
    table = table_path(layer)
    if spare_path(table).exists():
        text = tr("an earlier run was interrupted; close the layer and rename {0} to {1}")
        raise InputError(text.format(spare_path(table), table.name))
    with _locked(table):
        pass


def prepare(layer: QgsVectorLayer, new: Sequence[QgsField], ids: Sequence[int], cells: Cells) -> Save:
    check(layer)
    columns = [dbase.Column(f.name(), f.type() == QVariant.String, f.length(), f.precision()) for f in new]
    return partial(_save, table_path(layer), _encoding(layer), columns, ids, cells)


def _save(
    table: Path,
    encoding: str,
    columns: Sequence[dbase.Column],
    ids: Sequence[int],
    cells: Cells,
    check_cancelled: Callable[[], None],
) -> None:
    draft = table.with_name(f"{table.name}.partial")
    try:
        with _locked(table) as file:
            content = dbase.with_values(file.read(), columns, ids, cells, encoding)
            with draft.open("wb", buffering=0) as copy:
                _write(copy, 0, content)
            _copy_rights(table, draft)
            check_cancelled()
            try:
                os.replace(draft, table)
            except PermissionError:  # Windows replaces no file that is open, as it is in QGIS
                _overwrite(file, content, draft.rename(spare_path(table)))
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def _locked(table: Path) -> Iterator[BinaryIO]:
    """The open table. Windows itself refuses to open a file that another program has locked."""
    try:
        with table.open("r+b", buffering=0) as file:
            if sys.platform != "win32":
                import fcntl

                fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            yield file
    except BlockingIOError:
        raise InputError(tr("another program has locked it")) from None
    except PermissionError:
        raise InputError(tr("it or its folder is read-only, or another program has locked it")) from None
    except OSError as error:
        raise InputError(error.strerror or str(error)) from None


def _overwrite(file: BinaryIO, content: bytes, spare: Path) -> None:
    """The table first grows to its new size, so that a full disk is met before anything in it has changed."""
    size = file.seek(0, os.SEEK_END)
    try:
        _write(file, size, content[size:])
    except OSError:
        file.truncate(size)
        spare.unlink()
        raise
    try:
        _write(file, 0, content[:size])
        file.truncate(len(content))
    except OSError as error:
        raise NotUndone(tr("{0}; the whole table is kept in {1}").format(error.strerror, spare)) from None
    spare.unlink()


def _write(file: BinaryIO, position: int, content: bytes) -> None:
    file.seek(position)
    rest = memoryview(content)
    while rest:
        rest = rest[file.write(rest) :]
    os.fsync(file.fileno())


def _copy_rights(table: Path, draft: Path) -> None:
    """As far as the user and the file system allow."""
    with suppress(OSError):
        shutil.copymode(table, draft)
    if sys.platform != "win32":
        for owner, group in ((-1, table.stat().st_gid), (table.stat().st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)


def _encoding(layer: QgsVectorLayer) -> str:
    """Qt's "System" is the code page of the system, also where PYTHONUTF8 makes Python prefer UTF-8."""
    name = layer.dataProvider().encoding()
    if name == "System":
        name = "mbcs" if sys.platform == "win32" else locale.nl_langinfo(locale.CODESET)
    try:
        return codecs.lookup(name).name
    except LookupError:
        return "ascii"
