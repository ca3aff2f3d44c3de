"""The connection of a structure to the dike: it may be no weaker, for its load, than the dike beside it.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 8.2 and 8.3.2. No model exists, so all inputs are estimates.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ..assessment.verdicts import FAIL, PASS
from ..assessment.withholding import withhold_pass
from ..explanation import Step
from ..inputs.declarations import Flag, Number
from ..inputs.objects import Objects
from ..inputs.questions import IF_NOT, IF_SO, Answer, Question
from ..publications import GUIDE
from ..text import N_, tr

SOURCE = GUIDE.cite("8.3.2")
LARGEST_CHANGE = 4.0  # a larger one is a percentage
ROUNDING = 1e-12  # equal changes pass, however they were multiplied


def _change(name: str, label: str, alias: str, default: float | None = None) -> Number:
    help = N_("Relative to the dike beside it: 0.3 is 30% more, and -0.1 is 10% less.")
    return Number(name, label, (alias,), help, default, low=-1, above=True, high=LARGEST_CHANGE, usual=(-1, 1))


DELTA_LOAD = _change("delta_load", N_("Change in load by the design"), "toename_belasting")
DELTA_STRENGTH = _change("delta_strength", N_("Change in strength by the design"), "toename_sterkte")
LATER_LOAD = _change("later_load", N_("Further change in load by construction and upkeep"), "later_belasting", 0)
LATER_STRENGTH = _change(
    "later_strength", N_("Further change in strength by construction and upkeep"), "later_sterkte", 0
)
DIKE_PASSES = Flag("dike_passes", N_("The dike beside it meets its requirements"), ("dijk_voldoet",))

LATER_CHANGE = 0.2  # what construction and upkeep may do where nobody estimated it; the guide gives no figure

_QUESTIONS = (
    Question(
        (DIKE_PASSES,),
        N_("Does the dike beside it meet its requirements?"),
        IF_SO,
        worst=(Answer(IF_NOT, {DIKE_PASSES: 0}),),
    ),
    Question(
        (LATER_LOAD,),
        N_("Do construction and upkeep add to the load?"),
        IF_NOT,
        worst=(Answer(N_("if they add a fifth"), {LATER_LOAD: LATER_CHANGE}),),
    ),
    Question(
        (LATER_STRENGTH,),
        N_("Do construction and upkeep, such as settlement, take from the strength?"),
        IF_NOT,
        worst=(Answer(N_("if they take a fifth"), {LATER_STRENGTH: -LATER_CHANGE}),),
    ),
)
_LOAD, _STRENGTH = (DELTA_LOAD, LATER_LOAD), (DELTA_STRENGTH, LATER_STRENGTH)


class Comparison(NamedTuple):
    """The connection over the dike beside it: 1 is the same."""

    load: Array
    strength: Array
    unity: Array


def _assess(objects: Objects, out: Columns) -> None:
    objects.need(DELTA_LOAD, DELTA_STRENGTH)
    found = _compare(objects)
    out["conn_load"], out["conn_strength"], out["conn_uc"] = found.load - 1, found.strength - 1, found.unity

    objects.note(None, tr("This rests on the engineer's estimates: no model exists for a connection."))
    holds = found.unity <= 1 + ROUNDING
    out["connection_verdict"][:] = np.where(holds, PASS, FAIL)
    weak_dike = tr("The dike beside it does not meet its requirements, so it is no yardstick.")
    withhold_pass(objects, holds & (objects[DIKE_PASSES] == 0), weak_dike)

    objects.explain(None, lambda row: _steps(objects, out, found, row))


def _compare(objects: Objects) -> Comparison:
    load, strength = ((1 + objects[by_design]) * (1 + objects[later]) for by_design, later in (_LOAD, _STRENGTH))
    return Comparison(load, strength, load / strength)


def _steps(objects: Objects, out: Columns, found: Comparison, row: int) -> Iterator[Step]:
    for label, symbol, items, total in (
        (tr("Total change in load"), "ΔS", _LOAD, out["conn_load"]),
        (tr("Total change in strength"), "ΔR", _STRENGTH, out["conn_strength"]),
    ):
        numbers = " × ".join(f"{1 + objects[item][row]:.4g}" for item in items) + " - 1"
        yield Step(label, f"{symbol} = (1 + {symbol}_1) (1 + {symbol}_2) - 1", numbers, total[row], "", SOURCE)
    numbers = f"{found.load[row]:.4g} / {found.strength[row]:.4g}"
    yield Step(tr("Unity check"), "(1 + ΔS) / (1 + ΔR) ≤ 1", numbers, found.unity[row], "", SOURCE)


# A shapefile would cut every name that starts with "connection" to the same ten letters.
METHOD = Method(
    inputs=(*_LOAD, *_STRENGTH, DIKE_PASSES),
    results=(
        verdict_result("connection"),
        Result("conn_load", N_("Total change in load")),
        Result("conn_strength", N_("Total change in strength")),
        Result("conn_uc", N_("Load over strength, relative to the dike: passes up to 1")),
        note_result("conn"),
    ),
    assess=_assess,
    remedies=(Remedy(DELTA_STRENGTH, higher=True), Remedy(DELTA_LOAD, higher=False)),
    questions=_QUESTIONS,
)
