"""The algorithms `orientation_from_map`, `basin_from_map` and `seepage_from_map`."""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import cache
from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterRasterLayer
from shapely.ops import unary_union

from ...core.dikes.piping_rule import SEEPAGE_LENGTH
from ...core.errors import InputError
from ...core.from_map import orientation, seepage, storage
from ...core.from_map.filling import MapReading
from ...core.inputs.identity import ID, NAME
from ...core.inputs.objects import Objects
from ...core.inputs.reading import read_objects
from ...core.places.joins import PLACE
from ...core.places.neighbours import Neighbours
from ...core.places.place import LINE, POLYGON, point_at
from ...core.structures.inputs import BASIN_AREA
from ...core.tables.names import location_key
from ...core.text import N_, named, tr
from ..reading import parameters
from ..reading.elevation import Elevation
from ..reading.parameters import INPUT
from ..reading.sources import Features
from ..run import Run
from .from_map_base import FromMap, MapLayer, Reader

DIKES, WATER, BASINS, ELEVATION, ENTRY, EXITS = "DIKES", "WATER", "BASINS", "ELEVATION", "ENTRY", "EXITS"
DISTANCE, WATER_DISTANCE = "DISTANCE", "WATER_DISTANCE"


class OrientationFromMap(FromMap):
    ID = "orientation_from_map"
    TITLE = N_("Orientation from the map")
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Gives each structure the direction of the dike's outward normal.\n\n"
        "The wet side comes from the field wet_side, else from the choice below, else from polygons of the outside "
        "water. With water on both sides or on neither, nothing is guessed."
    )
    TAGS = "oriëntatie, dijknormaal, normal, wet side, kunstwerk"
    METHOD = orientation.METHOD

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.table(DIKES, tr("Dike lines")),
            parameters.table(WATER, tr("Polygons of the outside water"), optional=True),
            parameters.choice(orientation.SIDE),
            parameters.distance(DISTANCE, tr("Greatest distance to the dike line (m)"), 250),
            parameters.distance(WATER_DISTANCE, tr("Greatest distance to the water (m)"), 1000),
        ]

    def reader(self, run: Run, objects: Objects, layers: dict[str, Features]) -> Reader:
        dikes = MapLayer(layers[DIKES], run, DIKES, LINE)
        water = MapLayer(layers[WATER], run, WATER, POLYGON).near if WATER in layers else None
        distance, reach = (self.parameterAsDouble(run.parameters, n, run.context) for n in (DISTANCE, WATER_DISTANCE))
        side = list(orientation.SIDE.choices)[self.parameterAsEnum(run.parameters, orientation.SIDE.name, run.context)]
        near = Neighbours(dikes.places, distance, DIKES)

        def read(row: int) -> MapReading:
            place = objects.attached[PLACE][row]
            # The dike must be near the very point at which its direction is taken, not just near one of many points.
            middle = point_at(*place.middle) if place else None
            found, remark = near.nearest(middle)
            if fault := objects.faults[row].get(orientation.WET_SIDE.name) or ("" if found else remark):
                raise InputError(fault)
            point, lines = place.anchor.centroid, [dikes.shapes[at] for at in found]
            stated = objects[orientation.WET_SIDE][row] or side
            return orientation.outward_normal(point, lines, stated, dikes.near, water, reach)

        return read


