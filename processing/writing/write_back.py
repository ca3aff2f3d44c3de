"""Writing results into the user's own layer, all or nothing."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from types import ModuleType

from qgis.core import QgsDataProvider, QgsField, QgsFields, QgsProject, QgsVectorDataProvider, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread, QVariant

from ...core.assessment.method import Columns, Result
from ...core.errors import InputError
from ...core.tables.dbase import MOST_FIELDS
from ...core.text import tr
from ..base.main_thread import MainThreadBusy, on_main_thread
from ..reading.whole import layer_title, source_parts
from .fields import OLD_SHAPEFILE, cells, native_field, result_field, result_index
from .saving import NotUndone, Save, Stored, by_feature, editing, geopackage, memory, postgis, shapefile

# Saving one of these rewrites the whole file, which drops its titles, formulas and layout.
_REWRITTEN_FORMATS = ("CSV", "XLSX", "XLS", "ODS")
_SAVERS = {"GPKG": geopackage, "SQLite": geopackage, "ESRI Shapefile": shapefile}
_ONE_AT_A_TIME = threading.Lock()  # of the runs in the background
_being_written: set[str] = set()  # the ids of layers


def check_writable(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Raise an `InputError` that says why `results` cannot go into `layer`, if that can be told beforehand."""
    if layer.id() in _being_written:
        return  # that is over by the time the next run writes
    _check_layer(layer, results)
    if not layer.isEditable() and not _being_written:  # a lock on its file could be our own
        with _explained(layer_title(layer)):
            _saver(layer).check(layer)


def _check_layer(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    provider, saver = layer.dataProvider(), _saver(layer)
    can = QgsVectorDataProvider.Capability
    indices = [result_index(layer.fields(), result.name) for result in results]
    with _explained(layer_title(layer)):
        if layer.id() in _being_written:
            raise InputError(tr("another run is writing into it"))
        if layer.readOnly() or not provider.capabilities() & can.ChangeAttributeValues:
            raise InputError(postgis.refusal(layer, new_field=False) or tr("it is read-only"))
        if provider.storageType() in _REWRITTEN_FORMATS:
            raise InputError(tr("saving it would rewrite the whole file"))
        if -1 in indices and not provider.capabilities() & can.AddAttributes:
            raise InputError(postgis.refusal(layer, new_field=True) or tr("it takes no new fields"))
        if -1 in indices and saver is shapefile and provider.fields().count() + indices.count(-1) > MOST_FIELDS:
            raise InputError(tr("a shapefile holds at most {0} fields").format(MOST_FIELDS))
        for result, index in zip(results, indices):
            if index >= 0 and not _can_hold(layer, index, result):
                raise InputError(tr("its field {0} cannot hold the result").format(layer.fields().at(index).name()))
        if not layer.isEditable():
            for twin in _twins(layer):
                if twin.isEditable():
                    raise InputError(tr("the same data are being edited as layer '{0}'").format(twin.name()))


def caution(layer: QgsVectorLayer) -> str:
    """What to tell before writing into `layer`, where its format cannot promise to stay whole. Else nothing."""
    saver = _saver(layer)
    if saver is geopackage or layer.providerType() != "ogr":
        return ""
    if saver is editing or layer.isEditable():
        return tr("A crash or a full disk while layer '{0}' is saved can damage it. Keep a copy.").format(layer.name())
    if sys.platform == "win32":
        table = shapefile.table_path(layer)
        text = tr("If QGIS stops while it writes and leaves a file {0}, rename that to {1}.")
        return text.format(shapefile.spare_path(table), table.name)
    return ""


def field_for(layer: QgsVectorLayer, result: Result) -> QgsField:
    """The field of `layer` that holds `result`, or the one that it would get."""
    if (index := result_index(layer.fields(), result.name)) >= 0:
        return layer.fields().at(index)
    return native_field(
        result_field(result, OLD_SHAPEFILE if _saver(layer) is shapefile else None), layer.dataProvider()
    )


def write_back(
    layer: QgsVectorLayer,
    ids: Sequence[int],
    results: Sequence[Result],
    columns: Columns,
    title: str,
    check_cancelled: Callable[[], None] = lambda: None,
    then: Callable[[QgsVectorLayer], None] = lambda layer: None,
) -> None:
    """Write a row of `columns` into each feature of `ids`, and `then` do something with the layer on its thread.

    A layer that is being edited gets one undo step called `title`, and is not saved. Any other is saved.
    Called in the background, it leaves to the main thread only what touches the layer itself. If that thread does not
    respond, nothing is written and `MainThreadBusy` is raised.
    """
    _check_present(layer)
    is_own = layer.thread() == QThread.currentThread()
    writing = _Writing(layer, ids, results, title, then)

    def at_the_layer(work: Callable[[], None], is_due: bool = False) -> None:
        return work() if is_own else on_main_thread(work, is_due=is_due)

    with nullcontext() if is_own else _ONE_AT_A_TIME:
        check_cancelled()
        at_the_layer(writing.look)
        writing.convert(columns, check_cancelled)
        at_the_layer(writing.begin)
        if writing.save is not None:
            try:
                writing.store(check_cancelled)
            finally:
                with suppress(MainThreadBusy):
                    at_the_layer(writing.refresh, is_due=True)
            writing.verify()


class _Writing:
    """The steps of a write-back. `look`, `begin` and `refresh` touch the layer; the others run on any thread."""

    def __init__(
        self,
        layer: QgsVectorLayer,
        ids: Sequence[int],
        results: Sequence[Result],
        title: str,
        then: Callable[[QgsVectorLayer], None],
    ) -> None:
        self._layer, self._ids, self._results, self._title, self._then = layer, ids, results, title, then
        self.save: Save | None = None
        self._is_saved = False
        self._before: Stored | None = None
        self._stored: Stored | None = None

    def look(self) -> None:
        _check_present(self._layer)
        self._name = layer_title(self._layer)
        self._fields = [field_for(self._layer, result) for result in self._results]

    def convert(self, columns: Columns, check_cancelled: Callable[[], None]) -> None:
        self._cells = {}
        for result, field in zip(self._results, self._fields):
            self._cells[field.name()] = cells(columns[result.name].tolist(), field)
            check_cancelled()

    def begin(self) -> None:
        """A file or a database gets a way to `save`. Any other layer is written here."""
        layer, ids = self._layer, self._ids
        _check_present(layer)
        _check_layer(layer, self._results)
        saver = _saver(layer)
        self._new = [field for field in self._fields if layer.fields().indexOf(field.name()) < 0]
        self._before, self._is_file = Stored(layer), saver in (geopackage, shapefile)
        with _explained(self._name):
            if not self._is_file or layer.isEditable():
                self._check_features()
            if layer.isEditable():
                editing.edit(layer, self._new, ids, self._cells, self._title)
            elif saver in (editing, memory):
                with _reloaded(layer):
                    saver.save(layer, self._new, ids, self._cells)
            else:
                self.save = saver.prepare(layer, self._new, ids, self._cells)
                self._locked = {view.id(): view for view in (layer, *_twins(layer)) if not view.readOnly()}
                _being_written.update(self._locked)
                for view in self._locked.values():  # nobody may start to edit what is being replaced
                    view.setReadOnly(True)
                return
        self._finish()

    def store(self, check_cancelled: Callable[[], None]) -> None:
        with _explained(self._name):
            if self._is_file:
                self._check_features()
            check_cancelled()
            if self.save is not None:
                self.save(check_cancelled)
        self._is_saved = True

    def refresh(self) -> None:
        layer = self._layer
        _being_written.difference_update(self._locked)
        for view in self._locked.values():
            if not sip.isdeleted(view):
                view.setReadOnly(False)
        if sip.isdeleted(layer):
            return
        with _reloaded(layer):
            if self._is_saved and self._new and layer.providerType() != "ogr":
                _read_fields_again(layer, self._new[0].name())
        if self._is_saved:
            self._stored = Stored(layer) if self._is_file else None
            self._finish()

    def verify(self) -> None:
        with _explained(self._name):
            if self._stored is not None and not self._stored.holds(by_feature(self._ids, self._cells)):
                raise NotUndone(tr("the values were not stored"))

    def _check_features(self) -> None:
        before, self._before = self._before, None  # an open source would keep its file locked
        if before is not None and len(before.values(self._ids, ())) < len(self._ids):
            raise InputError(tr("features were deleted during the run"))

    def _finish(self) -> None:
        self._then(self._layer)
        self._layer.triggerRepaint()


def _check_present(layer: QgsVectorLayer) -> None:
    if sip.isdeleted(layer):
        raise InputError(tr("The layer was removed during the run, so the results are not written."))


@contextmanager
def _reloaded(layer: QgsVectorLayer) -> Iterator[None]:
    """Afterwards each layer on the same data shows what is stored, with the selection that it had."""
    views = {view: view.selectedFeatureIds() for view in (layer, *_twins(layer))}
    try:
        yield
    finally:
        for view, selected in views.items():
            view.reload()
            view.updateFields()
            view.selectByIds(selected)  # reloading has cleared the selection
            view.triggerRepaint()


def _read_fields_again(layer: QgsVectorLayer, added: str) -> None:
    """A database's fields are read when it is opened."""
    if _saver(layer) is postgis:
        layer.dataProvider().deleteAttributes([])  # unlike opening it again, this keeps the ids of its features
    if layer.dataProvider().fieldNameIndex(added) < 0:
        layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())


