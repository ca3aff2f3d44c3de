"""Reading all features of a layer, or failing.

An iterator that loses its file, its server or a page of a web service just ends. So what it gave is counted.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.errors import InputError
from ...core.passwords import without_passwords
from ...core.tables import dbase
from ...core.tables.gdal_errors import gdal_errors
from ...core.text import tr

# These count what they have fetched so far, which after a failure is too little.
_WEB_SERVICES = ("wfs", "oapif", "arcgisfeatureserver")


def layer_title(layer: QgsVectorLayer) -> str:
    """A layer that was opened from an address may be called after it."""
    return without_passwords(layer.name())


def source_parts(layer: Any) -> dict[str, Any]:
    """The `path` of a layer's file, and its `layerName` or `layerId` in there."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return {key: value for key, value in parts.items() if isinstance(value, (str, int))}


def listed(features: Iterable[QgsFeature], check_cancelled: Callable[[], None]) -> list[QgsFeature]:
    found = []
    for feature in features:
        check_cancelled()
        found.append(feature)
    return found


def opened_again(address: str, provider: str) -> QgsVectorLayer:
    """A layer for the calling thread, without a style and without asking for a coordinate system."""
    options = QgsVectorLayer.LayerOptions(QgsProcessingContext().transformContext(), False)
    options.skipCrsValidation = True
    return QgsVectorLayer(address, "", provider, options)


class LayerReader:
    """Make it on the layer's thread; it then reads on any thread. The layer's filter and unsaved edits count."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._title, self._address, self._provider = layer_title(layer), layer.source(), layer.providerType()
        if not layer.isValid():
            raise self._broken(tr("it cannot be opened"))
        self._source, self._count = QgsVectorLayerFeatureSource(layer), layer.featureCount()
        edits = layer.editBuffer()
        self._unsaved = len(edits.addedFeatures()) - len(edits.deletedFeatureIds()) if edits else 0
        self._estimates = (
            QgsDataSourceUri(self._address).useEstimatedMetadata() if "estimated" in self._address else False
        )
        is_shapefile = self._provider == "ogr" and layer.dataProvider().storageType() == "ESRI Shapefile"
        self._shapefile = _shapefile_path(layer) if is_shapefile else ""
        self._is_service = self._provider.lower() in _WEB_SERVICES
        self._is_remote = self._provider not in ("memory", "virtual") and not source_parts(layer).get("path")
        self._is_filtered, self._encoding = bool(layer.subsetString()), layer.dataProvider().encoding()

    def all(self, check_cancelled: Callable[[], None] = lambda: None) -> list[QgsFeature]:
        features = self._read(QgsFeatureRequest(), check_cancelled)
        # A source that is gone may count as empty.
        count_holds = not (self._estimates or self._is_service or self._shapefile or (self._is_remote and not features))
        if not (count_holds and len(features) == self._count):
            self._check_count(len(features), check_cancelled)
        return features

    def with_ids(self, ids: Iterable[int], check_cancelled: Callable[[], None]) -> list[QgsFeature]:
        """A selection may name features that are gone, so one that falls short is taken from the whole layer."""
        ids = set(ids)
        features = self._read(QgsFeatureRequest().setFilterFids(list(ids)), check_cancelled)
        if len(features) < len(ids) or self._shapefile:
            features = [feature for feature in self.all(check_cancelled) if feature.id() in ids]
        return sorted(features, key=QgsFeature.id)

    def is_current(self, features: Sequence[QgsFeature], are_all: bool) -> bool:
        """Whether the source, if opened now, gives the same `features`. QGIS may hold on to an older file."""
        fresh = opened_again(self._address, self._provider)
        if not fresh.isValid():
            return False
        fresh.setProviderEncoding(self._encoding)
        # As text, since NaN differs from itself. Joined and virtual fields come after those of the source.
        now, count = {one.id(): repr(one.attributes()) for one in fresh.getFeatures()}, fresh.fields().count()
        seen = {one.id(): repr(one.attributes()[:count]) for one in features}
        return seen == now if are_all else seen.items() <= now.items()

    def _read(self, request: QgsFeatureRequest, check_cancelled: Callable[[], None]) -> list[QgsFeature]:
        with gdal_errors() as errors:
            features = listed(self._source.getFeatures(request), check_cancelled)
        if errors:
            raise self._broken(errors[0].strip().rstrip("."))
        return features

    def _check_count(self, read: int, check_cancelled: Callable[[], None]) -> None:
        """The layer's own count may be an estimate, or older than a colleague's edits. So its source is asked again."""
        deleted = self._deleted_records()
        if self._shapefile and read == self._count - deleted:
            return
        address = self._address
        if self._estimates:
            uri = QgsDataSourceUri(address)
            uri.setUseEstimatedMetadata(False)
            address = uri.uri(False)
        fresh = opened_again(address, self._provider)
        if not fresh.isValid():
            raise self._broken(tr("it can no longer be opened"))
        count = fresh.featureCount() - deleted
        if self._is_service and count + self._unsaved < max(read, 1):  # it tells no count, so it is read again
            count = len(listed(fresh.getFeatures(), check_cancelled))
            if errors := fresh.dataProvider().errors():
                raise self._broken(errors[0].strip().rstrip("."))
        if count + self._unsaved != read:
            raise self._broken(tr("{0} of its {1} features came in").format(read, count + self._unsaved))

    def _deleted_records(self) -> int:
        """A shapefile counts those too, unless it is filtered. GDAL does not notice a table with too few records."""
        if not self._shapefile:
            return 0
        try:
            deleted = dbase.deleted_records(Path(self._shapefile))
        except InputError as reason:
            raise self._broken(str(reason)) from None
        return 0 if self._is_filtered else deleted

    def _broken(self, reason: str) -> InputError:
        text = tr("Layer '{0}' could not be read whole: {1}. Check its file or its connection, and try again.")
        return InputError(without_passwords(text.format(self._title, reason)))


def _shapefile_path(layer: QgsVectorLayer) -> str:
    """ "" for one inside a zip."""
    parts = source_parts(layer)
    path = Path(parts.get("path", ""))
    path = path / f"{parts.get('layerName')}.shp" if path.is_dir() else path
    return str(path) if path.suffix.lower() in (".shp", ".dbf") else ""
