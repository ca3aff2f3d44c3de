"""Slices, and the one equation to which all three methods come down.

    Σ (c + σn tan φ) l / (F + tan α tan φ) + P / F = D

Each method gives its own meaning to the terms, as `Slices` describes. Undrained soil has c = su and φ = 0. The soil
slides towards higher x. Arrays have the slices along the first axis and the planes along the second.

Single precision is quicker, and is used to rank planes and to sample. Factors of safety and design points use double.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....arrays import Array, Mask, Rows, clamp, positive
from ..ground import Ground
from ..section import PileRow, Section
from ..strength import Pick, ShearStrength, in_zones

PILE_ANCHORAGE = 1.0  # m of pile on both sides of the plane that its full shear needs
TOUCH = 0.005  # m: a plane this close to a wall's end is stopped, so that none slips through a corner
LEAST_DRIVE = 1e-6  # kN/m
_TOLERANCE, _MOST_ITERATIONS = 1e-3, 30  # Newton's method: the error left is about the square of the last step


class Slices(NamedTuple):
    """All that does not depend on the strength. Stresses are in kN/m2, and forces in kN/m."""

    zone: Array
    length: Array  # l: of the base, times the weight that the method gives to its shear
    tan: Array  # tan α: of the base's slope against the forces between the slices; positive where it drives
    normal: Array  # σn: the effective stress on the base if it had no shear
    effective: Array  # the vertical effective stress, from which su follows
    daily: Array  # the same in the daily state
    # Per plane:
    driving: Array  # D
    piles: Array  # P
    large: Mask  # enough for the section's minimum length and depth
    allowed: Mask

    def of(self, planes: Rows) -> Slices:
        return Slices(*(part.take(planes, axis=-1) for part in self))

    @property
    def pick(self) -> Pick:
        return in_zones(self.zone, self.effective)


class Bases(NamedTuple):
    """At the middle of the base of each slice, with the loads on it."""

    zone: Array
    total: Array
    effective: Array
    daily: Array
    large: Mask  # per plane


def bases(
    ground: Ground, run: Array, z: Array, width: Array, length: Array, lowest_x: Array, soil_z: Array | None = None
) -> Bases:
    """The bases lie `run` metres past the start of `ground`. Traffic counts up to `lowest_x`, where a plane stops
    falling. With `soil_z`, a base has the strength of the layer at that level.
    """
    ground = ground.single if z.dtype == np.float32 else ground
    section, column = ground.section, ground.columns(run)
    zone, total, pore, depth = ground.stress_in(column, z)
    if soil_z is not None:
        zone = 2 * ground.layer_in(column, soil_z) + (zone & 1)
    effective = positive(total - pore)
    daily = ground.daily_stress_in(column, z, effective)
    if section.loads:
        left, right, per_metre = run - width / 2, run + width / 2, 1 / np.maximum(width, 1e-12)
        for load in section.loads:
            end = np.minimum(load.end, lowest_x) if load.traffic else np.full(len(lowest_x), load.end)
            start, end = (np.asarray(x - ground.start, z.dtype) for x in (np.full(len(end), load.start), end))
            pressure = positive(np.minimum(right, end) - np.maximum(left, start)) * float(load.pressure) * per_metre
            total += pressure
            if load.traffic:
                pore += pressure * (1 - ground.consolidation).take(zone)
        effective = positive(total - pore)

    # A coarse cut is a little stricter than a fine one, so that what the search finds still holds at the end.
    slack = 1 + 0.2 / len(z)
    large = depth.max(axis=0) >= section.min_slip_depth * slack
    large &= length.sum(axis=0) >= section.min_slip_length * slack
    return Bases(zone, total, effective, daily, large)


def pile_force(section: Section, row: PileRow, level: Array) -> Array:
    """The horizontal resistance of a row to planes that cross it at `level`."""
    top = min(row.top, float(np.interp(row.x, section.surface[:, 0], section.surface[:, 1])))
    return np.asarray(row.shear * clamp(np.minimum(top - level, level - row.tip) / PILE_ANCHORAGE, 0, 1))


def resisting_terms(slices: Slices, strength: ShearStrength, pick: Pick) -> tuple[Array, Array]:
    """a = (c + σn tan φ) l and t = tan α tan φ of each slice, in which α is no lower than φ / 2 - 45°."""
    cohesion, friction = strength.at(pick, slices.effective, slices.daily)
    tilt = np.maximum(slices.tan, pick(-strength.steepest_exit)) * friction
    return (cohesion + slices.normal * friction) * slices.length, tilt


def factor_of_safety(slices: Slices, strength: ShearStrength) -> Array:
    """F of each plane from Σ a / (F + t) + P / F = D, by Newton's method; infinite for one that is not allowed."""
    capacity, tilt = resisting_terms(slices, strength, slices.pick)
    driving, piles = slices.driving.astype(tilt.dtype), slices.piles.astype(tilt.dtype)
    floor = positive(-tilt.min(axis=0)) + 1e-4
    factor = np.maximum((capacity.sum(axis=0) + piles) / driving, 2 * floor)
    divisor, terms = np.empty_like(tilt), np.empty_like(tilt)
    for _ in range(_MOST_ITERATIONS):
        # One over the resistance is nearly linear in F.
        np.divide(capacity, np.add(tilt, factor, out=divisor), out=terms)
        resisting = terms.sum(axis=0) + piles / factor
        slope = np.divide(terms, divisor, out=terms).sum(axis=0) + piles / factor / factor
        step = resisting * (resisting / driving - 1) / np.maximum(slope, 1e-30)
        before, factor = factor, np.maximum(factor + step, (factor + 9 * floor) / 10)
        if not ((np.abs(factor - before) > _TOLERANCE * factor) & slices.allowed).any():
            break
    return np.where(slices.allowed, factor.astype(float), np.inf)
