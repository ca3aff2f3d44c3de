"""The tabs that show how a result came about: its calculation and its plots."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QLabel, QTreeWidgetItem, QWidget

from ...core.explanation import AND, OR, Step
from ...core.text import tr
from ...processing.review import wording
from .widgets import ScrollingTab, WrappingTree, column, empty, label, show

_LONGEST_BESIDE = 16  # letters: a longer text stands after its step, across both columns
_RESIZING = 250  # ms
_NARROWEST = 240  # points


class CalculationTab(QWidget):
    """The steps as a tree. The formula of the chosen step stands below it."""

    def __init__(self) -> None:
        super().__init__()
        self.steps, self.formula = WrappingTree((tr("Step"), tr("Value"))), label()
        self.steps.setRootIsDecorated(True)
        self.steps.setAlternatingRowColors(True)
        self.steps.currentItemChanged.connect(self._chosen)
        column(self, self.steps, self.formula)

    def display(self, steps: Sequence[Step], instead: str = "") -> None:
        self.steps.clear()
        parents: list[tuple[Any, str]] = [(self.steps, "")]
        for step in steps:
            del parents[step.depth + 1 :]
            parent, gate = parents[-1]
            text, value = step.label, wording.step_value(step)
            if step.gate and gate in (AND, OR) and parent.childCount():
                text = f"{tr('AND') if gate == AND else tr('OR')}: {text}"
            spans = isinstance(step.value, str) and len(value) > _LONGEST_BESIDE
            entry = QTreeWidgetItem(parent, [f"{text}: {value}"] if spans else [text, value])
            entry.setFirstColumnSpanned(spans)
            entry.setData(
                0, Qt.ItemDataRole.UserRole, "\n".join(filter(None, (wording.step_formula(step), step.source)))
            )
            parents.append((entry, step.gate))
        self.steps.expandAll()
        self.steps.fit()
        self.steps.setCurrentItem(self.steps.topLevelItem(0))
        if not steps:
            show(self.formula, instead)

    def _chosen(self, entry: QTreeWidgetItem | None) -> None:
        show(self.formula, entry.data(0, Qt.ItemDataRole.UserRole) if entry else "")


class PlotsTab(ScrollingTab):
    """Pictures as wide as the tab. They are scaled at once when that changes, and drawn again afterwards."""

    resized = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._frames: list[tuple[QLabel, QPixmap]] = []
        self.resizing = QTimer(self)
        self.resizing.setSingleShot(True)
        self.resizing.timeout.connect(self.resized)

    @property
    def room(self) -> int:
        margins = self.lines.contentsMargins()
        return int(max(self.viewport().width() - margins.left() - margins.right(), _NARROWEST))

    def display(self, images: Sequence[bytes], instead: str = "") -> None:
        empty(self.lines)
        self._frames = [(QLabel(), QPixmap()) for _ in images]
        for (frame, picture), image in zip(self._frames, images):
            picture.loadFromData(image)
            frame.setMinimumWidth(1)
            self.lines.addWidget(frame)
        self._scale()
        if not images:
            self.lines.addWidget(remark := label())
            show(remark, instead)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._scale()
        self.resizing.start(_RESIZING)

    def _scale(self) -> None:
        density = self.devicePixelRatioF()
        for frame, picture in self._frames:
            scaled = picture.scaledToWidth(int(self.room * density), Qt.TransformationMode.SmoothTransformation)
            scaled.setDevicePixelRatio(density)
            frame.setPixmap(scaled)
