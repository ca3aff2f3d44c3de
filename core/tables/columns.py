"""Large tables, held column by column. Rows of Python objects take ten times the memory."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ..arrays import Array, Rows

BLOCK_ROWS = 2000  # that are worked on at once


class Columns(Sequence[Any]):
    """The rows of a `Table`, as an array for each field."""

    def __init__(self, arrays: Sequence[Array]) -> None:
        self.arrays = arrays

    @classmethod
    def of(cls, blocks: Iterable[Iterable[Sequence[object]]]) -> Columns:
        """From one or more blocks of rows, each given as its columns."""
        packed = [[_packed(cells) for cells in block] for block in blocks]
        return cls([np.concatenate(parts) for parts in zip(*packed)])

    def __len__(self) -> int:
        return len(self.arrays[0]) if self.arrays else 0

    def __getitem__(self, row: Any) -> Any:
        if isinstance(row, slice):
            return list(self.take(row))
        return [array.item(row) for array in self.arrays]

    def __iter__(self) -> Iterator[Any]:
        return zip(*(array.tolist() for array in self.arrays))

    def take(self, rows: Rows | slice) -> Columns:
        return Columns([array[rows] for array in self.arrays])


def _packed(cells: Sequence[object]) -> Array:
    """Floats need no objects, and cells that are equal need only one."""
    kinds = set(map(type, cells))
    if kinds == {float}:
        return np.array(cells, dtype=float)
    if len(kinds - {type(None)}) == 1:
        first: dict[object, object] = {}
        cells = list(map(first.setdefault, cells, cells))
    packed = np.empty(len(cells), dtype=object)
    packed[:] = cells
    return packed
