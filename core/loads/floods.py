"""How often floods reach the level at which a structure fails, with or without their waves."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy.special import log_ndtr

from ..arrays import Array, Mask, Rows
from ..inputs.declarations import Choice, Number
from ..inputs.objects import Objects
from ..reliability.problem import Failure
from ..reliability.variables import Draws, Variable
from ..stopping import stop_if_asked
from ..text import N_, tr
from .level_search import level_under_its_waves, some_rows
from .polylines import Polylines
from .site import Site
from .state_groups import StateGroups
from .storm_model import HEIGHT_ERROR, LEVEL_ERROR, PERIOD_ERROR
from .storms import CALM, CriticalLevel, Implicit, ModelledSum, StateSum, UsualDraw, Waves, WaveShortcuts
from .table import HS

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
    N_(
        "By default the joint statistics where the loads hold a joint table, and otherwise the waves are "
        "correlated with the level."
    ),
    choices={
        CORRELATED: ("gecorreleerd", "afhankelijk"),
        INDEPENDENT: ("onafhankelijk",),
        JOINT: ("gezamenlijk", "gezamenlijke statistiek"),
    },
    labels={CORRELATED: N_("Correlated"), INDEPENDENT: N_("Independent"), JOINT: N_("Joint statistics")},
)
WAVE_INPUTS = (ORIENTATION, WAVE_DEPENDENCE)

WAVE_DRAW = "waves"  # the standard normal variable that picks the waves, if they are independent of the level
FEELS_WAVES = "feels_waves"  # marks the objects to which waves matter, whether or not their loads have any
_ROW = "row_of_loads"  # among the draws: the position of the object in its group
_ON_STATES_AT_ONCE = 16  # objects in a group, since each keeps tables of its storm states in memory


class Exceedance(NamedTuple):
    """Per draw: the lowest failing level, the log yearly frequency of failure, and whether the loads end before it."""

    level: Array
    log_frequency: Array
    beyond: Array

    def in_mode(self, mode: Array | int = 0) -> Failure:
        """As the engine takes it."""
        return Failure(self.log_frequency, self.level, self.beyond, np.broadcast_to(mode, self.level.shape))


def attack_angle(direction: Array, orientation: Array | float) -> Array:
    """Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), equation 5.10. Head-on if either is unknown."""
    return np.nan_to_num(np.abs((direction - orientation + 180) % 360 - 180))


def least_angles(sites: Sequence[Site | None] | Array, orientation: Array) -> Array:
    """Per object, the most head-on `attack_angle` among the directions of its site. Without a site it is 0."""
    directions = [site.directions if site else np.array([np.nan]) for site in sites]
    counts = np.array([len(own) for own in directions])
    angles = attack_angle(np.concatenate(directions), np.repeat(orientation, counts))
    return np.asarray(np.minimum.reduceat(angles, np.cumsum(counts) - counts))


class Floods:
    """The loads on a group of objects that treat waves alike.

    Without `waves` only the level counts; without `periods` the wave period is not looked up. A mechanism may set
    `shortcuts` to speed up large joint tables.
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
        self.shortcuts: WaveShortcuts | None = None
        self.modelled = dependence == JOINT and sites[0].table is None
        self.margins: StateGroups | None = None  # of the object that was last evaluated in modelled states
        self.tables: dict[Hashable, Any] = {}  # what has been worked out for single objects on their storm states
        numbers: dict[Site, int] = {}
        self._site_numbers = np.array([numbers.setdefault(site, len(numbers)) for site in sites])
        self._distinct_sites = list(numbers)
        # Of several directions along one curve, the most head-on is the safe one.
        self._angles = (least_angles(sites, orientation) if waves else np.zeros(len(sites)))[:, None]

    @property
    def variables(self) -> dict[str, Variable]:
        """The random variables that these loads add to those of the structures."""
        names = [WAVE_DRAW] if self.waves and self.dependence == INDEPENDENT else []
        if self.modelled:
            names = [LEVEL_ERROR, HEIGHT_ERROR, *[PERIOD_ERROR] * self.periods]
        return {name: Variable(np.zeros(len(self.sites)), np.ones(len(self.sites))) for name in names}

    def exceedance(
        self, rows: Rows, x: Draws, critical_level: CriticalLevel, smooth: bool = False, usual: UsualDraw | None = None
    ) -> Exceedance:
        """How often the objects at `rows` fail, for draws `x`. With `smooth`, storm states give no jumps.

        The states of a load model need `shortcuts` and a `usual` draw.
        """
        if self.waves and self.dependence == JOINT:
            per_object = [
                self._states(row, {k: v[i] for k, v in x.items()}, critical_level, smooth, usual)
                for i, row in enumerate(rows)
            ]
            return Exceedance(*(np.array(part) for part in zip(*per_object)))
        if not self.waves:
            level = critical_level(x, CALM)
        elif self.dependence == INDEPENDENT:
            level = critical_level(x, self._drawn_waves(rows, x[WAVE_DRAW]))
        elif isinstance(critical_level, Implicit):
            level = critical_level.along(
                {**x, _ROW: rows[:, None]}, lambda x, h: self.waves_at(x[_ROW][:, 0] + np.zeros(len(h), int), h)
            )
        else:
            level = level_under_its_waves(
                lambda rows, x, h: critical_level(x, self.waves_at(rows, h)), rows, x, critical_level(x, CALM)
            )
        if self.dependence == JOINT and not smooth:
            tables = [site.states for site in (self.sites[row] for row in rows) if site.states]
            frequency = np.array([t.at_least[np.searchsorted(t.h, h, side="right")] for t, h in zip(tables, level)])
            return Exceedance(
                level, _log(frequency), np.array([t.nearly_all(_log(f)) for t, f in zip(tables, frequency)])
            )
        low, high = self._spans[:, rows, None]
        return Exceedance(level, self._log_frequencies.at(rows, level), (level < low) | (level > high))

    def levels_at(self, frequencies: Array) -> Array:
        """The levels that are passed so often a year. Each object has a row of `frequencies`."""
        return np.array([site.curves["h"].value_at_log(logs) for site, logs in zip(self.sites, _log(frequencies))])

    def waves_at(self, rows: Rows, level: Array, x: Draws | None = None) -> Waves:
        """The waves that are passed as often as `level`, or else those of draws `x` if these pick their own."""
        if not self.waves:
            return CALM
        if x is not None and self.dependence == INDEPENDENT:
            return self._drawn_waves(rows, x[WAVE_DRAW])
        return self._waves(rows, self._waves_by_level, level)

    def frequency_above_table(self) -> Array:
        """How often a flood above a joint table may come: taken to be as often as its highest level."""
        if self.dependence != JOINT:
            return np.zeros(len(self.sites))
        tables = [site.states for site in self.sites if site.states]
        return np.array([t.model.above if t.model else t.frequency[t.h == t.h[-1]].sum() for t in tables])

    @cached_property
    def _spans(self) -> Array:
        return np.array([site.curves["h"].reach for site in self.sites]).T

    @cached_property
    def _log_frequencies(self) -> Polylines:
        return Polylines([site.curves["h"].knots for site in self._distinct_sites], self._site_numbers)

    @cached_property
    def _waves_by_level(self) -> list[Polylines]:
        return self._wave_lines(lambda site, variable: site.waves_by_level[variable])

    @cached_property
    def _waves_by_rarity(self) -> list[Polylines]:
        """Against the negative of the log frequency."""
        return self._wave_lines(lambda site, name: (-site.curves[name].knots[1], site.curves[name].knots[0]))

    def _wave_lines(self, points: Callable[[Site, str], tuple[Array, Array]]) -> list[Polylines]:
        variables = ("hs", "tm10") if self.periods else ("hs",)
        return [Polylines([points(site, v) for site in self._distinct_sites], self._site_numbers) for v in variables]

    def _drawn_waves(self, rows: Rows, u: Array) -> Waves:
        """The year's highest waves, at standard normal `u`: safe for a flood of any length."""
        return self._waves(rows, self._waves_by_rarity, -_log(-log_ndtr(u)))

    def _waves(self, rows: Rows, lines: list[Polylines], key: Array) -> Waves:
        height, *period = (np.maximum(line.at(rows, key), 0) for line in lines)
        return Waves(height, period[0] if period else np.full((1, 1), np.nan), self._angles[rows])

    def _states(
        self, row: int, x: Mapping[str, Array], critical_level: CriticalLevel, smooth: bool, usual: UsualDraw | None
    ) -> Exceedance:
        """One object on a joint table: the summed frequency of the states in which it fails."""
        stop_if_asked()
        states = self.sites[row].states
        if states is None:
            raise ValueError("joint loads without storm states")
        if (key := (row, usual if states.model else None)) not in self.tables:
            waves = Waves(states.hs, states.tm10, attack_angle(states.direction, self.orientation[row]))
            if states.model and self.shortcuts and usual:
                own = replace(usual, x=some_rows(usual.x, slice(row, row + 1)))
                self.tables[key] = ModelledSum(states.h, states.model, waves, self.shortcuts, own)
            else:
                self.tables[key] = StateSum(states, waves, self.shortcuts.grid if self.shortcuts else None)
        found = self.tables[key]
        self.margins = found.margins if isinstance(found, ModelledSum) else None
        level, log_frequency = found.failing(x, critical_level, smooth)
        return Exceedance(level, log_frequency, states.nearly_all(log_frequency))


