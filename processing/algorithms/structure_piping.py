"""The algorithm `structure_piping`."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ...core import publications
from ...core.arrays import Array
from ...core.assessment.method import Columns, Result
from ...core.inputs.objects import Objects
from ...core.places.joins import PLACE
from ...core.places.neighbours import Neighbours
from ...core.places.place import LINE, Place
from ...core.structures import piping
from ...core.structures.piping import path_join
from ...core.structures.piping import paths as piping_paths
from ...core.text import N_, tr
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading import parameters
from ..reading.places import places_of, true_crs
from ..reading.sources import Features
from ..run import Run
from ..writing.output import write_table
from ..writing.styling.styles import style_output, style_results

PATHS, PATH_DISTANCE, PATH_RESULTS = "PATHS", "PATH_DISTANCE", "PATH_RESULTS"
DEFAULT_PATH_DISTANCE = 100.0  # m
CANDIDATE_REACH = 5  # a path up to this many times farther off may still be a structure's
MOST_NAMED = 20  # paths in one warning
_STRUCTURE = Result("structure", N_("The object's id, name or feature id"), text=True)


class StructurePiping(AssessingAlgorithm):
    ID = "structure_piping"
    TITLE = N_("Piping at structures")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Structures")
    SUMMARY = N_(
        "Judges whether seepage under or around a structure can wash out sand, by Lane, Bligh, Sellmeijer or heave.\n\n"
        "It needs head, or inner_level with outer_level or loads. Lane and Bligh need path_horizontal, path_vertical, "
        "and creep_factor or soil. Sellmeijer needs a norm, path_horizontal, aquifer_thickness, permeability and d70. "
        "Heave needs screen_depth.\n\n"
        "Give further seepage paths as a table or as 3D lines. The worst path governs."
    )
    PUBLICATIONS = ((publications.GUIDE, "6, 11.5"),)
    TAGS = "piping, onderloopsheid, achterloopsheid, kwelweg, kwelscherm, PKW, kunstwerk, seepage"
    METHOD = piping.METHOD

    _paths: Features | None = None

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        help = tr(
            "A row or a 3D line per path, named in the field 'path'. Joined by the field 'structure' (an id or a "
            "name), or else to the nearest structure. Levels and soil that a path does not give come from its "
            "structure."
        )
        return [
            parameters.table(PATHS, tr("Seepage paths"), help, optional=True),
            parameters.distance(
                PATH_DISTANCE, tr("Greatest distance from a path to its structure (m)"), DEFAULT_PATH_DISTANCE
            ),
        ]

    def own_outputs(self) -> list[QgsProcessingParameterDefinition]:
        return [parameters.sink(PATH_RESULTS, tr("Results per path"), optional=True, by_default=False)]

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        paths = self._paths = layers.get(PATHS)
        if paths is None:
            return
        geometries = places_of(paths, run, PATHS, with_z=True)
        table = piping_paths.read_paths(paths.table, [_vertices(geometry) for geometry in geometries])
        reach = self.parameterAsDouble(run.parameters, PATH_DISTANCE, run.context)
        places = list(objects.attached[PLACE])
        near, around = (Neighbours(places, distance, parameters.INPUT) for distance in (reach, CANDIDATE_REACH * reach))
        unplaced = [row for row, place in enumerate(places) if not place]

        def candidates(row: int) -> list[int]:
            return [*unplaced, *around.nearest(geometries[row])[0]] if geometries[row] else list(range(objects.size))

        if unmatched := path_join.attach_paths(objects, table, lambda row: near.nearest(geometries[row]), candidates):
            text = tr("{0} paths belong to no structure and are not checked: {1}. A verdict may be too favourable.")
            run.feedback.pushWarning(text.format(len(unmatched), ", ".join(unmatched[:MOST_NAMED])))

    def write_own_outputs(self, run: Run, features: Features, objects: Objects, columns: Columns) -> dict[str, Any]:
        if not run.has(PATH_RESULTS):
            return {}
        paths = self._paths
        rows = [
            (
                [label, *(found.get(result.name) for result in piping.RESULTS)],
                paths.features[row].geometry() if paths and row != piping_paths.OWN else None,
            )
            for label, per_path in zip(features.labels(), columns.get(piping.PER_PATH, ()))
            for row, found in per_path
        ]
        shape = (paths.wkb_type, true_crs(paths.crs)) if paths else ()
        identifier = write_table(self, run, PATH_RESULTS, (_STRUCTURE, *piping.RESULTS), rows, *shape)
        style_output(run.context, identifier, lambda layer: style_results(layer, piping.RESULTS))
        return {PATH_RESULTS: identifier}


def _vertices(place: Place | None) -> list[Array]:
    """For each part of a line its x, y and z, which is NaN in a 2D line."""
    parts = place.parts if place and place.kind == LINE else []
    return [np.column_stack([part, np.full(len(part), np.nan)])[:, :3] for part in parts]
