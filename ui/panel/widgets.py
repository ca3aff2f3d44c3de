"""Small widgets that show text as text."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

from qgis.core import QgsSymbolLayerUtils
from qgis.PyQt.QtCore import QSignalBlocker, QSize, Qt
from qgis.PyQt.QtGui import QFontMetrics, QIcon
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QLabel,
    QLayout,
    QScrollArea,
    QTreeWidget,
    QTreeWidgetItem,
    QTreeWidgetItemIterator,
    QVBoxLayout,
    QWidget,
)

from ...core.assessment import verdicts
from ...processing.writing.styling.styles import LOOKS, marker

_PADDING, _ICON = 10, 22  # points of a cell's width


def label(style: str = "") -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    made.setMinimumWidth(1)  # a long name may not widen the panel
    made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    made.setStyleSheet(style)
    return made


def notice(colour: str) -> QLabel:
    return label(f"border: 0; border-left: 4px solid {colour}; padding: 2px 4px")


def show(widget: QLabel, text: str) -> None:
    """A label without text takes no room."""
    widget.setText(text)
    widget.setVisible(bool(text))


def tip(text: str) -> str:
    """Qt takes a tool tip for HTML if it looks like that."""
    return f"<p>{escape(text)}</p>" if text else ""


def tree(headers: Sequence[str]) -> QTreeWidget:
    made = QTreeWidget()
    made.setHeaderLabels(list(headers))
    made.setRootIsDecorated(False)
    return made


class WrappingTree(QTreeWidget):
    """A tree that never scrolls sideways: its columns share its width, and its rows grow to hold their text."""

    def __init__(self, headers: Sequence[str]) -> None:
        super().__init__()
        self.setHeaderLabels(list(headers))
        self.setRootIsDecorated(False)
        self.setWordWrap(True)
        self.setIndentation(12)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.header().setSectionsMovable(False)

    def entries(self) -> list[QTreeWidgetItem]:
        """Those that are not hidden, from top to bottom."""
        found, walk = [], QTreeWidgetItemIterator(self, QTreeWidgetItemIterator.IteratorFlag.NotHidden)
        while entry := walk.value():
            found.append(entry)
            walk += 1
        return found

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.fit()

    def fit(self) -> int:
        """Call this after a change of text. Returns the height of all rows."""
        rows = [(entry, self._cells(entry)) for entry in self.entries()]
        cells = [own for entry, own in (*rows, (None, self._cells(self.headerItem()))) if len(own) > 1]
        widths, total = _shared(self.viewport().width(), list(zip(*cells))), 0
        for at, width in enumerate(widths):
            self.setColumnWidth(at, width)
        with QSignalBlocker(self):
            for entry, own in rows:
                height = max(cell.height(width) for cell, width in zip(own, widths if len(own) > 1 else [sum(widths)]))
                entry.setSizeHint(0, QSize(widths[0], height))
                for at in range(1, self.columnCount()):
                    entry.setSizeHint(at, QSize(widths[at], height))
                total += height
        return total

    def _cells(self, entry: QTreeWidgetItem) -> list[_Cell]:
        depth, parent, cells = int(self.rootIsDecorated()), entry.parent(), []
        while parent is not None:
            depth, parent = depth + 1, parent.parent()
        for at in range(1 if entry.isFirstColumnSpanned() else self.columnCount()):
            taken = _PADDING + (0 if at else depth * self.indentation()) + (0 if entry.icon(at).isNull() else _ICON)
            cells.append(_Cell(entry.text(at), QFontMetrics(entry.font(at).resolve(self.font())), taken))
        return cells


class _Cell(NamedTuple):
    text: str
    metrics: QFontMetrics
    taken: int  # of its width, by what is not text

    @property
    def least(self) -> int:
        return self.taken + max(map(self.metrics.horizontalAdvance, self.text.split(" ")), default=0)

    @property
    def most(self) -> int:
        return self.taken + int(self.metrics.horizontalAdvance(self.text)) + 3  # a letter may overhang

    def height(self, width: int) -> int:
        box = self.metrics.boundingRect(0, 0, max(width - self.taken, 1), 0, Qt.TextFlag.TextWordWrap, self.text)
        lines = max(round(box.height() / self.metrics.lineSpacing()), 1)
        return int(lines * (self.metrics.lineSpacing() + 1)) + 3  # a view rounds each line up


def _shared(width: int, columns: Sequence[Sequence[_Cell]]) -> list[int]:
    """Each column gets its longest word. The rest goes to the columns as far as their texts would use it."""
    least = [min(max(cell.least for cell in cells), width * 3 // 5) for cells in columns]
    wanted = [sum(max(cell.most - low, 0) ** 2 for cell in cells) ** 0.5 for cells, low in zip(columns, least)]
    widths = [
        min(low + int(max(width - sum(least), 0) * share / (sum(wanted) or 1)), max(cell.most for cell in cells))
        for cells, low, share in zip(columns, least, wanted)
    ]
    return [width - sum(widths[1:]), *widths[1:]]


def empty(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        item.widget().hide()
        item.widget().deleteLater()


def column(parent: QWidget, *widgets: QWidget, margin: int = 6) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


class ScrollingTab(QScrollArea):
    """Its widgets go into `lines`, one below the other."""

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        content = QWidget()
        lines = QWidget()
        self.lines = column(lines, *widgets)
        column(content, lines, margin=0).addStretch(1)  # aligning them to the top would cut off wrapped text
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFrameShape(QScrollArea.Shape.NoFrame)


def verdict_icon(verdict: str) -> QIcon:
    look = LOOKS.get(verdict, LOOKS[verdicts.INVALID])
    icon = QgsSymbolLayerUtils.symbolPreviewIcon(marker(look._replace(size=3.4)), QSize(16, 16))
    icon.addPixmap(icon.pixmap(16, 16), QIcon.Mode.Selected)  # or a selected row would tint it
    return icon
