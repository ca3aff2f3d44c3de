"""Reliability of closure.

    it stands open  AND  closing fails  AND  recovery fails     (`closing`)
    AND  the flood lets in more than the hinterland can take    (`flooding`, by one of the ways of `inlets`)

Toetsspoorrapport Betrouwbaarheid Sluiting (2015), chapters 2 and 3; Werkwijzer Ontwerpen Waterkerende Kunstwerken
(2018), chapter 4.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask, Rows
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.probability import probabilistic_results
from ...assessment.verdicts import NOT_RELEVANT, PASS, UNDECIDED
from ...inputs.declarations import LEVEL_UNIT, random_level
from ...inputs.objects import DERIVED, Objects
from ...loads.floods import WAVE_INPUTS, Floods, flood_groups
from ...loads.sites import LOAD_INPUTS, need_sites
from ...loads.table import HS
from ...norms.budget import CLOSURE, PURPOSE
from ...norms.segments import NORM_INPUTS, WHICH_NORM
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, variables_of
from ...text import N_, tr
from .. import inputs
from ..flooding import limit_states
from ..flooding.explanation import explain_flooding, requirement_step
from ..flooding.inlets import OPEN_INPUTS
from ..flooding.shared_basin import BASIN, find_neighbours
from ..flooding.work_limit import WorkLimit
from ..own_waves import doubt_own_waves
from . import explanation, left_open, simple_rules

CRITICAL_LEVEL = random_level(
    "critical_level",
    N_("Outside level that floods the hinterland when open"),
    ("open_keerpeil", "okp"),
    sd=0,
    help=N_("Replaces the inflow model, storage and bed protection, as for a basin that follows the outside level."),
)


_INFLOW_INPUTS = (inputs.INFLOW_MODEL, *OPEN_INPUTS, *limit_states.INPUTS)
_REMEDIES = (
    *(Remedy(item, higher=False) for item in (left_open.P_CLOSING, left_open.P_OPEN, left_open.P_REPAIR)),
    *(Remedy(item, higher=True) for item in (CRITICAL_LEVEL, inputs.OPEN_CREST, inputs.SILL_LEVEL)),
    *(Remedy(item, higher=False) for item in (inputs.WIDTH, inputs.FLOW_AREA)),
    *limit_states.REMEDIES,
)


def _across_layer(objects: Objects) -> None:
    """Structures that share a basin are taken to stand open together, except those that cannot flood it."""
    simple_rules.count_for_length_effect(objects)
    if objects.given(BASIN).any():
        approved = np.isin(simple_rules.simple_rule(objects), list(simple_rules.APPROVALS))
        find_neighbours(objects, ~approved & (objects[left_open.P_OPEN] != 0), objects[inputs.INFLOW_MODEL])


def _assess(objects: Objects, out: Columns) -> None:
    out["closure_required"] = CLOSURE.required(objects)
    detailed = _apply_simple_rules(objects, out)
    left_open.derive_p_closing(objects, detailed)
    sites = need_sites(objects, detailed)
    demand = np.minimum(1, objects[left_open.P_CLOSING] * left_open.demands_per_closing_failure(objects))

    stated = detailed & objects.given(CRITICAL_LEVEL)
    objects.ignore(stated, _INFLOW_INPUTS)
    objects.note(stated, tr("critical_level is given, so storage and bed protection are not computed."))
    for rows, floods in flood_groups(objects, sites, stated, waves=False):
        problem = _stated_level_problem(objects, rows, floods, demand[rows])
        _conclude(objects, out, rows, floods, WorkLimit(problem, np.zeros(len(rows))), demand[rows])
        out["closure_level"][rows] = objects[CRITICAL_LEVEL][rows]
        objects.explain(rows, lambda row: explanation.stated_level(objects[CRITICAL_LEVEL][row], sites[row]))

    computed, ways = detailed & ~stated, objects[inputs.INFLOW_MODEL]
    objects.ignore(~computed | (ways != inputs.WALL), [HS])
    objects.need(inputs.INFLOW_MODEL, where=computed, instead=[CRITICAL_LEVEL])
    for tree in limit_states.flooding_groups(objects, sites, computed, ways, OPEN_INPUTS, demand):
        _conclude(objects, out, tree.rows, tree.floods, tree.effort(), tree.demand)
        if tree.intake.kind.waves:
            doubt_own_waves(objects, out["closure_verdict"], tree.rows, tree.floods.waves)
        out["closure_level"][tree.rows] = tree.critical_level()
        explain_flooding(objects, tree, depth=2)
    objects.explain(detailed, lambda row: [requirement_step(objects, CLOSURE, out["closure_required"][row], row)])


def _apply_simple_rules(objects: Objects, out: Columns) -> Mask:
    """Give the verdicts that need no calculation, and return where the fault tree must decide."""
    rule = simple_rules.simple_rule(objects)
    for verdict, reasons in ((UNDECIDED, simple_rules.TAILORED), (PASS, simple_rules.APPROVALS)):
        for name, reason in reasons.items():
            out["closure_verdict"][rule == name] = verdict
            objects.note(rule == name, tr(reason))
    out["closure_driver"][:] = rule
    objects.explain(None, lambda row: explanation.simple_rule(rule[row], objects.option(PURPOSE)))
    objects.note(
        simple_rules.wider_than_its_pipe(objects), tr("flow_area is too large for diameter, which is not used.")
    )

    left_open.derive_p_open(objects, rule == "")
    never_open = (rule == "") & (objects[left_open.P_OPEN] == 0)
    out["closure_verdict"][never_open] = NOT_RELEVANT
    objects.note(never_open, tr("p_open is 0: the structure never stands open."))

    detailed = np.asarray((rule == "") & ~never_open)
    objects.ignore(~detailed, (CRITICAL_LEVEL, *_INFLOW_INPUTS, *WAVE_INPUTS))
    counted = detailed & (objects.origins[CLOSURE.length_effect.name] == DERIVED)
    text = tr("n_closure is {0:g}, from the structures in this layer.")
    objects.note(counted, lambda row: text.format(objects[CLOSURE.length_effect][row]))
    return detailed


def _stated_level_problem(objects: Objects, rows: Rows, floods: Floods, demand: Array) -> Problem:
    def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
        flood = floods.exceedance(at, x, lambda x, waves: x["critical_level"], smooth=mode is not None)
        return Failure(
            np.log(demand[at, None]) + flood.log_frequency, flood.level, flood.beyond, np.zeros(flood.level.shape)
        )

    return Problem(variables_of(objects, [CRITICAL_LEVEL], rows), (CRITICAL_LEVEL.name,), failure)


def _conclude(objects: Objects, out: Columns, rows: Rows, floods: Floods, effort: WorkLimit, demand: Array) -> None:
    highest_demand = demand * effort.judge("closure", objects, out, rows, floods, demand).scale
    highest = np.minimum(1, highest_demand / left_open.demands_per_closing_failure(objects)[rows])
    out["closure_max_p_closing"][rows] = np.where(highest_demand >= 1, 1, highest)
    objects.explain(rows, lambda row: explanation.fault_tree(objects, row, out["closure_pf"][row]))


METHOD = with_first_year(
    Method(
        inputs=(
            *NORM_INPUTS,
            *CLOSURE.inputs,
            *LOAD_INPUTS,
            *simple_rules.FACTS,
            *left_open.INPUTS,
            CRITICAL_LEVEL,
            inputs.INFLOW_MODEL,
            *OPEN_INPUTS,
            *WAVE_INPUTS,
            HS,
            *limit_states.INPUTS,
        ),
        results=probabilistic_results(
            "closure",
            Result("closure_level", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
            Result("closure_max_p_closing", N_("Highest p_closing that meets the requirement")),
        ),
        assess=_assess,
        options=(WHICH_NORM, PURPOSE),
        across_layer=_across_layer,
        remedies=_REMEDIES,
    )
)
