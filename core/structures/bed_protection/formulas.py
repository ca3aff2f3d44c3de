"""The stability of bed protection under flow, and the scour behind it.

Equations and tables are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018). Lengths are in metres,
velocities in m/s and angles in degrees. `weight` is the relative density times the element's size.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...constants import GRAVITY

LOOSE_STONE_SHIELDS = 0.035  # the Shields parameter that equation 9.3 compares with
NORMAL_PEAK = 1.3  # 1 + 3 r0 at normal turbulence
DEEPEST_SCOUR = 2.0  # times the water depth, 9.5.2
SPREAD = 1 / 6  # the flow widens this much on each side, 9.5.2


def turbulence_of(fluctuation: Array) -> Array:
    """kt squared from the relative fluctuation r0."""
    return np.asarray(((1 + 3 * fluctuation) / NORMAL_PEAK) ** 2)


def fluctuation_of(turbulence: Array) -> Array:
    return np.asarray((NORMAL_PEAK * np.sqrt(turbulence) - 1) / 3)


def slope_factor(slope: Array, flow_angle: Array, repose: Array) -> Array:
    """k_sl, for a slope below the angle of repose. The flow runs up the slope at 0 degrees, and down it at 180."""
    slope, flow_angle, friction = np.radians(slope), np.radians(flow_angle), np.tan(np.radians(repose))
    root = np.sqrt((np.cos(slope) * friction) ** 2 - (np.sin(flow_angle) * np.sin(slope)) ** 2)
    return np.asarray((np.cos(flow_angle) * np.sin(slope) + root) / friction)


def depth_factor(depth: Array, size: Array, roughness: Array, developed: Mask) -> Array:
    """k_h of equation 9.3."""
    return np.where(developed, 2 / np.log10(1 + 12 * depth / roughness) ** 2, (1 + depth / size) ** -0.2)


def chezy(depth: Array, size: Array) -> Array:
    """With a roughness of four stones, 9.4.1.1."""
    return np.asarray(18 * np.log10(1 + 12 * depth / (4 * size)))


def pilarczyk(weight: Array, shields: Array, k_slope: Array, k_depth: Array, turbulence: Array, phi: Array) -> Array:
    """Equation 9.3, for the depth-averaged velocity. `phi` is the stability factor."""
    return np.asarray(
        np.sqrt(2 * GRAVITY * weight * shields * k_slope / (phi * LOOSE_STONE_SHIELDS * k_depth * turbulence))
    )


def shields_extended(weight: Array, shields: Array, k_slope: Array, smoothness: Array, turbulence: Array) -> Array:
    """Equation 9.1, for the depth-averaged velocity. `smoothness` is Chezy's coefficient."""
    return np.asarray(smoothness * np.sqrt(weight * k_slope * shields / turbulence))


def shields_jet(weight: Array, shields: Array, k_slope: Array, smoothness: Array, fluctuation: Array) -> Array:
    """Equation 9.2, for the velocity just above the bed."""
    return np.asarray(smoothness * np.sqrt(weight * k_slope * shields) / (1 + 3 * fluctuation))


def turbulence_coefficient(kind: Array, fluctuation: Array) -> Array:
    """K_t of equation 9.4, by the kind of protection."""
    stone = 12.3 * fluctuation - 0.20
    others = {
        "gabion": 12.3 * fluctuation - 1.65,
        "pitched_stone": 0.75 * stone,
        "block_mat": np.maximum(0.05, 1.79 * fluctuation - 0.72),  # the two lines meet at 0.43
    }
    return np.select([kind == name for name in others], list(others.values()), stone)


def bed_velocity_share(fluctuation: Array) -> Array:
    """The velocity at a tenth of the depth, over the depth-averaged one, 9.4.1.4."""
    return np.asarray(np.where(fluctuation <= 0.5, 1.04, 1.36) - 1.48 * fluctuation)


def escarameia_may(weight: Array, kind: Array, fluctuation: Array) -> Array:
    """Equation 9.4, for the depth-averaged velocity."""
    near_bed = np.sqrt(2 * GRAVITY * weight / turbulence_coefficient(kind, fluctuation))
    return np.asarray(near_bed / bed_velocity_share(fluctuation))


def equilibrium_scour(velocity: Array, critical: Array, fluctuation: Array, depth: Array) -> Array:
    """Equation 9.6. `critical` is the velocity that the unprotected bed can stand."""
    return np.asarray(np.clip((1 + 3 * fluctuation) * velocity / critical - 1, 0, DEEPEST_SCOUR) * depth)


def slide_length(scour: Array, before: Array, after: Array, steep: Array, steep_depth: Array) -> Array:
    """Equation 9.5: how far a slide into the scour hole reaches back. Slopes are horizontal over vertical."""
    share = steep_depth / np.where(scour > 0, scour, 1)
    return np.asarray(np.maximum(steep_depth * (share / 2 - 1) * (after - steep) + scour * (after - before) / 2, 0))


def spread_width(length: Array, opening: Array) -> Array:
    return np.asarray(2 * SPREAD * length + opening)
