"""The algorithm `connection`."""

from ...core import publications
from ...core.structures import connection
from ...core.text import N_
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm


class Connection(AssessingAlgorithm):
    ID = "connection"
    TITLE = N_("Connection to the dike")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures or connections")
    SUMMARY = N_(
        "Judges whether the connection of a structure to the dike gains at least as much strength as load.\n\n"
        "No model exists for erosion at a connection. This applies a relative rule to your own estimates, delta_load "
        "and delta_strength, and gives no probability."
    )
    PUBLICATIONS = ((publications.GUIDE, "8.2, 8.3.2"),)
    TAGS = "aansluitconstructie, aansluiting, overgang, erosie, transition, erosion"
    METHOD = connection.METHOD
