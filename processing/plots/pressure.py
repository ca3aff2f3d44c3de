"""The pressure diagram of a wall or gate."""

from __future__ import annotations

import numpy as np

from ...core.structures.design_loads import Diagram
from ...core.text import tr
from .figures import BLUE, GREY, ORANGE, RED, SKY, Figure, new_figure


def pressure_figure(diagram: Diagram) -> Figure:
    """The head and the waves stacked against the wall, with the water levels and the member."""
    figure, axes = new_figure(tr("Design pressure"), tr("Net pressure (kN/m²)"), tr("Level (m+NAP)"), (6.4, 4.4))
    levels, total = diagram.levels, diagram.head + diagram.waves
    axes.fill_betweenx(levels, 0, diagram.head, color=SKY, alpha=0.6, linewidth=0, label=tr("Head"))
    if diagram.waves.any():
        axes.fill_betweenx(levels, diagram.head, total, color=ORANGE, alpha=0.6, linewidth=0, label=tr("Waves"))
    axes.plot(total, levels, color="black", linewidth=1.2)
    axes.plot([0, 0], levels[[0, -1]], color="black", linewidth=4, solid_capstyle="butt")
    for level, text, colour, style in (
        (diagram.outer_level, tr("Outside {0:+.2f} m"), BLUE, "--"),
        (diagram.crest_level, tr("Crest {0:+.2f} m"), GREY, ":"),
        (diagram.inner_level, tr("Inside {0:+.2f} m"), BLUE, "-."),
    ):
        if not np.isnan(level):
            axes.axhline(level, color=colour, linestyle=style, linewidth=1, label=text.format(level))
    label = tr("{0:.1f} kN/m² at {1:+.2f} m").format(diagram.member_pressure, diagram.member_level)
    axes.plot(diagram.member_pressure, diagram.member_level, "o", color=RED, label=label)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=9)
    return figure
