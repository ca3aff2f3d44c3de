"""The report's summary per segment."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ...core.assessment import verdicts
from ...core.inputs.declarations import PER_YEAR
from ...core.tables.names import segment_key
from ...core.text import tr
from ..review import wording
from ..review.case import CURRENT, OUT_OF_DATE, ReviewCase
from . import html
from .html import Markup, tag
from .subjects import Segment, Subject


def summary(subjects: Sequence[Subject], segments: Sequence[Segment], anchors: Mapping[int, str]) -> Iterator[Markup]:
    """`anchors` holds the link to each subject that has a page, by its `id`."""
    grouped = defaultdict(list)
    for subject in subjects:
        grouped[segment_key(subject.segment)].append(subject)
    by_key = {segment_key(segment.name): segment for segment in segments if segment.name}
    for key in sorted(grouped, key=lambda key: (not key, key)):
        members, segment = grouped[key], by_key.get(key)
        name = segment.name if segment else members[0].segment
        yield tag("h2", tr("Segment {0}").format(name) if key else tr("Without a segment"))
        if key:
            yield from _assembled(segment, members)
        yield _counts([case for member in members for case in member.cases])
        yield _objects(members, anchors)
    if others := sorted({segment.name for key, segment in by_key.items() if key not in grouped}):
        yield tag("p", tr("Segments without results in this report: {0}.").format(len(others)), css_class="small")


def _assembled(segment: Segment | None, members: Sequence[Subject]) -> Iterator[Markup]:
    found = segment.assembled if segment else {}
    if "segment_verdict" not in found:
        yield tag("p", tr("The segment as a whole has no verdict: its results are not assembled."))
        return
    facts = [
        (tr("Grade"), found.get("segment_grade", "")),
        (tr("Failure probability"), wording.number(found.get("segment_pf"), PER_YEAR)),
        (tr("Governing mechanism"), found.get("segment_driver", "")),
    ]
    shown = "".join(f" · {label}: {value}" for label, value in facts if value)
    yield tag("p", tag("b", html.verdict(str(found["segment_verdict"]))), shown)
    yield tag("p", found.get("segment_note", ""))
    if any(member.is_out_of_date for member in members):
        yield html.warning(tr("Some results below are out of date, and so is this verdict."))


def _counts(cases: Sequence[ReviewCase]) -> Markup:
    """A result that is out of date counts as that alone."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for case in cases:
        counts[case.stored.algorithm.displayName()][
            case.state if case.state == OUT_OF_DATE else case.stored.verdict
        ] += 1
    header = [tr("Mechanism"), *map(html.verdict, verdicts.LABELS), tr(OUT_OF_DATE)]
    rows = ([name, *(counts[name][key] or "" for key in (*verdicts.LABELS, OUT_OF_DATE))] for name in sorted(counts))
    return html.table(header, rows)


def _objects(members: Sequence[Subject], anchors: Mapping[int, str]) -> Markup:
    def row(subject: Subject) -> list[object]:
        worst = subject.cases[0].stored
        title = tag("a", subject.title, href=f"#{anchors[id(subject)]}") if id(subject) in anchors else subject.title
        states = "; ".join(dict.fromkeys(tr(case.state) for case in subject.cases if case.state != CURRENT))
        own = [
            f"{c.stored.algorithm.displayName()}: {wording.judgement(c)}" for c in subject.cases if c.stored.judgement
        ]
        margin = "" if subject.hides_its_verdict else wording.margin(worst.prefix, worst.results)
        return [
            title,
            tr(OUT_OF_DATE) if subject.hides_its_verdict else html.verdict(worst.verdict),
            worst.algorithm.displayName(),
            margin,
            tag("b", states) if states else "",
            "; ".join(own),
        ]

    header = (tr("Object"), tr("Worst verdict"), tr("Mechanism"), tr("Margin"), tr("State"), tr("Own judgement"))
    return html.table(header, map(row, members))
