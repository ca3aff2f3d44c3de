"""The algorithm `closure`."""

from ...core import publications
from ...core.structures import closure
from ...core.text import N_
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm


class Closure(AssessingAlgorithm):
    ID = "closure"
    TITLE = N_("Closure")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Judges the yearly probability that a structure stays open in a flood and lets in too much.\n\n"
        "The simple rules go first. For the other structures a fault tree follows: closing fails, and the inflow "
        "exceeds the storage or destroys the bed protection.\n\n"
        "The fault tree needs a norm, loads, p_closing, inflow_model, basin_area, basin_rise, q_crit and bed_width. "
        "A wall also needs width and open_crest; a sill width, sill_level and inner_level; a culvert flow_area and "
        "inner_level.\n\n"
        "With flood_shape the basin is routed through the flood, as rivers need, in place of a block of six hours."
    )
    PUBLICATIONS = ((publications.CLOSURE_REPORT, "2, 3, 6, 8, 9"), (publications.GUIDE, "3.6, 4, 5.2.3, 10, 11.4, B"))
    TAGS = "betrouwbaarheid sluiting, niet sluiten, BSKW, kunstwerk, gate, sluice, culvert"
    METHOD = closure.METHOD
    HAS_DESIGN_POINTS = True
