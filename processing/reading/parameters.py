"""The parameters that algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.assessment.open_questions import TRUST_DEFAULTS
from ...core.inputs.declarations import Input, Option
from ...core.loads import sites
from ...core.places.joins import DEFAULT_LOAD_DISTANCE, DEFAULT_SEGMENT_DISTANCE
from ...core.text import tr
from ..help import describe_input
from .table_files import TableParameter

INPUT, SEGMENTS, LOADS = "INPUT", "SEGMENTS", "LOADS"
SEGMENT_DISTANCE, LOAD_DISTANCE = "SEGMENT_DISTANCE", "LOAD_DISTANCE"
TARGET_YEAR, CARRY_ON = "TARGET_YEAR", "CARRY_ON"
WRITE_BACK, OUTPUT, DESIGN_POINTS, PLOT = "WRITE_BACK", "OUTPUT", "DESIGN_POINTS", "PLOT"


def described(parameter: Parameter, help: str = "", advanced: bool = False) -> Parameter:
    parameter.setHelp(help)
    if advanced:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def table(name: str, title: str, help: str = "", optional: bool = False) -> Parameter:
    """Features of any geometry, or a plain table."""
    types: Any = [QgsProcessing.SourceType.TypeVector]
    return described(TableParameter(name, title, types, optional=optional), help)


def sink(name: str, title: str, help: str = "", optional: bool = False, by_default: bool = True) -> Parameter:
    anything = QgsProcessing.SourceType.TypeVector
    parameter = QgsProcessingParameterFeatureSink(name, title, anything, optional=optional, createByDefault=by_default)
    return described(parameter, help)


def page(name: str, title: str, optional: bool = True) -> Parameter:
    """An HTML file, which QGIS lists in its results viewer."""
    return QgsProcessingParameterFileDestination(name, title, "HTML (*.html)", None, optional, not optional)


def distance(name: str, title: str, default: float) -> Parameter:
    """Metres on the ground, whatever the CRS."""
    number = QgsProcessingParameterNumber(name, title, QgsProcessingParameterNumber.Type.Double, default, minValue=0)
    return described(number, advanced=True)


def choice(option: Option) -> Parameter:
    labels = [tr(label) for label in option.choices.values()]
    return described(QgsProcessingParameterEnum(option.name, tr(option.label), labels, defaultValue=0), tr(option.help))


def segments() -> list[Parameter]:
    help = tr("Lines with their norms. Joined by the field segment, or else to the nearest line.")
    return [
        table(SEGMENTS, tr("Dike segments"), help, optional=True),
        distance(SEGMENT_DISTANCE, tr("Greatest distance to a segment (m)"), DEFAULT_SEGMENT_DISTANCE),
    ]


def loads() -> list[Parameter]:
    help = tr(
        "A row per point of a curve: location, variable, value, and frequency, probability or return_period. "
        "Joined by the field load_location, or else to the nearest point."
    )
    whole, year = QgsProcessingParameterNumber.Type.Integer, sites.TARGET_YEAR
    return [
        table(LOADS, tr("Load table"), help, optional=True),
        described(
            QgsProcessingParameterNumber(TARGET_YEAR, year.title(), whole, None, True, year.low, year.high),
            tr("For loads that hold several years. A feature's own target_year goes first."),
        ),
        distance(LOAD_DISTANCE, tr("Greatest distance to a load location (m)"), DEFAULT_LOAD_DISTANCE),
    ]


def write_back() -> Parameter:
    help = tr(
        "Writes the result fields into the assessed features themselves, all or nothing. The output may be skipped."
    )
    return described(
        QgsProcessingParameterBoolean(WRITE_BACK, tr("Write the results into the input layer"), False), help
    )


def trust_defaults() -> Parameter:
    help = tr(
        "Takes the default of every blank input as a stated fact, so that no questions are asked about them. "
        "The note of each feature records this."
    )
    # Optional, or the modeler would refuse a model that was saved before it existed.
    parameter = QgsProcessingParameterBoolean(TRUST_DEFAULTS, tr("Trust the defaults"), False, optional=True)
    return described(parameter, help, advanced=True)


def carry_on() -> Parameter:
    parameter = QgsProcessingParameterBoolean(CARRY_ON, tr("Go on when the layer lacks a needed field"), False)
    return described(parameter, tr("The features then come out invalid, and a model does not stop."), advanced=True)


def mapping_name(item: Input) -> str:
    return f"FIELD_{item.name.upper()}"


def mapping(item: Input, layer: str = INPUT) -> Parameter:
    """Takes an input from another field, an expression or a constant."""
    title = f"{item.name}: {item.title()}"
    parameter = QgsProcessingParameterExpression(mapping_name(item), title, None, layer, optional=True)
    help = tr("A field, an expression or a constant, in place of the field {0}.").format(item.name)
    return described(parameter, f"{help} {describe_input(item)}", advanced=True)
