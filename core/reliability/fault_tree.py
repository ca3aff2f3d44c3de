"""Fault trees: events that a flood brings about, joined by AND and OR.

    exceeded(name)       the flood exceeds the limit state of that name
    both(event, chance)  AND something that has a fixed chance in any flood, such as a gate that fails to close
    either(a, b)         OR

Limit states are not independent: a flood that fills the basin is often the one that erodes the bed. So their
frequencies are never added or multiplied. An event is kept as cases that exclude each other, and in each case the
floods are counted that exceed any of its limit states.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import product
from math import prod
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Rows
from ..explanation import BASIC, Step
from ..inputs.declarations import PER_YEAR
from ..text import tr
from .engine import Estimate
from .problem import ROUGHLY, Failure
from .variables import Draws


class Case(NamedTuple):
    """With this `chance`, one for all objects or one for each, the event occurs if any limit state is exceeded."""

    chance: Array
    limit_states: tuple[str, ...]
    state: Mapping[str, Array] | None = None  # inputs that this case sets, such as how many openings stand open


Event = tuple[Case, ...]  # the chances of its cases sum to 1

# For the objects at some rows and their draws: the floods that exceed any of the named limit states, with `mode` the
# position of the one that is exceeded first. With the last argument true, it may smooth over jumps.
FirstExceeded = Callable[[Rows, Draws, tuple[str, ...], bool], Failure]


def exceeded(limit_state: str) -> Event:
    return (Case(np.ones(1), (limit_state,)),)


def both(event: Event, chance: Array) -> Event:
    """`event` AND something that is independent of the flood and of all else in the tree."""
    return (*(case._replace(chance=case.chance * chance) for case in event), Case(1 - chance, ()))


def either(*events: Event) -> Event:
    """OR."""
    return tuple(
        Case(np.asarray(prod(case.chance for case in cases)), limit_states_of(cases)) for cases in product(*events)
    )


def in_state(event: Event, **state: Array) -> Event:
    """`event` with these values among the inputs of its limit states. It cannot go into `either`."""
    return tuple(case._replace(state=state) for case in event)


def one_of(*events: Event) -> Event:
    """OR, of events that exclude each other."""
    cases = [case for event in events for case in event if case.limit_states]
    return (*cases, Case(np.asarray(1 - sum(case.chance for case in cases)), ()))


def limit_states_of(event: Event) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for case in event for name in case.limit_states))


def chance_given(event: Event, *limit_states: str) -> Array:
    """The chance of `event` in a flood that exceeds these limit states; by default, all of them."""
    names = set(limit_states or limit_states_of(event))
    return np.asarray(sum(case.chance for case in event if names.intersection(case.limit_states)))


def restricted(event: Event, limit_states: tuple[str, ...]) -> Event:
    """`event` as if no other limit states than these could be exceeded."""
    return tuple(case._replace(limit_states=tuple(n for n in case.limit_states if n in limit_states)) for case in event)


def failure_function(event: Event, first_exceeded: FirstExceeded) -> Callable[[Rows, Draws, int | None], Failure]:
    """The yearly frequency of `event`, as `Problem.failure`. Its modes are `limit_states_of(event)`."""
    modes = limit_states_of(event)

    def in_case(case: Case, rows: Rows, x: Draws, smooth: bool) -> Failure:
        x = {**x, **{name: _at(values, rows) for name, values in (case.state or {}).items()}}
        found = first_exceeded(rows, x, case.limit_states, smooth)
        positions = [modes.index(name) for name in case.limit_states]
        with np.errstate(divide="ignore"):
            log_frequency = np.log(_at(case.chance, rows)) + found.log_frequency
        return found._replace(log_frequency=log_frequency, mode=np.take(positions, found.mode))

    def failure(rows: Rows, x: Draws, mode: int | None) -> Failure:
        cases, smooth = event if mode is None or mode == ROUGHLY else _only(event, modes[mode]), mode is not None
        cases = tuple(case for case in cases if case.limit_states)
        first, *others = [case for case in cases if _at(case.chance, rows).any()] or cases[:1]
        # The level and the mode are those of the case that adds most.
        largest = in_case(first, rows, x, smooth)
        total = largest.log_frequency
        for case in others:
            found = in_case(case, rows, x, smooth)
            total = np.logaddexp(total, found.log_frequency)
            larger = (found.log_frequency >= largest.log_frequency) & (_at(case.chance, rows) > 0)
            largest = Failure(*(np.where(larger, new, old) for new, old in zip(found, largest)))
        return largest._replace(log_frequency=total)

    return failure


def by_limit_state(found: Estimate, at: int, total: float) -> dict[str, float]:
    """`total` of the object at `at`, parted over the limit states as its probability is.

    A flood counts only for the limit state that governs in it, so the parts add up to `total`. The probabilities of
    the limit states by themselves would not, and their frequencies at the mean inputs may even exceed it.
    """
    if found.problem is None or found.shares is None:
        return {}
    parts, shares = dict.fromkeys(found.problem.modes, 0.0), found.shares[at]
    for name, share in zip(found.problem.modes, shares):
        parts[name] += float(total * share / (shares.sum() or 1))
    return parts


def branch_step(label: str, part: float, total: float, source: str, depth: int) -> Step:
    """One of the parts of `by_limit_state`, as an event of the fault tree."""
    numbers = f"{part / total:.3g} × {total:.3g}" if total > 0 else ""
    return Step(label, tr("its share of the failures × the total"), numbers, part, tr(PER_YEAR), source, depth, BASIC)


def _only(event: Event, limit_state: str) -> Event:
    """`event` through one limit state: a case for each state of the inputs."""
    states = {id(case.state): case.state for case in event if case.limit_states}
    return tuple(
        Case(chance_given(tuple(case for case in event if case.state is state), limit_state), (limit_state,), state)
        for state in states.values()
    )


def _at(values: Array, rows: Rows) -> Array:
    return np.broadcast_to(values[rows, None] if len(values) > 1 else values[:, None], (len(rows), 1))
