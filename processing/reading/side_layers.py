"""Finding back the segments, loads and other layers that a result was computed with."""

from __future__ import annotations

import os
from collections.abc import Iterable

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.dikes.slopes.inputs import SURFACE
from ...core.dikes.slopes.soil_inputs import GAMMA_WET
from ...core.inputs.declarations import Input
from ...core.loads import table
from ...core.norms.segments import NORM, NORM_SIGNAL
from ...core.structures.piping.paths import STRUCTURE
from ...core.tables.names import find_fields
from .parameters import LOADS, SEGMENTS

_MOST_REMEMBERED = 4
_SCOPE = "keringtoets"  # of the entries in a project
# A layer can serve as one of these if it has a field out of each group.
_SIGNS: dict[str, tuple[tuple[Input, ...], ...]] = {
    "SOILS": ((GAMMA_WET,),),
    "SECTIONS": ((SURFACE,),),
    "PATHS": ((STRUCTURE,),),
    SEGMENTS: ((NORM, NORM_SIGNAL),),
    LOADS: ((table.VALUE, table.H), (table.FREQUENCY, table.PROBABILITY, table.RETURN_PERIOD)),
}
_used: dict[str, list[tuple[str, str]]] = {}  # by parameter: the id and source of its layers, the latest first


def remember(parameter: str, layer: QgsMapLayer) -> None:
    """For this session, and in the layer's project for later ones."""
    entry = (layer.id(), layer.source() if layer.providerType() in ("ogr", "gdal") else "")
    _used[parameter] = list(dict.fromkeys([entry, *_used.get(parameter, ())]))[:_MOST_REMEMBERED]
    if project := layer.project():
        known = remembered(parameter, project)
        project.writeEntry(_SCOPE, parameter, list(dict.fromkeys([layer.id(), *known]))[:_MOST_REMEMBERED])


def remember_in_project(layers: Iterable[QgsMapLayer]) -> None:
    """For layers that served in a run before they were added to a project."""
    for layer in layers:
        for parameter in [name for name, used in _used.items() if layer.id() in dict(used)]:
            remember(parameter, layer)


def remembered(parameter: str, project: QgsProject) -> list[str]:
    """The ids of the layers that filled `parameter` in this project, the latest first."""
    return list(project.readListEntry(_SCOPE, parameter)[0])


def candidates(parameter: str, context: QgsProcessingContext, reviewed: QgsMapLayer) -> list[QgsMapLayer | str]:
    """Layers and files that may have filled `parameter`, the likeliest first: those used lately, then lookalikes."""
    stores = [context.temporaryLayerStore(), *([context.project()] if context.project() else [])]
    at_hand = {key: layer for store in stores for key, layer in store.mapLayers().items() if layer.isValid()}
    by_source = {layer.source(): layer for layer in at_hand.values()}
    found: list[QgsMapLayer | str] = []
    saved = remembered(parameter, context.project()) if context.project() else []
    for key, source in (*((key, "") for key in saved), *_used.get(parameter, ())):
        if key in at_hand or source in by_source:
            found.append(at_hand[key] if key in at_hand else by_source[source])
        elif os.path.exists(source.split("|")[0]):
            found.append(source)
    others = [layer for layer in at_hand.values() if layer is not reviewed and _looks_like(layer, parameter)]
    others.sort(key=lambda layer: layer.geometryType() != QgsWkbTypes.GeometryType.LineGeometry)
    found += others
    return list({item if isinstance(item, str) else item.id(): item for item in found}.values())


def _looks_like(layer: QgsMapLayer, parameter: str) -> bool:
    if not isinstance(layer, QgsVectorLayer):
        return False
    names = layer.fields().names()
    return parameter in _SIGNS and all(_has_any(names, group) for group in _SIGNS[parameter])


def _has_any(fields: list[str], inputs: Iterable[Input]) -> bool:
    return any(find_fields(fields, item.name, item.aliases) for item in inputs)
