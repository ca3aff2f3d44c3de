"""The objects of one layer with their verdicts, for a table and for a drop-down."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QIcon

from ...core.text import tr
from ...processing.guide.asking import LACKS_ANSWERS, state_in_words, state_of
from ...processing.guide.kinds import short_title
from ..panel.widgets import tip, verdict_icon
from .cursor import Cursor
from .parts import Guide

_ROLES = Qt.ItemDataRole


@lru_cache(maxsize=16)
def state_icon(state: str) -> QIcon:
    if state == LACKS_ANSWERS:
        return QgsApplication.getThemeIcon("mActionToggleEditing.svg")
    return verdict_icon(state) if state else QIcon()


class ObjectsModel(QAbstractTableModel):
    """The title, and then a column for each mechanism. Only the rows in view are ever looked up."""

    def __init__(self, guide: Guide, cursor: Cursor) -> None:
        super().__init__(guide)
        self._session, self._cursor = guide.session, cursor
        self.has_words = True  # beside the mark of each verdict
        self._layer_id, self._ids, self._titles, self.mechanisms = "", list[int](), list[str](), list[str]()

    def refresh(self) -> None:
        layer, sheet = self._cursor.layer, self._cursor.sheet
        shape = ("", list[int](), list[str](), list[str]())
        if layer is not None and sheet:
            shape = layer.id(), sheet.ids, sheet.titles, self._session.choices.mechanisms(layer)
        if shape != (self._layer_id, self._ids, self._titles, self.mechanisms):
            self.beginResetModel()
            self._layer_id, self._ids, self._titles, self.mechanisms = shape
            self.endResetModel()
        elif self._ids and self.mechanisms:
            self.dataChanged.emit(self.index(0, 1), self.index(len(self._ids) - 1, len(self.mechanisms)))

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self._ids)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return 1 + len(self.mechanisms)

    def headerData(self, section: int, orientation: Any, role: Any = _ROLES.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == _ROLES.DisplayRole:
            return short_title(self.mechanisms[section - 1]) if section else tr("Object")
        return None

    def data(self, index: QModelIndex, role: Any = _ROLES.DisplayRole) -> Any:
        if role not in (_ROLES.DisplayRole, _ROLES.DecorationRole, _ROLES.ToolTipRole) or not index.isValid():
            return None
        if index.column() == 0:
            words, icon = self._titles[index.row()], None
        else:
            state = state_of(self._session, self._layer_id, self.mechanisms[index.column() - 1], self._ids[index.row()])
            words, icon = state_in_words(state), state_icon(state)
        if role == _ROLES.DisplayRole:
            return words if self.has_words or icon is None else ""
        return icon if role == _ROLES.DecorationRole else tip(words)
