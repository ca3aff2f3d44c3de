"""Several seepage paths per structure: rows of a table, perhaps drawn as lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Rows
from ...explanation import Trace
from ...inputs.declarations import LEVEL_RANGE, Input
from ...inputs.identity import ID
from ...inputs.objects import JOIN, Objects
from ...inputs.reading import read_objects
from ...inputs.subsoil import COVER_THICKNESS, D70
from ...inputs.water import EXIT_LEVEL, HEAD, INNER_LEVEL, OUTER_LEVEL
from ...tables.table import Table
from ...text import N_, tr
from . import inputs

STRUCTURE = Input("structure", N_("Id or name of the path's structure"), ("kunstwerk", "structure_id"))
PATH = Input("path", N_("Name of the seepage path"), ("kwelweg", "name", "naam"))

LEVELS = (OUTER_LEVEL, EXIT_LEVEL, INNER_LEVEL)
SHARED = (
    HEAD,
    *LEVELS,
    *inputs.CREEP,
    *inputs.AQUIFER,
    COVER_THICKNESS,
    inputs.SCHEMATISATION,
    inputs.PILE_FOUNDATION,
    inputs.EXIT_FILTER,
    inputs.ENCLOSED,
)
PATH_INPUTS = (*inputs.SHAPE, *SHARED)
# What a path does not take over from its structure, because it would overrule something that the path gives itself.
_OVERRULES: dict[Input, tuple[Input, ...]] = {
    D70: (inputs.SOIL,),
    HEAD: LEVELS,
    EXIT_LEVEL: (INNER_LEVEL,),
    inputs.CREEP_FACTOR: (inputs.SOIL,),
}

PATHS = "paths"  # attached to objects: a list of their `Path`s
OWN = -1  # in place of a row in the table: the path that the structure's own fields describe
STRAIGHT_ENOUGH = 1.01  # a line that is at most this much longer than the distance between its ends


class Path(NamedTuple):
    table: Objects
    row: int


class Paths(NamedTuple):
    """One object per path, with the position of its structure and its row in the table."""

    objects: Objects
    structure_rows: Rows
    table_rows: Rows
    names: list[str]


def read_paths(table: Table, lines: Sequence[Sequence[Array]]) -> Objects:
    """The table of paths. `lines` holds, for each row, the x, y and z of the vertices of each part of its line."""
    paths = read_objects(table, (STRUCTURE, PATH, ID, *PATH_INPUTS))
    if STRUCTURE.name not in paths.supplied:
        paths.fill(STRUCTURE, paths[ID])
    paths.fill(PATH, [f"#{row + 1}" for row in range(paths.size)])
    measured = (inputs.PATH_HORIZONTAL, inputs.PATH_VERTICAL, inputs.PATH_STRAIGHT)
    for row, parts in enumerate(lines):
        if not parts or (paths.given(inputs.PATH_HORIZONTAL)[row] and paths.given(inputs.PATH_VERTICAL)[row]):
            continue
        paths.supplied.update(item.name for item in measured)
        values, levels = measure(parts[0]), parts[0][:, 2]
        if len(parts) > 1:
            paths.reject(row, PATH, tr("Its line has several parts; expected one line for each path."))
        elif not np.isnan(levels).all() and not np.all((levels >= LEVEL_RANGE[0]) & (levels <= LEVEL_RANGE[1])):
            paths.reject(row, PATH, tr("Its line has a z that is no level; expected m+NAP at every vertex."))
        elif values[0] > inputs.LONGEST_PATH:
            paths.reject(row, PATH, tr("Its line is {0:.0f} m long, too long for a seepage path.").format(values[0]))
        for item, value in zip(measured, values):
            paths.fill(item, value, where=row)
    return paths


def measure(vertices: Array) -> tuple[float, float, float]:
    """A line's horizontal and vertical length (NaN without z), and whether it is straight on the map.

    A stretch steeper than 45 degrees counts its height, any other its length on the map: never more than it is long.
    """
    stretches = np.diff(vertices, axis=0)
    across, down = np.hypot(stretches[:, 0], stretches[:, 1]), np.abs(stretches[:, 2])
    steep = down > across
    straight = across.sum() <= STRAIGHT_ENOUGH * np.hypot(*stretches[:, :2].sum(axis=0))
    return across[~steep].sum(), np.nan if np.isnan(down).any() else down[steep].sum(), float(straight)


def paths_of(structures: Objects) -> Paths:
    """The paths of all `structures`. A structure's own fields describe a path too, if they say anything about one."""
    listed = structures.attached.get(PATHS, [()] * structures.size)
    lengths = (inputs.PATH_HORIZONTAL, inputs.PATH_VERTICAL, inputs.SCREEN_DEPTH)
    entries: list[tuple[int, Path | None]] = []
    for structure, paths in enumerate(listed):
        if not paths or any(_states(structures, structure, item) for item in lengths):
            entries.append((structure, None))
        entries.extend((structure, path) for path in paths)

    structure_rows = np.array([structure for structure, _ in entries], dtype=int)
    objects = structures.subset(structure_rows)
    objects.traces = None if structures.traces is None else [Trace() for _ in entries]
    for row, (_, path) in enumerate(entries):
        if path:
            _take_over(objects, row, path)
    rows = np.array([path.row if path else OWN for _, path in entries], dtype=int)
    names = [path.table[PATH][path.row] if path else "own" if listed[structure] else "" for structure, path in entries]
    return Paths(objects, structure_rows, rows, names)


def _states(objects: Objects, row: int, item: Input) -> bool:
    return bool(objects.origins[item.name][row]) or item.name in objects.faults[row]


def _take_over(objects: Objects, row: int, path: Path) -> None:
    """Turn the copy of a structure at `row` into one of its paths."""
    table, at = path
    differs = {
        i for i in PATH_INPUTS if _states(table, at, i) and table.values[i.name][at] != objects.values[i.name][row]
    }
    for item in PATH_INPUTS:
        if item in inputs.SHAPE or _states(table, at, item) or differs.intersection(_OVERRULES.get(item, ())):
            objects.values[item.name][row] = table.values[item.name][at]
            objects.origins[item.name][row] = table.origins[item.name][at]
            objects.faults[row].pop(item.name, None)
        elif objects.origins[item.name][row]:
            objects.origins[item.name][row] = JOIN
    objects.faults[row].update(table.faults[at])
