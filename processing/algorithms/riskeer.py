"""The algorithms `import_riskeer` and `export_riskeer`."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingOutputFile,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.formats import riskeer
from ...core.formats.riskeer_reading import read_structures
from ...core.formats.riskeer_writing import parameter_text
from ...core.inputs.declarations import Input, Option, with_spreads
from ...core.inputs.identity import ID, NAME
from ...core.inputs.lines import SHAPEFILE_TEXT
from ...core.inputs.reading import quoted, read_objects
from ...core.places.grid import RD
from ...core.places.place import Place
from ...core.tables.files import Warn
from ...core.tables.names import find_fields, location_key
from ...core.tables.opening import read_table
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP
from ..base.reading import ReadingAlgorithm
from ..mechanisms import assessing_classes
from ..reading import parameters
from ..reading.parameters import INPUT, OUTPUT
from ..reading.places import places_of, point_geometry, true_crs
from ..reading.sources import Features
from ..run import Run
from ..writing.fields import input_result
from ..writing.output import Row, write_table
from ..writing.overwriting import refuse_overwriting, refuse_writing_beside

PARAMETERS, POINTS = "PARAMETERS", "POINTS"
MECHANISM = Option(
    "MECHANISM",
    N_("Mechanism"),
    {"closure": N_("Closure"), "height": N_("Height"), "strength": N_("Strength and stability")},
    N_("Riskeer keeps separate values for each mechanism."),
)
_KEY = Input("KWKIDENT", ID.label, ("id", "code", "identificatie"))
_TITLE = Input("KWKNAAM", NAME.label, ("name", "naam"))
_INDEX_SUFFIXES = (".qix", ".sbn", ".sbx")  # spatial indices, which would be those of the older points


def _mechanism(algorithm: ReadingAlgorithm, run: Run) -> tuple[riskeer.Mechanism, tuple[Input, ...]]:
    """Riskeer's keys for the chosen mechanism, and all that its algorithm here reads."""
    name = list(MECHANISM.choices)[algorithm.parameterAsEnum(run.parameters, MECHANISM.name, run.context)]
    return riskeer.MECHANISMS[name], assessing_classes()[name].METHOD.inputs


class ImportRiskeer(ReadingAlgorithm):
    ID = "import_riskeer"
    TITLE = N_("Import Riskeer structures")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Turns Riskeer's structure files into a layer for closure, height or strength, with all spreads.\n\n"
        "The points are joined by KWKIDENT, and keep their other fields. Without POINTS, the shapefile with the name "
        "of the CSV file is taken, if there is one. Riskeer's files hold no norms and no loads."
    )
    TAGS = "riskeer, ringtoets, kunstwerken, importeren, KW_BETSLUIT, KW_HOOGTE, KW_STERSTAB"

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFile(PARAMETERS, tr("Parameter file (CSV)")))
        self.addParameter(parameters.table(POINTS, tr("Points of the structures"), optional=True))
        self.addParameter(parameters.choice(MECHANISM))
        self.addParameter(parameters.sink(OUTPUT, tr("Structures")))

    def open_inputs(self, run: Run) -> Any:
        path = Path(self.parameterAsFile(run.parameters, PARAMETERS, run.context))
        if not run.has(POINTS) and path.name and path.with_suffix(".shp").is_file():
            run = replace(run, parameters={**run.parameters, POINTS: str(path.with_suffix(".shp"))})
            refuse_overwriting(self, run)
        return super().open_inputs(run)

    def execute(self, run: Run) -> dict[str, Any]:
        warn, (mechanism, others) = run.feedback.pushWarning, _mechanism(self, run)
        path = Path(self.parameterAsFile(run.parameters, PARAMETERS, run.context))
        structures = read_structures(read_table(path, riskeer.COLUMNS, warn), mechanism, others, warn)
        present = {name for structure in structures.values() for name in structure}
        items = [ID, NAME, *with_spreads(mechanism.inputs)]
        items += [item for item in with_spreads(others) if item.name in present and item not in items]
        results = [input_result(item) for item in items]
        run.check_cancelled()
        if points := self.read_sources(run).get(POINTS):
            return {OUTPUT: self._write_on_points(run, structures, results, points)}
        rows = (([structure.get(r.name) for r in results], None) for structure in structures.values())
        return {OUTPUT: write_table(self, run, OUTPUT, results, rows)}

    def _write_on_points(
        self, run: Run, structures: Mapping[str, riskeer.Structure], results: Sequence[Result], points: Features
    ) -> str:
        named = read_objects(points.table, (_KEY, _TITLE))
        if _KEY.name not in named.supplied:
            raise InputError(tr("The points (POINTS) have no field 'KWKIDENT'."))
        found: dict[str, int] = {}
        for row, name in enumerate(named[_KEY]):
            if name and found.setdefault(location_key(name), row) != row:
                raise InputError(tr("Several structures have the id {0}; expected one.").format(quoted(name)))
        for text, names in (
            (
                tr("These have no point, and get no geometry: {0}."),
                [s[ID.name] for k, s in structures.items() if k not in found],
            ),
            (
                tr("These points have no parameters, and are left out: {0}."),
                [named[_KEY][r] for k, r in found.items() if k not in structures],
            ),
        ):
            if names:
                run.feedback.pushWarning(text.format(", ".join(map(str, names))))
        taken = {
            i
            for name in (_KEY.name, _TITLE.name, *(r.name for r in results))
            for i in find_fields(points.table.fields, name)
        }
        kept, leading = [i for i in range(points.fields.count()) if i not in taken], QgsFields()
        for index in kept:
            leading.append(points.fields.at(index))

        def line(key: str, structure: riskeer.Structure) -> Row:
            point = points.features[found[key]] if key in found else None
            values = {**structure, NAME.name: named[_TITLE][found[key]] if point else ""}
            cells = [*(point[i] if point else None for i in kept), *(values.get(r.name) for r in results)]
            return cells, point.geometry() if point else None

        rows = [line(*entry) for entry in structures.items()]
        return write_table(self, run, OUTPUT, results, rows, points.wkb_type, true_crs(points.crs), leading)


