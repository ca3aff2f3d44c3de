"""The algorithm `piping_screening`."""

from ...core import publications
from ...core.dikes import piping_rule
from ...core.text import N_
from ..base.algorithm import DIKES_GROUP
from ..base.assessing import AssessingAlgorithm


class PipingScreening(AssessingAlgorithm):
    ID = "piping_screening"
    TITLE = N_("Piping screening (L/H rule)")
    GROUP = DIKES_GROUP
    INPUT_TITLE = N_("Dike sections")
    SUMMARY = N_(
        "Approves dike sections whose seepage length is ample for their head.\n\n"
        "It is a screening: a section that it cannot approve is undecided, and never fails. It needs the norm and "
        "length of the segment, seepage_length, and either head or exit_level with outer_level or loads."
    )
    PUBLICATIONS = ((publications.LH_MEMO, ""),)
    TAGS = "piping, kwelweg, eenvoudige toets, dijkvak, seepage"
    METHOD = piping_rule.METHOD
