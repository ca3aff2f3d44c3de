"""Strength and stability of a closed structure, by `fault_tree.py`.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.3 to 7.7.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...assessment.blocks import LONG_BLOCKS
from ...assessment.first_year import with_first_year
from ...assessment.method import Columns, Method, Remedy, Result
from ...assessment.open_questions import is_trial
from ...assessment.probability import judge, probabilistic_results
from ...assessment.withholding import withhold_fail, withhold_pass
from ...constants import FRESH_WATER
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...inputs.objects import DEFAULT, Objects
from ...inputs.water import INNER_LEVEL, WATER_WEIGHT
from ...loads.floods import ORIENTATION, WAVE_INPUTS, flood_groups
from ...loads.questions import CURVE_QUESTIONS, LOAD_ASSUMPTIONS
from ...loads.sites import LOAD_INPUTS, need_sites
from ...norms.budget import PURPOSE, STRENGTH, strength_factor, strength_required
from ...norms.explanation import requirement_step
from ...norms.questions import OWN_NORM
from ...norms.segments import NORM_INPUTS, WHICH_NORM
from ...reliability.engine import Estimate
from ...reliability.variables import reliability_index
from ...text import N_, tr
from .. import waves
from ..flooding.basin import BASIN_TABLE
from ..flooding.duration import DURATION_QUESTIONS
from ..flooding.questions import NOTHING_ELSE_FILLS, UNIT_QUESTIONS
from ..wall_loads import questions as wall_questions
from ..wall_loads import wall_load
from ..wall_loads.inputs import FAILURE_INNER_LEVEL, LOAD_MODEL, MEMBER_LEVEL
from . import collision, questions
from .collision import ALWAYS_DESTROYED
from .explanation import explain_strength
from .fault_tree import StructuralFailure, structure_fails
from .flood_loading import FloodLoading, LikeliestFlood
from .inputs import COLLISION_ENERGY, M_LOAD, MATERIAL, P_SECOND_GATE, SHIP_SPEED
from .limit_states import PLAIN, QUADRATIC, strength_models

_OTHER_CAUSE, _NEGLIGIBLE_BETA = 0.5, 7.0  # in beta


def _assess(objects: Objects, out: Columns) -> None:
    objects.ignore(None, [BASIN_TABLE])  # it serves only to check basin_area
    required = out["strength_required"] = strength_required(objects, objects.option(PURPOSE))
    sites = _read(objects)
    models, ships = strength_models(objects), collision.collisions(objects, sites)
    c = strength_factor(objects, "design") if objects.option(PURPOSE) == "design" else None
    objects.explain(None, lambda row: [requirement_step(objects, STRENGTH, required, row, c)])
    for model, members in models.items():
        for rows, floods in flood_groups(objects, sites, np.isin(objects.rows(), members), waves=True, periods=True):
            loading = FloodLoading(objects, rows, floods, model)
            found = structure_fails(loading, ships.of(rows), required[rows])
            likeliest = loading.likeliest_flood(found.in_flood)
            _judge(objects, out, loading, found)
            _withhold_outside_the_model(objects, loading, found.in_flood, likeliest)
            if objects.traces is not None:
                explain_strength(objects, loading, found, ships.of(rows), likeliest)


def _read(objects: Objects) -> Array:
    """Check the walls, and return their loads."""
    objects.fill(WATER_WEIGHT, FRESH_WATER, DEFAULT)
    everywhere = np.ones(objects.size, dtype=bool)
    sites = need_sites(objects, everywhere)
    has_waves = np.array([site is not None and "hs" in site.curves for site in sites], dtype=bool)
    objects.ignore(~has_waves, [ORIENTATION])
    wall_load.need_wall(objects, everywhere, wall_load.is_quadratic(objects), has_waves)
    return sites


def _judge(objects: Objects, out: Columns, loading: FloodLoading, found: StructuralFailure) -> None:
    rows = loading.rows
    judge("strength", objects, out, rows, found.total, loading.floods)
    out["strength_flood_pf"][rows] = found.in_flood.pf
    out["strength_impact_pf"][rows] = np.where(objects.given(P_SECOND_GATE)[rows], found.by_ship, np.nan)
    if not is_trial(objects):
        level = loading.likeliest_flood().level[:, 0]
        out["strength_level"][rows] = np.where(level < MEMBER_LEVEL.high, level, np.nan)

    waves.withhold_for_unknown_waves(objects, rows)
    only_by_ships = (found.by_ship > 0) & (found.in_flood.pf <= out["strength_required"][rows])
    withhold_fail(
        objects, rows[only_by_ships & ~objects.given(COLLISION_ENERGY)[rows]], tr(ALWAYS_DESTROYED), collision.SHIP
    )


def _withhold_outside_the_model(
    objects: Objects, loading: FloodLoading, in_flood: Estimate, likeliest: LikeliestFlood
) -> None:
    """Goda's model does not hold for waves that break against the wall."""
    rows = loading.rows
    levels, heights = np.full((2, objects.size), np.nan)
    levels[rows], heights[rows] = likeliest.level[:, 0], likeliest.waves.height[:, 0]
    withhold_pass(objects, wall_load.note_waves(objects, levels, heights), tr(wall_load.BREAKS))
    if loading.model.on_berm:  # a probability far above that of the design point comes from a peak in shallow water
        beta, at_design_point = reliability_index(in_flood.pf), np.array([p.beta for p in in_flood.design_points])
        impact = (at_design_point > beta + _OTHER_CAUSE) & (beta < _NEGLIGIBLE_BETA)
        text = tr("Waves that break on the berm govern, and Goda's model does not hold for those.")
        withhold_pass(objects, rows[impact], text)


_METHOD = Method(
    inputs=tuple(
        dict.fromkeys(
            (
                *NORM_INPUTS,
                *STRENGTH.inputs,
                *LOAD_INPUTS,
                LOAD_MODEL,
                *PLAIN.values(),
                *QUADRATIC.values(),
                MATERIAL,
                M_LOAD,
                *wall_load.INPUTS,
                *WAVE_INPUTS,
                *waves.INPUTS,
                *collision.INPUTS,
                BASIN_TABLE,
            )
        )
    ),
    results=probabilistic_results(
        "strength",
        Result("strength_flood_pf", N_("Probability of collapse or lost stability in a flood"), PER_YEAR),
        Result("strength_impact_pf", N_("Probability of flooding by a ship collision"), PER_YEAR),
        Result("strength_level", N_("Critical outside level, with every input at its mean"), LEVEL_UNIT),
    ),
    assess=_assess,
    blocks=LONG_BLOCKS,
    options=(WHICH_NORM, PURPOSE),
    remedies=(
        *(Remedy(item, higher=True) for item in (*PLAIN.values(), *QUADRATIC.values())),
        Remedy(INNER_LEVEL, higher=True),
        Remedy(FAILURE_INNER_LEVEL, higher=True),
        Remedy(COLLISION_ENERGY, higher=True),
        Remedy(SHIP_SPEED, higher=False),
        Remedy(P_SECOND_GATE, higher=False),
    ),
    questions=(
        *DURATION_QUESTIONS,
        *waves.QUESTIONS,
        wall_questions.DEEPER_IN_FRONT,
        *questions.QUESTIONS,
        *UNIT_QUESTIONS,
        *CURVE_QUESTIONS,
        OWN_NORM,
    ),
    assumptions=(
        *questions.ASSUMPTIONS,
        *wall_questions.ASSUMPTIONS,
        NOTHING_ELSE_FILLS,
        *LOAD_ASSUMPTIONS,
        waves.NO_HARBOUR,
    ),
)
METHOD = with_first_year(_METHOD)
