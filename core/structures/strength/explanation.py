"""The calculation of strength, line by line."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...explanation import AND, BASIC, OR, Step
from ...inputs.declarations import LEVEL_RANGE, LEVEL_UNIT, PER_YEAR
from ...inputs.objects import Objects
from ...loads.storms import Waves
from ...publications import GUIDE
from ...reliability.fault_tree import branch_step, by_limit_state
from ...text import tr
from ..wall_loads.explanation import wall_load_steps
from ..wall_loads.wall_load import wave_pressure
from .collision import Collisions
from .fault_tree import StructuralFailure
from .flood_loading import FloodLoading, LikeliestFlood
from .inputs import LOCKAGES, P_SECOND_GATE
from .limit_states import MEMBER, STABILITY, StrengthModel

_COLLISION = GUIDE.cite("7.10.6.2")


def explain_strength(
    objects: Objects,
    loading: FloodLoading,
    found: StructuralFailure,
    ships: Collisions,
    likeliest: LikeliestFlood,
) -> None:
    def steps(row: int) -> Iterator[Step]:
        at, per_year = int(np.searchsorted(loading.rows, row)), tr(PER_YEAR)
        in_flood, by_ship = found.in_flood.pf[at], found.by_ship[at]
        either = "P₁ + P₂ - P₁ P₂", f"P₁ = {in_flood:.3g}, P₂ = {by_ship:.3g}"
        yield Step(tr("Structural failure"), *either, found.total.pf[at], per_year, GUIDE.cite("7.3"), gate=OR)
        yield Step(
            tr("Overload in a flood"), "P₁ = P(R < m_load × S)", "", in_flood, per_year, GUIDE.cite("7.5"), 1, OR
        )
        labels = {MEMBER: tr("A member collapses first"), STABILITY: tr("The structure loses its stability first")}
        parts = by_limit_state(found.in_flood, at, in_flood)
        for name, item in loading.model.capacities:
            yield branch_step(labels[name], parts[name], in_flood, GUIDE.cite("7.2"), depth=2)
            yield Step(item.title(), "R", "", objects[item][row], item.unit, depth=3)
        if ships.hits[at]:
            traffic = f"{objects[LOCKAGES][row]:g} × {objects[P_SECOND_GATE][row]:g}"
            yield from _collision_steps(traffic, ships.hits[at], ships.collapse[at], ships.inflow[at], by_ship)
        yield from _likeliest_flood_steps(loading.model, likeliest, at)

    objects.explain(loading.rows, steps)


def _collision_steps(traffic: str, hits: float, collapse: float, inflow: float, pf: float) -> Iterator[Step]:
    numbers, per_year = f"1 - exp(-{hits:.3g} × {collapse:.3g} × {inflow:.3g})", tr(PER_YEAR)
    yield Step(tr("Flooding after a ship collision"), "P₂", numbers, pf, per_year, _COLLISION, 1, AND)
    label = tr("A ship hits the second gate")
    yield Step(label, "lockages × p_second_gate", traffic, hits, per_year, _COLLISION, 2, BASIC)
    yield Step(tr("The gate collapses"), "P(m_collision × m v² / 2 > E)", "", collapse, "", _COLLISION, 2, BASIC)
    yield Step(tr("Too much water flows in"), "P(V > V_max)", "", inflow, "", _COLLISION, 2, BASIC)


def _likeliest_flood_steps(model: StrengthModel, flood: LikeliestFlood, at: int) -> Iterator[Step]:
    level, x = flood.level[at], {name: values[at] for name, values in flood.x.items()}
    if level[0] < LEVEL_RANGE[1]:
        yield Step(tr("Outside level in the most likely failure"), "h", "", level[0], LEVEL_UNIT)
        waves = Waves(*(part[at] for part in flood.waves))
        pressure = wave_pressure(x, level, waves) if waves.height[0] > 0 else None
        yield from wall_load_steps(model.load_model.net_load(x, level, x[model.inner_level.name], pressure), 0)
