"""A method: what it reads, what it writes, and the function in between."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .. import codes
from ..arrays import Array, Mask, Rows, keep_freed_memory
from ..errors import InputError
from ..inputs.declarations import Input, Number, Option, with_spreads
from ..inputs.objects import Objects
from ..inputs.questions import Assumption, Question, SimpleRules
from ..inputs.reading import read_objects
from ..places.joins import DEFAULT_LOAD_DISTANCE, DEFAULT_SEGMENT_DISTANCE, Joins
from ..places.records import Records, placed_records
from ..stopping import stoppable
from ..text import N_
from .blocks import SHORT_BLOCKS, Blocks
from .open_questions import VERDICT_ONLY, note_assumptions, withhold_for_open_questions
from .plausibility import doubt_far_levels
from .verdicts import INVALID
from .withholding import explain_withholding, final_verdicts, inputs_to_ask, reasons_withheld

Columns = dict[str, Array]


class Remedy(NamedTuple):
    """An input that an engineer can change, and whether a higher value makes the object safer.

    Where a trial takes seconds, only multiples of a `step` are tried.
    """

    item: Number
    higher: bool
    step: float = 0.0


@dataclass(frozen=True)
class Result:
    """A field that a method writes: a number, or else text. Text that is a code has `labels`."""

    name: str
    label: str
    unit: str = ""
    text: bool = False
    labels: Mapping[str, str] = field(default_factory=dict, compare=False)

    def shown(self, stored: str) -> str:
        """A stored text as people read it."""
        return codes.label_of(stored, self.labels)


def verdict_result(prefix: str) -> Result:
    return Result(f"{prefix}_verdict", N_("Verdict"), text=True, labels=codes.VERDICTS)


def status_result(prefix: str) -> Result:
    return Result(f"{prefix}_status", N_("Status"), text=True, labels=codes.STATUSES)


def ask_result(prefix: str) -> Result:
    return Result(f"{prefix}_ask", N_("The inputs that would settle an undecided, separated by commas"), text=True)


def note_result(prefix: str) -> Result:
    return Result(f"{prefix}_note", N_("Reasons, assumptions and warnings"), text=True)


@dataclass(frozen=True)
class Method:
    """`results` starts with the verdict or status and ends with the note. With a verdict, `m_ask` is added to them.

    `assess` gets a block of objects and blank result columns, and fills them for the objects that stay valid.
    It may add columns that are no field, such as design points. An object's result may not depend on its block:
    whatever needs the whole layer, such as a count of structures, is done beforehand by `across_layer`.
    """

    inputs: tuple[Input, ...]
    results: tuple[Result, ...]
    assess: Callable[[Objects, Columns], None]
    options: tuple[Option, ...] = ()
    across_layer: Callable[[Objects], None] | None = None
    remedies: tuple[Remedy, ...] = ()  # what the review tries when an object does not pass
    questions: tuple[Question, ...] = ()  # the blanks that may not decide a verdict, in the order of asking
    assumptions: tuple[Assumption, ...] = ()  # the blanks that may
    simple_rules: Callable[[Objects], SimpleRules] | None = None  # those that settle an object without a calculation
    cross_sections: bool = False  # its lines run across the dike
    blocks: Blocks = SHORT_BLOCKS
    own_blocks: Callable[[Objects], Iterable[tuple[Mask, Blocks]]] | None = None  # for kinds that need other sizes

    def __post_init__(self) -> None:
        if self.gives_verdict and (ask := ask_result(self.results[-1].name.removesuffix("_note"))) not in self.results:
            object.__setattr__(self, "results", (*self.results[:-1], ask, self.results[-1]))

    @property
    def gives_verdict(self) -> bool:
        return self.results[0].name.endswith("_verdict")

    @property
    def segment_facts(self) -> tuple[Input, ...]:
        """The blanks that a segment may fill for all its objects."""
        blanks: list[Question | Assumption] = [*self.questions, *self.assumptions]
        offered = with_spreads(item for b in blanks for item in (b.inputs if b.on_segment is None else b.on_segment))
        own = with_spreads(self.inputs)
        return tuple(item for item in dict.fromkeys(offered) if item in own)

    @property
    def prefix(self) -> str:
        """What the names of its results start with."""
        return self.results[0].name.rpartition("_")[0]

    def __call__(
        self,
        records: Records,
        loads: Records | None = None,
        *,
        segments: Records | None = None,
        crs: Any = None,
        segments_crs: Any = None,
        loads_crs: Any = None,
        **options: Any,
    ) -> list[dict[str, Any]]:
        """Assess dictionaries of fields, and return a dictionary of results for each. See docs/python.md."""
        own = placed_records(records, crs, "records")
        objects = read_objects(own.table, self.inputs, options)
        Joins(
            None if segments is None else placed_records(segments, segments_crs or crs, "segments"),
            None if loads is None else placed_records(loads, loads_crs or crs, "loads"),
            options.get("SEGMENT_DISTANCE", DEFAULT_SEGMENT_DISTANCE),
            options.get("LOAD_DISTANCE", DEFAULT_LOAD_DISTANCE),
        ).apply(objects, own.places, self.segment_facts, self.cross_sections)
        columns = self.run(objects)
        return [{name: column[row] for name, column in columns.items()} for row in range(objects.size)]

    def run(
        self,
        objects: Objects,
        rows: Rows | None = None,
        progress: Callable[[float], None] = lambda share: None,
        carry_on: bool = False,
    ) -> Columns:
        """The results of the objects at `rows`.

        Raises `InputError` if a field that the layer lacks blocks them all, unless told to `carry_on`.
        """
        if self.across_layer:
            self.across_layer(objects)
        columns = self.run_in_blocks(objects, rows, progress)
        if objects.lacking and not carry_on and np.all(columns[self.results[0].name] == INVALID):
            raise InputError("\n".join(objects.lacking.values()))
        return columns

    def run_in_blocks(self, objects: Objects, rows: Rows | None, progress: Callable[[float], None]) -> Columns:
        """The results of the objects at `rows`, block by block."""
        rows = objects.rows(rows)
        columns, done = self._blank(len(rows)), 0
        for lines in self.blocks_of(objects, rows):
            with stoppable(partial(progress, done / len(rows))):
                block = self.run_block(objects.subset(rows[lines]))
            for name, part in block.items():
                if name not in columns:
                    columns[name] = np.full(len(rows), None)
                columns[name][lines] = part
            done += len(lines)
            progress(done / len(rows))
        return columns

    def blocks_of(self, objects: Objects, rows: Rows, blocks: Blocks | None = None) -> Iterator[Rows]:
        """Positions in `rows`: first the ordinary objects, in `blocks` if those are given, and then each other kind."""
        kinds = [(where[rows], sizes) for where, sizes in (self.own_blocks(objects) if self.own_blocks else ())]
        ordinary = ~np.any([np.zeros(len(rows), dtype=bool), *(where for where, _ in kinds)], axis=0)
        for where, sizes in ((ordinary, blocks or self.blocks), *kinds):
            yield from sizes.of(np.flatnonzero(where))

    def run_block(self, objects: Objects) -> Columns:
        """The results of objects that `across_layer` has seen. An invalid object keeps nothing but its faults."""
        keep_freed_memory()
        doubt_far_levels(objects)
        columns = self._judged(objects) if self.gives_verdict else self._computed(objects)
        invalid = ~objects.valid
        for name, blank in self._blank(objects.size).items():
            columns[name] = np.where(invalid, blank, columns[name])
        columns[self.results[0].name][invalid] = INVALID
        columns[self.results[-1].name][:] = [
            " ".join(dict.fromkeys(faults.values() or notes)) for faults, notes in zip(objects.faults, objects.notes)
        ]
        return columns

    def _computed(self, objects: Objects) -> Columns:
        columns = self._blank(objects.size)
        self.assess(objects, columns)
        return columns

    def _judged(self, objects: Objects) -> Columns:
        """The computed results, with only those verdicts that rest on stated facts."""
        before = objects.subset(objects.rows())
        columns = self._computed(objects)
        computed = columns[self.results[0].name]
        questions = (*objects.questions, *self.questions)
        highest = withhold_for_open_questions(questions, self._computed, before, objects, columns)
        if (name := f"{self.prefix}_high") in columns:
            columns[name] = highest
        note_assumptions(self.assumptions, before, objects, computed)
        explain_withholding(objects, computed)
        for row, verdict in enumerate(computed):
            columns[self.results[-2].name][row] = ",".join(inputs_to_ask(objects, row, verdict))
            objects.notes[row][:0] = reasons_withheld(objects, row, verdict)  # first, since a shapefile cuts a note
        return {**columns, self.results[0].name: final_verdicts(objects, computed)}

    def verdicts(self, trial: Objects) -> Array:
        """Only the verdicts, for a search that tries many values. `trial` is used up."""
        trial.options, trial.traces = {**trial.options, VERDICT_ONLY: True}, None
        return self.run_block(trial)[self.results[0].name]

    def _blank(self, size: int) -> Columns:
        return {r.name: np.full(size, "", dtype=object) if r.text else np.full(size, np.nan) for r in self.results}
