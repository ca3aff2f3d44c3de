"""The dike with a building in it, standing and collapsed: THESIS, 5.2.2."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..dikes.sections.sampling import runs
from ..dikes.slopes.fragility import Fragility
from ..dikes.slopes.reliability import Reliability, slope_reliability
from ..dikes.slopes.section import ForbiddenLine, Load, PileRow, Section
from ..dikes.slopes.uncertainty import ModelFactor
from ..dikes.slopes.water import at_level
from ..inputs.lines import height
from ..remembering import remembered
from ..text import N_
from . import ground
from .ground import Pit
from .plan import LEAST_HELP

WITHOUT, INTACT, COLLAPSED = "without", "intact", "collapsed"
STATES = {WITHOUT: N_("Without the building"), INTACT: N_("With the building"), COLLAPSED: N_("After its collapse")}
PILE_SPACING = 10 / 3  # m, B.4
SHORTEST_SLIP = 10.0  # m, 7.4: smaller slides do not breach the dike
_SHORTEST_IN_HEIGHTS = 2.5  # a low dike is breached by a shorter one
_STRIPS = 8  # in which the water pressure under a floor is taken off its weight


class House(NamedTuple):
    """A building in a section. On piles its `weight` is 0. It `leaks` if the outside water can get under it.

    `shares` tells for equal strips how much of each it covers; it is empty for a building that covers them all.
    """

    start: float
    end: float
    floor: float | None = None  # None: on the ground
    weight: float = 0.0
    residual_slope: float = ground.RESIDUAL_SLOPES[ground.CLAY]
    pile_shear: float = 0.0
    pile_tip: float = 0.0
    leaks: bool = False
    shares: tuple[float, ...] = ()

    @property
    def pit(self) -> Pit:
        return Pit(self.start, self.end, np.nan if self.floor is None else self.floor)

    def share(self, x: Array) -> Array:
        shares = np.array(self.shares or (1.0,))
        strip = (x - self.start) / (self.end - self.start) * len(shares)
        return np.asarray(shares[np.clip(strip.astype(int), 0, len(shares) - 1)])

    def strips(self, count: int) -> tuple[Array, Array]:
        """The edges and the middles of its own strips, or else of `count` of them."""
        edges = np.linspace(self.start, self.end, (len(self.shares) or count) + 1)
        return edges, (edges[:-1] + edges[1:]) / 2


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
        edges, middles = house.strips(1)
        weight = _loads(edges, house.weight * house.share(middles))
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


class SlidingCurve:
    """The reliability of a profile at outside levels, each computed when it is first asked for."""

    def __init__(self, profile: Profile, model_factor: ModelFactor) -> None:
        self.profile, self._model_factor = profile, model_factor
        self._points: dict[tuple[float, float], Reliability] = {}

    def at(self, levels: Array) -> Fragility:
        """Raises `InputError` if no plane can slide."""
        return Fragility(levels, tuple(self._point(level, float(levels[-1])) for level in levels.tolist()))

    def _point(self, level: float, top: float) -> Reliability:
        """Every search starts from the planes of the `top` level, so that none depends on what was asked before."""
        if (level, top) not in self._points:
            nearby = None if level == top else self._point(top, top)
            self._points[level, top] = slope_reliability(self.profile.under_water(level), self._model_factor, nearby)
        return self._points[level, top]


@remembered
def sliding_curve(profile: Profile, model_factor: ModelFactor) -> SlidingCurve:
    """Remembered, since neighbours share the dike alone, and a stronger wall changes no profile."""
    return SlidingCurve(profile, model_factor)


def _walls(base: Section, house: House) -> tuple[ForbiddenLine, ...]:
    """The buried walls, and the floor if it lies on the passive side of a slide."""
    if house.floor is None:
        return ()
    tops = [(x, float(height(base.surface, x))) for x in (house.start, house.end)]
    wide = house.share(np.array([house.start, house.end])) >= LEAST_HELP
    walls = tuple(
        ForbiddenLine(x, house.floor, x, top) for (x, top), holds in zip(tops, wide) if holds and top > house.floor
    )
    passive = house.start + house.end >= base.crest[0] + base.inner_toe
    edges, middles = house.strips(1)
    spans = (edges[[run.start, run.stop]].tolist() for run in runs(house.share(middles) >= LEAST_HELP))
    floors = (ForbiddenLine(start, house.floor, end, house.floor) for start, end in spans)
    return (*walls, *floors) if passive else walls


def _piles(base: Section, house: House) -> tuple[PileRow, ...]:
    if not house.pile_shear:
        return ()
    x = np.linspace(house.start, house.end, max(2, int((house.end - house.start) / PILE_SPACING + 1.01)))
    tops = np.fmin(height(base.surface, x), house.pit.floor)
    rows = zip(x.tolist(), tops.tolist(), (house.pile_shear * house.share(x)).tolist())
    return tuple(PileRow(at, top, house.pile_tip, shear) for at, top, shear in rows)


def _buoyant_weight(section: Section, house: House) -> tuple[Load, ...]:
    """A section holds water in a pit. Without that weight in the load, a dry basement gets its true stresses."""
    edges, middles = house.strips(_STRIPS)
    level = -np.inf if section.phreatic is None else height(section.phreatic, middles)
    pressures = house.weight - section.water_weight * np.maximum(level - height(section.surface, middles), 0)
    return _loads(edges, pressures * house.share(middles))


def _loads(edges: Array, pressures: Array) -> tuple[Load, ...]:
    """One load for each run of equal pressures, since every load slows the search."""
    first = np.flatnonzero(np.diff(pressures, prepend=np.nan) != 0)
    runs = zip(edges[first].tolist(), edges[np.r_[first[1:], -1]].tolist(), pressures[first].tolist())
    return tuple(Load(*run) for run in runs if run[2] > 0)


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
