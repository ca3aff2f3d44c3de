import dike_scene as scene
import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange
from shapely import wkt
from shapely.geometry import LineString, MultiLineString, Point
from shapely.ops import substring, transform

from keringtoets.core.dikes.sections.along_dike import DikeLayer, MappedBuilding
from keringtoets.core.dikes.sections.dike_line import axes_of
from keringtoets.core.inputs.lines import height, parse_line
from keringtoets.core.places.joins import PlacedTable
from keringtoets.core.places.place import Place, point_at
from keringtoets.core.tables.table import Table
from support import Feedback, assess, data, in_the_background, layer, opened, rows, run

POINTS = ("outer_toe", "outer_crest", "inner_crest", "inner_toe")
TRUE_POINTS = (scene.OUTER_TOE, scene.OUTER_CREST, scene.INNER_CREST, scene.INNER_TOE)


@pytest.fixture(scope="module")
def terrain(tmp_path_factory):
    return scene.terrain(tmp_path_factory.mktemp("scene") / "terrain.tif")


def cut(raster, **parameters):
    given = {"INPUT": scene.dike_line(), "OUTSIDE": scene.river(), "SPACING": 250, "OUTPUT": "memory:"}
    return run("sections_along_dike", RASTER=raster, **{**given, **parameters})["OUTPUT"]


def with_lines(output):
    return [
        {**row, "line": wkt.loads(feature.geometry().asWkt()) if feature.hasGeometry() else None}
        for row, feature in zip(rows(output), output.getFeatures())
    ]


def level(row, inland):
    return height(parse_line(row["surface"]), row["dike_line_x"] + np.asarray(inland))


def test_every_house_gets_a_section_through_its_middle_with_the_true_ground(terrain):
    found = with_lines(cut(terrain, BUILDINGS=scene.buildings(), SPACING=100))
    assert len({row["id"] for row in found}) == len(found) == 47 + 5  # five houses in a bend face a second leg
    assert np.diff([row["chainage"] for row in found if not row["building"]]) == pytest.approx(100)
    for house in scene.HOUSES:
        own = (row for row in found if row["building"] == house.id)
        row = min(own, key=lambda row: abs(row["chainage"] - house.along))
        line, middle = row["line"], house.footprint.centroid
        assert line.distance(middle) < 0.01
        assert line.project(middle) - row["dike_line_x"] == pytest.approx(house.inland, abs=0.01)
        assert line.length == pytest.approx(parse_line(row["surface"])[-1, 0], abs=0.001)
        assert line.length - line.project(middle) > 25
        assert [row[name] - row["dike_line_x"] for name in POINTS] == pytest.approx(TRUE_POINTS, abs=0.51)
        # Off by the tolerance, the noise, and the rounding of a corner by the cells.
        under = house.inland + np.linspace(-4, 4, 17)
        assert level(row, under) == pytest.approx(scene.ground(under), abs=0.05 + 0.03 + 0.042)
        assert "restored" in row["section_note"]


def test_the_drawing_of_the_line_and_the_kind_of_water_change_nothing(terrain):
    def ends(**parameters):
        return np.array(sorted(list(row["line"].coords) for row in with_lines(cut(terrain, **parameters))))

    pieces = [substring(scene.LINE, *stretch) for stretch in ((300, 0), (300, scene.LINE.length))]
    degrees = transform(Transformer.from_crs(28992, 4326, always_xy=True).transform, scene.LINE)
    usual = ends()
    assert scene.inland_of(*usual[:, 0].T) == pytest.approx(scene.RIVER, abs=1)
    for parameters in (
        {"INPUT": [{"wkt": LineString(scene.LINE.coords[::-1]).wkt}]},
        {"INPUT": [{"wkt": MultiLineString(pieces).wkt}]},
        {"INPUT": layer([{"wkt": degrees.wkt}], crs="EPSG:4326")},
        {"OUTSIDE": scene.loads()},
        {
            "OUTSIDE": [{"wkt": scene.LINE.interpolate(300).wkt}],
            "INPUT": [{"wkt": scene.LINE.wkt, "wet_side": "noord"}],
        },
    ):
        assert ends(**parameters) == pytest.approx(usual, abs=0.51)


def test_a_ditch_has_its_stated_depth_or_the_least_favourable(terrain):
    middle = np.mean(scene.DITCH)
    guessed, stated = (rows(cut(terrain, **depth))[0] for depth in ({}, {"DITCH_DEPTH": 0.5}))
    own = rows(cut(terrain, INPUT=[{**scene.dike_line()[0], "slootdiepte": 2.5}], DITCH_DEPTH=0.5))[0]
    assert level(guessed, middle) == pytest.approx(-1 - 1, abs=0.06)  # a metre of water, a metre below the land
    edge = scene.ground(scene.DITCH[0] - 0.25)  # the middle of the last cell
    assert [level(stated, middle), level(own, middle)] == pytest.approx([edge - 0.5, edge - 2.5], abs=0.06)
    assert height(parse_line(guessed["guessed_ground"]), guessed["dike_line_x"] + middle) > 1
    assert stated["guessed_ground"] is None and "stated depth" in stated["section_note"]


