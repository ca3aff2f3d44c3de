"""The tab with the inputs, where other values can be tried."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLineEdit, QStyledItemDelegate, QTreeWidgetItem, QWidget

from ...core.assessment import verdicts
from ...core.inputs.declarations import Input
from ...core.inputs.objects import TRIED
from ...core.loads.sites import LOAD_LOCATION
from ...core.norms.segments import SEGMENT
from ...core.text import tr
from ...processing.help import describe_input
from ...processing.review.wording import InputLine
from .widgets import WrappingTree, column, label, tip, verdict_icon

VALUE = 1
_JOIN_KEYS = (SEGMENT, LOAD_LOCATION)  # another value would need another join


class _Values(QStyledItemDelegate):
    """A drop-down for a choice, and a line without the unit for the rest. The table itself is never changed."""

    tried = pyqtSignal(object, str)
    lines: Sequence[InputLine] = ()

    def createEditor(self, parent: Any, option: Any, index: Any) -> Any:
        if index.column() != VALUE:
            return None
        if not (answers := self.lines[index.row()].item.answers()):
            return QLineEdit(parent)
        box = QComboBox(parent)
        for stored, text in {"": "", **answers}.items():
            box.addItem(text, stored)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
        box.activated.connect(lambda _: (self.commitData.emit(box), self.closeEditor.emit(box)))
        return box

    def setEditorData(self, editor: Any, index: Any) -> None:
        value = self.lines[index.row()].value
        if isinstance(editor, QComboBox):
            editor.setCurrentText(value)
        else:
            editor.setText(value)

    def setModelData(self, editor: Any, model: Any, index: Any) -> None:
        line, is_choice = self.lines[index.row()], isinstance(editor, QComboBox)
        shown, typed = (editor.currentText(), editor.currentData()) if is_choice else (editor.text(), editor.text())
        if shown != line.value or line.fault:
            self.tried.emit(line.item, typed)


class InputsTab(QWidget):
    tried = pyqtSignal(object, str)  # an input, and the value to try

    def __init__(self) -> None:
        super().__init__()
        self.table = WrappingTree((tr("Input"), tr("Value"), tr("From")))
        self.table.setAlternatingRowColors(True)
        self._values = _Values(self.table)
        self._values.tried.connect(self.tried)
        self.table.setItemDelegate(self._values)
        self.unused = QCheckBox(tr("Show unused inputs too"))
        self.unused.toggled.connect(self._filter)
        hint = label()
        hint.setText(tr("Double-click a value to try another. Nothing is saved."))
        column(self, hint, self.table, self.unused)
        self._scrolled: dict[frozenset[Input], int] = {}  # how far the table of each mechanism was scrolled

    def display(self, lines: Sequence[InputLine]) -> None:
        if self._values.lines:
            self._scrolled[_inputs(self._values.lines)] = self.table.verticalScrollBar().value()
        self.table.clear()
        self._values.lines = lines
        self.table.addTopLevelItems([_entry(line) for line in lines])
        self._filter()
        self.table.doItemsLayout()
        self.table.verticalScrollBar().setValue(self._scrolled.get(_inputs(lines), 0))

    def entry(self, name: str) -> QTreeWidgetItem:
        """The row of the input with that name."""
        return self.table.topLevelItem([line.item.name for line in self._values.lines].index(name))

    def _filter(self) -> None:
        for index, line in enumerate(self._values.lines):
            self.table.topLevelItem(index).setHidden(not (line.used or self.unused.isChecked()))
        self.table.fit()


def _inputs(lines: Sequence[InputLine]) -> frozenset[Input]:
    return frozenset(line.item for line in lines)


def _entry(line: InputLine) -> QTreeWidgetItem:
    entry = QTreeWidgetItem([line.item.title(), f"{line.value} {line.unit}".strip() if line.value else "", line.origin])
    entry.setToolTip(0, tip(f"{describe_input(line.item)} {tr('Field: {0}.').format(line.item.name)}"))
    entry.setToolTip(VALUE, tip(line.fault or line.value or line.item.expected()))
    if line.fault:
        entry.setIcon(VALUE, verdict_icon(verdicts.INVALID))
    if line.origin == tr(TRIED):
        font = entry.font(VALUE)
        font.setBold(True)
        entry.setFont(VALUE, font)
    if line.item not in _JOIN_KEYS:
        entry.setFlags(entry.flags() | Qt.ItemFlag.ItemIsEditable)
    return entry
