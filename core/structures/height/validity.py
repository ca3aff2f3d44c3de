"""Where the formulas for height reach their limits."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...inputs.declarations import level
from ...inputs.objects import Objects
from ...text import N_, tr
from .. import inputs
from ..flooding.limit_states import GATES, Flooding

FRONT_LEVEL = level(
    "front_level",
    N_("Bed level in front of the structure"),
    ("voorbodem",),
    N_("Only to warn of breaking waves. By default sill_level."),
)

Q_RULE_OF_THUMB = 1.0  # m3/s/m over a gate; section 5.3.4
_DEEP_WATER = 1 / 3  # wave height over depth; section 5.2.3
_BLOCK_WAVES, _SINGLE_WAVES = 2.0, 3.0  # m: footnote 38, and section 5.2.4


def note_validity(objects: Objects, group: Flooding, outer: Array, waves: Array) -> None:
    """For the flood that is as rare as the requirement."""
    rows = group.rows
    bed = np.where(objects.given(FRONT_LEVEL), objects[FRONT_LEVEL], objects[inputs.SILL_LEVEL])[rows]
    for where, text in (
        (
            (waves > 0) & (waves > _DEEP_WATER * (outer - bed)),
            tr("Waves exceed a third of the water depth and may break: the overtopping formula may give too little."),
        ),
        (
            (waves > _BLOCK_WAVES) & ~objects.given(inputs.STORM_HOURS)[rows] & (not group.schematisation.routed),
            tr("The six-hour block holds for waves up to 2 m; give flood_shape."),
        ),
        (waves > _SINGLE_WAVES, tr("Waves exceed 3 m: single waves may harm a bed that bears the mean discharge.")),
    ):
        objects.note(rows[where], text)


def note_gate_discharge(objects: Objects, group: Flooding, critical_level: Array) -> None:
    if GATES not in group.limit_states:
        at_rule = group.deterministic([GATES], q_gates=np.full(len(group.rows), Q_RULE_OF_THUMB)).level
        text = tr("More than 1 m³/s/m may pass over the gates: show that they bear it, or give q_gates.")
        objects.note(group.rows[at_rule < critical_level - 1e-3], text)
