"""The level in a basin through a flood.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 10.3 to 10.5. The basin never falls below the level at which it
starts: neither pumps nor low water before the flood make extra room.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array, Mask, clamp
from ...loads.storms import Waves
from .basin import Basin, TabulatedBasin
from .inflow import drowning_level
from .inlets import Inlet, Sill, VerticalWall
from .peak_inflow import JUST, Steps, highest_inflow

_TINY = 1e-30


class Flood(NamedTuple):
    """Moments on the first axis; `seconds` holds the time between them."""

    seconds: Array
    levels: Array
    waves: Waves
    peaks_only: bool = False  # only the highest volume and inflow count, and single precision will do


class Routed(NamedTuple):
    """Per moment: the volume stored (m3), and the discharge through each inlet (m3/s), negative outwards."""

    stored: Array
    discharges: list[Array]
    highest_inflow: Array  # through all inlets together, also between the moments


def route_over_walls(flood: Flood, walls: Sequence[VerticalWall], supply: Array) -> Routed:
    """Routing where the basin does not hold the inflow back. `supply` is the hinterland's inflow less the pumps."""
    discharges = [wall.discharge(flood.levels, flood.waves) for wall in walls]
    inflow = reduce(np.add, discharges)
    net = inflow + supply
    stored = np.zeros(np.broadcast_shapes(net.shape, flood.seconds.shape[1:]))
    for moment, seconds in enumerate(flood.seconds / 2):
        np.maximum(stored[moment] + seconds * (net[moment] + net[moment + 1]), stored[0], out=stored[moment + 1])
    return Routed(stored, discharges, inflow.max(axis=0))


def route_in_single_precision(
    flood: Flood, inlets: Sequence[Inlet], supply: Array, basin: Basin, inner: Array
) -> Routed:
    """As `route`, and twice as quick where the basin allows. A level is then rounded to about 0.001 mm."""
    if isinstance(basin, TabulatedBasin):
        return route(flood, inlets, supply, basin, inner)

    def single(part: Any) -> Any:
        if isinstance(part, tuple):
            return type(part)(*map(single, part))
        return part.astype(np.float32) if isinstance(part, np.ndarray) else part

    with np.errstate(over="ignore"):
        return route(single(flood), [*map(single, inlets)], single(supply), single(basin), single(inner))


def route(
    flood: Flood, inlets: Sequence[Inlet], supply: Array, basin: Basin, inner: Array
) -> Routed:
    """Routing with a rising inside level, and outflow as the flood falls.

    The state is the volume, so none is lost. A step follows the trapezoidal rule, and turns implicit as far as the
    basin could catch up within it. Near equal levels flow goes with the root of the head, which makes that step a
    quadratic equation; so a tiny basin follows the outside level without overshoot. While all flow is free it does not
    depend on the basin, and its volume is exact.
    """
    splashes = [
        inlet.splash(flood.levels, flood.waves) if isinstance(inlet, VerticalWall) else None for inlet in inlets
    ]
    fed = sum((splash for splash in splashes if splash is not None), supply + np.zeros_like(flood.levels[..., :1]))
    is_fed = fed.any()
    openings = [inlet.as_sill() if isinstance(inlet, VerticalWall) else inlet for inlet in inlets]
    sills = [opening for opening in openings if isinstance(opening, Sill)]
    # Outside water below the lowest crest neither comes in nor draws more out.
    lowest = reduce(np.minimum, (np.asarray(opening.crest) for opening in openings))
    outer = np.maximum(flood.levels, lowest)
    if can_be_free := len(sills) == len(openings):
        drowns_at = drowning_level(outer, lowest)
        free_flow = reduce(np.add, (sill.mean_free_flow(flood.levels) for sill in sills))
    below = outer < inner
    passes = below[:-1] & ~below[1:]
    any_passes = _at_any(passes)
    # After the last rise of the flood, both peaks have passed once nothing comes in any more.
    last_rise = _last_rise(outer) if flood.peaks_only and not is_fed else len(outer)

    def flows(outside: Array, inside: Array) -> list[Array]:
        """Whichever way the water runs."""
        upper, lower = np.maximum(outside, inside), np.minimum(outside, inside)
        return [opening.flow(upper, lower) for opening in openings]

    level, gap, empty, through = inner, outer[0] - inner, basin.volume(inner), flows(outer[0], inner)
    shape = np.broadcast(empty, fed[0], flood.seconds[0], *through).shape
    stored, levels = np.zeros((2, len(outer), *shape), outer.dtype)
    discharges = np.zeros((len(inlets), *stored.shape), outer.dtype)
    for moment in range(len(outer)):
        levels[moment] = level
        now = reduce(np.add, (np.copysign(q, gap, out=out) for q, out in zip(through, discharges[:, moment])))
        if moment == len(flood.seconds) or (moment >= last_rise and now.max() <= 0):
            break
        seconds, area, outside = flood.seconds[moment], basin.area(level), outer[moment + 1]
        explicit = np.minimum(seconds / 2, area * np.abs(gap) / (np.abs(now) + _TINY))
        if any_passes[moment]:  # an empty basin has nothing to lose while it waits for the outside level
            waits = passes[moment] & (stored[moment] == 0)
            share = gap / np.minimum(outer[moment] - outside, -_TINY)
            explicit, now = np.where(waits, seconds * (share * waits), explicit), now * ~waits
        before, gain = stored[moment], seconds * now
        if is_fed:
            source = seconds * ((fed[moment] + fed[moment + 1]) / 2)
            before, gain = before + source, gain + source
        known = before + explicit * now

        halfway = np.abs(outside - level) / 2
        guess = level + clamp(gain / area, -halfway, halfway)
        conductance = reduce(np.add, flows(outside, guess)) / np.sqrt(np.abs(outside - guess) + _TINY)

        held, swept = empty + known, (seconds - explicit) * conductance
        head = outside - basin.level(held)
        reach, size = swept / (2 * basin.area(guess)), np.abs(head)
        root = size / (reach + np.sqrt(reach**2 + size) + _TINY)
        to_level_out = np.abs(basin.volume(outside) - held)
        after = known + np.copysign(np.minimum(swept * root, to_level_out), head)
        if can_be_free and (free := level <= drowns_at[moment]).any():
            drowned = np.maximum(after, basin.volume(drowns_at[moment + 1] + JUST) - empty)
            after = np.where(free, np.minimum(before + seconds * free_flow[moment], drowned), after)
        np.maximum(after, stored[0], out=stored[moment + 1])
        level = basin.level(empty + stored[moment + 1])
        gap, through = outside - level, flows(outside, level)

    wholes = [q if extra is None or not extra.any() else q + extra for q, extra in zip(discharges, splashes)]
    done = slice(moment + 1)
    steps = Steps(flood.seconds[:moment], flood.levels[done], levels[done], fed[done], supply)
    highest = highest_inflow(steps, openings, basin, reduce(np.add, wholes)[done].max(axis=0))
    return Routed(stored[done], [q[done] for q in wholes], highest)


def _last_rise(levels: Array) -> int:
    """The moment after which none of these floods rises."""
    return int(np.flatnonzero(_at_any(levels[1:] > levels[:-1])).max(initial=-1)) + 1


def _at_any(happens: Mask) -> Mask:
    """Per step, whether it happens in any of the floods."""
    return np.asarray(happens.reshape(len(happens), -1).any(axis=1))
