"""Slip circles after Bishop (THESIS, equation 5.7), with Fellenius as a check.

Both divide the resisting moment about the centre by the driving one. In the formulas below a slice has:

    b, l   the width and the length of its base (m); b = l cos α
    α      the slope of its base, positive where the slice drives
    W      its weight with any water and load on it (kN/m)
    σ'     the vertical effective stress on its base, W / b - u (kN/m2)
    c, φ   the strength on its base (kN/m2, degrees); undrained soil has c = su and φ = 0

and a circle of radius R (m) has:

    D      Σ W sin α + Mw / R (kN/m), where Mw is the moment of the horizontal push of standing water
    P      the resisting moment of its piles, divided by R (kN/m)

    F = (Σ (c + σ' tan φ) b / m + P) / D,  with m = cos α (1 + tan α tan φ / F)
"""

from __future__ import annotations

import numpy as np

from ....arrays import Array, Mask, clamp
from ..ground import layer_tops
from ..section import BISHOP, Circle, Section
from ..strength import ShearStrength
from .arcs import Arcs, arcs_of, bulge_down_to, bulge_through, piercing
from .family import CLEARANCE, MOST_TANGENTS, Family, SearchSettings, Slip
from .slices import LEAST_DRIVE, TOUCH, Slices, bases, pile_force

FLATTEST = 0.03  # bulge
_BULGES = np.array([0.12, 0.3, 0.5, 0.7, 0.9])
_POINTS = 200  # of the line that stands for a circle


class Circles(Family):
    """Rows (s1, s2, bulge) of `arcs_of`."""

    def slices(self, trials: Array, count: int, precision: type = float) -> Slices:
        section, arcs = self.section, arcs_of(self.outline, trials)
        # Equal increments of t = tan(angle / 2) give the sine and cosine without calling either.
        first = (arcs.x - arcs.x1) / (arcs.radius + arcs.z - arcs.z1)
        step = (first - (arcs.x - arcs.x2) / (arcs.radius + arcs.z - arcs.z2)) / count
        per_plane = first, step, step * arcs.radius, arcs.radius, arcs.x - self.ground.start, arcs.z - arcs.radius
        first, step, stride, radius, centre, lowest = np.array(per_plane, dtype=precision)
        t = first - np.arange(0.5, count, dtype=step.dtype)[:, None] * step
        scale = 2 / (1 + t * t)
        sin, cos, length = t * scale, scale - 1, scale * stride
        aside, width = radius * sin, length * cos
        zone, total, effective, daily, large = bases(
            self.ground, centre - aside, lowest + aside * t, width, length, arcs.x
        )

        (push,), (moment,) = self.outline.water_push(np.array([arcs.s1, arcs.s2]))
        driving = np.einsum("ij,ij->j", total * width, sin) + (push * arcs.z - moment) / arcs.radius
        allowed = large & (driving > LEAST_DRIVE) & ~self._emerges(arcs) & ~_crosses_wall(section, arcs)
        driving, piles = np.where(allowed, driving, 1), _pile_moment(section, arcs) / arcs.radius
        return Slices(zone, length, sin / cos, effective, effective, daily, driving, piles, large, allowed)

    def grid(self, settings: SearchSettings) -> Array:
        section, outline = self.section, self.outline
        s1, s2 = self.grid_ends(settings)
        # The weakest circle often just clears something stronger.
        bulges = [np.full(len(s1), bulge) for bulge in _BULGES]
        bottoms = layer_tops(section, outline.point(0.3 * s1 + 0.7 * s2)[0])[1 : MOST_TANGENTS + 1]
        bulges += [bulge_down_to(outline, s1, s2, bottom + CLEARANCE) for bottom in bottoms]
        bulges += [bulge_through(outline, s1, s2, x, z - CLEARANCE) for x, z in section.tips]
        trials = np.vstack([np.column_stack([s1, s2, bulge]) for bulge in bulges])
        return self.within(trials[(trials[:, 2] >= FLATTEST) & (trials[:, 2] <= 1)])

    def within(self, trials: Array) -> Array:
        return np.stack([*self.ends_within(trials), clamp(trials[..., 2], FLATTEST, 1)], axis=-1)

    def neighbourhood(self, trials: Array) -> Array:
        size = 0.08 * (trials[..., 1] - trials[..., 0]) + 0.2
        return np.stack([size, size, np.full(size.shape, 0.1)], axis=-1)

    def slip(self, trial: Array, slices: Slices, fos: float) -> Slip:
        x, z, radius, x1, z1, x2, z2, _, _ = (float(values[0]) for values in arcs_of(self.outline, trial[None]))
        angles = np.linspace(np.arctan2(x1 - x, z - z1), np.arctan2(x2 - x, z - z2), _POINTS)
        line = np.column_stack([x + radius * np.sin(angles), z - radius * np.cos(angles)])
        check = float(fellenius(slices, self.strength)[0])
        return Slip(BISHOP, fos, line, float(slices.driving[0]), (Circle(x, z, radius),), check)

    def _emerges(self, arcs: Arcs) -> Mask:
        x, z, s = self.outline.hollows(arcs.s1, arcs.s2)
        outside = ((x - arcs.x) ** 2 + (z - arcs.z) ** 2 > (arcs.radius + 1e-6) ** 2) & (z < arcs.z)
        return np.asarray(np.any(outside & (s > arcs.s1) & (s < arcs.s2), axis=0))


def _crosses_wall(section: Section, arcs: Arcs) -> Mask:
    crosses = np.zeros(len(arcs.x), dtype=bool)
    for wall in section.walls:
        dx, dz = wall.x2 - wall.x1, wall.z2 - wall.z1
        along, meets = piercing(wall.x1 - arcs.x, wall.z1 - arcs.z, dx, dz, arcs.radius)
        x, z = wall.x1 + along * dx, wall.z1 + along * dz
        on_arc = (x >= arcs.x1 - TOUCH) & (x <= arcs.x2 + TOUCH) & (z <= arcs.z + TOUCH)
        on_wall = np.abs(along - 0.5) <= 0.5 + TOUCH / np.sqrt(max(dx * dx + dz * dz, 1e-12))
        crosses |= meets & np.any(on_wall & on_arc, axis=0)
    return crosses


def _pile_moment(section: Section, arcs: Arcs) -> Array:
    moment = np.zeros(len(arcs.x))
    for row in section.piles:
        arm = np.sqrt(np.maximum(arcs.radius**2 - (row.x - arcs.x) ** 2, 0))
        moment += np.where((arcs.x1 < row.x) & (row.x < arcs.x2), pile_force(section, row, arcs.z - arm) * arm, 0)
    return moment


def fellenius(slices: Slices, strength: ShearStrength) -> Array:
    """The factor of safety without forces between the slices, from the effective weight of each.

    F = (Σ (c + σ' cos² α tan φ) l + P) / D
    """
    cohesion, friction = strength.at(slices.pick, slices.effective, slices.daily)
    shear = cohesion + slices.effective / (1 + slices.tan**2) * friction
    return np.where(slices.allowed, (np.sum(shear * slices.length, axis=0) + slices.piles) / slices.driving, np.inf)