def flood_groups(
    objects: Objects, sites: Array, where: Mask, waves: bool, periods: bool = False
) -> Iterator[tuple[Rows, Floods]]:
    """The valid objects in `where`, in groups that treat waves alike. `waves` says whether waves matter to them."""
    groups: dict[tuple[str, bool, bool], list[int]] = {}
    rows, stated = objects.rows(where & objects.valid), objects[WAVE_DEPENDENCE]
    for row in rows:
        site = sites[row]
        dependence = stated[row] or (JOINT if site.states else CORRELATED)
        has_waves = waves and "hs" in site.curves
        if dependence == JOINT and not site.states:
            objects.reject(
                row, WAVE_DEPENDENCE, tr('wave_dependence is "Joint statistics", but the loads hold no joint table.')
            )
        elif has_waves and periods and "tm10" not in site.curves:
            objects.reject(row, WAVE_DEPENDENCE, tr("The loads give `hs` but no `tm10`; expected both."))
        else:
            if dependence == JOINT and not (site.table or has_waves):
                dependence = CORRELATED  # the level curve of a load model says all
            groups.setdefault((dependence, has_waves, dependence == JOINT and not site.table), []).append(row)
            if waves:
                _note_waves(objects, row, site, dependence)
    if waves:
        objects.mark(rows[objects.valid[rows]], FEELS_WAVES)
    for (dependence, has_waves, _), members in groups.items():
        step = _ON_STATES_AT_ONCE if dependence == JOINT and has_waves else len(members)
        for rows in (np.array(members[start : start + step]) for start in range(0, len(members), step)):
            floods = Floods(sites[rows], objects[ORIENTATION][rows], dependence, has_waves, periods)
            yield rows, floods
            floods.tables.clear()  # a group refers to itself, so Python would free them only much later


def _note_waves(objects: Objects, row: int, site: Site, dependence: str) -> None:
    if "hs" in site.curves and dependence == INDEPENDENT:
        objects.note(
            row, tr("Independent waves suit the upper rivers only, and are unsafe where storms raise the level.")
        )
    if "hs" not in site.curves:
        if objects[HS][row] != 0:
            objects.note(row, tr("The loads hold no waves: computed for the water level (overflow) alone."))
    elif dependence == JOINT and not site.table and not np.isnan(objects[ORIENTATION][row]):
        objects.note(row, tr("Level, waves and direction follow the joint statistics of the database."))
    elif np.isnan(site.directions).all() or np.isnan(objects[ORIENTATION][row]):
        objects.note(row, tr("Waves strike head-on, since their direction or the orientation is not given."))
    elif len(site.directions) > 1 and dependence != JOINT:
        objects.note(row, tr("Of the wave directions in the loads, the most head-on is taken."))


def _log(frequency: Array) -> Array:
    with np.errstate(divide="ignore"):
        return np.asarray(np.log(frequency))
