"""What a later year changes: the sea level, the lake level and the discharge."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...text import N_, named, tr
from .database import DISCHARGE, LAKE_LEVEL, SEA_LEVEL, WaterSystem

SEA_LEVEL_RISE, LAKE_LEVEL_RISE, TARGET_YEAR = "SEA_LEVEL_RISE", "LAKE_LEVEL_RISE", "TARGET_YEAR"
PRESENT, LATER_YEARS = 2023, (2050, 2100)  # the statistics of 2017 were made for the first
SCENARIOS = {"W": N_("W+, the higher one"), "G": N_("G, the lower one")}


class Climate(NamedTuple):
    """The rises are in m above the present statistics. `scenario` is that of the discharges."""

    year: int | None = None
    sea_level_rise: float | None = None
    lake_level_rise: float | None = None
    scenario: str = "W"

    @property
    def is_later(self) -> bool:
        return self.year is not None and self.year > PRESENT

    @property
    def named_year(self) -> int | None:
        """The year that the loads hold for. A rise without a year leaves it open."""
        return self.year or (None if self.sea_level_rise or self.lake_level_rise else PRESENT)

    def check(self, system: WaterSystem) -> None:
        """A rise that has no effect, or a later year without one, would give the loads of today under another name."""
        rises = (SEA_LEVEL, SEA_LEVEL_RISE, self.sea_level_rise), (LAKE_LEVEL, LAKE_LEVEL_RISE, self.lake_level_rise)
        for driver, name, rise in rises:
            if rise and driver not in system.drivers:
                text = tr(
                    "{0} has no effect on the {1}. The sea level counts on the coast and on tidal rivers, the lake "
                    "level on lakes and deltas, and TARGET_YEAR sets the discharge of rivers."
                )
                raise InputError(text.format(named(name), system.name))
        for driver, name, rise in rises:
            if rise is None and self.is_later and driver in system.drivers:
                text = tr("For {0} on the {1}, give {2} too: the rise by that year, or 0 if there is none.")
                raise InputError(text.format(self.year, system.name, named(name)))
        if DISCHARGE in system.drivers and (self.year or 0) > LATER_YEARS[-1]:
            raise InputError(tr("The statistics of discharges end in {0}.").format(LATER_YEARS[-1]))

    def in_words(self, system: WaterSystem) -> list[str]:
        words = []
        if self.sea_level_rise:
            words.append(tr("sea level {0:+.2f} m").format(self.sea_level_rise))
        if self.lake_level_rise:
            words.append(tr("lake level {0:+.2f} m").format(self.lake_level_rise))
        if self.is_later and DISCHARGE in system.drivers:
            name = {"W": "W+"}.get(self.scenario, self.scenario)
            words.append(tr("discharges of {0} after OI2014, scenario {1}").format(self.year, name))
        return words


def discharges_in(year: int, tables: Mapping[int, tuple[Array, Array]]) -> tuple[Array, Array]:
    """Peak discharges with their chances of exceedance. At each chance the peak is linear in the year."""
    late = min(one for one in tables if one >= year)
    early = max(one for one in tables if one < late)
    (peaks, chances), (earlier, their_chances) = tables[late], tables[early]
    # Past the end of the earlier table the later one stands, which is the safe side.
    before = np.interp(-np.log(chances), -np.log(their_chances), earlier, right=np.nan)
    found = np.where(np.isnan(before), peaks, before + (peaks - before) * (year - early) / (late - early))
    return found, chances
