"""The example's data, as a GeoPackage and as assessed layers."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.errors import Cancelled
from ...core.places.grid import RD
from ...core.text import tr

DATA = Path(__file__).parent / "data"

Content = Callable[[], list[dict[str, Any]]]  # gives the topics


def topics() -> list[dict[str, Any]]:
    return [json.loads(path.read_text(encoding="utf-8")) for path in sorted(DATA.glob("*.json"))]


def create_layers(
    geopackage: Path, feedback: QgsProcessingFeedback | None = None, content: Content = topics
) -> dict[str, QgsVectorLayer]:
    """Write the example to a new GeoPackage and open its layers, bottom one first."""
    titles: dict[str, str] = {}
    records: dict[str, dict[str, dict[str, Any]]] = {}
    for topic in content():
        for name, layer in topic.get("layers", {}).items():
            titles.setdefault(name, layer.get("title", name))
            for key, values in layer["features"].items():
                records.setdefault(name, {}).setdefault(key, {"id": key} if layer.get("has_ids", True) else {}).update(
                    values
                )
    for name, features in records.items():
        _check_cancelled(feedback)
        _save(_memory_layer(list(features.values())), geopackage, name)
    return {name: _open(geopackage, name, titles[name]) for name in records}


def assess(layers: dict[str, QgsVectorLayer], context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
    """Do the example's runs on `layers`. Layers that the runs make are added to it, and to its GeoPackage."""
    geopackage = Path(layers["segments"].source().split("|")[0])
    runs = [run for topic in topics() for run in topic.get("runs", ())]
    steps = QgsProcessingMultiStepFeedback(len(runs), feedback)
    for number, run in enumerate(runs):
        steps.setCurrentStep(number)
        _check_cancelled(feedback)
        outputs = run.get("outputs", {})
        parameters: dict[str, Any] = {
            "WRITE_BACK": not outputs,
            **dict.fromkeys(outputs, "memory:"),
            **{
                parameter: layers[named] if isinstance(named, str) else [layers[name] for name in named]
                for parameter, named in run["layers"].items()
            },
            **run.get("parameters", {}),
        }
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{run['algorithm']}")
        results, _ = algorithm.run(parameters, context, steps, {}, False)
        for parameter, (name, title) in outputs.items():
            made = context.getMapLayer(results[parameter])
            _save(made, geopackage, name)
            layers[name] = _open(geopackage, name, title)
            if made.isSpatial():
                layers[name].setRenderer(made.renderer().clone())
                layers[name].setMapTipTemplate(made.mapTipTemplate())


def _check_cancelled(feedback: QgsProcessingFeedback | None) -> None:
    if feedback and feedback.isCanceled():
        raise Cancelled


def _open(geopackage: Path, name: str, title: str) -> QgsVectorLayer:
    return QgsVectorLayer(f"{geopackage}|layername={name}", tr(title), "ogr")


def _memory_layer(records: list[dict[str, Any]]) -> QgsVectorLayer:
    geometries = [QgsGeometry.fromWkt(record.get("wkt", "")) for record in records]
    geometry_type = QgsWkbTypes.displayString(geometries[0].wkbType()) if "wkt" in records[0] else "None"
    layer = QgsVectorLayer(f"{geometry_type}?crs={RD}", "", "memory")
    samples = {name: value for record in records for name, value in record.items() if name != "wkt"}
    layer.dataProvider().addAttributes(
        [
            QgsField(name, QVariant.String if isinstance(value, str) else QVariant.Double)
            for name, value in samples.items()
        ]
    )
    layer.updateFields()
    for record, geometry in zip(records, geometries):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([record.get(name) for name in samples])
        feature.setGeometry(geometry)
        layer.dataProvider().addFeature(feature)
    return layer


def _save(layer: QgsVectorLayer, geopackage: Path, name: str) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = name
    if geopackage.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    outcome = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(geopackage), QgsCoordinateTransformContext(), options
    )
    if outcome[0] != QgsVectorFileWriter.WriterError.NoError:
        raise QgsProcessingException(tr("The example cannot be written to {0}: {1}").format(geopackage, outcome[1]))
