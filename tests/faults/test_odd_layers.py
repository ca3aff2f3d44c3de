"""Every assessing algorithm gives a clear result or a clear error on layers that are empty or badly drawn."""

from functools import cache

import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from keringtoets.core.assessment import verdicts
from keringtoets.processing.base.assessing import AssessingAlgorithm
from keringtoets.processing.example.content import topics
from keringtoets.processing.provider import algorithm_classes
from support import Feedback, layer, rows, run

METHODS = {kind.ID: kind.METHOD for kind in algorithm_classes() if issubclass(kind, AssessingAlgorithm)}

NOT_IN_THE_EXAMPLE = {
    "orientation_from_map": {"INPUT": "structures", "DIKES": "segments", "WATER": "water"},
    "basin_from_map": {"INPUT": "loads", "BASINS": "water"},
    "seepage_from_map": {"INPUT": "structures", "ENTRY": "water"},
    "basement_wall": {"INPUT": "walls"},
}
WALL = {"wall_height": 2, "wall_thickness": 0.33, "wall_head": 0.5, "soil_weight": 17, "phi": 22}
WALL |= {"ground_slope": 8, "floor_area": 100, "perimeter": 40}
ROWS_PER_FEATURE = {"lock_loads": 6}
# With {0} and {1} for the corners of a feature, and {2} and {3} for the other two.
ODD_GEOMETRIES = {
    "points": ["MULTIPOINT (({0}), ({1}))", "MULTIPOINT (({0}), (1e9 1e9))", "MULTIPOINT EMPTY", ""],
    "lines": [
        "MULTILINESTRING (({0}, {2}), ({3}, {1}))",
        "MULTILINESTRING (({0}, {0}))",
        "MULTILINESTRING (({0}, nan nan))",
        "MULTILINESTRING EMPTY",
    ],
    "polygons": [
        "MULTIPOLYGON ((({0}, {1}, {2}, {3}, {0})))",  # a bow tie
        "MULTIPOLYGON ((({0}, {2}, {1}, {0})), (({0}, {2}, {3}, {0})))",  # parts that overlap
        "MULTIPOLYGON ((({0}, {1}, {0}, {0})))",  # no area
        "MULTIPOLYGON ((({0}, {2}, nan nan, {0})))",
        "MULTIPOLYGON EMPTY",
    ],
    "curves": ["CIRCULARSTRING ({0}, {2}, {1})"],
}

each_algorithm = pytest.mark.parametrize("name", sorted(METHODS))


def inputs(name):
    """The records of each layer that the example gives to the algorithm."""
    records, steps = {"walls": {"wall": WALL}}, {}
    for topic in topics():
        steps |= {step["algorithm"]: step["layers"] for step in topic.get("runs", ())}
        for title, content in topic.get("layers", {}).items():
            for key, values in content["features"].items():
                records.setdefault(title, {}).setdefault(key, {"id": key}).update(values)
    return {parameter: list(records[title].values()) for parameter, title in (NOT_IN_THE_EXAMPLE | steps)[name].items()}


def outcome(name, **changed):
    """The verdicts and the warnings of a run, or None and its error. Fails if either is not clear."""
    feedback, results = Feedback(), METHODS[name].results
    try:
        found = rows(run(name, feedback, **{**inputs(name), **changed}, OUTPUT="memory:")["OUTPUT"])
    except QgsProcessingException as error:
        said = " ".join([str(error), *feedback.errors])
        assert "Traceback" not in said and "There were errors" not in said, said
        return None, said
    for row in found:
        assert row[results[0].name] in verdicts.LABELS
        assert row[results[-1].name] or row[results[0].name] != verdicts.INVALID
    return [row[results[0].name] for row in found[:: ROWS_PER_FEATURE.get(name, 1)]], " ".join(feedback.warnings)


@cache
def sound(name):
    """A feature that can be assessed, and if there is one, a feature that does not pass."""
    records = inputs(name)["INPUT"]
    found, _ = outcome(name)
    order = (verdicts.FAIL, verdicts.COMPUTED, verdicts.UNDECIDED, verdicts.PASS)
    return next(record for wanted in order for record, verdict in zip(records, found) if verdict == wanted)


def emptied(records):
    made = layer(records)
    assert made.dataProvider().truncate()
    return made


def never_better(found, name):
    """Whether no feature passes that would fail if it were drawn well."""
    return verdicts.PASS not in found or outcome(name, INPUT=[sound(name)] * len(found))[0][0] == verdicts.PASS


@each_algorithm
def test_a_layer_without_features(name):
    assert outcome(name, INPUT=emptied([sound(name)]))[0] == []
    assert "no features" in outcome(name, INPUT=emptied([sound(name)]), WRITE_BACK=True)[1]


@each_algorithm
def test_a_feature_without_fields_or_geometry(name):
    found, _ = outcome(name, INPUT=[{"remark": "nothing known"}])
    assert found in (None, [verdicts.INVALID], [verdicts.UNDECIDED])


@each_algorithm
def test_each_further_layer_empty_or_without_geometry(name):
    for parameter, records in inputs(name).items():
        if parameter != "INPUT":
            for source in (emptied(records), layer([{**record, "wkt": ""} for record in records])):
                found, _ = outcome(name, INPUT=[sound(name)], **{parameter: source})
                assert found is None or (len(found) == 1 and never_better(found, name)), parameter


@each_algorithm
@pytest.mark.parametrize("kind", ODD_GEOMETRIES)
def test_empty_multipart_and_invalid_geometries(name, kind):
    record = sound(name)
    box = QgsGeometry.fromWkt(record.get("wkt", "POINT (200000 517000)")).boundingBox().buffered(1)
    west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    corners = f"{west} {south}", f"{east} {north}", f"{east} {south}", f"{west} {north}"
    odd = [{**record, "wkt": text.format(*corners)} for text in ODD_GEOMETRIES[kind]]
    found, said = outcome(name, INPUT=odd)
    assert found and len(found) == len(odd), said
    assert never_better(found, name)


@each_algorithm
def test_a_single_part_stored_as_multipart_changes_nothing(name):
    def multipart(record):
        geometry = QgsGeometry.fromWkt(record.get("wkt", ""))
        geometry.convertToMultiType()
        return {**record, "wkt": geometry.asWkt()}

    given = {**inputs(name), "INPUT": [sound(name)]}
    changed = {parameter: list(map(multipart, records)) for parameter, records in given.items()}
    assert outcome(name, **changed)[0] == outcome(name, **given)[0]


@each_algorithm
def test_features_with_the_same_id_get_the_same_verdict(name):
    found, _ = outcome(name, INPUT=[{**sound(name), "fid": 1}] * 2)
    assert len(found) == 2 and found[0] == found[1]


@each_algorithm
def test_without_a_crs_dutch_coordinates_are_taken_as_such_and_others_are_not(name):
    record = sound(name)
    found, warnings = outcome(name, INPUT=layer([record], crs=""))
    assert found == outcome(name, INPUT=[record])[0]
    assert "no CRS" in warnings or "wkt" not in record
    found, _ = outcome(name, INPUT=layer([{**record, "wkt": "POINT (6.05 52.64)"}], crs=""))
    assert found is None or never_better(found, name)
