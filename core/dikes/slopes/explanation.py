"""The calculation of one slope, written out."""

from __future__ import annotations

from collections.abc import Iterator

from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...publications import THESIS
from ...text import N_, tr
from .calculation import AtOneLevel, OverAllFloods
from .calibration import MODEL_FACTORS
from .chances import Calibrated
from .planes.family import Slip
from .section import BISHOP, SPENCER, UPLIFT_VAN

_METHODS = {
    BISHOP: (
        N_("Factor of safety after Bishop"),
        "F = Mr / Ms; Mr = R Σ l (c + σ' tan φ) / (1 + tan α tan φ / F)",
        "5.7",
    ),
    UPLIFT_VAN: (N_("Factor of safety after Uplift-Van"), "F = (Ra / La Σa τ l + Σbar τ l + Rp / Lp Σp τ l) / D", ""),
    SPENCER: (N_("Factor of safety after Spencer"), "Σ q = 0; Σ q (z + x tan θ) = Σ H h", ""),
}


def at_one_level(found: AtOneLevel) -> Iterator[Step]:
    slip, sign, lifted, sheared = found.slip, found.section.sign, found.uplift, found.base_shear
    labels = [tr("Weakest circle")] if len(slip.circles) == 1 else [tr("Active circle"), tr("Passive circle")]
    for label, (x, z, radius) in zip(labels, slip.circles):
        yield Step(label, "x; z; R", "", f"{sign * x:.2f}; {z:.2f}; {radius:.2f}", "m")
    yield Step(tr("Length of the slip plane"), "", "", slip.length, "m")
    label, formula, where = _METHODS[slip.method]
    yield Step(tr(label), formula, _ratio(slip, slip.fos), slip.fos, source=where and THESIS.cite(where))
    if slip.method == BISHOP:
        label, formula = tr("Factor of safety after Fellenius"), "F = Mr / Ms; Mr = R Σ l (c + σ' cos²α tan φ)"
        yield Step(label, formula, _ratio(slip, slip.fellenius), slip.fellenius, source=THESIS.cite("5.1.3"))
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
    yield _requirement(required)


def calibrated(found: Calibrated, required: float) -> Iterator[Step]:
    slip = found.slip
    numbers = f"({slip.fos:.3f} / {MODEL_FACTORS[slip.method]:g} - 0.41) / 0.15"
    yield Step(tr("Reliability index"), "β = (F / γd - 0.41) / 0.15", numbers, found.beta, source="WBI2017")
    yield Step(tr("Failure probability"), "Φ(-β)", "", found.pf, tr(PER_YEAR))
    yield _requirement(required)


def _requirement(required: float) -> Step:
    return Step(tr("Required probability"), "norm × share / N", "", required, tr(PER_YEAR), THESIS.cite("2.3.3"))


def _ratio(slip: Slip, factor: float) -> str:
    """Resisting over driving: moments for a circle, and forces for Uplift-Van."""
    driving = slip.driving * (slip.circles[0].radius if slip.method == BISHOP else 1)
    return "" if slip.method == SPENCER else f"{factor * driving:.0f} / {driving:.0f}"
