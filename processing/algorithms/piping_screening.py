"""The algorithm `piping_screening`."""

from ...core import publications
from ...core.assessment.second_names import doubt_second_names
from ...core.dikes import piping_rule
from ...core.inputs.objects import Objects
from ...core.text import N_
from ..base.algorithm import DIKES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import INPUT
from ..reading.sources import Features
from ..run import Run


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

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        doubt_second_names(objects, layers[INPUT].table, piping_rule.length_behind)
