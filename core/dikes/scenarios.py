"""Subsoil scenarios: rows with one id, whose probabilities add up by their weights."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Rows
from ..inputs.identity import ID
from ..inputs.objects import SUPPOSED, TRIED, Objects
from ..inputs.subsoil import SCENARIO_PROBABILITY, WEIGHT_ROUNDING, missing_weight
from ..norms.segments import SEGMENT
from ..tables.names import location_key
from ..text import N_, tr

MISSING_SCENARIOS = N_("Scenarios with a weight of {0:.2g} are missing or have no probability.")
SCENARIOS_TOGETHER = N_("The probability is that of {0} subsoil scenarios together.")
_GROUP = "scenarios"  # attached to objects: their `_Group`, or None


class _Group:
    """The rows of one id in the layer as it was read, and which of them an object is."""

    def __init__(self, layer: Objects, rows: Rows, own: int) -> None:
        self.layer, self.rows, self.own = layer, rows, own


class Scenarios(NamedTuple):
    """All scenarios of some objects, each object's together. An object without scenarios is its own only one."""

    objects: Objects
    object_rows: Rows  # for each scenario, the object that it belongs to
    own: Rows  # for each object, the scenario that it describes itself


def group_scenarios(objects: Objects) -> None:
    groups = defaultdict(list)
    for row, (segment, name) in enumerate(zip(objects[SEGMENT], objects[ID])):
        groups[location_key(segment), location_key(name) or row].append(row)
    weighted = objects.given(SCENARIO_PROBABILITY) | objects.faulty(SCENARIO_PROBABILITY)
    together = [np.array(rows) for rows in groups.values() if weighted[rows].any()]
    for rows in together:
        if not float(objects[SCENARIO_PROBABILITY][rows].sum()) <= 1 + WEIGHT_ROUNDING:
            objects.reject(
                rows, SCENARIO_PROBABILITY, tr("The values of scenario_probability of its rows do not add up to 1.")
            )
    found, layer = np.full(objects.size, None), objects.subset(objects.rows()) if together else objects
    for rows in together:
        found[rows] = [_Group(layer, rows, row) for row in rows]
    objects.attached[_GROUP] = found


def with_scenarios(objects: Objects) -> Scenarios:
    """What is supposed, tried or marked for an object holds for all its scenarios."""
    groups = objects.attached.get(_GROUP, np.full(objects.size, None))
    members = [group.rows if group else [-1] for group in groups]
    object_rows = np.repeat(objects.rows(), [len(rows) for rows in members])
    in_layer = np.concatenate([np.zeros(0, dtype=int), *members])
    own_in_layer = np.array([group.own if group else -1 for group in groups], dtype=int)[object_rows]
    scenarios, others = objects.subset(object_rows), np.flatnonzero(in_layer != own_in_layer)
    if others.size:
        layer = groups[object_rows[others[0]]].layer
        _take_rows(scenarios, others, layer, in_layer[others], own_in_layer[others])
    return Scenarios(scenarios, object_rows, np.flatnonzero(in_layer == own_in_layer))


def _take_rows(scenarios: Objects, at: Rows, layer: Objects, rows: Rows, object_rows: Rows) -> None:
    """Turn the copies of `object_rows` into the `rows` of `layer`, but for the inputs that were changed in them."""
    for name in scenarios.origins.keys() & layer.origins.keys():
        values, origins = scenarios.values[name], scenarios.origins[name]
        changed = (origins[at] != layer.origins[name][object_rows]) | (
            (origins[at] != "") & (values[at] != layer.values[name][object_rows])
        )
        taken = ~(changed | (origins[at] == SUPPOSED) | (origins[at] == TRIED))
        values[at[taken]], origins[at[taken]] = layer.values[name][rows[taken]], layer.origins[name][rows[taken]]
    for name, column in layer.attached.items():
        scenarios.attached[name][at] = column[rows]
    for line, row in zip(at, rows):
        scenarios.faults[line], scenarios.hints[line] = dict(layer.faults[row]), layer.hints[row]
        scenarios.notes[line], scenarios.withheld[line] = list(layer.notes[row]), layer.withheld[row]


def weighted_sum(weights: Array, chances: Array) -> tuple[float, float]:
    """The probability, and the weight of the scenarios that are missing. What rounding left out goes to the worst."""
    rest = max(1 - float(weights.sum()), 0)
    missing = missing_weight(weights.tolist())
    return float(weights @ chances) / max(float(weights.sum()), 1) + (rest - missing) * float(chances.max()), missing
