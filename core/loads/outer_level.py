"""The outside level for a check that takes one level instead of a curve."""

from __future__ import annotations

from collections.abc import Sequence

from ..arrays import Array, Mask
from ..inputs.declarations import Input
from ..inputs.objects import JOIN, Objects
from ..inputs.water import OUTER_LEVEL
from ..text import tr
from .sites import LEVEL_ALLOWANCE, level_at, need_sites


def outer_level_at_norm(objects: Objects, where: Mask, norm: Array, instead: Sequence[Input] = ()) -> Array:
    """`outer_level`. The objects in `where` that have none take the level that is passed `norm` times a year."""
    from_loads = where & ~objects.given(OUTER_LEVEL)
    sites = need_sites(objects, from_loads, instead=[*instead, OUTER_LEVEL])
    objects.fill(OUTER_LEVEL, level_at(objects, sites, norm), JOIN)
    text = tr("The outside level at the norm is {0:+.2f} m.")
    objects.note(from_loads, lambda row: text.format(objects[OUTER_LEVEL][row]))
    return objects[OUTER_LEVEL]


def note_unused_allowance(objects: Objects, where: Mask) -> None:
    text = tr("level_allowance is added to loads only, so a given outer_level or head must include it.")
    objects.note(where & (objects[LEVEL_ALLOWANCE] > 0), text)
