"""Writing results into the user's own layer, all or nothing."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType

from qgis.core import QgsDataProvider, QgsField, QgsFields, QgsProject, QgsVectorDataProvider, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ...core.assessment.method import Columns, Result
from ...core.errors import InputError
from ...core.tables.dbase import MOST_FIELDS
from ...core.text import tr
from ..reading.whole import layer_title, source_parts
from .fields import OLD_SHAPEFILE, cell, native_field, result_field, result_index
from .saving import NotUndone, by_feature, editing, geopackage, holds, postgis, read_values, shapefile

# Saving one of these rewrites the whole file, which drops its titles, formulas and layout.
_REWRITTEN_FORMATS = ("CSV", "XLSX", "XLS", "ODS")
_SAVERS = {"GPKG": geopackage, "SQLite": geopackage, "ESRI Shapefile": shapefile}


def check_writable(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Raise an `InputError` that says why `results` cannot go into `layer`, if that can be told beforehand."""
    provider, saver = layer.dataProvider(), _saver(layer)
    can = QgsVectorDataProvider.Capability
    indices = [result_index(layer.fields(), result.name) for result in results]
    with _explained(layer):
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
            saver.check(layer)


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
    layer: QgsVectorLayer, ids: Sequence[int], results: Sequence[Result], columns: Columns, title: str
) -> None:
    """Write a row of `columns` into each feature of `ids`. Call this on the layer's own thread.

    A layer that is being edited gets one undo step called `title`, and is not saved. Any other is saved.
    """
    check_writable(layer, results)
    saver = _saver(layer)
    new, cells = [], {}
    for result in results:
        field = field_for(layer, result)
        if result_index(layer.fields(), result.name) < 0:
            new.append(field)
        cells[field.name()] = [cell(value, field) for value in columns[result.name].tolist()]
    with _explained(layer):
        if len(read_values(layer, ids, ())) < len(ids):
            raise InputError(tr("features were deleted during the run"))
        if layer.isEditable():
            editing.edit(layer, new, ids, cells, title)
        else:
            views = {view: view.selectedFeatureIds() for view in (layer, *_twins(layer))}
            try:
                saver.save(layer, new, ids, cells)
                if layer.providerType() != "ogr" and new and layer.dataProvider().fieldNameIndex(new[0].name()) < 0:
                    options = QgsDataProvider.ProviderOptions()  # a database's fields are read when it is opened
                    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
            finally:
                for view, selected in views.items():
                    view.reload()
                    view.updateFields()
                    view.selectByIds(selected)  # reloading has cleared the selection
                    view.triggerRepaint()
            if saver in (geopackage, shapefile) and not holds(layer, by_feature(ids, cells)):
                raise NotUndone(tr("the values were not stored"))
    layer.triggerRepaint()


def _saver(layer: QgsVectorLayer) -> ModuleType:
    if layer.providerType() == "ogr":
        return _SAVERS.get(layer.dataProvider().storageType(), editing)
    return {"postgres": postgis, "spatialite": geopackage}.get(layer.providerType(), editing)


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
def _explained(layer: QgsVectorLayer) -> Iterator[None]:
    """Complete the reason of an error with what it means for the layer."""
    try:
        yield
    except InputError as reason:
        text = tr("The results cannot be written into layer '{0}': {1}. It is unchanged; use an output layer instead.")
        raise InputError(text.format(layer_title(layer), reason)) from None
    except NotUndone as reason:
        text = tr("Writing to layer '{0}' failed ({1}) and could not be undone. Do not rely on its result fields.")
        raise InputError(text.format(layer_title(layer), reason)) from None
