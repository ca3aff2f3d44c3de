"""The report as a whole: its parts, in the order of reading."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from qgis.core import QgsGeometry

from ...core.text import tr
from . import html
from .appendix import calculations
from .basis import basis
from .html import Markup, tag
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


def document(
    content: Content, most_pages: int, with_changes: bool, with_appendix: bool, progress: Callable[[float], None]
) -> str:
    paged, pictures = content.subjects[:most_pages], Pictures()
    anchors = {subject: f"object-{number}" for number, subject in enumerate(paged, 1)}
    parts = [*_heading(content), *first_page(content.segments, content.questions, anchors)]
    if content.subjects:
        parts += at_a_glance(content.subjects, content.backdrop, anchors)
    details = []
    for number, subject in enumerate(paged):
        progress(number / len(paged))
        parts.append(page(subject, anchors[subject], pictures, with_changes, with_appendix))
        details.append(calculations(subject, pictures) if with_appendix else Markup())
    parts.append(tag("section", *basis(content.subjects, content.segments), css_class="whole"))
    if any(details):
        loads = pictures.of_the_loads()
        details += [tag("h3", tr("Loads")), loads] if loads else []
        parts.append(tag("section", tag("h2", tr("Appendix: calculations")), *details, css_class="appendix"))
    return html.document(content.title, tr("en"), parts)


def _heading(content: Content) -> Iterator[Markup]:
    yield tag("h1", content.title)
    caveat = tr("This is not the statutory instrument, and it has not been compared with Riskeer's numbers.")
    yield tag("p", f"{datetime.date.today()} · Keringtoets {content.version} · {caveat}", css_class="small")
    yield from map(html.warning, content.warnings)
