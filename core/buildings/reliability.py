"""The advanced assessment of a building: the probability that it adds by sliding, overtopping and piping.

THESIS, chapters 4, 6 and 7, judged by table 3.1. It starts with the screening, and so never rests on a verdict that
an earlier run left in the layer.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..assessment.method import Columns, Method, Remedy, Result
from ..assessment.probability import EXTRAPOLATED, NOTABLE_SHARE, probabilistic_results
from ..assessment.verdicts import probability_class
from ..assessment.withholding import withhold_verdict
from ..dikes.slopes.inputs import M_SLOPE
from ..dikes.slopes.questions import ANY_AQUIFER, GUESSES, LONG_PLANES, WATER_IN_THE_DIKE
from ..dikes.slopes.reading import model_factors
from ..errors import InputError
from ..inputs.declarations import PER_YEAR, Option
from ..inputs.objects import Objects
from ..inputs.questions import Answer, Question, where_marked
from ..loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ..loads.sites import LOAD_INPUTS, need_sites
from ..loads.table import HS
from ..norms.questions import OWN_NORM
from ..norms.segments import NORM, NORM_INPUTS, NORM_SIGNAL, WHICH_NORM, norm_in_force
from ..reliability.variables import reliability_index
from ..text import N_, tr
from . import effects, explanation, inputs, screening, wall_inputs
from .contribution import Doubt
from .findings import Findings
from .judging import WEIGHS_ON_THE_DIKE, judge
from .placement import SECTIONS, Placement
from .profiles import COLLAPSED
from .rating import SUFFICIENT_SHARE, rating
from .sod import CLOSED_SOD
from .subsoils import SUBSOILS, SubsoilRow, Subsoils
from .system import System
from .total import Computed, Total, total_added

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
    CLOSED_SOD,
    HS,
)
_PARTS = {
    effects.INNER_STABILITY: Result("added_slope", N_("The part that it adds by sliding of the inner slope"), PER_YEAR),
    effects.OVERTOPPING: Result("added_overtopping", N_("The part that it adds by overtopping"), PER_YEAR),
    effects.PIPING: Result("added_piping", N_("The part that it adds by piping"), PER_YEAR),
}
HEAVIEST = 40.0  # kN/m2: three storeys, against the one of the default
_HOW_HEAVY = Question(
    (inputs.BUILDING_WEIGHT,),
    N_("How heavy is the building?"),
    N_("if it weighs 13 kN/m²"),
    worst=(Answer(N_("if it weighs 40 kN/m²"), {inputs.BUILDING_WEIGHT: HEAVIEST}),),
    matters=where_marked(WEIGHS_ON_THE_DIKE),
)


class BuildingDrawing(NamedTuple):
    """A system, and the position of its level that is nearest to that of the norm."""

    system: System
    shown: int


def _assess(objects: Objects, out: Columns) -> None:
    buildings = screening.screen(objects, out)
    out[DRAWING] = np.full(objects.size, None)
    subsoils = _select(objects, buildings)
    for row, building in buildings.items():
        if row not in subsoils:
            screening.judge(objects, out, row, building)

    for given in _read(objects, buildings, subsoils):
        try:
            total = total_added(given)
        except InputError as error:
            withhold_verdict(objects, given.row, str(error), [SECTIONS])
            continue
        _write(objects, out, given.row, total, given.norm)
        judge(given, total, out)
        _explain(objects, given.row, total, given.norm)


def _select(objects: Objects, buildings: dict[int, Findings]) -> dict[int, list[SubsoilRow]]:
    """The subsoil of the buildings that are asked for, and that have a section in which they can be computed."""
    selected = {}
    for row, building in buildings.items():
        if (not building.approved or objects.option(SCOPE) == "all") and isinstance(building.place, Placement):
            found = _subsoil(objects.attached[SUBSOILS][row], building.place)
            if not isinstance(found, Doubt):
                selected[row] = found
            elif building.approved:
                objects.note(row, found.text)
            else:
                withhold_verdict(objects, row, *found)
    return selected


def _subsoil(subsoils: Subsoils, place: Placement) -> list[SubsoilRow] | Doubt:
    dike = place.dike
    if isinstance(found := subsoils.of(dike), Doubt):
        return found
    if place.start < dike.surface[0, 0] or place.end > dike.surface[-1, 0]:
        text = tr("The surface of section {0} does not reach as far as the building.")
        return Doubt(text.format(dike.name), (SECTIONS,))
    if place.margin > _LARGEST_MARGIN:
        text = tr("Section {0} lies too far away to compute the building in; draw one through it.")
        return Doubt(text.format(dike.name), (SECTIONS,))
    return found


def _read(
    objects: Objects, buildings: dict[int, Findings], subsoils: dict[int, list[SubsoilRow]]
) -> Iterator[Computed]:
    """Reject what is missing, and give the valid buildings."""
    where, norms = np.isin(objects.rows(), list(subsoils)), norm_in_force(objects)
    objects.ignore(~where, (*NORM_INPUTS, *_OWN_INPUTS))
    objects.need(inputs.PILE_TIP, where=where & (objects[inputs.PILE_SHEAR] > 0))
    objects.need(wall_inputs.PERIMETER, where=where & objects.given(wall_inputs.FLOOR_AREA))
    sites, factors = need_sites(objects, where), model_factors(objects)
    for row in objects.rows(where & objects.valid).tolist():
        if isinstance(place := buildings[row].place, Placement):
            yield Computed(
                objects, row, buildings[row], place, subsoils[row], sites[row], factors[row], float(norms[row])
            )


def _write(objects: Objects, out: Columns, row: int, total: Total, norm: float) -> None:
    found, added, required = total.slope, total.pf, SUFFICIENT_SHARE * norm
    system = found.worst.system
    for mechanism, part in total.parts.items():
        if total.slope_counts or mechanism != effects.INNER_STABILITY:
            out[_PARTS[mechanism].name][row] = part.pf
    out["building_pf"][row], out["building_beta"][row] = added, reliability_index(added)
    out["building_required"][row], out["building_driver"][row] = required, total.driver
    signal, lower_limit = objects[NORM_SIGNAL][row], objects[NORM][row]
    out["building_class"][row] = probability_class(np.array(added), signal, lower_limit).item()
    out["added_share"][row], out["added_rating"][row] = 100 * added / norm, rating(added, norm)
    out["pf_without"][row], out["pf_with"][row] = total.pf_without, total.pf_with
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
    if found.added.beyond > NOTABLE_SHARE and found.added.pf > _NEGLIGIBLE * required:
        objects.note(row, tr(EXTRAPOLATED).format(found.added.beyond))


def _explain(objects: Objects, row: int, total: Total, norm: float) -> None:
    objects.explain(row, lambda _: explanation.added_probability(total.slope, total.parts, total.pf, norm))
    if objects.traces is not None:
        system = total.slope.worst.system
        levels = np.linspace(system.levels[0], system.levels[-1], 60)
        objects.traces[row].fragility = levels, system.added_at(levels)


_SHARED = probabilistic_results(
    "building",
    Result("added_share", N_("Added probability as a share of the norm"), "%"),
    Result("added_rating", N_("That share alone: sufficient, doubtful or insufficient"), text=True),
    *_PARTS.values(),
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
    remedies=(Remedy(wall_inputs.WALL_THICKNESS, higher=True, step=0.01), Remedy(inputs.DEPTH, higher=False, step=0.1)),
    questions=(ANY_AQUIFER, _HOW_HEAVY, WATER_IN_THE_DIKE, LONG_PLANES, *GUESSES, *CURVE_QUESTIONS, OWN_NORM),
    assumptions=(screening.MAINTAINED, *LOAD_ASSUMPTIONS),
)
