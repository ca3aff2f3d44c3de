"""The seepage length: the shortest distance from an exit to the entry line."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from shapely.ops import nearest_points

from ..dikes.piping_rule import SEEPAGE_LENGTH
from ..text import tr
from .filling import MapReading, filling_method

METHOD = filling_method("entry", [SEEPAGE_LENGTH])


def shortest_seepage(exits: Sequence[Any], entries: Sequence[Any]) -> MapReading:
    """From shapes in RD. Of several exits, the one that is nearest to an entry governs."""
    pairs = ((one.distance(entry), one, entry) for one in exits for entry in entries)
    length, nearest_exit, entry = min(pairs, key=lambda pair: pair[0])
    end, start = nearest_points(nearest_exit, entry)
    remarks = [tr("From ({0:.0f}, {1:.0f}) to the exit at ({2:.0f}, {3:.0f}).").format(start.x, start.y, end.x, end.y)]
    if len(exits) > 1:
        remarks.append(tr("The shortest of {0} exits.").format(len(exits)))
    return MapReading({SEEPAGE_LENGTH.name: round(length, 2)}, remarks)
