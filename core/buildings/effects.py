"""The mechanisms that a building affects: THESIS, tables 4.1 and 4.2."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .. import codes
from ..text import N_

FORELAND, OUTER_SLOPE, CREST, INNER_SLOPE, HINTERLAND = "foreland", "outer_slope", "crest", "inner_slope", "hinterland"
ZONES = (FORELAND, OUTER_SLOPE, CREST, INNER_SLOPE, HINTERLAND)
DIKE_BODY = (OUTER_SLOPE, CREST, INNER_SLOPE)
SHALLOW, PILES = "shallow", "piles"

REVETMENT, OUTER_STABILITY, PIPING = "revetment", "outer_stability", "piping"
OVERTOPPING, INNER_STABILITY, MICRO_STABILITY = "overtopping", "inner_stability", "micro_stability"
# In the order of the tables, with their assessment tracks and Dutch names.
MECHANISMS = {
    REVETMENT: ("STBK", "bekleding"),
    OUTER_STABILITY: ("STBU", "outer slope stability", "macrostabiliteit buitenwaarts"),
    PIPING: ("STPH",),
    OVERTOPPING: ("HT", "GEKB", "overslag"),
    INNER_STABILITY: ("STBI", "inner slope stability", "macrostabiliteit binnenwaarts"),
    MICRO_STABILITY: ("STMI", "microstabiliteit"),
}


class Configuration(NamedTuple):
    """Figure 1.3. A building that is `dug_in` stands in the profile, and any other on it."""

    zone: str
    dug_in: bool
    foundation: str


class Effect(NamedTuple):
    """A numbered effect on one mechanism. `dug_in` and `foundation` narrow down where it occurs."""

    label: str
    mechanism: str
    zones: tuple[str, ...]
    dug_in: bool = False
    foundation: str = ""
    harmful: bool = True

    def occurs(self, case: Configuration) -> bool:
        return case.zone in self.zones and case.dug_in >= self.dug_in and self.foundation in ("", case.foundation)


_WET, _DRY = (FORELAND, OUTER_SLOPE), (CREST, INNER_SLOPE, HINTERLAND)
_LOW = (*_WET, INNER_SLOPE, HINTERLAND)
_WEIGHT, _PILES, _WALLS = N_("Weight of the building"), N_("Piles resist sliding"), N_("Walls resist sliding")
_SEEPAGE, _LEAKAGE = N_("New entry or exit point"), N_("Leakage raises the phreatic line")
_RESIDUAL = N_("Residual profile")

WHILE_INTACT = (
    Effect(_WEIGHT, OUTER_STABILITY, (*_WET, CREST), foundation=SHALLOW),
    Effect(_WEIGHT, INNER_STABILITY, _DRY, foundation=SHALLOW),
    Effect(_PILES, OUTER_STABILITY, (*_WET, CREST), foundation=PILES, harmful=False),
    Effect(_PILES, INNER_STABILITY, _DRY, foundation=PILES, harmful=False),
    Effect(_WALLS, OUTER_STABILITY, (*_WET, CREST), dug_in=True, harmful=False),
    Effect(_WALLS, INNER_STABILITY, _DRY, dug_in=True, harmful=False),
    Effect(_SEEPAGE, PIPING, _LOW, foundation=PILES),
    Effect(_SEEPAGE, PIPING, _LOW, dug_in=True),
    Effect(N_("Weight resists uplift"), PIPING, _LOW, foundation=SHALLOW, harmful=False),
    Effect(N_("The sod erodes sooner"), OVERTOPPING, _DRY),
    Effect(_LEAKAGE, INNER_STABILITY, (OUTER_SLOPE,), dug_in=True),
    Effect(_LEAKAGE, MICRO_STABILITY, (OUTER_SLOPE,), dug_in=True),
    Effect(N_("The cover erodes sooner at transitions"), REVETMENT, _WET),
)
AFTER_COLLAPSE = (
    Effect(_RESIDUAL, OUTER_STABILITY, (*_WET, CREST), dug_in=True),
    Effect(_RESIDUAL, INNER_STABILITY, _DRY, dug_in=True),
    Effect(N_("The sod lies open"), OVERTOPPING, _DRY, dug_in=True),
    Effect(_LEAKAGE, INNER_STABILITY, (OUTER_SLOPE,), dug_in=True),
    Effect(N_("The core lies open to erosion"), REVETMENT, (OUTER_SLOPE,)),
    Effect(N_("Steeper slopes"), MICRO_STABILITY, _DRY, dug_in=True),
    Effect(_SEEPAGE, PIPING, _LOW, foundation=PILES),
    Effect(_SEEPAGE, PIPING, _LOW, dug_in=True),
    Effect(N_("The flow moves the rubble"), OUTER_STABILITY, _WET, foundation=SHALLOW),
)


def occurring(table: Iterable[Effect], cases: Iterable[Configuration]) -> Iterator[tuple[Effect, Configuration]]:
    """The effects of `table`, each with every one of `cases` in which it occurs."""
    return ((effect, case) for case in cases for effect in table if effect.occurs(case))


def in_words(mechanisms: Iterable[str] | str) -> str:
    """The names of some mechanisms, or of those in a stored value."""
    return codes.label_of(mechanisms if isinstance(mechanisms, str) else listed(mechanisms), codes.BUILDING_MECHANISMS)


def listed(mechanisms: Iterable[str]) -> str:
    """Mechanisms as a stored value: in the order of the tables, by commas."""
    found = set(mechanisms)
    return ", ".join(name for name in MECHANISMS if name in found)
