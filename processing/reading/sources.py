"""Reading features into plain tables."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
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

from ...core.errors import InputError
from ...core.inputs.declarations import spellings
from ...core.inputs.identity import ID, NAME
from ...core.inputs.reading import read_objects
from ...core.loads.table import TABLE_INPUTS
from ...core.norms.budget import SEGMENT_INPUTS
from ...core.norms.segments import SEGMENT
from ...core.tables.files import Warn, check_file, silent
from ...core.tables.names import find_fields, segment_key
from ...core.tables.table import Table
from ..run import Run
from .hidden import HiddenReader, hidden_unreadable
from .long_tables import LongTable
from .parameters import LOADS, SEGMENTS
from .selection import Selection, asked_of
from .table_files import TableFile, check_match, file_fields, table_path, text_twin
from .whole import LayerReader, listed

_COMMON_NAMES = spellings((ID, NAME, *SEGMENT_INPUTS, *TABLE_INPUTS))  # these help to find a file's header


@dataclass(frozen=True)
class Features:
    """All features of a layer, and the positions of those that the user chose.

    `origin` is a table without rows, which tells the file that the features were read from and their lines. For
    a long load table it holds the rows too, and the features hold only their geometry.

    Of a filtered layer they are the features that it shows. `with_hidden` adds the others.
    """

    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    features: list[QgsFeature]
    chosen: list[int]
    origin: Table = Table((), ())
    read_hidden: Callable[[], Features | None] | None = field(default=None, compare=False)
    hidden: int | None = 0  # how many of the last features a filter hides; None if those could not be read

    @cached_property
    def with_hidden(self) -> Features:
        """These features in the same rows, and after them those that the layer's filter hides. None is chosen."""
        if self.read_hidden is None:
            return self
        if (others := self.read_hidden()) is None:
            return replace(self, read_hidden=None, hidden=None)
        origin = replace(self.origin, lines=[*self.origin.lines, *others.origin.lines])
        features = [*self.features, *others.features]
        return replace(self, features=features, origin=origin, read_hidden=None, hidden=len(others.features))

    @cached_property
    def table(self) -> Table:
        if self.origin.rows:
            return self.origin
        rows = [[plain(c) if type(c) is QVariant else c for c in f.attributes()] for f in self.features]
        lines = self.origin.lines if len(self.origin.lines) == len(rows) else ()
        return Table(self.fields.names(), rows, self.origin.name if lines else "", lines, self.origin.decimal)

    def labels(self) -> list[str]:
        """What to call each chosen feature in a side table: its id, else its name, else its feature id."""
        named = read_objects(self.table, (ID, NAME))
        return [named[ID][row] or named[NAME][row] or str(self.features[row].id()) for row in self.chosen]

    @classmethod
    def of_layer(cls, layer: QgsVectorLayer) -> Features:
        return cls.held(layer)(lambda: None)

    @classmethod
    def held(cls, layer: QgsVectorLayer) -> Callable[[Callable[[], None]], Features]:
        """Take hold of `layer` on the main thread. What this returns reads it on any, given a check for cancelling."""
        reader, shape = LayerReader(layer), (layer.fields(), layer.crs(), layer.wkbType())
        file, narrowed = TableFile.of(layer), bool(layer.subsetString())
        twin = None if file else text_twin(layer)
        twins = None if twin is None else (twin.fields(), LayerReader(twin).all())

        hidden = HiddenReader(layer) if narrowed else None

        def as_typed(seen: Features, check_cancelled: Callable[[], None]) -> Features:
            if file:
                return _from_file(file, seen, narrowed, _COMMON_NAMES, silent, check_cancelled)
            return _from_twin(seen, *twins) if twins else seen

        def read(check_cancelled: Callable[[], None]) -> Features:
            features = reader.all(check_cancelled)
            if file:
                file.check_current(reader, features, are_all=True)
            seen = cls(*shape, features, list(range(len(features))))
            return _offering(as_typed(seen, check_cancelled), hidden, seen, as_typed, check_cancelled)

        return read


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

    With `whole`, the features that are not selected are read too, for counts over the layer. Of SEGMENTS, a selection
    or a filter chooses whole segments: without its other lines, a segment would be too short.
    """

    def __init__(self, algorithm: QgsProcessingAlgorithm, run: Run, name: str, whole: bool = False) -> None:
        path = table_path(source_value(run, run.parameters.get(name)))
        self._file = TableFile(path) if path else None
        if self._file:
            check_file(self._file.path)  # before QGIS reads all of it to count its rows
        self._known = _COMMON_NAMES | spellings(getattr(algorithm, "reads", tuple)())
        self._warn, self._whole, self._are_segments = run.feedback.pushWarning, whole, name == SEGMENTS
        self.layer = layer = layer_behind(algorithm, run, name)
        self._reader = self._twin = self._hidden = None
        # Sources with one key give the same features. An algorithm's own names help to find the header of its files.
        names = frozenset(self._known) if name not in (SEGMENTS, LOADS) and _is_table_file(path, layer) else None
        self.key = name, path if layer is None else layer.id(), whole, names, asked_of(run.parameters.get(name))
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
            self._twin = twin.fields(), LayerReader(twin)
        if (whole or self._are_segments) and layer.subsetString():
            self._hidden = HiddenReader(layer)

    def read(self, check_cancelled: Callable[[], None]) -> Features:
        if self._long and (long := self._long.read(self._known, self._warn, check_cancelled)):
            return Features(*self._shape, long.features, list(range(len(long.features))), long.table)
        seen = Features(*self._shape, [], [])
        if self._reader is not None:
            whole = self._whole or self._are_segments
            selected = None if whole else self._selection.selected
            if selected is None:
                features = self._reader.all(check_cancelled)
            else:
                features = self._reader.with_ids(selected, check_cancelled)
            if self._file:
                self._file.check_current(self._reader, features, are_all=selected is None)
            chosen = self._selection.rows(features)
            if not whole:
                features, chosen = [features[row] for row in chosen], list(range(len(chosen)))
            seen = Features(*self._shape, features, chosen)
        shown = self._as_typed(seen, check_cancelled, self._warn)
        shown = _offering(shown, self._hidden, seen, self._as_typed, check_cancelled)
        return self._whole_segments(shown) if self._are_segments and self._narrowed else shown

    def _whole_segments(self, shown: Features) -> Features:
        """The rows of a query are a table of their own."""
        every = shown.with_hidden
        if every.hidden is None and self._hidden and not self._hidden.is_query:
            raise hidden_unreadable(self._hidden.title)
        keys = list(map(segment_key, read_objects(every.table, (SEGMENT,))[SEGMENT]))
        named = {keys[row] for row in every.chosen} - {""}
        chosen = {*every.chosen, *(row for row, key in enumerate(keys) if key in named)}
        rows = sorted(chosen.union(range(len(shown.features) if self._whole else 0)))
        origin = replace(every.origin, lines=[every.origin.lines[row] for row in rows] if every.origin.lines else ())
        features = [every.features[row] for row in rows]
        chosen_rows = [at for at, row in enumerate(rows) if row in chosen]
        return replace(every, features=features, chosen=chosen_rows, origin=origin, hidden=0)

    def _as_typed(self, seen: Features, check_cancelled: Callable[[], None], warn: Warn = silent) -> Features:
        if self._file:
            return _from_file(self._file, seen, self._narrowed, self._known, warn, check_cancelled)
        return _from_twin(seen, self._twin[0], self._twin[1].all(check_cancelled)) if self._twin else seen


def _offering(
    shown: Features,
    reader: HiddenReader | None,
    seen: Features,
    as_typed: Callable[[Features, Callable[[], None]], Features],
    check_cancelled: Callable[[], None],
) -> Features:
    """`shown`, able to read the hidden features if a method needs them. It is `seen`, `as_typed` in its file."""

    def read(reader: HiddenReader) -> Features | None:
        found = reader.read(seen.features, check_cancelled)
        try:
            return None if found is None else as_typed(replace(seen, features=found, chosen=[]), check_cancelled)
        except InputError:
            return None

    return shown if reader is None else replace(shown, read_hidden=partial(read, reader))


def _is_table_file(path: Path | None, layer: QgsVectorLayer | None) -> bool:
    return path is not None or (layer is not None and TableFile.of(layer) is not None)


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
