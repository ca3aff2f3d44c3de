"""What the map tells of a line across the dike: where the dike is, and at which end the water."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from shapely.geometry import Point

from .place import LINE, POINT, Place, is_a

CROSSING = "crossing"  # attached to cross-sections: how far along its line the dike line is, and that line's length
WET_END = "wet_end"  # the same: 1 if its line starts at the outside water, -1 if it ends there, or else 0
_CLEARLY_NEARER = 0.5  # of a line's length: the least difference between its ends in their distance to the water


def crossing(section: Place | None, dike_lines: Iterable[Place | None]) -> tuple[float, float]:
    """NaN unless the dike is crossed in one place."""
    if section is None or section.kind != LINE or len(section.parts) > 1:
        return np.nan, np.nan
    met = [Place.of(section.shape.intersection(line.shape)) for line in dike_lines if line and line.kind == LINE]
    along = [section.shape.project(Point(part[0])) for one in met if one and one.kind == POINT for part in one.parts]
    return (along[0], section.length) if along and np.ptp(along) < 1 else (np.nan, np.nan)


def wet_end(section: Place | None, water: Place | None) -> int:
    if section is None or water is None or not is_a(LINE, section) or len(section.parts) > 1:
        return 0
    first, last = (np.hypot(*(end[:2] - water.middle)) for end in section.parts[0][[0, -1]])
    return int(np.sign(last - first)) if abs(last - first) > _CLEARLY_NEARER * section.length else 0


def at_the_dike(section: Place | None, x: float) -> Place | None:
    """The point `x` metres along a cross-section. Without such a point, the place as it is."""
    if section and section.kind == LINE and 0 < x < section.length:
        return section.along([x / section.length])[0]
    return section
