"""The algorithm `import_surface_lines`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.assessment.method import Result
from ...core.assessment.verdicts import COMPUTED, INVALID
from ...core.dikes.sections import surface
from ...core.formats.characteristic_points import companion
from ...core.formats.surface_lines import SurfaceLine, read_surface_lines
from ...core.inputs.declarations import LEVEL_UNIT
from ...core.places.grid import RD, RD_EXTENT
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP, Algorithm
from ..reading import parameters
from ..reading.parameters import INPUT, OUTPUT, described
from ..run import Run
from ..writing.output import Row, write_table
from ..writing.overwriting import refuse_replacing
from . import section_output

POINTS, REVERSE, OUTPUT_POINTS = "POINTS", "REVERSE", "OUTPUT_POINTS"
RESULTS = (surface.ID, surface.STATUS, surface.SURFACE, *surface.DIKE_POINTS, surface.NOTE)
POINT_RESULTS = (
    surface.ID,
    Result("point", N_("Characteristic point"), text=True),
    Result("x", N_("Distance from the line's start"), "m"),
    Result("z", N_("Level"), LEVEL_UNIT),
)


class ImportSurfaceLines(Algorithm):
    ID = "import_surface_lines"
    TITLE = N_("Import surface lines")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Reads cross-sections from a file of surface lines, as input for slope stability.\n\nBelow the header "
        "LOCATIONID;X1;Y1;Z1;... each row holds a name and points in RD. The characteristic points in the "
        ".krp.csv beside it give the toes and the crest, and tell which end is outside. A row that cannot be "
        "read comes out invalid, with the reason in its note."
    )
    TAGS = "profielschematisatie, dwarsprofiel, surfacelines, karakteristieke punten, krp, Riskeer, DAM"

    def writes(self) -> tuple[Result, ...]:
        return RESULTS

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = "CSV (*.csv *.CSV *.txt);;* (*.*)"
        for parameter in (
            QgsProcessingParameterFile(INPUT, tr("Surface lines"), fileFilter=kinds),
            described(
                QgsProcessingParameterFile(POINTS, tr("Characteristic points"), optional=True, fileFilter=kinds),
                tr("By default the file of the same name that ends in .krp.csv."),
            ),
            described(
                QgsProcessingParameterBoolean(REVERSE, tr("The lines run from inside to outside"), False),
                tr("Only for lines whose characteristic points do not show which end is outside."),
            ),
            parameters.sink(OUTPUT, tr("Cross-sections")),
            parameters.sink(OUTPUT_POINTS, tr("Characteristic points"), optional=True, by_default=False),
        ):
            self.addParameter(parameter)
        self.addOutput(section_output.invalid_count())

    def execute(self, run: Run) -> dict[str, Any]:
        values, context = run.parameters, run.context
        path = Path(self.parameterAsFile(values, INPUT, context))
        points = Path(self.parameterAsFile(values, POINTS, context)) if run.has(POINTS) else None
        reverse = self.parameterAsBoolean(values, REVERSE, context)
        lines = read_surface_lines(path, points, reverse, run.feedback.pushWarning)
        run.progress(0.5)
        refuse_replacing(self, run, filter(None, [companion(path)]))
        section_output.refuse_cutting_off(run, (line.surface for line in lines))
        if local := [line.name for line in lines if line.surface and _geometry(line) is None]:
            run.feedback.pushWarning(
                tr("These lines are not in RD, and get no geometry: {0}.").format(", ".join(local))
            )

        crs, kinds = QgsCoordinateReferenceSystem(RD), QgsWkbTypes.Type
        identifier = write_table(self, run, OUTPUT, RESULTS, map(_section, lines), kinds.LineString, crs)
        outputs = section_output.finish(run, identifier, [line.notes[0] for line in lines if not line.surface])
        if run.has(OUTPUT_POINTS):
            outputs[OUTPUT_POINTS] = write_table(
                self, run, OUTPUT_POINTS, POINT_RESULTS, _marks(lines), kinds.Point, crs
            )
        return outputs


def _geometry(line: SurfaceLine) -> QgsGeometry | None:
    """None for a line in local coordinates."""
    if line.ends is None:
        return None
    geometry = QgsGeometry.fromPolylineXY([QgsPointXY(x, y) for x, y in line.ends])
    return geometry if QgsRectangle(*RD_EXTENT).contains(geometry.boundingBox()) else None


def _section(line: SurfaceLine) -> Row:
    geometry, notes, usual = _geometry(line), list(line.notes), line.usual_points()
    if line.surface and geometry is None:
        notes.append(tr("Its coordinates are not in RD, so it has no place on the map."))
    places = (usual.get(point.name) for point in surface.DIKE_POINTS)
    return [line.name, COMPUTED if line.surface else INVALID, line.surface, *places, " ".join(notes)], geometry


def _marks(lines: Sequence[SurfaceLine]) -> Iterator[Row]:
    for line in lines:
        for title, (east, north, level), x in line.marks:
            place = QgsGeometry.fromPointXY(QgsPointXY(east, north)) if _geometry(line) else None
            yield [line.name, title, x, level], place
