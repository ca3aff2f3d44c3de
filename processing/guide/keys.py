"""A key for each object that changes whenever its result may.

Unlike the fingerprint that is stored with a result, it also covers side tables and the objects that share a basin.
"""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...core.inputs.identity import ID
from ...core.inputs.objects import Objects
from ...core.stopping import stop_if_asked
from ...core.structures.flooding.shared_basin import BASIN
from ...core.tables.cells import is_missing
from ...core.tables.names import name_key
from ..reading.sources import Features
from .kinds import result_names

_TOGETHER = (BASIN, ID)  # objects with the same value share a basin, or are subsoil scenarios of each other


def digest(parts: object) -> str:
    return hashlib.blake2b(repr(parts).encode(errors="replace"), digest_size=12).hexdigest()


def key_of_table(features: Features) -> str:
    """Results and empty cells are left out, so that assessing a layer does not change it as a side table."""
    names = features.table.fields
    kept = [index for index, name in enumerate(names) if name.lower() not in result_names()]
    rows = []
    for feature, row in zip(features.features, features.table.rows):
        stop_if_asked()
        cells = [(names[index], row[index]) for index in kept if not is_missing(row[index])]
        rows.append(digest((cells, bytes(feature.geometry().asWkb()))))
    return digest((rows, features.crs.toProj()))


def keys_of_objects(objects: Objects, own: Sequence[object], shared: object) -> list[str]:
    """`own` holds what else each object's result rests on, and `shared` what all of them rest on."""
    common = digest(shared)
    parts: list[list[object]] = [
        [common, *found] for found in zip(own, objects.faults, objects.notes, objects.withheld)
    ]
    for name, origins in objects.origins.items():
        for row in np.flatnonzero(origins != ""):
            parts[row].append((name, origins[row], objects.values[name][row]))
    for name, column in objects.attached.items():
        for row, value in enumerate(column.tolist() if column.dtype != object else ()):
            if value is not False and value == value:  # a mark or a number that is not set counts as absent
                parts[row].append((name, value))
    keys = list(map(digest, parts))
    for item in (item for item in _TOGETHER if item.name in objects.values):
        groups = defaultdict(list)
        for row in objects.rows(objects.given(item)):
            groups[name_key(objects.values[item.name][row])].append(row)
        for rows in groups.values():
            together = digest([keys[row] for row in rows])
            for row in rows:
                keys[row] = digest((keys[row], together))
    return keys
