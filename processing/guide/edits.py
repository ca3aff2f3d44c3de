"""The guide's edits. All go into a layer's edit buffer, and none is saved until the user saves the layer."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.assessment.method import Result
from ...core.assessment.verdicts import UNDECIDED
from ...core.errors import InputError
from ...core.text import N_, tr
from ..base.assessing import AssessingAlgorithm
from ..reading.whole import layer_title
from ..writing.fields import cell, result_index
from ..writing.saving.editing import change
from ..writing.write_back import check_writable, field_for

FOLLOWS = N_("Verdicts brought up to date")  # the title of an edit that belongs to the one before it
MOST_AT_ONCE = 60  # features in one edit of results, so that the desktop stays responsive

Row = Mapping[str, Any]  # results by name


def is_writable(layer: QgsVectorLayer, new_fields: bool = True) -> bool:
    """Whether it takes new fields and values, in a format that can be saved safely."""
    try:
        check_writable(layer, [Result("new_field_", "")] if new_fields else [])
    except InputError:
        return False
    return True


@contextmanager
def command(layer: QgsVectorLayer, title: str) -> Iterator[None]:
    """One step to undo, or none at all if it raises."""
    if not (is_writable(layer, new_fields=False) and (layer.isEditable() or layer.startEditing())):
        raise InputError(tr("Layer '{0}' cannot be edited. Make a copy of it under Data.").format(layer_title(layer)))
    layer.beginEditCommand(title)
    try:
        yield
    except BaseException:
        layer.destroyEditCommand()
        raise
    layer.endEditCommand()
    layer.triggerRepaint()


def put_results(layer: QgsVectorLayer, results: Sequence[Result], rows: Mapping[int, Row]) -> None:
    """Within a `command`: write `rows`, which go by feature id. A result that a row lacks is emptied."""
    check_writable(layer, results)
    for result in results:
        if result_index(layer.fields(), result.name) < 0 and not layer.addAttribute(field_for(layer, result)):
            raise refusal(layer)
    fields = layer.fields()
    places = {result.name: result_index(fields, result.name) for result in results}
    values = {
        fid: {index: cell(row.get(name), fields.at(index)) for name, index in places.items()}
        for fid, row in rows.items()
    }
    if not change(layer, values):
        raise refusal(layer)


def remove_results(layer: QgsVectorLayer, results: Sequence[Result], title: str) -> None:
    with command(layer, title):
        for result in results:
            if (index := result_index(layer.fields(), result.name)) >= 0 and not layer.deleteAttribute(index):
                raise refusal(layer)


def awaited(algorithm: AssessingAlgorithm) -> Row:
    """What stands in for a result until it is computed. Unlike a blank, it keeps its segment from passing."""
    verdict, *_, note = algorithm.METHOD.results
    return {verdict.name: UNDECIDED, note.name: tr("The inputs have changed, and it has not been assessed again yet.")}


def refusal(layer: QgsVectorLayer) -> InputError:
    return InputError(tr("Layer '{0}' refused a field or a value. It is unchanged.").format(layer_title(layer)))


class JointUndo(QObject):
    """Lets undo and redo take an edit together with the verdicts that followed from it."""

    def __init__(self, layer: QgsVectorLayer, parent: QObject) -> None:
        super().__init__(parent)
        self._layer, self._index, self._backwards = layer, layer.undoStack().index(), False
        self._timer = QTimer(self)  # the stack cannot be moved from within its own signal
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._go_on)
        layer.undoStack().indexChanged.connect(self._moved)

    def stop(self) -> None:
        self._timer.stop()
        self._layer.undoStack().indexChanged.disconnect(self._moved)
        self.deleteLater()

    def _moved(self, index: int) -> None:
        self._backwards, self._index = index < self._index, index
        self._timer.start(0)

    def _go_on(self) -> None:
        stack = self._layer.undoStack()
        if self._layer.isEditable() and stack.canRedo() and stack.text(stack.index()) == tr(FOLLOWS):
            (stack.undo if self._backwards else stack.redo)()
            self._layer.triggerRepaint()
