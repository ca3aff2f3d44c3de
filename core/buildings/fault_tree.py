"""The fault tree of a dike with a building in it (THESIS, 4.2.1 and 6.1.1).

Every chance here holds at one outside level. On yearly probabilities the tree gives far too little, because collapse
and sliding both follow the level.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array


class Sliding(NamedTuple):
    """The chance that the inner slope slides: without the building, while it stands, and after its collapse."""

    without: Array
    intact: Array
    collapsed: Array

    def above_dike_alone(self) -> Sliding:
        """What each state adds to the chance of the dike alone.

        A gain counts as nothing: the dike beside the building is no stronger, and a collapse cannot be relied on.
        """
        intact = np.maximum(self.intact, self.without)
        collapsed = np.maximum(self.collapsed, intact)
        return Sliding(np.zeros_like(self.without), intact - self.without, collapsed - self.without)


class CollapseCauses(NamedTuple):
    """The causes of a collapse besides bending of the wall. By default there are none."""

    bending_share: float = 1.0  # of all collapses that a flood causes
    p_collapse: float = 0.0  # per year, by a cause other than a flood
    p_overlap: float = 0.0  # that the year's flood comes before such damage is repaired


class Events(NamedTuple):
    """The chance that the building lies collapsed, and that of the top event."""

    collapsed: Array
    slope_slides: Array


def fault_tree(sliding: Sliding, wall_fails: Array | float, causes: CollapseCauses) -> Events:
    """The slope slides with the building standing, or after its collapse."""
    collapses_in_flood = np.minimum(wall_fails / causes.bending_share, 1)  # equation 7.32
    collapsed_earlier = causes.p_collapse * causes.p_overlap  # equation 4.5
    collapsed = collapses_in_flood + (1 - collapses_in_flood) * collapsed_earlier

    stands_and_slides = (1 - collapsed) * sliding.intact
    collapsed_and_slides = collapsed * sliding.collapsed
    return Events(collapsed, stands_and_slides + collapsed_and_slides)  # equation 6.7
