"""The algorithm `height`."""

from ...core import publications
from ...core.structures import height
from ...core.text import N_
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm


class Height(AssessingAlgorithm):
    ID = "height"
    TITLE = N_("Height")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Judges the yearly probability that too much water comes over a closed structure, and finds the crest that "
        "just meets the requirement.\n\n"
        "Overtopping and overflow fail a structure when they exceed the storage or destroy the bed protection. A "
        "design also limits the discharge over the gates, and allows for subsidence and settlement.\n\n"
        "It needs a norm, loads, crest_level, width, basin_area, basin_rise, q_crit and bed_width. A design may leave "
        "crest_level out.\n\n"
        "With flood_shape the basin is routed through the flood, as rivers need, in place of a block of six hours."
    )
    PUBLICATIONS = ((publications.GUIDE, "3.6, 5, 10, 11.3"), (publications.CLOSURE_REPORT, "3, 6.2.2"))
    TAGS = "hoogte, HTKW, overslag, overloop, kerende hoogte, kunstwerk, overtopping, overflow, crest, EurOtop"
    METHOD = height.METHOD
    HAS_DESIGN_POINTS = True
