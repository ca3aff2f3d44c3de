"""The kinds of object that the guide assesses, and what their algorithms take."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from qgis.core import QgsApplication

from ...core.assessment.method import Result
from ...core.inputs.declarations import Input, Option, with_spreads
from ...core.inputs.identity import ID, NAME
from ...core.tables.names import SHAPEFILE_NAME_LENGTH
from ...core.text import N_, tr
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import INPUT, LOADS, SEGMENTS
from ..review.judgements import judgement_results


class Kind(NamedTuple):
    name: str
    title: str
    mechanisms: tuple[str, ...]  # the ids of their algorithms


KINDS = (
    Kind("structures", N_("Structures"), ("closure", "height", "structure_piping", "strength")),
    Kind("sections", N_("Dike sections"), ("piping_screening", "dike_piping")),
    Kind("cross_sections", N_("Cross-sections"), ("slope_stability",)),
    Kind("buildings", N_("Buildings"), ("building_reliability",)),
)
MECHANISMS = tuple(name for kind in KINDS for name in kind.mechanisms)
_SHORT_TITLES = {
    "closure": N_("Closing"),
    "height": N_("Height"),
    "structure_piping": N_("Piping"),
    "strength": N_("Strength"),
    "piping_screening": N_("L/H screening"),
    "dike_piping": N_("Piping"),
    "slope_stability": N_("Slope stability"),
    "building_reliability": N_("Buildings"),
}
SHARED = (SEGMENTS, LOADS)
BED = "bed_protection"  # it gives no verdict, but the critical discharge that closure and height read


def short_title(mechanism: str) -> str:
    """For under the title of its kind."""
    return tr(_SHORT_TITLES[mechanism])


def new_algorithm(name: str) -> AssessingAlgorithm:
    made: AssessingAlgorithm = QgsApplication.processingRegistry().createAlgorithmById(f"keringtoets:{name}")
    return made


def declared(name: str) -> AssessingAlgorithm:
    """The toolbox's own instance, to read its declarations from. It is never run."""
    found: AssessingAlgorithm = QgsApplication.processingRegistry().providerById("keringtoets").algorithm(name)
    return found


def side_layers_of(mechanisms: Iterable[str]) -> dict[str, str]:
    """The title of each layer that these mechanisms read beside their objects, by the name of its parameter."""
    return {name: title for mechanism in mechanisms for name, title in _side_layers(mechanism).items()}


@cache
def _side_layers(mechanism: str) -> dict[str, str]:
    parameters = declared(mechanism).parameterDefinitions()
    return {p.name(): p.description() for p in parameters if p.type() == "source" and p.name() != INPUT}


def role_of(mechanism: str, parameter: str) -> str:
    """What the choice of that layer goes by. All kinds share the segments and the loads, but not their soils."""
    kind = next((kind.name for kind in KINDS if mechanism in kind.mechanisms), "")
    return parameter if parameter in SHARED else f"{kind}:{parameter}"


def options_of(mechanisms: Iterable[str]) -> tuple[Option, ...]:
    return tuple({o.name: o for name in mechanisms for o in declared(name).METHOD.options}.values())


def with_bed(mechanisms: Iterable[str]) -> tuple[str, ...]:
    """Bed protection goes first, where a mechanism reads its result."""
    mechanisms, computed = tuple(mechanisms), {result.name for result in declared(BED).METHOD.results}
    is_read = any(item.name in computed for name in mechanisms for item in declared(name).METHOD.inputs)
    return (BED, *mechanisms) if is_read else mechanisms


def inputs_of(mechanisms: Iterable[str]) -> tuple[Input, ...]:
    """Every input that a column can hold for these mechanisms, each name once."""
    inputs = with_spreads(item for name in with_bed(mechanisms) for item in declared(name).METHOD.inputs)
    named: dict[str, Input] = {}
    for item in (*inputs, ID, NAME):
        named.setdefault(item.name, item)
    return tuple(named.values())


@cache
def result_names() -> frozenset[str]:
    """The fields that the mechanisms write and none of them reads, in full and as a shapefile cuts them."""
    results: list[Result] = []
    for algorithm in map(declared, (BED, *MECHANISMS)):
        results += (*algorithm.writes(), *judgement_results(algorithm.METHOD.prefix))
    names = {result.name for result in results} - {item.name for item in inputs_of(MECHANISMS)}
    return frozenset((*names, *(name[:SHAPEFILE_NAME_LENGTH] for name in names)))
