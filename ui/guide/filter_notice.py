"""Why the guide stands still while a layer has a filter, and the way out."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from ...processing.plots.figures import RED
from ..panel.widgets import column, notice, show
from .parts import Guide, Soon, row


class FilterNotice(QWidget):
    """It disables `pages` for as long as it shows."""

    def __init__(self, guide: Guide, *pages: QWidget) -> None:
        super().__init__()
        self._session, self._pages, self._words = guide.session, pages, notice(RED)
        remove = guide.button(tr("Remove the filter"), guide.session.remove_filters)
        column(self, self._words, margin=0).addLayout(row(remove, None))
        self._refreshing = Soon(self, self._refresh)
        guide.session.changed.connect(self._refreshing.ask)
        guide.session.chosen.connect(self._refreshing.ask)
        self.hide()
        self._refreshing.ask()

    def _refresh(self) -> None:
        words = self._session.choices.filter_warning()
        show(self._words, words)
        self.setVisible(bool(words))
        for page in self._pages:
            page.setEnabled(not words)
