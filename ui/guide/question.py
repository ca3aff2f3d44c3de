"""One question: its words, and a drop-down or a box to type in."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLineEdit, QMenu, QPushButton, QToolButton, QWidget

from ...core.errors import InputError
from ...core.inputs.declarations import Flag, Input, Norm, Number
from ...core.text import tr
from ...processing.guide.answers import decimal_mark
from ...processing.guide.asking import title_with_unit
from ...processing.plots.figures import RED
from ..panel.widgets import notice, show, tip
from .parts import DropDown, text

_EDITOR_WIDTH, _WIDEST_BESIDE = 120, 200  # px; a wider editor goes below its words


class Question(QWidget):
    """A question that `is_field` is answered here. For any other, a button leads to the layers."""

    answered = pyqtSignal(object, str)  # the input, and the text as typed or the stored value of a choice
    entered = pyqtSignal(object)  # the user pressed Enter in this question
    other_asked = pyqtSignal(object)  # for an input that would do instead
    data_asked = pyqtSignal()

    def __init__(self, item: Input, is_field: bool, parent: QWidget) -> None:
        super().__init__(parent)
        self.item, self.is_field, self._instead = item, is_field, tuple[Input, ...]()
        self._differs = False
        self.editor = self._editor()
        self.editor.setAccessibleName(item.title())
        self.setFocusProxy(self.editor)
        words, self._fault, self._others = text(title_with_unit(item)), notice(RED), QToolButton()
        self._others.setText(tr("or"))
        self._others.setToolTip(tr("Give something else in its place."))
        self._others.setMenu(QMenu(self._others))
        self._others.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._others.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        if is_field:
            self.setToolTip(tip(" ".join(filter(None, (tr(item.help), tr("Expected: {0}.").format(item.expected()))))))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 1)
        grid.addWidget(words, 0, 0)
        grid.addWidget(self._others, 0, 1)
        if (width := self._width()) > _WIDEST_BESIDE:
            grid.addWidget(self.editor, 1, 0, 1, 3)
        else:
            self.editor.setFixedWidth(width)
            grid.addWidget(self.editor, 0, 2)
        grid.addWidget(self._fault, 2, 0, 1, 3)
        self._fault.hide()
        self._others.hide()

    def display(self, cell: object, instead: Sequence[Input], differs: bool = False) -> None:
        """What the user is typing, or typed wrongly, stays. An answer that `differs` among the objects is not shown."""
        self._differs, cell, blank = differs, None if differs else cell, tr("Values differ") if differs else ""
        if isinstance(self.editor, QLineEdit):
            self.editor.setPlaceholderText(blank)
        if tuple(instead) != self._instead:
            self._instead = tuple(instead)
            self._others.menu().clear()
            for other in instead:
                self._others.menu().addAction(title_with_unit(other)).triggered.connect(partial(self._ask, other))
            self._others.setVisible(bool(instead))
        if isinstance(self.editor, DropDown):
            self.editor.setItemText(0, blank)
            self._show_choice(self.editor, cell)
        elif isinstance(self.editor, QLineEdit) and not (self.editor.isModified() or self._fault.text()):
            typed = f"{cell:.12g}".replace(".", decimal_mark()) if isinstance(cell, float) else str(cell)
            if self.editor.text() != (typed := "" if cell is None else typed):
                self.editor.setText(typed)

    def refuse(self, reason: str) -> None:
        show(self._fault, reason)

    def flush(self) -> None:
        """Hand over what has been typed and not yet confirmed."""
        if isinstance(self.editor, QLineEdit) and self.editor.isModified():
            self.editor.setModified(False)
            self._answer(self.editor.text())

    def _editor(self) -> QWidget:
        if not self.is_field:
            button = QPushButton(tr("Choose..."))
            button.clicked.connect(self.data_asked)
            return button
        if answers := self.item.answers():
            box = DropDown()
            box.addItem("", "")
            for value, title in answers.items():
                box.addItem(title, value)
            box.activated.connect(lambda index: self._answer(box.itemData(index)))
            return box
        edit = QLineEdit()
        edit.editingFinished.connect(self.flush)
        edit.returnPressed.connect(self._confirm)
        return edit

    def _width(self) -> int:
        if isinstance(self.editor, QLineEdit) and not isinstance(self.item, (Number, Norm)):
            return 2 * _WIDEST_BESIDE  # a name, or a line of numbers
        choices = (self.fontMetrics().horizontalAdvance(title) + 34 for title in self.item.answers().values())
        return int(max((_EDITOR_WIDTH, *choices)))

    def _show_choice(self, box: DropDown, cell: object) -> None:
        value = ""
        with suppress(InputError):
            parsed = "" if cell is None else self.item.parse(cell)
            value = ("yes" if parsed else "no") if isinstance(self.item, Flag) and cell is not None else parsed
        box.setCurrentIndex(max(box.findData(value), 0))

    def _confirm(self) -> None:
        """What was refused is tried again. An answer that was only shown is not written."""
        if self._fault.text():
            self.editor.setModified(True)
        self.flush()
        if not self._fault.text():
            self.entered.emit(self)

    def _answer(self, typed: str) -> None:
        self.refuse("")
        if typed.strip() or not self._differs:
            self.answered.emit(self.item, typed)

    def _ask(self, other: Input, *_: object) -> None:
        self.other_asked.emit(other)
