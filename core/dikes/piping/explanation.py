"""The calculation of piping line by line."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...assessment.method import Columns
from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...inputs.objects import DERIVED
from ...publications import GUIDE, PIPING_CALIBRATION, THESIS
from ...sellmeijer import CRACK_RESISTANCE
from ...text import N_, tr
from ..slopes.inputs import LEAKAGE_LENGTH
from . import inputs
from .cases import PipingCases
from .exits import Exits
from .factors import CALIBRATIONS
from .judging import PipingOutcome
from .limit_states import EROSION, HEAVE, STEPS, UPLIFT, erosion_head, step_levels
from .probability import mean_values

STEP_NAMES = {UPLIFT: N_("Uplift"), HEAVE: N_("Heave"), EROSION: N_("Backward erosion")}
_FACTOR_FORMULAS = {
    UPLIFT: "m d (γ - γ_w) / γ_w / (r ΔH)",
    HEAVE: "i_c d / (r ΔH)",
    EROSION: "m H_c / (ΔH - 0.3 d)",
}


def piping_steps(cases: PipingCases, outcome: PipingOutcome, out: Columns, row: int) -> Iterator[Step]:
    """The details are those of the worst exit point in the object's own scenario."""
    if (at := outcome.worst[cases.scenarios.own[row]]) >= 0:
        exit_point = cases.exits.subset(np.array([at]))
        yield from _derived(exit_point)
        yield from _levels(exit_point)
        yield from _factors(cases, at)
    formula = "E[1 - exp(-f(h_c))]" if cases.loaded[cases.object_rows == row].all() else "Φ(-β)"
    members = cases.members[row]
    yield Step(
        tr("Failure probability"), "Σ w P" if len(members) > 1 else formula, "", out["stph_pf"][row], tr(PER_YEAR)
    )
    for number, scenario in enumerate(members if len(members) > 1 else (), 1):
        weight, pf = cases.weights[scenario], np.r_[outcome.exits.pf, 0][outcome.worst[scenario]]
        label = tr("This scenario") if scenario == cases.scenarios.own[row] else tr("Scenario {0}").format(number)
        yield Step(label, f"w {formula}", f"{weight:.3g} × {pf:.3g}", weight * pf, tr(PER_YEAR), depth=1)
    if not np.isnan(length := out["stph_length"][row]):
        yield Step(tr("Seepage length that would suffice"), "", "", length, "m")


def _derived(exit_point: Exits) -> Iterator[Step]:
    point = exit_point.objects
    if not np.isnan(x := exit_point.x[0]):
        yield Step(tr("x of the governing exit point"), "", "", x, "m")
        for item in inputs.VARIABLES:
            if point.origin(item, 0) == DERIVED and item is not inputs.DAMPING:
                yield Step(item.title(), "", "", point[item][0], item.unit, depth=1)
    if not np.isnan(leakage := exit_point.leakage_length[0]):
        formula = "" if point.given(LEAKAGE_LENGTH)[0] else "λ = √(k D d / k_v)"
        yield Step(LEAKAGE_LENGTH.title(), formula, "", leakage, "m", THESIS.cite("B.1"))
        to_the_toe, behind = exit_point.to_the_toe[0], exit_point.behind_toe[0]
        numbers = f"{leakage:.4g} / ({to_the_toe:.4g} + {leakage:.4g}) × exp(-{behind:.3g} / {leakage:.4g})"
        damping = point[inputs.DAMPING][0]
        yield Step(tr("Damping"), "r = λ / (L + λ) exp(-x / λ)", numbers, damping, "", THESIS.cite("B.2"))


def _levels(exit_point: Exits) -> Iterator[Step]:
    means = mean_values(exit_point.objects)
    x, levels = {name: values.item() for name, values in means.items()}, np.ravel(step_levels(means))
    e, d, r, water = f"{x['exit_level']:.2f}", f"{x['cover_thickness']:.3g}", f"{x['damping']:.3g}", x["water_weight"]
    label = tr("Critical outside level, with every input at its mean")
    yield Step(label, "h_c = max(h_u, h_h, h_p)", "", levels.max(), LEVEL_UNIT, THESIS.cite("4.1.3"))
    lines = (
        (
            "h_u = e + m d (γ - γ_w) / γ_w / r",
            f"{e} + {x['m_uplift']:g} × {d} × ({x['cover_weight']:.3g} - {water:g}) / {water:g} / {r}",
            THESIS.cite("B.7"),
        ),
        ("h_h = e + i_c d / r", f"{e} + {x['heave_gradient']:g} × {d} / {r}", ""),
        (
            "h_p = e + 0.3 d + m H_c",
            f"{e} + {CRACK_RESISTANCE:g} × {d} + {erosion_head(means).item():.3g}",
            GUIDE.cite("6.8, 6.9"),
        ),
    )
    for step, level, (formula, numbers, source) in zip(STEPS, levels, lines):
        yield Step(tr(STEP_NAMES[step]), formula, numbers, level, LEVEL_UNIT, source, depth=1)


def _factors(cases: PipingCases, at: int) -> Iterator[Step]:
    strengths, loads, factors, betas = (part[at] for part in cases.factors)
    source = PIPING_CALIBRATION.short
    yield Step(tr("Outside level at which the factors hold"), "", "", cases.level[at], LEVEL_UNIT)
    yield Step(tr("Reliability index by the factors of safety"), "β = max(β_u, β_h, β_p)", "", betas.max(), "", source)
    for step, strength, load, factor, beta in zip(STEPS, strengths, loads, factors, betas):
        label = tr("{0}: factor of safety, with 5% and 95% values").format(tr(STEP_NAMES[step]))
        numbers = f"{strength:.3g} / {load:.3g}" if load > 0 else ""
        yield Step(label, f"S = {_FACTOR_FORMULAS[step]}", numbers, factor, "", source, depth=1)
        if factor > 0:
            a, b, c = CALIBRATIONS[step]
            numbers = f"(ln({factor:.3g} / {a:g}) + {b:g} × {cases.norm_beta[at]:.3f}) / {c:g}"
            yield Step(tr("Reliability index"), f"β = (ln(S / {a:g}) + {b:g} B) / {c:g}", numbers, beta, "", source, 2)
