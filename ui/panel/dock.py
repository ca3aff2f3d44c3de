"""The panel: from a mark on the map to its cause and its cure."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProcessingException
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QHBoxLayout, QMenu, QPushButton, QTabWidget, QToolButton, QTreeWidgetItem, QWidget

from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.text import tr
from ...processing.plots.figures import RED, SKY
from ...processing.review import judgements, wording
from ...processing.review.case import CURRENT, OUT_OF_DATE, ReviewCase
from ...processing.review.layer import LayerReview
from ...processing.writing.styling.style_choices import style_title, styles_on_offer
from ...processing.writing.styling.styles import add_named_style
from .follower import Follower
from .inputs_tab import InputsTab
from .judgement_tab import JudgementTab
from .result_tab import ResultTab
from .trace_tabs import CalculationTab, PlotsTab
from .widgets import column, fit_columns, label, notice, show, tree, verdict_icon

_IDLE = 30  # ms


class ReviewPanel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Keringtoets review"), iface.mainWindow())
        self.setObjectName("keringtoetsReview")
        self._iface = iface
        self._cases: list[ReviewCase] = []
        self._subject: tuple[str, int] = ("", 0)  # the layer and the feature that are shown
        self._trials: dict[Input, str] = {}
        self._idle = QTimer(self)
        self._idle.timeout.connect(self._recompute_one)
        self._build()
        self.follower = Follower(iface, self)
        self.follower.moved.connect(self.refresh)

    def _build(self) -> None:
        self.back = _tool(tr("Previous object that needs attention"), lambda: self.follower.select_next(-1))
        self.back.setArrowType(Qt.ArrowType.LeftArrow)
        self.forward = _tool(tr("Next object that needs attention"), lambda: self.follower.select_next(1))
        self.forward.setArrowType(Qt.ArrowType.RightArrow)
        self.colours = QToolButton()
        self.colours.setText(tr("Colour by"))
        self.colours.setMenu(QMenu(self.colours))
        self.colours.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.place, self.title = label(), label("font-weight: bold; font-size: 12pt")
        self.mechanisms = tree((tr("Mechanism"), tr("Verdict"), tr("Margin")))
        self.mechanisms.currentItemChanged.connect(lambda *_: self._show_case())
        self.warning, self.trial, self.undo = notice(RED), notice(SKY), QPushButton(tr("Undo"))
        self.undo.clicked.connect(self._undo_trials)

        self.result, self.inputs, self.judgement = ResultTab(), InputsTab(), JudgementTab()
        self.calculation, self.plots, self.tabs = CalculationTab(), PlotsTab(), QTabWidget()
        self.tabs.addTab(self.result, tr("Result"))
        self.tabs.addTab(self.inputs, tr("Inputs"))
        self.tabs.addTab(self.calculation, tr("Calculation"))
        self.tabs.addTab(self.plots, tr("Plots"))
        self.tabs.addTab(self.judgement, tr("Own judgement"))
        self.result.tried.connect(self._try)
        self.inputs.tried.connect(self._try)
        self.judgement.recorded.connect(self._record)

        self.details, content = QWidget(), QWidget()
        details = column(self.details, self.mechanisms, self.warning, margin=0)
        details.addLayout(_row(self.trial, self.undo, stretched=self.trial))
        details.addWidget(self.tabs, 1)
        layout = column(content, self.title)
        layout.insertLayout(0, _row(self.back, self.forward, self.place, self.colours, stretched=self.place))
        layout.addWidget(self.details, 1000)
        layout.addStretch(1)
        self.setWidget(content)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.refresh()

    def shut_down(self) -> None:
        self.follower.stop()
        self.result.shut_down()
        self._cases = []

    def refresh(self) -> None:
        """Show the selected feature. The mechanism and the trial values stay as long as the feature does."""
        earlier, self._cases = self._case(), []
        self.result.abandon()
        if not self.isVisible():
            return
        try:
            review, row = self.follower.review, self.follower.row
            self._show_layer(review, row)
            if review is not None and row is not None:
                subject = review.layer.id(), review.features.features[row].id()
                if subject != self._subject:
                    self._subject, self._trials, earlier = subject, {}, None
                self._cases = review.cases([row], quickly=True)
                self.title.setText(review.titles[row] if self._cases else tr("This feature is not assessed."))
        except (InputError, QgsProcessingException) as error:
            self.title.setText(str(error))
        self.details.setVisible(bool(self._cases))
        self.mechanisms.clear()
        self.mechanisms.addTopLevelItems([QTreeWidgetItem() for _ in self._cases])
        self._list_cases()
        if self._cases:
            self._idle.start(_IDLE)
            rows = self.mechanisms.sizeHintForRow(0) * len(self._cases)
            self.mechanisms.setFixedHeight(rows + self.mechanisms.header().sizeHint().height() + 6)
            self.mechanisms.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            prefixes = [case.stored.prefix for case in self._cases]
            kept = prefixes.index(earlier.stored.prefix) if earlier and earlier.stored.prefix in prefixes else 0
            self.mechanisms.setCurrentItem(self.mechanisms.topLevelItem(kept))

    def _list_cases(self) -> None:
        for index, case in enumerate(self._cases):
            _describe(self.mechanisms.topLevelItem(index), case)
        fit_columns(self.mechanisms, widest=190)

    def _recompute_one(self) -> None:
        """The mechanism on show is recomputed at once, and the others one by one afterwards."""
        if case := next((case for case in self._cases if case.awaits_recomputing), None):
            case.recompute()
            self._list_cases()
        else:
            self._idle.stop()

    def _show_layer(self, review: LayerReview | None, row: int | None) -> None:
        queue = review.worst_first if review else []
        for button in (self.back, self.forward):
            button.setEnabled(bool(queue))
        if row in queue:
            self.place.setText(tr("{0} of {1} that need attention").format(queue.index(row) + 1, len(queue)))
        else:
            self.place.setText(tr("Objects that need attention: {0}").format(len(queue)) if review else "")
        self.title.setText(tr("Select a feature.") if review else tr("Choose a layer with results."))
        menu = self.colours.menu()
        menu.clear()
        for name, style in styles_on_offer(review.layer).items() if review else ():
            menu.addAction(style_title(name)).triggered.connect(partial(self._colour, name, style))
        self.colours.setEnabled(not menu.isEmpty())

    def _colour(self, name: str, style: Callable[[Any, str], None], *_: Any) -> None:
        if review := self.follower.review:
            add_named_style(review.layer, name, style)

    def _case(self) -> ReviewCase | None:
        index = self.mechanisms.indexOfTopLevelItem(self.mechanisms.currentItem())
        return self._cases[index] if 0 <= index < len(self._cases) else None

    def _show_case(self) -> None:
        case = self._case()
        if case is None:
            return
        case.recompute()
        self._list_cases()
        stored, method = case.stored, case.stored.algorithm.METHOD
        trials = {item: text for item, text in self._trials.items() if case.objects and item in case.objects.inputs}
        explained = case.tried(trials)
        results = explained.results if explained else stored.results
        outcome = filter(
            None, (wording.verdict_label(results[method.results[0].name]), wording.margin(stored.prefix, results))
        )
        show(self.warning, wording.state(case))
        show(self.trial, tr("With your changes, not saved: {0}").format(", ".join(outcome)) if trials else "")
        self.undo.setVisible(bool(trials))
        self.result.display(method, results, explained, wording.settings(case))
        self.inputs.display(explained)
        self.calculation.display(explained.trace.steps if explained else ())
        self.plots.display(partial(explained.figures, stored.algorithm) if explained else list)
        self.judgement.display((*self._subject, stored.prefix), case)

    def _try(self, item: Input, text: str) -> None:
        self._trials[item] = text
        QTimer.singleShot(0, self._show_case)  # the widget that sent this is rebuilt

    def _undo_trials(self) -> None:
        self._trials.clear()
        self._show_case()

    def _record(self, verdict: str, reason: str) -> None:
        review, case = self.follower.review, self._case()
        if review is None or case is None or review.layer.id() != self._subject[0]:
            return
        try:
            judgements.record(review.layer, self._subject[1], case.stored.prefix, verdict, reason, case.basis)
        except InputError as error:
            show(self.judgement.status, str(error))
        else:
            self.judgement.settle()
            self.follower.forget()


def _tool(tool_tip: str, respond: Callable[[], None]) -> QToolButton:
    button = QToolButton()
    button.setToolTip(tool_tip)
    button.clicked.connect(lambda: respond())
    return button


def _row(*widgets: QWidget, stretched: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget, int(widget is stretched))
    return layout


def _describe(entry: QTreeWidgetItem, case: ReviewCase) -> None:
    stored = case.stored
    margin = wording.margin(stored.prefix, stored.results) if case.state == CURRENT else tr(case.state)
    if stored.judgement:
        own = tr("judged: {0}").format(wording.verdict_label(stored.judgement.verdict))
        margin = "; ".join(filter(None, (margin, own)))
    for at, text in enumerate((stored.algorithm.displayName(), wording.verdict_label(stored.verdict), margin)):
        entry.setText(at, text)
    entry.setIcon(1, verdict_icon(stored.verdict))
    font = entry.font(1)
    font.setStrikeOut(case.state == OUT_OF_DATE)
    entry.setFont(1, font)
