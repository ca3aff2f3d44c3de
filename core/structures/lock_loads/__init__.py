"""The design head on a lock's gates in each load case."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ... import codes
from ...arrays import Array
from ...assessment.method import Columns, Method, Result, note_result, status_result
from ...assessment.verdicts import COMPUTED, INVALID
from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, Option
from ...inputs.objects import DERIVED, Objects
from ...loads.sites import DECIMATION, GUMBEL_INPUTS, H_REF, H_REF_PERIOD, LOAD_INPUTS, level_at, need_sites
from ...norms.budget import STRENGTH
from ...norms.segments import NORM_INPUTS, WHICH_NORM
from ...text import N_, tr
from ..closure.left_open import P_CLOSING
from ..design_values.combinations import ACT_P
from ..design_values.consequences import CONSEQUENCE_CLASS
from . import inputs
from .cases import ACT, BOUNDED, CASES, DECREE, GUMBEL_SHIFT, OVERTOPPED, Heads, by_guide, by_report

PUBLICATION = Option("METHOD", N_("Method"), {"guide": N_("The 2018 guide"), "report": N_("The 2012 report")})
_BASES = {
    DECREE: N_("Building Decree"),
    ACT: N_("Water Act"),
    BOUNDED: N_("Between managed levels"),
    OVERTOPPED: N_("Chamber filled by overtopping"),
}
_WATER_ACT_INPUTS = (*NORM_INPUTS, *STRENGTH.inputs, ACT_P)
# Each of these levels must be at least the other.
_ORDER = (
    (inputs.CANAL_HIGH, inputs.CANAL_LOW),
    (inputs.LOCKING_HIGH, inputs.LOCKING_LOW),
    (inputs.MAX_MEAN, inputs.MIN_MEAN),
    (inputs.CANAL_LOW, inputs.FLOOR_LEVEL),
    (inputs.LOCKING_LOW, inputs.FLOOR_LEVEL),
    (inputs.INNER_CREST, inputs.CANAL_HIGH),
)

CASE_RESULTS = (
    Result("case", N_("Load case"), text=True, labels=CASES),
    Result("head", N_("Size of the head difference"), "m"),
    Result("factor", N_("Model factor")),
    Result("design_head", N_("Head times the model factor"), "m"),
    Result("high_side", N_("Level on the gate's high side"), LEVEL_UNIT),
    Result("low_side", N_("Level on the gate's low side"), LEVEL_UNIT),
    Result("case_driver", N_("What governs"), text=True, labels=codes.LOCK_DRIVERS),
    Result("head_decree", N_("Head under the Building Decree"), "m"),
    Result("head_act", N_("Head under the Water Act"), "m"),
)


def _sites(objects: Objects) -> Array:
    """The yearly maxima become the Gumbel parameters that every method takes."""
    own = objects.given(*inputs.MAXIMA)
    objects.need(*inputs.MAXIMA, where=own)
    objects.note(own & objects.given(*GUMBEL_INPUTS), tr("max_mean and max_decimation are used in place of h_ref."))
    objects.ignore(own, GUMBEL_INPUTS)
    mean, decimation = (objects[item] for item in inputs.MAXIMA)
    usable = objects.given(inputs.MAX_MEAN) & objects.given(inputs.MAX_DECIMATION)
    for item, values in ((H_REF, mean - GUMBEL_SHIFT * decimation), (H_REF_PERIOD, 1), (DECIMATION, decimation)):
        objects.values[item.name] = np.where(usable, values, objects.values[item.name])
        objects.origins[item.name][usable] = DERIVED
    return need_sites(objects, usable | ~own, instead=[inputs.MAX_MEAN])


def _read(objects: Objects, by_the_guide: bool) -> Array:
    """Check the levels, and return each lock's site of loads."""
    objects.need(*inputs.ALWAYS_NEEDED)
    for upper, lower in _ORDER:
        text = tr("{0} lies below {1}; expected the same level or a higher one.").format(upper.named(), lower.named())
        objects.reject(objects[upper] < objects[lower], upper, text)
    if not by_the_guide:
        objects.ignore(None, _WATER_ACT_INPUTS)
    return _sites(objects)


