"""What the stability formulas need to know of a bed protection and of the flow over it.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 9.4.1.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...norms.budget import PURPOSE
from ...text import tr
from . import formulas, inputs
from .inputs import ESCARAMEIA, PILARCZYK, RIPRAP, SHIELDS, SHIELDS_JET, of_bed_type

GRADING_MARGIN = 1.25  # a size may exceed its grading's Dn50 this much, as its D50 does
_NOTABLY = 0.05  # a smaller difference between two inputs that tell the same is rounding


def read_protection(objects: Objects, where: Mask) -> Array:
    """Check and complete the inputs of the objects in `where`. Returns their formulas, and "" for the others."""
    formula = np.where(where, objects[inputs.BED_FORMULA], "")
    by_pilarczyk, by_escarameia = formula == PILARCZYK, formula == ESCARAMEIA
    by_shields = np.isin(formula, (SHIELDS, SHIELDS_JET))
    objects.ignore(~by_pilarczyk, (inputs.STABILITY_FACTOR, inputs.BED_EDGE, inputs.DEVELOPED_FLOW))
    objects.ignore(by_escarameia, (inputs.SHIELDS_PARAMETER, inputs.FLOW_ANGLE))
    _complete_stone(objects, where, by_shields)
    _complete_flow(objects, where, by_escarameia)
    if by_pilarczyk.any():
        _complete_for_pilarczyk(objects, by_pilarczyk)
    if by_shields.any():
        objects.fill(inputs.SHIELDS_PARAMETER, inputs.SHIELDS_BY_PURPOSE[objects.option(PURPOSE)], where=by_shields)
    if by_escarameia.any():
        _check_for_escarameia(objects, by_escarameia)
    return formula


def _complete_stone(objects: Objects, where: Mask, by_shields: Mask) -> None:
    bed_type = objects[inputs.BED_TYPE]
    loose = np.isin(bed_type, (RIPRAP, inputs.GABION))
    graded = np.array([inputs.GRADINGS.get(name, np.nan) for name in objects[inputs.STONE_GRADING]])
    graded[~loose] = np.nan
    larger = objects[inputs.STONE_SIZE] > GRADING_MARGIN * graded
    text = tr("stone_size is {0:g}, but stone_grading gives {1:g}; expected one of them.")
    objects.reject(
        where & larger & (bed_type == RIPRAP),
        inputs.STONE_SIZE,
        lambda row: text.format(objects[inputs.STONE_SIZE][row], graded[row]),
    )
    unsized = ~objects.given(inputs.STONE_SIZE) & ~np.isnan(graded)
    objects.note(by_shields & unsized, tr("The grading's Dn50 stands in for its D50, which is safe."))
    # A gabion's thickness is far more than its stones' size, and would overrate it in equation 9.4.
    filling = (bed_type == inputs.GABION) & (objects[inputs.BED_FORMULA] == ESCARAMEIA) & larger
    objects.values[inputs.STONE_SIZE.name][filling] = graded[filling]
    objects.fill(inputs.STONE_SIZE, graded)
    objects.fill(inputs.RELATIVE_DENSITY, inputs.QUARRY_STONE_DENSITY, where=loose)
    objects.need(inputs.STONE_SIZE, where=where, instead=[inputs.STONE_GRADING])
    objects.need(inputs.RELATIVE_DENSITY, where=where)
    misfit = tr("bed_formula is Shields, which holds only for loose stone; expected Pilarczyk, or Escarameia and May.")
    objects.reject(by_shields & (bed_type != RIPRAP), inputs.BED_FORMULA, misfit)
    slides = where & (objects[inputs.BED_SLOPE] >= objects[inputs.REPOSE_ANGLE])
    objects.reject(slides, inputs.BED_SLOPE, tr("bed_slope is too steep; expected less than repose_angle."))


def _complete_flow(objects: Objects, where: Mask, by_escarameia: Mask) -> None:
    from_levels = where & ~objects.given(inputs.WATER_DEPTH)
    objects.ignore(~from_levels, (INNER_LEVEL, inputs.BED_LEVEL))
    depth = objects[INNER_LEVEL] - objects[inputs.BED_LEVEL]
    text = tr("inner_level less bed_level is {0:.2f} m; expected a depth above 0, or water_depth.")
    objects.reject(from_levels & (depth <= 0), inputs.WATER_DEPTH, lambda row: text.format(depth[row]))
    shallower = where & (depth > 0) & (depth < objects[inputs.WATER_DEPTH] - _NOTABLY)
    objects.note(shallower, tr("inner_level less bed_level is less than water_depth, and is taken instead."))
    objects.values[inputs.WATER_DEPTH.name][shallower] = depth[shallower]
    objects.fill(inputs.WATER_DEPTH, depth)
    objects.need(inputs.WATER_DEPTH, where=where, hint=tr("Or give inner_level and bed_level."))

    unknown = where & ~objects.given(inputs.TURBULENCE, inputs.FLUCTUATION)
    objects.need(inputs.FLUCTUATION, where=unknown & by_escarameia, instead=[inputs.TURBULENCE])
    objects.note(unknown, tr("`turbulence` is not given: 3 is taken, which is very high."))
    converted = by_escarameia & ~objects.given(inputs.FLUCTUATION)
    objects.note(converted, tr("`fluctuation` comes from `turbulence`; near the bed it may be higher."))
    by_fluctuation = formulas.turbulence_of(objects[inputs.FLUCTUATION])
    rougher = where & ~by_escarameia & (by_fluctuation > objects[inputs.TURBULENCE] + _NOTABLY)
    objects.note(
        rougher, tr("`fluctuation` gives a higher turbulence than the one that is stated, and is taken instead.")
    )
    objects.values[inputs.TURBULENCE.name][rougher] = by_fluctuation[rougher]
    objects.fill(inputs.TURBULENCE, by_fluctuation)
    objects.fill(inputs.TURBULENCE, inputs.HIGHEST_TURBULENCE)
    objects.fill(inputs.FLUCTUATION, formulas.fluctuation_of(objects[inputs.TURBULENCE]))


def _complete_for_pilarczyk(objects: Objects, where: Mask) -> None:
    assumed = where & ~objects.given(inputs.STABILITY_FACTOR, inputs.BED_EDGE)
    objects.note(assumed, tr("The protection is taken to be continuous, with no edge that the flow strikes."))
    at_edge = objects[inputs.BED_EDGE] == 1
    usual = np.where(at_edge, of_bed_type(objects, "edge_stability"), of_bed_type(objects, "stability"))
    objects.fill(inputs.STABILITY_FACTOR, usual, where=where)
    objects.fill(inputs.SHIELDS_PARAMETER, of_bed_type(objects, "shields"), where=where)


def _check_for_escarameia(objects: Objects, where: Mask) -> None:
    bed_type, fluctuation = objects[inputs.BED_TYPE], objects[inputs.FLUCTUATION]
    least, steepest = of_bed_type(objects, "least_fluctuation"), of_bed_type(objects, "steepest")
    calm = tr("`fluctuation` is {0:.3g}; Escarameia and May need at least {1:g} here.")
    objects.reject(
        where & (fluctuation < least), inputs.FLUCTUATION, lambda row: calm.format(fluctuation[row], least[row])
    )
    steep = tr("bed_slope is too steep for Escarameia and May; expected at most {0:.1f} degrees.")
    too_steep = where & (objects[inputs.BED_SLOPE] > steepest)
    objects.reject(too_steep, inputs.BED_SLOPE, lambda row: steep.format(steepest[row]))

    ungraded = where & (bed_type == inputs.GABION) & ~objects.given(inputs.STONE_GRADING)
    objects.note(ungraded, tr("stone_size is taken as the size of the stones in the gabion, not as its thickness."))
