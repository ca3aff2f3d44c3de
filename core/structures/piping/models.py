"""The critical head of a seepage path, by Lane, Bligh and heave, and the safety factor of Sellmeijer's rule.

Equations and tables are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018). Lengths are in metres.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array


class CreepFactors(NamedTuple):
    """Creep factors, NaN where the table has none."""

    lane: float
    bligh: float
    spellings: tuple[str, ...]


# Table 7, from fine to coarse
SOILS = {
    "silt": CreepFactors(8.5, math.nan, ("extremely fine sand", "uiterst fijn zand", "uiterst fijn zand of silt")),
    "very_fine_sand": CreepFactors(math.nan, 18, ("zeer fijn zand",)),
    "very_fine_mica_sand": CreepFactors(7, 18, ("very fine sand (mica)", "zeer fijn zand (mica)")),
    "moderately_fine_sand": CreepFactors(7, 15, ("matig fijn zand", "matig fijn zand (kwarts)")),
    "moderately_coarse_sand": CreepFactors(6, math.nan, ("matig grof zand",)),
    "very_coarse_sand": CreepFactors(5, 12, ("extremely coarse sand", "zeer grof zand", "uiterst grof zand")),
    "fine_gravel": CreepFactors(4, 9, ("fijn grind",)),
    "moderately_coarse_gravel": CreepFactors(3.5, math.nan, ("matig grof grind",)),
    "very_coarse_gravel": CreepFactors(3, 4, ("zeer grof grind",)),
}
# The same table: the smallest median grain of each soil, in m. Its d70 is larger still.
FINEST_GRAINS = {
    "silt": 0.0,
    "very_fine_sand": 105e-6,
    "moderately_fine_sand": 150e-6,
    "moderately_coarse_sand": 210e-6,
    "very_coarse_sand": 300e-6,
    "fine_gravel": 2e-3,
    "moderately_coarse_gravel": 5.6e-3,
    "very_coarse_gravel": 16e-3,
}
LARGEST_LANE_FACTOR = SOILS["silt"].lane

HORIZONTAL_WEIGHT = 1 / 3  # equation 6.4
CRITICAL_GRADIENT = 0.5  # equation 6.7


def creep_factor(soil: str, model: str) -> tuple[float, str]:
    """The factor of `model`, and the soil that it is listed for: a gap in the table takes the next finer soil."""
    names = list(SOILS)
    for name in reversed(names[: names.index(soil) + 1]):
        if not math.isnan(factor := getattr(SOILS[name], model)):
            return factor, name
    return math.nan, soil


def coarsest_soil(d70: Array) -> Array:
    """The coarsest soil of table 7 that can have this d70 (m)."""
    index = np.searchsorted(list(FINEST_GRAINS.values()), d70, side="right") - 1
    return np.array(list(FINEST_GRAINS), dtype=object)[index]


def lane_length(vertical: Array, horizontal: Array) -> Array:
    """Equation 6.4: Lv + Lh / 3. Over Lane's creep factor, it is the critical head."""
    return np.asarray(vertical + HORIZONTAL_WEIGHT * horizontal)


def sellmeijer_safety_factor(required_beta: Array, norm_beta: Array) -> Array:
    """Equation 6.14, from the reliability indices that are required of the structure and of its segment."""
    return np.asarray(1.04 * np.exp(0.37 * required_beta - 0.43 * norm_beta))
