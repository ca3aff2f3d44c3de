"""The calculation of one slope, written out."""

from __future__ import annotations

from collections.abc import Iterator

from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...publications import THESIS
from ...text import tr
from .calculation import AtOneLevel, OverAllFloods


def at_one_level(found: AtOneLevel) -> Iterator[Step]:
    slip, sign, lifted, sheared = found.slip, found.section.sign, found.uplift, found.base_shear
    x, z, radius = slip.circle
    yield Step(tr("Weakest circle"), "x; z; R", "", f"{sign * x:.2f}; {z:.2f}; {radius:.2f}", "m")
    yield Step(tr("Length of the slip plane"), "", "", slip.length, "m")
    for label, formula, factor, where in (
        (tr("Factor of safety after Bishop"), "R Σ l (c + σ' tan φ) / (1 + tan α tan φ / F)", slip.fos, "5.7"),
        (tr("Factor of safety after Fellenius"), "R Σ l (c + σ' cos²α tan φ)", slip.fellenius, "5.1.3"),
    ):
        numbers = f"{factor * slip.driving_moment:.0f} / {slip.driving_moment:.0f}"
        yield Step(label, f"F = Mr / Ms; Mr = {formula}", numbers, factor, source=THESIS.cite(where))
    if lifted:
        label = tr("Head in the aquifer at x = {0:.1f} m").format(found.inward_sign * lifted.x)
        yield Step(label, "φ", "", lifted.head, LEVEL_UNIT, THESIS.cite("B.3"))
        label, numbers = tr("Factor of safety against uplift of the cover layer"), "{0:.3g} / {1:.3g}"
        numbers = numbers.format(lifted.critical, lifted.difference)
        yield Step(label, "d (γ - γw) / γw / (φ - hp)", numbers, lifted.factor, source=THESIS.cite("B.9"))
    if sheared:
        label = tr("Factor of safety against shearing along the base")
        numbers = f"{sheared.resistance:.4g} / {sheared.thrust:.4g}"
        yield Step(label, "∫ τ dx / (γw h² / 2)", numbers, sheared.factor, source=THESIS.cite("B.13"))


def over_all_floods(found: OverAllFloods, required: float) -> Iterator[Step]:
    fragility, yearly, model_factor = found.fragility, found.yearly, found.model_factor
    yield Step(tr("Model factor"), "m", f"{model_factor.mean:g} ± {model_factor.sd:g}", model_factor.mean)
    for level, beta, factor in zip(fragility.levels, fragility.betas, fragility.factors):
        label = tr("Reliability index at an outside level of {0:+.2f} m").format(level)
        yield Step(label, "β(h) = -Φ⁻¹(P(F < m))", f"F = {factor:.3f}", float(beta), source=THESIS.cite("7.4"))
    label = tr("Failure probability")
    yield Step(label, "∫ Φ(-β(h)) f(h) dh", "", yearly.pf, tr(PER_YEAR), THESIS.cite("7.4"))
    yield Step(tr("Required probability"), "norm × share / N", "", required, tr(PER_YEAR), THESIS.cite("2.3.3"))
