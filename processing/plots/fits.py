"""A fitted distribution against its data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.loads.curve import Curve
from ...core.loads.fitting import DISTRIBUTION, Fit
from ...core.text import tr
from .figures import BLUE, GREY, ORANGE, Figure, new_figure

_LONGEST_PERIOD = 1e4  # years


def fit_figure(fit: Fit, model: Curve | None = None, joined: Sequence[Mapping[str, Any]] = ()) -> Figure:
    """Levels against return period. With a `model`, also its curve and the rows of the `joined` one."""
    name = tr(DISTRIBUTION.choices[fit.distribution])
    title = tr("{0} yearly minima") if fit.minima else tr("{0} yearly maxima")
    figure, axes = new_figure(title.format(len(fit.levels)), tr("Return period (years)"), tr("Level (m+NAP)"))
    levels, frequencies = fit.observed()
    axes.plot(1 / frequencies, levels, "o", color="#222222", markersize=3.5, label=tr("Measured"), zorder=4)
    shown = np.geomspace(frequencies.max(), 1 / _LONGEST_PERIOD)
    axes.plot(1 / shown, fit.level(shown), color=BLUE, label=tr("Fit: {0}").format(name), zorder=3)
    if model is not None:
        shown = shown[~model.beyond(model.value(shown))]
        axes.plot(1 / shown, model.value(shown), "--", color=GREY, label=tr("Model"), zorder=3)
        year = min((row["year"] for row in joined if row["variable"] == "h"), key=lambda year: year or 0)
        points = [(1 / r["frequency"], r["value"]) for r in joined if r["variable"] == "h" and r["year"] == year]
        periods, values = np.array(points).T
        within = periods < _LONGEST_PERIOD
        periods, values = (
            np.r_[periods[within], _LONGEST_PERIOD],
            np.r_[values[within], model.value(1 / _LONGEST_PERIOD)],
        )
        axes.plot(periods, np.maximum.accumulate(values), color=ORANGE, linewidth=5, alpha=0.6, label=tr("Joined"))
    axes.set_xscale("log")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.legend(frameon=False)
    return figure
