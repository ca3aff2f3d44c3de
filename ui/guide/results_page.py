"""The last page: every verdict, the list for a site visit, and the report."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QModelIndex, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QGridLayout, QHeaderView, QLabel, QTableView, QWidget

from ...core.assessment.verdicts import FAIL, INVALID, NOT_RELEVANT, PASS, UNDECIDED
from ...core.text import tr
from ...processing.guide.asking import LACKS_ANSWERS, state_in_words
from ...processing.guide.handing_over import HandOver
from ..panel.widgets import column
from .cursor import Cursor, LayerSwitch
from .objects_model import ObjectsModel, state_icon
from .parts import Guide, Soon, heading, row, text

_LISTS = "Excel (*.xlsx);;CSV (*.csv)"
_STATES = (PASS, FAIL, UNDECIDED, NOT_RELEVANT, LACKS_ANSWERS, INVALID)
_BESIDE_A_WORD, _LEAST_FOR_A_NAME = 48, 130  # px


class ResultsPage(QWidget):
    opened = pyqtSignal(str)  # the questions of this mechanism, or "" for the first that has some

    def __init__(self, guide: Guide, cursor: Cursor, model: ObjectsModel) -> None:
        super().__init__()
        self._guide, self._cursor, self._model = guide, cursor, model
        self._hand_over = HandOver(guide.session, guide.errands, guide.told.emit, guide.warned.emit)
        self._switch, self.table = LayerSwitch(guide, cursor), QTableView()
        self.table.setModel(model)
        self.table.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.table.setShowGrid(False)
        self.table.setAlternatingRowColors(True)
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().lineSpacing() + 6)
        self.table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self._legend = _legend()
        self.table.clicked.connect(self._open)
        everything = guide.button(tr("Assess everything"), guide.session.assess_all, "mActionStart.svg")
        report = guide.button(tr("Write the report"), self._report, "mActionFilePrint.svg")
        lines = column(
            self, self._switch, self.table, self._legend, text(tr("Click a verdict to see or change its answers."))
        )
        lines.insertLayout(0, row(everything, report))
        lines.addWidget(heading(tr("Open questions, for a site visit")))
        export = guide.button(tr("Export the list..."), self._export, "mActionSharingExport.svg")
        lines.addLayout(row(export, guide.button(tr("Read answers..."), self._read_back, "mActionSharingImport.svg")))
        self.refreshing = Soon(self, self.refresh)
        guide.session.changed.connect(self.refreshing.ask)
        guide.session.chosen.connect(self.refreshing.ask)

    def showEvent(self, event: object) -> None:
        self.refresh()

    def refresh(self) -> None:
        if self.isVisible():
            self._switch.refresh()
            self._model.refresh()
            self._share_the_width()

    def resizeEvent(self, event: object) -> None:
        self.refreshing.ask()

    def _share_the_width(self) -> None:
        """Where the verdicts do not fit in words, the table has only their marks, and a legend."""
        header, count, metrics = self.table.horizontalHeader(), len(self._model.mechanisms), self.fontMetrics()
        words = (word for state in _STATES for word in state_in_words(state).split())
        needed = max(map(metrics.horizontalAdvance, words)) + _BESIDE_A_WORD
        self._model.has_words = self.table.viewport().width() - count * needed >= _LEAST_FOR_A_NAME
        self._legend.setVisible(not self._model.has_words)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for index in range(1, count + 1):
            header.resizeSection(index, max(header.sectionSizeHint(index), needed * self._model.has_words))

    def _open(self, index: QModelIndex) -> None:
        if (layer := self._cursor.layer) is not None:
            self._cursor.go_to(layer, index.row())
            self.opened.emit(self._model.mechanisms[index.column() - 1] if index.column() else "")

    def _report(self) -> None:
        self._hand_over.report(lambda path: QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))))

    def _export(self) -> None:
        title = tr("Open questions")
        proposed = Path(QgsProject.instance().homePath() or Path.home()) / f"{title}.xlsx"
        name, kind = QFileDialog.getSaveFileName(self, title, str(proposed), _LISTS)
        if name:
            has_suffix = name.lower().endswith((".xlsx", ".csv"))
            self._hand_over.export_questions(Path(name if has_suffix else name + kind[kind.rindex(".") : -1]))

    def _read_back(self) -> None:
        kinds = tr("Tables") + " (*.xlsx *.ods *.csv)"
        if name := QFileDialog.getOpenFileName(self, tr("Open questions"), QgsProject.instance().homePath(), kinds)[0]:
            self._hand_over.read_answers(Path(name))


def _legend() -> QWidget:
    legend = QWidget()
    grid = QGridLayout(legend)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setSpacing(2)
    for place, state in enumerate(_STATES):
        mark, (line, at) = QLabel(), divmod(place, 2)
        mark.setPixmap(state_icon(state).pixmap(16, 16))
        grid.addWidget(mark, line, 2 * at)
        grid.addWidget(QLabel(state_in_words(state)), line, 2 * at + 1)
        grid.setColumnStretch(2 * at + 1, 1)
    return legend