class ExportRiskeer(ReadingAlgorithm):
    ID = "export_riskeer"
    TITLE = N_("Export structures to Riskeer")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Writes structures as Riskeer's CSV file, with a point shapefile of the same name beside it.\n\n"
        "Default values and spreads are written out. Inputs for which Riskeer has no key go in rows of their own, "
        "which an import here reads back. A value that cannot be used stops the export."
    )
    TAGS = "riskeer, ringtoets, kunstwerken, exporteren"

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(parameters.table(INPUT, tr("Structures")))
        self.addParameter(parameters.choice(MECHANISM))
        self.addParameter(QgsProcessingParameterFileDestination(PARAMETERS, tr("Parameter file (CSV)"), "CSV (*.csv)"))
        self.addOutput(QgsProcessingOutputFile(POINTS, tr("Points of the structures")))

    def open_inputs(self, run: Run) -> Any:
        path = Path(self.parameterAsFileOutput(run.parameters, PARAMETERS, run.context))
        if path.suffix.lower() != ".csv":
            raise InputError(tr("PARAMETERS must be a file that ends in .csv."))
        refuse_writing_beside(self, run, path.with_suffix(".shp").name, path.with_suffix(".shp"), INPUT)
        _refuse_other_shapefile(path.with_suffix(".shp"))
        return super().open_inputs(run), path

    def execute(self, run: Run) -> dict[str, Any]:
        (self.opened, path), warn = self.opened, run.feedback.pushWarning
        features, (mechanism, others) = self.read_sources(run)[INPUT], _mechanism(self, run)
        objects = read_objects(features.table, (ID, NAME, *mechanism.inputs, *others))
        labels = dict(zip(features.chosen, features.labels()))
        text = parameter_text(objects, labels, mechanism, warn)
        places = places_of(features, run, INPUT)
        points = [(label, objects[NAME][row] or label, places[row]) for row, label in labels.items()]
        run.check_cancelled()
        try:
            # Both files are complete before either takes the place of an older one.
            with _draft_folder(path.parent) as folder:
                Path(folder, path.name).write_bytes(text.encode("utf-8" if text.isascii() else "utf-8-sig"))
                placed = _write_points(Path(folder, path.name).with_suffix(".shp"), points, run, warn)
                for made in Path(folder).iterdir():
                    os.replace(made, path.with_name(made.name))
            for suffix in _INDEX_SUFFIXES if placed else ():
                path.with_suffix(suffix).unlink(missing_ok=True)
        except OSError as error:
            raise InputError(tr("{0} cannot be written: {1}").format(path, error.strerror or error)) from None
        return {PARAMETERS: str(path), POINTS: str(path.with_suffix(".shp")) if placed else None}


@contextmanager
def _draft_folder(parent: Path) -> Iterator[Path]:
    """With the rights of its parent. On Windows, a file from one of `tempfile` would stay closed to colleagues."""
    folder = parent / f".draft-{uuid.uuid4().hex}"
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _refuse_other_shapefile(path: Path) -> None:
    """The user named only the CSV file, so just the points of an earlier export may be replaced."""
    if path.exists() and QgsVectorLayer(str(path), "", "ogr").fields().names() != [_KEY.name, _TITLE.name]:
        raise InputError(
            tr("The points would overwrite {0}, which holds other data. Choose another name.").format(path)
        )


def _write_points(path: Path, points: Sequence[tuple[str, str, Place | None]], run: Run, warn: Warn) -> bool:
    if unplaced := [label for label, _, place in points if place is None]:
        warn(tr("Riskeer needs a point for each structure, and these have none: {0}.").format(", ".join(unplaced)))
    if len(unplaced) == len(points):
        return False
    fields, options = QgsFields(), QgsVectorFileWriter.SaveVectorOptions()
    for item in (_KEY, _TITLE):
        fields.append(QgsField(item.name, QVariant.String, len=SHAPEFILE_TEXT))
    options.driverName, options.fileEncoding = "ESRI Shapefile", "UTF-8"
    crs, transforms = QgsCoordinateReferenceSystem(RD), run.context.transformContext()
    writer = QgsVectorFileWriter.create(str(path), fields, QgsWkbTypes.Type.Point, crs, transforms, options)
    try:
        for label, name, place in points:
            if place is not None:
                feature = QgsFeature(fields)
                feature.setAttributes([label, name])
                feature.setGeometry(point_geometry(place))
                if not writer.addFeature(feature):
                    raise OSError(writer.errorMessage())
    finally:
        del writer  # closes the files
    return True
