"""What a report is about: layers, and the objects in them with their checked results."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from qgis.core import QgsGeometry

from ...core.assembly.locating import Places
from ...core.assessment import verdicts
from ...core.inputs.identity import ID, NAME
from ...core.inputs.reading import read_objects
from ...core.norms.segments import SEGMENT
from ...core.places.place import Place
from ...core.tables.names import segment_key
from ..reading.sources import Features
from ..review.case import CURRENT, OUT_OF_DATE, ReviewCase
from ..review.layer import LayerReview

_AT_ONCE = 1000  # features that are checked between two signs of progress


@dataclass(frozen=True)
class ReportedLayer:
    """It has no `review` if it holds no results of a mechanism that Keringtoets computes."""

    name: str
    features: Features
    places: Places
    review: LayerReview | None
    is_filtered: bool


@dataclass(eq=False)
class Subject:
    """An object with results, which may stand in several layers. Its `cases` start with the worst.

    Only those of `unassessed_of` have no cases.
    """

    title: str
    segment: str
    geometry: QgsGeometry | None  # in RD
    rows: list[tuple[int, int]] = field(default_factory=list)  # each a layer, and its row there
    cases: list[ReviewCase] = field(default_factory=list)
    layers: dict[int, str] = field(default_factory=dict)  # by the `id` of a case, the name of its layer

    def add(self, layer: str, cases: Iterable[ReviewCase]) -> None:
        """A result that differs from the one in another layer is kept too, since either may be the true one."""
        for case in cases:
            repeated = next((other for other in self.cases if _repeats(case, other)), None)
            if repeated and case.stored.judgement in (None, repeated.stored.judgement):
                continue
            if repeated and repeated.stored.judgement is None:
                self.cases = [other for other in self.cases if other is not repeated]
            self.cases.append(case)
            self.layers[id(case)] = layer
        self.cases.sort(key=lambda case: case.stored.rank())

    def mechanism(self, case: ReviewCase) -> str:
        """What to call one of its results."""
        name = case.stored.algorithm.displayName()
        has_twin = sum(other.stored.algorithm.ID == case.stored.algorithm.ID for other in self.cases) > 1
        return f"{name} ({self.layers[id(case)]})" if has_twin else name

    @property
    def hides_its_verdict(self) -> bool:
        """A good verdict that is out of date is not shown."""
        is_out_of_date = any(case.state == OUT_OF_DATE for case in self.cases)
        return is_out_of_date and self.cases[0].stored.verdict in verdicts.SETTLED

    @property
    def is_settled(self) -> bool:
        return all(case.state == CURRENT and case.stored.verdict in verdicts.SETTLED for case in self.cases)

    def rank(self) -> tuple[object, ...]:
        return self.is_settled, *self.cases[0].stored.rank()


def subjects_of(layers: Sequence[ReportedLayer], pages: int, progress: Callable[[float], None]) -> list[Subject]:
    """Each object once, the worst first. At most `pages` of them will be explained."""
    subjects: dict[object, Subject] = {}
    total, done = sum(len(layer.places) for layer in layers if layer.review), 0
    for index, layer in enumerate(layers):
        if layer.review is None:
            continue
        # A result that is checked alone keeps its explanation, so it need not be computed again for its page.
        rows, size, checked = range(len(layer.places)), 1 if total <= pages else _AT_ONCE, []
        for start in rows[::size]:
            progress((done + start) / total)
            checked += layer.review.cases(rows[start : start + size])
        done += len(rows)
        for key, row, subject, cases in _objects(layer, layer.review.titles, checked):
            subject = subjects.setdefault(key or (index, row), subject)
            subject.rows.append((index, row))
            subject.add(layer.name, cases)
    return sorted(subjects.values(), key=Subject.rank)


def unassessed_of(layers: Sequence[ReportedLayer], subjects: Sequence[Subject]) -> list[Subject]:
    """The features without any result in a layer that has some. Each is joined to a segment as the others were."""
    at = {where: subject for subject in subjects for where in subject.rows}
    found = []
    for index, layer in enumerate(layers):
        rows = [row for row in range(len(layer.places)) if (index, row) not in at]
        if layer.review is None or not rows:
            continue
        named = read_objects(layer.features.table, (SEGMENT,))[SEGMENT]
        for row, joined in zip(rows, layer.review.segments(rows)):
            geometry = geometry_of(place) if (place := layer.places[row]) else None
            found.append(Subject(layer.review.titles[row], named[row] or joined, geometry, [(index, row)]))
    return found


def geometry_of(place: Place) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(place.shape.wkb)
    return geometry


def _objects(
    layer: ReportedLayer, titles: Sequence[str], checked: Iterable[ReviewCase]
) -> Iterator[tuple[object, int, Subject, list[ReviewCase]]]:
    """With a key that the same object has in another layer too, or None if nothing tells which that would be."""
    named = read_objects(layer.features.table, (SEGMENT, ID, NAME))
    by_row, seen = defaultdict(list), Counter[object]()
    for case in checked:
        by_row[case.row].append(case)
    for row, cases in by_row.items():
        code, place = named[ID][row] or named[NAME][row], layer.places[row]
        segment = named[SEGMENT][row] or _joined_segment(cases)
        where = place.spot if place else (segment_key(segment), cases[0].stored.algorithm.INPUT_TITLE)
        seen[code, where] += 1  # two rows of one layer are never the same object
        key = (code, where, seen[code, where]) if code or place else None
        yield key, row, Subject(titles[row], segment, geometry_of(place) if place else None), cases


def _joined_segment(cases: Iterable[ReviewCase]) -> str:
    joined = (c.objects[SEGMENT][c.line] for c in cases if c.objects and SEGMENT in c.objects.inputs)
    return next(filter(None, joined), "")


def _repeats(case: ReviewCase, other: ReviewCase) -> bool:
    def content(one: ReviewCase) -> tuple[object, ...]:
        figures = {name: value for name, value in one.stored.results.items() if not name.endswith("_note") and value}
        return one.stored.algorithm.ID, one.state, one.fingerprint, figures

    return content(case) == content(other)
