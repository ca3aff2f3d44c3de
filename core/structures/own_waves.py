"""What a check goes without, where a layer gives levels, heads or waves in place of loads and norms."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask, Rows
from ..assessment.verdicts import PASS, UNDECIDED
from ..inputs.objects import Objects
from ..loads.sites import LEVEL_ALLOWANCE
from ..loads.table import HS
from ..norms.segments import NORM_INPUTS
from ..text import tr


def knows_norms(objects: Objects) -> bool:
    """Whether the layer has a field or a join for them. If so, an object without a norm misses an input."""
    return not objects.supplied.isdisjoint(item.name for item in NORM_INPUTS)


def note_unused_allowance(objects: Objects, where: Mask) -> None:
    text = tr("level_allowance is added to loads only, so a given outer_level or head must include it.")
    objects.note(where & (objects[LEVEL_ALLOWANCE] > 0), text)


def doubt_own_waves(objects: Objects, verdicts: Array, rows: Rows, loads_have_waves: bool) -> None:
    """A probability takes its waves from the loads. Calm water approves no wall whose `hs` tells of waves."""
    rows = rows[objects[HS][rows] > 0]
    objects.note(rows, tr("The feature's own hs is not used: a probability needs the waves in LOADS."))
    if not loads_have_waves:
        verdicts[rows] = np.where(verdicts[rows] == PASS, UNDECIDED, verdicts[rows])
