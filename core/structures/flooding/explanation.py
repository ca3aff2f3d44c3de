"""The fault tree of closure and height, with one object's numbers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np

from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...inputs.objects import Objects
from ...loads.floods import Exceedance
from ...loads.storms import NEVER
from ...norms.budget import Budget
from ...publications import CLOSURE_REPORT, GUIDE
from ...reliability.variables import Draws
from ...text import tr
from .limit_states import BED, GATES, STORAGE, Flooding

DISCHARGE_UNIT = "m³/s"


def requirement_step(objects: Objects, budget: Budget, required: float, row: int) -> Step:
    share, length_effect = objects[budget.share][row], objects[budget.length_effect][row]
    numbers = f"{required * length_effect / share:.3g} × {share:g} / {length_effect:g}"
    return Step(tr("Required probability"), "norm × ω / N", numbers, required, tr(PER_YEAR), GUIDE.cite("2.1"))


def explain_flooding(objects: Objects, tree: Flooding, depth: int) -> None:
    """The branches of the flood at `depth`. Their numbers are those at the means, which only indicate the result."""

    @cache
    def exceedance(mode: int) -> Exceedance:
        return tree.deterministic([mode])

    def steps(row: int) -> Iterator[Step]:
        at = int(np.flatnonzero(tree.rows == row)[0])
        labels = {
            STORAGE: tr("The storage is exceeded, at the mean inputs"),
            BED: tr("Or the bed protection fails, at the mean inputs"),
            GATES: tr("Or the gates fail under the discharge, at the mean inputs"),
        }
        for mode in tree.modes:
            level, frequency = exceedance(mode).level[at], np.exp(exceedance(mode).log_frequency[at])
            yield Step(labels[mode], "F(h > h_c)", "", frequency, tr(PER_YEAR), GUIDE.cite("5.3"), depth)
            x = {name: values[at : at + 1] for name, values in tree.means().items()}
            yield from (step._replace(depth=depth + 1) for step in _capacity_steps(tree, x, mode))
            routed = tree.intake.kind.routed and (mode == STORAGE or not tree.intake.way.wall)
            label = tr("Critical peak of the outside level, routed") if routed else tr("Critical outside level")
            value = level if abs(level) < NEVER else tr("none")
            unit = LEVEL_UNIT if abs(level) < NEVER else ""
            yield Step(label, "h_c", "", value, unit, _inflow_source(tree), depth + 1)
            if mode == BED:
                chance = x["p_erosion"].item()
                yield Step(tr("And the structure follows"), "p_erosion", "", chance, depth=depth + 1)

    objects.explain(tree.rows, steps)


def _capacity_steps(tree: Flooding, x: Draws, mode: int) -> Iterator[Step]:
    def numbers(pattern: str) -> str:
        return pattern.format(**{name: values.item() for name, values in x.items()})

    allowed = tree.allowed(x, mode).item()
    if mode == BED:
        rule = "q_crit × bed_width", numbers("{q_crit:.4g} × {bed_width:.4g}")
        yield Step(tr("Critical discharge"), *rule, allowed, DISCHARGE_UNIT, CLOSURE_REPORT.cite("3-15"))
    elif mode == GATES:
        rule = "q_gates × openings × width", numbers("{q_gates:.4g} × {openings:g} × {width:.4g}")
        yield Step(tr("Critical discharge"), *rule, allowed, DISCHARGE_UNIT, GUIDE.cite("5.3.4"))
    else:
        capacity = tree.intake.capacity(x).item()
        rule = "V = m_storage × basin_area × basin_rise", numbers("{m_storage:g} × {basin_area:.0f} × {basin_rise:.4g}")
        if tree.intake.kind.tabled:
            rule = "V = m_storage × ∫ basin_table dh", ""
        yield Step(tr("Storage"), *rule, capacity, "m³", GUIDE.cite("10.1"))
        if not tree.intake.kind.routed:
            rule = "V / t", numbers(f"{capacity:.0f} / ({{storm_factor:g}} × {{storm_hours:g}} × 3600)")
            if x["other_volume"] + x["hinterland_inflow"] + x["pump_capacity"] + x["basin_structures"] > 1:
                rule = (
                    "((V - other_volume) / t - hinterland_inflow × max(1, 1 / storm_factor) + pump_capacity) / n",
                    numbers(
                        f"(({capacity:.0f} - {{other_volume:.0f}}) / ({{storm_factor:g}} × {{storm_hours:g}} × 3600)"
                        " - {hinterland_inflow:g} × max(1, 1 / {storm_factor:g}) + {pump_capacity:g})"
                        " / {basin_structures:g}"
                    ),
                )
            yield Step(tr("Discharge that fills it"), *rule, allowed, DISCHARGE_UNIT, CLOSURE_REPORT.cite("3-4, 3-5"))


def _inflow_source(tree: Flooding) -> str:
    equations = {"sill": "4.9, 4.10", "culvert": "4.11"}.get(tree.intake.kind.way, "5.8-5.15")
    return GUIDE.cite(equations)
