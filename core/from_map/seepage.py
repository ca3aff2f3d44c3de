"""The seepage length: the shortest distance from an exit to the entry line."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from shapely.geometry import LineString
from shapely.ops import nearest_points, unary_union

from ..dikes.piping_rule import SEEPAGE_LENGTH
from ..text import tr
from .filling import MapReading, filling_method

METHOD = filling_method("entry", [SEEPAGE_LENGTH])


PIECE = 2.0  # m of a ditch that go to a feature at once


def parts_by_feature(shape: Any, nearest: Callable[[float, float], Sequence[int]]) -> dict[int, Any]:
    """The part of an exit that lies beside each feature. If none does, the exit is given under -1.

    A piece whose ends lie beside different features counts for both.
    """
    pieces = defaultdict(list)
    for piece in _pieces(shape):
        for row in {row for x, y, *_ in piece.coords for row in nearest(x, y)}:
            pieces[row].append(piece)
    return {row: unary_union(own) for row, own in pieces.items()} or {-1: shape}


def _pieces(shape: Any) -> Iterator[Any]:
    if hasattr(shape, "geoms"):
        yield from (piece for part in shape.geoms for piece in _pieces(part))
    elif shape.geom_type == "Polygon":
        yield from _pieces(shape.boundary)
    elif shape.geom_type == "Point":
        yield shape
    else:
        vertices = np.array(shape.coords)[:, :2]
        for start, end in zip(vertices, vertices[1:]):
            points = np.linspace(start, end, int(np.hypot(*(end - start)) / PIECE) + 2)
            yield from map(LineString, zip(points, points[1:]))


def shortest_seepage(exits: Sequence[Any], entries: Sequence[Any]) -> MapReading:
    """From shapes in RD. Of several exits, the one that is nearest to an entry governs."""
    pairs = ((one.distance(entry), one, entry) for one in exits for entry in entries)
    length, nearest_exit, entry = min(pairs, key=lambda pair: pair[0])
    end, start = nearest_points(nearest_exit, entry)
    remarks = [tr("From ({0:.0f}, {1:.0f}) to the exit at ({2:.0f}, {3:.0f}).").format(start.x, start.y, end.x, end.y)]
    if len(exits) > 1:
        remarks.append(tr("The shortest of {0} exits.").format(len(exits)))
    return MapReading({SEEPAGE_LENGTH.name: round(length, 2)}, remarks)
