"""Where the data of a layer lie, and where those of an output will go."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Union

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.tables.gdal_errors import gdal_errors
from ..reading.postgres import POSTGRES, execute_sql
from ..reading.whole import source_parts

_WITH_PROVIDER = re.compile(r"([a-z][a-z0-9]{2,}):(?://)?(.*)", re.DOTALL)  # as QGIS reads a destination
_SHAPEFILE_PARTS = (".shp", ".dbf", ".shx", ".prj", ".cpg")
_MANY_TABLES = (".gpkg", ".sqlite", ".db")  # one table in these can be replaced by itself


@dataclass(frozen=True)
class FileAddress:
    """A file or a folder. Without a `table` it is all of that."""

    path: Path
    table: str = ""

    def replaces(self, other: Address) -> bool:
        if not isinstance(other, FileAddress):
            return False
        if any(_is_same(mine, theirs) for mine in self._files for theirs in other._files):
            by_table = self.table and other.table and self.path.suffix.lower() in _MANY_TABLES
            return not by_table or self.table.lower() == other.table.lower()
        # A geodatabase is a folder.
        inside = [(self.path, parent) for parent in other.path.parents]
        inside += [(other.path, parent) for parent in self.path.parents if other.path.suffix.lower() == ".gdb"]
        return any(_is_same(*pair) for pair in inside)

    @property
    def _files(self) -> list[Path]:
        is_shapefile = self.path.suffix.lower() in _SHAPEFILE_PARTS
        return [self.path, *(self.path.with_suffix(end) for end in (".dbf", ".DBF") if is_shapefile)]


@dataclass(frozen=True)
class TableAddress:
    """A table or a query on a database server."""

    provider: str
    address: str

    def replaces(self, other: Address) -> bool:
        if not isinstance(other, TableAddress):
            return False
        if self._tables and other._tables:
            return bool(self._tables[0] in other._tables)
        return QgsDataSourceUri(self.address).table().lower() == QgsDataSourceUri(other.address).table().lower()

    @cached_property
    def _tables(self) -> list[tuple[str, ...]]:
        """As PostgreSQL knows them: the table itself, and those under a view or a query. Empty if it does not tell."""
        if self.provider != POSTGRES:
            return []
        uri = QgsDataSourceUri(self.address)
        tables = []
        try:
            started = "extract(epoch FROM pg_postmaster_start_time())::text"
            ((*server, schema),) = execute_sql(self.address, f"SELECT {started}, current_database(), current_schema()")
        except InputError:
            return []
        tables.append((*server, uri.schema() or schema, uri.table()))
        source = uri.table() if uri.table().startswith("(") else uri.quotedTablename()
        with suppress(InputError):  # a new table
            ((plan,),) = execute_sql(self.address, f"EXPLAIN (VERBOSE, FORMAT JSON) SELECT * FROM {source} AS t")  # noqa: S608 # nosec
            tables += [
                (*server, *relation) for relation in _relations(json.loads(plan) if isinstance(plan, str) else plan)
            ]
        return tables


Address = Union[FileAddress, TableAddress]


def output_address(text: str, parameter: Any) -> Address | None:
    """None for a temporary output."""
    if not text.strip() or text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
        return None
    if parameter.type() != "sink":
        return FileAddress(Path(text).absolute())
    if named := _WITH_PROVIDER.fullmatch(text):
        provider, uri = named[1].replace("postgis", POSTGRES), QgsDataSourceUri(named[2])
        if provider not in ("ogr", "spatialite"):
            return TableAddress(provider, named[2])
        return FileAddress(Path(uri.database() or named[2].split("|")[0]).absolute(), uri.table())
    path = Path(text.split("|")[0]).absolute()
    if not (path.suffix and QgsVectorFileWriter.driverForExtension(path.suffix)):
        path = path.with_name(f"{path.name}.{parameter.defaultFileExtension()}")
    return FileAddress(path.with_suffix(path.suffix.lower()) if not path.exists() else path)


def addresses_of(layer: QgsMapLayer, depth: int = 3) -> Iterator[Address]:
    """With those of the layers that it is joined to or built on."""
    parts, provider = source_parts(layer), layer.providerType()
    if layer.source().startswith("PG:"):
        table = QgsDataSourceUri()
        table.setDataSource("", str(parts.get("layerName", "")).rpartition(".")[2], "")
        yield TableAddress("", table.uri())
    elif path := parts.get("path"):
        yield from _files(Path(path).absolute(), parts, is_vector=isinstance(layer, QgsVectorLayer))
    elif provider != "memory" and QgsDataSourceUri(layer.source()).table():
        yield TableAddress(provider, layer.source())
    others = [join.joinLayer() for join in layer.vectorJoins()] if isinstance(layer, QgsVectorLayer) else []
    others += [layer.project().mapLayer(one.layerId()) for one in layer.dependencies()] if layer.project() else []
    for other in others if depth else ():
        if other is not None:
            yield from addresses_of(other, depth - 1)


def _files(path: Path, parts: dict[str, Any], is_vector: bool) -> Iterator[FileAddress]:
    table, suffix = str(parts.get("layerName") or ""), path.suffix.lower()
    if path.is_dir() and suffix != ".gdb":
        yield from (FileAddress(file) for file in path.iterdir() if not table or file.stem == table)
    elif suffix in _MANY_TABLES and is_vector:
        is_query = str(parts.get("subset", "")).lstrip().lower().startswith(("select", "with"))
        yield FileAddress(path, "" if is_query else _own_table(path, table or int(parts.get("layerId") or 0)))
    else:
        yield FileAddress(path, "" if is_vector else table or path.stem)
    if suffix == ".vrt":
        with suppress(RuntimeError), gdal_errors():
            if (dataset := gdal.OpenEx(str(path))) is not None:
                yield from (FileAddress(Path(file).absolute()) for file in dataset.GetFileList() or ())


def _own_table(path: Path, layer: str | int) -> str:
    """The name of a layer's table, or "" for a view, which may rest on any other."""
    with suppress(RuntimeError), gdal_errors():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if dataset is not None and (table := dataset.GetLayer(layer)) is not None:
            views = dataset.ExecuteSQL("SELECT lower(name) FROM sqlite_master WHERE type = 'view'")
            names = [row.GetField(0) for row in views]
            dataset.ReleaseResultSet(views)
            return "" if table.GetName().lower() in names else str(table.GetName())
    return ""


def _is_same(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def _relations(plan: Any) -> Iterator[tuple[str, str]]:
    if isinstance(plan, dict) and "Relation Name" in plan:
        yield plan["Schema"], plan["Relation Name"]
    for part in plan.values() if isinstance(plan, dict) else plan if isinstance(plan, list) else ():
        yield from _relations(part)
