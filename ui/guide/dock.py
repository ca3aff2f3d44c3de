"""The guide: from the user's own layer to a report, in four pages."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...core.text import tr
from ..panel.widgets import column
from .columns_page import ColumnsPage
from .cursor import Cursor
from .data_page import DataPage
from .filter_notice import FilterNotice
from .objects_model import ObjectsModel
from .parts import DATA, QUESTIONS, Guide, Soon
from .questions_page import QuestionsPage
from .results_page import ResultsPage
from .status import Status

_WIDTH = 420  # px, which leaves room for the layers and the map on a laptop
_TABS = """
QTabBar::tab { padding: 5px 7px 3px; min-width: 0; border: 0; border-bottom: 3px solid transparent }
QTabBar::tab:selected { border-bottom-color: palette(highlight); background: palette(base) }
"""


class GuideDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Guided assessment"), iface.mainWindow())
        self.setObjectName("keringtoetsGuide")
        self.guide = guide = Guide(iface, self)
        self._cursor = cursor = Cursor(guide)
        model = ObjectsModel(guide, cursor)
        self.data, self.columns = DataPage(guide), ColumnsPage(guide, cursor)
        self.questions, self.results = QuestionsPage(guide, cursor, model), ResultsPage(guide, cursor, model)
        self.pages, self.status = QTabWidget(), Status(guide, cursor)
        titles = tr("Data"), tr("Columns"), tr("Questions"), tr("Results")
        for number, page in enumerate((self.data, self.columns, self.questions, self.results)):
            self.pages.addTab(page, f"{number + 1}. {titles[number]}")
        self.pages.setUsesScrollButtons(False)
        self.pages.tabBar().setStyleSheet(_TABS)
        content = _Content()
        filters = FilterNotice(guide, self.questions, self.results)
        column(content, filters, self.pages, self.status, margin=4).setStretchFactor(self.pages, 1)
        self.setWidget(content)

        self.pages.currentChanged.connect(self._turned)
        self.results.opened.connect(self._open_questions)
        guide.turned.connect(self.pages.setCurrentIndex)
        guide.session.chosen.connect(Soon(self, self._offer_pages).ask)
        self.toggleViewAction().toggled.connect(guide.session.set_open)  # it stays open behind another tab
        self._offer_pages()

    @property
    def is_idle(self) -> bool:
        if not self.guide.session.is_idle or self.guide.errands.title:
            return False
        return not any(soon.isActive() for soon in self.findChildren(Soon))

    def open(self) -> None:
        """A project that has been set up goes straight to its questions."""
        if self.isHidden() and self.guide.session.choices.started and self.pages.isTabEnabled(QUESTIONS):
            self.pages.setCurrentIndex(QUESTIONS)
        self.setUserVisible(True)
        self.guide.session.set_open(True)

    def shut_down(self) -> None:
        for soon in self.findChildren(Soon):
            soon.blockSignals(True)
        self._cursor.stop()
        self.guide.errands.cancel()
        self.guide.session.shut_down()

    def _offer_pages(self) -> None:
        choices = self.guide.session.choices
        has_work = bool(choices.all_mechanisms())
        if not (has_work and choices.started):
            self.pages.setCurrentIndex(DATA)
        for number in range(DATA + 1, self.pages.count()):
            self.pages.setTabEnabled(number, has_work)

    def _turned(self, page: int) -> None:
        session = self.guide.session
        self.status.say("")
        if page != DATA and not session.choices.started:
            session.choices.started = True
            session.apply_choices()

    def _open_questions(self, mechanism: str) -> None:
        self.pages.setCurrentIndex(QUESTIONS)
        if mechanism:
            self.questions.show_mechanism(mechanism)


class _Content(QWidget):
    def sizeHint(self) -> QSize:
        return QSize(_WIDTH, 0).expandedTo(self.minimumSizeHint())

    def minimumSizeHint(self) -> QSize:
        """The toolbox, whose tab it shares, is narrower than a question."""
        return QSize(_WIDTH, super().minimumSizeHint().height())
