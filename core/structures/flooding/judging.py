"""The verdict on a group of structures that let water in."""

from __future__ import annotations

import numpy as np

from ...assessment.method import Columns
from ...assessment.probability import judge
from ...assessment.withholding import withhold_verdict
from ...inputs.objects import Objects
from ...reliability.engine import Estimate
from ...reliability.fault_tree import chance_given
from ...text import tr
from ..own_waves import withhold_for_own_waves
from .limit_states import Flooding
from .work_limit import QUICKER, TOO_SLOW


def judge_flooding(mechanism: str, objects: Objects, out: Columns, group: Flooding, found: Estimate) -> None:
    rows = group.rows
    judge(mechanism, objects, out, rows, found, group.floods, chance_given(group.tree))
    withhold_verdict(objects, rows[np.isnan(found.pf)], tr(TOO_SLOW))
    objects.note(rows[np.isnan(found.pf)], tr(QUICKER))
    if group.schematisation.waves:
        withhold_for_own_waves(objects, rows, group.floods.waves)
    out[f"{mechanism}_level"][rows] = group.critical_level()
