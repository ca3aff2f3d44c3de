"""Height: overtopping and overflow of a closed structure, by `fault_tree.py`, and the crest that would do.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 5 and section 11.3.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...arrays import Mask
from ...assessment.blocks import LONG_BLOCKS
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.open_questions import is_trial
from ...assessment.probability import probabilistic_results
from ...assessment.verdicts import NOT_RELEVANT
from ...assessment.withholding import withhold_verdict
from ...inputs.declarations import LEVEL_UNIT, Flag
from ...inputs.objects import DEFAULT, Objects
from ...inputs.questions import SimpleRules
from ...inputs.water import INNER_LEVEL
from ...loads.floods import WAVE_INPUTS
from ...loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ...loads.sites import LOAD_INPUTS, need_sites
from ...norms.budget import HEIGHT, PURPOSE
from ...norms.explanation import requirement_step
from ...norms.questions import OWN_NORM
from ...norms.segments import NORM_INPUTS, WHICH_NORM
from ...text import N_, tr
from .. import inputs, waves
from ..flooding import inlets, limit_states
from ..flooding import questions as flooding_questions
from ..flooding.judging import judge_flooding
from ..flooding.limit_states import BESIDE_BED, Q_GATES, Flooding
from ..flooding.shared_basin import BASIN, doubt_neighbours, find_neighbours
from ..flooding.work_limit import estimate_within_limit
from ..inputs import CREST_LEVEL
from . import questions
from .crest import RareFlood, find_crest
from .explanation import crest_steps, fault_tree_steps
from .fault_tree import too_low
from .validity import FRONT_LEVEL, Q_RULE_OF_THUMB, note_gate_discharge, withhold_outside_the_formulas

DIKE_HEIGHT = Flag(
    "dike_height",
    N_("The dike over the structure provides the crest level"),
    ("dijk_keert",),
    N_("By default yes for a culvert or sewer without crest_level."),
)

_DETAILS = (*inlets.CLOSED_INPUTS, Q_GATES, BESIDE_BED, FRONT_LEVEL, inputs.SILL_LEVEL, INNER_LEVEL)


def _across_layer(objects: Objects) -> None:
    if objects.option(PURPOSE) != "design":
        objects.note(objects.given(*inlets.SINKING), tr("`subsidence` and `settlement` count only in a design."))
        objects.ignore(None, inlets.SINKING)
        for item in inlets.SINKING:
            objects.origins[item.name][:] = ""
    if objects.given(BASIN).any():
        relevant = ~_dike_provides_height(objects)
        find_neighbours(objects, relevant, inlets.closed_model(objects, relevant))
        unknown = relevant & (objects[inlets.ABUTMENT_WIDTH] > 0) & ~objects.given(inlets.ABUTMENT_LEVEL)
        text = tr("Water also comes over the abutments of a structure on its basin, whose level is not given.")
        doubt_neighbours(objects, unknown, text, [inlets.ABUTMENT_LEVEL])


def _dike_provides_height(objects: Objects) -> Mask:
    """Section 5.1.1."""
    has_crest = objects.given(CREST_LEVEL) | objects.faulty(CREST_LEVEL)
    buried = np.isin(objects[inputs.TYPE], ("culvert", "sewer")) & ~has_crest
    return np.where(objects.given(DIKE_HEIGHT), objects[DIKE_HEIGHT] == 1, buried)


def _rules_to_ask(objects: Objects) -> SimpleRules:
    """A lock or a cut is an opening in the dike, and whoever gives a crest has answered already."""
    may_be_buried = ~np.isin(objects[inputs.TYPE], ("lock", "guard_lock", "cut", "demountable"))
    applies = may_be_buried & ~objects.given(CREST_LEVEL)
    rule = N_("Height need not be computed where the dike runs on over the structure.")
    return {rule: {inputs.TYPE: applies, DIKE_HEIGHT: objects[DIKE_HEIGHT] == 1}}


def _assess(objects: Objects, out: Columns) -> None:
    required = out["height_required"] = HEIGHT.required(objects)
    relevant = ~_dike_provides_height(objects)
    out["height_verdict"][~relevant] = NOT_RELEVANT
    objects.note(~relevant, tr("The dike body provides the height."))

    # A design may leave the crest open, and ask only for the one that is required.
    sought = relevant & (objects.option(PURPOSE) == "design") & ~objects.given(CREST_LEVEL)
    for group in _read(objects, relevant, sought):
        rows = group.rows
        flood = RareFlood.of(group, required[rows])
        withhold_outside_the_formulas(objects, group, flood.level, flood.waves)
        if sought[rows].all():
            withhold_verdict(
                objects, rows, tr("crest_level is not given, so only the required crest is computed."), [CREST_LEVEL]
            )
        else:
            found = estimate_within_limit(group.problem, group.work_per_draw, required[rows], is_trial(objects))
            judge_flooding("height", objects, out, group, found)
            if not is_trial(objects):
                note_gate_discharge(objects, group, out["height_level"][rows])
            objects.explain(rows, partial(fault_tree_steps, group, found))
        if not is_trial(objects):
            crest = find_crest(objects, group, flood, out["height_pf"][rows], required[rows])
            out["height_crest_required"][rows] = crest
    objects.clear(CREST_LEVEL, sought)
    objects.explain(relevant, lambda row: [requirement_step(objects, HEIGHT, required, row)])
    objects.explain(relevant, lambda row: crest_steps(objects, row, out["height_crest_required"][row]))


def _read(objects: Objects, relevant: Mask, sought: Mask) -> Iterator[Flooding]:
    """Check the inputs, and give the structures in groups that have the same fault tree."""
    objects.ignore(
        ~relevant, (*_DETAILS, *limit_states.INPUTS, *flooding_questions.INPUTS, *WAVE_INPUTS, *waves.INPUTS)
    )
    sites = need_sites(objects, relevant)
    objects.fill(CREST_LEVEL, 0, where=sought)  # the search needs only a place to start
    objects.fill(Q_GATES, Q_RULE_OF_THUMB, DEFAULT, where=relevant & (objects.option(PURPOSE) == "design"))
    models, capped = inlets.closed_model(objects, relevant), objects.given(Q_GATES)
    offered = (*inlets.CLOSED_INPUTS, INNER_LEVEL)
    for where, cap in ((sought, [Q_GATES]), (relevant & capped & ~sought, [Q_GATES]), (relevant & ~capped, [])):
        yield from limit_states.flooding_groups(objects, sites, where, models, offered, too_low, [BESIDE_BED, *cap])


METHOD = with_first_year(
    Method(
        inputs=(
            *NORM_INPUTS,
            *HEIGHT.inputs,
            *LOAD_INPUTS,
            inputs.TYPE,
            DIKE_HEIGHT,
            *_DETAILS,
            *WAVE_INPUTS,
            *waves.INPUTS,
            *limit_states.INPUTS,
            *flooding_questions.INPUTS,
        ),
        results=probabilistic_results(
            "height",
            Result("height_level", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
            Result(
                "height_crest_required",
                N_("Lowest crest level that meets the requirement, with the defaults for blanks"),
                LEVEL_UNIT,
            ),
        ),
        assess=_assess,
        blocks=LONG_BLOCKS,
        options=(WHICH_NORM, PURPOSE),
        across_layer=_across_layer,
        simple_rules=_rules_to_ask,
        remedies=(
            Remedy(CREST_LEVEL, higher=True),
            Remedy(inlets.ABUTMENT_LEVEL, higher=True),
            Remedy(Q_GATES, higher=True),
            *limit_states.REMEDIES,
        ),
        questions=(*flooding_questions.QUESTIONS, *waves.QUESTIONS, *questions.QUESTIONS, *CURVE_QUESTIONS, OWN_NORM),
        assumptions=(
            *questions.ASSUMPTIONS,
            flooding_questions.NOTHING_ELSE_FILLS,
            *LOAD_ASSUMPTIONS,
            waves.NO_HARBOUR,
        ),
    )
)
