"""Small widgets that show text as text."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.core import QgsSymbolLayerUtils
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QLabel, QScrollArea, QTreeWidget, QVBoxLayout, QWidget

from ...core.assessment import verdicts
from ...processing.writing.styling.styles import LOOKS, marker


def label(style: str = "") -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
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


def fit_columns(widget: QTreeWidget, widest: int = 260) -> None:
    for column in range(widget.columnCount()):
        widget.resizeColumnToContents(column)
        widget.setColumnWidth(column, min(widget.columnWidth(column) + 6, widest))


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
        self.lines = column(content, *widgets)
        self.lines.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)


def verdict_icon(verdict: str) -> QIcon:
    look = LOOKS.get(verdict, LOOKS[verdicts.INVALID])
    return QgsSymbolLayerUtils.symbolPreviewIcon(marker(look._replace(size=3.4)), QSize(16, 16))
