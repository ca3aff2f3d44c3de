"""What a blank input may hide. `assessment/open_questions.py` holds the rule that uses these declarations.

A `Question` gives the least and the most favourable ordinary value of a blank. An `Assumption` is a blank that has no
least favourable value. Both are declared beside their input, and a method lists those that bear on it.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Mask, Rows
from ..text import N_
from .declarations import Input
from .objects import SUPPOSED, TRIED, Objects

# Looks at objects that have been assessed, so it sees what was derived and marked on the way.
Condition = Callable[[Objects], Mask]
# By the sentence that states a rule: the facts that it rests on, and where each of them is met.
SimpleRules = Mapping[str, Mapping[Input, Mask]]

IF_SO, IF_NOT = N_("if so"), N_("if not")


def always(objects: Objects) -> Mask:
    return np.ones(objects.size, dtype=bool)


def where_marked(*names: str) -> Condition:
    return lambda objects: np.all([objects.marked(name) for name in names], axis=0)


def marking(name: str) -> Callable[[Objects, Rows], None]:
    """For an answer that no input can hold: the calculation looks for this mark."""
    return lambda objects, rows: objects.mark(rows, name)


@dataclass(frozen=True, eq=False)
class Answer:
    """One way in which a blank may turn out. `condition` says so in the note, as in "if so, it fails".

    Each of `values` is a value, or a function that gives one for each object. `change` does whatever a value cannot.
    An answer with neither stands for the default, where that can be the worse one beside another blank. One that is
    `beyond_method` cannot be computed, and so leaves the object without a verdict. One that is `if_complete`
    tells nothing about an object that it leaves invalid.
    """

    condition: str
    values: Mapping[Input, Any] = field(default_factory=dict)
    change: Callable[[Objects, Rows], None] | None = None
    possible: Condition = always
    beyond_method: bool = False
    if_complete: bool = False

    def suppose(self, objects: Objects, rows: Rows) -> None:
        for item, value in self.values.items():
            objects.put(item, value(objects)[rows] if callable(value) else value, SUPPOSED, rows)
        if self.change:
            self.change(objects, rows)


@dataclass(frozen=True, eq=False)
class Question:
    """A fact that is open wherever it `matters` and none of `inputs` is stated.

    A pass must hold with each of the `worst` answers, and a fail with each of the `best`. `by_default` says in the note
    what the numbers rest on, as in "if not, it passes".
    """

    inputs: tuple[Input, ...]
    text: str
    by_default: str
    worst: tuple[Answer, ...] = ()
    best: tuple[Answer, ...] = ()
    matters: Condition = always
    asks: tuple[str, ...] = ()  # for the field m_ask, if not the names of `inputs`
    has_default: bool = True  # False for a doubt that TRUST_DEFAULTS does not lift, such as the end of a load curve
    on_segment: tuple[Input, ...] | None = None  # what a segment may state for its objects, if not just `inputs`
    seldom_decides: bool = False  # it is then tried alone only where it might, which saves time

    @property
    def names(self) -> tuple[str, ...]:
        return self.asks or tuple(item.name for item in self.inputs)


@dataclass(frozen=True, eq=False)
class Assumption:
    """What is taken for granted wherever it `matters` and one of `inputs` is blank, such as "one opening"."""

    inputs: tuple[Input, ...]
    text: str
    matters: Condition = always
    on_segment: tuple[Input, ...] | None = None  # what a segment may state for its objects, if not just `inputs`


def without(*items: Input, kindest: Mapping[Input, float] | None = None) -> Answer:
    """The answer that `items` are wrong, so that the other inputs decide, as far as those are complete.

    `kindest` completes them with the most favourable values.
    """

    def empty(objects: Objects, rows: Rows) -> None:
        for item in items:
            objects.clear(item, rows)
        for item, value in (kindest or {}).items():
            objects.fill(item, value, SUPPOSED, rows)

    return Answer(N_("by the other inputs"), change=empty, if_complete=True)


def contradiction(
    text: str, asks: tuple[Input | str, ...], other: Answer, matters: Condition, *more: Answer
) -> Question:
    """Two stated inputs tell the same thing, and one is used. A pass must hold with the `other` and any `more` too."""
    own = N_("if its own value is right")
    names = tuple(item if isinstance(item, str) else item.name for item in asks)

    def stands(objects: Objects) -> Mask:
        """A value that is tried out is meant to overrule the others."""
        tried = objects.origins[names[0]] == TRIED if names[0] in objects.origins else False
        return np.asarray(matters(objects) & np.logical_not(tried))

    return Question((), text, own, worst=(other, *more, Answer(own)), matters=stands, asks=names, has_default=False)
