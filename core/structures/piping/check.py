"""The check of single seepage paths: the head against the critical head.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 6.1.3 and 6.2.1.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...assessment.verdicts import FAIL, NOT_RELEVANT, PASS
from ...assessment.withholding import withhold_pass, withhold_verdict
from ...inputs.objects import Objects
from ...inputs.subsoil import COVER_THICKNESS
from ...inputs.water import HEAD
from ...norms.segments import NORM
from ...sellmeijer import head_less_cover, sellmeijer_factors, sellmeijer_head, sellmeijer_length
from ...text import tr
from . import inputs, models
from .choice import ENCLOSED, FILTER, may_have_gap
from .inputs import HEAVE, LANE, SELLMEIJER
from .reading import WHOLE_HEAD, Seepage


class Check(NamedTuple):
    """A value for each path. Heads and lengths are in metres."""

    load: Array  # the part of the head that the path must resist
    length: Array  # what counts of the path
    gradient: Array  # the load over that length
    critical_head: Array
    scale_factor: Array  # these two only for Sellmeijer
    geometry_factor: Array
    safety_factor: Array
    needed_length: Array
    unity: Array


def check_paths(paths: Objects, seepage: Seepage) -> Check:
    """A path holds while its load, times the safety factor, stays below its critical head."""
    lane, sellmeijer, heave = (seepage.model == name for name in (LANE, SELLMEIJER, HEAVE))
    head, horizontal = seepage.head, seepage.horizontal

    # In a trial with a higher head, that at the screen rises with it.
    at_screen = paths[inputs.SCREEN_HEAD] * np.divide(head, paths[HEAD], out=np.ones(paths.size), where=paths[HEAD] > 0)
    over_screen = np.where(paths.given(inputs.SCREEN_HEAD) & ~paths.marked(WHOLE_HEAD), at_screen, head)
    under_cover = head_less_cover(head, np.nan_to_num(paths[COVER_THICKNESS]))
    load = np.maximum(np.select([lane, heave], [head, over_screen], under_cover), 0)
    weighted = models.lane_length(paths[inputs.PATH_VERTICAL], horizontal)
    length = np.select([lane, heave], [weighted, paths[inputs.SCREEN_DEPTH]], horizontal)

    # Lane, Bligh and heave all ask for so many metres of path for each metre of head.
    length_per_head = np.where(heave, 1 / models.CRITICAL_GRADIENT, seepage.creep_factor)
    critical, needed = length / length_per_head, load * length_per_head

    partial_factor = models.sellmeijer_safety_factor(seepage.required_beta, seepage.norm_beta)
    factor = np.where(sellmeijer, partial_factor * paths[inputs.SCHEMATISATION], 1.0)
    aquifer = [paths[item][sellmeijer] for item in inputs.AQUIFER]
    scale, geometry = np.full((2, paths.size), np.nan)
    scale[sellmeijer], geometry[sellmeijer] = sellmeijer_factors(length[sellmeijer], *aquifer)
    critical[sellmeijer] = sellmeijer_head(length[sellmeijer], *aquifer)
    needed[sellmeijer] = sellmeijer_length((load * factor)[sellmeijer], *aquifer)
    needed[np.isnan(factor)] = np.nan

    with np.errstate(divide="ignore", invalid="ignore"):
        gradient, unity = load / length, np.where(load == 0, 0.0, load * factor / critical)
    return Check(load, length, gradient, critical, scale, geometry, factor, needed, unity)


def judge_paths(paths: Objects, seepage: Seepage, check: Check) -> Array:
    """The verdict of each path, before anything is withheld."""
    filtered, enclosed = seepage.exemption == FILTER, seepage.exemption == ENCLOSED
    gap = tr(
        "A gap may open under a pile foundation. Answer no to pile_foundation, or give a screen_depth of at least 2 m."
    )
    withhold_pass(paths, enclosed & may_have_gap(paths), gap, [inputs.PILE_FOUNDATION, inputs.SCREEN_DEPTH])
    no_norm = tr("Sellmeijer's safety factor needs a norm: give `norm`, or choose a layer for SEGMENTS.")
    withhold_verdict(paths, seepage.without_norm, no_norm, [NORM])
    conditions = [filtered, enclosed, seepage.without_norm, check.unity < 1]
    return np.select(conditions, [PASS, NOT_RELEVANT, "", PASS], FAIL).astype(object)
