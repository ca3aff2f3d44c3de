"""The six steps and the simple rules for one building: THESIS, 3.1."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ..text import N_
from . import effects
from .effects import Configuration, Effect

CLEAR, DESIGNED, MEASURES, RULES = "clear_of_profile", "designed_for_dike", "measures", "simple_rules"
ADVANCED, MAINTENANCE = "advanced", "maintenance"
LEAST_CLAY = 1.0  # m under a shallow foundation, 3.1.2

APPROVALS = {
    CLEAR: N_("Step 1: the building and its disturbance zone stay clear of the assessment profile."),
    DESIGNED: N_("Step 2: it is designed to the guidelines for flood defences."),
    MEASURES: N_("Steps 3 and 4: an approved structure makes up for it."),
    RULES: N_("No mechanism is left that it could harm."),
}
_COVER_RULE = N_("Simple rule: a shallow foundation on 1 m of clay or more is approved for piping.")
_EROSION_RULE = N_("Simple rule: on the outer slope of a clay dike it is approved for erosion.")
_MICRO_RULE = N_("Micro-stability is no threat to a clay core.")
_PILE_RULE = N_("Simple rule: piles carry its weight, which therefore does not load the slope.")


class Facts(NamedTuple):
    """What the steps ask. Where something is unknown, all that it could be is listed."""

    zones: tuple[str, ...]
    dug_in: bool
    foundations: tuple[str, ...]
    cuts_profile: bool
    designed: bool
    measures_approved: bool
    clay_core: bool
    clay_cover: bool
    cleared: str

    @property
    def cases(self) -> list[Configuration]:
        return [Configuration(zone, self.dug_in, foundation) for zone in self.zones for foundation in self.foundations]

    @property
    def loads_dike(self) -> bool:
        """Whether its weight may bear on the crest or a slope."""
        return effects.SHALLOW in self.foundations and any(zone in effects.DIKE_BODY for zone in self.zones)


class Outcome(NamedTuple):
    """`decided_by` is what approves the building, or else `ADVANCED`. Mechanisms are listed by commas."""

    decided_by: str
    intact: str
    collapsed: str
    still_open: str
    rules: tuple[str, ...]


@lru_cache(maxsize=4096)
def follow_procedure(facts: Facts) -> Outcome:
    """Steps 1 to 4, then the simple rules."""
    intact = list(effects.occurring(effects.WHILE_INTACT, facts.cases))
    collapsed = list(effects.occurring(effects.AFTER_COLLAPSE, facts.cases))
    affected = [effects.listed(effect.mechanism for effect, _ in found) for found in (intact, collapsed)]
    for approval, holds in (
        (CLEAR, not facts.cuts_profile and not facts.loads_dike),
        (DESIGNED, facts.designed),
        (MEASURES, facts.measures_approved),
    ):
        if holds:
            return Outcome(approval, affected[0], affected[1], "", ())

    threats = [(effect.mechanism, _rule(effect, case, facts)) for effect, case in intact + collapsed if effect.harmful]
    unruled = {mechanism for mechanism, rule in threats if not rule}
    rules = [rule for mechanism, rule in threats if mechanism not in unruled]
    if facts.foundations == (effects.PILES,) and any(zone in effects.DIKE_BODY for zone in facts.zones):
        rules.append(_PILE_RULE)
    still_open = effects.listed(unruled - set(facts.cleared.split(", ")))
    return Outcome(ADVANCED if still_open else RULES, affected[0], affected[1], still_open, tuple(dict.fromkeys(rules)))


def _rule(effect: Effect, case: Configuration, facts: Facts) -> str:
    """The rule that takes away a harmful effect, or "". Those of 3.1.2, and 4.1.5 for micro-stability."""
    if effect.mechanism == effects.PIPING and case.foundation == effects.SHALLOW:
        return _COVER_RULE if facts.clay_cover and case.zone not in effects.DIKE_BODY else ""
    if effect.mechanism == effects.REVETMENT and case.zone == effects.OUTER_SLOPE:
        return _EROSION_RULE if facts.clay_core else ""
    return _MICRO_RULE if effect.mechanism == effects.MICRO_STABILITY and facts.clay_core else ""
