"""The algorithm `basin_routing`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...core import publications
from ...core.inputs.objects import JOIN, Objects
from ...core.loads.course import FLOOD_SHAPE, shape_of_table
from ...core.structures import basin_routing
from ...core.text import N_, tr
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..plots.figures import Figure
from ..plots.routing import routing_figures
from ..reading import parameters
from ..reading.sources import Features
from ..run import Run

COURSE = "COURSE"


class BasinRouting(AssessingAlgorithm):
    ID = "basin_routing"
    TITLE = N_("Basin routing")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Follows the inside level through a flood, and finds the highest flood that the basin can take.\n\n"
        "Water enters by inflow_model, or else over the closed crest_level. The inside level rises, and falls again "
        "with the flood. All inputs count at their means.\n\n"
        "It needs inner_level, basin_area or basin_table, the structure's dimensions, and peak_level or basin_rise. "
        "Structures with the same basin are routed together."
    )
    PUBLICATIONS = ((publications.GUIDE, "2.6.4, 3.6, 10, 11.3.4"), (publications.CLOSURE_REPORT, "6.2"))
    TAGS = "komberging, waterstandsverloop, open keerpeil, binnenwaterstand, storage, hydrograph, reservoir"
    METHOD = basin_routing.METHOD
    HAS_PLOT = True

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        title = tr("Course of the flood (fields hour and level), for features without their own")
        return [parameters.table(COURSE, title, optional=True)]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        if COURSE in layers:
            objects.fill(FLOOD_SHAPE, shape_of_table(layers[COURSE].table), JOIN)

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        history = result.get(basin_routing.HISTORY)
        return [] if history is None else routing_figures(history)
