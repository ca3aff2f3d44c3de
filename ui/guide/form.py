"""The questions for one object and one mechanism, and below them the earlier answers."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Union

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QWidget

from ...core.assessment.needs import ASSUMED, SIMPLE_RULE, WRONG, Need
from ...core.assessment.topics import SETTING, place_in_form, topic
from ...core.inputs.declarations import Input
from ...core.text import tr
from ...processing.guide.asking import is_about_the_data, reason_to_show
from ...processing.plots.figures import RED, SKY
from ..panel.widgets import column, notice
from .parts import heading, text
from .question import Question

_PART, _HEADING, _SUBHEADING, _REASON, _FAULT = range(5)
Line = Union[tuple[int, str], Question]  # a kind of text with its words, or a question


class Form(QWidget):
    """An answered question keeps its place until the ones beside it are done too, so nothing jumps while typing."""

    answered = pyqtSignal(object, str)
    data_asked = pyqtSignal()
    moved_on = pyqtSignal()  # to other questions

    def __init__(self) -> None:
        super().__init__()
        self._lines = column(self, margin=0)
        self._lines.setSpacing(4)
        self._questions: dict[tuple[str, bool], Question] = {}
        self._asked: dict[str, Need] = {}
        self._extra: list[Input] = []  # what the user chose to give
        self._shown: list[Line] = []
        self._last: tuple[Sequence[Need], Mapping[Input, object], Collection[str]] = (), {}, ()

    def question(self, item: Input) -> Question | None:
        return self._questions.get((item.name, True))

    def flush(self) -> None:
        for question in list(self._questions.values()):
            question.flush()

    def clear(self) -> None:
        self._asked, self._extra = {}, []
        self.display((), {})

    def add(self, item: Input) -> None:
        """Ask for an input that is not needed."""
        self._extra.append(item)
        self.display(*self._last)
        if question := self.question(item):
            question.setFocus()

    def display(self, needs: Sequence[Need], cells: Mapping[Input, object], differing: Collection[str] = ()) -> None:
        """`cells` holds what the object has been given. `differing` names where others that are answered for differ."""
        self._last, had_focus = (needs, cells, differing), self.isAncestorOf(QApplication.focusWidget())
        given, now = {item.name: cell for item, cell in cells.items()}, {need.item.name: need for need in needs}
        goes_on = any(name in now and now[name].stage == need.stage for name, need in self._asked.items())
        kept = {name: need for name, need in self._asked.items() if goes_on and name in given and need.stage != WRONG}
        has_moved = bool(self._asked) and not goes_on
        self._asked = {**kept, **now}
        self._extra = [item for item in dict.fromkeys(self._extra) if item.name not in (*self._asked, *given)]
        earlier = sorted((item for item in cells if item.name not in self._asked), key=place_in_form)
        lines = [*self._current_lines(), *self._earlier_lines(earlier)]
        if lines != self._shown:
            self._lay_out(lines)
        for (name, is_field), question in self._questions.items():
            instead = now[name].instead if name in now and (is_field or name.isupper()) else ()
            question.display(given.get(name), instead, name in differing)
        if has_moved:
            self.moved_on.emit()
            if had_focus and now:
                next(line for line in lines if isinstance(line, Question)).setFocus()

    def _current_lines(self) -> Iterator[Line]:
        needs = sorted(self._asked.values(), key=_place)
        for title, members in groupby(needs, _heading):
            yield _HEADING, title
            for reason, asked in groupby(members, reason_to_show):
                first, *others = asked
                if reason:
                    yield _FAULT if first.stage == WRONG else _REASON, reason
                for need in (first, *others):
                    if need.is_field or need.item.name.isupper():  # the names of layers and settings are
                        yield self._question(need.item, need.is_field)
                    if need.is_field and is_about_the_data(need.item):
                        yield self._question(Input("", tr("Or choose other loads, or another year")), False)
        if self._extra:
            yield _HEADING, tr("Chosen by you")
            yield from (self._question(item, True) for item in self._extra)

    def _earlier_lines(self, items: Sequence[Input]) -> Iterator[Line]:
        if items:
            yield _PART, tr("Earlier answers")
        for title, members in groupby(items, topic):
            if len(set(map(topic, items))) > 1:
                yield _SUBHEADING, tr(title)
            yield from (self._question(item, True) for item in members)

    def _question(self, item: Input, is_field: bool) -> Question:
        if (item.name, is_field) not in self._questions:
            made = self._questions[item.name, is_field] = Question(item, is_field, self)
            made.answered.connect(self.answered)
            made.data_asked.connect(self.data_asked)
            made.other_asked.connect(self.add)
            made.entered.connect(self._focus_after)
        return self._questions[item.name, is_field]

    def _lay_out(self, lines: Sequence[Line]) -> None:
        """A question that stays is the same widget, so it keeps the cursor and what is typed in it."""
        self._shown = list(lines)
        self._questions = {key: question for key, question in self._questions.items() if question in lines}
        while entry := self._lines.takeAt(0):
            if (widget := entry.widget()) not in lines:
                widget.blockSignals(True)
                widget.hide()
                widget.deleteLater()
        before = None
        for line in lines:
            self._lines.addWidget(widget := line if isinstance(line, Question) else _label(*line))
            widget.show()
            if isinstance(line, Question):
                if before is not None:
                    self.setTabOrder(before.editor, line.editor)
                before = line

    def _focus_after(self, question: Question) -> None:
        questions = [line for line in self._shown if isinstance(line, Question)]
        for following in questions[questions.index(question) + 1 :][:1]:
            if following.item.name in self._asked:
                following.setFocus()


def _place(need: Need) -> tuple[object, ...]:
    """Segments and loads come first, since choosing them may answer other questions."""
    return need.group != tr(SETTING), place_in_form(need.item)


def _heading(need: Need) -> str:
    if need.stage == SIMPLE_RULE:
        return tr("Does a simple rule settle it?")
    return tr("Assumed, unless you say otherwise") if need.stage == ASSUMED else need.group


def _label(kind: int, words: str) -> QWidget:
    if kind == _PART:
        return text(words, "font-weight: bold; margin-top: 8px; padding-top: 6px; border-top: 1px solid palette(mid)")
    if kind in (_HEADING, _SUBHEADING):
        return heading(words) if kind == _HEADING else text(words, "font-style: italic")
    made = notice(RED if kind == _FAULT else SKY)
    made.setText(words)
    return made
