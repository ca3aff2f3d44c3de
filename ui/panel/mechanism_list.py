"""The results of one feature, a row for each mechanism."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QTreeWidgetItem

from ...core.text import tr
from ...processing.review import wording
from ...processing.review.case import CURRENT, OUT_OF_DATE, ReviewCase
from ...processing.review.stored import Stored
from .widgets import WrappingTree, verdict_icon


class MechanismList(WrappingTree):
    """It is as high as its rows."""

    def __init__(self) -> None:
        super().__init__((tr("Mechanism"), tr("Verdict"), tr("Margin")))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._stored: Sequence[Stored] = ()

    @property
    def chosen(self) -> Stored | None:
        index = self.indexOfTopLevelItem(self.currentItem())
        return self._stored[index] if index >= 0 else None

    def display(self, stored: Sequence[Stored], prefix: str = "") -> None:
        """Unchecked. The mechanism `prefix` is chosen, or else the first."""
        with QSignalBlocker(self):
            self.clear()
            self._stored = stored
            self.addTopLevelItems([QTreeWidgetItem() for _ in stored])
            self.setCurrentItem(self.topLevelItem(next((i for i, s in enumerate(stored) if s.prefix == prefix), 0)))
        self.mark({})

    def mark(self, cases: Mapping[str, ReviewCase]) -> None:
        """Show what the checks, by mechanism, have found so far."""
        for index, stored in enumerate(self._stored):
            _describe(self.topLevelItem(index), stored, cases.get(stored.prefix))
        self.fit()

    def fit(self) -> int:
        height = super().fit()
        self.setFixedHeight(height + self.header().sizeHint().height() + 2 * self.frameWidth())
        return height


def _describe(entry: QTreeWidgetItem, stored: Stored, case: ReviewCase | None) -> None:
    if case is None:
        margin = tr("Checking…")
    else:
        margin = wording.margin(stored.prefix, stored.results) if case.state == CURRENT else tr(case.state)
    if stored.judgement:
        own = tr("judged: {0}").format(wording.verdict_label(stored.judgement.verdict))
        margin = "; ".join(filter(None, (margin, own)))
    for at, text in enumerate((stored.algorithm.displayName(), wording.verdict_label(stored.verdict), margin)):
        entry.setText(at, text)
    entry.setIcon(1, verdict_icon(stored.verdict))
    font = entry.font(1)
    font.setStrikeOut(case is not None and case.state == OUT_OF_DATE)
    font.setItalic(case is None or case.state != CURRENT)
    entry.setFont(1, font)
