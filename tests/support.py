"""What the tests share: layers from dictionaries, and running algorithms in QGIS."""

import csv
import os
import re
from contextlib import contextmanager
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QEventLoop, QVariant

from keringtoets.processing.reading.sources import plain

ROOT = Path(__file__).resolve().parent.parent
REFERENCE_DATA = Path(os.environ.get("KERINGTOETS_DATA", ROOT.parent / "shared" / "data"))

# Not empty during a test that is marked `trusting`: it is about a calculation, and leaves the other facts blank.
TRUSTING = []

# A culvert that needs nothing but itself, on a Gumbel distribution.
CULVERT = {
    "norm": 1000,
    "norm_signal": 3000,
    "n_closure": 4,
    "h_ref": 3.0,
    "h_ref_period": 1000,
    "decimation": 0.5,
    "inflow_model": "culvert",
    "flow_area": 1.0,
    "inner_level": 0.0,
    "basin_area": 400_000,
    "basin_rise": 0.4,
    "q_crit": 3.0,
    "bed_width": 3.0,
    "p_closing": 1e-8,
}


def data(name):
    """The path of a reference file. These are not part of the project: without them a test skips, but fails in CI."""
    if not any(REFERENCE_DATA.glob("*")) and not os.environ.get("CI"):
        pytest.skip(
            f"the reference files from practice are not in {REFERENCE_DATA}; KERINGTOETS_DATA names that folder"
        )
    path = REFERENCE_DATA / name
    if not path.exists():
        pytest.fail(f"the reference file {path} is missing")
    return path


def csv_rows(*names):
    return [row for name in names for row in csv.DictReader(data(name).read_text(encoding="utf-8").splitlines())]


def by_name(message):
    """A message without the labels that stand before names: "Storage area" (basin_area) becomes basin_area."""
    return re.sub(r'"[^"]+" \((\w+)\)', r"\1", message)


@contextmanager
def stops_with(pattern):
    """A run must stop with a message in which, read `by_name`, the pattern is found."""
    with pytest.raises(QgsProcessingException) as error:
        yield error
    assert re.search(pattern, by_name(str(error.value))), error.value


def without(record, *names):
    return {name: value for name, value in record.items() if name not in names}


def layer(records, crs="EPSG:28992", name="layer"):
    """A memory layer. The key `wkt` gives the geometry; a field is numeric unless one of its values is text."""
    geometries = [QgsGeometry.fromWkt(record.get("wkt") or "") for record in records]
    kind = next((QgsWkbTypes.displayString(g.wkbType()) for g in geometries if not g.isNull()), "None")
    made = QgsVectorLayer(f"{kind}?crs={crs}" if crs else kind, name, "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    names = list(dict.fromkeys(key for record in records for key in record if key != "wkt"))
    is_text = {n: any(isinstance(record.get(n), str) for record in records) for n in names}
    made.dataProvider().addAttributes([QgsField(n, QVariant.String if is_text[n] else QVariant.Double) for n in names])
    made.updateFields()
    for record, geometry in zip(records, geometries):
        feature = QgsFeature(made.fields())
        feature.setAttributes(
            [None if record.get(n) is None else (str if is_text[n] else float)(record[n]) for n in names]
        )
        feature.setGeometry(geometry)
        assert made.dataProvider().addFeature(feature)
    return made


def saved(records, path, **options):
    """The records as a file, in the format of its suffix, opened as a layer."""
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    settings.fileEncoding = "UTF-8"
    source = layer(records, **options)
    outcome = QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), settings)
    assert outcome[0] == QgsVectorFileWriter.WriterError.NoError, outcome
    return opened(path)


def opened(path):
    found = QgsVectorLayer(str(path), Path(str(path)).stem, "ogr")
    assert found.isValid(), path
    return found


def rows(source):
    """The attributes of each feature, as dictionaries with None for NULL."""
    names = source.fields().names()
    return [dict(zip(names, map(plain, feature.attributes()))) for feature in source.getFeatures()]


def selection(source, positions):
    """Select the features at `positions`, and return the parameter value for "selected features only"."""
    QgsProject.instance().addMapLayer(source)
    ids = [feature.id() for feature in source.getFeatures()]
    source.selectByIds([ids[position] for position in positions])
    return QgsProcessingFeatureSourceDefinition(source.id(), selectedFeaturesOnly=True)


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.errors = [], []

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")


def run(name, feedback=None, **parameters):
    """Run an algorithm as a script would. A list of dictionaries becomes a layer, and a Path becomes text."""
    from qgis import processing

    def value(given):
        if isinstance(given, list) and given and isinstance(given[0], dict):
            return layer(given)
        return str(given) if isinstance(given, Path) else given

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    if TRUSTING and (found := algorithm(name)) and found.parameterDefinition("TRUST_DEFAULTS"):
        parameters = {"TRUST_DEFAULTS": True, **parameters}
    values = {key: value(given) for key, given in parameters.items()}
    return processing.run(f"keringtoets:{name}", values, context=context, feedback=feedback or Feedback())


def assess(name, source, **parameters):
    """The rows of OUTPUT after running an algorithm on `source`."""
    return rows(run(name, INPUT=source, OUTPUT="memory:", **parameters)["OUTPUT"])


def assess_one(name, record, **parameters):
    (row,) = assess(name, [record], **parameters)
    return row


def in_the_background(name, **parameters):
    """Whether a task that runs the algorithm, as the toolbox does, reports success; and its feedback."""
    context, feedback, loop, outcome = QgsProcessingContext(), Feedback(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(algorithm(name), parameters, context, feedback)
    task.executed.connect(lambda succeeded, _: (outcome.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return outcome[0], feedback
