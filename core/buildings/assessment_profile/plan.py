"""The assessment profile on the map."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import MultiPoint
from shapely.ops import unary_union

from ...arrays import Array
from ...dikes.sections.dike_line import Axis
from ..series import next_sections, point_and_direction

_HALF_WIDTH = 2.5  # m: a section without neighbours is drawn as a strip


class PlacedProfile(NamedTuple):
    """A section's line on the map, x of its crest, and from and to which x each part of its profile runs."""

    axis: Array
    crest: float
    parts: Mapping[str, tuple[float, float]]


def bands(profiles: Sequence[PlacedProfile]) -> dict[str, Any]:
    """For each part, the shape that covers it from section to section."""
    crossings = np.reshape([point_and_direction(one.axis, one.crest) for one in profiles], (-1, 2, 2))
    following = next_sections(crossings[:, 0], crossings[:, 1])
    ends = [{part: Axis(one.axis).at(x) for part, x in one.parts.items()} for one in profiles]
    pieces: dict[str, list[Any]] = {}
    for own, (_, inwards), neighbours in zip(ends, crossings, following):
        for part, points in own.items():
            for sign, other in zip((-1, 1), neighbours):
                beside = points + sign * _HALF_WIDTH * inwards[::-1] * (-1, 1)
                further = ends[other].get(part, beside) if other >= 0 else beside
                pieces.setdefault(part, []).append(MultiPoint(np.vstack([points, further]).tolist()).convex_hull)
    return {part: unary_union([shape for shape in shapes if shape.area > 0]) for part, shapes in pieces.items()}
