"""Two steps that let a model run without some of its inputs. They are not in the toolbox.

A branch in a model would not do: QGIS drops every step after one that it skips, the assembly included.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFile,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.places.grid import RD
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP, Algorithm
from ..reading import parameters
from ..reading.parameters import INPUT, LOADS, OUTPUT
from ..run import Run

FOLDER = "FOLDER"


def _step_flags(flags: Any) -> Any:
    return flags | QgsProcessingAlgorithm.Flag.FlagHideFromToolbox | QgsProcessingAlgorithm.Flag.FlagNoThreading


class OptionalLayer(Algorithm):
    ID = "optional_layer"
    TITLE = N_("Optional layer")
    GROUP = DATA_GROUP
    SUMMARY = N_("For models: passes a layer on as it is, with its selection, or an empty one if it is left out.")

    def flags(self) -> Any:
        return _step_flags(super().flags())

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(parameters.table(INPUT, tr("Layer"), optional=True))
        self.addOutput(QgsProcessingOutputVectorLayer(OUTPUT, tr("Layer")))

    def execute(self, run: Run) -> dict[str, Any]:
        if run.has(INPUT):
            return {OUTPUT: run.parameters[INPUT]}
        empty = QgsVectorLayer(f"None?crs={RD}&field=id:string", self.displayName(), "memory")
        run.context.temporaryLayerStore().addMapLayer(empty)
        return {OUTPUT: empty.id()}


class LoadsOrFolder(Algorithm):
    ID = "loads_or_folder"
    TITLE = N_("Load table or folder")
    GROUP = DATA_GROUP
    SUMMARY = N_('For models: passes a load table on, or imports one from a folder as "Import loads" does.')

    def flags(self) -> Any:
        return _step_flags(super().flags())

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(parameters.table(LOADS, tr("Load table"), optional=True))
        self.addParameter(load_folder(FOLDER))
        self.addOutput(QgsProcessingOutputVectorLayer(OUTPUT, tr("Load table")))

    def execute(self, run: Run) -> dict[str, Any]:
        if not run.has(FOLDER):
            return {OUTPUT: run.parameters[LOADS] if run.has(LOADS) else None}
        if run.has(LOADS):
            raise InputError(tr("Give a load table or a folder with loads, not both."))
        importer = QgsApplication.processingRegistry().createAlgorithmById("keringtoets:import_loads")
        values = {FOLDER: run.parameters[FOLDER], OUTPUT: QgsProcessing.TEMPORARY_OUTPUT}
        identifier = importer.run(values, run.context, run.feedback, {}, False)[0][OUTPUT]
        if project := run.context.project():  # the review panel needs the loads to explain a result
            details = QgsProcessingContext.LayerDetails(tr("Load table"), project, LOADS)
            run.context.addLayerToLoadOnCompletion(identifier, details)
        return {OUTPUT: identifier}


def load_folder(name: str) -> Any:
    folder = QgsProcessingParameterFile.Behavior.Folder
    return parameters.described(
        QgsProcessingParameterFile(name, tr("Or a folder with load files"), folder, optional=True),
        tr("Hydra-NL results, Hydra-Ring design tables or two-column files, searched in depth."),
    )
