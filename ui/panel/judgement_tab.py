"""The tab where an engineer records a judgement of their own."""

from __future__ import annotations

from typing import Optional

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QPlainTextEdit, QPushButton

from ...core.text import tr
from ...processing.review import wording
from ...processing.review.case import ReviewCase
from ...processing.review.judgements import CHOICES
from .widgets import ScrollingTab, label, show, verdict_icon

Key = tuple[str, Optional[int], str]  # a layer, a feature and a mechanism


class JudgementTab(ScrollingTab):
    """What is typed and not yet recorded is kept while other features are looked at."""

    recorded = pyqtSignal(str, str)  # a verdict, or nothing to withdraw it, and its reason

    def __init__(self) -> None:
        self.hint, self.status = label(), label("font-weight: bold")
        self.hint.setText(tr("Your judgement is stored beside the computed verdict, and does not change it."))
        self.verdict, self.reason, self.button = QComboBox(), QPlainTextEdit(), QPushButton(tr("Record"))
        self.verdict.addItem(tr("No own judgement"), "")
        for verdict in CHOICES:
            self.verdict.addItem(verdict_icon(verdict), wording.verdict_label(verdict), verdict)
        self.reason.setPlaceholderText(tr("Reason"))
        self.button.clicked.connect(lambda: self.recorded.emit(*self._typed()))
        super().__init__(self.hint, self.status, self.verdict, self.reason, self.button)
        self.reason.setMaximumHeight(6 * self.fontMetrics().height())
        self._drafts: dict[Key, tuple[str, str]] = {}
        self._refused: dict[Key, str] = {}
        self._shown: tuple[Key, tuple[str, str]] | None = None  # and what the layer holds for it

    def clear(self) -> None:
        if self._shown and self._typed() != self._shown[1]:
            self._drafts[self._shown[0]] = self._typed()
        self._shown = None
        self.verdict.setCurrentIndex(0)
        self.reason.clear()
        show(self.status, "")
        self.widget().setEnabled(False)

    def display(self, key: Key, case: ReviewCase) -> None:
        self.clear()
        self.widget().setEnabled(True)
        own = case.stored.judgement
        self._shown = key, (own.verdict, own.reason) if own else ("", "")
        verdict, reason = self._drafts.pop(key, self._shown[1])
        self.verdict.setCurrentIndex(max(0, self.verdict.findData(verdict)))
        self.reason.setPlainText(reason)
        show(self.status, self._refused.pop(key, "") or wording.judgement(case))

    def settle(self, key: Key) -> None:
        """What was typed is recorded, so it is no draft any more."""
        self._shown = None
        self._drafts.pop(key, None)

    def refuse(self, key: Key, message: str) -> None:
        """A write that fails may touch the layer, which clears the tab. The message outlives that."""
        show(self.status, message)
        self._refused = {} if self._shown else {key: message}

    def _typed(self) -> tuple[str, str]:
        return self.verdict.currentData(), self.reason.toPlainText()
