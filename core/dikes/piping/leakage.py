"""How much of the outside water reaches the aquifer behind the dike.

THESIS, B.1 to B.3. Lengths are in metres.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array


def damping_at(leakage_length: Array, to_the_toe: Array, behind_the_toe: Array) -> Array:
    """Equation B.2: r = λ / (L + λ) exp(-x / λ), with L from the entry point to the inner toe, and x from there on."""
    return np.asarray(leakage_length / (to_the_toe + leakage_length) * np.exp(-behind_the_toe / leakage_length))
