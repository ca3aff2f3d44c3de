"""Reading features into plain tables."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.inputs.declarations import spellings
from ...core.inputs.identity import ID, NAME
from ...core.inputs.reading import read_objects
from ...core.loads.sites import LOADS
from ...core.loads.table import TABLE_INPUTS
from ...core.norms.budget import SEGMENT_INPUTS
from ...core.tables.files import Warn, check_file, silent
from ...core.tables.names import find_fields
from ...core.tables.table import Table
from ..run import Run
from .long_tables import LongTable
from .selection import Selection
from .table_files import TableFile, check_match, file_fields, table_path, text_twin
from .whole import LayerReader, listed

_COMMON_NAMES = spellings((ID, NAME, *SEGMENT_INPUTS, *TABLE_INPUTS))  # these help to find a file's header


@dataclass(frozen=True)
class Features:
    """All features of a layer, and the positions of those that the user chose.

    `origin` is a table without rows, which tells the file that the features were read from and their lines. For
    a long load table it holds the rows too, and the features hold only their geometry.
    """

    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    features: list[QgsFeature]
    chosen: list[int]
    origin: Table = Table((), ())

    @cached_property
    def table(self) -> Table:
        if self.origin.rows:
            return self.origin
        rows = [[plain(cell) for cell in f.attributes()] for f in self.features]
        lines = self.origin.lines if len(self.origin.lines) == len(rows) else ()
        return Table(self.fields.names(), rows, self.origin.name if lines else "", lines, self.origin.decimal)

    def labels(self) -> list[str]:
        """What to call each chosen feature in a side table: its id, else its name, else its feature id."""
        named = read_objects(self.table, (ID, NAME))
        return [named[ID][row] or named[NAME][row] or str(self.features[row].id()) for row in self.chosen]

    @classmethod
    def of_layer(cls, layer: QgsVectorLayer) -> Features:
        features = LayerReader(layer).all()
        seen = cls(layer.fields(), layer.crs(), layer.wkbType(), features, list(range(len(features))))
        if file := TableFile.of(layer):
            return _from_file(file, seen, bool(layer.subsetString()), _COMMON_NAMES, silent)
        twin = text_twin(layer)
        return _from_twin(seen, twin.fields(), LayerReader(twin).all()) if twin is not None else seen


def plain(cell: Any) -> Any:
    """A cell as Python sees it: QGIS gives an empty one as a null QVariant or as None."""
    if isinstance(cell, QVariant):
        return None if cell.isNull() else cell.value()
    return cell


def layer_behind(algorithm: QgsProcessingAlgorithm, run: Run, name: str) -> QgsVectorLayer | None:
    """The layer of a source parameter, also when only its selected features are asked for."""
    value = source_value(run, run.parameters.get(name))
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, run.context, True, QgsProcessingUtils.LayerHint.Vector)
    if isinstance(value, QgsVectorLayer):
        return value
    return algorithm.parameterAsVectorLayer(run.parameters, name, run.context)


def source_value(run: Run, value: Any) -> Any:
    """The layer, id or path behind the value of a source parameter."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return value.value(run.context.expressionContext())[0] if isinstance(value, QgsProperty) else value


class Source:
    """A source parameter. Open it on the main thread; `read` then works on any thread.

    With `whole`, the features that are not selected are read too, for counts over the layer.
    """

    def __init__(self, algorithm: QgsProcessingAlgorithm, run: Run, name: str, whole: bool = False) -> None:
        path = table_path(source_value(run, run.parameters.get(name)))
        self._file = TableFile(path) if path else None
        if self._file:
            check_file(self._file.path)  # before QGIS reads all of it to count its rows
        self._known = _COMMON_NAMES | spellings(getattr(algorithm, "reads", tuple)())
        self._warn, self._whole = run.feedback.pushWarning, whole
        self.layer = layer = layer_behind(algorithm, run, name)
        self._reader = self._twin = None
        self._long = LongTable.of(run.parameters.get(name), layer) if name == LOADS else None
        if layer is None or not layer.isValid():
            if self._file is None:
                raise QgsProcessingException(algorithm.invalidSourceError(run.parameters, name))
            self._shape = QgsFields(), QgsCoordinateReferenceSystem(), QgsWkbTypes.Type.NoGeometry
            self.layer, self._narrowed = None, False
            return
        self._shape = layer.fields(), layer.crs(), layer.wkbType()
        self._selection = Selection.of(run.parameters[name], layer)
        self._narrowed = self._selection.narrows or bool(layer.subsetString())
        self._file = TableFile.of(layer)
        if self._file is None or self._narrowed or _adds_to_file(Features(*self._shape, [], [])):
            self._reader = LayerReader(layer)
        if self._file is None and (twin := text_twin(layer)) is not None:
            self._twin = twin.fields(), LayerReader(twin).all()

    def read(self, check_cancelled: Callable[[], None]) -> Features:
        if self._long and (long := self._long.read(self._known, self._warn, check_cancelled)):
            return Features(*self._shape, long.features, list(range(len(long.features))), long.table)
        seen = Features(*self._shape, [], [])
        if self._reader is not None:
            if self._whole or self._selection.selected is None:
                features = self._reader.all(check_cancelled)
            else:
                features = self._reader.with_ids(self._selection.selected, check_cancelled)
            chosen = self._selection.rows(features)
            if not self._whole:
                features, chosen = [features[row] for row in chosen], list(range(len(chosen)))
            seen = Features(*self._shape, features, chosen)
        if self._file:
            return _from_file(self._file, seen, self._narrowed, self._known, self._warn, check_cancelled)
        return _from_twin(seen, *self._twin) if self._twin else seen


