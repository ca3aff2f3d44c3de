import numpy as np
import pytest
from osgeo import gdal, osr
from pyproj import Transformer
from qgis.core import QgsProcessingException

from support import Feedback, layer, rows, run

# The base dike of the thesis, with foreland and hinterland.
DIKE = [(0, 0), (10, 0), (28, 6), (38, 6), (56, 0), (70, 0)]
SURFACE = "0 0; 10 0; 28 6; 38 6; 56 0; 70 0"
EAST, NORTH = 200_000, 500_000
HEADER = "LOCATIONID;X1;Y1;Z1;.....;Xn;Yn;Zn;(Profiel)"
TITLES = ("Teen dijk binnenwaarts", "Insteek_sloot dijkzijde", "Teen dijk buitenwaarts")


def triple(x, z):
    """On a line that runs 3 east for 4 north."""
    return f"{EAST + 0.6 * x:.2f};{NORTH + 0.8 * x:.2f};{z:.3f}"


def line(name, points=DIKE):
    return ";".join([name, *(triple(*point) for point in points)])


def marks(name, inner=56, outer=10):
    return f"{name};{triple(inner, 0)};-1;-1;-1;{triple(outer, 0)}"


def files(folder, lines, points=(), change=lambda text: text, encoding="utf-8"):
    (folder / "dike.csv").write_text(change("\n".join([HEADER, *lines, ""])), encoding=encoding)
    if points:
        header = ";".join(["LOCATIONID", *(f"{axis}_{title}" for title in TITLES for axis in "XYZ")])
        (folder / "Dike.KRP.csv").write_text(change("\n".join([header, *points, ""])), encoding=encoding)
    return folder / "dike.csv"


def imported(path, **parameters):
    return run("import_surface_lines", INPUT=path, **{"OUTPUT": "memory:", **parameters})


def ends(output):
    return [[(v.x() - EAST, v.y() - NORTH) for v in f.geometry().vertices()] for f in output.getFeatures()]


def points_of(text):
    return np.array([part.split() for part in text.split(";")], dtype=float)


def test_characteristic_points_give_the_toes_and_the_sides(tmp_path):
    path = files(tmp_path, [line("a") + ";;;;", line("b", DIKE[::-1])], [marks("a"), marks("B")])
    found = imported(path, OUTPUT_POINTS="memory:", REVERSE=True)
    assert [(r["id"], r["surface"], r["outer_toe"], r["inner_toe"]) for r in rows(found["OUTPUT"])] == [
        ("a", SURFACE, 10, 56),
        ("b", SURFACE, 10, 56),
    ]
    assert ends(found["OUTPUT"]) == [[(0, 0), (42, 56)]] * 2
    assert [(r["point"], r["x"]) for r in rows(found["OUTPUT_POINTS"])][:2] == [(TITLES[2], 10), (TITLES[0], 56)]


def test_without_points_the_order_decides_and_the_note_says_so(tmp_path):
    path = files(tmp_path, [line("a", DIKE[::-1])])
    (row,) = rows(imported(path)["OUTPUT"])
    assert row["surface"] == "0 0; 14 0; 32 6; 42 6; 60 0; 70 0"
    assert "first point is taken as outside" in row["section_note"]
    assert rows(imported(path, REVERSE=True)["OUTPUT"])[0]["surface"] == SURFACE


@pytest.mark.parametrize(
    ("change", "encoding"),
    [
        (lambda text: text.replace(".", ","), "cp1252"),
        (lambda text: text.replace(";", ","), "utf-8-sig"),
        (lambda text: "Profielen 2026\n\n" + text.replace(";", "\t"), "utf-16"),
        (lambda text: text.replace("LOCATIONID", "Profielnaam"), "utf-8"),
    ],
)
def test_files_as_people_save_them(tmp_path, change, encoding):
    (row,) = rows(imported(files(tmp_path, [line("é")], [marks("é")], change, encoding))["OUTPUT"])
    assert (row["id"], row["surface"], row["inner_toe"]) == ("é", SURFACE, 56)


def test_local_coordinates_after_other_columns(tmp_path):
    path = tmp_path / "local.csv"
    path.write_text("LOCATIONID;Geologischprofiel;X1;Y1;Z1\na;klei;-5.000;0;1.000;12.500;0;4.250\n")
    output = imported(path)["OUTPUT"]
    assert (rows(output)[0]["surface"], ends(output)) == ("0 1; 17.5 4.25", [[]])


@pytest.mark.parametrize(
    ("bad", "points", "reason"),
    [
        ([line("b") + ";1"], [], "19 numbers"),
        ([line("b").replace("6.000", "high", 1)], [], "'high' is no coordinate"),
        ([line("b").replace("6.000", "-9999", 1)], [], "no coordinate"),
        ([line("b").replace("6.000", "600", 1)], [], "z = 600"),
        ([line("b", [(0, 0), (30, 6), (20, 6), (60, 0)])], [], "turns back after x = 30"),
        ([line("b"), line("b")], [], "no other line"),
        ([line("b")], [marks("b", inner=90)], "does not lie on it"),
        ([line("b")], [marks("b"), marks("b", inner=38)], "two different rows"),
        ([line("b")], [marks("b").replace("-1;-1;-1", triple(0, 0))], "out of order"),
    ],
)
def test_a_bad_row_is_invalid_by_itself(tmp_path, bad, points, reason):
    found = imported(files(tmp_path, [line("a"), *bad], points))
    good, first, *_ = rows(found["OUTPUT"])
    assert (good["surface"], first["surface"], first["section_status"]) == (SURFACE, None, "invalid")
    assert reason in first["section_note"] and "line 3" in first["section_note"]
    assert found["INVALID_COUNT"] == len(bad)


