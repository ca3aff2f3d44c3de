"""What a verdict may rest on: what the user stated, and never a guess about the object or its site.

A pass stands only if it holds with the least favourable answers to all open questions together, and a fail only if it
holds with the most favourable ones. Otherwise the verdict is withheld, and the note puts the questions that decide it.
The numbers of an object stay those of the defaults.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Mask
from ..inputs.objects import Objects
from ..inputs.questions import Answer, Assumption, Question
from ..stopping import stop_if_asked
from ..text import labelled, tr
from .verdicts import FAIL, INVALID, PASS, UNDECIDED, main_figure
from .withholding import APPROVALS, final_verdicts, reasons_withheld, withhold_fail, withhold_pass

TRUST_DEFAULTS = "TRUST_DEFAULTS"  # among the options: all defaults count as stated
VERDICT_ONLY = "verdict_only"  # among the options: results that cost time and do not bear on the verdict may be skipped
_TRIALS_AT_ONCE = 1024  # bounds the memory
_FEW_TRIALS = 100  # these take little longer than one

Questions = tuple[Question, ...]
Compute = Callable[[Objects], Mapping[str, Array]]  # assesses objects, and withholds nothing for their blanks


def is_trial(objects: Objects) -> bool:
    return bool(objects.options.get(VERDICT_ONLY))


class Turn(NamedTuple):
    """An answer to each of some questions, and the other verdict that those give."""

    answers: Mapping[Question, Answer]
    verdict: str
    figure: str


class Trials:
    """Assesses objects again with answers to their open questions. `before` holds them unassessed, `after` assessed."""

    def __init__(self, compute: Compute, before: Objects, after: Objects, verdicts: Array) -> None:
        self._compute, self._before, self._after, self.verdicts = compute, before, after, verdicts
        self._possible: dict[Answer, Array] = {}
        self._turns: dict[tuple[int, Questions], Turn | None] = {}
        self.highest = np.zeros(after.size)  # the highest probability in any trial, and 1 where one gave none

    def answers(self, row: int, question: Question) -> list[Answer]:
        """Those that go against the verdict of this object."""
        against = question.best if self.verdicts[row] == FAIL else question.worst
        for answer in against:
            if answer not in self._possible:
                self._possible[answer] = answer.possible(self._after)
        return [answer for answer in against if self._possible[answer][row]]

    def turns(self, tried: Iterable[tuple[int, Questions]], in_full: bool = False) -> list[Turn | None]:
        """For each object and its questions: answers that turn its verdict, or None if it holds with all of them.

        Unless they are tried `in_full`, `highest` may miss some answers for an object whose verdict turns.
        """
        tried = list(tried)
        new = [key for key in dict.fromkeys(tried) if key not in self._turns]
        self._turns.update(dict.fromkeys(new))
        trials = [
            (row, dict(zip(questions, answers)))
            for row, questions in new
            for answers in product(*(self.answers(row, question) for question in questions))
            if any(answer.values or answer.change or answer.beyond_method for answer in answers)
        ]
        for row, answers in trials:
            if any(answer.beyond_method for answer in answers.values()):
                self._turns[row, (*answers,)], self.highest[row] = Turn(answers, UNDECIDED, ""), 1
        trials = [(row, answers) for row, answers in trials if self._turns[row, (*answers,)] is None]
        if not in_full and len(trials) > _FEW_TRIALS:  # the first answers mostly turn a verdict if any do
            first = {(row, (*answers,)): (row, answers) for row, answers in reversed(trials)}
            self._run([*first.values()])
            trials = [
                (row, answers)
                for row, answers in trials
                if self._turns[row, (*answers,)] is None and answers is not first[row, (*answers,)][1]
            ]
        self._run(trials)
        return [self._turns[key] for key in tried]

    def _run(self, trials: Sequence[tuple[int, dict[Question, Answer]]]) -> None:
        for start in range(0, len(trials), _TRIALS_AT_ONCE):
            self._run_together(trials[start : start + _TRIALS_AT_ONCE])

    def _run_together(self, trials: Sequence[tuple[int, dict[Question, Answer]]]) -> None:
        stop_if_asked()
        objects = self._before.subset(np.array([row for row, _ in trials]))
        objects.options, objects.traces, objects.lacking = {**objects.options, VERDICT_ONLY: True}, None, {}
        # An answer may build on those before it, as the waves do on the water system.
        for position in range(max(len(answers) for _, answers in trials)):
            given = [[*answers.values(), None][min(position, len(answers))] for _, answers in trials]
            for answer in filter(None, dict.fromkeys(given)):
                answer.suppose(objects, np.flatnonzero([one is answer for one in given]))
        results = self._compute(objects)
        for line, (row, answers) in enumerate(trials):
            verdict, key = self._verdict(objects, line, _verdicts(results)[line], row), (row, (*answers,))
            if verdict == INVALID and any(answer.if_complete for answer in answers.values()):
                continue
            if (pf := _probabilities(results)) is not None:
                self.highest[row] = max(self.highest[row], 1 if verdict == INVALID else np.nan_to_num(pf[line]))
            holds = verdict == self.verdicts[row] or {verdict, self.verdicts[row]} <= {*APPROVALS}
            if not holds and self._turns[key] is None:
                self._turns[key] = Turn(answers, verdict, main_figure(results, line))

    def _verdict(self, trial: Objects, line: int, computed: str, row: int) -> str:
        """A reason for which the object's own verdict is withheld already is no news."""
        news = set(reasons_withheld(trial, line, computed)) - set(reasons_withheld(self._after, row, computed))
        return INVALID if trial.faults[line] else UNDECIDED if news or not computed else computed


