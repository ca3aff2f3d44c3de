"""The verdict on piping: on the worst exit point of each subsoil scenario, added up by their weights."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Rows
from ...assessment.method import Columns
from ...assessment.probability import judge
from ...assessment.verdicts import NOT_RELEVANT
from ...assessment.withholding import withhold_pass
from ...inputs.objects import Objects
from ...inputs.subsoil import SCENARIO_PROBABILITY, missing_weight
from ...reliability.engine import MARGIN, Estimate
from ...text import tr
from ..scenarios import MISSING_SCENARIOS, SCENARIOS_TOGETHER
from .cases import PipingCases
from .probability import ExitProbabilities, floods_of, governing_steps, uses_joint_table


class PipingOutcome(NamedTuple):
    """`rows` are the objects that have an exit point, and `governing` holds the one that adds most to each."""

    exits: ExitProbabilities
    worst: Rows  # as `PipingCases.worst_exits`
    rows: Rows
    governing: Rows
    pf: Array
    error: Array


def compute(cases: PipingCases, required: Array) -> PipingOutcome:
    """An object that lies close to its requirement is sampled again, and more finely."""
    found = cases.estimate()
    outcome = _outcome(cases, found)
    close = np.abs(outcome.pf - required[outcome.rows]) < MARGIN * outcome.error
    room = np.full(len(required), np.nan)
    room[outcome.rows[close]] = required[outcome.rows[close]] / outcome.pf[close]
    again = np.flatnonzero(~np.isnan(room[cases.object_rows]))
    if not again.size:
        return outcome
    for column, finer in zip(found, cases.subset(again).estimate((found.pf * room[cases.object_rows])[again])):
        column[again] = finer
    return _outcome(cases, found)


def _outcome(cases: PipingCases, found: ExitProbabilities) -> PipingOutcome:
    worst, rows = cases.worst_exits(found.pf), np.unique(cases.object_rows)
    shares = np.where(worst < 0, -1, cases.weights * np.r_[found.pf, 0][worst])
    governing = np.array([worst[at[shares[at].argmax()]] for at in (cases.members[row] for row in rows)], dtype=int)
    pf, error = (cases.together(values, worst, rows) for values in (found.pf, found.error))
    return PipingOutcome(found, worst, rows, governing, pf, error)


def judge_piping(objects: Objects, out: Columns, cases: PipingCases, outcome: PipingOutcome) -> None:
    no_aquifer = np.setdiff1d(objects.rows(objects.valid), outcome.rows)
    out["stph_verdict"][no_aquifer] = NOT_RELEVANT
    objects.note(no_aquifer, tr("Without an aquifer there is no piping."))

    found, governing, points = outcome.exits, outcome.governing, cases.exits.objects
    accurate = cases.together(found.pf * ~found.accurate, outcome.worst, outcome.rows) <= outcome.error
    loaded, joint = cases.loaded[governing], uses_joint_table(points, cases.sites)[governing]
    steps = governing_steps(points)[governing]
    most_likely = np.array(
        [one and replace(one, mode=step) for one, step in zip(found.design_points[governing], steps)]
    )
    for group in (group for group in (~loaded, loaded & joint, loaded & ~joint) if group.any()):
        at, pf = governing[group], outcome.pf[group]
        estimate = Estimate(
            pf, outcome.error[group], accurate[group], found.beyond[at], np.ones(len(at)), list(most_likely[group])
        )
        floods = floods_of(points, at, cases.sites) if loaded[group].all() else None
        judge("stph", objects, out, outcome.rows[group], estimate, floods)
    out["stph_driver"][outcome.rows] = steps
    text = tr("Without loads, the probability follows from the factors of safety by their calibration.")
    objects.note(np.unique(cases.object_rows[~cases.loaded]), text)

    for row in objects.rows(objects.valid & objects.given(SCENARIO_PROBABILITY)):
        if (count := len(cases.members[row])) > 1:
            objects.note(row, tr(SCENARIOS_TOGETHER).format(count))
        if missing := missing_weight(cases.weights[cases.members[row]].tolist()):
            withhold_pass(objects, row, tr(MISSING_SCENARIOS).format(missing), [SCENARIO_PROBABILITY])
