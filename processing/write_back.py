"""Writing results into the user's own layer, all or nothing."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsField, QgsFields, QgsVectorDataProvider, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ..core.errors import InputError
from ..core.method import Columns, Result
from ..core.text import tr
from .fields import OLD_SHAPEFILE, cell, result_field, result_index
from .sources import plain

# Saving one of these rewrites the whole file, which drops its titles, formulas and layout.
_REWRITTEN_FORMATS = ("CSV", "XLSX", "XLS", "ODS")
_SQLITE_FORMATS = ("GPKG", "SQLite")

Values = dict[int, dict[str, Any]]  # by feature id and field name


def check_writable(layer: QgsVectorLayer, results: Sequence[Result]) -> None:
    """Raise an `InputError` that says why `results` cannot go into `layer`, if that can be told beforehand."""
    provider = layer.dataProvider()
    can = QgsVectorDataProvider.Capability
    indices = [result_index(layer.fields(), result.name) for result in results]
    if layer.readOnly() or not provider.capabilities() & can.ChangeAttributeValues:
        raise _refusal(layer, tr("it is read-only"))
    if provider.storageType() in _REWRITTEN_FORMATS:
        raise _refusal(layer, tr("saving it would rewrite the whole file"))
    if -1 in indices and not provider.capabilities() & can.AddAttributes:
        raise _refusal(layer, tr("it takes no new fields"))
    for result, index in zip(results, indices):
        if index >= 0 and not _can_hold(layer, index, result):
            raise _refusal(layer, tr("its field {0} cannot hold the result").format(layer.fields().at(index).name()))
    if not layer.isEditable() and provider.storageType() in _SQLITE_FORMATS and _is_locked(layer):
        raise _refusal(layer, tr("another program has locked it"))


def write_back(
    layer: QgsVectorLayer, ids: Sequence[int], results: Sequence[Result], columns: Columns, title: str
) -> None:
    """Write a row of `columns` into each feature of `ids`. Call this on the layer's own thread.

    A layer that is being edited gets one undo step called `title`, and is not saved. Any other is committed.
    """
    check_writable(layer, results)
    shapefile = OLD_SHAPEFILE if layer.dataProvider().storageType() == "ESRI Shapefile" else None
    fields, new = {}, []
    for result in results:
        index = result_index(layer.fields(), result.name)
        fields[result.name] = layer.fields().at(index) if index >= 0 else result_field(result, shapefile)
        if index < 0:
            new.append(fields[result.name])
    values = {
        fid: {field.name(): cell(columns[name][row], field) for name, field in fields.items()}
        for row, fid in enumerate(ids)
    }
    before = _read(layer, ids, [field.name() for field in fields.values() if field not in new])
    if len(before) < len(ids):
        raise _refusal(layer, tr("features were deleted during the run"))
    if layer.isEditable():
        _edit(layer, new, values, title)
    else:
        _commit(layer, new, values, before, title)
    layer.triggerRepaint()


def _edit(layer: QgsVectorLayer, new: Sequence[QgsField], values: Values, title: str) -> None:
    layer.beginEditCommand(title)
    done = all(layer.addAttribute(field) for field in new)
    index = {name: i for i, name in enumerate(layer.fields().names())}
    # Default values that apply on update would change other fields, hence skipDefaultValues.
    done = done and all(
        layer.changeAttributeValues(fid, {index[name]: value for name, value in cells.items()}, {}, True)
        for fid, cells in values.items()
    )
    if not done:
        layer.destroyEditCommand()
        raise _refusal(layer, tr("it refused a field or a value"))
    layer.endEditCommand()


def _commit(layer: QgsVectorLayer, new: Sequence[QgsField], values: Values, before: Values, title: str) -> None:
    """A commit adds fields and changes values in separate steps, and may report success after losing values."""
    if not layer.startEditing():
        raise _refusal(layer, tr("it cannot be edited"))
    layer.dataProvider().clearErrors()
    try:
        _edit(layer, new, values, title)
    except InputError:
        layer.rollBack()
        raise
    if layer.commitChanges() and _holds(layer, values):
        return
    errors = layer.dataProvider().errors()
    if layer.isEditable():
        layer.rollBack()
    reason = errors[0] if errors else tr("the values were not stored")
    if not _restore(layer, new, before):
        text = tr("Writing to layer '{0}' failed ({1}) and could not be undone. Do not rely on its result fields.")
        raise InputError(text.format(layer.name(), reason))
    raise _refusal(layer, reason)


def _restore(layer: QgsVectorLayer, new: Sequence[QgsField], before: Values) -> bool:
    provider = layer.dataProvider()
    if not _holds(layer, before):
        index = provider.fieldNameIndex
        provider.changeAttributeValues({fid: {index(n): v for n, v in cells.items()} for fid, cells in before.items()})
    if added := [index for field in new if (index := provider.fieldNameIndex(field.name())) >= 0]:
        provider.deleteAttributes(added)
    layer.reload()
    layer.updateFields()
    return _holds(layer, before) and all(layer.fields().indexOf(field.name()) < 0 for field in new)


def _read(layer: QgsVectorLayer, ids: Sequence[int], names: Sequence[str]) -> Values:
    request = QgsFeatureRequest().setFilterFids(list(ids))
    return {feature.id(): {name: plain(feature[name]) for name in names} for feature in layer.getFeatures(request)}


def _holds(layer: QgsVectorLayer, values: Values) -> bool:
    names = list(next(iter(values.values()), {}))
    if any(layer.fields().indexOf(name) < 0 for name in names):
        return False
    # A feature that is not found has dropped out of a filter on the results.
    stored = _read(layer, list(values), names)
    return all(_same(cells[name], values[fid][name]) for fid, cells in stored.items() for name in names)


def _same(stored: Any, written: Any) -> bool:
    if isinstance(stored, float) and isinstance(written, float):
        return math.isclose(stored, written, rel_tol=1e-6, abs_tol=1e-14)
    if isinstance(stored, str) and isinstance(written, str):
        # A shapefile's code page may lack a letter that a note quotes.
        return stored == written or not written.isascii()
    return bool((stored or None) == (written or None))


def _can_hold(layer: QgsVectorLayer, index: int, result: Result) -> bool:
    fields, origin = layer.fields(), QgsFields.FieldOrigin
    stored = fields.fieldOrigin(index) in (origin.OriginProvider, origin.OriginEdit)
    return stored and fields.at(index).type() in (
        (QVariant.String,) if result.text else (QVariant.String, QVariant.Double)
    )


def _is_locked(layer: QgsVectorLayer) -> bool:
    """Asked once, because a commit would wait several seconds for every feature."""
    messages: list[str] = []
    gdal.PushErrorHandler(lambda level, number, message: messages.append(message))
    try:
        dataset = gdal.OpenEx(layer.source().split("|")[0], gdal.OF_VECTOR | gdal.OF_UPDATE)
        if dataset is not None:
            dataset.ExecuteSQL("BEGIN IMMEDIATE")
            dataset.ExecuteSQL("ROLLBACK TRANSACTION")
    except RuntimeError as error:
        messages.append(str(error))
    finally:
        dataset = None
        gdal.PopErrorHandler()
    return any("locked" in message for message in messages)


def _refusal(layer: QgsVectorLayer, reason: str) -> InputError:
    text = tr("The results cannot be written into layer '{0}': {1}. It is unchanged; use an output layer instead.")
    return InputError(text.format(layer.name(), reason))
