"""A table of raw cells, from a layer or a file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Table:
    """Field names, and rows with one cell per field. An empty cell is None."""

    fields: Sequence[str]
    rows: Sequence[Sequence[object]]

    @classmethod
    def of(cls, records: Iterable[Mapping[str, object]]) -> Table:
        """A table from dictionaries, such as those of `csv.DictReader`."""
        records = list(records)
        fields = list(dict.fromkeys(name for record in records for name in record))
        return cls(fields, [[record.get(name) for name in fields] for record in records])

    def column(self, index: int) -> list[object]:
        return [row[index] for row in self.rows]
