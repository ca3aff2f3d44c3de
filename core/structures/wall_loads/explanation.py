"""The load on one wall, line by line."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array
from ...explanation import Step
from ...loads.storms import Waves
from ...publications import GUIDE
from ...reliability.variables import Draws
from ...text import tr
from . import goda
from .wall_load import LoadModel, wave_pressure

_GODA = GUIDE.cite("D")


def wall_load_steps(x: Draws, model: LoadModel, level: Array, inner: Array, waves: Waves) -> Iterator[Step]:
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
    yield Step(label, formula, numbers, outside - inside + by_waves, model.unit, GUIDE.cite("7.10.2"))
