"""Inputs of closure that overrule others which the structure states too."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask
from ...inputs.objects import Objects
from ...inputs.questions import Answer, contradiction, without
from ...text import N_
from ..inputs import CULVERT, FLOW_AREA, INFLOW_MODEL
from . import culverts
from .left_open import GATE_TYPE, OPEN_COUNT, P_CLOSING, P_OPEN, REPAIR_HOURS, SCORES
from .simple_rules import DIAMETER, GATES
from .stated_level import CRITICAL_LEVEL

ELLIPSE_SHARE = 0.75  # of its rectangle: no usual shape of a culvert takes less


def _area_of_the_opening(objects: Objects) -> Array:
    by_sizes = culverts.area_by_sizes(objects)
    return np.where(np.isnan(by_sizes), np.pi / 4 * objects[DIAMETER] ** 2, by_sizes)


def opening_is_larger(objects: Objects) -> Mask:
    smaller = objects[FLOW_AREA] < ELLIPSE_SHARE * _area_of_the_opening(objects)
    return np.asarray(smaller & (objects[INFLOW_MODEL] == CULVERT))


CONTRADICTIONS = (
    contradiction(
        N_("Its scores or its gate_type give a higher chance than p_closing. Which is right? Empty the other one."),
        (P_CLOSING,),
        without(P_CLOSING, kindest={score: score.high for score in SCORES}),
        lambda objects: objects.stated(P_CLOSING) & objects.given(GATE_TYPE, *SCORES),
    ),
    contradiction(
        N_("Its use and repair times give a higher chance than p_open. Which is right? Empty the other one."),
        (P_OPEN,),
        without(P_OPEN, kindest={REPAIR_HOURS: 0}),
        lambda objects: objects.stated(P_OPEN) & objects.given(OPEN_COUNT),
    ),
    contradiction(
        N_("It has a chance of not closing, but `gates` is 0. Does it have a gate?"),
        (GATES,),
        Answer(N_("without a gate"), {P_CLOSING: 1}),
        lambda objects: (objects[GATES] == 0) & objects.given(P_CLOSING),
    ),
    contradiction(
        N_("The sizes of its opening give a larger area than flow_area. Which is right? Empty the other one."),
        (FLOW_AREA,),
        Answer(N_("by the other inputs"), {FLOW_AREA: _area_of_the_opening}),
        opening_is_larger,
    ),
    contradiction(
        N_("Its basin or its bed gives a lower level than critical_level. Which is right? Empty the other one."),
        (CRITICAL_LEVEL, INFLOW_MODEL),
        without(CRITICAL_LEVEL),
        lambda objects: objects.stated(CRITICAL_LEVEL) & objects.given(INFLOW_MODEL),
    ),
)
