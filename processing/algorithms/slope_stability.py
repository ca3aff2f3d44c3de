"""The algorithm `slope_stability`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...core import publications
from ...core.dikes.slopes import stability
from ...core.dikes.slopes.soil_inputs import SOIL_INPUTS
from ...core.dikes.slopes.soils import attach_soils
from ...core.inputs.declarations import Input
from ...core.inputs.objects import Objects
from ...core.text import N_, tr
from ..base.algorithm import DIKES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..plots.figures import Figure
from ..plots.slopes import fragility_figure, section_figure
from ..reading import parameters
from ..reading.sources import Features
from ..run import Run

SOILS = "SOILS"


class SlopeStability(AssessingAlgorithm):
    ID = "slope_stability"
    TITLE = N_("Slope stability")
    GROUP = DIKES_GROUP
    INPUT_TITLE = N_("Cross-sections")
    SUMMARY = N_(
        "Finds the weakest slip plane of each cross-section, after Bishop, Uplift-Van or Spencer, and judges the "
        "yearly probability that it slides.\n\n"
        "A cross-section needs id, surface and phreatic. Lines are typed as x z; x z; ..., from outside to inside. "
        "The table SOILS has a row per layer, with section, top, gamma_dry, gamma_wet, cohesion and phi, or su_ratio "
        "for undrained soil. Strengths are means, unless strength_values is characteristic.\n\n"
        "Without loads the result is the factor of safety. With loads and a norm a fragility curve, a yearly "
        "probability and a verdict follow. Characteristic strengths need only a norm. Uplift and shearing along the "
        "base are checked too."
    )
    PUBLICATIONS = ((publications.THESIS, "2.3.3, 5.1, 5.2, 7.4, A.3, A.4, B.1-B.4, C.5"),)
    TAGS = "macrostabiliteit, STBI, binnenwaarts, glijcirkel, opdrijven, Bishop, LiftVan, Spencer, SHANSEP, D-Stability"
    METHOD = stability.METHOD
    HAS_DESIGN_POINTS = True
    HAS_PLOT = True

    def reads(self) -> tuple[Input, ...]:
        return (*super().reads(), *SOIL_INPUTS)

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        help = tr("A row per layer, in any order. Its field 'section' holds the id of the cross-section.")
        return [parameters.table(SOILS, tr("Soil layers"), help)]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        if SOILS in layers:
            attach_soils(objects, layers[SOILS].table, run.feedback.pushWarning)

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        drawing = result[stability.DRAWING]
        title = tr("Weakest plane: factor of safety {0:.2f}").format(drawing.slip.fos)
        figures = [section_figure(drawing.section, drawing.slip, title, drawing.checked)]
        return [*figures, fragility_figure(drawing.fragility)] if drawing.fragility else figures
