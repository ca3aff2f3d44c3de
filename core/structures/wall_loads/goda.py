"""Wave pressure on a vertical wall, after Goda with Takahashi's impulse coefficient.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), appendix D, for a straight wall (every lambda is 1).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask, clamp
from ...constants import GRAVITY, PEAK_PERIOD_RATIO
from ...loads.storms import Waves

DESIGN_HEIGHT_RATIO = 2.2  # Hd / Hs
BREAKING_RATIO = 0.9  # equation C.2: the highest Hd / depth
HEAVY_BREAKING_RATIO = 0.5  # Hs / depth above which the model does not hold on a slope steeper than 1:50
_LARGEST_EXPONENT = 50  # keeps exp and cosh finite
_TINY = 1e-6  # m or s, in place of zero


class WavePressure(NamedTuple):
    """The diagram of figure 108: `p3` at the foot of the wall, `p1` at still water, and zero at `eta` above that."""

    level: Array
    hs: Array
    peak_period: Array
    angle: Array  # theta
    water_weight: Array
    depth: Array  # d, from still water to the foot
    toe_depth: Array  # h, from still water to the bed before the berm
    height: Array  # Hd
    length: Array  # L
    alpha: Array  # alpha 1 + alpha* cos^2 theta
    alpha_3: Array
    eta: Array
    p1: Array
    p3: Array

    def at(self, z: Array) -> Array:
        """The pressure (kN/m2) at level z. Below the foot it stays `p3`."""
        above = clamp((z - self.level) / np.maximum(self.eta, _TINY), 0, 1)
        below = clamp((self.level - z) / self.depth, 0, 1)
        return np.asarray(self.p1 * (1 - above) - (self.p1 - self.p3) * below)

    def summed_to(self, z: Array) -> Array:
        """The force (kN/m) between still water and level z, negative for a level below it."""
        above, below = clamp(z - self.level, 0, self.eta), np.maximum(self.level - z, 0)
        wet = np.minimum(below, self.depth)
        upper = self.p1 * above * (1 - above / (2 * np.maximum(self.eta, _TINY)))
        return np.asarray(upper - self.p3 * below - (self.p1 - self.p3) * wet * (1 - wet / (2 * self.depth)))


def wave_pressure(
    level: Array, waves: Waves, foot: Array, toe_height: Array, berm_width: Array, water_weight: Array
) -> WavePressure:
    """The pressure on a wall that stands at level `foot`, on a berm of `toe_height`. A dry wall takes no waves.

        Hd  = min(2.2 Hs, 0.9 h)                                              m
        eta = 0.75 (1 + cos theta) Hd                                         m
        p1  = 0.5 (1 + cos theta) (alpha_1 + alpha* cos^2 theta) gamma Hd     kN/m2
        p3  = alpha_3 p1                                                      kN/m2

        alpha_1 = 0.6 + 0.5 (2 k h / sinh(2 k h))^2
        alpha_3 = 1 - (d / h) (1 - 1 / cosh(k h))

    d is the depth at the wall and h that before the berm, in m. k = 2 pi / L is the wave number at the peak period,
    theta the angle between the waves and the normal, and gamma the `water_weight` in kN/m3. alpha* is
    `berm_coefficient`, which is zero without a berm.
    """
    d = np.maximum(level - foot, _TINY)
    h = d + toe_height
    height = np.minimum(DESIGN_HEIGHT_RATIO * waves.height, BREAKING_RATIO * h) * (level > foot)
    period = PEAK_PERIOD_RATIO * waves.period
    kh = relative_depth(period, h)
    length = 2 * np.pi * h / kh
    # In exponentials that fall, because sinh and cosh overflow for short waves.
    decay = np.exp(-np.minimum(kh, _LARGEST_EXPONENT))
    squared = decay * decay
    alpha = 0.6 + 0.5 * (4 * kh * squared / (1 - squared * squared)) ** 2
    alpha_3 = 1 - d / h * (1 - 2 * decay / (1 + squared))
    cosine = np.cos(np.radians(waves.angle))
    if np.any(toe_height > 0):
        alpha = alpha + np.where(toe_height > 0, berm_coefficient(height, d, h, berm_width / length), 0) * cosine**2
    facing = 0.5 * (1 + cosine) * height
    eta, p1 = 1.5 * facing, facing * alpha * water_weight
    return WavePressure(
        level,
        waves.height,
        period,
        waves.angle,
        water_weight,
        d,
        h,
        height,
        length,
        alpha,
        alpha_3,
        eta,
        p1,
        alpha_3 * p1,
    )


def relative_depth(period: Array, depth: Array) -> Array:
    """k h = 2 pi h / L, from equation C.1: L = g T^2 / (2 pi) tanh(2 pi h / L), with h and L in m and T in s.

    Hunt's approximation and one iteration of Newton's method solve it to 1e-5.
    """
    deep = (4 * np.pi**2 / GRAVITY) * depth / np.maximum(period, _TINY) ** 2
    hunt = deep * deep * (0.0864 + 0.0675 * deep)
    hunt = deep * (0.6522 + deep * (0.4622 + hunt))
    kh = np.sqrt(deep * (deep + 1 / (1 + hunt)))
    tanh = np.tanh(kh)
    return np.asarray(kh - (kh * tanh - deep) / (tanh + kh * (1 - tanh * tanh)))


def breaks_heavily(level: Array, hs: Array, foot: Array) -> Mask:
    """Where waves are so high for the depth at the wall that they may break against it."""
    return np.asarray((level > foot) & (hs > HEAVY_BREAKING_RATIO * (level - foot)))


def berm_coefficient(height: Array, d: Array, h: Array, relative_width: Array) -> Array:
    """alpha* = max(alpha_2, alpha_I), for a berm whose width B is `relative_width` times the wavelength L.

        alpha_2 = min((h - d) / (3 h) (Hd / d)^2, 2 d / Hd)
        alpha_I = min(Hd / d, 2) cos(delta_2) / cosh(delta_1)           where delta_2 <= 0
                  min(Hd / d, 2) / (cosh(delta_1) sqrt(cosh(delta_2)))  elsewhere

        delta_11 =  0.93 (B / L - 0.12) + 0.36 ((h - d) / h - 0.6)
        delta_22 = -0.36 (B / L - 0.12) + 0.93 ((h - d) / h - 0.6)

    delta_1 is 20 delta_11 below zero and 15 delta_11 above it. delta_2 is 4.9 and 3 times delta_22 in the same way.
    """
    alpha_2 = np.minimum((1 - d / h) * (height / d) ** 2 / 3, 2 * d / np.maximum(height, _TINY))
    wide, high = np.maximum(relative_width, 0) - 0.12, 0.4 - d / h
    delta_11, delta_22 = 0.93 * wide + 0.36 * high, -0.36 * wide + 0.93 * high
    delta_1 = np.minimum(np.minimum(20 * delta_11, 15 * delta_11), _LARGEST_EXPONENT)
    delta_2 = np.minimum(4.9 * delta_22, 3.0 * delta_22)
    shape = np.where(delta_2 <= 0, np.cos(delta_2), 1 / np.sqrt(np.cosh(np.maximum(delta_2, 0)))) / np.cosh(delta_1)
    return np.asarray(np.maximum(alpha_2, np.minimum(height / d, 2) * shape))
