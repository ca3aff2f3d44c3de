"""The appendix of the report: how each result was calculated."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.explanation import Step
from ...core.text import tr
from ..plots.numbers import number
from ..review import wording
from ..review.case import OUT_OF_DATE, ReviewCase
from . import html
from .basis import References
from .html import Markup, tag
from .inputs import Inputs
from .pages import has_figures_on_its_page, other_results
from .pictures import Pictures
from .subjects import Subject


def appendix(calculated: Sequence[Markup], inputs: Inputs, pictures: Pictures) -> Markup:
    """The `calculations` of each object, followed by what they share."""
    shared = html.headed("h3", tr("Loads"), pictures.of_the_loads()), inputs.defaults(), inputs.symbols()
    parts = html.headed("h2", tr("Appendix: calculations"), *calculated, *shared)
    return tag("section", parts, css_class="appendix") if parts else parts


def calculations(subject: Subject, inputs: Inputs, pictures: Pictures, references: References) -> Markup:
    cases = (html.headed("h4", subject.mechanism(case), *_case(case, pictures, references)) for case in subject.cases)
    return html.headed("h3", subject.title, *cases, inputs.derived(subject))


def _case(case: ReviewCase, pictures: Pictures, references: References) -> Iterator[Markup]:
    if case.state == OUT_OF_DATE or not case.explained:
        return
    reasons = {one.reason for one in case.explained.assessed.withheld[0]}  # these stand on its page
    steps = [step for step in case.explained.trace.steps if step.value not in reasons]
    header = (tr("Step"), tr("Formula"), tr("Value"), tr("Source"))
    yield html.table(header, (_step(step, references) for step in steps), css_class="steps")
    if not has_figures_on_its_page(case):
        # Round numbers may be equal by chance.
        in_steps = [step.value for step in steps if isinstance(step.value, float) and step.value % 1]
        yield html.pairs(other_results(case, in_steps))
    yield pictures.of_the_calculation(case)


def _step(step: Step, references: References) -> list[object]:
    label = tag("div", step.label, style=f"padding-left:{0.9 * step.depth:g}em")
    value = tag("span", number(step.value, step.unit), css_class="" if isinstance(step.value, str) else "value")
    source = step.source
    for publication, mark in references.items():
        source = source.replace(publication.cite(""), f"{mark} ")
    return [label, wording.step_formula(step), value, tag("span", source, css_class="source") if source else ""]
