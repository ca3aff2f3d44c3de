"""Partial factors on the loads beside water and wind waves.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), table 11.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import nan
from typing import NamedTuple

from ... import codes
from ...assessment.method import Result
from ...text import N_, tr
from .consequences import GAMMA_G, GAMMA_G_FAVOURABLE, K_FI

PERMANENT, VARIABLE, SPECIAL = N_("permanent"), N_("variable"), N_("special")


class OtherLoad(NamedTuple):
    """The factors of CC2. NaN where the table gives none."""

    name: str
    category: str  # PERMANENT, VARIABLE or SPECIAL
    dominant: float
    combined: float
    remark: str
    favourable: float = nan


_REPRESENTATIVE = N_("On the representative value.")
_BY_EUROCODE = N_("On the representative value; combine as in NEN-EN 1990 and its national annex.")
_TAILORED = N_("Needs a tailored analysis.")
OTHER_LOADS = (
    OtherLoad("self_weight", PERMANENT, GAMMA_G, nan, _BY_EUROCODE, favourable=GAMMA_G_FAVOURABLE),
    OtherLoad("earth_pressure", PERMANENT, 1.0, nan, _BY_EUROCODE),
    OtherLoad("groundwater", PERMANENT, nan, nan, N_("See 7.10.4.3 of the guide.")),
    OtherLoad("settlement", PERMANENT, 1.2, nan, _BY_EUROCODE, favourable=0.9),
    OtherLoad("flow", VARIABLE, 1.3, 1.3, N_("Dominant: on the 50-year value. Combined: on the 1-year value.")),
    OtherLoad("ship_waves", VARIABLE, 1.3, 1.3, _REPRESENTATIVE),
    OtherLoad("ship_flow", VARIABLE, 1.3, 1.3, _REPRESENTATIVE),
    OtherLoad("mooring", VARIABLE, nan, nan, N_("Take the design values of CUR report 166.")),
    OtherLoad("wind", VARIABLE, 1.5, 1.5 * 0.2, N_("On the representative value; combined with psi = 0.2.")),
    OtherLoad(
        "temperature", VARIABLE, 1.5, 1.5, N_("Dominant: on the representative value. Combined: on the momentary one.")
    ),
    OtherLoad("traffic", VARIABLE, 1.35, 1.35, _REPRESENTATIVE),
    OtherLoad("collision", SPECIAL, 1.0, 0.0, N_("On the design value of 7.10.6.2.")),
    OtherLoad("earthquake", SPECIAL, nan, nan, _TAILORED),
    OtherLoad("explosion", SPECIAL, 1.0, 0.0, N_("On the nominal value.")),
    OtherLoad("ice", SPECIAL, 1.0, 0.0, N_("Take the design values of CUR report 166.")),
    OtherLoad("flow_when_open", SPECIAL, 1.0, 0.0, N_("On the design value of 7.10.6.1.")),
    OtherLoad("vandalism", SPECIAL, nan, nan, N_("Take measures against it; there is no factor.")),
)
FACTOR_RESULTS = (
    Result("consequence_class", N_("Consequence class"), text=True),
    Result("load", N_("Load"), text=True, labels=codes.OTHER_LOADS),
    Result("kind", N_("Kind of load"), text=True, labels=codes.LOAD_KINDS),
    Result("dominant", N_("Factor as the dominant load")),
    Result("combined", N_("Factor in combination with another load")),
    Result("favourable", N_("Factor where the load is favourable")),
    Result("remark", N_("What the factor applies to"), text=True),
)


def factor_rows(consequence_class: str) -> Iterator[tuple[object, ...]]:
    """Rows of `FACTOR_RESULTS`. The class scales permanent and variable loads, unless they are favourable."""
    for load in OTHER_LOADS:
        scale = 1.0 if load.category == SPECIAL else K_FI[consequence_class]
        factors = round(scale * load.dominant, 4), round(scale * load.combined, 4), load.favourable
        yield consequence_class, load.name, load.category, *factors, tr(load.remark)
