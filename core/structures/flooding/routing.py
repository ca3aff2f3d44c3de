"""The level in a basin through a flood.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 10.3 to 10.5. The basin never falls below the level at which it
starts: neither pumps nor low water before the flood make extra room.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...loads.storms import Waves
from .basin import PrismaticBasin, TabulatedBasin
from .inlets import Inlet, VerticalWall

_LEAST_HEAD = 1e-9  # m
_TINY = 1e-30


class Flood(NamedTuple):
    """Moments on the first axis; `seconds` holds the time between them."""

    seconds: Array
    levels: Array
    waves: Waves


class Routed(NamedTuple):
    """Per moment: the volume stored (m3), and the discharge through each inlet (m3/s), negative outwards."""

    stored: Array
    discharges: list[Array]


def route_over_walls(flood: Flood, walls: Sequence[VerticalWall], supply: Array) -> Routed:
    """Routing where the basin does not hold the inflow back. `supply` is the hinterland's inflow less the pumps."""
    discharges = [wall.discharge(flood.levels, flood.waves) for wall in walls]
    net = sum(discharges, supply)
    gained = np.cumsum(flood.seconds * (net[1:] + net[:-1]) / 2, axis=0)
    if (supply < 0).any():
        gained -= np.minimum(np.minimum.accumulate(gained, axis=0), 0)
    return Routed(np.concatenate([np.zeros_like(gained[:1]), gained]), discharges)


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
    fed = sum((splash for splash in splashes if splash is not None), supply + np.zeros_like(flood.levels))
    # Outside water below the lowest crest neither comes in nor draws more out.
    outer = np.maximum(flood.levels, np.min(np.broadcast_arrays(*(inlet.crest for inlet in inlets)), axis=0))

    def flows(outside: Array, inside: Array) -> list[Array]:
        upper, lower, sign = np.maximum(outside, inside), np.minimum(outside, inside), np.sign(outside - inside)
        return [sign * inlet.flow(upper, lower) for inlet in inlets]

    level, through = inner, [flows(outer[0], inner)]
    empty = basin.volume(inner)
    stored = [np.zeros(np.broadcast(empty, fed[0], *through[0]).shape)]
    for moment, seconds in enumerate(flood.seconds):
        now, area, source = sum(through[-1]), basin.area(level), seconds * (fed[moment] + fed[moment + 1]) / 2
        explicit = np.minimum(seconds / 2, area * np.abs(outer[moment] - level) / (np.abs(now) + _TINY))
        outside = outer[moment + 1]

        halfway = np.abs(outside - level) / 2
        guess = level + np.clip((source + seconds * now) / area, -halfway, halfway)
        conductance = np.abs(sum(flows(outside, guess))) / np.sqrt(np.maximum(np.abs(outside - guess), _LEAST_HEAD))
        area = basin.area(guess)

        known = stored[-1] + source + explicit * now
        head = outside - basin.level(empty + known)
        reach = (seconds - explicit) * conductance / area
        root = 2 * np.abs(head) / (reach + np.sqrt(reach**2 + 4 * np.abs(head)) + _TINY)
        to_level_out = np.abs(basin.volume(outside) - empty - known)
        stored.append(np.maximum(known + np.sign(head) * np.minimum(area * reach * root, to_level_out), 0))
        level = basin.level(empty + stored[-1])
        through.append(flows(outside, level))
    discharges = [np.array(np.broadcast_arrays(*moments)) for moments in zip(*through)]
    return Routed(np.array(stored), [q if extra is None else q + extra for q, extra in zip(discharges, splashes)])
