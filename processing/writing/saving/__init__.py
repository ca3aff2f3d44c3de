"""Saving results in the user's own file, all or nothing.

Each module has `check(layer)`. For a file or a database, `prepare(layer, new, ids, cells)` returns a `Save` that any
thread can call. The others have `save` with those arguments, for the layer's own thread. All raise an `InputError` with
a reason if they leave the layer as it was. `new` are the fields to add, and `cells` holds for each field a value for
each of `ids`.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer, QgsVectorLayerFeatureSource

from ...reading.sources import plain

Cells = Mapping[str, Sequence[Any]]
Values = dict[int, dict[str, Any]]  # by feature id and field name
Save = Callable[[Callable[[], None]], None]  # takes a check for cancelling, which it calls while it can still go back


class NotUndone(Exception):
    """Saving failed, and the layer may hold a part of the results."""


class Stored:
    """The values of a layer. Make it on the layer's thread; it then reads on any."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._source, self._fields, self._count = (
            QgsVectorLayerFeatureSource(layer),
            layer.fields(),
            layer.featureCount(),
        )

    def values(self, ids: Sequence[int], names: Sequence[str]) -> Values:
        indices, wanted = [self._fields.indexOf(name) for name in names], set(ids)
        request = QgsFeatureRequest().setSubsetOfAttributes(indices)
        request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
        if len(wanted) != self._count:  # fetching by id is slower than reading on
            request.setFilterFids(list(ids))
        rows = ((f.id(), f.attributes() if names else ()) for f in self._source.getFeatures(request))
        return {fid: {name: plain(row[i]) for name, i in zip(names, indices)} for fid, row in rows if fid in wanted}

    def holds(self, values: Values) -> bool:
        """Whether reading the layer gives `values`."""
        names = list(next(iter(values.values()), {}))
        if any(self._fields.indexOf(name) < 0 for name in names):
            return False
        # A feature that is not found has dropped out of a filter on the results.
        stored = self.values(list(values), names)
        return all(
            row == values[fid] or all(map(_same, row.values(), values[fid].values())) for fid, row in stored.items()
        )


def by_feature(ids: Sequence[int], cells: Cells) -> Values:
    return {fid: dict(zip(cells, row)) for fid, row in zip(ids, zip(*cells.values()))}


def _same(stored: Any, written: Any) -> bool:
    if isinstance(stored, float) and isinstance(written, float):
        return math.isclose(stored, written, rel_tol=1e-6, abs_tol=1e-14)
    if isinstance(stored, str) and isinstance(written, str):
        # A shapefile drops spaces at the ends, and its code page may lack a letter that a note quotes.
        return stored.strip() == written.strip() or not written.isascii()
    return bool((stored or None) == (written or None))


def quoted_name(name: str) -> str:
    """Of a table or a column, for SQL."""
    return '"' + name.replace('"', '""') + '"'
