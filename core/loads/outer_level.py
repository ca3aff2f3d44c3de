"""The head for a check that takes one outside level instead of a curve."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask
from ..inputs.objects import JOIN, Objects
from ..inputs.questions import Answer, Question, marking, where_marked
from ..inputs.water import HEAD, OUTER_LEVEL
from ..norms.segments import NORM_SIGNAL, chosen_norm
from ..text import N_, tr
from .questions import LARGEST_DECIMATION
from .sites import LEVEL_ALLOWANCE, TARGET_YEAR, level_at, need_sites

CONTRADICTED = "head_contradicted"  # marks the objects whose other inputs give a higher head than the one that is used
_TAKES_HIGHEST = "takes_highest_head"
_NOTABLY_HIGHER = 0.01  # m

WHICH_HEAD = Question(
    (),
    N_(
        "Its other inputs give a higher head than its own `head` or outer_level does. Which is right? Correct"
        " or empty the other one."
    ),
    N_("if its own value is right"),
    worst=(Answer(N_("with the higher head"), change=marking(_TAKES_HIGHEST)),),
    matters=where_marked(CONTRADICTED),
    asks=(HEAD.name, OUTER_LEVEL.name),
    has_default=False,
)


def head_at_norm(objects: Objects, where: Mask, norm: Array, inside: Array) -> Array:
    """`head`, or else `outer_level` above `inside`, or else the level that is passed `norm` times a year above it."""
    own = where & objects.given(HEAD, OUTER_LEVEL)
    used = np.where(objects.given(HEAD), objects[HEAD], objects[OUTER_LEVEL] - inside)
    rise = _rise_by_other_inputs(objects, own, used, inside)

    sites = need_sites(objects, where & ~own, instead=[HEAD, OUTER_LEVEL])
    objects.fill(OUTER_LEVEL, level_at(objects, sites, norm), JOIN)
    text = tr("The outside level at the norm is {0:+.2f} m.")
    objects.note(where & ~own, lambda row: text.format(objects[OUTER_LEVEL][row]))
    objects.fill(HEAD, objects[OUTER_LEVEL] - inside)
    return np.asarray(objects[HEAD] + np.where(objects.marked(_TAKES_HIGHEST), rise, 0))


def _rise_by_other_inputs(objects: Objects, own: Mask, used: Array, inside: Array) -> Array:
    """How much higher the head may be than the one that is `used`, by the inputs that it leaves unused."""
    by_loads = _level_by_loads(objects, own) - inside
    stated = np.fmax(used, objects[OUTER_LEVEL] - inside) + objects[LEVEL_ALLOWANCE]
    # Without loads, nothing tells for which year or which norm a level holds.
    undated = own & np.isnan(by_loads) & (objects.given(TARGET_YEAR) | (chosen_norm(objects) is NORM_SIGNAL))
    rise = np.fmax(stated + undated * LARGEST_DECIMATION["h"], by_loads) - used
    rise = np.where(own & (rise > _NOTABLY_HIGHER), rise, 0)

    objects.mark(rise > 0, CONTRADICTED)
    note_unused_allowance(objects, own)
    text = tr(
        "A given outer_level or `head` follows neither target_year nor the signal value; it may lie {0:g} m higher."
    )
    objects.note(undated, text.format(LARGEST_DECIMATION["h"]))
    text = tr("Its other inputs give a head of {0:.2f} m.")
    objects.note((rise > 0) & ~undated, lambda row: text.format(used[row] + rise[row]))
    return rise


def _level_by_loads(objects: Objects, where: Mask) -> Array:
    """The level at the norm, for the objects that turn out to have a norm and usable loads. The others miss nothing."""
    levels, rows = np.full(objects.size, np.nan), objects.rows(where & objects.given(chosen_norm(objects)))
    if rows.size:
        probe = objects.subset(rows)
        probe.lacking, probe.traces = {}, None
        sites = need_sites(probe, np.ones(probe.size, dtype=bool))
        levels[rows] = level_at(probe, sites, probe[chosen_norm(probe)])
    return levels


def note_unused_allowance(objects: Objects, where: Mask) -> None:
    text = tr("level_allowance is added to loads only, so a given outer_level or `head` must include it.")
    objects.note(where & (objects[LEVEL_ALLOWANCE] > 0), text)
