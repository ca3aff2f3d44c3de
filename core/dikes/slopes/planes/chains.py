"""Long slip planes, as chains of arcs and straight pieces from the entry to the exit."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....arrays import Array, Mask, clamp
from ....inputs.lines import Line
from ..ground import layer_tops
from .family import CLEARANCE, Family, SearchSettings
from .layers import InLayers, corners_of
from .slices import TOUCH, Bases, bases

_STRAIGHT = 1e-5  # radians: the bend that stands for none
_SHARES = (0.42, 0.25, 0.33)  # of the slices, for the falling, the middle and the rising piece
_DEPTHS = np.array([0.02, 0.05, 0.1, 0.17, 0.27])  # under the exit, in lengths of the plane
_RUNS = ((1.3, 1.8), (2.2, 2.6), (1.6, 4.0))  # of the falling and the rising piece, in their heights
_WALL_POINTS = 17
_POINTS = 120  # of the line that stands for a plane
_LAYER_POINTS = 2000  # from which its corners in a layer are chosen


class Chains(NamedTuple):
    """Per plane, along the last axis: the joints from entry to exit, and the ends as distances along the surface.

    The piece between two joints is an arc that hangs under its chord, and meets that at the angle `bend`. With
    `inside`, the middle one of three pieces leaves its arc wherever that would take it out of its layer.
    """

    x: Array
    z: Array
    bend: Array
    s1: Array
    s2: Array
    inside: InLayers | None = None

    def counts(self, count: int) -> tuple[int, ...]:
        """How many of `count` slices each piece gets."""
        return _counts(count, _SHARES if len(self.bend) == len(_SHARES) else tuple(np.diff(self.x[:, 0])))

    def nodes(self, count: int, precision: type = float) -> tuple[Array, Array]:
        """The edges of the slices: how far they lie past the entry, and their level.

        An arc is a rational curve, so no angle is needed for each.
        """
        counts, x, z = self.counts(count), self.x - self.x[0], self.z
        middles, chords = (x[1:] + x[:-1], z[1:] + z[:-1]), (x[1:] - x[:-1], z[1:] - z[:-1])
        pieces: Array = np.array([*middles, *chords, 2 - 2 * np.cos(self.bend), np.sin(self.bend)], dtype=precision)
        runs, levels = np.empty((2, sum(counts) + 1, x.shape[1]), dtype=pieces.dtype)
        runs[0], levels[0], first = 0, z[0], 1
        for slices, (twice_x, twice_z, dx, dz, curl, sin) in zip(counts, pieces.transpose(1, 0, 2)):
            t = (np.arange(1, slices + 1, dtype=pieces.dtype) / slices)[:, None]
            along, under, rows = t - 0.5, t * (1 - t), slice(first, first + slices)
            if sin.any():
                scale = 1 / (1 - under * curl)
                along, under = along * scale, under * scale
            runs[rows] = twice_x / 2 + along * dx + under * (sin * dz)
            levels[rows] = twice_z / 2 + along * dz - under * (sin * dx)
            first += slices
        if self.inside:
            middle = slice(counts[0] + 1, counts[0] + counts[1])
            levels[middle] = self.inside.level(self.x[0] + runs[middle], levels[middle])
        return runs, levels

    def level(self, x: Array) -> Array:
        """z of each plane at `x`, which has the planes along its last axis or is the same for all."""
        found = self.z[0] + 0 * x
        for x1, x2, z1, z2, bend in zip(self.x, self.x[1:], self.z, self.z[1:], np.maximum(self.bend, _STRAIGHT)):
            offset = 0.5 / np.tan(bend)
            centre_x, centre_z = (x1 + x2) / 2 - offset * (z2 - z1), (z1 + z2) / 2 + offset * (x2 - x1)
            square = (centre_z - z1) ** 2 - (np.minimum(x, x2) - x1) * (np.minimum(x, x2) + x1 - 2 * centre_x)
            found = np.where(x > x1, centre_z - np.sqrt(np.maximum(square, 0)), found)
        if self.inside:
            found = np.where((x > self.x[1]) & (x < self.x[2]), self.inside.level(x, found), found)
        return np.asarray(found)

    def line(self) -> Line:
        """Of the first plane. A straight piece keeps only its ends."""
        x, z = self.nodes(_POINTS)
        counts = self.counts(_POINTS)
        keep = np.r_[True, np.repeat(self.bend[:, 0] > _STRAIGHT, counts)]
        keep[np.cumsum(counts)] = True
        line = np.column_stack([self.x[0, 0] + x[keep, 0], z[keep, 0]])
        if not self.inside:
            return line
        along = np.linspace(self.x[1], self.x[2], _LAYER_POINTS)
        middle = np.hstack([along, self.level(along)])
        middle = middle[corners_of(middle[:, 0], middle[:, 1], _POINTS)]
        before, after = np.count_nonzero(keep[: counts[0]]), np.count_nonzero(keep[-counts[2] :])
        return np.vstack([line[:before], middle, line[-after:]])


@lru_cache(maxsize=64)
def _counts(count: int, shares: tuple[float, ...]) -> tuple[int, ...]:
    ends = np.round(np.r_[0, np.cumsum(shares)] * count / np.sum(shares))
    return tuple(np.maximum(np.diff(ends), 1).astype(int).tolist())


class Cut(NamedTuple):
    """The slices of chains: the middle of each base, its slope and length, and the forces on it in kN/m.

    Here x counts from the entry of each plane.
    """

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

    def cut(self, chains: Chains, count: int, precision: type) -> Cut:
        edges, levels = chains.nodes(count, precision)
        x, z = (edges[1:] + edges[:-1]) / 2, (levels[1:] + levels[:-1]) / 2
        width, fall, entry = edges[1:] - edges[:-1], levels[:-1] - levels[1:], chains.x[0]
        length, lowest_x = np.sqrt(width * width + fall * fall), entry
        if self.section.walls or any(load.traffic for load in self.section.loads):
            lowest_x = entry + edges[(levels <= levels.min(axis=0) + 1e-6).argmax(axis=0), np.arange(len(entry))]
        run, soil_z = x + (entry - self.ground.start).astype(x.dtype), None
        if chains.inside:  # a straight base cuts the corner where its layer bends, but keeps that layer's strength
            falling, _, rising = chains.counts(count)
            middle, soil_z = slice(falling, -rising), z.copy()
            soil_z[middle] = chains.inside.level_in(self.ground.columns(run[middle]), z[middle])
        stresses = bases(self.ground, run, z, width, length, lowest_x, soil_z)
        push, push_moment = np.zeros((2, *x.shape), dtype=x.dtype)
        if (wet := self.outline.under_water(chains.s1, chains.s2)).any():
            # With the edges of one plane side by side, each is found where the last one was.
            s = np.vstack([chains.s1[wet], self.outline.distance((entry + edges[1:-1]).T[wet]).T, chains.s2[wet]])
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
        layers = np.arange(len(section.soils) - 1)
        for falling, rising in _RUNS:
            first, second = (self._bottoms(x) for x in (x1, x2))
            for _ in range(2):  # a joint lies on the layer's bottom, and its place follows from that depth
                xa, xp = x1 + falling * np.maximum(z1 - first, 0), x2 - rising * np.maximum(z2 - second, 0)
                first, second = (self._bottoms(x)[layers, layers] for x in (xa, xp))
            za, zp = np.vstack([level, first]), np.vstack([level, second])
            run_a, run_p = falling * (z1 - za), rising * (z2 - zp)
            squeeze = np.minimum(0.98 * (x2 - x1) / np.maximum(run_a + run_p, 1e-9), 1)
            rows = np.stack(np.broadcast_arrays(s1, s2, x1 + squeeze * run_a, za, x2 - squeeze * run_p, zp), axis=-1)
            yield rows[(run_a > 0) & (run_p > 0) & (squeeze * falling >= 1)]

    def _bottoms(self, x: Array) -> Array:
        """Just above the bottom of each layer, and inside even the thinnest."""
        tops = layer_tops(self.section, x)
        thickness = tops[:-1] - tops[1:]
        return np.asarray(tops[1:] + np.where(thickness > 0, np.minimum(thickness / 2, CLEARANCE), CLEARANCE))

    def _emerges(self, chains: Chains) -> Mask:
        x, z, s = self.outline.hollows(chains.s1, chains.s2)
        if not len(s):
            return np.zeros(len(chains.s1), dtype=bool)
        return np.asarray(np.any((chains.level(x) > z + 1e-4) & (s > chains.s1) & (s < chains.s2), axis=0))

    def _crosses_wall(self, chains: Chains, lowest_x: Array) -> Mask:
        """Whether a wall has points both above and under a plane, between its ends."""
        crosses = np.zeros(len(chains.s1), dtype=bool)
        for wall in self.section.walls:
            (x1, z1), (x2, z2) = sorted([wall[:2], wall[2:]])
            start, end = np.maximum(x1, chains.x[0] - TOUCH), np.minimum(x2, chains.x[-1] + TOUCH)
            t = np.linspace(0, 1, _WALL_POINTS)[:, None]
            x = np.vstack([start + t * (end - start), clamp(np.vstack([chains.x, lowest_x]), start, end)])
            z = np.interp(x, [x1, x2], [z1, z2]) if x2 > x1 else np.linspace(z1, z2, len(x))[:, None]
            above = z - chains.level(x if x2 > x1 else x[:1])
            crosses |= (start <= end) & (above.max(axis=0) >= -TOUCH) & (above.min(axis=0) <= TOUCH)
        return crosses
