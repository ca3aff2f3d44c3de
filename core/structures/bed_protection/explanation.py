"""The critical velocity and the dimensions of a bed protection, line by line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ...arrays import Array
from ...explanation import Step
from ...inputs.objects import DERIVED, Objects
from ...publications import GUIDE
from ...text import tr
from . import dimensions, inputs
from .dimensions import Dimensions
from .inputs import ESCARAMEIA, SHIELDS_JET
from .velocity import EscarameiaMay, Pilarczyk, Shields, Stability


def explain_velocity(objects: Objects, formula: Array, calculations: Mapping[str, Stability]) -> None:
    jet = tr("The velocity is the jet's, just above the bed; q_crit takes it over the whole depth.")
    objects.note(formula == SHIELDS_JET, jet)
    if isinstance(found := calculations.get(ESCARAMEIA), EscarameiaMay):
        capped, uncapped = (formula == ESCARAMEIA) & (found.velocity < found.uncapped), found.uncapped
        text = tr("The formula gives {0:.2f} m/s, more than at normal turbulence; the velocity there is taken.")
        objects.note(capped, lambda row: text.format(uncapped[row]))
    objects.explain(formula != "", lambda row: _velocity_steps(objects, calculations[formula[row]], row))


def explain_dimensions(objects: Objects, found: Dimensions) -> None:
    objects.note(found.scour_is_capped, tr("The scour is limited to twice the water depth."))
    has_length = ~np.isnan(found.length)
    objects.note(has_length & np.isnan(found.opening), tr("The least width of the protection needs `width`."))
    objects.explain(has_length, lambda row: _scour_steps(objects, found, row))
    objects.explain(~np.isnan(found.thickness), lambda row: _thickness_steps(objects, found, row))


def _velocity_steps(objects: Objects, found: Stability, row: int) -> Iterator[Step]:
    if isinstance(found, EscarameiaMay):
        yield from _escarameia_steps(objects, found, row)
        return
    slope, angle, repose = (objects[item][row] for item in (inputs.BED_SLOPE, inputs.FLOW_ANGLE, inputs.REPOSE_ANGLE))
    if slope > 0:
        formula = "k_sl = (cos ψ sin β + √(cos²β tan²θ - sin²ψ sin²β)) / tan θ"
        numbers = f"β = {slope:g}°, ψ = {angle:g}°, θ = {repose:g}°"
        yield Step(tr("Slope factor"), formula, numbers, found.k_slope[row], "", GUIDE.cite("9.4.1.1"))
    if isinstance(found, Pilarczyk):
        yield from _pilarczyk_steps(objects, found, row)
    else:
        yield from _shields_steps(objects, found, row)


def _pilarczyk_steps(objects: Objects, found: Pilarczyk, row: int) -> Iterator[Step]:
    size, depth, source = objects[inputs.STONE_SIZE][row], objects[inputs.WATER_DEPTH][row], GUIDE.cite("9.3")
    profile = "k_h = (1 + h / D)^-0.2", f"(1 + {depth:.3g} / {size:g})^-0.2"
    if objects[inputs.DEVELOPED_FLOW][row] == 1:
        profile = "k_h = 2 / log²(1 + 12 h / k_r)", f"2 / log²(1 + 12 × {depth:.3g} / {found.roughness[row]:g})"
    yield Step(tr("Depth factor"), *profile, found.k_depth[row], "", source)
    shields, phi = objects[inputs.SHIELDS_PARAMETER][row], objects[inputs.STABILITY_FACTOR][row]
    formula = "u = √(2 g Δ D ψ k_sl / (0.035 φ k_h k_t²))"
    numbers = (
        f"√(2 × 9.81 × {found.density[row]:.3g} × {size:g} × {shields:g} × {found.k_slope[row]:.3g} / "
        f"(0.035 × {phi:g} × {found.k_depth[row]:.3g} × {objects[inputs.TURBULENCE][row]:.3g}))"
    )
    yield Step(tr("Critical velocity by Pilarczyk"), formula, numbers, found.velocity[row], "m/s", source)


def _shields_steps(objects: Objects, found: Shields, row: int) -> Iterator[Step]:
    size, depth, chezy = objects[inputs.STONE_SIZE][row], objects[inputs.WATER_DEPTH][row], found.chezy[row]
    numbers = f"18 log(1 + 12 × {depth:.3g} / (4 × {size:g}))"
    yield Step(tr("Chézy coefficient"), "C = 18 log(1 + 12 h / 4 D)", numbers, chezy, "√m/s", GUIDE.cite("9.1"))
    peak, equation = ("(1 + 3 r)", "9.2") if objects[inputs.BED_FORMULA][row] == SHIELDS_JET else ("k_t", "9.1")
    density, shields = objects[inputs.RELATIVE_DENSITY][row], objects[inputs.SHIELDS_PARAMETER][row]
    root = f"√({density:g} × {size:g} × {found.k_slope[row]:.3g} × {shields:g})"
    formula, numbers = f"u = C √(Δ D k_sl ψ) / {peak}", f"{chezy:.3g} × {root} / {found.peak_factor[row]:.3g}"
    yield Step(tr("Critical velocity by Shields"), formula, numbers, found.velocity[row], "m/s", GUIDE.cite(equation))


def _escarameia_steps(objects: Objects, found: EscarameiaMay, row: int) -> Iterator[Step]:
    source, at = GUIDE.cite("9.4"), f"r = {objects[inputs.FLUCTUATION][row]:.3g}"
    coefficient, share = found.turbulence_coefficient[row], found.bed_velocity_share[row]
    yield Step(tr("Turbulence coefficient"), "K_t", at, coefficient, "", source)
    yield Step(tr("Velocity near the bed over the mean velocity"), "U_b / U", at, share, "", source)
    formula = "u = √(2 g Δ D / K_t) / (U_b / U)"
    numbers = f"√(2 × 9.81 × {found.delta_d[row]:.3g} / {coefficient:.3g}) / {share:.3g}"
    yield Step(tr("Critical velocity by Escarameia and May"), formula, numbers, found.uncapped[row], "m/s", source)
    if found.velocity[row] < found.uncapped[row]:
        at = f"r = {found.normal_fluctuation[row]:g}"
        yield Step(tr("The same at normal turbulence"), "", at, found.velocity[row], "m/s")


def _scour_steps(objects: Objects, found: Dimensions, row: int) -> Iterator[Step]:
    scour, length = found.scour[row], found.length[row]
    if objects.origin(dimensions.SCOUR_DEPTH, row) == DERIVED:
        velocity, critical = objects[dimensions.FLOW_VELOCITY][row], objects[dimensions.SUBSOIL_VELOCITY][row]
        formula, depth = "y = min(2, (1 + 3 r) U / U_cr - 1) h", objects[inputs.WATER_DEPTH][row]
        numbers = f"min(2, {found.peak_factor[row]:.3g} × {velocity:.3g} / {critical:g} - 1) × {depth:.3g}"
        yield Step(tr("Depth of the scour hole"), formula, numbers, scour, "m", GUIDE.cite("9.6"))
    scour_slope, slide_slope, scarp_slope, scarp = (objects[item][row] for item in dimensions.SLIDE)
    formula, numbers = "L = y (cot γ2 - cot β) / 2", f"{scour:.3g} × ({slide_slope:g} - {scour_slope:g}) / 2"
    if scarp:
        formula += " + y_d (y_d / 2 y - 1) (cot γ2 - cot γ1)"
        numbers += f" + {scarp:g} × ({scarp:g} / {2 * scour:.3g} - 1) × ({slide_slope:g} - {scarp_slope:g})"
    yield Step(tr("Length that the protection needs"), formula, numbers, length, "m", GUIDE.cite("9.5"))
    if not np.isnan(found.opening[row]):
        width = "B = L / 3 + b", f"{length:.3g} / 3 + {found.opening[row]:g}", found.width[row]
        yield Step(tr("Width that it needs at its end"), *width, "m", GUIDE.cite("9.5.2"))


def _thickness_steps(objects: Objects, found: Dimensions, row: int) -> Iterator[Step]:
    numbers = f"2 × {objects[inputs.STONE_SIZE][row]:g} + {found.tolerance[row]:.3g}"
    yield Step(tr("Thickness with its tolerance"), "2 D + t", numbers, found.thickness[row], "m", GUIDE.cite("9.5.3"))
