"""The algorithm `report`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.assembly.findings import holds_findings
from ...core.assembly.mechanisms import listed_mechanisms
from ...core.errors import InputError
from ...core.norms.segments import WHICH_NORM
from ...core.stopping import stoppable
from ...core.text import N_, tr
from ..base.algorithm import SEGMENTS_GROUP
from ..base.prepared import PreparedAlgorithm, WholeLayer, whole_layers
from ..plots.figures import write_text
from ..reading import parameters
from ..reading.parameters import LOADS, OUTPUT, SEGMENTS, described
from ..reading.places import places_of
from ..reading.sources import Source, layer_behind
from ..report import segments
from ..report.document import Content, document
from ..report.questions import open_questions
from ..report.subjects import ReportedLayer, Subject, geometry_of, subjects_of, unassessed_of
from ..review.case import OUT_OF_DATE, UNCHECKED
from ..review.layer import LayerReview
from ..run import Run
from .assemble import CORRELATED, EXPECTED, assembly_parameters

LAYERS, HEADING, MOST_PAGES, OUT_OF_DATE_COUNT = "LAYERS", "TITLE", "MOST_PAGES", "OUT_OF_DATE_COUNT"
CHANGES, APPENDIX = "CHANGES", "APPENDIX"
_CHECKED = 40  # progress, in percent


class _Held(NamedTuple):
    layers: list[tuple[WholeLayer, LayerReview | None]]
    segments: Source | None


class Report(PreparedAlgorithm):
    ID = "report"
    TITLE = N_("Report")
    GROUP = SEGMENTS_GROUP
    SUMMARY = N_(
        "Writes results as one HTML file that needs no QGIS and prints on A4.\n\n"
        "The first page gives each segment's probability beside its norm, the mechanisms and the open questions. Each "
        "object then gets a page, and its calculations stand in an appendix. A result that no longer follows from its "
        "inputs is marked as out of date, and is not counted."
    )
    TAGS = "rapport, rapportage, html, print, pdf"

    def initAlgorithm(self, configuration: Any = None) -> None:
        vector, whole = QgsProcessing.SourceType.TypeVector, QgsProcessingParameterNumber.Type.Integer
        results = QgsProcessingParameterMultipleLayers(LAYERS, tr("Layers with results"), vector)
        pages = QgsProcessingParameterNumber(MOST_PAGES, tr("Most objects with a page"), whole, 100, minValue=0)
        appendix = QgsProcessingParameterBoolean(APPENDIX, tr("Add the calculations as an appendix"), True, True)
        norm = parameters.choice(WHICH_NORM)
        norm.setFlags(norm.flags() | norm.Flag.FlagOptional)  # or a model that was saved without it would be refused
        of_assembly = [norm, *(one for one in assembly_parameters() if one.name() in (EXPECTED, CORRELATED))]
        for parameter in (
            described(results, tr("Add the results of other programs too, so that they count for their segments.")),
            parameters.table(SEGMENTS, tr("Dike segments"), tr("With their norms, assembled or not."), optional=True),
            parameters.table(LOADS, tr("Load table"), optional=True),
            QgsProcessingParameterString(HEADING, tr("Title"), optional=True),
            described(pages, tr("The worst go first. The summary lists every object.")),
            described(
                QgsProcessingParameterBoolean(CHANGES, tr("Search for changes that make objects pass"), True),
                tr("This is slow for slopes and buildings."),
            ),
            appendix,
            *(described(one, one.help(), advanced=True) for one in of_assembly),
            parameters.page(OUTPUT, tr("Report"), optional=False),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber(OUT_OF_DATE_COUNT, tr("Count: {0}").format(tr(OUT_OF_DATE))))

    def open_inputs(self, run: Run) -> _Held:
        given = {name: layer_behind(self, run, name) for name in (SEGMENTS, LOADS) if run.has(name)}
        layers = [
            (one, None if one.layer is None else LayerReview(one.layer, run.context, given))
            for one in whole_layers(self, run, LAYERS)
        ]
        return _Held(layers, Source(self, run, SEGMENTS, whole=True) if run.has(SEGMENTS) else None)

    def execute(self, run: Run) -> dict[str, Any]:
        values, context = run.parameters, run.context
        pages = self.parameterAsInt(values, MOST_PAGES, context)
        with_changes, with_appendix = (self.parameterAsBoolean(values, name, context) for name in (CHANGES, APPENDIX))
        with stoppable(run.check_cancelled):
            content = self._content(run, pages)
            text = document(content, pages, with_changes, with_appendix, partial(run.progress, start=_CHECKED))
        for warning in content.warnings:
            run.feedback.pushWarning(warning)
        run.progress(1)
        path = self.parameterAsFileOutput(values, OUTPUT, context)
        write_text(path, text)
        return {OUTPUT: path, OUT_OF_DATE_COUNT: _count(content.subjects, OUT_OF_DATE)}

    def _content(self, run: Run, pages: int) -> Content:
        values, context = run.parameters, run.context
        layers = [_read(run, layer, review) for layer, review in self.opened.layers]
        subjects = subjects_of(layers, pages, partial(run.progress, end=_CHECKED))
        if not subjects and not any(one.review is None and holds_findings(one.features.table) for one in layers):
            raise InputError(tr("The layers hold no results. Run an assessment first."))

        given, backdrop = None, []
        if source := self.opened.segments:
            features = source.read(run.check_cancelled)
            given = features, places_of(features, run, SEGMENTS)
            backdrop = [geometry_of(place) for place in given[1] if place]
        choices = segments.Choices(
            list(WHICH_NORM.choices)[self.parameterAsEnum(values, WHICH_NORM.name, context)],
            *(listed_mechanisms(self.parameterAsString(values, name, context)) for name in (EXPECTED, CORRELATED)),
        )
        unassessed = unassessed_of(layers, subjects)
        assembled, left_out = segments.assemble(layers, [*subjects, *unassessed], given, choices)
        return Content(
            self.parameterAsString(values, HEADING, context) or tr("Flood defence assessment"),
            self.provider().versionInfo(),
            [*_on_results(subjects, pages), *_on_layers(layers, subjects), *left_out],
            assembled,
            backdrop,
            open_questions(subjects, pages),
            subjects,
            unassessed,
        )


def _read(run: Run, layer: WholeLayer, review: LayerReview | None) -> ReportedLayer:
    review = review if review and review.fields.has_results else None
    features = review.features if review else layer.read()
    return ReportedLayer(layer.name, features, places_of(features, run, f"'{layer.name}'"), review, layer.filtered)


def _count(subjects: Sequence[Subject], state: str) -> int:
    return sum(case.state == state for subject in subjects for case in subject.cases)


def _on_results(subjects: Sequence[Subject], pages: int) -> Iterator[str]:
    if count := _count(subjects, OUT_OF_DATE):
        yield tr("Results that are out of date, by other inputs or by an earlier release: {0}.").format(count)
    if count := _count(subjects, UNCHECKED):
        yield tr("Results that could not be checked against their inputs: {0}.").format(count)
    if pages < len(subjects):
        yield tr("Only the worst {0} of the {1} objects have a page.").format(pages, len(subjects))


def _on_layers(layers: Sequence[ReportedLayer], subjects: Sequence[Subject]) -> Iterator[str]:
    for index, layer in enumerate(layers):
        assessed = sum(at == index for subject in subjects for at, _ in subject.rows)
        if layer.review is None and not holds_findings(layer.features.table):
            yield tr("Layer {0} holds no results.").format(layer.name)
        elif layer.review and (missing := len(layer.places) - assessed):
            yield tr("Layer {0}: {1} features have no result.").format(layer.name, missing)
        if layer.is_filtered:
            yield tr("{0} is filtered. What the filter hides does not count.").format(layer.name)
