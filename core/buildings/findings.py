"""What the screening finds of one building: its zones, what cuts the assessment profile, and the outcome."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from . import effects, ground, inputs, procedure
from .ground import Pit
from .placement import MapZones, Placement
from .procedure import Facts, Outcome

BY_BUILDING, BY_DISTURBANCE, BY_PILES, NOT_CUT = "building", "disturbance_zone", "piles", "no"


class Building(NamedTuple):
    """The inputs of one building, by their field names. An unknown number or flag is NaN."""

    foundation: str
    depth: float
    zone: str
    dike_core: str
    sealed_piles: float
    clay_below: float
    dike_design: float
    compensated: float
    measures_approved: float
    maintainable: float
    cleared_for: str


class Findings(NamedTuple):
    """`place` is a sentence where the building has no section. `cut` says what cuts the assessment profile."""

    given: Building
    place: Placement | str
    core: str
    cut: str
    whole_dike_needed: bool  # the section has no assessment profile, so its surface served as one
    facts: Facts
    outcome: Outcome
    on_map: MapZones | None = None
    may_climb: bool = False  # its disturbance zone reaches a slope, of which the map does not tell the height
    by_bend: bool = False  # it would be approved if the dike were known to run straight

    @property
    def approved(self) -> bool:
        return self.outcome.decided_by != procedure.ADVANCED


def screen_building(given: Building, place: Placement | str, on_map: MapZones | None) -> Findings:
    """Whatever is unknown is taken at its worst, the course of the dike too."""
    found = _screen(given, place, on_map)
    if found.approved and isinstance(place, Placement) and place.bend > place.margin:
        bent = _screen(given, place._replace(margin=place.bend), on_map)
        return found if bent.approved else bent._replace(place=place, by_bend=True)
    return found


def residual_slope(core: str) -> float:
    """Horizontal per vertical. An unknown core is sand."""
    return ground.RESIDUAL_SLOPES.get(core, ground.RESIDUAL_SLOPES[ground.SAND])


def _screen(given: Building, place: Placement | str, on_map: MapZones | None) -> Findings:
    at = place if isinstance(place, Placement) else None
    core = given.dike_core or (at.dike.core if at else "")
    slope = residual_slope(core)
    foundations = (effects.SHALLOW, effects.PILES) if given.foundation in ("", inputs.UNKNOWN) else (given.foundation,)

    cut, whole_dike_needed, may_climb = inputs.UNKNOWN, False, False
    if on_map and on_map.zones and np.isfinite(on_map.clearance) and (at is None or at.dike.profile is None):
        reach = reach_of_collapse(at, given.depth, slope)
        cut = BY_BUILDING if on_map.clearance <= 0 else BY_DISTURBANCE if on_map.clearance < reach else NOT_CUT
        may_climb = cut == NOT_CUT and at is None and on_map.level_room < reach
        cut = BY_DISTURBANCE if may_climb else cut
    elif at:
        leaking_piles = effects.PILES in foundations and given.sealed_piles != 1
        cut, whole_dike_needed = cut_in_section(at, given.depth, slope, leaking_piles), at.dike.profile is None

    facts = Facts(
        _zones(given, at, on_map),
        dug_in=bool(given.depth != 0),
        foundations=foundations,
        cuts_profile=cut != NOT_CUT,
        designed=bool(given.dike_design),
        measures_approved=bool(given.compensated and given.measures_approved),
        clay_core=core == ground.CLAY,
        clay_cover=bool(given.clay_below >= procedure.LEAST_CLAY),
        cleared=given.cleared_for,
    )
    return Findings(
        given, place, core, cut, whole_dike_needed, facts, procedure.follow_procedure(facts), on_map, may_climb
    )


def _zones(given: Building, place: Placement | None, on_map: MapZones | None) -> tuple[str, ...]:
    """Every zone that some source puts the building in; all zones if none does."""
    zones = (given.zone, *(on_map.zones if on_map else ()))
    if place:
        zones += place.dike.zones(place.start - place.margin, place.end + place.margin)
    return tuple(filter(None, dict.fromkeys(zones))) or effects.ZONES


def reach_of_collapse(place: Placement | None, depth: float, slope: float) -> float:
    """How far from its walls a collapse disturbs the ground: on level ground, or further where the section rises."""
    on_level_ground = slope * (inputs.ASSUMED_DEPTH if np.isnan(depth) else depth)
    if place is None or depth == 0:
        return on_level_ground
    pit = pit_of(place, depth, place.margin)
    zone = ground.disturbance_zone(place.dike.surface, pit, slope)
    return float(max(on_level_ground, pit.start - zone[0, 0], zone[-1, 0] - pit.end))


def cut_in_section(place: Placement, depth: float, slope: float, leaking_piles: bool) -> str:
    into = _depth_into(place, None if np.isnan(depth) else depth, None)
    if into > ground.TOUCHING:
        return BY_BUILDING
    if depth != 0 and _depth_into(place, None if np.isnan(depth) else depth, slope) > ground.TOUCHING:
        return BY_DISTURBANCE
    return BY_PILES if leaking_piles and np.isfinite(into) else NOT_CUT


@lru_cache(maxsize=64)
def _depth_into(place: Placement, depth: float | None, slope: float | None) -> float:
    """How far a building reaches into the profile, or with a `slope` its disturbance zone. None is an unknown depth.

    Kept, since the search for what would settle a building tries it with one blank after the other.
    """
    surface, profile = place.dike.surface, place.dike.profile
    pit = pit_of(place, np.nan if depth is None else depth, place.margin)
    line = ground.underside(surface, pit) if slope is None else ground.disturbance_zone(surface, pit, slope)
    return ground.depth_into(ground.extended(surface) if profile is None else profile, line)


def pit_of(place: Placement, depth: float, margin: float = 0.0) -> Pit:
    """The building in its section. An unknown depth is a full storey under its lowest ground."""
    start, end = place.start - margin, place.end + margin
    if depth == 0:
        return Pit(start, end, np.nan)
    surface = place.dike.surface
    if np.isnan(depth):
        return Pit(start, end, float(ground.between(surface, start, end)[:, 1].min() - inputs.ASSUMED_DEPTH))
    tops = (ground.between(surface, place.start + off, place.end + off)[:, 1].max() for off in {-margin, 0, margin})
    return Pit(start, end, float(min(tops) - depth))
