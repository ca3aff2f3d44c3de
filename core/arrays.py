"""Names for the array types that the core passes around."""

from __future__ import annotations

from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
Mask = NDArray[Any]  # one boolean per object
Rows = NDArray[Any]  # positions of objects
