"""The second page: which of the user's columns is read as what."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QStringListModel, Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from ...core.inputs.declarations import Input, Spread
from ...core.tables.cells import is_missing
from ...core.text import tr
from ...processing.guide.asking import title_with_unit
from ...processing.guide.columns import LayerColumns
from ...processing.reading.sources import plain
from ..panel.widgets import column, tip
from .cursor import Cursor, LayerSwitch
from .parts import QUESTIONS, DropDown, Guide, Soon, row, text

_SAMPLED = 20  # features in which an example of each column is sought


class ColumnsPage(QWidget):
    def __init__(self, guide: Guide, cursor: Cursor) -> None:
        super().__init__()
        self._session, self._cursor, self._switch = guide.session, cursor, LayerSwitch(guide, cursor)
        self._titles, self._inputs, self._shown = QStringListModel(self), list[Input](), object()
        self.table = QTreeWidget()
        self.table.setHeaderLabels([tr("Your column"), tr("Example"), tr("Read as")])
        self.table.setRootIsDecorated(False)
        self.table.setSelectionMode(self.table.SelectionMode.NoSelection)
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.table.header().setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
        told = text(tr("This is how your columns are read. Correct what is wrong. What is missing is asked next."))
        lines = column(self, self._switch, told, self.table)
        lines.addLayout(row(None, guide.button(tr("Next"), partial(guide.turned.emit, QUESTIONS))))
        self.refreshing = Soon(self, self.refresh)
        self._session.changed.connect(self.refreshing.ask)
        self._session.chosen.connect(self.refreshing.ask)

    def showEvent(self, event: object) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        self._switch.refresh()
        layer = self._cursor.layer
        columns = None if layer is None else LayerColumns(self._session.choices, layer)
        meanings = columns.meanings() if columns else {}
        if self._shown == (shown := (layer is not None and layer.id(), meanings)):
            return
        self._shown, position = shown, self.table.verticalScrollBar().value()
        self.table.clear()
        if layer is not None and columns:
            self._inputs = sorted(columns.inputs, key=lambda item: (isinstance(item, Spread), item.title().lower()))
            self._titles.setStringList([tr("Not used"), *map(title_with_unit, self._inputs)])
            examples = _examples(layer)
            for name, items in meanings.items():
                self._add(name, examples.get(name, ""), items)
            for index, widest in enumerate((110, 100)):
                self.table.resizeColumnToContents(index)
                self.table.setColumnWidth(index, min(self.table.columnWidth(index) + 6, widest))
            self.table.doItemsLayout()
            self.table.verticalScrollBar().setValue(position)

    def _add(self, name: str, example: str, items: list[Input]) -> None:
        entry, box = QTreeWidgetItem(self.table, [name, example]), DropDown()
        entry.setToolTip(0, tip(name))
        entry.setToolTip(1, tip(example))
        box.setModel(self._titles)
        box.setAccessibleName(name)
        box.setCurrentIndex(self._inputs.index(items[0]) + 1 if items else 0)
        box.setToolTip(tip("; ".join(map(title_with_unit, items))))
        box.activated.connect(partial(self._correct, name))
        self.table.setItemWidget(entry, 2, box)

    def _correct(self, name: str, index: int) -> None:
        if (layer := self._cursor.layer) is not None:
            LayerColumns(self._session.choices, layer).correct(name, self._inputs[index - 1] if index else None)
            self._session.apply_choices()


def _examples(layer: QgsVectorLayer) -> dict[str, str]:
    found: dict[str, str] = {}
    for feature in layer.getFeatures(QgsFeatureRequest().setLimit(_SAMPLED)):
        for name, cell in zip(layer.fields().names(), map(plain, feature.attributes())):
            if not is_missing(cell):
                found.setdefault(name, f"{cell:g}" if isinstance(cell, float) else str(cell)[:80])
    return found
