"""The required probability for every mechanism at once."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .assessment.method import Columns, Method, Result, note_result, status_result
from .assessment.verdicts import COMPUTED
from .explanation import Step
from .inputs.declarations import PER_YEAR
from .inputs.objects import DERIVED, Objects
from .norms import budget
from .norms.segments import (
    IS_POINT,
    SEGMENT_LENGTH,
    WHICH_NORM,
    norm_in_force,
    take_length_from_lines,
    total_per_segment,
)
from .publications import GUIDE, LH_MEMO, THESIS
from .structures.closure import simple_rules
from .text import N_, tr

# By result: the mechanism's budget, and where its requirement comes from.
_MECHANISMS = {
    "req_closure": (budget.CLOSURE, GUIDE.cite("2.1")),
    "req_height": (budget.HEIGHT, GUIDE.cite("2.1")),
    "req_piping": (budget.PIPING, GUIDE.cite("6.2")),
    "req_strength": (budget.STRENGTH, GUIDE.cite("7.6")),
    "req_dike_piping": (budget.DIKE_PIPING, LH_MEMO.short),
    "req_slope": (budget.SLOPE, THESIS.cite("2.3.3")),
}


def _across_layer(objects: Objects) -> None:
    take_length_from_lines(objects)
    structure = objects.attached.get(IS_POINT, np.zeros(objects.size, dtype=bool))
    objects.ignore(~structure, simple_rules.INPUTS)
    objects.ignore(None, simple_rules.SIZES)
    if structure.any():
        simple_rules.count_for_length_effect(objects)
        objects.fill(budget.PIPING.length_effect, budget.capped_count(total_per_segment(objects, structure)))
    for count in (budget.CLOSURE.length_effect, budget.PIPING.length_effect):
        assumed = tr("{0} is not given and there are no structures to count: {1} is taken.")
        objects.note(~objects.given(count), assumed.format(count.named(), budget.MOST_STRUCTURES))
        objects.fill(count, budget.MOST_STRUCTURES)


def _assess(objects: Objects, out: Columns) -> None:
    out["req_status"][:] = COMPUTED
    out["req_closure"] = budget.CLOSURE.required(objects)
    out["req_height"] = budget.HEIGHT.required(objects)
    out["req_piping"] = budget.PIPING.required(objects)
    out["req_strength"] = budget.strength_required(objects, objects.option(budget.PURPOSE))
    # The requirements for structures need no length, so its absence only leaves the other two empty.
    for name, mechanism, required in (
        ("req_dike_piping", budget.DIKE_PIPING, budget.dike_piping_required),
        ("req_slope", budget.SLOPE, budget.slope_required),
    ):
        known = objects.given(SEGMENT_LENGTH, mechanism.length_effect)
        part = objects.subset(objects.rows(known))
        out[name][known] = required(part)
        length_effect = np.full(objects.size, np.nan)
        length_effect[known] = part[mechanism.length_effect]
        objects.fill(mechanism.length_effect, length_effect)
        objects.note(~known, tr("{0} needs segment_length.").format(mechanism.length_effect.quoted()))
    norm = norm_in_force(objects)
    correlation = budget.strength_factor(objects, objects.option(budget.PURPOSE))
    objects.explain(None, lambda row: _steps(objects, out, norm[row], correlation[row], row))


def _steps(objects: Objects, out: Columns, norm: float, correlation: float, row: int) -> Iterator[Step]:
    yield Step(tr("Norm"), "P_max", f"1 / {1 / norm:.6g}", norm, tr(PER_YEAR))
    labels = {result.name: result.label for result in METHOD.results}
    for name, (mechanism, source) in _MECHANISMS.items():
        required, share, n = out[name][row], objects[mechanism.share][row], objects[mechanism.length_effect][row]
        if np.isnan(required):
            continue
        formula, numbers = "P_max ω", f"{norm:.3g} × {share:g}"
        if mechanism is budget.STRENGTH and correlation != 1:
            formula, numbers = f"{formula} c", f"{numbers} × {correlation:g}"
        yield Step(tr(labels[name]), f"{formula} / N", f"{numbers} / {n:.4g}", required, tr(PER_YEAR), source)
        if mechanism in budget.ALONG_THE_DIKE and objects.origin(mechanism.length_effect, row) == DERIVED:
            a, b = budget.ALONG_THE_DIKE[mechanism]
            numbers = f"1 + {a:g} × {objects[SEGMENT_LENGTH][row]:.0f} / {b:g}"
            yield Step(mechanism.length_effect.title(), "N = 1 + a L / b", numbers, n, "", source, depth=1)


METHOD = Method(
    inputs=(*budget.SEGMENT_INPUTS, *simple_rules.INPUTS),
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
    across_layer=_across_layer,
)
