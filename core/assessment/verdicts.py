"""Verdicts and classes. The stored values are the same in every language."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

import numpy as np

from ..arrays import Array
from ..text import N_, both_ways

PASS, FAIL, UNDECIDED, NOT_RELEVANT, INVALID = "pass", "fail", "undecided", "not_relevant", "invalid"
COMPUTED = "computed"  # in place of a verdict, for a method that calculates but does not judge

LABELS = {  # the worst first
    FAIL: N_("Fails"),
    INVALID: N_("Invalid input"),
    UNDECIDED: N_("Undecided"),
    PASS: N_("Passes"),
    NOT_RELEVANT: N_("Not relevant"),
    COMPUTED: N_("Computed"),
}
SETTLED = (PASS, NOT_RELEVANT, COMPUTED)  # these ask for no further work
CLASSES = ("+III", "+II", "+I", "0", "-I", "-II", "-III")


def probability_class(pf: Array, signal: Array, lower_limit: Array) -> Array:
    """The class of a section or structure; upper bounds are inclusive. "" where a missing norm leaves it open."""
    bounds = np.array([signal / 1000, signal / 100, signal / 10, signal, lower_limit, 10 * lower_limit])
    index = np.sum(pf > bounds * (1 + 1e-12), axis=0)  # 1e-4 / 10 must not round to below 1e-5
    no_signal = np.isnan(signal)
    index = np.where(no_signal, index + CLASSES.index("-I"), index)
    unknown = np.isnan(pf) | (no_signal & ~(pf > lower_limit)) | (np.isnan(lower_limit) & ~(pf <= signal))
    return np.where(unknown, "", np.array(CLASSES, dtype=object)[index])


def worst(found: Iterable[str]) -> str:
    """The worst of some verdicts, or "" if there are none."""
    return min((verdict for verdict in found if verdict in LABELS), key=list(LABELS).index, default="")


def usage(prefix: str, results: Mapping[str, object]) -> float:
    """How much of what is allowed a result takes: above 1 it does not pass. NaN if the result has no such figure."""
    numbers = {name: value for name, value in results.items() if isinstance(value, float) and math.isfinite(value)}
    pf, required, ratio, check = (numbers.get(f"{prefix}_{end}") for end in ("pf", "required", "ratio", "uc"))
    if required and required > 0 and (pf is not None or ratio):
        return pf / required if pf is not None else required / (ratio or math.nan)
    return math.nan if check is None else check


def main_figure(results: Mapping[str, Array], row: int) -> str:
    """The number that a verdict rests on, for in a sentence: a probability, or else a unity check or a ratio."""
    for end, style in (("_pf", ".1e"), ("_uc", ".2f"), ("_ratio", ".3g")):
        column = next((column for name, column in results.items() if name.endswith(end)), None)
        if column is not None and math.isfinite(column[row]):
            figure = format(column[row], style).replace("e-0", "e-")
            return both_ways(column[row], style) if end == "_pf" else figure
    return ""
