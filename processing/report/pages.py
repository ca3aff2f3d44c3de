"""The report's page of one object: its verdicts, the reasons, possible measures and what was stated about it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...core.assessment import verdicts
from ...core.text import tr
from ..review import wording
from ..review.case import CURRENT, OUT_OF_DATE, ReviewCase
from . import html
from .html import Markup, tag
from .inputs import inputs
from .pictures import Pictures
from .subjects import Subject

IN_THE_TABLE = ("pf", "required", "driver", "ask")  # the endings of the results that this page shows


def page(subject: Subject, anchor: str, pictures: Pictures, with_changes: bool, with_appendix: bool) -> Markup:
    where = [tr("Segment {0}").format(subject.segment)] if subject.segment else []
    where += [tr("Layer {0}").format(name) for name in dict.fromkeys(subject.layers.values())]
    header = (
        *(tr("Mechanism"), tr("Verdict"), tr("Failure probability per year")),
        *(tr("Requirement"), tr("Margin"), tr("Governing")),
    )
    return tag(
        "section",
        tag("h2", subject.title),
        tag("p", " · ".join(where), css_class="small"),
        html.table(header, (_row(subject, case) for case in subject.cases), css_class="verdicts"),
        *map(html.warning, _once(subject, ((case, wording.state(case)) for case in subject.cases))),
        *_judgements(subject),
        *(_measures(subject) if with_changes else ()),
        *_notes(subject),
        *_figures_without_verdict(subject),
        pictures.of_the_worst(subject),
        *inputs(subject, stated=True, with_symbols=with_appendix),
        css_class="object",
        id=anchor,
    )


def other_results(case: ReviewCase) -> list[tuple[str, str]]:
    """The figures that the table of verdicts does not hold."""
    results = case.explained.results if case.explained else case.stored.results
    shown = [f"{case.stored.prefix}_{end}" for end in IN_THE_TABLE]
    others = {name: value for name, value in results.items() if name not in shown}
    return list(wording.result_lines(case.stored.algorithm.METHOD, others))


def has_figures_on_its_page(case: ReviewCase) -> bool:
    """A method that only calculates has nothing else to show, and a result that is not checked has no appendix."""
    return case.explained is None or not case.stored.algorithm.METHOD.gives_verdict


def _row(subject: Subject, case: ReviewCase) -> list[object]:
    method, prefix = case.stored.algorithm.METHOD, case.stored.prefix
    results = {} if case.state == OUT_OF_DATE else case.stored.results
    drivers = (r.shown(str(results.get(r.name) or "")) for r in method.results if r.name == f"{prefix}_driver")
    pf = results.get(f"{prefix}_pf")
    return [
        subject.mechanism(case),
        html.outcome(case),
        html.probability(pf),
        "" if pf is None else html.probability(results.get(f"{prefix}_required"), both=False),
        tag("span", margin, css_class="value") if (margin := wording.margin(prefix, results)) else "",
        next(drivers, ""),
    ]


def _once(subject: Subject, texts: Iterable[tuple[ReviewCase, str]]) -> Iterator[Markup]:
    """Each text once, after the mechanisms that it holds for. Texts for the same mechanisms share a paragraph."""
    for mechanisms, shared in _by_mechanisms(subject, texts).items():
        yield html.join([mechanisms, " ".join(shared)])


def _by_mechanisms(subject: Subject, texts: Iterable[tuple[ReviewCase, str]]) -> dict[Markup, list[str]]:
    users: dict[str, dict[str, None]] = defaultdict(dict)
    for case, text in texts:
        if text:
            users[text][subject.mechanism(case)] = None
    grouped = defaultdict(list)
    for text, names in users.items():
        lead = tr("All mechanisms") if len(names) == len(subject.cases) else ", ".join(names)
        grouped[tag("b", f"{lead}: ") if len(subject.cases) > 1 else Markup()].append(text)
    return grouped


def _judgements(subject: Subject) -> Iterator[Markup]:
    if judged := [(case, own) for case in subject.cases if (own := case.stored.judgement)]:
        yield tag("h4", tr("Own judgement"))
    for case, own in judged:
        yield tag("p", tag("b", f"{subject.mechanism(case)}: "), wording.judgement(case))
        yield tag("p", own.reason, css_class="reason")


def _measures(subject: Subject) -> Iterator[Markup]:
    found = [
        (case, text)
        for case in subject.cases
        if case.state == CURRENT and case.explained and case.explained.can_be_cured
        for text in [wording.change(change) for change in case.explained.changes()] or [wording.no_change()]
    ]
    if found:
        yield tag("h4", tr("Possible measures"))
    for mechanisms, texts in _by_mechanisms(subject, found).items():
        yield tag("div", mechanisms, tag("ul", *(tag("li", text) for text in texts)), css_class="whole")


def _notes(subject: Subject) -> Iterator[Markup]:
    notes, assumed = [], []
    for case in subject.cases:
        method = case.stored.algorithm.METHOD
        if case.explained is None:
            notes.append((case, wording.note(method, case.stored.results)))
        elif case.state != OUT_OF_DATE:
            objects = case.explained.assessed
            for text in objects.faults[0].values() or objects.notes[0]:
                clauses = [tr(one.text) for one in method.assumptions if tr(one.text) in text]
                is_list = clauses and case.stored.verdict != verdicts.INVALID and _lists_assumptions(text)
                assumed += clauses if is_list else []
                notes += [] if is_list else [(case, text)]
    paragraphs = [tag("p", text) for text in _once(subject, notes)]
    if assumed:
        paragraphs.append(tag("p", tr("It is assumed that {0}.").format("; ".join(dict.fromkeys(assumed)))))
    if paragraphs:
        yield tag("h4", tr("Reasons, assumptions and warnings"))
    yield from paragraphs


def _lists_assumptions(note: str) -> bool:
    return note.startswith(tr("It is assumed that {0}.").partition("{0}")[0])


def _figures_without_verdict(subject: Subject) -> Iterator[Markup]:
    for case in subject.cases:
        if case.state != OUT_OF_DATE and has_figures_on_its_page(case) and (lines := other_results(case)):
            yield tag("h4", subject.mechanism(case))
            yield html.pairs(lines)