def withhold_for_open_questions(
    questions: Questions, compute: Compute, before: Objects, after: Objects, results: Mapping[str, Array]
) -> Array:
    """Withhold each verdict in `results` that some answer to its open questions would turn.

    Returns, for the verdicts that stand, the probability with the least favourable answers. A search gets it
    for a withheld pass too.
    """
    is_open = {question: ~before.stated(*question.inputs) & question.matters(after) for question in questions}
    if after.options.get(TRUST_DEFAULTS):
        _note_trust(after, {question: where for question, where in is_open.items() if question.has_default})
        is_open = {question: where for question, where in is_open.items() if not question.has_default}

    def open_of(trials: Trials, where: Mask) -> dict[int, Questions]:
        return {
            int(row): tuple(q for q, opened in is_open.items() if opened[row] and trials.answers(row, q))
            for row in after.rows(where & after.valid)
        }

    verdicts, in_search = _verdicts(results), is_trial(after)  # a search asks only what passes
    trials = Trials(compute, before, after, verdicts)
    pending = open_of(trials, np.isin(verdicts, APPROVALS if in_search else (*APPROVALS, FAIL)))
    turned = {row: turn for row, turn in zip(pending, trials.turns(pending.items())) if turn}
    if in_search:
        decisive = {row: dict.fromkeys(pending[row], turn) for row, turn in turned.items()}
    else:
        decisive = _decisive_questions(trials, {row: pending[row] for row in turned})
    for row, turns in decisive.items():
        withhold = withhold_fail if verdicts[row] == FAIL else withhold_pass
        for question, turn in turns.items():
            withhold(after, row, _in_words(question, verdicts[row], main_figure(results, row), turn), question.names)

    if (pf := _probabilities(results)) is None:
        return np.full(after.size, np.nan)
    if in_search:
        return np.asarray(np.maximum(pf, trials.highest))
    stands = final_verdicts(after, verdicts)
    as_if_passing = Trials(compute, before, after, np.full(after.size, PASS))
    as_if_passing.turns(open_of(as_if_passing, stands == FAIL).items(), in_full=True)
    too_kind = [bool(reasons_withheld(after, row, PASS)) for row in after.rows()]
    highest = np.where(stands == FAIL, np.maximum(as_if_passing.highest, too_kind), trials.highest)
    return np.where(stands == UNDECIDED, np.nan, np.maximum(pf, highest))


