"""The open questions of a report: each once, with the objects whose verdict waits for it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.assessment import verdicts
from ...core.inputs.objects import Objects
from ...core.stopping import stop_if_asked
from ...core.text import tr
from ..review.case import CURRENT, OUT_OF_DATE, ReviewCase
from .subjects import Subject

_NUMBER = re.compile(r"…|[+-]?\d+(?:[.,]\d+)*(?:e[+-]?\d+)?")
_BLOCK = 128  # objects that are computed at once


@dataclass
class OpenQuestion:
    """`weight` is the number of verdicts that its answer may settle: a half where two answers must do so together."""

    text: str
    weight: float = 0.0
    subjects: dict[Subject, None] = field(default_factory=dict)
    mechanisms: dict[str, None] = field(default_factory=dict)


def open_questions(subjects: Sequence[Subject], explained: int) -> list[OpenQuestion]:
    """The most decisive first, and among equals those of the worst object. `explained` subjects get a page."""
    asked = {id(one[0]): list(dict.fromkeys(_questions(*one))) for one in _assessed(subjects, explained)}
    found: dict[str, OpenQuestion] = {}
    for subject in subjects:
        for case in filter(_is_open, subject.cases):
            texts = asked.get(id(case)) or [_in_general(case)]
            for text in texts:
                question = found.setdefault(_NUMBER.sub("…", text), OpenQuestion(text))
                question.text = _shared(question.text, text)
                question.weight += 1 / len(texts)
                question.subjects[subject] = question.mechanisms[case.stored.algorithm.displayName()] = None
    return sorted(found.values(), key=lambda question: -round(question.weight, 9))


def _shared(text: str, other: str) -> str:
    """Two texts that differ only in their numbers, as one that keeps the numbers on which they agree."""
    theirs = _NUMBER.finditer(other)
    return _NUMBER.sub(lambda own: own[0] if own[0] == next(theirs, [""])[0] else "…", text)


def _is_open(case: ReviewCase) -> bool:
    return case.state == OUT_OF_DATE or case.stored.verdict not in (*verdicts.SETTLED, verdicts.FAIL)


def _in_general(case: ReviewCase) -> str:
    if case.state == OUT_OF_DATE:
        return tr("The result is out of date. What does a new assessment give?")
    return tr("There is no verdict yet. What does a closer assessment give?")


def _assessed(subjects: Sequence[Subject], explained: int) -> Iterator[tuple[ReviewCase, Objects, int, str]]:
    """Each open case at a line of assessed objects, with its field `m_ask`. Those without a page go in blocks."""
    together = defaultdict(list)
    for number, subject in enumerate(subjects):
        for case in (case for case in subject.cases if case.state == CURRENT and _is_open(case)):
            if number < explained and case.explained:
                yield case, case.explained.assessed, 0, case.explained.results.get(_ask(case), "")
            elif case.objects:
                together[case.objects].append(case)
    for objects, cases in together.items():
        for start in range(0, len(cases), _BLOCK):
            stop_if_asked()
            block = cases[start : start + _BLOCK]
            assessed = objects.subset(np.array([case.line for case in block]))
            asks = block[0].stored.algorithm.METHOD.run_block(assessed).get(_ask(block[0]), [""] * len(block))
            yield from ((case, assessed, line, asks[line]) for line, case in enumerate(block))


def _ask(case: ReviewCase) -> str:
    method = case.stored.algorithm.METHOD
    return method.results[-2].name if method.gives_verdict else ""


def _questions(case: ReviewCase, assessed: Objects, line: int, ask: str) -> Iterator[str]:
    """Without the numbers of this object, so that others ask the same."""
    method, inputs = case.stored.algorithm.METHOD, {item.name: item for item in assessed.inputs}
    for name, fault in assessed.faults[line].items():
        if name not in inputs or case.objects is None:
            yield fault
        elif case.objects.origins[name][case.line] or name in case.objects.faults[case.line]:
            yield tr("To be corrected: {0}.").format(inputs[name].title())
        else:
            yield tr("To be filled in: {0}.").format(inputs[name].title())
    if case.stored.verdict == verdicts.UNDECIDED and not assessed.faults[line]:
        texts = [tr(question.text) for question in (*assessed.questions, *method.questions)]
        names = set(ask.split(","))
        for reason in (one.reason for one in assessed.withheld[line] if names.issuperset(one.asks)):
            yield next((text for text in texts if reason.startswith(text)), reason)
