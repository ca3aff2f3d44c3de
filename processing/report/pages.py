"""The report's page of one object."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ...core.explanation import Step
from ...core.text import tr
from ..plots.figures import embedded, image
from ..review import wording
from ..review.case import Case, Explained
from . import html
from .html import Markup, tag
from .subjects import Subject


def page(subject: Subject, anchor: str, check_cancelled: Callable[[], None]) -> Markup:
    where = tr("Layer {0}").format(subject.layer)
    if subject.segment:
        where += " · " + tr("Segment {0}").format(subject.segment)
    parts = (part for case in subject.cases for part in _case(case, check_cancelled))
    return tag("section", tag("h2", subject.title), tag("p", where, kind="small"), *parts, kind="object", id=anchor)


def _case(case: Case, check_cancelled: Callable[[], None]) -> Iterator[Markup]:
    stored, algorithm, explained = case.stored, case.stored.algorithm, case.explained
    results = explained.results if explained else stored.results
    margin = wording.margin(stored.prefix, results)
    verdict = html.verdict(explained.verdict if explained else stored.verdict)
    yield tag("h3", f"{algorithm.displayName()}: ", verdict, f" ({margin})" if margin else "")
    yield html.warning(wording.state(case))
    yield tag("p", wording.note(algorithm.METHOD, results))
    if stored.judgement:
        yield tag("p", tag("b", f"{tr('Own judgement')}: "), wording.judgement(case))
        yield tag("p", stored.judgement.reason, kind="reason")
    yield html.table((), wording.result_lines(algorithm.METHOD, results))
    if explained:
        yield from _explanation(case, explained, check_cancelled)
    sources = "; ".join(f"{title}: {where}".rstrip(": ") for title, where in algorithm.PUBLICATIONS)
    yield tag("p", f"{tr('Follows')}: {sources}." if sources else "", kind="small")


def _explanation(case: Case, explained: Explained, check_cancelled: Callable[[], None]) -> Iterator[Markup]:
    if explained.can_be_cured:
        changes = [wording.change(found) for found in explained.changes(check_cancelled)]
        yield tag("h4", tr("What would make it pass"))
        yield tag("ul", *(tag("li", text) for text in changes or [wording.no_change()]))
    yield tag("h4", tr("Inputs"))
    lines = (line for line in wording.input_lines(explained) if line.used)
    yield html.table(
        (tr("Input"), tr("Meaning"), tr("Value"), tr("From")),
        ([i.item.name, i.item.title(), f"{i.value} {i.unit}" if i.value else "?", i.origin] for i in lines),
    )
    yield tag("p", wording.settings(case), kind="small")
    if explained.trace.steps:
        yield tag("h4", tr("Calculation"))
        yield html.table((tr("Step"), tr("Formula"), tr("Value"), tr("Source")), map(_step, explained.trace.steps))
    figures = explained.figures(case.stored.algorithm)
    images = (Markup(embedded(image(figure), description=figure.axes[0].get_title("left"))) for figure in figures)
    yield tag("div", *images, kind="plots")


def _step(step: Step) -> list[object]:
    label = tag("div", step.label, style=f"padding-left:{1.2 * step.depth:g}em")
    value = tag("span", wording.number(step.value, step.unit), kind="" if isinstance(step.value, str) else "value")
    return [label, wording.step_formula(step), value, step.source]
