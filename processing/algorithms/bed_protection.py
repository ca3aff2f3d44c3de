"""The algorithm `bed_protection`."""

from __future__ import annotations

from typing import Any

from ...core import publications
from ...core.assessment.method import Columns
from ...core.inputs.objects import Objects
from ...core.structures import bed_protection
from ...core.structures.bed_protection.inputs import OWN_Q
from ...core.structures.inputs import Q_CRIT
from ...core.text import N_, tr
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading.sources import Features
from ..run import Run


class BedProtection(AssessingAlgorithm):
    ID = "bed_protection"
    TITLE = N_("Bed protection")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Computes the velocity and the discharge q_crit that a bed protection can stand, for closure and height.\n\n"
        "It needs stone_size or stone_grading, and water_depth or inner_level with bed_level. With subsoil_velocity "
        "it also gives the scour, and the length and width that the protection needs.\n\n"
        "A q_crit of your own is kept in q_crit_own, and stays in use where no stone is given."
    )
    PUBLICATIONS = ((publications.GUIDE, "9, 11.3.2"), (publications.CLOSURE_REPORT, "7.4"))
    TAGS = "bodembescherming, kritiek debiet, stortsteen, breuksteen, ontgronding, pilarczyk, shields, scour, riprap"
    METHOD = bed_protection.METHOD

    def write_own_outputs(self, run: Run, features: Features, objects: Objects, columns: Columns) -> dict[str, Any]:
        if raised := int((columns[Q_CRIT.name] > columns[OWN_Q.name]).sum()):
            text = tr(
                "The critical discharge is now higher than your own value on {0} features. Yours is kept in its own "
                "field (q_crit_own)."
            )
            run.feedback.pushWarning(text.format(raised))
        return {}
