"""The file of characteristic points (.krp.csv) that goes with a file of surface lines."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Union

from ..errors import InputError
from ..tables.cells import AmbiguousNumber, is_missing, parse_number
from ..tables.files import Warn
from ..tables.names import find_fields, location_key, name_key
from ..tables.opening import read_table
from ..text import tr

SUFFIX = ".krp.csv"
NAME_COLUMNS = ("LOCATIONID", "Profielnaam")
ABSENT = (-1.0, -1.0, -1.0)
# The usual points, from outside to inside, under the names that they get here.
USUAL = {
    "Maaiveld buitenwaarts": "outer_ground",
    "Teen dijk buitenwaarts": "outer_toe",
    "Kruin buitentalud": "outer_crest",
    "Kruin binnentalud": "inner_crest",
    "Teen dijk binnenwaarts": "inner_toe",
    "Insteek sloot dijkzijde": "ditch_start",
    "Insteek sloot polderzijde": "ditch_end",
    "Maaiveld binnenwaarts": "inner_ground",
}
_BY_KEY = {name_key(title): name for title, name in USUAL.items()}

Point = tuple[float, float, float]
Points = Union[dict[str, Point], InputError]  # of one line, by their title in the file; or why they cannot be read


def usual_name(title: str) -> str:
    return _BY_KEY.get(name_key(title), "")


def companion(path: Path) -> Path | None:
    """The file of points beside a file of surface lines, whatever its case."""
    wanted = (path.stem + SUFFIX).lower()
    return next((other for other in sorted(path.parent.iterdir()) if other.name.lower() == wanted), None)


def coordinate(cell: object) -> float:
    """A single mark is the decimal sign here: local coordinates such as 12.500 are common."""
    try:
        number = parse_number(cell)
    except AmbiguousNumber as ambiguous:
        number = ambiguous.decimal
    if is_missing(cell) or math.isnan(number):
        raise InputError(tr("'{0}' is no coordinate.").format(str(cell or "")[:40]))
    return number


def read_points(path: Path, warn: Warn) -> dict[str, Points]:
    """The points of each line, by the key of its name."""
    table = read_table(path, NAME_COLUMNS, warn)
    names = find_fields(table.fields, NAME_COLUMNS[0], NAME_COLUMNS[1:])
    columns = _columns(table.fields, path)
    if not names or not columns:
        text = tr(
            "{0} holds no characteristic points. Expected the columns LOCATIONID, 'X_<point>', 'Y_<point>', "
            "'Z_<point>'."
        )
        raise InputError(text.format(path))
    found: dict[str, Points] = {}
    for index, row in enumerate(table.rows):
        key, points = location_key(str(row[names[0]] or "")), _points(row, columns, table.place(index))
        if found.setdefault(key, points) != points:
            found[key] = InputError(tr("It has two different rows of characteristic points."))
    return found


def _columns(fields: Sequence[str], path: Path) -> dict[str, list[int]]:
    keys = [name_key(field) for field in fields]
    columns = {}
    for field, key in zip(fields, keys):
        if field[:2].lower() in ("x_", "x "):
            if any(keys.count(axis + key[1:]) != 1 for axis in "xyz"):
                raise InputError(tr("{0}: expected one X, one Y and one Z column for {1}.").format(path, field[2:]))
            columns[field[2:]] = [keys.index(axis + key[1:]) for axis in "xyz"]
    return columns


def _points(row: Sequence[object], columns: dict[str, list[int]], place: str) -> Points:
    points = {}
    for title, indices in columns.items():
        cells = [row[index] for index in indices]
        if not all(map(is_missing, cells)):
            try:
                x, y, z = map(coordinate, cells)
            except InputError as error:
                return InputError(f"{place}, {title}: {error}")
            if (x, y, z) != ABSENT:
                points[title] = x, y, z
    return points
