"""A flood and what it does to a basin."""

from __future__ import annotations

import math

from ...core.inputs.declarations import LEVEL_UNIT
from ...core.structures.basin_routing import History
from ...core.text import tr
from .figures import BLUE, GREEN, ORANGE, RED, Figure, new_figure


def routing_figures(history: History) -> list[Figure]:
    time = tr("Hours from the top of the storm")
    levels, axes = new_figure(tr("Water levels"), time, LEVEL_UNIT)
    axes.plot(history.hours, history.outer, color=BLUE, label=tr("Outside"))
    axes.plot(history.hours, history.inner, color=ORANGE, label=tr("Inside"))
    if not math.isnan(history.allowed):
        axes.axhline(history.allowed, color=RED, linestyle="--", linewidth=1, label=tr("Allowed inside"))
    axes.legend(loc="best", fontsize=9, edgecolor="none")

    flow, axes = new_figure(tr("Inflow"), time, "m³/s", (6.4, 2.6))
    axes.plot(history.hours, history.discharge, color=GREEN)
    axes.fill_between(history.hours, history.discharge, color=GREEN, alpha=0.15, linewidth=0)
    return [levels, flow]
