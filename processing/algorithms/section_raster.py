"""The parameters of the algorithms that cut cross-sections from a raster."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBand,
    QgsProcessingParameterRasterLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.text import tr
from ..reading import parameters
from ..reading.raster_points import Elevations
from ..run import Run

RASTER, BAND, OUTSIDE, STEP, TOLERANCE = "RASTER", "BAND", "OUTSIDE", "STEP", "TOLERANCE"
SMALLEST_STEP = 0.05  # m


def raster() -> list[Parameter]:
    band = QgsProcessingParameterBand(BAND, tr("Band"), 1, RASTER, optional=True)
    return [
        QgsProcessingParameterRasterLayer(RASTER, tr("Elevation raster")),
        parameters.described(band, advanced=True),
    ]


def step() -> Parameter:
    parameter: Any = parameters.distance(STEP, tr("Distance between samples (m)"), 0.5)
    parameter.setMinimum(SMALLEST_STEP)
    return parameter


def tolerance(default: float) -> Parameter:
    return parameters.distance(TOLERANCE, tr("Tolerance for dropping points (m)"), default)


def elevations(algorithm: QgsProcessingAlgorithm, run: Run) -> Elevations:
    layer = algorithm.parameterAsRasterLayer(run.parameters, RASTER, run.context)
    if layer is None:
        raise QgsProcessingException(algorithm.invalidRasterError(run.parameters, RASTER))
    band = algorithm.parameterAsInt(run.parameters, BAND, run.context) if run.has(BAND) else 1
    return Elevations(layer, band, run.context.transformContext(), run.feedback.pushWarning)
