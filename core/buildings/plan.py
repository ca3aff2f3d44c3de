"""How much of a building stands at each distance across the dike."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import box

from ..arrays import Array

STRIPS = 12
FULL_WIDTH = 8.0  # m along the dike: a part that is this wide loads a slide with its whole weight
LEAST_HELP = 0.5  # of the width that counts: a slide passes beside a narrower part
_DIGITS = 2  # so that the strips of a rectangle come out equal


def across_the_dike(footprint: Any, axis: Array) -> Any:
    """The polygon turned so that its first coordinate runs along the section `axis`, from the footprint's start."""
    east, north = (axis[-1, :2] - axis[0, :2]) / np.hypot(*(axis[-1, :2] - axis[0, :2]))
    turned = affine_transform(footprint, [east, north, -north, east, 0, 0])
    return affine_transform(turned, [1, 0, 0, 1, -turned.bounds[0], -turned.bounds[1]])


def strip_shares(plan: Any, driving: float) -> tuple[float, ...]:
    """For equal strips from outside to inside: the share of each that the building covers. Empty if it covers all.

    The first `driving` share of the building lies where weight drives a slide. That part sets the width that counts,
    so a wing or a shed that lies lower neither thins out its weight, nor helps by more than its own area.
    A narrow one does not help at all.
    """
    _, south, length, north = plan.bounds
    edges = np.linspace(0, length, STRIPS + 1)
    drives = (np.arange(STRIPS) + 0.5) / STRIPS < driving
    if drives.any():
        _, south, _, north = plan.intersection(box(0, south, edges[drives.sum()], north)).bounds
    areas = [plan.intersection(box(start, south, end, north)).area for start, end in zip(edges, edges[1:])]
    widths = np.array(areas) / (length / STRIPS)
    widest = widths[drives].max() if drives.any() else widths.max()
    shares = np.minimum(widths / np.where(drives, min(widest, FULL_WIDTH), widest), 1).round(_DIGITS)
    shares[~drives & (shares < LEAST_HELP)] = 0
    return () if np.all(shares == 1) else tuple(shares.tolist())
