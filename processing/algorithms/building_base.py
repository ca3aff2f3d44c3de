"""What the algorithms for buildings share: finding each footprint's section and zones."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsProcessingParameterDefinition,
)

from ...core.buildings import inputs
from ...core.buildings.bends import DIKE_LINE, KnownCourse
from ...core.buildings.dikes import Dikes
from ...core.buildings.footprints import ZONES, map_zones
from ...core.buildings.governing import moved, note_sections, place_buildings
from ...core.buildings.placement import MAP_ZONES, SectionMap
from ...core.buildings.schematisation import FOOTPRINT
from ...core.dikes.slopes.inputs import INNER_TOE, SURFACE
from ...core.inputs.declarations import Input
from ...core.inputs.objects import Objects
from ...core.places.joins import PLACE, PlacedTable
from ...core.places.place import LINE, Place, footprint_of
from ...core.text import N_, tr
from ..base.algorithm import DIKES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading import parameters
from ..reading.parameters import INPUT
from ..reading.places import places_of
from ..reading.sources import Features
from ..run import Run
from .from_map_base import MapLayer

SECTIONS, SOILS, SECTION_DISTANCE = "SECTIONS", "SOILS", "SECTION_DISTANCE"
DEFAULT_SECTION_DISTANCE = 50.0  # m


class BuildingAlgorithm(AssessingAlgorithm):
    GROUP = DIKES_GROUP
    INPUT_TITLE = N_("Building footprints")

    def reads(self) -> tuple[Input, ...]:
        return (*super().reads(), SURFACE, inputs.ASSESSMENT_PROFILE, *inputs.DIKE_POINTS, INNER_TOE, inputs.CUT_FOR)

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        sections = tr(
            "Lines across the dike, from outside to inside, with id and 'surface'; x counts from the start of the"
            " line. A building takes the one that its field 'section' names, else those that were cut for it, "
            "else the nearest."
        )
        zones = tr(
            "Polygons whose field 'zone' is Foreland, Outer slope, Crest, Inner slope, Hinterland or Assessment "
            "profile."
        )
        line = tr(
            "Buildings are measured from it. Without it, a building that a bend could bring too near is undecided."
        )
        return [
            parameters.table(SECTIONS, tr("Cross-sections"), sections, optional=True),
            parameters.distance(SECTION_DISTANCE, tr("Greatest distance to a section (m)"), DEFAULT_SECTION_DISTANCE),
            parameters.table(ZONES, tr("Zones of the dike"), zones, optional=True),
            parameters.table(DIKE_LINE, tr("Dike line"), line, optional=True),
        ]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        places = objects.attached[PLACE]
        footprints = list(map(footprint_of, places))
        sizes = [(one.shape.area, one.length) if one else (math.nan, math.nan) for one in footprints]
        objects.attached[FOOTPRINT] = np.reshape(sizes, (-1, 2))
        if ZONES in layers:
            zones = PlacedTable(layers[ZONES].table, places_of(layers[ZONES], run, ZONES))
            objects.attached[MAP_ZONES] = map_zones(zones, footprints, run.check_cancelled)
        if SECTIONS in layers:
            if labels := moved(objects, _labels(layers)):
                place_buildings(objects, self._sections(run, layers), labels, list(places), run.check_cancelled)
            note_sections(objects)

    def anchors(
        self, run: Run, objects: Objects, layers: dict[str, Features], places: Sequence[Place | None]
    ) -> Sequence[Place | None]:
        """The norm and the loads are those of the dike, so the buildings get their sections first."""
        if SECTIONS not in layers:
            return places
        return place_buildings(objects, self._sections(run, layers), _labels(layers), places, run.check_cancelled)

    def _sections(self, run: Run, layers: dict[str, Features]) -> SectionMap:
        dikes = Dikes(layers[SECTIONS].table)
        reach = self.parameterAsDouble(run.parameters, SECTION_DISTANCE, run.context)
        return SectionMap(dikes, places_of(layers[SECTIONS], run, SECTIONS), reach, _dike_lines(run, layers))


def _labels(layers: dict[str, Features]) -> dict[int, str]:
    return dict(zip(layers[INPUT].chosen, layers[INPUT].labels()))


def _dike_lines(run: Run, layers: dict[str, Features]) -> KnownCourse | None:
    if DIKE_LINE not in layers:
        return None
    return KnownCourse([line for line in MapLayer(layers[DIKE_LINE], run, DIKE_LINE, LINE).places if line])
