"""The L/H rule: screening a dike section for piping by its seepage length over its head.

Use of the L/H ratio rule (Deltares, 2015).
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ..assessment.verdicts import PASS, UNDECIDED
from ..explanation import Step
from ..inputs.declarations import Number, Option
from ..inputs.objects import Objects
from ..inputs.subsoil import COVER_THICKNESS
from ..inputs.water import EXIT_LEVEL, HEAD, OUTER_LEVEL
from ..loads.outer_level import outer_level_at_norm
from ..loads.sites import LOAD_INPUTS
from ..norms.budget import DIKE_PIPING, PURPOSE, dike_piping_required
from ..norms.segments import NORM_INPUTS, SEGMENT_LENGTH, WHICH_NORM, norm_in_force
from ..publications import LH_MEMO
from ..reliability.variables import reliability_index
from ..text import N_, tr

SEEPAGE_LENGTH = Number(
    "seepage_length", N_("Seepage length"), ("kwelweglengte", "l_voor"), unit="m", above=True, high=5000
)
RULE = Option("RULE", N_("Rule"), {"general": N_("General"), "by_cover": N_("By cover layer")})

GENERAL, NO_COVER, UNDER_THICK_COVER = (17, 29), (16, 19), (17, 48)  # a and b in: required L/H = a beta - b
THICK_COVER = 6.0  # m; exactly this is still thin


def required_ratio(beta: Array, cover_thickness: Array) -> tuple[Array, Array]:
    """The required L/H at a cross-section's required beta, and its a and b. An unknown cover gets the general rule."""
    cover = cover_thickness[:, None]
    terms = np.select([cover == 0, cover > THICK_COVER], [NO_COVER, UNDER_THICK_COVER], GENERAL)
    return terms[:, 0] * beta - terms[:, 1], terms


def _head(objects: Objects) -> Array:
    from_levels = ~objects.given(HEAD)
    objects.ignore(~from_levels, (EXIT_LEVEL, OUTER_LEVEL))
    objects.need(EXIT_LEVEL, where=from_levels, instead=[HEAD])
    outer_level = outer_level_at_norm(objects, from_levels, norm_in_force(objects), instead=[HEAD])
    objects.fill(HEAD, outer_level - objects[EXIT_LEVEL])
    return objects[HEAD]


def _assess(objects: Objects, out: Columns) -> None:
    beta = reliability_index(dike_piping_required(objects))
    objects.need(SEEPAGE_LENGTH)
    head = _head(objects)
    cover = objects[COVER_THICKNESS]
    by_cover, _ = required_ratio(beta, cover)
    if objects.option(RULE) == "by_cover":
        objects.need(COVER_THICKNESS)
    else:
        objects.ignore(None, [COVER_THICKNESS])
        cover = np.full(objects.size, np.nan)
    required, terms = required_ratio(beta, cover)

    loaded = head > 0
    ratio = objects[SEEPAGE_LENGTH] / np.where(loaded, head, np.nan)
    approved = (required > 0) & (ratio >= required)
    objects.note(~loaded, tr("The head is zero or less, so there is no seepage towards the land."))
    objects.note(loaded & (required <= 0), tr("The required ratio is zero or less: outside the rule's calibration."))
    objects.note(approved & (ratio < by_cover), tr("There is no cover layer, and the rule for that case asks more."))
    short = tr("The rule asks for a seepage length of {0:.1f} m; a detailed assessment must decide.")
    objects.note(ratio < required, lambda row: short.format(required[row] * head[row]))
    out["lh_verdict"][:] = np.where(approved | ~loaded, PASS, UNDECIDED)
    out["lh_ratio"], out["lh_required"], out["lh_beta"] = ratio, required, beta

    def steps(row: int) -> Iterator[Step]:
        numbers = f"{objects[SEEPAGE_LENGTH][row]:.4g} / {head[row]:.3g}"
        yield Step(
            tr("Required reliability index of a cross-section"), "β = -Φ⁻¹(P)", "", beta[row], source=LH_MEMO.short
        )
        slope, offset = terms[row]
        rule = f"{slope} β - {offset}", f"{slope} × {beta[row]:.4g} - {offset}"
        yield Step(tr("Ratio that the rule requires"), *rule, required[row], source=LH_MEMO.short)
        if loaded[row]:
            yield Step(tr("Seepage length over head"), "L / H", numbers, ratio[row], source=LH_MEMO.short)

    objects.explain(None, steps)


METHOD = Method(
    inputs=(
        *NORM_INPUTS,
        SEGMENT_LENGTH,
        *DIKE_PIPING.inputs,
        SEEPAGE_LENGTH,
        HEAD,
        EXIT_LEVEL,
        OUTER_LEVEL,
        COVER_THICKNESS,
        *LOAD_INPUTS,
    ),
    results=(
        verdict_result("lh"),
        Result("lh_ratio", N_("Seepage length over head")),
        Result("lh_required", N_("Ratio that the rule requires")),
        Result("lh_beta", N_("Required reliability index of a cross-section")),
        note_result("lh"),
    ),
    assess=_assess,
    options=(WHICH_NORM, PURPOSE, RULE),
    remedies=(Remedy(SEEPAGE_LENGTH, higher=True), Remedy(EXIT_LEVEL, higher=True)),
)
