"""Where the formulas for height reach their limits."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...assessment.withholding import withhold_pass
from ...inputs.declarations import level
from ...inputs.objects import Objects
from ...text import N_, tr
from .. import inputs
from ..flooding.inlets import ABUTMENT_WIDTH
from ..flooding.limit_states import GATES, Flooding
from ..waves import SUPPOSED_WAVES

FRONT_LEVEL = level(
    "front_level",
    N_("Bed level in front of the structure"),
    ("voorbodem",),
    N_("Waves that break on it leave the structure without a pass. By default sill_level."),
)

Q_RULE_OF_THUMB = 1.0  # m3/s/m over a gate; section 5.3.4
_DEEP_WATER = 1 / 3  # wave height over depth; section 5.2.3
_SINGLE_WAVES = 3.0  # m: section 5.2.4
_RUN_UP = 3.0  # in wave heights: no wave reaches a bed that lies higher above the water
_SPRAY = 0.1  # m3/s/m: ten times the discharge up to which wind adds to it
SPRAY_COUNTS = "spray_counts"  # marks the objects that can take so little that spray may matter


def withhold_outside_the_formulas(objects: Objects, group: Flooding, outer: Array, waves: Array) -> None:
    """For the flood that is as rare as the requirement."""
    rows = group.rows
    waves = np.where(objects.marked(SUPPOSED_WAVES)[rows], 0, waves)
    depth = outer - np.where(objects.given(FRONT_LEVEL), objects[FRONT_LEVEL], objects[inputs.SILL_LEVEL])[rows]
    breaks = (waves > _DEEP_WATER * depth) & (depth > -_RUN_UP * waves) & (waves > 0)
    text = tr("Waves exceed a third of the water depth and may break: the overtopping formula may give too little.")
    withhold_pass(objects, rows[breaks], text, [FRONT_LEVEL])
    text = tr("Waves exceed 3 m: single waves may harm a bed that bears the mean discharge.")
    objects.note(rows[waves > _SINGLE_WAVES], text)
    withhold_pass(objects, rows[(waves > _SINGLE_WAVES) & (objects[inputs.TYPE][rows] == "cut")], text)
    allowed = np.min([group.allowed(group.means, name)[:, 0] for name in group.limit_states], axis=0)
    width = (objects[inputs.OPENINGS] * objects[inputs.WIDTH] + objects[ABUTMENT_WIDTH])[rows]
    objects.mark(rows[allowed < _SPRAY * width], SPRAY_COUNTS)


def note_gate_discharge(objects: Objects, group: Flooding, critical_level: Array) -> None:
    if GATES not in group.limit_states:
        at_rule = group.deterministic([GATES], q_gates=np.full(len(group.rows), Q_RULE_OF_THUMB)).level
        text = tr("More than 1 m³/s/m may pass over the gates: show that they bear it, or give q_gates.")
        objects.note(group.rows[at_rule < critical_level - 1e-3], text)
