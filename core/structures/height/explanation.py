"""The calculation of height, line by line."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...explanation import OR, Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...inputs.objects import Objects
from ...publications import GUIDE
from ...reliability.engine import Estimate
from ...text import tr
from ..flooding import inlets
from ..flooding.explanation import flooding_steps
from ..flooding.limit_states import Flooding


def fault_tree_steps(group: Flooding, found: Estimate, row: int) -> Iterator[Step]:
    label = tr("The structure is too low and the hinterland floods")
    pf = found.pf[np.searchsorted(group.rows, row)]
    yield Step(label, "E[1 - exp(-f)]", "", pf, tr(PER_YEAR), GUIDE.cite("5.3"), gate=OR)
    yield from flooding_steps(group, found, row, pf, depth=1)


def crest_steps(objects: Objects, row: int, crest: float) -> Iterator[Step]:
    if not np.isnan(crest):
        subsidence, settlement = (objects[item][row] for item in inlets.SINKING)
        rule = (
            "crest + subsidence + settlement",
            f"{crest - subsidence - settlement:.3f} + {subsidence:g} + {settlement:g}",
        )
        rule = rule if subsidence + settlement else ("", "")
        yield Step(tr("Crest that just meets the requirement"), *rule, crest, LEVEL_UNIT, GUIDE.cite("5.4"))
