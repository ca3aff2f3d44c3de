"""The advanced assessment of a building: the probability that it adds to sliding of the inner slope.

THESIS, chapters 6 and 7, judged by table 3.1. It starts with the screening, and so never rests on a verdict that an
earlier run left in the layer.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Mask
from ..assessment.method import Columns, Method, Remedy, Result
from ..assessment.probability import EXTRAPOLATED, INACCURATE, NOTABLE_SHARE, TOO_CLOSE, probabilistic_results
from ..assessment.verdicts import FAIL, PASS, probability_class
from ..assessment.withholding import withhold_fail, withhold_pass, withhold_verdict
from ..dikes.slopes.inputs import M_SLOPE
from ..dikes.slopes.questions import (
    ANY_AQUIFER,
    GUESSED_WATER,
    LONG_PLANES,
    WATER_IN_THE_DIKE,
    as_supposed,
    mark_blanks,
)
from ..dikes.slopes.reading import model_factors
from ..dikes.slopes.section import Section
from ..dikes.slopes.validity import NO_PHREATIC
from ..dikes.slopes.water import undrawn_share
from ..errors import InputError
from ..inputs.declarations import PER_YEAR, Option
from ..inputs.objects import Objects
from ..inputs.questions import Answer, Question, where_marked
from ..loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ..loads.sites import LOAD_INPUTS, need_sites
from ..norms.questions import OWN_NORM
from ..norms.segments import NORM, NORM_INPUTS, NORM_SIGNAL, WHICH_NORM, norm_in_force
from ..reliability.variables import reliability_index
from ..text import N_, tr
from . import effects, explanation, inputs, screening, wall_inputs
from .added_probability import AddedProbability, added_probability
from .findings import Findings
from .placement import Placement
from .profiles import COLLAPSED, STATES
from .rating import DOUBTFUL, DOUBTFUL_SHARE, INSUFFICIENT, SUFFICIENT, SUFFICIENT_SHARE, rating
from .schematisation import Variant, variants
from .system import System

SCOPE = Option(
    "SCOPE",
    N_("Buildings to compute"),
    {"open": N_("Those that the screening does not approve"), "all": N_("All")},
)
DRAWING = "building_drawing"  # a column that is no field: a `BuildingDrawing` per computed building

_LARGEST_MARGIN = 1.5  # m that the building's place in the section may be off, reached 25 m beside it
_NEGLIGIBLE = 1e-3  # of the requirement
_OWN_INPUTS = (
    inputs.BUILDING_WEIGHT,
    inputs.PILE_SHEAR,
    inputs.PILE_TIP,
    *wall_inputs.MASONRY_INPUTS,
    wall_inputs.FLOOR_AREA,
    wall_inputs.PERIMETER,
    inputs.P_WALL,
    inputs.BENDING_SHARE,
    inputs.P_COLLAPSE,
    inputs.P_OVERLAP,
    M_SLOPE,
)
HEAVIEST = 40.0  # kN/m2: three storeys, against the one of the default
_WEIGHS_ON_THE_DIKE = "weighs_on_the_dike"
_HOW_HEAVY = Question(
    (inputs.BUILDING_WEIGHT,),
    N_("How heavy is the building?"),
    N_("if it weighs 13 kN/m²"),
    worst=(Answer(N_("if it weighs 40 kN/m²"), {inputs.BUILDING_WEIGHT: HEAVIEST}),),
    matters=where_marked(_WEIGHS_ON_THE_DIKE),
)


class BuildingDrawing(NamedTuple):
    """A system, and the position of its level that is nearest to that of the norm."""

    system: System
    shown: int


def _assess(objects: Objects, out: Columns) -> None:
    buildings = screening.screen(objects, out)
    out[DRAWING] = np.full(objects.size, None)
    to_compute = _select(objects, buildings)
    for row, building in buildings.items():
        if not to_compute[row]:
            screening.judge(objects, out, row, building)

    norms = norm_in_force(objects)
    for row, possible in _read(objects, buildings, to_compute):
        norm = float(norms[row])
        try:
            found = added_probability(possible, norm)
        except InputError as error:
            withhold_verdict(objects, row, str(error))
            continue
        _write(objects, out, row, found, norm)
        _judge(objects, out, row, buildings[row], possible, found, norm)
        _explain(objects, row, found, norm, out["building_required"][row])


def _select(objects: Objects, buildings: dict[int, Findings]) -> Mask:
    """The buildings that are asked for, and that have a section in which they can be computed."""
    selected = np.zeros(objects.size, dtype=bool)
    for row, building in buildings.items():
        if (not building.approved or objects.option(SCOPE) == "all") and isinstance(building.place, Placement):
            if reason := _why_not_computable(building.place):
                objects.note(row, reason)
            selected[row] = not reason
    return selected


def _why_not_computable(place: Placement) -> str:
    dike = place.dike
    if isinstance(reason := dike.with_soil(), str):
        return tr("Section {0} cannot be computed: {1}").format(dike.name, reason)
    if place.start < dike.surface[0, 0] or place.end > dike.surface[-1, 0]:
        return tr("The surface of section {0} does not reach as far as the building.").format(dike.name)
    if place.margin > _LARGEST_MARGIN:
        return tr("Section {0} lies too far away to compute the building in; draw one through it.").format(dike.name)
    return ""


def _read(objects: Objects, buildings: dict[int, Findings], where: Mask) -> Iterator[tuple[int, list[Variant]]]:
    """Reject what is missing, and give each valid building with all that it may be."""
    objects.ignore(~where, (*NORM_INPUTS, *_OWN_INPUTS))
    objects.need(inputs.PILE_TIP, where=where & (objects[inputs.PILE_SHEAR] > 0))
    objects.need(wall_inputs.PERIMETER, where=where & objects.given(wall_inputs.FLOOR_AREA))
    sites, factors = need_sites(objects, where), model_factors(objects)
    for row in objects.rows(where & objects.valid).tolist():
        building = buildings[row]
        if isinstance(place := building.place, Placement) and isinstance(base := place.dike.with_soil(), Section):
            base = as_supposed(base, objects, row)
            yield row, list(variants(objects, row, building, place, base, sites[row].curves["h"], factors[row]))


def _write(objects: Objects, out: Columns, row: int, found: AddedProbability, norm: float) -> None:
    system, added, required = found.worst.system, found.added.pf, SUFFICIENT_SHARE * norm
    out["building_pf"][row], out["building_beta"][row] = added, reliability_index(added)
    out["building_required"][row], out["building_driver"][row] = required, found.driver
    signal, lower_limit = objects[NORM_SIGNAL][row], objects[NORM][row]
    out["building_class"][row] = probability_class(np.array(added), signal, lower_limit).item()
    out["added_share"][row], out["added_rating"][row] = 100 * added / norm, rating(added, norm)
    out["pf_without"][row], out["pf_with"][row] = found.pf_without, found.pf_with
    out["pf_collapse"][row] = found.pf_collapse
    for state, factor in found.factors.items():
        out[f"fos_{state}"][row] = factor
    out[DRAWING][row] = BuildingDrawing(system, int(np.argmin(np.abs(system.levels - found.norm_level))))

    objects.notes[row].extend(found.worst.notes)
    objects.note(row, tr("It adds {0:g}% of the norm.").format(float(f"{out['added_share'][row]:.2g}")))
    if np.isfinite(breach := system.profiles[COLLAPSED].breach_level):
        objects.note(row, tr("After a collapse the crest holds water up to {0:+.2f} m.").format(breach))
    if found.everyday_collapse:
        objects.note(row, tr("As given, the wall would collapse in an ordinary year; if it stands, check its inputs."))
    if found.added.beyond > NOTABLE_SHARE and added > _NEGLIGIBLE * required:
        objects.note(row, tr(EXTRAPOLATED).format(found.added.beyond))


def _judge(
    objects: Objects,
    out: Columns,
    row: int,
    building: Findings,
    possible: list[Variant],
    found: AddedProbability,
    norm: float,
) -> None:
    rated = rating(found.added.pf, norm)
    system = found.worst.system
    mark_blanks(system.base, objects, row)
    if system.base.phreatic is None:
        objects.note(row, tr(NO_PHREATIC))
    if undrawn_share(system.base, float(system.floods.value(out["building_required"][row]))):
        objects.mark(row, GUESSED_WATER)
    if effects.SHALLOW in building.facts.foundations:
        objects.mark(row, _WEIGHS_ON_THE_DIKE)
    out["building_verdict"][row] = {SUFFICIENT: PASS, INSUFFICIENT: FAIL}.get(rated, "")
    data_problems, limitations = found.worst.system.base.data_problems, _limitations(possible, found, norm)
    for reason in data_problems:
        withhold_verdict(objects, row, reason)
    for reason in limitations:
        withhold_pass(objects, row, reason)

    others = set(building.outcome.still_open.split(", ")) - {"", effects.INNER_STABILITY}
    slope_approved = rated == SUFFICIENT and not data_problems and not limitations
    out["still_open"][row] = effects.listed(others if slope_approved else {*others, effects.INNER_STABILITY})
    if slope_approved and others:
        text = tr("That is sufficient for the inner slope. Assess {0} as well, and then list them in cleared_for.")
        withhold_pass(objects, row, text.format(out["still_open"][row]), [inputs.CLEARED_FOR])
    elif slope_approved:
        screening.judge_maintenance(objects, out, row, building)
    elif building.approved:
        withhold_verdict(objects, row, tr("The screening approves it, but this calculation does not."))
    elif rated == DOUBTFUL:
        withhold_verdict(objects, row, tr("From 0.1% to 1% of the norm is doubtful."))
    elif rated == INSUFFICIENT and not _fails_for_certain(building, possible, found, norm):
        text = tr("That is too much, but rests on assumptions or doubts: better data may approve it.")
        withhold_fail(objects, row, text)


def _limitations(possible: list[Variant], found: AddedProbability, norm: float) -> list[str]:
    """Why the building may add more than was computed."""
    required = SUFFICIENT_SHARE * norm
    reasons = [f"{tr(STATES[state])}: {text}" for one in possible for state, text in one.system.limitations(required)]
    if found.worst.system.base.side_unknown:
        reasons.append(tr("Nothing shows the wet side of its section; give that slide_side = inner."))
    if found.pf_without > norm:
        reasons.append(tr("The dike alone exceeds the whole norm here, so what a building adds says little."))
    if not all(variant.accurate for variant in possible):
        reasons.append(tr(INACCURATE))
    if found.added.pf < required <= found.highest:
        reasons.append(tr(TOO_CLOSE))
    return reasons


def _fails_for_certain(building: Findings, possible: list[Variant], found: AddedProbability, norm: float) -> bool:
    """Whether it adds too much whatever the unknowns are."""
    assumed = np.isnan(building.given.depth) or any(variant.collapse_assumed for variant in possible)
    unsound_data = found.everyday_collapse or found.worst.system.base.data_problems
    return found.lowest > DOUBTFUL_SHARE * norm and not assumed and not unsound_data


def _explain(objects: Objects, row: int, found: AddedProbability, norm: float, required: float) -> None:
    objects.explain(row, lambda _: explanation.added_probability(found, norm, required))
    if objects.traces is not None:
        system = found.worst.system
        levels = np.linspace(system.levels[0], system.levels[-1], 60)
        objects.traces[row].fragility = levels, system.added_at(levels)


_SHARED = probabilistic_results(
    "building",
    Result("added_share", N_("Added probability as a share of the norm"), "%"),
    Result("added_rating", N_("That share alone: sufficient, doubtful or insufficient"), text=True),
    Result("pf_without", N_("Probability that the inner slope slides, without the building"), PER_YEAR),
    Result("pf_with", N_("The same with the building, standing or collapsed"), PER_YEAR),
    Result("pf_collapse", N_("Probability that the year's flood finds it collapsed"), PER_YEAR),
    Result("fos_without", N_("Factor of safety at the level of the norm, without the building")),
    Result("fos_intact", N_("The same with the building standing")),
    Result("fos_collapsed", N_("The same after its collapse")),
    *screening.FINDINGS,
)
METHOD = Method(
    inputs=(*NORM_INPUTS, *LOAD_INPUTS, *screening.INPUTS, *_OWN_INPUTS),
    results=(_SHARED[0], Result("building_pf", N_("Failure probability that it adds"), PER_YEAR), *_SHARED[2:]),
    assess=_assess,
    options=(WHICH_NORM, SCOPE),
    remedies=(Remedy(wall_inputs.WALL_THICKNESS, higher=True), Remedy(inputs.DEPTH, higher=False)),
    questions=(ANY_AQUIFER, _HOW_HEAVY, WATER_IN_THE_DIKE, LONG_PLANES, *CURVE_QUESTIONS, OWN_NORM),
    assumptions=(screening.MAINTAINED, *LOAD_ASSUMPTIONS),
)
