"""Algorithms that take hold of whole layers on the main thread, and read them on their own."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
)

from ...core.errors import InputError
from ...core.text import tr
from ..reading.parameters import titled
from ..reading.sources import Features, Source, flattened
from ..reading.whole import layer_title, source_parts
from ..run import Run
from .algorithm import Algorithm


class PreparedAlgorithm(Algorithm):
    """`open_inputs` runs on the main thread, the only one that may touch the project's layers.

    What it returns is `self.opened` for as long as `execute` runs.
    """

    opened: Any

    def open_inputs(self, run: Run) -> Any:
        raise NotImplementedError

    def prepare_run(self, run: Run) -> None:
        self.opened = self.open_inputs(run)

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        try:
            return super().processAlgorithm(parameters, context, feedback)
        finally:
            self.opened = None  # an open source would keep its file locked


class WholeLayer:
    """One entry of a list of layers, to be read on any thread. `run` holds just that entry under `name`."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, run: Run, name: str) -> None:
        value = run.parameters[name]
        try:
            self._source = Source(algorithm, run, name, whole=True)
        except QgsProcessingException:
            shown = value.name() if hasattr(value, "name") else value
            text = tr("{0}: '{1}' cannot be opened as a vector layer.")
            raise InputError(text.format(titled(algorithm.parameterDefinition(name)), shown)) from None
        layer, self._check_cancelled = self._source.layer, run.check_cancelled
        self.key, self.name, self.filtered = str(value), Path(str(value)).name, False
        self.layer = layer
        if layer is not None:
            self.name, self.filtered = layer_title(layer), bool(layer.subsetString())
            self.key = layer.source() if source_parts(layer).get("path") else layer.id()

    def read(self) -> Features:
        return self._source.read(self._check_cancelled)


def whole_layers(algorithm: QgsProcessingAlgorithm, run: Run, name: str) -> list[WholeLayer]:
    """Each layer of a list parameter once. One that does not open is an error, where QGIS would pass over it."""
    runs = (replace(run, parameters={name: value}) for value in flattened(run.parameters.get(name)))
    layers = {layer.key: layer for layer in (WholeLayer(algorithm, one, name) for one in runs)}
    if not layers:
        raise InputError(
            tr("{0} is empty; expected at least one layer with results.").format(
                titled(algorithm.parameterDefinition(name))
            )
        )
    return list(layers.values())
