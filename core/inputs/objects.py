"""Many objects at once: their checked inputs, where those came from, and what is wrong with them."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, Union

import numpy as np

from ..arrays import Array, Mask, Rows
from ..errors import InputError
from ..explanation import Step, Trace
from ..text import N_, named, tr
from .declarations import Input, Option, with_spreads

FIELD, PARAMETER, JOIN, DERIVED, DEFAULT = N_("field"), N_("parameter"), N_("join"), N_("derived"), N_("default")
TRIED = N_("trial")  # a value that is tried out, in the search for a cure or in the panel, and not saved
SUPPOSED = N_("supposed")  # an answer to an open question, in a trial

Where = Union[Mask, Rows, int, None]  # a mask, positions, one position, or None for all objects
Message = Union[str, Callable[[int], str]]  # one text, or a text per position


class Withheld(NamedTuple):
    """Verdicts that an object may not get, why, and the inputs that would settle it. See `assessment.withholding`."""

    verdicts: tuple[str, ...]
    reason: str
    asks: tuple[str, ...] = ()


class Objects:
    """Columns of inputs. `objects[WIDTH]` is an array with one value per object, defaults filled in.

    An object with a fault is invalid: it gets no result, and its faults become its note.
    """

    def __init__(self, size: int, inputs: Iterable[Input], options: Mapping[str, Any] | None = None) -> None:
        self.size = size
        self.inputs = with_spreads(inputs)
        self.options = dict(options or {})
        no_text = np.full(size, "", dtype=object)  # a copy is quicker to make
        self.values = {
            item.name: no_text.copy() if item.empty == "" else np.full(size, item.empty, dtype=float)
            for item in self.inputs
        }
        self.origins = {item.name: no_text.copy() for item in self.inputs}
        # Per object, what is not an input field: its load site, its geometry, a count over the layer.
        self.attached: dict[str, Array] = {}
        self.faults: list[dict[str, str]] = [{} for _ in range(size)]
        self.withheld: list[tuple[Withheld, ...]] = [()] * size
        self.traces: list[Trace] | None = None  # only when a method is asked to explain itself
        self.supplied: set[str] = set()  # inputs that have a field, a parameter or a join
        self.fields: dict[str, list[str]] = {}  # by input, the fields that it was read from
        self.questions: tuple[Any, ...] = ()  # those that this layer raises, beside the ones of the method
        self.lacking: dict[str, str] = {}  # needed inputs that have none of those, with the error to give
        self.instead: dict[str, Sequence[Input]] = {}  # for an input that was missed, the others that would do

    @cached_property
    def hints(self) -> list[dict[str, str]]:
        """Why a join gave no value; told only if that value turns out to be needed."""
        return [{} for _ in range(self.size)]

    @cached_property
    def notes(self) -> list[list[str]]:
        return [[] for _ in range(self.size)]

    def __getitem__(self, item: Input) -> Array:
        for trace in self.traces or ():
            trace.read.add(item.name)
        values = self.values[item.name]
        return values if item.default is None else np.where(self.given(item), values, item.default)

    def given(self, *items: Input) -> Mask:
        """Where any of `items` has a value other than its default."""
        found = np.zeros(self.size, dtype=bool)
        for item in items:
            found |= self.origins[item.name] != ""
        return found

    def stated(self, *items: Input) -> Mask:
        """Where the user gave any of `items`: on the feature, on its segment or for the run."""
        found = np.zeros(self.size, dtype=bool)
        for origins in (self.origins[item.name] for item in items if item.name in self.origins):
            found |= (origins != "") & (origins != DEFAULT) & (origins != DERIVED)
        return found

    def mark(self, where: Where, name: str) -> None:
        """Record something that the calculation found out, such as that waves matter to these objects."""
        self.attached.setdefault(name, np.zeros(self.size, dtype=bool))[self.rows(where)] = True

    def marked(self, name: str) -> Mask:
        return self.attached.get(name, np.zeros(self.size, dtype=bool))

    def faulty(self, *items: Input) -> Mask:
        """Where one of `items` was filled in, but could not be read."""
        return np.array([any(item.name in faults for item in items) for faults in self.faults], dtype=bool)

    def origin(self, item: Input, row: int) -> str:
        """Where a value came from, or "" if there is none."""
        return str(self.origins[item.name][row]) or ("" if item.default is None else DEFAULT)

    def option(self, option: Option) -> str:
        value = self.options.get(option.name, next(iter(option.choices)))
        if value not in option.choices:
            raise InputError(f"{named(option.name)}: " + tr("one of {0}").format(", ".join(option.choices)))
        return str(value)

    @property
    def valid(self) -> Mask:
        return np.array([not faults for faults in self.faults], dtype=bool)

    def rows(self, where: Where = None) -> Rows:
        return np.atleast_1d(np.arange(self.size)[slice(None) if where is None else where])

    def fill(self, item: Input, values: Any, origin: str = DERIVED, where: Where = None) -> None:
        """Give `item` a value where it has none yet. Empty entries of `values` are passed over."""
        values = np.broadcast_to(np.asarray(values, dtype=self.values[item.name].dtype), self.size)
        usable = (values != "" if item.empty == "" else ~np.isnan(values)) & ~self.given(item)
        rows = self.rows(where)
        rows = rows[usable[rows]]
        self.values[item.name][rows] = values[rows]
        self.origins[item.name][rows] = origin

    def put(self, item: Input, values: Any, origin: str, where: Mask | Rows | int) -> None:
        """Unlike `fill`, this replaces what is there. `values` is one value, or one for each object in `where`."""
        self.values[item.name][where], self.origins[item.name][where] = values, origin

    def clear(self, item: Input, where: Mask | Rows | int) -> None:
        self.put(item, item.empty, "", where)

    def reject(self, where: Where, item: Input, message: Message) -> None:
        """Make objects invalid because of `item`. The first fault of an input stands."""
        for row in self.rows(where):
            self.faults[row].setdefault(item.name, message if isinstance(message, str) else message(row))

    def note(self, where: Where, message: Message) -> None:
        for row in self.rows(where):
            text = message if isinstance(message, str) else message(row)
            if text not in self.notes[row]:
                self.notes[row].append(text)

    def explain(self, where: Where, steps: Callable[[int], Iterable[Step]]) -> None:
        """Record the calculation of each valid object. It costs nothing unless `traces` is set."""
        if self.traces is not None:
            for row in self.rows(where):
                if not self.faults[row]:
                    self.traces[row].steps.extend(steps(row))

    def ignore(self, where: Where, items: Iterable[Input]) -> None:
        """Drop the faults of inputs that these objects do not use, such as the width of a culvert."""
        names = {item.name for item in with_spreads(items)}
        for row in self.rows(where):
            if self.faults[row]:
                self.faults[row] = {name: text for name, text in self.faults[row].items() if name not in names}

    def need(self, *items: Input, where: Where = None, instead: Sequence[Input] = (), hint: str = "") -> None:
        """Reject the objects that miss one of `items`. `instead` and `hint` tell of other ways to give it."""
        rows = self.rows(where)
        for item in items:
            missing = rows[~self.given(item)[rows]] if item.default is None else rows[:0]
            if not missing.size:
                continue
            self.instead[item.name] = instead
            others = tr("Or give {0}.").format(", ".join(other.named() for other in instead)) if instead else ""
            text = tr("{0} is missing; expected {1}.").format(item.named(), item.expected())
            for row in missing:
                self.reject(row, item, _sentences(text, others, self.hints[row].get(item.name, hint)))
            if self.supplied.isdisjoint(other.name for other in (item, *instead)):
                spellings = ", ".join((item.name, *item.aliases))
                text = tr("The layer has no field {0}. Accepted spellings: {1}.")
                told = self.hints[missing[0]].get(item.name, "")
                self.lacking[item.name] = _sentences(text.format(item.named(), spellings), others, hint or told)

    def subset(self, rows: Rows) -> Objects:
        """A copy that holds the objects at `rows`. `lacking` and `instead` stay shared: they are about the layer."""
        part = copy.copy(self)
        part.size = len(rows)
        part.values = {name: column[rows] for name, column in self.values.items()}
        part.origins = {name: column[rows] for name, column in self.origins.items()}
        part.attached = {name: column[rows] for name, column in self.attached.items()}
        part.faults = [dict(self.faults[row]) for row in rows]
        part.hints = [self.hints[row] for row in rows]
        part.notes = [list(self.notes[row]) for row in rows]
        part.withheld = [self.withheld[row] for row in rows]
        part.traces = self.traces and [self.traces[row] for row in rows]
        return part


def _sentences(*parts: str) -> str:
    return " ".join(filter(None, parts))
