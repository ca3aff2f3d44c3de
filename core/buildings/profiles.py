"""The dike with a building in it, standing and collapsed: THESIS, 5.2.2."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..dikes.slopes.fragility import Fragility, fragility_curve
from ..dikes.slopes.section import ForbiddenLine, Load, PileRow, Section
from ..dikes.slopes.uncertainty import ModelFactor
from ..dikes.slopes.water import at_level
from ..inputs.lines import height
from ..remembering import remembered
from ..text import N_
from . import ground
from .ground import Pit

WITHOUT, INTACT, COLLAPSED = "without", "intact", "collapsed"
STATES = {WITHOUT: N_("Without the building"), INTACT: N_("With the building"), COLLAPSED: N_("After its collapse")}
PILE_SPACING = 10 / 3  # m, B.4
SHORTEST_SLIP = 10.0  # m, 7.4: smaller slides do not breach the dike
_SHORTEST_IN_HEIGHTS = 2.5  # a low dike is breached by a shorter one
_STRIPS = 8  # in which the water pressure under a floor is taken off its weight


class House(NamedTuple):
    """A building in a section. On piles its `weight` is 0. It `leaks` if the outside water can get under it."""

    start: float
    end: float
    floor: float | None = None  # None: on the ground
    weight: float = 0.0
    residual_slope: float = ground.RESIDUAL_SLOPES[ground.CLAY]
    pile_shear: float = 0.0
    pile_tip: float = 0.0
    leaks: bool = False

    @property
    def pit(self) -> Pit:
        return Pit(self.start, self.end, np.nan if self.floor is None else self.floor)


@dataclass(frozen=True)
class Profile:
    """The dike `base` alone, or with a house in one of its states."""

    base: Section
    house: House | None = None
    collapsed: bool = False

    @classmethod
    def of(cls, base: Section, house: House, collapsed: bool = False) -> Profile:
        """Equal profiles compare equal: a house on the ground leaves its weight as rubble, and may change nothing."""
        if house.floor is None:
            return cls(base, house if house.weight or house.pile_shear else None)
        return cls(base, house, collapsed)

    @cached_property
    def section(self) -> Section:
        """With the water of the base as it was given."""
        base, house = self.base, self.house
        shortest = min(SHORTEST_SLIP, _SHORTEST_IN_HEIGHTS * base.slope_height)
        section = replace(base, min_slip_length=base.min_slip_length or shortest)
        if house is None:
            return section
        if house.floor is not None:
            section = section.with_surface(
                ground.residual_profile(base.surface, house.pit, house.residual_slope)
                if self.collapsed
                else ground.excavated(base.surface, house.pit)
            )
        weight = (Load(house.start, house.end, house.weight),) if house.weight else ()
        walls = () if self.collapsed else _walls(base, house)
        return replace(
            section, loads=base.loads + weight, walls=base.walls + walls, piles=base.piles + _piles(base, house)
        )

    @cached_property
    def breach_level(self) -> float:
        """Above this outside level the water runs over what is left of the crest (4.2.1); infinite if that is whole."""
        loss = ground.crest_loss(self.base.surface, self.section.surface) if self.collapsed else 0.0
        return self.base.crest[1] - loss if loss > ground.TOUCHING else np.inf

    def under_water(self, level: float | None = None) -> Section:
        """At an outside level, or at that of the base. The groundwater is that of the dike alone, with any leakage."""
        section, house = self.section, self.house
        wet = self.base if level is None else at_level(self.base, level)
        daily = wet.daily or section.daily
        section = replace(
            section, phreatic=wet.phreatic, aquifer_head=wet.aquifer_head, other_heads=wet.other_heads, daily=daily
        )
        if house is None or house.floor is None or wet.phreatic is None:
            return section
        if house.leaks:
            section = _leaking(section, house)
        if self.collapsed:  # water that comes out on the land side runs off
            disturbed = ground.disturbance_zone(self.base.surface, house.pit, house.residual_slope)
            start = max(float(disturbed[0, 0]), self.base.crest[0])
            return replace(section, dry=(*section.dry, (start, float(disturbed[-1, 0]))))
        return replace(section, loads=self.base.loads + _buoyant_weight(section, house))


@remembered
def sliding_curve(profile: Profile, levels: tuple[float, ...], model_factor: ModelFactor) -> Fragility:
    """Remembered, since neighbours share the dike alone, and a stronger wall changes no profile."""
    return fragility_curve(profile.section, levels, model_factor, lambda _, level: profile.under_water(level))


def _walls(base: Section, house: House) -> tuple[ForbiddenLine, ...]:
    """The buried walls, and the floor if it lies on the passive side of a slide."""
    if house.floor is None:
        return ()
    tops = [(x, float(height(base.surface, x))) for x in (house.start, house.end)]
    walls = tuple(ForbiddenLine(x, house.floor, x, top) for x, top in tops if top > house.floor)
    passive = house.start + house.end >= base.crest[0] + base.inner_toe
    return (*walls, ForbiddenLine(house.start, house.floor, house.end, house.floor)) if passive else walls


def _piles(base: Section, house: House) -> tuple[PileRow, ...]:
    if not house.pile_shear:
        return ()
    x = np.linspace(house.start, house.end, max(2, int((house.end - house.start) / PILE_SPACING + 1.01)))
    tops = np.fmin(height(base.surface, x), house.pit.floor)
    return tuple(PileRow(*row, house.pile_tip, house.pile_shear) for row in zip(x.tolist(), tops.tolist()))


def _buoyant_weight(section: Section, house: House) -> tuple[Load, ...]:
    """A section holds water in a pit. Without that weight in the load, a dry basement gets its true stresses."""
    edges = np.linspace(house.start, house.end, _STRIPS + 1)
    middles = (edges[:-1] + edges[1:]) / 2
    level = -np.inf if section.phreatic is None else height(section.phreatic, middles)
    pressures = house.weight - section.water_weight * np.maximum(level - height(section.surface, middles), 0)
    strips = zip(edges.tolist(), edges[1:].tolist(), pressures.tolist())
    return tuple(Load(*strip) for strip in strips if strip[2] > 0)


def _leaking(section: Section, house: House) -> Section:
    """Figure 4.5: the outside level reaches the wall on the land side, and the rise dies out at the inner toe."""
    line, level, toe = section.phreatic, section.outer_level, section.inner_toe
    if line is None or level is None or level <= house.pit.floor or house.end >= toe:
        return section
    x = np.union1d(line[:, 0], np.linspace(house.end, toe, 40))
    before = height(line, x)
    rise = (level - float(height(line, house.end))) * np.interp(x, [house.end, toe], [1, 0])
    raised = np.where(x > house.end, np.minimum(before + rise, height(section.surface, x)), level)
    return replace(section, phreatic=np.column_stack([x, np.maximum(before, raised)]))
