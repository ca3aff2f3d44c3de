"""From a factor of safety with characteristic strengths to a yearly probability.

The calibration of WBI2017, with the model factors of the Schematiseringshandleiding macrostabiliteit, table 2-4.
"""

from __future__ import annotations

from ...arrays import Array
from .section import BISHOP, SPENCER, UPLIFT_VAN

MODEL_FACTORS = {BISHOP: 1.11, UPLIFT_VAN: 1.06, SPENCER: 1.07}


def calibrated_beta(factor: float, method: str) -> float:
    """β = (F / γd - 0.41) / 0.15, for a factor F at the outside level of the norm."""
    return (factor / MODEL_FACTORS[method] - 0.41) / 0.15


def required_factor(beta: Array, method: str) -> Array:
    """The factor F that gives `beta`: the inverse of `calibrated_beta`."""
    at_zero, at_one = calibrated_beta(0, method), calibrated_beta(1, method)
    return (beta - at_zero) / (at_one - at_zero)
