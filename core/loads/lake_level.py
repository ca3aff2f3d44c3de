"""The level of a lake without any storm, which stays high for weeks."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import ndtr

from .curve import Curve
from .site import Site, StormStates
from .storm_model import SINGLE_FLOODS, StormModel

# Above that of each lake in the databases of 2017, with model uncertainty.
HIGHEST_LAKE = Curve.gumbel(0.85, 10, 0.32)
_FREQUENCIES = 10.0 ** -np.arange(0, 8.1, 0.5)  # a year
_LEAST_SD, _STEP, _SPREADS = 0.02, 0.02, 6  # m, m, and how many standard deviations the curve runs on


def without_storms(site: Site) -> Site:
    """By its joint statistics. Curves do not tell the storm from the lake, which is then taken as high as it can be."""
    if site.states and site.states.model and site.states.model.peaks.size > 1:
        curve = _calm_curve(site.states, site.states.model)
    else:
        levels = np.minimum(site.curves["h"].value(_FREQUENCIES), HIGHEST_LAKE.value(_FREQUENCIES))
        curve = Curve(levels, np.log(_FREQUENCIES), (-np.inf, np.inf))
    return replace(site, curves={"h": curve}, states=None)


def _calm_curve(states: StormStates, model: StormModel) -> Curve:
    calm, sd = model.calm_levels(states.h), max(float(model.level_sd.max()), _LEAST_SD)
    levels = np.arange(calm.min(), calm.max() + _SPREADS * sd, _STEP)
    frequencies = ndtr((calm - levels[:, None]) / sd) @ model.peaks
    kept = frequencies <= SINGLE_FLOODS * model.peaks.sum()
    return Curve(levels[kept], np.log(frequencies[kept]), (-np.inf, np.inf))
