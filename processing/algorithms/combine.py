"""The algorithm `combine`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFields, QgsProcessing, QgsProcessingParameterMultipleLayers
from qgis.PyQt.QtCore import QVariant

from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.inputs.identity import ID, NAME
from ...core.inputs.reading import read_objects
from ...core.tables.names import find_fields
from ...core.tables.table import Table
from ...core.text import N_, tr
from ..base.algorithm import SEGMENTS_GROUP
from ..base.prepared import PreparedAlgorithm, WholeLayer, whole_layers
from ..reading import parameters
from ..reading.parameters import OUTPUT
from ..reading.sources import Features, plain
from ..run import Run
from ..writing.fields import NEW_SHAPEFILE, result_field, result_index
from ..writing.output import is_shapefile, write_table
from ..writing.styling.styles import style_output, style_worst_verdict

LAYERS = "LAYERS"


class Combine(PreparedAlgorithm):
    ID = "combine"
    TITLE = N_("Combine results in one layer")
    GROUP = SEGMENTS_GROUP
    SUMMARY = N_(
        "Puts the outputs of several mechanisms for the same features into one layer, drawn by its worst verdict.\n\n"
        "Each layer must come from the same input and selection. In a model, mechanisms that run side by side each "
        "count their length effect over the whole input layer, which a chain would lose after its first step."
    )
    TAGS = "samenvoegen, toetssporen, merge"

    def initAlgorithm(self, configuration: Any = None) -> None:
        vector = QgsProcessing.SourceType.TypeVector
        self.addParameter(QgsProcessingParameterMultipleLayers(LAYERS, tr("Results"), vector))
        self.addParameter(parameters.sink(OUTPUT, tr("Combined results")))

    def open_inputs(self, run: Run) -> list[WholeLayer]:
        return whole_layers(self, run, LAYERS)

    def execute(self, run: Run) -> dict[str, Any]:
        layers = [layer.read() for layer in self.opened]
        cells = [[feature.attributes() for feature in features.features] for features in layers]
        identities = list(map(_identities, layers, cells))
        for opened, own in zip(self.opened[1:], identities[1:]):
            if own != identities[0]:
                text = tr("{0} and {1} do not hold the same features in the same order.")
                raise InputError(text.format(self.opened[0].name, opened.name))
        origins = _field_origins(layers)
        fields, to_shapefile = QgsFields(), is_shapefile(run, OUTPUT)
        for layer, index in origins:
            field = layers[layer].fields.at(index)
            if to_shapefile and field.type() == QVariant.Double:  # by default it would round small probabilities to 0
                field = result_field(Result(field.name(), ""), NEW_SHAPEFILE)
            fields.append(field)
        first = layers[0]
        rows = (
            ([cells[layer][row][index] for layer, index in origins], feature.geometry())
            for row, feature in enumerate(first.features)
        )
        identifier = write_table(self, run, OUTPUT, (), rows, first.wkb_type, first.crs, fields)
        style_output(run.context, identifier, style_worst_verdict)
        return {OUTPUT: identifier}


def _identities(features: Features, cells: Sequence[Sequence[Any]]) -> list[tuple[str, str, bytes]]:
    names = features.fields.names()
    found = [at for item in (ID, NAME) for at in find_fields(names, item.name, item.aliases)]
    table = Table([names[at] for at in found], [[plain(row[at]) for at in found] for row in cells])
    named = read_objects(table, (ID, NAME))
    return list(zip(named[ID], named[NAME], (bytes(feature.geometry().asWkb()) for feature in features.features)))


def _field_origins(layers: Sequence[Features]) -> list[tuple[int, int]]:
    """Each field's layer and position. A layer's own results replace the older ones that the others carry along."""
    origins: dict[str, tuple[int, int]] = {}
    for layer, features in enumerate(layers):
        own = _start_of_own_results(features.fields)
        for index, name in enumerate(features.fields.names()):
            if index >= own or name.lower() not in origins:
                origins[name.lower()] = layer, index
    return list(origins.values())


def _start_of_own_results(fields: QgsFields) -> int:
    """An algorithm appends its results, from m_verdict or m_status to run_m."""
    prefix = fields.names()[-1].removeprefix("run_") if fields.count() else ""
    starts = [index for end in ("verdict", "status") if (index := result_index(fields, f"{prefix}_{end}")) >= 0]
    return min(starts, default=fields.count())
