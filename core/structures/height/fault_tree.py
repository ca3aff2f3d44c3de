"""The fault tree of height: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 5.3.

The limit states are in `flooding/limit_states.py`, and the overtopping and overflow that load them are in
`flooding/inflow.py`.
"""

from __future__ import annotations

from ...arrays import Rows
from ...inputs.objects import Objects
from ...reliability.fault_tree import Event, both, either, exceeded
from ..flooding.limit_states import BED_PROTECTION, GATES, Q_GATES, STORAGE
from ..inputs import P_EROSION


def too_low(objects: Objects, rows: Rows) -> Event:
    """More comes over the closed gates and the abutments than the hinterland or the structure can take."""
    storage_full = exceeded(STORAGE)
    bed_erodes = exceeded(BED_PROTECTION)
    structure_collapses = both(bed_erodes, objects[P_EROSION][rows])
    if not objects.given(Q_GATES)[rows].all():
        return either(storage_full, structure_collapses)

    gates_give_way = exceeded(GATES)
    return either(storage_full, structure_collapses, gates_give_way)
