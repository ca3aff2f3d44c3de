"""Series of yearly extremes, and a measured curve joined to a model's.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 3.3.3.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..inputs.declarations import LEVEL_RANGE, Number, Option, level
from ..inputs.reading import read_objects, refuse_faults
from ..tables.files import Warn
from ..tables.names import location_key
from ..tables.table import Table
from ..text import N_, tr
from . import table as loads
from .curve import Curve
from .fitting import Fit
from .site import Timeline

EXTREME = level(
    "value",
    N_("Highest or lowest level of the year"),
    ("waarde", "level", "h", "waterstand", "maximum", "max", "jaarmaximum", "minimum", "min", "jaarminimum"),
)
SEASON = Number("year", N_("Year"), ("jaar",), low=1500, high=2500, whole=True)
SERIES_INPUTS = (loads.LOCATION, EXTREME, SEASON)
EXTREMES = Option("EXTREMES", N_("The values are"), {"maxima": N_("Yearly maxima"), "minima": N_("Yearly minima")})
UNIT = Option("UNIT", N_("Unit of the values"), {"m": N_("m+NAP"), "cm": N_("cm+NAP")})
LOW_WATER = "h_min"  # the variable of a curve of minima, which no assessment takes for a flood level
MEASURED, MODEL, UNNAMED = N_("measured"), N_("model"), "measured"
NOTABLE_GAP = 0.10  # m
_WIDEST_SERIES = 10.0  # m: no Dutch gauge's yearly extremes span more; a series in centimetres soon does


class Series(NamedTuple):
    """The levels at one location, and the table's first row of it."""

    location: str
    levels: Array
    row: int


class Joined(NamedTuple):
    """Rows of a load table by field name, the model's first row of the location, and its earliest level curve."""

    rows: list[dict[str, Any]]
    model_row: int
    model: Curve


def read_series(table: Table, unit: str, replaced: Mapping[str, Sequence[object]], warn: Warn) -> list[Series]:
    """A series for each location. Raises `InputError` at the first value that cannot be used."""
    per_metre, item = 1, EXTREME
    if unit == "cm":
        per_metre, item = 100, replace(EXTREME, unit="cm", low=100 * LEVEL_RANGE[0], high=100 * LEVEL_RANGE[1])
    rows = read_objects(table, (loads.LOCATION, item, SEASON), replaced=replaced)
    if item.name not in rows.supplied:
        raise InputError(tr("INPUT has no field 'value'. Accepted spellings: {0}.").format(", ".join(item.aliases)))
    try:
        refuse_faults(table, rows)
    except InputError as error:
        in_cm = unit == "m" and all(item.name in faults for faults in rows.faults[:2])
        raise InputError(f"{error} {tr('Levels in centimetres need UNIT.')}" if in_cm else str(error)) from None
    groups = defaultdict(list)
    years: dict[tuple[str, float], int] = {}
    for row in rows.rows(rows.given(item)):
        key = location_key(rows.values[loads.LOCATION.name][row])
        groups[key].append(row)
        if (earlier := years.setdefault((key, float(rows[SEASON][row])), row)) != row:
            text = tr("{0}: the year is also in {1}; expected one value for each year.")
            raise InputError(text.format(table.place(row), table.place(earlier)))
    if "" in groups and len(groups) > 1:
        raise InputError(
            tr("{0}: `location` is missing, while other rows have one.").format(table.place(groups[""][0]))
        )
    if missing := int(np.sum(~rows.given(item))):
        warn(tr("Rows without a level, which are left out: {0}.").format(missing))
    if not groups:
        raise InputError(tr("INPUT holds no levels."))
    series = [Series(rows[loads.LOCATION][at[0]], rows[item][at] / per_metre, at[0]) for at in groups.values()]
    for one in series:
        if np.ptp(one.levels) > _WIDEST_SERIES:
            text = tr("The levels run from {0:g} to {1:g} m.").format(one.levels.min(), one.levels.max())
            raise InputError(f"{one.location} {text} {tr('Levels in centimetres need UNIT.')}".strip())
    return series


