"""The highest inflow of a routed flood, which may fall between two of its moments.

Free flow over a sill grows with the outside level until the basin drowns it. There the discharge jumps from equation
4.10 to 4.9 of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), and soon falls. No time step is short enough to
meet so sharp a peak, so it is looked for within the steps in which the flow may change its kind.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...arrays import Array, clamp, positive
from .basin import Basin
from .inflow import drowning_level
from .inlets import Culvert, Sill

JUST = 1e-4  # m: so far from the drowning level the kind of flow is certain, also in single precision
_PARTS = 8  # of a step
_TINY = 1e-30


class Steps(NamedTuple):
    """A routed flood, with the moments on the first axis."""

    seconds: Array
    outer: Array
    inner: Array
    fed: Array  # m3/s: what the waves bring in, and the `supply`
    supply: Array  # m3/s: the hinterland's inflow less the pumps


def highest_inflow(steps: Steps, openings: Sequence[Sill | Culvert], basin: Basin, at_moments: Array) -> Array:
    """Through all openings together, in m3/s. `at_moments` is the highest inflow at the moments themselves."""
    highest = np.array(at_moments)
    for sill in openings:
        if isinstance(sill, Sill):
            drowns_at = drowning_level(steps.outer, sill.crest)
            free = steps.inner < drowns_at
            may_be_free = free[:-1] | (steps.inner[:-1] < drowns_at[1:])
            changing = may_be_free & ~(free[:-1] & free[1:])
            if changing.any():
                at = np.unravel_index(np.flatnonzero(changing), changing.shape)
                np.maximum.at(highest, at[1:], _at_change(steps, openings, basin, sill.crest, at))
    return highest


def _at_change(
    steps: Steps, openings: Sequence[Sill | Culvert], basin: Basin, crest: Array, at: tuple[Array, ...]
) -> Array:
    """The inflow where the flow over `crest` last changes its kind within the steps `at`, or 0 if it does not."""

    def pick(values: Array, later: int = 0) -> Array:
        index = (at[0] + later, *at[1:])[-values.ndim :]
        return np.asarray(values[tuple(i if size > 1 else 0 for i, size in zip(index, values.shape))])

    openings, crest = [type(opening)(*map(pick, opening)) for opening in openings], pick(crest)
    inner, start, rise = pick(steps.inner), pick(steps.outer), pick(steps.outer, 1) - pick(steps.outer)
    seconds, fed, more_fed = pick(steps.seconds), pick(steps.fed), pick(steps.fed, 1) - pick(steps.fed)

    def inflow(outside: Array, inside: Array) -> Array:
        return reduce(np.add, (opening.flow(outside, inside) for opening in openings))

    # Nothing comes in before the outside level has passed both the basin and the lowest crest.
    threshold = np.maximum(inner, reduce(np.minimum, (np.asarray(opening.crest) for opening in openings)))
    dry = clamp(positive(threshold - start) / np.maximum(rise, JUST), 0, 1)
    part = (1 - dry) / _PARTS
    shares = dry + part * np.arange(_PARTS + 1, dtype=inner.dtype)[:, None]
    # Free flow does not feel the inside level, and flow that has only just drowned hardly does.
    middles = shares[1:] - part / 2
    gains = part * (inflow(start + rise * middles, inner) + fed + more_fed * middles)
    gained = seconds * np.cumsum([dry * positive(fed), *gains], axis=0)

    basins = basin.picked(lambda values: np.broadcast_to(pick(values), (1, len(inner))))
    surplus = basins.volume(drowning_level(start + rise * shares, crest)) - basins.volume(inner[None]) - gained
    changes = (surplus[:-1] > 0) != (surplus[1:] > 0)
    last, each = _PARTS - 1 - changes[::-1].argmax(axis=0), np.arange(len(inner))
    before, after = np.abs(surplus[last, each]), np.abs(surplus[last + 1, each])
    share = shares[last, each] + part * before / (before + after + _TINY)

    outside = start + rise * share
    either_side = drowning_level(outside, crest) + np.array([[-JUST], [JUST]], inner.dtype)
    splash = fed + more_fed * share - pick(steps.supply)
    return np.where(changes.any(axis=0), inflow(outside, either_side).max(axis=0) + splash, 0)
