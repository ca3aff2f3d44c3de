"""The notes on a seepage path, and its check line by line."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ... import codes
from ...arrays import Rows
from ...explanation import Step
from ...inputs.objects import DERIVED, Objects
from ...inputs.subsoil import COVER_THICKNESS, D70
from ...inputs.water import HEAD, OUTER_LEVEL
from ...norms.budget import PIPING
from ...publications import GUIDE
from ...sellmeijer import RESISTANCE_FACTOR, TESTED_D70
from ...text import tr
from . import inputs, models
from .check import Check
from .choice import EXEMPTIONS
from .inputs import BLIGH, HEAVE, LANE, SELLMEIJER
from .paths import Paths
from .reading import Seepage, exit_water_level

COARSE_D70 = 2 * TESTED_D70


def explain_paths(paths: Objects, seepage: Seepage, check: Check) -> None:
    _notes(paths, seepage, check)
    paths.explain(None, lambda row: _steps(paths, seepage, check, row))


def steps_of_paths(paths: Paths, own: Rows, governing: int) -> Iterator[Step]:
    """The checks of one structure's paths, the governing one first."""
    traces = paths.objects.traces or []
    for at in sorted(own, key=lambda at: at != governing):
        if name := paths.names[at]:
            yield Step(tr("Governing path") if at == governing else tr("Other path"), "", "", name)
        yield from (step._replace(depth=int(bool(name))) for step in traces[at].steps)


def _notes(paths: Objects, seepage: Seepage, check: Check) -> None:
    model, head, fails = seepage.model, seepage.head, check.unity >= 1
    sellmeijer, screen = model == SELLMEIJER, paths[inputs.SCREEN_DEPTH]
    paths.note((model != "") & (head <= 0), tr("The head is zero or less, so there is no seepage towards the land."))
    covered = np.isin(model, (BLIGH, SELLMEIJER)) & (head > 0) & (check.load == 0)
    paths.note(covered, tr("The crack through the cover layer takes the whole head."))
    short = tr("{0:.1f} m counts where {1:.1f} m is needed.")
    paths.note(fails & (model != ""), lambda row: short.format(check.length[row], check.needed_length[row]))
    whole_head = (model == HEAVE) & fails & ~paths.given(inputs.SCREEN_HEAD)
    paths.note(whole_head, tr("The whole head is put on the screen; a groundwater calculation may give less."))
    heaves = np.isin(model, (LANE, BLIGH, SELLMEIJER)) & ~fails & (head >= models.CRITICAL_GRADIENT * screen)
    paths.note(heaves, tr("The screen would not pass the simple check on heave, which in rare cases governs."))
    unchecked = (model == HEAVE) & ~fails & paths.given(inputs.PATH_HORIZONTAL)
    paths.note(unchecked, tr("Heave covers only the path under the screen, and none around it."))
    unfactored = sellmeijer & ~paths.given(inputs.SCHEMATISATION)
    paths.note(unfactored, tr("No schematisation factor is given, so the subsoil must be on the safe side."))
    coarse = sellmeijer & (paths[D70] > COARSE_D70)
    paths.note(coarse, tr("d70 is more than twice that of the sand on which Sellmeijer's rule was fitted."))
    counted = sellmeijer & ~np.isnan(check.safety_factor) & (paths.origins[PIPING.length_effect.name] == DERIVED)
    text = tr("n_piping is {0:g}, from the structures of this segment in the layer.")
    paths.note(counted, lambda row: text.format(paths[PIPING.length_effect][row]))


def _steps(paths: Objects, seepage: Seepage, check: Check, row: int) -> Iterator[Step]:
    if exemption := seepage.exemption[row]:
        yield Step(
            tr(EXEMPTIONS[exemption]), "", "", codes.label_of(exemption, codes.DRIVERS), source=GUIDE.cite("6.3, 6.5")
        )
        return
    load, critical, factor = check.load[row], check.critical_head[row], check.safety_factor[row]
    yield from _load_steps(paths, seepage, load, row)
    yield from _critical_head_steps(paths, seepage, check, row)
    if seepage.model[row] == SELLMEIJER:
        if np.isnan(factor):
            return
        betas = f"0.37 × {seepage.required_beta[row]:.3f} - 0.43 × {seepage.norm_beta[row]:.3f}"
        numbers = f"1.04 exp({betas}) × {paths[inputs.SCHEMATISATION][row]:g}"
        formula = "γ = 1.04 exp(0.37 β_req - 0.43 β_norm) γ_b"
        yield Step(tr("Safety factor with the schematisation factor"), formula, numbers, factor, "", GUIDE.cite("6.14"))
    if critical > 0:
        numbers = f"{factor:.3g} × {load:.3g} / {critical:.3g}"
        yield Step(tr("Unity check"), "γ ΔH / ΔH_c < 1", numbers, check.unity[row], "", GUIDE.cite("6.3, 6.13"))
    yield Step(tr("Length needed"), "", "", check.needed_length[row], "m", GUIDE.cite("6.1.4"))


def _load_steps(paths: Objects, seepage: Seepage, load: float, row: int) -> Iterator[Step]:
    head, formula, numbers = seepage.head[row], "ΔH", ""
    if paths.origin(HEAD, row) == DERIVED:
        formula, numbers = "ΔH = h - h_p", f"{paths[OUTER_LEVEL][row]:.2f} - ({exit_water_level(paths)[row]:.2f})"
    yield Step(tr("Head difference"), formula, numbers, head, "m", GUIDE.cite("6.2.1"))
    if seepage.model[row] in (BLIGH, SELLMEIJER) and (cover := paths[COVER_THICKNESS][row]) > 0:
        numbers = f"{head:.3g} - 0.3 × {cover:.3g}"
        yield Step(tr("Head less the cover layer"), "ΔH - 0.3 d", numbers, load, "m", GUIDE.cite("6.6"))


def _critical_head_steps(paths: Objects, seepage: Seepage, check: Check, row: int) -> Iterator[Step]:
    model, length, creep = seepage.model[row], check.length[row], seepage.creep_factor[row]
    if model == LANE:
        label, formula, equation = tr("Critical head by Lane"), "ΔH_c = (L_v + L_h / 3) / C", "6.4"
        numbers = f"({paths[inputs.PATH_VERTICAL][row]:.4g} + {seepage.horizontal[row]:.4g} / 3) / {creep:g}"
    elif model == BLIGH:
        label, formula, equation = tr("Critical head by Bligh"), "ΔH_c = L_h / C", "6.5"
        numbers = f"{length:.4g} / {creep:g}"
    elif model == HEAVE:
        numbers = f"{check.load[row]:.3g} / {length:.3g}"
        yield Step(tr("Gradient along the screen"), "i = ΔH / d", numbers, check.gradient[row], "", GUIDE.cite("6.7"))
        label, formula, equation = tr("Critical head for heave"), "ΔH_c = 0.5 d", "6.7"
        numbers = f"0.5 × {length:.3g}"
    else:
        label, formula, equation = tr("Critical head by Sellmeijer"), "ΔH_c = L F_resistance F_scale F_geometry", "6.9"
        factors = f"{RESISTANCE_FACTOR:.4f} × {check.scale_factor[row]:.4f} × {check.geometry_factor[row]:.4f}"
        numbers = f"{length:.4g} × {factors}" if length > 0 else ""
    yield Step(label, formula, numbers, check.critical_head[row], "m", GUIDE.cite(equation))
