"""What the other structures on a basin let in while one stands open.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 2.6.4.
"""

from __future__ import annotations

import numpy as np

from ...assessment.withholding import withhold_pass
from ...inputs.objects import Objects
from ...text import tr
from .. import inputs
from ..flooding.inlets import ABUTMENT_WIDTH, DRY_SILL, LEFT_OPEN, SHUT
from ..flooding.shared_basin import HAS_NEIGHBOURS, doubt_neighbours, find_neighbours, neighbours_of
from . import left_open, sills, simple_rules
from .contradictions import opening_is_larger
from .stated_level import CRITICAL_LEVEL


def join_neighbours(objects: Objects) -> None:
    """Structures that share a basin are taken to stand open together. Water comes over their crests too."""
    approved = np.isin(simple_rules.simple_rule(objects), list(simple_rules.APPROVALS))
    closed = approved | (objects[left_open.P_OPEN] == 0)
    has_crest = objects.given(inputs.CREST_LEVEL) | objects.faulty(inputs.CREST_LEVEL)
    has_width = objects.given(inputs.WIDTH)
    objects.attached[LEFT_OPEN] = objects[inputs.OPENINGS]
    models = np.select([closed & has_crest, sills.is_dry(objects)], [SHUT, DRY_SILL], objects[inputs.INFLOW_MODEL])
    above_its_pipe = has_crest & (models == inputs.CULVERT)  # an open sill or wall lets that water in already
    lets_in = ~closed | (has_crest & has_width)
    find_neighbours(objects, lets_in, models, overtopped=above_its_pipe & has_width)

    text = tr("Water also comes over a structure on its basin, whose `width` is not given.")
    doubt_neighbours(objects, ((closed & has_crest) | above_its_pipe) & ~has_width, text, [inputs.WIDTH])
    text = tr(
        "Water also comes over the abutments of a structure on its basin, which closure does not compute. "
        "Give that volume as other_volume."
    )
    abutted = has_crest & (objects[ABUTMENT_WIDTH] > 0) & ~objects.given(inputs.OTHER_VOLUME)
    doubt_neighbours(objects, abutted, text, [inputs.OTHER_VOLUME])
    text = tr("The opening of a structure on its basin is larger than its flow_area.")
    doubt_neighbours(objects, ~closed & opening_is_larger(objects), text, [inputs.FLOW_AREA])
    text = tr("A structure on its basin has a p_open of 0, although it is opened.")
    in_use = (objects[left_open.P_OPEN] == 0) & (objects[left_open.OPEN_COUNT] > 0)
    doubt_neighbours(objects, in_use & ~approved, text, [left_open.P_OPEN])
    text = tr(
        "Other structures fill its basin, which critical_level may leave out. Give the inflow_model and the "
        "sizes of all."
    )
    unchecked = objects.given(CRITICAL_LEVEL) & ~closed & np.equal(neighbours_of(objects), np.array(None))
    withhold_pass(objects, unchecked & objects.marked(HAS_NEIGHBOURS), text, [inputs.INFLOW_MODEL])
