"""The stability of bed protection under flow, and the scour behind it.

Equations and tables are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018). Lengths are in metres,
velocities in m/s and angles in degrees. `delta_d` is the relative density times the element's size.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...constants import GRAVITY

LOOSE_STONE_SHIELDS = 0.035  # the Shields parameter that equation 9.3 compares with
NORMAL_PEAK = 1.3  # 1 + 3 r0 at normal turbulence
DEEPEST_SCOUR = 2.0  # times the water depth, 9.5.2
SPREAD = 1 / 6  # the flow widens this much on each side, 9.5.2


def peak_factor(fluctuation: Array) -> Array:
    """1 + 3 r0: the peak velocity, three standard deviations up, over the mean."""
    return np.asarray(1 + 3 * fluctuation)


def turbulence_of(fluctuation: Array) -> Array:
    """kt squared from the relative fluctuation r0."""
    return np.asarray((peak_factor(fluctuation) / NORMAL_PEAK) ** 2)


def fluctuation_of(turbulence: Array) -> Array:
    return np.asarray((NORMAL_PEAK * np.sqrt(turbulence) - 1) / 3)


def slope_factor(slope: Array, flow_angle: Array, repose: Array) -> Array:
    """k_sl, for a slope below the angle of repose. The flow runs up the slope at 0 degrees, and down it at 180."""
    slope, flow_angle, friction = np.radians(slope), np.radians(flow_angle), np.tan(np.radians(repose))
    root = np.sqrt((np.cos(slope) * friction) ** 2 - (np.sin(flow_angle) * np.sin(slope)) ** 2)
    return np.asarray((np.cos(flow_angle) * np.sin(slope) + root) / friction)


def depth_factor(depth: Array, size: Array, roughness: Array, developed: Mask) -> Array:
    """k_h of equation 9.3: 2 / log^2(1 + 12 h / k_r) in a developed profile, and else (1 + h / D)^-0.2."""
    return np.where(developed, 2 / np.log10(1 + 12 * depth / roughness) ** 2, (1 + depth / size) ** -0.2)


def chezy_coefficient(depth: Array, size: Array) -> Array:
    """C in m^0.5/s, with a roughness of four stones, 9.4.1.1."""
    return np.asarray(18 * np.log10(1 + 12 * depth / (4 * size)))


def pilarczyk(delta_d: Array, shields: Array, k_slope: Array, k_depth: Array, turbulence: Array, phi: Array) -> Array:
    """Equation 9.3, solved for the depth-averaged velocity u (m/s) that an element of size D (m) can stand.

        Delta D = phi  (0.035 / psi)  (k_h k_t^2 / k_sl)  u^2 / (2 g)

    `phi` is the stability factor, `shields` is psi and `turbulence` is k_t^2. None of the factors has a unit.
    """
    return np.asarray(
        np.sqrt(2 * GRAVITY * delta_d * shields * k_slope / (phi * LOOSE_STONE_SHIELDS * k_depth * turbulence))
    )


def shields_extended(delta_d: Array, shields: Array, k_slope: Array, chezy: Array, turbulence: Array) -> Array:
    """Equation 9.1, Delta D = k_t^2 u^2 / (k_sl psi C^2), solved for the depth-averaged velocity u."""
    return np.asarray(chezy * np.sqrt(delta_d * k_slope * shields / turbulence))


def shields_jet(delta_d: Array, shields: Array, k_slope: Array, chezy: Array, fluctuation: Array) -> Array:
    """Equation 9.2, Delta D = ((1 + 3 r0) u)^2 / (k_sl psi C^2), solved for the velocity u just above the bed."""
    return np.asarray(chezy * np.sqrt(delta_d * k_slope * shields) / peak_factor(fluctuation))


def turbulence_coefficient(bed_type: Array, fluctuation: Array) -> Array:
    """K_t of equation 9.4, by the type of protection."""
    stone = 12.3 * fluctuation - 0.20
    others = {
        "gabion": 12.3 * fluctuation - 1.65,
        "pitched_stone": 0.75 * stone,
        "block_mat": np.maximum(0.05, 1.79 * fluctuation - 0.72),  # the two lines meet at 0.43
    }
    return np.select([bed_type == name for name in others], list(others.values()), stone)


def bed_velocity_share(fluctuation: Array) -> Array:
    """The velocity at a tenth of the depth, over the depth-averaged one, 9.4.1.4."""
    return np.asarray(np.where(fluctuation <= 0.5, 1.04, 1.36) - 1.48 * fluctuation)


def escarameia_may(delta_d: Array, bed_type: Array, fluctuation: Array) -> Array:
    """Equation 9.4, Delta D = K_t U_b^2 / (2 g), solved for the depth-averaged velocity."""
    near_bed = np.sqrt(2 * GRAVITY * delta_d / turbulence_coefficient(bed_type, fluctuation))
    return np.asarray(near_bed / bed_velocity_share(fluctuation))


def equilibrium_scour(velocity: Array, critical: Array, fluctuation: Array, depth: Array) -> Array:
    """Equation 9.6. `critical` is the velocity that the unprotected bed can stand."""
    return np.asarray(np.clip(peak_factor(fluctuation) * velocity / critical - 1, 0, DEEPEST_SCOUR) * depth)


def slide_length(scour: Array, scour_slope: Array, slide_slope: Array, scarp_slope: Array, scarp_depth: Array) -> Array:
    """Equation 9.5: how far a slide into the scour hole reaches back. Slopes are horizontal over vertical."""
    share = scarp_depth / np.where(scour > 0, scour, 1)
    saved_by_scarp = scarp_depth * (1 - share / 2) * (slide_slope - scarp_slope)
    return np.asarray(np.maximum(scour * (slide_slope - scour_slope) / 2 - saved_by_scarp, 0))


def spread_width(length: Array, opening: Array) -> Array:
    """The width of the flow at `length` behind an `opening`, 9.5.2."""
    return np.asarray(2 * SPREAD * length + opening)
