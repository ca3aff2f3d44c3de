"""Piping under and around a structure: each seepage path is checked, and the worst governs.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 6.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Rows
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ...assessment.verdicts import INVALID, LABELS
from ...assessment.withholding import APPROVALS, final_verdicts
from ...inputs.identity import ID, NAME
from ...inputs.objects import Objects
from ...loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ...loads.sites import LOAD_INPUTS, sites_used
from ...norms.budget import PIPING, PURPOSE, capped_count
from ...norms.questions import OWN_NORM
from ...norms.segments import NORM_INPUTS, WHICH_NORM, total_per_segment
from ...text import N_, tr
from . import inputs, questions
from .check import Check, check_paths, judge_paths
from .choice import rules_to_ask
from .explanation import explain_paths, steps_of_paths
from .path_join import withhold_for_unclear_paths
from .paths import PATH_INPUTS, Paths, paths_of
from .reading import Seepage, read_seepage

PER_PATH = "piping_per_path"  # a column that is no field: for each path its row in the table, and its results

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
    seepage = read_seepage(paths.objects)
    check = check_paths(paths.objects, seepage)
    computed = judge_paths(paths.objects, seepage, check)
    explain_paths(paths.objects, seepage, check)

    fields = _path_fields(paths, seepage, check, final_verdicts(paths.objects, computed))
    worst_first = _worst_first(fields)
    out[PER_PATH], approved = np.full(structures.size, None), np.zeros(structures.size, dtype=bool)
    for row in structures.rows():
        own = np.flatnonzero(paths.structure_rows == row)
        governing = min(own, key=worst_first.__getitem__)
        for name, column in {**fields, "piping_verdict": computed}.items():
            out[name][row] = column[governing]
        out[PER_PATH][row] = [(paths.table_rows[at], _path_record(paths, fields, at)) for at in own]
        approved[row] = fields["piping_verdict"][governing] in APPROVALS
        _take_from_paths(structures, row, paths, own, governing)
    withhold_for_unclear_paths(structures, approved)
    _take_marks(structures, paths, seepage)


def _take_marks(structures: Objects, paths: Paths, seepage: Seepage) -> None:
    """What any of its paths leaves open, the structure leaves open."""
    paths.objects.mark(seepage.model == inputs.SELLMEIJER, questions.BY_SELLMEIJER)
    for name in questions.MARKS:
        structures.mark(paths.structure_rows[paths.objects.marked(name)], name)
    for row, site in zip(paths.structure_rows, sites_used(paths.objects)):
        sites_used(structures)[row] = site or sites_used(structures)[row]


def _path_fields(paths: Paths, seepage: Seepage, check: Check, verdicts: Array) -> Columns:
    """The result fields of each path, but for its note."""
    checked = seepage.exemption == ""
    numbers = {
        "piping_head": seepage.head,
        "piping_critical": check.critical_head,
        "piping_factor": check.safety_factor,
        "piping_uc": check.unity,
        "piping_length": check.needed_length,
        "piping_present": check.length,
    }
    return {
        "piping_verdict": verdicts,
        "piping_driver": np.where(checked, seepage.model, seepage.exemption),
        **{name: np.where(checked, column, np.nan) for name, column in numbers.items()},
        "piping_path": np.array(paths.names, dtype=object),
    }


def _worst_first(fields: Columns) -> list[tuple[int, float]]:
    """A key that sorts paths by their verdict, and then by their unity check."""
    verdicts, unity = list(LABELS), np.nan_to_num(fields["piping_uc"], nan=-1)
    return [(verdicts.index(verdict), -value) for verdict, value in zip(fields["piping_verdict"], unity)]


def _path_record(paths: Paths, fields: Columns, at: int) -> dict[str, object]:
    if faults := paths.objects.faults[at]:
        return {"piping_verdict": INVALID, "piping_path": paths.names[at], "piping_note": " ".join(faults.values())}
    return {**{name: column[at] for name, column in fields.items()}, "piping_note": " ".join(paths.objects.notes[at])}


def _take_from_paths(structures: Objects, row: int, paths: Paths, own: Rows, governing: int) -> None:
    """A structure takes the faults of all its paths, since one that cannot be checked might be the worst.

    Its note, and the reasons to withhold its verdict, are those of the governing path.
    """
    structures.faults[row] = {}
    for at in own:
        for name, fault in paths.objects.faults[at].items():
            text = tr("Path {0}: {1}").format(paths.names[at], fault) if paths.names[at] else fault
            structures.faults[row].setdefault(name, text)
    structures.withheld[row] = paths.objects.withheld[governing]
    structures.notes[row] = list(paths.objects.notes[governing])
    if len(own) > 1:
        structures.notes[row].insert(0, tr("Of {0} paths, {1} governs.").format(len(own), paths.names[governing]))
    structures.explain(row, lambda _: steps_of_paths(paths, own, governing))


_METHOD = Method(
    inputs=(ID, NAME, *NORM_INPUTS, *PIPING.inputs, *PATH_INPUTS, *LOAD_INPUTS),
    results=RESULTS,
    assess=_assess,
    options=(WHICH_NORM, PURPOSE),
    across_layer=_across_layer,
    simple_rules=rules_to_ask,
    remedies=(
        Remedy(inputs.PATH_VERTICAL, higher=True),
        Remedy(inputs.PATH_HORIZONTAL, higher=True),
        Remedy(inputs.SCREEN_DEPTH, higher=True),
    ),
    questions=(*questions.QUESTIONS, *CURVE_QUESTIONS, OWN_NORM),
    assumptions=(*questions.ASSUMPTIONS, *LOAD_ASSUMPTIONS),
)
METHOD = with_first_year(_METHOD)
