"""The algorithm `assemble`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ...core.assembly import findings, segment
from ...core.assembly.findings import Finding
from ...core.assembly.locating import findings_at, place_on_map
from ...core.assembly.mechanisms import USUAL, listed_mechanisms
from ...core.assembly.notes import left_out
from ...core.assembly.placing import Placed
from ...core.assessment import verdicts
from ...core.assessment.method import Result
from ...core.assessment.open_questions import TRUST_DEFAULTS
from ...core.codes import mechanism_name
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.inputs.objects import Objects
from ...core.inputs.reading import read_objects
from ...core.norms import budget
from ...core.norms.segments import NORM_INPUTS, WHICH_NORM
from ...core.places.joins import DEFAULT_SEGMENT_DISTANCE, attach_places
from ...core.places.place import Place
from ...core.stopping import stoppable
from ...core.text import N_, named, tr
from ..base.algorithm import SEGMENTS_GROUP
from ..base.assessing import COUNTS
from ..base.prepared import PreparedAlgorithm, WholeLayer, whole_layers
from ..reading import parameters
from ..reading.parameters import OUTPUT, SEGMENT_DISTANCE, SEGMENTS, described
from ..reading.places import places_of
from ..reading.sources import Source
from ..run import Run
from ..writing.output import write_features, write_table
from ..writing.styling.grade_style import style_grades
from ..writing.styling.styles import style_output

LAYERS, CORRELATED, EXPECTED, PARTIAL, SKIP_EMPTY = "LAYERS", "CORRELATED", "EXPECTED", "PARTIAL", "SKIP_EMPTY"
MECHANISMS = "MECHANISMS"


class Assemble(PreparedAlgorithm):
    ID = "assemble"
    TITLE = N_("Assemble segments")
    GROUP = SEGMENTS_GROUP
    SUMMARY = N_(
        "Adds up the results of structures, sections and buildings to one probability and grade per segment.\n\n"
        "A layer has fields such as closure_pf and closure_verdict, or a row per result with segment, mechanism and "
        "pf, as from another program. A feature that names no segment counts for the nearest.\n\n"
        "A result that is missing, invalid or undecided is counted and named. It blocks the grade, and the segment "
        "cannot pass. So does an expected mechanism without any result, and a part of the dike without sections."
    )
    TAGS = "assemblage, assembleren, veiligheidsoordeel, categorie, trajectkans, dijktraject, grade"

    def reads(self) -> tuple[Input, ...]:
        return tuple(dict.fromkeys((*findings.INPUTS, *NORM_INPUTS)))

    def writes(self) -> tuple[Result, ...]:
        return segment.RESULTS

    def initAlgorithm(self, configuration: Any = None) -> None:
        results = QgsProcessingParameterMultipleLayers(LAYERS, tr("Results"), QgsProcessing.SourceType.TypeVector)
        for parameter in (
            described(results, tr("Each layer counts whole, whatever is selected in it.")),
            parameters.table(SEGMENTS, tr("Dike segments"), tr("Lines with their norms, or a table of them.")),
            parameters.choice(WHICH_NORM),
            *assembly_parameters(),
            described(
                parameters.trust_defaults(),
                tr("Takes the results as complete: no mechanism is expected by default, and no coverage is checked."),
            ),
            QgsProcessingParameterBoolean(SKIP_EMPTY, tr("Leave out segments without results"), False),
            parameters.distance(SEGMENT_DISTANCE, tr("Greatest distance to a segment (m)"), DEFAULT_SEGMENT_DISTANCE),
            parameters.sink(OUTPUT, tr("Assembled segments")),
            parameters.sink(MECHANISMS, tr("Mechanisms per segment"), optional=True, by_default=False),
        ):
            self.addParameter(parameter)
        for name, verdict in COUNTS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr("Count: {0}").format(tr(verdicts.LABELS[verdict]))))

    def open_inputs(self, run: Run) -> tuple[Source, list[WholeLayer]]:
        layers = whole_layers(self, run, LAYERS)
        # Whole, so that a result beside an unselected segment does not fall to a selected one.
        return Source(self, run, SEGMENTS, whole=True), layers

    def execute(self, run: Run) -> dict[str, Any]:
        source, layers = self.opened
        values, context = run.parameters, run.context
        features = source.read(run.check_cancelled)
        options = {WHICH_NORM.name: list(WHICH_NORM.choices)[self.parameterAsEnum(values, WHICH_NORM.name, context)]}
        segments = read_objects(features.table, budget.SEGMENT_INPUTS, options)
        lines = places_of(features, run, SEGMENTS)
        attach_places(segments, lines)
        placed = self._place(run, layers, segments, lines)
        listed = listed_mechanisms(self.parameterAsString(values, EXPECTED, context))
        trusted = self.parameterAsBoolean(values, TRUST_DEFAULTS, context)
        settings = segment.Settings(
            listed_mechanisms(self.parameterAsString(values, CORRELATED, context)),
            listed or (() if trusted else USUAL),
            by_default=not listed,
            whole_length=not trusted,
            partial=self.parameterAsBoolean(values, PARTIAL, context),
        )
        assembled = segment.assemble(segments, placed, settings)
        _warn(run, placed, settings)

        skip_empty = self.parameterAsBoolean(values, SKIP_EMPTY, context)
        rows = [row for row in features.chosen if assembled[row].has_results or not skip_empty]
        columns = {r.name: np.array([assembled[row].fields[r.name] for row in rows], object) for r in segment.RESULTS}
        counts = Counter(columns["segment_verdict"])
        outputs: dict[str, Any] = {name: counts[verdict] for name, verdict in COUNTS.items()}
        outputs[OUTPUT] = write_features(self, run, OUTPUT, features, segment.RESULTS, columns, rows)
        style_output(context, outputs[OUTPUT], style_grades)
        if run.has(MECHANISMS):
            distinct = {assembled[row].key: assembled[row] for row in rows}.values()
            records = (record for one in distinct for record in one.mechanisms)
            table = (([record[r.name] for r in segment.MECHANISM_RESULTS], None) for record in records)
            outputs[MECHANISMS] = write_table(self, run, MECHANISMS, segment.MECHANISM_RESULTS, table)
        run.progress(1)
        return outputs

    def _place(
        self, run: Run, layers: Sequence[WholeLayer], segments: Objects, lines: Sequence[Place | None]
    ) -> Placed:
        found: list[Finding] = []
        places = []
        for index, layer in enumerate(layers):
            features = layer.read().with_hidden
            if features.hidden is None:
                text = tr("The results that the filter of {0} hides cannot be read. Remove it, or export the layer.")
                raise InputError(text.format(layer.name))
            if features.hidden:
                text = tr("{0} is filtered. The results that it hides count too; export the others to leave them out.")
                run.feedback.pushWarning(text.format(layer.name))
            places.append(places_of(features, run, f"'{layer.name}'"))
            found += findings_at(features.table, layer.name, index, places[-1])
            run.progress((index + 1) / len(layers), end=50)

        distance = self.parameterAsDouble(run.parameters, SEGMENT_DISTANCE, run.context)
        with stoppable(run.check_cancelled):
            return place_on_map(found, places, segments, lines, distance)


def assembly_parameters(expected: str | None = None) -> list[Any]:
    """The choices of an assembly, which the model of a whole segment offers too."""
    return [
        described(
            QgsProcessingParameterString(EXPECTED, tr("Expected mechanisms"), expected, optional=True),
            tr(
                "Names or national codes, by commas. A segment without any result for one of them gets no grade. If "
                "none are given, they are closure (BSKW), height (HTKW), piping at structures (PKW), strength "
                "(STKWp), piping under a dike (STPH), slope stability (STBI) and height of the dike (GEKB)."
            ),
        ),
        described(
            QgsProcessingParameterString(CORRELATED, tr("Correlated mechanisms"), optional=True),
            tr("Names, by commas. Of these only the highest probability counts."),
        ),
        described(
            QgsProcessingParameterBoolean(PARTIAL, tr("Grade the known results when some are open"), False),
            tr("Such a segment can fail, but never passes."),
        ),
    ]


def _warn(run: Run, placed: Placed, settings: segment.Settings) -> None:
    if placed.elsewhere:
        run.feedback.pushWarning(left_out(placed.elsewhere))
    present = {finding.mechanism for found in placed.by_segment.values() for finding in found}
    if not present:
        run.feedback.pushWarning(tr("No result belongs to any of the segments."))
    elif unknown := [name for name in settings.correlated if name not in present]:
        text = tr("CORRELATED names {0}, but the results are for {1}.")
        run.feedback.pushWarning(
            text.format(", ".join(unknown), ", ".join(named(key, mechanism_name(key)) for key in sorted(present)))
        )