def _adds_to_file(seen: Features) -> bool:
    return seen.wkb_type != QgsWkbTypes.Type.NoGeometry or len(file_fields(seen.fields)) < seen.fields.count()


def _from_file(
    file: TableFile,
    seen: Features,
    narrowed: bool,
    known: Collection[str],
    warn: Warn,
    check_cancelled: Callable[[], None] = lambda: None,
) -> Features:
    """The file's rows, with the geometry and the added fields of the features that QGIS has `seen` in it.

    If a selection or a filter has `narrowed` those, only their rows are taken.
    """
    table, ids = file.read(known, warn)
    by_id, own = {feature.id(): feature for feature in seen.features}, file_fields(seen.fields)
    check_match(table, ids, by_id, own)
    if narrowed:
        rows = [row for row, fid in enumerate(ids) if fid in by_id]
        table, ids = table.subset(rows), [ids[row] for row in rows]
    fields, whole = _fields_of(table)
    added = [i for i in range(seen.fields.count()) if i not in own and fields.append(seen.fields.at(i))]
    wkb_type, drawn = seen.wkb_type, []
    if wkb_type == QgsWkbTypes.Type.NoGeometry and (found := find_fields(table.fields, "wkt")):
        drawn = [QgsGeometry.fromWkt(str(cell or "")) for cell in table.column(found[0])]
        kinds = {geometry.wkbType() for geometry in drawn if not geometry.isNull()}
        wkb_type = kinds.pop() if len(kinds) == 1 else QgsWkbTypes.Type.Unknown if kinds else wkb_type

    def features() -> Iterable[QgsFeature]:
        for row, fid in enumerate(ids):
            feature, known_to_qgis = QgsFeature(fields, fid), by_id.get(fid)
            cells = [
                int(c) if index in whole and isinstance(c, float) else c for index, c in enumerate(table.rows[row])
            ]
            feature.setAttributes([*cells, *(known_to_qgis[i] if known_to_qgis else None for i in added)])
            if drawn:
                feature.setGeometry(drawn[row])
            elif known_to_qgis is not None:
                feature.setGeometry(known_to_qgis.geometry())
            yield feature

    selected = {seen.features[row].id() for row in seen.chosen}
    chosen = [row for row, fid in enumerate(ids) if fid in selected or not narrowed]
    return Features(fields, seen.crs, wkb_type, listed(features(), check_cancelled), chosen, replace(table, rows=()))


def _fields_of(table: Table) -> tuple[QgsFields, set[int]]:
    """The fields for a file's table, and which of them hold whole numbers. Only a spreadsheet has numbers."""
    fields, whole = QgsFields(), set()
    for index, name in enumerate(table.fields):
        numbers = [cell for cell in table.column(index) if isinstance(cell, float)]
        if numbers and all(number.is_integer() and abs(number) < 2**53 for number in numbers):
            whole.add(index)
        kind = QVariant.LongLong if index in whole else QVariant.Double if numbers else QVariant.String
        fields.append(QgsField(name, kind))
    return fields, whole


def _from_twin(seen: Features, twin_fields: QgsFields, twins: Iterable[QgsFeature]) -> Features:
    """The features with the cells of their `text_twin`."""
    fields, cells = QgsFields(twin_fields), {twin.id(): twin.attributes() for twin in twins}
    width = fields.count()
    for index in range(width, seen.fields.count()):
        fields.append(seen.fields.at(index))
    for feature in seen.features:
        attributes = feature.attributes()
        feature.setFields(fields)
        feature.setAttributes([*cells.get(feature.id(), [None] * width), *attributes[width:]])
    return replace(seen, fields=fields)


def flattened(value: Any) -> Iterable[Any]:
    """A model hands over nested lists, with an empty value for an input that was left out."""
    if isinstance(value, (list, tuple)):
        for part in value:
            yield from flattened(part)
    elif isinstance(value, QgsMapLayer) or value:
        yield value
