import math

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from keringtoets.core.tables.pairs import parse_pairs
from support import assess, assess_one, layer, rows, run

X, Y = 155_000, 463_000


def wkt(kind, *points):
    text = ", ".join(f"{X + x} {Y + y}" for x, y in points)
    return {"wkt": f"{kind} (({text}))" if kind == "POLYGON" else f"{kind} ({text})"}


def box(west, south, east, north):
    return wkt("POLYGON", (west, south), (east, south), (east, north), (west, north), (west, south))


ORIGIN = wkt("POINT", (0, 0))
DIKE = [wkt("LINESTRING", (-400, -300), (400, 300))]
NORTHWEST = round(360 - math.degrees(math.atan2(3, 4)), 1)
NORTH, SOUTH = box(-900, 200, -100, 900), box(100, -900, 900, -200)


@pytest.mark.parametrize(
    ("fields", "parameters", "expected"),
    [
        ({}, {"WET_SIDE": 1}, NORTHWEST),
        ({"waterzijde": "rechts"}, {"WET_SIDE": 1}, NORTHWEST - 180),
        ({"wet_side": "Zuid"}, {}, NORTHWEST - 180),
        ({}, {"WATER": [NORTH]}, NORTHWEST),
        ({}, {"WATER": [SOUTH]}, NORTHWEST - 180),
        ({}, {"WATER": [NORTH], "DIKES": [wkt("LINESTRING", (400, 300), (-400, -300))]}, NORTHWEST),
        ({}, {"WATER": [NORTH, SOUTH], "DIKES": [*DIKE, wkt("LINESTRING", (0, -150), (400, -150))]}, NORTHWEST),
        (
            {},
            {"WET_SIDE": 1, "DIKES": [wkt("LINESTRING", (0, 0), (90, 0), (90, -90), (-90, -90), (-90, 0), (0, 0))]},
            0,
        ),
    ],
)
def test_orientation(fields, parameters, expected):
    row = assess_one("orientation_from_map", {"id": "a", **ORIGIN, **fields}, **{"DIKES": DIKE, **parameters})
    assert row["orientation"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fields", "parameters", "reason"),
    [
        ({}, {}, "(wet_side) is missing"),
        ({}, {"WATER": [NORTH, SOUTH]}, "both sides"),
        ({}, {"WATER": [NORTH], "WATER_DISTANCE": 50}, "no water"),
        ({"wet_side": "northeast"}, {}, "along the dike"),
        ({"wet_side": "up"}, {"WET_SIDE": 1}, "(wet_side) is 'up'"),
        (wkt("POINT", (0, 900)), {"WET_SIDE": 1}, "within 250 m"),
        ({}, {"WET_SIDE": 1, "DIKES": [*DIKE, wkt("LINESTRING", (0, -50), (0, 50))]}, "different ways"),
    ],
)
def test_no_orientation_is_guessed(fields, parameters, reason):
    row = assess_one("orientation_from_map", {"id": "a", **ORIGIN, **fields}, **{"DIKES": DIKE, **parameters})
    assert (row["normal_status"], row["orientation"]) == ("invalid", None)
    assert reason in row["normal_note"]


@pytest.mark.parametrize(("existing", "expected"), [(0, 170), (1, NORTHWEST)])
def test_a_value_of_the_user_is_never_lost(existing, expected):
    structures = layer([{"orientation": 170, **ORIGIN}, {"orientation": 20, **wkt("POINT", (0, 900))}])
    run("orientation_from_map", INPUT=structures, DIKES=DIKE, WET_SIDE=1, EXISTING=existing, WRITE_BACK=True)
    near, far = rows(structures)
    assert (near["orientation"], far["orientation"]) == (expected, 20)
    assert f"{170 + NORTHWEST - expected:g}" in near["normal_note"]


def test_a_basin_by_place_or_by_name():
    basins = [{"naam": "a", **box(0, 0, 200, 100)}, *({"naam": "b", **box(x, 0, x + 100, 50)} for x in (-100, 900))]
    structures = [
        wkt("POINT", (50, -20)),
        {"kom": "B", **ORIGIN},
        ORIGIN,
        wkt("POINT", (0, 900)),
        {"kom": "c", **ORIGIN},
    ]
    found = assess("basin_from_map", structures, BASINS=basins)
    assert [row["basin_area"] for row in found] == [20_000, 10_000, 5000, None, None]
    with pytest.raises(QgsProcessingException, match="wrong kind of geometry"):
        assess("basin_from_map", structures, BASINS=DIKE)


