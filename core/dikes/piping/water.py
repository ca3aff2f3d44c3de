"""The outside water of a cross-section: its floods, and its level at the norm."""

from __future__ import annotations

from functools import cache

import numpy as np

from ...arrays import Array, Mask
from ...inputs.objects import JOIN, Objects
from ...inputs.water import HEAD
from ...loads.outer_level import CONTRADICTED, head_at_norm
from ...loads.site import Site
from ...loads.sites import DECIMATION, GUMBEL_INPUTS, H_REF, H_REF_PERIOD, SITE, level_at, need_sites
from ...norms.segments import MILDEST_LEGAL_NORM, NORM
from ...text import tr
from .inputs import OUTER_LEVEL

# Marks: an own level that differs from the one in the loads, and the trials in which the loads are moved to it.
ABOVE_LOADS, BELOW_LOADS, RAISE_LOADS, LOWER_LOADS = "above_loads", "below_loads", "raise_loads", "lower_loads"
ONLY_A_LEVEL = "only_a_level"
# An own level that is taken for that of the signal value, and the trial in which it is that of the lower limit.
WHICH_PERIOD, AT_LOWER_LIMIT = "which_period", "at_lower_limit"
MARKS = (ABOVE_LOADS, BELOW_LOADS, ONLY_A_LEVEL, WHICH_PERIOD, CONTRADICTED)
_NOTABLE = 0.01  # m


def has_only_a_level(objects: Objects) -> Mask:
    """Where there are no loads, but an own outer_level or head."""
    in_table = np.not_equal(objects.attached.get(SITE, np.full(objects.size, None)), np.array(None))
    gumbel = objects.given(*GUMBEL_INPUTS) | objects.faulty(*GUMBEL_INPUTS)
    return np.asarray(objects.given(OUTER_LEVEL, HEAD) & ~in_table & ~gumbel)


def need_water(objects: Objects, norm: Array, exit_level: Array) -> tuple[Array, Array]:
    """The `Site` of each object, or None if it has only a level; and the outside level at `norm`."""
    own = np.fmax(objects[OUTER_LEVEL], exit_level + objects[HEAD])
    by_decimation = objects.given(DECIMATION) & ~objects.given(H_REF, H_REF_PERIOD) & ~np.isnan(own)
    objects.fill(H_REF, own, where=by_decimation)
    lower_limit = np.fmax(norm, np.nan_to_num(objects[NORM], nan=MILDEST_LEGAL_NORM))
    objects.fill(H_REF_PERIOD, 1 / np.where(objects.marked(AT_LOWER_LIMIT), lower_limit, norm), where=by_decimation)

    unloaded = has_only_a_level(objects)
    objects.mark((by_decimation | unloaded) & (lower_limit > norm), WHICH_PERIOD)
    objects.mark(unloaded, ONLY_A_LEVEL)
    sites = need_sites(objects, ~unloaded, instead=[OUTER_LEVEL])
    by_loads = level_at(objects, sites, norm)
    level = np.where(np.isnan(own), by_loads, own)
    level[unloaded] = exit_level[unloaded] + _stated_head(objects, unloaded, norm, exit_level)
    objects.fill(OUTER_LEVEL, by_loads, JOIN, where=np.isnan(own))
    return _moved_to_own_level(objects, sites, own - by_loads), level


def _stated_head(objects: Objects, where: Mask, norm: Array, exit_level: Array) -> Array:
    """On a copy, since `head_at_norm` takes it that no other object needs loads."""
    rows = objects.rows(where)
    part = objects.subset(rows)
    head = head_at_norm(part, np.ones(part.size, dtype=bool), norm[rows], exit_level[rows])
    objects.mark(rows[part.marked(CONTRADICTED)], CONTRADICTED)
    for row, notes in zip(rows, part.notes):
        objects.notes[row] = notes
    return head


def _moved_to_own_level(objects: Objects, sites: Array, gap: Array) -> Array:
    """The probability follows the loads. Only a trial moves them by the `gap` to the object's own level."""
    above, below = gap > _NOTABLE, gap < -_NOTABLE
    objects.mark(above, ABOVE_LOADS)
    objects.mark(below, BELOW_LOADS)
    text = tr("Its own outside level differs by {0:+.2f} m from that of the loads, which give the probability.")
    objects.note(above | below, lambda row: text.format(gap[row]))
    moved, raised = sites.copy(), cache(Site.raised)
    for row in objects.rows((above & objects.marked(RAISE_LOADS)) | (below & objects.marked(LOWER_LOADS))):
        moved[row] = raised(sites[row], float(gap[row]))
    return moved
