"""What the algorithms for buildings share: finding each footprint's section and zones."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterDefinition,
    QgsSpatialIndex,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.buildings import inputs
from ...core.buildings.dikes import Dikes
from ...core.buildings.placement import MAP_ZONES, MapZones, place_buildings
from ...core.buildings.schematisation import FOOTPRINT
from ...core.dikes.slopes.inputs import INNER_TOE, SURFACE
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.inputs.objects import Objects
from ...core.inputs.reading import read_objects
from ...core.text import N_, tr
from ..base.algorithm import DIKES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading import parameters
from ..reading.joins import GEOMETRY
from ..reading.places import Neighbours, in_rd, is_line, mended
from ..reading.sources import Features
from ..run import Run

SECTIONS, SOILS, ZONES, SECTION_DISTANCE = "SECTIONS", "SOILS", "ZONES", "SECTION_DISTANCE"
DEFAULT_SECTION_DISTANCE = 50.0  # m
_PROFILE_REACH = 250.0  # m: an assessment profile that lies further away may be that of another dike


class BuildingAlgorithm(AssessingAlgorithm):
    GROUP = DIKES_GROUP
    INPUT_TITLE = N_("Building footprints")

    def reads(self) -> tuple[Input, ...]:
        return (*super().reads(), SURFACE, inputs.ASSESSMENT_PROFILE, *inputs.DIKE_POINTS, INNER_TOE)

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        sections = tr(
            "Lines across the dike, from outside to inside, with id and surface; x counts from the start of the line. "
            "Joined by the field section, or else to the nearest line."
        )
        zones = tr(
            "Polygons whose field zone is foreland, outer_slope, crest, inner_slope, hinterland or assessment_profile."
        )
        return [
            parameters.table(SECTIONS, tr("Cross-sections"), sections, optional=True),
            parameters.distance(SECTION_DISTANCE, tr("Greatest distance to a section (m)"), DEFAULT_SECTION_DISTANCE),
            parameters.table(ZONES, tr("Zones of the dike"), zones, optional=True),
        ]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        footprints = list(map(_footprint, objects.attached[GEOMETRY]))
        sizes = [(g.area(), g.length()) if g else (math.nan, math.nan) for g in footprints]
        objects.attached[FOOTPRINT] = np.reshape(sizes, (-1, 2))

        def placed(name: str) -> list[QgsGeometry | None]:
            return in_rd(layers[name], run.context.transformContext(), run.feedback.pushWarning, name)

        if ZONES in layers:
            objects.attached[MAP_ZONES] = _map_zones(run, layers[ZONES], placed(ZONES), footprints)
        if SECTIONS in layers:
            soils = layers[SOILS].table if SOILS in layers else None
            dikes = Dikes(layers[SECTIONS].table, soils, run.feedback.pushWarning)
            lines = [g if g and is_line(g) and g.length() > 0 and _parts(g) == 1 else None for g in placed(SECTIONS)]
            near = Neighbours(lines, self.parameterAsDouble(run.parameters, SECTION_DISTANCE, run.context), SECTIONS)

            def nearest(row: int) -> tuple[list[int], str]:
                run.check_cancelled()
                return near.nearest(objects.attached[GEOMETRY][row])

            axes = list(map(_vertices, lines))
            place_buildings(objects, dikes, axes, lambda row: _vertices(footprints[row]), nearest)


def _is_polygon(geometry: QgsGeometry | None) -> bool:
    return geometry is not None and geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry


def _footprint(geometry: QgsGeometry | None) -> QgsGeometry | None:
    """A polygon that covers some ground."""
    if geometry is None or not _is_polygon(geometry):
        return None
    footprint = mended(geometry)
    return footprint if footprint.area() > 0 else None


def _parts(geometry: QgsGeometry) -> int:
    return int(geometry.constGet().partCount())


def _vertices(geometry: QgsGeometry | None) -> Array | None:
    if geometry is None:
        return None
    if geometry.constGet().hasCurvedSegments():
        geometry = QgsGeometry(geometry.constGet().segmentize())
    return np.array([(point.x(), point.y()) for point in geometry.vertices()])


def _map_zones(
    run: Run, layer: Features, polygons: Sequence[QgsGeometry | None], footprints: Sequence[QgsGeometry | None]
) -> Array:
    """A `MapZones` for each footprint. A zone that cannot be read could be any, so that stops the run."""
    zones = read_objects(layer.table, [inputs.ZONE_OR_PROFILE])
    zones.need(inputs.ZONE_OR_PROFILE)
    names, index, shapes = zones[inputs.ZONE_OR_PROFILE], QgsSpatialIndex(), {}
    for row, polygon in enumerate(polygons):
        if zones.faults[row] or polygon is None or not _is_polygon(polygon):
            reason = " ".join(zones.faults[row].values()) or tr("It is no polygon.")
            raise InputError(f"{ZONES}, {layer.table.place(row)}: {reason}")
        shapes[row] = polygon.makeValid()
        index.addFeature(row, polygon.boundingBox())

    found = np.full(len(footprints), None)
    for row, footprint in enumerate(footprints):
        run.check_cancelled()
        if footprint is None:
            continue
        box = footprint.boundingBox()
        under = [at for at in sorted(index.intersects(box)) if names[at] != inputs.PROFILE]
        areas = {at: area for at in under if (area := shapes[at].intersection(footprint).area()) > 0}
        around = [at for at in index.intersects(box.buffered(_PROFILE_REACH)) if names[at] == inputs.PROFILE]
        clearance = min((shapes[at].distance(footprint) for at in around), default=math.inf)
        largest_first = sorted(areas, key=lambda at: -areas[at])
        found[row] = MapZones(tuple(names[largest_first]), clearance if clearance <= _PROFILE_REACH else math.inf)
    return found
