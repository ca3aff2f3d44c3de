"""The panel: from a mark on the map to its cause and its cure."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QMenu, QProgressBar, QPushButton, QTabWidget, QToolButton, QWidget

from ...core.assessment.remedies import Change
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.text import tr
from ...processing.plots.figures import RED, SKY
from ...processing.review import judgements, wording
from ...processing.review.case import ReviewCase
from ...processing.review.layer import LayerReview
from ...processing.review.stored import Stored
from ...processing.review.views import CaseView, Listing
from ...processing.writing.styling.style_choices import styles_on_offer
from ...processing.writing.styling.styles import add_named_style
from .follower import Follower
from .inputs_tab import InputsTab
from .judgement_tab import JudgementTab
from .mechanism_list import MechanismList
from .result_tab import ResultTab
from .trace_tabs import CalculationTab, PlotsTab
from .widgets import column, label, notice, show
from .worker import Worker

_NARROWEST = 360  # points
_NOTHING = Listing([], "")


class ReviewPanel(QgsDockWidget):
    """All reading and computing is done by a worker, one job at a time. `_advance` chooses the job.

    Whatever may no longer be true is taken off the screen at once, and its job is cancelled.
    """

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Keringtoets review"), iface.mainWindow())
        self.setObjectName("keringtoetsReview")
        self._iface, self._worker = iface, Worker(self)
        self._job: object = None  # what the worker is on
        self._review: LayerReview | None = None
        self._listing = _NOTHING
        self._subject: tuple[str, int | None] = ("", None)  # the layer and the feature that were listed last
        self._prefix = ""  # the mechanism that was shown last
        self._cases: dict[str, ReviewCase] = {}  # by mechanism, as far as they are checked
        self._trials: dict[Input, str] = {}
        self._view: CaseView | None = None
        self._plotted = 0  # the width for which the plots of the view are drawn
        self._searched = False  # for the changes that make the view pass
        self._build()
        self.follower = Follower(iface, self)
        self.follower.left.connect(self._drop_checks)
        self.follower.moved.connect(self.refresh)
        self.visibilityChanged.connect(self.follower.look_again)

    @property
    def is_idle(self) -> bool:
        """Whether all that is to be shown is there."""
        return self._worker.is_idle and self.follower.is_settled and not self.plots.resizing.isActive()

    def _build(self) -> None:
        self.back = _tool(tr("Previous object that needs attention"), partial(self._step, -1))
        self.back.setArrowType(Qt.ArrowType.LeftArrow)
        self.forward = _tool(tr("Next object that needs attention"), partial(self._step, 1))
        self.forward.setArrowType(Qt.ArrowType.RightArrow)
        self.colours = QToolButton()
        self.colours.setText(tr("Colour by"))
        self.colours.setMenu(QMenu(self.colours))
        self.colours.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.place, self.title, self.busy = label(), label("font-weight: bold; font-size: 11pt"), _busy_bar()
        self.mechanisms = MechanismList()
        self.mechanisms.currentItemChanged.connect(lambda *_: self._show_again())
        self.warning, self.trial, self.undo = notice(RED), notice(SKY), QPushButton(tr("Undo"))
        self.undo.clicked.connect(self._undo_trials)

        self.result, self.inputs, self.judgement = ResultTab(), InputsTab(), JudgementTab()
        self.calculation, self.plots, self.tabs = CalculationTab(), PlotsTab(), QTabWidget()
        self.tabs.addTab(self.result, tr("Result"))
        self.tabs.addTab(self.inputs, tr("Inputs"))
        self.tabs.addTab(self.calculation, tr("Calculation"))
        self.tabs.addTab(self.plots, tr("Plots"))
        self.tabs.addTab(self.judgement, tr("Own judgement"))
        self.tabs.setUsesScrollButtons(False)
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setStyleSheet("QTabBar::tab { padding: 4px 6px; margin: 0; min-width: 0 }")
        self.tabs.currentChanged.connect(lambda _: self._advance())
        self.plots.resized.connect(self._advance)
        # Queued, since the widget that sends it is rebuilt.
        self.result.tried.connect(self._try, Qt.ConnectionType.QueuedConnection)
        self.inputs.tried.connect(self._try, Qt.ConnectionType.QueuedConnection)
        self.judgement.recorded.connect(self._record)

        self.details, content = QWidget(), QWidget()
        details = column(self.details, self.mechanisms, self.warning, margin=0)
        details.addLayout(_row(self.trial, self.undo, stretched=self.trial))
        details.addWidget(self.tabs, 1)
        layout = column(content, self.title, self.busy, margin=4)
        layout.setSpacing(3)
        layout.insertLayout(0, _row(self.back, self.forward, self.place, self.colours, stretched=self.place))
        layout.addWidget(self.details, 1000)
        layout.addStretch(1)
        self.place.setMinimumWidth(_NARROWEST // 3)
        self.title.setMinimumWidth(_NARROWEST)
        self.setWidget(content)

    def shut_down(self) -> None:
        self.visibilityChanged.disconnect(self.follower.look_again)
        self.follower.stop()
        self._drop_checks()
        self._worker.shut_down()

    def refresh(self) -> None:
        """Show the selected feature. The mechanism and the trial values stay as long as the feature does."""
        self._drop_checks()
        if not self.isUserVisible():  # not so behind another tab
            return
        try:
            review = self.follower.review
        except InputError as error:
            self._show_listing(None, Listing([], str(error)))
            return
        self._offer_styles(review)
        if review is None:
            self._show_listing(None, Listing([], tr("Choose a layer with results.")))
            return
        work = partial(Listing.of, review, review.layer.selectedFeatureIds())
        self._start(Listing, work, partial(self._show_listing, review), lambda message: Listing([], message))

    def _drop_checks(self) -> None:
        """The name and the stored verdicts stay only while the same feature is selected."""
        self._worker.cancel()
        if self._review is not None:
            self._review, self._cases = None, {}
            self.mechanisms.mark({})
            self._drop_view()
        self.busy.setVisible(self.isUserVisible())
        if self._listing is _NOTHING:
            return
        layer = self._iface.activeLayer()
        if layer is None or layer.id() != self._subject[0]:
            self._show_listing(None, _NOTHING)
        elif self._listing.fid is not None and layer.selectedFeatureIds() != [self._listing.fid]:
            self._show_listing(None, Listing(self._listing.queue, ""))

    def _drop_view(self) -> None:
        self._view, self._plotted, self._searched = None, 0, False
        self._display(CaseView())
        self.judgement.clear()

    def _show_again(self) -> None:
        self._worker.cancel()
        self._drop_view()
        self._advance()

    def _start(
        self, job: object, work: Callable[[], Any], done: Callable[[Any], None], instead: Callable[[str], Any]
    ) -> None:
        """If `work` fails, `done` gets what `instead` makes of the message."""

        def finish(outcome: Any) -> None:
            done(outcome)
            self._advance()

        if self._worker.is_idle or job != self._job:
            self._job = job
            self._worker.start(work, finish, lambda message: finish(instead(message)))

    def _advance(self) -> None:
        """What is looked at goes first, and the slow search for changes last."""
        review, row, chosen, view = self._review, self._listing.row, self.mechanisms.chosen, self._view
        if review is not None and row is not None and chosen is not None:
            unchecked = [stored for stored in (chosen, *self._listing.stored) if stored.prefix not in self._cases]
            if chosen.prefix not in self._cases:
                self._check(review, row, chosen)
            elif view is None:
                work = partial(CaseView.of, self._cases[chosen.prefix], dict(self._trials))
                self._start(CaseView, work, self._show_view, lambda message: CaseView(warning=message))
            elif self.tabs.currentWidget() is self.plots and self._plotted != self.plots.room:
                width = self.plots.room
                draw = partial(view.images, chosen.algorithm, width, self.devicePixelRatioF())
                self._start(width, draw, partial(self._show_plots, width), str)
            elif unchecked:
                self._check(review, row, unchecked[0])
            elif view.explained and view.can_be_cured and not self._searched:
                self._start(ResultTab, view.explained.changes, self._show_changes, str)
        self.busy.setVisible(not self._worker.is_idle)

    def _check(self, review: LayerReview, row: int, stored: Stored) -> None:
        def done(cases: list[ReviewCase]) -> None:
            self._cases[stored.prefix] = cases[0]
            self.mechanisms.mark(self._cases)

        work = partial(review.cases, [row], prefix=stored.prefix)
        self._start(stored.prefix, work, done, lambda message: [ReviewCase(row, stored, problem=message)])

    def _show_listing(self, review: LayerReview | None, listing: Listing) -> None:
        self._review, self._listing, queue = review, listing, listing.queue
        if review is not None and (subject := (review.layer_id, listing.fid)) != self._subject:
            self._subject, self._prefix, self._trials = subject, "", {}
        for button in (self.back, self.forward):
            button.setEnabled(bool(queue))
        if listing.fid in queue:
            self.place.setText(tr("{0} of {1} that need attention").format(queue.index(listing.fid) + 1, len(queue)))
        else:
            self.place.setText(tr("Objects that need attention: {0}").format(len(queue)) if review or queue else "")
        self.title.setText(listing.title)
        self.details.setVisible(bool(listing.stored))
        self.mechanisms.display(listing.stored, self._prefix)
        self._drop_view()
        self.busy.setVisible(not listing.title and self.isUserVisible())

    def _show_view(self, view: CaseView) -> None:
        if chosen := self.mechanisms.chosen:
            self._view, self._prefix = view, chosen.prefix
            self._display(view, tr("Nothing was calculated."))
            self.judgement.display((*self._subject, chosen.prefix), self._cases[chosen.prefix])

    def _display(self, view: CaseView, without_steps: str = "") -> None:
        show(self.warning, view.warning)
        show(self.trial, view.trial)
        self.undo.setVisible(bool(view.trial or (view.warning and self._trials)))
        self.result.display(view)
        self.inputs.display(view.inputs)
        self.calculation.display(view.steps, without_steps)
        self.plots.display((), tr("Drawing…") if view.explained else "")

    def _show_plots(self, width: int, images: list[bytes] | str) -> None:
        self._plotted = width
        if isinstance(images, str):
            self.plots.display((), images)
        else:
            self.plots.display(images, tr("This result has no plots."))

    def _show_changes(self, changes: list[Change] | str) -> None:
        self._searched = True
        if isinstance(changes, str):
            self.result.display_changes((), changes)
        else:
            self.result.display_changes(changes, wording.no_change())

    def _offer_styles(self, review: LayerReview | None) -> None:
        menu = self.colours.menu()
        menu.clear()
        for name, style in styles_on_offer(review.layer).items() if review else ():
            menu.addAction(tr(name)).triggered.connect(partial(self._colour, name, style))
        self.colours.setEnabled(not menu.isEmpty())

    def _colour(self, name: str, style: Callable[[Any, str], None], *_: Any) -> None:
        if (layer := self.follower.layer) is not None:
            add_named_style(layer, name, style)

    def _step(self, direction: int) -> None:
        self.follower.select_next(self._listing.queue, direction)

    def _try(self, item: Input, text: str) -> None:
        if self._review is not None:
            self._trials[item] = text
            self._show_again()

    def _undo_trials(self) -> None:
        self._trials.clear()
        self._show_again()

    def _record(self, verdict: str, reason: str) -> None:
        review, fid, case = self._review, self._listing.fid, self._cases.get(self._prefix)
        if review is None or fid is None or case is None or self._view is None:
            return
        key = review.layer_id, fid, case.stored.prefix
        try:
            judgements.record(review.layer, fid, case.stored.prefix, verdict, reason, case.basis)
        except InputError as error:
            self.judgement.refuse(key, str(error))
        else:
            self.judgement.settle(key)
            self.follower.forget()


def _busy_bar() -> QProgressBar:
    """A thin moving line. It keeps its room, so that nothing jumps."""
    bar = QProgressBar()
    bar.setRange(0, 0)
    bar.setTextVisible(False)
    bar.setFixedHeight(5)
    policy = bar.sizePolicy()
    policy.setRetainSizeWhenHidden(True)
    bar.setSizePolicy(policy)
    bar.hide()
    return bar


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
