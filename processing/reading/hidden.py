"""Reading the features that the filter of a layer hides, without touching that layer."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.core import QgsFeature, QgsFields, QgsVectorLayer

from ...core.errors import InputError
from ...core.text import tr
from .table_files import file_fields
from .whole import LayerReader, layer_title, opened_again

_ORIGIN = QgsFields.FieldOrigin


def hidden_unreadable(title: str) -> InputError:
    text = tr("The features that the filter of '{0}' hides cannot be read. Remove it, or export the layer.")
    return InputError(text.format(title))


class HiddenReader:
    """Make it on the layer's thread; it then reads on any thread, from a second layer on the same data."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._address, self._provider, self._fields = layer.source(), layer.providerType(), layer.fields()
        self.title = layer_title(layer)
        self._stored_names = layer.dataProvider().fields().names()
        edits = layer.editBuffer()
        self._added = {*edits.addedFeatures()} if edits else set()
        self._deleted = {*edits.deletedFeatureIds()} if edits else set()
        # The rows of a query need not be those of any table.
        self.is_query = layer.subsetString().lstrip().lower().startswith(("select", "with"))
        # An address tells nothing of joins, virtual fields or features in memory.
        self._is_cloned = self._provider == "memory" or len(file_fields(self._fields)) < self._fields.count()
        self._clone = _unfiltered(layer.clone()) if self._is_cloned and not self.is_query else None

    def read(self, shown: Iterable[QgsFeature], check_cancelled: Callable[[], None]) -> list[QgsFeature] | None:
        """The features beside those `shown`, with the same fields. None if they cannot be read."""
        opened = self._clone
        if not (self._is_cloned or self.is_query):
            opened = _unfiltered(opened_again(self._address, self._provider))
        if opened is None:
            return None
        fields, reader = opened
        try:
            features = reader.all(check_cancelled)
        except InputError:
            return None
        known = {feature.id() for feature in shown} - self._added
        if not (known <= {feature.id() for feature in features} and {*self._stored_names} <= {*fields.names()}):
            return None
        known |= self._deleted
        hidden = [feature for feature in features if feature.id() not in known]
        indices = [fields.indexOf(self._saved_name(index)) for index in range(self._fields.count())]
        for feature in hidden:
            cells = feature.attributes()
            feature.setFields(self._fields)
            feature.setAttributes([cells[index] if index >= 0 else None for index in indices])
        return hidden

    def _saved_name(self, index: int) -> str:
        """Fields may have been added or renamed in edits that are not saved."""
        origin = self._fields.fieldOrigin(index)
        if origin == _ORIGIN.OriginProvider:
            return str(self._stored_names[self._fields.fieldOriginIndex(index)])
        return "" if origin == _ORIGIN.OriginEdit else str(self._fields.at(index).name())


def _unfiltered(copy: QgsVectorLayer) -> tuple[QgsFields, LayerReader] | None:
    if copy.isValid() and copy.subsetString():
        copy.setSubsetString("")
    return (copy.fields(), LayerReader(copy)) if copy.isValid() and not copy.subsetString() else None
