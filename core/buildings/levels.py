"""The outside levels at which the slope of a system is computed: only those that can change its result.

A slope gets no stronger as the water rises, so two computed levels bound what lies between them. Levels are added
where those bounds lie furthest apart.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..loads.yearly import yearly_terms
from .profiles import WITHOUT
from .rating import DOUBTFUL_SHARE, SUFFICIENT_SHARE
from .system import SEARCH_ERROR, System

_NEGLIGIBLE = 1e-3  # of the requirement
_SHARP = 0.5  # of a probability: bounds this far apart leave an error of a few percent, since beta is nearly linear


def with_enough_levels(possible: Sequence[System], norm: float, room: float, figures: bool) -> list[System]:
    """The systems that a building may form, each with the levels that its verdict needs.

    `room` is what the slope may add. With `figures`, the system that adds most gets accurate probabilities too.
    """
    too_much, least = DOUBTFUL_SHARE * norm, _NEGLIGIBLE * SUFFICIENT_SHARE * norm
    systems = [_first_levels(system, norm, least) for system in possible]

    def settles(system: System, limit: float) -> bool:
        """Whether more levels cannot tell on which side of `limit` the building is."""
        low, high = system.added_bounds
        others = [other.added_bounds for other in systems]
        if limit == too_much:
            return not low <= limit < high or any(other_high <= limit for _, other_high in others)
        return not low < limit <= high or any(other_low >= limit for other_low, _ in others)

    def error_per_gap(system: System) -> Array:
        added = _spread(
            system, lambda level: system.added_at(level, SEARCH_ERROR) - system.added_at(level, -SEARCH_ERROR)
        )
        relative = added / max(system.added.pf, least)
        if not (settles(system, room) and settles(system, too_much)):
            return np.where(added > 0, _SHARP + relative, 0)
        most = max(other.added.pf for other in systems)
        if not figures or system.added_bounds[1] < most:
            return np.zeros(len(added))
        if system is not max(systems, key=lambda other: other.added.pf):
            return relative if most > least else np.zeros(len(added))
        return np.maximum(relative, _error_on_the_dike(system, least))

    while True:
        found = [error_per_gap(system) for system in systems]
        unsharp = [at for at, errors in enumerate(found) if errors.sum() > _SHARP]
        if not unsharp:
            return systems
        at = max(unsharp, key=lambda at: systems[at].added.pf)
        systems[at] = _split(systems[at], int(found[at].argmax()))


def _first_levels(system: System, norm: float, least: float) -> System:
    """The lowest, the one nearest to that of the norm, and the first that is passed too seldom to matter."""
    levels = system.all_levels
    top = min(max(int(np.count_nonzero(system.floods.frequency(levels) > least)), 1), len(levels) - 1)
    usual = min(int(np.argmin(np.abs(levels - system.floods.value(norm)))), top)
    return replace(system, chosen=tuple(sorted({0, usual, top})))


def _spread(system: System, chance: Callable[[Array], Array]) -> Array:
    """For each gap between two computed levels: the yearly `chance` in it, if levels were skipped there."""
    levels, weights = yearly_terms(np.ones_like, system.floods)
    gaps = np.bincount(np.searchsorted(system.levels, levels), weights * chance(levels), len(system.levels) + 1)
    return np.asarray(gaps[1:-1] * (np.diff(system.chosen) > 1))


def _error_on_the_dike(system: System, least: float) -> Array:
    """As a share of the probability of the dike alone."""
    curve = system.curves[WITHOUT]
    apart = np.diff(curve.chance(system.levels)) * _spread(system, np.ones_like)
    return np.asarray(apart / max(system.yearly(curve.chance).pf, least))


def _split(system: System, gap: int) -> System:
    low, high = system.chosen[gap : gap + 2]
    return replace(system, chosen=tuple(sorted({*system.chosen, (low + high) // 2})))
