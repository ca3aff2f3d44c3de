"""A cross-section with its assessment profile, and a building beside it."""

from __future__ import annotations

import numpy as np

from ...core.buildings import ground
from ...core.buildings.assessment_profile import HEIGHT, PARTS, PIPING, STABILITY, STATED, ProfileDrawing
from ...core.buildings.findings import Findings, pit_of, residual_slope
from ...core.buildings.placement import Placement
from ...core.inputs.lines import Line, height
from ...core.text import tr
from .buildings import draw_house
from .figures import BLUE, GREEN, GREY, ORANGE, RED, SKY, Axes, Figure, literal, new_figure

PART_COLOURS = {HEIGHT: RED, STABILITY: GREEN, PIPING: SKY, STATED: GREY}
_STYLES = {HEIGHT: "-", STABILITY: "--", PIPING: ":"}
_SPARE, _NEEDED = "#f3efe2", "#cdbf94"
_ROOM = 10.0  # m that is drawn past both ends


def profile_figure(drawing: ProfileDrawing) -> Figure:
    figure, axes = new_figure(tr("Assessment profile"), "x (m)", tr("Level (m+NAP)"), size=(7.2, 3.6))
    dike, profile = drawing.dike, drawing.profile
    _draw_ground(axes, dike.surface, profile, profile[0, 0], profile[-1, 0], profile[:, 1].min())
    for part, style in _STYLES.items():
        if part in drawing.lines:
            axes.plot(*drawing.lines[part].T, style, color=PART_COLOURS[part], lw=1.8, label=tr(PARTS[part]))
    if not np.isnan(drawing.level):
        x = np.linspace(profile[0, 0] - _ROOM, dike.crest, 400)
        wet = x[height(dike.surface, x) < drawing.level]
        axes.plot(wet, np.full(len(wet), drawing.level), color=BLUE, lw=0.8, label=tr("Outside level at the norm"))
    _legend(axes)
    return figure


def screening_figure(building: Findings, place: Placement) -> Figure:
    title = literal(tr("The building in section {0}").format(place.dike.name))
    figure, axes = new_figure(title, "x (m)", tr("Level (m+NAP)"), size=(7.2, 3.6))
    dike, pit = place.dike, pit_of(place, building.given.depth)
    dug_in = not np.isnan(pit.floor)
    lowest = ground.underside(dike.surface, pit)
    if dug_in:
        lowest = ground.disturbance_zone(dike.surface, pit, residual_slope(building.core))
    start, end = min(dike.bounds[0], lowest[0, 0]), max(dike.bounds[-1], lowest[-1, 0])
    bottom = min(lowest[:, 1].min(), ground.between(dike.surface, start, end)[:, 1].min())
    _draw_ground(axes, dike.surface, dike.profile, start, end, bottom)
    if dug_in:
        axes.plot(*lowest.T, "--", color=ORANGE, lw=1.8, label=tr("Disturbance zone"))
        axes.plot([pit.start, pit.end], [pit.floor] * 2, color="black", lw=1)
    draw_house(axes, pit, dike.surface)
    _legend(axes)
    return figure


def _draw_ground(axes: Axes, surface: Line, profile: Line | None, start: float, end: float, lowest: float) -> None:
    shown = ground.between(surface, start - _ROOM, end + _ROOM)
    bottom = min(lowest, shown[:, 1].min()) - 2
    axes.fill_between(shown[:, 0], bottom, shown[:, 1], facecolor=_SPARE, lw=0)
    if profile is not None:
        axes.fill_between(profile[:, 0], bottom, profile[:, 1], facecolor=_NEEDED, lw=0, label=tr("Assessment profile"))
    axes.plot(*shown.T, color="black", lw=1, label=tr("Ground surface"))
    axes.set_xlim(start - _ROOM, end + _ROOM)
    axes.set_ylim(bottom, shown[:, 1].max() + 2)


def _legend(axes: Axes) -> None:
    highest = max(line.get_ydata().max(initial=-np.inf) for line in axes.lines)
    axes.set_ylim(top=max(axes.get_ylim()[1], highest + 1))
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.18), ncol=3, fontsize=8, frameon=False)
