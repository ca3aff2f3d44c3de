"""The algorithm `cut_sections`."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
)

from ...core.assessment.method import Result
from ...core.assessment.verdicts import COMPUTED, INVALID
from ...core.dikes.sections import surface
from ...core.dikes.sections.sampling import sampled_surface, stations
from ...core.errors import InputError
from ...core.text import N_, named, tr
from ..base.algorithm import DATA_GROUP
from ..base.prepared import PreparedAlgorithm
from ..reading import parameters
from ..reading.parameters import INPUT, OUTPUT, described
from ..reading.places import in_rd, is_line
from ..reading.raster_points import Elevations
from ..reading.sources import Source
from ..run import Run
from ..writing.output import write_features
from . import section_output, section_raster
from .section_raster import OUTSIDE, STEP, TOLERANCE

REVERSE, LONGEST_GAP = "REVERSE", "LONGEST_GAP"
RESULTS = (surface.ID, surface.STATUS, surface.SURFACE, surface.NOTE)
CLEARLY_NEARER = 0.25  # of a line's length: the least difference between its ends in their distance to the water


class CutSections(PreparedAlgorithm):
    ID = "cut_sections"
    TITLE = N_("Cut cross-sections from a raster")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Reads the ground along lines across a dike from an elevation raster, as input for slope stability.\n\n"
        "The raster holds ground levels in m+NAP. Draw each line from outside to inside, or give a layer that"
        " lies on the outside, and the lines are turned as needed. A line with a wide gap in the raster is "
        "invalid, since the gap may hide a ditch."
    )
    TAGS = "dwarsprofiel, profiel, AHN, DTM, hoogtemodel, maaiveld, profile, elevation"

    def writes(self) -> tuple[Result, ...]:
        return RESULTS

    def initAlgorithm(self, configuration: Any = None) -> None:
        lines: Any = [QgsProcessing.SourceType.TypeVectorLine]
        outside = tr("Such as the river or the load locations. The end of a line that is nearer to it is outside.")
        for parameter in (
            QgsProcessingParameterFeatureSource(INPUT, tr("Lines across the dike"), lines),
            *section_raster.raster(),
            parameters.table(OUTSIDE, tr("Outside water"), outside, optional=True),
            described(
                QgsProcessingParameterBoolean(REVERSE, tr("The lines run from inside to outside"), False),
                tr("Not used when the outside water is given."),
            ),
            section_raster.step(),
            parameters.distance(LONGEST_GAP, tr("Widest gap in the raster to bridge (m)"), 2.0),
            section_raster.tolerance(0.02),
            parameters.sink(OUTPUT, tr("Cross-sections")),
        ):
            self.addParameter(parameter)
        self.addOutput(section_output.invalid_count())

    def open_inputs(self, run: Run) -> tuple[dict[str, Source], Elevations]:
        sources = {name: Source(self, run, name) for name in (INPUT, OUTSIDE) if name == INPUT or run.has(name)}
        return sources, section_raster.elevations(self, run)

    def execute(self, run: Run) -> dict[str, Any]:
        sources, elevations = self.opened
        layers = {name: source.read(run.check_cancelled) for name, source in sources.items()}
        placed = {n: in_rd(f, run.context.transformContext(), run.feedback.pushWarning, n) for n, f in layers.items()}
        water = [geometry for geometry in placed.get(OUTSIDE, ()) if geometry]
        if OUTSIDE in placed and not water:
            raise InputError(tr("{0} has no usable geometry to find the nearest by.").format(named(OUTSIDE)))
        reverse = self.parameterAsBoolean(run.parameters, REVERSE, run.context)
        numbers = (self.parameterAsDouble(run.parameters, name, run.context) for name in (STEP, LONGEST_GAP, TOLERANCE))
        cutter = _Cutter(elevations, water, reverse, *numbers)

        features, labels = layers[INPUT], layers[INPUT].labels()
        written, rows = [QgsFeature(feature) for feature in features.features], []
        for row, line in enumerate(placed[INPUT]):
            try:
                text, notes, turned = cutter.cut(line)
                rows.append((labels[row], COMPUTED, text, " ".join(notes)))
                if turned:
                    written[row].setGeometry(_reversed(written[row].geometry()))
            except InputError as error:
                rows.append((labels[row], INVALID, "", str(error)))
            run.progress((row + 1) / len(labels))
        if repeated := [label for label, count in Counter(labels).items() if count > 1]:
            run.feedback.pushWarning(tr("Several lines have the id {0}.").format(", ".join(repeated)))

        columns = {r.name: np.array([cells[i] for cells in rows], dtype=object) for i, r in enumerate(RESULTS)}
        section_output.refuse_cutting_off(run, columns[surface.SURFACE.name])
        identifier = write_features(self, run, OUTPUT, replace(features, features=written), RESULTS, columns)
        faults = [f"{label}: {note}" for label, status, _, note in rows if status == INVALID]
        return section_output.finish(run, identifier, faults)


@dataclass(frozen=True)
class _Cutter:
    elevations: Elevations
    water: list[QgsGeometry]
    reverse: bool
    step: float
    longest_gap: float
    tolerance: float

    def cut(self, line: QgsGeometry | None) -> tuple[str, list[str], bool]:
        """The surface along a line in RD, its notes, and whether the line had to be turned around."""
        if line is None or not is_line(line) or line.constGet().partCount() > 1:
            raise InputError(tr("Expected one line across the dike."))
        x = stations(line.length(), self.step)
        points = [line.interpolate(min(distance, line.length())).asPoint() for distance in x]
        ends = QgsGeometry.fromPointXY(points[0]), QgsGeometry.fromPointXY(points[-1])
        turned = self._ends_outside(ends, x[-1]) if self.water else self.reverse
        z = self.elevations.at(np.array([(point.x(), point.y()) for point in points])[:: -1 if turned else 1])
        ground, notes = sampled_surface(x, z, self.longest_gap, self.tolerance)
        if turned:
            notes.append(tr("It is turned around, to run from outside to inside."))
        elif not self.water:
            notes.append(tr("Its first point is taken as outside."))
        if line.hausdorffDistance(QgsGeometry.fromPolylineXY([points[0], points[-1]])) > surface.CROOKED:
            notes.append(tr("The line bends. Where it is not square to the dike, the slope comes out too gentle."))
        return surface.surface_text(ground), notes, turned

    def _ends_outside(self, ends: tuple[QgsGeometry, QgsGeometry], length: float) -> bool:
        start, end = (min(part.distance(point) for part in self.water) for point in ends)
        if abs(start - end) < CLEARLY_NEARER * length:
            raise InputError(tr("Both ends lie about as far from OUTSIDE, so its sides cannot be told."))
        return bool(end < start)


def _reversed(line: QgsGeometry) -> QgsGeometry:
    turned = QgsGeometry(next(iter(line.constParts())).reversed())
    if line.isMultipart():
        turned.convertToMultiType()
    return turned
