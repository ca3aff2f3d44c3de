"""The report's page of one object: its verdicts, the reasons, possible measures and what was stated about it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from ...core.assessment import verdicts
from ...core.text import tr
from ..review import wording
from ..review.case import CURRENT, OUT_OF_DATE, ReviewCase
from ..review.stored import Stored
from . import html
from .html import Markup, tag
from .inputs import Inputs
from .pictures import Pictures
from .subjects import Subject

IN_THE_TABLE = ("pf", "required", "driver", "ask")  # the endings of the results that this page shows


def page(subject: Subject, anchor: str, inputs: Inputs, pictures: Pictures, with_changes: bool) -> Markup:
    where = [tr("Segment {0}").format(subject.segment)] if subject.segment else []
    where += [tr("Layer {0}").format(name) for name in dict.fromkeys(subject.layers.values())]
    header = (
        *(tr("Mechanism"), tr("Verdict"), tr("Failure probability per year")),
        *(tr("Requirement"), tr("Margin"), tr("Governing")),
    )
    beside, below = pictures.of_the_worst(subject)
    return tag(
        "section",
        tag("h2", subject.title),
        tag("p", " · ".join(where), css_class="small"),
        html.table(header, (_row(subject, case) for case in subject.cases), css_class="verdicts"),
        *map(html.warning, _once(subject, ((case, wording.state(case)) for case in subject.cases))),
        *_judgements(subject),
        beside,
        *(_measures(subject) if with_changes else ()),
        _notes(subject),
        *_figures_without_verdict(subject),
        below,
        inputs.stated(subject),
        css_class="object",
        id=anchor,
    )


def other_results(case: ReviewCase, shown_already: Collection[object] = ()) -> list[tuple[str, str]]:
    """The figures that the table of verdicts does not hold."""
    results = case.explained.results if case.explained else case.stored.results
    shown = [f"{case.stored.prefix}_{end}" for end in IN_THE_TABLE]
    fields = {result.name: results.get(result.name) for result in case.stored.algorithm.METHOD.results}
    others = {name: value for name, value in fields.items() if name not in shown and value not in shown_already}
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
        lead = tr("All mechanisms") if len(names) == len(subject.cases) else ", ".join(sorted(names))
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
        if case.state == CURRENT and case.explained and _needs_measures(case.stored)
        for text in [wording.change(change) for change in case.explained.changes()] or [wording.no_change()]
    ]
    if found:
        yield tag("h4", tr("Possible measures"))
    for mechanisms, texts in _by_mechanisms(subject, found).items():
        yield tag("div", mechanisms, tag("ul", *(tag("li", text) for text in texts)))


def _needs_measures(stored: Stored) -> bool:
    """An undecided result that lies within its limit needs an answer, not a measure."""
    return stored.verdict == verdicts.FAIL or (stored.verdict == verdicts.UNDECIDED and stored.usage > 1)


def _notes(subject: Subject) -> Markup:
    """What the mechanisms assume is gathered in one sentence, since they share most of it."""
    notes, assumed, sentence = [], [], tr("It is assumed that {0}.")
    for case in (case for case in subject.cases if case.state != OUT_OF_DATE):
        for text in _sentences(case):
            clauses = [tr(one.text) for one in case.stored.algorithm.METHOD.assumptions if tr(one.text) in text]
            if clauses and case.explained and text.startswith(sentence.partition("{0}")[0]):
                assumed += clauses
            else:
                notes.append((case, text))
    texts = [*_once(subject, notes), *([sentence.format("; ".join(dict.fromkeys(assumed)))] if assumed else [])]
    return html.headed("h4", tr("Reasons, assumptions and warnings"), *(tag("p", text) for text in texts))


def _sentences(case: ReviewCase) -> Iterable[str]:
    if case.explained is None:
        return [wording.note(case.stored.algorithm.METHOD, case.stored.results)]
    return case.explained.assessed.faults[0].values() or case.explained.assessed.notes[0]


def _figures_without_verdict(subject: Subject) -> Iterator[Markup]:
    for case in subject.cases:
        if case.state != OUT_OF_DATE and has_figures_on_its_page(case) and (lines := other_results(case)):
            yield tag("h4", subject.mechanism(case))
            yield html.pairs(lines)
