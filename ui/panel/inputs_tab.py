"""The tab with the inputs, where other values can be tried."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QStyledItemDelegate, QTreeWidgetItem, QWidget

from ...core.assessment import verdicts
from ...core.inputs.objects import TRIED
from ...core.loads.sites import LOAD_LOCATION
from ...core.norms.segments import SEGMENT
from ...core.text import tr
from ...processing.help import describe_input
from ...processing.review.case import Explained
from ...processing.review.wording import InputLine, input_lines
from .widgets import column, fit_columns, label, tip, tree, verdict_icon

VALUE = 1
_JOIN_KEYS = (SEGMENT, LOAD_LOCATION)  # another value would need another join


class _OnlyValues(QStyledItemDelegate):
    def createEditor(self, parent: Any, option: Any, index: Any) -> Any:
        return super().createEditor(parent, option, index) if index.column() == VALUE else None


class InputsTab(QWidget):
    tried = pyqtSignal(object, str)  # an input, and the value to try

    def __init__(self) -> None:
        super().__init__()
        self.table = tree((tr("Input"), tr("Value"), tr("Unit"), tr("From")))
        self.table.setItemDelegate(_OnlyValues(self.table))
        self.table.itemChanged.connect(self._edited)
        self.unused = QCheckBox(tr("Show unused inputs too"))
        self.unused.toggled.connect(self._filter)
        hint = label()
        hint.setText(tr("Double-click a value to try another. Nothing is saved."))
        column(self, hint, self.table, self.unused)
        self._lines: list[InputLine] = []

    def display(self, explained: Explained | None) -> None:
        scrolled = self.table.verticalScrollBar().value()
        self._lines = input_lines(explained) if explained else []
        self.table.clear()
        self.table.addTopLevelItems([_entry(line) for line in self._lines])
        self._filter()
        self.table.verticalScrollBar().setValue(scrolled)

    def _filter(self) -> None:
        for index, line in enumerate(self._lines):
            self.table.topLevelItem(index).setHidden(not (line.used or self.unused.isChecked()))
        fit_columns(self.table, widest=170)

    def _edited(self, entry: QTreeWidgetItem, at: int) -> None:
        if at == VALUE:
            self.tried.emit(self._lines[self.table.indexOfTopLevelItem(entry)].item, entry.text(VALUE))


def _entry(line: InputLine) -> QTreeWidgetItem:
    entry = QTreeWidgetItem([line.item.name, line.value, line.unit, line.origin])
    entry.setToolTip(0, tip(describe_input(line.item)))
    entry.setToolTip(VALUE, tip(line.fault or line.value))
    if line.fault:
        entry.setIcon(0, verdict_icon(verdicts.INVALID))
    if line.origin == tr(TRIED):
        font = entry.font(VALUE)
        font.setBold(True)
        entry.setFont(VALUE, font)
    if line.item not in _JOIN_KEYS:
        entry.setFlags(entry.flags() | Qt.ItemFlag.ItemIsEditable)
    return entry
