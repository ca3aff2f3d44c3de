"""The factor of safety of a given plane, for a comparison with another program. No limit on its size applies."""

from __future__ import annotations

from dataclasses import replace
from typing import Union

import numpy as np

from ...inputs.lines import Line, in_order
from .planes.arcs import trials_of
from .planes.bishop import Circles
from .planes.family import Slip
from .planes.spencer import Spencer
from .planes.uplift_van import UpliftVan
from .search import FINAL_SLICES, weakest
from .section import SPENCER, Circle, ForbiddenLine, Section

GivenPlane = Union[Line, tuple[Circle, ...]]  # in the user's x: a line, a circle, or the two circles of Uplift-Van
_GRAZE = 0.02  # m
_BESIDE = 1.0  # m of ground on both sides of a plane that is looked at


def slip_of(section: Section, given: GivenPlane) -> Slip | None:
    """None if the plane cuts off no soil that can slide."""
    if isinstance(given, np.ndarray):
        return slip_along(section, in_order(given * [section.sign, 1]))
    circles = [circle._replace(x=section.sign * circle.x) for circle in given[:: section.sign]]
    circles.sort(key=lambda circle: circle.x)
    return slip_on(section, circles[0]) if len(circles) == 1 else slip_between(section, *circles)


def slip_on(section: Section, circle: Circle) -> Slip | None:
    """After Bishop, or after Spencer if that is the section's method. None if it cuts off no soil that can slide."""
    family = Circles(_unlimited(section), _span(circle.x - circle.radius, circle.x + circle.radius))
    trials = trials_of(family.outline, circle)
    slip = weakest(family, trials[[np.argmax(trials[:, 1] - trials[:, 0])]]) if len(trials) else None
    return slip_along(section, slip.line) if slip and section.method == SPENCER else slip


def slip_between(section: Section, active: Circle, passive: Circle) -> Slip | None:
    """After Uplift-Van, for two circles that reach down to one level."""
    family = UpliftVan(_unlimited(section), _span(active.x - active.radius, passive.x + passive.radius))
    return weakest(family, family.trials_of(active, passive))


def slip_along(section: Section, line: Line) -> Slip | None:
    """After Spencer, for a line whose x rises."""
    return Spencer(_unlimited(section), _span(line[0, 0], line[-1, 0])).slip_along(line, FINAL_SLICES)


def _unlimited(section: Section) -> Section:
    """Another program's plane may just touch the end of a wall, so the walls are made a little shorter."""
    walls = []
    for start, end in np.reshape(section.walls, (-1, 2, 2)):
        step = (end - start) * _GRAZE / max(float(np.hypot(*(end - start))), 2 * _GRAZE)
        walls.append(ForbiddenLine(*(start + step), *(end - step)))
    return replace(section, min_slip_length=0.0, min_slip_depth=0.0, walls=tuple(walls))


def _span(*x: float) -> tuple[float, float]:
    return min(x) - _BESIDE, max(x) + _BESIDE
