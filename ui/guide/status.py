"""The foot of the guide: messages, progress, and undoing and saving the answers."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QPlainTextEdit, QProgressBar, QWidget

from ...core.errors import InputError
from ...core.passwords import without_passwords
from ...core.text import tr
from ...processing.plots.figures import RED, SKY
from ..panel.widgets import column, label
from .cursor import Cursor
from .parts import Guide, Soon, row

_QUICK = 400  # ms: work that ends sooner shows no progress
_MOST_LINES = 5  # of a message; the others scroll


class Status(QWidget):
    def __init__(self, guide: Guide, cursor: Cursor) -> None:
        super().__init__()
        self._session, self._errands, self._cursor = guide.session, guide.errands, cursor
        self.message, self.progress, self._unsaved = QPlainTextEdit(), QProgressBar(), label()
        self.message.setReadOnly(True)
        self.message.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.message.hide()
        self._unsaved.setWordWrap(False)
        self._cancel = guide.button(tr("Cancel"), self._stop)
        self._undo = guide.button(tr("Undo edit"), self._undo_last, "mActionUndo.svg")
        self._save = guide.button(tr("Save"), self._save_all, "mActionSaveEdits.svg")
        foot = row(self.progress, self._cancel, self._unsaved, self._undo, self._save)
        foot.setStretchFactor(self._unsaved, 1)
        column(self, self.message, margin=0).addLayout(foot)
        self._slow = QTimer(self)
        self._slow.setSingleShot(True)
        self._slow.timeout.connect(partial(self._show_progress, True))
        self.refreshing = Soon(self, self.refresh)
        for signal in (self._session.changed, self._session.chosen, self._errands.changed):
            signal.connect(self.refreshing.ask)
        for signal in (self._session.progressed, self._errands.progressed):
            signal.connect(self._progressed)
        guide.told.connect(partial(self.say, colour=SKY))
        guide.warned.connect(partial(self.say, colour=RED))
        self.refresh()

    def say(self, words: str, colour: str = SKY) -> None:
        self.message.setStyleSheet(f"QPlainTextEdit {{ border: 0; border-left: 4px solid {colour} }}")
        self.message.setPlainText(without_passwords(words))
        metrics = self.message.fontMetrics()
        flags = Qt.TextFlag.TextWordWrap
        needed = metrics.boundingRect(0, 0, self.width() - 40, 0, flags, words).height() + metrics.lineSpacing()
        self.message.setFixedHeight(min(needed, _MOST_LINES * metrics.lineSpacing()) + 10)
        self.message.setVisible(bool(words))

    def refresh(self) -> None:
        layer, is_busy = self._cursor.layer, bool(self._errands.title) or not self._session.is_idle
        self.progress.setFormat(self._errands.title or tr("Assessing"))
        if not is_busy:
            self._slow.stop()
            self.progress.setValue(0)
            self._show_progress(False)
        elif self._errands.title:
            self._show_progress(True)
        elif not self._slow.isActive():
            self._slow.start(_QUICK)
        is_modified = any(one.isModified() for one in self._session.choices.subjects())
        self._unsaved.setText(tr("Not saved yet") if is_modified else "")
        self._save.setEnabled(is_modified)
        self._undo.setEnabled(layer is not None and layer.isEditable() and layer.undoStack().canUndo())

    def _show_progress(self, is_shown: bool) -> None:
        for widget in (self.progress, self._cancel):
            widget.setVisible(is_shown)
        for widget in (self._unsaved, self._undo, self._save):
            widget.setVisible(not is_shown)

    def _progressed(self, share: float) -> None:
        self.progress.setValue(round(100 * share))

    def _stop(self) -> None:
        self._errands.cancel()
        self._session.cancel()

    def _undo_last(self) -> None:
        if (layer := self._cursor.layer) is not None:
            layer.undoStack().undo()
            layer.triggerRepaint()

    def _save_all(self) -> None:
        for layer in self._session.choices.subjects():
            if layer.isModified() and not layer.commitChanges():
                text = tr("Layer '{0}' could not be saved, and keeps its edits: {1}")
                raise InputError(text.format(layer.name(), " ".join(map(str.strip, layer.commitErrors()))))
