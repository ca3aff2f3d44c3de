"""Piping under and around a structure: each seepage path is checked, and the worst governs.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 6.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Rows
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ...assessment.verdicts import FAIL, INVALID, NOT_RELEVANT, PASS, UNDECIDED
from ...explanation import Step
from ...inputs.identity import ID, NAME
from ...inputs.objects import Objects
from ...loads.sites import LOAD_INPUTS
from ...norms.budget import PIPING, PURPOSE, capped_count
from ...norms.segments import NORM_INPUTS, WHICH_NORM, total_per_segment
from ...text import N_, tr
from . import inputs
from .check import check_paths
from .path_join import doubts_approval
from .paths import PATH_INPUTS, Paths, paths_of

PER_PATH = "piping_per_path"  # a column that is no field: for each path its row in the table, and its results
_WORST_LAST = (NOT_RELEVANT, PASS, UNDECIDED, FAIL)

RESULTS = (
    verdict_result("piping"),
    Result("piping_head", N_("Head over the structure"), "m"),
    Result("piping_critical", N_("Critical head, before safety factors"), "m"),
    Result("piping_factor", N_("Safety factor with the schematisation factor")),
    Result("piping_uc", N_("Unity check: passes below 1")),
    Result(
        "piping_length", N_("Length needed: for Lane vertical plus a third of horizontal, for heave the screen"), "m"
    ),
    Result("piping_present", N_("Length that counts, measured in the same way"), "m"),
    Result("piping_driver", N_("Model used, or why none is needed"), text=True),
    Result("piping_path", N_("Governing path, where there is a table of paths"), text=True),
    note_result("piping"),
)


def _across_layer(objects: Objects) -> None:
    objects.fill(PIPING.length_effect, capped_count(total_per_segment(objects, np.ones(objects.size))))


def _assess(structures: Objects, out: Columns) -> None:
    paths = paths_of(structures)
    found = {**check_paths(paths.objects), "piping_path": np.array(paths.names, dtype=object)}
    severity = [
        (_WORST_LAST.index(verdict), unity)
        for verdict, unity in zip(found["piping_verdict"], np.nan_to_num(found["piping_uc"], nan=-1))
    ]
    out[PER_PATH] = np.full(structures.size, None)
    for row in structures.rows():
        own = np.flatnonzero(paths.owners == row)
        worst = max(own, key=severity.__getitem__)
        for name, column in found.items():
            out[name][row] = column[worst]
        out[PER_PATH][row] = [(paths.rows[at], _path_results(paths, found, at)) for at in own]
        _gather(structures, row, paths, own, worst)
        if out["piping_verdict"][row] in (PASS, NOT_RELEVANT) and doubts_approval(structures, row):
            out["piping_verdict"][row] = UNDECIDED


def _path_results(paths: Paths, found: Columns, at: int) -> dict[str, object]:
    if faults := paths.objects.faults[at]:
        return {"piping_verdict": INVALID, "piping_path": paths.names[at], "piping_note": " ".join(faults.values())}
    return {**{name: column[at] for name, column in found.items()}, "piping_note": " ".join(paths.objects.notes[at])}


def _gather(structures: Objects, row: int, paths: Paths, own: Rows, worst: int) -> None:
    """Hand the faults and steps of all its paths to a structure: a path that cannot be checked might be the worst."""
    structures.faults[row] = {}
    for at in own:
        for name, fault in paths.objects.faults[at].items():
            text = tr("Path {0}: {1}").format(paths.names[at], fault) if paths.names[at] else fault
            structures.faults[row].setdefault(name, text)
    structures.notes[row] = list(paths.objects.notes[worst])
    if len(own) > 1:
        structures.notes[row].insert(0, tr("Of {0} paths, {1} governs.").format(len(own), paths.names[worst]))

    def steps(_: int) -> list[Step]:
        traces, listed = paths.objects.traces or [], []
        for at in sorted(own, key=lambda at: at != worst):
            if name := paths.names[at]:
                listed.append(Step(tr("Governing path") if at == worst else tr("Other path"), "", "", name))
            listed.extend(step._replace(depth=int(bool(name))) for step in traces[at].steps)
        return listed

    structures.explain(row, steps)


_METHOD = Method(
    inputs=(ID, NAME, *NORM_INPUTS, *PIPING.inputs, *PATH_INPUTS, *LOAD_INPUTS),
    results=RESULTS,
    assess=_assess,
    options=(WHICH_NORM, PURPOSE),
    across_layer=_across_layer,
    remedies=(
        Remedy(inputs.PATH_VERTICAL, higher=True),
        Remedy(inputs.PATH_HORIZONTAL, higher=True),
        Remedy(inputs.SCREEN_DEPTH, higher=True),
    ),
)
METHOD = with_first_year(_METHOD)
