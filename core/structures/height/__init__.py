"""Height: overtopping and overflow of a closed structure.

    the flood brings more over the gates and abutments than the hinterland can take    (`flooding`)

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 5 and section 11.3.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array, Mask
from ...assessment.first_year import with_first_year
from ...assessment.method import VERDICT_ONLY, Columns, Method, Remedy, Result
from ...assessment.probability import probabilistic_results
from ...assessment.verdicts import NOT_RELEVANT, UNDECIDED
from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR, Flag, level
from ...inputs.objects import DEFAULT, Objects
from ...inputs.water import INNER_LEVEL
from ...loads.floods import WAVE_INPUTS
from ...loads.sites import LOAD_INPUTS, need_sites
from ...loads.table import HS
from ...norms.budget import HEIGHT, PURPOSE
from ...norms.segments import NORM_INPUTS, WHICH_NORM
from ...publications import GUIDE
from ...text import N_, tr
from .. import inputs
from ..flooding import inlets, limit_states
from ..flooding.explanation import explain_flooding, requirement_step
from ..flooding.limit_states import BESIDE_BED, GATES, Q_GATES, Flooding
from ..flooding.shared_basin import BASIN, find_neighbours
from ..flooding.work_limit import advice
from ..inputs import CREST_LEVEL
from ..own_waves import doubt_own_waves
from .crest import required_crest

DIKE_HEIGHT = Flag(
    "dike_height",
    N_("The dike body provides the height"),
    ("dijk_keert",),
    N_("By default yes for a culvert or sewer without crest_level."),
)
FRONT_LEVEL = level(
    "front_level",
    N_("Bed level in front of the structure"),
    ("voorbodem",),
    N_("Only to warn of breaking waves. By default sill_level."),
)

Q_RULE_OF_THUMB = 1.0  # m3/s/m over a gate; section 5.3.4
_DEEP_WATER = 1 / 3  # wave height over depth; section 5.2.3
_BLOCK_WAVES, _SINGLE_WAVES = 2.0, 3.0  # m: footnote 38, and section 5.2.4
_TYPICAL_DECIMATION = (0.1, 1.5)  # m
_FARTHEST_GUESS = 5.0  # m
_DETAILS = (*inlets.CLOSED_INPUTS, Q_GATES, BESIDE_BED, FRONT_LEVEL, inputs.SILL_LEVEL, INNER_LEVEL)


def _across_layer(objects: Objects) -> None:
    if objects.option(PURPOSE) != "design":
        objects.note(objects.given(*inlets.SINKING), tr("subsidence and settlement count only in a design."))
        objects.ignore(None, inlets.SINKING)
        for item in inlets.SINKING:
            objects.origins[item.name][:] = ""
    if objects.given(BASIN).any():
        relevant = ~_dike_provides_height(objects)
        find_neighbours(objects, relevant, inlets.closed_model(objects, relevant))


def _dike_provides_height(objects: Objects) -> Mask:
    """Section 5.1.1."""
    has_crest = objects.given(CREST_LEVEL) | objects.faulty(CREST_LEVEL)
    buried = np.isin(objects[inputs.TYPE], ("culvert", "sewer")) & ~has_crest
    return np.where(objects.given(DIKE_HEIGHT), objects[DIKE_HEIGHT] == 1, buried)


def _assess(objects: Objects, out: Columns) -> None:
    required = out["height_required"] = HEIGHT.required(objects)
    relevant = ~_dike_provides_height(objects)
    out["height_verdict"][~relevant] = NOT_RELEVANT
    objects.note(~relevant, tr("The dike body provides the height."))
    objects.ignore(~relevant, (*_DETAILS, *limit_states.INPUTS, *WAVE_INPUTS, HS))
    sites = need_sites(objects, relevant)

    design = objects.option(PURPOSE) == "design"
    # A design may leave the crest open; the search needs only a place to start.
    sought = relevant & design & ~objects.given(CREST_LEVEL)
    objects.fill(CREST_LEVEL, 0, where=sought)
    objects.fill(Q_GATES, Q_RULE_OF_THUMB, DEFAULT, where=relevant & design)
    ways, capped = inlets.closed_model(objects, relevant), objects.given(Q_GATES)
    offered, always = (*inlets.CLOSED_INPUTS, INNER_LEVEL), np.ones(objects.size)
    for where, cap in ((sought, [Q_GATES]), (relevant & capped & ~sought, [Q_GATES]), (relevant & ~capped, [])):
        for tree in limit_states.flooding_groups(objects, sites, where, ways, offered, always, [BESIDE_BED, *cap]):
            _conclude(objects, out, tree, has_crest=where is not sought)
    objects.values[CREST_LEVEL.name][sought], objects.origins[CREST_LEVEL.name][sought] = np.nan, ""
    objects.explain(
        relevant, lambda row: _closing_steps(objects, row, required[row], out["height_crest_required"][row])
    )


def _conclude(objects: Objects, out: Columns, tree: Flooding, has_crest: bool) -> None:
    rows, required = tree.rows, out["height_required"][tree.rows]
    curves = [site.curves["h"] for site in tree.floods.sites]
    levels = np.array([curve.value([p, p / 10]) for curve, p in zip(curves, required)])
    waves = tree.floods.waves_at(np.arange(len(rows)), levels[:, :1]).height[..., 0] + np.zeros(len(rows))
    _note_validity(objects, tree, levels[:, 0], waves)

    pf = np.full(len(rows), np.nan)
    if not has_crest:
        out["height_verdict"][rows] = UNDECIDED
        objects.note(rows, tr("crest_level is not given, so only the required crest is computed."))
    else:
        tree.effort().judge("height", objects, out, rows, tree.floods)
        doubt_own_waves(objects, out["height_verdict"], rows, tree.floods.waves)
        pf, out["height_level"][rows] = out["height_pf"][rows], tree.critical_level()
        _note_gate_discharge(objects, tree, out["height_level"][rows])
        label = tr("The structure is too low and the hinterland floods")
        top = Step(label, "E[1 - exp(-f)]", "", np.nan, tr(PER_YEAR), GUIDE.cite("5.3"))
        objects.explain(rows, lambda row: [top._replace(value=out["height_pf"][row])])
        explain_flooding(objects, tree, depth=1)
    if objects.options.get(VERDICT_ONLY):
        return

    sunk = (objects[inlets.SUBSIDENCE] + objects[inlets.SETTLEMENT])[rows]
    slope = np.log(10) / np.clip(levels[:, 1] - levels[:, 0] + 0.1 * waves, *_TYPICAL_DECIMATION)
    # Floods above a joint table count as failures, as they do in the verdict.
    left = required - tree.floods.frequency_above_table()
    unseen = left <= 0
    effort = tree.effort()
    guess = _first_crest(tree, levels[:, 0], sunk + waves / 2)
    crest = required_crest(effort.problem, pf, np.where(unseen, required, left), guess, slope)
    out["height_crest_required"][rows] = np.where(unseen | effort.given_up, np.nan, crest)
    objects.note(rows[effort.given_up], tr("Routing took too long to give the required crest."))
    objects.note(rows[effort.given_up], advice())
    objects.note(rows[unseen], tr("The joint table does not reach floods as rare as the requirement."))
    text = tr("No crest of the gates alone meets the requirement; see to the abutments or to the other inflow.")
    objects.note(rows[np.isnan(crest) & ~unseen & ~effort.given_up], text)
    beyond = np.array([curve.beyond(outer) for curve, outer in zip(curves, levels[:, 0])]) & ~unseen
    objects.note(rows[beyond], tr("The required crest rests on levels past the end of the load curve."))
    text = tr("The crest is taken to sink {0:.2f} m, which the required crest includes.")
    for row, amount in zip(rows[sunk > 0], sunk[sunk > 0]):
        objects.note(row, text.format(amount))


def _first_crest(tree: Flooding, outer: Array, freeboard: Array) -> Array:
    """About the crest whose critical level, at the means, is `outer`. Each sampled step that this saves is dear."""
    crest = outer + freeboard
    for _ in range(2):
        short = outer - tree.deterministic(tree.modes, crest_level=crest).level
        crest = crest + np.where(np.abs(short) < _FARTHEST_GUESS, short, 0)
    return np.asarray(crest)


def _note_validity(objects: Objects, tree: Flooding, outer: Array, waves: Array) -> None:
    """For the flood that is as rare as the requirement."""
    rows = tree.rows
    bed = np.where(objects.given(FRONT_LEVEL), objects[FRONT_LEVEL], objects[inputs.SILL_LEVEL])[rows]
    for doubt, text in (
        (
            (waves > 0) & (waves > _DEEP_WATER * (outer - bed)),
            tr("Waves exceed a third of the water depth and may break: the overtopping formula may give too little."),
        ),
        (
            (waves > _BLOCK_WAVES) & ~objects.given(inputs.STORM_HOURS)[rows] & (not tree.intake.kind.routed),
            tr("The six-hour block holds for waves up to 2 m; give flood_shape."),
        ),
        (waves > _SINGLE_WAVES, tr("Waves exceed 3 m: single waves may harm a bed that bears the mean discharge.")),
    ):
        objects.note(rows[doubt], text)


def _note_gate_discharge(objects: Objects, tree: Flooding, critical_level: Array) -> None:
    if GATES not in tree.modes:
        at_rule = tree.deterministic([GATES], q_gates=np.full(len(tree.rows), Q_RULE_OF_THUMB)).level
        text = tr("More than 1 m³/s/m may pass over the gates: show that they bear it, or give q_gates.")
        objects.note(tree.rows[at_rule < critical_level - 1e-3], text)


def _closing_steps(objects: Objects, row: int, required: float, crest: float) -> Iterator[Step]:
    yield requirement_step(objects, HEIGHT, required, row)
    if not np.isnan(crest):
        subsidence, settlement = (objects[item][row] for item in inlets.SINKING)
        rule = (
            "crest + subsidence + settlement",
            f"{crest - subsidence - settlement:.3f} + {subsidence:g} + {settlement:g}",
        )
        rule = rule if subsidence + settlement else ("", "")
        yield Step(tr("Crest that just meets the requirement"), *rule, crest, LEVEL_UNIT, GUIDE.cite("5.4"))


METHOD = with_first_year(
    Method(
        inputs=(
            *NORM_INPUTS,
            *HEIGHT.inputs,
            *LOAD_INPUTS,
            inputs.TYPE,
            DIKE_HEIGHT,
            *_DETAILS,
            *WAVE_INPUTS,
            HS,
            *limit_states.INPUTS,
        ),
        results=probabilistic_results(
            "height",
            Result("height_level", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
            Result("height_crest_required", N_("Lowest crest_level that meets the requirement"), LEVEL_UNIT),
        ),
        assess=_assess,
        options=(WHICH_NORM, PURPOSE),
        across_layer=_across_layer,
        remedies=(
            Remedy(CREST_LEVEL, higher=True),
            Remedy(inlets.ABUTMENT_LEVEL, higher=True),
            Remedy(Q_GATES, higher=True),
            *limit_states.REMEDIES,
        ),
    )
)