def _saver(layer: QgsVectorLayer) -> ModuleType:
    if layer.providerType() == "ogr":
        return _SAVERS.get(layer.dataProvider().storageType(), editing)
    return {"postgres": postgis, "spatialite": geopackage, "memory": memory}.get(layer.providerType(), editing)


def _twins(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """The other layers in the project that show the same table of the same file."""

    def table(other: QgsVectorLayer) -> tuple[Path, object]:
        parts = source_parts(other)
        path = Path(parts.get("path") or "").resolve()
        return path, None if path.suffix.lower() == ".shp" else parts.get("layerName")

    def is_twin(other: QgsVectorLayer) -> bool:
        (path, name), (own_path, own_name) = table(other), table(layer)
        return path == own_path and (name == own_name or not (name and own_name))

    project = layer.project() or QgsProject.instance()
    layers = (
        project.mapLayers().values() if layer.providerType() == "ogr" and layer.thread() == project.thread() else ()
    )
    return [other for other in layers if other is not layer and other.providerType() == "ogr" and is_twin(other)]


def _can_hold(layer: QgsVectorLayer, index: int, result: Result) -> bool:
    fields, origin = layer.fields(), QgsFields.FieldOrigin
    stored = fields.fieldOrigin(index) in (origin.OriginProvider, origin.OriginEdit)
    return stored and fields.at(index).type() in (
        (QVariant.String,) if result.text else (QVariant.String, QVariant.Double)
    )


@contextmanager
def _explained(title: str) -> Iterator[None]:
    """Complete the reason of an error with what it means for the layer."""
    try:
        yield
    except InputError as reason:
        text = tr("The results cannot be written into layer '{0}': {1}. It is unchanged; use an output layer instead.")
        raise InputError(text.format(title, reason)) from None
    except NotUndone as reason:
        text = tr("Writing to layer '{0}' failed ({1}) and could not be undone. Do not rely on its result fields.")
        raise InputError(text.format(title, reason)) from None