def _assess(objects: Objects, out: Columns) -> None:
    by_the_guide = objects.option(PUBLICATION) == "guide"
    sites = _read(objects, by_the_guide)

    def high_level(frequency: Array) -> Array:
        return level_at(objects, np.where(np.isnan(frequency), np.array(None), sites), frequency)

    cases = (by_guide if by_the_guide else by_report)(objects, high_level)
    heads = {case: Heads.of(candidates) for case, candidates in cases.items()}
    for case, found in heads.items():
        out.update({f"{case}.{name}": column for name, column in _case_fields(found).items()})
    out["lock_status"][:] = COMPUTED
    out["lock_high"], out["lock_low"] = out["outer_positive.high_side"], out["outer_negative.low_side"]
    for gate in ("outer", "inner"):
        out[f"lock_{gate}"] = np.max([out[f"{case}.design_head"] for case in CASES if gate in case], axis=0)

    waves = [site is not None and ("hs" in site.curves or site.states is not None) for site in sites]
    objects.note(
        np.array(waves, dtype=bool),
        tr('The heads leave out the waves in the loads; the algorithm "Design loads" adds them.'),
    )
    objects.explain(None, lambda row: (step for case in heads for step in _steps(case, heads[case], row)))


def _case_fields(heads: Heads) -> Columns:
    """The fields of `CASE_RESULTS` for one case: those of the governing candidate, and the head under each law."""
    locks = np.arange(len(heads.governing))
    per_candidate = {
        "head": heads.head,
        "factor": heads.factor,
        "design_head": heads.design_head,
        "high_side": heads.high,
        "low_side": heads.low,
    }
    by_basis = {candidate.basis: head for candidate, head in zip(heads.candidates, heads.head)}
    return {
        **{name: columns[heads.governing, locks] for name, columns in per_candidate.items()},
        "case_driver": np.array([candidate.basis for candidate in heads.candidates], dtype=object)[heads.governing],
        "head_decree": by_basis.get(DECREE, np.full(len(locks), np.nan)),
        "head_act": by_basis.get(ACT, np.full(len(locks), np.nan)),
    }


def _steps(case: str, heads: Heads, row: int) -> Iterator[Step]:
    yield Step(tr(CASES[case]), "", "", heads.design_head[heads.governing[row], row], "m")
    for at in np.flatnonzero(~np.isnan(heads.head[:, row])):
        candidate, design_head = heads.candidates[at], heads.design_head[at, row]
        numbers = f"{heads.factor[at, row]:.3g} × ({heads.high[at, row]:.2f} - ({heads.low[at, row]:.2f}))"
        yield Step(tr(_BASES[candidate.basis]), "γ (h_high - h_low)", numbers, design_head, "m", candidate.source, 1)
        if candidate.frequency is not None:
            label = tr("How often the outside level is passed")
            yield Step(label, "", "", candidate.frequency[row], tr("1/year"), candidate.source, 2)


def per_case(columns: Columns) -> Columns:
    """The results of a run with a row for each case of each lock, the cases of one lock together."""
    invalid = columns["lock_status"] == INVALID
    rows = {name: np.repeat(column, len(CASES)) for name, column in columns.items() if "." not in name}
    rows["case"] = np.tile(np.array(list(CASES), dtype=object), len(invalid))
    for result in CASE_RESULTS[1:]:
        each = [np.where(invalid, np.array(None), columns.get(f"{case}.{result.name}", ())) for case in CASES]
        rows[result.name] = np.stack(each, axis=1).ravel()
    return rows


METHOD = Method(
    inputs=(*inputs.INPUTS, CONSEQUENCE_CLASS, P_CLOSING, *_WATER_ACT_INPUTS, *LOAD_INPUTS),
    results=(
        status_result("lock"),
        Result("lock_high", N_("Highest design level outside"), LEVEL_UNIT),
        Result("lock_low", N_("Lowest design level outside"), LEVEL_UNIT),
        Result("lock_outer", N_("Largest design head on the outer gate"), "m"),
        Result("lock_inner", N_("Largest design head on the inner gate"), "m"),
        note_result("lock"),
    ),
    assess=_assess,
    options=(PUBLICATION, WHICH_NORM),
)