class BasinFromMap(FromMap):
    ID = "basin_from_map"
    TITLE = N_("Basin from the map")
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Gives each structure the area of its basin, and with an elevation raster also its area against level.\n\n"
        "The polygon is the one that the field basin names, or else the one at or nearest to the structure. "
        "basin_area is the whole polygon, so draw only what may stand under water."
    )
    TAGS = "komberging, kombergend oppervlak, peilgebied, AHN, storage, elevation"
    METHOD = storage.METHOD

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.table(BASINS, tr("Polygons of the basins")),
            QgsProcessingParameterRasterLayer(ELEVATION, tr("Ground heights (m+NAP)"), optional=True),
            parameters.choice(storage.NO_DATA),
            parameters.distance(DISTANCE, tr("Greatest distance to a basin (m)"), 100),
        ]

    def open_inputs(self, run: Run) -> Any:
        raster = self.parameterAsRasterLayer(run.parameters, ELEVATION, run.context)
        self._elevation = Elevation(raster) if run.has(ELEVATION) else None
        return super().open_inputs(run)

    def reader(self, run: Run, objects: Objects, layers: dict[str, Features]) -> Reader:
        basins, names = MapLayer(layers[BASINS], run, BASINS, POLYGON), _basin_names(layers[BASINS])
        near = Neighbours(basins.places, self.parameterAsDouble(run.parameters, DISTANCE, run.context), BASINS)
        elevation = self._elevation
        gaps_are_water = bool(self.parameterAsEnum(run.parameters, storage.NO_DATA.name, run.context))

        def find(row: int) -> tuple[tuple[int, ...], str]:
            """The polygons that make up an object's basin, and a remark on them or on why there are none."""
            if name := objects[storage.BASIN][row]:
                parts = tuple(at for at in names.get(location_key(name), ()) if basins.places[at])
                return parts, "" if parts else tr("`basin` '{0}' is not in BASINS.").format(name)
            found, remark = near.nearest(objects.attached[PLACE][row])
            if len(found) > 1:
                text = tr("{0} basins are equally near; the smallest is taken.").format(len(found))
                return (min(found, key=lambda at: basins.shapes[at].area),), text
            return tuple(found), tr("The nearest basin is taken, {0}.").format(remark) if found else remark

        @cache
        def measure(parts: tuple[int, ...]) -> MapReading:
            polygon = unary_union([basins.shapes[at] for at in parts])
            area = {BASIN_AREA.name: round(polygon.area, 1)}
            if elevation is None:
                return MapReading(area)
            try:
                table = storage.table_from_heights(elevation.within(polygon), polygon.area, gaps_are_water)
            except InputError as error:
                return MapReading(area, [str(error)])
            return MapReading({**area, **table.values}, table.remarks)

        found = [find(row) for row in range(objects.size)]
        users = Counter(parts for parts, _ in found)

        def read(row: int) -> MapReading:
            parts, remark = found[row]
            if not parts:
                raise InputError(remark)
            shared = tr("{0} structures share this basin; consider basin_structures.").format(users[parts])
            values, remarks = measure(parts)
            return MapReading(values, list(filter(None, (remark, *remarks, shared if users[parts] > 1 else ""))))

        return read


def _basin_names(basins: Features) -> dict[str, list[int]]:
    named, rows = read_objects(basins.table, (storage.BASIN, ID, NAME)), defaultdict(list)
    for row, names in enumerate(zip(named[storage.BASIN], named[ID], named[NAME])):
        for key in {location_key(name) for name in names if name}:
            rows[key].append(row)
    return rows


class SeepageFromMap(FromMap):
    ID = "seepage_from_map"
    TITLE = N_("Seepage length from the map")
    INPUT_TITLE = N_("Exit points, ditches or dike sections")
    SUMMARY = N_(
        "Gives each feature the shortest distance from its exit to the entry line.\n\n"
        "Without EXITS, the feature itself is the exit. With EXITS, each exit belongs to the nearest feature, which "
        "gets the shortest length of all its exits. Of a ditch, each feature takes the part beside it."
    )
    TAGS = "kwelweglengte, uittredepunt, intredelijn, piping"
    METHOD = seepage.METHOD

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.table(ENTRY, tr("Entry line, or polygons of the water")),
            parameters.table(EXITS, tr("Exit points"), optional=True),
            parameters.distance(DISTANCE, tr("Greatest distance from an exit point to its feature (m)"), 500),
        ]

    def reader(self, run: Run, objects: Objects, layers: dict[str, Features]) -> Reader:
        entry, own = MapLayer(layers[ENTRY], run, ENTRY, LINE, POLYGON), objects.attached[PLACE]
        exits = defaultdict(list)
        if EXITS in layers:
            near = Neighbours(list(own), self.parameterAsDouble(run.parameters, DISTANCE, run.context), INPUT)

            def nearest(x: float, y: float) -> list[int]:
                return near.nearest(point_at(x, y))[0]

            for shape in MapLayer(layers[EXITS], run, EXITS).shapes.values():
                run.check_cancelled()
                for row, part in seepage.parts_by_feature(shape, nearest).items():
                    exits[row].append(part)
            if exits[-1]:
                run.feedback.pushWarning(tr("Exit points that lie near no feature: {0}.").format(len(exits[-1])))

        def read(row: int) -> MapReading:
            if own[row] is None:
                raise InputError(
                    tr("The feature has no usable geometry to find the nearest of {0} by.").format(named(ENTRY))
                )
            shapes = exits[row] if EXITS in layers else [own[row].shape]
            if not shapes:
                raise InputError(tr("No exit point belongs to this feature."))
            reach = SEEPAGE_LENGTH.high
            entries = {id(found): found for shape in shapes for found in entry.near(shape, reach)}
            if not entries:
                raise InputError(tr("Nothing in {0} lies within {1:g} m.").format(named(ENTRY), reach))
            return seepage.shortest_seepage(shapes, list(entries.values()))

        return read
