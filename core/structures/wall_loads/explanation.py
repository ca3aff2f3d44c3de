"""The load on one wall, line by line."""

from __future__ import annotations

from collections.abc import Iterator

from ...explanation import Step
from ...publications import GUIDE
from ...text import tr
from .goda import WavePressure
from .wall_load import WallLoad

_GODA = GUIDE.cite("D")


def wall_load_steps(load: WallLoad, row: int) -> Iterator[Step]:
    """Goda's diagram and the net load on the wall at `row`."""
    if load.pressure is not None and load.pressure.hs[row] > 0:
        yield from _goda_steps(load.pressure, row)
    quadratic, formula = load.model.quadratic, tr("S = outside - inside + waves")
    label = (
        tr("Net load on the wall above the level of the member")
        if quadratic
        else tr("Net pressure at the level of the member")
    )
    numbers = f"{load.outside[row]:.1f} - {load.inside[row]:.1f} + {load.by_waves[row]:.1f}"
    yield Step(label, formula, numbers, load.net[row], load.model.unit, GUIDE.cite("7.10.2"))


def _goda_steps(p: WavePressure, row: int) -> Iterator[Step]:
    depth, height, angle, p1 = p.toe_depth[row], p.height[row], p.angle[row], p.p1[row]
    numbers = f"min(2.2 × {p.hs[row]:.2f}, 0.9 × {depth:.2f})"
    yield Step(tr("Design wave height"), "Hd = min(2.2 Hs, 0.9 D)", numbers, height, "m", _GODA)
    numbers = f"Tp = {p.peak_period[row]:.2f}, D = {depth:.2f}"
    yield Step(tr("Wavelength"), "L = g Tp² / 2π × tanh(2π D / L)", numbers, p.length[row], "m", _GODA)
    formula, numbers = "η = 0.75 (1 + cos θ) Hd", f"0.75 × (1 + cos {angle:.0f}°) × {height:.2f}"
    yield Step(tr("Reach of the waves above still water"), formula, numbers, p.eta[row], "m", _GODA)
    if p1 > 0:
        formula = "p1 = 0.5 (1 + cos θ) (α1 + α* cos² θ) γ Hd"
        numbers = f"0.5 × (1 + cos {angle:.0f}°) × {p.alpha[row]:.3f} × {p.water_weight[row]:g} × {height:.2f}"
        yield Step(tr("Wave pressure at still water"), formula, numbers, p1, "kN/m²", _GODA)
        numbers = f"{p.alpha_3[row]:.3f} × {p1:.2f}"
        yield Step(tr("Wave pressure at the sill"), "p3 = α3 p1", numbers, p.p3[row], "kN/m²", _GODA)
