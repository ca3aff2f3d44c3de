"""One stage of a D-Stability scenario: its ground, its water, and what is placed on it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array
from ...dikes.slopes.ground import Ground
from ...dikes.slopes.section import Section, Soil
from ...errors import InputError
from ...text import N_, tr
from .archive import Archive, Document, items, naming, number, points, unknown_settings
from .polygons import stack_of
from .waternets import water_of

FULL = 100.0  # percent: the degree of consolidation of a load that raises no pore pressure
_NAMES = {
    "LineLoads": N_("line loads"),
    "Trees": N_("trees"),
    "Geotextiles": N_("geotextiles"),
    "Nails": N_("nails"),
    "Excavations": N_("excavations"),
}
# An elevation is a layer of the geometry too.
_READ = ("LayerLoads", "UniformLoads", "Earthquake", "ForbiddenLines", "Elevations")
_WATERNET = ("UnitWeightWater", "PhreaticLineId", "HeadLines", "ReferenceLines")
_LINKED = "Geometry Decorations SoilLayers Waternet WaternetCreatorSettings WaterMesh State StateCorrelations Loads"
_LINKS = (
    "WaterDefinitionType",
    *(f"{name}Id" for name in (*_LINKED.split(), "Reinforcements", "CalculationSettings", "Result")),
)


class Stage:
    """`section` holds the weights and the water, but no strengths. `unsupported` names what it leaves out."""

    def __init__(self, archive: Archive, links: Document) -> None:
        self.unsupported: list[str] = []
        self.states = archive.find("states", links.get("StateId"))
        self._loads = archive.find("loads", links.get("LoadsId"))
        self._reinforcements = archive.find("reinforcements", links.get("ReinforcementsId"))
        self._decorations = archive.find("decorations", links.get("DecorationsId"))

        layers = items(archive.find("geometries", links["GeometryId"]), "Layers")
        if not layers:
            raise InputError(tr("the geometry has no layers"))
        stack = stack_of([_outline(layer) for layer in layers])
        if not stack.fits:
            self.unsupported.append(tr("gaps between layers, or layers that cross"))
        soils = {str(soil["Id"]): soil for soil in items(archive.documents("soils")[0], "Soils")}
        assigned = items(archive.find("soillayers", links["SoilLayersId"]), "SoilLayers")
        soil_ids = {str(pair["LayerId"]): str(pair["SoilId"]) for pair in assigned}
        for layer in layers:
            if soil_ids.get(str(layer["Id"])) not in soils:
                raise InputError(tr("{0} has no soil").format(_layer_name(layer)))
        # One entry for each layer of the section.
        self.layer_ids = [str(layers[index]["Id"]) for index in stack.polygons]
        self.soils = [soils[soil_ids[identifier]] for identifier in self.layer_ids]

        weights, waternet = list(map(_weights, self.soils)), archive.find("waternets", links.get("WaternetId"))
        self.unsupported += unknown_settings(links, _LINKS) + unknown_settings(waternet, _WATERNET)
        self.unsupported += unknown_settings(self.states, ("StatePoints", "StateLines"))
        if links.get("WaterDefinitionType") not in (None, "WaterLines"):
            self.unsupported.append(tr("pore pressures from a mesh"))
        self.section = Section(
            stack.tops[0],
            tuple(Soil(dry, wet, top=top) for (dry, wet), top in zip(weights, stack.tops)),
            **water_of(waternet),
        )
        self.unsupported.extend(self._left_out())

    def at(self, x: float, z: float) -> tuple[str | None, float]:
        """The layer at a point (None in the air), and the effective stress there."""
        zone, total, pore, depth = Ground(self.section, x - 1, x + 1).stress(np.array([x]), np.array([z]))
        return self.layer_ids[zone[0] // 2] if depth[0] >= 0 else None, max(float(total[0] - pore[0]), 0.0)

    def loads(self, traffic: bool) -> list[list[float]]:
        """Rows of x1, x2 and q. A load counts as traffic if some layer has not consolidated under it."""
        return [
            [number(load, key) for key in ("Start", "End", "Magnitude")]
            for load in items(self._loads, "UniformLoads")
            if any(degree < FULL for degree in _degrees(load).values()) == traffic
        ]

    def consolidation(self, layer_id: str) -> float | None:
        """The lowest degree of a layer under the traffic, from 0 to 1. None without traffic."""
        loads = [_degrees(load) for load in items(self._loads, "UniformLoads")]
        found = [degrees.get(layer_id, FULL) for degrees in loads if min(degrees.values(), default=FULL) < FULL]
        return min(found) / FULL if found else None

    def walls(self) -> list[list[float]]:
        lines = items(self._reinforcements, "ForbiddenLines")
        return [[number(line[end], key) for end in ("Start", "End") for key in "XZ"] for line in lines]

    def _left_out(self) -> Iterator[str]:
        for document in (self._loads, self._reinforcements, self._decorations):
            yield from (f"{tr(name)} ({len(document[key])})" for key, name in _NAMES.items() if document.get(key))
            yield from unknown_settings(document, (*_NAMES, *_READ))
        if (self._loads.get("Earthquake") or {}).get("IsEnabled"):
            yield tr("an earthquake")
        if any(degree < FULL for load in items(self._loads, "LayerLoads") for degree in _degrees(load).values()):
            yield tr("layers that have not consolidated under a fill")
        if any(number(load, "Spread", 0) for load in items(self._loads, "UniformLoads")):
            yield tr("the spreading of a uniform load")


def soil_name(soil: Document) -> str:
    return str(soil.get("Name") or soil.get("Code") or "")


def _layer_name(layer: Document) -> str:
    return tr("layer '{0}'").format(layer.get("Label") or layer.get("Id") or "?")


def _outline(layer: Document) -> Array:
    with naming(_layer_name(layer)):
        return points(layer)


def _weights(soil: Document) -> list[float]:
    with naming(tr("soil '{0}'").format(soil_name(soil))):
        return [number(soil, f"VolumetricWeight{side}PhreaticLevel") for side in ("Above", "Below")]


def _degrees(load: Document) -> dict[str, float]:
    return {str(part["LayerId"]): number(part, "Degree") for part in items(load, "Consolidations")}
