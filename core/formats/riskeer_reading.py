"""From Riskeer's parameter file to the fields of structures."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..errors import InputError
from ..inputs.declarations import Flag, Input, Norm, Number, Random, with_spreads
from ..inputs.identity import ID
from ..inputs.reading import quoted, read_objects
from ..tables.cells import AmbiguousNumber, is_missing, parse_flag, parse_number
from ..tables.files import Warn
from ..tables.names import find_fields, location_key, name_key
from ..tables.table import Table
from ..text import tr
from .riskeer import COLUMNS, MECHANISMS, OWN_PREFIX, Mechanism, Structure, unescaped


def read_structures(table: Table, mechanism: Mechanism, others: Sequence[Input], warn: Warn) -> dict[str, Structure]:
    """The fields of each structure that has rows for `mechanism`, by `location_key` of its identifier.

    `others` are the inputs that may come in rows of this plugin's own. A number that is out of range is kept, with a
    warning: files hold zeros for what a structure does not use, and the assessment knows whether it matters.
    """
    keys = {name_key(key): item for key, item in mechanism.keys.items()}
    own = {name_key(OWN_PREFIX + item.name): item for item in with_spreads(others)}
    structures: dict[str, Structure] = {}
    passed_over = {}
    seen: dict[tuple[str, str], tuple[int, Structure]] = {}
    for row, (identifier, key, *cells) in enumerate(_rows(table)):
        try:
            if is_missing(identifier) or is_missing(key):
                raise InputError(tr("{0} or {1} is empty.").format(*COLUMNS))
            name, spelt = ID.parse(identifier), name_key(str(key))
            if (item := keys.get(spelt) or own.get(spelt)) is None:
                if not _is_of_another_mechanism(spelt):
                    warn(tr("{0}: the key {1} is not known, and is not read.").format(table.place(row), quoted(key)))
                passed_over[location_key(name)] = name
                continue
            values = _values(item, *cells)
            earlier_row, earlier = seen.setdefault((location_key(name), item.name), (row, values))
            if earlier != values:
                raise InputError(tr("{0} of {1} differs from {2}.").format(key, name, table.place(earlier_row)))
        except InputError as error:
            raise InputError(f"{table.place(row)}: {error}") from None
        structures.setdefault(location_key(name), {ID.name: name}).update(values)
    if not structures:
        raise InputError(
            tr("{0} has no rows with a key {1}. Choose another mechanism.").format(table.name, mechanism.prefix)
        )
    if left := [name for key, name in passed_over.items() if key not in structures]:
        warn(tr("Left out, since they have no key {0}: {1}.").format(mechanism.prefix, ", ".join(left)))
    checked = read_objects(Table.of(structures.values()), (*mechanism.inputs, *others))
    for structure, faults, notes in zip(structures.values(), checked.faults, checked.notes):
        for text in (*faults.values(), *notes):
            warn(f"{structure[ID.name]}: {text}")
    return structures


def _rows(table: Table) -> Iterator[list[object]]:
    found = [find_fields(table.fields, name) for name in COLUMNS]
    for name, indices in zip(COLUMNS, found):
        if len(indices) != 1:
            text = tr("{0} has {1} columns called {2}; a Riskeer file has one.")
            raise InputError(text.format(table.name, len(indices), name))
    return ([row[index] for (index,) in found] for row in table.rows)


def _is_of_another_mechanism(key: str) -> bool:
    return any(key == name_key(other) for mechanism in MECHANISMS.values() for other in mechanism.keys)


def _values(item: Input, text: object, number: object, spread: object, is_sd: object) -> Structure:
    """The fields that one row gives."""
    if not isinstance(item, Number):
        cell = number if isinstance(item, (Norm, Flag)) else text
        try:
            return {} if is_missing(cell) else {item.name: item.parse(unescaped(cell))}
        except InputError as error:
            raise InputError(tr("{0} is {1}; {2}.").format(item.named(), quoted(cell), error)) from None
    if is_missing(number):
        return {}
    values: Structure = {item.name: _number(item, number, spread)}
    if isinstance(item, Random) and not is_missing(spread):
        if (flag := parse_flag(is_sd)) is None:
            message = tr("Boolean is {0}; expected 1 for a standard deviation or 0 for a coefficient of variation.")
            raise InputError(message.format(quoted(is_sd or "")))
        given_as = item.spreads[0 if flag else 1]
        values[given_as.name] = _number(given_as, spread, number)
    return values


def _number(item: Number, cell: object, beside: object) -> float:
    try:
        try:
            number = parse_number(cell, item.allows)
            number = parse_number(cell) if math.isnan(number) else number
        except AmbiguousNumber as ambiguous:
            other = parse_number(beside, lambda value: abs(value) < 1000)
            number = ambiguous.settled([] if math.isnan(other) else [(str(beside), other)], ".")
        if math.isnan(number):
            raise InputError(tr("expected {0}").format(item.expected()))
    except InputError as error:
        raise InputError(tr("{0} is {1}; {2}.").format(item.named(), quoted(cell), error)) from None
    return number
