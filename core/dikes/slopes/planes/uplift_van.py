"""Uplift-Van: an active arc, a level bar, and a passive arc. With no bar and one centre it is Bishop's circle.

On the vertical through each centre, h is the height of the ground above the bar. The effective force there acts at
h / 3, so its arm is L = R - h / 3. The pore water on that vertical is a force U, with a moment M about the centre. An
arc is driven by the moment D of its weight and of the push H of standing water. With a for active and p for passive:

        Ra / La Σa τ l + Σbar τ l + Rp / Lp Σp τ l
    F = ------------------------------------------------,  τ = (c + σ' tan φ) / (1 + tan α tan φ / F)
        (Da - Ma) / La + (Dp + Mp) / Lp + Σbar H + Ua - Up

This form was fitted to results of D-Stability: no primary text was at hand.
"""

from __future__ import annotations

import numpy as np

from ....arrays import Array, clamp
from ....inputs.lines import height
from ..section import UPLIFT_VAN, Circle
from .arcs import crossings
from .chains import Chains, LongPlanes
from .family import SearchSettings, Slip
from .slices import LEAST_DRIVE, Slices, pile_force

_SHALLOWEST = 0.01  # m from the bar up to the lower end
_ON_THE_EDGE = 1e-3  # m: a bar this close to the boundary of two layers runs through the weaker one


class UpliftVan(LongPlanes):
    """Rows (s1, s2, level of the bar, x of the active centre, x of the passive centre)."""

    def chains(self, trials: Array) -> Chains:
        s1, s2, level, active, passive = trials.T
        (x1, z1), (x2, z2) = self.outline.point(s1), self.outline.point(s2)
        bend = np.array([np.arctan2(z1 - level, active - x1), 0 * level, np.arctan2(z2 - level, x2 - passive)])
        return Chains(np.array([x1, active, passive, x2]), np.array([z1, level, level, z2]), bend, s1, s2)

    def slices(self, trials: Array, count: int, precision: type = float) -> Slices:
        chains = self.chains(trials)
        cut, level, centres = self.cut(chains, count, precision), chains.z[1], chains.x[1:3]
        radii = _radii(chains)
        arms = radii - np.minimum(height(self.section.surface, centres) - level, 2 * radii) / 3
        forces, moments = self._pore_water(centres, level, level + radii, count)

        in_active, in_bar, in_passive = chains.counts(count)
        active, bar, passive = slice(in_active), slice(in_active, -in_passive), slice(-in_passive, None)
        driving, length = cut.push[bar].sum(axis=0) + forces[0] - forces[1], cut.length.copy()
        for part, x, radius, arm, moment in zip((active, passive), centres, radii, arms, moments * [[-1], [1]]):
            turning = np.einsum("ij,ij->j", cut.weight[part], (x - chains.x[0]).astype(length.dtype) - cut.x[part])
            pushing = cut.push[part].sum(axis=0) * (level + radius) - cut.push_moment[part].sum(axis=0)
            driving += (turning + pushing + moment) / arm
            length[part] *= (radius / arm).astype(length.dtype)

        piles = np.zeros(len(level))
        for row in self.section.piles:
            z = chains.level(np.array(row.x))
            levers = (level + radii - z) / arms
            lever = np.select([row.x < centres[0], row.x > centres[1]], list(levers), 1.0)
            piles += pile_force(self.section, row, z) * lever * ((chains.x[0] < row.x) & (row.x < chains.x[-1]))

        zone, _, effective, daily, large = cut.stresses
        allowed = cut.allowed & (driving > LEAST_DRIVE) & (chains.bend.max(axis=0) < np.pi / 4 + 1e-3)
        allowed &= np.diff(chains.x, axis=0).min(axis=0) >= 0
        driving = np.where(allowed, driving, 1)
        return Slices(zone, length, cut.sin / cut.cos, effective, effective, daily, driving, piles, large, allowed)

    def grid(self, settings: SearchSettings) -> Array:
        s1, s2, active, first, passive, second = np.vstack(list(self.grid_joints(settings))).T
        return self.within(np.column_stack([s1, s2, np.maximum(first, second), active, passive]))

    def within(self, trials: Array) -> Array:
        """No end lies above its centre, and the passive centre not before the active one."""
        s1, s2 = self.ends_within(trials)
        (x1, z1), (x2, z2) = self.outline.point(s1), self.outline.point(s2)
        highest = np.minimum(np.minimum(z1, z2) - _SHALLOWEST, self.section.tangent_top)
        level = clamp(trials[..., 2], (z1 + z2 - (x2 - x1)) / 2, highest)
        first, last = x1 + z1 - level, x2 - (z2 - level)
        active = np.maximum(np.minimum(trials[..., 3:].min(axis=-1), last), first)
        return np.stack([s1, s2, level, active, np.maximum(np.minimum(trials[..., 4], last), active)], axis=-1)

    def neighbourhood(self, trials: Array) -> Array:
        size = 0.06 * (trials[..., 1] - trials[..., 0]) + 0.2
        return np.stack([size, size, size / 10, size, size], axis=-1)

    def slip(self, trial: Array, slices: Slices, fos: float) -> Slip:
        chains = self.chains(trial[None])
        radii = _radii(chains)[:, 0].tolist()
        circles = tuple(Circle(float(x), float(trial[2] + radius), radius) for x, radius in zip(trial[3:], radii))
        return Slip(UPLIFT_VAN, fos, chains.line(), float(slices.driving[0]), circles)

    def trials_of(self, active: Circle, passive: Circle) -> Array:
        """The plane of two circles that reach down to one level, also a hair higher and lower; or no rows."""
        outline, level = self.outline, active.z - active.radius
        entries, exits = (crossings(outline, circle) for circle in (active, passive))
        s1 = entries[outline.point(entries)[0] < active.x]
        s2 = exits[outline.point(exits)[0] > passive.x]
        if not (len(s1) and len(s2)) or passive.x < active.x:
            return np.empty((0, 5))
        return np.array([[s1[-1], s2[0], level + _ON_THE_EDGE * side, active.x, passive.x] for side in (-1, 0, 1)])

    def _pore_water(self, x: Array, level: Array, centre_z: Array, count: int) -> tuple[Array, Array]:
        """The force on the verticals at `x` from `level` up to the ground, and its moment about `centre_z`."""
        points = max(count // 4, 8)
        step = np.maximum(height(self.section.surface, x) - level, 0) / points
        z = level + (np.arange(points) + 0.5)[:, None, None] * step
        force = self.ground.stress(np.broadcast_to(x, z.shape), z).pore * step
        return force.sum(axis=0), np.sum(force * (centre_z - z), axis=0)


def _radii(chains: Chains) -> Array:
    """Of the active and the passive arc."""
    run, rise = np.diff(chains.x, axis=0)[::2], np.maximum(chains.z[::3] - chains.z[1], 1e-9)
    return np.asarray((run**2 + rise**2) / (2 * rise))
