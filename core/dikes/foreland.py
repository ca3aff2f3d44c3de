"""A foreland whose cover leaks, and so counts for less than its length: THESIS, B.3. Lengths are in metres."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask
from ..inputs.declarations import Number
from ..inputs.objects import Objects
from ..inputs.questions import Answer, contradiction, marking, where_marked
from ..text import N_
from .slopes.inputs import FORELAND_LENGTH

LEAKAGE_FORELAND = Number(
    "leakage_foreland",
    N_("Leakage length of the foreland"),
    ("voorland_leklengte",),
    N_("Without it, all of foreland_length counts."),
    unit="m",
    high=10_000,
)
# Marks: a stated seepage length that may hold a leaking foreland in full, and the trial in which it does.
MAY_LEAK, LEAKS = "foreland_may_leak", "foreland_leaks"

LEAKING_FORELAND = contradiction(
    N_(
        "Does seepage_length allow for the leaking foreland? Give the length that counts and empty "
        "leakage_foreland, or give foreland_length."
    ),
    ("seepage_length", LEAKAGE_FORELAND, FORELAND_LENGTH),
    Answer(N_("with only the part of the foreland that counts"), change=marking(LEAKS)),
    where_marked(MAY_LEAK),
)


def effective_foreland(length: Array, leakage_length: Array) -> Array:
    """λ tanh(L / λ): what counts of a foreland whose cover leaks. With NaN for λ, all of it does."""
    leaky = leakage_length * np.tanh(length / np.maximum(leakage_length, 1e-9))
    return np.where(np.isnan(leakage_length), length, leaky)


def lost_by_leaking(objects: Objects, length: Array, stated: Mask) -> Array:
    """What the trial takes off a `stated` length, and else 0. Without foreland_length, all of it may be foreland."""
    foreland = np.fmin(np.where(objects.given(FORELAND_LENGTH), objects[FORELAND_LENGTH], np.nan), length)
    counts = np.maximum(effective_foreland(foreland, objects[LEAKAGE_FORELAND]), np.minimum(foreland, 0.1))
    lost = np.where(stated, np.nan_to_num(foreland - counts), 0)
    objects.mark(lost > 0, MAY_LEAK)
    return np.asarray(lost * objects.marked(LEAKS))
