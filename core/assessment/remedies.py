"""The smallest change of one input that makes an object pass."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, Mask
from ..inputs.declarations import LEVEL_UNIT, Number
from ..inputs.objects import TRIED, Objects
from ..stopping import stoppable
from .method import Method, Remedy
from .open_questions import VERDICT_ONLY
from .verdicts import PASS, usage

# The sizes of change that are tried: in metres for a level or a value of zero, and otherwise as the log of a factor.
_SIZES = (0.1, 0.4, 1.2, 3.5, 8.0, 16.0)
_LARGEST_SHIFT = 8.0  # m
_SIZE_TOLERANCE = 0.008
_DIGITS = 3
_FIRST_STEPS, _GROWTH = 5, 2.5  # the first change that is tried, and how much larger each next one may be
_MOST_AIMED = 6  # trials that are aimed by the figures of those before; later ones halve what is left
# The room is how many times as high the probability gets with the least favourable answers to the open questions.
_MOST_ROOM = 20.0  # a search leaves no more, and leaves this much where it knows nothing
_SPARE = 1.6  # times the room of an object that does not pass, since the questions take more as it gets safer
_NOT_WORTH_TRYING = 1.2  # steps from a change that is enough to the limit: one less is then a toss-up at best
_ROUNDING = 1e-6  # steps

_Tried = Callable[[Sequence[Number], Sequence[float]], Objects]  # a copy of the object for each input with its value


class Change(NamedTuple):
    """`size` ranks changes: a metre in a level counts as much as a factor e in anything else."""

    item: Number
    current: float
    needed: float
    size: float


def smallest_changes(
    method: Method,
    unassessed: Objects,
    assessed: Objects,
    check_cancelled: Callable[[], None] = lambda: None,
    results: Mapping[str, Any] | None = None,
) -> list[Change]:
    """For each of the method's remedies that can do it alone, the value with which the object passes in a full run.

    `unassessed` holds the object as it was read, and `assessed` holds it with the inputs that its assessment derived.
    Its `results` shorten a slow search.
    """
    current = {r: value for r in method.remedies if not math.isnan(value := float(assessed[r.item][0]))}

    def tried(items: Sequence[Number], values: Sequence[float]) -> Objects:
        check_cancelled()
        trial = unassessed.subset(np.zeros(len(items), dtype=int))
        for row, (item, value) in enumerate(zip(items, values)):
            trial.put(item, value, TRIED, row)
        return trial

    with stoppable(check_cancelled):
        changes = _by_halving(method, tried, {remedy: value for remedy, value in current.items() if not remedy.step})
        for remedy in (remedy for remedy in current if remedy.step):
            changes += _by_steps(method, tried, remedy, current[remedy], results or {})
        if not changes:
            return []
        # A trial skips what should not bear on the verdict. What is offered does not rest on that.
        offered = tried([change.item for change in changes], [change.needed for change in changes])
        verdicts = method.run_block(offered)[method.results[0].name]
    return sorted((one for one, verdict in zip(changes, verdicts) if verdict == PASS), key=lambda one: one.size)


def _by_halving(method: Method, tried: _Tried, start: Mapping[Remedy, float]) -> list[Change]:
    """All remedies side by side, each from its value in `start`."""
    remedies, current = list(start), list(start.values())

    def passes(which: Array, sizes: Array) -> Mask:
        values = [_moved(remedies[index], current[index], size) for index, size in zip(which, sizes)]
        return np.asarray(method.verdicts(tried([remedies[index].item for index in which], values)) == PASS)

    too_small, enough = np.zeros(len(remedies)), np.full(len(remedies), np.nan)

    def attempt(which: Array, sizes: Array) -> None:
        found = passes(which, sizes)
        enough[which[found]], too_small[which[~found]] = sizes[found], sizes[~found]

    for size in _SIZES:
        if (which := np.flatnonzero(np.isnan(enough))).size:
            attempt(which, np.full(len(which), size))
    while (which := np.flatnonzero(enough - too_small > _SIZE_TOLERANCE)).size:
        attempt(which, (too_small[which] + enough[which]) / 2)
    return [
        Change(remedy.item, value, _moved(remedy, value, size), float(size))
        for remedy, value, size in zip(remedies, current, enough)
        if not math.isnan(size)
    ]


def _by_steps(method: Method, tried: _Tried, remedy: Remedy, value: float, results: Mapping[str, Any]) -> list[Change]:
    """The open questions take most of the time, so trials without them point to the values that are tried with them.

    Those trials leave the room that the questions took in the object's own `results`, and then the room that they
    took in the first full trial. So the search may go a step or two too far.
    """
    item, step = remedy.item, remedy.step if remedy.higher else -remedy.step
    origin = math.floor(value / step + _ROUNDING)
    steps = math.floor((item.high if remedy.higher else item.low) / step + _ROUNDING) - origin
    unquestioned, prefix = replace(method, questions=()), method.prefix

    def moved(count: int) -> float:
        return round((origin + count) * step, 9) + 0.0

    @cache
    def assessed(count: int, with_questions: bool) -> tuple[bool, float, float]:
        """Whether it passes, its usage, and its usage at worst."""
        trial = tried([item], [moved(count)])
        trial.options = {**trial.options, VERDICT_ONLY: True}
        columns = (method if with_questions else unquestioned).run_block(trial)
        found = {name: column[0] for name, column in columns.items()}
        return found[method.results[0].name] == PASS, *_usages(prefix, found)

    def first_with(room: float) -> int:
        def leaves_room(count: int) -> tuple[bool, float]:
            passes, used, _ = assessed(count, False)
            return passes and not used * room > 1, _excess(used * room)

        return _first_enough(leaves_room, 0, _excess(usage(prefix, results) * room), _FIRST_STEPS, steps)

    def in_full(count: int) -> tuple[bool, float]:
        passes, _, at_worst = assessed(count, True)
        return passes, _excess(at_worst)

    steps -= steps > 0 and not item.allows(moved(steps))
    if not (count := first_with(_room(*_usages(prefix, results), _SPARE, _MOST_ROOM)) or first_with(1.0)):
        return []
    passes, used, at_worst = assessed(count, True)
    if passes:  # with very much to spare, it tells nothing about the room near the limit
        first, last = min(first_with(_room(used, at_worst) if at_worst * _MOST_ROOM > 1 else 1) or count, count), count
    else:
        first, last = max(first_with(_room(used, at_worst, _SPARE)), count + 1), steps
    if not (count := _first_enough(in_full, first - 1, math.nan, 1, last)):
        return []
    needed = moved(count)
    is_shift = item.unit == LEVEL_UNIT or min(value, needed) <= 0
    return [Change(item, value, needed, abs(needed - value if is_shift else math.log(needed / value)))]


def _usages(prefix: str, results: Mapping[str, Any]) -> tuple[float, float]:
    """How much of what is allowed a result takes, and how much with the least favourable answers."""
    return usage(prefix, results), usage(prefix, {**results, f"{prefix}_pf": results.get(f"{prefix}_high")})


def _room(used: float, at_worst: float, spare: float = 1.0, if_unknown: float = 1.0) -> float:
    return min(spare * at_worst / used, _MOST_ROOM) if at_worst > used > 0 else if_unknown


def _excess(used: float) -> float:
    return math.log(max(used, 1e-300))


def _first_enough(trial: Callable[[int], tuple[bool, float]], start: int, excess: float, stride: int, last: int) -> int:
    """The lowest number past `start` that is enough, or 0 if none is found up to `last`.

    A trial tells whether a number is enough, and an excess that falls to zero about where it is. That may be NaN.
    The number before one that is enough is not tried if the excess falls to zero after it, or only just before.
    """
    low, high, tries = start, last + 1, [(start, excess)]
    while high - low > 1:
        (before, then), (latest, now) = tries[-2:] if len(tries) > 1 else tries * 2
        falls = (then - now) / (latest - before or 1)
        aim = latest + now / falls if falls > 0 and len(tries) <= _MOST_AIMED else math.nan
        if latest == high and high - _NOT_WORTH_TRYING < aim <= high:
            break
        if high > last:
            furthest = min(start + max(stride, int(_GROWTH * (low - start))), last)
            number = math.ceil(aim) if low < aim < furthest else furthest
        else:
            number = min(max(math.ceil(aim), low + 1), high - 1) if low - 1 < aim < high + 1 else (low + high) // 2
        enough, found = trial(number)
        low, high = (low, number) if enough else (number, high)
        tries.append((number, found))
    return high if high <= last else 0


def _moved(remedy: Remedy, value: float, size: float) -> float:
    """A value that one would type, rounded away from the current one and kept within the input's range."""
    item, sign = remedy.item, 1 if remedy.higher else -1
    additive = item.unit == LEVEL_UNIT or value <= 0
    moved = value + sign * min(size, _LARGEST_SHIFT) if additive else value * math.exp(sign * size)
    decimals = 0 if item.whole else 2 if additive else _DIGITS - 1 - math.floor(math.log10(moved))
    moved = round(sign * math.ceil(sign * moved * 10.0**decimals) / 10.0**decimals, decimals)
    moved = min(max(moved, item.low), item.high)
    return moved if item.allows(moved) else value
