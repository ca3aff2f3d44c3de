"""Spencer: planes of any shape, with equilibrium of both forces and moments (Spencer, 1967).

The forces between the slices all have one slope, k = tan θ. A slice with the weight W and the push H of standing water
needs a net horizontal force q from its neighbours:

    q  = (τ l / F - W sin α - H cos α) / n,  with n = cos α + k sin α
    τ  = (c + σn tan φ) / (1 + tan(α - θ) tan φ / F)
    σn = (W - k H) / (n l) - u

F and k follow from Σ q = 0 and Σ q (z + k x) = Σ H h, where H acts h above the base.

Any sum of these two equations has the form of `Slices`. The one that is taken does not change with k at the solution.
So it gives F for other strengths too, with an error of the second order, and no draw of the soil needs a new k.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....arrays import Array, Mask, Rows, clamp, positive
from ....inputs.lines import Line
from ..section import SPENCER
from ..strength import in_zones
from .chains import Chains, Cut, LongPlanes
from .family import SearchSettings, Slip
from .layer_grid import joints_in_layers
from .layers import FREE, InLayers, LayerLines
from .slices import LEAST_DRIVE, Slices, pile_force

_STEEPEST_ENTRY, _STEEPEST_EXIT, _SHARPEST = np.radians([80, 50, 60])  # the last is the kink at a joint
_SLOPES = (-0.35, 1.0)  # of the forces between the slices
_LEAST_N = 0.05
_MOST_ITERATIONS, _TOLERANCE, _LONGEST_STEP = 12, 2e-3, 0.15
_MOST_TILT = 0.9  # how far the weight of a slice in the sum of both equations may differ from 1
_GRID_BENDS, _LAYER_BENDS = (0.5, 0.0, 0.5), (0.3, 0.5, 0.3)
_MOST_SAG = 0.6  # radians: the bend of a piece in a layer, before that is kept inside the layer
_BY_A_JOINT = 0.05  # of such a piece: over this much its slope at a joint is measured


class Spencer(LongPlanes):
    """Rows (s1, s2, x and z of two joints, three bends, layer). A bend of 0 is straight, and 1 as round as can be.

    A plane that follows a layer stays in it from joint to joint. The z of its joints is a share of the layer's
    thickness, counted from the bottom, so that no move of a search takes it out.
    """

    @cached_property
    def layers(self) -> LayerLines:
        return LayerLines(self.ground)

    def layer_of(self, trials: Array) -> Rows:
        return trials[..., -1].astype(np.intp)

    def chains(self, trials: Array) -> Chains:
        return self._shapes(trials)[0]

    def slices(self, trials: Array, count: int, precision: type = float) -> Slices:
        chains, can_slide = self._shapes(trials)
        return self.slices_of(chains, count, can_slide, precision)

    def _shapes(self, trials: Array) -> tuple[Chains, Mask]:
        """The planes, and which of them can slide. With a sharp kink or a steep end, a factor would mean nothing.

        A plane is hollow all along, except where it bends with its layer.
        """
        s1, s2, xa, za, xp, zp, first, middle, last, _ = trials.T
        (x1, z1), (x2, z2), layer = self.outline.point(s1), self.outline.point(s2), self.layer_of(trials)
        x, z, follows = np.array([x1, xa, xp, x2]), np.array([z1, za, zp, z2]), layer != FREE
        inside = InLayers(self.layers, layer) if follows.any() else None
        if inside:
            lowest, highest = self.layers.between(layer, x[1:3])
            z[1:3] = np.where(follows, lowest + z[1:3] * (highest - lowest), z[1:3])
        fall = _falls(x, z)
        turn = -np.diff(fall, axis=0)
        middle = np.maximum(middle * np.where(follows, _MOST_SAG, turn.min(axis=0) / 2), 0)
        turn = turn - middle
        if inside:
            t = np.array([[0], [_BY_A_JOINT], [1 - _BY_A_JOINT], [1]])
            along, sag = xa + t * (xp - xa), t * (1 - t) * (xp - xa) * middle
            falls = _falls(along, inside.level(along, z[1] + t * (z[2] - z[1]) - sag))
            turn = np.where(follows, [fall[0] - falls[0], falls[-1] - fall[2]], turn)
        room = np.array([_STEEPEST_ENTRY - fall[0], _STEEPEST_EXIT + fall[2]])
        ends = positive(np.array([first, last]) * np.minimum(turn, room))
        kinks = turn - ends
        can_slide = np.all((kinks > -1e-9) & (kinks < _SHARPEST) & (room >= 0), axis=0)
        return Chains(x, z, np.array([ends[0], middle, ends[1]]), s1, s2, inside), can_slide

    def slices_of(self, chains: Chains, count: int, wanted: Mask, precision: type = float) -> Slices:
        cut = self.cut(chains, count, precision)
        zone, _, effective, daily, large = cut.stresses
        forces = self._forces(chains, cut)
        factor, k, kappa, solved = _solve(forces, cut.allowed & wanted)

        n, tan, normal, tilt = _under(forces, k)
        r = forces.z + k * forces.x
        most = _MOST_TILT / np.maximum(np.abs(r).max(axis=0), 1e-9)
        kappa = clamp(kappa, -most, most)
        weight = (1 - kappa * r) / n
        driving = np.einsum("ij,ij->j", weight, forces.along) - kappa * forces.couple
        piles = np.zeros_like(k)
        if self.section.piles:
            piles = np.sum(weight * forces.piles * factor / (factor + tilt), axis=0)
        allowed = solved & (driving > LEAST_DRIVE) & (n.min(axis=0) > _LEAST_N)
        driving, length = np.where(allowed, driving, 1), cut.length * weight
        normal = normal / np.maximum(cut.length, 1e-9)
        return Slices(zone, length, tan, normal, effective, daily, driving, piles, large, allowed)

    def grid(self, settings: SearchSettings) -> Array:
        rows = [_with(joints, *_GRID_BENDS, FREE) for joints in self.grid_joints(settings)]
        for layer, joints in joints_in_layers(self, self.layers, settings):
            rows.append(_with(joints, *_LAYER_BENDS, layer))
        trials = self.within(np.vstack(rows))
        return trials[self._shapes(trials)[1]]

    def within(self, trials: Array) -> Array:
        s1, s2 = self.ends_within(trials)
        x1, x2 = self.outline.point(s1)[0], self.outline.point(s2)[0]
        gap = 0.01 * (x2 - x1)
        xa = clamp(trials[..., 2], x1 + gap, x2 - 2 * gap)
        xp = clamp(trials[..., 4], xa + gap, x2 - gap)
        za, zp = (np.where(trials[..., -1] == FREE, z, clamp(z, 0, 1)) for z in (trials[..., 3], trials[..., 5]))
        joints = np.stack([s1, s2, xa, za, xp, zp], axis=-1)
        return np.concatenate([joints, clamp(trials[..., 6:-1], 0, 1), trials[..., -1:]], axis=-1)

    def neighbourhood(self, trials: Array) -> Array:
        size = 0.05 * (trials[..., 1] - trials[..., 0]) + 0.2
        bend = np.full(size.shape, 0.3)
        level, sag = (np.where(trials[..., -1] == FREE, free, bend) for free in (size / 10, bend / 3))
        return np.stack([size, size, size, level, size, level, bend, sag, bend], axis=-1)

    def slip(self, trial: Array, slices: Slices, fos: float) -> Slip:
        return Slip(SPENCER, fos, self.chains(trial[None]).line(), float(slices.driving[0]))

    def slip_along(self, line: Line, count: int) -> Slip | None:
        """A plane of straight pieces, whose ends are moved onto the surface. None if it has no equilibrium."""
        s = self.outline.distance(line[[0, -1], 0])
        line = line.copy()
        line[[0, -1], 1] = self.outline.point(s)[1]
        chains = Chains(line[:, :1], line[:, 1:], np.zeros((len(line) - 1, 1)), s[:1], s[1:])
        slices = self.slices_of(chains, count, np.array([True]))
        fos = float(self.factors(slices)[0])
        return Slip(SPENCER, fos, line, float(slices.driving[0])) if slices.allowed[0] else None

    def force_factors(self, trials: Array, count: int) -> Array:
        """F from the equilibrium of forces alone, with k = 0. It exists also where no k balances the moments."""
        chains, can_slide = self._shapes(trials)
        cut = self.cut(chains, count, float)
        zone, _, effective, daily, large = cut.stresses
        forces = self._forces(chains, cut)
        n, tan, normal, _ = _under(forces, np.zeros(len(trials)))
        driving, piles = np.sum(forces.along / n, axis=0), np.sum(forces.piles / n, axis=0)
        allowed = can_slide & cut.allowed & (driving > LEAST_DRIVE)
        normal, driving = normal / np.maximum(cut.length, 1e-9), np.where(allowed, driving, 1)
        return self.factors(Slices(zone, cut.length / n, tan, normal, effective, daily, driving, piles, large, allowed))

    def _forces(self, chains: Chains, cut: Cut) -> _Forces:
        zone, total, effective, daily, _ = cut.stresses
        pick = in_zones(zone, effective)
        cohesion, friction = self.strength.at(pick, effective, daily)
        piles = np.zeros_like(cut.x)
        for row in self.section.piles:
            before = cut.edges < row.x - chains.x[0]
            piles += (
                (before[:-1] & ~before[1:]) * pile_force(self.section, row, chains.level(np.array(row.x))) * cut.cos
            )
        return _Forces(
            x=cut.x - cut.x.mean(axis=0),
            z=cut.z - cut.z.mean(axis=0),
            sin=cut.sin,
            cos=cut.cos,
            weight=cut.weight,
            push=cut.push,
            along=cut.weight * cut.sin + cut.push * cut.cos,
            water=(total - effective) * cut.length,
            cohesion=cohesion * cut.length + piles,
            piles=piles,
            friction=friction,
            least_tan=pick(-self.strength.steepest_exit),
            couple=np.sum(cut.push_moment - cut.push * cut.z, axis=0),
        )


class _Forces(NamedTuple):
    """Per slice, in kN/m. x and z count from the middle of the plane."""

    x: Array
    z: Array
    sin: Array
    cos: Array
    weight: Array
    push: Array
    along: Array  # what drives it along its base
    water: Array  # u l
    cohesion: Array  # c l, and the piles
    piles: Array  # their resistance along the base
    friction: Array  # tan φ
    least_tan: Array
    couple: Array  # Σ H h, per plane


def _with(rows: Array, *numbers: float) -> Array:
    return np.hstack([rows, np.tile(numbers, (len(rows), 1))])


def _falls(x: Array, z: Array) -> Array:
    """The angle at which each piece of a line falls."""
    return np.asarray(np.arctan2(-np.diff(z, axis=0), np.diff(x, axis=0)))


def _under(forces: _Forces, k: Array) -> tuple[Array, Array, Array, Array]:
    """n, tan(α - θ), σn l and tan(α - θ) tan φ, for forces between the slices with the slope `k`."""
    n = np.maximum(forces.cos + k * forces.sin, _LEAST_N)
    tan = (forces.sin - k * forces.cos) / n
    normal = positive((forces.weight - k * forces.push) / n - forces.water)
    return n, tan, normal, np.maximum(tan, forces.least_tan) * forces.friction


def _unbalance(forces: _Forces, factor: Array, k: Array) -> tuple[Array, Array, Array]:
    """What is left of the force and of the moment, and the derivatives of both to F and to k."""
    n, tan, normal, tilt = _under(forces, k)
    divisor = np.maximum(factor + tilt, 0.02)
    shear, r = (forces.cohesion + normal * forces.friction) / divisor, forces.z + k * forces.x
    q, by_f, by_k = terms = np.empty((3, *n.shape), dtype=n.dtype)
    np.divide(shear - forces.along, n, out=q)
    np.divide(shear, -divisor * n, out=by_f)
    # With k, n rises by sin α, and tan(α - θ) falls by 1 / n².
    normal_falls = (forces.push + (normal + forces.water) * forces.sin) * (normal > 0)
    shear_rises = (shear / n * (tan > forces.least_tan) - normal_falls) * forces.friction / (divisor * n)
    np.divide(shear_rises - q * forces.sin, n, out=by_k)
    sums = np.array([terms.sum(axis=1), np.einsum("kij,ij->kj", terms, r)], dtype=float)
    sums[1, 0] -= forces.couple
    sums[1, 2] += np.einsum("ij,ij->j", q, forces.x)
    return sums[:, 0], sums[:, 1], sums[:, 2]


def _solve(forces: _Forces, wanted: Mask) -> tuple[Array, Array, Array, Mask]:
    """F and k by Newton's method, the share κ for which force - κ moment does not change with k, and which settled."""
    resisting = forces.cohesion - forces.piles + positive(forces.weight * forces.cos - forces.water) * forces.friction
    driving = forces.along.sum(axis=0)
    factor = clamp(1.1 * resisting.sum(axis=0) / np.maximum(driving, LEAST_DRIVE), 0.4, 20)
    k = clamp(0.6 * (forces.z[0] - forces.z[-1]) / np.maximum(forces.x[-1] - forces.x[0], 1e-9), 0, _SLOPES[1])
    kappa, solved, planes, busy = np.zeros_like(k), np.zeros_like(wanted), np.arange(len(k)), wanted
    for _ in range(_MOST_ITERATIONS):
        if not (count := np.count_nonzero(busy)):
            break
        if count < len(busy) / 2:  # until then, leaving planes out takes longer than computing them
            forces = _Forces(*(part.compress(busy, axis=-1) for part in forces))
            planes, busy = planes[busy], busy[busy]
        sums, at = _unbalance(forces, factor[planes], k[planes]), planes[busy]
        (left, by_f, by_k), f = (part.compress(busy, axis=1) for part in sums), factor[at]
        determinant = by_f[0] * by_k[1] - by_f[1] * by_k[0]
        determinant[determinant == 0] = np.inf
        step_k = (by_f[1] * left[0] - by_f[0] * left[1]) / determinant
        step_f = (by_k[0] * left[1] - by_k[1] * left[0]) / determinant
        solved[at] = (np.abs(step_k) < _TOLERANCE) & (np.abs(step_f) < _TOLERANCE * f) & np.isfinite(determinant)
        k[at] = clamp(k[at] + clamp(step_k, -_LONGEST_STEP, _LONGEST_STEP), *_SLOPES)
        factor[at] = f * clamp(1 + step_f / f, 0.6, 1.6)
        kappa[at] = by_k[0] / np.where(by_k[1] == 0, np.inf, by_k[1])
        busy = busy & ~solved[planes]
    return factor, k, kappa, solved
