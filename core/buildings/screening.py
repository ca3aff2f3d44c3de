"""Screening buildings: their zone, whether they cut the assessment profile, and what they could harm.

Reliability of a dike influenced by a building (2016), 3.1 and 4.3.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ..assessment.verdicts import NOT_RELEVANT, PASS, UNDECIDED
from ..dikes.slopes.inputs import SECTION
from ..explanation import Step
from ..inputs.objects import Objects
from ..publications import THESIS
from ..text import N_, tr
from . import effects, ground, inputs, procedure
from .ground import Pit
from .placement import PLACEMENT, PLAN, Placement, Plan
from .procedure import Facts, Outcome

BY_BUILDING, BY_DISTURBANCE, BY_PILES, NOT_CUT = "building", "disturbance_zone", "piles", "no"
_CUTS = {
    BY_BUILDING: N_("The building cuts the assessment profile."),
    BY_DISTURBANCE: N_("Its disturbance zone cuts the assessment profile."),
    BY_PILES: N_("Piles that may not be watertight go through the assessment profile."),
    inputs.UNKNOWN: N_("It is unknown whether it cuts the assessment profile, so that is assumed."),
}

INPUTS = (
    inputs.FOUNDATION,
    inputs.DEPTH,
    inputs.REGISTER_STATUS,
    SECTION,
    inputs.X_OUTER,
    inputs.X_INNER,
    inputs.ZONE,
    inputs.DIKE_CORE,
    inputs.SEALED_PILES,
    inputs.CLAY_BELOW,
    inputs.DESIGNED_FOR_DIKE,
    inputs.COMPENSATED,
    inputs.MEASURES_APPROVED,
    inputs.MAINTAINABLE,
    inputs.CLEARED_FOR,
)
FINDINGS = (
    Result("building_zone", N_("Zone with most of the footprint, from foreland to hinterland"), text=True),
    Result("cuts_profile", N_("What cuts the profile: building, disturbance_zone, piles, no or unknown"), text=True),
    Result("affects_intact", N_("Mechanisms that it affects while it stands, for better or worse"), text=True),
    Result("affects_collapsed", N_("Mechanisms that it affects after a collapse"), text=True),
    Result("still_open", N_("Mechanisms that still need an assessment"), text=True),
)


class Screened(NamedTuple):
    """One building after the steps. `place` is a sentence where it has no section."""

    place: Placement | str
    facts: Facts
    outcome: Outcome
    core: str
    maintainable: float

    @property
    def approved(self) -> bool:
        return self.outcome.step != procedure.ADVANCED


def pit_of(place: Placement, depth: float, margin: float = 0.0) -> Pit:
    """The building in its section. An unknown depth is a full storey under its lowest ground."""
    start, end = place.start - margin, place.end + margin
    if depth == 0:
        return Pit(start, end, np.nan)
    levels = ground.between(place.dike.surface, place.start, place.end)[:, 1]
    return Pit(start, end, float(levels.min() - inputs.ASSUMED_DEPTH if np.isnan(depth) else levels.max() - depth))


def screen(objects: Objects, out: Columns) -> dict[int, Screened]:
    """Write the findings, and return the valid buildings that exist by their position. It gives them no verdict."""
    absent = objects[inputs.REGISTER_STATUS] == inputs.ABSENT
    out["building_verdict"][absent] = NOT_RELEVANT
    objects.note(absent, tr("The register says that it does not exist. What is left in the ground is not assessed."))
    objects.ignore(absent, objects.inputs)
    objects.need(inputs.X_OUTER, inputs.X_INNER, where=objects.given(inputs.X_OUTER, inputs.X_INNER) & ~absent)
    swapped = (objects[inputs.X_OUTER] + ground.NARROWEST > objects[inputs.X_INNER]) & ~absent
    objects.reject(swapped, inputs.X_INNER, tr("x_inner is not above x_outer; expected x to rise towards the land."))

    columns = {item.name: objects[item] for item in INPUTS}
    places = objects.attached.get(PLACEMENT, np.full(objects.size, tr("SECTIONS is not given."), dtype=object))
    plans = objects.attached.get(PLAN, np.full(objects.size, None))
    found = {}
    for row in objects.rows(objects.valid & ~absent).tolist():
        given = {name: column[row] for name, column in columns.items()}
        building, cut, notes = _screen_one(given, places[row], plans[row])
        outcome, zones = building.outcome, building.facts.zones
        zone = "" if zones is effects.ZONES else zones[0]
        for result, value in zip(FINDINGS, (zone, cut, outcome.intact, outcome.collapsed, outcome.still_open)):
            out[result.name][row] = value
        out["building_driver"][row] = outcome.step
        objects.notes[row].extend(notes)
        found[row] = building
    objects.explain(np.array(list(found), dtype=int), lambda row: _steps(found[row], out["cuts_profile"][row]))
    return found


def _screen_one(given: dict[str, Any], place: Placement | str, plan: Plan | None) -> tuple[Screened, str, list[str]]:
    at = place if isinstance(place, Placement) else None
    notes = [place] if isinstance(place, str) else []
    depth, core = given["depth"], given["dike_core"] or (at.dike.core if at else "")
    foundations: tuple[str, ...] = (given["foundation"],)
    if given["foundation"] in ("", inputs.UNKNOWN):
        foundations = (effects.SHALLOW, effects.PILES)
        notes.append(tr("The foundation is unknown: the worse of shallow and piles is assumed."))
    if np.isnan(depth):
        notes.append(tr("The depth is unknown: a basement of {0:g} m is assumed.").format(inputs.ASSUMED_DEPTH))

    zones = (given["zone"], *(plan.zones if plan else ()))
    if at:
        zones += at.dike.zones(at.start - at.margin, at.end + at.margin)
    zones = tuple(filter(None, dict.fromkeys(zones))) or effects.ZONES
    leaking_piles = effects.PILES in foundations and not given["sealed_piles"]
    slope = ground.RESIDUAL_SLOPES.get(core, ground.RESIDUAL_SLOPES[ground.SAND])
    if plan and plan.zones and np.isfinite(plan.clearance) and (at is None or at.dike.profile is None):
        reach = slope * (inputs.ASSUMED_DEPTH if np.isnan(depth) else depth)
        cut = BY_BUILDING if plan.clearance <= 0 else BY_DISTURBANCE if plan.clearance < reach else NOT_CUT
    else:
        cut = _cut_in_section(at, depth, slope, leaking_piles) if at else inputs.UNKNOWN
        if at and at.dike.profile is None and cut != NOT_CUT:
            notes.append(tr("The section has no assessment_profile, so all its ground counts as needed."))
    if cut == BY_DISTURBANCE and core not in ground.RESIDUAL_SLOPES:
        notes.append(tr("dike_core is unknown: the wider disturbance zone of sand is assumed."))

    facts = Facts(
        zones,
        dug_in=bool(depth != 0),
        foundations=foundations,
        cuts_profile=cut != NOT_CUT,
        designed=bool(given["dike_design"]),
        measures_approved=bool(given["compensated"] and given["measures_approved"]),
        clay_core=core == ground.CLAY,
        clay_cover=bool(given["clay_below"] >= procedure.LEAST_CLAY),
        cleared=given["cleared_for"],
    )
    outcome = procedure.follow_steps(facts)
    if outcome.step in (procedure.ADVANCED, procedure.RULES):
        notes.append(tr(_CUTS.get(cut, N_("Its weight may bear on the crest or a slope."))))
        if given["compensated"]:
            notes.append(tr("Step 4: the structure that makes up for it is not yet approved."))
        notes += map(tr, outcome.rules)
        if facts.cleared:
            notes.append(tr("Approved elsewhere for: {0}.").format(facts.cleared))
    return Screened(place, facts, outcome, core, given["maintainable"]), cut, notes


def _cut_in_section(place: Placement, depth: float, slope: float, leaking_piles: bool) -> str:
    surface, profile = place.dike.surface, place.dike.profile
    profile = ground.extended(surface) if profile is None else profile
    pit = pit_of(place, depth, place.margin)
    into = ground.depth_into(profile, ground.underside(surface, pit))
    if into > ground.TOUCHING:
        return BY_BUILDING
    if depth != 0 and ground.depth_into(profile, ground.disturbance_zone(surface, pit, slope)) > ground.TOUCHING:
        return BY_DISTURBANCE
    return BY_PILES if leaking_piles and np.isfinite(into) else NOT_CUT


def approve(objects: Objects, out: Columns, row: int, building: Screened) -> None:
    """Step 6, the last one for every approval."""
    if building.maintainable == 0:
        out["building_verdict"][row], out["building_driver"][row] = UNDECIDED, procedure.MAINTENANCE
        objects.note(row, tr("Step 6: the dike cannot be inspected and maintained here."))
        return
    out["building_verdict"][row] = PASS
    if np.isnan(building.maintainable):
        objects.note(row, tr("This presumes that the dike can be inspected and maintained here (step 6)."))


def conclude(objects: Objects, out: Columns, row: int, building: Screened) -> None:
    """The verdict of the screening alone, which is never `fail`."""
    if building.approved:
        objects.note(row, tr(procedure.APPROVALS[building.outcome.step]))
        approve(objects, out, row, building)
    else:
        out["building_verdict"][row] = UNDECIDED
        objects.note(row, tr("Step 5 must decide on: {0}.").format(building.outcome.still_open))


def _assess(objects: Objects, out: Columns) -> None:
    for row, building in screen(objects, out).items():
        conclude(objects, out, row, building)


def _steps(building: Screened, cut: str) -> Iterator[Step]:
    place, facts = building.place, building.facts
    span = f"x = {place.start:.1f} … {place.end:.1f} m" if isinstance(place, Placement) else ""
    yield Step(tr("Zone of the dike"), "", span, ", ".join(facts.zones), source=THESIS.cite("1.2.1"))
    yield Step(tr("Step 1: what cuts the assessment profile"), "", "", cut, source=THESIS.cite("3.1.1"))
    for label, table, listed, number in (
        (tr("Affected while it stands"), effects.INTACT, building.outcome.intact, "4.1"),
        (tr("Affected after a collapse"), effects.COLLAPSED, building.outcome.collapsed, "4.2"),
    ):
        yield Step(label, "", "", listed, source=THESIS.cite(f"{tr('table')} {number}"))
        for effect in dict.fromkeys(effect[:2] for effect, _ in effects.occurring(table, facts.cases)):
            yield Step(tr(effect[0]), "", "", effect[1], depth=1)
    yield Step(
        tr("Left by the steps and the simple rules"), "", "", building.outcome.still_open, source=THESIS.cite("3.1")
    )


METHOD = Method(
    inputs=INPUTS,
    results=(
        verdict_result("building"),
        Result("building_driver", N_("Governing sub-mechanism or rule"), text=True),
        *FINDINGS,
        note_result("building"),
    ),
    assess=_assess,
    remedies=(Remedy(inputs.DEPTH, higher=False),),
)
