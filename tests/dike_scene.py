"""A made-up piece of river dike, with the data that a user has of it: map layers and a terrain model like the AHN.

A place is given as `along` the dike line and `inland` from it, in metres. The river lies north of the dike.
"""

from typing import NamedTuple

import numpy as np
from osgeo import gdal, osr
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import substring

EAST, NORTH = 150_000, 430_000
CELL, NO_DATA = 0.5, float(np.finfo("float32").max)
LINE = LineString([(EAST + x, NORTH + y) for x, y in [(0, 0), (200, 0), (360, 120), (600, 50)]])  # 650 m

OUTER_TOE, OUTER_CREST, INNER_CREST, INNER_TOE, CREST = -18, -3, 3, 18, 5.0
RIVER, DITCH, DITCH_LEVEL = -55, (29, 32), -0.6  # the edges of the water, which the terrain model does not hold
PROFILE = np.array(
    [
        *((RIVER, -1), (RIVER + 4, 0), (OUTER_TOE, 0), (OUTER_CREST, CREST), (INNER_CREST, CREST), (INNER_TOE, 0)),
        *((DITCH[0] - 1, 0), (DITCH[0], DITCH_LEVEL), (DITCH[1], DITCH_LEVEL), (DITCH[1] + 1, 0)),
    ]
)
HOUSE_LENGTH, HOUSE_DEPTH = 10, 8  # along the dike, and across it
# How far inland the middle of a house lies, and the zone that holds most of it. Each occurs four times.
ROWS = (
    *((-38, "foreland"), (-11, "outer_slope"), (0.5, "crest"), (9, "inner_slope"), (15, "inner_slope")),
    *((23, "hinterland"), (45, "hinterland"), (90, "hinterland"), (160, "hinterland"), (240, "hinterland")),
)


class House(NamedTuple):
    id: str
    along: float
    inland: float
    zone: str

    @property
    def footprint(self):
        sizes = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (HOUSE_LENGTH / 2, HOUSE_DEPTH / 2)
        return Polygon(place(self.along, self.inland) + sizes @ _axes(self.along))


# Those far inland stand where no other leg of the dike is nearer.
_ALONG = ((20, 230, 330, 560), (45, 255, 425, 585), (70, 280, 450, 610), (95, 305, 475, 635), (120, 350, 500, 180))
_FAR = ((145, 215, 525, 375), (30, 240, 480, 600), (60, 250, 520, 620), (90, 150, 560, 630), (20, 120, 600, 640))
HOUSES = [
    House(f"0999100000{row:03d}{number:03d}", along, inland, zone)
    for row, ((inland, zone), alongs) in enumerate(zip(ROWS, (*_ALONG, *_FAR)))
    for number, along in enumerate(alongs)
]


def _axes(along):
    """Unit vectors along the dike and inland."""
    before, after = (np.array(LINE.interpolate(along + step).coords[0]) for step in (0, 0.01))
    east, north = (after - before) / np.hypot(*(after - before))
    return np.array([(east, north), (north, -east)])


def place(along, inland):
    return np.array(LINE.interpolate(along).coords[0]) + inland * _axes(along)[1]


def inland_of(east, north):
    """The distance to the dike line, negative on the side of the river. The dike runs on past both ends."""
    corners = np.array(LINE.coords)
    distance = np.full(np.shape(east), np.inf)
    for leg, (start, end) in enumerate(zip(corners, corners[1:])):
        (dx, dy), x, y = end - start, east - start[0], north - start[1]
        low, high = -9 if leg == 0 else 0, 9 if leg == len(corners) - 2 else 1
        share = np.clip((x * dx + y * dy) / (dx**2 + dy**2), low, high)
        distance = np.minimum(distance, np.hypot(x - share * dx, y - share * dy))
    first, last = corners[0] - 9 * (corners[1] - corners[0]), corners[-1] + 9 * (corners[-1] - corners[-2])
    return np.where(north < np.interp(east, *np.vstack([first, corners, last]).T), distance, -distance)


def ground(inland):
    """The true level, with the surface of the water in the ditch."""
    return np.interp(inland, *PROFILE.T)


