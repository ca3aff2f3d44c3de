"""The load table as an output."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingAlgorithm, QgsWkbTypes

from ...core.assessment.method import Result
from ...core.loads import table
from ...core.places.grid import RD
from ...core.text import N_
from ..reading.parameters import OUTPUT
from ..run import Run
from .fields import input_result
from .output import write_table

_COLUMNS = (table.LOCATION, table.VARIABLE, table.VALUE, table.FREQUENCY, table.DIRECTION, table.YEAR)
SOURCE = Result("source", N_("Where the point comes from"), text=True)
LOAD_RESULTS = (*map(input_result, _COLUMNS), SOURCE)


def write_loads(
    algorithm: QgsProcessingAlgorithm,
    run: Run,
    rows: Iterable[tuple[Mapping[str, Any], QgsGeometry | None]],
    results: Sequence[Result] = LOAD_RESULTS,
    name: str = OUTPUT,
) -> str:
    """Fill the sink `name` with cells by field name, and points in RD. Without any point it is a plain table."""
    lines = [([cells.get(result.name) for result in results], point) for cells, point in rows]
    run.check_cancelled()
    if all(point is None for _, point in lines):
        return write_table(algorithm, run, name, results, lines)
    crs = QgsCoordinateReferenceSystem(RD)
    return write_table(algorithm, run, name, results, lines, QgsWkbTypes.Type.Point, crs)
