"""The load of water and waves on a closed wall or gate, in the two load models.

Linear: the pressure at `member_level`, in kN/m2. Quadratic: that pressure summed from there to the crest, in kN/m.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL, WATER_WEIGHT
from ...loads.storms import Waves
from ...reliability.variables import Draws
from ...text import N_, tr
from ..inputs import CREST_LEVEL, SILL_LEVEL
from . import goda
from .inputs import BERM_WIDTH, FAILURE_INNER_LEVEL, LOAD_MODEL, MEMBER_LEVEL, QUADRATIC, TOE_HEIGHT

FOOT_INPUTS = (SILL_LEVEL, BERM_WIDTH, TOE_HEIGHT)  # only waves feel these
INPUTS = (MEMBER_LEVEL, INNER_LEVEL, FAILURE_INNER_LEVEL, CREST_LEVEL, *FOOT_INPUTS, WATER_WEIGHT)
ALLOWED = "allowed_load"  # among the draws: the load from outside at which the wall just fails
DEPTH_LIMITED = "depth_limited"  # marks the objects at which the depth limits the governing waves
BREAKS = N_("`hs` exceeds half the depth at the wall: on a slope steeper than 1:50, Goda's model does not hold.")
_THINNEST_WALL = 1e-6  # m: for a drawn crest that lies below the member


def wave_pressure(x: Draws, level: Array, waves: Waves) -> goda.WavePressure:
    return goda.wave_pressure(level, waves, x["sill_level"], x["toe_height"], x["berm_width"], x["water_weight"])


class LoadModel(NamedTuple):
    """Loads from one side of the wall. The net load is that from outside less the still water inside."""

    quadratic: bool

    @property
    def unit(self) -> str:
        return "kN/m" if self.quadratic else "kN/m²"

    def of_still_water(self, x: Draws, level: Array) -> Array:
        depth = np.maximum(level - x["member_level"], 0)
        if not self.quadratic:
            return np.asarray(x["water_weight"] * depth)
        wet = np.minimum(depth, _wall_height(x))
        return np.asarray(x["water_weight"] * wet * (depth - wet / 2))

    def of_waves(self, x: Draws, pressure: goda.WavePressure) -> Array:
        member = x["member_level"]
        if not self.quadratic:
            return pressure.at(member)
        return np.asarray(pressure.summed_to(member + _wall_height(x)) - pressure.summed_to(member))

    def from_outside(self, x: Draws, level: Array, waves: Waves) -> Array:
        return np.asarray(self.of_still_water(x, level) + self.of_waves(x, wave_pressure(x, level, waves)))

    def net_load(self, x: Draws, level: Array, inner: Array, pressure: goda.WavePressure | None) -> WallLoad:
        """`pressure` may be None where there are no waves."""
        outside, inside = self.of_still_water(x, level), self.of_still_water(x, inner)
        by_waves = np.zeros_like(outside) if pressure is None else self.of_waves(x, pressure)
        return WallLoad(self, pressure, outside, inside, by_waves, outside + by_waves - inside)

    def still_water_level(self, x: Draws, load: Array) -> Array:
        """The inverse of `of_still_water`."""
        head = load / x["water_weight"]
        if self.quadratic:
            wall = _wall_height(x)
            head = np.where(2 * head <= wall**2, np.sqrt(2 * head), head / wall + wall / 2)
        return np.asarray(x["member_level"] + head)


class WallLoad(NamedTuple):
    """The net load and its parts, in the unit of the `model`."""

    model: LoadModel
    pressure: goda.WavePressure | None
    outside: Array
    inside: Array
    by_waves: Array
    net: Array


def _wall_height(x: Draws) -> Array:
    return np.asarray(np.maximum(x["crest_level"] - x["member_level"], _THINNEST_WALL))


def is_quadratic(objects: Objects) -> Mask:
    return np.asarray(objects[LOAD_MODEL] == QUADRATIC)


def need_wall(objects: Objects, where: Mask, quadratic: Mask, has_waves: Mask) -> None:
    """Check the levels of the objects in `where`, and drop the faults of those that are not used."""
    replaced = objects.given(FAILURE_INNER_LEVEL)
    objects.ignore(~where, INPUTS)
    objects.ignore(~has_waves & objects.given(MEMBER_LEVEL), FOOT_INPUTS)
    objects.need(MEMBER_LEVEL, where=where)
    objects.need(INNER_LEVEL, where=where & ~replaced)
    objects.need(CREST_LEVEL, where=where & quadratic)
    objects.need(SILL_LEVEL, where=where & has_waves)

    member, crest, sill = objects[MEMBER_LEVEL], objects[CREST_LEVEL], objects[SILL_LEVEL]
    too_high = tr("{0} is {1:g}; expected a level below crest_level ({2:g}).")
    above = where & ((member > crest) | (quadratic & (member == crest)))
    objects.reject(above, MEMBER_LEVEL, lambda row: too_high.format(MEMBER_LEVEL.named(), member[row], crest[row]))
    upside_down = where & has_waves & (sill >= crest)
    objects.reject(upside_down, SILL_LEVEL, lambda row: too_high.format(SILL_LEVEL.named(), sill[row], crest[row]))
    objects.note(
        where & has_waves & (member < sill), tr("member_level lies below the sill, and takes the wave pressure there.")
    )


def note_waves(objects: Objects, level: Array, hs: Array) -> Mask:
    """Say where the governing waves strain Goda's model, and return where they break on a berm, so that it fails."""
    foot, toe_height = objects[SILL_LEVEL], objects[TOE_HEIGHT]
    limited = (level > foot) & (goda.DESIGN_HEIGHT_RATIO * hs > goda.BREAKING_RATIO * (level - foot + toe_height))
    objects.mark(limited, DEPTH_LIMITED)
    objects.note(limited, tr("The depth limits the waves; give toe_height if the bed before it lies below the sill."))
    objects.note((level <= foot) & (hs > 0), tr("The water stays below the sill, so no waves reach the wall."))
    heavy = goda.breaks_heavily(level, hs, foot)
    objects.note(heavy, tr(BREAKS))
    return np.asarray(heavy & (toe_height > 0))
