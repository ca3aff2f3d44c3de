"""The tab with a result's figures, its note, and what would make it pass."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QToolButton, QWidget

from ...core.assessment.method import Method
from ...core.assessment.remedies import Change
from ...core.errors import Cancelled
from ...core.text import tr
from ...processing.review import wording
from ...processing.review.case import Explained
from .widgets import ScrollingTab, column, label, show

_POLL = 30  # ms


class ResultTab(ScrollingTab):
    """The search for changes takes dozens of assessments, so it runs beside the interface."""

    tried = pyqtSignal(object, str)  # an input, and the value to try

    def __init__(self) -> None:
        self.figures, self.note, self.settings = label(), label(), label("font-style: italic")
        self.heading, self.progress, self.changes = label("font-weight: bold"), label(), QWidget()
        column(self.changes, margin=0)
        super().__init__(self.figures, self.heading, self.progress, self.changes, self.note, self.settings)
        self.lines.setSpacing(10)
        self._worker = ThreadPoolExecutor(1)
        self._search: Future[list[Change]] | None = None
        self._abandoned = threading.Event()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._collect)

    def display(self, method: Method, results: Mapping[str, Any], explained: Explained | None, settings: str) -> None:
        self.abandon()
        show(self.figures, "\n".join(f"{name}: {value}" for name, value in wording.result_lines(method, results)))
        show(self.note, wording.note(method, results))
        show(self.settings, settings)
        while item := self.changes.layout().takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        curable = explained is not None and explained.can_be_cured
        show(self.heading, tr("What would make it pass") if curable else "")
        show(self.progress, tr("Searching…") if curable else "")
        if explained is not None and curable:
            abandoned = self._abandoned = threading.Event()

            def check_cancelled() -> None:
                if abandoned.is_set():
                    raise Cancelled

            self._search = self._worker.submit(explained.changes, check_cancelled)
            self._timer.start(_POLL)

    def abandon(self) -> None:
        self._abandoned.set()
        self._timer.stop()
        self._search = None

    def shut_down(self) -> None:
        self.abandon()
        self._worker.shutdown()

    def _collect(self) -> None:
        search = self._search
        if search is not None and search.done():
            self.abandon()
            changes = search.result()
            show(self.progress, "" if changes else wording.no_change())
            for change in changes:
                self.changes.layout().addWidget(self._line(change))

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
