"""What the algorithms that make cross-sections share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.assessment.verdicts import INVALID, LABELS
from ...core.dikes.sections.surface import STATUS
from ...core.errors import InputError
from ...core.inputs.lines import SHAPEFILE_TEXT
from ...core.text import tr
from ..reading.parameters import OUTPUT
from ..run import Run
from ..writing.output import is_shapefile
from ..writing.styling.styles import style_output, style_results

INVALID_COUNT = "INVALID_COUNT"
MOST_WARNINGS = 20  # the notes in the layer tell the rest


def invalid_count() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber(INVALID_COUNT, tr("Count: {0}").format(tr(LABELS[INVALID])))


def refuse_cutting_off(run: Run, surfaces: Iterable[str]) -> None:
    if is_shapefile(run, OUTPUT) and any(len(s) > SHAPEFILE_TEXT for s in surfaces):
        raise InputError(tr("A shapefile would cut `surface` off after 254 characters. Choose a GeoPackage."))


def finish(run: Run, identifier: str, faults: Sequence[str]) -> dict[str, Any]:
    """Style the written sections, tell of the invalid ones, and return the outputs."""
    style_output(run.context, identifier, partial(style_results, results=[STATUS]))
    for fault in faults[:MOST_WARNINGS]:
        run.feedback.pushWarning(fault)
    if faults:
        run.feedback.pushWarning(f"{tr(LABELS[INVALID])}: {len(faults)}")
    return {OUTPUT: identifier, INVALID_COUNT: len(faults)}
