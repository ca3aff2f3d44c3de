"""The force of undrained soil on a basement wall: THESIS, B.6.

The soil behind the wall turns along a circle that ends at the wall's foot, with its centre straight above that. The
wall supplies the moment that the shear along the circle cannot.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Rows
from ..inputs.lines import Line, height

_CIRCLES, _SLICES = 16, 600
_LARGEST_RADIUS = 5.0  # times the height of the ground above the foot of the wall

# At distances from the wall and heights above its foot, for a base at an angle: the vertical stress and the strength.
Stresses = Callable[[Array, Array, Array], tuple[Array, Array]]


def wall_force(driving: Array, resisting: Array, arm: Array) -> Array:
    """Equations B.45 and B.53: F = (Ma - Mp) / r in kN/m, from moments in kNm/m and the arm of the wall in m."""
    return np.asarray((driving - resisting) / arm)


class SlipCircles(NamedTuple):
    """Per wall and circle. `resisting` is the moment of a strength of 1 kN/m2 (B.51)."""

    driving: Array
    resisting: Array
    arm: Array

    @classmethod
    def joined(cls, parts: Sequence[SlipCircles], axis: int) -> SlipCircles:
        """Several walls along axis 0, or more circles for one wall along axis 1."""
        return cls(*(np.concatenate(arrays, axis=axis) for arrays in zip(*parts)))

    def of(self, walls: Rows) -> SlipCircles:
        return SlipCircles(*(part[walls] for part in self))

    def force(self, strength: Array) -> Array:
        """The largest of any circle, for a `strength` per wall and draw. It is negative if the soil stands alone."""
        driving, resisting, arm = (part[:, None] for part in self)
        return np.asarray(wall_force(driving, resisting * strength[..., None], arm).max(axis=-1))


def slip_circles(ground: Line, stresses: Stresses, water: Callable[[Array], Array] = np.zeros_like) -> SlipCircles:
    """For one wall. `ground` gives the height above its foot, against the distance from it.

    `water` gives the pressure (kN/m2) of standing water there. It pushes where the ground falls away from the wall.
    """
    wall = float(height(ground, 0.0))
    radius = np.geomspace(wall, _LARGEST_RADIUS * max(wall, ground[:, 1].max()), _CIRCLES)[:, None]
    edges = np.linspace(0, np.pi / 2, _SLICES + 1)
    angle = (edges[:-1] + edges[1:]) / 2
    x, z = radius * np.sin(angle), radius * (1 - np.cos(angle))
    top = height(ground, x)
    buried = np.logical_and.accumulate(z < top, axis=1)
    vertical, strength = stresses(x, z, angle)
    weight = vertical * radius * np.diff(np.sin(edges))
    push = water(x) * -np.diff(height(ground, radius * np.sin(edges)))
    driving = np.sum(buried * (weight * x + push * (radius - top)), axis=1)  # B.46
    resisting = np.sum(buried * strength * radius**2 * np.diff(edges), axis=1)  # B.51
    return SlipCircles(driving[None], resisting[None], radius.T - wall / 2)  # B.52


def behind_a_bank(wall: float, slope: float, bank: float, weight: float, load: float) -> SlipCircles:
    """One soil of unit `weight` under a `load`. It rises at `slope` degrees, to `bank` metres above the wall."""
    run = bank / np.tan(np.radians(slope)) if slope else 0.0
    ground = np.array([[0.0, wall], [max(run, 1e-6), wall + (bank if slope else 0.0)]])
    return slip_circles(ground, lambda x, z, _: (weight * (height(ground, x) - z) + load, np.ones(x.shape)))
