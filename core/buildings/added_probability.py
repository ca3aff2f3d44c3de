"""The yearly probability that a building adds to sliding of the inner slope (THESIS, chapters 6 and 7)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..loads.yearly import Yearly
from .fault_tree import Sliding, fault_tree
from .masonry import WallCheck
from .profiles import INTACT
from .schematisation import Variant
from .system import System

_EVERYDAY_COLLAPSE = 0.5  # a higher chance at the lowest level contradicts that the building is there


class GoverningFlood(NamedTuple):
    """The fault tree at the outside level that adds most."""

    level: float
    wall: WallCheck | None
    collapsed: float
    sliding: Sliding
    betas: dict[str, float]  # by state
    added: float


class AddedProbability(NamedTuple):
    """Of the variant that adds most, unless stated otherwise. Probabilities are per year."""

    worst: Variant
    added: Yearly
    lowest: float  # what any variant may add, given the error of the search
    highest: float
    pf_without: float
    pf_with: float
    pf_collapse: float
    driver: str
    norm_level: float
    factors: dict[str, float]  # of safety at `norm_level`, by state
    flood: GoverningFlood
    everyday_collapse: bool  # whether the wall of any variant would collapse in an ordinary year


def added_probability(variants: list[Variant], norm: float) -> AddedProbability:
    """Raises `InputError` if no plane can slide."""
    worst = max(variants, key=lambda variant: variant.system.added.pf)
    system, norm_level = worst.system, float(worst.system.floods.value(norm))
    bounds = [variant.system.added_bounds for variant in variants]
    return AddedProbability(
        worst,
        system.added,
        lowest=min(low for low, _ in bounds),
        highest=max(high for _, high in bounds),
        pf_without=system.yearly(lambda level: system.sliding(level).without).pf,
        pf_with=system.yearly(lambda level: system.events(level).slope_slides).pf,
        pf_collapse=system.yearly(lambda level: system.events(level).collapsed).pf,
        driver=_governing_branch(system),
        norm_level=norm_level,
        factors={state: float(np.interp(norm_level, c.levels, c.factors)) for state, c in system.curves.items()},
        flood=_governing_flood(worst),
        everyday_collapse=any(
            v.wall and v.system.events(v.system.levels[:1]).collapsed[0] > _EVERYDAY_COLLAPSE for v in variants
        ),
    )


def _governing_branch(system: System) -> str:
    """What adds most: the standing building, a collapse by another cause than the flood, or one by the flood."""

    def with_a_sound_wall(level: Array) -> Array:
        return fault_tree(system.sliding(level).above_dike_alone(), 0.0, system.causes).slope_slides

    standing = system.yearly(lambda level: system.sliding(level).above_dike_alone().intact).pf
    sound_wall = system.yearly(with_a_sound_wall).pf
    parts = {INTACT: standing, "other_collapse": sound_wall - standing, "flood_collapse": system.added.pf - sound_wall}
    return max(parts, key=parts.__getitem__)


def _governing_flood(variant: Variant) -> GoverningFlood:
    system, wall = variant.system, variant.wall
    level = np.array(system.added.level)
    return GoverningFlood(
        float(level),
        wall.at_means(np.minimum(system.head(level), wall.constants["wall_height"])) if wall else None,
        float(system.events(level).collapsed),
        system.sliding(level),
        {state: float(curve.beta(level)) for state, curve in system.curves.items()},
        float(system.added_at(level)),
    )