@pytest.mark.parametrize("columns", [scene.soil_columns, scene.soil_stretches])
def test_soil_columns_join_by_location(terrain, columns):
    dike = [{**scene.dike_line()[0], "leakage_length": 300, "remark": "007"}]
    found = rows(cut(terrain, INPUT=dike, SOIL_COLUMNS=columns()))
    assert [
        (r["id"], r["section"], r["scenario_probability"], r["aquifer_top"], r["leakage_length"]) for r in found
    ] == [
        ("99-1/75", "west", None, -9, 300),
        ("99-1/325", "middle", None, -3, 60),
        ("99-1/575", "east-1", 0.7, -9, 300),
        ("99-1/575", "east-2", 0.3, -7, 300),
    ]
    assert {(row["d70"], row["norm"], row["remark"]) for row in found} == {(2.5e-4, 1000, "007")}


def test_a_stretch_holds_between_its_ends_and_none_is_passed_over(terrain):
    ends = {"long": (0, 300), "short": (400, 410)}
    stretches = [{"id": name, "wkt": substring(scene.LINE, *stretch).wkt} for name, stretch in ends.items()]
    found = rows(cut(terrain, SOIL_COLUMNS=stretches))
    assert [(round(row["chainage"]), row["section"]) for row in found] == [
        (75, "long"),
        (325, None),
        (405, "short"),
        (575, None),
    ]


def test_a_layer_of_soil_layers_serves_as_the_columns(terrain):
    place = {"wkt": Point(scene.place(100, 20)).wkt, "section": "B1", "gamma_wet": 17}
    layers = [{**place, "top": None, "d70": None, "lutum": 30}, {**place, "top": "-3", "d70": 2e-4, "lutum": 2}]
    feedback = Feedback()
    first, *others = rows(cut(terrain, SOIL_COLUMNS=layers, feedback=feedback))
    assert (len(others), first["section"], first["d70"], first["lutum"], "top" in first) == (2, "B1", 2e-4, None, False)
    assert "differ in lutum" in feedback.warnings[0]


def test_one_bad_feature_stops_nothing(terrain, tmp_path):
    lines = [
        {"id": "good", "wkt": scene.LINE.wkt},
        {"id": "empty"},
        {"id": "off", "wkt": f"LINESTRING ({scene.EAST - 500} {scene.NORTH}, {scene.EAST - 400} {scene.NORTH})"},
        {"id": "flat", "wkt": LineString([scene.place(0, 270), scene.place(100, 270)]).wkt, "wet_side": "north"},
        {"id": "typo", "wkt": LineString([scene.place(0, 400), scene.place(100, 400)]).wkt, "wet_side": "up"},
    ]
    lines[2]["wet_side"] = "left"
    houses = [{"id": "far", "wkt": Point(scene.place(50, 2000)).buffer(5).wkt}, {"id": "nowhere"}]
    feedback = Feedback()
    output = opened(cut(terrain, INPUT=lines, BUILDINGS=houses, OUTPUT=tmp_path / "out.gpkg", feedback=feedback))
    notes = {row["id"]: row["section_note"] for row in rows(output) if row["section_status"] == "invalid"}
    assert output.featureCount() - len(notes) == 3
    expected = {"empty": "no length", "off/50": "no data", "flat/50": "no inner slope", "typo": "wet_side"}
    assert {name: text in notes[name] for name, text in expected.items()} == dict.fromkeys(notes, True)
    assert "far, nowhere" in feedback.warnings[0]


def test_water_on_both_sides_is_not_guessed_from(terrain):
    (row,) = rows(
        cut(terrain, OUTSIDE=[{"wkt": scene.LINE.buffer(80).difference(scene.LINE.buffer(30)).wkt}], SPACING=999)
    )
    assert "both sides" in row["section_note"] and row["surface"] is None
    with pytest.raises(QgsProcessingException, match=r"\(OUTSIDE\) has no usable geometry"):
        cut(terrain, OUTSIDE=[{"name": "river"}])


