"""One stored result, checked against today's inputs and explained."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.assessment import verdicts
from ...core.assessment.fingerprint import changed_inputs, is_same
from ...core.assessment.method import Method
from ...core.assessment.probability import DESIGN_POINT
from ...core.assessment.remedies import Change, smallest_changes
from ...core.explanation import Trace
from ...core.inputs.objects import Objects
from ...core.loads.sites import SITE
from ...core.stopping import current_check
from ...core.text import N_
from ..base.assessing import AssessingAlgorithm
from ..plots.fault_tree import fault_tree_figure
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
        assessed = unassessed.subset(unassessed.rows())
        trace = Trace(titles={item.name: item.title() for item in assessed.inputs})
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
        tree = fault_tree_figure(self.trace.steps)
        others = reliability_figures(self.trace, self.results.get(DESIGN_POINT))
        return [*([tree] if tree else []), *algorithm.figures(self.results), *others]

    def unused(self, names: Collection[str]) -> set[str]:
        """Those of these inputs in which the method would let a fault pass, since this object does not use them."""
        probe = self.unassessed.subset(self.unassessed.rows())
        probe.lacking, probe.faults = {}, [dict.fromkeys(names, "?")]
        self.method.verdicts(probe)
        return {*names} - probe.faults[0].keys()

    def changes(self, check_cancelled: Callable[[], None] | None = None) -> list[Change]:
        """The single changes that make it pass, the smallest first. This may run on any thread."""
        return smallest_changes(
            self.method, self.unassessed, self.assessed, check_cancelled or current_check(), self.results
        )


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
    verdict_today: str = ""  # once it is recomputed

    @property
    def has_same_inputs(self) -> bool:
        return self.stored.recipe is not None and is_same(self.stored.recipe.fingerprint, self.fingerprint)

    def recompute(self, results: Mapping[str, Any] | None = None) -> None:
        """Settle its state by today's `results`, which are computed if they are not given.

        The fingerprint knows neither side tables such as soils, nor a result that was edited or corrected. Nor does it
        know which inputs count: one that changed was not used only if it leaves the result exactly as it was.
        """
        if self.awaits_recomputing:
            results = results or (self.explained.results if self.explained else {})
            holds = self.stored.agrees_with(results) if self.has_same_inputs else self.stored.equals(results)
            self.state, self.awaits_recomputing = CURRENT if holds else OUT_OF_DATE, False
            self.verdict_today = str(results.get(self.stored.algorithm.METHOD.results[0].name, ""))

    @cached_property
    def changed(self) -> dict[str, bool]:
        """As `changed_inputs`. Empty too if the recipe does not tell."""
        recipe = self.stored.recipe
        if self.has_same_inputs or self.objects is None or recipe is None or recipe.marks is None:
            return {}
        return changed_inputs(recipe.marks, self.stored.algorithm.METHOD, self.objects, self.line)

    def causes(self) -> list[str]:
        """The changed inputs that may bear on the result. That a blank was filled may count without being read."""
        if len(self.changed) < 2 or self.explained is None:
            return list(self.changed)
        looked_at = {*self.explained.trace.read, *self.explained.assessed.faults[0], SITE}
        suspects = [name for name, was_blank in self.changed.items() if was_blank or name in looked_at]
        unused = self.explained.unused(suspects)
        return [name for name in suspects if name not in unused] or list(self.changed)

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
