"""The calculation of strength and of wall loads, line by line."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ...arrays import Array
from ...budget import STRENGTH
from ...explanation import Step
from ...inputs import LEVEL_UNIT, PER_YEAR, Input
from ...loads.floods import Waves
from ...method import Columns
from ...objects import Objects
from ...reliability.variables import Draws
from ...text import tr
from . import goda
from .collision import Collisions
from .inputs import LOCKAGES, P_SECOND_GATE
from .wall_load import LoadModel, wave_pressure

GUIDE = "Werkwijzer 2018"
_GODA, _COLLISION = f"{GUIDE}, D", f"{GUIDE}, 7.10.6.2"


def fault_tree(
    objects: Objects, out: Columns, row: int, ways: Iterable[tuple[tuple[str, Input], float]], ships: Collisions
) -> Iterator[Step]:
    """`ways` holds each way to fail in a flood, with its strength and its probability."""
    per_year, required = tr(PER_YEAR), out["strength_required"][row]
    share, count = (objects[item][row] for item in STRENGTH.inputs)
    numbers = f"{required * count / share:.3g} × {share:g} / {count:g}"
    yield Step(tr("Required probability"), "(P_max c) ω / N", numbers, required, per_year, f"{GUIDE}, 7.6")
    in_flood, by_ship = out["strength_flood_pf"][row], ships.pf[row]
    either = "P₁ + P₂ - P₁ P₂", f"P₁ = {in_flood:.3g}, P₂ = {by_ship:.3g}"
    yield Step(tr("Structural failure"), *either, out["strength_pf"][row], per_year, f"{GUIDE}, 7.3")
    yield Step(tr("Overload in a flood"), "P₁", "", in_flood, per_year, f"{GUIDE}, 7.5", depth=1)
    labels = {"member": tr("A member collapses"), "stability": tr("The structure loses its stability")}
    for (mode, item), pf in ways:
        formula, numbers = f"P({item.name} < m_load × S)", f"{item.name} = {objects[item][row]:g}"
        yield Step(labels[mode], formula, numbers, pf, per_year, f"{GUIDE}, 7.2", depth=2)
    if hits := ships.hits[row]:
        numbers = f"1 - exp(-{hits:.3g} × {ships.collapse[row]:.3g} × {ships.inflow[row]:.3g})"
        yield Step(tr("Flooding after a ship collision"), "P₂", numbers, by_ship, per_year, _COLLISION, depth=1)
        traffic = "lockages × p_second_gate", f"{objects[LOCKAGES][row]:g} × {objects[P_SECOND_GATE][row]:g}"
        yield Step(tr("A ship hits the second gate"), *traffic, hits, per_year, _COLLISION, depth=2)
        yield Step(tr("The gate collapses"), "P(m v² / 2 > E)", "", ships.collapse[row], "", _COLLISION, depth=2)
        yield Step(tr("Too much water flows in"), "P(V > V_max)", "", ships.inflow[row], "", _COLLISION, depth=2)


def design_point(x: Draws, model: LoadModel, inner_level: Input, level: Array, waves: Waves) -> Iterator[Step]:
    """The load in the flood that most likely makes one structure fail."""
    if level[0] < 100:
        yield Step(tr("Outside level in the most likely failure"), "h", "", level[0], LEVEL_UNIT)
        yield from wall_load(x, model, level, x[inner_level.name], waves)


def wall_load(x: Draws, model: LoadModel, level: Array, inner: Array, waves: Waves) -> Iterator[Step]:
    """Goda's diagram and the net load on one wall; every array holds one value."""
    by_waves = 0.0
    if waves.height[0] > 0:
        p = wave_pressure(x, level, waves)
        by_waves = model.of_waves(x, p)[0]
        depth, height, angle = (p.depth + x["toe_height"])[0], p.height[0], waves.angle[0]
        numbers = f"min(2.2 × {waves.height[0]:.2f}, 0.9 × {depth:.2f})"
        yield Step(tr("Design wave height"), "Hd = min(2.2 Hs, 0.9 D)", numbers, height, "m", _GODA)
        numbers = f"Tp = {goda.PEAK_PERIOD_RATIO * waves.period[0]:.2f}, D = {depth:.2f}"
        yield Step(tr("Wavelength"), "L = g Tp² / 2π × tanh(2π D / L)", numbers, p.length[0], "m", _GODA)
        formula, numbers = "η = 0.75 (1 + cos θ) Hd", f"0.75 × (1 + cos {angle:.0f}°) × {height:.2f}"
        yield Step(tr("Reach of the waves above still water"), formula, numbers, p.eta[0], "m", _GODA)
        if p.p1[0] > 0:
            weight = x["water_weight"][0]
            alpha = p.p1[0] / (0.5 * (1 + np.cos(np.radians(angle))) * weight * height)
            formula = "p1 = 0.5 (1 + cos θ) (α1 + α* cos² θ) γ Hd"
            numbers = f"0.5 × (1 + cos {angle:.0f}°) × {alpha:.3f} × {weight:g} × {height:.2f}"
            yield Step(tr("Wave pressure at still water"), formula, numbers, p.p1[0], "kN/m²", _GODA)
            numbers = f"{p.p3[0] / p.p1[0]:.3f} × {p.p1[0]:.2f}"
            yield Step(tr("Wave pressure at the sill"), "p3 = α3 p1", numbers, p.p3[0], "kN/m²", _GODA)
    outside, inside = (model.of_still_water(x, side)[0] for side in (level, inner))
    label = tr("Net load on the wall above member_level") if model.quadratic else tr("Net pressure at member_level")
    formula, numbers = tr("S = outside - inside + waves"), f"{outside:.1f} - {inside:.1f} + {by_waves:.1f}"
    yield Step(label, formula, numbers, outside - inside + by_waves, model.unit, f"{GUIDE}, 7.10.2")
