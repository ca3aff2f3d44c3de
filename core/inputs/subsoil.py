"""The aquifer under a flood defence, and the cover layer on it."""

from __future__ import annotations

from ..text import N_
from .declarations import Number

COVER_THICKNESS = Number(
    "cover_thickness", N_("Thickness of the cover layer"), ("deklaagdikte", "d_cover"), unit="m", high=40
)
AQUIFER_THICKNESS = Number(
    "aquifer_thickness", N_("Thickness of the sand layer"), ("dikte_zandlaag", "d_wvp"), unit="m", low=0.1, high=400
)
PERMEABILITY = Number("permeability", N_("Permeability of the sand"), ("doorlatendheid",), "", None, "m/s", 1e-7, 0.05)
SCENARIO_PROBABILITY = Number(
    "scenario_probability",
    N_("Weight of a subsoil scenario"),
    ("scenariokans",),
    N_("Rows with one id are combined by their weights, which must add up to 1."),
    high=1,
)
WEIGHT_ROUNDING = 0.011  # three weights of 0.33 will do
