"""The first year in which an object stops meeting its requirement, as its loads rise."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, Mask, Rows
from ..inputs.objects import Objects
from ..loads.sites import TARGET_YEAR, YEARS
from ..text import N_, tr
from .method import Columns, Method, Result
from .open_questions import is_trial
from .verdicts import NOT_RELEVANT, PASS

LAST_YEAR = 2200  # the search stops here, or at the last year of the loads if that is later


def with_first_year(method: Method) -> Method:
    """`method` with the further result `m_year`, for objects whose loads hold several years."""
    name = f"{method.prefix}_year"

    def assess(objects: Objects, out: Columns) -> None:
        wanted = objects.given(TARGET_YEAR).any() and not is_trial(objects)
        untouched = objects.subset(objects.rows()) if wanted else None
        method.assess(objects, out)
        if untouched is None or YEARS not in objects.attached:
            return
        rows = objects.rows(objects.valid & np.not_equal(objects.attached[YEARS], np.array(None)))
        years = objects.attached[YEARS][rows]
        out[name][rows] = found = _search(method, untouched.subset(rows), years)
        for row, year, given in zip(rows, found, years):
            if np.isnan(year):
                objects.note(row, tr("It meets the requirement until {0} at least.").format(max(LAST_YEAR, *given)))
            elif year == given[0]:
                objects.note(row, tr("It does not pass in {0}, the first year of the loads.").format(given[0]))

    year = Result(name, N_("First year in which it no longer passes, where the loads hold several years"))
    return replace(method, results=(*method.results[:-2], year, *method.results[-2:]), assess=assess)


def _search(method: Method, objects: Objects, years: Array) -> Array:
    """Loads may fall between two of their years, so each of those is tried before the bisection."""
    stops = [sorted({*given, max(LAST_YEAR, *given)}) for given in years]
    passed, failed = np.full((2, objects.size), np.nan)
    for index in range(max(map(len, stops), default=0)):
        rows = np.array([r for r, own in enumerate(stops) if index < len(own) and np.isnan(failed[r])], dtype=int)
        year = np.array([stops[row][index] for row in rows], dtype=float)
        passes = _passes(method, objects, rows, year)
        passed[rows[passes]], failed[rows[~passes]] = year[passes], year[~passes]
    while (rows := np.flatnonzero(failed - passed > 1)).size:
        year = (passed[rows] + failed[rows]) // 2
        passes = _passes(method, objects, rows, year)
        passed[rows[passes]], failed[rows[~passes]] = year[passes], year[~passes]
    return np.asarray(failed)


def _passes(method: Method, objects: Objects, rows: Rows, year: Array) -> Mask:
    if not rows.size:
        return np.zeros(0, dtype=bool)
    trial = objects.subset(rows)
    trial.values[TARGET_YEAR.name] = year
    return np.isin(method.verdicts(trial), (PASS, NOT_RELEVANT))
