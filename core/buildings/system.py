"""A building and its dike as one system: the three models of THESIS, 6.1.1."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import ndtr

from ..arrays import Array
from ..dikes.slopes.fragility import Fragility, fragility_levels
from ..dikes.slopes.section import Section
from ..dikes.slopes.uncertainty import ModelFactor
from ..dikes.slopes.validity import curve_limitations
from ..loads.curve import MOST_FLOODS, Curve
from ..loads.yearly import Yearly, yearly_probability
from ..remembering import remembered
from .fault_tree import CollapseCauses, Events, Sliding, fault_tree
from .profiles import COLLAPSED, INTACT, WITHOUT, House, Profile, SlidingCurve, sliding_curve
from .retained import wall_water

SEARCH_ERROR = 0.02  # in beta, between two searches on nearly the same ground
_WATER_LEVELS = 25  # at which the groundwater at the walls is looked up
_RAREST = 1e-11  # per year: 1% of what a building may add under the strictest norm
_ABOVE = np.array([0.12, 0.4, 1.0])  # of the way from the crest to that flood
_LEAST_ABOVE = 0.2  # m


@dataclass(frozen=True, eq=False)
class System:
    """`wall_fails` gives the chance that the wall fails, for heights of the groundwater above the floor.

    The slope is computed at the `chosen` positions in `all_levels`, or at all of them; see `levels.py`.
    """

    base: Section
    house: House
    floods: Curve
    model_factor: ModelFactor
    wall_fails: Callable[[Array], Array]
    causes: CollapseCauses
    chosen: tuple[int, ...] = ()

    @cached_property
    def _sliding(self) -> dict[str, SlidingCurve]:
        profiles = {
            WITHOUT: Profile(self.base),
            INTACT: Profile.of(self.base, self.house),
            COLLAPSED: Profile.of(self.base, self.house, collapsed=True),
        }
        return {state: sliding_curve(profile, self.model_factor) for state, profile in profiles.items()}

    @cached_property
    def profiles(self) -> dict[str, Profile]:
        return {state: curve.profile for state, curve in self._sliding.items()}

    @property
    def changes_the_slope(self) -> bool:
        return self.profiles[INTACT].house is not None

    @cached_property
    def all_levels(self) -> Array:
        levels = fragility_levels(self.base, self.floods)
        above = (float(self.floods.value(_RAREST)) - levels[-1]) * _ABOVE
        return np.r_[levels, levels[-1] + above[above > _LEAST_ABOVE]]

    @cached_property
    def levels(self) -> Array:
        """The same for all profiles, so that their difference holds no error of interpolation."""
        return self.all_levels[list(self.chosen)] if self.chosen else self.all_levels

    @cached_property
    def curves(self) -> dict[str, Fragility]:
        """Raises `InputError` if no plane can slide."""
        return {state: curve.at(self.levels) for state, curve in self._sliding.items()}

    @cached_property
    def _heads(self) -> tuple[Array, Array]:
        levels = np.union1d(np.linspace(self.all_levels[0], self.base.crest[1], _WATER_LEVELS), self.all_levels)
        return levels, np.zeros(len(levels)) if self.house.floor is None else _heads(
            self.profiles[INTACT], self.house, levels
        )

    def head(self, level: Array) -> Array:
        """The groundwater above the floor, at the wall where it is highest."""
        return np.asarray(np.interp(level, *self._heads))

    def sliding(self, level: Array, shift: float = 0.0) -> Sliding:
        """Water over a lowered crest is certain failure.

        `shift` lowers beta of the profiles with the building. Where levels were skipped, it also takes their beta from
        the computed level on that side: above if it is positive, and below if it is negative.
        """
        bounding = self._beside_skipped(level, shift > 0) if shift else level

        def chance(state: str) -> Array:
            profile, curve = self.profiles[state], self.curves[state]
            beta = curve.beta(level) if profile.house is None else curve.beta(bounding) - shift
            return np.where(level > profile.breach_level, 1.0, ndtr(-beta))

        return Sliding(chance(WITHOUT), chance(INTACT), chance(COLLAPSED))

    def _beside_skipped(self, level: Array, above: bool) -> Array:
        if not self.chosen:
            return level
        gap = np.searchsorted(self.levels, level)
        skipped = np.r_[False, np.diff(self.chosen) > 1, False][gap]
        return np.where(skipped, self.levels.take(gap if above else gap - 1, mode="clip"), level)

    def collapsed(self, level: Array) -> Array:
        """The chance that the building lies collapsed, for which no slope is computed."""
        none = np.zeros(())
        return fault_tree(Sliding(none, none, none), self.wall_fails(self.head(level)), self.causes).collapsed

    def events(self, level: Array) -> Events:
        return fault_tree(self.sliding(level), self.wall_fails(self.head(level)), self.causes)

    def added_at(self, level: Array, shift: float = 0.0) -> Array:
        """The chance of sliding that the building adds to that of the dike alone."""
        added = self.sliding(level, shift).above_dike_alone()
        return fault_tree(added, self.wall_fails(self.head(level)), self.causes).slope_slides

    def yearly(self, chance: Callable[[Array], Array]) -> Yearly:
        return yearly_probability(chance, self.floods)

    @cached_property
    def added(self) -> Yearly:
        return self.yearly(self.added_at)

    @cached_property
    def added_bounds(self) -> tuple[float, float]:
        """A difference of two probabilities is only as sharp as they are."""
        return (
            self.yearly(lambda level: self.added_at(level, -SEARCH_ERROR)).pf,
            self.yearly(lambda level: self.added_at(level, SEARCH_ERROR)).pf,
        )

    def limitations(self, required: float) -> list[tuple[str, str]]:
        """Why slip planes may be unsafe in floods that are likely enough, for the first state in which they may be."""
        levels = np.linspace(self.levels[0], self.levels[-1], 200)
        frequency = self.floods.frequency(levels)
        after_collapse = frequency[frequency * self.events(levels).collapsed >= required].min(initial=MOST_FLOODS)
        for state, rarest in ((WITHOUT, required), (INTACT, required), (COLLAPSED, float(after_collapse))):
            if reasons := curve_limitations(self.profiles[state].section, self.curves[state], self.floods, rarest):
                return [(state, reason) for reason in reasons]
        return []


@remembered
def _heads(profile: Profile, house: House, levels: Array) -> Array:
    water = np.array([wall_water(profile.under_water(level), house.pit) for level in levels.tolist()])
    return np.asarray(np.maximum.accumulate(np.maximum(water - house.pit.floor, 0)))
