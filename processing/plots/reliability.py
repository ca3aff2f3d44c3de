"""The load curve, the fragility curve and the influence factors of one object."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping

import numpy as np

from ...core.arrays import Array
from ...core.explanation import Trace
from ...core.loads.site import Site
from ...core.loads.storm_model import HEIGHT_ERROR, LEVEL_ERROR, PERIOD_ERROR
from ...core.reliability.form import LOAD, DesignPoint
from ...core.text import N_, title_of, tr
from .figures import BLUE, GREY, ORANGE, RED, Figure, literal, new_figure

SIZE = (4.4, 2.9)  # inches: fits a side panel, and two fit across a page
_SHOWN_FREQUENCIES = (10.0, 1e-7)
_LEAST_INFLUENCE = 0.005
_LONGEST_LINE = 28  # letters
_OF_THE_LOADS = {
    LOAD: N_("Outside level"),
    LEVEL_ERROR: N_("Model uncertainty of the outside level"),
    HEIGHT_ERROR: N_("Model uncertainty of the wave height"),
    PERIOD_ERROR: N_("Model uncertainty of the wave period"),
}


def reliability_figures(trace: Trace, point: DesignPoint | None) -> list[Figure]:
    design_level = point.values.get(LOAD, np.nan) if point else np.nan
    figures = [_loads(trace.site, design_level)] if trace.site else []
    if trace.fragility is not None:
        figures.append(_fragility(*trace.fragility))
    if point:
        figures.append(_influences(point, trace.titles))
    return figures


def _loads(site: Site, design_level: float) -> Figure:
    title = tr("Loads at {0}").format(literal(site.name)) if site.name else tr("Loads")
    figure, axes = new_figure(title, tr("Outside level (m+NAP)"), tr("Exceedance frequency (per year)"), SIZE)
    curve = site.curves["h"]
    low, high = curve.value(np.array(_SHOWN_FREQUENCIES))
    levels = np.union1d(np.linspace(low, high, 200), curve.values[(curve.values > low) & (curve.values < high)])
    frequencies = curve.frequency(levels)
    beyond = curve.beyond(levels)
    if beyond.any():
        axes.semilogy(levels, frequencies, color=BLUE, linestyle=":", label=tr("extrapolated"))
    axes.semilogy(levels, np.where(beyond, np.nan, frequencies), color=BLUE)
    if low <= design_level <= high:
        axes.plot(design_level, curve.frequency(design_level), "v", color=RED, label=tr("design point"))
    if axes.get_legend_handles_labels()[0]:
        axes.legend(frameon=False)
    return figure


def _fragility(levels: Array, chances: Array) -> Figure:
    figure, axes = new_figure(tr("Fragility curve"), tr("Outside level (m+NAP)"), tr("Chance of failure"), SIZE)
    axes.plot(levels, chances, color=RED)
    axes.set_ylim(bottom=0)
    axes.ticklabel_format(axis="y", scilimits=(-2, 2))
    return figure


def _title(variable: str, titles: Mapping[str, str]) -> str:
    """A property of a soil is followed by that soil's name in brackets."""
    name, bracket, soil = variable.partition(" (")
    return f"{titles.get(name) or title_of(name)}{bracket}{soil}"


def _influences(point: DesignPoint, titles: Mapping[str, str]) -> Figure:
    figure, axes = new_figure(tr("Influence factors"), tr("Share, α² (%)"), "", SIZE)
    alphas = sorted(point.alphas.items(), key=lambda item: abs(item[1]))
    alphas = [(name, alpha) for name, alpha in alphas if alpha**2 >= _LEAST_INFLUENCE]
    titles = {**titles, **{name: tr(title) for name, title in _OF_THE_LOADS.items()}}
    names = [literal(textwrap.fill(_title(name, titles), _LONGEST_LINE)) for name, _ in alphas]
    lines = max((name.count("\n") + 1 for name in names), default=1)
    figure.set_figheight(max(SIZE[1], 1 + len(names) * (0.08 + 0.13 * lines)))
    for label, colour, hatch, sign in ((tr("load"), ORANGE, "//", -1), (tr("strength"), BLUE, "", 1)):
        at = [index for index, (_, alpha) in enumerate(alphas) if alpha * sign > 0]
        if at:
            shares = [100 * alphas[index][1] ** 2 for index in at]
            axes.barh(at, shares, 0.6, color=colour, hatch=hatch, edgecolor=GREY, linewidth=0, label=label)
    axes.set_yticks(range(len(names)))
    axes.set_yticklabels(names, fontsize=8)
    axes.set_ylim(min(-0.6, len(names) - 4), len(names) - 0.4)
    axes.set_xlim(0, 100)
    axes.grid(False, axis="y")
    axes.legend(frameon=False, loc="lower right")
    return figure
