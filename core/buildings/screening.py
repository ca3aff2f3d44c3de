"""Screening buildings: their zone, whether they cut the assessment profile, and what they could harm.

THESIS, 3.1 and 4.3.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .. import codes
from ..arrays import Mask
from ..assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ..assessment.verdicts import NOT_RELEVANT, PASS
from ..assessment.withholding import withhold_pass, withhold_verdict
from ..dikes.slopes.soil_inputs import SECTION
from ..inputs.objects import Objects
from ..inputs.questions import Assumption
from ..text import N_, tr
from . import effects, explanation, ground, inputs, procedure
from .bends import DIKE_LINE, STRAIGHT
from .findings import BY_BUILDING, BY_DISTURBANCE, BY_PILES, NOT_CUT, Building, Findings, screen_building
from .governing import given_of, hold_to_all_sections
from .placement import MAP_ZONES, PLACEMENT, Placement
from .settling import BEND, what_would_settle

FOUND = "building_findings"  # a column that is no field: the `Findings` of each building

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
    Result("building_zone", N_("Zone with most of the footprint"), text=True, labels=codes.ZONES),
    Result("cuts_profile", N_("What cuts the assessment profile"), text=True, labels=codes.PROFILE_CUTS),
    Result(
        "affects_intact",
        N_("Mechanisms that it affects while it stands, for better or worse"),
        text=True,
        labels=codes.BUILDING_MECHANISMS,
    ),
    Result(
        "affects_collapsed",
        N_("Mechanisms that it affects after a collapse"),
        text=True,
        labels=codes.BUILDING_MECHANISMS,
    ),
    Result("still_open", N_("Mechanisms that still need an assessment"), text=True, labels=codes.BUILDING_MECHANISMS),
)
MAINTAINED = Assumption(
    (inputs.MAINTAINABLE,),
    N_("the dike can be inspected and maintained here"),
    lambda objects: objects[inputs.REGISTER_STATUS] != inputs.ABSENT,
)


def _assess(objects: Objects, out: Columns) -> None:
    for row, building in screen(objects, out).items():
        judge(objects, out, row, building)


def screen(objects: Objects, out: Columns) -> dict[int, Findings]:
    """Write the findings, and return the valid buildings that exist by their position. It gives them no verdict."""
    absent = objects[inputs.REGISTER_STATUS] == inputs.ABSENT
    out["building_verdict"][absent] = NOT_RELEVANT
    objects.note(absent, tr("The register says that it does not exist. What is left in the ground is not assessed."))

    places = objects.attached.get(PLACEMENT, np.full(objects.size, tr("SECTIONS is not given."), dtype=object))
    on_map = objects.attached.get(MAP_ZONES, np.full(objects.size, None))
    found = {row: screen_building(given, places[row], on_map[row]) for row, given in _read(objects, absent).items()}
    out[FOUND] = np.full(objects.size, None)
    for row, building in found.items():
        _write(out, row, building)
        objects.notes[row].extend((*_assumptions(building), *_grounds(building)))
        if _misplaced(building):
            withhold_pass(objects, row, tr(BEND), [DIKE_LINE])
        hold_to_all_sections(objects, row, building)
    objects.explain(np.array(list(found), dtype=int), lambda row: explanation.screening(found[row]))
    return found


def _misplaced(building: Findings) -> bool:
    """Whether a calculation at its place in the section could be one of another building altogether."""
    place = building.place
    return building.by_bend or (not building.approved and isinstance(place, Placement) and place.bend > STRAIGHT)


def _read(objects: Objects, absent: Mask) -> dict[int, Building]:
    objects.ignore(absent, objects.inputs)
    objects.need(inputs.X_OUTER, inputs.X_INNER, where=objects.given(inputs.X_OUTER, inputs.X_INNER) & ~absent)
    swapped = (objects[inputs.X_OUTER] + ground.NARROWEST > objects[inputs.X_INNER]) & ~absent
    objects.reject(swapped, inputs.X_INNER, tr("x_inner is not above x_outer; expected x to rise towards the land."))
    return given_of(objects, objects.rows(objects.valid & ~absent).tolist())


def _write(out: Columns, row: int, building: Findings) -> None:
    outcome, zones = building.outcome, building.facts.zones
    out["building_zone"][row] = "" if zones is effects.ZONES else zones[0]
    out["cuts_profile"][row], out["building_driver"][row] = building.cut, outcome.decided_by
    out["affects_intact"][row], out["affects_collapsed"][row] = outcome.intact, outcome.collapsed
    out["still_open"][row], out[FOUND][row] = outcome.still_open, building


def _assumptions(building: Findings) -> Iterator[str]:
    if isinstance(building.place, str):
        yield building.place
    if len(building.facts.foundations) > 1:
        yield tr("The foundation is unknown: the worse of shallow and piles is assumed.")
    if np.isnan(building.given.depth):
        yield tr("The depth is unknown: a basement of {0:g} m is assumed.").format(inputs.ASSUMED_DEPTH)
    if building.whole_dike_needed and building.cut != NOT_CUT:
        yield tr("The section has no assessment_profile, so all its ground counts as needed.")
    if building.may_climb:
        yield tr("Its disturbance zone reaches ground that may rise, and ZONES does not show how far it climbs.")
    if building.cut == BY_DISTURBANCE and building.core not in ground.RESIDUAL_SLOPES:
        yield tr("dike_core is unknown: the wider disturbance zone of sand is assumed.")


def _grounds(building: Findings) -> Iterator[str]:
    """For a building that steps 1 to 4 do not approve: why not, and what takes its threats away."""
    if building.outcome.decided_by not in (procedure.ADVANCED, procedure.RULES):
        return
    yield tr(_CUTS.get(building.cut, N_("Its weight may bear on the crest or a slope.")))
    if building.given.compensated:
        yield tr("Step 4: the structure that makes up for it is not yet approved.")
    yield from map(tr, building.outcome.rules)
    if building.facts.cleared:
        yield tr("Approved elsewhere for: {0}.").format(effects.in_words(building.facts.cleared))


def judge(objects: Objects, out: Columns, row: int, building: Findings) -> None:
    """The verdict of the screening alone, which is never `fail`."""
    if building.approved:
        out["building_verdict"][row] = PASS
        objects.note(row, tr(procedure.APPROVALS[building.outcome.decided_by]))
        judge_maintenance(objects, out, row, building)
    else:
        withhold_verdict(
            objects, row, tr("Step 5 must decide on: {0}.").format(effects.in_words(building.outcome.still_open))
        )
        for question, names in what_would_settle(building):
            withhold_verdict(objects, row, question, names)


def judge_maintenance(objects: Objects, out: Columns, row: int, building: Findings) -> None:
    """Step 6, the last one for every approval."""
    if building.given.maintainable == 0:
        out["building_driver"][row] = procedure.MAINTENANCE
        text = tr("Step 6: the dike cannot be inspected and maintained here.")
        withhold_pass(objects, row, text, [inputs.MAINTAINABLE])


METHOD = Method(
    inputs=INPUTS,
    results=(
        verdict_result("building"),
        Result("building_driver", N_("Governing sub-mechanism or rule"), text=True, labels=codes.DRIVERS),
        *FINDINGS,
        note_result("building"),
    ),
    assess=_assess,
    remedies=(Remedy(inputs.DEPTH, higher=False),),
    assumptions=(MAINTAINED,),
)
