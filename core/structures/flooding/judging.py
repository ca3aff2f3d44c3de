"""The verdict on a group of structures that let water in."""

from __future__ import annotations

import numpy as np

from ...assessment.method import Columns
from ...assessment.open_questions import is_trial
from ...assessment.probability import judge
from ...assessment.withholding import withhold_pass, withhold_verdict
from ...inputs.objects import Objects
from ...reliability.engine import Estimate
from ...reliability.fault_tree import chance_given
from ...text import tr
from ..bed_protection.inputs import PLUNGING, is_computed
from ..inputs import Q_CRIT
from ..waves import withhold_for_unknown_waves
from .duration import HIGH_WAVES, HIGHEST_FLOOD, OVER_A_WALL
from .inlets import DRY_SILL
from .limit_states import Flooding
from .work_limit import QUICKER, TOO_SLOW

BLOCK_WAVES = 2.0  # m: up to these the block of six hours holds (Guide, footnote 38)


def judge_flooding(mechanism: str, objects: Objects, out: Columns, group: Flooding, found: Estimate) -> None:
    rows = group.rows
    judge(mechanism, objects, out, rows, found, group.floods, chance_given(group.tree))
    withhold_verdict(objects, rows[np.isnan(found.pf)], tr(TOO_SLOW))
    objects.note(rows[np.isnan(found.pf)], tr(QUICKER))
    withhold_for_unknown_waves(objects, rows)
    if group.balance.model.wall and group.schematisation.model != DRY_SILL:
        objects.mark(rows, OVER_A_WALL)
        text = tr("q_crit was computed for flow along the bed, and does not hold under a plunging jet.")
        withhold_pass(objects, rows[(is_computed(objects) & (objects[PLUNGING] == 1))[rows]], text, [Q_CRIT])
    required = out[f"{mechanism}_required"][rows]
    frequencies = np.column_stack([np.minimum(required / np.maximum(chance_given(group.tree), 1e-300), 1), required])
    levels = group.floods.levels_at(frequencies)
    objects.attached.setdefault(HIGHEST_FLOOD, np.full(objects.size, np.nan))[rows] = levels[:, 0]
    if group.floods.waves:
        waves = group.floods.waves_at(np.arange(len(rows)), levels[:, 1:])
        objects.mark(rows[waves.height[:, 0] > BLOCK_WAVES], HIGH_WAVES)
    if not is_trial(objects):
        out[f"{mechanism}_level"][rows] = group.critical_level()
