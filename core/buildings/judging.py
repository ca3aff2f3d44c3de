"""From what a building adds to its verdict, and to the questions where there is none (THESIS, table 3.1)."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..assessment.method import Columns
from ..assessment.open_questions import TRUST_DEFAULTS, is_trial
from ..assessment.probability import INACCURATE, TOO_CLOSE
from ..assessment.verdicts import FAIL, PASS
from ..assessment.withholding import reasons_withheld, withhold_verdict
from ..dikes.slopes.inputs import SLIDE_SIDE
from ..dikes.slopes.questions import ANY_AQUIFER, GUESSED_WATER, mark_blanks
from ..dikes.slopes.validity import NO_PHREATIC
from ..dikes.slopes.water import undrawn_share
from ..inputs.subsoil import SCENARIO_PROBABILITY
from ..text import tr
from . import effects, inputs, screening, wall_inputs
from .contribution import Doubt
from .effects import INNER_STABILITY
from .placement import SECTIONS
from .profiles import STATES
from .rating import DOUBTFUL, DOUBTFUL_SHARE, INSUFFICIENT, SUFFICIENT, SUFFICIENT_SHARE, rating
from .settling import what_would_settle
from .total import Computed, Total

WEIGHS_ON_THE_DIKE = "weighs_on_the_dike"  # a mark
_ELSEWHERE = (inputs.CLEARED_FOR.name,)  # where no fact settles it, an assessment of one's own does


def judge(given: Computed, total: Total, out: Columns) -> None:
    """A verdict that is withheld here is not written, so that no slope is computed again for its blanks."""
    objects, row, building, norm = given.objects, given.row, given.building, given.norm
    unsound = [Doubt(text, (SECTIONS,)) for one in total.variants for text in one.system.base.data_problems]
    limitations = list(_limitations(total, norm))
    too_high = _too_high(total, SUFFICIENT_SHARE * norm)
    not_computed = set(building.outcome.still_open.split(", ")) - {"", *total.parts}
    still_open = {*not_computed, *too_high, *([INNER_STABILITY] if unsound or limitations else [])}
    out["still_open"][row] = effects.listed(still_open)
    if any(one.system.base.phreatic is None for one in total.variants):
        objects.note(row, tr(NO_PHREATIC))

    if not still_open:
        verdict = PASS
        screening.judge_maintenance(objects, out, row, building)
    else:
        verdict = FAIL if not unsound and not building.approved and _fails_for_certain(given, total) else ""
    if verdict and not reasons_withheld(objects, row, verdict):
        out["building_verdict"][row] = verdict
        _mark_blanks(given, total, verdict)
    elif verdict:
        out["building_verdict"][row] = verdict
    else:
        doubts = [*unsound, *_why_undecided(given, total, too_high, not_computed), *limitations]
        for doubt in dict.fromkeys([*doubts, *_questions(given, total, too_high)]):
            withhold_verdict(objects, row, *doubt)


def _too_high(total: Total, required: float) -> list[str]:
    """The mechanisms that keep it from passing: the others add less than the requirement together."""
    highs = sorted(total.parts, key=lambda mechanism: total.parts[mechanism].high)
    sums = np.cumsum([total.parts[mechanism].high for mechanism in highs])
    return [mechanism for mechanism, added in zip(highs, sums) if added >= required]


def _limitations(total: Total, norm: float) -> Iterator[Doubt]:
    """Why the building may add more than was computed."""
    if total.missing_weight:
        text = tr("Subsoil scenarios with a weight of {0:g} are missing from its section.")
        yield Doubt(text.format(round(total.missing_weight, 6)), (SCENARIO_PROBABILITY.name,))
    if any(one.system.base.side_unknown for one in total.variants):
        yield Doubt(
            tr('Nothing shows the wet side of its section; give that section "Inner slope" as slide_side.'),
            (SLIDE_SIDE.name,),
        )
    changing = total.on_the_slope
    for one in changing:
        for state, text in one.system.limitations(SUFFICIENT_SHARE * norm):
            yield Doubt(f"{tr(STATES[state])}: {text}", _ELSEWHERE)
    if changing and total.pf_without > norm:
        yield Doubt(tr("The dike alone exceeds the whole norm here, so what a building adds says little."), _ELSEWHERE)
    if not all(one.accurate for one in total.variants):
        yield Doubt(tr(INACCURATE), (inputs.P_WALL.name,))


def _fails_for_certain(given: Computed, total: Total) -> bool:
    """Whether it adds too much whatever the unknowns are. Only piping does not depend on a collapse."""
    assumed = np.isnan(given.building.given.depth) or any(one.collapse_assumed for one in total.variants)
    parts = total.parts.items()
    low = sum(
        part.low for name, part in parts if name == effects.PIPING or not (assumed or total.slope.everyday_collapse)
    )
    return low > DOUBTFUL_SHARE * given.norm


def _mark_blanks(given: Computed, total: Total, verdict: str) -> None:
    """What the verdict must be tried for. Other slip planes and more weight can only turn a pass."""
    objects, row = given.objects, given.row
    for system in (one.system for one in total.on_the_slope):
        if undrawn_share(system.base, float(system.floods.value(SUFFICIENT_SHARE * given.norm))):
            objects.mark(row, GUESSED_WATER)
        if verdict == PASS:
            mark_blanks(system.base, objects, row)
        if verdict == PASS and effects.SHALLOW in given.building.facts.foundations:
            objects.mark(row, WEIGHS_ON_THE_DIKE)


def _why_undecided(given: Computed, total: Total, too_high: list[str], not_computed: set[str]) -> Iterator[Doubt]:
    rated = rating(total.pf, given.norm)
    if given.building.approved:
        yield Doubt(tr("The screening approves it, but this calculation does not."), ())
    elif rated == DOUBTFUL:
        yield Doubt(tr("From 0.1% to 1% of the norm is doubtful."), ())
    elif rated == INSUFFICIENT:
        yield Doubt(
            tr("It adds too much, but that rests on assumptions or uncertain inputs. Better data may let it pass."), ()
        )
    if rated == SUFFICIENT and too_high:
        doubted = any(total.parts[mechanism].doubts for mechanism in too_high)
        text = tr("With the least favourable values for its empty fields, it may add too much by: {0}.").format(
            effects.in_words(too_high)
        )
        yield Doubt(text if doubted else tr(TOO_CLOSE), ())
    if not_computed:
        text = tr("Not computed here: {0}. Assess those as well, and then list them in cleared_for.")
        yield Doubt(text.format(effects.in_words(not_computed)), _ELSEWHERE)


def _questions(given: Computed, total: Total, too_high: list[str]) -> Iterator[Doubt]:
    """The blanks behind the mechanisms that add too much, or else what remains to be done."""
    objects, building = given.objects, given.building
    if is_trial(objects):
        return
    facts = [doubt for mechanism in too_high for doubt in total.parts[mechanism].doubts]
    if too_high and np.isnan(building.given.depth):
        facts.append(Doubt(tr("Does it have a basement, and how deep is that?"), (inputs.DEPTH.name,)))
    if too_high and len(building.facts.foundations) > 1:
        facts.append(Doubt(tr("Does it stand on piles?"), (inputs.FOUNDATION.name,)))
    if set(too_high) - {effects.PIPING}:
        facts += _about_the_wall(total)
    unknown_aquifer = any(one.system.base.aquifer_unknown for one in total.on_the_slope)
    if unknown_aquifer and not objects.options.get(TRUST_DEFAULTS):
        facts.append(Doubt(tr(ANY_AQUIFER.text), ANY_AQUIFER.names))
    yield from facts
    if too_high and not facts:
        text = tr("Has a more detailed assessment approved it for {0}? Then list those in cleared_for.")
        yield Doubt(text.format(effects.in_words(too_high)), _ELSEWHERE)
    if not building.approved:
        yield from (Doubt(*found) for found in what_would_settle(building) if _ELSEWHERE[0] not in found[1])


def _about_the_wall(total: Total) -> Iterator[Doubt]:
    assumed = [one for one in total.variants if one.collapse_assumed]
    if assumed or total.slope.everyday_collapse:
        masonry = not all(one.system.house.leaks for one in assumed or total.variants)
        asks = (*[wall_inputs.WALL_THICKNESS.name] * masonry, inputs.P_WALL.name)
        yield Doubt(tr("How strong are the walls of its basement?"), asks)
