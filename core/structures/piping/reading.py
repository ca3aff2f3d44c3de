"""What the check of a seepage path needs to know: its model, its head, its lengths and its requirement.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 6.2.1.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...inputs.objects import Objects
from ...inputs.subsoil import COVER_THICKNESS
from ...inputs.water import EXIT_LEVEL, HEAD, INNER_LEVEL, OUTER_LEVEL
from ...loads.outer_level import head_at_norm
from ...loads.sites import LEVEL_ALLOWANCE, TARGET_YEAR
from ...norms.budget import PIPING
from ...norms.segments import NORM_INPUTS, NORM_SIGNAL, chosen_norm, knows_norms, norm_in_force
from ...reliability.variables import reliability_index
from . import inputs
from .choice import choose_model, counted_horizontal, creep_factors, exemptions
from .inputs import BLIGH, HEAVE, LANE, SELLMEIJER

UNDATED_SCREEN = "undated_screen"  # marks the paths whose screen_head may belong to a lower head than the loads give
WHOLE_HEAD = "whole_head"


class Seepage(NamedTuple):
    """A value for each path. It has either an `exemption` or a `model`; the other is ""."""

    exemption: Array
    model: Array
    head: Array  # m
    horizontal: Array  # m: the part of the horizontal length that counts
    creep_factor: Array
    without_norm: Mask  # Sellmeijer in a layer that knows no norms: the critical head is all that can be asked for
    required_beta: Array  # of the structure
    norm_beta: Array  # of the segment


def read_seepage(paths: Objects) -> Seepage:
    exemption = exemptions(paths)
    checked = exemption == ""
    model = choose_model(paths, checked)
    _ignore_unused(paths, model)
    without_norm = (model == SELLMEIJER) & (not knows_norms(paths))
    from_loads = checked & ~paths.given(HEAD, OUTER_LEVEL)
    norm, required = _requirement(paths, from_loads | ((model == SELLMEIJER) & ~without_norm))
    raised = paths.given(TARGET_YEAR) | (paths[LEVEL_ALLOWANCE] > 0) | (chosen_norm(paths) is NORM_SIGNAL)
    paths.mark(from_loads & raised & (model == HEAVE) & paths.given(inputs.SCREEN_HEAD), UNDATED_SCREEN)
    return Seepage(
        exemption,
        model,
        _head(paths, checked, norm),
        counted_horizontal(paths, checked & (model != HEAVE)),
        creep_factors(paths, model),
        without_norm,
        reliability_index(required),
        reliability_index(norm),
    )


def exit_water_level(paths: Objects) -> Array:
    return np.where(paths.given(EXIT_LEVEL), paths[EXIT_LEVEL], paths[INNER_LEVEL])


def _requirement(paths: Objects, needs_norm: Mask) -> tuple[Array, Array]:
    """The norm and the required probability. Only Sellmeijer needs them once there is a head."""
    norm = required = np.full(paths.size, np.nan)
    if needs_norm.any():
        notes = [list(notes) for notes in paths.notes]
        norm, required = norm_in_force(paths), PIPING.required(paths)
        for row in paths.rows(~needs_norm):
            paths.notes[row] = notes[row]
    paths.ignore(~needs_norm, NORM_INPUTS)
    return norm, required


def _head(paths: Objects, checked: Mask, norm: Array) -> Array:
    from_levels = checked & ~paths.given(HEAD)
    at_exit = paths.given(EXIT_LEVEL)
    paths.ignore(~checked, [HEAD])
    paths.ignore(~from_levels, (OUTER_LEVEL, EXIT_LEVEL))
    paths.ignore(~from_levels | at_exit, [INNER_LEVEL])
    paths.need(INNER_LEVEL, where=from_levels & ~at_exit, instead=[EXIT_LEVEL, HEAD])
    return head_at_norm(paths, checked, norm, exit_water_level(paths))


def _ignore_unused(paths: Objects, model: Array) -> None:
    """A faulty input that steered the choice of a model is never unused."""
    named = paths.given(inputs.PIPING_MODEL)
    paths.ignore(model == "", set(inputs.SHAPE) - {inputs.SCREEN_DEPTH})
    paths.ignore(~np.isin(model, (LANE, BLIGH)), inputs.CREEP)
    paths.ignore(~np.isin(model, (BLIGH, SELLMEIJER)), [COVER_THICKNESS])
    paths.ignore((model != SELLMEIJER) & (named | (model != BLIGH)), inputs.AQUIFER)
    paths.ignore(model != SELLMEIJER, (inputs.SCHEMATISATION, *PIPING.inputs))
    paths.ignore(model != HEAVE, [inputs.SCREEN_HEAD])
