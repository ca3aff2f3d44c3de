"""The results in a layer, and whether they still follow from its inputs."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice, product, zip_longest
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from ...core.assessment import verdicts
from ...core.assessment.fingerprint import fingerprints, is_same
from ...core.errors import InputError
from ...core.inputs.identity import ID, NAME
from ...core.inputs.reading import read_objects
from ...core.norms.segments import SEGMENT
from ...core.stopping import current_check, stop_if_asked
from ...core.text import tr
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import LOADS, SEGMENTS
from ..reading.sources import Features
from ..reading.whole import layer_title
from ..writing.recipe import Recipe, unknown_recipe
from .case import CURRENT, OUT_OF_DATE, UNCHECKED, ReviewCase
from .held import HeldLayer, detached, hold_beside, possibly_used, side_parameters
from .rerun import Rerun
from .stored import ResultFields, Stored

_MOST_CHOICES = 16  # of layers that may have been the segments, the loads and so on

Choice = tuple[HeldLayer, ...]  # one for each of a recipe's layers


class LayerReview:
    """A layer as it is now. Make it on the main thread, and make a new one when a layer changes.

    Making it only takes hold of the layers. All else works on any one thread at a time, and stops within `stoppable`.
    `given` holds layers by parameter name. Others that a result needs are sought in the project.
    """

    def __init__(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, given: Mapping[str, Any] | None = None
    ) -> None:
        self.layer = layer  # for the main thread only
        self.layer_id, self.name, self.fields = layer.id(), layer_title(layer), ResultFields(layer.fields())
        self._read, self._new_context = Features.held(layer), detached(context)
        self._given = {name: value for name, value in (given or {}).items() if value is not None}
        self._beside = hold_beside(layer, self.fields.algorithms, self._given, context)
        self._reruns: dict[tuple[str, Choice], Rerun | InputError] = {}

    @cached_property
    def features(self) -> Features:
        return self._read(stop_if_asked)

    @cached_property
    def row_of(self) -> dict[int, int]:
        """By feature id."""
        return {feature.id(): row for row, feature in enumerate(self.features.features)}

    @cached_property
    def titles(self) -> list[str]:
        """What a reader calls each feature."""
        named = read_objects(self.features.table, (ID, NAME))
        return [
            f"{name} ({key})" if name and key and name != key else name or key or f"#{feature.id()}"
            for name, key, feature in zip(named[NAME], named[ID], self.features.features)
        ]

    def stored(self, row: int) -> list[Stored]:
        stop_if_asked()
        return self.fields.of(self.features.features[row])

    @cached_property
    def worst_first(self) -> list[int]:
        """The rows with a verdict that is fail, invalid or undecided."""
        worst = {row: found[0] for row in range(len(self.features.features)) if (found := self.stored(row))}
        unsettled = (row for row in worst if worst[row].verdict not in verdicts.SETTLED)
        return sorted(unsettled, key=lambda row: worst[row].rank())

    def cases(self, rows: Sequence[int], quickly: bool = False, prefix: str = "") -> list[ReviewCase]:
        """Every result of the features at `rows`, or only that of the mechanism `prefix`, checked.

        With `quickly`, the caller is to `recompute` each before it relies on a state.
        """
        found = ((row, stored) for row in rows for stored in self.stored(row) if prefix in ("", stored.prefix))
        cases = [ReviewCase(row, stored, problem=stored.problem) for row, stored in found]
        groups = defaultdict(list)
        for case in cases:
            if recipe := case.stored.recipe:
                groups[json.dumps([recipe.algorithm, recipe.layers, recipe.settings]), recipe.used].append(
                    (case, recipe)
                )
        for (key, _), group in groups.items():
            self._check(key, group, quickly)
        _recompute(case for case in cases if not case.has_same_inputs)
        return cases

    def _check(self, key: str, group: Sequence[tuple[ReviewCase, Recipe]], quickly: bool) -> None:
        """Cases with the same settings and layers. Where several layers may have been used, they must all agree."""
        algorithm, recipe = group[0][0].stored.algorithm, group[0][1]
        tries, problems, choices = [], [], []
        try:
            choices = list(islice(product(*self._possible(algorithm, recipe)), _MOST_CHOICES + 1))
        except InputError as error:
            problems.append(str(error))
        for choice in choices[:_MOST_CHOICES]:
            try:
                tries.append(_tried(self._kept_rerun(key, algorithm, recipe, choice), group))
            except (InputError, QgsProcessingException) as error:
                problems.append(str(error))
        if len(choices) > 1:
            _recompute(new for found in tries for new in found)
        # Only the result tells whether another table than the segments and the loads has changed.
        elif not (quickly and {*recipe.layers} <= {SEGMENTS, LOADS}):
            _recompute(new for found in tries for new in found if new.has_same_inputs)
        for line, (case, _) in enumerate(group):
            if tries:
                case.__dict__ = vars(_agreed([found[line] for found in tries], len(choices) <= _MOST_CHOICES))
            else:
                case.problem = problems[0]

    def _possible(self, algorithm: AssessingAlgorithm, recipe: Recipe) -> list[list[HeldLayer]]:
        """For each of the recipe's layers, those that it may have been."""
        possible = []
        for name, mark in zip_longest(recipe.layers, recipe.used[: len(recipe.layers)], fillvalue=""):
            if name not in side_parameters(algorithm):
                raise unknown_recipe()
            if not (found := possibly_used(self._beside[name], mark)):
                title = algorithm.parameterDefinition(name).description()
                raise InputError(tr("The layer for '{0}' is not found. Add it to the project.").format(title))
            possible.append(found)
        return possible

    def _kept_rerun(self, key: str, algorithm: AssessingAlgorithm, recipe: Recipe, choice: Choice) -> Rerun:
        if (key, choice) not in self._reruns:
            try:
                self._reruns[key, choice] = self._rerun(algorithm, recipe.settings, dict(zip(recipe.layers, choice)))
            except (InputError, QgsProcessingException) as error:
                self._reruns[key, choice] = InputError(str(error))
        if isinstance(found := self._reruns[key, choice], InputError):
            raise InputError(str(found))
        return found

    def segments(self, rows: Sequence[int]) -> list[str]:
        """The segment that the runs of the `cases` so far give each of `rows`, or "" if they do not agree on one."""
        names: list[set[str]] = [set() for _ in rows]
        for rerun in self._reruns.values():
            if isinstance(rerun, Rerun) and SEGMENT in rerun.algorithm.METHOD.inputs:
                with suppress(InputError, QgsProcessingException):
                    for known, name in zip(names, rerun.prepared(rows, (), {})[SEGMENT]):
                        known.update([name] if name else ())
        return [known.pop() if len(known) == 1 else "" for known in names]

    def rerun(self, algorithm: AssessingAlgorithm, settings: Mapping[str, Any]) -> Rerun:
        """For features that need hold no result yet: `algorithm` with those of the given layers that it takes."""
        names = (name for name in side_parameters(algorithm) if name in self._given)
        return self._rerun(algorithm, settings, {name: self._beside[name][0] for name in names})

    def _rerun(
        self, algorithm: AssessingAlgorithm, settings: Mapping[str, Any], beside: Mapping[str, HeldLayer]
    ) -> Rerun:
        return Rerun(algorithm, settings, self.features, beside, self._new_context())


