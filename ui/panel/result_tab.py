"""The tab with a result's figures, its note, and what would make it pass."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QToolButton, QWidget

from ...core.assessment.remedies import Change
from ...core.text import tr
from ...processing.review import wording
from ...processing.review.views import CaseView
from .widgets import ScrollingTab, column, empty, label, show

_FIGURE = '<p style="margin: 0 0 3px 0">{0}: <b>{1}</b></p>'


class ResultTab(ScrollingTab):
    """The search for changes takes dozens of assessments, so those come later."""

    tried = pyqtSignal(object, str)  # an input, and the value to try

    def __init__(self) -> None:
        self.figures, self.note, self.settings = label(), label(), label("font-style: italic")
        self.heading, self.progress, self.changes = label("font-weight: bold"), label(), QWidget()
        column(self.changes, margin=0)
        super().__init__(self.figures, self.heading, self.progress, self.changes, self.note, self.settings)
        self.figures.setTextFormat(Qt.TextFormat.RichText)
        self.lines.setSpacing(10)

    def display(self, view: CaseView) -> None:
        show(self.figures, "".join(_FIGURE.format(escape(name), escape(value)) for name, value in view.figures))
        show(self.note, view.note)
        show(self.settings, view.settings)
        show(self.heading, tr("Possible measures") if view.can_be_cured else "")
        self.display_changes((), tr("Searching…") if view.can_be_cured else "")

    def display_changes(self, changes: Sequence[Change], instead: str) -> None:
        empty(self.changes.layout())
        show(self.progress, "" if changes else instead)
        for change in changes:
            self.changes.layout().addWidget(self._line(change))
        self.changes.setVisible(bool(changes))

    def _line(self, change: Change) -> QWidget:
        line, text, button = QWidget(), label(), QToolButton()
        text.setText(wording.change(change))
        button.setText(tr("Try"))
        button.clicked.connect(lambda: self.tried.emit(change.item, f"{change.needed:g}"))
        layout = QHBoxLayout(line)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(text, 1)
        layout.addWidget(button)
        return line
