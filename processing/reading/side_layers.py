"""Finding back the segments, loads and other layers that a result was computed with."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.assessment.fingerprint import short_mark
from ...core.dikes.slopes.inputs import SURFACE
from ...core.dikes.slopes.soil_inputs import GAMMA_WET
from ...core.inputs.declarations import Input
from ...core.loads import table
from ...core.norms.segments import NORM, NORM_SIGNAL
from ...core.passwords import without_passwords
from ...core.structures.piping.paths import STRUCTURE
from ...core.tables.names import find_fields
from .parameters import LOADS, SEGMENTS
from .whole import source_parts

T = TypeVar("T")

_MOST_REMEMBERED = 32
_SCOPE = "keringtoets"  # of the entries in a project
# A layer can serve as one of these if it has a field out of each group.
_SIGNS: dict[str, tuple[tuple[Input, ...], ...]] = {
    "SOILS": ((GAMMA_WET,),),
    "SECTIONS": ((SURFACE,),),
    "PATHS": ((STRUCTURE,),),
    SEGMENTS: ((NORM, NORM_SIGNAL),),
    LOADS: ((table.VALUE, table.H), (table.FREQUENCY, table.PROBABILITY, table.RETURN_PERIOD)),
}
_used: dict[str, list[_Use]] = {}  # by parameter, the latest first


class _Use(NamedTuple):
    layer_id: str
    file: str  # the layer's source, if that is a file which opens without a password
    mark: str


class Candidate(NamedTuple):
    """A layer at hand, or the source of a file outside the project."""

    value: QgsMapLayer | str
    mark: str


def mark_of(layer: QgsMapLayer) -> str:
    """Eight letters by which a stored result knows a layer again, and which tell nothing of it.

    Four are for its id, which outlasts a move of the project, and four for its data, which outlast the layer.
    """
    data, parts = without_passwords(layer.source()), source_parts(layer)
    if layer.providerType() == "memory":
        data = layer.id()
    elif path := parts.get("path"):
        table = parts.get("layerName") or parts.get("layerId") or Path(path).stem
        narrowed = layer.subsetString() if isinstance(layer, QgsVectorLayer) else ""
        data = f"{os.path.normcase(os.path.realpath(without_passwords(path)))}|{table}|{narrowed}"
    return short_mark(layer.id()) + short_mark(data)


def marked(mark: str, marks: Sequence[str]) -> list[int]:
    """The positions of those `marks` that are of the same layer, or else of the same data."""
    for half in (slice(4), slice(4, None)) if mark else ():
        if found := [at for at, other in enumerate(marks) if other[half] == mark[half]]:
            return found
    return []


def remember(parameter: str, layer: QgsMapLayer, project: QgsProject | None = None) -> None:
    """Until the project closes, and in the layer's project for later sessions. `project` keeps a file outside it."""
    source = layer.source()
    is_file = layer.providerType() in ("ogr", "gdal") and without_passwords(source) == source and _exists(source)
    use = _Use(layer.id(), source if is_file else "", mark_of(layer))
    _used[parameter] = _latest(use, _used.get(parameter, ()))
    if own := layer.project():
        known = (key for key in remembered(parameter, own) if own.mapLayer(key))
        own.writeEntry(_SCOPE, parameter, list(dict.fromkeys([layer.id(), *known])))
    elif project and use.file:
        entry, key = f"{use.mark[4:]} {use.file}", _files_key(parameter)
        project.writeEntry(_SCOPE, key, _latest(entry, project.readListEntry(_SCOPE, key)[0]))


def forget() -> None:
    """The layers of a project that closes have no bearing on the next."""
    _used.clear()


def remember_in_project(layers: Iterable[QgsMapLayer]) -> None:
    """For layers that served in a run before they were added to a project."""
    for layer in layers:
        for parameter in [name for name, used in _used.items() if layer.id() in (use.layer_id for use in used)]:
            remember(parameter, layer)


def remembered(parameter: str, project: QgsProject) -> list[str]:
    """The ids of the layers that filled `parameter` in this project, the latest first."""
    return list(project.readListEntry(_SCOPE, parameter)[0])


def candidates(parameter: str, context: QgsProcessingContext, reviewed: QgsMapLayer) -> list[Candidate]:
    """Layers and files that may have filled `parameter`: those used lately, then lookalikes, then files."""
    project, uses = context.project(), _used.get(parameter, ())
    stores = [context.temporaryLayerStore(), *([project] if project else [])]
    at_hand = {key: layer for store in stores for key, layer in store.mapLayers().items() if layer.isValid()}
    keys = [*(remembered(parameter, project) if project else ()), *(use.layer_id for use in uses)]
    others = [layer for layer in at_hand.values() if layer is not reviewed and _looks_like(layer, parameter)]
    if parameter == SEGMENTS:  # assessed structures and sections may have a column with a norm too
        others = [layer for layer in others if not _is_assessed(layer)] or others
    others.sort(key=lambda layer: layer.geometryType() != QgsWkbTypes.GeometryType.LineGeometry)
    layers = {layer.id(): layer for layer in (*(at_hand[key] for key in keys if key in at_hand), *others)}
    found = {key: Candidate(layer, mark_of(layer)) for key, layer in layers.items()}

    files = {use.mark[4:]: use.file for use in uses if use.file}
    for entry in project.readListEntry(_SCOPE, _files_key(parameter))[0] if project else ():
        data, _, source = entry.partition(" ")
        files.setdefault(data, source)
    known = {one.mark[4:] for one in found.values()} | {layer.source() for layer in layers.values()}
    outside = {data: file for data, file in files.items() if not {data, file} & known and _exists(file)}
    return [*found.values(), *(Candidate(file, f"    {data}") for data, file in outside.items())]


def _files_key(parameter: str) -> str:
    return f"{parameter}_files"


def _latest(new: T, earlier: Iterable[T]) -> list[T]:
    return list(dict.fromkeys([new, *earlier]))[:_MOST_REMEMBERED]


def _exists(source: str) -> bool:
    return os.path.exists(source.partition("|")[0])


def _is_assessed(layer: QgsVectorLayer) -> bool:
    """Of our runs, only that of the requirements may have been on segments."""
    return any(name.startswith("run_") and name != "run_req" for name in map(str.lower, layer.fields().names()))


def _looks_like(layer: QgsMapLayer, parameter: str) -> bool:
    if not isinstance(layer, QgsVectorLayer):
        return False
    names = layer.fields().names()
    return parameter in _SIGNS and all(_has_any(names, group) for group in _SIGNS[parameter])


def _has_any(fields: list[str], inputs: Iterable[Input]) -> bool:
    return any(find_fields(fields, item.name, item.aliases) for item in inputs)
