"""A temporary layer: straight into its provider, which is much quicker than by an edit for each value."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsField, QgsVectorLayer

from ....core.errors import InputError
from ....core.text import tr
from . import Cells


def check(layer: QgsVectorLayer) -> None:
    """Nothing can be told beforehand."""


def save(layer: QgsVectorLayer, new: Sequence[QgsField], ids: Sequence[int], cells: Cells) -> None:
    """The provider itself takes back all values if it refuses one."""
    provider = layer.dataProvider()
    count = provider.fields().count()
    provider.addAttributes(list(new))
    indices = [provider.fields().indexOf(name) for name in cells]
    rows = {fid: dict(zip(indices, row)) for fid, row in zip(ids, zip(*cells.values()))}
    if -1 in indices or not provider.changeAttributeValues(rows):
        provider.deleteAttributes(list(range(count, provider.fields().count())))
        raise InputError(tr("it refused a field or a value"))
