"""Which features of a layer the user chose for a run."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ...core.errors import InputError


@dataclass(frozen=True)
class Selection:
    """What a source parameter asks for beside its layer. QGIS would apply it unseen, and hide a read that broke off."""

    selected: frozenset[int] | None = None
    request: QgsFeatureRequest | None = None  # a filter expression, from QGIS 3.32
    limit: int | None = None

    @classmethod
    def of(cls, value: Any, layer: QgsVectorLayer) -> Selection:
        if not isinstance(value, QgsProcessingFeatureSourceDefinition):
            return cls()
        request = None
        if expression := getattr(value, "filterExpression", ""):
            request = QgsFeatureRequest().setFilterExpression(expression)
            request.setExpressionContext(
                QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
            )
            if request.filterExpression().hasParserError():
                raise InputError(f"{expression}: {request.filterExpression().parserErrorString().strip()}")
        selected = frozenset(layer.selectedFeatureIds()) if value.selectedFeaturesOnly else None
        return cls(selected, request, value.featureLimit if value.featureLimit >= 0 else None)

    @property
    def narrows(self) -> bool:
        return not (self.selected is None and self.request is None and self.limit is None)

    def rows(self, features: Sequence[QgsFeature]) -> list[int]:
        return [
            row
            for row, feature in enumerate(features)
            if (self.selected is None or feature.id() in self.selected)
            and (self.request is None or self.request.acceptFeature(feature))
        ][: self.limit]


def asked_of(value: Any) -> tuple[bool, int, str] | None:
    """How the value of a source parameter narrows its layer, apart from what happens to be selected just now."""
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return None
    return value.selectedFeaturesOnly, value.featureLimit, getattr(value, "filterExpression", "")
