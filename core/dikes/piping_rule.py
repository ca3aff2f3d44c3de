"""The L/H rule of LH_MEMO: screening a dike section for piping by its seepage length over its head."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ..assessment.verdicts import PASS
from ..assessment.withholding import withhold_pass, withhold_verdict
from ..explanation import Step
from ..inputs.declarations import Number, Option
from ..inputs.objects import Objects
from ..inputs.subsoil import COVER_THICKNESS
from ..inputs.water import EXIT_LEVEL, HEAD, OUTER_LEVEL
from ..loads.outer_level import WHICH_HEAD, head_at_norm
from ..loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ..loads.sites import LOAD_INPUTS
from ..norms.budget import DIKE_PIPING, PURPOSE, dike_piping_required
from ..norms.questions import OWN_NORM
from ..norms.segments import NORM_INPUTS, SEGMENT_LENGTH, WHICH_NORM, norm_in_force
from ..publications import LH_MEMO
from ..reliability.variables import reliability_index
from ..tables.names import is_spelling_of, split_unit
from ..text import N_, tr
from .foreland import LEAKAGE_FORELAND, LEAKING_FORELAND, lost_by_leaking
from .screened_section import take_nearest_points
from .sections.seepage import SECTION_INPUTS, drawn_surfaces, fill_from_sections
from .slopes.inputs import AQUIFER_TOP

SEEPAGE_LENGTH = Number(
    "seepage_length", N_("Seepage length"), ("kwelweglengte", "l_voor"), unit="m", above=True, high=5000
)
LENGTH_BEHIND = Number(
    "l_achter",
    N_("Seepage length behind the inner toe"),
    help=N_("It is added only to a seepage length that is read from the field 'l_voor', which ends at that toe."),
    default=0,
    unit="m",
    high=5000,
)
RULE = Option("RULE", N_("Rule"), {"general": N_("General"), "by_cover": N_("By cover layer")})

GENERAL, NO_COVER, UNDER_THICK_COVER = (17, 29), (16, 19), (17, 48)  # a and b in: required L/H = a beta - b
THICK_COVER = 6.0  # m; exactly this is still thin


def required_ratio(beta: Array, cover_thickness: Array) -> tuple[Array, Array]:
    """The required L/H at a cross-section's required beta, and its a and b. An unknown cover gets the general rule."""
    cover = cover_thickness[:, None]
    terms = np.select([cover == 0, cover > THICK_COVER], [NO_COVER, UNDER_THICK_COVER], GENERAL)
    return terms[:, 0] * beta - terms[:, 1], terms


class RuleCheck(NamedTuple):
    """Per section. Lengths are in metres."""

    beta: Array
    seepage_length: Array
    head: Array
    ratio: Array  # NaN without a head
    required: Array
    terms: Array  # a and b of the rule that was used
    required_by_cover: Array  # by the rule for its cover layer, whichever was used


def _assess(objects: Objects, out: Columns) -> None:
    by_cover = objects.option(RULE) == "by_cover"
    beta, seepage_length, head, cover = _read(objects, by_cover)
    check = _compute(beta, seepage_length, head, cover, by_cover)
    out["lh_ratio"], out["lh_required"], out["lh_beta"] = check.ratio, check.required, check.beta
    _judge(objects, out, check)
    objects.explain(None, lambda row: _steps(check, row))


def _read(objects: Objects, by_cover: bool) -> tuple[Array, Array, Array, Array]:
    beta = reliability_index(dike_piping_required(objects))
    stated = objects.given(SEEPAGE_LENGTH)
    surfaces = drawn_surfaces(objects)
    take_nearest_points(objects, surfaces, stated)
    fill_from_sections(objects, surfaces, SEEPAGE_LENGTH)
    objects.need(SEEPAGE_LENGTH)
    head = _head(objects)
    if by_cover:
        objects.need(COVER_THICKNESS)
    else:
        objects.ignore(None, [COVER_THICKNESS])
    length = whole_seepage_length(objects) - lost_by_leaking(objects, objects[SEEPAGE_LENGTH], stated)
    return beta, length, head, objects[COVER_THICKNESS]


