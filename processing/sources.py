"""Reading features into plain tables."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QVariant

from ..core.formats.table import Table
from ..core.reading import read_objects
from ..core.structures.inputs import ID, NAME
from .base import Run


@dataclass(frozen=True)
class Features:
    """All features of a layer, and the positions of those that the user chose."""

    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    features: list[QgsFeature]
    chosen: list[int]

    @cached_property
    def table(self) -> Table:
        return Table(self.fields.names(), [[plain(cell) for cell in f.attributes()] for f in self.features])

    def labels(self) -> list[str]:
        """What to call each chosen feature in a side table: its id, else its name, else its feature id."""
        named = read_objects(self.table, (ID, NAME))
        return [named[ID][row] or named[NAME][row] or str(self.features[row].id()) for row in self.chosen]

    @classmethod
    def of_layer(cls, layer: QgsVectorLayer) -> Features:
        features = list(layer.getFeatures())
        return cls(layer.fields(), layer.crs(), layer.wkbType(), features, list(range(len(features))))


def plain(cell: Any) -> Any:
    """A cell as Python sees it: QGIS gives an empty one as a null QVariant or as None."""
    if isinstance(cell, QVariant):
        return None if cell.isNull() else cell.value()
    return cell


def layer_behind(algorithm: QgsProcessingAlgorithm, run: Run, name: str) -> QgsVectorLayer | None:
    """The layer of a source parameter, also when only its selected features are asked for."""
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(run.context.expressionContext())[0]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, run.context, True, QgsProcessingUtils.LayerHint.Vector)
    if isinstance(value, QgsVectorLayer):
        return value
    return algorithm.parameterAsVectorLayer(run.parameters, name, run.context)


class Source:
    """A source parameter. Open it on the main thread; `read` then works on any thread.

    With `whole`, the features that are not selected are read too, for counts over the layer.
    """

    def __init__(self, algorithm: QgsProcessingAlgorithm, run: Run, name: str, whole: bool = False) -> None:
        source = algorithm.parameterAsSource(run.parameters, name, run.context)
        if source is None:
            raise QgsProcessingException(algorithm.invalidSourceError(run.parameters, name))
        self._source = source
        self._shape = source.fields(), source.sourceCrs(), source.wkbType()
        self.layer = layer_behind(algorithm, run, name)
        partial = isinstance(run.parameters[name], QgsProcessingFeatureSourceDefinition)
        self._whole = QgsVectorLayerFeatureSource(self.layer) if whole and partial and self.layer else None

    def read(self, check_cancelled: Callable[[], None]) -> Features:
        # Geometries serve only for joins, so an invalid one is no reason to skip a feature.
        unchecked: Any = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = _listed(self._source.getFeatures(QgsFeatureRequest(), unchecked), check_cancelled)
        ids = {feature.id() for feature in features}
        if self._whole is not None:
            features = _listed(self._whole.getFeatures(QgsFeatureRequest()), check_cancelled)
        return Features(*self._shape, features, [row for row, f in enumerate(features) if f.id() in ids])


def _listed(iterator: Any, check_cancelled: Callable[[], None]) -> list[QgsFeature]:
    features = []
    for feature in iterator:
        check_cancelled()
        features.append(feature)
    return features
