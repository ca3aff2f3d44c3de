"""The verdict on a slope: on the probability of all its subsoil scenarios, or else on its factor of safety."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...assessment.method import Columns
from ...assessment.probability import judge
from ...assessment.verdicts import FAIL, PASS
from ...assessment.withholding import reasons_withheld, withhold_fail, withhold_pass, withhold_verdict
from ...inputs.objects import Objects
from ...inputs.subsoil import SCENARIO_PROBABILITY
from ...inputs.water import OUTER_LEVEL
from ...loads.sites import LOADS
from ...norms.segments import chosen_norm
from ...reliability.engine import Estimate
from ...text import all_named, tr
from ..scenarios import MISSING_SCENARIOS, SCENARIOS_TOGETHER, Scenarios, weighted_sum
from . import inputs, questions
from .calculation import OUTER_SLOPE, AtOneLevel, at_one_level, weakest_slip
from .cases import SlopeCase, need_cases
from .chances import Calibrated, OverFloods
from .guesses import with_full_ditches, with_kindest_ground, with_kindest_head
from .harm import DOES_HARM, MAY_HARM, limited_to
from .search import LOCAL_BOUNDARIES
from .validity import EMPTY_DITCH

_RELATIVE_ERROR = 0.1  # of pf, for FORM, the search and the interpolation between levels
_MISSED = 0.97  # of the factor that the search found: a given plane below this shows that it missed the weakest


def judge_probability(
    objects: Objects, out: Columns, row: int, case: SlopeCase, scenarios: Scenarios
) -> OverFloods | Calibrated:
    """Returns the probability of this row's own scenario."""
    own = _chance(objects, row, case, case)
    others, weights = _other_scenarios(objects, row, scenarios)
    chances = [own, *(_chance(objects, row, other, case) for other in others)]
    each = np.array([chance.pf for chance in chances])
    pf, missing = weighted_sum(weights, each)
    governing = chances[int(np.argmax(weights * each))]
    pfs, scale = np.array([pf]), np.array([case.required / (pf + 1e-300)])
    estimate = Estimate(
        pfs, _RELATIVE_ERROR * pfs, np.array([True]), np.array([governing.beyond]), scale, [governing.design_point]
    )
    judge("slope", objects, out, objects.rows(row), estimate)
    if objects.given(SCENARIO_PROBABILITY)[row]:
        out["slope_own"][row] = own.pf
        objects.note(row, tr(SCENARIOS_TOGETHER).format(len(chances)))
    if missing:
        text = tr(MISSING_SCENARIOS).format(missing)
        withhold_pass(objects, row, text, [SCENARIO_PROBABILITY])

    for chance in chances:
        _mark(objects, row, chance, case.required)
        for reason in chance.section.data_problems:
            withhold_verdict(objects, row, reason)
    # Further reasons cost a calculation, so they are sought only for a verdict that still stands.
    verdict = out["slope_verdict"][row]
    for chance, weight in zip(chances, weights) if not reasons_withheld(objects, row, verdict) else ():
        if verdict == PASS:  # each scenario may use up what all leave of the requirement
            for reason in chance.against_pass(chance.pf + case.required - pf):
                withhold_pass(objects, row, reason, questions.asks_for_guesses(chance.section))
        elif verdict == FAIL and chance is governing:
            for reason in chance.against_fail(case.required / weight):
                withhold_fail(objects, row, reason)
            if chance.section.ditch_unknown and chance.section.phreatic is not None:
                withhold_fail(objects, row, tr(EMPTY_DITCH), [inputs.POLDER_LEVEL])
    return own


