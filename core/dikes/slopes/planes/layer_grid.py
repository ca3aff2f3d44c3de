"""The planes from which a search in weak layers starts: down to a layer, along it, and up again."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....arrays import Array, positive
from .family import Family, SearchSettings
from .layers import LayerLines
from .outline import Outline

_ANGLES = np.radians([(55, 33), (42, 22), (45, 43)])  # at which a plane falls to its layer, and rises from it
_FAR = 0.3  # of the reach: this far from the slope, joints lie four times as far apart
_SURFACE_POINTS = 600


def joints_in_layers(family: Family, layers: LayerLines, settings: SearchSettings) -> Iterator[tuple[int, Array]]:
    """Each weak layer with rows (s1, s2, x and z of the first joint, x and z of the second), on its bottom at z = 0.

    The joints lie at the bends and the ends of the layer, and evenly between those.
    """
    section, outline = family.section, family.outline
    start = min(section.outer_toe, *section.entry_zone or (np.inf,))
    for layer, weak in layers.weak(start, float(outline.x[-1])):
        x = _stations(family, layers, layer, weak, settings)
        z = layers.between(np.array(layer), x)[0]
        first, second = np.triu_indices(len(x), 1)
        for falling, rising in _ANGLES:
            s1, s2 = _reached(outline, x, z, -1, falling)[first], _reached(outline, x, z, 1, rising)[second]
            rows = np.column_stack([s1, s2, x[first], 0 * s1, x[second], 0 * s1])
            last_entry = max(family.entries[1], family.toe)
            yield layer, rows[(s1 < last_entry) & (x[second] > min(section.crest[0], weak[-2]))]


def _stations(family: Family, layers: LayerLines, layer: int, weak: Array, settings: SearchSettings) -> Array:
    """Closest together under the slope, and ever further apart behind it."""
    section = family.section
    away = positive(weak - section.inner_toe) + positive(section.crest[0] - section.slope_height - weak)
    share = np.cumsum(1 / (1 + away / (_FAR * family.reach)) ** 2)
    even = weak[np.searchsorted(share, np.linspace(0, share[-1], settings.exits * 2 // 3, endpoint=False))]
    steps = np.diff(weak)
    gaps = np.flatnonzero(steps > 2 * steps.min())[: settings.lengths // 4]
    corners = layers.corners(layer, weak[0], weak[-1], settings.lengths // 2 + 2)
    return np.unique(np.r_[even, corners, weak[gaps], weak[gaps + 1]])


def _reached(outline: Outline, x: Array, z: Array, side: int, angle: float) -> Array:
    """The distance along the surface at which a line comes out that rises from each point towards `side`."""
    s = np.union1d(outline.s, np.linspace(0, outline.s[-1], _SURFACE_POINTS))[::side]
    surface_x, surface_z = outline.point(s)
    run = side * (surface_x - x[:, None])
    cover = surface_z - z[:, None] - run * np.tan(angle)
    out = (run > 0) & (cover <= 0)
    out[:, -1] = True
    after, each = np.maximum(out.argmax(axis=1), 1), np.arange(len(x))
    above, under = positive(cover[each, after - 1]), positive(-cover[each, after])
    return np.asarray(s[after - 1] + (s[after] - s[after - 1]) * above / np.maximum(above + under, 1e-9))
