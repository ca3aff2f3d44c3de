"""The ready-made model that starts from a dike line and a terrain model."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.buildings.bends import DIKE_LINE
from ...core.dikes.sections.columns import SOIL_COLUMNS
from ...core.norms.segments import WHICH_NORM
from ...core.text import N_, tr
from ..algorithms.assessment_profile import PLAN
from ..algorithms.building_base import SECTIONS, SOILS
from ..algorithms.report import APPENDIX, LAYERS, MOST_PAGES
from ..algorithms.section_raster import OUTSIDE, RASTER
from ..algorithms.sections_along_dike import BUILDINGS, DEPTH, SPACING
from ..reading import parameters
from ..reading.parameters import CARRY_ON, INPUT, LOADS, OUTPUT, SEGMENTS
from .base import ChildAlgorithm, Given, Made, ReadyModel
from .inputs import SETTINGS, Inputs, in_a_row, parameter_of, side_inputs

_CUTTING = "sections_along_dike"
_OF_THE_CUTTING = (INPUT, RASTER, OUTSIDE, SOIL_COLUMNS, SPACING, DEPTH)


class AssessDikeLine(ReadyModel):
    ID = "assess_dike_line"
    TITLE = N_("Buildings and piping, from a dike line")
    DESCRIPTION = N_(
        "Cuts cross-sections from a terrain model, constructs their assessment profile, assesses piping and the "
        "buildings, and writes the report.\n\n"
        "No cross-section has to be typed. What the soil columns and the dike line leave open is asked for where it "
        "decides a verdict. Keep the cross-sections that it writes: the review panel needs them."
    )

    def inputs(self) -> Inputs:
        *layers, columns, spacing, depth = (parameter_of(_CUTTING, name) for name in _OF_THE_CUTTING)
        layers += [parameters.table(BUILDINGS, tr("Building footprints")), columns, parameter_of("dike_piping", SOILS)]
        return [
            *in_a_row(layers),
            *in_a_row([*side_inputs(), spacing, depth], column=0.5, row=0.6),
            (parameter_of("report", MOST_PAGES), (4, 5.4)),
            (parameter_of("report", APPENDIX), (4, 6)),
        ]

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        segments = parameters.get(SEGMENTS) or parameters.get(INPUT)
        return super().processAlgorithm({**parameters, SEGMENTS: segments}, context, feedback)

    def children(self) -> Sequence[ChildAlgorithm]:
        cutting = {name: Given(name) for name in (*_OF_THE_CUTTING, BUILDINGS)}
        values = {**SETTINGS, SOILS: Given(SOILS), CARRY_ON: True}
        profiles = {OUTPUT: tr("Cross-sections"), PLAN: tr("Assessment profile in plan")}
        at_buildings = {**values, INPUT: Given(BUILDINGS), SECTIONS: Made("profiles"), DIKE_LINE: Given(INPUT)}
        report = {
            LAYERS: [Made("piping"), Made("buildings")],
            **{name: Given(name) for name in (LOADS, SEGMENTS, WHICH_NORM.name, MOST_PAGES, APPENDIX)},
        }
        return [
            ChildAlgorithm("sections", _CUTTING, (2, 1.8), cutting),
            ChildAlgorithm(
                "piping", "dike_piping", (1, 3), {**values, INPUT: Made("sections")}, {OUTPUT: tr("Piping")}
            ),
            ChildAlgorithm("profiles", "assessment_profile", (3, 3), {**values, INPUT: Made("sections")}, profiles),
            ChildAlgorithm(
                "buildings", "building_reliability", (3, 4.5), at_buildings, {OUTPUT: tr("Assessed buildings")}
            ),
            ChildAlgorithm("report", "report", (2, 6), report, {OUTPUT: tr("Report")}),
        ]
