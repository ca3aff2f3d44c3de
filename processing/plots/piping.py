"""The fragility curves of piping under a dike."""

from __future__ import annotations

from ...core.dikes.piping.explanation import STEP_NAMES
from ...core.dikes.piping.fragility import PipingFragility
from ...core.text import tr
from .figures import BLUE, GREEN, GREY, RED, Figure, new_figure
from .reliability import SIZE

_STEP_STYLES = ((BLUE, "--"), (GREEN, ":"), ("black", "-."))


def piping_figure(fragility: PipingFragility) -> Figure:
    curves = fragility.curves()
    size = SIZE[0], SIZE[1] + 0.6  # with room for the legend
    figure, axes = new_figure(tr("Fragility curve"), tr("Outside level (m+NAP)"), tr("Chance of failure"), size)
    axes.plot(curves.levels, curves.piping, color=RED, linewidth=3, label=tr("All three"))
    for name, chances, (colour, style) in zip(STEP_NAMES.values(), curves.steps, _STEP_STYLES):
        axes.plot(curves.levels, chances, style, color=colour, label=tr(name))
    axes.axvline(fragility.norm_level, color=GREY, linewidth=1, label=tr("Level at the norm"))
    axes.set_ylim(0, 1.02)
    axes.legend(frameon=False, fontsize=8, ncol=2, loc="upper center", bbox_to_anchor=(0.5, -0.25))
    return figure
