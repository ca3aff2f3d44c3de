"""Verdicts and classes. The stored values are the same in every language."""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .text import N_

PASS, FAIL, UNDECIDED, NOT_RELEVANT, INVALID = "pass", "fail", "undecided", "not_relevant", "invalid"
COMPUTED = "computed"  # in place of a verdict, for a method that calculates but does not judge

LABELS = {
    FAIL: N_("Fails"),
    INVALID: N_("Invalid input"),
    UNDECIDED: N_("Undecided"),
    PASS: N_("Passes"),
    NOT_RELEVANT: N_("Not relevant"),
    COMPUTED: N_("Computed"),
}
CLASSES = ("+III", "+II", "+I", "0", "-I", "-II", "-III")


def probability_class(pf: Array, signal: Array, lower_limit: Array) -> Array:
    """The class of a section or structure; upper bounds are inclusive. "" where a missing norm leaves it open."""
    bounds = np.array([signal / 1000, signal / 100, signal / 10, signal, lower_limit, 10 * lower_limit])
    index = np.sum(pf > bounds * (1 + 1e-12), axis=0)  # 1e-4 / 10 must not round to below 1e-5
    no_signal = np.isnan(signal)
    index = np.where(no_signal, index + CLASSES.index("-I"), index)
    unknown = np.isnan(pf) | (no_signal & ~(pf > lower_limit)) | (np.isnan(lower_limit) & ~(pf <= signal))
    return np.where(unknown, "", np.array(CLASSES, dtype=object)[index])
