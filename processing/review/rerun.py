"""Reading a layer again as an earlier run did."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...core.errors import InputError
from ...core.inputs.declarations import Input, Random
from ...core.inputs.objects import DERIVED, TRIED, Objects
from ...core.stopping import stop_if_asked
from ...core.tables.cells import is_missing
from ...core.text import tr
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import INPUT
from ..reading.sources import Features
from ..run import Run
from ..writing.recipe import is_setting, unknown_recipe
from .held import HeldLayer

Trials = Mapping[Input, str]  # text as typed; empty text takes the value away

_MOST_READ_AT_ONCE = 5000  # features: of a larger layer only those under review are read, where the method allows


class _StoppableRun(Run):
    """It outlives the request that made it, so it stops when the present one does."""

    def check_cancelled(self) -> None:
        stop_if_asked()


class Rerun:
    """The settings of one run on one layer, with one choice of the layers beside it."""

    def __init__(
        self,
        algorithm: AssessingAlgorithm,
        settings: Mapping[str, Any],
        features: Features,
        beside: Mapping[str, HeldLayer],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self._features = algorithm, algorithm.counted(features)
        for name, value in settings.items():
            _check_setting(algorithm, name, value)
        self._beside = {name: layer.read() for name, layer in beside.items()}
        self.layer_names = {name: layer.title for name, layer in beside.items()}
        self._run = _StoppableRun({**settings, **self.layer_names}, context, QgsProcessingFeedback(), is_stored=True)
        self._joined: dict[tuple[int, ...], Objects] = {}  # by the rows that were read; none stands for all
        self._prepared: Objects | None = None

    def prepared(self, rows: Sequence[int], counted: Sequence[Mapping[str, float]], trials: Trials) -> Objects:
        """The objects at `rows`, ready to be assessed, with the length effects that their run `counted`."""
        at = np.array(rows, dtype=int)
        if self.algorithm.METHOD.across_layer is None:
            objects = self._completed(self._read(rows), self._part(rows), 0, trials)
        elif trials:
            objects = self._completed(self._whole(), self._features, at[0], trials).subset(at)
        else:
            self._prepared = self._prepared or self._completed(self._whole(), self._features, 0, {})
            objects = self._prepared.subset(at)
        for row, effects in enumerate(counted):
            for name, effect in effects.items():
                # The layer may hold only the selection of that run, or have grown since: the stricter count holds.
                if name in objects.origins and objects.origins[name][row] == DERIVED:
                    objects.values[name][row] = max(objects.values[name][row], effect)
        return objects

    def _completed(self, joined: Objects, features: Features, row: int, trials: Trials) -> Objects:
        stop_if_asked()
        objects = joined.subset(joined.rows())
        for item, text in trials.items():
            _try(objects, row, item, text)
        self.algorithm.complete(self._run, objects, {**self._beside, INPUT: features})
        if self.algorithm.METHOD.across_layer:
            self.algorithm.METHOD.across_layer(objects)
        return objects

    def _read(self, rows: Sequence[int]) -> Objects:
        if len(self._features.features) <= _MOST_READ_AT_ONCE:
            return self._whole().subset(np.array(rows, dtype=int))
        return self._join(tuple(rows), self._part(rows))

    def _whole(self) -> Objects:
        return self._join((), self._features)

    def _join(self, key: tuple[int, ...], features: Features) -> Objects:
        if key not in self._joined:
            stop_if_asked()
            self._joined = {key: self.algorithm.joined(self._run, {**self._beside, INPUT: features})}
        return self._joined[key]

    def _part(self, rows: Sequence[int]) -> Features:
        features = [self._features.features[row] for row in rows]
        return replace(self._features, features=features, chosen=list(range(len(rows))))


def _try(objects: Objects, row: int, item: Input, text: str) -> None:
    objects.faults[row].pop(item.name, None)
    objects.clear(item, row)
    if not is_missing(text):
        try:
            objects.fill(item, item.parse(text), TRIED, where=int(row))
        except InputError as error:
            objects.reject(int(row), item, tr("{0} is {1}; {2}.").format(item.name, f"'{text}'", error))
    for variable in objects.inputs:
        if isinstance(variable, Random) and item in variable.spreads and objects.origins[item.name][row]:
            (other,) = (spread for spread in variable.spreads if spread is not item)
            _try(objects, row, other, "")


def _check_setting(algorithm: AssessingAlgorithm, name: str, value: object) -> None:
    parameter = algorithm.parameterDefinition(name)
    if not is_setting(parameter) or not isinstance(value, (str, int, float)):
        raise unknown_recipe()
    if parameter.type() == "enum" and value not in range(len(parameter.options())):
        raise unknown_recipe()
    if isinstance(value, float) and not math.isfinite(value):
        raise unknown_recipe()
