"""The data check: what would stop an assessment, and what looks wrong."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .. import codes
from ..arrays import Rows
from ..inputs.objects import Objects
from ..inputs.reading import unusual_values
from ..tables.table import Table
from ..text import N_, tr
from .method import Columns, Method, Result, note_result
from .needs import is_absent
from .open_questions import VERDICT_ONLY
from .plausibility import far_levels, mild_norms, repeated_ids
from .verdicts import INVALID

READY, SUSPECT, MISSING = "ready", "suspect", "missing"
LABELS = {INVALID: N_("Cannot be assessed"), SUSPECT: N_("Suspect"), READY: N_("Ready")}
RESULTS = (
    Result("check_status", N_("Status"), text=True, labels=LABELS),
    Result("check_fields", N_("The fields to look at"), text=True),
    note_result("check"),
)
FINDING_RESULTS = (
    Result("feature", N_("The feature's id, name or number"), text=True),
    Result("field", N_("The input"), text=True),
    Result("finding", N_("Finding"), text=True, labels=codes.FINDINGS),
    Result("message", N_("What is wrong, and what is expected"), text=True),
)
_BLOCK = 16  # objects between two chances to cancel


class InputFinding(NamedTuple):
    field: str
    severity: str  # MISSING, INVALID or SUSPECT
    message: str


def check(
    method: Method, objects: Objects, table: Table, rows: Rows, progress: Callable[[float], None]
) -> list[list[InputFinding]]:
    """The findings of each object at `rows`.

    What an object needs depends on the route that it takes through the method. So the method itself is followed, and
    its results are dropped: the check cannot disagree with the assessment.
    """
    warnings = _implausible_values(objects, table)
    if method.across_layer:
        method.across_layer(objects)
    objects.options[VERDICT_ONLY] = True
    findings = []
    for start in range(0, len(rows), _BLOCK):
        block = objects.subset(rows[start : start + _BLOCK])
        method.run_block(block)
        for at, row in enumerate(rows[start : start + _BLOCK]):
            findings.append([*_faults(objects, row, block.faults[at]), *warnings[row]])
        progress(len(findings) / len(rows))
    return findings


def _implausible_values(objects: Objects, table: Table) -> list[list[InputFinding]]:
    found: list[list[InputFinding]] = [[] for _ in range(objects.size)]
    for row, item, text in (*unusual_values(objects), *far_levels(objects), *repeated_ids(table), *mild_norms(objects)):
        found[row].append(InputFinding(item.name, SUSPECT, text))
    return found


def _faults(objects: Objects, row: int, faults: dict[str, str]) -> Iterator[InputFinding]:
    as_read = objects.faults[row]
    for name, text in faults.items():
        yield InputFinding(name, MISSING if is_absent(objects, name, row) else INVALID, text)
    for name in (name for name in as_read if name not in faults):
        yield InputFinding(name, SUSPECT, f"{as_read[name]} {tr('This feature does not use it.')}")


def summary(findings: Sequence[Sequence[InputFinding]]) -> Columns:
    """The columns of `RESULTS`."""

    def cells(found: Sequence[InputFinding]) -> tuple[str, str, str]:
        status = INVALID if any(one.severity != SUSPECT for one in found) else SUSPECT if found else READY
        fields, messages = dict.fromkeys(one.field for one in found), dict.fromkeys(one.message for one in found)
        return status, ", ".join(fields), " ".join(messages)

    table = np.array([cells(found) for found in findings], dtype=object).reshape(-1, len(RESULTS))
    return {result.name: table[:, index] for index, result in enumerate(RESULTS)}
