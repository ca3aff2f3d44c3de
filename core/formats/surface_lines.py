"""Surface-line files: a name and X, Y, Z triples on each row."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..dikes.sections.surface import CROOKED, SHORTEST, surface_text
from ..errors import InputError
from ..tables.cells import is_number
from ..tables.files import Warn, silent
from ..tables.grid import Grid, Record
from ..tables.names import location_key, name_key
from ..tables.opening import read_grid
from ..text import tr
from .characteristic_points import NAME_COLUMNS, USUAL, Point, Points, companion, coordinate, read_points, usual_name

JITTER = 0.02  # m: coordinates in whole centimetres make a vertical step lean this far
OFF_THE_LINE = 0.5  # m: a characteristic point further from the line belongs to another


class Mark(NamedTuple):
    """A characteristic point, and its x in the section."""

    title: str
    point: Point
    x: float


@dataclass(frozen=True)
class SurfaceLine:
    """Without a surface it is invalid, and its notes say why. `ends` are X and Y of the outer and the inner end."""

    name: str
    notes: Sequence[str]
    surface: str = ""
    ends: Array | None = None
    marks: Sequence[Mark] = field(default_factory=list)

    def usual_points(self) -> dict[str, float]:
        return {usual_name(mark.title): mark.x for mark in self.marks if usual_name(mark.title)}


def read_surface_lines(
    path: Path, points_path: Path | None = None, reverse: bool = False, warn: Warn = silent
) -> list[SurfaceLine]:
    """Each line from outside to inside. Where its characteristic points do not tell the sides, `reverse` does."""
    grid = read_grid(path, (*NAME_COLUMNS, "X1", "Y1", "Z1"), warn)
    records, first = _body(grid)
    if not grid.closed:
        warn(tr("{0}: this last line has no line end. Check that it is whole.").format(grid.place(records[-1])))
    points_path = points_path or companion(path)
    points = read_points(points_path, warn) if points_path else {}
    counts = Counter(location_key(record.cells[0]) for record in records)
    if unused := [key for key in points if key not in counts]:
        warn(tr("{0} has points for lines that {1} lacks: {2}.").format(points_path, path.name, ", ".join(unused)))
    if points_path and (bare := [r.cells[0] for r in records if location_key(r.cells[0]) not in points]):
        warn(tr("{0} has no points for {1}.").format(points_path, ", ".join(bare)))

    lines = []
    for record in records:
        name, key = record.cells[0], location_key(record.cells[0])
        try:
            if not name or counts[key] > 1:
                raise InputError(tr("Expected a name that no other line has."))
            lines.append(_line(name, _triples(record.cells[first:]), points.get(key, {}), reverse))
        except InputError as error:
            lines.append(SurfaceLine(name, [f"{grid.place(record)}: {error}"]))
    return lines


def _body(grid: Grid) -> tuple[list[Record], int]:
    """The rows of lines, and the column of their first X. Some files have other columns before it."""
    filled = [record for record in grid.records if any(record.cells)]
    name_keys = {name_key(name) for name in NAME_COLUMNS}
    headers = [record for record in filled if name_keys & set(map(name_key, record.cells[:1]))]
    if headers:
        keys = [name_key(cell) for cell in headers[0].cells]
        first = keys.index("x1") if "x1" in keys else 0
        if first and keys[first + 1 : first + 3] == ["y1", "z1"]:
            body = [record for record in filled if record.line > headers[0].line and record not in headers]
            if any(is_number(cell) for record in body for cell in record.cells[first : first + 1]):
                return body, first
    text = tr("{0} holds no surface lines. Expected the header LOCATIONID;X1;Y1;Z1;... and a line on each row below.")
    raise InputError(text.format(grid.name))


def _triples(cells: Sequence[str]) -> Array:
    count = max((index + 1 for index, cell in enumerate(cells) if cell), default=0)
    numbers = [coordinate(cell) for cell in cells[:count]]
    if count % 3 or count < 6:
        raise InputError(tr("It has {0} numbers; expected X, Y and Z for two or more points.").format(count))
    return np.array(numbers).reshape(-1, 3)


def _line(name: str, triples: Array, points: Points, reverse: bool) -> SurfaceLine:
    if isinstance(points, InputError):
        raise points
    if np.hypot(*(triples[-1, :2] - triples[0, :2])) < SHORTEST:
        raise InputError(tr("Its ends lie less than {0:g} m apart; expected coordinates in metres.").format(SHORTEST))
    notes = []
    backwards = _runs_backwards(_marks(triples, points))
    if backwards is None:
        backwards = reverse
        end = tr("Its last point is taken as outside.") if reverse else tr("Its first point is taken as outside.")
        notes += [tr("No characteristic points tell its sides apart."), end]
    elif backwards:
        notes.append(tr("It is turned around, to run from outside to inside."))
    triples = triples[::-1] if backwards else triples

    x, aside = _projected(triples, triples)
    onward = np.maximum.accumulate(x)
    if np.any(onward - x > JITTER):
        raise InputError(tr("It turns back after x = {0:.2f} m.").format(onward[np.argmax(onward - x > JITTER)]))
    if aside.max() > CROOKED:
        notes.append(tr("It strays {0:.1f} m from straight, and is projected.").format(aside.max()))
    surface = surface_text(np.column_stack([onward, triples[:, 2]]))
    return SurfaceLine(name, notes, surface, triples[[0, -1], :2], _marks(triples, points))


def _projected(triples: Array, points: Array) -> tuple[Array, Array]:
    """How far `points` lie along, and beside, the straight line between the ends of `triples`."""
    chord = triples[-1, :2] - triples[0, :2]
    east, north = chord / np.hypot(*chord)
    offsets = points[:, :2] - triples[0, :2]
    return offsets @ [east, north], np.abs(offsets @ [-north, east])


def _marks(triples: Array, points: dict[str, Point]) -> list[Mark]:
    along, aside = _projected(triples, triples)
    marks = []
    for title, point in points.items():
        (x,), (off,) = _projected(triples, np.array([point]))
        if max(-x, x - along[-1], off - aside.max()) > OFF_THE_LINE:
            raise InputError(tr("The characteristic point {0} does not lie on it.").format(title))
        marks.append(Mark(title, point, round(float(np.clip(x, 0, along[-1])), 3)))
    return sorted(marks, key=lambda mark: mark.x)


def _runs_backwards(marks: Sequence[Mark]) -> bool | None:
    """None if the points do not tell."""
    x_of = {usual_name(mark.title): mark.x for mark in marks}
    advances = np.diff([x_of[name] for name in USUAL.values() if name in x_of])
    forwards, backwards = np.any(advances > JITTER), np.any(advances < -JITTER)
    if forwards and backwards:
        raise InputError(tr("Its characteristic points are out of order, so its sides cannot be told."))
    return bool(backwards) if forwards or backwards else None
