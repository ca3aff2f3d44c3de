"""The algorithm `report`."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.assessment import verdicts
from ...core.errors import InputError
from ...core.stopping import stoppable
from ...core.text import N_, tr
from ..base.algorithm import SEGMENTS_GROUP, Algorithm
from ..base.prepared import whole_layers
from ..plots.figures import embedded, image, write_text
from ..plots.overview import overview_map
from ..reading import parameters
from ..reading.parameters import LOADS, OUTPUT, SEGMENTS
from ..reading.sources import Source, layer_behind
from ..reading.whole import layer_title
from ..report import html
from ..report.html import Markup, tag
from ..report.pages import page
from ..report.subjects import Segment, Subject, segments_of, subjects_of
from ..report.summary import summary
from ..review.case import OUT_OF_DATE, UNCHECKED
from ..review.layer import LayerReview
from ..review.wording import verdict_label
from ..run import Run
from ..writing.styling.styles import LOOKS, NOT_ASSESSED

LAYERS, HEADING, MOST_PAGES, OUT_OF_DATE_COUNT = "LAYERS", "TITLE", "MOST_PAGES", "OUT_OF_DATE_COUNT"
CHANGES = "CHANGES"
_CHECKED = 20  # progress, in percent


class Report(Algorithm):
    ID = "report"
    TITLE = N_("Report")
    GROUP = SEGMENTS_GROUP
    SUMMARY = N_(
        "Writes results as one HTML file that needs no QGIS: a map, a summary per segment and a page per object.\n\n"
        "Each result is computed again from the layer's inputs, and is marked as out of date if it no longer follows "
        "from them. The segments, loads and other tables of the earlier runs are taken from the parameters, and "
        "otherwise sought in the project."
    )
    TAGS = "rapport, rapportage, html, print, pdf"

    def flags(self) -> Any:
        """It reads whichever layers the results were computed with, which only the main thread may do."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, configuration: Any = None) -> None:
        vector, whole = QgsProcessing.SourceType.TypeVector, QgsProcessingParameterNumber.Type.Integer
        assembled = tr("With the verdict per segment, if this is the output of assemble.")
        pages = QgsProcessingParameterNumber(MOST_PAGES, tr("Most objects with a page"), whole, 100, minValue=0)
        for parameter in (
            QgsProcessingParameterMultipleLayers(LAYERS, tr("Layers with results"), vector),
            parameters.table(SEGMENTS, tr("Dike segments"), assembled, optional=True),
            parameters.table(LOADS, tr("Load table"), optional=True),
            QgsProcessingParameterString(HEADING, tr("Title"), optional=True),
            parameters.described(pages, tr("The worst go first. The summary lists every object.")),
            parameters.described(
                QgsProcessingParameterBoolean(CHANGES, tr("Search for changes that make objects pass"), True),
                tr("This is slow for slopes and buildings."),
            ),
            parameters.page(OUTPUT, tr("Report"), optional=False),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber(OUT_OF_DATE_COUNT, tr("Count: {0}").format(tr(OUT_OF_DATE))))

    def execute(self, run: Run) -> dict[str, Any]:
        values, context, warn = run.parameters, run.context, run.feedback.pushWarning
        given = {name: layer_behind(self, run, name) for name in (SEGMENTS, LOADS) if run.has(name)}
        subjects: list[Subject] = []
        left_out = []
        for layer in (listed.layer for listed in whole_layers(self, run, LAYERS) if listed.layer is not None):
            review = LayerReview(layer, context, given)
            with stoppable(run.check_cancelled):
                found = subjects_of(review, context.transformContext(), warn) if review.fields.has_results else []
            subjects += found
            if not review.fields.has_results:
                left_out.append(tr("Layer {0} holds no results.").format(layer_title(layer)))
            elif missing := len(review.features.features) - len(found):
                left_out.append(tr("Layer {0}: {1} features have no result.").format(layer_title(layer), missing))
        if not subjects:
            raise InputError(tr("The layers hold no results. Run an assessment first."))
        subjects.sort(key=Subject.rank)
        segments = []
        if run.has(SEGMENTS):
            features = Source(self, run, SEGMENTS).read(run.check_cancelled)
            segments = segments_of(features, context.transformContext(), warn)
        run.progress(1, end=_CHECKED)

        paged = subjects[: self.parameterAsInt(values, MOST_PAGES, context)]
        anchors = {id(subject): f"object-{number}" for number, subject in enumerate(paged, 1)}
        title = self.parameterAsString(values, HEADING, context) or tr("Flood defence assessment")
        warnings = [*_warnings(subjects, len(paged)), *left_out]
        parts = [*self._front(title, warnings), _map(subjects, segments), *summary(subjects, segments, anchors)]
        with_changes = self.parameterAsBoolean(values, CHANGES, context)
        for number, subject in enumerate(paged):
            run.progress(number / len(paged), start=_CHECKED)
            parts.append(page(subject, anchors[id(subject)], with_changes, run.check_cancelled))
        for text in warnings:
            warn(text)
        path = self.parameterAsFileOutput(values, OUTPUT, context)
        write_text(path, html.document(title, tr("en"), parts))
        return {OUTPUT: path, OUT_OF_DATE_COUNT: _count(subjects, OUT_OF_DATE)}

    def _front(self, title: str, warnings: Sequence[str]) -> Iterator[Markup]:
        yield tag("h1", title)
        made = f"{datetime.date.today()} · Keringtoets {self.provider().versionInfo()}"
        caveat = tr("This is not the statutory instrument, and it has not been compared with Riskeer's numbers.")
        yield tag("p", f"{made} · {caveat}", css_class="small")
        yield from map(html.warning, warnings)


def _count(subjects: Sequence[Subject], state: str) -> int:
    return sum(case.state == state for subject in subjects for case in subject.cases)


def _warnings(subjects: Sequence[Subject], pages: int) -> Iterator[str]:
    if count := _count(subjects, OUT_OF_DATE):
        yield tr("Results that are out of date, by other inputs or by an earlier release: {0}.").format(count)
    if count := _count(subjects, UNCHECKED):
        yield tr("Results that could not be checked against their inputs: {0}.").format(count)
    if pages < len(subjects):
        yield tr("Only the worst {0} of the {1} objects have a page.").format(pages, len(subjects))


def _map(subjects: Sequence[Subject], segments: Sequence[Segment]) -> Markup:
    drawn = []
    for subject in (subject for subject in subjects if subject.geometry):
        verdict = subject.cases[0].stored.verdict
        look, entry = LOOKS.get(verdict, LOOKS[verdicts.INVALID]), verdict_label(verdict)
        if subject.hides_its_verdict:
            look, entry = NOT_ASSESSED._replace(size=3.2), tr(OUT_OF_DATE)
        drawn.append((subject.geometry, look, entry, "" if subject.is_settled else subject.title))
    if not drawn:
        return Markup()
    figure = overview_map(drawn, (segment.geometry for segment in segments if segment.geometry))
    return Markup(embedded(image(figure, "png", dpi=170), "png", tr("Map of the worst verdict of each object")))
