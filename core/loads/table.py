"""The load table: points of exceedance curves, or the storm states of a joint table."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Mask, Rows
from ..errors import InputError
from ..inputs.declarations import LEVEL_RANGE, PER_YEAR, Choice, Flag, Input, Number, level
from ..inputs.objects import Objects
from ..inputs.reading import read_objects
from ..inputs.water import WATER_SYSTEM
from ..tables.cells import is_missing
from ..tables.names import find_fields, location_key, split_unit
from ..tables.table import Table
from ..text import N_, tr
from .curve import MOST_FLOODS, Curve
from .packing import unpack
from .site import Site, StormStates, Timeline
from .sites import UNNAMED, Sites

LOCATION = Input("location", N_("Name of the location"), ("locatie", "load_location"))
VARIABLE = Choice(
    "variable",
    N_("What the curve is of"),
    ("variabele", "grootheid"),
    default="h",
    choices={"h": ("waterstand",), "hs": ("hm0", "golfhoogte"), "tm10": ("golfperiode",)},
)
VALUE = Number(
    "value",
    N_("Level (m+NAP), wave height (m) or period (s)"),
    ("waarde", "level", "hydraulicload"),
    low=LEVEL_RANGE[0],
    high=LEVEL_RANGE[1],
)
_EXCEEDANCE = ("overschrijdingsfrequentie", "exceedance_frequency", "frequency_exceedance")
FREQUENCY = Number("frequency", N_("Frequency"), ("frequentie", *_EXCEEDANCE), unit=PER_YEAR, high=999)
PROBABILITY = Number(
    "probability",
    N_("Yearly probability"),
    ("kans", "overschrijdingskans", "probability_exceedance", "exceedance_probability"),
    high=1,
)
RETURN_PERIOD = Number(
    "return_period", N_("Return period"), ("terugkeertijd", "herhalingstijd"), unit=N_("years"), above=True, high=1e50
)
DIRECTION = Number(
    "direction", N_("Where the waves come from, clockwise from north"), ("richting", "golfrichting"), unit="°", high=360
)
YEAR = Number("year", N_("Year that the loads hold for"), ("jaar", "zichtjaar"), low=1900, high=2500, whole=True)
H = level("h", N_("Water level of a storm state"))
HS = Number("hs", N_("Significant wave height"), ("hm0", "golfhoogte"), unit="m", high=20)
TM10 = Number("tm10", N_("Spectral wave period"), ("golfperiode",), unit="s", high=40)
JOINT_STATISTICS = Input(
    "joint_statistics",
    N_("How level, waves and direction go together"),
    help=N_("As import_hrd packs it, on one row of a location."),
)
MODEL_UNCERTAINTY = Flag(
    "model_uncertainty",
    N_("Whether the loads include model uncertainty"),
    ("modelonzekerheid",),
    N_("A blank counts as yes."),
)
TABLE_INPUTS = (
    LOCATION,
    VARIABLE,
    VALUE,
    FREQUENCY,
    PROBABILITY,
    RETURN_PERIOD,
    DIRECTION,
    YEAR,
    H,
    HS,
    TM10,
    WATER_SYSTEM,
    JOINT_STATISTICS,
    MODEL_UNCERTAINTY,
)

_RISE = 3e-5  # m or s: from point to point of a wave curve that is level
_AGREEMENT = 0.1  # in log frequency: columns that say the same may differ this much by rounding


def read_sites(table: Table, places: Sequence[str] | None = None) -> tuple[Sites, list[str]]:
    """The sites by `location_key`, and the key of each row. Broken rows turn only their own site into an error.

    `places`, the coordinates of each row as text, stands in for a name that is missing.
    """
    parts, keys, faults = [], list[str](), dict[int, str]()
    for block in table.blocks():
        start, rows = len(keys), _checked(block)
        frequency = frequencies_of(rows)
        if places:
            rows.fill(LOCATION, places[start : start + rows.size])
        parts.append(_Points.of(rows, frequency))
        key_of = {name: location_key(name) for name in set(rows[LOCATION])}
        keys += map(key_of.__getitem__, rows[LOCATION])
        faults |= {start + row: next(iter(found.values())) for row, found in enumerate(rows.faults) if found}
    points = _Points.joined(parts)

    empty = [row for row in faults if all(map(is_missing, table.rows[row]))]
    by_key = _rows_by_key(keys, empty)
    if UNNAMED in by_key and len(by_key) > 1:
        raise InputError(
            tr("In LOADS, {0} has no location, while others have.").format(table.place(by_key[UNNAMED][0]))
        )

    broken: dict[str, str] = {}
    for row in sorted(set(faults) - set(empty)):
        if keys[row] not in broken:
            broken[keys[row]] = tr("in {0}, {1}").format(table.place(row), faults[row])
    return _SitesOnDemand(points, by_key, broken), keys


class _SitesOnDemand(Mapping[str, "Site | Timeline | InputError"]):
    """A run seldom needs every location, so each gets its curves when it is first asked for."""

    def __init__(self, points: _Points, by_key: Mapping[str, Rows], broken: Mapping[str, str]) -> None:
        self._points, self._by_key, self._broken = points, by_key, broken
        self._made: dict[str, Site | Timeline | InputError] = {}

    def __getitem__(self, key: str) -> Site | Timeline | InputError:
        return self._made[key] if key in self._made else self._made.setdefault(key, self._make(key))

    def __contains__(self, key: object) -> bool:
        return key in self._by_key

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_key)

    def __len__(self) -> int:
        return len(self._by_key)

    def _make(self, key: str) -> Site | Timeline | InputError:
        points = self._points.subset(self._by_key[key])
        name = points[LOCATION][0]
        try:
            if key in self._broken:
                raise InputError(self._broken[key])
            return _location(name, points)
        except InputError as error:
            return InputError(tr("The loads of load_location '{0}' cannot be used: {1}").format(name, error))


def _checked(table: Table) -> Objects:
    rows = read_objects(table, TABLE_INPUTS)
    for needed in ((VALUE, H), (FREQUENCY, PROBABILITY, RETURN_PERIOD)):
        if rows.supplied.isdisjoint(item.name for item in needed):
            spellings = ", ".join(name for item in needed for name in (item.name, *item.aliases))
            raise InputError(tr("LOADS has no field {0}. Accepted spellings: {1}.").format(needed[0].name, spellings))
    rows.need(VALUE, where=~rows.given(H))
    rows.need(FREQUENCY, where=~rows.given(PROBABILITY, RETURN_PERIOD))
    return rows


def _rows_by_key(keys: Sequence[str], empty: Sequence[int]) -> dict[str, Rows]:
    """Without the rows that are `empty`."""
    numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    rows = np.delete(np.arange(len(keys)), np.array(empty, dtype=int))
    of_row = np.fromiter(map(numbers.__getitem__, keys), dtype=int, count=len(keys))[rows]
    order = np.argsort(of_row, kind="stable")
    groups = np.split(rows[order], np.flatnonzero(np.diff(of_row[order])) + 1)
    return {keys[group[0]]: group for group in groups if group.size}


@dataclass(frozen=True)
class _Points:
    """Checked rows, with only the columns that the table has. `frequency` is from whichever column gives it."""

    columns: dict[Input, Array]
    frequency: Array
    headings: Sequence[str]  # of the frequency

    @classmethod
    def of(cls, rows: Objects, frequency: Array) -> _Points:
        supplied = [item for item in TABLE_INPUTS if item.name in rows.supplied and item is not FREQUENCY]
        columns = {item: rows[item] for item in (LOCATION, VARIABLE, *supplied)}
        return cls(columns, frequency, rows.fields.get(FREQUENCY.name, ()))

    @classmethod
    def joined(cls, parts: Sequence[_Points]) -> _Points:
        columns = {item: np.concatenate([part.columns.pop(item) for part in parts]) for item in [*parts[0].columns]}
        return cls(columns, np.concatenate([part.frequency for part in parts]), parts[0].headings)

    def __getitem__(self, item: Input) -> Array:
        if item in self.columns:
            return self.columns[item]
        return np.full(len(self.frequency), np.nan)

    def given(self, item: Input) -> Mask:
        return ~np.isnan(self[item]) if item in self.columns else np.zeros(len(self.frequency), dtype=bool)

    def subset(self, rows: Rows | Mask) -> _Points:
        return _Points({item: cells[rows] for item, cells in self.columns.items()}, self.frequency[rows], self.headings)


def frequencies_of(rows: Objects) -> Array:
    """The yearly frequency of each row, from whichever column gives it."""
    with np.errstate(divide="ignore", invalid="ignore"):
        columns = np.array([rows[FREQUENCY], -np.log1p(-rows[PROBABILITY]), 1 / rows[RETURN_PERIOD]])
        columns = np.minimum(columns, MOST_FLOODS)
        # Compared as probabilities, because a rounded probability near 1 says little about the frequency.
        chances = np.log(-np.expm1(-columns))
        differ = np.fmax.reduce(chances) - np.fmin.reduce(chances) > _AGREEMENT
    rows.reject(differ, FREQUENCY, tr("frequency, probability and return_period disagree; expected one of them."))
    return np.where(rows.given(FREQUENCY), columns[0], np.where(rows.given(RETURN_PERIOD), columns[2], columns[1]))


def _location(name: str, site: _Points) -> Site | Timeline:
    """Wave rows without a year hold for every year."""
    dated = site.given(YEAR)
    if not dated.any():
        return _site(name, site)
    if set(site[VARIABLE][~dated]) & {"h", *site[VARIABLE][dated]}:
        raise InputError(tr("year is missing in some of the rows."))
    parts = {int(year): np.flatnonzero((site[YEAR] == year) | ~dated) for year in np.unique(site[YEAR][dated])}
    return Timeline(name, {year: _site(name, site.subset(part)) for year, part in parts.items()})


def _site(name: str, site: _Points) -> Site:
    frequency, occurs = site.frequency, site.frequency > 0
    if _are_exceedances(site, occurs & ~site.given(VALUE)):
        site.columns[VALUE] = np.where(site.given(VALUE), site[VALUE], site[H])
    is_state = occurs & ~site.given(VALUE)
    states = _states(site, is_state, frequency) if is_state.any() else None
    curves = _marginals(states) if states else {}
    remarks = []
    for variable in VARIABLE.choices:
        points = occurs & ~is_state & (site[VARIABLE] == variable)
        if points.any():
            curves[variable], repaired = _curve(variable, site[VALUE][points], frequency[points])
            if repaired:
                remarks.append(tr("The {0} curve steps backwards and is repaired on the safe side.").format(variable))
    of_levels = occurs & ~is_state & (site[VARIABLE] == "h")
    for item in (HS, TM10):
        if item.name not in curves and (beside := of_levels & site.given(item)).any():
            curves[item.name] = curve_beside_levels(site[item][beside], frequency[beside])
    # The direction may stand on any row, but the rows of the wave height have the first say.
    of_waves = is_state | ((site[VARIABLE] == "hs") & site.given(DIRECTION))
    directions = site[DIRECTION][of_waves if of_waves.any() else site.given(DIRECTION)]
    directions = np.unique(directions) if directions.size else np.array([np.nan])
    if len(systems := set(site.columns.get(WATER_SYSTEM, ())) - {""}) > 1:
        raise InputError(tr("water_system differs between the rows; expected one value."))
    if states is None and (packed := next(filter(None, site.columns.get(JOINT_STATISTICS, ())), "")):
        try:
            states = unpack(packed, curves)
        except InputError as error:
            remarks.append(str(error))
    if lacks_uncertainty := bool(np.any(site[MODEL_UNCERTAINTY] == 0)):
        remarks.append(tr("The loads lack model uncertainty."))
    return Site(name, curves, directions, states, tuple(remarks), "".join(systems), lacks_uncertainty)


def _are_exceedances(site: _Points, rows: Mask) -> bool:
    """Whether rows that give `h` are points of a curve. Their heading tells: a storm state has no return period."""
    if not rows.any():
        return False
    headings = (split_unit(field)[0] for field in site.headings)
    named = any(find_fields([heading], "", _EXCEEDANCE) for heading in headings)
    each_once = len(np.unique(site[H][rows])) == np.count_nonzero(rows) > 1
    return each_once and (named or bool((site.given(RETURN_PERIOD) | site.given(PROBABILITY))[rows].any()))


def curve_beside_levels(values: Array, frequencies: Array) -> Curve:
    """Waves that stand in a column beside the levels. They may be constant, and a rarer flood gets no lower ones."""
    if len(values) == 1:
        values, frequencies = np.repeat(values, 2), frequencies * [1, 0.1]
    order = np.argsort(-frequencies)
    return Curve.through(np.maximum.accumulate(values[order]) + _RISE * np.arange(len(order)), frequencies[order])[0]


def _curve(variable: str, values: Array, frequencies: Array) -> tuple[Curve, bool]:
    if variable != "h":
        limits = HS if variable == "hs" else TM10
        for value in (values.min(), values.max()):
            if not limits.allows(value):
                raise InputError(tr("{0} is {1:g}; expected {2}.").format(variable, value, limits.expected()))
    try:
        curve, repaired = Curve.through(values, frequencies)
    except InputError as error:
        raise InputError(f"{variable}: {error}.") from error
    # A repeated value in a curve that also steps backwards betrays two curves under one name.
    if repaired and len(np.unique(values)) < len(set(zip(values, frequencies))):
        raise InputError(tr("{0} has more than one curve; expected one frequency for each value.").format(variable))
    return curve, repaired


def _states(site: _Points, is_state: Array, frequency: Array) -> StormStates:
    if site.given(HS)[is_state].any() and not site.given(HS)[is_state].all():
        raise InputError(tr("hs is missing in some of the storm states."))
    if not site.given(HS)[is_state].any():
        # Without waves, `h` with `frequency` could as well be an exceedance curve, which sums to something else.
        raise InputError(tr("a joint table needs hs; for an exceedance curve, call the level column value."))
    columns = np.array([site[H], site[HS], site[TM10], site[DIRECTION], frequency])[:, is_state]
    return StormStates(*columns[:, np.lexsort(columns[::-1])])


def _marginals(states: StormStates) -> dict[str, Curve]:
    """Exceedance curves that sum the states. Each ends in a cliff, since no state lies higher."""
    cliff_width, cliff_drop = 0.01, 10.0
    curves = {}
    for variable, column in (("h", states.h), ("hs", states.hs), ("tm10", states.tm10)):
        if not np.isnan(column).any():
            values, group = np.unique(column, return_inverse=True)
            logs = np.log(np.minimum(np.cumsum(np.bincount(group, states.frequency)[::-1])[::-1], MOST_FLOODS))
            points = np.r_[values, values[-1] + cliff_width], np.r_[logs, logs[-1] - cliff_drop]
            curves[variable] = Curve(*points, (values[0], values[-1]))
    return curves
