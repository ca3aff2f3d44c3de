"""The choices for one kind of object: its layer, its mechanisms and the layers beside it."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QWidget

from ...core.text import tr
from ...processing.guide.edits import is_writable
from ...processing.guide.fetching import Fetcher
from ...processing.guide.kinds import SHARED, Kind, declared, role_of, short_title, side_layers_of
from ...processing.plots.figures import RED
from ..panel.widgets import column, notice
from .layer_box import LayerBox
from .parts import Guide


class KindSection(QWidget):
    """What follows from the layer shows once it is chosen. `box` is not part of it, so that it can go in a form."""

    def __init__(self, guide: Guide, fetcher: Fetcher, kind: Kind) -> None:
        super().__init__()
        self._session, self._kind, self._fetcher = guide.session, kind, fetcher
        self.box = LayerBox(guide, kind.name, tr(kind.title))
        self._read_only = notice(RED)
        self._read_only.setText(tr("This layer cannot store answers and verdicts."))
        self._copy = guide.button(tr("Work on a copy"), self._make_copy)
        lines, grid, self._form = column(self, self._read_only, self._copy, margin=0), QGridLayout(), QFormLayout()
        lines.setContentsMargins(12, 0, 0, 4)
        lines.addLayout(grid)
        lines.addLayout(self._form)
        self._ticks = {name: QCheckBox(short_title(name)) for name in kind.mechanisms}
        for place, (name, tick) in enumerate(self._ticks.items()):
            tick.clicked.connect(guide.guarded(partial(self._tick, name)))
            grid.addWidget(tick, *divmod(place, 2))
        own = {name: title for name, title in side_layers_of(kind.mechanisms).items() if name not in SHARED}
        self._beside = {name: LayerBox(guide, role_of(kind.mechanisms[0], name), title) for name, title in own.items()}
        for name, box in self._beside.items():
            parameters = (declared(mechanism).parameterDefinition(name) for mechanism in kind.mechanisms)
            box.setToolTip(next(parameter.help() for parameter in parameters if parameter))
            self._form.addRow(own[name], box)

    def refresh(self) -> None:
        choices = self._session.choices
        layer, used = choices.layer(self._kind.name), side_layers_of(set(self._ticks) - set(choices.left_out))
        self.box.refresh()
        self.setVisible(layer is not None)
        for widget in (self._read_only, self._copy):
            widget.setVisible(layer is not None and not is_writable(layer))
        for name, tick in self._ticks.items():
            tick.setChecked(name not in choices.left_out)
        for name, box in self._beside.items():
            box.refresh()
            for widget in (box, self._form.labelForField(box)):
                widget.setVisible(name in used)

    def _tick(self, name: str) -> None:
        self._session.include(name, self._ticks[name].isChecked())

    def _make_copy(self) -> None:
        if (layer := self._session.choices.layer(self._kind.name)) is not None:
            self._fetcher.editable_copy(layer)