def _tried(rerun: Rerun, group: Sequence[tuple[ReviewCase, Recipe]]) -> list[ReviewCase]:
    """The cases with one choice of layers, by their fingerprints."""
    objects = rerun.prepared([case.row for case, _ in group], [recipe.counted for _, recipe in group], {})
    tries = []
    for line, found in enumerate(fingerprints(rerun.algorithm.METHOD, objects, objects.rows())):
        case, recipe = group[line]
        state = CURRENT if is_same(recipe.fingerprint, found) else OUT_OF_DATE
        tries.append(ReviewCase(case.row, case.stored, state, "", rerun, objects, line, found, True))
    return tries


def _agreed(tries: Sequence[ReviewCase], are_all: bool) -> ReviewCase:
    """The nearest of one case's `tries`. A table with which the object cannot be assessed is one for other objects."""
    if len(tries) == 1 and are_all:
        return tries[0]
    nearest = min(tries, key=lambda one: (one.state != CURRENT, not one.has_same_inputs, len(one.changed)))
    against = [one for one in tries if one.state != CURRENT and one.verdict_today != verdicts.INVALID]
    if nearest.state == CURRENT and (against or not are_all):
        titles = (title for one in tries if one.rerun for title in one.rerun.layer_names.values())
        text = tr(
            "It is not known which of these layers it was assessed with, and they may give different results: {0}. "
            "Assess it again, or remove the wrong ones from the project."
        )
        nearest.state, nearest.problem = UNCHECKED, text.format(", ".join(dict.fromkeys(titles)))
    return nearest


def _recompute(cases: Iterable[ReviewCase]) -> None:
    """In blocks. A lone one is explained at once, since it will be shown."""
    together, check = defaultdict(list), current_check()
    for case in cases:
        if case.awaits_recomputing and case.objects is not None:
            together[case.objects].append(case)
    for objects, group in together.items():
        if len(group) == 1:
            group[0].recompute()
            continue
        lines = np.array([case.line for case in group])
        columns = group[0].stored.algorithm.METHOD.run_in_blocks(objects, lines, lambda share: check())
        for line, case in enumerate(group):
            case.recompute({name: column[line] for name, column in columns.items()})
