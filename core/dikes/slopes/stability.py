"""Stability of a dike's slope: the factor of safety at one water level and, given loads, the yearly probability.

Reliability of a dike influenced by a building (2016), 2.3.3, 5.1, 5.2 and 7.4.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, Mask
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.probability import judge, probabilistic_results
from ...assessment.verdicts import FAIL, PASS, UNDECIDED
from ...errors import InputError
from ...inputs.declarations import LEVEL_UNIT
from ...inputs.lines import X_RANGE, RowsInput, format_rows
from ...inputs.objects import JOIN, Objects
from ...inputs.water import OUTER_LEVEL
from ...loads.curve import Curve
from ...loads.sites import GUMBEL_INPUTS, LOAD_INPUTS, SITE, level_at, need_sites
from ...loads.yearly import yearly_probability
from ...norms.budget import PURPOSE, SLOPE, slope_required
from ...norms.segments import NORM_INPUTS, SEGMENT_LENGTH, WHICH_NORM, norm_in_force
from ...reliability.engine import Estimate
from ...text import N_, tr
from . import explanation, inputs
from .berm import BERM_HEIGHT, BERM_WIDTH, with_berm
from .checks import base_shear, uplift
from .fragility import Fragility, design_point, fragility_under
from .reading import model_factors, need_sections
from .search import BOUNDARIES, LOCAL_BOUNDARIES, Slip, find_slip, slip_on
from .section import Circle, Section
from .soils import LAYERS
from .uncertainty import ModelFactor
from .validity import NO_AQUIFER, NO_PHREATIC, curve_doubts, soaking_doubts, water_doubts
from .water import at_level, follows_down

DRAWING = "slope_drawing"  # a column that is no field: a `SlopeDrawing` per object, or None
CHECK_CIRCLE = RowsInput(
    "check_circle",
    N_("A circle to compute besides the search"),
    ("controlecirkel",),
    N_("For a comparison with another program. It has no bearing on the verdict."),
    columns=(("x", *X_RANGE), ("z", -100, 1000), ("radius", 0.1, 1000)),
)
_RELATIVE_ERROR = 0.1  # of pf, for FORM, the search and the steps between levels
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
    sites = _need_loads(objects, out, loaded)
    factors = model_factors(objects)
    for row in objects.rows(objects.valid):
        section = sections[row]
        if objects[BERM_HEIGHT][row] > 0:
            section = with_berm(section, objects[BERM_HEIGHT][row], objects[BERM_WIDTH][row])
            objects.note(row, tr("With a berm on soil that has fully consolidated; its construction is not checked."))
        try:
            unseen = _at_one_level(objects, out, row, section)
            if loaded[row]:
                _over_all_floods(objects, out, row, section, sites[row].curves["h"], factors[row], unseen)
            else:
                _without_loads(objects, out, row)
        except InputError as error:
            objects.reject(row, inputs.SURFACE, str(error))
            continue
        for doubt in section.doubts:
            _withhold(objects, out, row, doubt, PASS, FAIL)


def _need_loads(objects: Objects, out: Columns, loaded: Mask) -> Array:
    sites = need_sites(objects, loaded)
    if loaded.any():
        out["slope_required"][loaded] = slope_required(objects)[loaded]
        from_loads = np.where(objects.given(OUTER_LEVEL), np.array(None), sites)
        objects.fill(OUTER_LEVEL, level_at(objects, from_loads, norm_in_force(objects)), JOIN)
    objects.ignore(~loaded, _REQUIREMENT_INPUTS)
    return sites


def _at_one_level(objects: Objects, out: Columns, row: int, section: Section) -> list[str]:
    """Write the factors of safety, and return what the circle does not see at that level."""
    level = section.outer_level if np.isnan(objects[OUTER_LEVEL][row]) else float(objects[OUTER_LEVEL][row])
    if section.phreatic is None:
        objects.note(row, tr(NO_PHREATIC))
        straight = tr("It is taken to run straight from the outside water to the inner toe.")
        objects.note(row, tr("The section is computed dry.") if level is None else straight)
    if level is not None:
        section = at_level(section, level)
        out["slope_level"][row] = level
    lifted, sheared = uplift(section), base_shear(section)
    out["slope_uplift"][row] = lifted.factor if lifted else np.nan
    out["slope_shear"][row] = sheared.factor if sheared else np.nan
    unseen = list(water_doubts(section))
    for doubt in unseen:
        objects.note(row, doubt)

    outer = objects[inputs.SLIDE_SIDE][row] == inputs.OUTER
    if outer:
        section = section.mirrored()
    slip, sign = find_slip(section), section.sign
    out["slope_driver"][row] = "outer_slope" if outer else "inner_slope"
    out["slope_fos"][row], out["slope_fellenius"][row] = slip.fos, slip.fellenius
    out["slope_x"][row], out["slope_z"][row], out["slope_radius"][row] = sign * slip.circle.x, *slip.circle[1:]
    out["slope_entry"][row], out["slope_exit"][row] = sign * slip.entry[0], sign * slip.exit[0]
    if slip.boundary:
        objects.note(row, tr(BOUNDARIES[slip.boundary]))
    if slip.entry[0] < section.surface[0, 0] or slip.exit[0] > section.surface[-1, 0]:
        objects.note(row, tr("The circle passes the end of surface, where the ground is taken to be level."))
    checked = _check_circle(objects, row, section)
    out["slope_check"][row] = checked.fos if checked else np.nan
    out[DRAWING][row] = SlopeDrawing(section, slip, checked)
    objects.explain(row, lambda _: explanation.at_one_level(slip, sign, lifted, sheared))
    return unseen


def _check_circle(objects: Objects, row: int, section: Section) -> Slip | None:
    circles = CHECK_CIRCLE.rows(objects[CHECK_CIRCLE][row])
    if not len(circles):
        return None
    if len(circles) > 1:
        raise InputError(tr("check_circle holds {0} circles; expected one.").format(len(circles)))
    x, z, radius = circles[0]
    checked = slip_on(section, Circle(section.sign * x, z, radius))
    if checked is None:
        objects.note(row, tr("check_circle cuts off no soil that can slide down this slope."))
    return checked


def _without_loads(objects: Objects, out: Columns, row: int) -> None:
    slip = out[DRAWING][row].slip
    if slip.fos < 1 and slip.boundary not in LOCAL_BOUNDARIES:
        out["slope_verdict"][row] = FAIL
        objects.note(row, tr("The slope slides at this water level, even with mean strengths."))
        return
    out["slope_verdict"][row] = UNDECIDED
    if objects[inputs.SLIDE_SIDE][row] == inputs.OUTER:
        objects.note(row, tr("An outer slope gets a factor of safety, but no probability."))
    else:
        objects.note(row, tr("A factor of safety approves nothing: the yearly probability needs loads and a norm."))


def _over_all_floods(
    objects: Objects,
    out: Columns,
    row: int,
    section: Section,
    curve: Curve,
    model_factor: ModelFactor,
    unseen: list[str],
) -> None:
    fragility = fragility_under(section, curve, model_factor)
    yearly, required = yearly_probability(fragility.chance, curve), out["slope_required"][row]
    pf, point = np.array([yearly.pf]), design_point(fragility, yearly, curve, "inner_slope")
    found = Estimate(
        pf, _RELATIVE_ERROR * pf, np.array([True]), np.array([yearly.beyond]), required / (pf + 1e-300), [point]
    )
    judge("slope", objects, out, objects.rows(row), found)
    out["slope_fragility"][row] = format_rows(np.round(np.column_stack([fragility.levels, fragility.betas]), 3))
    out[DRAWING][row] = replace(out[DRAWING][row], fragility=fragility)

    doubts = unseen or curve_doubts(section, fragility, curve, required)
    if curve.frequency(section.crest[1]) > norm_in_force(objects)[row]:
        doubts.append(tr("The water passes the crest more often than the norm; soaking by overflow is not computed."))
    if out["slope_verdict"][row] == PASS:
        doubts = doubts or soaking_doubts(section, fragility, curve, model_factor, required)
        for doubt in doubts:
            _withhold(objects, out, row, doubt, PASS)
    _doubt_failure(objects, out, row, section, fragility, curve, yearly.level)
    if section.aquifer_top is None:
        objects.note(row, tr(NO_AQUIFER))
    if defaults := dict.fromkeys(objects.attached[LAYERS][row].default_spreads):
        objects.note(row, tr("Default spreads are used for {0}.").format(", ".join(defaults)))

    objects.explain(row, lambda _: explanation.over_all_floods(fragility, yearly, model_factor, required))
    if objects.traces is not None:
        levels = np.linspace(fragility.levels[0], fragility.levels[-1], 60)
        objects.traces[row].fragility = levels, fragility.chance(levels)


def _doubt_failure(
    objects: Objects, out: Columns, row: int, section: Section, fragility: Fragility, curve: Curve, level: float
) -> None:
    """A failure that rests on a safe assumption, or on a slide that leaves the dike whole, is no certain one."""
    if out["slope_verdict"][row] != FAIL:
        return
    boundary, drawn = fragility.nearest(level).design_slip.boundary, section.outer_level
    if boundary in LOCAL_BOUNDARIES:
        _withhold(objects, out, row, tr(BOUNDARIES[boundary]), FAIL)
    if drawn is None:
        _withhold(objects, out, row, tr(NO_PHREATIC), FAIL)
    elif not follows_down(section):
        certain = yearly_probability(lambda h: fragility.chance(h) * (h >= drawn), curve).pf
        if certain <= out["slope_required"][row]:
            text = tr(
                "The probability is too high only because the water in the dike is kept at phreatic in lower floods "
                "too; give daily_phreatic."
            )
            _withhold(objects, out, row, text, FAIL)


def _withhold(objects: Objects, out: Columns, row: int, reason: str, *verdicts: str) -> None:
    objects.note(row, reason)
    if out["slope_verdict"][row] in verdicts:
        out["slope_verdict"][row] = UNDECIDED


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
)
