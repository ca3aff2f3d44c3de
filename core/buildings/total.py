"""All that a building adds: by the slope, by overtopping and by piping, over the scenarios of its subsoil."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..assessment.open_questions import TRUST_DEFAULTS, is_trial
from ..dikes.slopes.questions import as_supposed
from ..dikes.slopes.uncertainty import ModelFactor
from ..inputs.objects import Objects
from ..inputs.subsoil import missing_weight
from ..loads.site import Site
from ..loads.table import HS
from . import inputs
from .added_probability import AddedProbability, added_probability
from .contribution import Contribution, by_weight, worst_of
from .effects import INNER_STABILITY, OVERTOPPING, PILES, PIPING
from .findings import Findings, pit_of
from .ground import SAND
from .leaks import Opening, added_piping
from .levels import with_enough_levels
from .placement import Placement
from .rating import DOUBTFUL_SHARE, SUFFICIENT_SHARE
from .schematisation import Variant, variants
from .sod import CLOSED_SOD, added_overtopping
from .subsoils import SubsoilRow


class Computed(NamedTuple):
    """What one building has to be computed."""

    objects: Objects
    row: int
    building: Findings
    place: Placement
    subsoil: Sequence[SubsoilRow]
    site: Site
    model_factor: ModelFactor
    norm: float


class Total(NamedTuple):
    """`parts` are by mechanism. `slope` is that of the scenario in which the slope adds most."""

    parts: dict[str, Contribution]
    slope: AddedProbability
    variants: list[Variant]  # of all scenarios
    pf_without: float
    pf_with: float
    missing_weight: float
    slope_counts: bool  # False if another assessment has approved the slope, whose part is then nothing

    @property
    def pf(self) -> float:
        return min(sum(part.pf for part in self.parts.values()), 1.0)

    @property
    def on_the_slope(self) -> list[Variant]:
        """The variants whose slip planes bear on the verdict."""
        return [one for one in self.variants if self.slope_counts and one.system.changes_the_slope]

    @property
    def driver(self) -> str:
        most = max(self.parts, key=lambda mechanism: self.parts[mechanism].pf)
        return self.slope.driver if most == INNER_STABILITY else most


def total_added(given: Computed) -> Total:
    """Raises `InputError` if no plane can slide."""
    objects, row, building, place, subsoil, site, factor, norm = given
    weights = [one.weight for one in subsoil]
    weighted = not np.isnan(weights).any()

    def combined(scenarios: Sequence[Contribution]) -> Contribution:
        """Rows without weights may each be the true one."""
        return by_weight(weights, scenarios) if weighted else worst_of(scenarios)

    possible = [
        list(variants(objects, row, building, place, as_supposed(one.section, objects, row), site.curves["h"], factor))
        for one in subsoil
    ]
    still_open, others = building.outcome.still_open.split(", "), {}
    if OVERTOPPING in still_open:
        others[OVERTOPPING] = combined([_overtopping(given, each) for each in possible])
    if PIPING in still_open:
        others[PIPING] = combined([_piping(given, one) for one in subsoil])

    room = SUFFICIENT_SHARE * norm - sum(part.high for part in others.values())
    slopes = []
    for each in possible:
        systems = with_enough_levels([one.system for one in each], norm, room, not is_trial(objects))
        each[:] = [one._replace(system=system) for one, system in zip(each, systems)]
        slopes.append(added_probability(each, norm))
    sliding = [Contribution(one.added.pf, one.lowest, one.highest) for one in slopes]
    slope_counts = building.approved or INNER_STABILITY not in building.facts.cleared.split(", ")
    shares = np.nan_to_num(weights, nan=1.0)
    return Total(
        {INNER_STABILITY: combined(sliding) if slope_counts else Contribution(), **others},
        slopes[max(range(len(slopes)), key=lambda at: (shares[at] * slopes[at].added.pf, slopes[at].pf_without))],
        [one for each in possible for one in each],
        combined([Contribution(one.pf_without) for one in slopes]).pf,
        combined([Contribution(one.pf_with) for one in slopes]).pf,
        missing_weight(weights) if weighted else 0.0,
        slope_counts,
    )


def _overtopping(given: Computed, possible: Sequence[Variant]) -> Contribution:
    objects, row = given.objects, given.row
    stated = objects.given(CLOSED_SOD)[row] or objects.options.get(TRUST_DEFAULTS)
    closed_sod, hs = objects[CLOSED_SOD][row] if stated else np.nan, objects[HS][row]
    if objects.options.get(TRUST_DEFAULTS):
        hs = np.nan_to_num(hs)
    by_floor = {one.system.house.floor: one.system for one in possible}  # the foundation makes no difference
    bounds, sand_core = given.place.dike.bounds, given.building.core == SAND
    return worst_of(
        [added_overtopping(one, bounds, given.site, hs, closed_sod, sand_core) for one in by_floor.values()]
    )


def _piping(given: Computed, subsoil: SubsoilRow) -> Contribution:
    objects, row, building, place = given[:4]
    depth, tip = building.given.depth, float(objects[inputs.PILE_TIP][row])
    too_much, trusting = DOUBTFUL_SHARE * given.norm, bool(objects.options.get(TRUST_DEFAULTS))
    found = []
    for foundation in building.facts.foundations:
        for tried in (depth, 0.0) if np.isnan(depth) else (depth,):
            pit = pit_of(place, tried, place.margin)
            opening = Opening(pit, foundation == PILES, building.given.sealed_piles, tip, building.given.clay_below)
            found.append(added_piping(subsoil, place.dike.bounds, opening, given.site, too_much, trusting))
    return worst_of(found)
