"""Text with separators: CSV in its dialects."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import islice

from ..errors import InputError
from ..text import tr
from .grid import HEADER_ROWS, Grid, Record, find_header
from .names import name_key
from .table import line_of

SEPARATORS = "\t;|,"  # the comma comes last, since it also stands in numbers
_STATED = re.compile(r'"?sep=(.)"?[\t;, ]*\n', re.IGNORECASE)
_SAMPLE = 500_000  # characters that tell the separator


def split_text(text: str, name: str, known: Iterable[str] = (), skip: int = 0) -> Grid:
    """The rows of `text` after `skip` lines, split by the separator that it states or that gives the best header."""
    text = "\n" * skip + text.split("\n", skip)[-1]
    if stated := _STATED.match(text):
        separator = stated[1]
        text = "sep\n" + text[stated.end() :]
    else:
        keys = {name_key(field) for field in known}
        separator = max(SEPARATORS, key=lambda candidate: _fit(text[:_SAMPLE], candidate, keys))
    records = list(_records(text, separator, name))
    if stated:
        records[0] = Record(1, [""])
    return Grid(name, records, separator, text.endswith("\n"))


def _records(text: str, separator: str, name: str) -> Iterator[Record]:
    """Every row but those without a single character."""
    # The extra line shows a quote that is never closed, which would swallow the rest of the file.
    reader = csv.reader(io.StringIO(text + "\n\x1f"), delimiter=separator, skipinitialspace=separator != " ")
    line = 1
    try:
        for cells in reader:
            if cells == ["\x1f"]:
                return
            if any("\n" in cell and (cell.endswith("\x1f") or _holds_rows(cell, separator, cells)) for cell in cells):
                break
            if cells:
                yield Record(line, [cell.strip() for cell in cells])
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(tr("{0}: a cell is too long, or a quote is not closed.").format(line_of(name, line))) from None
    raise InputError(tr("{0}: a quote is not closed.").format(line_of(name, line)))


def _holds_rows(cell: str, separator: str, cells: list[str]) -> bool:
    """Whether a cell of several lines is really the rows between two stray quotes."""
    parts = cell.split("\n")
    return len(cells) > 2 and parts[0].count(separator) + parts[-1].count(separator) == len(cells) - 1


def _fit(text: str, separator: str, known: Collection[str]) -> tuple[int, bool]:
    rows = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        first = [Record(0, cells) for cells in islice((cells for cells in rows if any(cells)), HEADER_ROWS)]
    except csv.Error:
        return 0, False
    return find_header(first, known)[1], 2 * sum(len(record.cells) > 1 for record in first) >= len(first)
