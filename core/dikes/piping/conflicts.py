"""Fields about the subsoil that are more favourable than aquifer_top or SOILS. A pass must hold with those too."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...inputs.declarations import Input
from ...inputs.objects import TRIED, Objects
from ..slopes.section import Section
from . import section
from .inputs import AQUIFER_THICKNESS, COVER_THICKNESS, COVER_WEIGHT

_NOTABLE = 0.05  # m, or kN/m3


def contradicted(item: Input) -> str:
    """The mark of the objects whose layers are less favourable than `item`. For the cover, that may be aquifer_top."""
    return f"contradicted_{item.name}"


def by_layers(item: Input) -> str:
    """The mark of the trial in which the layers go before `item`."""
    return f"layers_for_{item.name}"


MARKS = tuple(map(contradicted, (COVER_THICKNESS, COVER_WEIGHT, AQUIFER_THICKNESS)))


def with_shallowest_sand(objects: Objects, row: int, dike: Section) -> Section:
    """The same section, but in the trial its aquifer starts at any sand in SOILS above the stated one."""
    stated = float(objects[COVER_THICKNESS][row])
    if not dike.soils or (dike.aquifer_top is None and np.isnan(stated)):
        return dike
    x = section.verticals(dike)
    own = section.ground_at(dike, x) - section.subsoil_along(dike, x).cover_thickness
    if dike.aquifer_top is None:
        own = np.full(len(x), section.hinterland_level(dike) - stated)
    sand = section.highest_sand(dike, x)
    beside = (x <= dike.outer_toe) | (x >= dike.inner_toe)
    if not np.any(beside & (sand > own + _NOTABLE)) or not _holds(objects, row, COVER_THICKNESS):
        return dike
    return replace(dike, aquifer_top=np.column_stack([x, np.where(beside, np.fmax(own, sand), own)]))


def least_favourable(objects: Objects, row: int, item: Input, found: Array) -> Array:
    """What the layers give for `item`. Where it is stated: NaN, but in the trial the less favourable of the two."""
    if not objects.origins[item.name][row]:
        return found
    worse = (found - objects[item][row]) * (1 if item is AQUIFER_THICKNESS else -1) > _NOTABLE
    return np.where(worse & (worse.any() and _holds(objects, row, item)), found, np.nan)


def _holds(objects: Objects, row: int, item: Input) -> bool:
    """Records that the layers contradict `item`, and tells whether this is the trial in which they are right."""
    if objects.origins[item.name][row] == TRIED:
        return False
    objects.mark(row, contradicted(item))
    return bool(objects.marked(by_layers(item))[row])
