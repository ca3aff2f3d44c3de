"""The consequence classes of NEN-EN 1990, as the Building Decree prescribes them for new structures.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), tables 10, 12 and 28.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...arrays import Array
from ...inputs.declarations import Choice
from ...inputs.objects import Objects
from ...text import N_

CC1, CC2, CC3 = "CC1", "CC2", "CC3"
CONSEQUENCE_CLASS = Choice(
    "consequence_class",
    N_("Consequence class"),
    ("gevolgklasse",),
    N_("CC3 is the strictest, and usual in a primary flood defence."),
    default=CC3,
    choices={CC1: ("1", "RC1"), CC2: ("2", "RC2"), CC3: ("3", "RC3")},
)

LIFETIME_BETA = {CC1: 3.3, CC2: 3.8, CC3: 4.3}  # table 10
K_FI = {CC1: 0.9, CC2: 1.0, CC3: 1.1}  # table 12: the factor on the partial load factors of CC2

# Yearly exceedance probabilities of the dominant and the other hydraulic load in a flood.
P_DOMINANT = {CC1: 5.0e-4, CC2: 9.0e-5, CC3: 1.0e-5}  # table 12, for equation 6.10b
P_ACCOMPANYING = {CC1: 9.4e-2, CC2: 6.7e-2, CC3: 4.4e-2}
P_DOMINANT_HEAVY = {CC1: 4.0e-2, CC2: 1.0e-2, CC3: 4.0e-3}  # table 28, for 6.10a: self-weight dominates
P_ACCOMPANYING_HEAVY = {CC1: 0.24, CC2: 0.18, CC3: 0.14}

GAMMA_G, GAMMA_G_FAVOURABLE = 1.35, 0.9  # table 12: partial factors on self-weight
XI = 0.89  # table 12: reduces unfavourable self-weight in equation 6.10b


def by_class(objects: Objects, table: Mapping[str, float]) -> Array:
    """Each object's value in one of the tables above."""
    return np.array([table[name] for name in objects[CONSEQUENCE_CLASS]], dtype=float)
