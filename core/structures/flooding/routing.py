"""The level in a basin through a flood.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 10.3 to 10.5. The basin never falls below the level at which it
starts: neither pumps nor low water before the flood make extra room.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array, clamp
from ...loads.storms import Waves
from .basin import PrismaticBasin, TabulatedBasin
from .inlets import Inlet, VerticalWall

_TINY = 1e-30


class Flood(NamedTuple):
    """Moments on the first axis; `seconds` holds the time between them."""

    seconds: Array
    levels: Array
    waves: Waves
    single: bool = False  # single precision will do


class Routed(NamedTuple):
    """Per moment: the volume stored (m3), and the discharge through each inlet (m3/s), negative outwards."""

    stored: Array
    discharges: list[Array]


def route_over_walls(flood: Flood, walls: Sequence[VerticalWall], supply: Array) -> Routed:
    """Routing where the basin does not hold the inflow back. `supply` is the hinterland's inflow less the pumps."""
    discharges = [wall.discharge(flood.levels, flood.waves) for wall in walls]
    net = sum(discharges, supply)
    stored = np.zeros(np.broadcast_shapes(net.shape, flood.seconds.shape[1:]))
    for moment, seconds in enumerate(flood.seconds / 2):
        np.maximum(stored[moment] + seconds * (net[moment] + net[moment + 1]), stored[0], out=stored[moment + 1])
    return Routed(stored, discharges)


def route_in_single_precision(
    flood: Flood, inlets: Sequence[Inlet], supply: Array, basin: PrismaticBasin | TabulatedBasin, inner: Array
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
    flood: Flood, inlets: Sequence[Inlet], supply: Array, basin: PrismaticBasin | TabulatedBasin, inner: Array
) -> Routed:
    """Routing with a rising inside level, and outflow as the flood falls.

    The state is the volume, so none is lost. A step follows the trapezoidal rule, and turns implicit as far as the
    basin could catch up within it. Near equal levels flow goes with the root of the head, which makes that step a
    quadratic equation; so a tiny basin follows the outside level without overshoot.
    """
    splashes = [
        inlet.splash(flood.levels, flood.waves) if isinstance(inlet, VerticalWall) else None for inlet in inlets
    ]
    fed = sum((splash for splash in splashes if splash is not None), supply + np.zeros_like(flood.levels[..., :1]))
    is_fed = fed.any()
    # Outside water below the lowest crest neither comes in nor draws more out.
    outer = np.maximum(flood.levels, reduce(np.minimum, (np.asarray(inlet.crest) for inlet in inlets)))

    def flows(outside: Array, inside: Array) -> list[Array]:
        """Whichever way the water runs."""
        upper, lower = np.maximum(outside, inside), np.minimum(outside, inside)
        return [inlet.flow(upper, lower) for inlet in inlets]

    level, gap, empty, through = inner, outer[0] - inner, basin.volume(inner), flows(outer[0], inner)
    shape = np.broadcast(empty, fed[0], flood.seconds[0], *through).shape
    stored = np.zeros((len(outer), *shape), outer.dtype)
    discharges = np.empty((len(inlets), *stored.shape), outer.dtype)
    for moment, seconds in enumerate(flood.seconds):
        now = reduce(np.add, (np.copysign(q, gap, out=out) for q, out in zip(through, discharges[:, moment])))
        area, outside = basin.area(level), outer[moment + 1]
        explicit = np.minimum(seconds / 2, area * np.abs(gap) / (np.abs(now) + _TINY))
        known, gain = stored[moment] + explicit * now, seconds * now
        if is_fed:
            source = seconds * ((fed[moment] + fed[moment + 1]) / 2)
            known, gain = known + source, gain + source

        halfway = np.abs(outside - level) / 2
        guess = level + clamp(gain / area, -halfway, halfway)
        conductance = reduce(np.add, flows(outside, guess)) / np.sqrt(np.abs(outside - guess) + _TINY)

        held, swept = empty + known, (seconds - explicit) * conductance
        head = outside - basin.level(held)
        reach, size = swept / (2 * basin.area(guess)), np.abs(head)
        root = size / (reach + np.sqrt(reach**2 + size) + _TINY)
        to_level_out = np.abs(basin.volume(outside) - held)
        np.maximum(known + np.copysign(np.minimum(swept * root, to_level_out), head), stored[0], out=stored[moment + 1])
        level = basin.level(empty + stored[moment + 1])
        gap, through = outside - level, flows(outside, level)
    discharges[:, -1] = [np.copysign(q, gap) + np.zeros(shape) for q in through]
    return Routed(stored, [q if extra is None else q + extra for q, extra in zip(discharges, splashes)])