def write_raster(path, levels, west, north):
    """Rows of cells from north to south, with NaN for a hole."""
    rows, columns = levels.shape
    made = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32)
    made.SetGeoTransform((west, CELL, 0, north, 0, -CELL))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(28992)
    made.SetProjection(crs.ExportToWkt())
    made.GetRasterBand(1).SetNoDataValue(NO_DATA)
    made.GetRasterBand(1).WriteRaster(0, 0, columns, rows, np.nan_to_num(levels, nan=NO_DATA).astype("f4").tobytes())
    made.FlushCache()
    return path


def terrain(path):
    """The terrain model: a centimetre of noise, and holes for the river, the ditch and the houses with their eaves."""
    west, top = EAST - 30, NORTH + 220
    east, north = np.meshgrid(west + np.arange(CELL / 2, 680, CELL), top - np.arange(CELL / 2, 510, CELL))
    inland = inland_of(east, north)
    levels = ground(inland) + np.random.default_rng(38).normal(0, 0.01, inland.shape)
    levels[(inland < RIVER) | ((inland > DITCH[0]) & (inland < DITCH[1]))] = np.nan
    for house in HOUSES:
        (x, y), axes = place(house.along, house.inland), _axes(house.along)
        row, column = int((top - y) / CELL), int((x - west) / CELL)
        near = np.s_[row - 16 : row + 17, column - 16 : column + 17]
        local = np.abs(np.stack([east[near] - x, north[near] - y], axis=-1) @ axes.T)
        levels[near][np.all(local < (HOUSE_LENGTH / 2 + 0.4, HOUSE_DEPTH / 2 + 0.4), axis=-1)] = np.nan
    return write_raster(path, levels, west, top)


def dike_line():
    """It serves as SEGMENTS too."""
    return [{"wkt": LINE.wkt, "segment": "99-1", "norm": 1000, "norm_signal": 3000, "segment_length": 8000}]


def river():
    bank = [place(along, RIVER) for along in (0, 170, 230, 399, 401, 649)]
    return [{"wkt": Polygon([*bank, (EAST + 620, NORTH + 400), (EAST, NORTH + 400)]).wkt, "name": "River"}]


def buildings():
    """With only the fields of the national register."""
    return [
        {"wkt": house.footprint.wkt, "identificatie": house.id, "status": "Pand in gebruik", "bouwjaar": 1900 + number}
        for number, house in enumerate(HOUSES)
    ]


def soil_columns():
    """Points: a thick cover, a thin one, and a place with two subsoil scenarios."""
    sand = {"dike_core": "clay", "d70": 2.5e-4, "permeability": 2e-4, "aquifer_thickness": 20, "cover_weight": 17}
    west, middle, east = (Point(place(along, 20)).wkt for along in (130, 330, 600))
    return [
        {"wkt": west, "id": "west", "aquifer_top": -9, **sand},
        {"wkt": middle, "id": "middle", "aquifer_top": -3, "leakage_length": 60, **sand},
        {"wkt": east, "id": "east-1", "scenario_probability": 0.7, "aquifer_top": -9, **sand},
        {"wkt": east, "id": "east-2", "scenario_probability": 0.3, "aquifer_top": -7, **sand},
    ]


def soil_stretches():
    """The same columns as stretches of the dike line."""
    ends = ((0, 230), (230, 465), (465, 650), (465, 650))
    return [{**column, "wkt": substring(LINE, *stretch).wkt} for column, stretch in zip(soil_columns(), ends)]


def soils():
    clay = {"soil_name": "clay", "gamma_dry": 17, "gamma_wet": 17, "cohesion": 14, "phi": 27}
    sand = {"soil_name": "sand", "gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 33}
    return [
        {"section": column["id"], "top": top, **soil}
        for column in soil_columns()
        for top, soil in ((None, clay), (str(column["aquifer_top"]), sand))
    ]


def loads():
    """One location, where the level is +3.0 m once in 1,000 years and rises 0.35 m for each factor of ten."""
    wkt = Point(place(325, -80)).wkt
    return [
        {"wkt": wkt, "location": "km 1", "variable": "h", "value": 1.95 + 0.35 * power, "frequency": 10.0**-power}
        for power in range(-1, 11)
    ]
