"""The ready-made models: for structures, for dikes and buildings, and for a whole segment."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterVectorLayer,
)

from ...core.buildings.footprints import ZONES
from ...core.formats.hrd.climate import LAKE_LEVEL_RISE, SEA_LEVEL_RISE
from ...core.norms.segments import WHICH_NORM
from ...core.text import N_, tr
from ..algorithms.assemble import CORRELATED, EXPECTED, LAYERS, MECHANISMS, PARTIAL, SKIP_EMPTY, assembly_parameters
from ..algorithms.building_base import SECTIONS, SOILS
from ..algorithms.import_hrd import DATABASE, INSTALL, MODEL_UNCERTAINTY, NEAR
from ..algorithms.optional_inputs import FOLDER, load_folder
from ..algorithms.report import APPENDIX, MOST_PAGES
from ..algorithms.structure_piping import PATHS
from ..reading import parameters
from ..reading.parameters import CARRY_ON, INPUT, LOADS, OUTPUT, SEGMENTS, TARGET_YEAR
from .base import ChildAlgorithm, Given, Made, ReadyModel
from .dike_line import AssessDikeLine
from .inputs import SETTINGS, Inputs, in_a_row, parameter_of, side_inputs

STRUCTURES, CROSS_SECTIONS, BUILDINGS = "STRUCTURES", "CROSS_SECTIONS", "BUILDINGS"
OTHER_RESULTS, LOAD_FOLDER = "OTHER_RESULTS", "LOAD_FOLDER"
STRUCTURE_MECHANISMS = ("closure", "height", "structure_piping", "strength")
# The mechanisms in the default failure budget, dunes aside, and the buildings. Other programs must give the last two.
WHOLE_SEGMENT = "closure, height, piping, strength, dike_piping, slope, building, dike_height, revetment"
_DIKE_LAYERS = {
    SECTIONS: N_("Dike sections"),
    CROSS_SECTIONS: N_("Cross-sections"),
    SOILS: N_("Soil layers"),
    BUILDINGS: N_("Buildings"),
}
_OF_THE_IMPORT = (DATABASE, MODEL_UNCERTAINTY, TARGET_YEAR, SEA_LEVEL_RISE, LAKE_LEVEL_RISE, INSTALL)


class AssessStructures(ReadyModel):
    ID = "assess_structures"
    TITLE = N_("Structures: all mechanisms")
    DESCRIPTION = N_(
        "Assesses closure, height, piping and strength, and draws each structure by its worst verdict.\n\n"
        "A mechanism whose fields the layer lacks comes out invalid, and the others go on. Length effects are counted "
        "over the whole layer, also for a selection."
    )

    def inputs(self) -> Inputs:
        segments, loads, *options = side_inputs()
        layers = [parameters.table(INPUT, tr("Structures")), segments, loads, parameter_of("structure_piping", PATHS)]
        return [*in_a_row(layers), *in_a_row(options, column=0.5, row=0.6)]

    def children(self) -> Sequence[ChildAlgorithm]:
        return _structure_steps(Given(INPUT), SETTINGS, row=2)


class AssessFromDatabase(ReadyModel):
    ID = "assess_from_database"
    TITLE = N_("Structures, from a hydraulic database")
    DESCRIPTION = N_(
        "Computes the loads beside each structure from the official hydraulic database, and assesses closure, height, "
        "piping and strength.\n\n"
        "Keep the load table that it writes: the review panel needs it, and it spares a next run the import."
    )

    def inputs(self) -> Inputs:
        segments, _, _, *options = side_inputs()
        of_import = [parameter_of("import_hrd", name) for name in _OF_THE_IMPORT]
        layers = [parameters.table(INPUT, tr("Structures")), segments, parameter_of("structure_piping", PATHS)]
        return [*in_a_row([*layers, *of_import[:2]]), *in_a_row([*of_import[2:], *options], column=0.5, row=0.6)]

    def children(self) -> Sequence[ChildAlgorithm]:
        values = {NEAR: Given(INPUT), **{name: Given(name) for name in _OF_THE_IMPORT}}
        return [
            ChildAlgorithm("loads", "import_hrd", (1.5, 1.6), values, {OUTPUT: tr("Load table")}),
            *_structure_steps(Given(INPUT), {**SETTINGS, LOADS: Made("loads")}, row=3),
        ]


class AssessDikes(ReadyModel):
    ID = "assess_dikes"
    TITLE = N_("Dike sections and buildings")
    DESCRIPTION = N_(
        "Screens dike sections for piping, judges the slopes of cross-sections, and assesses the buildings.\n\n"
        "Any layer may be left out; its output is then empty. One layer may serve as both dike sections and "
        "cross-sections. A mechanism whose fields a layer lacks comes out invalid, and the others go on."
    )

    def inputs(self) -> Inputs:
        layers = [parameters.table(name, tr(title), optional=True) for name, title in _DIKE_LAYERS.items()]
        return [*in_a_row([*layers, parameter_of("building_reliability", ZONES)]), *in_a_row(side_inputs(), row=2)]

    def children(self) -> Sequence[ChildAlgorithm]:
        return _dike_steps(SETTINGS, column=0, row=3.2)


class AssessSegment(ReadyModel):
    ID = "assess_segment"
    ASSEMBLES = True
    TITLE = N_("Whole segment, from files to report")
    DESCRIPTION = N_(
        "Assesses structures, dike sections, slopes and buildings, assembles each segment, and writes the "
        "report.\n\nOnly the segments are required. What is left out or cannot be computed is named, and keeps "
        "a segment from passing. Keringtoets does not compute the height of a dike or its revetment: give "
        "those as results of other programs. Take a mechanism off the expected ones only if it does not "
        "apply."
    )

    def inputs(self) -> Inputs:
        vector = QgsProcessing.SourceType.TypeVector
        # Whole layers: the features outside a selection would silently count as safe.
        layers = [
            QgsProcessingParameterVectorLayer(name, tr(title), [vector], optional=name != SEGMENTS)
            for name, title in {SEGMENTS: N_("Dike segments"), STRUCTURES: N_("Structures"), **_DIKE_LAYERS}.items()
        ]
        _, loads, year, *options = side_inputs()
        others = QgsProcessingParameterMultipleLayers(
            OTHER_RESULTS, tr("Results of other programs"), vector, None, True
        )
        return [
            (layers[0], (2.5, 2)),
            (layers[1], (0, 0)),
            (parameter_of("structure_piping", PATHS), (1.2, 2)),
            *in_a_row([*layers[2:], parameter_of("building_reliability", ZONES)], column=4),
            *in_a_row([loads, load_folder(LOAD_FOLDER)], column=1.5),
            *in_a_row([year, *options], column=3.5, row=2),
            *in_a_row([others, *assembly_parameters(WHOLE_SEGMENT)], column=0, row=5.8),
            (parameter_of("report", MOST_PAGES), (2, 7.6)),
            (parameter_of("report", APPENDIX), (1, 7.6)),
        ]

    def children(self) -> Sequence[ChildAlgorithm]:
        loads = Made("loads")
        settings = {**SETTINGS, LOADS: loads}
        results = [Made(key) for key in ("structures", "sections", "slopes", "buildings")]
        assembly = {
            **{name: Given(name) for name in (SEGMENTS, WHICH_NORM.name, EXPECTED, CORRELATED, PARTIAL)},
            LAYERS: [*results, Given(OTHER_RESULTS)],
            SKIP_EMPTY: True,
        }
        assembled = {OUTPUT: tr("Assembled segments"), MECHANISMS: tr("Mechanisms per segment")}
        report = {
            **{name: assembly[name] for name in (LAYERS, WHICH_NORM.name, EXPECTED, CORRELATED)},
            SEGMENTS: Made("segments"),
            LOADS: loads,
            MOST_PAGES: Given(MOST_PAGES),
            APPENDIX: Given(APPENDIX),
        }
        return [
            ChildAlgorithm("loads", "loads_or_folder", (2, 1), {LOADS: Given(LOADS), FOLDER: Given(LOAD_FOLDER)}),
            _optional(STRUCTURES, N_("Structures"), column=0),
            *_structure_steps(_present(STRUCTURES), settings, row=3.2),
            *_dike_steps(settings, column=4, row=3.2),
            ChildAlgorithm("segments", "assemble", (3.5, 6.8), assembly, assembled),
            ChildAlgorithm("report", "report", (3.5, 8.3), report, {OUTPUT: tr("Report")}),
        ]


MODELS = (AssessStructures, AssessFromDatabase, AssessDikes, AssessDikeLine, AssessSegment)


def _present(name: str) -> Made:
    return Made(f"given_{name.lower()}")


def _optional(name: str, title: str, column: float) -> ChildAlgorithm:
    label = tr("{0}, if given").format(tr(title))
    return ChildAlgorithm(_present(name).child, "optional_layer", (column, 1), {INPUT: Given(name)}, title=label)


def _structure_steps(structures: Given | Made, settings: Mapping[str, Any], row: float) -> list[ChildAlgorithm]:
    """Side by side: in a chain only the first step would see the whole layer behind a selection."""
    values = {**settings, INPUT: structures, PATHS: Given(PATHS), CARRY_ON: True}
    every = {LAYERS: [Made(name) for name in STRUCTURE_MECHANISMS]}
    return [
        *(ChildAlgorithm(name, name, (column, row), values) for column, name in enumerate(STRUCTURE_MECHANISMS)),
        ChildAlgorithm("structures", "combine", (1.5, row + 1.2), every, {OUTPUT: tr("Assessed structures")}),
    ]


def _dike_steps(settings: Mapping[str, Any], column: float, row: float) -> list[ChildAlgorithm]:
    values = {**settings, CARRY_ON: True, SOILS: _present(SOILS)}
    at_buildings = {**values, SECTIONS: Given(CROSS_SECTIONS), SOILS: Given(SOILS), ZONES: Given(ZONES)}
    return [
        *(_optional(name, title, column + i) for i, (name, title) in enumerate(_DIKE_LAYERS.items())),
        ChildAlgorithm(
            "sections",
            "piping_screening",
            (column, row),
            {**values, INPUT: _present(SECTIONS)},
            {OUTPUT: tr("Screened dike sections")},
        ),
        ChildAlgorithm(
            "slopes",
            "slope_stability",
            (column + 1.3, row),
            {**values, INPUT: _present(CROSS_SECTIONS)},
            {OUTPUT: tr("Assessed slopes")},
        ),
        ChildAlgorithm(
            "buildings",
            "building_reliability",
            (column + 2.6, row),
            {**at_buildings, INPUT: _present(BUILDINGS)},
            {OUTPUT: tr("Assessed buildings")},
        ),
    ]
