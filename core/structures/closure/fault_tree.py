"""The fault tree of closure: Toetsspoorrapport Betrouwbaarheid Sluiting (2015), chapter 3.

The limit states are in `flooding/limit_states.py`, and the inflow through a wall, a sill or a culvert that loads them
is in `flooding/inflow.py`.
"""

from __future__ import annotations

from ...arrays import Rows
from ...inputs.objects import Objects
from ...reliability.fault_tree import Event, both, either, exceeded, in_state, one_of
from ..flooding.limit_states import BED_PROTECTION, STORAGE
from ..inputs import OPENINGS, P_EROSION
from .left_open import chance_left_open, chances_left_open
from .stated_level import CRITICAL_LEVEL


def closure_fails(objects: Objects, rows: Rows) -> Event:
    """A flood finds the structure open, and lets in more than the hinterland can take."""
    left_open = chances_left_open(objects)  # it stands open AND closing fails AND recovery fails

    storage_full = exceeded(STORAGE)
    bed_erodes = exceeded(BED_PROTECTION)
    structure_collapses = both(bed_erodes, objects[P_EROSION][rows])
    hinterland_floods = either(storage_full, structure_collapses)

    through_one_opening = both(hinterland_floods, left_open.one[rows])
    through_all_openings = both(in_state(hinterland_floods, left_open=objects[OPENINGS][rows]), left_open.all[rows])
    return one_of(through_one_opening, through_all_openings)


def closure_fails_at_stated_level(objects: Objects, rows: Rows) -> Event:
    """The same, where the user states the outside level that floods the hinterland."""
    hinterland_floods = exceeded(CRITICAL_LEVEL.name)
    return both(hinterland_floods, chance_left_open(objects)[rows])
