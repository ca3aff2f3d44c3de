"""Any other layer: through QGIS's edit buffer, and undone by hand if the commit fails."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import NULL, QgsFeatureRequest, QgsField, QgsVectorLayer

from ....core.errors import InputError
from ....core.text import tr
from . import Cells, NotUndone, Stored, Values, by_feature


def change(layer: QgsVectorLayer, values: Mapping[int, dict[int, Any]], with_defaults: bool = False) -> bool:
    """Set cells, by feature and field. Default values that apply on an update would change other fields too.

    QGIS is told the old values, or an undo would fetch each of them from the file.
    """
    request = QgsFeatureRequest().setFilterFids(list(values)).setFlags(QgsFeatureRequest.Flag.NoGeometry)
    before = {feature.id(): feature.attributes() for feature in layer.getFeatures(request)}

    def old(fid: int) -> dict[int, Any]:
        return {at: NULL if before[fid][at] is None else before[fid][at] for at in values[fid] if fid in before}

    return all(layer.changeAttributeValues(fid, new, old(fid), not with_defaults) for fid, new in values.items())


def edit(layer: QgsVectorLayer, new: Sequence[QgsField], ids: Sequence[int], cells: Cells, title: str) -> None:
    """One undo step in a layer that is being edited."""
    layer.beginEditCommand(title)
    done = all(layer.addAttribute(field) for field in new)
    indices = [layer.fields().indexOf(name) for name in cells]
    done = done and change(layer, {fid: dict(zip(indices, row)) for fid, row in zip(ids, zip(*cells.values()))})
    if not done:
        layer.destroyEditCommand()
        raise InputError(tr("it refused a field or a value"))
    layer.endEditCommand()


def check(layer: QgsVectorLayer) -> None:
    """Nothing can be told beforehand."""


def save(layer: QgsVectorLayer, new: Sequence[QgsField], ids: Sequence[int], cells: Cells) -> None:
    """A commit adds fields and changes values in separate steps, and may report success after losing values."""
    before = Stored(layer).values(ids, [name for name in cells if layer.fields().indexOf(name) >= 0])
    if not layer.startEditing():
        raise InputError(tr("it cannot be edited"))
    layer.dataProvider().clearErrors()
    try:
        edit(layer, new, ids, cells, "")
    except InputError:
        layer.rollBack()
        raise
    committed = layer.commitChanges()
    if committed and Stored(layer).holds(by_feature(ids, cells)):
        return
    errors = [*layer.dataProvider().errors(), *layer.commitErrors()[-1:]]
    if layer.isEditable():
        layer.rollBack()
    reason = errors[0].strip() if errors and not committed else tr("the values were not stored")
    raise InputError(reason) if _restore(layer, new, before) else NotUndone(reason)


def _restore(layer: QgsVectorLayer, new: Sequence[QgsField], before: Values) -> bool:
    provider = layer.dataProvider()
    if not Stored(layer).holds(before):
        index = provider.fieldNameIndex
        provider.changeAttributeValues({fid: {index(n): v for n, v in cells.items()} for fid, cells in before.items()})
    if added := [index for field in new if (index := provider.fieldNameIndex(field.name())) >= 0]:
        provider.deleteAttributes(added)
    layer.reload()
    layer.updateFields()
    return Stored(layer).holds(before) and all(layer.fields().indexOf(field.name()) < 0 for field in new)
