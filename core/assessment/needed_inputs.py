"""The inputs that the objects of a layer are going to need, before anything is filled in."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from ..errors import InputError
from ..inputs.declarations import Choice, Flag, Input, Number
from ..inputs.objects import SUPPOSED, Objects
from ..loads.sites import GUMBEL_INPUTS
from ..norms.segments import NORM
from .method import Method
from .needs import is_absent, rule_facts
from .open_questions import VERDICT_ONLY
from .topics import SETTING, USUALLY_ASKED, place_in_form, topic

_HELD_BACK = "held back"  # a fault that keeps an object from being computed, though its inputs are still checked
_ANY_SETTING: dict[Input, float] = {NORM: 1e-3, **dict(zip(GUMBEL_INPUTS, (3.0, 1000.0, 0.5)))}
_ANY_TEXT = "0 0; 1 1"


def needed_inputs(method: Method, objects: Objects, check_cancelled: Callable[[], None]) -> list[Input]:
    """The facts of the simple rules, the inputs without which there is no result, and those that are usually asked.

    Each input that is missed gets some value, and a choice each of its values, until nothing more is missed.
    The norm and the loads are left out, since they come from other layers.
    """
    trial = _one_of_each_kind(objects)
    trial.options = {**trial.options, VERDICT_ONLY: True}
    for item, value in _ANY_SETTING.items():
        if item in trial.inputs:
            trial.fill(item, value, SUPPOSED)
    rules = method.simple_rules(trial) if method.simple_rules else {}
    found = [need.item for row in trial.rows() for need in rule_facts(rules, trial, row)]
    while trial.size:
        check_cancelled()
        missed = _missed(method, trial)
        found += (item for items in missed for item in items)
        trial = _one_of_each_kind(_with_values(trial, missed))
    found += [other for item in found for other in trial.instead.get(item.name, ()) if isinstance(other, Choice)]
    found += (item for item in objects.inputs if item.name in USUALLY_ASKED.get(method.prefix, ()))
    own = (item for item in dict.fromkeys(found) if item in objects.inputs and topic(item) != SETTING)
    return sorted(own, key=place_in_form)


def _one_of_each_kind(objects: Objects) -> Objects:
    """Objects that make the same choices and leave the same blanks take the same route, or nearly."""
    columns = [
        objects.values[item.name].astype(str) if isinstance(item, (Choice, Flag)) else objects.given(item)
        for item in objects.inputs
    ]
    return objects.subset(np.array(list({kind: row for row, kind in enumerate(zip(*columns))}.values()), dtype=int))


def _missed(method: Method, before: Objects) -> list[list[Input]]:
    after = before.subset(before.rows())
    for faults in after.faults:
        faults[_HELD_BACK] = ""
    with suppress(InputError):  # a layer that the method needs beside this one is absent
        method.run_block(after)
    inputs = {item.name: item for item in before.inputs}
    return [
        [inputs[name] for name in faults if is_absent(before, name, row) and topic(inputs[name]) != SETTING]
        for row, faults in enumerate(after.faults)
    ]


def _with_values(objects: Objects, missed: list[list[Input]]) -> Objects:
    """For each object that misses something, a copy for each value that its first miss may take."""
    copies = [(row, items[0], value) for row, items in enumerate(missed) if items for value in _values(items[0])]
    trial = objects.subset(np.array([row for row, *_ in copies], dtype=int))
    for at, (_, item, value) in enumerate(copies):
        trial.put(item, value, SUPPOSED, at)
    return trial


def _values(item: Input) -> Iterator[object]:
    if isinstance(item, Choice):
        yield from item.choices
    elif isinstance(item, Number):
        yield min(max(1.0, item.low), item.high)
    else:
        yield _ANY_TEXT if item.empty == "" else 1.0
