"""The rows of a file as they stand, and the table in them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import count, islice
from typing import NamedTuple

from ..errors import InputError
from ..text import tr
from .cells import is_missing, is_number, tidy
from .files import Warn, check_shape, silent
from .names import name_key, split_unit
from .table import Table, line_of

HEADER_ROWS = 50  # the header stands among this many rows that are not empty
_KNOWN_WEIGHT = 2  # what a known field name adds to a row's claim to be the header
_MEASURE = r"([kcdmµμ]?m[²³23]?( ?\+ ?nap)?|ha|[lsht%°-]|uur|kn|knm|kg|kpa|graden|deg|j|jr|jaar|years?|dag|day)"
_UNIT = re.compile(rf"|\[.*\]|\(.*\)|(1/|per )?{_MEASURE}(/{_MEASURE})*")


class Record(NamedTuple):
    """The trimmed cells of one row, and the line on which it starts."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Grid:
    """`separator` is empty for a spreadsheet. `closed` tells whether the last row has its line end."""

    name: str
    records: Sequence[Record]
    separator: str = ""
    closed: bool = True

    @property
    def decimal(self) -> str:
        """Spreadsheets store their numbers with a point, and so do programs that separate by commas."""
        return "." if self.separator in ("", ",") else ""

    def table(self, known: Iterable[str] = (), warn: Warn = silent) -> Table:
        """The table below its header, without titles and empty rows. Field names that are `known` help to find it."""
        filled = [record for record in self.records if any(record.cells)]
        if not filled:
            raise InputError(tr("{0} is empty.").format(self.name))
        at = find_header(filled, {name_key(name) for name in known})[0]
        header, body = filled[at], filled[at + 1 :]
        check_shape(self.name, columns=len(header.cells))
        for record in filled[:at]:
            if sum(map(is_number, record.cells)) > 1:
                warn(tr("{0}: this row stands above the header, and is not read.").format(self.place(record)))
        if self.separator:
            self._check_widths(header, body)
        width = max(len(record.cells) for record in filled[at:])
        names, *rows = (record.cells + [""] * (width - len(record.cells)) for record in filled[at:])
        if len(rows) > 1 and _holds_units(rows[0]):
            # In the heading, a unit is checked against the input's own.
            units, body = [cell.strip("[]() -") for cell in rows.pop(0)], body[1:]
            names = [f"{name} ({unit})" if name and unit else name for name, unit in zip(names, units)]
        used = [i for i, name in enumerate(names) if name or any(row[i] for row in rows)]
        return Table(
            _unique([" ".join(names[i].split()) or f"field_{i + 1}" for i in used]),
            [[row[i] or None for i in used] for row in rows],
            self.name,
            [record.line for record in body],
            self.decimal,
        )

    def place(self, record: Record) -> str:
        return line_of(self.name, record.line)

    def _check_widths(self, header: Record, body: Sequence[Record]) -> None:
        """A stray separator moves every later value into the wrong column."""
        width, lengths = len(header.cells), {len(record.cells) for record in body}
        for record in body:
            uneven = self.separator == "," and len(record.cells) > max(width, min(lengths))
            if any(record.cells[width:]) or uneven:
                text = tr("{0}: the row has {1} cells and the header {2}. Put a value that holds '{3}' in quotes.")
                raise InputError(text.format(self.place(record), len(record.cells), width, self.separator))
        if not self.closed and len(body) > 1 and 1 < len(body[-1].cells) < min(len(r.cells) for r in body[:-1]):
            raise InputError(tr("{0}: the file ends in the middle of a row.").format(self.place(body[-1])))


def find_header(records: Iterable[Record], known: Collection[str]) -> tuple[int, int]:
    """The position of the first row that looks most like a header, and how much it does. `known` holds name keys."""
    first = list(islice(records, HEADER_ROWS))
    widths = sorted(len(record.cells) for record in first)
    scores = []
    for record in first:
        names = {name_key(split_unit(cell)[0]) for cell in record.cells if _is_name(cell)}
        scores.append(min(len(names), widths[len(widths) // 2]) + _KNOWN_WEIGHT * sum(n in known for n in names))
    return (scores.index(max(scores)), max(scores)) if scores else (0, 0)


def _holds_units(cells: Sequence[str]) -> bool:
    return all(_UNIT.fullmatch(tidy(cell)) for cell in cells)


def _is_name(cell: str) -> bool:
    return name_key(cell[:20])[:1].isalpha() and not is_missing(cell)


def _unique(names: Sequence[str]) -> list[str]:
    """A repeated name gets underscores. It still spells the same field, so values that disagree are noticed."""
    taken: dict[str, str] = {}
    for name in names:
        free = next(spelt for n in count() if (spelt := name + "__" * n).lower() not in taken)
        taken[free.lower()] = free
    return list(taken.values())
