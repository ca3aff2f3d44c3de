"""How often floods reach the level at which a structure fails, with or without their waves."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr

from ..arrays import Array, Mask, Rows
from ..inputs import Choice, Number
from ..objects import Objects
from ..reliability.variables import Draws, Variable
from ..text import N_, tr
from .sites import Site

ORIENTATION = Number(
    "orientation",
    N_("Direction of the outward normal, clockwise from north"),
    ("orientatie",),
    N_("Without it, waves strike head-on."),
    unit="°",
    high=360,
)
CORRELATED, INDEPENDENT, JOINT = "correlated", "independent", "joint"
WAVE_DEPENDENCE = Choice(
    "wave_dependence",
    N_("How waves go with the water level"),
    ("golfafhankelijkheid",),
    N_("By default joint where the loads hold a joint table, and correlated otherwise."),
    choices={CORRELATED: ("gecorreleerd", "afhankelijk"), INDEPENDENT: ("onafhankelijk",), JOINT: ("gezamenlijk",)},
)
WAVE_INPUTS = (ORIENTATION, WAVE_DEPENDENCE)

WAVE_DRAW = "waves"  # the standard normal variable that picks the waves, if they are independent of the level
_LEVEL_TOLERANCE = 1e-5  # m
_HIGHEST_LEVEL = 1e3  # m: keeps the search finite for a structure that never fails
_MOST_STEPS = 60
_STATE_BLUR = 0.01  # m: how far a storm state's edge is smeared while the design point is sought
_CELLS = 60_000  # draws x states that are evaluated at once
_ALL_STATES = 0.9  # if this share of a joint table fails, lower floods that it leaves out would fail too


class Waves(NamedTuple):
    """Significant height (m), spectral period (s), and angle with the structure's normal (0 to 180 degrees)."""

    height: Array
    period: Array
    angle: Array


CALM = Waves(np.zeros(1), np.zeros(1), np.zeros(1))
# The lowest outside level at which drawn structures fail under given waves. Higher waves never raise it.
CriticalLevel = Callable[[Draws, Waves], Array]


class Passage(NamedTuple):
    """Per draw: the lowest failing level, the log yearly frequency of failure, and whether the loads end before it."""

    level: Array
    log_frequency: Array
    beyond: Array


def attack_angle(direction: Array, orientation: Array | float) -> Array:
    """Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), equation 5.10. Head-on if either is unknown."""
    return np.nan_to_num(np.abs((direction - orientation + 180) % 360 - 180))


