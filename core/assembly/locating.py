"""Placing findings on their segments by where they lie on the map."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Optional

from ..inputs.objects import Objects
from ..places.neighbours import Neighbours
from ..places.place import LINE, Place, is_a
from ..stopping import stop_if_asked
from ..tables.table import Table
from .findings import Finding, Stretch, read_findings
from .per_mechanism import EXIT_REACH
from .placing import Placed, place

ANY_DISTANCE = 1e6  # m: past every Dutch segment
_SEGMENTS = "SEGMENTS"

Places = Sequence[Optional[Place]]


def findings_at(table: Table, title: str, layer: int, places: Places) -> list[Finding]:
    """The findings of a layer whose rows lie at `places`."""
    spots = [one.spot if one else "" for one in places]
    lengths = [one.length if one and one.kind == LINE else math.nan for one in places]
    return read_findings(table, title, layer, spots, lengths) if places else []


def place_on_map(
    found: Iterable[Finding], places: Sequence[Places], segments: Objects, lines: Places, distance: float
) -> Placed:
    """`places` holds those of each layer's rows, and `lines` those of the segments. `distance` is in metres."""
    near = Neighbours(lines, distance, _SEGMENTS)
    anywhere = Neighbours(lines, ANY_DISTANCE, _SEGMENTS)
    located: dict[tuple[int, int], tuple[Sequence[int], str]] = {}

    def locate(finding: Finding) -> tuple[Sequence[int], str]:
        if (key := (finding.layer, finding.row)) not in located:
            stop_if_asked()
            point = places[finding.layer][finding.row]
            rows, remark = near.nearest(point) if finding.cross_section else near.beside(point)
            located[key] = (rows, "") if rows else (anywhere.nearest(point)[0], remark)
        return located[key]

    @cache
    def segments_at(layer: int, row: int) -> Sequence[int] | None:
        stop_if_asked()
        point = places[layer][row]
        return list(near.distances(point)) if point and any(lines) else None

    def runs_beside(finding: Finding, rows: Sequence[int]) -> tuple[Stretch, ...] | None:
        line = places[finding.layer][finding.row]
        if line is None or line.kind != LINE or not line.length or not all(is_a(LINE, lines[row]) for row in rows):
            return None
        return tuple((row, *stretch) for row in rows for stretch in near.stretches(line, row))

    def around(finding: Finding, rows: Sequence[int]) -> tuple[Stretch, ...] | None:
        spot = places[finding.layer][finding.row]
        shapes = {row: line.shape for row in rows if (line := lines[row]) is not None and line.kind == LINE}
        if spot is None or len(shapes) < len(rows):
            return None
        distances = {row: shape.distance(spot.anchor) for row, shape in shapes.items()}
        reaches = {row: EXIT_REACH - distance + min(distances.values()) for row, distance in distances.items()}
        feet = {row: shape.project(spot.anchor) for row, shape in shapes.items() if reaches[row] > 0}
        return tuple(
            (row, max(foot - reaches[row], 0), min(foot + reaches[row], shapes[row].length))
            for row, foot in feet.items()
        )

    return place(found, segments, locate, lambda finding: segments_at(finding.layer, finding.row), runs_beside, around)
