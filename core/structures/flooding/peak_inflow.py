"""The highest inflow of a routed flood, which may fall between two of its moments.

Free flow over a sill grows with the outside level until the basin drowns it. There the discharge jumps from the one of
equations 4.9 and 4.10 of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018) to the other. No time step is short
enough to meet so sharp a peak, so it is solved for within the step. Drowned flow has a rounder peak while the basin
catches up with the outside level. The few steps around that are taken again in small parts.
"""

from __future__ import annotations

from functools import partial, reduce

import numpy as np

from ...arrays import Array, Mask, Rows, clamp, positive
from .inflow import drowning_level
from .inlets import Sill
from .time_steps import JUST, Filled, Filling, fill

_PARTS = 8  # of a step, in which the flow is followed until it drowns
_SMALL = 5  # small steps to one that is taken again
_AROUND = np.arange(-2, 2)  # the moments that are taken again, counted from one at which the inflow bends
_SHARP = 0.02  # of the inflow: a smaller bend hides less than 0.3% between the moments
_TINY = 1e-30

Places = tuple[Rows, ...]  # of some moments in some floods, as `np.nonzero` gives them


def highest_inflow(filling: Filling, filled: Filled, watched: Array | float) -> Array:
    """Through all openings together, in m3/s. A round peak is sought only if it may exceed the inflow `watched`."""
    moments = len(filled.levels)
    inflow, outer = reduce(np.add, filled.flows), filling.outer[:moments]
    if filling.fed.any():
        inflow = inflow + (filling.fed[:moments] - filling.supply)
    highest = np.asarray(inflow.max(axis=0))
    sills = [slot for slot, opening in enumerate(filling.openings) if isinstance(opening, Sill)]
    for slot in sills:
        drowns_at = drowning_level(outer, np.asarray(filling.openings[slot].crest))
        free = filled.levels < drowns_at
        may_be_free = free[:-1] | (filled.levels[:-1] < drowns_at[1:])
        if (changing := may_be_free & ~(free[:-1] & free[1:])).any():
            at = _places(changing)
            step = _part(filling, at, np.arange(2))
            np.maximum.at(highest, at[1:], _where_flow_changes(step, filled.levels[at][None], slot))
    if sills and (2 * highest > watched).any():
        rise = np.diff(inflow, axis=0, prepend=inflow[:1], append=inflow[-1:])
        bend = np.minimum(rise[:-1], rise[:-1] - rise[1:])
        if (sharp := (bend > _SHARP * highest) & (inflow + bend > np.maximum(highest, watched))).any():
            at = _places(sharp)
            closer = _in_small_steps(_part(filling, at, _AROUND))
            start = filled.levels[(positive(at[0] + _AROUND[0]), *at[1:])]
            np.maximum.at(highest, at[1:], highest_inflow(closer, fill(closer, start[None]), np.inf)[0])
    return highest


def _places(where: Mask) -> Places:
    return tuple(np.unravel_index(np.flatnonzero(where), where.shape))


def _pick(at: Places, values: Array) -> Array:
    """Of a property that does not change in time: one row, with a value for each place."""
    index = tuple(i if size > 1 else 0 * i for i, size in zip(at[-values.ndim :], values.shape))
    return np.asarray(values[index][None])


def _part(filling: Filling, at: Places, offsets: Rows) -> Filling:
    """For each place a short flood of its own, of the moments at these `offsets`."""
    moments = clamp(at[0] + offsets[:, None], 0, len(filling.seconds))
    pick = partial(_pick, at)

    def through_time(values: Array, moments: Rows) -> Array:
        return _pick((moments, *at[1:]), values)[0][:, None]

    seconds = through_time(filling.seconds, np.minimum(moments[:-1], len(filling.seconds) - 1))
    return Filling(
        seconds * (moments[1:] > moments[:-1])[:, None],
        through_time(filling.outer, moments),
        through_time(filling.fed, moments),
        pick(filling.supply),
        [type(opening)(*map(pick, opening)) for opening in filling.openings],
        filling.basin.picked(pick),
        pick(filling.inner),
    )


def _in_small_steps(filling: Filling) -> Filling:
    step, part = np.divmod(np.arange(len(filling.seconds) * _SMALL), _SMALL)
    share = ((part + 1) / _SMALL).astype(filling.outer.dtype)[:, None, None]

    def between(values: Array) -> Array:
        return np.concatenate([values[:1], values[step] + share * (values[step + 1] - values[step])])

    return filling._replace(
        seconds=filling.seconds[step] / _SMALL, outer=between(filling.outer), fed=between(filling.fed)
    )


def _where_flow_changes(step: Filling, inside: Array, slot: int) -> Array:
    """The inflow where the flow over sill number `slot` last changes its kind within one step, or 0 if it does not."""
    crest, start, rise = np.asarray(step.openings[slot].crest), step.outer[0], step.outer[1] - step.outer[0]
    fed, more_fed = step.fed[0], step.fed[1] - step.fed[0]

    def inflow(outside: Array, inside: Array) -> Array:
        return reduce(np.add, (opening.flow(outside, inside) for opening in step.openings))

    # Nothing comes in before the outside level has passed both the basin and the lowest crest.
    dry = clamp((np.maximum(inside, step.lowest_crest) - start) / np.maximum(rise, JUST), 0, 1)
    part = (1 - dry) / _PARTS
    shares = dry + part * np.arange(_PARTS + 1, dtype=inside.dtype)[:, None]
    # Free flow does not feel the inside level, and flow that has only just drowned hardly does.
    middles = shares[1:] - part / 2
    gains = part * (inflow(start + rise * middles, inside) + fed + more_fed * middles)
    gained = step.seconds[0] * np.cumsum(np.concatenate([dry * positive(fed), gains]), axis=0)

    spare = step.basin.volume(drowning_level(start + rise * shares, crest)) - step.basin.volume(inside) - gained
    changes = (spare[:-1] > 0) != (spare[1:] > 0)
    last, each = _PARTS - 1 - changes[::-1].argmax(axis=0), np.arange(inside.size)
    before, after = np.abs(spare[last, each]), np.abs(spare[last + 1, each])
    share = shares[last, each] + part * before / (before + after + _TINY)

    outside = start + rise * share
    either_side = drowning_level(outside, crest) + np.array([[-JUST], [JUST]], inside.dtype)
    splash = fed + more_fed * share - step.supply
    return np.where(changes.any(axis=0), (inflow(outside, either_side) + splash).max(axis=0), 0)
