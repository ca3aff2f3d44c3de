"""The results in a layer, and whether they still follow from its inputs."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice, product
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from ...core.assessment import verdicts
from ...core.assessment.fingerprint import fingerprints, is_same
from ...core.errors import InputError
from ...core.inputs.identity import ID, NAME
from ...core.inputs.reading import read_objects
from ...core.stopping import current_check, stop_if_asked
from ...core.text import tr
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import LOADS, SEGMENTS
from ..reading.sources import Features
from ..reading.whole import layer_title
from ..writing.recipe import Recipe, unknown_recipe
from .case import CURRENT, OUT_OF_DATE, ReviewCase
from .held import MOST_CHOICES, HeldLayer, detached, hold_beside, side_parameters
from .rerun import Rerun
from .stored import ResultFields, Stored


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
        self._reruns: dict[str, list[Rerun | InputError]] = defaultdict(list)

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
                groups[json.dumps([recipe.algorithm, recipe.layers, recipe.settings])].append((case, recipe))
        for key, group in groups.items():
            for rerun in self._choices(self._reruns[key], group[0][0].stored, group[0][1]):
                self._check(rerun, group, quickly)
                if not (group := [(case, recipe) for case, recipe in group if case.state != CURRENT]):
                    break
        _recompute(case for case in cases if not case.has_same_inputs)
        return cases

    def _check(self, rerun: Rerun | InputError, group: Sequence[tuple[ReviewCase, Recipe]], quickly: bool) -> None:
        """A case takes the first choice of layers that gives its fingerprint and its result, or else the nearest."""
        try:
            if isinstance(rerun, InputError):
                raise rerun
            objects = rerun.prepared([case.row for case, _ in group], [recipe.counted for _, recipe in group], {})
        except (InputError, QgsProcessingException) as error:
            for case, _ in group:
                case.problem = "" if case.rerun else case.problem or str(error)
            return
        tries = []
        for line, found in enumerate(fingerprints(rerun.algorithm.METHOD, objects, objects.rows())):
            case, recipe = group[line]
            state = CURRENT if is_same(recipe.fingerprint, found) else OUT_OF_DATE
            tries.append(ReviewCase(case.row, case.stored, state, "", rerun, objects, line, found, True))
        # Only the result tells whether another table than the segments and the loads is the right one.
        if not (quickly and {*group[0][1].layers} <= {SEGMENTS, LOADS}):
            _recompute(new for new in tries if new.has_same_inputs)
        for new, (case, _) in zip(tries, group):
            if new.state == CURRENT or case.rerun is None or _distance(new) < _distance(case):
                case.__dict__ = vars(new)

    def _choices(self, made: list[Rerun | InputError], stored: Stored, recipe: Recipe) -> Iterator[Rerun | InputError]:
        """A rerun for each choice of layers, kept in `made`. Most results need only the first."""
        for name in recipe.layers:
            if name not in side_parameters(stored.algorithm):
                yield unknown_recipe()
                return
            if not self._beside[name]:
                title = stored.algorithm.parameterDefinition(name).description()
                yield InputError(tr("The layer for '{0}' is not found. Add it to the project.").format(title))
                return
        for index, choice in enumerate(islice(product(*(self._beside[name] for name in recipe.layers)), MOST_CHOICES)):
            if index == len(made):
                try:
                    made.append(self._rerun(stored.algorithm, recipe.settings, dict(zip(recipe.layers, choice))))
                except (InputError, QgsProcessingException) as error:
                    made.append(InputError(str(error)))
            yield made[index]

    def rerun(self, algorithm: AssessingAlgorithm, settings: Mapping[str, Any]) -> Rerun:
        """For features that need hold no result yet: `algorithm` with those of the given layers that it takes."""
        names = (name for name in side_parameters(algorithm) if name in self._given)
        return self._rerun(algorithm, settings, {name: self._beside[name][0] for name in names})

    def _rerun(
        self, algorithm: AssessingAlgorithm, settings: Mapping[str, Any], beside: Mapping[str, HeldLayer]
    ) -> Rerun:
        return Rerun(algorithm, settings, self.features, beside, self._new_context())


def _distance(case: ReviewCase) -> tuple[bool, int]:
    return not case.has_same_inputs, len(case.changed)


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
