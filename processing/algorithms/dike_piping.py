"""The algorithm `dike_piping`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...core import publications
from ...core.assessment.second_names import doubt_second_names
from ...core.dikes import piping
from ...core.dikes.piping_rule import length_behind
from ...core.dikes.slopes.soils import attach_soils
from ...core.inputs.objects import Objects
from ...core.text import N_, tr
from ..base.algorithm import DIKES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..plots.figures import Figure
from ..plots.piping import piping_figure
from ..reading import parameters
from ..reading.sources import Features
from ..run import Run
from .slope_stability import SOILS


class DikePiping(AssessingAlgorithm):
    ID = "dike_piping"
    TITLE = N_("Piping under a dike")
    GROUP = DIKES_GROUP
    INPUT_TITLE = N_("Exit points or cross-sections")
    SUMMARY = N_(
        "Judges the yearly probability that uplift, heave and backward erosion occur together, and finds the seepage "
        "length that would suffice.\n\n"
        "It is the detailed step after an undecided L/H screening. It needs the norm and length of the segment, loads, "
        "and seepage_length with exit_level. A cross-section gives those two by its surface, and the cover layer by "
        "aquifer_top or SOILS. What is left blank about the subsoil is asked for only where it decides.\n\n"
        "Rows with one id are subsoil scenarios, weighted by scenario_probability. The semi-probabilistic factors of "
        "safety stand beside the probability. With outer_level in place of loads, they give the verdict."
    )
    PUBLICATIONS = (
        (publications.THESIS, "4.1.3, B.1, B.2"),
        (publications.GUIDE, "6.8-6.12"),
        (publications.PIPING_CALIBRATION, ""),
    )
    TAGS = "piping, STPH, opbarsten, heave, terugschrijdende erosie, Sellmeijer, kwelweg, uittredepunt, seepage"
    METHOD = piping.METHOD
    HAS_DESIGN_POINTS = True
    HAS_PLOT = True

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        help = tr("As for slope stability. They give a cross-section its cover layer and its aquifer.")
        return [parameters.table(SOILS, tr("Soil layers"), help, optional=True)]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        doubt_second_names(objects, layers[parameters.INPUT].table, length_behind)
        if SOILS in layers:
            attach_soils(objects, layers[SOILS].table, run.feedback.pushWarning)

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        fragility = result[piping.FRAGILITY]
        return [] if fragility is None else [piping_figure(fragility)]
