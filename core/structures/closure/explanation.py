"""The simple rules and the top of the fault tree of closure, with one object's numbers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array, Rows
from ...explanation import Step
from ...inputs.declarations import PER_YEAR
from ...inputs.objects import Objects
from ...publications import CLOSURE_REPORT, GUIDE
from ...text import tr
from ..inputs import OPENINGS
from . import left_open
from .simple_rules import APPROVALS, TAILORED
from .stated_level import CRITICAL_LEVEL


def simple_rule(rule: str, purpose: str) -> Iterator[Step]:
    outcome = tr({**APPROVALS, **TAILORED}[rule]) if rule else tr("None applies.")
    source = GUIDE.cite("4.3.1") if purpose == "design" else CLOSURE_REPORT.cite("2.2")
    yield Step(tr("Simple rules"), "", "", outcome, source=source)


def explain_top(objects: Objects, rows: Rows, pf: Array, chance_left_open: Array, all_open: Array) -> None:
    """The fault tree down to the flood, whose branches follow at depth 2."""

    def steps(row: int) -> Iterator[Step]:
        at = np.searchsorted(rows, row)
        top, chance, source = pf[at], chance_left_open[at], GUIDE.cite("4.3")
        count, p_closing, p_open, p_repair = (
            objects[item][row] for item in (OPENINGS, left_open.P_CLOSING, left_open.P_OPEN, left_open.P_REPAIR)
        )
        yield Step(tr("Closure fails and the hinterland floods"), "E[1 - exp(-p f)]", "", top, tr(PER_YEAR), source)
        rule = "p = min(1, openings × p_open × p_closing × p_repair)"
        numbers = f"min(1, {count:g} × {p_open:.3g} × {p_closing:.3g} × {p_repair:.3g})"
        if all_open[row] > 0:
            rule, numbers = "p = p_one + p_all", f"{chance - all_open[row]:.3g} + {all_open[row]:.3g}"
        yield Step(tr("A flood finds it open"), rule, numbers, chance, source=source, depth=1)
        yield Step(tr("It stands open"), "p_open", "", p_open, depth=2)
        yield Step(tr("And closing fails"), "p_closing", "", p_closing, depth=2)
        yield Step(tr("And recovery fails"), "p_repair", "", p_repair, depth=2)
        if all_open[row] > 0:
            label = tr("All {0:g} openings stand open together").format(count)
            yield Step(label, "p_all", "", all_open[row], source=GUIDE.cite("4.3.2.1"), depth=2)
        label = tr("And the flood lets in too much")
        yield Step(label, "f ≈ pf / p", f"{top:.3g} / {chance:.3g}", top / chance, tr(PER_YEAR), depth=1)

    objects.explain(rows, steps)


def explain_stated_level(objects: Objects, rows: Rows, frequency: Array) -> None:
    def steps(row: int) -> Iterator[Step]:
        label, numbers = (
            tr("The outside level passes the critical level"),
            f"F(h > {objects[CRITICAL_LEVEL][row]:+.2f})",
        )
        yield Step(
            label, "F(h > critical_level)", numbers, frequency[np.searchsorted(rows, row)], tr(PER_YEAR), depth=2
        )

    objects.explain(rows, steps)
