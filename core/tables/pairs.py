"""A small table of two columns in one cell, such as `0 1000; 0.5 2500`."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Array
from .cells import parse_number


@lru_cache(maxsize=256)
def parse_pairs(text: str) -> tuple[Array, Array] | None:
    """The two columns. None unless there are at least two rows, all numbers, with a rising first column."""
    rows = [[parse_number(word) for word in part.split()] for part in text.split(";") if part.strip()]
    if len(rows) < 2 or any(len(row) != 2 for row in rows):
        return None
    first, second = np.array(rows).T
    return (first, second) if np.all(np.diff(first) > 0) and np.isfinite(second).all() else None
