"""How much a building may add to the probability of flooding (THESIS, table 3.1)."""

from __future__ import annotations

SUFFICIENT, DOUBTFUL, INSUFFICIENT = "sufficient", "doubtful", "insufficient"
SUFFICIENT_SHARE, DOUBTFUL_SHARE = 0.001, 0.01  # of the norm


def rating(added: float, norm: float) -> str:
    """Both are probabilities per year."""
    if added < SUFFICIENT_SHARE * norm:
        return SUFFICIENT
    return DOUBTFUL if added <= DOUBTFUL_SHARE * norm else INSUFFICIENT
