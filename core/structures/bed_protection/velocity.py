"""The critical velocity of each bed protection, by the formula that it asks for.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 9.4.1.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array, Mask
from ...explanation import Step
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...norms.budget import PURPOSE
from ...publications import GUIDE
from ...text import tr
from . import formulas, inputs
from .inputs import ESCARAMEIA, PILARCZYK, RIPRAP, SHIELDS, SHIELDS_JET, of_kind

GRADING_MARGIN = 1.25  # a size may exceed its grading's Dn50 this much, as its D50 does
NORMAL_FLUCTUATION = 0.12  # near the bed, 9.4.1.4


def critical_velocity(objects: Objects, where: Mask) -> Array:
    """The velocity at which the protection of the objects in `where` starts to fail."""
    formula = np.where(where, objects[inputs.BED_FORMULA], "")
    by_pilarczyk, by_escarameia = formula == PILARCZYK, formula == ESCARAMEIA
    by_shields = np.isin(formula, (SHIELDS, SHIELDS_JET))
    objects.ignore(~by_pilarczyk, (inputs.STABILITY_FACTOR, inputs.BED_EDGE, inputs.DEVELOPED_FLOW))
    objects.ignore(by_escarameia, (inputs.SHIELDS_PARAMETER, inputs.FLOW_ANGLE))
    _complete_stone(objects, where, by_shields)
    _complete_flow(objects, where, by_escarameia)
    velocity = np.full(objects.size, np.nan)
    for chosen, compute in ((by_pilarczyk, _pilarczyk), (by_shields, _shields), (by_escarameia, _escarameia)):
        if chosen.any():
            with np.errstate(invalid="ignore", divide="ignore"):  # on objects that are invalid or ask for another
                velocity[chosen] = compute(objects, chosen)[chosen]
    return velocity


def _complete_stone(objects: Objects, where: Mask, by_shields: Mask) -> None:
    kind = objects[inputs.BED_TYPE]
    loose = np.isin(kind, (RIPRAP, inputs.GABION))
    graded = np.array([inputs.GRADINGS.get(name, np.nan) for name in objects[inputs.STONE_GRADING]])
    graded[~loose] = np.nan
    larger = objects[inputs.STONE_SIZE] > GRADING_MARGIN * graded
    text = tr("stone_size is {0:g}, but stone_grading gives {1:g}; expected one of them.")
    objects.reject(
        where & larger & (kind == RIPRAP),
        inputs.STONE_SIZE,
        lambda row: text.format(objects[inputs.STONE_SIZE][row], graded[row]),
    )
    unsized = ~objects.given(inputs.STONE_SIZE) & ~np.isnan(graded)
    objects.note(by_shields & unsized, tr("The grading's Dn50 stands in for its D50, which is safe."))
    # A gabion's thickness is far more than its stones' size, and would overrate it in equation 9.4.
    filling = (kind == inputs.GABION) & (objects[inputs.BED_FORMULA] == ESCARAMEIA) & larger
    objects.values[inputs.STONE_SIZE.name][filling] = graded[filling]
    objects.fill(inputs.STONE_SIZE, graded)
    objects.fill(inputs.RELATIVE_DENSITY, inputs.QUARRY_STONE_DENSITY, where=loose)
    objects.need(inputs.STONE_SIZE, where=where, instead=[inputs.STONE_GRADING])
    objects.need(inputs.RELATIVE_DENSITY, where=where)
    misfit = tr("bed_formula is Shields, which holds only for loose stone; expected pilarczyk or escarameia_may.")
    objects.reject(by_shields & (kind != RIPRAP), inputs.BED_FORMULA, misfit)
    slides = where & (objects[inputs.BED_SLOPE] >= objects[inputs.REPOSE_ANGLE])
    objects.reject(slides, inputs.BED_SLOPE, tr("bed_slope is too steep; expected less than repose_angle."))


def _complete_flow(objects: Objects, where: Mask, by_escarameia: Mask) -> None:
    from_levels = where & ~objects.given(inputs.WATER_DEPTH)
    objects.ignore(~from_levels, (INNER_LEVEL, inputs.BED_LEVEL))
    depth = objects[INNER_LEVEL] - objects[inputs.BED_LEVEL]
    text = tr("inner_level less bed_level is {0:.2f} m; expected a depth above 0, or water_depth.")
    objects.reject(from_levels & (depth <= 0), inputs.WATER_DEPTH, lambda row: text.format(depth[row]))
    objects.fill(inputs.WATER_DEPTH, depth)
    objects.need(inputs.WATER_DEPTH, where=where, hint=tr("Or give inner_level and bed_level."))

    unknown = where & ~objects.given(inputs.TURBULENCE, inputs.FLUCTUATION)
    objects.need(inputs.FLUCTUATION, where=unknown & by_escarameia, instead=[inputs.TURBULENCE])
    objects.note(unknown, tr("turbulence is not given: 3 is taken, which is very high."))
    converted = by_escarameia & ~objects.given(inputs.FLUCTUATION)
    objects.note(converted, tr("fluctuation comes from turbulence; near the bed it may be higher."))
    objects.fill(inputs.TURBULENCE, formulas.turbulence_of(objects[inputs.FLUCTUATION]))
    objects.fill(inputs.TURBULENCE, inputs.HIGHEST_TURBULENCE)
    objects.fill(inputs.FLUCTUATION, formulas.fluctuation_of(objects[inputs.TURBULENCE]))


def _slope_factor(objects: Objects, where: Mask) -> Array:
    slope, angle, repose = (objects[item] for item in (inputs.BED_SLOPE, inputs.FLOW_ANGLE, inputs.REPOSE_ANGLE))
    factor = formulas.slope_factor(slope, angle, repose)

    def steps(row: int) -> Iterator[Step]:
        formula = "k_sl = (cos ψ sin β + √(cos²β tan²θ - sin²ψ sin²β)) / tan θ"
        numbers = f"β = {slope[row]:g}°, ψ = {angle[row]:g}°, θ = {repose[row]:g}°"
        yield Step(tr("Slope factor"), formula, numbers, factor[row], "", GUIDE.cite("9.4.1.1"))

    objects.explain(where & (slope > 0), steps)
    return factor


def _pilarczyk(objects: Objects, where: Mask) -> Array:
    size, depth, turbulence = (objects[item] for item in (inputs.STONE_SIZE, inputs.WATER_DEPTH, inputs.TURBULENCE))
    assumed = where & ~objects.given(inputs.STABILITY_FACTOR, inputs.BED_EDGE)
    objects.note(assumed, tr("The protection is taken to be continuous, with no edge that the flow strikes."))
    at_edge = objects[inputs.BED_EDGE] == 1
    usual = np.where(at_edge, of_kind(objects, "edge_stability"), of_kind(objects, "stability"))
    objects.fill(inputs.STABILITY_FACTOR, usual, where=where)
    objects.fill(inputs.SHIELDS_PARAMETER, of_kind(objects, "shields"), where=where)
    phi, shields = objects[inputs.STABILITY_FACTOR], objects[inputs.SHIELDS_PARAMETER]
    density = objects[inputs.RELATIVE_DENSITY] * of_kind(objects, "solid_share")
    developed, roughness = objects[inputs.DEVELOPED_FLOW] == 1, size * of_kind(objects, "roughness")
    k_slope, k_depth = _slope_factor(objects, where), formulas.depth_factor(depth, size, roughness, developed)
    velocity = formulas.pilarczyk(density * size, shields, k_slope, k_depth, turbulence, phi)

    def steps(row: int) -> Iterator[Step]:
        profile = "k_h = (1 + h / D)^-0.2", f"(1 + {depth[row]:.3g} / {size[row]:g})^-0.2"
        if developed[row]:
            profile = "k_h = 2 / log²(1 + 12 h / k_r)", f"2 / log²(1 + 12 × {depth[row]:.3g} / {roughness[row]:g})"
        yield Step(tr("Depth factor"), *profile, k_depth[row], "", GUIDE.cite("9.3"))
        formula = "u = √(2 g Δ D ψ k_sl / (0.035 φ k_h k_t²))"
        numbers = (
            f"√(2 × 9.81 × {density[row]:.3g} × {size[row]:g} × {shields[row]:g} × {k_slope[row]:.3g} / "
            f"(0.035 × {phi[row]:g} × {k_depth[row]:.3g} × {turbulence[row]:.3g}))"
        )
        yield Step(tr("Critical velocity by Pilarczyk"), formula, numbers, velocity[row], "m/s", GUIDE.cite("9.3"))

    objects.explain(where, steps)
    return velocity


def _shields(objects: Objects, where: Mask) -> Array:
    size, depth, density = (objects[item] for item in (inputs.STONE_SIZE, inputs.WATER_DEPTH, inputs.RELATIVE_DENSITY))
    objects.fill(inputs.SHIELDS_PARAMETER, inputs.SHIELDS_BY_PURPOSE[objects.option(PURPOSE)], where=where)
    shields, k_slope, chezy = (
        objects[inputs.SHIELDS_PARAMETER],
        _slope_factor(objects, where),
        formulas.chezy(depth, size),
    )
    turbulence, fluctuation = objects[inputs.TURBULENCE], objects[inputs.FLUCTUATION]
    jet, bed = objects[inputs.BED_FORMULA] == SHIELDS_JET, (density * size, shields, k_slope, chezy)
    velocity = np.where(jet, formulas.shields_jet(*bed, fluctuation), formulas.shields_extended(*bed, turbulence))
    objects.note(
        where & jet, tr("The velocity is the jet's, just above the bed; q_crit takes it over the whole depth.")
    )

    def steps(row: int) -> Iterator[Step]:
        numbers = f"18 log(1 + 12 × {depth[row]:.3g} / (4 × {size[row]:g}))"
        yield Step(
            tr("Chézy coefficient"), "C = 18 log(1 + 12 h / 4 D)", numbers, chezy[row], "√m/s", GUIDE.cite("9.1")
        )
        peak = ("(1 + 3 r)", 1 + 3 * fluctuation[row], "9.2") if jet[row] else ("k_t", turbulence[row] ** 0.5, "9.1")
        numbers = f"{chezy[row]:.3g} × √({density[row]:g} × {size[row]:g} × {k_slope[row]:.3g} × {shields[row]:g})"
        formula, numbers = f"u = C √(Δ D k_sl ψ) / {peak[0]}", f"{numbers} / {peak[1]:.3g}"
        yield Step(tr("Critical velocity by Shields"), formula, numbers, velocity[row], "m/s", GUIDE.cite(peak[2]))

    objects.explain(where, steps)
    return velocity


def _escarameia(objects: Objects, where: Mask) -> Array:
    kind, fluctuation = objects[inputs.BED_TYPE], objects[inputs.FLUCTUATION]
    least, steepest = of_kind(objects, "least_fluctuation"), of_kind(objects, "steepest")
    calm = tr("fluctuation is {0:.3g}; Escarameia and May need at least {1:g} here.")
    objects.reject(
        where & (fluctuation < least), inputs.FLUCTUATION, lambda row: calm.format(fluctuation[row], least[row])
    )
    steep = tr("bed_slope is too steep for Escarameia and May; expected at most {0:.1f} degrees.")
    too_steep = where & (objects[inputs.BED_SLOPE] > steepest)
    objects.reject(too_steep, inputs.BED_SLOPE, lambda row: steep.format(steepest[row]))

    ungraded = where & (kind == inputs.GABION) & ~objects.given(inputs.STONE_GRADING)
    objects.note(ungraded, tr("stone_size is taken as the size of the stones in the gabion, not as its thickness."))

    # The fit of the velocity near the bed falls so fast that the formula can credit more turbulence as a strength.
    weight = objects[inputs.RELATIVE_DENSITY] * objects[inputs.STONE_SIZE]
    fitted = formulas.escarameia_may(weight, kind, fluctuation)
    normal = np.minimum(fluctuation, np.maximum(NORMAL_FLUCTUATION, least))
    velocity = np.minimum(fitted, formulas.escarameia_may(weight, kind, normal))
    capped = tr("The formula gives {0:.2f} m/s, more than at normal turbulence; the velocity there is taken.")
    objects.note(where & (velocity < fitted), lambda row: capped.format(fitted[row]))

    def steps(row: int) -> Iterator[Step]:
        source, at = GUIDE.cite("9.4"), f"r = {fluctuation[row]:.3g}"
        coefficient = formulas.turbulence_coefficient(kind, fluctuation)[row]
        share = formulas.bed_velocity_share(fluctuation)[row]
        yield Step(tr("Turbulence coefficient"), "K_t", at, coefficient, "", source)
        yield Step(tr("Velocity near the bed over the mean velocity"), "U_b / U", at, share, "", source)
        formula = "u = √(2 g Δ D / K_t) / (U_b / U)"
        numbers = f"√(2 × 9.81 × {weight[row]:.3g} / {coefficient:.3g}) / {share:.3g}"
        yield Step(tr("Critical velocity by Escarameia and May"), formula, numbers, fitted[row], "m/s", source)
        if velocity[row] < fitted[row]:
            yield Step(tr("The same at normal turbulence"), "", f"r = {normal[row]:g}", velocity[row], "m/s")

    objects.explain(where, steps)
    return velocity
