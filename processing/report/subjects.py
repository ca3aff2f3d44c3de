"""What a report is about: objects with their checked results, and segments."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsGeometry

from ...core.assessment import verdicts
from ...core.inputs.reading import read_objects
from ...core.norms.segments import SEGMENT
from ..reading.places import in_rd
from ..reading.sources import Features
from ..reading.whole import layer_title
from ..review.case import CURRENT, OUT_OF_DATE, ReviewCase
from ..review.layer import LayerReview
from ..writing.fields import result_index

ASSEMBLED = ("segment_verdict", "segment_grade", "segment_pf", "segment_driver", "segment_note")


@dataclass(frozen=True)
class Subject:
    """A feature with results. Its `cases` start with the worst."""

    title: str
    layer: str
    segment: str
    geometry: QgsGeometry | None  # in RD
    cases: list[ReviewCase]

    @property
    def is_out_of_date(self) -> bool:
        return any(case.state == OUT_OF_DATE for case in self.cases)

    @property
    def hides_its_verdict(self) -> bool:
        """A good verdict that is out of date is not shown."""
        return self.is_out_of_date and self.cases[0].stored.verdict in verdicts.SETTLED

    @property
    def is_settled(self) -> bool:
        return all(case.state == CURRENT and case.stored.verdict in verdicts.SETTLED for case in self.cases)

    def rank(self) -> tuple[object, ...]:
        return self.is_settled, *self.cases[0].stored.rank()


@dataclass(frozen=True)
class Segment:
    """`assembled` holds what `assemble` wrote, if it was run."""

    name: str
    geometry: QgsGeometry | None
    assembled: dict[str, Any]


def subjects_of(
    review: LayerReview, transforms: QgsCoordinateTransformContext, warn: Callable[[str], None]
) -> list[Subject]:
    features, name = review.features, layer_title(review.layer)
    geometries = in_rd(features, transforms, warn, name)
    named = read_objects(features.table, [SEGMENT])[SEGMENT]
    by_row = defaultdict(list)
    for case in review.cases(range(len(geometries))):
        by_row[case.row].append(case)
    return [
        Subject(review.titles[row], name, named[row] or _joined_segment(cases), geometries[row], cases)
        for row, cases in by_row.items()
    ]


def _joined_segment(cases: Iterable[ReviewCase]) -> str:
    joined = (c.objects[SEGMENT][c.line] for c in cases if c.objects and SEGMENT in c.objects.inputs)
    return next(filter(None, joined), "")


def segments_of(
    features: Features, transforms: QgsCoordinateTransformContext, warn: Callable[[str], None]
) -> list[Segment]:
    names = read_objects(features.table, [SEGMENT])[SEGMENT]
    indices = {name: index for name in ASSEMBLED if (index := result_index(features.fields, name)) >= 0}
    return [
        Segment(name, geometry, {field: cells[index] for field, index in indices.items() if cells[index] is not None})
        for name, geometry, cells in zip(names, in_rd(features, transforms, warn, "SEGMENTS"), features.table.rows)
    ]
