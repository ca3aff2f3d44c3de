"""The level in a basin through a flood.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 10.3 to 10.5. The basin never falls below the level at which it
starts: neither pumps nor low water before the flood make extra room.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ...loads.storms import Waves
from .basin import Basin, TabulatedBasin
from .inlets import Inlet, VerticalWall
from .peak_inflow import highest_inflow
from .time_steps import Filling, fill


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
    # Through all inlets together, also between the moments. A peak below the given inflow is found less closely.
    highest_inflow: Callable[[Array | float], Array]


def route_over_walls(flood: Flood, walls: Sequence[VerticalWall], supply: Array) -> Routed:
    """Routing where the basin does not hold the inflow back. `supply` is the hinterland's inflow less the pumps."""
    discharges = [wall.discharge(flood.levels, flood.waves) for wall in walls]
    inflow = reduce(np.add, discharges)
    net = inflow + supply
    stored = np.zeros(np.broadcast_shapes(net.shape, flood.seconds.shape[1:]))
    for moment, seconds in enumerate(flood.seconds / 2):
        np.maximum(stored[moment] + seconds * (net[moment] + net[moment + 1]), stored[0], out=stored[moment + 1])
    return Routed(stored, discharges, lambda _: inflow.max(axis=0))


def route(flood: Flood, inlets: Sequence[Inlet], supply: Array, basin: Basin, inner: Array) -> Routed:
    """Routing with a rising inside level, and outflow as the flood falls.

    Where only the peaks count and the basin allows, single precision is twice as quick. A level is then rounded to
    about 0.001 mm.
    """
    if not flood.peaks_only or isinstance(basin, TabulatedBasin):
        return _route(flood, inlets, supply, basin, inner)

    def single(part: Any) -> Any:
        if isinstance(part, tuple):
            return type(part)(*map(single, part))
        return part.astype(np.float32) if isinstance(part, np.ndarray) else part

    with np.errstate(over="ignore"):
        return _route(single(flood), [*map(single, inlets)], single(supply), single(basin), single(inner))


def _route(flood: Flood, inlets: Sequence[Inlet], supply: Array, basin: Basin, inner: Array) -> Routed:
    splashes = [
        inlet.splash(flood.levels, flood.waves) if isinstance(inlet, VerticalWall) else None for inlet in inlets
    ]
    fed = sum((splash for splash in splashes if splash is not None), supply + np.zeros_like(flood.levels[..., :1]))
    openings = [inlet.opening() for inlet in inlets]
    filling = Filling(flood.seconds, flood.levels, fed, supply, openings, basin, inner)
    filled = fill(filling, until_peak=flood.peaks_only)
    discharges = [q if extra is None else q + extra[: len(q)] for q, extra in zip(filled.flows, splashes)]
    return Routed(filled.stored, discharges, partial(highest_inflow, filling, filled))