def _decisive_questions(trials: Trials, pending: Mapping[int, Questions]) -> dict[int, dict[Question, Turn]]:
    """Per object, questions such that its verdict stands once they are answered as their defaults are.

    Those that turn it alone come first. If the others still turn it together, each is added in turn, and those that
    tip the balance are asked too.
    """
    decisive: dict[int, dict[Question, Turn]] = {row: {} for row in pending}

    def try_alone(rows: Collection[int], seldom: bool) -> dict[int, Questions]:
        """Returns the other questions of the objects that those still turn together."""
        alone = [(row, (question,)) for row in rows for question in pending[row] if question.seldom_decides == seldom]
        for (row, (question,)), turn in zip(alone, trials.turns(alone)):
            if turn:
                decisive[row][question] = turn
        left = {row: tuple(q for q in pending[row] if q not in decisive[row]) for row in rows}
        return {row: left[row] for row, turn in zip(left, trials.turns(left.items())) if turn}

    others = try_alone(try_alone(pending, seldom=False), seldom=True)
    decisive = {row: {q: turns[q] for q in pending[row] if q in turns} for row, turns in decisive.items()}
    for count in range(1, max(map(len, others.values()), default=0) + 1):
        growing = [
            (row, tuple(question for question in questions[:count] if question not in decisive[row]))
            for row, questions in others.items()
            if count <= len(questions)
        ]
        for (row, questions), turn in zip(growing, trials.turns(growing)):
            if turn:
                decisive[row][questions[-1]] = turn
    return decisive


def _in_words(question: Question, verdict: str, figure: str, turn: Turn) -> str:
    """Such as "Does it stand on piles? If not, it passes (0.92); if so, it fails (4.76)."."""
    condition = tr(turn.answers[question].condition)
    if len(turn.answers) > 1:
        favourable = verdict == FAIL
        text = (
            tr("{0}, and with other blanks in its favour")
            if favourable
            else tr("{0}, and with other blanks against it")
        )
        condition = text.format(condition)
    either_way = f"{_outcome(tr(question.by_default), verdict, figure)}; {_outcome(condition, *turn[1:])}."
    return f"{tr(question.text)} {either_way[0].upper()}{either_way[1:]}"


def _outcome(condition: str, verdict: str, figure: str) -> str:
    if verdict in APPROVALS:
        text = tr("{0}, it passes")
    else:
        text = tr("{0}, it fails") if verdict == FAIL else tr("{0}, it gets no verdict")
    return text.format(condition) + (f" ({figure})" if figure and verdict != INVALID else "")


def _note_trust(objects: Objects, trusted: Mapping[Question, Array]) -> None:
    def text(row: int) -> str:
        names = dict.fromkeys(question.names[0] for question, where in trusted.items() if where[row])
        if not names:
            return tr("TRUST_DEFAULTS is on.")
        return tr("TRUST_DEFAULTS is on, so no questions are asked about {0}.").format(", ".join(map(labelled, names)))

    objects.note(None, text)


def note_assumptions(assumptions: Sequence[Assumption], before: Objects, after: Objects, verdicts: Array) -> None:
    """Name what an approval takes for granted. A failure does not rest on it."""
    if after.options.get(TRUST_DEFAULTS) or is_trial(after):
        return
    matters = {assumption: assumption.matters(after) for assumption in assumptions}
    blank = {item: ~before.stated(item) for assumption in assumptions for item in assumption.inputs}
    for row in after.rows(np.isin(verdicts, APPROVALS)):
        parts = [
            f"{tr(assumption.text)} ({', '.join(names)})"
            for assumption, where in matters.items()
            if where[row]
            and (names := [item.name for item in assumption.inputs if item in after.inputs and blank[item][row]])
        ]
        if parts:
            after.note(row, tr("It is assumed that {0}.").format("; ".join(parts)))


def _verdicts(results: Mapping[str, Array]) -> Array:
    """The first column of results."""
    return next(iter(results.values()))


def _probabilities(results: Mapping[str, Array]) -> Array | None:
    return results.get(next(iter(results)).replace("_verdict", "_pf"))
