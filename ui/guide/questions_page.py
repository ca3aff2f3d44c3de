"""The third page: one object, its verdicts, and what is needed next."""

from __future__ import annotations

from collections import defaultdict
from functools import partial

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QToolButton, QWidget

from ...core.assessment.needs import Need, each_once, next_needs
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.text import tr
from ...processing.guide import asking
from ...processing.guide.answers import Answer, changes, differing, given_cells, typed_value
from ...processing.guide.round import Feature
from ...processing.guide.sheet import Outcome
from ..panel.widgets import ScrollingTab, column, label, show
from .cursor import Cursor, LayerSwitch
from .form import Form
from .objects_model import ObjectsModel
from .parts import DATA, RESULTS, DropDown, Guide, Soon, row
from .verdict_list import VerdictList


class QuestionsPage(QWidget):
    def __init__(self, guide: Guide, cursor: Cursor, model: ObjectsModel) -> None:
        super().__init__()
        self._guide, self._session, self._cursor, self._model = guide, guide.session, cursor, model
        self._feature: Feature = ("", 0)  # the one in the form
        self._targets: list[int] = []  # those that the form showed it answers for
        self._compared: tuple[object, set[str]] = None, set()  # what was last compared, and the inputs that differ
        self._mechanism, self._is_chosen = "", False  # until one is chosen, it is the first with open questions
        self._skipped: dict[Feature, set[str]] = defaultdict(set)
        self._asked: list[Need] = []
        self._offered: list[Input] = []
        self._build()
        self.refreshing = Soon(self, self.refresh)
        for signal in (self._session.changed, self._session.chosen, guide.iface.mapCanvas().selectionChanged):
            signal.connect(self.refreshing.ask)
        self.for_all.toggled.connect(self.refreshing.ask)

    def _build(self) -> None:
        guide = self._guide
        self._switch, self.objects, self.verdicts = LayerSwitch(guide, self._cursor), DropDown(), VerdictList()
        self.objects.setModel(self._model)
        self.objects.setAccessibleName(tr("Object"))
        self.objects.setStyleSheet("QComboBox { font-weight: bold }")
        self.objects.activated.connect(self._go_to)
        self.verdicts.currentItemChanged.connect(self._verdict_clicked)
        self.for_all, self.note, self.form, self._other = QCheckBox(), label(), Form(), DropDown()
        self.form.answered.connect(self._answer)
        self.form.data_asked.connect(partial(guide.turned.emit, DATA))
        self._other.activated.connect(self._add_other)
        self._again = guide.button(tr("Ask the skipped questions again"), self._ask_again)
        self._review = guide.button(tr("Show the calculation"), self._show_review)
        self._data = guide.button(tr("Choose the layers"), partial(guide.turned.emit, DATA))
        self._scrolling = ScrollingTab(self.note)
        self._scrolling.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # or the words would rewrap
        self._scrolling.lines.setContentsMargins(0, 0, 4, 0)
        self._scrolling.lines.addLayout(row(self._review, self._data, None))
        for widget in (self._again, self.form, self._other):
            self._scrolling.lines.addWidget(widget)
        self.form.moved_on.connect(lambda: self._scrolling.verticalScrollBar().setValue(0))
        self._skip = guide.button(tr("I do not know"), self._skip_questions)
        self._skip.setToolTip(tr("Skip these questions. They stay on the list for a site visit."))
        lines = column(self, self._switch, self.verdicts, self.for_all, self._scrolling)
        back = self._arrow(Qt.ArrowType.LeftArrow, tr("Previous object"), -1)
        lines.insertLayout(1, row(back, self.objects, self._arrow(Qt.ArrowType.RightArrow, tr("Next object"), 1)))
        lines.addLayout(row(self._skip, None, guide.button(tr("Next"), self._go_on)))

    def showEvent(self, event: object) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        layer, at = self._cursor.layer, self._cursor.row
        self._switch.refresh()
        self._model.refresh()
        self.objects.setCurrentIndex(-1 if at is None else at)
        mechanisms = [] if layer is None or at is None else self._session.choices.mechanisms(layer)
        if self._feature != self._session.focus or self._mechanism not in mechanisms:
            self._turn_to(mechanisms[0] if mechanisms else "", is_chosen=False)
            self._feature = self._session.focus
        if not self._is_chosen and all(map(self._outcome, mechanisms)) and mechanisms:
            self._turn_to(next(filter(self._has_questions, mechanisms), mechanisms[0]))
        self.verdicts.display(self._session, mechanisms, self._mechanism)
        selected = 0 if layer is None else layer.selectedFeatureCount()
        self.for_all.setText(tr("Answer for all {0} selected objects").format(selected))
        self.for_all.setVisible(selected > 1)
        self.for_all.setChecked(self.for_all.isChecked() and selected > 1)
        self._aim([] if layer is None or not self.for_all.isChecked() else layer.selectedFeatureIds())
        self._show_mechanism(layer if mechanisms else None)

    def _aim(self, selected: list[int]) -> None:
        """What has been typed so far goes to the objects that it was typed for."""
        fid = self._feature[1]
        if (targets := sorted(selected) if fid in selected else [fid]) != self._targets:
            self.form.flush()
            self._targets = targets

    def _differing(self, layer: QgsVectorLayer, offered: list[Input]) -> set[str]:
        if not self._targets[1:]:
            return set()
        if (compared := (self._cursor.sheet, self._targets, offered)) != self._compared[0]:
            self._compared = compared, differing(self._session.choices, layer, self._targets, offered)
        return self._compared[1]

    def _show_mechanism(self, layer: QgsVectorLayer | None) -> None:
        outcome, skipped = self._outcome(self._mechanism), self._skipped[self._feature]
        remark = asking.remark(self._session, layer, self._mechanism, self._feature[1])
        show(self.note, asking.without_field_names(remark.text))
        self._data.setVisible(remark.is_about_layers)
        self._review.setVisible(remark.has_calculation)
        self._other.setVisible(layer is not None)
        if layer is None or outcome is None:
            self._skip.setEnabled(False)
            self._again.setVisible(False)
            return
        needs = self._needs(self._mechanism)
        self._asked = next_needs(needs, skipped)
        self._again.setVisible(any(need.item.name in skipped for need in needs) and not self._asked)
        self._skip.setEnabled(bool(asking.open_needs(self._asked)))
        offered = asking.inputs_to_offer(self._mechanism)
        cells = given_cells(self._session.choices, layer, self._feature[1], offered)
        asked = [asking.with_alternatives(need, offered) for need in self._asked]
        self.form.display(asked, cells, self._differing(layer, offered))
        if offered != self._offered:
            self._offered = offered
            self._other.clear()
            self._other.addItems([tr("Give another fact..."), *map(asking.title_with_unit, offered)])

    def _outcome(self, mechanism: str) -> Outcome | None:
        return self._session.outcome(self._feature[0], mechanism, self._feature[1])

    def _needs(self, mechanism: str) -> list[Need]:
        return asking.needs_of(self._session, self._feature[0], mechanism, self._feature[1])

    def _has_questions(self, mechanism: str) -> bool:
        return bool(asking.open_needs(next_needs(self._needs(mechanism), self._skipped[self._feature])))

    def _turn_to(self, mechanism: str, is_chosen: bool = True) -> None:
        if mechanism != self._mechanism or not is_chosen:
            self.form.flush()
            self.form.clear()
            self._scrolling.verticalScrollBar().setValue(0)
        self._mechanism, self._is_chosen = mechanism, is_chosen

    def _answer(self, item: Input, typed: str) -> None:
        choices, layer_id = self._session.choices, self._feature[0]
        layer = next((layer for layer in choices.subjects() if layer.id() == layer_id), None)
        if layer is None:
            return
        self._is_chosen = True
        try:
            value = typed_value(item, typed)
            answers = [Answer(fid, item, value) for fid in self._targets]
            if changes(choices, layer, answers):
                self._session.answer(layer, answers, tr("Answer: {0}").format(item.title()))
        except InputError as error:
            if question := self.form.question(item):
                question.refuse(str(error)[:1].upper() + str(error)[1:])

    def _skip_questions(self) -> None:
        self._skipped[self._feature] |= {need.item.name for need in each_once(self._asked)}
        self.refresh()

    def _ask_again(self) -> None:
        self._skipped[self._feature] -= {need.item.name for need in self._needs(self._mechanism)}
        self.refresh()

    def _add_other(self, index: int) -> None:
        self._other.setCurrentIndex(0)
        if index:
            self.form.add(self._offered[index - 1])
            self._scrolling.verticalScrollBar().setValue(0)

    def _verdict_clicked(self) -> None:
        self._turn_to(self._model.mechanisms[self.verdicts.currentIndex().row()])
        self.refreshing.ask()

    def show_mechanism(self, mechanism: str) -> None:
        self.refresh()
        self._turn_to(mechanism)
        self.refresh()

    def _go_on(self) -> None:
        """To this object's next mechanism with questions, else to the next object, and at last to the results."""
        self.form.flush()
        mechanisms, at = self._model.mechanisms, self._cursor.row
        later = mechanisms[mechanisms.index(self._mechanism) + 1 :] if self._mechanism in mechanisms else []
        layers = self._session.choices.subjects()
        if following := next((name for name in later if not self._outcome(name) or self._has_questions(name)), ""):
            self.show_mechanism(following)
        elif at is not None and at + 1 < self._model.rowCount():
            self._go_to(at + 1)
        elif layers and self._cursor.layer is not layers[-1]:
            self._cursor.go_to(layers[layers.index(self._cursor.layer) + 1], 0)
        else:
            self._guide.turned.emit(RESULTS)

    def _go_to(self, at: int) -> None:
        self.form.flush()
        if (layer := self._cursor.layer) is not None:
            self._cursor.go_to(layer, at)

    def _show_review(self) -> None:
        self._go_to(self._cursor.row or 0)
        self._session.assess([self._feature])
        self._guide.review_asked.emit()

    def _arrow(self, arrow: Qt.ArrowType, title: str, step: int) -> QToolButton:
        button = QToolButton()
        button.setArrowType(arrow)
        button.setToolTip(title)
        button.clicked.connect(lambda: self._go_to((self._cursor.row or 0) + step))
        return button
