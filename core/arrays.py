"""The array types that the core passes around, and their memory."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Mask = NDArray[Any]  # one boolean per object
Rows = NDArray[Any]  # positions of objects

_LARGE_BLOCK = 30_000_000  # bytes; glibc takes no notice of a block over 32 MB


def clamp(values: Any, low: Any, high: Any) -> Array:
    """As `np.clip`, which before numpy 1.25 takes ten times as long on a small array."""
    return np.asarray(np.minimum(np.maximum(values, low), high))


def positive(values: Array) -> Array:
    """What is negative becomes zero. Numpy compares two arrays four times as fast as an array and a number."""
    values = np.asarray(values)
    zeros = np.zeros(values.shape, values.dtype)
    return np.asarray(np.maximum(values, zeros, out=zeros))


def keep_freed_memory() -> None:
    """Once it has freed a large block, glibc reuses smaller ones instead of asking the system for each anew.

    That saves a quarter of the time of a calculation with many temporary arrays, and does no harm elsewhere.
    """
    np.empty(_LARGE_BLOCK, dtype=np.uint8)
