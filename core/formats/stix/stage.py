"""One stage of a D-Stability scenario: its ground, its water, and what is placed on it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...constants import FRESH_WATER
from ...dikes.slopes.ground import Ground
from ...dikes.slopes.section import Section, Soil
from ...errors import InputError
from ...inputs.lines import Line, height
from ...text import N_, tr
from .archive import Archive, Document, items, number, points
from .polygons import stack_of

FULL = 100.0  # percent: the degree of consolidation of a load that raises no pore pressure
_NAMES = {
    "LineLoads": N_("line loads"),
    "Trees": N_("trees"),
    "Geotextiles": N_("geotextiles"),
    "Nails": N_("nails"),
    "Excavations": N_("excavations"),
}
_READ = ("LayerLoads", "UniformLoads", "ForbiddenLines", "Elevations")  # an elevation is a layer of the geometry too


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
        stack = stack_of([points(layer) for layer in layers])
        if not stack.fits:
            self.unsupported.append(tr("gaps between layers, or layers that cross"))
        soils = {str(soil["Id"]): soil for soil in items(archive.documents("soils")[0], "Soils")}
        assigned = items(archive.find("soillayers", links["SoilLayersId"]), "SoilLayers")
        soil_of = {str(pair["LayerId"]): soils[str(pair["SoilId"])] for pair in assigned}
        # One entry for each layer of the section.
        self.layer_ids = [str(layers[index]["Id"]) for index in stack.polygons]
        self.soils = [soil_of[identifier] for identifier in self.layer_ids]

        weights = [
            [number(s, f"VolumetricWeight{side}PhreaticLevel") for side in ("Above", "Below")] for s in self.soils
        ]
        if links.get("WaterDefinitionType") not in (None, "WaterLines"):
            self.unsupported.append(tr("pore pressures from a mesh"))
        self.section = Section(
            stack.tops[0],
            tuple(Soil(dry, wet, top=top) for (dry, wet), top in zip(weights, stack.tops)),
            **self._water(archive.find("waternets", links.get("WaternetId"))),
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

    def _water(self, waternet: Document) -> dict[str, Any]:
        heads = {str(line["Id"]): _rising(points(line)) for line in items(waternet, "HeadLines")}
        phreatic = None if waternet.get("PhreaticLineId") is None else str(waternet["PhreaticLineId"])
        water: dict[str, Any] = {"water_weight": number(waternet, "UnitWeightWater", FRESH_WATER)}
        if phreatic is not None:
            water["phreatic"] = heads[phreatic]
        references = [(_rising(points(line)), line) for line in items(waternet, "ReferenceLines")]
        x = np.concatenate([[0.0], *(line[:, 0] for line, _ in references)])
        aquifer = None
        for line, reference in sorted(references, key=lambda pair: -height(pair[0], x).mean()):
            sides = [reference.get("TopHeadLineId"), reference.get("BottomHeadLineId")]
            for head in (str(side) for side in sides if side is not None):
                if aquifer is None and head == phreatic:
                    water["hydrostatic_base"] = line
                elif aquifer is None:
                    aquifer, water["aquifer_top"], water["aquifer_head"] = head, line, heads[head]
                elif head != aquifer:
                    self.unsupported.append(tr("more than one head line besides the phreatic line"))
        if aquifer is None:
            water.pop("hydrostatic_base", None)
        return water

    def _left_out(self) -> Iterator[str]:
        for document in (self._loads, self._reinforcements, self._decorations):
            for key, value in document.items():
                if isinstance(value, list) and value and key not in _READ:
                    yield f"{tr(_NAMES.get(key, key))} ({len(value)})"
        if (self._loads.get("Earthquake") or {}).get("IsEnabled"):
            yield tr("an earthquake")
        if any(degree < FULL for load in items(self._loads, "LayerLoads") for degree in _degrees(load).values()):
            yield tr("layers that have not consolidated under a fill")
        if any(number(load, "Spread", 0) for load in items(self._loads, "UniformLoads")):
            yield tr("the spreading of a uniform load")


def _degrees(load: Document) -> dict[str, float]:
    return {str(part["LayerId"]): number(part, "Degree") for part in items(load, "Consolidations")}


def _rising(line: Line) -> Line:
    return np.asarray(line[np.argsort(line[:, 0], kind="stable")])
