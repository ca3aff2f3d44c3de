"""Long slip planes, as chains of arcs and straight pieces from the entry to the exit."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....arrays import Array, Mask
from ....inputs.lines import Line
from ..ground import layer_tops
from .family import CLEARANCE, Family, SearchSettings
from .slices import TOUCH, Bases, bases

_STRAIGHT = 1e-5  # radians: the bend that stands for none
_SHARES = np.array([0.42, 0.25, 0.33])  # of the slices, for the falling, the middle and the rising piece
_DEPTHS = np.array([0.02, 0.05, 0.1, 0.17, 0.27])  # under the exit, in lengths of the plane
_RUNS = ((1.3, 1.8), (2.2, 2.6), (1.6, 4.0))  # of the falling and the rising piece, in their heights
_WALL_POINTS = 17
_POINTS = 120  # of the line that stands for a plane


class Chains(NamedTuple):
    """Per plane, along the last axis: the joints from entry to exit, and the ends as distances along the surface.

    The piece between two joints is an arc that hangs under its chord, and meets that at the angle `bend`.
    """

    x: Array
    z: Array
    bend: Array
    s1: Array
    s2: Array

    def counts(self, count: int) -> list[int]:
        """How many of `count` slices each piece gets."""
        shares = _SHARES if len(self.bend) == len(_SHARES) else np.diff(self.x[:, 0])
        return list(np.maximum(np.diff(np.round(np.r_[0, shares.cumsum()] * count / shares.sum())), 1).astype(int))

    def nodes(self, count: int) -> tuple[Array, Array]:
        """x and z of the edges of the slices. An arc is a rational curve, so no angle is needed for each."""
        xs, zs = [self.x[:1]], [self.z[:1]]
        for piece, slices in enumerate(self.counts(count)):
            (x1, x2), (z1, z2), bend = self.x[piece : piece + 2], self.z[piece : piece + 2], self.bend[piece]
            t = np.linspace(0, 1, slices + 1)[1:, None]
            scale = 1 / (1 - 2 * t * (1 - t) * (1 - np.cos(bend)))
            along, under = (t - 0.5) * scale, t * (1 - t) * np.sin(bend) * scale
            xs.append((x1 + x2) / 2 + along * (x2 - x1) + under * (z2 - z1))
            zs.append((z1 + z2) / 2 + along * (z2 - z1) - under * (x2 - x1))
        return np.vstack(xs), np.vstack(zs)

    def level(self, x: Array) -> Array:
        """z of each plane at `x`, which has the planes along its last axis or is the same for all."""
        found = self.z[0] + 0 * x
        for x1, x2, z1, z2, bend in zip(self.x, self.x[1:], self.z, self.z[1:], np.maximum(self.bend, _STRAIGHT)):
            offset = 0.5 / np.tan(bend)
            centre_x, centre_z = (x1 + x2) / 2 - offset * (z2 - z1), (z1 + z2) / 2 + offset * (x2 - x1)
            square = (centre_z - z1) ** 2 - (np.minimum(x, x2) - x1) * (np.minimum(x, x2) + x1 - 2 * centre_x)
            found = np.where(x > x1, centre_z - np.sqrt(np.maximum(square, 0)), found)
        return np.asarray(found)

    def line(self) -> Line:
        """Of the first plane. A straight piece keeps only its ends."""
        x, z = self.nodes(_POINTS)
        counts = self.counts(_POINTS)
        keep = np.r_[True, np.repeat(self.bend[:, 0] > _STRAIGHT, counts)]
        keep[np.cumsum(counts)] = True
        return np.column_stack([x[keep, 0], z[keep, 0]])


class Cut(NamedTuple):
    """The slices of chains: the middle of each base, its slope and length, and the forces on it in kN/m."""

    x: Array
    z: Array
    sin: Array
    cos: Array
    length: Array
    weight: Array  # with any water and load on it
    push: Array  # of standing water, towards higher x
    push_moment: Array  # that push times the level at which it acts
    edges: Array  # x
    stresses: Bases
    allowed: Mask  # per plane: large enough, under the ground all along, and through no wall


class LongPlanes(Family):
    """Planes that fall to a first joint, run on to a second, and rise from there."""

    FURTHEST = 3.0

    @abstractmethod
    def chains(self, trials: Array) -> Chains:
        """The planes that the rows name."""

    def cut(self, chains: Chains, count: int) -> Cut:
        edges, levels = chains.nodes(count)
        x, z = (edges[1:] + edges[:-1]) / 2, (levels[1:] + levels[:-1]) / 2
        width, fall = np.diff(edges, axis=0), -np.diff(levels, axis=0)
        length = np.sqrt(width**2 + fall**2)
        lowest_x = np.take_along_axis(edges, (levels < levels.min(axis=0) + 1e-6).argmax(axis=0)[None], 0)[0]
        stresses = bases(self.ground, x, z, width, length, lowest_x)
        push, push_moment = np.zeros((2, *x.shape))
        if (wet := self.outline.under_water(chains.s1, chains.s2)).any():
            s = np.vstack([chains.s1[wet], self.outline.distance(edges[1:-1, wet]), chains.s2[wet]])
            push[:, wet], push_moment[:, wet] = self.outline.water_push(s)
        allowed = stresses.large & ~self._emerges(chains) & ~self._crosses_wall(chains, lowest_x)
        inverse = 1 / np.maximum(length, 1e-9)
        sin, cos = fall * inverse, np.where(length > 1e-9, np.maximum(width * inverse, 1e-6), 1)
        return Cut(x, z, sin, cos, length, stresses.total * width, push, push_moment, edges, stresses, allowed)

    def grid_joints(self, settings: SearchSettings) -> Iterator[Array]:
        """Rows (s1, s2, x and z of the first joint, x and z of the second): at several depths, and along each layer."""
        section = self.section
        s1, s2 = self.grid_ends(SearchSettings(settings.exits // 2, settings.lengths // 3, 0, 0, 0))
        # A weak layer can carry a plane further than any circle goes.
        start = self.toe + 0.6 * self.reach
        count = 3 + int(settings.exits / 6 * max(self.exits[1] - start, 0) / self.reach)
        far = np.linspace(start, self.exits[1], count)[1:]
        firsts = s1[-(settings.lengths // 3) :]
        ends = np.column_stack([np.r_[s1, np.tile(firsts, len(far))], np.r_[s2, far.repeat(len(firsts))]])
        s1, s2 = self.ends_within(ends)
        (x1, z1), (x2, z2) = self.outline.point(s1), self.outline.point(s2)
        level = np.array([np.minimum(z1, z2) - depth * (x2 - x1) for depth in _DEPTHS])
        level = np.vstack([level, *(np.full(len(s1), z - CLEARANCE) for _, z in section.tips)])
        layers = list(range(1, len(section.soils)))
        for falling, rising in _RUNS:
            first, second = (layer_tops(section, x)[layers] + CLEARANCE for x in (x1, x2))
            for _ in range(2):  # a joint lies on the layer's bottom, and its place follows from that depth
                xa, xp = x1 + falling * np.maximum(z1 - first, 0), x2 - rising * np.maximum(z2 - second, 0)
                first, second = (self._bottoms(layers, x) for x in (xa, xp))
            za, zp = np.vstack([level, first]), np.vstack([level, second])
            run_a, run_p = falling * (z1 - za), rising * (z2 - zp)
            squeeze = np.minimum(0.98 * (x2 - x1) / np.maximum(run_a + run_p, 1e-9), 1)
            rows = np.stack(np.broadcast_arrays(s1, s2, x1 + squeeze * run_a, za, x2 - squeeze * run_p, zp), axis=-1)
            yield rows[(run_a > 0) & (run_p > 0) & (squeeze * falling >= 1)]

    def _bottoms(self, layers: list[int], x: Array) -> Array:
        return np.array([layer_tops(self.section, at)[layer] + CLEARANCE for layer, at in zip(layers, x)]).reshape(
            x.shape
        )

    def _emerges(self, chains: Chains) -> Mask:
        x, z, s = self.outline.hollows()
        return np.asarray(np.any((chains.level(x) > z + 1e-4) & (s > chains.s1) & (s < chains.s2), axis=0))

    def _crosses_wall(self, chains: Chains, lowest_x: Array) -> Mask:
        """Whether a wall has points both above and under a plane, between its ends."""
        crosses = np.zeros(len(chains.s1), dtype=bool)
        for wall in self.section.walls:
            (x1, z1), (x2, z2) = sorted([wall[:2], wall[2:]])
            start, end = np.maximum(x1, chains.x[0] - TOUCH), np.minimum(x2, chains.x[-1] + TOUCH)
            t = np.linspace(0, 1, _WALL_POINTS)[:, None]
            x = np.vstack([start + t * (end - start), np.clip(np.vstack([chains.x, lowest_x]), start, end)])
            z = np.interp(x, [x1, x2], [z1, z2]) if x2 > x1 else np.linspace(z1, z2, len(x))[:, None]
            above = z - chains.level(x)
            crosses |= (start <= end) & (above.max(axis=0) >= -TOUCH) & (above.min(axis=0) <= TOUCH)
        return crosses
