"""Inflow through a structure, and its inverse: the outside level that gives a discharge.

Equations are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018). Levels are in m+NAP, and `q` is a
discharge per metre of width, in m3/s/m.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, clamp, positive
from ...constants import GRAVITY

WEIR = 0.55 * GRAVITY**0.5  # free flow: q = m WEIR depth^1.5
_WIND_TOP = 0.00725  # m3/s/m: the discharge at which the wind factor gives the most
_TINY = 1e-30  # in place of zero or less: a drawn coefficient that lets nothing in, or no waves


def effective_wave_height(height: Array, angle: Array) -> Array:
    """Equations 5.8 and 5.9: waves fade out as they turn from 80 to 110 degrees off the normal."""
    return np.asarray(height * clamp((110 - angle) / 30, 0, 1))


def obliqueness_factor(angle: Array) -> Array:
    """Equation 5.12."""
    return np.asarray(np.maximum(np.cos(np.radians(np.maximum(angle - 20, 0))), 0.7))


def nose_factor(relative_freeboard: Array) -> Array:
    """Equation 6-3 of the 2015 closure report: a nose throws waves back, once it stands well above the water."""
    return clamp(1.3 - 0.6 * relative_freeboard, 0.7, 1)


def with_wind(q: Array) -> Array:
    """Equation 6-4 of the 2015 closure report: wind carries up to three times a small discharge over the crest.

    As printed, the result falls between 7.25 and 10 l/s/m. It is held at its top, so that more never gives less.
    """
    rising = np.minimum(q, _WIND_TOP)
    return np.asarray(np.maximum(q, rising * np.minimum(3, (29 - 2000 * rising) / 9)))


def overtopping(freeboard: Array, height: Array, angle: Array, m_overtop: Array, nose: Array | None = None) -> Array:
    """Equation 5.11, per metre. With the water above the crest it is the wave term of equation 5.14."""
    height = np.maximum(effective_wave_height(height, angle), _TINY)
    relative = positive(freeboard) / height
    factor = obliqueness_factor(angle) * (1 if nose is None else np.where(nose, nose_factor(relative), 1))
    return np.asarray(m_overtop * (height * np.sqrt(GRAVITY * height)) * np.exp(relative * (-3 / factor)))


def eurotop_overtopping(freeboard: Array, height: Array, angle: Array) -> Array:
    """Section 11.3.9: EurOtop's design formula 7.2, per metre. As there, oblique waves give no reduction."""
    height = np.maximum(effective_wave_height(height, angle), _TINY)
    damping = np.exp(-((2.12 * np.maximum(freeboard, 0) / height) ** 1.3))
    return np.asarray(0.054 * (height * np.sqrt(GRAVITY * height)) * damping)


def overflow(depth: Array, m_overflow: Array) -> Array:
    """Equation 5.13: free flow over a crest that lies `depth` under water, per metre."""
    depth = positive(depth)
    return np.asarray(m_overflow * WEIR * (depth * np.sqrt(depth)))


def mean_overflow(depths: Array, m_overflow: Array) -> Array:
    """The exact mean of `overflow` while the depth runs straight from each value on the first axis to the next."""
    wet, size = positive(depths), np.abs(depths)
    root, wet_sum = np.sqrt(wet), wet[:-1] + wet[1:]
    product = root[:-1] * root[1:]
    # For roots a and b this is (b^5 - a^5) / (b^2 - a^2), in a form that also holds where they are equal.
    mean = (wet_sum * (wet_sum + product) - product**2) / (root[:-1] + root[1:] + _TINY)
    return np.asarray(m_overflow * (WEIR / 2.5) * mean * (wet_sum / (size[:-1] + size[1:] + _TINY)))


def drowning_level(h: Array, sill: Array) -> Array:
    """The inside level above which the flow over a sill is drowned: at two thirds of the depth outside."""
    return np.asarray(sill + positive(h - sill) / 1.5)


def wall_discharge(h: Array, crest: Array, height: Array, angle: Array, m_overflow: Array, m_overtop: Array) -> Array:
    """Equation 5.15: overtopping of a vertical wall plus overflow, per metre."""
    return np.asarray(overtopping(crest - h, height, angle, m_overtop) + overflow(h - crest, m_overflow))


def wall_level(q: Array, crest: Array, height: Array, angle: Array, m_overflow: Array, m_overtop: Array) -> Array:
    """The inverse of `wall_discharge`."""
    height = np.maximum(effective_wave_height(height, angle), _TINY)
    at_crest = m_overtop * (height * np.sqrt(GRAVITY * height))
    freeboard = (height * obliqueness_factor(angle) / 3) * np.log(np.maximum(at_crest / np.maximum(q, _TINY), 1))
    return np.asarray(crest - freeboard + _weir_depth(positive(q - at_crest), m_overflow))


def sill_discharge(h: Array, sill: Array, inner: Array, m_overflow: Array, m_drowned: Array) -> Array:
    """Equations 4.9 and 4.10: drowned or free flow over a low sill, per metre."""
    drowned = m_drowned * (inner - sill) * np.sqrt(2 * GRAVITY * positive(h - inner))
    free = overflow(h - sill, m_overflow)
    return np.where(h < _free_from(sill, inner), drowned, free)


def sill_level(q: Array, sill: Array, inner: Array, m_overflow: Array, m_drowned: Array) -> Array:
    """The lowest level at which `sill_discharge` exceeds q. The discharge jumps where the flow becomes free."""
    drowned = inner + _head(q, m_drowned * (inner - sill))
    free_from = _free_from(sill, inner)
    return np.where(drowned < free_from, drowned, np.maximum(sill + _weir_depth(q, m_overflow), free_from))


def culvert_discharge(h: Array, inner: Array, area: Array, m_culvert: Array) -> Array:
    """Equation 4.11: the whole discharge through a drowned culvert, in m3/s."""
    return np.asarray(m_culvert * area * np.sqrt(2 * GRAVITY * positive(h - inner)))


def culvert_level(discharge: Array, inner: Array, area: Array, m_culvert: Array) -> Array:
    """The inverse of `culvert_discharge`."""
    return np.asarray(inner + _head(discharge, m_culvert * area))


def per_metre(discharge: Array, width: Array) -> Array:
    return np.asarray(discharge / np.maximum(width, _TINY))


def _free_from(sill: Array, inner: Array) -> Array:
    # Equations 4.9 and 4.10 misprint the 0.5; see equation 3-7 of the 2015 closure report.
    return np.asarray(1.5 * inner - 0.5 * sill)


def _weir_depth(q: Array, m_overflow: Array) -> Array:
    return np.asarray(np.cbrt(q / (WEIR * np.maximum(m_overflow, _TINY))) ** 2)


def _head(discharge: Array, effective_area: Array) -> Array:
    return np.asarray((discharge / np.maximum(effective_area, _TINY)) ** 2 / (2 * GRAVITY))
