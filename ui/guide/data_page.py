"""The first page: the layers, the mechanisms, the segments, the loads and the year."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsSpinBox
from qgis.PyQt.QtWidgets import QFormLayout, QLineEdit, QPushButton, QWidget

from ...core.formats.hrd.climate import PRESENT
from ...core.loads.sites import TARGET_YEAR
from ...core.text import tr
from ...processing.guide import national
from ...processing.guide.fetching import Fetcher
from ...processing.guide.kinds import KINDS, MECHANISMS, options_of
from ...processing.reading.parameters import LOADS, SEGMENTS
from ..panel.widgets import ScrollingTab, column
from .kind_section import KindSection
from .layer_box import LayerBox
from .load_sources import LoadSources
from .parts import COLUMNS, DropDown, Guide, Soon, heading, row


class DataPage(QWidget):
    def __init__(self, guide: Guide) -> None:
        super().__init__()
        self._session, self.fetcher = guide.session, Fetcher(guide.session, guide.errands, guide.told.emit)
        scrolling, form = ScrollingTab(), QFormLayout()
        scrolling.lines.addLayout(form)
        form.setVerticalSpacing(3)
        form.addRow(heading(tr("What do you want to assess?")))
        self._sections = [KindSection(guide, self.fetcher, kind) for kind in KINDS]
        for kind, section in zip(KINDS, self._sections):
            form.addRow(tr(kind.title), section.box)
            form.addRow(section)

        form.addRow(heading(tr("Against which norms and loads?")))
        self._boxes = [LayerBox(guide, SEGMENTS, tr("Dike segments")), LayerBox(guide, LOADS, tr("Loads"))]
        fetch, load = (
            guide.button(tr("Fetch the national segments"), self.fetcher.national_segments),
            QPushButton(tr("Import loads")),
        )
        fetch.setToolTip(tr("Fetch the national layer of segments, with their norms, from its web service."))
        load.setMenu(LoadSources(guide, self.fetcher, self))
        for box, button in zip(self._boxes, (fetch, load)):
            form.addRow(box.accessibleName(), box)
            form.addRow("", button)
        self._year = _year_box()
        self._year.valueChanged.connect(self._set_year)
        form.addRow(self._year.accessibleName(), self._year)
        scrolling.lines.addWidget(self._more_settings())

        self._next = guide.button(tr("Next"), partial(guide.turned.emit, COLUMNS))
        column(self, scrolling, margin=0).addLayout(row(None, self._next, margin=6))
        refreshing, project = Soon(self, self.refresh), QgsProject.instance()
        for signal in (self._session.chosen, project.layersAdded, project.layersRemoved):
            signal.connect(refreshing.ask)
        self.refresh()

    def refresh(self) -> None:
        choices = self._session.choices
        for section in self._sections:
            section.refresh()
        for box in self._boxes:
            box.refresh()
        self._year.blockSignals(True)
        self._year.setValue(choices.year or self._year.minimum())
        self._year.blockSignals(False)
        for name, box in self._options.items():
            box.setCurrentIndex(choices.options.get(name, 0))
        self._next.setEnabled(bool(choices.all_mechanisms()))

    def _more_settings(self) -> QWidget:
        group = QgsCollapsibleGroupBoxBasic(tr("More settings"))
        form, self._options = QFormLayout(group), dict[str, DropDown]()
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
        for option in options_of(MECHANISMS):
            box = self._options[option.name] = DropDown()
            box.addItems([tr(title) for title in option.choices.values()])
            box.setToolTip(tr(option.help))
            box.activated.connect(partial(self._set_option, option.name))
            form.addRow(tr(option.label), box)
        titles = tr("Address of the national segments (WFS)"), tr("Name of that layer in the service")
        for key, title in zip((national.ADDRESS, national.TYPE_NAME), titles):
            edit = QLineEdit(national.setting(key))
            edit.setAccessibleName(title)
            edit.textEdited.connect(partial(national.change_setting, key))
            form.addRow(title, edit)
        group.setCollapsed(True)
        return group

    def _set_year(self, year: int) -> None:
        self._session.choices.year = 0 if year == self._year.minimum() else year
        self._session.apply_choices()

    def _set_option(self, name: str, index: int) -> None:
        self._session.choices.options[name] = index
        self._session.apply_choices()


class _YearBox(QgsSpinBox):
    """Its lowest value stands for no year."""

    def stepBy(self, steps: int) -> None:
        if self.value() == self.minimum():
            self.setValue(PRESENT)
        else:
            super().stepBy(steps)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


def _year_box() -> QgsSpinBox:
    box = _YearBox()
    box.setAccessibleName(TARGET_YEAR.title())
    box.setRange(int(TARGET_YEAR.low) - 1, int(TARGET_YEAR.high))
    box.setClearValue(box.minimum(), tr("That of the loads"))
    box.setKeyboardTracking(False)
    return box
