"""The open questions of a report: each once, with the objects whose verdict waits for it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.assessment import verdicts
from ...core.inputs.objects import Objects
from ...core.text import tr
from ..review.case import OUT_OF_DATE, ReviewCase
from .subjects import Subject

_BLOCK = 128  # objects that are computed at once

Asked = dict[int, list[str]]  # by the `id` of a case


@dataclass
class OpenQuestion:
    """`weight` is the number of verdicts that its answer may settle: a half where two answers must do so together."""

    text: str
    weight: float = 0.0
    subjects: dict[Subject, None] = field(default_factory=dict)
    mechanisms: dict[str, None] = field(default_factory=dict)


def recompute(subjects: Sequence[Subject], explained: int, progress: Callable[[float], None]) -> Asked:
    """Settle the state of every case, and return what each asks. The first `explained` subjects keep their trace."""
    asked: Asked = {}
    total = sum(len(subject.cases) for subject in subjects)
    for done, (case, objects, line, results) in enumerate(_assessed(subjects, explained)):
        case.recompute(results)
        asked[id(case)] = list(dict.fromkeys(_questions(case, objects, line, results)))
        progress(done / total)
    return asked


def open_questions(subjects: Sequence[Subject], asked: Asked) -> list[OpenQuestion]:
    """The most decisive first. Among equals, those of the worst object go first."""
    found: dict[str, OpenQuestion] = {}
    for subject in subjects:
        for case in subject.cases:
            texts = _of_case(case, asked)
            for text in texts:
                question = found.setdefault(text, OpenQuestion(text))
                question.weight += 1 / len(texts)
                question.subjects[subject] = question.mechanisms[case.stored.algorithm.displayName()] = None
    return sorted(found.values(), key=lambda question: -round(question.weight, 9))


def _of_case(case: ReviewCase, asked: Asked) -> list[str]:
    if case.state == OUT_OF_DATE:
        return [tr("The result is out of date. What does a new assessment give?")]
    if case.stored.verdict in (*verdicts.SETTLED, verdicts.FAIL):
        return []
    return asked.get(id(case)) or [tr("There is no verdict yet. What does a closer assessment give?")]


def _assessed(
    subjects: Sequence[Subject], explained: int
) -> Iterator[tuple[ReviewCase, Objects, int, Mapping[str, Any]]]:
    """Each case that still matches its inputs, computed once: alone if it is to be explained, else in a block."""
    together = defaultdict(list)
    for number, subject in enumerate(subjects):
        for case in (case for case in subject.cases if case.objects and case.state != OUT_OF_DATE):
            if number < explained and case.explained:
                yield case, case.explained.assessed, 0, case.explained.results
            elif case.awaits_recomputing or case.stored.verdict in (verdicts.UNDECIDED, verdicts.INVALID):
                together[case.objects].append(case)
    for objects, cases in together.items():
        for start in range(0, len(cases), _BLOCK):
            block = cases[start : start + _BLOCK]
            assessed = objects.subset(np.array([case.line for case in block]))
            columns = block[0].stored.algorithm.METHOD.run_block(assessed)
            for line, case in enumerate(block):
                yield case, assessed, line, {name: column[line] for name, column in columns.items()}


def _questions(case: ReviewCase, assessed: Objects, line: int, results: Mapping[str, Any]) -> Iterator[str]:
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
        names = set(str(results[method.results[-2].name]).split(","))
        for reason in (one.reason for one in assessed.withheld[line] if names.issuperset(one.asks)):
            yield next((text for text in texts if reason.startswith(text)), reason)
