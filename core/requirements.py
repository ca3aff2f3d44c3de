"""The required probability for every mechanism at once."""

from __future__ import annotations

import numpy as np

from . import budget
from .inputs import PER_YEAR
from .method import Columns, Method, Result, note_result, status_result
from .objects import Objects
from .segments import IS_POINT, SEGMENT_LENGTH, WHICH_NORM, take_length_from_lines, total_per_segment
from .structures import closure_rules
from .text import N_, tr
from .verdicts import COMPUTED


def _survey(objects: Objects) -> None:
    take_length_from_lines(objects)
    structure = objects.attached.get(IS_POINT, np.zeros(objects.size, dtype=bool))
    objects.ignore(~structure, closure_rules.INPUTS)
    if structure.any():
        closure_rules.count_for_length_effect(objects)
        objects.fill(budget.PIPING.length_effect, budget.capped_count(total_per_segment(objects, structure)))
    for count in (budget.CLOSURE.length_effect, budget.PIPING.length_effect):
        assumed = tr("{0} is not given and there are no structures to count: {1} is taken.")
        objects.note(~objects.given(count), assumed.format(count.name, budget.MOST_STRUCTURES))
        objects.fill(count, budget.MOST_STRUCTURES)


def _assess(objects: Objects, out: Columns) -> None:
    out["req_status"][:] = COMPUTED
    out["req_closure"] = budget.CLOSURE.required(objects)
    out["req_height"] = budget.HEIGHT.required(objects)
    out["req_piping"] = budget.PIPING.required(objects)
    out["req_strength"] = budget.strength_required(objects)
    # The requirements for structures need no length, so its absence only leaves the other two empty.
    for name, mechanism, required in (
        ("req_dike_piping", budget.DIKE_PIPING, budget.dike_piping_required),
        ("req_slope", budget.SLOPE, budget.slope_required),
    ):
        known = objects.given(SEGMENT_LENGTH, mechanism.length_effect)
        out[name][known] = required(objects.subset(objects.rows(known)))
        objects.note(~known, tr("{0} needs segment_length.").format(name))


METHOD = Method(
    inputs=(*budget.SEGMENT_INPUTS, *closure_rules.INPUTS),
    results=(
        status_result("req"),
        Result("req_closure", N_("Required probability for closure, per structure"), PER_YEAR),
        Result("req_height", N_("Required probability for height, per structure"), PER_YEAR),
        Result("req_piping", N_("Required probability for piping, per structure"), PER_YEAR),
        Result("req_strength", N_("Required probability for strength, per structure"), PER_YEAR),
        Result("req_dike_piping", N_("Required probability for dike piping, per cross-section"), PER_YEAR),
        Result("req_slope", N_("Required probability for the inner slope, per cross-section"), PER_YEAR),
        note_result("req"),
    ),
    assess=_assess,
    options=(WHICH_NORM, budget.PURPOSE),
    survey=_survey,
)
