"""The algorithm `building_reliability`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...core import publications
from ...core.buildings import reliability
from ...core.text import N_, tr
from ..plots.buildings import profiles_figure, system_figure
from ..plots.figures import Figure
from ..reading import parameters
from .building_base import SOILS, BuildingAlgorithm


class BuildingReliability(BuildingAlgorithm):
    ID = "building_reliability"
    TITLE = N_("Building reliability")
    SUMMARY = N_(
        "Judges the yearly probability that a building adds to sliding of the inner slope.\n\n"
        "The screening goes first. For the other buildings the slope is computed without the building, with it, and "
        "after its collapse, and combined with the chance of collapse at each water level. It needs a norm, loads, "
        "and sections with soil layers as for slope stability; without a section or soil a building is undecided.\n\n"
        "Below 0.1% of the norm is sufficient, and above 1% fails. A building passes only once the other mechanisms "
        "that it affects are listed in cleared_for."
    )
    PUBLICATIONS = ((publications.THESIS, "3.1, 4.2.1, 5.2, 6, 7, B.4, C.3"),)
    TAGS = "bebouwing, panden, NWO, geavanceerde toets, restprofiel, macrostabiliteit, houses, collapse"
    METHOD = reliability.METHOD
    HAS_PLOT = True

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        help = tr("A row per layer, in any order. Its field section holds the id of the cross-section.")
        sections, *others = super().own_parameters()
        return [sections, parameters.table(SOILS, tr("Soil layers"), help, optional=True), *others]

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        drawing = result.get(reliability.DRAWING)
        return [profiles_figure(drawing), system_figure(drawing.system)] if drawing else []
