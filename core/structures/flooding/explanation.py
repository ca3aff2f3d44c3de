"""The limit states of closure and height, with one object's numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT
from ...loads.level_search import NEVER
from ...publications import CLOSURE_REPORT, GUIDE
from ...reliability.engine import Estimate
from ...reliability.fault_tree import branch_step, by_limit_state
from ...text import tr
from ..inputs import CULVERT, SILL
from .limit_states import BED_PROTECTION, GATES, STORAGE, Flooding

DISCHARGE_UNIT = "m³/s"
_INFLOW_EQUATIONS = {SILL: "4.9, 4.10", CULVERT: "4.11"}


def flooding_steps(group: Flooding, found: Estimate, row: int, total: float, depth: int) -> Iterator[Step]:
    """The branches of the flood at `depth`, which add up to `total`. Their details hold at the mean inputs."""
    at = int(np.searchsorted(group.rows, row))
    x = {name: values[at].item() for name, values in group.means.items() if values.dtype != object}
    labels = {
        STORAGE: tr("The storage is exceeded first"),
        BED_PROTECTION: tr("The bed protection fails first"),
        GATES: tr("The gates give way first"),
    }
    for name, part in by_limit_state(found, at, total).items():
        allowed, level = group.at_means[name].allowed[at], group.at_means[name].level[at]
        yield branch_step(labels[name], part, total, GUIDE.cite("5.3"), depth)
        if name == STORAGE:
            limit = _storage_steps(group, x, group.capacity[at], allowed)
        else:
            limit = _discharge_steps(name, x, allowed)
        yield from (step._replace(depth=depth + 1) for step in limit)
        routed = group.schematisation.routed and (name == STORAGE or not group.balance.model.wall)
        label = tr("Critical outside level, with every input at its mean")
        label = tr("Critical peak of the outside level, routed") if routed else label
        value, unit = (level, LEVEL_UNIT) if abs(level) < NEVER else (tr("none"), "")
        source = GUIDE.cite(_INFLOW_EQUATIONS.get(group.schematisation.model, "5.8-5.15"))
        yield Step(label, "h_c", "", value, unit, source, depth + 1)
        if name == BED_PROTECTION:
            yield Step(tr("Chance that the structure then collapses"), "p_erosion", "", x["p_erosion"], depth=depth + 1)


def _discharge_steps(name: str, x: Mapping[str, float], allowed: float) -> Iterator[Step]:
    if name == BED_PROTECTION:
        formula, numbers, source = "q_crit × bed_width", "{q_crit:.4g} × {bed_width:.4g}", CLOSURE_REPORT.cite("3-15")
    else:
        formula, numbers = "q_gates × openings × width", "{q_gates:.4g} × {openings:g} × {width:.4g}"
        source = GUIDE.cite("5.3.4")
    yield Step(tr("Critical discharge"), formula, numbers.format(**x), allowed, DISCHARGE_UNIT, source)


def _storage_steps(group: Flooding, x: Mapping[str, float], capacity: float, allowed: float) -> Iterator[Step]:
    formula, numbers = "V = m_storage × basin_area × basin_rise", "{m_storage:g} × {basin_area:.0f} × {basin_rise:.4g}"
    if group.schematisation.tabled:
        formula, numbers = "V = m_storage × ∫ basin_table dh", ""
    yield Step(tr("Storage"), formula, numbers.format(**x), capacity, "m³", GUIDE.cite("10.1"))
    if group.schematisation.routed:
        return
    formula, numbers = "V / t", "{V:.0f} / ({storm_factor:g} × {storm_hours:g} × 3600)"
    if x["other_volume"] or x["hinterland_inflow"] or x["pump_capacity"] or x["basin_structures"] > 1:
        formula = "((V - other_volume) / t - hinterland_inflow × max(1, 1 / storm_factor) + pump_capacity) / n"
        numbers = (
            "(({V:.0f} - {other_volume:.0f}) / ({storm_factor:g} × {storm_hours:g} × 3600)"
            " - {hinterland_inflow:g} × max(1, 1 / {storm_factor:g}) + {pump_capacity:g}) / {basin_structures:g}"
        )
    label, source = tr("Discharge that fills it"), CLOSURE_REPORT.cite("3-4, 3-5")
    yield Step(label, formula, numbers.format(V=capacity, **x), allowed, DISCHARGE_UNIT, source)
