"""The factor of safety of many slip circles at once, after Bishop and after Fellenius.

Both divide the resisting moment about the centre by the driving one. In the formulas below a slice has:

    b, l   the width and the length of its base (m); b = l cos α
    α      the slope of its base, positive where the slice drives
    W      its weight with any water and load on it (kN/m)
    σ'     the vertical effective stress on its base, W / b - u (kN/m2)
    c, φ   the strength on its base (kN/m2, degrees); undrained soil has c = su and φ = 0

and a circle of radius R (m) has:

    D      Σ W sin α + Mw / R (kN/m), where Mw is the moment of the horizontal push of standing water
    P      the resisting moment of its piles, divided by R (kN/m)

The soil slides towards higher x. Arrays have the slices along the first axis and the circles along the second.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from .arcs import Arcs, Outline
from .ground import Ground
from .section import Section
from .strength import ShearStrength

PILE_ANCHORAGE = 1.0  # m of pile on both sides of the circle that its full shear needs
_TOUCH = 0.005  # m: a circle this close to a wall's end is stopped, so that none slips through a corner
_LEAST_DRIVE = 1e-6  # kN/m
_TOLERANCE, _MOST_ITERATIONS = 1e-3, 30  # Newton's method: the error left is about the square of the last step


class Slices(NamedTuple):
    """All that does not depend on the strength. Forces are in kN/m, and moments are divided by the radius."""

    zone: Array
    length: Array  # of the base
    tan: Array  # of the base's slope; positive where it drives
    effective: Array  # vertical stress on the base
    daily: Array  # the same in the daily state
    # Per circle:
    driving: Array
    piles: Array
    large: Mask  # enough for the section's minimum length and depth
    allowed: Mask


def cut(ground: Ground, outline: Outline, arcs: Arcs, count: int) -> Slices:
    """`count` slices for each arc, of nearly equal base length."""
    section = ground.section
    # Equal increments of t = tan(angle / 2) give the sine and cosine without calling either.
    first = (arcs.x - arcs.x1) / (arcs.radius + arcs.z - arcs.z1)
    step = (first - (arcs.x - arcs.x2) / (arcs.radius + arcs.z - arcs.z2)) / count
    t = first - (np.arange(count) + 0.5)[:, None] * step
    scale = 2 / (1 + t * t)
    sin, cos, length = t * scale, scale - 1, scale * (step * arcs.radius)
    x: Array = arcs.x - arcs.radius * sin
    z, width = arcs.z - arcs.radius * cos, length * cos

    zone, total, pore, depth = ground.stress(x, z)
    effective = np.maximum(total - pore, 0)
    daily = ground.daily_stress(x, z, effective)
    for load in section.loads:
        end = np.minimum(load.end, arcs.x) if load.traffic else load.end
        covered = np.maximum(np.minimum(x + width / 2, end) - np.maximum(x - width / 2, load.start), 0)
        pressure = load.pressure * covered / width
        total = total + pressure
        if load.traffic:
            pore = pore + pressure * (1 - ground.consolidation.take(zone))
    if section.loads:
        effective = np.maximum(total - pore, 0)

    driving = np.einsum("ij,ij,ij->j", total, width, sin) + outline.water_moment(arcs) / arcs.radius
    # A coarse cut is a little stricter than a fine one, so that what the search finds still holds at the end.
    slack = 1 + 0.2 / count
    large = depth.max(axis=0) >= section.min_slip_depth * slack
    large &= length.sum(axis=0) >= section.min_slip_length * slack
    allowed = large & (driving > _LEAST_DRIVE) & ~outline.emerges(arcs) & ~crosses_wall(section, arcs)
    piles = _pile_moment(section, arcs) / arcs.radius
    return Slices(zone, length, sin / cos, effective, daily, np.where(allowed, driving, 1), piles, large, allowed)


def crosses_wall(section: Section, arcs: Arcs) -> Mask:
    crosses = np.zeros(len(arcs.x), dtype=bool)
    for wall in section.walls:
        dx, dz, from_x, from_z = wall.x2 - wall.x1, wall.z2 - wall.z1, wall.x1 - arcs.x, wall.z1 - arcs.z
        square = max(dx * dx + dz * dz, 1e-12)
        nearest = -(from_x * dx + from_z * dz) / square
        reach = nearest**2 - (from_x**2 + from_z**2 - arcs.radius**2) / square
        for side in (-1, 1):
            along = nearest + side * np.sqrt(np.maximum(reach, 0))
            x, z = wall.x1 + along * dx, wall.z1 + along * dz
            on_arc = (x >= arcs.x1 - _TOUCH) & (x <= arcs.x2 + _TOUCH) & (z <= arcs.z + _TOUCH)
            crosses |= (reach > 0) & (np.abs(along - 0.5) <= 0.5 + _TOUCH / np.sqrt(square)) & on_arc
    return crosses


def _pile_moment(section: Section, arcs: Arcs) -> Array:
    moment = np.zeros(len(arcs.x))
    for row in section.piles:
        arm = np.sqrt(np.maximum(arcs.radius**2 - (row.x - arcs.x) ** 2, 0))
        top = min(row.top, float(np.interp(row.x, section.surface[:, 0], section.surface[:, 1])))
        held = np.minimum(top - (arcs.z - arm), arcs.z - arm - row.tip) / PILE_ANCHORAGE
        moment += np.where((arcs.x1 < row.x) & (row.x < arcs.x2), row.shear * np.clip(held, 0, 1) * arm, 0)
    return moment


def bishop_terms(slices: Slices, strength: ShearStrength, pick: Callable[[Array], Array]) -> tuple[Array, Array]:
    """a = (c + σ' tan φ) l and t = tan α tan φ of each slice, so that `bishop` reads Σ a / (F + t) + P / F = D."""
    cohesion, friction = strength.at(pick, slices.effective, slices.daily)
    tilt = np.maximum(slices.tan, pick(-strength.steepest_exit)) * friction
    return (cohesion + slices.effective * friction) * slices.length, tilt


def bishop(slices: Slices, strength: ShearStrength) -> Array:
    """The factor of safety of each circle, by THESIS equation 5.7; infinite for a circle that is not allowed.

        F = (Σ (c + σ' tan φ) b / m + P) / D,  with m = cos α (1 + tan α tan φ / F)

    In tan α, α is no lower than φ / 2 - 45°. F stands on both sides, and is solved for by Newton's method.
    """
    capacity, tilt = bishop_terms(slices, strength, lambda table: table.take(slices.zone))
    floor = np.maximum(-tilt.min(axis=0), 0) + 1e-4
    factor = np.maximum((capacity.sum(axis=0) + slices.piles) / slices.driving, 2 * floor)
    for _ in range(_MOST_ITERATIONS):
        # One over the resistance is nearly linear in F.
        inverse = 1 / (factor + tilt)
        terms = capacity * inverse
        resisting = terms.sum(axis=0) + slices.piles / factor
        slope = np.einsum("ij,ij->j", terms, inverse) + slices.piles / factor**2
        step = resisting * (resisting / slices.driving - 1) / np.maximum(slope, 1e-300)
        before, factor = factor, np.maximum(factor + step, (factor + 9 * floor) / 10)
        if not np.any((np.abs(factor - before) > _TOLERANCE * factor) & slices.allowed):
            break
    return np.where(slices.allowed, factor, np.inf)


def fellenius(slices: Slices, strength: ShearStrength) -> Array:
    """The factor of safety without forces between the slices, from the effective weight of each.

    F = (Σ (c + σ' cos² α tan φ) l + P) / D
    """
    cohesion, friction = strength.at(lambda table: table.take(slices.zone), slices.effective, slices.daily)
    shear = cohesion + slices.effective / (1 + slices.tan**2) * friction
    return np.where(slices.allowed, (np.sum(shear * slices.length, axis=0) + slices.piles) / slices.driving, np.inf)
