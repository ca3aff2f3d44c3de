"""One exceedance curve from a file of Hydra-NL or Hydra-Ring, or from a table of two columns."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..inputs.declarations import Number
from ..inputs.reading import quoted, read_objects, refuse_faults
from ..loads import table as loads
from ..loads.curve import MOST_FLOODS, Curve
from ..tables.cells import is_missing, is_number, parse_number, tidy
from ..tables.files import Warn
from ..tables.grid import Grid
from ..tables.names import find_fields, name_key, split_unit
from ..tables.table import Table, line_of
from ..text import tr

CREST, OTHER = "crest", "other"  # what a curve can be of, besides the variables of a load table
CHANCES = (loads.FREQUENCY, loads.PROBABILITY, loads.RETURN_PERIOD)
_VARIABLES = {
    "h": ("h", "ws", "waterstand", "waterstanden", "waterlevel", "buitenwaterstand"),
    "hs": ("hs", "hm0", "golfhoogte", "significantegolfhoogte", "significantegolfhoogtehm0", "waveheight"),
    "tm10": ("tm10", "tm", "golfperiode", "spectralegolfperiode", "spectralegolfperiodetm10"),
    CREST: (
        "hbn",
        "ffq",
        "overslag",
        "overtopping",
        "overflow",
        "overloop",
        "kruinhoogte",
        "crest",
        "crestlevel",
        "hydraulischbelastingniveau",
    ),
    OTHER: ("tp", "piekperiode", "afvoer", "debiet", "overslagdebiet", "discharge"),
}
_VARIABLE_BY_WORD = {word: variable for variable, words in _VARIABLES.items() for word in words}
_PLAIN_VALUES = (loads.VALUE.name, *loads.VALUE.aliases, "niveau", "peil")
HEADINGS = (*_PLAIN_VALUES, *_VARIABLE_BY_WORD, *(name for item in CHANCES for name in (item.name, *item.aliases)))
_FORTRAN_EXPONENT = re.compile(r"(?<=[\d.])(?:d(?=[+-]?\d)|(?=[+-]\d{3}$))")  # 1.0D-03 and 0.1-100
_DESIGN_TABLE_COLUMNS = 4


class Points(NamedTuple):
    """Values with their yearly frequencies, and the variable if the file names it."""

    values: Array
    frequencies: Array
    variable: str = ""


def variable_named(word: str) -> str:
    """What a heading or a word in a name says that a curve is of, or "" if it says nothing."""
    return _VARIABLE_BY_WORD.get(name_key(word), "")


def is_design_table(text: str) -> bool:
    return "valuefailureprobability" in name_key(text[:500])


def hydra_nl_points(text: str, name: str, warn: Warn) -> Points:
    """A count of rows, then a value and a frequency in each."""
    (line, first), *rows = _number_rows(text, name)
    if len(first) != 1:
        raise InputError(tr("{0}: expected the count of the rows.").format(line_of(name, line)))
    if parse_number(first[0], float.is_integer) != len(rows):
        message = tr("{0}: the file announces {1} rows, but holds {2}.")
        raise InputError(message.format(line_of(name, line), first[0], len(rows)))
    return _points(_first_two(rows, 2, name, loads.FREQUENCY), warn)


def hydra_ring_points(text: str, name: str, warn: Warn) -> Points:
    """A header, then a value, a yearly probability, a return period and beta in each row."""
    return _points(_first_two(_number_rows(text, name), _DESIGN_TABLE_COLUMNS, name, loads.PROBABILITY), warn)


def two_column_points(grid: Grid, chance: Number | None, warn: Warn) -> Points | None:
    """None if the file holds no single curve. `chance` says what the second column is, in place of its heading."""
    filled = [record for record in grid.records if any(record.cells)]
    headed = any(
        find_fields([split_unit(cell)[0] for cell in r.cells], "", HEADINGS) for r in filled[:50] if len(r.cells) > 1
    )
    if not headed:
        start = next((at for at, record in enumerate(filled) if is_number(record.cells[0])), len(filled))
        rows = [(record.line, _trimmed(record.cells)) for record in filled[start:]]
        if not rows or len(rows[0][1]) != 2 or not is_number(rows[0][1][1]):
            return None
        if chance is None:
            raise InputError(
                tr("{0} does not say what its second column is. Give it as SECOND_COLUMN.").format(grid.name)
            )
        return _points(replace(_first_two(rows, 2, grid.name, chance), decimal=grid.decimal), warn)

    table = grid.table(HEADINGS, warn)
    bare = [split_unit(field)[0] for field in table.fields]
    values = [i for i, field in enumerate(bare) if variable_named(field) or name_key(field) in _PLAIN_VALUES]
    chances = {i: item for item in CHANCES for i in find_fields(bare, item.name, item.aliases)}
    if len(bare) == 2 and len(values) == 1:
        other = 1 - values[0]
        if chance is None and not chances:
            raise InputError(
                tr("{0} does not say what its second column is. Give it as SECOND_COLUMN.").format(grid.name)
            )
        chances = {other: chance or chances[other]}
    if (
        len(values) != 1
        or not chances
        or any(find_fields(bare, i.name, i.aliases) for i in (loads.LOCATION, loads.VARIABLE))
    ):
        return None
    for index, item in chances.items():
        if item is loads.PROBABILITY and chance is None and _exceeds_one(table.column(index)):
            warn(tr("{0}: {1} exceeds 1, so it is read as a frequency.").format(table.name, table.fields[index]))
            chances[index] = loads.FREQUENCY
    columns = {values[0]: loads.VALUE, **chances}
    fields = [item.name + table.fields[i][len(bare[i]) :] for i, item in columns.items()]
    table = replace(table, fields=fields, rows=[[row[i] for i in columns] for row in table.rows])
    return _points(table, warn)._replace(variable=variable_named(bare[values[0]]))


def in_order(points: Points, name: str, warn: Warn) -> Points:
    """Sorted by value. Where the curve steps backwards, a value is passed as often as any higher one."""
    limits = {"hs": loads.HS, "tm10": loads.TM10}.get(points.variable, loads.VALUE)
    try:
        for value in points.values:
            if not limits.allows(value):
                raise InputError(
                    tr("{0} is {1:g}; expected {2}").format(
                        loads.VARIABLE.shown(points.variable), value, limits.expected()
                    )
                )
        Curve.through(points.values, points.frequencies)
    except InputError as error:
        raise InputError(f"{name}: {error}.") from None
    order = np.lexsort((-points.frequencies, points.values))
    values, frequencies = points.values[order], points.frequencies[order]
    repaired = np.maximum.accumulate(frequencies[::-1])[::-1]
    if np.any(raised := repaired > frequencies):
        text = tr("{0}: the curve steps backwards at {1}. The frequency there is raised, which is the safe side.")
        warn(text.format(name, ", ".join(f"{value:g}" for value in values[raised])))
    new = np.r_[True, (np.diff(values) != 0) | (np.diff(repaired) != 0)]
    return points._replace(values=values[new], frequencies=repaired[new])


def _number_rows(text: str, name: str) -> list[tuple[int, list[str]]]:
    """The line and the cells of each row, from the first that starts with a number."""
    rows: list[tuple[int, list[str]]] = []
    for line, content in enumerate(text.split("\n"), 1):
        content = tidy(content.replace('"', " "))
        separator = r"[\s;,]+" if "." in content else r"[\s;]+"
        cells = [_FORTRAN_EXPONENT.sub("e", cell) for cell in re.split(separator, content) if cell.strip(",")]
        if cells and (rows or all(is_number(cell) for cell in cells[:2]) or _has_digits(cells[:2])):
            rows.append((line, cells))
    if not rows:
        raise InputError(tr("{0} holds no numbers.").format(name))
    return rows


def _has_digits(cells: Sequence[str]) -> bool:
    """A first row with one broken cell is data, and no title."""
    return any(is_number(cell) and "." in cell for cell in cells)


def _first_two(rows: Sequence[tuple[int, Sequence[str]]], width: int, name: str, chance: Number) -> Table:
    for line, cells in rows:
        if len(cells) != width:
            text = tr("{0}: expected {1} numbers, but found {2}.")
            raise InputError(text.format(line_of(name, line), width, quoted(" ".join(cells))))
    return Table(
        (loads.VALUE.name, chance.name), [cells[:2] for _, cells in rows], name, [line for line, _ in rows], "."
    )


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max(2, *(i + 1 for i, cell in enumerate(cells) if cell))]


def _exceeds_one(cells: Sequence[object]) -> bool:
    return any(1 < parse_number(c, loads.FREQUENCY.allows) < math.inf for c in cells if not is_missing(c))


def _points(table: Table, warn: Warn) -> Points:
    rows = read_objects(table, (loads.VALUE, *CHANCES))
    frequencies = np.minimum(loads.frequencies_of(rows), MOST_FLOODS)
    refuse_faults(table, rows)
    complete = rows.given(loads.VALUE) & rows.given(*CHANCES)
    for row in rows.rows(~complete):
        warn(tr("{0}: a value is missing, so the row is left out.").format(table.place(row)))
    used = complete & (frequencies > 0)
    return Points(rows[loads.VALUE][used], frequencies[used])