def test_other_rasters_give_the_same_ground(terrain, tmp_path):
    usual, inland = rows(cut(terrain, SPACING=999))[0], np.arange(-30, 40.0)
    box = ["-projwin", *map(str, (scene.EAST + 250, scene.NORTH + 150, scene.EAST + 420, scene.NORTH - 60))]
    gdal.Translate(str(tmp_path / "part.tif"), str(terrain), options=box)
    gdal.Warp(str(tmp_path / "utm.tif"), str(tmp_path / "part.tif"), dstSRS="EPSG:25831", resampleAlg="bilinear")
    centimetres = ["-ot", "Int16", "-scale", "0", "1", "0", "100", "-a_scale", "0.01", "-a_nodata", "32767"]
    gdal.Translate(str(tmp_path / "cm.tif"), str(tmp_path / "part.tif"), options=centimetres)
    gdal.Warp(str(tmp_path / "zero.tif"), str(tmp_path / "part.tif"), dstNodata=77)
    gdal.Translate(str(tmp_path / "undeclared.tif"), str(tmp_path / "zero.tif"), noData="none")
    by_user = QgsRasterLayer(str(tmp_path / "undeclared.tif"))
    by_user.dataProvider().setUserNoDataValue(1, [QgsRasterRange(77, 77)])
    dry = (inland < scene.DITCH[0] - 1) | (inland > scene.DITCH[1] + 1)
    for raster in (tmp_path / "utm.tif", tmp_path / "cm.tif", by_user):
        (row,) = rows(cut(raster, SPACING=999))
        assert level(row, inland[dry]) == pytest.approx(level(usual, inland[dry]), abs=0.12)
        assert level(row, inland).min() == pytest.approx(-2, abs=0.3)


def test_it_runs_in_the_background(terrain, tmp_path):
    layers = {"INPUT": layer(scene.dike_line()), "OUTSIDE": layer(scene.river())}
    succeeded, _ = in_the_background(
        "sections_along_dike", RASTER=str(terrain), OUTPUT=str(tmp_path / "a.gpkg"), **layers
    )
    assert succeeded and opened(tmp_path / "a.gpkg").featureCount() == 7


def test_piping_screening_takes_the_shortest_path_and_the_lowest_exit(terrain):
    section = rows(cut(terrain))[0]
    stated = {"outer_level": 0.3, "polder_level": -0.6, "foreland_length": 144}  # the river bank lies 34 m out
    dry, known = assess("piping_screening", [{**section, "outer_level": 3}, {**section, **stated}])
    assert [dry["lh_ratio"], known["lh_ratio"]] == pytest.approx([36 / 5, (36 + 34) / 0.9], rel=0.02)
    assert [dry["lh_verdict"], known["lh_verdict"]] == ["undecided", "pass"]


def test_a_safe_slope_passes_with_nothing_typed(terrain):
    sections = cut(terrain, SOIL_COLUMNS=scene.soil_columns()[:1], SPACING=999)
    (row,) = assess("slope_stability", sections, SOILS=scene.soils()[:2], LOADS=scene.loads())
    assert (row["slope_verdict"], row["slope_ask"]) == ("pass", None)


def test_no_guess_makes_a_slope_stronger_or_fails_it(terrain):
    def slope(**stated):
        section = {**rows(cut(terrain, SPACING=999, DITCH_DEPTH=stated.pop("depth", None)))[0], **facts, **stated}
        return assess("slope_stability", [section], SOILS=soils)[0]

    facts = {"aquifer_top": -4, "outer_level": 4, "strength_values": "characteristic"}
    soils = [
        {"gamma_dry": 16, "gamma_wet": 16, "cohesion": 7, "phi": 25},
        {"top": "-4", "gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 33},
    ]
    guessed, known = slope(), slope(depth=0.8, polder_level=-0.6, leakage_length=20)
    assert guessed["slope_fos"] < known["slope_fos"] and guessed["slope_uplift"] < known["slope_uplift"]
    assert guessed["slope_verdict"] == "undecided" and "leakage_length" in guessed["slope_ask"]


@pytest.mark.parametrize("name", ["15-1", "16-3", "38-1", "43-6"])
def test_sections_are_square_to_real_bends(name):
    segments = opened(data("segments/dijktrajecten.shp"))
    (line,) = (wkt.loads(f.geometry().asWkt()) for f in segments.getFeatures(f"TRAJECT_ID = '{name}'"))
    axes = axes_of(Place.of(line), 0, keep_direction=False)
    water = [point_at(*axis.at(at) + 60 * axis.left(at)) for axis in axes for at in axis.spaced(300)]
    dike = DikeLayer(PlacedTable(Table.of([{"id": name}]), [Place.of(line)]), water)
    for axis in dike.lines.axes:
        for along in axis.spaced(400):
            middle = point_at(*axis.at(along) - 12 * axis.left(along))
            transect = dike.transect(dike.at_building(MappedBuilding("a", middle), 500))
            (x,) = transect.x_of(np.array([middle.middle]))
            assert transect.at(x) == pytest.approx(middle.middle, abs=0.01)
            assert x == pytest.approx(line.distance(middle.shape), rel=0.02)
