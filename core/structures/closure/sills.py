"""Waves come over a dry sill as over a wall: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), footnote 16."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...loads.floods import FEELS_WAVES
from ...text import tr
from ..flooding.inlets import DRY_SILL
from ..inputs import INFLOW_MODEL, SILL, SILL_LEVEL

SHALLOW = 0.3  # m of inside water on a sill, through which waves may still come in
BARELY_DROWNED, AS_A_WALL = "barely_drowned", "as_a_wall"  # mark such a sill, and one that a trial takes as dry


def is_dry(objects: Objects, but_for: float = 0.0) -> Mask:
    return np.asarray((objects[INFLOW_MODEL] == SILL) & (objects[SILL_LEVEL] >= objects[INNER_LEVEL] - but_for))


def inflow_models(objects: Objects, sites: Array, where: Mask) -> Array:
    """The key in `INFLOW_MODELS` of each structure."""
    dry, shallow = where & is_dry(objects), where & is_dry(objects, SHALLOW)
    objects.mark(shallow, FEELS_WAVES)
    objects.mark(shallow & ~dry, BARELY_DROWNED)
    has_waves = np.array([site is not None and "hs" in site.curves for site in sites], dtype=bool)
    overtopped = has_waves & (dry | objects.marked(AS_A_WALL))
    objects.note(overtopped, tr("The sill lies dry, and waves come over it as over a wall."))
    return np.where(overtopped, DRY_SILL, objects[INFLOW_MODEL])
