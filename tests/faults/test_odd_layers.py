"""What every assessing algorithm makes of layers that are empty or badly drawn.

A flaw that touches nothing the algorithm needs changes no result. Any other is named: in an error if no feature could
be assessed, and otherwise in the note of a feature that gets no verdict.
"""

from functools import cache

import pytest
from qgis.core import QgsGeometry

from keringtoets.core.assessment.verdicts import COMPUTED, FAIL, INVALID, PASS, UNDECIDED
from keringtoets.processing.base.assessing import AssessingAlgorithm
from keringtoets.processing.example.content import topics
from keringtoets.processing.provider import algorithm_classes
from support import Feedback, by_name, layer, rows, run, stops_with

METHODS = {kind.ID: kind.METHOD for kind in algorithm_classes() if issubclass(kind, AssessingAlgorithm)}

NOT_IN_THE_EXAMPLE = {
    "assessment_profile": {"INPUT": "street_sections", "SEGMENTS": "segments", "LOADS": "loads"},
    "orientation_from_map": {"INPUT": "structures", "DIKES": "segments", "WATER": "water"},
    "basin_from_map": {"INPUT": "loads", "BASINS": "water"},
    "seepage_from_map": {"INPUT": "structures", "ENTRY": "water"},
    "basement_wall": {"INPUT": "walls"},
}
WALL = {"wall_height": 2, "wall_thickness": 0.33, "wall_head": 0.5, "soil_weight": 17, "phi": 22}
WALL |= {"ground_slope": 8, "floor_area": 100, "perimeter": 40}
ROWS_PER_FEATURE = {"lock_loads": 6}

# These need nothing but a geometry. Each of the others cannot do without a certain field.
FROM_MAP = {"orientation_from_map", "basin_from_map", "seepage_from_map"}
BUILDINGS = {"building_screening", "building_reliability"}
NEEDED_FIELD = {
    "assessment_profile": "surface",
    "basement_wall": "wall_height",
    "basin_routing": "inflow_model",
    "bed_protection": "stone_size",
    "closure": "p_closing",
    "connection": "delta_load",
    "design_loads": "member_level",
    "dike_piping": "seepage_length",
    "gate_beam": "beam_span",
    "height": "q_crit",
    "lock_loads": "min_mean",
    "piping_screening": "seepage_length",
    "requirements": "norm",
    "slope_stability": "surface",
    "strength": "member_level",
    "structure_piping": "inner_level",
}
# The layers in which the feature of `sound` finds something by its place, and not by a name.
JOINED_BY_PLACE = {
    "assessment_profile": ["SEGMENTS", "LOADS"],
    "basin_from_map": ["BASINS"],
    "building_reliability": ["SECTIONS", "SEGMENTS"],
    "building_screening": ["SECTIONS"],
    "closure": ["SEGMENTS"],
    "dike_piping": ["SEGMENTS", "LOADS"],
    "height": ["SEGMENTS"],
    "orientation_from_map": ["DIKES", "WATER"],
    "piping_screening": ["SEGMENTS", "LOADS"],
    "seepage_from_map": ["ENTRY"],
    "slope_stability": ["SEGMENTS", "LOADS"],
    "strength": ["SEGMENTS"],
    "structure_piping": ["SEGMENTS", "LOADS"],
}
# That feature has design loads of its own, or a path of its own.
UNUSED_LAYERS = {("design_loads", "LOADS"), ("structure_piping", "PATHS")}

# With {0} to {3} for the corners of a feature, in turn.
BOW_TIE = "MULTIPOLYGON ((({0}, {2}, {1}, {3}, {0})))"
NO_AREA = "MULTIPOLYGON ((({0}, {2}, {0}, {0})))"
OVERLAPPING = "MULTIPOLYGON ((({0}, {1}, {2}, {0})), (({0}, {1}, {3}, {0})))"
STRAY_POINT = "MULTIPOINT (({0}), (1e9 1e9))"
NO_POLYGONS = [
    "MULTIPOINT (({0}), ({2}))",
    "MULTILINESTRING (({0}, {1}), ({3}, {2}))",
    "MULTILINESTRING (({0}, {0}))",
    "CIRCULARSTRING ({0}, {1}, {2})",
]
NOWHERE = [
    "",
    "MULTIPOINT EMPTY",
    "MULTILINESTRING EMPTY",
    "MULTILINESTRING (({0}, nan nan))",
    "MULTIPOLYGON EMPTY",
    "MULTIPOLYGON ((({0}, {1}, nan nan, {0})))",
]


def each(names):
    return pytest.mark.parametrize("name", sorted(names))


