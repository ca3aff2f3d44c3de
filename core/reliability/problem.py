"""What a mechanism tells the engine."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..arrays import Array, Rows
from ..stopping import stop_if_asked
from .variables import Draws, Variable, means_of

ROUGHLY = -1  # in place of a mode: all modes, where the result only guides the sampling


class Failure(NamedTuple):
    """Per object and draw of its properties X, each of shape (objects, draws)."""

    log_frequency: Array  # ln f(X), the yearly frequency of failure; a log, since it is often below 1e-300
    level: Array  # the lowest outside level at which it fails
    beyond: Array  # whether that lies past the ends of the loads
    mode: Array  # the position in `Problem.modes` of the way in which it fails


@dataclass(frozen=True)
class Problem:
    """The yearly failure probability E[1 - exp(-f(X))] of a group of objects.

    `failure(rows, draws, None)` gives f(X) over all modes. With a mode's position in place of None it gives that
    mode alone; this only guides the search for design points, so it may smooth over jumps. So may `ROUGHLY`,
    which stands for all modes.
    """

    variables: Mapping[str, Variable]
    modes: tuple[str, ...]
    failure: Callable[[Rows, Draws, int | None], Failure]
    constants: Mapping[str, Array] = field(default_factory=dict)
    draws_at_once: int = 32_768  # of all objects together, when sampling

    @property
    def size(self) -> int:
        return len(next(iter(self.variables.values())).mean)

    def draws(self, rows: Rows, u: Array) -> dict[str, Array]:
        """All values at standard normal `u`, of shape (rows, variables, draws)."""
        drawn = {name: variable.at(rows, u[:, i]) for i, (name, variable) in enumerate(self.variables.items())}
        return {**{name: values[rows, None] for name, values in self.constants.items()}, **drawn}

    def means(self) -> dict[str, Array]:
        return means_of(self.variables, self.constants)

    def evaluate(self, rows: Rows, u: Array, mode: int | None = None) -> Failure:
        stop_if_asked()
        return self.failure(rows, self.draws(rows, u), mode)