def test_what_would_lose_data_is_refused(tmp_path):
    path = files(tmp_path, [line("a", [(x, 1.234) for x in range(60)])], [marks("a")])
    with pytest.raises(QgsProcessingException, match="GeoPackage"):
        imported(path, OUTPUT=tmp_path / "out.shp")
    with pytest.raises(QgsProcessingException, match="overwrite"):
        imported(path, OUTPUT=tmp_path / "Dike.KRP.csv")
    with pytest.raises(QgsProcessingException, match="no surface lines"):
        imported(tmp_path / "Dike.KRP.csv")


def raster(path, ground, no_data=-9999):
    """Cells of 0.5 m from `ground(east, north)`, over several tiles."""
    east, north = np.meshgrid(np.arange(-19.75, 100, 0.5), np.arange(99.75, -20, -0.5))
    made = gdal.GetDriverByName("GTiff").Create(str(path), 240, 240, 1, gdal.GDT_Float32)
    made.SetGeoTransform((EAST - 20, 0.5, 0, NORTH + 100, 0, -0.5))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(28992)
    made.SetProjection(crs.ExportToWkt())
    if no_data is not None:
        made.GetRasterBand(1).SetNoDataValue(no_data)
    made.GetRasterBand(1).WriteRaster(0, 0, 240, 240, ground(east, north).astype("float32").tobytes())
    made.FlushCache()
    return path


def dike(east, north):
    return np.interp(east, *zip(*DIKE))


def across(*places):
    return "LINESTRING (" + ", ".join(f"{EAST + east} {NORTH + north}" for east, north in places) + ")"


def cut(path, lines, **parameters):
    return run("cut_sections", INPUT=lines, RASTER=path, OUTPUT="memory:", **parameters)["OUTPUT"]


def test_a_plane_is_cut_exactly_in_any_crs(tmp_path):
    path = raster(tmp_path / "plane.tif", lambda east, north: 0.05 * east - 0.02 * north)
    (row,) = rows(cut(path, [{"name": "P1", "phi": 30, "wkt": across((10, 10), (58, 74))}]))
    assert (row["id"], row["phi"], row["surface"]) == ("P1", 30, "0 0.3; 80 1.42")
    degrees = Transformer.from_crs(28992, 4326, always_xy=True).transform
    wkt = "LINESTRING ({} {}, {} {})".format(*degrees(EAST + 10, NORTH + 10), *degrees(EAST + 58, NORTH + 74))
    (row,) = rows(cut(path, layer([{"id": "a", "wkt": wkt}], crs="EPSG:4326")))
    assert points_of(row["surface"]) == pytest.approx(np.array([[0, 0.3], [80, 1.42]]), abs=0.02)


def test_the_outside_water_turns_lines_around(tmp_path):
    lines = [(0, 0), (70, 0)], [(70, 30), (0, 30)], [(30, 0), (30, 60)]
    river = [{"wkt": across((-50, -100), (-50, 100))}]
    output = cut(raster(tmp_path / "dike.tif", dike), [{"wkt": across(*one)} for one in lines], OUTSIDE=river)
    first, second, along = rows(output)
    assert first["surface"] == second["surface"]
    # Cells of 0.5 m round a corner of 1:3 off by 0.25 / 3 / 2 m.
    x = np.linspace(0, 70, 701)
    assert np.interp(x, *points_of(first["surface"]).T) == pytest.approx(dike(x, 0), abs=0.042 + 0.02)
    assert ends(output)[1] == [(0, 30), (70, 30)]
    assert "sides cannot be told" in along["section_note"]


@pytest.mark.parametrize(("blank", "declared"), [(-9999, -9999), (3.4028235e38, None), (np.nan, None)])
def test_gaps_in_the_raster(tmp_path, blank, declared):
    def with_ditches(east, north):
        return np.where((east > 60) & (east < np.where(north < 20, 61, 65)), blank, dike(east, north))

    lines = [(-30, 0), (70, 0)], [(0, 40), (70, 40)], [(500, 0), (570, 0)], [(0, 0), (1, 0)]
    feedback = Feedback()
    path = raster(tmp_path / "ditch.tif", with_ditches, declared)
    narrow, wide, off, short = rows(cut(path, [{"wkt": across(*one)} for one in lines], feedback=feedback))
    ground = points_of(narrow["surface"])
    assert (ground[0, 0], ground[:, 1].min(), ground[:, 1].max()) == (10, 0, 6)
    assert "bridged" in narrow["section_note"] and "only from x = 10.0" in narrow["section_note"]
    assert [(r["section_status"], r["surface"]) for r in (wide, off, short)] == [("invalid", None)] * 3
    assert "from x = 60.0 to 65.0" in feedback.warnings[0]


def test_slope_stability_takes_both_as_they_are(tmp_path):
    def factor(sections):
        soils = [{"section": "a", "gamma_dry": 17, "gamma_wet": 17, "cohesion": 9, "phi": 22}]
        return rows(run("slope_stability", INPUT=sections, SOILS=soils, OUTPUT="memory:")["OUTPUT"])[0]["slope_fos"]

    typed = factor([{"id": "a", "surface": SURFACE}])
    from_file = imported(files(tmp_path, [line("a", DIKE[::-1])], [marks("a")]))["OUTPUT"]
    from_raster = cut(raster(tmp_path / "dike.tif", dike), [{"id": "a", "wkt": across((70, 0), (0, 0))}], REVERSE=True)
    assert [factor(from_file), factor(from_raster)] == pytest.approx([typed, typed], rel=0.01)
