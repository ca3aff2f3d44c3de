"""From a table of raw cells to checked inputs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, Mask
from ..errors import InputError
from ..tables.cells import AmbiguousNumber, is_missing, plain_numbers
from ..tables.names import find_fields, name_key, numbered_twin, split_unit
from ..tables.table import Table
from ..text import named, tr
from .declarations import Input, Number, Random
from .objects import FIELD, PARAMETER, Objects

LONGEST_QUOTED_CELL = 40
# Other ways to write a unit, by `name_key`.
_SAME_UNIT = {
    "m": ("meter", "mnap", "napm", "nap", "mtovnap"),
    "h": ("uur", "uren", "u", "hours", "hr"),
    "": ("graden", "degrees", "deg", "n", "gradenn"),
    "1year": ("1jaar", "1jr", "1j", "1yr", "perjaar", "peryear", "jaar", "year", "years", "jaren", "jr"),
    "m3sm": ("m2s", "m3ms"),
}
_UNIT_KEYS = {other: key for key, others in _SAME_UNIT.items() for other in others}


class _Column(NamedTuple):
    item: Input
    field: str
    cells: Sequence[object]
    origin: str


def read_objects(
    table: Table,
    inputs: Iterable[Input],
    options: Mapping[str, Any] | None = None,
    replaced: Mapping[str, Sequence[object]] | None = None,
) -> Objects:
    """Find and check each input in `table`. A column in `replaced` takes the place of that input's field.

    A replaced cell may be an `InputError`, which becomes the object's fault.
    """
    objects = Objects(len(table.rows), inputs, options)
    columns = [column for item in objects.inputs for column in _columns(table, item, replaced or {})]
    for column in columns:
        _read_column(objects, column, columns, table.decimal)
    for item in objects.inputs:
        if isinstance(item, Random):
            sd, cv = item.spreads
            both = tr("{0} and {1} are both given; expected one of them.").format(sd.named(), cv.named())
            objects.reject(objects.given(sd) & objects.given(cv), sd, both)
    for row, _, text in unusual_values(objects):
        objects.note(row, text)
    return objects


def refuse_faults(table: Table, objects: Objects) -> None:
    """For a table that is of use only as a whole: raise its first fault, with its place."""
    for row, faults in enumerate(objects.faults):
        for fault in faults.values():
            raise InputError(f"{table.place(row)}: {fault}")


def unusual_values(objects: Objects) -> Iterator[tuple[int, Input, str]]:
    """The position, the input and a warning for each value that is possible but likely in another unit."""
    text = tr("{0} is {1}, which is unusual; check its unit.")
    for item in objects.inputs:
        if isinstance(item, Number):
            values = objects.values[item.name]
            for row in objects.rows((values < item.usual[0]) | (values > item.usual[1])):
                yield row, item, text.format(item.named(), f"{values[row]:g} {tr(item.unit)}".strip())


def _columns(table: Table, item: Input, replaced: Mapping[str, Sequence[object]]) -> Iterator[_Column]:
    if item.name in replaced:
        yield _Column(item, item.name, replaced[item.name], PARAMETER)
        return
    for index in find_fields([split_unit(field)[0] for field in table.fields], item.name, item.aliases):
        field, cells = table.fields[index], table.column(index)
        unit = split_unit(field)[1]
        if isinstance(item, Number) and not _is_unit_of(unit, item):
            text = tr("the heading gives the unit '{0}'; expected {1}.").format(unit, item.expected())
            cells = [cell if is_missing(cell) else InputError(text) for cell in cells]
        is_cut = all(name_key(split_unit(field)[0]) != name_key(name) for name in (item.name, *item.aliases))
        if is_cut and (twin := numbered_twin(field, table.fields)):
            text = tr("the field {0} may as well be meant, since both names were cut; choose the right one as {1}.")
            error = InputError(text.format(twin, named(f"FIELD_{item.name.upper()}", item.title())))
            cells = [cell if is_missing(cell) else error for cell in cells]
        yield _Column(item, field, cells, FIELD)


def _is_unit_of(unit: str, item: Number) -> bool:
    written, own = (_UNIT_KEYS.get(key, key) for key in map(name_key, (unit, item.unit)))
    # Without a unit of its own, an input is a chance or a count, or a value whose unit follows its variable.
    return "%" not in unit and (written in (own, "") or (not item.unit and written in ("m", "s", "1year")))


def _read_column(objects: Objects, column: _Column, columns: Sequence[_Column], decimal: str) -> None:
    item, field, cells, origin = column
    objects.supplied.add(item.name)
    if origin == FIELD:
        objects.fields.setdefault(item.name, []).append(field)
    values, origins = objects.values[item.name], objects.origins[item.name]
    name = item.named() if field == item.name else tr("{0} in the field {1}").format(item.named(), field)
    found, settled = _read_at_once(item, cells)
    settled &= origins == ""
    filled = settled & (found != "" if item.empty == "" else ~np.isnan(found))
    values[filled], origins[filled] = found[filled], origin
    for row in np.flatnonzero(~settled).tolist():
        if isinstance(cell := cells[row], InputError):
            objects.reject(row, item, f"{name}: {cell}")
        elif not item.is_blank(cell):
            try:
                try:
                    value = item.parse(cell)
                except AmbiguousNumber as ambiguous:
                    value = item.parse(ambiguous.settled(_written_numbers(columns, row), decimal))
            except InputError as error:
                objects.reject(row, item, tr("{0} is {1}; {2}.").format(name, quoted(cell), error))
                continue
            if value != value:  # a norm of 0
                continue
            if origins[row] and (agreed := item.agreed(values[row], value)) is not None:
                values[row] = agreed
            elif origins[row] and values[row] != value:
                text = tr("{0} is {1}, but another field gives {2}; expected one value.")
                objects.reject(row, item, text.format(name, quoted(cell), quoted(_as_read(item, values[row]))))
            else:
                values[row], origins[row] = value, origin


def _read_at_once(item: Input, cells: Sequence[object]) -> tuple[Array, Mask]:
    """The values of a column, and where those stand: in the cells that are plainly blank or plainly right."""
    read = _read_numbers if isinstance(item, Number) and type(item).parse is Number.parse else _read_each
    kinds = set(map(type, cells)) - {type(None)}
    # Only in these are equal cells also written alike.
    if kinds not in ({str}, {int}, {bool}) or len(distinct := dict.fromkeys(cells)) == len(cells):
        return read(item, cells)
    positions = {cell: at for at, cell in enumerate(distinct)}
    found, settled = read(item, list(positions))
    each = np.fromiter(map(positions.__getitem__, cells), dtype=np.intp, count=len(cells))
    return found[each], settled[each]


def _read_numbers(item: Any, cells: Sequence[object]) -> tuple[Array, Mask]:
    numbers, grouped = plain_numbers(cells)
    settled = (numbers > item.low if item.above else numbers >= item.low) & (numbers <= item.high)
    settled &= ~((grouped > item.low - 1) & (grouped < item.high + 1))
    if item.whole:
        settled &= numbers == np.round(numbers)
    if not settled.all():
        settled |= np.array([cell is None for cell in cells], dtype=bool)
    return numbers, settled


def _read_each(item: Any, cells: Sequence[object]) -> tuple[Array, Mask]:
    found = np.full(len(cells), item.empty, dtype=object if item.empty == "" else float)
    settled = np.zeros(len(cells), dtype=bool)
    for at, cell in enumerate(cells):
        if not isinstance(cell, InputError):
            with suppress(InputError):
                if not (blank := item.is_blank(cell)):
                    found[at] = item.parse(cell)
                settled[at] = blank or found[at] != ""
    return found, settled


def _as_read(item: Input, value: object) -> object:
    return item.shown(value) if item.answers() else value


def _written_numbers(columns: Sequence[_Column], row: int) -> Iterator[tuple[str, float]]:
    """The numbers that a row holds as text. Other rows have no say, for no feature may change another's result."""
    for item, _, cells, origin in columns:
        if isinstance(item, Number) and origin == FIELD and isinstance(cell := cells[row], str):
            with suppress(InputError):
                yield cell, item.parse(cell)


def quoted(cell: object) -> str:
    """A cell for in a message."""
    if isinstance(cell, float):
        return f"{cell:g}"
    text = " ".join(str(cell).split())
    return f"'{text[:LONGEST_QUOTED_CELL]}'" if isinstance(cell, str) else text[:LONGEST_QUOTED_CELL]