def inputs(name):
    """The records of each layer that the example gives to the algorithm."""
    records, steps = {"walls": {"wall": WALL}}, {}
    for topic in topics():
        steps |= {step["algorithm"]: step["layers"] for step in topic.get("runs", ())}
        for title, content in topic.get("layers", {}).items():
            for key, values in content["features"].items():
                records.setdefault(title, {}).setdefault(key, {"id": key}).update(values)
    given = {
        parameter: list(records[title].values()) for parameter, title in (NOT_IN_THE_EXAMPLE | steps)[name].items()
    }
    if name == "orientation_from_map":  # a value that is there already would be kept
        given["INPUT"] = [{**record, "orientation": None} for record in given["INPUT"]]
    if name == "assessment_profile":
        given["INPUT"] = [{**record, "assessment_profile": ""} for record in given["INPUT"]]
    if name == "requirements":  # or a feature that is redrawn as a point would be counted as a structure
        given["INPUT"] = [{**record, "n_piping": 5} for record in given["INPUT"]]
    return given


def results(name, feedback=None, **changed):
    """For each feature its result fields, of which the first is the verdict and the last the note."""
    found = rows(run(name, feedback, **{**inputs(name), **changed}, OUTPUT="memory:")["OUTPUT"])
    return [[row[field.name] for field in METHODS[name].results] for row in found[:: ROWS_PER_FEATURE.get(name, 1)]]


@cache
def sound(name):
    """A feature with a result, which if possible fails, so that a flaw can turn it into a wrong pass."""
    records, first = inputs(name)["INPUT"], {}
    blank = {field: None for record in records for field in record}
    for record in records:
        first.setdefault(results(name, INPUT=[blank | record])[0][0], record)
        if FAIL in first:
            break
    return next(first[verdict] for verdict in (FAIL, COMPUTED, PASS) if verdict in first)


@cache
def well_drawn(name):
    (found,) = results(name, INPUT=[sound(name)])
    return found


def redrawn(name, shape):
    """The result of the sound feature as `shape`: on the corners of its polygon, or else 1 cm around its middle."""
    geometry = QgsGeometry.fromWkt(sound(name).get("wkt", "POINT (200000 517000)"))
    if not geometry.area():
        middle = geometry.interpolate(geometry.length() / 2) if geometry.length() else geometry
        geometry = QgsGeometry.fromRect(middle.boundingBox().buffered(0.01))
        corner = geometry.vertexAt(1)
        geometry.moveVertex(corner.x() + 1e-8, corner.y() + 3e-8, 1)  # the loops of a bow tie then all but cancel out
    corners = [f"{corner.x()} {corner.y()}" for corner in geometry.vertices()]
    (found,) = results(name, INPUT=[{**sound(name), "wkt": shape.format(*corners)}])
    return found


def emptied(records):
    made = layer(records)
    assert made.dataProvider().truncate()
    return made


def assert_unchanged(name, found, tolerance=1e-9):
    assert found[:-1] == pytest.approx(well_drawn(name)[:-1], rel=tolerance, abs=0)


def assert_named(found, verdict, words):
    assert found[0] == verdict, found[-1]
    assert words in by_name(found[-1])


def assert_has_no_place(name, found):
    """A building that cannot be placed may still be harmless. Any other feature then lacks an input."""
    if name in JOINED_BY_PLACE:
        words = f"The feature has no usable geometry to find the nearest of {JOINED_BY_PLACE[name][0]} by."
        assert_named(found, UNDECIDED if name in BUILDINGS else INVALID, words)
    else:
        assert_unchanged(name, found)


def further_layers():
    return [(name, parameter) for name in sorted(METHODS) for parameter in inputs(name) if parameter != "INPUT"]


@each(METHODS)
def test_a_layer_without_features_gives_no_rows_and_warns_of_writing_back(name):
    assert results(name, INPUT=emptied([sound(name)])) == []
    results(name, feedback := Feedback(), INPUT=emptied([sound(name)]), WRITE_BACK=True)
    assert "no features" in " ".join(feedback.warnings)


@each(METHODS)
def test_a_feature_without_fields_or_geometry_is_told_what_it_needs(name):
    bare = [{"remark": "nothing known"}]
    if name in FROM_MAP or name in BUILDINGS:
        assert_has_no_place(name, *results(name, INPUT=bare))
    else:
        with stops_with(f"The layer has no field {NEEDED_FIELD[name]}\\."):
            results(name, INPUT=bare)


