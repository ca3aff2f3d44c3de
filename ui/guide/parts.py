"""What the pages of the guide share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QSizePolicy, QWidget

from ...core.errors import InputError
from ...processing.guide.errands import Errands
from ...processing.guide.session import Session
from ..panel.widgets import label

DATA, COLUMNS, QUESTIONS, RESULTS = range(4)  # the pages


class Guide(QObject):
    """What every page works with, and how it reaches the dock."""

    told = pyqtSignal(str)
    warned = pyqtSignal(str)
    turned = pyqtSignal(int)  # to a page
    review_asked = pyqtSignal()

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self.iface, self.session, self.errands = iface, Session(self), Errands(self)
        self.session.failed.connect(self.warned)
        self.errands.failed.connect(self.warned)

    @contextmanager
    def telling_errors(self) -> Iterator[None]:
        self.told.emit("")
        try:
            yield
        except (InputError, QgsProcessingException) as error:
            self.warned.emit(str(error))

    def button(self, text: str, respond: Callable[[], None], icon: str = "") -> QPushButton:
        made = QPushButton(QgsApplication.getThemeIcon(icon) if icon else QIcon(), text)
        made.clicked.connect(self.guarded(respond))
        return made

    def guarded(self, respond: Callable[[], None]) -> Callable[..., None]:
        def slot(*_: Any) -> None:
            with self.telling_errors():
                respond()

        return slot


class Soon(QTimer):
    """Calls `respond` once after a burst of requests."""

    def __init__(self, parent: QObject, respond: Callable[[], None]) -> None:
        super().__init__(parent)
        self.setSingleShot(True)
        self.timeout.connect(respond)

    def ask(self, *_: Any) -> None:
        if not self.isActive():
            self.start(0)


class DropDown(QComboBox):
    """It never widens the dock, and scrolling past it changes no answer."""

    def __init__(self) -> None:
        super().__init__()
        narrow(self)
        self.setMaxVisibleItems(20)
        self.view().setUniformItemSizes(True)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 600))
        super().showPopup()


def narrow(box: QComboBox) -> None:
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)


def text(words: str, style: str = "") -> QLabel:
    made = label(style)
    made.setText(words)
    made.setIndent(0)  # a style sheet would add one
    return made


def heading(words: str) -> QLabel:
    return text(words, "font-weight: bold; padding-top: 4px")


def row(*widgets: QWidget | None, margin: int = 0) -> QHBoxLayout:
    """None stands for the room that is left."""
    layout = QHBoxLayout()
    layout.setContentsMargins(margin, 0, margin, margin)
    for widget in widgets:
        layout.addStretch(1) if widget is None else layout.addWidget(widget)
    return layout
