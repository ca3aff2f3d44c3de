"""Subsoil scenarios: rows with one id, whose probabilities add up by their weights."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...arrays import Array
from ...inputs.identity import ID
from ...inputs.objects import SUPPOSED, TRIED, Objects
from ...inputs.subsoil import SCENARIO_PROBABILITY, WEIGHT_ROUNDING, missing_weight
from ...norms.segments import SEGMENT
from ...tables.names import location_key
from ...text import tr

_GROUP, _POSITION = "scenarios", "scenario_position"  # attached to objects: all rows of their id, and which they are


def group_scenarios(objects: Objects) -> None:
    groups = defaultdict(list)
    for row, (segment, name) in enumerate(zip(objects[SEGMENT], objects[ID])):
        groups[location_key(segment), location_key(name) or row].append(row)
    found, positions = np.full(objects.size, None), np.zeros(objects.size, dtype=int)
    weighted = objects.given(SCENARIO_PROBABILITY)
    for rows in (np.array(rows) for rows in groups.values() if weighted[rows].any()):
        total = float(objects[SCENARIO_PROBABILITY][rows].sum())
        if not total <= 1 + WEIGHT_ROUNDING:
            objects.reject(
                rows, SCENARIO_PROBABILITY, tr("The values of scenario_probability of its rows do not add up to 1.")
            )
        found[rows], positions[rows] = [objects.subset(rows)], np.arange(len(rows))
    objects.attached[_GROUP], objects.attached[_POSITION] = found, positions


def scenarios_of(objects: Objects, row: int) -> tuple[Objects, int] | None:
    """All rows of the id of `row`, and its position among them. What is supposed or tried for it holds for all."""
    if _GROUP not in objects.attached or (group := objects.attached[_GROUP][row]) is None:
        return None
    group = group.subset(group.rows())
    group.options, group.lacking, group.traces = objects.options, {}, None
    for name, origins in objects.origins.items():
        if origins[row] in (SUPPOSED, TRIED):
            group.values[name][:], group.origins[name][:] = objects.values[name][row], origins[row]
    return group, int(objects.attached[_POSITION][row])


def weighted_sum(weights: Array, chances: Array) -> tuple[float, float]:
    """The probability, and the weight of the scenarios that are missing. What rounding left out goes to the worst."""
    rest = max(1 - float(weights.sum()), 0)
    missing = missing_weight(weights.tolist())
    return float(weights @ chances) / max(float(weights.sum()), 1) + (rest - missing) * float(chances.max()), missing
