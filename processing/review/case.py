"""One stored result, checked against today's inputs and explained."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.assessment import verdicts
from ...core.assessment.method import Method
from ...core.assessment.probability import DESIGN_POINT
from ...core.assessment.remedies import Change, smallest_changes
from ...core.explanation import Trace
from ...core.inputs.objects import Objects
from ...core.text import N_
from ..base.assessing import AssessingAlgorithm
from ..plots.figures import Figure
from ..plots.reliability import reliability_figures
from .rerun import Rerun, Trials
from .stored import Stored

CURRENT, OUT_OF_DATE, UNCHECKED = N_("Up to date"), N_("Out of date"), N_("Not checked")
_AMPLE = 0.5  # of the limit


@dataclass(frozen=True)
class Explained:
    """One object, assessed again with a trace. `unassessed` is that object before, and `assessed` after."""

    method: Method
    unassessed: Objects
    assessed: Objects
    trace: Trace
    results: Mapping[str, Any]

    @classmethod
    def of(cls, method: Method, unassessed: Objects) -> Explained:
        assessed, trace = unassessed.subset(unassessed.rows()), Trace()
        assessed.traces = [trace]
        results = {name: column[0] for name, column in method.run_block(assessed).items()}
        return cls(method, unassessed, assessed, trace, results)

    @property
    def verdict(self) -> str:
        return str(self.results[self.method.results[0].name])

    @property
    def can_be_cured(self) -> bool:
        """An undecided result that lies well within its limit is withheld for a reason that no strength removes."""
        ample = verdicts.usage(self.method.prefix, self.results) < _AMPLE
        return self.verdict == verdicts.FAIL or (self.verdict == verdicts.UNDECIDED and not ample)

    def figures(self, algorithm: AssessingAlgorithm) -> list[Figure]:
        if self.verdict == verdicts.INVALID:
            return []
        return [*algorithm.figures(self.results), *reliability_figures(self.trace, self.results.get(DESIGN_POINT))]

    def changes(self, check_cancelled: Callable[[], None] = lambda: None) -> list[Change]:
        """The single changes that make it pass, the smallest first. This may run on any thread."""
        return smallest_changes(self.method, self.unassessed, self.assessed, check_cancelled, self.results)


@dataclass
class ReviewCase:
    """A stored result and what a check made of it. Its object is at `line` of `objects`, if it could be read."""

    row: int
    stored: Stored
    state: str = UNCHECKED
    problem: str = ""
    rerun: Rerun | None = None
    objects: Objects | None = None
    line: int = 0
    fingerprint: str = ""
    awaits_recomputing: bool = False  # its state rests on the fingerprint alone so far

    def recompute(self, results: Mapping[str, Any] | None = None) -> None:
        """The fingerprint knows neither side tables such as soils, nor a result that was edited or corrected."""
        if self.awaits_recomputing:
            results = results or (self.explained.results if self.explained else {})
            self.state = CURRENT if self.stored.agrees_with(results) else OUT_OF_DATE
            self.awaits_recomputing = False

    @cached_property
    def explained(self) -> Explained | None:
        if self.objects is None:
            return None
        return Explained.of(self.stored.algorithm.METHOD, self.objects.subset(np.array([self.line])))

    @property
    def basis(self) -> str:
        """What a judgement that is made now rests on."""
        recipe = self.stored.recipe
        return f"{self.stored.verdict} {self.fingerprint or (recipe.fingerprint if recipe else '')}".strip()

    def tried(self, trials: Trials) -> Explained | None:
        """The result with other values for some inputs. Nothing is saved."""
        if not (trials and self.rerun and self.stored.recipe):
            return self.explained
        unassessed = self.rerun.prepared([self.row], [self.stored.recipe.counted], trials)
        return Explained.of(self.stored.algorithm.METHOD, unassessed)
