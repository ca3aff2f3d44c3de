"""The assessing algorithms, for the algorithms that serve them all."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingParameterEnum

from ..core.errors import InputError
from ..core.text import named, tr
from .base.algorithm import DATA_GROUP
from .base.assessing import AssessingAlgorithm
from .provider import algorithm_classes
from .reading.parameters import titled
from .run import Run

MECHANISM = "MECHANISM"
_FIRST = "closure"
# By its path, since only a dialog may load it: qgis_process has no widgets.
_DROP_DOWN = __name__.removesuffix("processing.mechanisms") + "ui.choice_widget.LabelledChoice"


def assessing_classes() -> dict[str, type[AssessingAlgorithm]]:
    """By id. Those that only prepare inputs are left out."""
    found = [cls for cls in algorithm_classes() if issubclass(cls, AssessingAlgorithm) and cls.GROUP != DATA_GROUP]
    return {cls.ID: cls for cls in sorted(found, key=lambda cls: cls.ID)}


def mechanism_parameter(
    others: Mapping[str, str] | None = None, name: str = MECHANISM, title: str = "", several: bool = False
) -> QgsProcessingParameterDefinition:
    """The choice is stored as the algorithm's id, so that a saved model keeps its meaning when one is added.

    A dialog shows the titles of the algorithms, and the labels that `others` gives for further values.
    """
    labels = {**{key: tr(cls.TITLE) for key, cls in assessing_classes().items()}, **(others or {})}
    title = title or tr("Algorithm")
    parameter = QgsProcessingParameterEnum(name, title, list(labels), several, _FIRST, usesStaticStrings=True)
    parameter.setMetadata({"widget_wrapper": {"class": _DROP_DOWN, "labels": list(labels.values())}})
    return parameter


def chosen_mechanism(algorithm: QgsProcessingAlgorithm, run: Run) -> str:
    """QGIS itself would answer an unknown choice with the default."""
    name = algorithm.parameterAsString(run.parameters, MECHANISM, run.context)
    parameter = algorithm.parameterDefinition(MECHANISM)
    if name not in parameter.options():
        choices = map(named, parameter.options(), parameter.metadata()["widget_wrapper"]["labels"])
        raise InputError(f"{titled(parameter)}: " + tr("one of {0}").format(", ".join(choices)))
    return str(name)
