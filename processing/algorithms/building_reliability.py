"""The algorithm `building_reliability`."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ...core import publications
from ...core.buildings import reliability
from ...core.buildings.placement import PLACEMENT, Placement, axis_of
from ...core.buildings.plan import across_the_dike
from ...core.buildings.schematisation import PLAN
from ...core.buildings.subsoils import SUBSOILS, Subsoils
from ...core.inputs.objects import Objects
from ...core.places.joins import PLACE
from ...core.places.place import footprint_of
from ...core.text import N_, tr
from ..plots.buildings import profiles_figure, system_figure
from ..plots.figures import Figure
from ..reading import parameters
from ..reading.places import places_of
from ..reading.sources import Features
from ..run import Run
from .building_base import SECTIONS, SOILS, BuildingAlgorithm


class BuildingReliability(BuildingAlgorithm):
    ID = "building_reliability"
    TITLE = N_("Building reliability")
    SUMMARY = N_(
        "Judges the yearly probability that a building adds by sliding of the inner slope, overtopping and piping.\n\n"
        "The screening goes first. For the other buildings the slope is computed without the building, with it, and "
        "after its collapse, and combined with the chance of collapse at each water level. To that come an open sod, "
        "and a new entry or exit point for piping. It needs a norm, loads, and sections with soil layers as for slope "
        "stability and piping; subsoil scenarios count by their weights.\n\n"
        "Below 0.1% of the norm is sufficient, and above 1% fails. Other mechanisms that a building affects must be "
        "listed in cleared_for before it passes."
    )
    PUBLICATIONS = ((publications.THESIS, "3.1, 4.1.3, 4.2, 5.2, 6, 7, A.5, B.4, B.6, C.3"),)
    TAGS = (
        "bebouwing, panden, NWO, geavanceerde toets, restprofiel, macrostabiliteit, overslag, piping, houses, collapse"
    )
    METHOD = reliability.METHOD
    HAS_PLOT = True

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        help = tr("A row per layer, in any order. Its field 'section' holds the id of the cross-section.")
        sections, *others = super().own_parameters()
        return [sections, parameters.table(SOILS, tr("Soil layers"), help, optional=True), *others]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        super().complete(run, objects, layers)
        if SECTIONS not in layers:
            return
        soils = layers[SOILS].table if SOILS in layers else None
        subsoils = Subsoils(layers[SECTIONS].table, soils, run.feedback.pushWarning)
        lines = places_of(layers[SECTIONS], run, SECTIONS)
        objects.attached[SUBSOILS] = np.full(objects.size, subsoils)
        plans = objects.attached[PLAN] = np.full(objects.size, None)
        for row, (place, shape) in enumerate(zip(objects.attached[PLACEMENT], objects.attached[PLACE])):
            if isinstance(place, Placement) and (footprint := footprint_of(shape)):
                axis = axis_of(lines[subsoils.rows_of(place.dike)[0]])
                plans[row] = None if axis is None else partial(across_the_dike, footprint.shape, axis)

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        drawing = result.get(reliability.DRAWING)
        return [profiles_figure(drawing), system_figure(drawing.system)] if drawing else []
