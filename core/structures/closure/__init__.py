"""Reliability of closure: the simple rules, and for the other structures the probability of `fault_tree.py`.

Toetsspoorrapport Betrouwbaarheid Sluiting (2015), chapters 2 and 3; Werkwijzer Ontwerpen Waterkerende Kunstwerken
(2018), chapter 4.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...assessment.blocks import LONG_BLOCKS
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.open_questions import is_trial
from ...assessment.probability import judge, probabilistic_results
from ...assessment.verdicts import NOT_RELEVANT, PASS
from ...assessment.withholding import withhold_verdict
from ...inputs.declarations import LEVEL_UNIT
from ...inputs.objects import DERIVED, Objects
from ...loads.floods import WAVE_INPUTS, flood_groups
from ...loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ...loads.sites import LOAD_INPUTS, need_sites
from ...loads.table import HS
from ...norms.budget import CLOSURE, PURPOSE
from ...norms.explanation import requirement_step
from ...norms.questions import OWN_NORM
from ...norms.segments import NORM_INPUTS, WHICH_NORM
from ...reliability.engine import estimate
from ...reliability.fault_tree import chance_given
from ...text import N_, tr
from .. import inputs, waves
from ..flooding import limit_states
from ..flooding import questions as flooding_questions
from ..flooding.inlets import ABUTMENT_WIDTH, OPEN_INPUTS
from ..flooding.judging import judge_flooding
from ..flooding.shared_basin import BASIN
from ..flooding.work_limit import estimate_within_limit, routed_blocks
from . import culverts, explanation, left_open, questions, sills, simple_rules
from .contradictions import CONTRADICTIONS
from .fault_tree import closure_fails, closure_fails_at_stated_level
from .neighbours import join_neighbours
from .stated_level import CRITICAL_LEVEL, stated_level_problem

_INFLOW_INPUTS = (inputs.INFLOW_MODEL, *OPEN_INPUTS, *limit_states.INPUTS, *flooding_questions.INPUTS)
_REMEDIES = (
    *(Remedy(item, higher=False) for item in (left_open.P_CLOSING, left_open.P_OPEN, left_open.P_REPAIR)),
    *(Remedy(item, higher=True) for item in (CRITICAL_LEVEL, inputs.OPEN_CREST, inputs.SILL_LEVEL)),
    *(Remedy(item, higher=False) for item in (inputs.WIDTH, inputs.FLOW_AREA)),
    *limit_states.REMEDIES,
)


def _across_layer(objects: Objects) -> None:
    culverts.derive_flow_area(objects)
    simple_rules.count_for_length_effect(objects)
    if objects.given(BASIN).any():
        join_neighbours(objects)


def _assess(objects: Objects, out: Columns) -> None:
    required = out["closure_required"] = CLOSURE.required(objects)
    detailed = _apply_simple_rules(objects, out)
    sites, stated, computed = _read(objects, detailed)

    for rows, floods in flood_groups(objects, sites, stated, waves=False):
        tree = closure_fails_at_stated_level(objects, rows)
        found = estimate(stated_level_problem(objects, rows, floods, tree), required[rows], is_trial(objects))
        judge("closure", objects, out, rows, found, floods, chance_given(tree))
        waves.withhold_for_unknown_waves(objects, rows)
        out["closure_level"][rows] = objects[CRITICAL_LEVEL][rows]
        out["closure_max_p_closing"][rows] = left_open.highest_p_closing(objects, rows, found.scale)
        explanation.explain_fault_tree(objects, rows, found, tree, None)

    models = sills.inflow_models(objects, sites, computed)
    for group in limit_states.flooding_groups(objects, sites, computed, models, OPEN_INPUTS, closure_fails):
        rows = group.rows
        found = estimate_within_limit(group.problem, group.work_per_draw, required[rows], is_trial(objects))
        judge_flooding("closure", objects, out, group, found)
        out["closure_max_p_closing"][rows] = left_open.highest_p_closing(objects, rows, found.scale)
        explanation.explain_fault_tree(objects, rows, found, group.tree, group)
    objects.explain(detailed, lambda row: [requirement_step(objects, CLOSURE, required, row)])


def _read(objects: Objects, detailed: Mask) -> tuple[Array, Mask, Mask]:
    """Check the inputs, and return the loads, where the critical level is stated, and where it must be computed."""
    left_open.derive_p_closing(objects, detailed)
    sites = need_sites(objects, detailed)
    stated = detailed & objects.given(CRITICAL_LEVEL)
    objects.ignore(stated, _INFLOW_INPUTS)
    objects.note(stated, tr("critical_level is given, so storage and bed protection are not computed."))
    computed = detailed & ~stated
    objects.ignore(~computed | (objects[inputs.INFLOW_MODEL] == inputs.CULVERT), [HS])
    objects.ignore(None, [inputs.CREST_LEVEL, ABUTMENT_WIDTH])  # they count only at a neighbour
    objects.need(inputs.INFLOW_MODEL, where=computed, instead=[CRITICAL_LEVEL])
    return sites, stated, computed


def _apply_simple_rules(objects: Objects, out: Columns) -> Mask:
    """Give the verdicts that need no calculation, and return where the fault tree must decide."""
    rule = simple_rules.simple_rule(objects)
    for name, reason in simple_rules.TAILORED.items():
        withhold_verdict(objects, rule == name, tr(reason))
    for name, reason in simple_rules.APPROVALS.items():
        out["closure_verdict"][rule == name] = PASS
        objects.note(rule == name, tr(reason))
    out["closure_driver"][:] = rule
    objects.explain(None, lambda row: explanation.simple_rule(rule[row], objects.option(PURPOSE)))
    objects.note(
        simple_rules.wider_than_its_pipe(objects), tr("The opening is too large for `diameter`, which is not used.")
    )

    left_open.derive_p_open(objects, rule == "")
    never_open = (rule == "") & (objects[left_open.P_OPEN] == 0)
    out["closure_verdict"][never_open] = NOT_RELEVANT
    objects.note(never_open, tr("The structure never stands open: the chance of that is 0."))

    detailed = np.asarray((rule == "") & ~never_open)
    objects.ignore(~detailed, (CRITICAL_LEVEL, *_INFLOW_INPUTS, *WAVE_INPUTS, *waves.INPUTS))
    counted = detailed & (objects.origins[CLOSURE.length_effect.name] == DERIVED)
    text = tr("n_closure is {0:g}, from the structures in this layer.")
    objects.note(counted, lambda row: text.format(objects[CLOSURE.length_effect][row]))
    return detailed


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
            *waves.INPUTS,
            *limit_states.INPUTS,
            *flooding_questions.INPUTS,
            inputs.CREST_LEVEL,
            ABUTMENT_WIDTH,
            *culverts.INPUTS,
        ),
        results=probabilistic_results(
            "closure",
            Result("closure_level", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
            Result(
                "closure_max_p_closing",
                N_("Highest chance of not closing that meets the requirement, with the defaults for blanks"),
            ),
        ),
        assess=_assess,
        blocks=LONG_BLOCKS,
        own_blocks=lambda objects: routed_blocks(objects, objects[inputs.INFLOW_MODEL]),
        options=(WHICH_NORM, PURPOSE),
        across_layer=_across_layer,
        remedies=_REMEDIES,
        simple_rules=simple_rules.rules_to_ask,
        questions=(
            *flooding_questions.QUESTIONS,
            *waves.QUESTIONS,
            *questions.QUESTIONS,
            *CONTRADICTIONS,
            *CURVE_QUESTIONS,
            OWN_NORM,
        ),
        assumptions=(
            *questions.ASSUMPTIONS,
            flooding_questions.NOTHING_ELSE_FILLS,
            *LOAD_ASSUMPTIONS,
            waves.NO_HARBOUR,
        ),
    )
)
