"""Algorithms that take hold of whole layers on the main thread, and read them on their own."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..core.errors import InputError
from ..core.text import tr
from .base import Algorithm, Run
from .output import destination
from .sources import Features


class PreparedAlgorithm(Algorithm):
    """`open_inputs` runs on the main thread, the only one that may touch the project's layers.

    What it returns is `self.opened` for as long as `execute` runs.
    """

    opened: Any

    def open_inputs(self, run: Run) -> Any:
        raise NotImplementedError

    def prepareAlgorithm(self, values: Any, context: Any, feedback: Any) -> bool:
        self._refusal = ""
        try:
            self.opened = self.open_inputs(Run(values, context, feedback or QgsProcessingFeedback()))
        except (InputError, QgsProcessingException) as error:
            self._refusal = str(error)  # QGIS drops the message of an error that is raised here
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        if self._refusal:
            raise QgsProcessingException(self._refusal)
        try:
            return super().processAlgorithm(parameters, context, feedback)
        finally:
            self.opened = None  # an open source would keep its file locked


class WholeLayer:
    """All features of a layer, to be read on any thread."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.name, self.path, self.filtered = layer.name(), layer.source(), bool(layer.subsetString())
        self._shape = layer.fields(), layer.crs(), layer.wkbType()
        self._source = QgsVectorLayerFeatureSource(layer)

    def read(self) -> Features:
        features = list(self._source.getFeatures(QgsFeatureRequest()))
        return Features(*self._shape, features, list(range(len(features))))


def whole_layers(algorithm: QgsProcessingAlgorithm, run: Run, name: str) -> list[WholeLayer]:
    """Each layer of a list parameter once. One that does not open is an error, where QGIS would pass over it."""
    layers = {}
    for value in _flattened(run.parameters.get(name)):
        found = algorithm.parameterAsLayerList({name: [value]}, name, run.context)
        if not found or not isinstance(found[0], QgsVectorLayer) or not found[0].isValid():
            shown = value.name() if hasattr(value, "name") else value
            raise InputError(tr("{0}: '{1}' cannot be opened as a vector layer.").format(name, shown))
        layers[found[0].id()] = found[0]
    if not layers:
        raise InputError(tr("{0} is empty; expected at least one layer with results.").format(name))
    return [WholeLayer(layer) for layer in layers.values()]


def refuse_overwriting_layers(run: Run, output: str, layers: Iterable[WholeLayer]) -> None:
    """A sink replaces its whole file, so that must not be the file of one of `layers`."""
    target = destination(run, output).split("|")[0]
    for layer in layers if os.path.isfile(target) else ():
        if os.path.isfile(path := layer.path.split("|")[0]) and os.path.samefile(path, target):
            raise InputError(tr("{0} would overwrite the file of {1}. Choose another file.").format(output, layer.name))


def _flattened(value: Any) -> Iterable[Any]:
    """A model hands over nested lists, with an empty value for an input that was left out."""
    if isinstance(value, (list, tuple)):
        for part in value:
            yield from _flattened(part)
    elif isinstance(value, QgsVectorLayer) or value:
        yield value
