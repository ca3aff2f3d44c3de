"""The appendix of the report: how each result was calculated."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.explanation import Step
from ...core.text import tr
from ..review import wording
from ..review.case import OUT_OF_DATE
from . import html
from .html import Markup, tag
from .inputs import inputs
from .pages import has_figures_on_its_page, other_results
from .pictures import Pictures
from .subjects import Subject


def calculations(subject: Subject, pictures: Pictures) -> Markup:
    parts = [*_cases(subject, pictures), *inputs(subject, stated=False, with_symbols=True)]
    return tag("section", tag("h3", subject.title), *parts) if parts else Markup()


def _cases(subject: Subject, pictures: Pictures) -> Iterator[Markup]:
    header = (tr("Step"), tr("Formula"), tr("Value"), tr("Source"))
    for case in subject.cases:
        if case.state == OUT_OF_DATE or not case.explained:
            continue
        reasons = {one.reason for one in case.explained.assessed.withheld[0]}  # these stand on its page
        steps = [step for step in case.explained.trace.steps if step.value not in reasons]
        parts = [
            html.table(header, map(_step, steps), css_class="steps"),
            html.pairs(() if has_figures_on_its_page(case) else other_results(case)),
            pictures.of_the_calculation(case),
        ]
        if any(parts):
            yield tag("h4", subject.mechanism(case))
            yield from parts


def _step(step: Step) -> list[object]:
    label = tag("div", step.label, style=f"padding-left:{0.9 * step.depth:g}em")
    value = tag("span", wording.number(step.value, step.unit), css_class="" if isinstance(step.value, str) else "value")
    return [label, wording.step_formula(step), value, step.source]
