"""The first pages of the report: segments, mechanisms, open questions, and all objects at a glance."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from qgis.core import QgsGeometry

from ...core.assembly import notes
from ...core.assembly.findings import MISSING, Finding
from ...core.assembly.mechanisms import KNOWN
from ...core.assembly.per_mechanism import MechanismResult
from ...core.assessment import verdicts
from ...core.codes import mechanism_name
from ...core.stopping import stop_if_asked
from ...core.tables.names import segment_key
from ...core.text import tr
from ..plots.figures import embedded, image
from ..plots.overview import overview_map
from ..review import wording
from ..review.case import CURRENT, OUT_OF_DATE, ReviewCase
from ..writing.styling.styles import LOOKS, NOT_ASSESSED
from . import html
from .html import Markup, tag
from .questions import OpenQuestion
from .segments import Segment, is_out_of_date
from .subjects import Subject

_FEW_SEGMENTS = 2  # with more, their tables would push the questions off the first page
_MOST_QUESTIONS, _MOST_NAMED = 40, 12

Anchors = Mapping[Subject, str]  # of the objects that have a page


def first_page(segments: Sequence[Segment], questions: Sequence[OpenQuestion], anchors: Anchors) -> Iterator[Markup]:
    yield tag("h2", tr("Dike segments"))
    if not segments:
        yield tag("p", tr("No segment gets a verdict, since no result is tied to one."))
    header = (tr("Dike segment"), tr("Verdict"), tr("Failure probability per year"), tr("Norm"), tr("Grade"))
    yield html.table(header, map(_segment_row, segments), css_class="segments")
    if any(segment.is_partial for segment in segments):
        text = tr("'At least' marks a sum of the decided results alone. The open results may add to it.")
        yield tag("p", text, css_class="small")
    tables = [part for segment in segments for part in _mechanisms(segment)]
    asked = list(_questions(questions, anchors))
    yield from (*tables, *asked) if len(segments) <= _FEW_SEGMENTS else (*asked, *tables)


def _segment_row(segment: Segment) -> list[object]:
    norm = html.join([html.probability(segment.norm), tag("span", f" {segment.norm_title.lower()}", css_class="small")])
    return [
        segment.name,
        html.verdict(segment.verdict),
        _sum(segment.pf, segment.is_partial),
        tr("not known") if math.isnan(segment.norm) else norm,
        segment.grade,
    ]


def _sum(pf: float, is_partial: bool, both: bool = True) -> object:
    if math.isnan(pf):
        return tr("not known") if is_partial else tr("not computed")
    return html.join([f"{tr('at least')} " if is_partial else "", html.probability(pf, both)])


def _mechanisms(segment: Segment) -> Iterator[Markup]:
    order = {key: place for place, key in enumerate(KNOWN)}
    results = sorted(segment.mechanisms, key=lambda one: (_is_absent(one), order.get(one.mechanism, len(order))))
    header = (tr("Mechanism"), tr("Failure probability per year"), tr("Share of the norm"), tr("Results"))
    remarks = [*segment.remarks, *notes.on_length_effects(results), *notes.on_untold_lengths(results)]
    yield tag(
        "section",
        tag("h2", tr("Mechanisms in segment {0}").format(segment.name)),
        html.table(header, (_mechanism_row(one, segment) for one in results), css_class="mechanisms"),
        tag("p", " ".join(remarks)),
        css_class="whole",
    )


def _is_absent(result: MechanismResult) -> bool:
    return all(finding.row < 0 for finding in result.findings)


def _mechanism_row(result: MechanismResult, segment: Segment) -> list[object]:
    decided = result.decided
    has_pf = result.has_probability if result.complete else decided.pf > 0
    return [
        mechanism_name(result.mechanism),
        _sum(decided.pf if has_pf else math.nan, not result.complete, both=False),
        html.probability(segment.budgets.get(result.mechanism), both=False),
        html.join(_outcomes(result)),
    ]


def _outcomes(result: MechanismResult) -> Iterator[Markup]:
    """How many results have each verdict, and then what no table of objects shows."""
    counts = Counter(_outcome(finding) for finding in result.findings if finding.row >= 0)
    others = {OUT_OF_DATE: tr(OUT_OF_DATE), MISSING: tr("Missing")}
    for key in (key for key in (*verdicts.LABELS, *others) if counts[key]):
        label = others.get(key) or html.verdict(key)
        yield html.join([tag("span", label, f": {counts[key]}", css_class="count"), " "])
    gaps = [finding.label for finding in result.findings if finding.row < 0]
    faults = [f"{f.label}: {f.fault.rstrip('.')}" for f in result.findings if f.fault and not is_out_of_date(f)]
    if _is_absent(result):
        yield tag("b", tr("No results"))
    elif gaps:
        yield tag("div", tr("Missing: {0}.").format(notes.listed(gaps)), css_class="small")
    if faults:
        yield tag("div", f"{notes.listed(faults)}.", css_class="small")
    if unmeasured := [f.label for f in result.findings if f.verdict == verdicts.FAIL and not f.known]:
        text = tr("Fails, without a computed probability: {0}.").format(notes.listed(unmeasured))
        yield tag("div", text, css_class="small")


def _outcome(finding: Finding) -> str:
    return OUT_OF_DATE if is_out_of_date(finding) else finding.verdict or verdicts.COMPUTED


def _questions(questions: Sequence[OpenQuestion], anchors: Anchors) -> Iterator[Markup]:
    def row(number: int, question: OpenQuestion) -> list[object]:
        named = [_link(subject, anchors) for subject in list(question.subjects)[:_MOST_NAMED]]
        others = len(question.subjects) - len(named)
        rest = tr("{0} and {1} more").format("", others) if others else ""
        return [
            number,
            question.text,
            html.join([html.join(named, ", "), rest]),
            ", ".join(sorted(question.mechanisms)),
        ]

    yield tag("h2", tr("Open questions"))
    if not questions:
        yield tag("p", tr("No object in this report waits for an answer."))
        return
    yield tag("p", tr("The questions that may settle the most verdicts come first."), css_class="small")
    rows = (row(number, question) for number, question in enumerate(questions[:_MOST_QUESTIONS], 1))
    yield html.table(("", tr("Question"), tr("Objects"), tr("Mechanism")), rows, css_class="questions")
    if others := len(questions[_MOST_QUESTIONS:]):
        yield tag("p", tr("Less decisive questions that are not listed here: {0}.").format(others))


def at_a_glance(
    subjects: Sequence[Subject], unassessed: Sequence[Subject], backdrop: Sequence[QgsGeometry], anchors: Anchors
) -> Iterator[Markup]:
    """The map, and a table for each kind of object. `backdrop` holds the geometries of the segments.

    Of the `unassessed`, those are left out that have results in another layer, or lie in a segment without any.
    """
    segments = {"", *(segment_key(subject.segment) for subject in subjects)}
    known = {_identity(subject) for subject in subjects}
    others = {_identity(one): one for one in unassessed if segment_key(one.segment) in segments}
    unassessed = [one for identity, one in others.items() if identity not in known]
    yield tag("section", tag("h2", tr("Objects")), _map(subjects, unassessed, backdrop), css_class="whole")
    several = len({subject.segment for subject in subjects}) > 1
    for names, members in _by_kind(subjects):
        layers = {layer for subject in members for layer, _ in subject.rows}
        blank = [
            [one.title, one.segment if several else "", *[tr("Not assessed")] * len(names)]
            for one in unassessed
            if one.rows[0][0] in layers
        ]
        rows = (
            [
                _link(subject, anchors),
                subject.segment if several else "",
                *(html.join(_cell(c) for c in subject.cases if _name(c) == name) for name in names),
            ]
            for subject in members
        )
        yield html.table((tr("Object"), tr("Dike segment"), *names), [*rows, *blank], css_class="glance")


def _identity(subject: Subject) -> tuple[str, str]:
    return subject.title, subject.geometry.asWkt(1) if subject.geometry else subject.segment


def _by_kind(subjects: Sequence[Subject]) -> list[tuple[list[str], list[Subject]]]:
    """Objects that share a mechanism share a table, with a column for each of their mechanisms."""
    kinds: list[set[str]] = []
    for names in dict.fromkeys(frozenset(map(_name, subject.cases)) for subject in subjects):
        joined = set(names).union(*(kind for kind in kinds if kind & names))
        kinds = [*(kind for kind in kinds if not kind & names), joined]
    return [(sorted(kind), [one for one in subjects if _name(one.cases[0]) in kind]) for kind in kinds]


def _name(case: ReviewCase) -> str:
    return case.stored.algorithm.displayName()


def _cell(case: ReviewCase) -> Markup:
    remarks = [] if case.state in (CURRENT, OUT_OF_DATE) else [tr(case.state)]
    if case.stored.judgement:
        remarks.append(f"{tr('Own judgement')}: {wording.verdict_label(case.stored.judgement.verdict)}")
    return tag("div", html.outcome(case), *(tag("div", text, css_class="small") for text in remarks))


def _link(subject: Subject, anchors: Anchors) -> object:
    return tag("a", subject.title, href=f"#{anchors[subject]}") if subject in anchors else subject.title


def _map(subjects: Sequence[Subject], unassessed: Sequence[Subject], backdrop: Sequence[QgsGeometry]) -> Markup:
    drawn = []
    for subject in (subject for subject in subjects if subject.geometry):
        verdict = subject.cases[0].stored.verdict
        look, entry = LOOKS.get(verdict, LOOKS[verdicts.INVALID]), wording.verdict_label(verdict)
        if subject.hides_its_verdict:
            look, entry = NOT_ASSESSED._replace(size=3.2), tr(OUT_OF_DATE)
        drawn.append((subject.geometry, look, entry, "" if subject.is_settled else subject.title))
    drawn += [(one.geometry, NOT_ASSESSED, tr("Not assessed"), "") for one in unassessed if one.geometry]
    if not drawn:
        return Markup()
    stop_if_asked()
    figure = overview_map(drawn, backdrop)
    stop_if_asked()
    picture = image(figure, "png", dpi=170)
    stop_if_asked()
    return tag("div", Markup(embedded(picture, "png", tr("Map of the worst verdict of each object"))), css_class="map")
