"""Asking where the loads are: in a table, a folder of Hydra results, or a hydraulic database."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QLineEdit, QMenu, QWidget

from ...core.errors import InputError
from ...core.formats.hrd.climate import LAKE_LEVEL_RISE, PRESENT, SEA_LEVEL_RISE
from ...core.inputs.declarations import Number
from ...core.text import tr
from ...processing.guide.answers import typed_value
from ...processing.guide.fetching import Fetcher
from ...processing.guide.kinds import declared
from .parts import Guide, text


class LoadSources(QMenu):
    def __init__(self, guide: Guide, fetcher: Fetcher, parent: QWidget) -> None:
        super().__init__(parent)
        self._guide, self._fetcher = guide, fetcher
        for title, respond in (
            (tr("From a hydraulic database (HRD)..."), self._database),
            (tr("From a folder with Hydra results..."), self._folder),
            (tr("From a table..."), self._table),
        ):
            self.addAction(title).triggered.connect(guide.guarded(respond))

    def _table(self) -> None:
        kinds = tr("Tables") + " (*.gpkg *.csv *.txt *.xlsx *.ods *.shp);;* (*)"
        if path := QFileDialog.getOpenFileName(self.parentWidget(), tr("Load table"), "", kinds)[0]:
            self._fetcher.load_table(Path(path))

    def _folder(self) -> None:
        if path := QFileDialog.getExistingDirectory(self.parentWidget(), tr("Folder, searched in depth")):
            self._fetcher.hydra_folder(Path(path))

    def _database(self) -> None:
        choices, kinds = self._guide.session.choices, "SQLite (*.sqlite *.SQLITE);;* (*)"
        if not choices.subjects():
            raise InputError(tr("Choose your objects first. Only the loads beside them are computed."))
        path = QFileDialog.getOpenFileName(self.parentWidget(), tr("Hydraulic database"), "", kinds)[0]
        if path and (rises := self._rises(choices.year) if choices.year > PRESENT else {}) is not None:
            self._fetcher.database(Path(path), rises)

    def _rises(self, year: int) -> dict[str, object] | None:
        """None if the user cancels."""
        dialog = QDialog(self.parentWidget())
        dialog.setWindowTitle(tr("Hydraulic database"))
        form = QFormLayout(dialog)
        asked = tr("How far will the water have risen by {0}? Leave empty what does not apply to these waters.")
        form.addRow(text(asked.format(year)))
        edits = {}
        for parameter in map(declared("import_hrd").parameterDefinition, (SEA_LEVEL_RISE, LAKE_LEVEL_RISE)):
            item = Number(parameter.name(), "", unit="m", low=parameter.minimum(), high=parameter.maximum())
            edits[item] = QLineEdit()
            form.addRow(parameter.description(), edits[item])
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(dialog.accept)
        buttons.rejected.connect(dialog.reject)
        form.addRow(buttons)
        is_accepted = dialog.exec()
        dialog.deleteLater()
        return {item.name: typed_value(item, edit.text()) for item, edit in edits.items()} if is_accepted else None
