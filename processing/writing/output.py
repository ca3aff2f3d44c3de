"""Writing results to a new layer."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.assessment.method import Columns, Result
from ...core.errors import InputError
from ...core.passwords import without_passwords
from ...core.tables.gdal_errors import gdal_errors
from ...core.tables.names import SHAPEFILE_NAME_LENGTH
from ...core.text import tr
from ..reading.places import true_crs
from ..reading.sources import Features
from ..reading.whole import layer_title
from ..run import Run
from .carried import CarriedFields
from .fields import NEW_SHAPEFILE, cells, result_field

_COUNTED_FORMATS = (".gpkg", ".shp", ".csv", ".xlsx", ".ods", ".geojson", ".sqlite", ".fgb")

Row = tuple[Sequence[Any], "QgsGeometry | None"]


def write_features(
    algorithm: QgsProcessingAlgorithm,
    run: Run,
    name: str,
    features: Features,
    results: Sequence[Result],
    columns: Columns,
    rows: Sequence[int] | None = None,
) -> str:
    """Write the chosen features, or those at `rows`, with `columns` in place of any earlier results."""
    own = {spelling for result in results for spelling in (result.name, result.name[:SHAPEFILE_NAME_LENGTH])}
    kept = [index for index, field in enumerate(features.fields.names()) if field.lower() not in own]
    fields = QgsFields()
    for index in kept:
        fields.append(features.fields.at(index))

    def lines() -> Iterable[Row]:
        for line, row in enumerate(features.chosen if rows is None else rows):
            feature = features.features[row]
            attributes = feature.attributes()
            yield [*(attributes[i] for i in kept), *(columns[r.name][line] for r in results)], feature.geometry()

    return write_table(algorithm, run, name, results, lines(), features.wkb_type, true_crs(features.crs), fields)


def write_table(
    algorithm: QgsProcessingAlgorithm,
    run: Run,
    name: str,
    results: Sequence[Result],
    rows: Iterable[Row],
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry,
    crs: QgsCoordinateReferenceSystem | None = None,
    leading: QgsFields | None = None,
) -> str:
    """Fill the sink `name` and return its id. Each row holds cells for the `leading` fields, then for `results`."""
    carried = CarriedFields(leading or QgsFields(), destination(run, name))
    fields, start = QgsFields(carried.fields), carried.fields.count()
    if (
        (fid := fields.lookupField("fid")) >= 0
        and not fields.at(fid).isNumeric()
        and ".gpkg" in destination(run, name).lower()
    ):
        fields.rename(fid, "fid_text")  # a GeoPackage keeps that name for its own key
    shapefile = NEW_SHAPEFILE if is_shapefile(run, name) else None
    added = [result_field(result, shapefile) for result in results]
    for field in added:
        fields.append(field)
    flags: Any = QgsFeatureSink.SinkFlags()
    rows = list(rows)
    if (fid := fields.lookupField("fid")) >= 0 and len({str(row[fid]) for row, _ in rows}) < len(rows):
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey  # a GeoPackage would refuse the repeated ones
    fitted = [cells((row[at] for row, _ in rows), field) for at, field in enumerate(added, start)]
    run.check_cancelled()
    crs = crs or QgsCoordinateReferenceSystem()
    sink, identifier = algorithm.parameterAsSink(run.parameters, name, run.context, fields, wkb_type, crs, flags)
    if sink is None:
        raise QgsProcessingException(algorithm.invalidSinkError(run.parameters, name))
    is_temporary = run.context.temporaryLayerStore().mapLayer(identifier) is not None
    with gdal_errors() as errors:
        try:
            for (row, geometry), *own in zip(rows, *fitted):
                if is_temporary:  # half a file could pass for a whole one
                    run.check_cancelled()
                feature = QgsFeature(fields)
                feature.setAttributes(carried.fitted([*row[:start], *own]))
                if geometry is not None:
                    feature.setGeometry(geometry)
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise QgsProcessingException(algorithm.writeFeatureError(sink, run.parameters, name))
            if not sink.flushBuffer():
                raise QgsProcessingException(algorithm.writeFeatureError(sink, run.parameters, name))
        finally:
            del sink  # closes its file
    _check_file(identifier, len(rows), errors)
    return _without_password(run, str(identifier))


def destination(run: Run, name: str) -> str:
    """Where the output `name` goes, as the user wrote it."""
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        return str(value.valueAsString(run.context.expressionContext())[0])
    return str(value or "")


def is_shapefile(run: Run, name: str) -> bool:
    return destination(run, name).lower().endswith((".shp", ".dbf"))


def public_identifier(run: Run, layer: QgsVectorLayer) -> str:
    """What a result calls a layer by. An address that holds a password stays inside the run."""
    if layer.project() or layer.providerType() == "memory":
        return str(layer.id())
    if without_passwords(layer.source()) == layer.source() and layer.providerType() == "ogr":
        return str(layer.source())
    store = run.context.temporaryLayerStore()
    if store.mapLayer(layer.id()) is None:
        layer = store.addMapLayer(QgsVectorLayer(layer.source(), layer_title(layer), layer.providerType()))
    return str(layer.id())


def _without_password(run: Run, identifier: str) -> str:
    if without_passwords(identifier) == identifier:
        return identifier
    layer = QgsProcessingUtils.mapLayerFromString(identifier, run.context)
    if layer is None:
        return without_passwords(identifier)
    if run.context.willLoadLayerOnCompletion(identifier):
        waiting = run.context.layersToLoadOnCompletion()
        waiting[layer.id()] = waiting.pop(identifier)
        run.context.setLayersToLoadOnCompletion(waiting)
    return str(layer.id())


def _check_file(identifier: str, written: int, errors: list[str]) -> None:
    """QGIS does not look whether the last rows reach the disk."""
    path, _, table = identifier.partition("|layername=")
    if not errors and written and path.lower().endswith(_COUNTED_FORMATS) and os.path.exists(path):
        with suppress(RuntimeError), gdal_errors():
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
            layer = dataset and dataset.GetLayer(table or 0)
            if layer is not None and layer.GetFeatureCount() >= written:
                return
        errors = [tr("rows are missing. Is the disk full?")]
    if errors:
        raise InputError(tr("{0} cannot be written: {1}").format(path, errors[0]))
