"""The facts that would settle a building which the screening does not approve.

The screening takes every blank at its worst. Here the blanks are tried at their best, to find those that matter.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..dikes.slopes.soil_inputs import SECTION
from ..inputs.declarations import Input
from ..inputs.lines import height
from ..text import N_, all_named, tr
from . import effects, ground, inputs, procedure
from .assessment_profile.critical_lines import REACH_IN_HEIGHTS, DikeShape
from .bends import DIKE_LINE
from .findings import BY_DISTURBANCE, NOT_CUT, Findings, screen_building
from .placement import SECTIONS, Placement

BEND = N_("The dike may bend towards it beside its section. Where does the dike run? Give DIKE_LINE.")


class BestCase(NamedTuple):
    """A favourable value of one input, and the words for it."""

    item: Input
    value: Any
    words: str


_ON_THE_GROUND = BestCase(inputs.DEPTH, 0.0, N_("it is not dug into the ground (depth 0)"))
_SHALLOW = BestCase(inputs.FOUNDATION, effects.SHALLOW, N_("its foundation is shallow"))
_ON_PILES = BestCase(inputs.FOUNDATION, effects.PILES, N_("it stands on piles"))
_SEALED = BestCase(inputs.SEALED_PILES, 1.0, N_("its piles are watertight (sealed_piles)"))
_CLAY_CORE = BestCase(inputs.DIKE_CORE, ground.CLAY, N_("the core of the dike is clay (dike_core)"))
_CLAY_BELOW = BestCase(
    inputs.CLAY_BELOW, procedure.LEAST_CLAY, N_("1 m of clay or more lies under its foundation (clay_below)")
)
# What is hardest to find out comes first, and is the first to be left out where it makes no difference.
_BEST_CASES = (
    (_CLAY_BELOW, _SEALED, _CLAY_CORE, _SHALLOW, _ON_THE_GROUND),
    (_SEALED, _CLAY_CORE, _ON_PILES, _ON_THE_GROUND),
)


def what_would_settle(building: Findings) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Questions in words, each with the names of the inputs that answer it."""
    if building.by_bend:
        yield tr(BEND), (DIKE_LINE,)
        return
    yield from _about_the_dike(building)
    if facts := _approving_facts(building):
        words = "; ".join(tr(fact.words) for fact in facts)
        yield tr("Is this true: {0}? Then the screening approves it.").format(words), tuple(f.item.name for f in facts)
    elif building.cut != inputs.UNKNOWN:
        text = tr(
            "Has another assessment approved it for {0}? List those in cleared_for. It also passes with "
            "dike_design, or with `compensated` and measures_approved."
        )
        step_4 = (inputs.MEASURES_APPROVED.name,) if building.given.compensated else ()
        yield text.format(effects.in_words(building.outcome.still_open)), (*step_4, inputs.CLEARED_FOR.name)


def _about_the_dike(building: Findings) -> Iterator[tuple[str, tuple[str, ...]]]:
    place = building.place
    if not isinstance(place, Placement):
        if building.cut in (inputs.UNKNOWN, BY_DISTURBANCE):
            yield (
                tr("What is the ground like between it and the dike? Give it a usable section."),
                (SECTIONS, SECTION.name),
            )
    elif building.cut != NOT_CUT and building.whole_dike_needed:
        yield (
            tr("Which soil does the dike need? Construct or give the section's assessment_profile."),
            (inputs.PROFILE,),
        )
    elif building.cut != NOT_CUT and place.dike.profile_asks and _past_the_shortest_profile(place):
        text = tr("The profile may be shorter if the section gives {0}; then construct it again.")
        yield text.format(all_named(place.dike.profile_asks)), place.dike.profile_asks


def _past_the_shortest_profile(place: Placement) -> bool:
    """Nearer to the dike, no better knowledge of the soil frees a building."""
    dike = DikeShape(place.dike.surface, *place.dike.bounds)
    outer, inner = REACH_IN_HEIGHTS * (dike.crest_level - height(dike.surface, [dike.outer_toe, dike.inner_toe]))
    return bool(place.end < dike.outer_toe - outer or place.start > dike.inner_toe + inner)


def _approving_facts(building: Findings) -> list[BestCase]:
    """A set of blanks that approves it at their best values, and from which none can be left out."""
    place = building.place._replace(bend=0.0) if isinstance(building.place, Placement) else building.place

    def approves(facts: list[BestCase]) -> bool:
        given = building.given._replace(**{fact.item.name: fact.value for fact in facts})
        return screen_building(given, place, building.on_map).approved

    for best in _BEST_CASES:
        facts = [fact for fact in best if _is_blank(building, fact.item)]
        if facts and approves(facts):
            for fact in tuple(facts):
                fewer = [other for other in facts if other is not fact]
                facts = fewer if fewer and approves(fewer) else facts
            return facts[::-1]
    return []


def _is_blank(building: Findings, item: Input) -> bool:
    value = building.core if item is inputs.DIKE_CORE else getattr(building.given, item.name)
    return value in ("", inputs.UNKNOWN) if isinstance(value, str) else bool(np.isnan(value))
