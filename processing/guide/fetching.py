"""Getting layers that the project lacks: the national segments, loads, and a copy that can be edited."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.inputs.reading import read_objects
from ...core.loads.sites import LOAD_LOCATION
from ...core.places.grid import RD
from ...core.stopping import stop_if_asked
from ...core.text import tr
from ..algorithms.import_hrd import DATABASE, NEAR
from ..algorithms.import_loads import FOLDER
from ..reading.parameters import LOADS, OUTPUT, SEGMENTS, TARGET_YEAR
from ..reading.places import in_rd
from ..reading.sources import Features
from . import national
from .errands import Errands
from .files import add_layer, new_path, save_features
from .kinds import KINDS
from .session import Session

Held = Callable[[Callable[[], None]], Features]


class Fetcher:
    """Each method starts an errand. When that ends, its layer is in the project and is the chosen one."""

    def __init__(self, session: Session, errands: Errands, tell: Callable[[str], None]) -> None:
        self._session, self._errands, self._tell = session, errands, tell

    def national_segments(self) -> None:
        title = tr("National dike segments")
        service = national.setting(national.ADDRESS), national.setting(national.TYPE_NAME)
        work = partial(national.download_segments, *service, new_path(title, ".gpkg"))
        self._errands.call(tr("Fetching the national segments"), work, partial(self._take, [SEGMENTS], title))

    def load_table(self, path: Path) -> None:
        self._take([LOADS], path.stem, path)

    def hydra_folder(self, folder: Path) -> None:
        self._import("import_loads", {FOLDER: str(folder)})

    def database(self, path: Path, climate: Mapping[str, object]) -> None:
        """Only the locations nearest to the objects are computed, since each takes seconds."""
        choices, context = self._session.choices, QgsProject.instance().transformContext()
        values = {DATABASE: str(path), TARGET_YEAR: choices.year or None, **climate}
        work = partial(_save_places, [Features.held(layer) for layer in choices.subjects()], context, _scratch_path())
        title = tr("Importing the loads")
        self._errands.call(title, work, lambda near: self._import("import_hrd", {**values, NEAR: str(near)}))

    def editable_copy(self, layer: QgsVectorLayer) -> None:
        self._session.choices.refuse_filters()
        choices, held, title = self._session.choices, Features.held(layer), layer.name()
        path, roles = new_path(title, ".gpkg"), [k.name for k in KINDS if choices.layers.get(k.name) == layer.id()]
        corrections, original = choices.corrections(layer), layer.id()

        def done(path: Path) -> None:
            copy = add_layer(path, title, on_top=True)  # under the same name, which may tell the kind of structure
            choices.columns[copy.id()] = corrections
            if node := QgsProject.instance().layerTreeRoot().findLayer(original):
                node.setItemVisibilityChecked(False)
            self._choose(roles, copy)

        self._errands.call(tr("Copying the layer"), lambda: save_features(held(stop_if_asked), path), done)

    def _import(self, algorithm: str, values: Mapping[str, Any]) -> None:
        title = tr("Loads")
        path = new_path(title, ".gpkg")
        parameters = {**values, OUTPUT: str(path)}
        self._errands.run(tr("Importing the loads"), algorithm, parameters, lambda _: self._take([LOADS], title, path))

    def _take(self, roles: Sequence[str], title: str, path: Path) -> None:
        self._choose(roles, add_layer(path, title))

    def _choose(self, roles: Sequence[str], layer: QgsVectorLayer) -> None:
        for role in roles:
            self._session.choices.choose(role, layer)
        self._session.apply_choices()
        added = tr("Layer '{0}' is added, from {1}.").format(layer.name(), layer.source())
        self._tell("\n".join([added, *self._errands.warnings]))


def _scratch_path() -> Path:
    return Path(QgsProcessingUtils.generateTempFilename("objects.gpkg"))


def _save_places(layers: Sequence[Held], context: QgsCoordinateTransformContext, path: Path) -> Path:
    """The objects of all layers as one, with the load locations that they name."""
    fields, places = QgsFields(), []
    fields.append(QgsField(LOAD_LOCATION.name, QVariant.String))
    for features in (held(stop_if_asked) for held in layers):
        names = read_objects(features.table, [LOAD_LOCATION])[LOAD_LOCATION]
        for name, geometry in zip(names, in_rd(features, context, lambda _: None, "")):
            places.append(QgsFeature(fields))
            places[-1].setAttributes([name or None])
            if geometry is not None:
                places[-1].setGeometry(geometry)
    crs = QgsCoordinateReferenceSystem(RD)
    return save_features(Features(fields, crs, QgsWkbTypes.Type.Unknown, places, []), path)
