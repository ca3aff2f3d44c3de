"""Which piping model a seepage path gets, and what that model needs to know.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 6.3 and 6.5.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...inputs.objects import JOIN, Objects
from ...inputs.questions import SimpleRules
from ...inputs.subsoil import D70
from ...text import N_, tr
from . import inputs, models
from .inputs import BLIGH, HEAVE, LANE, SELLMEIJER

SEALING_SCREEN = 2.0  # m: closes the gap under a pile foundation in clay, 6.5.2
FILTER, ENCLOSED = "filter", "enclosed"
# Marks: a horizontal path that may or may not run straight, one whose creep factor contradicts its soil, and in a
# trial, the paths that take the other of the two.
UNKNOWN_COURSE, OTHER_COURSE, LOW_FACTOR, LISTED_FACTOR = (
    "unknown_course",
    "other_course",
    "low_factor",
    "listed_factor",
)
ASSUMED_BEND = "assumed_bend"  # marks a path that goes to Bligh only because piping_model says so
POOREST_AQUIFER = dict(zip(inputs.AQUIFER, (60, 1e-3, 1.5e-4)))  # thick and permeable, under fine sand
EXEMPTIONS = {
    FILTER: N_("A filter over every exit point rules piping out, for as long as it works."),
    ENCLOSED: N_("Clay or peat encloses the structure, and neither is prone to piping."),
}


def _is_filtered(paths: Objects) -> Mask:
    return np.isin(paths[inputs.EXIT_FILTER], inputs.WORKING_FILTERS)


def rules_to_ask(structures: Objects) -> SimpleRules:
    return {
        EXEMPTIONS[FILTER]: {inputs.EXIT_FILTER: _is_filtered(structures)},
        EXEMPTIONS[ENCLOSED]: {inputs.ENCLOSED: structures[inputs.ENCLOSED] == 1},
    }


def exemptions(paths: Objects) -> Array:
    """Why a path needs no model, as a key of `EXEMPTIONS`. "" for the paths that need one."""
    filtered = _is_filtered(paths)
    exemption = np.select([filtered, paths[inputs.ENCLOSED] == 1], [FILTER, ENCLOSED], "").astype(object)
    paths.note(paths[inputs.EXIT_FILTER] == "geotextile", tr("The geotextile counts as clogged, so not as a filter."))
    paths.note(exemption != "", lambda row: tr(EXEMPTIONS[exemption[row]]))
    return exemption


def may_have_gap(paths: Objects) -> Mask:
    """Where the clay may settle away from a pile foundation, and no screen closes the gap."""
    return np.asarray((paths[inputs.PILE_FOUNDATION] != 0) & ~(paths[inputs.SCREEN_DEPTH] >= SEALING_SCREEN))


def choose_model(paths: Objects, where: Mask) -> Array:
    """The model of each path in `where`. A named model that does not fit its path makes that path invalid."""
    named = paths.given(inputs.PIPING_MODEL)
    vertical, straight = paths[inputs.PATH_VERTICAL], paths[inputs.PATH_STRAIGHT]
    only_screen = paths.given(inputs.SCREEN_DEPTH) & ~paths.given(inputs.PATH_HORIZONTAL, inputs.PATH_VERTICAL)
    one_direction = (straight == 1) | (np.isnan(straight) & paths.given(*inputs.AQUIFER))
    # Older registers name Bligh for every horizontal path. Beside an aquifer, that may not be meant as a choice.
    habit = (paths[inputs.PIPING_MODEL] == BLIGH) & paths.given(*inputs.AQUIFER)
    unclear = where & (~named | habit) & ~only_screen & ~(vertical > 0) & np.isnan(straight)
    paths.mark(unclear, UNKNOWN_COURSE)
    other = unclear & paths.marked(OTHER_COURSE)
    one_direction, named = (one_direction & ~habit) ^ other, named & ~other
    for item, value in POOREST_AQUIFER.items():
        paths.fill(item, value, where=other & one_direction)
    paths.fill(inputs.SOIL, "very_fine_sand", where=other & ~paths.given(inputs.CREEP_FACTOR))
    fitting = np.select([only_screen, vertical > 0, one_direction], [HEAVE, LANE, SELLMEIJER], BLIGH)
    model = np.where(where, np.where(named, paths[inputs.PIPING_MODEL], fitting), "").astype(object)
    lane, bligh, sellmeijer, heave = (model == name for name in (LANE, BLIGH, SELLMEIJER, HEAVE))

    paths.need(inputs.PATH_HORIZONTAL, where=where & ~heave, instead=[inputs.SCREEN_DEPTH])
    # Bligh counts three times as much of a horizontal length as Lane, so an unknown vertical part is not taken as none.
    paths.need(inputs.PATH_VERTICAL, where=lane | (bligh & ~named))
    paths.need(inputs.SCREEN_DEPTH, where=heave)
    paths.need(*inputs.AQUIFER, where=sellmeijer)
    misfits = (
        (
            (lane | heave) & (vertical == 0),
            tr("piping_model is {0}, but the path has no vertical part; expected bligh or sellmeijer."),
        ),
        (
            (bligh | sellmeijer) & (vertical > 0),
            tr("piping_model is {0}, but the path has vertical parts; expected lane or heave."),
        ),
        (bligh & (straight == 1), tr("piping_model is {0}, but the path runs in one direction; expected sellmeijer.")),
        (
            sellmeijer & (straight == 0),
            tr("piping_model is {0}, but the path changes direction; expected bligh, or the path without its detour."),
        ),
    )
    for misfit, text in misfits:
        for row in paths.rows(misfit):
            paths.reject(row, inputs.PIPING_MODEL, text.format(model[row]))
    paths.note(where & ~named, lambda row: tr("No model is named; {0} fits the path.").format(model[row]))
    paths.mark(bligh & np.isnan(straight) & ~unclear, ASSUMED_BEND)
    paths.note(bligh & np.isnan(straight), tr("Bligh holds only for a path that changes direction."))
    paths.note(sellmeijer & np.isnan(straight), tr("Sellmeijer holds only for a path in one direction."))
    return model


def counted_horizontal(paths: Objects, where: Mask) -> Array:
    """6.3.1: the soil may settle away from a pile foundation, so the path under it resists nothing."""
    horizontal = paths[inputs.PATH_HORIZONTAL]
    paths.fill(inputs.PILED_LENGTH, np.where(paths[inputs.PILE_FOUNDATION] == 1, horizontal, 0))
    piled = paths[inputs.PILED_LENGTH]
    longer = tr("piled_length is {0:g}; expected no more than path_horizontal.")
    paths.reject(where & (piled > horizontal), inputs.PILED_LENGTH, lambda row: longer.format(piled[row]))
    dropped = tr("{0:.4g} m of the horizontal path lies under a pile foundation and does not count.")
    paths.note(where & (piled > 0), lambda row: dropped.format(piled[row]))
    return np.asarray(np.maximum(horizontal - piled, 0))


def creep_factors(paths: Objects, model: Array) -> Array:
    """The creep factor of each path that goes to Lane or Bligh."""
    where = np.isin(model, (LANE, BLIGH))
    given, soil = paths[inputs.CREEP_FACTOR].copy(), paths[inputs.SOIL]
    paths.need(inputs.CREEP_FACTOR, where=where & (soil == ""), instead=[inputs.SOIL])
    listed = np.full(paths.size, np.nan)
    for row in paths.rows(where & (soil != "")):
        listed[row], listed_for = models.creep_factor(soil[row], model[row])
        if not np.isnan(given[row]):
            continue
        if np.isnan(listed[row]):
            text = tr("Table 7 has no factor of Bligh for {0}; expected a creep_factor.")
            paths.reject(row, inputs.SOIL, text.format(soil[row]))
        elif listed_for != soil[row]:
            text = tr("Table 7 has no factor for {0}; that of the finer {1} is taken.")
            paths.note(row, text.format(soil[row], listed_for))
    paths.note(given < listed, tr("creep_factor is lower than the one that table 7 gives for the soil."))

    # Lane's factor in Bligh's formula would double the critical head.
    like_lane = (model == BLIGH) & (given <= models.LARGEST_LANE_FACTOR) & ~(given >= listed)
    own = paths.origins[inputs.CREEP_FACTOR.name] != JOIN
    meant = paths.given(inputs.PIPING_MODEL) & own
    text = tr("creep_factor is {0:g}, like one of Lane; expected one of Bligh, or piping_model bligh beside it.")
    paths.reject(like_lane & ~meant, inputs.CREEP_FACTOR, lambda row: text.format(given[row]))
    paths.note(like_lane, tr("With Bligh, so low a creep factor suits only gravel."))
    paths.fill(inputs.CREEP_FACTOR, listed)

    highest = np.fmax(listed, given)
    for row in paths.rows(where & paths.given(D70)):
        by_grains = models.creep_factor(models.coarsest_soil(paths[D70][[row]])[0], model[row])[0]
        highest[row] = np.fmax(highest[row], by_grains)
    paths.mark(highest > paths[inputs.CREEP_FACTOR], LOW_FACTOR)
    return np.where(paths.marked(LISTED_FACTOR), highest, paths[inputs.CREEP_FACTOR])