def test_an_area_is_in_square_metres_in_any_crs():
    polygon = {"id": "a", "wkt": "POLYGON ((5 52, 5.01 52, 5.01 52.01, 5 52.01, 5 52))"}
    structures = layer([{"id": "a", "wkt": "POINT (5.005 52.005)"}], "EPSG:4326")
    (row,) = assess("basin_from_map", structures, BASINS=layer([polygon], "EPSG:4326"))
    assert row["basin_area"] == pytest.approx(686.7 * 1112.7, rel=1e-3)  # a hundredth of a degree each way at 52 N


def raster(path, heights):
    """Cells of 1 m from the origin."""
    made = gdal.GetDriverByName("GTiff").Create(str(path), heights.shape[1], heights.shape[0], 1, gdal.GDT_Float32)
    made.SetGeoTransform((X, 1, 0, Y + heights.shape[0], 0, -1))
    (reference := osr.SpatialReference()).ImportFromEPSG(28992)
    made.SetSpatialRef(reference)
    made.GetRasterBand(1).SetNoDataValue(3.4e38)
    made.WriteRaster(0, 0, heights.shape[1], heights.shape[0], heights.astype("float32").tobytes())
    return path


def basin(path, polygon, **parameters):
    return assess_one("basin_from_map", {"id": "a", **ORIGIN}, BASINS=[polygon], ELEVATION=path, **parameters)


def test_a_sloping_triangle_holds_a_cubic_volume(tmp_path):
    heights = np.tile((np.arange(200) + 0.5) / 100 - 1, (200, 1))
    row = basin(raster(tmp_path / "a.tif", heights), wkt("POLYGON", (0, 0), (200, 0), (200, 200), (0, 0)))
    levels, areas = parse_pairs(row["basin_table"])
    for level in (-0.5, 0, 1):
        fine = np.linspace(-1, level, 1000)
        volume = np.interp(fine, levels, areas).mean() * (level + 1)
        assert volume == pytest.approx(5000 * (level + 1) ** 3 / 3, rel=0.02)
    assert (row["basin_area"], areas[-1]) == (20_000, 20_000)
    assert len(row["basin_table"]) <= 254


@pytest.mark.parametrize(("no_data", "water"), [(0, 0), (1, 2000)])
def test_terraces_stay_steps_and_gaps_store_only_if_asked(no_data, water, tmp_path):
    heights = np.tile(np.repeat([3.4e38, -1, 2], [20, 30, 50]), (100, 1))
    row = basin(raster(tmp_path / "a.tif", heights), box(0, 0, 100, 100), NO_DATA=no_data)
    areas = np.interp([-1.1, -1, 1.9, 2], *parse_pairs(row["basin_table"]))
    assert areas - water == pytest.approx([0, 3000, 3000, 8000])
    assert "20% of the basin has no height" in row["storage_note"]


def test_heights_in_centimetres_give_no_table(tmp_path):
    row = basin(raster(tmp_path / "a.tif", np.full((10, 10), -150)), box(0, 0, 10, 10))
    assert (row["basin_area"], row["basin_table"]) == (100, None)
    assert "expected m+NAP" in row["storage_note"]


def test_seepage_lengths_from_points_and_for_sections():
    entry = [wkt("LINESTRING", (0, 40), (1000, 40))]
    exits = [wkt("POINT", point) for point in ((100, -30), (200, -12.5), (1030, 0), (500, 40))]
    found = assess("seepage_from_map", exits, ENTRY=entry)
    assert [row["seepage_length"] for row in found] == [70, 52.5, 50, None]
    sections = [wkt("LINESTRING", (x, 0), (x + 300, 0)) for x in (0, 300, 700)]
    found = assess("seepage_from_map", sections, ENTRY=entry, EXITS=exits[:3])
    assert [row["seepage_length"] for row in found] == [52.5, None, 50]
