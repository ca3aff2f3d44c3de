"""The advanced assessment of a building: the probability that it adds to sliding of the inner slope.

Reliability of a dike influenced by a building (2016), chapters 6 and 7, judged by table 3.1. It starts with the
screening, and so never rests on a verdict that an earlier run left in the layer.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..assessment.method import Columns, Method, Remedy, Result
from ..assessment.probability import NOTABLE_SHARE, probabilistic_results
from ..assessment.verdicts import FAIL, UNDECIDED, probability_class
from ..dikes.slopes.inputs import M_SLOPE
from ..dikes.slopes.reading import model_factors
from ..dikes.slopes.section import Section
from ..errors import InputError
from ..explanation import Step
from ..inputs.declarations import PER_YEAR, Option
from ..inputs.objects import Objects
from ..loads.sites import LOAD_INPUTS, need_sites
from ..norms.segments import NORM, NORM_INPUTS, NORM_SIGNAL, WHICH_NORM, norm_in_force
from ..publications import THESIS
from ..reliability.variables import reliability_index
from ..text import N_, tr
from . import effects, inputs, screening, wall_inputs
from .fault_tree import collapse_chance
from .placement import Placement
from .profiles import COLLAPSED, INTACT, WITHOUT
from .schematisation import Variant, variants
from .screening import Screened
from .system import System
from .wall import bending_steps

SCOPE = Option(
    "SCOPE",
    N_("Buildings to compute"),
    {"open": N_("Those that the screening does not approve"), "all": N_("All")},
)
SUFFICIENT, DOUBTFUL, INSUFFICIENT = "sufficient", "doubtful", "insufficient"
SUFFICIENT_SHARE, DOUBTFUL_SHARE = 0.001, 0.01  # of the norm, table 3.1
STATES = {WITHOUT: N_("Without the building"), INTACT: N_("With the building"), COLLAPSED: N_("After its collapse")}
DRAWING = "building_drawing"  # a column that is no field: a `BuildingDrawing` per computed building

_LARGEST_MARGIN = 1.5  # m of doubt about the building's place in the section, reached 25 m beside it
_NEGLIGIBLE = 1e-3  # of the requirement
_EVERYDAY_COLLAPSE = 0.5  # a higher chance at the lowest level contradicts that the building is there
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


class BuildingDrawing(NamedTuple):
    """A system, and the position of its level that is nearest to that of the norm."""

    system: System
    shown: int


def _assess(objects: Objects, out: Columns) -> None:
    buildings = screening.screen(objects, out)
    out[DRAWING] = np.full(objects.size, None)
    computed = np.zeros(objects.size, dtype=bool)
    for row, building in buildings.items():
        wanted = not building.approved or objects.option(SCOPE) == "all"
        obstacle = _obstacle(building.place) if wanted else ""
        computed[row] = obstacle is None
        if not computed[row]:
            if obstacle:
                objects.note(row, obstacle)
            screening.conclude(objects, out, row, building)
    norm = norm_in_force(objects)
    objects.ignore(~computed, (*NORM_INPUTS, *_OWN_INPUTS))
    objects.need(inputs.PILE_TIP, where=computed & (objects[inputs.PILE_SHEAR] > 0))
    objects.need(wall_inputs.PERIMETER, where=computed & objects.given(wall_inputs.FLOOR_AREA))
    sites, factors = need_sites(objects, computed), model_factors(objects)
    for row in objects.rows(computed & objects.valid).tolist():
        building = buildings[row]
        if isinstance(place := building.place, Placement) and isinstance(base := place.dike.with_soil(), Section):
            tried = variants(objects, row, building, place, base, sites[row].curves["h"], factors[row])
            try:
                _judge(objects, out, row, building, list(tried), float(norm[row]))
            except InputError as error:
                out["building_verdict"][row] = UNDECIDED
                objects.note(row, str(error))


def _obstacle(place: Placement | str) -> str | None:
    """Why the building cannot be computed, or "" if the screening has said so already. None if it can."""
    if isinstance(place, str):
        return ""
    dike = place.dike
    if isinstance(reason := dike.with_soil(), str):
        return tr("Section {0} cannot be computed: {1}").format(dike.name, reason)
    if place.start < dike.surface[0, 0] or place.end > dike.surface[-1, 0]:
        return tr("The surface of section {0} does not reach as far as the building.").format(dike.name)
    if place.margin > _LARGEST_MARGIN:
        return tr("Section {0} lies too far away to compute the building in; draw one through it.").format(dike.name)
    return None


def _judge(objects: Objects, out: Columns, row: int, building: Screened, tried: list[Variant], norm: float) -> None:
    worst = max(tried, key=lambda variant: variant.system.added.pf)
    system, required = worst.system, SUFFICIENT_SHARE * norm
    _write(objects, out, row, system, norm)
    objects.notes[row].extend(worst.notes)
    objects.explain(row, lambda row: _steps(worst, out, row))
    objects.note(row, tr("It adds {0:g}% of the norm.").format(float(f"{out['added_share'][row]:.2g}")))
    if np.isfinite(breach := system.profiles[COLLAPSED].breach_level):
        objects.note(row, tr("After a collapse the crest holds water up to {0:+.2f} m.").format(breach))
    too_weak = any(v.wall and v.system.collapsing(system.levels[:1])[0] > _EVERYDAY_COLLAPSE for v in tried)
    if too_weak:
        objects.note(row, tr("As given, the wall would collapse in an ordinary year; if it stands, check its inputs."))
    if system.added.beyond > NOTABLE_SHARE and system.added.pf > _NEGLIGIBLE * required:
        text = tr("{0:.0%} of the probability comes from past the ends of the load curve, by extrapolation.")
        objects.note(row, text.format(system.added.beyond))

    doubts = [f"{tr(STATES[state])}: {text}" for v in tried for state, text in v.system.doubts(required)]
    if out["pf_without"][row] > norm:
        doubts.append(tr("The dike alone exceeds the whole norm here, so what a building adds says little."))
    if not all(variant.accurate for variant in tried):
        doubts.append(tr("The probability could not be computed accurately enough."))
    bounds = [variant.system.added_bounds() for variant in tried]
    if system.added.pf < required <= max(high for _, high in bounds):
        doubts.append(tr("The probability is too close to the requirement to tell them apart."))
    for doubt in (*system.base.doubts, *doubts):
        objects.note(row, doubt)

    assumed = too_weak or np.isnan(objects[inputs.DEPTH][row]) or any(variant.assumed for variant in tried)
    # It fails only if it does so whatever the unknowns are.
    proven = min(low for low, _ in bounds) > DOUBTFUL_SHARE * norm and not assumed and not system.base.doubts
    _conclude(objects, out, row, building, bool(doubts or system.base.doubts), proven)


def _conclude(objects: Objects, out: Columns, row: int, building: Screened, doubted: bool, proven: bool) -> None:
    out["building_verdict"][row] = UNDECIDED
    rating, others = out["added_rating"][row], set(building.outcome.still_open.split(", ")) - {""}
    if rating == SUFFICIENT and not doubted:
        out["still_open"][row] = effects.listed(others - {effects.INNER_STABILITY})
        if out["still_open"][row]:
            text = tr("That is sufficient for the inner slope. Assess {0} as well, and then list them in cleared_for.")
            objects.note(row, text.format(out["still_open"][row]))
        else:
            screening.approve(objects, out, row, building)
        return
    out["still_open"][row] = effects.listed(others | {effects.INNER_STABILITY})
    if building.approved:
        objects.note(row, tr("The screening approves it, but this calculation does not."))
    elif proven:
        out["building_verdict"][row] = FAIL
    elif rating == INSUFFICIENT:
        objects.note(row, tr("That is too much, but rests on assumptions or doubts: better data may approve it."))
    elif rating == DOUBTFUL:
        objects.note(row, tr("From 0.1% to 1% of the norm is doubtful."))


def _write(objects: Objects, out: Columns, row: int, system: System, norm: float) -> None:
    added = system.added.pf
    out["building_pf"][row], out["building_beta"][row] = added, reliability_index(added)
    out["building_required"][row], out["added_share"][row] = SUFFICIENT_SHARE * norm, 100 * added / norm
    out["building_class"][row] = probability_class(
        np.array(added), objects[NORM_SIGNAL][row], objects[NORM][row]
    ).item()
    ratings = (added < SUFFICIENT_SHARE * norm, added <= DOUBTFUL_SHARE * norm)
    out["added_rating"][row] = SUFFICIENT if ratings[0] else DOUBTFUL if ratings[1] else INSUFFICIENT
    out["pf_without"][row] = system.yearly(partial(system.failing, WITHOUT)).pf
    out["pf_with"][row] = system.yearly(system.with_building).pf
    out["pf_collapse"][row] = system.yearly(system.collapsing).pf
    level = float(system.floods.value(norm))
    for state, curve in system.curves.items():
        out[f"fos_{state}"][row] = np.interp(level, curve.levels, curve.factors)

    def by_other_causes(head: Array) -> Array:
        return collapse_chance(0 * head, 1, objects[inputs.P_COLLAPSE][row], objects[inputs.P_OVERLAP][row])

    standing = system.yearly(partial(system.adding, collapse=np.zeros_like)).pf
    no_flood = system.yearly(partial(system.adding, collapse=by_other_causes)).pf
    parts = {INTACT: standing, "other_collapse": no_flood - standing, "flood_collapse": added - no_flood}
    out["building_driver"][row] = max(parts, key=parts.__getitem__)
    out[DRAWING][row] = BuildingDrawing(system, int(np.argmin(np.abs(system.levels - level))))
    if objects.traces is not None:
        levels = np.linspace(system.levels[0], system.levels[-1], 60)
        objects.traces[row].fragility = levels, system.adding(levels)


def _steps(variant: Variant, out: Columns, row: int) -> Iterator[Step]:
    system, source = variant.system, THESIS.cite("6.1.1")
    level = np.array(system.added.level)
    without, intact, collapsed = (float(system.failing(state, level)) for state in STATES)
    collapse = float(system.collapsing(level))
    yield Step(tr("Outside level that adds most"), "h", "", float(level), "m+NAP")
    if variant.wall:
        head = min(float(system.head(level)), float(variant.wall.constants["wall_height"][0]))
        yield Step(tr("Groundwater above the foot of the wall"), "", "", head, "m", THESIS.cite("C.6"))
        yield from (step._replace(depth=1) for step in bending_steps(variant.wall, head))
    formula = "Pc = 1 - (1 - P(wall) / ω)(1 - p_collapse × p_overlap)"
    yield Step(
        tr("Chance that it lies collapsed at that level"), formula, "", collapse, source=THESIS.cite("4.5, 7.32")
    )
    for (state, label), symbol, chance in zip(STATES.items(), ("P0", "P1", "P2"), (without, intact, collapsed)):
        numbers = f"β = {float(system.curves[state].beta(level)):.3g}"
        yield Step(tr("{0}: chance of failure at that level").format(tr(label)), symbol, numbers, chance, source=source)
    formula = "(1 - Pc) max(P1, P0) + Pc max(P2, P1, P0) - P0"
    numbers = f"Pc = {collapse:.3g}, P0 = {without:.3g}, P1 = {intact:.3g}, P2 = {collapsed:.3g}"
    yield Step(tr("Added at that level"), formula, numbers, float(system.adding(level)), source=THESIS.cite("6.7"))
    yield Step(tr("Added probability"), "∫ ΔP(h) f(h) dh", "", out["building_pf"][row], tr(PER_YEAR), source)
    required = out["building_required"][row]
    numbers, source = f"0.001 × {required / SUFFICIENT_SHARE:.3g}", THESIS.cite(f"{tr('table')} 3.1")
    yield Step(tr("Required probability"), "0.001 × norm", numbers, required, tr(PER_YEAR), source)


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
)
