"""The inputs that the ready-made models share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingParameterDefinition,
)

from ...core.assessment.open_questions import TRUST_DEFAULTS
from ...core.norms.budget import PURPOSE
from ...core.norms.segments import WHICH_NORM
from ..reading import parameters
from ..reading.parameters import LOADS, SEGMENTS, TARGET_YEAR
from .base import PROVIDER, Given, Place

SETTINGS = {name: Given(name) for name in (SEGMENTS, LOADS, TARGET_YEAR, WHICH_NORM.name, PURPOSE.name, TRUST_DEFAULTS)}

Inputs = list[tuple[QgsProcessingParameterDefinition, Place]]


def side_inputs() -> list[QgsProcessingParameterDefinition]:
    shared = [one for one in (*parameters.segments(), *parameters.loads()) if one.name() in SETTINGS]
    return [*shared, parameters.choice(WHICH_NORM), parameters.choice(PURPOSE), parameters.trust_defaults()]


def in_a_row(inputs: Sequence[Any], column: float = 0, row: float = 0) -> Inputs:
    return [(one, (column + i, row)) for i, one in enumerate(inputs)]


def parameter_of(algorithm: str, name: str) -> QgsProcessingParameterDefinition:
    return (
        QgsApplication.processingRegistry().algorithmById(f"{PROVIDER}:{algorithm}").parameterDefinition(name).clone()
    )
