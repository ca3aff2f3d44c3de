"""Sellmeijer's rule for backward erosion, which structures and dikes share.

Equations are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018). Lengths are in metres.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import exprel

from .arrays import Array
from .constants import FRESH_WATER, GRAVITY

CRACK_RESISTANCE = 0.3  # head lost per metre of cover layer, equations 6.6 and 6.8

# Equations 6.10 and 6.11
GRAIN_WEIGHT = 26.0  # gamma_p, kN/m3
WHITE_COEFFICIENT = 0.25  # eta
ROLLING_ANGLE = math.radians(37)  # theta
VISCOSITY = 1.33e-6  # nu, m2/s
TESTED_D70 = 2.08e-4  # d70m, m

_LOG_LENGTHS, _HALVINGS = (-20.0, 20.0), 50  # the search for a required length


def resistance_factor(grain_weight: ArrayLike, water_weight: ArrayLike, white_coefficient: ArrayLike) -> Array:
    """Equation 6.10, with both unit weights in kN/m3."""
    return np.asarray(
        (np.divide(grain_weight, water_weight) - 1) * np.asarray(white_coefficient) * math.tan(ROLLING_ANGLE)
    )


RESISTANCE_FACTOR = float(resistance_factor(GRAIN_WEIGHT, FRESH_WATER, WHITE_COEFFICIENT))


def head_less_cover(head: Array, cover_thickness: Array) -> Array:
    """Equations 6.6 and 6.8: dH - 0.3 d. The crack through the cover layer takes the rest of the head."""
    return np.asarray(head - CRACK_RESISTANCE * cover_thickness)


def sellmeijer_head(
    length: Array, thickness: Array, permeability: Array, d70: Array, resistance: ArrayLike = RESISTANCE_FACTOR
) -> Array:
    """Equations 6.9 to 6.12: the critical head (m) over a horizontal path in one direction.

        dH_c = L F_resistance F_scale F_geometry

        F_resistance = (gamma_p - gamma_w) / gamma_w  eta tan(theta)
        F_scale      = d70m / (kappa L)^(1/3)  (d70 / d70m)^0.4,  with kappa = nu k / g in m2
        F_geometry   = 0.91 (D / L)^(0.28 / ((D / L)^2.8 - 1) + 0.04)

    The `length` L, the aquifer's `thickness` D and `d70` are in m, and the `permeability` k is in m/s.
    """
    scale, geometry = sellmeijer_factors(length, thickness, permeability, d70)
    return np.asarray(length * (np.asarray(resistance) * scale * geometry))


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
