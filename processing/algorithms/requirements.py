"""The algorithm `requirements`."""

from ...core import publications, requirements
from ...core.text import N_
from ..base.algorithm import SEGMENTS_GROUP
from ..base.assessing import AssessingAlgorithm


class Requirements(AssessingAlgorithm):
    ID = "requirements"
    TITLE = N_("Requirements per mechanism")
    GROUP = SEGMENTS_GROUP
    INPUT_TITLE = N_("Segments or structures")
    SUMMARY = N_(
        "Turns a segment's norm into the probability that one structure or cross-section may have.\n\n"
        "Each requirement is the norm times the mechanism's share, divided by its length effect. Points are counted "
        "as structures. For other features, give n_closure and n_piping, or 10 is taken."
    )
    PUBLICATIONS = ((publications.GUIDE, "2.6, 7.7.1"), (publications.THESIS, "2.3.3"), (publications.LH_MEMO, ""))
    TAGS = "faalkanseis, norm, lengte-effect, faalkansbegroting, traject, budget"
    METHOD = requirements.METHOD