@pytest.mark.parametrize("flaw", ["no features", "no geometry"])
@pytest.mark.parametrize(("name", "parameter"), further_layers())
def test_a_further_layer_that_lacks_what_is_needed_is_named(name, parameter, flaw):
    records = inputs(name)[parameter]
    source = emptied(records) if flaw == "no features" else [{**record, "wkt": ""} for record in records]
    changed, no_place = {"INPUT": [sound(name)], parameter: source}, f"{parameter} has no usable geometry"
    # Without its section a building is not known to be harmful; without a norm or loads nothing can be computed.
    verdict = UNDECIDED if name in BUILDINGS and parameter in ("SECTIONS", "SOILS") else INVALID
    if name in FROM_MAP or parameter == "DIKE_LINE":
        with stops_with(no_place):
            results(name, **changed)
    elif parameter in JOINED_BY_PLACE.get(name, ()):
        assert_named(*results(name, **changed), verdict, no_place)
    elif flaw == "no features" and (name, parameter) not in UNUSED_LAYERS:
        words = "SOILS has no rows" if parameter == "SOILS" else f"is not in {parameter}"
        assert_named(*results(name, **changed), verdict, words)
    else:
        assert_unchanged(name, *results(name, **changed))


@each(METHODS)
def test_a_geometry_that_is_empty_or_not_a_number_is_no_place(name):
    for shape in NOWHERE:
        assert_has_no_place(name, redrawn(name, shape))


@each(METHODS.keys() - BUILDINGS)
def test_any_shape_at_the_right_place_gives_the_same_result(name):
    for shape in (*NO_POLYGONS, BOW_TIE, NO_AREA, OVERLAPPING):
        assert_unchanged(name, redrawn(name, shape), tolerance=0.01 if name in FROM_MAP else 1e-9)


@each(METHODS.keys() - BUILDINGS - {"orientation_from_map"})
def test_of_several_points_the_nearest_is_joined(name):
    assert_unchanged(name, redrawn(name, STRAY_POINT), tolerance=0.01 if name in FROM_MAP else 1e-9)


def test_a_stray_point_gives_no_direction_of_a_dike_elsewhere():
    assert_named(redrawn("orientation_from_map", STRAY_POINT), INVALID, "Nothing in DIKES lies within 250 m")


@each(BUILDINGS)
@pytest.mark.parametrize("shape", [*NO_POLYGONS, STRAY_POINT, NO_AREA])
def test_what_covers_no_ground_is_no_footprint(name, shape):
    assert_named(redrawn(name, shape), UNDECIDED, "The building has no footprint")


@each(BUILDINGS)
def test_a_footprint_that_crosses_itself_counts_as_the_ground_inside_its_loops(name):
    footprint = QgsGeometry.fromWkt(sound(name)["wkt"])
    corners = [f"{corner.x()} {corner.y()}" for corner in footprint.vertices()]
    diagonals = [QgsGeometry.fromWkt(f"LINESTRING ({corners[at]}, {corners[at + 2]})") for at in (0, 1)]
    crossing = diagonals[0].intersection(diagonals[1]).asPoint()
    loops = "MULTIPOLYGON ((({0}, X, {3}, {0})), (({1}, {2}, X, {1})))".replace("X", f"{crossing.x()} {crossing.y()}")
    found = redrawn(name, BOW_TIE)
    assert "Section street-" in found[-1]
    assert found[:-1] == pytest.approx(redrawn(name, loops)[:-1], rel=1e-6, abs=0)


@each(BUILDINGS)
def test_a_footprint_that_is_drawn_twice_counts_once(name):
    twice = "MULTIPOLYGON ((({0}, {1}, {2}, {3}, {0})), (({0}, {1}, {2}, {3}, {0})))"
    assert_unchanged(name, redrawn(name, twice), tolerance=1e-6)


@each(METHODS)
def test_a_single_part_stored_as_multipart_changes_nothing(name):
    def multipart(record):
        geometry = QgsGeometry.fromWkt(record.get("wkt", ""))
        geometry.convertToMultiType()
        return {**record, "wkt": geometry.asWkt()}

    given = {**inputs(name), "INPUT": [sound(name)]}
    changed = {parameter: list(map(multipart, records)) for parameter, records in given.items()}
    assert_unchanged(name, *results(name, **changed))


@each(METHODS)
def test_features_with_the_same_id_are_both_assessed(name):
    first, second = results(name, INPUT=[{**sound(name), "fid": 1}] * 2)
    assert first == second
    assert first[0] == well_drawn(name)[0]


@each(METHODS)
def test_without_a_crs_dutch_coordinates_are_taken_as_such_and_others_are_no_place(name):
    record, feedback = sound(name), Feedback()
    assert_unchanged(name, *results(name, feedback, INPUT=layer([record], crs="")))
    assert ("(INPUT) has no CRS" in " ".join(feedback.warnings)) == ("wkt" in record)
    assert_has_no_place(name, *results(name, INPUT=layer([{**record, "wkt": "POINT (6.05 52.64)"}], crs="")))
