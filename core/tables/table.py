"""A table of raw cells, from a layer or a file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ..text import tr
from .columns import BLOCK_ROWS, Columns


@dataclass(frozen=True)
class Table:
    """Field names, and rows with one cell per field. An empty cell is None.

    A table from a file knows that file's `name`, the line of each row, and the `decimal` mark that its format implies.
    """

    fields: Sequence[str]
    rows: Sequence[Sequence[object]]
    name: str = ""
    lines: Sequence[int] = ()
    decimal: str = ""

    @classmethod
    def of(cls, records: Iterable[Mapping[str, object]]) -> Table:
        """A table from dictionaries, such as those of `csv.DictReader`."""
        records = list(records)
        fields = list(dict.fromkeys(name for record in records for name in record))
        return cls(fields, [[record.get(name) for name in fields] for record in records])

    def column(self, index: int) -> list[object]:
        if isinstance(self.rows, Columns):
            return list(self.rows.arrays[index].tolist())
        return [row[index] for row in self.rows]

    def blocks(self) -> Iterator[Table]:
        """At least one part, and none so long that its checked inputs take much memory. The parts know no lines."""
        for start in range(0, max(len(self.rows), 1), BLOCK_ROWS):
            part = slice(start, start + BLOCK_ROWS)
            yield replace(
                self, rows=self.rows.take(part) if isinstance(self.rows, Columns) else self.rows[part], lines=()
            )

    def subset(self, rows: Sequence[int]) -> Table:
        lines = [self.lines[row] if self.lines else row + 1 for row in rows]
        return replace(self, rows=[self.rows[row] for row in rows], lines=lines)

    def place(self, row: int) -> str:
        """Where the user finds a row: "loads.csv, line 12", or "row 11" of a layer."""
        number = self.lines[row] if self.lines else row + 1
        return line_of(self.name, number) if self.name else tr("row {0}").format(number)


def line_of(name: str, line: int) -> str:
    return tr("{0}, line {1}").format(name, line)
