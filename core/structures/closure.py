"""Reliability of closure.

    it stands open  AND  closing fails  AND  recovery fails     (`closing`)
    AND  the flood lets in more than the hinterland can take    (`flooding`, by one of the models of `inflow`)

Toetsspoorrapport Betrouwbaarheid Sluiting (2015), chapters 2 and 3; Werkwijzer Ontwerpen Waterkerende Kunstwerken
(2018), chapter 4.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask, Rows
from ..budget import CLOSURE, PURPOSE
from ..inputs import LEVEL_UNIT, Input, random_level
from ..judgement import judge, probabilistic_results
from ..loads.floods import WAVE_INPUTS, CriticalLevel, Floods, Waves, flood_groups
from ..loads.sites import LOAD_INPUTS, need_sites
from ..method import Columns, Method, Result
from ..objects import DERIVED, Objects
from ..reliability.engine import estimate
from ..reliability.problem import Failure, Problem
from ..reliability.variables import Draws, variables_of
from ..segments import NORM_INPUTS, WHICH_NORM
from ..text import N_, tr
from ..verdicts import NOT_RELEVANT, PASS, UNDECIDED
from . import closing, closure_rules, flooding, inflow, inputs
from .flooding import ALLOWED

CRITICAL_LEVEL = random_level(
    "critical_level",
    N_("Outside level that floods the hinterland when open"),
    ("open_keerpeil", "okp"),
    sd=0,
    help=N_("Replaces the inflow model, storage and bed protection, as for a basin that follows the outside level."),
)


def _wall(x: Draws, waves: Waves) -> Array:
    q = inflow.per_metre(x[ALLOWED], x["width"])
    return inflow.wall_level(q, x["open_crest"], waves.height, waves.angle, x["m_overflow"], x["m_overtop"])


def _sill(x: Draws, waves: Waves) -> Array:
    q = inflow.per_metre(x[ALLOWED], x["width"])
    return inflow.sill_level(q, x["sill_level"], x["inner_level"], x["m_overflow"], x["m_drowned"])


def _culvert(x: Draws, waves: Waves) -> Array:
    return inflow.culvert_level(x[ALLOWED], x["inner_level"], x["flow_area"], x["m_culvert"])


INFLOW_MODELS: dict[str, tuple[tuple[Input, ...], CriticalLevel]] = {
    inputs.WALL: ((inputs.M_OVERTOP, inputs.OPEN_CREST, inputs.WIDTH, inputs.M_OVERFLOW), _wall),
    inputs.SILL: ((inputs.INNER_LEVEL, inputs.SILL_LEVEL, inputs.M_DROWNED, inputs.WIDTH, inputs.M_OVERFLOW), _sill),
    inputs.CULVERT: ((inputs.M_CULVERT, inputs.INNER_LEVEL, inputs.FLOW_AREA), _culvert),
}
_INFLOW_INPUTS = tuple(dict.fromkeys(item for used, _ in INFLOW_MODELS.values() for item in used))


def _assess(objects: Objects, out: Columns) -> None:
    out["closure_required"] = CLOSURE.required(objects)
    detailed = _apply_simple_rules(objects, out)
    closing.derive_p_closing(objects, detailed)
    sites = need_sites(objects, detailed)
    demand = np.minimum(1, objects[closing.P_CLOSING] * closing.demands_per_closing_failure(objects))

    stated = detailed & objects.given(CRITICAL_LEVEL)
    objects.ignore(stated, (inputs.INFLOW_MODEL, *_INFLOW_INPUTS, *flooding.INPUTS))
    objects.note(stated, tr("critical_level is given, so storage and bed protection are not computed."))
    for rows, floods in flood_groups(objects, sites, stated, waves=False):
        _conclude(objects, out, rows, floods, _stated_level_problem(objects, rows, floods, demand[rows]), demand[rows])
        out["closure_level"][rows] = objects[CRITICAL_LEVEL][rows]

    objects.need(inputs.INFLOW_MODEL, *flooding.INPUTS, where=detailed & ~stated, instead=[CRITICAL_LEVEL])
    for model, (used, critical_level) in INFLOW_MODELS.items():
        uses_model = detailed & ~stated & (objects[inputs.INFLOW_MODEL] == model)
        objects.ignore(uses_model, set(_INFLOW_INPUTS) - set(used))
        objects.need(*used, where=uses_model)
        for rows, floods in flood_groups(objects, sites, uses_model, waves=model == inputs.WALL):
            problem = flooding.flooding_problem(objects, rows, floods, used, critical_level, demand[rows])
            _conclude(objects, out, rows, floods, problem, demand[rows])
            out["closure_level"][rows] = flooding.deterministic_level(objects, rows, floods, problem, critical_level)
            flooding.note_storage(objects, rows, problem)


def _apply_simple_rules(objects: Objects, out: Columns) -> Mask:
    """Give the verdicts that need no calculation, and return where the fault tree must decide."""
    rule = closure_rules.simple_rule(objects)
    for verdict, reasons in ((UNDECIDED, closure_rules.TAILORED), (PASS, closure_rules.APPROVALS)):
        for name, reason in reasons.items():
            out["closure_verdict"][rule == name] = verdict
            objects.note(rule == name, tr(reason))
    out["closure_driver"][:] = rule
    objects.note(
        closure_rules.wider_than_its_pipe(objects), tr("flow_area is too large for diameter, which is not used.")
    )

    closing.derive_p_open(objects, rule == "")
    never_open = (rule == "") & (objects[closing.P_OPEN] == 0)
    out["closure_verdict"][never_open] = NOT_RELEVANT
    objects.note(never_open, tr("p_open is 0: the structure never stands open."))

    detailed = np.asarray((rule == "") & ~never_open)
    objects.ignore(~detailed, (CRITICAL_LEVEL, inputs.INFLOW_MODEL, *_INFLOW_INPUTS, *flooding.INPUTS, *WAVE_INPUTS))
    counted = detailed & (objects.origins[CLOSURE.length_effect.name] == DERIVED)
    text = tr("n_closure is {0:g}, from the structures in this layer.")
    objects.note(counted, lambda row: text.format(objects[CLOSURE.length_effect][row]))
    return detailed


def _stated_level_problem(objects: Objects, rows: Rows, floods: Floods, demand: Array) -> Problem:
    def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
        flood = floods.passage(at, x, lambda x, waves: x["critical_level"], smooth=mode is not None)
        return Failure(
            np.log(demand[at, None]) + flood.log_frequency, flood.level, flood.beyond, np.zeros(flood.level.shape)
        )

    return Problem(variables_of(objects, [CRITICAL_LEVEL], rows), (CRITICAL_LEVEL.name,), failure)


def _conclude(objects: Objects, out: Columns, rows: Rows, floods: Floods, problem: Problem, demand: Array) -> None:
    found = estimate(problem, out["closure_required"][rows])
    judge("closure", objects, out, rows, found, floods, demand)
    highest_demand = demand * found.scale
    highest = np.minimum(1, highest_demand / closing.demands_per_closing_failure(objects)[rows])
    out["closure_max_p_closing"][rows] = np.where(highest_demand >= 1, 1, highest)


METHOD = Method(
    inputs=(
        *NORM_INPUTS,
        *CLOSURE.inputs,
        *LOAD_INPUTS,
        *closure_rules.FACTS,
        *closing.INPUTS,
        CRITICAL_LEVEL,
        inputs.INFLOW_MODEL,
        *_INFLOW_INPUTS,
        *WAVE_INPUTS,
        *flooding.INPUTS,
    ),
    results=probabilistic_results(
        "closure",
        Result("closure_level", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
        Result("closure_max_p_closing", N_("Highest p_closing that meets the requirement")),
    ),
    assess=_assess,
    options=(WHICH_NORM, PURPOSE),
    survey=closure_rules.count_for_length_effect,
)
