"""The simple rules that settle closure without a calculation.

Assessment: Toetsspoorrapport Betrouwbaarheid Sluiting (2015), 2.2. Design: Werkwijzer Ontwerpen Waterkerende
Kunstwerken (2018), 4.3.1. A rule approves only on facts that are given; it assumes none.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...inputs.declarations import Flag, Input, Number
from ...inputs.objects import Objects
from ...inputs.questions import SimpleRules
from ...norms.budget import CLOSURE, PURPOSE, closure_length_effect
from ...norms.segments import total_per_segment
from ...text import N_
from ..inputs import FLOW_AREA, INFLOW_MODEL, OPENINGS, SILL, TYPE, WALL, WIDTH

DEMOUNTABLE = Flag("demountable", N_("It is a system of demountable barriers"), ("demontabel",))
RISK_ANALYSIS = Flag("risk_analysis", N_("An up-to-date risk analysis exists"), ("risicoanalyse",))
GATES = Number("gates", N_("Flood gates or valves in each opening"), ("keermiddelen",), high=20, whole=True)
PUMP_LINKED = Flag("pump_linked", N_("Two gates close whenever the pump stops"), ("pompgekoppeld",))
INDEPENDENT_GATES = Flag(
    "independent_gates",
    N_("Those two gates share no drive or power, and one obstacle cannot block both"),
    ("onafhankelijke_keermiddelen",),
)
AUTOMATIC_GATE = Flag("automatic_gate", N_("A gate closes automatically"), ("automatisch_keermiddel",))
DIAMETER = Number("diameter", N_("Inside diameter of the largest pipe"), unit="m", above=True, high=20)
OPENING_HEIGHT = Number(
    "opening_height", N_("Height of one flow opening"), ("hoogteopening",), unit="m", above=True, high=30
)

OUTSIDE_ZONE = Flag(
    "outside_zone", N_("The inner end lies outside the dike's zone of influence"), ("buiten_invloedszone",)
)
INSPECTION_PIT = Flag(
    "inspection_pit", N_("The inner end is an inspection pit, entered at ground level or above"), ("inspectieput",)
)
EQUAL_HEIGHTS = Flag(
    "equal_heights", N_("Both lock heads and the chamber retain the same flood level"), ("gelijke_hoogte",)
)
FULLY_OPENS = Flag("fully_opens", N_("All lock gates are sometimes open together"), ("geheel_open",))
FACTS = (
    TYPE,
    DEMOUNTABLE,
    RISK_ANALYSIS,
    GATES,
    PUMP_LINKED,
    INDEPENDENT_GATES,
    AUTOMATIC_GATE,
    DIAMETER,
    OUTSIDE_ZONE,
    INSPECTION_PIT,
    EQUAL_HEIGHTS,
    FULLY_OPENS,
    OPENINGS,
)
SIZES = (INFLOW_MODEL, WIDTH, OPENING_HEIGHT)  # these only check the diameter
INPUTS = (*FACTS, FLOW_AREA, *SIZES)

TAILORED = {
    "demountable": N_("A system of demountable barriers needs a tailored assessment (step 1a)."),
    "risk_analysis": N_("The existing risk analysis must be judged in a tailored assessment (step 1b)."),
}
APPROVALS = {
    "rule_a": N_("Simple rule A: a pumping station with two gates that are linked to the pump."),
    "rule_b": N_("Simple rule B: one pipe of at most 0.5 m, with a gate."),
    "rule_c": N_("Simple rule C: pump pipes of at most 1.0 m, with a gate, that start outside the dike's zone."),
    "rule_d": N_("Simple rule D: a lock of one height throughout that never stands fully open."),
    "rule_e": N_("Simple rule E: an outlet with a gate, from an inspection pit outside the dike's zone."),
    "design_lock": N_("Design rule: a lock of one height throughout that never stands fully open."),
    "design_pump": N_("Design rule: a pumping station with two independent gates that are linked to the pump."),
    "design_outlet": N_(
        "Design rule: an outlet of at most 1.0 m with an automatic gate, from a pit outside the dike's zone."
    ),
}


def conditions(objects: Objects) -> dict[str, dict[Input, Mask]]:
    """For each key of `APPROVALS` that this run may use: the facts that the rule rests on, and where each is met."""

    def yes(*facts: Flag) -> dict[Input, Mask]:
        return {fact: objects[fact] == 1 for fact in facts}

    def is_a(*types: str) -> dict[Input, Mask]:
        return {TYPE: np.isin(objects[TYPE], types)}

    def gates(fewest: int) -> dict[Input, Mask]:
        return {GATES: objects[GATES] >= fewest}

    def pipe(widest: float) -> dict[Input, Mask]:
        return {DIAMETER: (objects[DIAMETER] <= widest) & ~wider_than_its_pipe(objects)}

    linked_pump = is_a("pumping_station") | gates(2) | yes(PUMP_LINKED)
    closed_lock = is_a("lock") | yes(EQUAL_HEIGHTS) | {FULLY_OPENS: objects[FULLY_OPENS] == 0}
    pit_outlet = is_a("outlet", "sewer", "culvert") | gates(1) | yes(OUTSIDE_ZONE, INSPECTION_PIT)
    one_pipe: dict[Input, Mask] = {OPENINGS: objects.given(OPENINGS) & (objects[OPENINGS] == 1)}
    if objects.option(PURPOSE) == "design":
        return {
            "design_lock": closed_lock,
            "design_pump": linked_pump | yes(INDEPENDENT_GATES),
            "design_outlet": pit_outlet | pipe(1.0) | yes(AUTOMATIC_GATE),
        }
    return {
        "rule_a": linked_pump,
        "rule_b": is_a("pumping_station", "inlet", "outlet", "culvert") | one_pipe | gates(1) | pipe(0.5),
        "rule_c": is_a("pumping_station") | gates(1) | pipe(1.0) | yes(OUTSIDE_ZONE),
        "rule_d": closed_lock,
        "rule_e": pit_outlet,
    }


def simple_rule(objects: Objects) -> Array:
    """For each object the first key of `TAILORED` or `APPROVALS` that applies, or ""."""
    rules = {
        "demountable": (objects[DEMOUNTABLE] == 1) | (objects[TYPE] == "demountable"),
        "risk_analysis": objects[RISK_ANALYSIS] == 1,
        **{name: np.all(list(met.values()), axis=0) for name, met in conditions(objects).items()},
    }
    readable = ~objects.faulty(*FACTS)
    return np.select([applies & readable for applies in rules.values()], list(rules), "").astype(object)


def rules_to_ask(objects: Objects) -> SimpleRules:
    return {APPROVALS[name]: met for name, met in conditions(objects).items()}


def wider_than_its_pipe(objects: Objects) -> Mask:
    """Where the opening would not even fit in a square around the pipe, so that the diameter cannot be trusted."""
    diameter, over_a_crest = objects[DIAMETER], np.isin(objects[INFLOW_MODEL], (SILL, WALL))
    too_wide = (objects[WIDTH] > diameter) & (over_a_crest | (objects[OPENING_HEIGHT] > diameter))
    return np.asarray((objects[FLOW_AREA] > diameter**2) | too_wide)


def count_for_length_effect(objects: Objects) -> None:
    """Derive `n_closure`, where it is not given, from the structures per segment that no rule approves."""
    unapproved = ~np.isin(simple_rule(objects), list(APPROVALS))
    count = total_per_segment(objects, unapproved)
    objects.fill(CLOSURE.length_effect, closure_length_effect(count, objects.option(PURPOSE)))
