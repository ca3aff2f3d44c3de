"""The layers beside a reviewed one, taken hold of on the main thread and read on any."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.passwords import without_passwords
from ...core.stopping import stop_if_asked
from ..base.assessing import AssessingAlgorithm
from ..reading import side_layers
from ..reading.parameters import INPUT
from ..reading.sources import Features, Source
from ..reading.whole import layer_title
from ..run import Run
from .stored import assessing_algorithms


class HeldLayer:
    """One layer or file that may fill the parameter `name`. It is read once, when it is first needed.

    Without a `context` it is a file outside the project, which the thread that reads it opens for itself.
    It has no `mark` if the user gave it.
    """

    def __init__(
        self, algorithm: AssessingAlgorithm, name: str, value: Any, context: QgsProcessingContext | None, mark: str = ""
    ) -> None:
        self.mark, self.is_outside = mark, context is None
        self._algorithm, self._name, self._path = algorithm, name, value if isinstance(value, str) else ""
        self.title = Path(without_passwords(self._path)).name
        self._state: Source | Features | str | None = None  # text says why it cannot be read
        if context is not None:
            self._state = self._opened(value, context)

    def read(self) -> Features:
        own = QgsProcessingContext()  # it keeps the layer of a file alive
        state = self._opened(self._path, own) if self._state is None else self._state
        if isinstance(state, Source):
            state = self._state = state.read(stop_if_asked)
        if isinstance(state, str):
            raise InputError(state)
        return state

    def _opened(self, value: Any, context: QgsProcessingContext) -> Source | str:
        try:
            source = Source(self._algorithm, Run({self._name: value}, context, QgsProcessingFeedback()), self._name)
        except (InputError, QgsProcessingException) as error:
            return without_passwords(str(error))
        if source.layer is not None:
            self.title = layer_title(source.layer)
        return source


def hold_beside(
    reviewed: QgsVectorLayer,
    algorithms: Iterable[AssessingAlgorithm],
    given: Mapping[str, Any],
    context: QgsProcessingContext,
) -> dict[str, list[HeldLayer]]:
    """By parameter, the layer that is `given`, or else those that may have filled it, the likeliest first."""
    held: dict[str, list[HeldLayer]] = {}
    for name in given:
        if taker := next((one for one in assessing_algorithms() if name in side_parameters(one)), None):
            held[name] = [HeldLayer(taker.create(), name, given[name], context)]
    for algorithm in algorithms:
        for name in (name for name in side_parameters(algorithm) if name not in held):
            held[name] = [
                HeldLayer(algorithm, name, value, None if isinstance(value, str) else context, mark)
                for value, mark in side_layers.candidates(name, context, reviewed)
            ]
    return held


def possibly_used(held: Sequence[HeldLayer], mark: str) -> list[HeldLayer]:
    """The layer with the `mark` of a run. If that is not at hand, any other may be the same under another address."""
    if found := side_layers.marked(mark, [one.mark for one in held]):
        return [held[at] for at in found]
    return [one for one in held if not (mark and one.is_outside)]


def side_parameters(algorithm: AssessingAlgorithm) -> list[str]:
    return [p.name() for p in algorithm.parameterDefinitions() if p.type() == "source" and p.name() != INPUT]


def detached(context: QgsProcessingContext) -> Callable[[], QgsProcessingContext]:
    """Makes contexts that transform and evaluate as `context` does, and do not reach into its project."""
    transforms, scopes = context.transformContext(), QgsExpressionContext(context.expressionContext())
    if not scopes.scopeCount():
        scopes.appendScope(QgsExpressionContextUtils.globalScope())
        scopes.appendScope(QgsExpressionContextUtils.projectScope(context.project()))

    def make() -> QgsProcessingContext:
        made = QgsProcessingContext()
        made.setTransformContext(transforms)
        made.setExpressionContext(scopes)
        return made

    return make
