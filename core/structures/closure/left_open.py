"""The chance that a flood finds a structure open.

Equations and tables are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask, Rows
from ...constants import HOURS_PER_YEAR
from ...inputs.declarations import PER_YEAR, Choice, Flag, Number
from ...inputs.objects import Objects
from ...text import N_, both_ways, tr
from ..inputs import OPENINGS


class Gate(NamedTuple):
    """Standard failure probabilities per demand, by cause."""

    drive: float
    sediment: float = 0.0
    obstacle: float = 0.0
    sediment_or_obstacle: float = 0.0


# Appendix B
STANDARD_GATES = {
    "lock_gate": Gate(1e-4, sediment=1e-4, obstacle=1e-4),
    "check_valve": Gate(1e-5),
    "guard_gate": Gate(1e-5, sediment_or_obstacle=1e-3),
    "slide_gate": Gate(1e-4, obstacle=1e-5),
    "butterfly_valve": Gate(1e-5),
}
GENERATOR_FAILS = 1e-4

P_CLOSING = Number(
    "p_closing", N_("Chance per demand that closing one opening fails"), ("kans_niet_sluiten",), above=True, high=1
)
P_OPEN = Number(
    "p_open",
    N_("Chance that the structure stands open when a flood comes"),
    ("kans_open",),
    N_("May exceed 1 where repairs take long."),
    default=1,
    high=999,
)
P_REPAIR = Number(
    "p_repair",
    N_("Chance that recovery from a failed closure fails"),
    ("kans_herstel_faalt",),
    default=1,
    above=True,
    high=1,
)
OPEN_COUNT = Number(
    "open_count", N_("Number of times that the structure is opened"), ("aantal_keer_open",), unit=PER_YEAR, high=1e6
)
OPEN_HOURS = Number(
    "open_hours",
    N_("Time that the structure stays open each time"),
    ("openingsduur",),
    unit="h",
    high=HOURS_PER_YEAR + 24,
)
REPAIR_HOURS = Number(
    "repair_hours", N_("Time to repair a failed closure"), ("reparatieduur",), unit="h", high=HOURS_PER_YEAR
)
USE = (OPEN_COUNT, OPEN_HOURS, REPAIR_HOURS)
SCORES = (
    Number("score_alarm", N_("Score of the closing procedure for the alarm"), ("score_alarmering",), high=10),
    Number(
        "score_mobilisation", N_("Score of the closing procedure for mobilisation"), ("score_mobilisatie",), high=10
    ),
    Number("score_operation", N_("Score of the closing procedure for operation"), ("score_bediening",), high=10),
    Number("score_technical", N_("Score of the closing procedure for technical failure"), ("score_techniek",), high=10),
)
GATE_TYPE = Choice(
    "gate_type",
    N_("Kind of gate"),
    ("type_keermiddel", "afsluitwijze", "afsluitwijze_bov", "afsluitwijze_ben"),
    N_(
        "It gives the chance of not closing from the standard table, which holds only for gates that close "
        "regularly in daily use."
    ),
    choices={
        "lock_gate": ("sluisdeur", "puntdeur", "mitre gate"),
        "check_valve": ("terugslagklep",),
        "guard_gate": ("wachtdeur",),
        "slide_gate": ("schuif", "schuifafsluiter"),
        "butterfly_valve": ("vlinderklep",),
    },
    labels={
        "lock_gate": N_("Lock gate"),
        "check_valve": N_("Check valve"),
        "guard_gate": N_("Guard gate"),
        "slide_gate": N_("Slide gate"),
        "butterfly_valve": N_("Butterfly valve"),
    },
    nothing=("overig", "schotbalk sponning", "schotbalken", "niet afsluitbaar", "geen"),
    precedence=("guard_gate", "lock_gate", "slide_gate", "check_valve", "butterfly_valve"),  # the least reliable first
)
SEDIMENT_RISK = Flag("sediment_risk", N_("Sand or dirt can block the gate"), ("zand_of_vuil",), default=1)
OBSTACLE_RISK = Flag("obstacle_risk", N_("An obstacle can block the gate"), ("obstakel",), default=1)
NEEDS_GENERATOR = Flag("needs_generator", N_("Closing depends on a generator"), ("aggregaat",), default=0)
GATE_FACTS = (GATE_TYPE, SEDIMENT_RISK, OBSTACLE_RISK, NEEDS_GENERATOR)
IN_SERIES = Flag(
    "in_series",
    N_("The scored flood gate and the standard gate stand in series, and fail independently"),
    ("in_serie",),
    N_("Their chances are then multiplied. Otherwise the higher one counts."),
    default=0,
)
COMMON_CAUSE = Number(
    "common_cause",
    N_("Share of the failed closures that leaves all openings open at once"),
    ("gezamenlijke_oorzaak",),
    N_("Such as a crew that does not come. It follows from the scores or the standard gate, where those are given."),
    default=0,
    high=1,
)
INPUTS = (P_CLOSING, *SCORES, *GATE_FACTS, IN_SERIES, COMMON_CAUSE, P_OPEN, *USE, P_REPAIR)
FROM_TABLE = "from_gate_table"  # marks the objects whose p_closing rests on the standard gate table
SEVERAL_FAIL = "several_fail"
RARELY_TWO = 0.01  # 4.3.2.1: up to this chance per opening, two that fail by themselves are neglected


def open_chance(count: Array, open_hours: Array, repair_hours: Array) -> Array:
    """Equation 4.12."""
    return np.asarray(count * (open_hours + repair_hours) / HOURS_PER_YEAR)


def closing_chance_from_scores(scores: Array) -> Array:
    """Section 11.4.8: a score E stands for a chance of 10^-E, and the four add up."""
    return np.asarray(np.minimum(np.sum(10.0**-scores, axis=0), 1))


def closing_chance_from_table(gate_type: Array, sediment: Array, obstacle: Array, generator: Array) -> Array:
    """Appendix B: the sum of the causes that can occur."""
    gate = Gate(*np.array([STANDARD_GATES.get(name, Gate(np.nan)) for name in gate_type]).T)
    blocked = gate.sediment * sediment + gate.obstacle * obstacle
    return np.asarray(
        gate.drive + blocked + gate.sediment_or_obstacle * np.maximum(sediment, obstacle) + GENERATOR_FAILS * generator
    )


def derive_p_open(objects: Objects, where: Mask) -> None:
    """Give `p_open` to the objects that state their use and repair times instead."""
    objects.ignore(objects.given(P_OPEN), USE)
    from_use = where & ~objects.given(P_OPEN) & objects.given(*USE)
    objects.need(*USE, where=from_use)
    objects.fill(P_OPEN, open_chance(*(objects[item] for item in USE)), where=from_use)
    objects.note(
        from_use, lambda row: tr("p_open is {0}, from use and repair times.").format(both_ways(objects[P_OPEN][row]))
    )


def derive_p_closing(objects: Objects, where: Mask) -> None:
    """Give `p_closing` to the objects that state scores or a standard gate instead."""
    objects.ignore(objects.given(P_CLOSING), (*SCORES, *GATE_FACTS, IN_SERIES))
    indirect = where & ~objects.given(P_CLOSING)
    scored, tabled = indirect & objects.given(*SCORES), indirect & objects.given(GATE_TYPE)
    objects.need(*SCORES, where=scored)
    by_scores = closing_chance_from_scores(np.array([objects[score] for score in SCORES]))
    by_table = closing_chance_from_table(*(objects[fact] for fact in GATE_FACTS))
    in_series = scored & tabled & (objects[IN_SERIES] == 1)
    objects.fill(P_CLOSING, np.where(in_series, by_scores * by_table, np.fmax(by_scores, by_table)), where=indirect)
    objects.mark(tabled, FROM_TABLE)

    # Alarm, mobilisation, operation and a generator serve all openings. Only a technical failure is that of one.
    by_crew = closing_chance_from_scores(np.array([objects[score] for score in SCORES[:-1]]))
    by_generator = GENERATOR_FAILS * objects[NEEDS_GENERATOR] * tabled
    common = np.where(in_series, by_crew * by_generator, np.fmax(by_crew, by_generator))
    objects.fill(COMMON_CAUSE, np.minimum(common / objects[P_CLOSING], 1), where=indirect)
    for source, text in (
        (scored & ~tabled, tr("p_closing is {0}, from the scores.")),
        (tabled & ~scored, tr("p_closing is {0}, from the standard gate table.")),
        (in_series, tr("p_closing is {0}, the product of the scores and the standard gate table.")),
        (
            scored & tabled & ~in_series,
            tr("p_closing is {0}, the higher of the scores and the standard gate table."),
        ),
    ):
        for row in objects.rows(source):
            objects.note(row, text.format(both_ways(objects[P_CLOSING][row])))
    objects.need(P_CLOSING, where=indirect & ~scored, instead=(*SCORES, GATE_TYPE))


class LeftOpen(NamedTuple):
    """The chances that a flood finds one opening open, and all of them."""

    one: Array
    all: Array


def chances_left_open(objects: Objects) -> LeftOpen:
    """Equation 4.3 and section 4.3.2.1: it stands open, AND closing fails, AND recovery fails."""
    count, p_closing = objects[OPENINGS], objects[P_CLOSING]
    common = np.where(count > 1, objects[COMMON_CAUSE], 0) * p_closing
    each: Array = p_closing - common
    # In a trial, two or more that fail by themselves count as all.
    several = objects.marked(SEVERAL_FAIL) * np.maximum(1 - (1 - each) ** (count - 1) * (1 + (count - 1) * each), 0)
    exposed = objects[P_OPEN] * objects[P_REPAIR]
    all_open = np.minimum(exposed * (common + several), 1)
    return LeftOpen(np.minimum(exposed * (count * each - several), 1 - all_open), all_open)


def chance_left_open(objects: Objects) -> Array:
    """Of one opening or more."""
    return np.asarray(sum(chances_left_open(objects)))


def highest_p_closing(objects: Objects, rows: Rows, scale: Array) -> Array:
    """The `p_closing` that makes the chance of being left open `scale` times as large."""
    common = np.where(objects[OPENINGS] > 1, objects[COMMON_CAUSE], 0)
    demands = (common + (1 - common) * objects[OPENINGS]) * objects[P_OPEN] * objects[P_REPAIR]
    highest = chance_left_open(objects)[rows] * scale
    return np.where(highest >= 1, 1, np.minimum(1, highest / demands[rows]))
