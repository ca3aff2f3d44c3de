"""The simple rules and the fault tree of closure, with one object's numbers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Rows
from ...explanation import AND, BASIC, OR, Step
from ...inputs.declarations import PER_YEAR
from ...inputs.objects import Objects
from ...publications import CLOSURE_REPORT, GUIDE
from ...reliability.engine import Estimate
from ...reliability.fault_tree import Event, chance_given
from ...text import tr
from ..flooding.explanation import flooding_steps
from ..flooding.limit_states import Flooding
from ..inputs import OPENINGS
from . import left_open
from .simple_rules import APPROVALS, TAILORED
from .stated_level import CRITICAL_LEVEL


def simple_rule(rule: str, purpose: str) -> Iterator[Step]:
    outcome = tr({**APPROVALS, **TAILORED}[rule]) if rule else tr("None applies.")
    source = GUIDE.cite("4.3.1") if purpose == "design" else CLOSURE_REPORT.cite("2.2")
    yield Step(tr("Simple rules"), "", "", outcome, source=source)


def explain_fault_tree(objects: Objects, rows: Rows, found: Estimate, tree: Event, group: Flooding | None) -> None:
    """Without a `group`, the objects at `rows` state their critical level."""

    def steps(row: int) -> Iterator[Step]:
        at, per_year = int(np.searchsorted(rows, row)), tr(PER_YEAR)
        top, chance = found.pf[at], chance_given(tree)[at]
        label = tr("Closure fails and the hinterland floods")
        yield Step(label, "E[1 - exp(-p f)]", "", top, per_year, GUIDE.cite("4.3"), gate=AND)
        yield from _left_open_steps(objects, row, chance)
        flood = "f ≈ pf / p", f"{top:.3g} / {chance:.3g}", top / chance, per_year
        if group is None:
            yield Step(tr("The outside level exceeds the critical level"), *flood, depth=1, gate=BASIC)
            yield Step(CRITICAL_LEVEL.title(), "", "", objects[CRITICAL_LEVEL][row], CRITICAL_LEVEL.unit, depth=2)
        else:
            yield Step(tr("The flood lets in too much"), *flood, depth=1, gate=OR)
            yield from flooding_steps(group, found, row, top / chance, depth=2)

    objects.explain(rows, steps)


def _left_open_steps(objects: Objects, row: int, chance: float) -> Iterator[Step]:
    count, p_closing, p_open, p_repair = (
        objects[item][row] for item in (OPENINGS, left_open.P_CLOSING, left_open.P_OPEN, left_open.P_REPAIR)
    )
    label, formula, numbers, closing_fails = tr("Closing fails"), "p_closing", "", p_closing
    if count > 1:
        common = objects[left_open.COMMON_CAUSE][row]
        label, closing_fails = tr("Closing fails at any of the {0:g} openings").format(count), p_closing * count
        formula, numbers = "openings × p_closing", f"{count:g} × {p_closing:.3g}"
        if common:
            formula = "(common_cause + (1 - common_cause) × openings) × p_closing"
            numbers = f"({common:.3g} + {1 - common:.3g} × {count:g}) × {p_closing:.3g}"
            closing_fails = (common + (1 - common) * count) * p_closing
    found_open = tr("A flood finds it open") if chance < 1 else tr("A flood finds it open (at most 1)")
    product = f"min(1, {p_open:.3g} × {closing_fails:.3g} × {p_repair:.3g})"
    yield Step(found_open, "p", product, chance, "", GUIDE.cite("4.3"), 1, AND)
    yield Step(tr("It stands open"), "p_open", "", p_open, depth=2, gate=BASIC)
    yield Step(label, formula, numbers, closing_fails, depth=2, gate=BASIC)
    yield Step(tr("Recovery fails"), "p_repair", "", p_repair, depth=2, gate=BASIC)
    if (all_open := left_open.chances_left_open(objects).all[row]) > 0:
        label = tr("All {0:g} openings stand open together").format(count)
        yield Step(label, "p_all", "", all_open, source=GUIDE.cite("4.3.2.1"), depth=2)
