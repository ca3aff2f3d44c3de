"""The fault tree of strength and stability: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.3.

As 7.4 advises, a collapse in a flood counts as flooding.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...reliability.engine import Estimate
from ...reliability.fault_tree import either, exceeded
from .collision import NO_DESIGN_POINT, Collisions
from .flood_loading import FloodLoading
from .limit_states import MEMBER, STABILITY

_SMALL_ERROR = 0.015  # relative, in pf: moves no beta above 0 by 0.02


class StructuralFailure(NamedTuple):
    """Yearly probabilities: of the top event, and of its two causes."""

    total: Estimate
    in_flood: Estimate
    by_ship: Array


def structure_fails(loading: FloodLoading, ships: Collisions, required: Array) -> StructuralFailure:
    """A flood overloads the closed structure, or a ship opens it."""
    second_gate_hit, gate_collapses, too_much_flows_in = ships.hits, ships.collapse, ships.inflow
    by_ship = -np.expm1(-second_gate_hit * gate_collapses * too_much_flows_in)  # once or more in a year

    member_collapses = exceeded(MEMBER)
    stability_lost = exceeded(STABILITY)
    left_for_floods = np.where(by_ship < required, required - by_ship, np.nan)
    in_flood = loading.probability(either(member_collapses, stability_lost), left_for_floods)

    return StructuralFailure(_either_cause(in_flood, by_ship, ships), in_flood, by_ship)


def _either_cause(in_flood: Estimate, by_ship: Array, ships: Collisions) -> Estimate:
    """P1 + P2 - P1 P2: floods and collisions as independent causes, which is safe where both follow the water level."""
    added = by_ship * (1 - in_flood.pf)
    pf, ship_error = in_flood.pf + added, added * ships.error
    error = in_flood.error + ship_error
    points = zip(in_flood.design_points, ships.design_points, by_ship > in_flood.pf)
    return replace(
        in_flood,
        pf=pf,
        error=error,
        accurate=(in_flood.accurate & (ship_error <= _SMALL_ERROR * pf)) | (error <= _SMALL_ERROR * pf),
        beyond=(in_flood.beyond * in_flood.pf + ships.beyond * added) / np.maximum(pf, 1e-300),
        design_points=[(ship or NO_DESIGN_POINT) if governs else flood for flood, ship, governs in points],
    )
