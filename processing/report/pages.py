"""The report's page of one object."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ...core.explanation import Step
from ...core.text import tr
from ..plots.figures import Figure, embedded, image
from ..review import wording
from ..review.case import Explained, ReviewCase
from . import html
from .html import Markup, tag
from .subjects import Subject

_PAGE_WIDTH = 9.0  # inches of figure that fit across a page


def page(subject: Subject, anchor: str, with_changes: bool, check_cancelled: Callable[[], None]) -> Markup:
    where = tr("Layer {0}").format(subject.layer)
    if subject.segment:
        where += " · " + tr("Segment {0}").format(subject.segment)
    parts = (part for case in subject.cases for part in _case(case, with_changes, check_cancelled))
    return tag(
        "section", tag("h2", subject.title), tag("p", where, css_class="small"), *parts, css_class="object", id=anchor
    )


def _case(case: ReviewCase, with_changes: bool, check_cancelled: Callable[[], None]) -> Iterator[Markup]:
    stored, algorithm, explained = case.stored, case.stored.algorithm, case.explained
    results = explained.results if explained else stored.results
    margin = wording.margin(stored.prefix, results)
    verdict = html.verdict(explained.verdict if explained else stored.verdict)
    yield tag("h3", f"{algorithm.displayName()}: ", verdict, f" ({margin})" if margin else "")
    yield html.warning(wording.state(case))
    yield tag("p", wording.note(algorithm.METHOD, results))
    if stored.judgement:
        yield tag("p", tag("b", f"{tr('Own judgement')}: "), wording.judgement(case))
        yield tag("p", stored.judgement.reason, css_class="reason")
    yield html.table((), wording.result_lines(algorithm.METHOD, results))
    if explained and with_changes and explained.can_be_cured:
        changes = [wording.change(found) for found in explained.changes(check_cancelled)]
        yield tag("h4", tr("Possible measures"))
        yield tag("ul", *(tag("li", text) for text in changes or [wording.no_change()]))
    if explained:
        yield from _explanation(case, explained)
    sources = "; ".join(f"{source.title}: {where}".rstrip(": ") for source, where in algorithm.PUBLICATIONS)
    yield tag("p", f"{tr('Follows')}: {sources}." if sources else "", css_class="small")


def _explanation(case: ReviewCase, explained: Explained) -> Iterator[Markup]:
    yield tag("h4", tr("Inputs"))
    lines = (line for line in wording.input_lines(explained) if line.used)
    yield html.table(
        (tr("Input"), tr("Meaning"), tr("Value"), tr("From")),
        ([i.item.name, i.item.title(), f"{i.value} {i.unit}" if i.value else "?", i.origin] for i in lines),
    )
    yield tag("p", wording.settings(case), css_class="small")
    if explained.trace.steps:
        yield tag("h4", tr("Calculation"))
        yield html.table((tr("Step"), tr("Formula"), tr("Value"), tr("Source")), map(_step, explained.trace.steps))
    yield tag("div", *map(_plot, explained.figures(case.stored.algorithm)), css_class="plots")


def _plot(figure: Figure) -> Markup:
    picture = Markup(embedded(image(figure), description=figure.axes[0].get_title("left")))
    return tag("span", picture, style=f"width:{min(1, figure.get_figwidth() / _PAGE_WIDTH):.0%}")


def _step(step: Step) -> list[object]:
    label = tag("div", step.label, style=f"padding-left:{1.2 * step.depth:g}em")
    value = tag("span", wording.number(step.value, step.unit), css_class="" if isinstance(step.value, str) else "value")
    return [label, wording.step_formula(step), value, step.source]
