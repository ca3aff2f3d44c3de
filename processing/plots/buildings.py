"""A building in its three profiles, and the fragility curves of a building and of a wall."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.buildings.ground import Pit
from ...core.buildings.profiles import INTACT, STATES
from ...core.buildings.reliability import BuildingDrawing
from ...core.buildings.system import System
from ...core.buildings.wall import WallCurves
from ...core.inputs.lines import Line, height
from ...core.text import tr
from .figures import BLUE, GREEN, GREY, ORANGE, RED, Axes, Figure, blank_figure, new_figure
from .slopes import draw_section

_SMALLEST_SHOWN = 1e-14
_STYLES = ("-", "--", "-.")  # of the three states
_STOREY = 2.5  # m, as drawn


def profiles_figure(drawing: BuildingDrawing) -> Figure:
    """The three profiles above each other, each with its weakest plane."""
    system, shown = drawing
    level, house, surface = float(system.levels[shown]), system.house, system.base.surface
    dug_in = house.floor is not None
    figure = blank_figure((7.2, 7.6))
    panels = figure.subplots(3, 1)
    for axes, (state, label) in zip(panels, STATES.items()):
        slip = system.curves[state].points[shown].slip
        profile = system.profiles[state]
        section = replace(profile.under_water(level), loads=profile.section.loads)
        draw_section(axes, replace(section, dry=(house[:2],)) if state == INTACT and dug_in else section, slip)
        text = tr("{0}: factor of safety {1:.2f} at {2:+.2f} m").format(tr(label), slip.fos, level)
        axes.set_title(text, fontsize=10, loc="left")
        axes.set_ylabel(tr("Level (m+NAP)"))
    draw_house(panels[1], house.pit, surface)
    panels[2].plot(*surface.T, ":", color="black", lw=0.8)
    x, z = np.array([axes.get_xlim() for axes in panels]), np.array([axes.get_ylim() for axes in panels])
    for axes in panels:
        axes.set_xlim(min(x[:, 0].max(), house.start - 1), max(x[:, 1].min(), house.end + 1))
        axes.set_ylim(z[:, 0].max(), z[:, 1].max())
    panels[2].set_xlabel("x (m)")
    handles, labels = panels[1].get_legend_handles_labels()
    named = [(handle, label) for handle, label in zip(handles, labels) if not label.startswith(tr("Weakest plane"))]
    panels[2].legend(*zip(*named), loc="upper center", bbox_to_anchor=(0.5, -0.25), ncol=4, fontsize=8, frameon=False)
    return figure


def draw_house(axes: Axes, pit: Pit, surface: Line) -> None:
    x = np.array([pit.start, pit.start, (pit.start + pit.end) / 2, pit.end, pit.end])
    ground = height(surface, x[[0, -1]])
    eaves = ground.max() + _STOREY
    feet = np.fmin(ground, pit.floor)
    axes.plot(x, [feet[0], eaves, eaves + 0.6 * _STOREY, eaves, feet[1]], color="black", lw=1)
    axes.set_ylim(top=max(axes.get_ylim()[1], eaves + _STOREY))


def system_figure(system: System) -> Figure:
    figure, axes = new_figure(tr("Fragility curves"), tr("Outside level (m+NAP)"), tr("Chance at that level"), (7.2, 4))
    levels = np.linspace(system.levels[0], system.levels[-1], 200)
    for label, chances, colour, style in zip(STATES.values(), system.sliding(levels), (GREY, BLUE, ORANGE), _STYLES):
        axes.plot(levels, chances, style, color=colour, label=tr(label))
    axes.plot(levels, system.events(levels).collapsed, ":", color=GREEN, lw=2, label=tr("Collapse of the building"))
    axes.plot(levels, system.added_at(levels), color=RED, lw=5, alpha=0.45, zorder=1, label=tr("Added by the building"))
    _logarithmic(axes)
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.16), ncol=3, fontsize=8, frameon=False)
    return figure


def wall_figures(curves: WallCurves) -> list[Figure]:
    heads = np.linspace(0, curves.fragility.heads[-1], 60)
    drawn = [(tr("Groundwater above the foot (m)"), (heads, curves.fragility.chance(heads)))]
    drawn += [(tr("Outside level (m+NAP)"), curves.by_level)] if curves.by_level else []
    figures = []
    for label, points in drawn:
        figure, axes = new_figure(tr("Fragility curve"), label, tr("Probability of collapse"))
        axes.plot(*points, color=BLUE)
        _logarithmic(axes)
        figures.append(figure)
    return figures


def _logarithmic(axes: Axes) -> None:
    chances = np.concatenate([line.get_ydata() for line in axes.lines])
    lowest = max(chances[chances > 0].min(initial=0.1), _SMALLEST_SHOWN * min(1, 1e4 * chances.max()), 1e-300)
    axes.set_ylim(lowest / 3, min(2, max(30 * chances.max(), 100 * lowest)))
    axes.set_yscale("log")
