"""Stability of a dike's slope: the factor of safety at one water level, and the yearly probability.

THESIS, 2.3.3, 5.1, 5.2 and 7.4.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.open_questions import is_trial
from ...assessment.probability import probabilistic_results
from ...errors import InputError
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...inputs.lines import format_rows, parse_line
from ...inputs.objects import Objects
from ...inputs.subsoil import SCENARIO_PROBABILITY
from ...inputs.water import OUTER_LEVEL
from ...loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ...loads.sites import LOAD_INPUTS
from ...norms.budget import PURPOSE
from ...norms.questions import OWN_NORM
from ...norms.segments import WHICH_NORM
from ...text import N_, labelled, named, tr
from ..scenarios import Scenarios, group_scenarios, with_scenarios
from . import explanation, inputs, questions
from .berm import BERM_HEIGHT, BERM_WIDTH
from .calculation import AtOneLevel, at_one_level
from .cases import REQUIREMENT_INPUTS, SlopeCase, need_cases
from .chances import Calibrated, OverFloods
from .fragility import Fragility
from .given_planes import GivenPlane
from .judging import judge_factor, judge_probability, withhold_for_weaker_plane
from .planes.family import Slip
from .planes.layers import corners_of
from .search import BOUNDARIES
from .section import Circle, Section
from .soils import LAYERS
from .validity import NO_AQUIFER, NO_PHREATIC, other_failures

DRAWING = "slope_drawing"  # a column that is no field: a `SlopeDrawing` per object, or None
_ONE_LEVEL = 0.01  # m between the lowest points of the two circles of Uplift-Van
_LINE_POINTS = 15  # these fit the text of a shapefile


@dataclass(frozen=True)
class SlopeDrawing:
    """A section under the water of `slope_level`, with its slip planes and its fragility curve."""

    section: Section
    slip: Slip
    checked: Slip | None = None
    fragility: Fragility | None = None


def _assess(objects: Objects, out: Columns) -> None:
    out[DRAWING] = np.full(objects.size, None)
    scenarios = with_scenarios(objects)  # before anything is derived, which holds for one scenario alone
    for row, case in need_cases(objects).items():
        try:
            _assess_one(objects, out, row, case, scenarios)
        except InputError as error:
            objects.reject(row, inputs.SURFACE, str(error))


def _assess_one(objects: Objects, out: Columns, row: int, case: SlopeCase, scenarios: Scenarios) -> None:
    given, out["slope_required"][row] = _given_plane(objects, row), case.required
    chance = judge_probability(objects, out, row, case, scenarios) if case.has_probability else None
    if chance and is_trial(objects):
        return
    found = at_one_level(case.section, case.level, case.side, given)
    if chance:
        withhold_for_weaker_plane(objects, row, found)
    else:
        judge_factor(objects, out, row, case, found)
    _write(out, row, found, chance.found.fragility if isinstance(chance, OverFloods) else None)
    for text in (*_remarks_on_input(objects, row, case, chance), *_remarks_on_planes(found, given)):
        objects.note(row, text)

    objects.explain(row, lambda _: explanation.at_one_level(found))
    if isinstance(chance, Calibrated):
        objects.explain(row, lambda _: explanation.calibrated(chance, case.required))
    elif chance and objects.traces is not None:
        floods = chance.found
        objects.explain(row, lambda _: explanation.over_all_floods(floods, case.required))
        levels = np.linspace(floods.fragility.levels[0], floods.fragility.levels[-1], 60)
        objects.traces[row].fragility = levels, floods.fragility.chance(levels)


def _given_plane(objects: Objects, row: int) -> GivenPlane | None:
    circles = tuple(
        Circle(*numbers) for numbers in inputs.CHECK_CIRCLE.rows(objects[inputs.CHECK_CIRCLE][row]).tolist()
    )
    line = objects[inputs.CHECK_PLANE][row]
    if line and circles:
        raise InputError(tr("check_circle and check_plane are both given; expected one of them."))
    if len(circles) > 2 or (circles and np.ptp([z - radius for _, z, radius in circles]) > _ONE_LEVEL):
        text = tr("check_circle holds {0} circles; expected one, or two that reach down to the same level.")
        raise InputError(text.format(len(circles)))
    return parse_line(line) if line else circles or None


def _write(out: Columns, row: int, found: AtOneLevel, fragility: Fragility | None) -> None:
    slip, sign = found.slip, found.section.sign
    out["slope_driver"][row], out["slope_level"][row] = found.side, np.nan if found.level is None else found.level
    out["slope_fos"][row], out["slope_fellenius"][row] = slip.fos, slip.fellenius
    for x, z, radius in slip.circles[:1]:
        out["slope_x"][row], out["slope_z"][row], out["slope_radius"][row] = sign * x, z, radius
    out["slope_entry"][row], out["slope_exit"][row] = sign * slip.entry[0], sign * slip.exit[0]
    out["slope_line"][row] = format_rows(np.round(_thinned(slip) * [sign, 1], 2))
    out["slope_check"][row] = found.checked.fos if found.checked else np.nan
    out["slope_uplift"][row] = found.uplift.factor if found.uplift else np.nan
    out["slope_shear"][row] = found.base_shear.factor if found.base_shear else np.nan
    if fragility:
        out["slope_fragility"][row] = format_rows(np.round(np.column_stack([fragility.levels, fragility.betas]), 3))
    out[DRAWING][row] = SlopeDrawing(found.section, slip, found.checked, fragility)


def _thinned(slip: Slip) -> Array:
    line = slip.line
    if not slip.circles:  # without its corners, a plane would leave the layer that it follows
        return np.asarray(line[corners_of(line[:, 0], line[:, 1], _LINE_POINTS)])
    return np.asarray(line[np.unique(np.linspace(0, len(line) - 1, _LINE_POINTS).round().astype(int))])


def _remarks_on_input(
    objects: Objects, row: int, case: SlopeCase, chance: OverFloods | Calibrated | None
) -> Iterator[str]:
    if objects[BERM_HEIGHT][row] > 0:
        yield tr("With a berm on soil that has fully consolidated; its construction is not checked.")
    if case.section.phreatic is None:
        yield tr(NO_PHREATIC)
        yield (
            tr("The section is computed dry.") if case.level is None else tr("The usual line of a clay dike is taken.")
        )
    if case.section.head_guessed:
        yield tr("Without a leakage length, the head in the aquifer is taken to be the outside level.")
    if chance and case.section.aquifer_unknown:
        yield tr(NO_AQUIFER)
    if isinstance(chance, OverFloods) and (defaults := dict.fromkeys(objects.attached[LAYERS][row].default_spreads)):
        yield tr("Default spreads are used for {0}.").format(", ".join(map(labelled, defaults)))


def _remarks_on_planes(found: AtOneLevel, given: GivenPlane | None) -> Iterator[str]:
    slip, surface, lifted = found.slip, found.section.surface, found.uplift
    failures = list(other_failures(lifted, found.base_shear, found.level, found.inward_sign))
    if lifted and lifted.factor < 1 and not failures:
        yield tr("The cover layer lifts at x = {0:.1f} m.").format(found.inward_sign * lifted.x)
    yield from failures
    if slip.boundary:
        yield tr(BOUNDARIES[slip.boundary])
    if slip.entry[0] < surface[0, 0] or slip.exit[0] > surface[-1, 0]:
        yield tr("The slip plane passes the end of `surface`, where the ground is taken to be level.")
    if given is not None and not found.checked:
        name = inputs.CHECK_CIRCLE.name if isinstance(given, tuple) else inputs.CHECK_PLANE.name
        yield tr("{0} cuts off no soil that can slide down this slope.").format(named(name))


METHOD = Method(
    inputs=(
        *inputs.SECTION_INPUTS,
        OUTER_LEVEL,
        inputs.STRENGTH_VALUES,
        SCENARIO_PROBABILITY,
        inputs.OWN_SOILS,
        inputs.STIX_FILE,
        inputs.STIX_NOTE,
        inputs.CHECK_CIRCLE,
        inputs.CHECK_PLANE,
        BERM_HEIGHT,
        BERM_WIDTH,
        inputs.M_SLOPE,
        *REQUIREMENT_INPUTS,
        *LOAD_INPUTS,
    ),
    results=probabilistic_results(
        "slope",
        Result("slope_fos", N_("Factor of safety after the chosen method, without a model factor")),
        Result("slope_fellenius", N_("Factor of safety of Bishop's circle after Fellenius")),
        Result("slope_level", N_("Outside level at which the factors hold"), LEVEL_UNIT),
        Result("slope_x", N_("x of the centre of the weakest circle, or of its active arc"), "m"),
        Result("slope_z", N_("Level of the centre of the weakest circle, or of its active arc"), LEVEL_UNIT),
        Result("slope_radius", N_("Radius of the weakest circle"), "m"),
        Result("slope_entry", N_("x where the weakest plane enters the ground"), "m"),
        Result("slope_exit", N_("x where the weakest plane leaves the ground"), "m"),
        Result("slope_line", N_("The weakest plane, as x z; ..."), text=True),
        Result("slope_check", N_("Factor of safety on the given circle or plane")),
        Result("slope_own", N_("Probability in this subsoil scenario alone"), PER_YEAR),
        Result("slope_uplift", N_("Factor of safety against uplift of the cover layer")),
        Result("slope_shear", N_("Factor of safety against shearing along the base")),
        Result("slope_fragility", N_("Fragility curve, as outside level and reliability index; ..."), text=True),
    ),
    assess=_assess,
    across_layer=group_scenarios,
    options=(WHICH_NORM, PURPOSE),
    remedies=(Remedy(BERM_HEIGHT, higher=True, step=0.1), Remedy(BERM_WIDTH, higher=True, step=0.5)),
    questions=(
        questions.ANY_AQUIFER,
        questions.WHICH_VALUES,
        questions.WHICH_SIDE,
        questions.WATER_IN_THE_DIKE,
        *questions.GUESSES,
        questions.HOW_SMALL,
        questions.LONG_PLANES,
        *CURVE_QUESTIONS,
        OWN_NORM,
    ),
    assumptions=(questions.NO_LOADS_ON_IT, questions.AT_THE_NORM, *LOAD_ASSUMPTIONS),
    cross_sections=True,
)
