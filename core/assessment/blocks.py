"""Which objects are computed at once. Each block has a fixed cost, but progress shows only between blocks."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import NamedTuple

from ..arrays import Rows

_LAST_BLOCK = 1.5  # times the size of a block: so few objects are not worth the cost of another


class Blocks(NamedTuple):
    """Blocks that grow from `first` objects until one takes `seconds`."""

    first: int
    largest: int  # bounds the memory
    seconds: float

    def of(self, rows: Rows) -> Iterator[Rows]:
        """`rows` in parts. Each is timed until the next one is asked for."""
        size = self.first
        while len(rows):
            if len(rows) <= min(_LAST_BLOCK * size, self.largest):
                size = len(rows)
            began = time.monotonic()
            yield rows[:size]
            rows, size = rows[size:], self._after(size, time.monotonic() - began)

    def _after(self, size: int, took: float) -> int:
        growth = 0.5 if took > 2 * self.seconds else min(max(1, self.seconds / (took + 1e-6)), 8)
        return min(max(1, int(growth * size)), self.largest)


SHORT_BLOCKS = Blocks(4, 512, 2.5)  # so short that a run can be cancelled between them
LONG_BLOCKS = Blocks(64, 2048, 30.0)  # for a method that calls `stop_if_asked` throughout
