"""A cross-section with its slip plane, and a slope's fragility curve."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.dikes.slopes.fragility import Fragility
from ...core.dikes.slopes.ground import layer_tops, water_table
from ...core.dikes.slopes.planes.family import Slip
from ...core.dikes.slopes.section import Section
from ...core.inputs.lines import height
from ...core.text import tr
from .figures import BLUE, GREEN, GREY, ORANGE, RED, SKY, Axes, Figure, literal, new_figure

# As in a bore log: sand is yellow, peat brown, and clay green or grey.
_SANDS, _PEATS = ("#f2e6b1", "#e8cf8a", "#f7f0d4"), ("#b39b84", "#d2b9a0", "#9a8570")
_CLAYS = ("#c9d3a5", "#a9bfa8", "#c5c9cc", "#d8cfe0", "#dfe8cf")
_HEAVIEST_PEAT = 12.5  # kN/m3
_LONGEST_NAME = 28
_LABEL_WIDTH = 0.16  # of the range of a fragility curve
_LOAD_HEIGHT = 0.6  # m, as drawn


def section_figure(section: Section, slip: Slip | None, title: str, checked: Slip | None = None) -> Figure:
    figure, axes = new_figure(title, "x (m)", tr("Level (m+NAP)"), size=(7.2, 4.0))
    draw_section(axes, section, slip, checked)
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.18), ncol=3, fontsize=8, frameon=False)
    return figure


def draw_section(axes: Axes, section: Section, slip: Slip | None = None, checked: Slip | None = None) -> None:
    """In the user's own x. Everything is labelled for a legend."""
    slips = [found for found in (slip, checked) if found]
    ends = [section.outer_toe, section.inner_toe, *(x for s in slips for x in (s.entry[0], s.exit[0]))]
    margin = 0.12 * (max(ends) - min(ends)) + 2
    bends = section.surface[:, 0]
    x = np.unique(np.r_[np.linspace(min(ends) - margin, max(ends) + margin, 400), bends - 1e-6, bends + 1e-6])
    x = x[(x >= min(ends) - margin) & (x <= max(ends) + margin)]
    tops = layer_tops(section, x)
    bottom = min([tops[0].min(), *(found.line[:, 1].min() for found in slips)]) - 0.4 * section.slope_height - 1.5

    _draw_soils(axes, section, x, np.maximum(tops, bottom), bottom)
    _draw_water(axes, section, x, tops[0])
    _draw_additions(axes, section)
    for found, style, label in ((slip, "-", tr("Weakest plane")), (checked, ":", tr("Given plane"))):
        if found:
            x_plane, z_plane = found.line.T
            axes.plot(section.sign * x_plane, z_plane, style, color=RED, lw=2, label=f"{label} ({found.fos:.2f})")
    axes.set_xlim(sorted(section.sign * x[[0, -1]]))
    axes.set_ylim(bottom=bottom)


def _draw_soils(axes: Axes, section: Section, x: Array, tops: Array, bottom: float) -> None:
    colours: dict[str, str] = {}
    for index, (soil, top) in enumerate(zip(section.soils, tops)):
        under = tops[index + 1] if index + 1 < len(tops) else bottom
        if np.any(top - under > 1e-3):
            name = soil.name or tr("Layer {0}").format(index + 1)
            # matplotlib leaves a label that starts with an underscore out of the legend.
            label = None if name in colours else literal(name[:_LONGEST_NAME]).replace("_", " _", name[0] == "_")
            grainy = soil.phi > 0 and soil.cohesion == 0
            shades = _PEATS if soil.gamma_wet <= _HEAVIEST_PEAT else _SANDS if grainy else _CLAYS
            colour = colours.setdefault(name, shades[sum(used in shades for used in colours.values()) % len(shades)])
            axes.fill_between(section.sign * x, under, top, facecolor=colour, lw=0, label=label)
    axes.plot(section.sign * x, tops[0], color="black", lw=1)


def _draw_water(axes: Axes, section: Section, x: Array, ground: Array) -> None:
    shown = section.sign * x
    if section.phreatic is not None:
        level = water_table(section, x, ground)
        axes.fill_between(shown, ground, np.maximum(level, ground), facecolor=SKY, alpha=0.45, lw=0)
        axes.plot(shown, level, color=BLUE, lw=1.2, label=tr("Phreatic line"))
    if section.aquifer_head is not None:
        axes.plot(shown, height(section.aquifer_head, x), "--", color=BLUE, lw=1, label=tr("Head in the aquifer"))
    for index, line in enumerate(section.other_heads.values()):
        axes.plot(shown, height(line, x), ":", color=BLUE, lw=1, label=None if index else tr("Further head lines"))


def _draw_additions(axes: Axes, section: Section) -> None:
    sign, named = section.sign, set()

    def once(label: str) -> str | None:
        new = label not in named
        named.add(label)
        return label if new else None

    for load in section.loads:
        x = np.linspace(load.start, load.end, 30)[1:-1]
        ground, label = height(section.surface, x), once(tr("Traffic") if load.traffic else tr("Surcharge"))
        colour = ORANGE if load.traffic else GREY
        axes.fill_between(sign * x, ground, ground + _LOAD_HEIGHT, facecolor=colour, lw=0, label=label)
    for wall in section.walls:
        label = once(tr("Wall or floor"))
        axes.plot([sign * wall.x1, sign * wall.x2], [wall.z1, wall.z2], color="black", lw=3, label=label)
    for row in section.piles:
        axes.plot([sign * row.x] * 2, [row.top, row.tip], color=GREEN, lw=2, label=once(tr("Piles")))


def fragility_figure(fragility: Fragility) -> Figure:
    figure, axes = new_figure(tr("Fragility curve"), tr("Outside level (m+NAP)"), tr("Reliability index"), (7.2, 3.0))
    axes.plot(fragility.levels, fragility.betas, "o-", color=BLUE)
    free = -np.inf
    for level, beta, factor in zip(fragility.levels, fragility.betas, fragility.factors):
        if level >= free:
            text, free = f"F = {factor:.2f}", level + _LABEL_WIDTH * np.ptp(fragility.levels)
            axes.annotate(text, (level, beta), (0, 7), textcoords="offset points", ha="center", fontsize=8)
    axes.margins(x=_LABEL_WIDTH / 1.6)
    axes.set_ylim(fragility.betas.min() - 0.5, fragility.betas.max() + 0.5 + 0.12 * np.ptp(fragility.betas))
    return figure
