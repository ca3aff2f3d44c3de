"""Bounds on the time and the memory that routing a probability may take.

Work is counted in cells: one inlet at one moment of one flood. A clock would make a result depend on the machine.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Array, Mask, Rows
from ...assessment.blocks import Blocks
from ...inputs.objects import Objects
from ...loads.course import FLOOD_SHAPE
from ...reliability.engine import Estimate, estimate
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws
from ...text import N_

MOST_CELLS = 8e7  # for one structure's probability, and again for its crest: about a minute
TOO_SLOW = N_("Routing took too long to give a probability.")
QUICKER = N_("Separate load curves, a simpler flood_shape or fewer structures on the basin are quicker.")

_CELLS_AT_ONCE = 1e7
_DRAWS_AT_ONCE = 262_144  # the few draws that settle slowly then take their time steps together
_NO_FAILURE = -1e3  # a log frequency that is zero without being infinite
_ROUTED_BLOCKS = Blocks(256, 1024, 120.0)


def routed_blocks(objects: Objects, models: Array) -> Iterator[tuple[Mask, Blocks]]:
    """Structures with one inflow model share their time steps, which take seconds even for a single one."""
    routed = objects.given(FLOOD_SHAPE)
    return ((routed & (models == model), _ROUTED_BLOCKS) for model in sorted({*models[routed]}))


class WorkLimit:
    """`problem` is the given one, except that it gives an object up once it has taken `MOST_CELLS`.

    `cells` is what a draw of each object takes. What is estimated for an object that is `given_up` means nothing.
    """

    def __init__(self, whole: Problem, cells: Array) -> None:
        self._whole, self._cells, self._spent = whole, cells, np.zeros(whole.size)
        self.problem = replace(whole, failure=self._failure, draws_at_once=_DRAWS_AT_ONCE) if cells.any() else whole

    @property
    def given_up(self) -> Array:
        return np.asarray(self._spent > MOST_CELLS)

    def _failure(self, at: Rows, x: Draws, mode: int | None) -> Failure:
        draws = max(values.shape[1] for values in x.values())
        self._spent[at] += draws * self._cells[at]
        found = Failure(np.full((len(at), draws), _NO_FAILURE), *np.zeros((3, len(at), draws)))
        going = np.flatnonzero(~self.given_up[at])
        # The courses of a group are all padded to its longest.
        step = max(1, int(_CELLS_AT_ONCE / self._cells.max()))
        for start in range(0, draws if going.size else 0, step):
            some = slice(start, start + step)
            part = {name: values[going, some] if values.shape[1] > 1 else values[going] for name, values in x.items()}
            for column, values in zip(found, self._whole.failure(at[going], part, mode)):
                column[going, some] = values
        return found


def estimate_within_limit(problem: Problem, cells: Array, required: Array, trial: bool = False) -> Estimate:
    """As `estimate`. An object that takes too much work gets NaN for its probability."""
    limit = WorkLimit(problem, cells)
    found, given_up = estimate(limit.problem, required, trial), limit.given_up
    pf, error, beyond, scale = (
        np.where(given_up, np.nan, v) for v in (found.pf, found.error, found.beyond, found.scale)
    )
    return Estimate(pf, error, found.accurate | given_up, beyond, scale, found.design_points, problem, found.shares)
