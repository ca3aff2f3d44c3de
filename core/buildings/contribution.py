"""What a building adds through one mechanism, and how that combines over all that is unknown."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..dikes.scenarios import weighted_sum
from ..explanation import Step


class Doubt(NamedTuple):
    """A question in words, and the inputs that answer it."""

    text: str
    asks: tuple[str, ...]


class Contribution(NamedTuple):
    """Probabilities per year. `pf` holds with the defaults; `low` and `high` hold whatever the `doubts` hide."""

    pf: float = 0.0
    low: float = 0.0
    high: float = 0.0
    doubts: tuple[Doubt, ...] = ()
    steps: Callable[[], Iterable[Step]] = tuple


def worst_of(possible: Sequence[Contribution]) -> Contribution:
    """For the buildings that it may be."""
    worst = max(possible, key=lambda one: (one.pf, one.high))
    low, high = min(one.low for one in possible), max(one.high for one in possible)
    return worst._replace(low=low, high=high, doubts=_doubts(possible))


def by_weight(weights: Sequence[float], scenarios: Sequence[Contribution]) -> Contribution:
    """For subsoil scenarios. The steps are those of the one that adds most."""
    pf, low, high = (weighted_sum(np.array(weights), part)[0] for part in np.array([one[:3] for one in scenarios]).T)
    _, most = max(zip(weights, scenarios), key=lambda pair: (pair[0] * pair[1].pf, pair[0] * pair[1].high))
    return Contribution(pf, low, high, _doubts(scenarios), most.steps)


def _doubts(contributions: Sequence[Contribution]) -> tuple[Doubt, ...]:
    return tuple(dict.fromkeys(doubt for one in contributions for doubt in one.doubts))