def fitted_rows(location: str, fit: Fit) -> list[dict[str, Any]]:
    shared = {"location": location or UNNAMED, "variable": LOW_WATER if fit.minima else "h", "source": MEASURED}
    return [{**shared, "value": value, "frequency": frequency} for value, frequency in zip(*fit.points())]


def join_curves(fit: Fit, model: Curve, frequency: float, rise: float = 0.0) -> Iterator[tuple[float, float, str]]:
    """Levels, frequencies and their source: measured, plus `rise`, above `frequency`, and the model's from there on.

    Where the measurements end higher than the model starts, their level holds until the model reaches it.
    """
    levels, frequencies = fit.points()
    measured, modelled = float(fit.level(frequency)) + rise, float(model.value(frequency))
    frequent = frequencies > frequency * 1.01
    yield from ((value + rise, f, MEASURED) for value, f in zip(levels[frequent], frequencies[frequent]))
    start = max(measured, modelled)
    yield start, frequency, MEASURED if measured > modelled else MODEL
    if measured > modelled:
        yield start, float(model.frequency(start)), MODEL
    rare = model.values > start
    if not rare.any():
        raise InputError(tr("the model curve ends below {0:+.2f} m, where it should take over").format(start))
    yield from ((v, f, MODEL) for v, f in zip(model.values[rare], np.exp(model.log_frequencies[rare])))


class ModelTable:
    """A load table whose frequent levels are to be replaced."""

    def __init__(self, table: Table) -> None:
        self._sites, self._keys = loads.read_sites(table)
        self._rows = read_objects(table, loads.TABLE_INPUTS)
        self._frequencies = loads.frequencies_of(self._rows)

    def joined(self, location: str, fit: Fit, frequency: float, alone: bool, warn: Warn) -> Joined:
        """With one series `alone` and one location in the model, their names need not agree."""
        key = next(iter(self._sites)) if alone and len(self._sites) == 1 else location_key(location)
        site = self._sites.get(key) or InputError(tr("LOADS has no location '{0}'").format(location))
        if isinstance(site, InputError):
            raise site
        by_year: dict[Any, Any] = {**site.sites} if isinstance(site, Timeline) else {None: site}
        if any(one.table or "h" not in one.curves for one in by_year.values()):
            raise InputError(tr("the model needs an exceedance curve of water levels, and no joint table"))
        name, first = site.name or location or UNNAMED, by_year[min(by_year)].curves["h"]
        if abs(gap := float(fit.level(frequency) - first.value(frequency))) > NOTABLE_GAP:
            warn(tr("{0}: at the join the measurements lie {1:+.2f} m from the model.").format(name, gap))
        if first.beyond(first.value(frequency)):
            warn(tr("{0}: the model curve is extrapolated to reach the join.").format(name))
        rows = []
        for year, one in by_year.items():
            # The measurements are of the earliest year; in a later one they rise as the model does at the join.
            rise = float(one.curves["h"].value(frequency) - first.value(frequency))
            for value, f, source in join_curves(fit, one.curves["h"], frequency, rise):
                rows.append({"variable": "h", "value": value, "frequency": f, "year": year, "source": source})
        own = [row for row, other in enumerate(self._keys) if other == key]
        return Joined([{**row, "location": name} for row in (*rows, *self._waves(own))], own[0], first)

    def _waves(self, rows: Sequence[int]) -> Iterator[dict[str, Any]]:
        """The wave rows as they are. A direction that stood on the level rows moves to them."""
        model = self._rows.subset(np.array(rows))
        of_waves = (model[loads.VARIABLE] != "h") & model.given(loads.VALUE)
        stated = np.unique(model[loads.DIRECTION][model.given(loads.DIRECTION)])
        if len(stated) == 1:
            model.fill(loads.DIRECTION, stated[0])
        elif not model.given(loads.DIRECTION)[model[loads.VARIABLE] == "hs"].any():
            model.values[loads.DIRECTION.name][:] = np.nan  # head-on covers them all
        for at in model.rows(of_waves):
            cells = {item.name: model[item][at] for item in (loads.VARIABLE, loads.VALUE, loads.DIRECTION, loads.YEAR)}
            yield {**cells, "frequency": self._frequencies[rows[at]], "source": MODEL}
