"""One round of bringing the layers' results in step with their inputs, on a thread of its own."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Protocol

import numpy as np
from qgis.PyQt.QtCore import QThread, pyqtSignal

from ...core.errors import Cancelled
from ...core.stopping import stoppable
from ...core.structures.bed_protection.inputs import STONE_GRADING, STONE_SIZE
from ...core.structures.inputs import Q_CRIT
from .edits import MOST_AT_ONCE, Row, awaited
from .keys import digest
from .kinds import BED
from .sheet import Mechanism, Outcome, Sheet

_FIRST_BLOCK, _BLOCK_SECONDS = 4, 5.0  # short, since the next answer drops the block that is under way
_TURN = 2e-4  # s: after each call into QGIS the main thread waits this long for the interpreter, by default 5 ms

Feature = tuple[str, int]  # the ids of its layer and of itself


@dataclass
class Memory:
    """What outlasts a round. With the outcome for each key, an undo needs no calculation."""

    outcomes: dict[str, Outcome] = field(default_factory=dict)
    first_keys: dict[tuple[str, str, int, str], str] = field(default_factory=dict)


class Listener(Protocol):
    """Its methods are called on the main thread, and the round waits for them."""

    def take_sheet(self, sheet: Sheet) -> None: ...

    def take_results(self, sheet: Sheet, mechanism: Mechanism, rows: Mapping[int, Row]) -> None: ...

    def take_progress(self, share: float) -> None: ...


class Round(QThread):
    """First it withdraws what no longer holds. Then it assesses the feature in `focus`, and then the others.

    A result is written for the features that have one, and for those in `wanted`. With `only_focus`, no other
    feature is computed.
    """

    _asked = pyqtSignal(object, object)

    def __init__(
        self,
        listener: Listener,
        memory: Memory,
        sheets: Sequence[Sheet],
        focus: Feature,
        wanted: Callable[[Feature], bool],
        only_focus: bool,
    ) -> None:
        super().__init__()
        self._listener, self._memory, self._sheets = listener, memory, sheets
        self._focus, self._wanted, self._only_focus = focus, wanted, only_focus
        self.is_cancelled = False
        self.error: Exception | None = None
        self._asked.connect(self._do)

    def run(self) -> None:
        usual = sys.getswitchinterval()
        sys.setswitchinterval(min(usual, _TURN))
        try:
            with stoppable(self._check):
                self._work()
        except Cancelled:
            self.is_cancelled = True
        except Exception as error:  # the session shows it, on the main thread
            self.error = error
        finally:
            sys.setswitchinterval(usual)

    def _work(self) -> None:
        for sheet in self._sheets:
            if not sheet.is_read:
                sheet.read()
            if (bed := sheet.mechanisms.get(BED)) and bed.is_chosen:
                self._assess(sheet, bed, _rows_with_stone(bed), always=True)  # writing these starts a new round
            self._tell(partial(self._listener.take_sheet, sheet))
        judging = [(sheet, one) for sheet in self._sheets for one in sheet.mechanisms.values() if one.name != BED]
        for sheet, mechanism in judging:
            self._withdraw(sheet, mechanism)
        chosen = [(sheet, mechanism) for sheet, mechanism in judging if mechanism.is_chosen]
        for sheet, mechanism in chosen:
            if sheet.layer_id == self._focus[0] and self._focus[1] in sheet.row_of:
                self._assess(sheet, mechanism, [sheet.row_of[self._focus[1]]])
        if self._only_focus:
            return
        for done, (sheet, mechanism) in enumerate(chosen):
            rows = [row for row in range(len(sheet.ids)) if self._is_written(sheet, mechanism, row)]
            self._assess(sheet, mechanism, rows, progress=partial(_share, done, len(chosen)))

    def _withdraw(self, sheet: Sheet, mechanism: Mechanism) -> None:
        """A result that was found in the layer stands until it is checked, if its recipe still holds."""
        known = {row: self._memory.outcomes.get(mechanism.keys[row]) for row in mechanism.stored}
        self._write(sheet, mechanism, {row: o.results for row, o in known.items() if o and mechanism.is_chosen})
        unknown = [row for row, outcome in known.items() if not (outcome and mechanism.holds(row, outcome.results))]
        standing = self._unchanged(sheet, mechanism).intersection(unknown)
        if mechanism.is_chosen:
            rows = sorted(standing)
            standing = {row for row, recipe in zip(rows, mechanism.recipes(rows)) if mechanism.holds(row, recipe)}
        stale = (row for row in unknown if row not in standing and not mechanism.is_awaited(row))
        self._write(sheet, mechanism, dict.fromkeys(stale, awaited(mechanism.algorithm)), compare=False)

    def _unchanged(self, sheet: Sheet, mechanism: Mechanism) -> set[int]:
        """The rows whose key is the one that they were first seen with.

        A mechanism that is not chosen may be run from the toolbox meanwhile, so there each result counts as new.
        """
        first, found = self._memory.first_keys, set()
        for row in range(len(sheet.ids)) if mechanism.is_chosen else mechanism.stored:
            result = "" if mechanism.is_chosen else digest(mechanism.stored[row])
            key = mechanism.keys[row]
            if first.setdefault((sheet.layer_id, mechanism.name, sheet.ids[row], result), key) == key:
                found.add(row)
        return found

    def _assess(
        self,
        sheet: Sheet,
        mechanism: Mechanism,
        rows: Sequence[int],
        always: bool = False,
        progress: Callable[[float], float] | None = None,
    ) -> None:
        if mechanism.objects is None:
            return
        outcomes, keys, method = self._memory.outcomes, mechanism.keys, mechanism.algorithm.METHOD

        def write(block: Sequence[int]) -> None:
            written = (row for row in block if always or self._is_written(sheet, mechanism, row))
            self._write(sheet, mechanism, {row: outcomes[keys[row]].results for row in written})

        write([row for row in rows if keys[row] in outcomes])
        new = np.array([row for row in rows if keys[row] not in outcomes], dtype=int)
        done = len(rows) - len(new)
        blocks = method.blocks._replace(first=_FIRST_BLOCK, seconds=min(method.blocks.seconds, _BLOCK_SECONDS))
        for lines in method.blocks_of(mechanism.objects, new, blocks):
            block = new[lines].tolist()
            outcomes.update(zip((keys[row] for row in block), mechanism.assess(block)))
            write(block)
            done += len(block)
            self._tell(partial(self._listener.take_progress, progress(done / len(rows)) if progress else 0.0))

    def _is_written(self, sheet: Sheet, mechanism: Mechanism, row: int) -> bool:
        return row in mechanism.stored or self._wanted((sheet.layer_id, sheet.ids[row]))

    def _write(self, sheet: Sheet, mechanism: Mechanism, rows: Mapping[int, Row], compare: bool = True) -> None:
        changed = [(row, results) for row, results in rows.items() if not (compare and mechanism.holds(row, results))]
        for start in range(0, len(changed), MOST_AT_ONCE):
            part = dict(changed[start : start + MOST_AT_ONCE])
            self._tell(partial(self._listener.take_results, sheet, mechanism, part))

    def _tell(self, call: Callable[[], None]) -> None:
        """While this thread waits, the main thread has the interpreter to itself."""
        done = threading.Event()
        self._asked.emit(call, done)
        while not done.wait(0.05):
            self._check()
        self._check()

    def _do(self, call: Callable[[], None], done: threading.Event) -> None:
        try:
            if not self.is_cancelled:
                call()
        finally:
            done.set()

    def _check(self) -> None:
        if self.is_cancelled:
            raise Cancelled


def _share(done: int, total: int, part: float) -> float:
    return (done + min(part, 1.0)) / total


def _rows_with_stone(bed: Mechanism) -> list[int]:
    """A critical discharge that the user gave is left alone, unless it has been computed before."""
    if bed.objects is None:
        return []
    open_to_it = bed.objects.given(STONE_GRADING, STONE_SIZE) & ~bed.objects.given(Q_CRIT) & ~bed.objects.faulty(Q_CRIT)
    return sorted({*bed.stored, *bed.objects.rows(open_to_it).tolist()})
