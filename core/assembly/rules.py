"""How probabilities add up, and the grade of a segment, as in the national assembly."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping

GRADES = ("A+", "A", "B", "C", "D")
GRADE_FACTOR = 30  # A+ ends this many times below the signal value, and C this many times above the lower limit
_ROUNDING = 1 + 1e-12  # upper bounds are inclusive, also after a logarithm and back


def any_of(probabilities: Iterable[float]) -> float:
    """1 - prod(1 - p) of independent events, through logarithms so that 1e-30 survives."""
    chances = list(probabilities)
    if any(p >= 1 for p in chances):
        return 1.0
    return abs(math.expm1(math.fsum(math.log1p(-p) for p in chances)))


def mechanism_probability(sections: Iterable[float], scaled_cross_sections: Iterable[float]) -> float:
    """Independent sections (P1) together with the worst of the cross-sections, each times its N (P2)."""
    return any_of([*sections, max(scaled_cross_sections, default=0.0)])


def segment_probability(mechanisms: Mapping[str, float], correlated: Collection[str]) -> float:
    """Mechanisms are independent, except that the correlated ones enter as their maximum."""
    group = max((p for name, p in mechanisms.items() if name in correlated), default=0.0)
    return any_of([group, *(p for name, p in mechanisms.items() if name not in correlated)])


def within(pf: float, bound: float) -> bool:
    """False for an absent (NaN) bound."""
    return pf <= bound * _ROUNDING


def grade(pf: float, signal: float, lower_limit: float) -> str:
    """Without a signal value B is the best grade. Without a lower limit there is none ("") past A."""
    for name, bound in zip(GRADES, (signal / GRADE_FACTOR, signal, lower_limit, GRADE_FACTOR * lower_limit)):
        if within(pf, bound):
            return name
    return "" if math.isnan(lower_limit) else GRADES[-1]
