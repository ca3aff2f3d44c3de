"""The calculation of strength and of wall loads, line by line."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...arrays import Array
from ...assessment.method import Columns
from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR, Input
from ...inputs.objects import Objects
from ...loads.storms import Waves
from ...norms.budget import STRENGTH
from ...publications import GUIDE
from ...reliability.variables import Draws
from ...text import tr
from ..wall_loads.explanation import wall_load_steps
from ..wall_loads.inputs import LOCKAGES, P_SECOND_GATE
from ..wall_loads.wall_load import LoadModel
from .collision import Collisions

_COLLISION = GUIDE.cite("7.10.6.2")


def fault_tree(
    objects: Objects, out: Columns, row: int, ways: Iterable[tuple[tuple[str, Input], float]], ships: Collisions
) -> Iterator[Step]:
    """`ways` holds each way to fail in a flood, with its strength and its probability."""
    per_year, required = tr(PER_YEAR), out["strength_required"][row]
    share, count = (objects[item][row] for item in STRENGTH.inputs)
    numbers = f"{required * count / share:.3g} × {share:g} / {count:g}"
    yield Step(tr("Required probability"), "(P_max c) ω / N", numbers, required, per_year, GUIDE.cite("7.6"))
    in_flood, by_ship = out["strength_flood_pf"][row], ships.pf[row]
    either = "P₁ + P₂ - P₁ P₂", f"P₁ = {in_flood:.3g}, P₂ = {by_ship:.3g}"
    yield Step(tr("Structural failure"), *either, out["strength_pf"][row], per_year, GUIDE.cite("7.3"))
    yield Step(tr("Overload in a flood"), "P₁", "", in_flood, per_year, GUIDE.cite("7.5"), depth=1)
    labels = {"member": tr("A member collapses"), "stability": tr("The structure loses its stability")}
    for (mode, item), pf in ways:
        formula, numbers = f"P({item.name} < m_load × S)", f"{item.name} = {objects[item][row]:g}"
        yield Step(labels[mode], formula, numbers, pf, per_year, GUIDE.cite("7.2"), depth=2)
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
        yield from wall_load_steps(x, model, level, x[inner_level.name], waves)
