"""The algorithm `basement_wall`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core import publications
from ...core.buildings import wall
from ...core.text import N_
from ..base.algorithm import DIKES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..plots.buildings import wall_figures
from ..plots.figures import Figure


class BasementWall(AssessingAlgorithm):
    ID = "basement_wall"
    TITLE = N_("Basement wall")
    GROUP = DIKES_GROUP
    INPUT_TITLE = N_("Walls")
    SUMMARY = N_(
        "Computes the chance that a masonry wall in a dike breaks under soil and groundwater.\n\n"
        "It needs wall_height, wall_thickness, soil_weight, phi, ground_slope, floor_area and perimeter. With "
        "wall_head the probability holds for that groundwater. With wall_foot or head_curve, and loads, it is a "
        "yearly one. With undrained_strength, the higher pressure of undrained soil counts too.\n\n"
        "It gives no verdict: what a collapse means for the dike follows from the building's reliability."
    )
    PUBLICATIONS = ((publications.THESIS, "6.2, 7.3, B.6, B.7, B.8, C.6"),)
    TAGS = "kelderwand, keermuur, metselwerk, bebouwing, NWO, masonry, building"
    METHOD = wall.METHOD
    HAS_DESIGN_POINTS = True
    HAS_PLOT = True

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        return wall_figures(result[wall.CURVES])
