"""The requirement of a structure, with its numbers."""

from __future__ import annotations

from ..arrays import Array
from ..explanation import Step
from ..inputs.declarations import PER_YEAR
from ..inputs.objects import Objects
from ..publications import GUIDE
from ..text import tr
from .budget import Budget
from .segments import chosen_norm


def requirement_step(objects: Objects, budget: Budget, required: Array, row: int, c: Array | None = None) -> Step:
    """`c` is the factor for the correlation with height, where that applies."""
    norm, share, length_effect = (objects[item][row] for item in (chosen_norm(objects), *budget.inputs))
    formula, numbers, equation = "norm × ω / N", f"{norm:.3g} × {share:g} / {length_effect:g}", "2.1"
    if c is not None:
        formula, numbers, equation = f"c × {formula}", f"{c[row]:g} × {numbers}", "7.6"
    return Step(tr("Required probability"), formula, numbers, required[row], tr(PER_YEAR), GUIDE.cite(equation))