class Floods:
    """The loads on a group of objects that treat waves alike.

    Without `waves` only the level counts; without `periods` the wave period is not looked up.
    """

    def __init__(
        self,
        sites: Sequence[Site] | Array,
        orientation: Array,
        dependence: str = CORRELATED,
        waves: bool = False,
        periods: bool = False,
    ) -> None:
        self.sites, self.orientation, self.dependence = sites, orientation, dependence
        self.waves, self.periods = waves, periods
        numbers: dict[Site, int] = {}
        self._site_numbers = np.array([numbers.setdefault(site, len(numbers)) for site in sites])
        # Of several directions along one curve, the most head-on is the safe one.
        angles = [attack_angle(site.directions, o).min() if waves else 0 for site, o in zip(sites, orientation)]
        self._angles = np.array(angles)[:, None]

    @property
    def variables(self) -> dict[str, Variable]:
        """The random variables that these loads add to those of the structures."""
        if not (self.waves and self.dependence == INDEPENDENT):
            return {}
        return {WAVE_DRAW: Variable(np.zeros(len(self.sites)), np.ones(len(self.sites)))}

    def passage(self, rows: Rows, x: Draws, critical_level: CriticalLevel, smooth: bool = False) -> Passage:
        """How often the objects at `rows` fail, for draws `x`. With `smooth`, storm states give no jumps."""
        if self.waves and self.dependence == JOINT:
            per_object = [
                self._states(row, {k: v[i] for k, v in x.items()}, critical_level, smooth) for i, row in enumerate(rows)
            ]
            return Passage(*(np.array(part) for part in zip(*per_object)))
        groups = self._by_site(rows)
        if not self.waves:
            level = critical_level(x, CALM)
        elif self.dependence == INDEPENDENT:
            level = critical_level(x, self._drawn_waves(rows, groups, x[WAVE_DRAW]))
        else:
            level = _lowest_failing_level(
                lambda h: critical_level(x, self._waves_at(rows, groups, h)), critical_level(x, CALM)
            )
        log_frequency, beyond = np.empty(level.shape), np.empty(level.shape, dtype=bool)
        for site, at in groups:
            if self.dependence == JOINT and site.states and not smooth:
                frequency = site.states.at_least[np.searchsorted(site.states.h, level[at], side="right")]
                log_frequency[at], beyond[at] = _log(frequency), frequency >= _ALL_STATES * site.states.at_least[0]
            else:
                log_frequency[at], beyond[at] = (
                    site.curves["h"].log_frequency(level[at]),
                    site.curves["h"].beyond(level[at]),
                )
        return Passage(level, log_frequency, beyond)

    def unseen(self) -> Array:
        """How often a flood above a joint table may come: taken to be as often as its highest level."""
        if self.dependence != JOINT:
            return np.zeros(len(self.sites))
        return np.array([s.states.frequency[s.states.h == s.states.h[-1]].sum() for s in self.sites if s.states])

    def _by_site(self, rows: Rows) -> list[tuple[Site, Rows]]:
        numbers = self._site_numbers[rows]
        order = np.argsort(numbers, kind="stable")
        return [(self.sites[rows[at[0]]], at) for at in np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)]

    def _waves_at(self, rows: Rows, groups: list[tuple[Site, Rows]], level: Array) -> Waves:
        """The waves that are passed as often as `level`."""
        return self._waves(rows, groups, level, lambda site, variable, h: np.interp(h, *site.waves_by_level[variable]))

    def _drawn_waves(self, rows: Rows, groups: list[tuple[Site, Rows]], u: Array) -> Waves:
        """The year's highest waves, at standard normal `u`: safe for a flood of any length."""
        log_frequency = _log(-log_ndtr(u))
        return self._waves(rows, groups, log_frequency, lambda site, variable, f: site.curves[variable].value_at_log(f))

    def _waves(
        self, rows: Rows, groups: list[tuple[Site, Rows]], key: Array, look_up: Callable[[Site, str, Array], Array]
    ) -> Waves:
        height, period = np.empty(key.shape), np.full(key.shape, np.nan)
        for site, at in groups:
            height[at] = look_up(site, "hs", key[at])
            if self.periods:
                period[at] = look_up(site, "tm10", key[at])
        return Waves(np.maximum(height, 0), np.maximum(period, 0), self._angles[rows])

    def _states(self, row: int, x: Mapping[str, Array], critical_level: CriticalLevel, smooth: bool) -> Passage:
        """One object on a joint table: the summed frequency of the states in which it fails."""
        states = self.sites[row].states
        if states is None:
            raise ValueError("joint loads without storm states")
        waves = Waves(states.hs, states.tm10, attack_angle(states.direction, self.orientation[row]))
        still_water = critical_level(x, CALM)
        level, log_frequency = np.empty(still_water.shape), np.empty(still_water.shape)
        step = max(1, _CELLS // len(states.h))
        for start in range(0, len(level), step):
            part = slice(start, start + step)
            excess = states.h - critical_level(
                {k: (v[part] if len(v) > 1 else v)[:, None] for k, v in x.items()}, waves
            )
            fails = excess > 0
            level[part] = np.where(fails.any(axis=1), states.h[fails.argmax(axis=1)], still_water[part])
            if smooth:
                terms = np.log(states.frequency) + np.clip(excess / _STATE_BLUR, -1e8, 0)
                top = terms.max(axis=1)
                log_frequency[part] = top + np.log(np.exp(np.maximum(terms - top[:, None], -50)).sum(axis=1))
            else:
                log_frequency[part] = _log((fails * states.frequency).sum(axis=1))
        return Passage(level, log_frequency, log_frequency >= np.log(_ALL_STATES * states.at_least[0]))


def flood_groups(
    objects: Objects, sites: Array, where: Mask, waves: bool, periods: bool = False
) -> Iterator[tuple[Rows, Floods]]:
    """The valid objects in `where`, in groups that treat waves alike. `waves` says whether waves matter to them."""
    groups: dict[tuple[str, bool], list[int]] = {}
    for row in objects.rows(where & objects.valid):
        site = sites[row]
        dependence = objects[WAVE_DEPENDENCE][row] or (JOINT if site.states else CORRELATED)
        has_waves = waves and "hs" in site.curves
        if dependence == JOINT and not site.states:
            objects.reject(row, WAVE_DEPENDENCE, tr("wave_dependence is joint, but the loads hold no joint table."))
        elif has_waves and periods and "tm10" not in site.curves:
            objects.reject(row, WAVE_DEPENDENCE, tr("The loads give hs but no tm10; expected both."))
        else:
            groups.setdefault((dependence, has_waves), []).append(row)
            if waves:
                _note_waves(objects, row, site, dependence)
    for (dependence, has_waves), members in groups.items():
        rows = np.array(members)
        yield rows, Floods(sites[rows], objects[ORIENTATION][rows], dependence, has_waves, periods)


def _note_waves(objects: Objects, row: int, site: Site, dependence: str) -> None:
    if "hs" not in site.curves:
        objects.note(row, tr("The loads hold no waves: computed for the water level (overflow) alone."))
    elif np.isnan(site.directions).all() or np.isnan(objects[ORIENTATION][row]):
        objects.note(row, tr("Waves strike head-on, since their direction or the orientation is not given."))
    elif len(site.directions) > 1 and dependence != JOINT:
        objects.note(row, tr("Of the wave directions in the loads, the most head-on is taken."))


def _lowest_failing_level(critical_at: Callable[[Array], Array], still_water: Array) -> Array:
    """The level h that equals the critical level under the waves of h, by false position (Anderson-Björck).

    Each element stops by itself, so that it does not depend on the others.
    """
    a = np.minimum(still_water, _HIGHEST_LEVEL)
    b = critical_at(a)
    excess_a, excess_b = a - b, b - critical_at(b)
    for _ in range(_MOST_STEPS):
        # The excess rises at least as fast as the level, so it bounds the error.
        moving = (np.abs(excess_b) > _LEVEL_TOLERANCE) & (np.abs(a - b) > _LEVEL_TOLERANCE)
        if not moving.any():
            break
        with np.errstate(divide="ignore", invalid="ignore"):
            c = np.where(moving, b - excess_b * (b - a) / (excess_b - excess_a), b)
            excess_c = c - critical_at(c)
            shrink = 1 - excess_c / excess_b
        crossed = moving & (excess_c * excess_b < 0)
        excess_a = np.where(crossed, excess_b, excess_a * np.where(shrink > 0, shrink, 0.5))
        a, b, excess_b = np.where(crossed, b, a), c, excess_c
    return np.where(b >= _HIGHEST_LEVEL, still_water, b)


def _log(frequency: Array) -> Array:
    with np.errstate(divide="ignore"):
        return np.asarray(np.log(frequency))
