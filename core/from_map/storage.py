"""A basin's area, and its area against level from ground heights."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..inputs.declarations import LEVEL_RANGE, Input, Option
from ..structures.flooding.basin import BASIN_TABLE
from ..structures.inputs import BASIN_AREA
from ..text import N_, tr
from .filling import MapReading, filling_method

BASIN = Input(
    "basin",
    N_("Name of the basin"),
    ("kom", "peilgebied"),
    N_("Without it, the polygon at or nearest to the structure is taken."),
)
NO_DATA = Option(
    "NO_DATA",
    N_("Cells without a height"),
    {"dry": N_("Store nothing"), "water": N_("Are open water, which stores at every level")},
    N_("The national elevation model has gaps at both buildings and water."),
)
METHOD = filling_method("storage", [BASIN_AREA, BASIN_TABLE], [BASIN])

LEVEL_INTERVAL = 0.05  # m
_ROUNDING = 1e-3  # of that interval: a raster holds 0.3 as 0.30000001
_LOWEST_MARKER = -990.0  # heights at or below this, or vast ones, mark no data
_VAST = 1e30
_HIGHEST_GROUND = 330.0  # m+NAP: nothing in the country lies higher
_MOST_CHARACTERS = 254  # what a shapefile's field holds


def table_from_heights(heights: Array, area: float, gaps_are_water: bool) -> MapReading:
    """`heights` holds equal cells that together cover `area`, with NaN where the raster has none."""
    known = _read_heights(heights)
    gaps = heights.size - known.size
    levels, flooded = flooded_cells(known)
    areas = np.floor((flooded + gaps * gaps_are_water) * area / heights.size + 1e-6)
    if gaps_are_water:
        text = tr("{0:.0%} of the basin has no height, and counts as open water.")
    else:
        text = tr("{0:.0%} of the basin has no height, and stores nothing.")
    return MapReading({BASIN_TABLE.name: _shortened(levels, areas)}, [text.format(gaps / heights.size)] if gaps else [])


def flooded_cells(heights: Array) -> tuple[Array, Array]:
    """Round levels from just below the lowest of the rising `heights`, and how many cells lie at or below each."""
    lowest, highest = heights[0], min(heights[-1], LEVEL_RANGE[1])
    first, last = (math.ceil(height / LEVEL_INTERVAL - _ROUNDING) for height in (lowest, highest))
    levels = np.arange(first - 1, last + 1) * LEVEL_INTERVAL
    return levels, np.searchsorted(heights, levels + _ROUNDING * LEVEL_INTERVAL, side="right")


def _read_heights(heights: Array) -> Array:
    """The heights of the cells that have one, from low to high."""
    with np.errstate(invalid="ignore"):
        known = np.sort(heights[(heights > _LOWEST_MARKER) & (heights < _VAST)])
    if not known.size:
        raise InputError(tr("ELEVATION has no heights in the basin."))
    if known[0] < LEVEL_RANGE[0] or known[-1] > _HIGHEST_GROUND or np.median(known) > LEVEL_RANGE[1]:
        raise InputError(tr("ELEVATION runs from {0:g} to {1:g} here; expected m+NAP.").format(known[0], known[-1]))
    return known


def _shortened(levels: Array, areas: Array) -> str:
    """Drop the points that shape the table least, until it fits any field and all that is left matters."""
    while True:
        text = "; ".join(f"{round(level, 2) + 0.0:g} {area:.0f}" for level, area in zip(levels, areas))
        rises, growths = np.diff(levels), np.diff(areas)
        # The volume between a point and the line through its neighbours, against what is stored up to there.
        change = np.abs(rises[1:] * growths[:-1] - rises[:-1] * growths[1:]) / 2
        share = change / np.maximum(np.cumsum(rises * (areas[1:] + areas[:-1]) / 2)[1:], 1e-3 * areas[-1])
        if not share.size or (share.min() > 1e-4 and len(text) <= _MOST_CHARACTERS):
            return text
        levels, areas = (np.delete(column, 1 + np.argmin(share)) for column in (levels, areas))
