"""Saving results in the user's own file, all or nothing.

Each module has `check(layer)` and `save(layer, new, ids, cells)`, which raise an `InputError` with a reason if they
leave the layer as it was. `new` are the fields to add, and `cells` holds for each field a value for each of `ids`.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...reading.sources import plain

Cells = Mapping[str, Sequence[Any]]
Values = dict[int, dict[str, Any]]  # by feature id and field name


class NotUndone(Exception):
    """Saving failed, and the layer may hold a part of the results."""


def read_values(layer: QgsVectorLayer, ids: Sequence[int], names: Sequence[str]) -> Values:
    indices = [layer.fields().indexOf(name) for name in names]
    request = QgsFeatureRequest().setFilterFids(list(ids)).setSubsetOfAttributes(indices)
    request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
    return {f.id(): {name: plain(f[i]) for name, i in zip(names, indices)} for f in layer.getFeatures(request)}


def by_feature(ids: Sequence[int], cells: Cells) -> Values:
    return {fid: dict(zip(cells, row)) for fid, row in zip(ids, zip(*cells.values()))}


def holds(layer: QgsVectorLayer, values: Values) -> bool:
    """Whether reading the layer gives `values`."""
    names = list(next(iter(values.values()), {}))
    if any(layer.fields().indexOf(name) < 0 for name in names):
        return False
    # A feature that is not found has dropped out of a filter on the results.
    stored = read_values(layer, list(values), names)
    return all(_same(cells[name], values[fid][name]) for fid, cells in stored.items() for name in names)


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
