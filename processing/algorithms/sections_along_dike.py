"""The algorithm `sections_along_dike`."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.assessment.method import Result
from ...core.assessment.verdicts import INVALID
from ...core.dikes.sections import surface
from ...core.dikes.sections.along_dike import DikeLayer, MappedBuilding, Station
from ...core.dikes.sections.at_buildings import further_stations
from ...core.dikes.sections.columns import SOIL_COLUMNS, SoilColumns
from ...core.dikes.sections.cutting import DITCH_DEPTH, Cutter
from ...core.dikes.sections.ground import Survey
from ...core.dikes.sections.rows import RESULTS, SectionRow, SectionRows
from ...core.dikes.sections.transect import Footprints
from ...core.errors import InputError
from ...core.from_map.orientation import WET_SIDE
from ...core.inputs.declarations import Input
from ...core.places.grid import RD
from ...core.places.joins import PlacedTable
from ...core.places.place import footprint_of
from ...core.text import N_, named, tr
from ..base.algorithm import DATA_GROUP
from ..base.prepared import PreparedAlgorithm
from ..reading import parameters
from ..reading.parameters import INPUT, OUTPUT, described
from ..reading.places import places_of
from ..reading.raster_points import Elevations
from ..reading.sources import Features, Source
from ..run import Run
from ..writing.output import Row, write_table
from . import section_output, section_raster
from .section_raster import OUTSIDE, STEP, TOLERANCE

SPACING, BUILDINGS, DEPTH = "SPACING", "BUILDINGS", "DITCH_DEPTH"
FORELAND, HINTERLAND = "FORELAND", "HINTERLAND"
BUILDING_DISTANCE, COLUMN_DISTANCE = "BUILDING_DISTANCE", "COLUMN_DISTANCE"
_LONGEST_REACH = 2000.0  # m


class SectionsAlongDike(PreparedAlgorithm):
    ID = "sections_along_dike"
    TITLE = N_("Make cross-sections along a dike")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Cuts cross-sections square to a dike line from a terrain model, at a spacing and through each building.\n\n"
        "They run from outside to inside, and get their toes and crest edges. Ground under a building is restored "
        "from beside it. Other holes in the raster are ditches, of a stated or least favourable depth.\n\n"
        "Each section takes the fields of its dike line and of the soil column at its place, so that the algorithms "
        "for slopes, piping and buildings can read it as it is."
    )
    TAGS = "dwarsprofiel, profiel, AHN, DTM, BAG, dijklijn, sloot, teen, kruin, boring, transect, profile, elevation"

    def reads(self) -> tuple[Input, ...]:
        return WET_SIDE, DITCH_DEPTH

    def writes(self) -> tuple[Result, ...]:
        return RESULTS

    def initAlgorithm(self, configuration: Any = None) -> None:
        lines: Any = [QgsProcessing.SourceType.TypeVectorLine]
        number = QgsProcessingParameterNumber.Type.Double
        outside = tr("Polygons, lines or points on the wet side, such as the river or the load locations.")
        buildings = tr("Each gets a section through its middle, and the ground under it is restored.")
        columns = tr(
            "Points, stretches of dike or areas, whose id is the 'section' of their layers in SOILS. Several at "
            "one place are subsoil scenarios. Their other fields are copied."
        )
        depth = QgsProcessingParameterNumber(
            DEPTH, f"{DITCH_DEPTH.title()} (m)", number, None, True, 0, DITCH_DEPTH.high
        )
        for parameter in (
            QgsProcessingParameterFeatureSource(INPUT, tr("Dike line"), lines),
            *section_raster.raster(),
            parameters.table(OUTSIDE, tr("Outside water"), outside),
            QgsProcessingParameterNumber(SPACING, tr("Distance between sections (m)"), number, 100, minValue=1),
            parameters.table(BUILDINGS, tr("Building footprints"), buildings, optional=True),
            parameters.table(SOIL_COLUMNS, tr("Soil columns"), columns, optional=True),
            described(depth, tr(DITCH_DEPTH.help)),
            _reach(FORELAND, tr("Least length outside the dike line (m)"), 75),
            _reach(HINTERLAND, tr("Least length inside the dike line (m)"), 150),
            _reach(BUILDING_DISTANCE, tr("Greatest distance to a building (m)"), 500),
            parameters.distance(COLUMN_DISTANCE, tr("Greatest distance to a soil column (m)"), 500),
            section_raster.step(),
            section_raster.tolerance(0.05),
            parameters.sink(OUTPUT, tr("Cross-sections")),
        ):
            self.addParameter(parameter)
        self.addOutput(section_output.invalid_count())

    def open_inputs(self, run: Run) -> tuple[dict[str, Source], Elevations]:
        names = [INPUT, OUTSIDE, *filter(run.has, (BUILDINGS, SOIL_COLUMNS))]
        return {name: Source(self, run, name) for name in names}, section_raster.elevations(self, run)

    def execute(self, run: Run) -> dict[str, Any]:
        (sources, elevations), self.opened = self.opened, None  # an open source would keep its file locked
        layers = {name: source.read(run.check_cancelled) for name, source in sources.items()}
        placed = {name: PlacedTable(layer.table, places_of(layer, run, name)) for name, layer in layers.items()}
        for name in {OUTSIDE, SOIL_COLUMNS} & placed.keys():
            if not any(placed[name].places):
                raise InputError(tr("{0} has no usable geometry to find the nearest by.").format(named(name)))
        dike, columns = DikeLayer(placed[INPUT], placed[OUTSIDE].places), None
        stations = list(dike.spaced(self._number(run, SPACING)))
        if SOIL_COLUMNS in placed:
            columns = SoilColumns(placed[SOIL_COLUMNS], self._number(run, COLUMN_DISTANCE), run.feedback.pushWarning)
            stations += list(dike.at_unused_columns(columns, stations))
        if BUILDINGS in placed:
            stations += self._at_buildings(run, dike, columns, layers[BUILDINGS].labels(), placed[BUILDINGS])

        footprints = Footprints(list(map(footprint_of, placed[BUILDINGS].places if BUILDINGS in placed else ())))
        foreland, hinterland, step, tolerance = (
            self._number(run, name) for name in (FORELAND, HINTERLAND, STEP, TOLERANCE)
        )
        depth = self._number(run, DEPTH) if run.has(DEPTH) else math.nan
        table = SectionRows(dike, columns)
        cutter = Cutter(dike, Survey(elevations, footprints), foreland, hinterland, step, tolerance, depth)
        rows = table.rows(cutter, stations, run.progress)

        section_output.refuse_cutting_off(run, (str(row.results.get(surface.SURFACE.name, "")) for row in rows))
        kind, crs = QgsWkbTypes.Type.LineString, QgsCoordinateReferenceSystem(RD)
        identifier = write_table(self, run, OUTPUT, RESULTS, map(_row, rows), kind, crs, _carried(table, layers))
        invalid = [row.results for row in rows if row.results[surface.STATUS.name] == INVALID]
        return section_output.finish(
            run, identifier, [f"{r[surface.ID.name]}: {r[surface.NOTE.name]}" for r in invalid]
        )

    def _number(self, run: Run, name: str) -> float:
        return self.parameterAsDouble(run.parameters, name, run.context)

    def _at_buildings(
        self, run: Run, dike: DikeLayer, columns: SoilColumns | None, labels: list[str], layer: PlacedTable
    ) -> list[Station]:
        reach, stations, left_out = self._number(run, BUILDING_DISTANCE), [], []
        for label, place in zip(labels, layer.places):
            run.check_cancelled()
            if (
                place
                and not place.mended.is_empty
                and (station := dike.at_building(MappedBuilding(label, place), reach))
            ):
                stations += [station, *further_stations(dike, columns, station, reach)]
            else:
                left_out.append(label)
        if left_out:
            text = tr("{0} buildings get no section, since they do not stand beside a dike line within {1:g} m: {2}")
            run.feedback.pushWarning(
                text.format(len(left_out), reach, ", ".join(left_out[: section_output.MOST_WARNINGS]))
            )
        return stations


def _reach(name: str, title: str, default: float) -> Any:
    parameter: Any = parameters.distance(name, title, default)
    parameter.setMaximum(_LONGEST_REACH)
    return parameter


def _carried(table: SectionRows, layers: dict[str, Features]) -> QgsFields:
    """The fields of the dike line and the soil columns. One that both have, with different types, becomes text."""
    fields = QgsFields()
    for carried in table.carried:
        sources = ((INPUT, carried.of_dike), (SOIL_COLUMNS, carried.of_column))
        own = [layers[name].fields.at(at) for name, at in sources if at is not None]
        numeric = all(field.isNumeric() for field in own)
        fields.append(
            own[0] if len(own) == 1 else QgsField(carried.name, QVariant.Double if numeric else QVariant.String)
        )
    return fields


def _row(row: SectionRow) -> Row:
    line = None if row.ends is None else QgsGeometry.fromPolylineXY([QgsPointXY(*end) for end in row.ends.tolist()])
    return [*row.carried, *(row.results.get(result.name) for result in RESULTS)], line
