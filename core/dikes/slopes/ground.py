"""The stresses at any point of a section, looked up in narrow columns that are worked out once."""

from __future__ import annotations

from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array, clamp, positive
from ...inputs.lines import height
from .pore_pressure import HeadProfiles, heads_on
from .section import DRAINED, UNDRAINED, Section

COLUMNS = 8192  # a few centimetres each
_NO_WATER = -1e4  # m: the phreatic level of a dry section


class Stress(NamedTuple):
    """At points in the ground, in kN/m2, without loads."""

    zone: Array  # twice the position of the layer, plus one below the phreatic line
    total: Array
    pore: Array
    depth: Array  # m below the surface; negative in the air


def layer_tops(section: Section, x: Array) -> Array:
    """The top of each layer at `x`, cut off by the surface and by the layers after it."""
    surface = height(section.surface, x)
    tops = [surface if soil.top is None else np.minimum(height(soil.top, x), surface) for soil in section.soils[1:]]
    return np.maximum.accumulate(np.array([surface, *tops])[::-1])[::-1]


def water_table(section: Section, x: Array, ground: Array) -> Array:
    """The phreatic level at `x`, where the ground lies at `ground`."""
    level = np.full(np.shape(x), _NO_WATER) if section.phreatic is None else height(section.phreatic, x)
    for start, end in section.dry:
        level = np.where((x >= start) & (x <= end), np.minimum(level, ground), level)
    return level


class Ground:
    """The soil and water of a section between two values of x."""

    def __init__(self, section: Section, start: float, end: float) -> None:
        self.section, self.start, self._per_metre = section, start, COLUMNS / (end - start)
        soils = section.soils
        x = self.x = start + (np.arange(COLUMNS) + 0.5) / self._per_metre
        self.tops = layer_tops(section, x)
        self._phreatic = water_table(section, x, self.tops[0])

        # Within a zone the total stress is a constant of the column, less the unit weight times z.
        self._weights = np.array([(soil.gamma_dry, soil.gamma_wet) for soil in soils]).ravel()
        self._constants = np.empty((2 * len(soils), COLUMNS))
        stress = section.water_weight * np.maximum(self._phreatic - self.tops[0], 0)
        for index, (soil, top) in enumerate(zip(soils, self.tops)):
            wet_top = np.minimum(top, self._phreatic)
            dry = self._constants[2 * index] = stress + soil.gamma_dry * top
            wet = self._constants[2 * index + 1] = dry + (soil.gamma_wet - soil.gamma_dry) * wet_top
            if index + 1 < len(soils):
                bottom = self.tops[index + 1]
                stress = np.where(bottom < self._phreatic, wet - soil.gamma_wet * bottom, dry - soil.gamma_dry * bottom)

        self._heads = heads_on(section, x, self.tops[0], self._phreatic)

        # Per zone.
        self.undrained = np.array([(soil.model == UNDRAINED, soil.model != DRAINED) for soil in soils]).ravel()
        degrees = [float(s.model == DRAINED) if s.consolidation is None else s.consolidation for s in soils]
        self.consolidation = np.array([(1.0, degree) for degree in degrees]).ravel()
        self.daily: Ground | None = None
        if section.daily and self.undrained.any():
            self.daily = Ground(section.daily, start, end)

    @cached_property
    def single(self) -> Ground:
        """The same in single precision."""
        ground = copy(self)
        for name in ("tops", "_phreatic", "_weights", "_constants", "consolidation"):
            setattr(ground, name, getattr(self, name).astype(np.float32))
        ground._heads = self._heads and HeadProfiles(*(part.astype(np.float32) for part in self._heads))
        ground.daily = self.daily and self.daily.single
        return ground

    def columns(self, run: Array) -> Array:
        """Those that lie `run` metres past `start`."""
        return clamp(run * float(self._per_metre), 0, COLUMNS - 1).astype(np.intp)

    def stress(self, x: Array, z: Array) -> Stress:
        return self.stress_in(self.columns(x - self.start), z)

    def layer_in(self, column: Array, z: Array) -> Array:
        layer = np.zeros(column.shape, dtype=np.int16)
        for top in self.tops[1:]:
            layer += z < top.take(column)
        return layer

    def stress_in(self, column: Array, z: Array) -> Stress:
        head = self._phreatic.take(column)
        zone = (2 * self.layer_in(column, z) + (z < head)).astype(np.intp)
        total = self._constants.take(zone * COLUMNS + column) - self._weights.take(zone) * z
        if self._heads:
            under = np.zeros(column.shape, dtype=np.int32)
            for level in self._heads.levels:
                under += z < level.take(column)
            at = column + COLUMNS * under
            head = self._heads.constant.take(at) + self._heads.gradient.take(at) * z
        pore = float(self.section.water_weight) * positive(head - z)
        return Stress(zone, total, pore, self.tops[0].take(column) - z)

    def daily_stress(self, x: Array, z: Array, effective: Array) -> Array:
        """The effective stress from which the yield stress is counted, given the one of this moment."""
        return self.daily_stress_in(self.columns(x - self.start), z, effective)

    def daily_stress_in(self, column: Array, z: Array, effective: Array) -> Array:
        if self.daily is None:
            return effective
        stress = self.daily.stress_in(column, z)
        return np.asarray(positive(stress.total - stress.pore) * (stress.depth > 0))
