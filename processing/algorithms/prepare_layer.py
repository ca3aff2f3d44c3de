"""The algorithm `prepare_layer`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterBoolean, QgsProcessingParameterEnum, QgsVectorLayer

from ...core.assessment.method import Method
from ...core.assessment.needed_inputs import needed_inputs
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.inputs.reading import read_objects
from ...core.tables.table import Table
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP
from ..base.main_thread import MainThread
from ..base.reading import ReadingAlgorithm
from ..mechanisms import assessing_classes
from ..reading import parameters
from ..reading.parameters import INPUT, OUTPUT, WRITE_BACK
from ..reading.sources import Features
from ..run import Run
from ..writing.fields import result_index
from ..writing.forms import extend_form, input_index, typed_field
from ..writing.output import public_identifier, write_features
from ..writing.styling.styles import style_output
from ..writing.write_back import check_writable, write_back

MECHANISMS = "MECHANISMS"


class PrepareLayer(ReadingAlgorithm):
    ID = "prepare_layer"
    TITLE = N_("Prepare my own layer")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Adds the fields that your own features still need for the chosen mechanisms, with a form that has "
        "drop-downs and units.\n\nRun it again after an assessment, and it adds the fields that the results ask for."
    )
    TAGS = "voorbereiden, velden toevoegen, formulier, invoer, prepare, form"

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(parameters.table(INPUT, tr("Your own layer")))
        names, title = list(assessing_classes()), tr("Mechanisms")
        self.addParameter(QgsProcessingParameterEnum(MECHANISMS, title, names, True, "closure", usesStaticStrings=True))
        self.addParameter(QgsProcessingParameterBoolean(WRITE_BACK, tr("Add the fields to the layer itself"), False))
        self.addParameter(parameters.sink(OUTPUT, tr("Prepared layer"), optional=True))

    def open_inputs(self, run: Run) -> Any:
        sources = super().open_inputs(run)
        self._target: QgsVectorLayer | None = None
        if self.parameterAsBoolean(run.parameters, WRITE_BACK, run.context):
            if sources[INPUT].layer is None:
                raise InputError(tr("The features come from no layer, so fields cannot be added to it."))
            self._target, self._main = sources[INPUT].layer, MainThread()
            self._target_name = public_identifier(run, self._target)
            check_writable(self._target, ())
        return sources

    def execute(self, run: Run) -> dict[str, Any]:
        features, classes = self.read_sources(run)[INPUT], assessing_classes()
        methods = [
            classes[name].METHOD for name in self.parameterAsEnumStrings(run.parameters, MECHANISMS, run.context)
        ]
        needed = {item.name: item for method in methods for item in _needed(method, features, run)}
        new = [item for item in needed.values() if input_index(features.fields, item) < 0]
        run.feedback.pushInfo(tr("Fields added: {0}").format(len(new)))
        if self._target is not None:
            if new and not self._main.run(partial(_add_fields, self._target, new, self.displayName())):
                raise InputError(tr("QGIS was too busy to add the fields. The layer is unchanged."))
            return {OUTPUT: self._target_name}
        if not run.has(OUTPUT):
            run = replace(run, parameters={**run.parameters, OUTPUT: QgsProcessing.TEMPORARY_OUTPUT})
        blanks = {item.name: np.full(len(features.chosen), None) for item in new}
        results = [typed_field(item) for item in new]
        identifier = write_features(self, run, OUTPUT, features, results, blanks)
        style_output(run.context, identifier, partial(extend_form, inputs=new))
        return {OUTPUT: identifier}


def _needed(method: Method, features: Features, run: Run) -> Iterator[Input]:
    """What the method will miss, and what its earlier results ask for. An empty layer counts as one blank feature."""
    table = features.table.subset(features.chosen) if features.chosen else Table((), [()])
    yield from needed_inputs(method, read_objects(table, method.inputs), run.check_cancelled)
    if method.gives_verdict and features.chosen:
        index = result_index(features.fields, method.results[-2].name)
        asked = {name for cell in (table.column(index) if index >= 0 else ()) for name in str(cell).split(",")}
        yield from (item for item in method.inputs if item.name in asked)


def _add_fields(layer: QgsVectorLayer, inputs: Sequence[Input], title: str) -> None:
    results = [typed_field(item) for item in inputs]
    write_back(layer, [], results, {item.name: np.empty(0) for item in inputs}, title)
    extend_form(layer, inputs)
