"""The report as a whole: its parts, in the order of reading."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from qgis.core import QgsGeometry

from ...core.text import tr
from . import html
from .appendix import appendix, calculations
from .basis import basis, references_of
from .html import Markup, tag
from .inputs import Inputs
from .pages import page
from .pictures import Pictures
from .questions import OpenQuestion
from .segments import Segment
from .subjects import Subject
from .summary import at_a_glance, first_page


@dataclass(frozen=True)
class Content:
    title: str
    version: str
    warnings: Sequence[str]
    segments: Sequence[Segment]
    backdrop: Sequence[QgsGeometry]  # the lines of the segments, for the map
    questions: Sequence[OpenQuestion]
    subjects: Sequence[Subject]  # the worst first
    unassessed: Sequence[Subject]


def document(
    content: Content, most_pages: int, with_changes: bool, with_appendix: bool, progress: Callable[[float], None]
) -> str:
    paged, references = content.subjects[:most_pages], references_of(content.subjects)
    anchors = {subject: f"object-{number}" for number, subject in enumerate(paged, 1)}
    parts = [*_heading(content), *first_page(content.segments, content.questions, anchors)]
    if content.subjects:
        parts += at_a_glance(content.subjects, content.unassessed, content.backdrop, anchors)
    inputs, pictures, calculated = Inputs(paged), Pictures(), []
    parts += [basis(content.subjects, content.segments, references), inputs.of_segments()]
    for number, subject in enumerate(paged):
        progress(number / len(paged))
        parts.append(page(subject, anchors[subject], inputs, pictures, with_changes))
        if with_appendix:
            calculated.append(calculations(subject, inputs, pictures, references))
    if with_appendix:
        parts.append(appendix(calculated, inputs, pictures))
    return html.document(content.title, tr("en"), parts)


def _heading(content: Content) -> Iterator[Markup]:
    yield tag("h1", content.title)
    caveat = tr("This is not the statutory instrument, and it has not been compared with Riskeer's numbers.")
    yield tag("p", f"{datetime.date.today()} · Keringtoets {content.version} · {caveat}", css_class="small")
    yield from map(html.warning, content.warnings)
