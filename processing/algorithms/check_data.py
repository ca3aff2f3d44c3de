"""The algorithm `check_data`."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterMatrix,
    QgsVectorLayer,
)

from ...core.assessment import data_check, verdicts
from ...core.assessment.field_names import unread_fields
from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.norms.budget import PURPOSE
from ...core.norms.segments import WHICH_NORM
from ...core.tables.names import find_fields
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP
from ..base.assessing import AssessingAlgorithm, known_fields
from ..base.reading import ReadingAlgorithm
from ..mechanisms import assessing_classes, chosen_mechanism, mechanism_parameter
from ..reading import parameters
from ..reading.parameters import INPUT, OUTPUT, described, titled
from ..reading.sources import plain
from ..run import Run
from ..writing.output import write_features, write_table
from ..writing.styling.styles import LOOKS, categorise, style_output

FINDINGS, SETTINGS = "FINDINGS", "SETTINGS"
COUNTS = {"READY_COUNT": data_check.READY, "SUSPECT_COUNT": data_check.SUSPECT, "INVALID_COUNT": verdicts.INVALID}
_LIKE = {
    verdicts.INVALID: verdicts.INVALID,
    data_check.SUSPECT: verdicts.UNDECIDED,
    data_check.READY: verdicts.COMPUTED,
}
_OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


class CheckData(ReadingAlgorithm):
    ID = "check_data"
    TITLE = N_("Check the data")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Lists for each feature what is missing, impossible or suspect for the chosen algorithm.\n\n"
        "It gives no verdict. "
        "Give the same layers as for the assessment. Suspect are likely slips of unit, repeated ids, and fields whose "
        "name looks like that of an input."
    )
    TAGS = "controle, invoercontrole, ontbrekend, validate, missing"

    def writes(self) -> tuple[Result, ...]:
        return data_check.RESULTS

    def initAlgorithm(self, configuration: Any = None) -> None:
        headers = [tr("Parameter"), tr("Value")]
        settings = QgsProcessingParameterMatrix(
            SETTINGS, tr("Other parameters of the algorithm"), 0, False, headers, None, True
        )
        for parameter in (
            parameters.table(INPUT, tr("Features to check")),
            mechanism_parameter(),
            *parameters.segments(),
            *parameters.loads(),
            *map(parameters.choice, (WHICH_NORM, PURPOSE)),
            *_side_layers(),
            described(settings, tr("Such as 'FIELD_WIDTH' with a field, or 'RULE' with the number of a choice."), True),
            parameters.sink(OUTPUT, tr("Checked features")),
            parameters.sink(FINDINGS, tr("Findings"), optional=True),
        ):
            self.addParameter(parameter)
        for name, status in COUNTS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr("Count: {0}").format(tr(data_check.LABELS[status]))))

    def execute(self, run: Run) -> dict[str, Any]:
        classes = assessing_classes()
        target = classes[chosen_mechanism(self, run)]()
        target.initAlgorithm()
        layers = {name: layer for name, layer in self.read_sources(run).items() if target.parameterDefinition(name)}
        for parameter in target.parameterDefinitions():
            if parameter.type() == "source" and not parameter.flags() & _OPTIONAL and parameter.name() not in layers:
                raise InputError(tr("{0} also needs {1}.").format(target.displayName(), titled(parameter)))
        layers[INPUT] = target.counted(layers[INPUT])
        trial, features = self._run_of(target, run), layers[INPUT]
        objects = target.joined(trial, layers)
        target.complete(trial, objects, layers)
        rows = np.array(features.chosen, dtype=int)
        findings = data_check.check(target.METHOD, objects, features.table, rows, partial(run.progress, end=95))
        misspelt = [(one.field, one.message) for one in unread_fields(features.table.fields, objects, known_fields())]
        for message in (*objects.lacking.values(), *(message for _, message in misspelt)):
            run.feedback.pushWarning(message)

        columns = data_check.summary(findings)
        outputs: dict[str, Any] = {OUTPUT: write_features(self, run, OUTPUT, features, data_check.RESULTS, columns)}
        style_output(run.context, outputs[OUTPUT], _style)
        if run.has(FINDINGS):
            lines = [("", field, data_check.SUSPECT, message) for field, message in misspelt]
            lines += [(label, *one) for label, found in zip(features.labels(), findings) for one in found]
            outputs[FINDINGS] = write_table(self, run, FINDINGS, data_check.FINDING_RESULTS, ((x, None) for x in lines))
        counts = Counter(columns[data_check.RESULTS[0].name])
        for status, label in data_check.LABELS.items():
            run.feedback.pushInfo(f"{tr(label)}: {counts[status]}")
        return {**outputs, **{name: counts[status] for name, status in COUNTS.items()}}

    def _run_of(self, target: AssessingAlgorithm, run: Run) -> Run:
        """This run as `target` would get it."""
        values = {name: value for name, value in run.parameters.items() if target.parameterDefinition(name)}
        matrix = self.parameterAsMatrix(run.parameters, SETTINGS, run.context) if run.has(SETTINGS) else []
        cells = ["" if plain(cell) is None else str(cell).strip() for cell in matrix]
        for name, value in ((name.upper(), value) for name, value in zip(cells[::2], cells[1::2]) if name):
            parameter = target.parameterDefinition(name)
            if parameter is None or parameter.type() == "source" or not parameter.checkValueIsAcceptable(value):
                raise InputError(
                    tr("SETTINGS: {0} does not take {1} = '{2}'.").format(target.displayName(), name, value)
                )
            values[name] = value
        return replace(run, parameters=values)


def _side_layers() -> list[QgsProcessingParameterDefinition]:
    """The layers that only some algorithms take, each once and optional."""
    found: dict[str, tuple[str, list[str]]] = {}
    for cls in assessing_classes().values():
        for parameter in (p for p in cls().own_parameters() if p.type() == "source"):
            found.setdefault(parameter.name(), (parameter.description(), []))[1].append(tr(cls.TITLE))
    for shared in (parameters.SEGMENTS, parameters.LOADS):
        found.pop(shared, None)
    return [
        described(parameters.table(name, title, optional=True), tr("For {0}.").format(", ".join(users)), True)
        for name, (title, users) in found.items()
    ]


def _style(layer: QgsVectorLayer) -> None:
    if layer.isSpatial() and (found := find_fields(layer.fields().names(), data_check.RESULTS[0].name)):
        categories = [(status, LOOKS[_LIKE[status]], tr(label)) for status, label in data_check.LABELS.items()]
        categorise(layer, layer.fields().at(found[0]).name(), categories)
