"""The data check: what would stop an assessment, and what looks wrong."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Rows
from ..inputs.objects import Objects
from ..inputs.reading import unusual_values
from ..norms.segments import MILDEST_LEGAL_NORM, NORM, NORM_SIGNAL
from ..tables.table import Table
from ..text import N_, tr
from .method import VERDICT_ONLY, Columns, Method, Result, note_result
from .plausibility import far_levels, repeated_ids
from .verdicts import INVALID

READY, SUSPECT, MISSING = "ready", "suspect", "missing"
LABELS = {INVALID: N_("Cannot be assessed"), SUSPECT: N_("Suspect"), READY: N_("Ready")}
RESULTS = (
    Result("check_status", N_("Status: ready, suspect or invalid"), text=True),
    Result("check_fields", N_("The fields to look at"), text=True),
    note_result("check"),
)
FINDING_RESULTS = (
    Result("feature", N_("The feature's id, name or number"), text=True),
    Result("field", N_("The input"), text=True),
    Result("finding", N_("Finding: missing, invalid or suspect"), text=True),
    Result("message", N_("What is wrong, and what is expected"), text=True),
)
_BLOCK = 16  # objects between two chances to cancel


class InputFinding(NamedTuple):
    field: str
    kind: str
    message: str


def check(
    method: Method, objects: Objects, table: Table, rows: Rows, progress: Callable[[float], None]
) -> list[list[InputFinding]]:
    """The findings of each object at `rows`.

    What an object needs depends on the route that it takes through the method. So the method itself is followed, and
    its results are dropped: the check cannot disagree with the assessment.
    """
    suspects: list[list[InputFinding]] = [[] for _ in range(objects.size)]
    for row, item, text in (*unusual_values(objects), *far_levels(objects), *repeated_ids(table)):
        suspects[row].append(InputFinding(item.name, SUSPECT, text))
    for item in (item for item in (NORM, NORM_SIGNAL) if item in objects.inputs):
        for row in objects.rows(objects[item] > MILDEST_LEGAL_NORM):
            suspects[row].append(
                InputFinding(item.name, SUSPECT, tr("The norm is milder than any in the law (1/100)."))
            )
    if method.across_layer:
        method.across_layer(objects)
    objects.options[VERDICT_ONLY] = True
    findings = []
    for start in range(0, len(rows), _BLOCK):
        block = objects.subset(rows[start : start + _BLOCK])
        method.run_block(block)
        for at, row in enumerate(rows[start : start + _BLOCK]):
            findings.append([*_faults(objects, row, block.faults[at]), *suspects[row]])
        progress(len(findings) / len(rows))
    return findings


def _faults(objects: Objects, row: int, faults: dict[str, str]) -> Iterator[InputFinding]:
    as_read = objects.faults[row]
    for name, text in faults.items():
        absent = name in objects.origins and not objects.origins[name][row] and name not in as_read
        yield InputFinding(name, MISSING if absent else INVALID, text)
    for name in (name for name in as_read if name not in faults):
        yield InputFinding(name, SUSPECT, f"{as_read[name]} {tr('This feature does not use it.')}")


def summary(findings: Sequence[Sequence[InputFinding]]) -> Columns:
    """The columns of `RESULTS`."""

    def cells(found: Sequence[InputFinding]) -> tuple[str, str, str]:
        status = INVALID if any(one.kind != SUSPECT for one in found) else SUSPECT if found else READY
        fields, messages = (dict.fromkeys(one[part] for one in found) for part in (0, 2))
        return status, ", ".join(fields), " ".join(messages)

    table = np.array([cells(found) for found in findings], dtype=object).reshape(-1, len(RESULTS))
    return {result.name: table[:, index] for index, result in enumerate(RESULTS)}
