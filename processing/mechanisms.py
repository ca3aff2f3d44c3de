"""The assessing algorithms, for the algorithms that serve them all."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingParameterEnum

from ..core.errors import InputError
from ..core.text import tr
from .base.algorithm import DATA_GROUP
from .base.assessing import AssessingAlgorithm
from .provider import algorithm_classes
from .run import Run

MECHANISM = "MECHANISM"
_FIRST = "closure"


def assessing_classes() -> dict[str, type[AssessingAlgorithm]]:
    """By id. Those that only prepare inputs are left out."""
    found = [cls for cls in algorithm_classes() if issubclass(cls, AssessingAlgorithm) and cls.GROUP != DATA_GROUP]
    return {cls.ID: cls for cls in sorted(found, key=lambda cls: cls.ID)}


def mechanism_parameter(others: Sequence[str] = ()) -> QgsProcessingParameterDefinition:
    """The choice is stored as the algorithm's id, so that a saved model keeps its meaning when one is added."""
    names = [*assessing_classes(), *others]
    return QgsProcessingParameterEnum(MECHANISM, tr("Algorithm"), names, defaultValue=_FIRST, usesStaticStrings=True)


def chosen_mechanism(algorithm: QgsProcessingAlgorithm, run: Run) -> str:
    """QGIS itself would answer an unknown choice with the default."""
    name = algorithm.parameterAsString(run.parameters, MECHANISM, run.context)
    choices = algorithm.parameterDefinition(MECHANISM).options()
    if name not in choices:
        raise InputError(f"{MECHANISM}: " + tr("one of {0}").format(", ".join(choices)))
    return str(name)
