"""The check of single seepage paths: the head against the critical head.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 6.1.3 and 6.2.1.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...assessment.method import Columns
from ...assessment.verdicts import FAIL, PASS, UNDECIDED
from ...explanation import Step
from ...inputs.objects import DERIVED, Objects
from ...inputs.subsoil import COVER_THICKNESS
from ...inputs.water import EXIT_LEVEL, HEAD, INNER_LEVEL, OUTER_LEVEL
from ...loads.outer_level import note_unused_allowance, outer_level_at_norm
from ...norms.budget import PIPING
from ...norms.segments import NORM_INPUTS, knows_norms, norm_in_force
from ...publications import GUIDE
from ...reliability.variables import reliability_index
from ...text import tr
from . import inputs, models
from .choice import choose_model, counted_horizontal, creep_factors, ruled_out
from .inputs import BLIGH, HEAVE, LANE, SELLMEIJER

COARSE_D70 = 2 * models.TESTED_D70
_NOTABLY_HIGHER = 0.05  # m


class Check(NamedTuple):
    """Per path. `load` is the part of the head that the path must resist, and `length` what counts of the path."""

    model: Array
    load: Array
    length: Array
    horizontal: Array
    critical: Array
    factor: Array
    needed: Array
    unity: Array
    betas: tuple[Array, Array]  # required of the structure, and of the segment


def check_paths(paths: Objects) -> Columns:
    """The result fields of each path, but for its note."""
    verdict, ground = ruled_out(paths)
    checked = verdict == ""
    model = choose_model(paths, checked)
    _ignore_unused(paths, model)
    # Where the layer knows no norms at all, Sellmeijer's critical head is all that can be asked for.
    unnormed = (model == SELLMEIJER) & (not knows_norms(paths))
    paths.note(unnormed, tr("Sellmeijer's safety factor needs a norm: give norm, or the segments as SEGMENTS."))
    norm, betas = _requirement(paths, checked & ~paths.given(HEAD, OUTER_LEVEL), (model == SELLMEIJER) & ~unnormed)
    head = _head(paths, checked, norm)
    check = _check(paths, model, head, betas)
    _note(paths, check, head)
    paths.explain(checked, lambda row: _steps(paths, check, row))
    paths.explain(
        ~checked, lambda row: [Step(paths.notes[row][-1], "", "", ground[row], source=GUIDE.cite("6.3, 6.5"))]
    )
    numbers = {
        "piping_head": head,
        "piping_critical": check.critical,
        "piping_factor": check.factor,
        "piping_uc": check.unity,
        "piping_length": check.needed,
        "piping_present": check.length,
    }
    return {
        "piping_verdict": np.select([~checked, unnormed, check.unity < 1], [verdict, UNDECIDED, PASS], FAIL),
        "piping_driver": np.where(checked, model, ground),
        **{name: np.where(checked, column, np.nan) for name, column in numbers.items()},
    }


def _ignore_unused(paths: Objects, model: Array) -> None:
    """A faulty input that steered the choice of a model is never unused."""
    named = paths.given(inputs.PIPING_MODEL)
    paths.ignore(model == "", set(inputs.SHAPE) - {inputs.SCREEN_DEPTH})
    paths.ignore(~np.isin(model, (LANE, BLIGH)), inputs.CREEP)
    paths.ignore(~np.isin(model, (BLIGH, SELLMEIJER)), [COVER_THICKNESS])
    paths.ignore((model != SELLMEIJER) & (named | (model != BLIGH)), inputs.AQUIFER)
    paths.ignore(model != SELLMEIJER, (inputs.SCHEMATISATION, *PIPING.inputs))
    paths.ignore(model != HEAVE, [inputs.SCREEN_HEAD])


def _requirement(paths: Objects, from_loads: Mask, sellmeijer: Mask) -> tuple[Array, tuple[Array, Array]]:
    """The norm and the reliability indices of equation 6.14. Other models need no norm once they have a head."""
    norm = required = np.full(paths.size, np.nan)
    if (from_loads | sellmeijer).any():
        notes = [list(notes) for notes in paths.notes]
        norm, required = norm_in_force(paths), PIPING.required(paths)
        for row in paths.rows(~from_loads & ~sellmeijer):
            paths.notes[row] = notes[row]
    paths.ignore(~from_loads & ~sellmeijer, NORM_INPUTS)
    return norm, (reliability_index(required), reliability_index(norm))


def _head(paths: Objects, checked: Mask, norm: Array) -> Array:
    from_levels = checked & ~paths.given(HEAD)
    at_exit = paths.given(EXIT_LEVEL)
    paths.ignore(~checked, [HEAD])
    paths.ignore(~from_levels, (OUTER_LEVEL, EXIT_LEVEL))
    paths.ignore(~from_levels | at_exit, [INNER_LEVEL])
    paths.need(INNER_LEVEL, where=from_levels & ~at_exit, instead=[EXIT_LEVEL, HEAD])
    note_unused_allowance(paths, checked & paths.given(HEAD, OUTER_LEVEL))
    between = paths[OUTER_LEVEL] - _inside(paths)
    text = tr("head is used, although the levels differ by {0:.2f} m.")
    paths.note(checked & (between > paths[HEAD] + _NOTABLY_HIGHER), lambda row: text.format(between[row]))
    outside = outer_level_at_norm(paths, from_levels, norm, instead=[HEAD])
    paths.fill(HEAD, outside - _inside(paths))
    return paths[HEAD]


def _inside(paths: Objects) -> Array:
    return np.where(paths.given(EXIT_LEVEL), paths[EXIT_LEVEL], paths[INNER_LEVEL])


def _check(paths: Objects, model: Array, head: Array, betas: tuple[Array, Array]) -> Check:
    lane, bligh, sellmeijer, heave = (model == name for name in (LANE, BLIGH, SELLMEIJER, HEAVE))
    horizontal = counted_horizontal(paths, lane | bligh | sellmeijer)
    weighted = paths[inputs.PATH_VERTICAL] + models.HORIZONTAL_WEIGHT * horizontal
    length = np.select([lane, heave], [weighted, paths[inputs.SCREEN_DEPTH]], horizontal)

    cracked = head - models.CRACK_RESISTANCE * np.nan_to_num(paths[COVER_THICKNESS])
    over_screen = np.where(paths.given(inputs.SCREEN_HEAD), paths[inputs.SCREEN_HEAD], head)
    load = np.maximum(np.select([lane, heave], [head, over_screen], cracked), 0)

    per_head = np.where(heave, 1 / models.CRITICAL_GRADIENT, creep_factors(paths, model))
    critical, needed = length / per_head, load * per_head
    factor = np.where(sellmeijer, models.sellmeijer_safety_factor(*betas) * paths[inputs.SCHEMATISATION], 1.0)
    sand = [paths[item][sellmeijer] for item in inputs.AQUIFER]
    critical[sellmeijer] = models.sellmeijer_head(length[sellmeijer], *sand)
    needed[sellmeijer] = models.sellmeijer_length((load * factor)[sellmeijer], *sand)
    needed[np.isnan(factor)] = np.nan
    with np.errstate(divide="ignore", invalid="ignore"):
        unity = np.where(load == 0, 0.0, load * factor / critical)
    return Check(model, load, length, horizontal, critical, factor, needed, unity, betas)


def _note(paths: Objects, check: Check, head: Array) -> None:
    model, fails = check.model, check.unity >= 1
    sellmeijer, screen = model == SELLMEIJER, paths[inputs.SCREEN_DEPTH]
    paths.note((model != "") & (head <= 0), tr("The head is zero or less, so there is no seepage towards the land."))
    covered = np.isin(model, (BLIGH, SELLMEIJER)) & (head > 0) & (check.load == 0)
    paths.note(covered, tr("The crack through the cover layer takes the whole head."))
    short = tr("{0:.1f} m counts where {1:.1f} m is needed.")
    paths.note(fails & (model != ""), lambda row: short.format(check.length[row], check.needed[row]))
    whole_head = (model == HEAVE) & fails & ~paths.given(inputs.SCREEN_HEAD)
    paths.note(whole_head, tr("The whole head is put on the screen; a groundwater calculation may give less."))
    heaves = np.isin(model, (LANE, BLIGH, SELLMEIJER)) & ~fails & (head >= models.CRITICAL_GRADIENT * screen)
    paths.note(heaves, tr("The screen would not pass the simple check on heave, which in rare cases governs."))
    unchecked = (model == HEAVE) & ~fails & paths.given(inputs.PATH_HORIZONTAL)
    paths.note(unchecked, tr("Heave covers only the path under the screen, and none around it."))
    unfactored = sellmeijer & ~paths.given(inputs.SCHEMATISATION)
    paths.note(unfactored, tr("No schematisation factor is given, so the subsoil must be on the safe side."))
    coarse = sellmeijer & (paths[inputs.D70] > COARSE_D70)
    paths.note(coarse, tr("d70 is more than twice that of the sand on which Sellmeijer's rule was fitted."))
    counted = sellmeijer & ~np.isnan(check.factor) & (paths.origins[PIPING.length_effect.name] == DERIVED)
    text = tr("n_piping is {0:g}, from the structures of this segment in the layer.")
    paths.note(counted, lambda row: text.format(paths[PIPING.length_effect][row]))


def _steps(paths: Objects, check: Check, row: int) -> Iterator[Step]:
    def step(label: str, formula: str, numbers: str, value: float, unit: str, equation: str) -> Step:
        return Step(label, formula, numbers, value, unit, GUIDE.cite(equation))

    model, head, load, length = check.model[row], paths[HEAD][row], check.load[row], check.length[row]
    critical, factor, creep = check.critical[row], check.factor[row], paths[inputs.CREEP_FACTOR][row]
    if paths.origin(HEAD, row) == DERIVED:
        levels = f"{paths[OUTER_LEVEL][row]:.2f} - ({_inside(paths)[row]:.2f})"
        yield step(tr("Head difference"), "ΔH = h - h_p", levels, head, "m", "6.2.1")
    else:
        yield step(tr("Head difference"), "ΔH", "", head, "m", "6.2.1")
    if model in (BLIGH, SELLMEIJER) and (cover := paths[COVER_THICKNESS][row]) > 0:
        yield step(tr("Head less the cover layer"), "ΔH - 0.3 d", f"{head:.3g} - 0.3 × {cover:.3g}", load, "m", "6.6")

    if model == LANE:
        numbers = f"({paths[inputs.PATH_VERTICAL][row]:.4g} + {check.horizontal[row]:.4g} / 3) / {creep:g}"
        yield step(tr("Critical head by Lane"), "ΔH_c = (L_v + L_h / 3) / C", numbers, critical, "m", "6.4")
    elif model == BLIGH:
        yield step(tr("Critical head by Bligh"), "ΔH_c = L_h / C", f"{length:.4g} / {creep:g}", critical, "m", "6.5")
    elif model == HEAVE:
        yield step(
            tr("Gradient along the screen"), "i = ΔH / d", f"{load:.3g} / {length:.3g}", load / length, "", "6.7"
        )
        yield step(tr("Critical head for heave"), "ΔH_c = 0.5 d", f"0.5 × {length:.3g}", critical, "m", "6.7")
    else:
        thickness, permeability, d70 = (paths[item][row] for item in inputs.AQUIFER)
        numbers = ""
        if length > 0:
            scale, geometry = models.scale_factor(length, permeability, d70), models.geometry_factor(length, thickness)
            numbers = f"{length:.4g} × {models.RESISTANCE_FACTOR:.4f} × {scale:.4f} × {geometry:.4f}"
        formula = "ΔH_c = L F_resistance F_scale F_geometry"
        yield step(tr("Critical head by Sellmeijer"), formula, numbers, critical, "m", "6.9")
        if np.isnan(factor):
            return
        required, of_norm = (beta[row] for beta in check.betas)
        numbers = f"1.04 exp(0.37 × {required:.3f} - 0.43 × {of_norm:.3f}) × {paths[inputs.SCHEMATISATION][row]:g}"
        formula = "γ = 1.04 exp(0.37 β_req - 0.43 β_norm) γ_b"
        yield step(tr("Safety factor with the schematisation factor"), formula, numbers, factor, "", "6.14")
    if critical > 0:
        numbers = f"{factor:.3g} × {load:.3g} / {critical:.3g}"
        yield step(tr("Unity check"), "γ ΔH / ΔH_c < 1", numbers, check.unity[row], "", "6.3, 6.13")
    yield step(tr("Length needed"), "", "", check.needed[row], "m", "6.1.4")
