"""The one rule that turns a verdict into `undecided`.

A mechanism writes the verdict that its numbers give. Wherever it finds that they cannot be relied on, it says so with
one of the functions here, and gives the reason, which goes into the note. `final_verdicts` is applied last, so the
order in which a mechanism writes and withholds makes no difference. `ask` names the inputs that would settle it.

The commonest reason is a blank that could turn the verdict: see `open_questions.py`.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Union

import numpy as np

from ..arrays import Array
from ..explanation import Step
from ..inputs.declarations import Input
from ..inputs.objects import Message, Objects, Where, Withheld
from ..text import tr
from .verdicts import FAIL, NOT_RELEVANT, PASS, UNDECIDED

APPROVALS = (PASS, NOT_RELEVANT)
Asked = Iterable[Union[Input, str]]  # inputs, or the names of parameters


def withhold_pass(objects: Objects, where: Where, reason: Message, ask: Asked = ()) -> None:
    """The calculation may be too kind to these objects. If they fail all the same, that stands."""
    _withhold(objects, where, APPROVALS, reason, ask)


def withhold_fail(objects: Objects, where: Where, reason: Message, ask: Asked = ()) -> None:
    """The calculation may be too hard on these objects. If they pass all the same, that stands."""
    _withhold(objects, where, (FAIL,), reason, ask)


def withhold_verdict(objects: Objects, where: Where, reason: Message, ask: Asked = ()) -> None:
    """The calculation may err either way, or there is none."""
    _withhold(objects, where, (*APPROVALS, FAIL, ""), reason, ask)


def final_verdicts(objects: Objects, computed: Array) -> Array:
    """The `computed` verdicts, but `undecided` for one that is withheld, and for an object that got none."""
    withheld = [bool(reasons_withheld(objects, row, verdict)) for row, verdict in enumerate(computed)]
    return np.where(np.array(withheld, dtype=bool) | (computed == ""), UNDECIDED, computed)


def reasons_withheld(objects: Objects, row: int, verdict: str) -> list[str]:
    """Why the object at `row` may not get `verdict`."""
    return list(dict.fromkeys(one.reason for one in objects.withheld[row] if verdict in one.verdicts))


def inputs_to_ask(objects: Objects, row: int, verdict: str) -> list[str]:
    """The names of the inputs without which the object at `row` cannot get `verdict`."""
    return list(dict.fromkeys(name for one in objects.withheld[row] if verdict in one.verdicts for name in one.asks))


def explain_withholding(objects: Objects, computed: Array) -> None:
    """End the calculation of an undecided object with the reasons."""
    labels = {PASS: tr("The pass is withheld"), FAIL: tr("The fail is withheld")}

    def steps(row: int) -> list[Step]:
        label = labels.get(computed[row], tr("No verdict is given"))
        return [Step(label, "", "", reason) for reason in reasons_withheld(objects, row, computed[row])]

    objects.explain(None, steps)


def _withhold(objects: Objects, where: Where, verdicts: tuple[str, ...], reason: Message, ask: Asked) -> None:
    names = tuple(item if isinstance(item, str) else item.name for item in ask)
    for row in objects.rows(where):
        text = reason if isinstance(reason, str) else reason(row)
        objects.withheld[row] += (Withheld(verdicts, text, names),)
        objects.note(row, text)
