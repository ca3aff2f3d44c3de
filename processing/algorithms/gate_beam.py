"""The algorithm `gate_beam`."""

from ...core import publications
from ...core.structures import gate_beam
from ...core.text import N_
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm


class GateBeam(AssessingAlgorithm):
    ID = "gate_beam"
    TITLE = N_("Beam of a mitre gate")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Beams or structures")
    SUMMARY = N_(
        "Checks a timber beam of a mitre gate for bending and thrust under the design flood.\n\n"
        "It needs beam_span, beam_spacing, beam_depth, beam_thickness, mitre_angle, and fc_k and fm_k or the three "
        "design strengths. The pressure follows from the same inputs as the design loads, or is given as "
        "member_pressure."
    )
    PUBLICATIONS = ((publications.GUIDE, "7.10.2, 11.6"),)
    TAGS = "puntdeur, regel, ligger, hout, unity check, sluisdeur, timber, miter gate"
    METHOD = gate_beam.METHOD
