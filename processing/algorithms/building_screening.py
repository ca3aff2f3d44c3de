"""The algorithm `building_screening`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core import publications
from ...core.assessment.method import Columns, Result
from ...core.buildings import reliability, screening
from ...core.buildings.placement import Placement
from ...core.inputs.objects import Objects
from ...core.text import N_
from ..plots.assessment_profile import screening_figure
from ..plots.figures import Figure
from ..reading.sources import Features
from ..run import Run
from ..writing.fields import result_index
from .building_base import BuildingAlgorithm


class BuildingScreening(BuildingAlgorithm):
    ID = "building_screening"
    TITLE = N_("Building screening")
    SUMMARY = N_(
        "Approves the buildings that cannot harm the dike, and tells for the others which mechanisms to assess.\n\n"
        "It takes footprints of the national building register (BAG) as they come, with cross-sections or a map of "
        "the dike's zones. An unknown foundation or depth gets the safe assumption.\n\n"
        "A section needs surface. With assessment_profile, which the algorithm of that name constructs, it approves "
        "far more: without it, all its ground counts as needed."
        " The toes and the edges of the crest follow from the surface unless the section gives them.\n\n"
        "It is a screening: a building that it cannot approve is undecided, and never fails. Its note says "
        "which facts would settle it."
    )
    PUBLICATIONS = ((publications.THESIS, "3.1, 4.3, 6.3.1"),)
    TAGS = "bebouwing, panden, BAG, niet-waterkerende objecten, NWO, beoordelingsprofiel, eenvoudige toets, houses"
    METHOD = screening.METHOD
    HAS_PLOT = True

    _stale: tuple[Result, ...] = ()

    def writes(self) -> tuple[Result, ...]:
        return (*super().writes(), *self._stale)

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        building = result.get(screening.FOUND)
        return (
            [screening_figure(building, building.place)] if building and isinstance(building.place, Placement) else []
        )

    def write_own_outputs(self, run: Run, features: Features, objects: Objects, columns: Columns) -> dict[str, Any]:
        """Empty what an earlier `building_reliability` wrote: it does not belong to the new verdict."""
        others = (result for result in reliability.METHOD.results if result.name not in columns)
        self._stale = tuple(result for result in others if result_index(features.fields, result.name) >= 0)
        columns.update({result.name: np.full(len(features.chosen), None) for result in self._stale})
        return {}
