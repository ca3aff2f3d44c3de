"""The simple rules and the top of the fault tree of closure, with one object's numbers."""

from __future__ import annotations

from collections.abc import Iterator

from ...explanation import Step
from ...inputs.declarations import PER_YEAR
from ...inputs.objects import Objects
from ...loads.site import Site
from ...publications import CLOSURE_REPORT, GUIDE
from ...text import tr
from ..inputs import OPENINGS
from . import left_open
from .simple_rules import APPROVALS, TAILORED


def simple_rule(rule: str, purpose: str) -> Iterator[Step]:
    outcome = tr({**APPROVALS, **TAILORED}[rule]) if rule else tr("None applies.")
    source = GUIDE.cite("4.3.1") if purpose == "design" else CLOSURE_REPORT.cite("2.2")
    yield Step(tr("Simple rules"), "", "", outcome, source=source)


def fault_tree(objects: Objects, row: int, pf: float) -> Iterator[Step]:
    """Down to the flood, whose branches follow at depth 2."""
    count, p_closing, p_open, p_repair = (
        objects[item][row] for item in (OPENINGS, left_open.P_CLOSING, left_open.P_OPEN, left_open.P_REPAIR)
    )
    demand = min(1, count * p_closing * p_open * p_repair)
    yield Step(
        tr("Closure fails and the hinterland floods"), "E[1 - exp(-p f)]", "", pf, tr(PER_YEAR), GUIDE.cite("4.3")
    )
    rule = "p = min(1, openings × p_open × p_closing × p_repair)"
    numbers = f"min(1, {count:g} × {p_open:.3g} × {p_closing:.3g} × {p_repair:.3g})"
    yield Step(tr("A flood finds it open"), rule, numbers, demand, source=GUIDE.cite("4.3"), depth=1)
    yield Step(tr("It stands open"), "p_open", "", p_open, depth=2)
    yield Step(tr("And closing fails"), "p_closing", "", p_closing, depth=2)
    yield Step(tr("And recovery fails"), "p_repair", "", p_repair, depth=2)
    label = tr("And the flood lets in too much")
    yield Step(label, "f ≈ pf / p", f"{pf:.3g} / {demand:.3g}", pf / demand, tr(PER_YEAR), depth=1)


def stated_level(level: float, site: Site) -> Iterator[Step]:
    frequency = float(site.curves["h"].frequency(level))
    label = tr("The outside level passes critical_level")
    yield Step(label, "F(h > critical_level)", f"F(h > {level:+.2f})", frequency, tr(PER_YEAR), depth=2)
