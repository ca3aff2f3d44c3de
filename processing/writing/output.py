"""Writing results to a new layer."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsWkbTypes,
)

from ...core.assessment.method import Columns, Result
from ...core.errors import InputError
from ...core.tables.names import SHAPEFILE_NAME_LENGTH
from ...core.text import tr
from ..reading.places import true_crs
from ..reading.sources import Features, layer_behind, source_value
from ..run import Run
from .fields import NEW_SHAPEFILE, cell, result_field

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
    fields = QgsFields(leading) if leading else QgsFields()
    start = fields.count()
    if (
        (fid := fields.lookupField("fid")) >= 0
        and not fields.at(fid).isNumeric()
        and ".gpkg" in destination(run, name).lower()
    ):
        fields.rename(fid, "fid_text")  # a GeoPackage keeps that name for its own key
    shapefile = NEW_SHAPEFILE if destination(run, name).lower().endswith((".shp", ".dbf")) else None
    added = [result_field(result, shapefile) for result in results]
    for field in added:
        fields.append(field)
    flags: Any = QgsFeatureSink.SinkFlags()
    rows = list(rows)
    if (fid := fields.lookupField("fid")) >= 0 and len({str(cells[fid]) for cells, _ in rows}) < len(rows):
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey  # a GeoPackage would refuse the repeated ones
    crs = crs or QgsCoordinateReferenceSystem()
    sink, identifier = algorithm.parameterAsSink(run.parameters, name, run.context, fields, wkb_type, crs, flags)
    if sink is None:
        raise QgsProcessingException(algorithm.invalidSinkError(run.parameters, name))
    for cells, geometry in rows:
        feature = QgsFeature(fields)
        feature.setAttributes([*cells[:start], *map(cell, cells[start:], added)])
        if geometry is not None:
            feature.setGeometry(geometry)
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise QgsProcessingException(algorithm.writeFeatureError(sink, run.parameters, name))
    if not sink.flushBuffer():
        raise QgsProcessingException(algorithm.writeFeatureError(sink, run.parameters, name))
    return str(identifier)


def destination(run: Run, name: str) -> str:
    """Where the output `name` goes, as the user wrote it."""
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return str(value.sink.valueAsString(run.context.expressionContext())[0])
    return str(value or "")


def refuse_overwriting(algorithm: QgsProcessingAlgorithm, run: Run, output: str, sources: Iterable[str]) -> None:
    """A sink replaces its whole file, so that must not be the file of an input."""
    target = destination(run, output).split("|")[0]
    for name in sources if os.path.isfile(target) else ():
        layer = layer_behind(algorithm, run, name)
        path = str(source_value(run, name))
        if layer is not None:
            path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""
        if os.path.isfile(path) and os.path.samefile(path, target):
            text = tr("{0} would overwrite the file of {1}. Choose another file, or write the results back.")
            raise InputError(text.format(output, name))


def refuse_replacing(run: Run, output: str, paths: Iterable[Path]) -> None:
    """As `refuse_overwriting`, for files that are read without a layer."""
    target = destination(run, output).split("|")[0]
    for path in paths if os.path.isfile(target) else ():
        if path.is_file() and path.samefile(target):
            raise InputError(tr("{0} would overwrite the file of {1}. Choose another file.").format(output, path.name))
