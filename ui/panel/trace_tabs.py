"""The tabs that show how a result came about: its calculation and its plots."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QLabel, QTreeWidgetItem, QWidget

from ...core.errors import InputError
from ...core.explanation import Step
from ...core.text import tr
from ...processing.plots.figures import Figure, image
from ...processing.review import wording
from .widgets import ScrollingTab, column, label, show, tip, tree


class CalculationTab(QWidget):
    """The steps as a tree. The formula of the chosen step stands below it."""

    def __init__(self) -> None:
        super().__init__()
        self.steps, self.formula = tree((tr("Step"), tr("Value"))), label()
        self.steps.setRootIsDecorated(True)
        self.steps.setIndentation(12)
        header = self.steps.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, header.ResizeMode.Stretch)
        header.setSectionResizeMode(1, header.ResizeMode.ResizeToContents)
        self.steps.currentItemChanged.connect(self._chosen)
        column(self, self.steps, self.formula)

    def display(self, steps: Sequence[Step]) -> None:
        self.steps.clear()
        parents: list[Any] = [self.steps]
        for step in steps:
            del parents[step.depth + 1 :]
            entry = QTreeWidgetItem(parents[-1], [step.label, wording.number(step.value, step.unit)])
            details = "\n".join(filter(None, (step.label, wording.step_formula(step), step.source)))
            entry.setData(0, Qt.ItemDataRole.UserRole, details)
            entry.setToolTip(0, tip(step.label))
            parents.append(entry)
        self.steps.expandAll()
        self.steps.setCurrentItem(self.steps.topLevelItem(0))
        self._chosen(self.steps.currentItem())

    def _chosen(self, entry: QTreeWidgetItem | None) -> None:
        show(self.formula, entry.data(0, Qt.ItemDataRole.UserRole) if entry else tr("Nothing was calculated."))


class PlotsTab(ScrollingTab):
    """Plots are slow to draw, so that waits until the tab is looked at."""

    def __init__(self) -> None:
        super().__init__()
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._pending: Callable[[], list[Figure]] | None = None

    def display(self, figures: Callable[[], list[Figure]]) -> None:
        self._pending = figures
        if self.isVisible():
            self._draw()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._draw()

    def _draw(self) -> None:
        figures, self._pending = self._pending, None
        if figures is None:
            return
        while item := self.lines.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        width, density = max(self.viewport().width() - 14, 300), self.devicePixelRatioF()
        try:
            drawn, instead = figures(), tr("This result has no plots.")
        except InputError as error:
            drawn, instead = [], str(error)
        for figure in drawn:
            picture, frame = QPixmap(), QLabel()
            picture.loadFromData(image(figure, "png", dpi=density * width / figure.get_figwidth()))
            picture.setDevicePixelRatio(density)
            frame.setPixmap(picture)
            self.lines.addWidget(frame)
        if not drawn:
            self.lines.addWidget(remark := label())
            show(remark, instead)
