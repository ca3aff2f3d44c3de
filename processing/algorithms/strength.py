"""The algorithm `strength`."""

from ...core import publications
from ...core.structures import strength
from ...core.text import N_
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm


class Strength(AssessingAlgorithm):
    ID = "strength"
    TITLE = N_("Strength and stability")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Judges the yearly probability that a closed structure collapses or loses its stability under head and "
        "waves, or lets in a flood after a ship collision.\n\n"
        "It needs a norm, loads, member_level, inner_level, and resistance or stability. Waves also need sill_level, "
        "and the quadratic load model crest_level. Ship collision counts where lockages and p_second_gate are given."
    )
    PUBLICATIONS = ((publications.GUIDE, "7.3 - 7.7, 7.10.6.2, D, E"),)
    TAGS = "sterkte en stabiliteit, constructief falen, STKWp, aanvaring, kunstwerk, Goda, collision"
    METHOD = strength.METHOD
    HAS_DESIGN_POINTS = True
