"""The seepage length that a new exit needs, where a pit has taken all of the cover layer away."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Rows
from ...dikes import piping
from ...dikes.piping import inputs
from ...dikes.piping.cases import need_cases
from ...dikes.piping.judging import compute
from ...dikes.piping.length import extra_length
from ...dikes.piping_rule import required_ratio
from ...inputs.declarations import with_spreads
from ...inputs.objects import DERIVED, Objects
from ...loads.sites import LOAD_INPUTS
from ...norms.segments import NORM_INPUTS
from ...reliability.variables import reliability_index

_FIRST_GUESS = 20.0  # m
INPUTS = (*inputs.AQUIFER, inputs.M_SELLMEIJER, inputs.M_DISTRIBUTION, *inputs.CONSTANTS)


def needed_length(objects: Objects, rows: Rows, required: Array, level: Array, exit_level: Array) -> Array:
    """For the objects at `rows`, with their `required` probability and their `level` at the norm.

    A described aquifer gets the length that `dike_piping` finds. Any other gets that of the L/H rule, or more if
    `dike_piping` asks more with usual values for the blanks.
    """
    by_rule = length_by_rule(reliability_index(required), level - exit_level)
    by_sellmeijer = _length_by_sellmeijer(objects.subset(rows), required, exit_level, np.maximum(by_rule, _FIRST_GUESS))
    described = np.all([objects.given(item)[rows] for item in inputs.AQUIFER], axis=0)
    return np.where(described, by_sellmeijer, np.maximum(by_rule, by_sellmeijer))


def length_by_rule(beta: Array, head: Array) -> Array:
    """By the L/H rule at the required `beta`: the general rule, or the one without a cover if that asks more."""
    ratios = [required_ratio(beta, np.full(len(beta), cover))[0] for cover in (np.nan, 0)]
    return np.asarray(np.max(ratios, axis=0) * np.maximum(head, 0))


def _length_by_sellmeijer(sections: Objects, required: Array, exit_level: Array, guess: Array) -> Array:
    """Each section is one exit point without a cover, and its only scenario. NaN where no length suffices."""
    exits = Objects(sections.size, piping.METHOD.inputs, sections.options)
    for item in with_spreads((*INPUTS, *NORM_INPUTS, *LOAD_INPUTS)):
        exits.values[item.name], exits.origins[item.name] = sections.values[item.name], sections.origins[item.name]
    exits.attached = sections.attached
    for item, values in ((inputs.COVER_THICKNESS, 0), (inputs.EXIT_LEVEL, exit_level), (inputs.SEEPAGE_LENGTH, guess)):
        exits.put(item, values, DERIVED, exits.rows())
    cases, length = need_cases(exits), np.full(sections.size, np.nan)
    outcome = compute(cases, required)
    rows = outcome.rows
    length[rows] = np.maximum(guess[rows] + extra_length(cases, rows, outcome.pf, required[rows]), 0)
    return length
