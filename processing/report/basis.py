"""What a report rests on: the settings of the runs and the publications, each stated once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...core.assembly.notes import listed
from ...core.publications import Publication
from ...core.text import tr
from ..review import wording
from . import html
from .html import Markup, tag
from .segments import Segment
from .subjects import Subject

References = dict[Publication, str]  # each with its mark, such as [1]


def references_of(subjects: Sequence[Subject]) -> References:
    found = {source for one in subjects for case in one.cases for source, _ in case.stored.algorithm.PUBLICATIONS}
    return {source: f"[{number}]" for number, source in enumerate(sorted(found), 1)}


def basis(subjects: Sequence[Subject], segments: Sequence[Segment], references: References) -> Markup:
    parts = html.headed("h2", tr("Basis of this report"), *_parts(subjects, segments, references))
    return tag("section", parts, css_class="whole")


def _parts(subjects: Sequence[Subject], segments: Sequence[Segment], references: References) -> Iterator[Markup]:
    runs: dict[tuple[str, str], list[Subject]] = defaultdict(list)
    followed: dict[Publication, set[str]] = defaultdict(set)
    for subject in subjects:
        for case in subject.cases:
            name = case.stored.algorithm.displayName()
            if case.rerun:
                runs[name, wording.settings(case)].append(subject)
            for source, where in case.stored.algorithm.PUBLICATIONS:
                followed[source].add(f"{name} ({where})" if where else name)
    yield html.table((tr("Mechanism"), tr("Layers and settings")), _runs(runs), css_class="basis")
    rows = ([f"{mark} {source.title}", "; ".join(sorted(followed[source]))] for source, mark in references.items())
    yield html.table((tr("Publication"), tr("Followed for")), rows, css_class="basis")
    for segment in (segment for segment in segments if segment.stored_note):
        lead = tag("b", tr("Note of the assembled segment {0}").format(segment.name), ": ")
        yield tag("p", lead, segment.stored_note, css_class="small")


def _runs(runs: dict[tuple[str, str], list[Subject]]) -> list[list[str]]:
    """A mechanism that was run in several ways names the objects of each."""
    users = defaultdict(list)
    for (name, settings), members in sorted(runs.items()):
        several = sum(other == name for other, _ in runs) > 1
        users[settings].append(f"{name} ({listed([one.title for one in members])})" if several else name)
    return [[", ".join(names), settings] for settings, names in users.items() if settings]
