"""The loads at one location, in one year or through the years.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 3.4.2 and 3.5.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..text import tr
from .curve import Curve
from .storm_model import SINGLE_FLOODS, StormModel

_ALL_STATES = 0.9


@dataclass(frozen=True, eq=False)
class StormStates:
    """A joint table: per state its level, waves and yearly frequency of occurrence, by rising level.

    With a `model` the frequencies do not simply add up, and the curves beside it are no sums of its states.
    """

    h: Array
    hs: Array
    tm10: Array
    direction: Array
    frequency: Array
    model: StormModel | None = None

    @cached_property
    def at_least(self) -> Array:
        """The summed frequency of each state and all higher ones, then a final zero."""
        return np.r_[np.cumsum(self.frequency[::-1])[::-1], 0.0]

    def nearly_all(self, log_frequency: Array) -> Array:
        """Whether so much fails that lower floods, which the states leave out, would fail too."""
        most = SINGLE_FLOODS * self.model.peaks.sum() if self.model else _ALL_STATES * self.at_least[0]
        return np.asarray(log_frequency >= np.log(most))


@dataclass(frozen=True, eq=False)
class Site:
    """Curves by variable (`h`, and perhaps `hs` and `tm10`), the wave directions given, and any joint table."""

    name: str
    curves: Mapping[str, Curve]
    directions: Array = field(default_factory=lambda: np.array([np.nan]))
    states: StormStates | None = None
    remarks: tuple[str, ...] = ()
    water_system: str = ""
    lacks_uncertainty: bool = False  # if its table says that the loads were computed without model uncertainty

    @property
    def table(self) -> StormStates | None:
        """Its states, if they are all that it has: a joint table, and no load model."""
        return None if self.states and self.states.model else self.states

    @cached_property
    def waves_by_level(self) -> dict[str, tuple[Array, Array]]:
        """For each wave variable, points of level against the value that is passed equally often."""
        levels = self.curves["h"]
        pairs = {}
        for variable in self.curves.keys() - {"h"}:
            waves = self.curves[variable]
            knots = np.union1d(levels.knots[0], levels.value_at_log(waves.knots[1]))
            pairs[variable] = knots, waves.value_at_log(levels.log_frequency(knots))
        return pairs

    def raised(self, allowance: float) -> Site:
        """The same floods with the same waves, `allowance` metres higher."""
        states = self.states and replace(self.states, h=self.states.h + allowance)
        return replace(self, curves={**self.curves, "h": self.curves["h"].raised(allowance)}, states=states)

    def remarked(self, remark: str) -> Site:
        return replace(self, remarks=(*self.remarks, remark))


@dataclass(frozen=True, eq=False)
class Timeline:
    """A location whose loads name the year that they hold for: a site for each year, the earliest first."""

    name: str
    sites: Mapping[int, Site]
    _found: dict[int, Site] = field(default_factory=dict, repr=False)

    @property
    def water_system(self) -> str:
        return next((site.water_system for site in self.sites.values() if site.water_system), "")

    def at(self, year: int) -> Site:
        """The loads in `year`: at each frequency linear between the years given, and straight on after the last."""
        if year not in self._found:
            self._found[year] = self._at(year)
        return self._found[year]

    def _at(self, year: int) -> Site:
        years = list(self.sites)
        if year in years:
            return self.sites[year].remarked(tr("The loads are those of {0}.").format(year))
        if year < years[0]:
            # Loads rise ever faster, so a straight line back in time would come out too low.
            text = tr("The loads are those of {0}, the first year in the table.")
            return self.sites[years[0]].remarked(text.format(years[0]))
        if len(years) == 1:
            text = tr("target_year is {0}, but the loads of '{1}' hold only {2}; expected a second year.")
            raise InputError(text.format(year, self.name, years[0]))
        index = min(int(np.searchsorted(years, year)), len(years) - 1)
        early, late = years[index - 1], years[index]
        if year < late:
            text = tr("The loads of {0} are interpolated between {1} and {2}.")
        else:
            text = tr("The loads of {0} are extrapolated from {1} and {2}, which may underestimate them.")
        site = _blend(self.sites[early], self.sites[late], (year - early) / (late - early))
        return site.remarked(text.format(year, early, late))


def _blend(early: Site, late: Site, weight: float) -> Site:
    if early.curves.keys() != late.curves.keys() or (early.table is None) != (late.table is None):
        text = tr("The years of load location '{0}' do not hold the same kinds of load; expected the same in each.")
        raise InputError(text.format(late.name))
    curves = {name: early.curves[name].towards(curve, weight) for name, curve in late.curves.items()}
    states = late.table  # the states of a load model hold for their own year only
    if states is not None:
        # Each storm state keeps its frequency, and moves as the curves do.
        moved: dict[str, Any] = {
            name: curve.value_at_log(late.curves[name].log_frequency(getattr(states, name)))
            for name, curve in curves.items()
        }
        states = replace(states, **moved)
    directions = np.unique(np.r_[early.directions, late.directions])
    remarks = tuple(dict.fromkeys((*early.remarks, *late.remarks)))
    lacks = early.lacks_uncertainty or late.lacks_uncertainty
    return Site(late.name, curves, directions, states, remarks, late.water_system or early.water_system, lacks)
