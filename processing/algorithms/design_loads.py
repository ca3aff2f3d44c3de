"""The algorithm `design_loads`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...core import publications
from ...core.assessment.method import Columns, Result
from ...core.inputs.objects import Objects
from ...core.structures import design_loads
from ...core.structures.design_values import other_loads
from ...core.structures.design_values.consequences import CONSEQUENCE_CLASS
from ...core.text import N_, tr
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..plots.figures import Figure
from ..plots.pressure import pressure_figure
from ..reading import parameters
from ..reading.sources import Features
from ..run import Run
from ..writing.output import write_table

CASES, FACTORS = "CASES", "FACTORS"
_CASE_RESULTS = (Result("id", N_("The object's id, name or feature id"), text=True), *design_loads.CASE_RESULTS)


class DesignLoads(AssessingAlgorithm):
    ID = "design_loads"
    TITLE = N_("Design loads")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Gives the design water levels, waves and pressure on a closed wall or gate, under the Building Decree and "
        "the Water Act, and tells which of the two governs.\n\n"
        "It needs inner_level, member_level, and loads or a given outer_level with hs and tm10. Waves also need "
        "sill_level. The Water Act is applied where there is a norm."
    )
    PUBLICATIONS = ((publications.GUIDE, "7.10.1, 7.10.2, 11.6, C, D"),)
    TAGS = "ontwerpbelasting, rekenwaarde, Bouwbesluit, Waterwet, golfdruk, drukfiguur, Goda, Eurocode"
    METHOD = design_loads.METHOD
    HAS_PLOT = True

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        return [pressure_figure(result[design_loads.DIAGRAM])]

    def own_outputs(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.sink(CASES, tr("All load combinations"), optional=True, by_default=False),
            parameters.sink(FACTORS, tr("Factors on other loads (table 11)"), optional=True, by_default=False),
        ]

    def write_own_outputs(self, run: Run, features: Features, objects: Objects, columns: Columns) -> dict[str, Any]:
        outputs = {}
        if run.has(CASES):
            found = zip(features.labels(), columns.get(design_loads.CASES, ()))
            cases = (((label, *case), None) for label, own in found for case in own or ())
            outputs[CASES] = write_table(self, run, CASES, _CASE_RESULTS, cases)
        if run.has(FACTORS):
            classes = sorted(set(objects[CONSEQUENCE_CLASS][features.chosen]))
            factors = ((row, None) for name in classes for row in other_loads.factor_rows(name))
            outputs[FACTORS] = write_table(self, run, FACTORS, other_loads.FACTOR_RESULTS, factors)
        return outputs