def judge_factor(objects: Objects, out: Columns, row: int, case: SlopeCase, found: AtOneLevel) -> None:
    """Without a probability a slope can fail, but not pass."""
    ask: list[str] = [LOADS]
    if questions.WHICH_VALUES.matters(objects)[row] and not objects.stated(inputs.STRENGTH_VALUES)[row]:
        ask.insert(0, inputs.STRENGTH_VALUES.name)
    if not case.characteristic and found.slip.fos < 1 and _slides(found):
        out["slope_verdict"][row] = FAIL
        objects.note(row, tr("The slope slides at this water level, even with mean strengths."))
        if case.section.ditch_unknown and case.section.phreatic is not None:
            withhold_fail(objects, row, tr(EMPTY_DITCH), [inputs.POLDER_LEVEL])
        if (asks := questions.asks_for_guesses(case.section)) and not _slides_at_best(case):
            withhold_fail(
                objects, row, tr("That rests on least favourable guesses; give {0}.").format(all_named(asks)), asks
            )
    elif found.side == OUTER_SLOPE:
        withhold_verdict(objects, row, tr("An outer slope gets a factor of safety, but no probability."))
    elif case.characteristic:
        text = tr("With characteristic strengths, a verdict needs a norm and the outside level that belongs to it.")
        withhold_verdict(objects, row, text, [OUTER_LEVEL if case.level is None else chosen_norm(objects)])
    else:
        text = tr(
            "A factor of safety approves nothing: the yearly probability needs loads and a norm, "
            "or characteristic strengths and a norm."
        )
        withhold_verdict(objects, row, text, ask)
    for reason in case.section.data_problems:
        withhold_verdict(objects, row, reason)
    if objects[SCENARIO_PROBABILITY][row] < 1:
        withhold_fail(objects, row, tr("A factor of safety in one subsoil scenario rejects nothing."), [LOADS])


def withhold_for_weaker_plane(objects: Objects, row: int, found: AtOneLevel) -> None:
    """A given plane that counts, and that is weaker than what the search found, shows that the search missed it."""
    given, section = found.checked, limited_to(found.section, MAY_HARM)
    if given and given.method == found.slip.method and given.fos < _MISSED * found.slip.fos:
        last_entry = section.entry_zone[1] if section.entry_zone else section.last_entry
        if given.length >= section.min_slip_length and (last_entry is None or given.entry[0] <= last_entry):
            withhold_pass(objects, row, tr("The given plane is weaker than any that the search found."))


def _slides(found: AtOneLevel) -> bool:
    return weakest_slip(limited_to(found.section, DOES_HARM)).fos < 1


def _slides_at_best(case: SlopeCase) -> bool:
    kindest = with_full_ditches(with_kindest_head(with_kindest_ground(case.section)))
    return _slides(at_one_level(kindest, case.level, case.side, None))


def _chance(objects: Objects, row: int, scenario: SlopeCase, own: SlopeCase) -> OverFloods | Calibrated:
    """All scenarios of a section meet the floods of its `own` case."""
    least = DOES_HARM if objects.marked(questions.LARGE_SLIDES)[row] else MAY_HARM
    section, floods = limited_to(questions.as_supposed(scenario.section, objects, row), least), own.floods
    if floods and not scenario.characteristic:
        return OverFloods(section, floods, scenario.model_factor, own.norm)
    source = own if floods else scenario
    of_the_norm = float(floods.value(own.norm)) if floods else None
    return Calibrated(section, source.level or 0.0, of_the_norm, source.level_is_stated)


def _other_scenarios(objects: Objects, row: int, scenarios: Scenarios) -> tuple[list[SlopeCase], Array]:
    """Those that have a probability, and their weights after that of `row`."""
    others = np.setdiff1d(np.flatnonzero(scenarios.object_rows == row), scenarios.own[row])
    own = np.nan_to_num(objects[SCENARIO_PROBABILITY][[row]], nan=1)
    if not others.size:
        return [], own
    group = scenarios.objects.subset(others)
    group.lacking, group.traces = {}, None
    cases = {at: case for at, case in need_cases(group).items() if case.has_probability}
    return list(cases.values()), np.r_[own, group[SCENARIO_PROBABILITY][list(cases)]]


def _mark(objects: Objects, row: int, chance: OverFloods | Calibrated, required: float) -> None:
    questions.mark_blanks(chance.section, objects, row)
    if chance.guesses_water(required):
        objects.mark(row, questions.GUESSED_WATER)
    if chance.slip.boundary in LOCAL_BOUNDARIES:
        objects.mark(row, questions.SMALL_SLIDE)
    if isinstance(chance, Calibrated) and not chance.level_is_stated:
        objects.mark(row, questions.OWN_LEVEL)
