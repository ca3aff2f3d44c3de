"""The aquifer under a flood defence, and the cover layer on it."""

from __future__ import annotations

from collections.abc import Sequence

from ..text import N_
from .declarations import Number

COVER_THICKNESS = Number(
    "cover_thickness", N_("Thickness of the cover layer"), ("deklaagdikte", "d_cover"), unit="m", high=40
)
AQUIFER_THICKNESS = Number(
    "aquifer_thickness", N_("Thickness of the sand layer"), ("dikte_zandlaag", "d_wvp"), unit="m", low=0.1, high=400
)
PERMEABILITY = Number("permeability", N_("Permeability of the sand"), ("doorlatendheid",), "", None, "m/s", 1e-7, 0.05)
D70 = Number("d70", N_("Grain size that 70% of the sand is finer than"), ("korreldiameter",), "", None, "m", 5e-5, 2e-3)
SCENARIO_PROBABILITY = Number(
    "scenario_probability",
    N_("Weight of a subsoil scenario"),
    ("scenariokans",),
    N_("Rows with one id are combined by their weights, which must add up to 1."),
    high=1,
)
WEIGHT_ROUNDING = 0.011  # by which weights may miss 1 and still give a probability
_NO_WEIGHT = 1e-6  # what single precision loses


def missing_weight(weights: Sequence[float]) -> float:
    """What may belong to a scenario that is left out. Only equal shares, such as three times 0.33, count as rounded."""
    rest = 1 - sum(weights)
    rounded = len(weights) > 2 and min(weights) == max(weights) and rest <= WEIGHT_ROUNDING
    return 0.0 if rounded or rest < _NO_WEIGHT else rest
