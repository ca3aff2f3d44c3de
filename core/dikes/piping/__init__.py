"""Piping under a dike: the yearly probability of uplift, heave and backward erosion together.

The fault tree is in `limit_states.py`. THESIS, 4.1.3 and B.1 to B.3.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.open_questions import is_trial
from ...assessment.probability import probabilistic_results
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...inputs.identity import ID
from ...inputs.objects import Objects
from ...inputs.subsoil import SCENARIO_PROBABILITY
from ...inputs.water import HEAD
from ...loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ...norms.budget import DIKE_PIPING, PURPOSE, dike_piping_required
from ...norms.explanation import requirement_step
from ...norms.questions import OWN_NORM
from ...norms.segments import NORM_INPUTS, SEGMENT_LENGTH, WHICH_NORM
from ...text import N_, tr
from ..scenarios import group_scenarios
from . import inputs, questions
from .cases import PipingCases, need_cases, take_values
from .explanation import piping_steps
from .fragility import PipingFragility
from .judging import PipingOutcome, compute, judge_piping
from .length import extra_length
from .limit_states import critical_level
from .probability import mean_values

FRAGILITY = "stph_fragility"  # a column that is no field: a `PipingFragility` per object, or None
_LENGTH_STEPS = 10  # a metre: the length that suffices is rounded up to these


def _across_layer(objects: Objects) -> None:
    objects.fill(ID, objects[inputs.SECTION])
    group_scenarios(objects)


def _assess(objects: Objects, out: Columns) -> None:
    required = out["stph_required"] = dike_piping_required(objects)
    cases = need_cases(objects)
    outcome = compute(cases, required)
    judge_piping(objects, out, cases, outcome)
    if is_trial(objects):
        return
    _write_own_scenario(objects, out, cases, outcome)
    _write_length(objects, out, extra_length(cases, outcome.rows, outcome.pf, required[outcome.rows]), outcome)
    _keep_fragility(out, cases, outcome)
    objects.explain(outcome.rows, lambda row: piping_steps(cases, outcome, out, row))
    objects.explain(outcome.rows, lambda row: [requirement_step(objects, DIKE_PIPING, required, row)])


def _write_own_scenario(objects: Objects, out: Columns, cases: PipingCases, outcome: PipingOutcome) -> None:
    """The figures of its worst exit point."""
    worst = outcome.worst[cases.scenarios.own]
    rows, at = objects.rows(worst >= 0), worst[worst >= 0]
    exits = cases.exits.subset(at)
    take_values(objects, rows, exits.objects)
    out["stph_own"][outcome.rows] = np.r_[outcome.exits.pf, 0][worst[outcome.rows]]
    out["stph_own"][~objects.given(SCENARIO_PROBABILITY)] = np.nan
    out["stph_critical"][rows] = critical_level(mean_values(exits.objects))[:, 0]
    out["stph_seepage"][rows], out["stph_exit"][rows] = exits.objects[inputs.SEEPAGE_LENGTH], exits.x
    out["stph_level"][rows], out["stph_semi"][rows] = cases.level[at], cases.factors.beta[at]
    out["stph_uplift"][rows], out["stph_heave"][rows], out["stph_erosion"][rows] = cases.factors.factors[at].T


def _write_length(objects: Objects, out: Columns, extra: Array, outcome: PipingOutcome) -> None:
    rows = outcome.rows
    length = np.maximum(out["stph_seepage"][rows] + extra, 0)
    out["stph_length"][rows] = np.ceil(length * _LENGTH_STEPS) / _LENGTH_STEPS
    objects.note(rows[extra == -np.inf], tr("It meets the requirement with any seepage length."))
    text = tr("With these values it needs {0:.0f} m more seepage length.")
    for row, more in zip(rows, np.ceil(extra)):
        if more > 0 and out["stph_pf"][row] > out["stph_required"][row]:
            objects.note(row, text.format(more))


def _keep_fragility(out: Columns, cases: PipingCases, outcome: PipingOutcome) -> None:
    out[FRAGILITY] = np.full(len(cases.members), None)
    for row, governing in zip(outcome.rows, outcome.governing):
        scenarios = cases.members[row][outcome.worst[cases.members[row]] >= 0]
        level = float(cases.level[governing])
        out[FRAGILITY][row] = PipingFragility(
            cases.exits.objects, outcome.worst[scenarios], cases.weights[scenarios], level
        )


METHOD = with_first_year(
    Method(
        inputs=(
            *NORM_INPUTS,
            SEGMENT_LENGTH,
            *DIKE_PIPING.inputs,
            *inputs.INPUTS,
            inputs.OUTER_LEVEL,
            HEAD,
            SCENARIO_PROBABILITY,
        ),
        results=probabilistic_results(
            "stph",
            Result("stph_length", N_("Seepage length that would suffice"), "m"),
            Result("stph_seepage", N_("Seepage length that was used"), "m"),
            Result("stph_exit", N_("x of the governing exit point"), "m"),
            Result("stph_critical", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
            Result("stph_own", N_("Probability in this subsoil scenario alone"), PER_YEAR),
            Result("stph_level", N_("Outside level at which the factors hold"), LEVEL_UNIT),
            Result("stph_uplift", N_("Factor of safety against uplift of the cover layer")),
            Result("stph_heave", N_("Factor of safety against heave")),
            Result("stph_erosion", N_("Factor of safety against backward erosion")),
            Result("stph_semi", N_("Reliability index by the factors of safety")),
        ),
        assess=_assess,
        across_layer=_across_layer,
        options=(WHICH_NORM, PURPOSE),
        remedies=(
            Remedy(inputs.SEEPAGE_LENGTH, higher=True),
            Remedy(inputs.EXIT_LEVEL, higher=True),
            Remedy(inputs.COVER_THICKNESS, higher=True),
        ),
        questions=(*questions.QUESTIONS, *CURVE_QUESTIONS, OWN_NORM),
        assumptions=(*questions.ASSUMPTIONS, *LOAD_ASSUMPTIONS),
        cross_sections=True,
    )
)
