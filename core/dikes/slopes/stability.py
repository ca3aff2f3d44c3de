"""Stability of a dike's slope: the factor of safety at one water level and, given loads, the yearly probability.

THESIS, 2.3.3, 5.1, 5.2 and 7.4.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Mask
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.probability import judge, probabilistic_results
from ...assessment.verdicts import FAIL, PASS
from ...assessment.withholding import reasons_withheld, withhold_fail, withhold_pass, withhold_verdict
from ...errors import InputError
from ...inputs.declarations import LEVEL_UNIT
from ...inputs.lines import X_RANGE, RowsInput, format_rows
from ...inputs.objects import JOIN, Objects
from ...inputs.water import OUTER_LEVEL
from ...loads.curve import Curve
from ...loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ...loads.sites import GUMBEL_INPUTS, LOAD_INPUTS, LOADS, SITE, level_at, need_sites
from ...norms.budget import PURPOSE, SLOPE, slope_required
from ...norms.questions import OWN_NORM
from ...norms.segments import NORM_INPUTS, SEGMENT_LENGTH, WHICH_NORM, norm_in_force
from ...reliability.engine import Estimate
from ...text import N_, tr
from . import explanation, inputs
from .berm import BERM_HEIGHT, BERM_WIDTH, with_berm
from .calculation import INNER_SLOPE, OUTER_SLOPE, AtOneLevel, OverAllFloods, at_one_level, over_all_floods
from .fragility import Fragility
from .questions import ANY_AQUIFER, AQUIFER_UNKNOWN, NO_LOADS_ON_IT
from .reading import model_factors, need_sections
from .search import BOUNDARIES, LOCAL_BOUNDARIES, Slip
from .section import Circle, Section
from .soils import LAYERS
from .uncertainty import ModelFactor
from .validity import (
    NO_AQUIFER,
    NO_PHREATIC,
    conservative_assumptions,
    curve_limitations,
    other_failures,
    soaking_limitations,
)

DRAWING = "slope_drawing"  # a column that is no field: a `SlopeDrawing` per object, or None
CHECK_CIRCLE = RowsInput(
    "check_circle",
    N_("A circle to compute besides the search"),
    ("controlecirkel",),
    N_("For a comparison with another program. It has no bearing on the verdict."),
    columns=(("x", *X_RANGE), ("z", -100, 1000), ("radius", 0.1, 1000)),
)
_RELATIVE_ERROR = 0.1  # of pf, for FORM, the search and the interpolation between levels
_REQUIREMENT_INPUTS = (*NORM_INPUTS, SEGMENT_LENGTH, *SLOPE.inputs)


@dataclass(frozen=True)
class SlopeDrawing:
    """A section under the water of `slope_level`, with its circles and its fragility curve."""

    section: Section
    slip: Slip
    checked: Slip | None = None
    fragility: Fragility | None = None


def _assess(objects: Objects, out: Columns) -> None:
    out[DRAWING] = np.full(objects.size, None)
    sections = need_sections(objects)
    loaded = (objects.given(*GUMBEL_INPUTS) | (SITE in objects.attached)) & (objects[inputs.SLIDE_SIDE] != inputs.OUTER)
    sites, factors = _need_loads(objects, out, loaded), model_factors(objects)
    for row in objects.rows(objects.valid):
        floods = sites[row].curves["h"] if loaded[row] else None
        try:
            _assess_one(objects, out, row, sections[row], floods, factors[row])
        except InputError as error:
            objects.reject(row, inputs.SURFACE, str(error))


def _assess_one(
    objects: Objects, out: Columns, row: int, section: Section, floods: Curve | None, model_factor: ModelFactor
) -> None:
    section, level, side, circle = _read(objects, row, section)
    one_level = at_one_level(section, level, side, circle)
    all_floods = over_all_floods(section, floods, model_factor) if floods else None

    _write(out, row, one_level, all_floods)
    failures = list(other_failures(one_level.uplift, one_level.base_shear, level, section.sign))
    for text in (*failures, *_remarks_on_circles(one_level, circle)):
        objects.note(row, text)
    if all_floods:
        _judge_probability(objects, out, row, all_floods, failures)
    else:
        _judge_factor(objects, out, row, one_level)
    for reason in section.data_problems:
        withhold_verdict(objects, row, reason)

    _explain(objects, row, one_level, all_floods, out["slope_required"][row])


def _need_loads(objects: Objects, out: Columns, loaded: Mask) -> Array:
    sites = need_sites(objects, loaded)
    if loaded.any():
        out["slope_required"][loaded] = slope_required(objects)[loaded]
        from_loads = np.where(objects.given(OUTER_LEVEL), np.array(None), sites)
        objects.fill(OUTER_LEVEL, level_at(objects, from_loads, norm_in_force(objects)), JOIN)
    objects.ignore(~loaded, _REQUIREMENT_INPUTS)
    return sites


def _read(objects: Objects, row: int, section: Section) -> tuple[Section, float | None, str, Circle | None]:
    """The section with its berm, the outside level, the side that slides, and the circle to check."""
    if objects[BERM_HEIGHT][row] > 0:
        section = with_berm(section, objects[BERM_HEIGHT][row], objects[BERM_WIDTH][row])
        objects.note(row, tr("With a berm on soil that has fully consolidated; its construction is not checked."))
    level = section.outer_level if np.isnan(objects[OUTER_LEVEL][row]) else float(objects[OUTER_LEVEL][row])
    if section.phreatic is None:
        objects.note(row, tr(NO_PHREATIC))
        straight = tr("It is taken to run straight from the outside water to the inner toe.")
        objects.note(row, tr("The section is computed dry.") if level is None else straight)
    circles = CHECK_CIRCLE.rows(objects[CHECK_CIRCLE][row])
    if len(circles) > 1:
        raise InputError(tr("check_circle holds {0} circles; expected one.").format(len(circles)))
    side = OUTER_SLOPE if objects[inputs.SLIDE_SIDE][row] == inputs.OUTER else INNER_SLOPE
    return section, level, side, Circle(*circles[0]) if len(circles) else None


def _write(out: Columns, row: int, found: AtOneLevel, all_floods: OverAllFloods | None) -> None:
    slip, sign, fragility = found.slip, found.section.sign, all_floods.fragility if all_floods else None
    out["slope_driver"][row], out["slope_level"][row] = found.side, np.nan if found.level is None else found.level
    out["slope_fos"][row], out["slope_fellenius"][row] = slip.fos, slip.fellenius
    out["slope_x"][row], out["slope_z"][row], out["slope_radius"][row] = sign * slip.circle.x, *slip.circle[1:]
    out["slope_entry"][row], out["slope_exit"][row] = sign * slip.entry[0], sign * slip.exit[0]
    out["slope_check"][row] = found.checked.fos if found.checked else np.nan
    out["slope_uplift"][row] = found.uplift.factor if found.uplift else np.nan
    out["slope_shear"][row] = found.base_shear.factor if found.base_shear else np.nan
    if fragility:
        out["slope_fragility"][row] = format_rows(np.round(np.column_stack([fragility.levels, fragility.betas]), 3))
    out[DRAWING][row] = SlopeDrawing(found.section, slip, found.checked, fragility)


def _remarks_on_circles(found: AtOneLevel, to_check: Circle | None) -> Iterator[str]:
    slip, surface = found.slip, found.section.surface
    if slip.boundary:
        yield tr(BOUNDARIES[slip.boundary])
    if slip.entry[0] < surface[0, 0] or slip.exit[0] > surface[-1, 0]:
        yield tr("The circle passes the end of surface, where the ground is taken to be level.")
    if to_check and not found.checked:
        yield tr("check_circle cuts off no soil that can slide down this slope.")


def _judge_factor(objects: Objects, out: Columns, row: int, found: AtOneLevel) -> None:
    """Without a probability a slope can fail, but not pass."""
    if found.slip.fos < 1 and found.slip.boundary not in LOCAL_BOUNDARIES:
        out["slope_verdict"][row] = FAIL
        objects.note(row, tr("The slope slides at this water level, even with mean strengths."))
    elif found.side == OUTER_SLOPE:
        withhold_verdict(objects, row, tr("An outer slope gets a factor of safety, but no probability."))
    else:
        text = tr("A factor of safety approves nothing: the yearly probability needs loads and a norm.")
        withhold_verdict(objects, row, text, [LOADS])


def _judge_probability(objects: Objects, out: Columns, row: int, found: OverAllFloods, failures: list[str]) -> None:
    """`failures` are those that no circle describes, at the level of the factors of safety."""
    section, required, pf = found.section, out["slope_required"][row], np.array([found.yearly.pf])
    beyond, scale = np.array([found.yearly.beyond]), required / (pf + 1e-300)
    estimate = Estimate(pf, _RELATIVE_ERROR * pf, np.array([True]), beyond, scale, [found.design_point])
    judge("slope", objects, out, objects.rows(row), estimate)

    # Further reasons cost a calculation, so they are sought only for a verdict that still stands.
    verdict = out["slope_verdict"][row]
    stands = not reasons_withheld(objects, row, verdict)
    if stands and verdict == PASS:
        reasons = [*(failures or curve_limitations(section, found.fragility, found.floods, required))]
        if found.floods.frequency(section.crest[1]) > norm_in_force(objects)[row]:
            text = tr("The water passes the crest more often than the norm; soaking by overflow is not computed.")
            reasons.append(text)
        for reason in reasons or soaking_limitations(found, required):
            withhold_pass(objects, row, reason)
    elif stands and verdict == FAIL:
        for reason in conservative_assumptions(found, required):
            withhold_fail(objects, row, reason)

    if section.aquifer_unknown:
        objects.mark(row, AQUIFER_UNKNOWN)
        objects.note(row, tr(NO_AQUIFER))
    if defaults := dict.fromkeys(objects.attached[LAYERS][row].default_spreads):
        objects.note(row, tr("Default spreads are used for {0}.").format(", ".join(defaults)))


def _explain(
    objects: Objects, row: int, one_level: AtOneLevel, all_floods: OverAllFloods | None, required: float
) -> None:
    objects.explain(row, lambda _: explanation.at_one_level(one_level))
    if all_floods and objects.traces is not None:
        objects.explain(row, lambda _: explanation.over_all_floods(all_floods, required))
        levels = np.linspace(all_floods.fragility.levels[0], all_floods.fragility.levels[-1], 60)
        objects.traces[row].fragility = levels, all_floods.fragility.chance(levels)


METHOD = Method(
    inputs=(
        *inputs.SECTION_INPUTS,
        OUTER_LEVEL,
        CHECK_CIRCLE,
        BERM_HEIGHT,
        BERM_WIDTH,
        inputs.M_SLOPE,
        *_REQUIREMENT_INPUTS,
        *LOAD_INPUTS,
    ),
    results=probabilistic_results(
        "slope",
        Result("slope_fos", N_("Factor of safety after Bishop, with mean strengths and no model factor")),
        Result("slope_fellenius", N_("Factor of safety of the same circle after Fellenius")),
        Result("slope_level", N_("Outside level at which the factors hold"), LEVEL_UNIT),
        Result("slope_x", N_("x of the centre of the weakest circle"), "m"),
        Result("slope_z", N_("Level of the centre of the weakest circle"), LEVEL_UNIT),
        Result("slope_radius", N_("Radius of the weakest circle"), "m"),
        Result("slope_entry", N_("x where the weakest circle enters the ground"), "m"),
        Result("slope_exit", N_("x where the weakest circle leaves the ground"), "m"),
        Result("slope_check", N_("Factor of safety on check_circle")),
        Result("slope_uplift", N_("Factor of safety against uplift of the cover layer")),
        Result("slope_shear", N_("Factor of safety against shearing along the base")),
        Result("slope_fragility", N_("Fragility curve, as outside level and reliability index; ..."), text=True),
    ),
    assess=_assess,
    options=(WHICH_NORM, PURPOSE),
    remedies=(Remedy(BERM_HEIGHT, higher=True), Remedy(BERM_WIDTH, higher=True)),
    questions=(ANY_AQUIFER, *CURVE_QUESTIONS, OWN_NORM),
    assumptions=(NO_LOADS_ON_IT, *LOAD_ASSUMPTIONS),
    cross_sections=True,
)