def whole_seepage_length(objects: Objects) -> Array:
    """With l_achter added, where the seepage length is read from l_voor."""
    fields = objects.fields.get(SEEPAGE_LENGTH.name, ())
    to_the_toe = bool(fields) and all(is_spelling_of(split_unit(field)[0], "l_voor") for field in fields)
    added = to_the_toe & objects.given(LENGTH_BEHIND)
    objects.ignore(None, () if to_the_toe else [LENGTH_BEHIND])
    objects.note(added, tr("The seepage length is the sum of the fields 'l_voor' and 'l_achter'."))
    return np.asarray(objects[SEEPAGE_LENGTH] + added * objects[LENGTH_BEHIND])


def length_behind(objects: Objects, field: str) -> Array:
    """What is added to the value in `field`."""
    return np.asarray(objects[LENGTH_BEHIND] * is_spelling_of(field, "l_voor"))


def _head(objects: Objects) -> Array:
    from_levels = ~objects.given(HEAD)
    objects.ignore(~from_levels, (EXIT_LEVEL, OUTER_LEVEL))
    objects.need(EXIT_LEVEL, where=from_levels, instead=[HEAD])
    return head_at_norm(objects, np.ones(objects.size, dtype=bool), norm_in_force(objects), objects[EXIT_LEVEL])


def _compute(beta: Array, seepage_length: Array, head: Array, cover: Array, by_cover: bool) -> RuleCheck:
    ratio = seepage_length / np.where(head > 0, head, np.nan)
    required, terms = required_ratio(beta, cover if by_cover else np.full(len(cover), np.nan))
    return RuleCheck(beta, seepage_length, head, ratio, required, terms, required_ratio(beta, cover)[0])


def _judge(objects: Objects, out: Columns, check: RuleCheck) -> None:
    """The rule only screens, so it never gives `fail`."""
    loaded, long_enough, calibrated = check.head > 0, check.ratio >= check.required, check.required > 0
    out["lh_verdict"][long_enough | ~loaded] = PASS
    objects.note(~loaded, tr("The head is zero or less, so there is no seepage towards the land."))
    text = tr("The required ratio is zero or less: outside the rule's calibration.")
    withhold_pass(objects, loaded & ~calibrated, text)
    text = tr("There is no cover layer, and the rule for that case asks more.")
    objects.note(calibrated & long_enough & (check.ratio < check.required_by_cover), text)
    short = tr("The rule asks for a seepage length of {0:.1f} m; a detailed assessment must decide.")
    needed = check.required * check.head
    withhold_verdict(objects, check.ratio < check.required, lambda row: short.format(needed[row]))


def _steps(check: RuleCheck, row: int) -> Iterator[Step]:
    beta, (slope, offset), source = check.beta[row], check.terms[row], LH_MEMO.short
    yield Step(tr("Required reliability index of a cross-section"), "β = -Φ⁻¹(P)", "", beta, source=source)
    rule = f"{slope} β - {offset}", f"{slope} × {beta:.4g} - {offset}"
    yield Step(tr("Ratio that the rule requires"), *rule, check.required[row], source=source)
    if check.head[row] > 0:
        numbers = f"{check.seepage_length[row]:.4g} / {check.head[row]:.3g}"
        yield Step(tr("Seepage length over head"), "L / H", numbers, check.ratio[row], source=source)


METHOD = Method(
    inputs=(
        *NORM_INPUTS,
        SEGMENT_LENGTH,
        *DIKE_PIPING.inputs,
        SEEPAGE_LENGTH,
        LENGTH_BEHIND,
        HEAD,
        EXIT_LEVEL,
        OUTER_LEVEL,
        COVER_THICKNESS,
        *SECTION_INPUTS,
        AQUIFER_TOP,
        LEAKAGE_FORELAND,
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
    questions=(WHICH_HEAD, LEAKING_FORELAND, *CURVE_QUESTIONS, OWN_NORM),
    assumptions=LOAD_ASSUMPTIONS,
)
