"""A wave height on the feature itself, which a probability cannot use."""

from __future__ import annotations

from ..arrays import Rows
from ..assessment.withholding import withhold_pass
from ..inputs.objects import Objects
from ..loads.table import HS
from ..text import tr


def withhold_for_own_waves(objects: Objects, rows: Rows, loads_have_waves: bool) -> None:
    """A probability takes its waves from the loads. Calm water approves no wall whose `hs` tells of waves."""
    rows = rows[objects[HS][rows] > 0]
    text = tr("The feature's own hs is not used: a probability needs the waves in LOADS.")
    if loads_have_waves:
        objects.note(rows, text)
    else:
        withhold_pass(objects, rows, text)
