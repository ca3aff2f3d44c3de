"""A surface from elevations that are sampled along a line."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from shapely.geometry import LineString

from ...arrays import Array, Mask
from ...errors import InputError
from ...inputs.lines import LONGEST_LINE, Line
from ...text import tr
from .surface import SHORTEST

# Rasters often leave their no-data value undeclared: -9999, -32768, or the largest float as in the AHN.
_REAL_VALUES = (-998.0, 30_000.0)

Cells = Callable[[Array, Array], Array]  # the values at whole rows and columns; NaN where there are none


def stations(length: float, step: float) -> Array:
    """Distances from end to end, evenly and at most `step` apart."""
    if not SHORTEST <= length <= LONGEST_LINE:
        text = tr("The line is {0:.1f} m long; expected {1:g} to {2:g} m, across the dike.")
        raise InputError(text.format(length, SHORTEST, LONGEST_LINE))
    return np.linspace(0, length, math.ceil(length / step - 1e-9) + 1)


def interpolate(cells: Cells, row: Array, column: Array) -> Array:
    """Bilinear between cell centres, for positions in cells from the raster's corner. NaN in a cell without data."""
    top, left = np.floor(row - 0.5), np.floor(column - 0.5)
    down, right = np.array([[0], [0], [1], [1]]), np.array([[0], [1], [0], [1]])
    weights = (1 - np.abs(row - 0.5 - top - down)) * (1 - np.abs(column - 0.5 - left - right))
    values = cells((top + down).astype(int), (left + right).astype(int))
    real = (values > _REAL_VALUES[0]) & (values < _REAL_VALUES[1])
    covered = np.any(real & (weights >= weights.max(axis=0) - 1e-9), axis=0)
    total = np.where(covered, np.sum(weights * real, axis=0), np.nan)
    return np.asarray(np.sum(weights * np.where(real, values, 0), axis=0) / total)


def sampled_surface(x: Array, z: Array, longest_gap: float, tolerance: float) -> tuple[Line, list[str]]:
    """The surface and its notes. Points that lie within `tolerance` of the line through the others are dropped.

    Elevation models have no data on water and under buildings. A wide gap may hide a ditch, so it is not bridged.
    """
    known = np.flatnonzero(~np.isnan(z))
    if len(known) < 2 or np.ptp(x[known]) < SHORTEST:
        raise InputError(tr("The raster has no data along the line."))
    notes = []
    gaps = [(x[before], x[after]) for before, after in zip(known, known[1:]) if after > before + 1]
    for start, end in gaps:
        if end - start - x[1] > longest_gap + 1e-9:
            text = tr("The raster has no data from x = {0:.1f} to {1:.1f} m, which is more than {2:g} m.")
            raise InputError(text.format(start, end, longest_gap))
    if gaps:
        places = ", ".join(f"{start:.1f}-{end:.1f}" for start, end in gaps)
        notes.append(tr("Gaps in the raster are bridged at x = {0} m; they may hide a ditch.").format(places))
    if known[0] > 0 or known[-1] < len(x) - 1:
        text = tr("The raster has data only from x = {0:.1f} to {1:.1f} m, of {2:.1f} m.")
        notes.append(text.format(x[known[0]], x[known[-1]], x[-1]))
    return simplified(x[known], z[known], tolerance), notes


def simplified(x: Array, z: Array, tolerance: float) -> Line:
    return np.array(LineString(np.column_stack([x, z])).simplify(tolerance, preserve_topology=False).coords)


def runs(where: Mask) -> list[slice]:
    """The unbroken stretches of samples for which `where` holds."""
    changes = np.flatnonzero(np.diff(np.concatenate([[False], where, [False]]))).tolist()
    return [slice(start, end) for start, end in zip(changes[::2], changes[1::2])]
