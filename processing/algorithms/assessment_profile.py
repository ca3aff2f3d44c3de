"""The algorithm `assessment_profile`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingParameterDefinition, QgsWkbTypes

from ...core import codes, publications
from ...core.assessment.method import Columns, Result
from ...core.buildings import assessment_profile, inputs
from ...core.buildings.assessment_profile import DRAWING, PARTS, SOILS
from ...core.buildings.assessment_profile.plan import PlacedProfile, bands
from ...core.buildings.placement import axis_of, misfit
from ...core.dikes.slopes.inputs import DIKE_LINE_X
from ...core.dikes.slopes.soil_inputs import SOIL_INPUTS
from ...core.dikes.slopes.soils import attach_soils
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.inputs.lines import SHAPEFILE_TEXT
from ...core.inputs.objects import Objects
from ...core.places.grid import RD
from ...core.places.joins import PLACE
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP
from ..base.assessing import AssessingAlgorithm
from ..plots.assessment_profile import profile_figure
from ..plots.figures import Figure
from ..reading import parameters
from ..reading.sources import Features
from ..run import Run
from ..writing.output import is_shapefile, write_table
from ..writing.styling.profile_style import style_plan
from ..writing.styling.styles import style_output

PLAN = "PLAN"
NEEDED_FOR = Result("needed_for", N_("What the ground is needed for"), text=True, labels=codes.PROFILE_NEEDS)


class AssessmentProfile(AssessingAlgorithm):
    ID = "assessment_profile"
    TITLE = N_("Assessment profile")
    GROUP = DATA_GROUP
    INPUT_TITLE = N_("Cross-sections")
    SUMMARY = N_(
        "Constructs the soil that each cross-section needs for its norm, for the screening of buildings.\n\n"
        "The profile is the envelope of critical lines for height, stability and piping. It needs surface, a norm, "
        "the length of the segment, and loads. Whatever else is unknown makes it larger. A profile that was typed "
        "or changed by hand stays.\n\n"
        "The lines are this project's own construction. They do not say whether the dike itself meets the norm."
    )
    PUBLICATIONS = ((publications.THESIS, "3.1.1"), (publications.LH_MEMO, ""))
    TAGS = "beoordelingsprofiel, kritieke lijn, invloedszone, bebouwing, NWO, buildings"
    METHOD = assessment_profile.METHOD
    HAS_PLOT = True

    def reads(self) -> tuple[Input, ...]:
        return (*super().reads(), DIKE_LINE_X, *SOIL_INPUTS)

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        help = tr("A row per layer, in any order. Its field 'section' holds the id of the cross-section.")
        return [parameters.table(SOILS, tr("Soil layers"), help, optional=True)]

    def own_outputs(self) -> list[QgsProcessingParameterDefinition]:
        return [parameters.sink(PLAN, tr("Assessment profile in plan"), optional=True)]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        if SOILS in layers:
            attach_soils(objects, layers[SOILS].table, run.feedback.pushWarning)

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        return [profile_figure(result[DRAWING])] if result[DRAWING] else []

    def write_own_outputs(self, run: Run, features: Features, objects: Objects, columns: Columns) -> dict[str, Any]:
        if is_shapefile(run, parameters.OUTPUT) and any(len(text) > SHAPEFILE_TEXT for text in columns[inputs.PROFILE]):
            raise InputError(
                tr("A shapefile would cut assessment_profile off after 254 characters. Choose a GeoPackage.")
            )
        if not run.has(PLAN):
            return {}
        placed = []
        for row, drawing in zip(features.chosen, columns.get(DRAWING, ())):
            axis = axis_of(objects.attached[PLACE][row])
            if drawing and axis is not None and not misfit(drawing.dike, axis):
                parts = {part: (line[0, 0], line[-1, 0]) for part, line in drawing.lines.items()}
                placed.append(PlacedProfile(axis, drawing.dike.crest, parts))
        shapes = bands(placed)
        rows = [([part], _multipart(shapes[part])) for part in reversed(PARTS) if part in shapes]
        crs = QgsCoordinateReferenceSystem(RD)
        identifier = write_table(self, run, PLAN, [NEEDED_FOR], rows, QgsWkbTypes.Type.MultiPolygon, crs)
        style_output(run.context, identifier, lambda layer: style_plan(layer, NEEDED_FOR.name))
        return {PLAN: identifier}


def _multipart(shape: Any) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(shape.wkb)
    geometry.convertToMultiType()
    return geometry
