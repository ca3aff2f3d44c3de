"""The critical head of a seepage path, by Lane, Bligh, heave and Sellmeijer.

Equations and tables are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018). Lengths are in metres.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import exprel

from ...arrays import Array
from ...constants import FRESH_WATER, GRAVITY


class CreepFactors(NamedTuple):
    """Creep factors, NaN where the table has none."""

    lane: float
    bligh: float
    spellings: tuple[str, ...]


# Table 7, from fine to coarse
SOILS = {
    "silt": CreepFactors(8.5, math.nan, ("extremely fine sand", "uiterst fijn zand")),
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
CRACK_RESISTANCE = 0.3  # head lost per metre of cover layer, equations 6.6 and 6.8
CRITICAL_GRADIENT = 0.5  # equation 6.7

# Equations 6.10 and 6.11
GRAIN_WEIGHT = 26.0  # gamma_p, kN/m3
WHITE_COEFFICIENT = 0.25  # eta
ROLLING_ANGLE = math.radians(37)  # theta
VISCOSITY = 1.33e-6  # nu, m2/s
TESTED_D70 = 2.08e-4  # d70m, m
RESISTANCE_FACTOR = (GRAIN_WEIGHT - FRESH_WATER) / FRESH_WATER * WHITE_COEFFICIENT * math.tan(ROLLING_ANGLE)

_LOG_LENGTHS, _HALVINGS = (-20.0, 20.0), 50  # the search for a required length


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


def head_less_cover(head: Array, cover_thickness: Array) -> Array:
    """Equations 6.6 and 6.8: dH - 0.3 d. The crack through the cover layer takes the rest of the head."""
    return np.asarray(head - CRACK_RESISTANCE * cover_thickness)


def sellmeijer_head(length: Array, thickness: Array, permeability: Array, d70: Array) -> Array:
    """Equations 6.9 to 6.12: the critical head (m) over a horizontal path in one direction.

        dH_c = L F_resistance F_scale F_geometry

        F_resistance = (gamma_p - gamma_w) / gamma_w  eta tan(theta)
        F_scale      = d70m / (kappa L)^(1/3)  (d70 / d70m)^0.4,  with kappa = nu k / g in m2
        F_geometry   = 0.91 (D / L)^(0.28 / ((D / L)^2.8 - 1) + 0.04)

    The `length` L, the aquifer's `thickness` D and `d70` are in m, and the `permeability` k is in m/s.
    """
    scale, geometry = sellmeijer_factors(length, thickness, permeability, d70)
    return np.asarray(length * (RESISTANCE_FACTOR * scale * geometry))


def sellmeijer_factors(length: Array, thickness: Array, permeability: Array, d70: Array) -> tuple[Array, Array]:
    """F_scale and F_geometry."""
    length = np.where(length == 0, 1.0, length)  # no length resists no head, whatever the factors
    return scale_factor(length, permeability, d70), geometry_factor(length, thickness)


def scale_factor(length: Array, permeability: Array, d70: Array) -> Array:
    """Equation 6.11, with the permeability in m/s."""
    intrinsic = VISCOSITY * permeability / GRAVITY
    return np.asarray(TESTED_D70 / np.cbrt(intrinsic * length) * (d70 / TESTED_D70) ** 0.4)


def geometry_factor(length: Array, thickness: Array) -> Array:
    """Equation 6.12. With exprel(x) = (e^x - 1) / x it also holds at D = L, where the printed form divides by zero."""
    log_ratio = np.log(thickness / length)
    return np.asarray(0.91 * np.exp(0.28 / 2.8 / exprel(2.8 * log_ratio) + 0.04 * log_ratio))


def sellmeijer_length(head: Array, thickness: Array, permeability: Array, d70: Array) -> Array:
    """The length whose critical head is `head`. That head rises with the length, so halving finds it."""
    low, high = (np.full(head.shape, bound) for bound in _LOG_LENGTHS)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        enough = sellmeijer_head(np.exp(middle), thickness, permeability, d70) >= head
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return np.where(head > 0, np.exp(high), 0.0)


def sellmeijer_safety_factor(required_beta: Array, norm_beta: Array) -> Array:
    """Equation 6.14, from the reliability indices that are required of the structure and of its segment."""
    return np.asarray(1.04 * np.exp(0.37 * required_beta - 0.43 * norm_beta))
