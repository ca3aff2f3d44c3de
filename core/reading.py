"""From a table of raw cells to checked inputs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from .errors import InputError
from .formats.cells import is_missing
from .formats.names import find_fields
from .formats.table import Table
from .inputs import Input, Random
from .objects import FIELD, PARAMETER, Objects
from .text import tr

LONGEST_QUOTED_CELL = 40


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
    replaced = replaced or {}
    for item in objects.inputs:
        if item.name in replaced:
            _read_column(objects, item, item.name, replaced[item.name], PARAMETER)
        else:
            for index in find_fields(table.fields, item.name, item.aliases):
                _read_column(objects, item, table.fields[index], table.column(index), FIELD)
    for item in objects.inputs:
        if isinstance(item, Random):
            sd, cv = item.spreads
            both = tr("{0} and {1} are both given; expected one of them.").format(sd.name, cv.name)
            objects.reject(objects.given(sd) & objects.given(cv), sd, both)
    return objects


def _read_column(objects: Objects, item: Input, field: str, cells: Sequence[object], origin: str) -> None:
    objects.supplied.add(item.name)
    values, origins = objects.values[item.name], objects.origins[item.name]
    name = item.name if field == item.name else f"{item.name} ({field})"
    for row, cell in enumerate(cells):
        if isinstance(cell, InputError):
            objects.reject(row, item, f"{name}: {cell}")
        elif not is_missing(cell):
            try:
                value = item.parse(cell)
            except InputError as error:
                objects.reject(row, item, tr("{0} is {1}; {2}.").format(name, _quoted(cell), error))
                continue
            if value != value:  # a norm of 0
                continue
            if origins[row] and values[row] != value:
                text = tr("{0} is {1}, but another field gives {2}; expected one value.")
                objects.reject(row, item, text.format(name, _quoted(cell), _quoted(values[row])))
            else:
                values[row], origins[row] = value, origin


def _quoted(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:g}"
    text = " ".join(str(cell).split())
    return f"'{text[:LONGEST_QUOTED_CELL]}'" if isinstance(cell, str) else text[:LONGEST_QUOTED_CELL]
