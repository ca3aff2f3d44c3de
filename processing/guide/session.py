"""The guide at work: it keeps the verdicts in the chosen layers in step with whatever changes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.assessment.verdicts import INVALID
from ...core.errors import InputError
from ...core.text import tr
from ..reading.whole import layer_title
from ..writing.fields import result_index
from ..writing.styling.styles import add_result_style, is_drawn_by_worst_verdict
from . import origins
from .answers import Answer, write_answers
from .choices import Choices
from .edits import FOLLOWS, Row, command, put_results, remove_results
from .kinds import BED, KINDS, declared, short_title
from .round import Feature, Memory, Round
from .sheet import Mechanism, Outcome, Sheet, SideTables
from .watching import Watcher

_SETTLING = 40  # ms: an edit comes as a burst of signals


class Session(QObject):
    """Use it on the main thread. `sheets` holds each layer as it was last read; `outcome` never gives a stale one."""

    changed = pyqtSignal()  # there is something else to show
    chosen = pyqtSignal()  # the choices are others
    progressed = pyqtSignal(float)
    failed = pyqtSignal(str)

    _wanted: set[Feature]
    _then: Callable[[], None] | None

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.sheets: dict[str, Sheet] = {}
        self.focus: Feature = ("", 0)
        self._current: dict[str, Sheet] = {}  # those of `sheets` that nothing has changed since
        self._tables: SideTables = {}
        self._round: Round | None = None
        self._is_open = self._is_due = self._is_writing = False
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start)
        self._watcher = Watcher(self)
        self._watcher.changed.connect(self._layer_changed)
        self._watcher.removed.connect(self._layer_removed)
        self._watcher.selected.connect(self.changed)
        QgsProject.instance().readProject.connect(self._load)
        QgsProject.instance().cleared.connect(self._load)
        self._load()

    @property
    def is_idle(self) -> bool:
        return self._round is None and not self._is_due

    def set_open(self, is_open: bool) -> None:
        """A guide that is closed touches no layer."""
        if is_open != self._is_open:
            self._is_open, self._then = is_open, None
            self._read_afresh() if is_open else self._outdate(())

    def shut_down(self) -> None:
        self._is_open = False
        self._restart()
        if self._round is not None:
            self._round.wait()
        self._watcher.stop()
        QgsProject.instance().readProject.disconnect(self._load)
        QgsProject.instance().cleared.disconnect(self._load)

    def apply_choices(self) -> None:
        """Call this after changing `choices`."""
        self.choices.save()
        self._follow_choices()

    def include(self, mechanism: str, is_included: bool) -> None:
        """A mechanism that is left out before it gave a verdict loses its fields, which would still colour the map."""
        others = [name for name in self.choices.left_out if name != mechanism]
        self.choices.left_out = others if is_included else [*others, mechanism]
        for layer in self.choices.subjects() if not (is_included or self.choices.filtered()) else ():
            found = self.sheets[layer.id()].mechanisms.get(mechanism) if layer.id() in self.sheets else None
            if found and found.stored and all(found.verdict(r) == INVALID or found.is_awaited(r) for r in found.stored):
                remove_results(layer, found.algorithm.writes(), tr("Leave out {0}").format(short_title(mechanism)))
        self.apply_choices()

    def remove_filters(self) -> None:
        """QGIS changes no filter of a layer that is being edited."""
        for layer in self.choices.filtered():
            if layer.isEditable() and not layer.isModified():
                layer.rollBack()
            if not layer.setSubsetString(""):
                text = tr("The filter of layer '{0}' cannot be removed. Save or discard its edits first.")
                raise InputError(text.format(layer_title(layer)))

    def look_at(self, layer: QgsVectorLayer, fid: int) -> None:
        if self.focus != (layer.id(), fid):
            self.focus = layer.id(), fid
            self._restart()

    def is_current(self, layer_id: str) -> bool:
        return layer_id in self._current

    def outcome(self, layer_id: str, mechanism: str, fid: int) -> Outcome | None:
        """What follows from the inputs as they are now, if that has been computed."""
        sheet = self._current.get(layer_id)
        if sheet is None or fid not in sheet.row_of or mechanism not in sheet.mechanisms:
            return None
        return self._memory.outcomes.get(sheet.mechanisms[mechanism].keys[sheet.row_of[fid]])

    def answer(self, layer: QgsVectorLayer, answers: Sequence[Answer], title: str) -> None:
        self.choices.refuse_filters()
        self._restart()  # a round that goes on would slow the edit down
        write_answers(self.choices, layer, answers, title)
        self._wanted |= {(layer.id(), answer.fid) for answer in answers}
        self._layer_changed(layer.id())
        self._style(layer)

    def assess(self, features: Iterable[Feature]) -> None:
        self._wanted.update(features)
        self._restart()

    def assess_all(self, then: Callable[[], None] = lambda: None) -> None:
        """All inputs are read again. `then` is called once every object has its results, and not after `cancel`."""
        if warning := self.choices.filter_warning():
            self.failed.emit(warning)
            return
        self._read_afresh()
        self._then, self._only_focus, self._title = then, False, tr("Assess everything")
        self._restart()

    def cancel(self) -> None:
        """What has been withdrawn stays undecided."""
        self._then, self._wanted, self._only_focus, self._title = None, set(), True, ""
        self._restart()

    def take_sheet(self, sheet: Sheet) -> None:
        self.sheets[sheet.layer_id] = self._current[sheet.layer_id] = sheet
        layer = QgsProject.instance().mapLayer(sheet.layer_id)
        if sheet.layer_id in self._styled or is_drawn_by_worst_verdict(layer):
            self._style(layer)  # a mechanism may have been ticked, or taken away by an undo
        self.changed.emit()

    def take_results(self, sheet: Sheet, mechanism: Mechanism, rows: Mapping[int, Row]) -> None:
        layer = QgsProject.instance().mapLayer(sheet.layer_id)
        if layer.isEditCommandActive():  # a tool is in the middle of an edit
            self._layer_changed(sheet.layer_id)
            return
        self._is_writing = True
        try:
            with command(layer, self._title or tr(FOLLOWS)):
                put_results(layer, mechanism.algorithm.writes(), {sheet.ids[row]: rows[row] for row in rows})
        except InputError as error:
            self._then = None
            self.failed.emit(str(error))
            return
        finally:
            self._is_writing, self._title = False, ""
        for row, results in rows.items():
            mechanism.keep(row, results)
        if mechanism.name == BED:
            self._layer_changed(sheet.layer_id)
        else:
            self._style(layer)
            self.changed.emit()

    def take_progress(self, share: float) -> None:
        self.progressed.emit(share)
        self.changed.emit()

    def _load(self, *_: object) -> None:
        self.choices, self._memory, self.focus = Choices.load(), Memory(), ("", 0)
        self._wanted, self._then = set(), None
        self._styled: dict[str, object] = {}  # by layer: the mechanisms that its colours cover
        self._title = ""
        self.sheets.clear()
        self._tables.clear()
        self._follow_choices()

    def _follow_choices(self) -> None:
        layers = map(self.choices.layer, self.choices.layers)
        self._watcher.watch(layer for layer in layers if layer is not None)
        self._outdate(list(self._current))
        self.chosen.emit()

    def _read_afresh(self) -> None:
        """Not every change is signalled: another program may have written to a file."""
        for layer in map(self.choices.layer, self.choices.layers) if self.choices.started else ():
            if layer is not None:
                origins.reload(layer)
        self._tables = {}
        self._outdate(list(self._current))

    def _layer_changed(self, key: str) -> None:
        if self._is_writing:
            return
        self._tables = {place: table for place, table in self._tables.items() if place[0] != key}
        roles = [role for role, chosen in self.choices.layers.items() if chosen == key]
        if roles:
            is_beside = not {kind.name for kind in KINDS}.issuperset(roles)
            self._outdate(list(self._current) if is_beside else [key])

    def _layer_removed(self, key: str) -> None:
        self._layer_changed(key)
        self.sheets.pop(key, None)
        QTimer.singleShot(0, self.chosen)

    def _outdate(self, keys: Sequence[str]) -> None:
        self._current = {key: sheet for key, sheet in self._current.items() if key not in keys}
        self._only_focus = False
        self._restart()

    def _restart(self) -> None:
        if self._round is not None:
            self._round.is_cancelled = True
        if is_filtered := bool(self.choices.filtered()):
            self._current, self._then, self._title = {}, None, ""
        self._is_due = self._is_open and self.choices.started and not is_filtered
        self._timer.start(_SETTLING)
        self.changed.emit()

    def _start(self) -> None:
        if self._round is not None or not self._is_due:
            return
        self._is_due, sheets = False, []
        for layer in self.choices.subjects():
            try:
                sheets.append(self._current.get(layer.id()) or Sheet(self.choices, layer, self._tables))
            except InputError as error:
                self._then = None
                self.failed.emit(str(error))
        everything, wanted = self._then is not None, frozenset(self._wanted)
        self._round = Round(
            self, self._memory, sheets, self.focus, lambda feature: everything or feature in wanted, self._only_focus
        )
        self._round.finished.connect(self._finished)
        self._round.start()

    def _finished(self) -> None:
        done, self._round = self._round, None
        if done is None:
            return
        done.wait()
        if done.is_cancelled:
            self._timer.start(max(self._timer.remainingTime(), 0))
            self.changed.emit()
            return
        then, self._then, self._wanted, self._title = self._then, None, set(), ""
        self.changed.emit()
        if isinstance(done.error, (InputError, QgsProcessingException)):
            self.failed.emit(str(done.error))
        elif done.error is not None:
            raise done.error
        elif then is not None:
            then()

    def _style(self, layer: QgsVectorLayer) -> None:
        algorithms = (declared(name) for name in self.choices.offered(layer))
        present = [one for one in algorithms if result_index(layer.fields(), one.METHOD.results[0].name) >= 0]
        ticked = [declared(name).METHOD.prefix for name in self.choices.mechanisms(layer)]
        if self._styled.get(layer.id()) != (names := ([one.ID for one in present], ticked)):
            self._styled[layer.id()] = names
            if present:
                add_result_style(layer, present[0].writes(), ticked)
