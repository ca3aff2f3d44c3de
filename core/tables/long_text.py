"""A quick way through a long CSV file that a program wrote."""

from __future__ import annotations

import csv
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice, repeat

from ..errors import InputError
from .columns import BLOCK_ROWS, Columns
from .delimited import split_text
from .files import Warn
from .formulas import as_typed
from .grid import HEADER_ROWS
from .table import Table

_HEAD_LINES = 4 * HEADER_ROWS  # these tell the separator, the header and the units
_PIECE = 100_000  # characters that are split into lines at once


class _IrregularError(Exception):
    pass


def long_table(
    text: str, name: str, known: Collection[str], warn: Warn, check_cancelled: Callable[[], None]
) -> Table | None:
    """The table that `split_text` finds, if past its head each line is one row with a cell for each field.

    None for any other text, and for a short one. `split_text` then reads it, or says what is wrong with it.
    """
    lines, warnings = _lines(text), list[str]()
    try:
        grid = split_text("\n".join(islice(lines, _HEAD_LINES)) + "\n", name, known)
        head = grid.table(known, warnings.append)
        # Only if each of its last lines is a row does the head tell what the whole file would.
        regular = range(_HEAD_LINES + 1)[-2 * HEADER_ROWS :]
        if list(head.lines[-len(regular) :]) != list(regular):
            return None
        if max(len(record.cells) for record in grid.records) != len(head.fields):
            return None
        blocks: Iterable[Iterable[Sequence[object]]]
        blocks = chain([list(zip(*head.rows))], _blocks(lines, grid.separator, len(head.fields), check_cancelled))
        if "'" in text:
            blocks = ([list(map(as_typed, cells)) for cells in block] for block in blocks)
        rows = Columns.of(blocks)
    except (InputError, csv.Error, _IrregularError):
        return None
    for warning in warnings:
        warn(warning)
    first = _HEAD_LINES + 1
    return replace(head, rows=rows, lines=[*head.lines, *range(first, first + len(rows) - len(head.rows))])


def _lines(text: str) -> Iterator[str]:
    """Without the empty ones at the end."""
    start, end = 0, len(text)
    while text.endswith("\n", 0, end):
        end -= 1
    while start < end:
        stop = text.find("\n", start + _PIECE, end)
        stop = end if stop < 0 else stop
        yield from text[start:stop].split("\n")
        start = stop + 1


def _blocks(
    lines: Iterator[str], separator: str, width: int, check_cancelled: Callable[[], None]
) -> Iterator[list[Sequence[object]]]:
    while block := list(islice(lines, BLOCK_ROWS)):
        check_cancelled()
        cells = list(map(str.strip, _cells(block, separator, width)))
        columns = [cells[index::width] for index in range(width)]
        if "" in columns[0] and not all(map(any, zip(*columns))):
            raise _IrregularError
        yield [[cell or None for cell in cells] if "" in cells else cells for cells in columns]


def _cells(lines: list[str], separator: str, width: int) -> Iterable[str]:
    """Of all `lines`, one after the other. Each line must hold `width` of them."""
    text = separator.join(lines)
    if '"' in text or max(map(len, lines)) > csv.field_size_limit():
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ", strict=True))
        if len(rows) == len(lines) and set(map(len, rows)) == {width}:
            return chain.from_iterable(rows)
    elif set(map(str.count, lines, repeat(separator))) == {width - 1}:
        return text.split(separator)
    raise _IrregularError
