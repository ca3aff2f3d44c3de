"""The verdicts of one object. The current line is the mechanism that is being asked about."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...core.text import tr
from ...processing.guide.asking import margin_in_words, state_in_words, state_of
from ...processing.guide.kinds import short_title
from ...processing.guide.session import Session
from .objects_model import state_icon


class VerdictList(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setColumnCount(2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def display(self, session: Session, mechanisms: Sequence[str], current: str) -> None:
        layer_id, fid = session.focus
        self.blockSignals(True)
        if self.topLevelItemCount() != len(mechanisms):
            self.clear()
            self.addTopLevelItems([QTreeWidgetItem() for _ in mechanisms])
        for index, name in enumerate(mechanisms):
            entry, outcome = self.topLevelItem(index), session.outcome(layer_id, name, fid)
            state = state_of(session, layer_id, name, fid) if outcome else ""
            words = (state_in_words(state), margin_in_words(name, outcome)) if outcome else ()
            waiting = tr("Not assessed") if session.is_idle else tr("Computing...")
            entry.setText(0, short_title(name))
            entry.setText(1, ", ".join(filter(None, words)) or waiting)
            entry.setIcon(1, state_icon(state))
            entry.setSizeHint(0, QSize(self.fontMetrics().horizontalAdvance(entry.text(0)) + 24, self._line_height()))
            if name == current:
                self.setCurrentItem(entry)
        self.blockSignals(False)
        self.setFixedHeight(self._line_height() * len(mechanisms) + 2 * self.frameWidth())

    def _line_height(self) -> int:
        return int(max(self.fontMetrics().height(), 16) + 4)
